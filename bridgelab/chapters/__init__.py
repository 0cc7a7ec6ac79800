"""Each chapter's labs, figures and exercises. What a released notebook uses of them stays."""

import importlib
import pkgutil
from typing import TypeVar

from bridgelab.labs import Exercise, Lab

T = TypeVar("T")


def _defined(kind: type[T]) -> list[T]:
    modules = (
        importlib.import_module(found.name)
        for found in pkgutil.walk_packages(__path__, f"{__name__}.")
    )
    members = (member for module in modules for member in vars(module).values())
    return list(dict.fromkeys(member for member in members if isinstance(member, kind)))


def all_labs() -> list[Lab]:
    """Every lab in the book."""
    return _defined(Lab)


def all_exercises() -> list[Exercise]:
    """Every self-checking exercise, in the book's order."""
    return sorted(_defined(Exercise), key=lambda each: [int(n) for n in each.number.split(".")])
