"""The formulas that chapter 12 derives."""

from dataclasses import replace
from typing import Annotated

from bridgelab.core import Symbol, Value, equation, kinds
from bridgelab.core.ops import sqrt
from bridgelab.core.sources import MECHANICS

_CORRELATION = replace(kinds.FRACTION.or_zero, low=0)  # modes far apart have almost none


@equation(Symbol("k", "lateral stiffness of a column held at both ends", "N/mm"), MECHANICS)
def guided_stiffness(
    modulus: Annotated[Value, Symbol("E_c", "modulus of the concrete", kinds.MODULUS)],
    inertia: Annotated[
        Value, Symbol("I_{eff}", "effective moment of inertia", kinds.COLUMN_INERTIA)
    ],
    height: Annotated[Value, Symbol("H", "clear height", kinds.LENGTH)],
) -> Value:
    """Sway stiffness of a column whose ends cannot rotate."""
    return 12 * modulus * inertia / height**3


@equation(Symbol("r", "likely peak of the response", domain="nonnegative"), MECHANICS)
def two_mode_peak(
    first: Annotated[Value, Symbol("r_1", "signed peak in the first mode", kinds.NUMBER.signed)],
    second: Annotated[Value, Symbol("r_2", "signed peak in the second mode", kinds.NUMBER.signed)],
    correlation: Annotated[Value, Symbol(r"\rho_{12}", "their correlation", _CORRELATION)],
) -> Value:
    """The complete quadratic combination of two modes."""
    return sqrt(first**2 + second**2 + 2 * correlation * first * second)
