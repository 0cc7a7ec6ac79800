"""The lateral stiffness and the period of a pier."""

from typing import Annotated

from bridgelab.core import Symbol, Value, equation, kinds
from bridgelab.core.ops import pi, sqrt
from bridgelab.core.sources import IRAN, MECHANICS
from bridgelab.core.units import g

_STIFFNESS = Symbol("K", "lateral stiffness", kinds.STIFFNESS)
_PERIOD_WEIGHT = Symbol("W", "vibrating weight", kinds.TOTAL_FORCE)

_Modulus = Annotated[Value, Symbol("E", "elastic modulus", kinds.MODULUS)]
_Inertia = Annotated[
    Value, Symbol("I_c", "second moment of area of one column", kinds.COLUMN_INERTIA)
]
_Height = Annotated[Value, Symbol("h", "height of the pier", kinds.LENGTH)]
_Columns = Annotated[Value, Symbol("n", "number of columns", kinds.COUNT)]


@equation(Symbol("I_c", "second moment of area", "mm⁴"), MECHANICS)
def circle_inertia(diameter: Annotated[Value, Symbol("D", "diameter", kinds.SIZE)]) -> Value:
    """Second moment of area of a circular column."""
    return pi * diameter**4 / 64


@equation(_STIFFNESS, f"{IRAN}, Fig. 2-19")
def cantilever_stiffness(
    modulus: _Modulus, inertia: _Inertia, height: _Height, columns: _Columns = 1
) -> Value:
    """Stiffness of columns whose tops are free to rotate."""
    return columns * (3 * modulus * inertia / height**3)


@equation(_STIFFNESS, f"{IRAN}, Fig. 2-19")
def frame_stiffness(
    modulus: _Modulus, inertia: _Inertia, height: _Height, columns: _Columns
) -> Value:
    """Stiffness of columns under a rigid cap beam."""
    return columns * (12 * modulus * inertia / height**3)


@equation(_STIFFNESS, MECHANICS)
def portal_stiffness(
    modulus: _Modulus,
    inertia: _Inertia,
    height: _Height,
    ratio: Annotated[
        Value, Symbol(r"\rho", "relative stiffness of the cap beam", kinds.FACTOR.or_zero)
    ],
) -> Value:
    """Stiffness of two columns under a flexible cap beam.

    `ratio` is the beam's second moment of area over its span, divided by the same for one column.
    """
    return 24 * modulus * inertia / height**3 * ((6 * ratio + 1) / (6 * ratio + 4))


@equation(_STIFFNESS, MECHANICS)
def series_stiffness(
    pier: Annotated[Value, Symbol("K_p", "stiffness of the pier alone", kinds.STIFFNESS)],
    bearings: Annotated[
        Value, Symbol("K_b", "stiffness of all its bearings", kinds.BEARING_STIFFNESS)
    ],
) -> Value:
    """Stiffness of a pier with its bearings."""
    return pier * bearings / (pier + bearings)


@equation(_PERIOD_WEIGHT, f"{IRAN}, Example 2-2")
def vibrating_weight(
    deck: Annotated[Value, Symbol("W_D", "seismic weight of the deck", kinds.TOTAL_FORCE)],
    cap: Annotated[Value, Symbol("W_b", "weight of the cap beam", kinds.FORCE.or_zero)],
    column: Annotated[Value, Symbol("W_c", "weight of the columns", kinds.FORCE.or_zero)],
) -> Value:
    """Weight that sets the period."""
    return deck + cap + 0.25 * column


@equation(Symbol("T", "fundamental period", "s"), f"{IRAN}, Eq. 2-11")
def fundamental_period(
    weight: Annotated[Value, _PERIOD_WEIGHT],
    stiffness: Annotated[Value, _STIFFNESS],
    gravity: Annotated[Value, Symbol("g", "acceleration of gravity", kinds.GRAVITY)] = g,
) -> Value:
    """Fundamental period."""
    return 2 * pi * sqrt(weight / (stiffness * gravity))
