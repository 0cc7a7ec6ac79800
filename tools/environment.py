"""Keeping .venv whole, made by this Python, and filled from the lock."""

import ast
import contextlib
import hashlib
import importlib.util
import json
import os
import re
import shutil
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

from tools.requirements import LOCK, LOCKED_PYTHONS, WITHOUT, declared, name_of

# Outside any virtual environment, so it outlives the removal of the one that may be running this.
BASE_PYTHON = getattr(sys, "_base_executable", sys.executable)
_IDENTITY = """import os, sys
home = os.path.normcase(os.path.realpath(sys.base_prefix))
print(ascii((sys.implementation.cache_tag, getattr(sys, "abiflags", ""), home)))
"""
_HAS_PIP = "import importlib.util; assert importlib.util.find_spec('pip.__main__')"
_UNFINISHED = "unfinished"
_NO_WHEEL = re.compile("No matching distribution|ResolutionImpossible")
_NO_NETWORK = re.compile("Retrying|Could not fetch URL")


class Environment:
    def __init__(self, root: Path) -> None:
        self.root, self.folder = root, root / ".venv"
        self.python = self.folder / ("Scripts/python.exe" if os.name == "nt" else "bin/python")

    def prepare(self, *extras: str) -> None:
        """Make the environment hold the project with `extras`, doing only what is needed."""
        with _alone(self.root / "_build" / ".install-lock"):
            if fault := self.fault():
                self._remove(fault)
            files = [(self.root / name).read_bytes() for name in ("pyproject.toml", LOCK)]
            digest = hashlib.sha256(repr([files, self.root]).encode()).hexdigest()[:16]
            stamps = [self.folder / f"installed-{digest}-{extra}" for extra in extras]
            if all(map(self._still_holds, stamps)):
                return
            print("Installing into .venv. The first time takes a few minutes.", flush=True)
            if not self.python.exists():
                self._create()
            with self._marked_unfinished():
                is_complete = self._install(extras)
                for stamp in self.folder.glob("installed-*"):
                    stamp.unlink()
                for stamp in stamps if is_complete else ():
                    stamp.write_text(json.dumps(self._distributions()), "ascii")

    def fault(self) -> str | None:
        """Why what is there cannot be used, if it cannot."""
        settings = self.folder / "pyvenv.cfg"
        if not os.path.lexists(self.folder):
            return None
        if not settings.is_file() or (self.folder / _UNFINISHED).exists():
            return "is half made"
        # Its commands name their Python by its full path.
        command = re.search("^command = (.*)", settings.read_text("utf-8", "replace"), re.M)
        if command and os.path.normcase(self.folder) not in os.path.normcase(command[1]):
            return "was made in another folder"
        if not (identity := _output(self.python, "-I", "-c", _IDENTITY + _HAS_PIP)):
            return "has no working Python and pip"
        if identity != _output(BASE_PYTHON, "-I", "-S", "-c", _IDENTITY):
            return "was made by another Python"
        return None

    def _remove(self, fault: str) -> None:
        folder = self.folder
        is_ours = folder.is_dir() and folder.resolve() == folder
        if is_ours and not (folder / "pyvenv.cfg").is_file():
            is_empty = all(path.is_dir() for path in folder.rglob("*"))
            is_ours = is_empty or any(folder.glob("installed-" + "[0-9a-f]" * 16 + "*"))
        if not is_ours:
            sys.exit(f"{folder} is not an environment that run.py can rebuild. Move it away first.")
        if os.name == "nt" and Path(sys.prefix).resolve() == folder:
            sys.exit(f'.venv {fault}, and is in use. To rebuild it, run: "{BASE_PYTHON}" run.py')
        _require_ensurepip()
        print(f".venv {fault}, so it is being rebuilt.", flush=True)
        # These two stay to the last, so that a removal that is cut short is known for what it is.
        (folder / _UNFINISHED).touch()
        (folder / "pyvenv.cfg").touch()
        for path in sorted(
            folder.iterdir(), key=lambda path: path.name in (_UNFINISHED, "pyvenv.cfg")
        ):
            if path.is_dir() and not path.is_symlink():
                shutil.rmtree(path)
            else:
                path.unlink()

    def _create(self) -> None:
        _require_ensurepip()
        subprocess.run([BASE_PYTHON, "-m", "venv", str(self.folder)], check=True)

    @contextlib.contextmanager
    def _marked_unfinished(self) -> Iterator[None]:
        """A pip that gives up leaves the packages whole. One that is interrupted may not."""
        (marker := self.folder / _UNFINISHED).touch()
        try:
            yield
        except subprocess.CalledProcessError as failure:
            if failure.returncode in (1, 2):
                marker.unlink()
            raise
        marker.unlink()

    def _distributions(self) -> list[str]:
        pattern = "Lib" if os.name == "nt" else "lib/*"
        return [path.name for path in self.folder.glob(f"{pattern}/site-packages/*.dist-info")]

    def _still_holds(self, stamp: Path) -> bool:
        return stamp.is_file() and {*json.loads(stamp.read_bytes())} <= {*self._distributions()}

    def _install(self, extras: tuple[str, ...]) -> bool:
        """False if something optional was left out for want of a network, and should be retried."""
        options = ["--only-binary=:all:"]
        if (version := f"{sys.version_info[0]}.{sys.version_info[1]}") in LOCKED_PYTHONS:
            options.append(f"--constraint={LOCK}")
        else:
            print(f"The lock predates Python {version}, so the newest versions are taken.")
        wanted, is_complete = declared(self.root, *extras), True
        if not ("uv" in wanted and self._install_with_uv(options, wanted)):
            self._pip(*options, *(each for each in wanted if name_of(each) not in WITHOUT))
            for requirement in (each for each in wanted if name_of(each) in WITHOUT):
                is_complete &= self._install_optional(options, requirement)
        self._pip("--quiet", "--no-deps", "--no-build-isolation", "--editable", ".")
        return is_complete

    def _pip_command(self, *arguments: str) -> list[str]:
        # Most installed modules are never imported, so compiling them all would only be a wait.
        pip = [str(self.python), "-m", "pip", "install", "--disable-pip-version-check"]
        return [*pip, "--no-compile", *arguments]

    def _pip(self, *arguments: str) -> None:
        subprocess.run(self._pip_command(*arguments), cwd=self.root, check=True)

    def _install_optional(self, options: list[str], requirement: str) -> bool:
        name = name_of(requirement)
        command = self._pip_command(*options, requirement)
        # Its warnings tell a lost connection from a missing wheel, so pip may not be silenced.
        loud = os.environ | {"PIP_QUIET": "0"}
        done = subprocess.run(command, cwd=self.root, env=loud, stderr=subprocess.PIPE, check=False)
        if not done.returncode:
            return True
        if done.returncode not in (1, 2):
            done.check_returncode()
        errors = done.stderr.decode(errors="replace")
        has_no_wheel = bool(_NO_WHEEL.search(errors) and not _NO_NETWORK.search(errors))
        why = "it has no wheel for this Python and system"
        why = why if has_no_wheel else "it could not be fetched, and the next run will try again"
        print(f"Skipped {name}: {why}. {WITHOUT[name]}", flush=True)
        return has_no_wheel

    def _install_with_uv(self, options: list[str], wanted: list[str]) -> bool:
        """The test tools are many, and uv is several times quicker. Where it fails, pip goes on."""
        listing = _output(self.python, "-m", "pip", "config", "list")
        settings = {}
        for section in ("global", "install", ":env:"):  # each overrules the one before
            for key, value in re.findall(rf"^{section}\.([\w-]+)=(.*)", listing, re.M):
                settings[key] = ast.literal_eval(value)
        if settings.keys() & {"no-index", "proxy", "trusted-host", "client-cert"}:
            return False
        # uv does not read pip's settings.
        names = {"index-url": "UV_DEFAULT_INDEX", "cert": "SSL_CERT_FILE"}
        variables = os.environ | {names[key]: settings[key] for key in names.keys() & settings}
        self._pip("--quiet", *options, "uv")
        uv = [str(self.python), "-m", "uv", "pip", "install", f"--python={self.python}"]
        uv += ["--quiet", *options, *wanted]
        if failed := subprocess.run(uv, cwd=self.root, env=variables, check=False).returncode:
            print("uv could not install everything, so pip takes over.", flush=True)
        return not failed


def _output(*command: str | Path) -> str:
    """What `command` prints, or nothing if it fails."""
    try:
        return subprocess.check_output(command, stderr=subprocess.DEVNULL).decode(errors="replace")
    except (OSError, subprocess.CalledProcessError):
        return ""


def _require_ensurepip() -> None:
    if not importlib.util.find_spec("ensurepip"):
        sys.exit("This Python cannot make an environment. On Debian or Ubuntu, add python3-venv.")


@contextlib.contextmanager
def _alone(path: Path) -> Iterator[None]:
    """Or a second run.py would take the first one's work for half made, and remove it."""
    path.parent.mkdir(exist_ok=True)
    with path.open("ab") as file:
        try:
            if sys.platform == "win32":
                import msvcrt

                msvcrt.locking(file.fileno(), msvcrt.LK_NBLCK, 1)
            else:
                import fcntl

                fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except (BlockingIOError, PermissionError):
            sys.exit("Another run.py is setting up .venv. Run this again when it has finished.")
        except OSError:  # some network drives have no locks
            pass
        yield
