"""A lab's frames, computed in the build, to answer a reader while Python is still on its way.

There is one for every position of every control, with the other controls at their defaults.
"""

import json
import zlib
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

from bridgelab.labs import FileInput, Lab, Slider
from bridgelab.labs.controls import Control
from bridgelab.labs.markup import frame_of
from bridgelab.site import bundle
from bridgelab.site.bundle import digest
from bridgelab.site.runtime.cache import kept, key_of
from bridgelab.site.runtime.library import CHAPTER, pack_of, toolkit_files

_FILE_BYTES = 10_000  # a file ends with the frame that takes it past this
_GZIP = 31


def positions(control: Control) -> list[Any]:
    """The values that a control can take, in the order of its steps or options."""
    if not isinstance(control, Slider):
        return control.extremes
    steps = round((control.high - control.low) / control.step)
    return [round(control.low + step * control.step, 10) for step in range(steps + 1)]


def _line(frame: dict[str, Any], seen: dict[str, int]) -> bytes:
    """A frame as JSON, in which a mark that the file already holds is only its number."""

    def once(mark: Any) -> Any:
        if (key := json.dumps(mark)) in seen:
            return seen[key]
        seen[key] = len(seen)
        return mark

    panels = [panel | {"marks": [*map(once, panel["marks"])]} for panel in frame["panels"]]
    compact = json.dumps(frame | {"panels": panels}, separators=(",", ":"), allow_nan=False)
    return f"{compact}\n".encode()


def _files(frames: Iterable[dict[str, Any]]) -> Iterator[tuple[int, bytes]]:
    """Runs of neighbouring frames in gzip, each with the position of its first."""
    numbered = enumerate(frames)
    for first, frame in numbered:
        gzip, seen = zlib.compressobj(wbits=_GZIP), dict[str, int]()
        content = gzip.compress(_line(frame, seen)) + gzip.flush(zlib.Z_SYNC_FLUSH)
        while len(content) < _FILE_BYTES and (following := next(numbered, None)):
            content += gzip.compress(_line(following[1], seen)) + gzip.flush(zlib.Z_SYNC_FLUSH)
        yield first, content + gzip.flush()


def _frame_files(lab: Lab) -> dict[str, bytes]:
    """Each file by its name, `CONTROL-POSITION.bin`."""
    return {
        f"{name}-{first}.bin": content
        for name, control in lab.controls.items()
        if not isinstance(control, FileInput)
        for first, content in _files(
            frame_of(lab.respond({name: value})) for value in positions(control)
        )
    }


def write_frames(lab: Lab, folder: Path, cache: Path) -> dict[str, Any]:
    """Write them under `folder`. Returns their own folder, and where each control's files start."""
    packs = {path: pack_of(path.relative_to(bundle.PACKAGE.parent)) for path in toolkit_files()}
    sources = [
        path
        for path, pack in packs.items()
        if not pack.startswith(CHAPTER) or lab.address.startswith(f"{pack}.")
    ]
    files = kept(cache / lab.name, key_of([*sources, Path(__file__)]), lambda: _frame_files(lab))
    own = f"{lab.name}-{digest(b''.join(files.values()))}"
    (folder / own).mkdir(parents=True, exist_ok=True)
    starts: dict[str, list[int]] = {}
    for name, content in files.items():
        (folder / own / name).write_bytes(content)
        control, _, first = name.removesuffix(".bin").rpartition("-")
        starts.setdefault(control, []).append(int(first))
    return {"folder": own, "starts": starts}
