"""Values and ranges in a bridge's own units, written out in full."""

import math

import numpy as np

from bridgelab.core.quantities import size_of
from bridgelab.core.units import ft
from bridgelab.design.assessment import unit_in

_LARGER = {"N": "kN", "N mm": "kN m", "N/mm": "kN/mm"}
_LOADS = ("weight", "live_load")  # these share their unit with stiffnesses


def number(value: float) -> str:
    """Four significant figures, and never an exponent."""
    text = np.format_float_positional(value + 0.0, 4, fractional=False, trim="-")
    whole, point, rest = text.partition(".")
    return (f"{int(whole):,}" if abs(value) >= 1000 else whole) + point + rest


def _unit(key: str, unit: str, size: float, system: str) -> tuple[str, float]:
    """The unit that suits a value of this size, and what it is in N and mm."""
    if unit == "mm" and size >= 1e7:
        return ("miles", 5280 * ft) if system == "US" else ("km", 1e6)
    if unit in ("", "deg", "g", "s"):
        return unit, 1.0
    length = unit_in(system, "m")
    name = {
        "mm": length if size >= 1000 else unit_in(system, "mm"),
        "mm2": f"{length}²" if size >= 5e5 else unit_in(system, "mm²"),
        "mm4": f"{length}⁴",
        "N mm/rad": f"{unit_in(system, 'kN m')}/rad",
        "N/mm3": f"{unit_in(system, 'kN')}/{length}³",
    }.get(unit) or unit_in(
        system, "kN/m" if unit == "N/mm" and key.endswith(_LOADS) else _LARGER.get(unit, unit)
    )
    return name, size_of(name)


def amount(key: str, value: float, unit: str, system: str) -> str:
    """A key's value, given in N and mm."""
    name, size = _unit(key, unit, abs(value), system)
    return f"{number(value / size)} {name}".strip()


def between(key: str, low: float, high: float, unit: str, system: str) -> str:
    """A range, of which one end may be zero or infinite."""
    if math.isinf(high):
        return f"at least {amount(key, low, unit, system)}"
    if low == 0:
        return f"at most {amount(key, high, unit, system)}"
    name, size = _unit(key, unit, high, system)
    return f"{number(low / size)} to {number(high / size)} {name}".strip()
