"""The parts of a bridge declare each datum once: its meaning, its unit and its range.

The bridge file's tables and the report's list of input are both made from these declarations.
"""

import math
import re
from dataclasses import MISSING, Field, dataclass, field, fields
from functools import cache
from typing import Any, Literal, get_args, get_origin, get_type_hints

import numpy as np

from bridgelab.core.arguments import document_fields
from bridgelab.core.errors import InputError, unknown_name
from bridgelab.core.kinds import Kind
from bridgelab.core.validate import single

LONGEST_TEXT = 200
_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f]")


def key(
    meaning: str,
    unit: str = "",
    *,
    least: float | None = None,
    most: float = math.inf,
    usual: tuple[float, float] | None = None,
    or_zero: bool = False,
    implied: str = "",
    **options: Any,
) -> Any:
    """A field of a `Part`. A number must be positive, unless `least` gives another bound.

    A size outside the `usual` range is accepted, but keeps the bridge from passing. With `or_zero`,
    none at all is usual too. A file may leave out an `implied` unit.
    """
    limits = -math.inf if least is None else least, most
    kind = Kind(
        meaning, unit or implied, domain="positive" if least is None else "real", limits=limits
    )
    about = {"meaning": meaning, "unit": unit, "kind": kind}
    return field(metadata=about | {"usual": usual, "or_zero": or_zero}, **options)


def is_required(key: Field[Any]) -> bool:
    """Whether a part cannot do without this key."""
    return key.default is MISSING


def kinds(part: type) -> dict[str, Any]:
    """The type of each field, without the `None` that makes it optional."""
    return _kinds(part)


@cache
def _kinds(part: type) -> dict[str, Any]:
    found = {}
    for name, hint in get_type_hints(part).items():
        optional = type(None) in get_args(hint)
        found[name] = get_args(hint)[0] if optional else hint
    return found


def _checked(name: str, value: Any, kind: Any, about: Any) -> Any:
    if kind in (int, float):
        return single(f"{name}:", value, about["kind"], whole=kind is int)
    if get_origin(kind) is Literal:
        if value not in get_args(kind):
            raise InputError(f"{name}: {unknown_name('choice', value, get_args(kind))}")
    elif not isinstance(value, kind):
        raise InputError(
            f"{name}: must be a {getattr(kind, '__name__', 'section')}, not {value!r}."
        )
    elif kind is str and (len(value) > LONGEST_TEXT or _CONTROL.search(value)):
        raise InputError(f"{name}: must be one line of at most {LONGEST_TEXT} characters.")
    return value


@dataclass(frozen=True, kw_only=True)
class Part:
    """A frozen, hashable record that checks its own fields. Quantities become numbers."""

    def __init_subclass__(cls) -> None:
        document_fields(cls, lambda about: (about["meaning"], about["kind"].unit or None))

    def __post_init__(self) -> None:
        for each in fields(self):
            name, about = each.name, each.metadata
            value, kind = getattr(self, name), kinds(type(self))[name]
            if get_origin(kind) is tuple:
                if isinstance(value, str) or not np.iterable(value):
                    raise InputError(f"{name}: must be a list, not {value!r}.")
                items, kind = enumerate(value, 1), get_args(kind)[0]
                value = tuple(_checked(f"{name}[{i}]", item, kind, about) for i, item in items)
            elif value is not None or each.default is not None:
                value = _checked(name, value, kind, about)
            object.__setattr__(self, name, value)
        self._check()

    def _check(self) -> None:
        """Rules that involve several fields. A message begins with the key at fault."""

    def _needs(self, reason: str, *names: str) -> None:
        for name in names:
            if getattr(self, name) is None:
                raise InputError(f"{name}: is missing, and is needed {reason}.")
