"""Running Jupyter Book, when something has changed."""

import hashlib
import shutil
import subprocess
import sys
from pathlib import Path

from bridgelab.core.errors import BridgeLabError
from bridgelab.site import bundle, runtime
from bridgelab.site.slim import slim

_INPUTS = ("_config.yml", "_toc.yml", "book", "bridgelab", "docs", "examples", "notebooks")


def fingerprint(*places: Path) -> str:
    """A short hash of the names and contents of files, and of the files in folders."""
    digest = hashlib.sha256()
    for place in places:
        for path in [place] if place.is_file() else bundle.files_under(place):
            digest.update(path.relative_to(place.parent).as_posix().encode() + path.read_bytes())
    return digest.hexdigest()[:16]


def build(root: Path, builder: str = "html") -> Path:
    """Build the book in `root` with warnings as errors, and return the output's folder."""
    output = root / "_build" / builder
    stamp = root / "_build" / f".{builder}-inputs"
    inputs = fingerprint(*(root / name for name in _INPUTS))
    if output.is_dir() and stamp.is_file() and stamp.read_text("ascii") == inputs:
        return output
    stamp.unlink(missing_ok=True)
    # Sphinx repeats no warning for a page that it has read, and deletes no page that is gone.
    for stale in (output, root / "_build" / ".doctrees"):
        shutil.rmtree(stale, ignore_errors=True)
    program = [sys.executable, "-c", "from jupyter_book.cli.main import main; main()"]
    options = ["--builder", builder, "--warningiserror", "--keep-going"]
    if subprocess.run([*program, "build", str(root), *options], check=False).returncode:
        raise BridgeLabError("The book did not build; the cause is above.")
    slim(output)
    if builder == "html":
        runtime.install(output)
    (output / ".nojekyll").touch()  # GitHub Pages would otherwise drop folders that start with _
    stamp.write_text(inputs, "ascii")
    return output
