"""Files gathered into zips, and named by their contents."""

import hashlib
import io
import zipfile
from collections.abc import Iterable, Iterator
from pathlib import Path

PACKAGE = Path(__file__).resolve().parent.parent


def files_under(folder: Path) -> Iterator[Path]:
    """The files that were written by hand, in a fixed order."""
    for path in sorted(folder.rglob("*")):
        parts = path.relative_to(folder).parts
        if path.is_file() and not any(part.startswith((".", "__pycache__")) for part in parts):
            yield path


def digest(content: bytes) -> str:
    """The 16 hexadecimal digits that mark a file's name as never changing its content."""
    return hashlib.sha256(content).hexdigest()[:16]


def zipped(entries: Iterable[tuple[str, bytes]]) -> bytes:
    """A zip that depends on its contents alone."""
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for name, data in entries:
            entry = zipfile.ZipInfo(name)
            entry.external_attr = 0o644 << 16
            archive.writestr(entry, data, zipfile.ZIP_DEFLATED)
    return content.getvalue()


def named(paths: Iterable[Path], root: Path, prefix: str = "") -> list[tuple[str, bytes]]:
    return [(prefix + path.relative_to(root).as_posix(), path.read_bytes()) for path in paths]


def installable_source() -> bytes:
    """What `pip install` needs of the project, as a zip."""
    root = PACKAGE.parent
    paths = [root / name for name in ("pyproject.toml", "README.md", "LICENSE")]
    paths += [*files_under(PACKAGE), *files_under(root / "examples")]
    return zipped(named(paths, root, "bridgelab/"))
