"""Calling the toolkit with its arguments in other units. pint's own definitions convert them."""

import inspect
import math
import re
import warnings
from collections.abc import Mapping
from dataclasses import fields, is_dataclass
from numbers import Real

import numpy as np
import pint
import pytest

from bridgelab.core import BridgeLabError, Equation, InputError, RangeWarning, Result, Step
from bridgelab.core.kinds import Kind
from bridgelab.site.reference import parameters, public_members, public_modules

PINT = pint.UnitRegistry()
PINT.define("tonf = metric_ton_force")

# For each unit that an argument is declared in: pint's name for it, and others of its kind.
_LENGTHS, _AREAS = ["m", "ft", "cm"], ["cm**2", "ft**2"]
_FORCES, _STRESSES = ["kN", "tonf", "kip"], ["kgf/cm**2", "ksi", "kPa"]
_WEIGHTS, _DENSITIES = ["kN/m**3", "tonf/m**3"], ["tonne/m**3", "kg/cm**3"]
OTHERS = {
    "": ("", ["%"]),
    "mm": ("mm", _LENGTHS),
    "m": ("m", ["mm", "ft"]),
    "km": ("km", ["m", "mile"]),
    "in": ("inch", _LENGTHS),
    "mm²": ("mm**2", _AREAS),
    "in²": ("inch**2", _AREAS),
    "mm⁴": ("mm**4", ["m**4", "inch**4"]),
    "1/mm": ("1/mm", ["1/m", "1/inch"]),
    "N": ("N", _FORCES),
    "lbf": ("lbf", _FORCES),
    "N mm": ("N*mm", ["kN*m", "kip*ft"]),
    "N mm/mm": ("N", ["kN*m/m", "kip"]),
    "N mm/rad": ("N*mm/rad", ["kN*m/rad", "kip*ft/deg"]),
    "N/mm": ("N/mm", ["tonf/m", "kip/inch"]),
    "MPa": ("MPa", _STRESSES),
    "N/mm²": ("MPa", _STRESSES),
    "psi": ("psi", ["MPa", "kgf/cm**2"]),
    "ksi": ("ksi", ["MPa", "kgf/cm**2"]),
    "N/mm³": ("N/mm**3", _WEIGHTS),
    "lb/ft³": ("lbf/ft**3", _WEIGHTS),
    "kg/m³": ("kg/m**3", _DENSITIES),
    "tonne/mm³": ("tonne/mm**3", _DENSITIES),
    "tonne": ("tonne", ["kg", "kip*s**2/inch"]),
    "tonne/mm": ("tonne/mm", ["kg/m"]),
    "tonne mm²": ("tonne*mm**2", ["kg*m**2"]),
    "s": ("s", ["ms"]),
    "1/s": ("1/s", ["1/ms"]),
    "Hz": ("Hz", ["1/ms"]),
    "mm/s": ("mm/s", ["m/s", "ft/s"]),
    "m/s": ("m/s", ["km/hour", "ft/s"]),
    "g": ("standard_gravity", ["m/s**2", "ft/s**2"]),
    "mm/s²": ("mm/s**2", ["m/s**2", "ft/s**2"]),
    "mm²/s³": ("mm**2/s**3", ["m**2/s**3"]),
    "deg": ("deg", ["rad"]),
    "rad": ("rad", ["deg"]),
    "°C": ("delta_degC", ["delta_degF", "K"]),
    "1/°C": ("1/delta_degC", ["1/delta_degF"]),
}


def kinds_of(function):
    if isinstance(function, Equation):
        return {name: symbol._kind for name, symbol in function.symbols.items()}
    return {name: kind for name, kind in function._declared.items() if isinstance(kind, Kind)}


def each_number(value, change):
    """`change` applied to a number or an array, wherever it lies in lists and mappings."""
    if isinstance(value, list | tuple):
        return type(value)(each_number(each, change) for each in value)
    if isinstance(value, Mapping):
        return {key: each_number(each, change) for key, each in value.items()}
    is_number = isinstance(value, Real | np.ndarray) and not isinstance(value, bool)
    return change(value) if is_number and np.isfinite(value).all() else value


def as_pint(value, unit, choice=0):
    own, others = OTHERS[unit]
    return PINT.Quantity(value, own).to(others[choice % len(others)])


def as_text(value, unit, choice=0):
    others = OTHERS[unit][1]
    name = others[choice % len(others)].replace("delta_", "")
    magnitude = as_pint(value, unit, choice).magnitude
    return np.vectorize(lambda number: f"{number:.16e} {name}")(magnitude).tolist()


def numbers_in(result):
    """Every number that a result holds."""
    if isinstance(result, Step):
        return [result.value]
    if isinstance(result, Real | np.ndarray):
        return np.ravel(result).astype(float).tolist()
    if is_dataclass(result):
        result = [getattr(result, each.name) for each in fields(result) if each.name[0] != "_"]
    elif hasattr(result, "rows"):
        result = result.rows
    if isinstance(result, Mapping):
        result = list(result.values())
    return (
        [x for each in result for x in numbers_in(each)] if isinstance(result, list | tuple) else []
    )


def is_caught(call):
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        warnings.simplefilter("error", RangeWarning)
        try:
            call()
        except (RangeWarning, BridgeLabError):
            return True
    return False


def check_every_door(function, *args, read=numbers_in, **kwargs):
    """With ordinary plain arguments: no warning; the same answer from text and from pint; an error
    for a wrong dimension; and a warning or an error for a slip of a thousand either way.

    `read` gives the numbers of the result to compare.
    """
    bound = inspect.signature(function).bind(*args, **kwargs)
    plain = dict(bound.arguments)
    kinds = {name: kind for name, kind in kinds_of(function).items() if numbers_in(plain.get(name))}
    kinds = {name: kind for name, kind in kinds.items() if not is_dataclass(plain[name])}
    assert kinds, "Give at least one declared quantity."

    def call(change, *names):
        for name, value in plain.items():
            unit = kinds[name].unit if name in names else None
            changed = value if unit is None else each_number(value, lambda x, u=unit: change(x, u))
            bound.arguments[name] = changed
        return function(*bound.args, **bound.kwargs)

    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        warnings.filterwarnings("error", ".*plausible", RangeWarning)
        expected = read(call(None))
        assert len(expected), "The result holds no numbers to compare: pass `read`."
        scale = max((abs(x) for x in expected if math.isfinite(x)), default=0)
        same = pytest.approx(expected, rel=1e-7, abs=1e-18 * scale, nan_ok=True)
        assert read(call(as_text, *kinds)) == same
        assert read(call(lambda value, unit: as_pint(value, unit, 1), *kinds)) == same
    for name, kind in kinds.items():
        with pytest.raises(InputError, match="wrong dimension"):
            call(lambda value, _: PINT.Quantity(value, "kg*s"), name)
        if any(numbers_in(plain[name])):
            for slip in [1e3] * math.isfinite(kind.high) + [1e-3] * bool(kind.low):
                slipped = is_caught(lambda k=slip, n=name: call(lambda value, _: value * k, n))
                assert slipped, f"{name} times {slip:g} passes for a {kind.name}"


def takers_of_numbers(package):
    """The names of a package's public callables with a number among their arguments.

    Equations and results are left out. A method is named with its class.
    """
    found = set()
    for module in public_modules():
        members = dict(public_members(module)) if module.__name__.startswith(package) else {}
        classes = [each for each in members.values() if inspect.isclass(each)]
        calls = [vars(each).get("__call__") for each in classes]
        for member in [*members.values(), *calls]:
            is_result = member in classes and issubclass(member, Result)
            if parameters(member) and not isinstance(member, Equation) and not is_result:
                hints = [each.annotation for each in inspect.signature(member).parameters.values()]
                if re.search(r"\b(float|int|Any)\b", str(hints)):
                    found.add(member.__qualname__)
    return found
