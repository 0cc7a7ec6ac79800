"""What pyproject.toml asks for, and the lock that fixes its versions."""

import re
import tomllib
from pathlib import Path

LOCK = "requirements-lock.txt"
LOCKED_PYTHONS = ("3.11", "3.12", "3.13", "3.14", "3.15")
# These lack wheels on some systems, and come late to each new Python.
WITHOUT = {
    "numba": "The kernels run on NumPy, more slowly and with the same results.",
    "opensees": "The comparisons with OpenSees cannot run.",
}


def name_of(requirement: str) -> str:
    return re.split(r"[^\w.-]", requirement)[0]


def declared(root: Path, *extras: str) -> list[str]:
    """What is needed to build the project and to run it with `extras`."""
    settings = tomllib.loads((root / "pyproject.toml").read_text("utf-8"))
    project = settings["project"]
    found = {*settings["build-system"]["requires"], *project["dependencies"]}
    waiting = list(extras)
    while waiting:
        for requirement in project["optional-dependencies"][waiting.pop()]:
            if name_of(requirement) == project["name"]:
                waiting += re.findall(r"[\w-]+", requirement)[1:]
            else:
                found.add(requirement)
    return sorted(found)
