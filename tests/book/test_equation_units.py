"""Every equation, in the toolkit and in the chapters, takes its arguments in any unit."""

import importlib
import math
import pkgutil
import warnings
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bridgelab import chapters
from bridgelab.core import BridgeLabError, Equation, InputError, RangeWarning
from bridgelab.site.appendices import equations_by_module
from tests.units import PINT, as_pint, as_text, kinds_of

EQUATIONS = {each for found in equations_by_module().values() for each in found}
for found in pkgutil.walk_packages(chapters.__path__, f"{chapters.__name__}."):
    members = vars(importlib.import_module(found.name)).values()
    EQUATIONS |= {each for each in members if isinstance(each, Equation)}
EQUATIONS = sorted(EQUATIONS, key=lambda each: (each.__module__, each.name))


def plausible(kind, share):
    low, high = (kind.low, kind.high) if kind.low else (0.1, 10)
    return low * (high / low) ** share


def outcome(equation, values):
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", RangeWarning)
        try:
            return equation(**values)
        except InputError:
            raise
        except BridgeLabError:  # such as the root of a negative number
            return math.nan


@settings(max_examples=4)
@given(st.randoms(use_true_random=True), st.integers(0, 5))
def test_other_units_give_the_same_answer(random, choice):
    answered = 0
    for equation in EQUATIONS:
        kinds = kinds_of(equation)
        plain = {name: plausible(kind, random.uniform(0.1, 0.9)) for name, kind in kinds.items()}
        expected = outcome(equation, plain)
        answered += not math.isnan(expected)
        for form in (as_text, as_pint):
            other = {name: form(plain[name], kind.unit, choice) for name, kind in kinds.items()}
            same = pytest.approx(expected, rel=1e-8, abs=0, nan_ok=True)
            assert outcome(equation, other) == same, (equation, other)
    assert answered > 0.95 * len(EQUATIONS)


@pytest.mark.parametrize("equation", EQUATIONS, ids=lambda each: each.name)
def test_a_wrong_dimension_is_refused_and_a_slip_of_a_thousand_warns(equation):
    kinds = kinds_of(equation)
    usual = {name: plausible(kind, 0.5) for name, kind in kinds.items()}
    for name, kind in kinds.items():
        assert kind.name != "quantity", f"Give {name} a kind, and not a bare unit."
        for wrong in ("3 kg s", PINT.Quantity(3, "kg*s")):
            with pytest.raises(InputError, match=f"{name} .*wrong dimension"):
                equation(**usual | {name: wrong})
        for slip in (1e3, 1e-3) * bool(kind.unit or kind.low):
            with pytest.warns(RangeWarning, match=f"{name} .*plausible"), suppress(BridgeLabError):
                equation(**usual | {name: usual[name] * slip})
