"""`takes` declares a function's quantities once, for conversion, checking and documentation."""

import inspect
import math
import re
import sys
from collections.abc import Callable, Iterator, Mapping, ValuesView
from dataclasses import Field
from functools import wraps
from pathlib import PurePath
from types import NoneType, UnionType
from typing import (
    Any,
    Literal,
    NamedTuple,
    Protocol,
    TypeVar,
    Union,
    get_args,
    get_origin,
    get_type_hints,
)

import numpy as np

from bridgelab.core.errors import InputError
from bridgelab.core.kinds import Kind
from bridgelab.core.terms import Term
from bridgelab.core.text import quoted
from bridgelab.core.validate import PLAIN, checked, in_unit, single

F = TypeVar("F", bound=Callable[..., Any])

_MISTAKEN = (str, PurePath, tuple, list, dict, float, np.ndarray)
_WORD = re.compile(r"\s*[-+]?[^\W\d]")


class Mixed(str):
    """In words, the units of an argument that holds several kinds. Its function converts it."""


def _alternatives(hint: Any) -> Iterator[Any]:
    hint = getattr(hint, "__value__", hint)
    if get_origin(hint) in (Union, UnionType):
        for each in get_args(hint):
            yield from _alternatives(each)
    else:
        yield str if get_origin(hint) is Literal else hint


class _Argument(NamedTuple):
    place: int
    name: str
    low: float
    high: float
    plain: frozenset[type]
    read: Callable[[Any], Any]


def _subject(name: str, kind: Kind | str) -> str:
    """An argument as a message names it: with its kind, where its own name does not tell that."""
    about = "" if isinstance(kind, str) or not (kind.unit or kind.low) else kind.name
    is_told = not about or any(word in name for word in re.findall(r"\w{4,}", about))
    return f"The {name.replace('_', ' ')}" + f" ({about})" * (not is_told)


def _argument(place: int, parameter: inspect.Parameter, hint: Any, kind: Kind | str) -> _Argument:
    """How to read one argument. Its annotation tells what else it may be besides a quantity."""
    types, subject = set(_alternatives(hint)), _subject(parameter.name, kind)
    many = any(get_origin(each) or each in (Any, np.ndarray) for each in types)
    whole = int in types and float not in types and not many
    others = tuple(filter(_is_ours, types))
    named = str in types and bytes not in types  # NumPy's ArrayLike lists both
    keyed = any((get_origin(each) or each) in (Mapping, dict, Any) for each in types)

    plain = frozenset({int}) if whole else PLAIN

    def read(given: Any) -> Any:
        if type(given) in plain and isinstance(kind, Kind) and kind.is_usual(given):
            return given
        if given is None and (NoneType in types or parameter.default is None):
            return None
        if type(given) is bool and bool in types:
            return given
        if type(given) is float and given == math.inf == parameter.default:
            return given
        if named and isinstance(given, str) and _WORD.match(given):
            return given
        if Any in types and (isinstance(given, Term) or hasattr(given, "free_symbols")):
            return given  # a `Value` may be symbolic
        is_other = isinstance(given, others)
        if is_other and not hasattr(given, "_in_unit"):
            return given
        if isinstance(given, Mapping) and not keyed:
            raise InputError(f"{subject} must be given in numbers, not as a mapping.")
        value = tuple(given) if isinstance(given, Iterator | ValuesView) else given
        if isinstance(kind, str):
            value = in_unit(subject, value, kind)
        elif many:
            value = checked(subject, value, kind)
        else:
            value = single(subject, value, kind, whole=whole)
        return given if is_other else value

    low, high = (-math.inf, math.inf) if isinstance(kind, str) else kind.usual
    return _Argument(place, parameter.name, low, high, plain, read)


def _other_argument(place: int, name: str, types: set[Any]) -> Iterator[_Argument]:
    """Refuse text for a yes or no, and such things as a file's name for a record or a bridge."""
    wanted = tuple(types - {NoneType})
    is_object = wanted and all(_is_ours(t) and Protocol not in t.__mro__ for t in wanted)
    if wanted != (bool,) and not is_object:
        return
    words = (
        "True or False" if bool in types else " or ".join(sorted(f"a {t.__name__}" for t in wanted))
    )

    def read(given: Any) -> Any:
        if isinstance(given, str if bool in types else _MISTAKEN) and not isinstance(given, wanted):
            raise InputError(f"{_subject(name, '')} must be {words}, not {quoted(str(given))}.")
        return given

    yield _Argument(place, name, 0, 1, frozenset({bool}), read)


def _is_ours(each: Any) -> bool:
    return inspect.isclass(each) and each.__module__.startswith("bridgelab.")


def _arguments(function: Any, declared: Mapping[str, Kind | str]) -> list[_Argument]:
    parameters, hints = inspect.signature(function).parameters, get_type_hints(function)
    places = [name for name, each in parameters.items() if each.kind is each.POSITIONAL_OR_KEYWORD]
    found: list[_Argument] = []
    for name, parameter in parameters.items():
        place, kind = places.index(name) if name in places else sys.maxsize, declared.get(name)
        if kind is None:
            found += _other_argument(place, name, set(_alternatives(hints.get(name))))
        elif not isinstance(kind, Mixed):
            found.append(_argument(place, parameter, hints[name], kind))
    return found


def documented(text: str | None, arguments: Mapping[str, tuple[str, str | None]]) -> str:
    """A docstring, followed by each argument's meaning and its unit, if it is a quantity."""
    lines = []
    for name, (meaning, unit) in arguments.items():
        measure = "" if unit is None else f" ({unit or 'no unit'})"
        lines.append(f"- `{name}`{measure}" + f": {meaning}" * bool(meaning))
    text = inspect.cleandoc(text or "")
    gap = "\n" if text.rpartition("\n")[2].startswith("- `") else "\n\n"
    return gap.join(filter(None, [text, "\n".join(lines)]))


def document_fields(cls: type, describe: Callable[[Any], tuple[str, str | None]]) -> None:
    """Add to a dataclass's docstring, as it is being defined, what its fields' metadata say."""
    found = getattr(cls, "__dataclass_fields__", {}) | dict(vars(cls))
    about = {
        name: describe(each.metadata)
        for name, each in found.items()
        if isinstance(each, Field) and each.metadata
    }
    cls.__doc__ = documented(cls.__doc__, about)


def takes(**declared: Kind | str) -> Callable[[F], F]:
    """Let a function or a class take each named argument as a number, text or a pint quantity.

    A `Kind` is converted and checked. A bare unit is only converted: it suits a result's fields.
    """

    def declare(target: Any) -> Any:
        function = target.__init__ if inspect.isclass(target) else target
        arguments: list[_Argument] | None = None  # found at the first call, to keep imports quick

        @wraps(function)
        def reading(*args: Any, **kwargs: Any) -> Any:
            nonlocal arguments
            if arguments is None:
                arguments = _arguments(function, declared)
            count = len(args)
            for place, name, low, high, plain, read in arguments:
                if place < count:
                    value = args[place]
                    if type(value) not in plain or not low <= value <= high:
                        args = (*args[:place], read(value), *args[place + 1 :])
                elif name in kwargs:
                    value = kwargs[name]
                    if type(value) not in plain or not low <= value <= high:
                        kwargs[name] = read(value)
            return function(*args, **kwargs)

        result: Any = target
        if inspect.isclass(target):
            target.__init__ = reading  # type: ignore[method-assign]
        elif not declared or not all(isinstance(kind, Mixed) for kind in declared.values()):
            result = reading
        result._declared = getattr(target, "_declared", {}) | declared
        about = {
            name: ("", kind) if isinstance(kind, str) else (kind.name, kind.unit)
            for name, kind in declared.items()
        }
        result.__doc__ = documented(target.__doc__, about)
        return result

    return declare
