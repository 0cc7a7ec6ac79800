"""What the build takes from others: fetched by name, checked, and cached outside the project."""

import hashlib
import os
import subprocess
import sys
import tarfile
import tempfile
import zipfile
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Literal

from bridgelab.core.errors import BridgeLabError


@dataclass(frozen=True)
class Package:
    registry: Literal["npm", "pypi"]
    name: str
    version: str
    sha256: str


PYODIDE = Package(
    "npm", "pyodide", "314.0.3", "d7f7d24f8db486c7eda7280f3b0f7517524c8e43e8b086c6ee6ae8016658b484"
)
NUMPY = Package(
    "pypi", "numpy", "2.6.0rc1", "e716de8a724cf127b8a0accf200d13cc1f985021dfa99894085ea60c16755da8"
)
XZ = Package(
    "npm",
    "xz-decompress",
    "0.2.3",
    "b590b7ea774bd82e812d74c572d6c9fcd4abef4da752c974e8d335439f63e69c",
)
VAZIRMATN = Package(
    "npm", "vazirmatn", "33.0.3", "9506e9e6a27e62b353c04a136c27de0cc3aa9e434658b45a6363f7c98c357090"
)
TEMML = Package(
    "npm", "temml", "0.14.0", "6be7cc75cd61af39a98fd1d88146732818b042ae665963cf0473b44a44b090e2"
)

_WEBASSEMBLY = ("--python-version=3.14", "--platform=pyemscripten_2026_0_wasm32")


def _fetch(package: Package) -> bytes:
    with tempfile.TemporaryDirectory() as folder:
        if package.registry == "npm":
            command = ["npm", "pack", "--silent", f"{package.name}@{package.version}"]
        else:
            command = [sys.executable, "-m", "pip", "download", "--no-deps", "--only-binary=:all:"]
            command += [*_WEBASSEMBLY, f"{package.name}=={package.version}"]
        subprocess.run(command, cwd=folder, check=True)
        return next(Path(folder).iterdir()).read_bytes()


@cache
def files_of(package: Package) -> Mapping[str, bytes]:
    """The package's files, by their paths within it."""
    from platformdirs import user_cache_path

    folder = Path(os.environ.get("BRIDGELAB_CACHE") or user_cache_path("bridgelab"))
    archive = folder / f"{package.name.replace('/', '-')}-{package.version}.{package.registry}"
    if not archive.is_file():
        content = _fetch(package)
        if hashlib.sha256(content).hexdigest() != package.sha256:
            raise BridgeLabError(f"{package.name} is refused: its SHA-256 is not the expected one.")
        folder.mkdir(parents=True, exist_ok=True)
        archive.write_bytes(content)
    if package.registry == "pypi":
        with zipfile.ZipFile(archive) as wheel:
            return {name: wheel.read(name) for name in wheel.namelist() if name[-1] != "/"}
    with tarfile.open(archive) as tar:
        opened = ((member.name.partition("/")[2], tar.extractfile(member)) for member in tar)
        return {name: file.read() for name, file in opened if file}
