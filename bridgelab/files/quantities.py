"""Numbers with units, as pydantic types that give floats in N, mm, MPa, s and tonne.

Text is matched against patterns and never evaluated: pint is handed only names that it defines.
"""

import math
import re
from functools import cache
from typing import Annotated, Any, Literal

import pint
from pydantic import BeforeValidator

from bridgelab.core import InputError, units
from bridgelab.core.errors import unknown_name
from bridgelab.core.tables.decoding import quoted
from bridgelab.core.text import western_digits

Sign = Literal["positive", "nonnegative", "any"]

_BASES = ("mm = [length]", "N = [force]", "s = [time]", "rad = [angle]", "degC = [temperature]")
_DEFINED = {
    "cm": "10 mm",
    "m": "1000 mm",
    "km": "1000 m",
    "inch": f"{units.inch} mm",
    "ft": "12 inch",
    "mile": "5280 ft",
    "kN": "1000 N",
    "MN": "1000 kN",
    "kgf": f"{units.kgf} N",
    "tonf": "1000 kgf",
    "lbf": f"{units.lbf} N",
    "kip": "1000 lbf",
    "kNm": "kN * m",
    "Pa": "N / m ** 2",
    "kPa": "kN / m ** 2",
    "MPa": "N / mm ** 2",
    "GPa": "1000 MPa",
    "psi": "lbf / inch ** 2",
    "ksi": "1000 psi",
    "psf": "lbf / ft ** 2",
    "ksf": "1000 psf",
    "pcf": "lbf / ft ** 3",
    "kcf": "1000 pcf",
    "klf": "kip / ft",
    "tonne": "N * s ** 2 / mm",
    "kg": "0.001 tonne",
    "h": "3600 s",
    "g": f"{units.g} mm / s ** 2",
    "deg": f"{math.pi / 180} rad",
    "degF": f"{5 / 9} degC",  # temperatures are differences
}
_ALIASES = {
    "mm": "millimetre millimetres millimeter millimeters میلیمتر",
    "cm": "centimetre centimetres centimeter centimeters سانتیمتر",
    "m": "metre metres meter meters متر",
    "km": "کیلومتر",
    "inch": 'in inches "',
    "ft": "foot feet '",
    "mile": "mi miles",
    "N": "newton newtons نیوتن",
    "kN": "kilonewton kilonewtons کیلونیوتن",
    "tonf": "tf tonnef metric_ton_force",
    "kgf": "kilogram_force",
    "lbf": "lb lbs pound_force",
    "kip": "kips",
    "MPa": "megapascal megapascals مگاپاسکال",
    "tonne": "t tonnes",
    "s": "sec second seconds ثانیه",
    "deg": "° degree degrees درجه",
    "degC": "°C K",
    "degF": "°F",
}
_NAMES = {name.lower(): name for name in ("mm", "N", "s", "rad", "degC", *_DEFINED)} | {
    alias.lower(): name for name, aliases in _ALIASES.items() for alias in aliases.split()
}
_AMBIGUOUS = {
    **dict.fromkeys(["ton", "tons", "تن"], "tonf (1000 kgf), tonne (a mass) or kip"),
    "k": "kip or kN, or °C for a temperature",
    "mN": "MN",
}
_KEPT = ("deg", "g")  # the toolkit takes these as they are
_LONGEST = 100
_SUPERSCRIPTS = str.maketrans("⁻¹²³⁴يك′″", "-1234یک'\"", "\u200c")
_DIGITS = r"[-+]?(?:[0-9]{1,3}(?: [0-9]{3})+(?![0-9])|[0-9.,٬/])(?:[0-9.,٬]|/(?=[0-9]))*"
_QUANTITY = re.compile(rf"({_DIGITS})([eE][-+]?[0-9]+)?\s*(.*)")
_FACTOR = re.compile(r"([^\d^+-]+)\^?(-?[1-4])?")


@cache
def _registry() -> Any:
    """Only the units of the trade: pint's full list would read a slip as some other unit."""
    registry: Any = pint.UnitRegistry(None)
    for line in (*_BASES, *(f"{name} = {size}" for name, size in _DEFINED.items())):
        registry.define(line)
    return registry


@cache
def _unit(text: str) -> Any:
    """One of `text`, in the base units."""
    product = _registry().Quantity(1.0)
    groups = text.translate(_SUPERSCRIPTS).replace("**", "^").split("/")
    for place, group in enumerate(groups):
        for word in re.split(r"[\s*·.()]|-(?=[A-Za-z])", group):
            if word in ("", "1"):
                continue
            match = _FACTOR.fullmatch(word)
            name = match[1] if match else word
            if choices := _AMBIGUOUS.get(name if len(name) < 3 else name.lower()):
                raise InputError(f"The unit {name!r} is ambiguous. Write {choices}.")
            if word[0].isdigit():
                raise InputError("Write one decimal number and one unit, such as 4.5 ft.")
            if not match or name.lower() not in _NAMES:
                raise unknown_name("unit", word, dict.fromkeys(_NAMES.values()))
            power = int(match[2] or 1) * (-1 if place else 1)
            product = product * _registry().Quantity(1.0, _NAMES[name.lower()]) ** power
    return product.to_root_units()


def _decimal(digits: str, persian: bool) -> str:
    """The digits with a point as their only mark, unless the marks could mean two things."""
    digits = digits.replace(" ", "").replace("٬", "")
    if re.fullmatch(r"[-+]?[1-9]\d{0,2},\d{3}", digits):
        raise InputError(
            f"{digits} is ambiguous. Write {digits.replace(',', '')} or {digits.replace(',', '.')}."
        )
    if re.fullmatch(r"[-+]?\d{1,3}(,\d{3})+(\.\d*)?", digits) and digits.lstrip("+-")[0] != "0":
        return digits.replace(",", "")
    if re.fullmatch(r"[-+]?\d{1,3}(\.\d{3})+,\d+", digits):
        digits = digits.replace(".", "")
    if "/" in digits and not persian:
        raise InputError(f"{digits} could be a fraction or a decimal. Write it with a point.")
    return digits.replace(",", ".").replace("/", ".")


def _split(given: object) -> tuple[float, str]:
    """The number and the unit's text."""
    if isinstance(given, bool) or not isinstance(given, int | float | str):
        raise InputError(f"Expected a number, not {quoted(str(given))}.")
    typed = str(given)
    match = len(typed) <= _LONGEST and _QUANTITY.fullmatch(western_digits(typed).strip())
    if not match:
        raise InputError(f"{quoted(typed)} does not start with a finite number.")
    persian = bool(re.search("[۰-۹٠-٩]", typed))
    digits = _decimal(match[1], persian)
    try:
        value = float(digits + (match[2] or ""))
    except ValueError:
        raise InputError(f"{quoted(typed)} is not a number.") from None
    if not abs(value) < 1e30:
        raise InputError(f"{quoted(typed)} is too large.")
    return value, match[3]


def _signed(value: float, given: object, sign: Sign) -> float:
    if sign != "any" and (value < 0 or (value == 0 and sign == "positive")):
        wanted = "positive" if sign == "positive" else "zero or more"
        raise InputError(f"It must be {wanted}, not {quoted(str(given))}.")
    return value


def parse_quantity(given: object, example: str, sign: Sign = "positive") -> float:
    """Text such as "350 kgf/cm2" in the toolkit's units. It must measure what `example` does."""
    value, name = _split(given)
    if not name:
        if value == 0:
            return _signed(0.0, given, sign)
        raise InputError(
            f'The unit is missing. Write the number with its unit, in quotes: "{value:g} {example}"'
            f" if {example} is meant."
        )
    unit, wanted = _unit(name), _unit(example)
    if unit.dimensionality != wanted.dimensionality:
        weight = (unit * _unit("g")).dimensionality == wanted.dimensionality
        hint = " For a weight write kgf or tonf: kg and t are masses." if weight else ""
        raise InputError(
            f"{quoted(str(given))} has the wrong dimension: expected a unit like {example}.{hint}"
        )
    size = unit.magnitude / (wanted.magnitude if example in _KEPT else 1)
    return _signed(float(f"{value * size:.14g}"), given, sign)


def parse_number(given: object, sign: Sign = "any") -> float:
    """A pure number, which may be a percentage."""
    value, name = _split(given)
    if name not in ("", "%"):
        raise InputError(f"{quoted(str(given))} must be a pure number, without a unit.")
    return _signed(value / 100 if name else value, given, sign)


def _count(given: object) -> int:
    value = parse_number(given, "positive")
    if not value.is_integer():
        raise InputError(f"It must be a whole number, not {quoted(str(given))}.")
    return int(value)


def quantity(example: str, sign: Sign = "positive") -> BeforeValidator:
    """The validator for `Annotated[float, ...]` of a quantity measured like `example`."""
    return BeforeValidator(lambda given: parse_quantity(given, example, sign))


Length = Annotated[float, quantity("mm")]
Distance = Annotated[float, quantity("mm", "nonnegative")]
Force = Annotated[float, quantity("kN")]
SignedForce = Annotated[float, quantity("kN", "any")]
Stress = Annotated[float, quantity("MPa")]
Angle = Annotated[float, quantity("deg", "any")]
Number = Annotated[float, BeforeValidator(lambda given: parse_number(given))]
Count = Annotated[int, BeforeValidator(_count)]
