"""The one validator: a number, text or pint quantity becomes a checked number in a kind's unit."""

import math
import sys
from collections.abc import Mapping
from decimal import Decimal
from numbers import Real
from types import FrameType
from typing import Any

import numpy as np

from bridgelab.core.errors import InputError, RangeWarning, warn
from bridgelab.core.kinds import Kind
from bridgelab.core.quantities import from_pint, is_pint, read_quantity
from bridgelab.core.text import format_number, format_quantity, quoted

PLAIN = frozenset({float, int, np.float64})
ALWAYS = sys.maxsize
_ROUND_OFF = 1e-11
_TOOLKIT = ("bridgelab.", "dataclasses")
_GO_BETWEENS = {__name__, "bridgelab.core.arguments", "bridgelab.core.equation", "dataclasses"}


def in_unit(name: str, given: Any, unit: str) -> Any:
    """`given` as a number of `unit`. Lists, tuples, mappings and arrays keep their shape."""
    if type(given) in PLAIN or (type(given) is np.ndarray and given.ndim and given.dtype == float):
        return given
    if isinstance(given, list | tuple):
        if PLAIN.issuperset(map(type, given)):
            return given
        return (tuple if isinstance(given, tuple) else list)(in_unit(name, x, unit) for x in given)
    if isinstance(given, Mapping):
        return {key: in_unit(f"{name}[{key!r}]", each, unit) for key, each in given.items()}
    try:
        if isinstance(given, str):
            return read_quantity(given, unit, bare=True)
        if is_pint(given):
            return from_pint(given, unit)
        if hasattr(given, "_in_unit"):  # a worked step
            return given._in_unit(unit)
    except InputError as error:
        raise InputError(f"{name.rstrip(':')}: {error}") from None
    if isinstance(given, Real | Decimal) and not isinstance(given, bool | np.timedelta64):
        return int(given) if isinstance(given, np.integer) else float(given)
    if hasattr(given, "fill_value") and np.ma.is_masked(given):
        raise InputError(f"{name} has masked values. Fill them or leave them out.")
    # Another library's quantity would lose its unit on the way into an array.
    if not hasattr(given, "unit") and not hasattr(given, "units"):
        array = np.asarray(given)
        if array.dtype.kind in "fiu":
            return array if array.ndim else array.item()
        if array.dtype.kind in "OU" and array.ndim:
            return np.array(in_unit(name, array.tolist(), unit), dtype=float)
    raise InputError(f"{name} must be a number, not {quoted(str(given))}.")


def _flat(value: Any) -> Any:
    if type(value) is np.ndarray:
        return value.ravel()
    if isinstance(value, dict):
        value = list(value.values())
    if isinstance(value, list | tuple) and not PLAIN.issuperset(map(type, value)):
        return np.concatenate([_flat(each) for each in value])
    return np.asarray(value, dtype=float).ravel()


def _limits(kind: Kind) -> str:
    least, most = kind.limits
    top = format_quantity(most, kind.unit)
    if math.isinf(most):
        return f"at least {format_quantity(least, kind.unit)}"
    if math.nextafter(most, math.inf).is_integer():
        return f"less than {top}" if math.isinf(least) else f"from {least:g} to less than {top}"
    return f"at most {top}" if math.isinf(least) else f"from {format_number(least)} to {top}"


def checked(name: str, given: Any, kind: Kind, *, relayed: int = 0) -> Any:
    """`in_unit`, refused outside the kind's domain and limits, with a warning if implausible.

    Only a user's values warn. `relayed` is the number of the toolkit's functions that this one has
    come through: 1 for an argument that is checked in its function's body, or `ALWAYS`.
    """
    if type(given) in PLAIN and kind.is_usual(given):
        return given
    value = in_unit(name, given, kind.unit)
    if type(value) in PLAIN:
        low = high = value
    elif (flat := _flat(value)).size:
        low, high = float(flat.min()), float(flat.max())
    else:
        return value
    least, most = kind.limits
    if not -math.inf < low <= high < math.inf:
        flat = _flat(value)
        place = int(np.isfinite(flat).argmin())
        where = f" (item {place + 1})" * (flat.size > 1)
        raise InputError(f"{name} must be a finite number, not {flat[place]}{where}.")
    if low < least or high > most:
        found = format_quantity(low if low < least else high, kind.unit, 6)
        hint = " It is a fraction: 0.05 for 5%." * (not kind.unit and most <= 1 < high)
        raise InputError(f"{name} must be {_limits(kind)}, not {found}.{hint}")
    if kind.domain != "real" and (low < 0 or (low == 0 and kind.domain == "positive")):
        wanted = "positive" if kind.domain == "positive" else "zero or more"
        raise InputError(f"{name} must be {wanted}, not {format_quantity(low, kind.unit, 6)}.")
    # An array may sweep up from nothing, but each item of a list was typed by someone.
    size = max(-low, high)
    if size <= kind.high and isinstance(given, list | tuple):
        if low > 0 and kind.domain == "positive":
            size = low
        elif value is not given and any(isinstance(each, str) or is_pint(each) for each in given):
            bare = (abs(each) for each in given if type(each) in PLAIN and each)
            size = min(bare, default=size)  # a unit may have been forgotten
    is_zero = size <= _ROUND_OFF * kind.low * (kind.domain == "real")
    if not is_zero and not kind.low <= size <= kind.high and _is_from_user(relayed):
        _warn_implausible(name, low if size == -low else size, kind)
    return value


def single(name: str, given: Any, kind: Kind, *, whole: bool = False, relayed: int = 0) -> Any:
    """`checked`, for one number, which with `whole` must be an integer."""
    value = checked(name, given, kind, relayed=relayed)
    if type(value) not in PLAIN:
        raise InputError(f"{name} must be a single number.")
    if whole and abs(value - round(value)) > 1e-9:
        raise InputError(f"{name} must be a whole number, not {format_number(value, 6)}.")
    return round(value) if whole else value


def _is_from_user(relayed: int) -> bool:
    """What the toolkit computes may be as small as it likes: only a user's value can be a slip."""
    frame: FrameType | None = sys._getframe()
    while frame and relayed >= 0:
        module = frame.f_globals.get("__name__", "")
        if not module.startswith(_TOOLKIT) or module.startswith("bridgelab.cli"):
            return True
        frame, relayed = frame.f_back, relayed - (module not in _GO_BETWEENS)
    return False


def _warn_implausible(name: str, value: float, kind: Kind) -> None:
    usual = f"{format_number(kind.low, 2)} to {format_quantity(kind.high, kind.unit, 2)}"
    advice = "Check its unit: a plain number is in " + kind.unit
    if not kind.unit:
        advice = "Check its size: it is a pure number, such as 0.05 for 5%"
    warn(
        f"{name}: {format_quantity(value, kind.unit)} was given, but a plausible {kind.name} is "
        f"{usual}. {advice}.",
        RangeWarning,
    )
