"""Running a script in the Node that comes with Playwright, so that a build needs only Python."""

import importlib.util
import shutil
import subprocess
from pathlib import Path

from bridgelab.core.errors import BridgeLabError


def run_node(script: Path, *arguments: str | Path, given: str = "") -> str:
    """What `script` prints, with `given` as its input."""
    playwright = importlib.util.find_spec("playwright")
    driver = Path(playwright.origin).parent / "driver" if playwright and playwright.origin else None
    if not (node := (driver and shutil.which("node", path=driver)) or shutil.which("node")):
        raise BridgeLabError("The build needs Node.js, or Playwright, which comes with it.")
    command: list[str | Path] = [node, script, *arguments]
    done = subprocess.run(command, input=given, capture_output=True, encoding="utf-8", check=False)
    if done.returncode:
        raise BridgeLabError(f"{script.name} failed:\n{done.stderr[-3000:]}")
    return done.stdout
