"""The one unit engine, for Python, files, the command line, labs and exercises.

Text is matched against patterns and never evaluated. Only the units of the trade are known, so
that a slip is not read as some other unit. A pint quantity is recognised without importing pint.
"""

import math
import re
from functools import cache
from typing import Any, NamedTuple

from bridgelab.core.errors import InputError, unknown_name
from bridgelab.core.numerals import split_number
from bridgelab.core.text import quoted


class Dimension(NamedTuple):
    force: int = 0
    length: int = 0
    time: int = 0
    temperature: int = 0
    angle: int = 0

    @property
    def without_angle(self) -> tuple[int, ...]:
        return self[:-1]


_INCH, _FOOT, _POUND, _KGF = 25.4, 12 * 25.4, 4.4482216152605, 9.80665
_KIP, _PSI = 1000 * _POUND, _POUND / _INCH**2

# Each unit's names, the usual one first, and its size in N, mm, s, tonne, °C and rad.
_DEFINED: dict[Dimension, dict[str, float]] = {
    Dimension(): {"% percent درصد": 0.01},
    Dimension(angle=1): {
        "rad radian radians رادیان": 1.0,
        "mrad": 1e-3,
        "deg ° degree degrees درجه": math.pi / 180,
    },
    Dimension(length=1): {
        "mm millimetre millimetres millimeter millimeters میلیمتر": 1.0,
        "cm centimetre centimetres centimeter centimeters سانتیمتر": 10.0,
        "m metre metres meter meters متر": 1000.0,
        "km kilometre kilometres kilometer kilometers کیلومتر": 1e6,
        'inch in inches " اینچ': _INCH,
        "ft foot feet ' فوت": _FOOT,
        "mile mi miles": 5280 * _FOOT,
    },
    Dimension(force=1): {
        "N newton newtons نیوتن": 1.0,
        "daN": 10.0,
        "kN kilonewton kilonewtons کیلونیوتن": 1e3,
        "MN meganewton meganewtons مگانیوتن": 1e6,
        "GN": 1e9,
        "kgf kilogram_force کیلوگرمنیرو": _KGF,
        "tonf tf tonnef metric_ton_force تننیرو": 1000 * _KGF,
        "lbf lb lbs pound_force": _POUND,
        "kip kips": _KIP,
    },
    Dimension(force=1, length=1): {"Nmm": 1.0, "Nm": 1e3, "kNmm": 1e3, "kNm": 1e6, "MNm": 1e9},
    Dimension(force=1, length=-1): {"klf": _KIP / _FOOT},
    Dimension(force=1, length=-2): {
        "Pa pascal پاسکال": 1e-6,
        "kPa kilopascal کیلوپاسکال": 1e-3,
        "MPa megapascal megapascals مگاپاسکال": 1.0,
        "GPa gigapascal گیگاپاسکال": 1e3,
        "psi": _PSI,
        "ksi": 1000 * _PSI,
        "psf": _POUND / _FOOT**2,
        "ksf": _KIP / _FOOT**2,
    },
    Dimension(force=1, length=-3): {
        "pcf": _POUND / _FOOT**3,
        "kcf": _KIP / _FOOT**3,
        "pci": _PSI / _INCH,
    },
    Dimension(force=1, length=-1, time=2): {
        "tonne t tonnes": 1.0,
        "kg kilogram kilograms کیلوگرم": 1e-3,
        "gram": 1e-6,
    },
    Dimension(time=1): {
        "s sec secs second seconds ثانیه": 1.0,
        "ms msec msecs millisec millisecond milliseconds میلیثانیه": 1e-3,
        "µs μs us usec usecs µsec μsec microsec microsecond microseconds": 1e-6,
        "min minute minutes دقیقه": 60.0,
        "h hour ساعت": 3600.0,
    },
    Dimension(time=-1): {"Hz hertz cps sps هرتز": 1.0, "kHz": 1e3},
    Dimension(length=1, time=-2): {"g": 9806.65, "mg": 9.80665, "gal gals گال": 10.0},
    Dimension(temperature=1): {"°C degC K kelvin": 1.0, "°F degF": 5 / 9},  # differences
}
_UNITS = {
    name.lower(): (size, dimension)
    for dimension, sizes in _DEFINED.items()
    for names, size in sizes.items()
    for name in names.split()
}
_AMBIGUOUS = {
    **dict.fromkeys(["ton", "tons", "تن"], "tonf (1000 kgf), tonne (a mass) or kip"),
    "k": "kip or kN, or °C for a temperature",
    "mN": "MN",
}
_SPELLING = str.maketrans("⁻¹²³⁴يك′″⋅×", "-1234یک'\"**", "\u200c")
_PHRASES = [
    (r"\*\*", "^"),
    (r"\s*\^\s*", "^"),
    (r"\s(?:per|بر)\s", "/"),
    (r"(?<=میلی) |(?<=کیلو) |(?<=سانتی) |(?<=مگا) | (?=نیرو)", ""),
    (r"مجذور (\w+)|(\w+?) ?مربع", r"\1\g<2>2"),
    (r" ?مکعب", "3"),
    ("نیوتون", "نیوتن"),
    ("درجه ?(سانتیگراد|سلسیوس)", "°C"),
]
_CYCLES = re.compile("|".join(" ".join(_DEFINED[Dimension(time=-1)]).split()), re.I)
_INCH_FRACTION = re.compile("[۱۳۵۷]/[۲۴۸](?!\\d)|\\d/۱۶")
_FACTOR = re.compile(r"([^\d^+-]+)\^?(-?[1-9])?")


@cache
def parse_unit(unit: str) -> tuple[float, Dimension]:
    """The size and dimension of a unit such as `kN m`, `kgf/cm2` or `1/m`."""
    text = unit.translate(_SPELLING)
    for phrase, plainly in _PHRASES:
        text = re.sub(phrase, plainly, text)
    if part := re.fullmatch(r"g ?/ ?(10+)|(% ?g)", text):  # as records are given
        return size_of("g") / int(part[1] or 100), parse_unit("g")[1]
    # In `1/(kN m)^2` and `kN/(m/s)` the brackets matter, and they are not read.
    if re.search(r"\)\^?-?\d|/\s*\([^()]*/", text):
        raise InputError(f"Write the unit {quoted(unit)} without brackets.")
    size, powers = 1.0, list(Dimension())
    for place, group in enumerate(text.split("/")):
        for word in re.split(r"[\s*·.()]|-(?=[^\W\d])", group):
            if word not in ("", "1"):
                factor, dimension, power = _factor(word)
                power *= -1 if place else 1
                size *= factor**power
                powers = [old + power * new for old, new in zip(powers, dimension, strict=True)]
    return size, Dimension(*powers)


def _factor(word: str) -> tuple[float, Dimension, int]:
    match = _FACTOR.fullmatch(word)
    name = match[1] if match else word
    if choices := _AMBIGUOUS.get(name if len(name) < 3 else name.lower()):
        raise InputError(f"The unit {name!r} is ambiguous. Write {choices}.")
    if word[0].isdigit() or word[0] in "+-":
        raise InputError("Write one decimal number and one unit, such as 4.5 ft.")
    if not match or name.lower() not in _UNITS:
        usual = (names.split()[0] for sizes in _DEFINED.values() for names in sizes)
        raise unknown_name("unit", word, usual)
    return *_UNITS[name.lower()], int(match[2] or 1)


def size_of(unit: str) -> float:
    """One `unit`, in N, mm, s and tonne."""
    return parse_unit(unit)[0]


@cache
def toolkit_unit(unit: str) -> str:
    """The unit in which the toolkit holds what `unit` measures."""
    dimension = parse_unit(unit)[1]
    for name in (*{unit} & {"g", "deg"}, "", "MPa", "tonne"):
        if parse_unit(name)[1] == dimension:
            return name
    powers = list(zip(("N", "mm", "s", "°C", "rad"), dimension, strict=True))
    above, below = (
        [name + " ²³⁴⁵⁶⁷⁸⁹"[abs(power) - 1].strip() for name, power in powers if sign * power > 0]
        for sign in (1, -1)
    )
    return "/".join([" ".join(above) or "1", *below])


def convert(value: float, unit: str, to: str) -> float:
    """`value` in `unit`, expressed in the unit `to`."""
    if type(value) is not float:
        if isinstance(value, str):
            value = read_quantity(value, unit, bare=True)
        elif is_pint(value):
            value = from_pint(value, unit)
    if unit == to:
        return value * 1.0
    (size, dimension), (new_size, new_dimension) = parse_unit(unit), parse_unit(to)
    if dimension.without_angle != new_dimension.without_angle:
        raise InputError(
            f"{unit or 'A pure number'} cannot be converted to {to or 'a pure number'}."
        )
    if dimension != new_dimension and _CYCLES.search(f"{unit} {to}"):
        size *= math.tau ** (new_dimension.angle - dimension.angle)
    return value * size / new_size


def _ratio(shown: str, name: str, size: float, dimension: Dimension, unit: str) -> float:
    """How many of `unit` make one of the unit `name`, if the two measure the same thing."""
    wanted_size, wanted = parse_unit(unit)
    # A radian may be written or left out, but not where that confuses it with a degree or a cycle.
    names = f"{name} {unit}".lower()
    loose = not wanted.force and not re.search("deg|°|درجه", names) and not _CYCLES.search(names)
    if dimension == wanted or (loose and dimension.without_angle == wanted.without_angle):
        return size / wanted_size
    hint = ""
    if "gram" in names and wanted == parse_unit("g")[1]:
        hint = " In pint g is a gram: write standard_gravity."
    elif (
        dimension.force
        and dimension._replace(length=dimension.length + 1, time=dimension.time - 2) == wanted
    ):
        hint = " For a weight write kgf or tonf: kg and t are masses."
    expected = f"a unit like {unit}" if unit else "a pure number, without a unit"
    raise InputError(f"{quoted(shown)} has the wrong dimension: expected {expected}.{hint}")


def read_quantity(typed: str, unit: str, *, bare: bool = False, to: str | None = None) -> float:
    """Text such as "350 kgf/cm2", which measures what `unit` does, as a number of that or of `to`.

    With `bare`, a number alone is taken to be in `unit`.
    """
    value, name = split_number(typed)
    if name:
        if _INCH_FRACTION.search(typed) and size_of(name) == _INCH:
            raise InputError(f"{quoted(typed)} could be a fraction or a decimal. Use a point.")
        value *= _ratio(typed, name, *parse_unit(name), unit)
    elif unit and value and not bare:
        raise InputError(
            f'The unit is missing. Write the number with its unit, in quotes: "{value:g} {unit}"'
            f" if {unit} is meant."
        )
    # Fourteen digits, so that 1.1 m is 1100 mm and not a hair more.
    return float(f"{convert(value, unit, to or unit):.14g}") if name or to else value


def is_pint(given: object) -> bool:
    return hasattr(given, "magnitude") and hasattr(given, "to_root_units")


def from_pint(given: Any, unit: str) -> Any:
    """A pint quantity of any registry, as a number or an array of `unit`."""
    size, powers = 1.0, list(Dimension())
    for name, power in given.unit_items():
        # One less none is a difference, for units such as degC that do not start from zero.
        root = (type(given)(1.0, name) - type(given)(0.0, name)).to_root_units()
        size *= root.magnitude**power
        for base, times in root.unit_items():
            factor, dimension = parse_unit(base)
            size *= factor ** (power * times)
            powers = [old + power * times * new for old, new in zip(powers, dimension, strict=True)]
    name = str(given.units)
    ratio = _ratio(f"A quantity in {name}", name, size, Dimension(*powers), unit)
    return given.magnitude * float(f"{ratio:.15g}")
