"""The Iranian code's design forces: dead load and earthquake, and two moments at once."""

from functools import cache
from typing import Annotated

from bridgelab.codes import iran
from bridgelab.core import Symbol, Value, equation, kinds
from bridgelab.core.ops import sqrt
from bridgelab.core.sources import IRAN, MECHANICS

_Coefficient = Annotated[Value, Symbol("C", "seismic coefficient", kinds.FRACTION)]
_Factor = Annotated[Value, Symbol(r"\gamma_{EQ}", "load factor on the earthquake", kinds.FACTOR)]


@cache
def earthquake_factor() -> float:
    """The factor on the earthquake in group 5 of Table 2-7, where the dead load's is 1."""
    return iran.combine({"EQ": 1.0}, "limit-state")["5"].maximum


@equation(Symbol("M_u", "design moment", "N mm", "nonnegative"), f"{IRAN}, Table 2-7")
def design_moment(
    dead: Annotated[Value, Symbol("M_{dl}", "dead-load moment", kinds.MOMENT.or_zero)],
    factor: _Factor,
    coefficient: _Coefficient,
    unit: Annotated[Value, Symbol("M_1", "moment for C = 1", kinds.MOMENT.or_zero)],
) -> Value:
    """Moment under dead load and earthquake."""
    return dead + factor * coefficient * unit


@equation(Symbol("V_u", "design shear", "N", "nonnegative"), f"{IRAN}, Table 2-7")
def design_force(
    dead: Annotated[Value, Symbol("V_{dl}", "dead-load shear", kinds.FORCE.or_zero)],
    factor: _Factor,
    coefficient: _Coefficient,
    unit: Annotated[Value, Symbol("V_1", "shear for C = 1", kinds.TOTAL_FORCE.or_zero)],
) -> Value:
    """Shear under dead load and earthquake."""
    return dead + factor * coefficient * unit


@equation(Symbol("M_u", "design moment in the main direction", "N mm", "nonnegative"), MECHANICS)
def round_biaxial_moment(
    main: Annotated[Value, Symbol("M_{u1}", "moment in that direction", kinds.MOMENT.or_zero)],
    other: Annotated[Value, Symbol("M_{u2}", "moment in the other", kinds.MOMENT.or_zero)],
) -> Value:
    """Resultant moment on a round column."""
    return sqrt(main**2 + other**2)


@equation(Symbol("M_u", "design moment in the main direction", "N mm", "nonnegative"), MECHANICS)
def linear_biaxial_moment(
    main: Annotated[Value, Symbol("M_{u1}", "moment in that direction", kinds.MOMENT.or_zero)],
    other: Annotated[Value, Symbol("M_{u2}", "moment in the other", kinds.MOMENT.or_zero)],
    ratio: Annotated[
        Value, Symbol("r", "design strength in that direction over the other", kinds.FACTOR)
    ],
) -> Value:
    """Equivalent moment about one axis, by straight-line interaction."""
    return main + ratio * other
