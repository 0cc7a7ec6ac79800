"""The public API: every name in an `__all__`, and its page in the book."""

import importlib
import inspect
import re
from collections.abc import Iterator
from types import ModuleType
from typing import Any

from bridgelab.core import Equation
from bridgelab.core.text import SUBSCRIPT

_PACKAGES = (
    "core",
    "core.ops",
    "charts",
    "motions",
    "sections",
    "frames",
    "codes.iran",
    "codes.sdc",
    "design",
    "nonlinear",
    "studies",
    "labs",
    "files",
    "verification",
)


def _with_submodules(module: ModuleType) -> Iterator[ModuleType]:
    yield module
    for name in module.__all__:
        if isinstance(member := getattr(module, name), ModuleType):
            yield from _with_submodules(member)


def public_modules() -> Iterator[ModuleType]:
    for package in _PACKAGES:
        yield from _with_submodules(importlib.import_module(f"bridgelab.{package}"))


def public_members(module: ModuleType) -> Iterator[tuple[str, Any]]:
    """A module's public names, each class followed by its own public methods and properties."""
    for name in module.__all__:
        member = getattr(module, name)
        if not isinstance(member, ModuleType):
            yield name, member
        if inspect.isclass(member):
            for attribute, value in vars(member).items():
                is_code = inspect.isroutine(value) or isinstance(value, property)
                if is_code and not attribute.startswith("_"):
                    yield f"{name}.{attribute}", getattr(member, attribute)


def _is_class(member: Any) -> bool:
    """Python counts `Any` as a class, but an alias of it has no arguments or text of its own."""
    return inspect.isclass(member) and member is not Any


def _is_callable(member: Any) -> bool:
    is_error = _is_class(member) and issubclass(member, BaseException)
    is_code = _is_class(member) or inspect.isfunction(member) or inspect.ismethod(member)
    return isinstance(member, Equation) or (is_code and not is_error)


def parameters(member: Any) -> list[inspect.Parameter] | None:
    """What a function, class or equation takes; `None` for a constant or a property."""
    if not _is_callable(member):
        return None
    taken = inspect.signature(member).parameters.values()
    return [each.replace(annotation=each.empty) for each in taken if each.name != "self"]


def _entry(name: str, member: Any) -> str:
    taken = parameters(member)
    call = "" if taken is None else str(inspect.Signature(taken))
    has_own_text = taken is not None or _is_class(member) or hasattr(member, "__get__")
    text = (member.__doc__ or "") if has_own_text else ""
    text = re.sub(rf"^{name}\(.*\s*", "", inspect.cleandoc(text))  # a dataclass's default
    if isinstance(member, Equation):
        result = f" Unit of the result: {member.result.unit}." * bool(member.result.unit)
        title, gap, rest = text.partition("\n")
        text = f"{title} ({member.citation}.){result}{gap}{rest}"
    text = SUBSCRIPT.sub(r"<sub>\1</sub>", text)
    heading = f"**`{name}`**" + f"`{call}`" * bool(call)
    gap = "\n\n" if text.startswith("- ") else "\\\n"
    return f"{heading}{gap}{text}" if text else heading


def api_reference() -> str:
    front = importlib.import_module("bridgelab")
    homes = (f"`{name}` (see `{home}`)" for name, home in front._HOMES.items())
    parts = ["## `bridgelab`", inspect.getdoc(front) or "", f"It offers {', '.join(homes)}."]
    for module in public_modules():
        parts += [f"## `{module.__name__}`", inspect.getdoc(module) or ""]
        entries = [_entry(name, member) for name, member in public_members(module)]
        # Constants and bare operations have nothing to explain, so they share a paragraph.
        bare = [entry for entry in entries if "\n" not in entry and "." not in entry]
        parts += [", ".join(bare), *(entry for entry in entries if entry not in bare)]
    return "\n\n".join(parts)
