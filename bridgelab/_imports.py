"""Names that are imported when asked for, and released modules that have moved."""

import sys
from collections.abc import Callable, Mapping
from importlib import import_module
from importlib.machinery import ModuleSpec
from importlib.util import find_spec
from types import ModuleType
from typing import Any

MOVED = {
    "bridgelab.studies.capacity_spectrum": "bridgelab.nonlinear.capacity_spectrum",
    "bridgelab.studies.capacity_spectrum.equations": (
        "bridgelab.nonlinear.capacity_spectrum.equations"
    ),
    "bridgelab.studies.sweeps": "bridgelab.nonlinear.sweeps",
    "bridgelab.chapters.moment_curvature.column": "bridgelab.chapters.shared.column",
}


class Forwarder:
    """Answers an import of a name in `MOVED` with the module itself, not with a copy."""

    def find_spec(self, name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        loader: Any = self
        return ModuleSpec(name, loader) if name in MOVED else None

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        sys.modules[module.__name__] = import_module(MOVED[module.__name__])


def on_demand(
    package: str, homes: Mapping[str, str] | None = None
) -> tuple[Callable[[str], Any], Callable[[], list[str]]]:
    """A package's `__getattr__` and `__dir__`, for its modules and for the names in `homes`."""

    def attribute(name: str) -> Any:
        if homes and name in homes:
            return getattr(import_module(f"{package}.{homes[name]}"), name)
        if name.isidentifier() and name[0] != "_" and find_spec(f"{package}.{name}"):
            return import_module(f"{package}.{name}")
        raise AttributeError(f"module {package!r} has no attribute {name!r}")

    return attribute, lambda: sorted({*vars(sys.modules[package]), *sys.modules[package].__all__})
