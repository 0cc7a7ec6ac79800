"""What BridgeLab raises and warns. Each message is a sentence that a student can act on."""

import difflib
import sys
import warnings
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from typing import Any, TypeVar

T = TypeVar("T")
_NOT_THE_USER = ("bridgelab.", "dataclasses", "functools")


class BridgeLabError(Exception):
    """Any failure that is explained to the user in place of a traceback."""


class InputError(BridgeLabError, ValueError):
    """A value or a file that makes no sense."""


class OutOfRangeError(BridgeLabError, ValueError):
    """Sensible input for which the model has no answer."""


class ConvergenceError(BridgeLabError, RuntimeError):
    """An iteration that did not settle."""


class Notice(UserWarning):
    """Something that the user should know about a result."""


class RangeWarning(Notice):
    """A formula was used outside the range that it was made for."""


def warn(message: str, category: type[Notice] = Notice) -> None:
    """Give a notice, which Python attributes to the user's line that led to it."""
    frame, level = sys._getframe(), 1
    while frame.f_back and frame.f_globals.get("__name__", "").startswith(_NOT_THE_USER):
        frame, level = frame.f_back, level + 1
    warnings.warn(message, category, stacklevel=level)


def unknown_name(kind: str, name: object, known: Iterable[object]) -> InputError:
    """The error for a name that is not one of `known`, with the nearest as a suggestion."""
    names = {str(each).lower(): str(each) for each in known}
    close = difflib.get_close_matches(str(name).lower(), names, n=1)
    suggestion = f" Did you mean {names[close[0]]!r}?" if close else ""
    return InputError(
        f"Unknown {kind} {name!r}.{suggestion} Choose from: {', '.join(names.values())}."
    )


def look_up(kind: str, name: object, table: Mapping[Any, T]) -> T:
    """`table[name]`, or the error from `unknown_name`."""
    if name not in table:
        raise unknown_name(kind, name, table)
    return table[name]


@contextmanager
def collected_notices() -> Iterator[list[str]]:
    """Gather each distinct `Notice` of the block; the list is filled when the block ends."""
    notices: list[str] = []
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", Notice)
        yield notices
    for warning in caught:
        if not issubclass(warning.category, Notice):
            warnings.warn(warning.message, stacklevel=3)
        elif str(warning.message) not in notices:
            notices.append(str(warning.message))
