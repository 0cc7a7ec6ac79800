"""The lock, and how run.py keeps .venv. A folder of tiny wheels stands in for the index."""

import os
import shutil
import subprocess
import threading
import venv
from http.server import BaseHTTPRequestHandler, HTTPServer
from importlib import metadata
from pathlib import Path

import pip
import pytest
from packaging.markers import default_environment
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from bridgelab.site.bundle import zipped
from tools import environment
from tools.environment import Environment
from tools.requirements import LOCK, LOCKED_PYTHONS, declared

ROOT = Path(__file__).parents[1]
SYSTEMS = [
    ("linux", "Linux", "posix", "x86_64"),
    ("darwin", "Darwin", "posix", "x86_64"),
    ("darwin", "Darwin", "posix", "arm64"),
    ("win32", "Windows", "nt", "AMD64"),
]
LINES = [line for line in (ROOT / LOCK).read_text("utf-8").splitlines() if line[0] != "#"]
PINS = [Requirement(line) for line in LINES]  # an option or an address would not parse


def locked(computer):
    pins = [pin for pin in PINS if not pin.marker or pin.marker.evaluate(computer)]
    versions = {pin.name: str(pin.specifier).removeprefix("==") for pin in pins}
    assert len(versions) == len(pins)
    return versions


def test_the_lock_satisfies_pyproject_on_every_system():
    keys = "sys_platform", "platform_system", "os_name", "platform_machine"
    for system in SYSTEMS:
        for python in LOCKED_PYTHONS:
            computer = {"python_version": python, "python_full_version": f"{python}.0"}
            versions = locked(computer | dict(zip(keys, system, strict=True)))
            for wanted in map(Requirement, declared(ROOT, "test")):
                version = versions.get(canonicalize_name(wanted.name))
                assert version and version in wanted.specifier, f"{wanted}: python -m tools.lock"


def test_the_lock_has_all_that_its_packages_need():
    versions = locked(default_environment())
    for each in metadata.distributions():
        if versions.get(canonicalize_name(each.name)) == each.version:
            for wanted in map(Requirement, each.requires or ()):
                if not wanted.marker or wanted.marker.evaluate({"extra": ""}):
                    assert canonicalize_name(wanted.name) in versions, f"{each.name}: {wanted}"


def write_wheel(folder, name, version, tag="py3-none-any"):
    files = {
        "METADATA": f"Metadata-Version: 2.1\nName: {name}\nVersion: {version}\n",
        "WHEEL": f"Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: {tag}\n",
        "RECORD": "",
    }
    entries = [(f"{name}-{version}.dist-info/{key}", text.encode()) for key, text in files.items()]
    (folder / f"{name}-{version}-{tag}.whl").write_bytes(zipped(entries))


PYPROJECT = """
[build-system]
requires = []
build-backend = "backend"
backend-path = ["."]
[project]
name = "toy"
version = "1"
dependencies = ["deck"]
optional-dependencies = { book = ["toy[fast]"], fast = ["numba"] }
"""
BACKEND = """
import shutil
def build_editable(folder, *_, **__):
    shutil.copy("wheels/toy-1-py3-none-any.whl", folder)
    return "toy-1-py3-none-any.whl"
"""


def create_quickly(self):
    """With this environment's pip, since installing one takes seconds."""
    venv.create(self.folder, symlinks=True)
    (next(self.folder.glob("lib/*/site-packages")) / "pip").symlink_to(Path(pip.__file__).parent)


@pytest.fixture
def toy(tmp_path, monkeypatch):
    """The environment of a small project in a Persian folder, not yet made."""
    if os.name == "nt":
        pytest.skip("The stand-in needs symbolic links.")
    root = tmp_path / "پل کرج"
    (wheels := root / "wheels").mkdir(parents=True)
    for name, version in (("toy", "1"), ("deck", "1"), ("deck", "2")):
        write_wheel(wheels, name, version)
    write_wheel(wheels, "numba", "1", "cp27-none-win32")
    (wheels / "numba-1.tar.gz").write_text("pip would fail if it tried to build this")
    (root / "pyproject.toml").write_text(PYPROJECT)
    (root / "backend.py").write_text(BACKEND)
    (root / LOCK).write_text("deck==1\nnumba==1\n")
    for key in [
        key for key in os.environ if key.startswith("PIP_") or key.lower().endswith("_proxy")
    ]:
        monkeypatch.delenv(key)
    for key, value in {"CONFIG_FILE": os.devnull, "NO_INDEX": "1", "FIND_LINKS": "wheels"}.items():
        monkeypatch.setenv(f"PIP_{key}", value)
    monkeypatch.setattr(Environment, "_create", create_quickly)
    return Environment(root)


@pytest.fixture
def installs(monkeypatch):
    """In place of pip's work, a list of the times that it was asked for."""
    asked = []
    monkeypatch.setattr(Environment, "_install", lambda _, extras: not asked.append(extras))
    return asked


@pytest.mark.slow
def test_the_locked_wheels_are_installed_once_and_numba_is_skipped_without_one(toy, capfd):
    toy.prepare("book")
    assert sorted(toy._distributions()) == ["deck-1.dist-info", "toy-1.dist-info"]
    assert "Skipped numba: it has no wheel" in capfd.readouterr().out
    toy.prepare("book")
    assert capfd.readouterr().out == ""
    shutil.rmtree(next(toy.folder.rglob("deck-1.dist-info")))
    write_wheel(toy.root / "wheels", "numba", "1")
    toy.prepare("book")
    assert {"deck-1.dist-info", "numba-1.dist-info"} < {*toy._distributions()}


@pytest.mark.slow
def test_a_lost_connection_is_not_taken_for_a_missing_wheel(toy, monkeypatch, capfd):
    class HangsUp(BaseHTTPRequestHandler):
        def do_GET(self):
            pass

    toy._create()
    with HTTPServer(("127.0.0.1", 0), HangsUp) as index:
        threading.Thread(target=index.serve_forever, args=[0.01], daemon=True).start()
        monkeypatch.delenv("PIP_NO_INDEX")
        monkeypatch.setenv("PIP_INDEX_URL", f"http://127.0.0.1:{index.server_port}")
        assert not toy._install_optional(["--only-binary=:all:", "--retries=1"], "numba")
        index.shutdown()
    assert "the next run will try again" in capfd.readouterr().out


def another_python(toy):
    toy.python.unlink()
    toy.python.write_text("#!/bin/sh\necho \"('cpython-310', '', '/usr')\"")
    toy.python.chmod(0o755)


def moved(toy):
    toy.__init__(toy.root.rename(toy.root.with_name("elsewhere")))


DAMAGE = {
    "another Python": (another_python, "was made by another Python"),
    "moved": (moved, "was made in another folder"),
    "Python gone": (lambda toy: toy.python.unlink(), "has no working Python"),
    "pip gone": (lambda toy: next(toy.folder.rglob("site-packages/pip")).unlink(), "and pip"),
    "settings gone": (lambda toy: (toy.folder / "pyvenv.cfg").unlink(), "is half made"),
}


@pytest.mark.parametrize("kind", DAMAGE)
def test_an_unfit_environment_is_rebuilt(toy, installs, capfd, kind):
    damage, cause = DAMAGE[kind]
    toy.prepare("book")
    (toy.folder / "stale").touch()
    damage(toy)
    toy.prepare("book")
    assert cause in capfd.readouterr().out
    assert len(installs) == 2
    assert not (toy.folder / "stale").exists()
    assert toy.fault() is None
    assert Path(pip.__file__).exists()  # links were not followed


@pytest.mark.parametrize(
    ("stop", "fault"),
    [(KeyboardInterrupt(), "is half made"), (subprocess.CalledProcessError(1, "pip"), None)],
)
def test_an_interrupted_install_spoils_it_and_a_failed_one_does_not(toy, monkeypatch, stop, fault):
    def install(*_):
        raise stop

    monkeypatch.setattr(Environment, "_install", install)
    with pytest.raises(type(stop)):
        toy.prepare("book")
    assert toy.fault() == fault
    assert not any(toy.folder.glob("installed-*"))


def test_it_is_filled_again_only_for_a_new_lock_or_a_new_extra(toy, installs):
    (toy.folder / "bin").mkdir(parents=True)  # all that a first try left
    for extras in (["book"], ["book", "fast"], ["book"]):
        toy.prepare(*extras)
    (toy.root / LOCK).write_text("deck==2")
    toy.prepare("book")
    assert installs == [("book",), ("book", "fast"), ("book",)]


@pytest.mark.parametrize("kind", ["folder", "file", "link"])
def test_what_is_not_its_environment_is_never_removed(toy, installs, tmp_path, kind):
    kept = {"folder": toy.folder / "lib/thesis.py", "file": toy.folder}.get(kind)
    if kind == "link":
        toy.folder.symlink_to(tmp_path / "other")
        kept = tmp_path / "other/pyvenv.cfg"
    kept.parent.mkdir(parents=True, exist_ok=True)
    kept.write_text("mine")
    with pytest.raises(SystemExit, match="Move it away"):
        toy.prepare("book")
    assert kept.read_text() == "mine"


def test_a_second_run_leaves_the_first_one_s_work_alone(toy, installs):
    with environment._alone(toy.root / "_build/.install-lock"), pytest.raises(SystemExit) as stop:
        toy.prepare("book")
    assert "Another run.py" in str(stop.value)


@pytest.mark.slow
def test_it_is_rebuilt_even_by_its_own_python(toy):
    toy._create()
    (toy.folder / "unfinished").touch()
    program = f"""
import pathlib, sys
sys.path.insert(0, {str(ROOT)!r})
from tools.environment import Environment
toy = Environment(pathlib.Path.cwd())
toy._install = lambda extras: True
toy.prepare("book")
"""
    subprocess.run([toy.python, "-c", program], cwd=toy.root, check=True)
    assert toy.fault() is None
    assert any(name.startswith("pip-") for name in toy._distributions())
