"""The definitions that chapter 3 works with."""

from typing import Annotated

from bridgelab.core import Symbol, Value, equation, kinds
from bridgelab.core.ops import pi
from bridgelab.core.sources import CHOPRA, MECHANICS

_DUCTILITY = Symbol(r"\mu", "ductility demand", kinds.FACTOR)
_REDUCTION = Symbol(r"R_\mu", "strength reduction factor", kinds.FACTOR)
_PEAK = Symbol(r"\Delta_D", "peak displacement", kinds.DISPLACEMENT)
_STRENGTH = Symbol("C_y", "yield strength over weight", kinds.FRACTION)


@equation(_DUCTILITY, MECHANICS)
def ductility_demand(
    peak: Annotated[Value, _PEAK],
    at_yield: Annotated[Value, Symbol(r"\Delta_Y", "yield displacement", kinds.DISPLACEMENT)],
) -> Value:
    """Ductility demand."""
    return peak / at_yield


@equation(_REDUCTION, MECHANICS)
def strength_reduction(
    acceleration: Annotated[
        Value, Symbol("S_a", "elastic pseudo-acceleration", kinds.ACCELERATION)
    ],
    strength: Annotated[Value, _STRENGTH],
) -> Value:
    """Strength reduction factor."""
    return acceleration / strength


@equation(_STRENGTH, MECHANICS)
def required_strength(
    acceleration: Annotated[
        Value, Symbol("S_a", "elastic pseudo-acceleration", kinds.ACCELERATION)
    ],
    reduction: Annotated[Value, _REDUCTION],
) -> Value:
    """Required yield strength."""
    return acceleration / reduction


@equation(_PEAK, MECHANICS)
def inelastic_displacement(
    ductility: Annotated[Value, _DUCTILITY],
    reduction: Annotated[Value, _REDUCTION],
    elastic: Annotated[Value, Symbol("S_d", "elastic peak displacement", kinds.DISPLACEMENT)],
) -> Value:
    """Peak displacement of a yielding oscillator."""
    return ductility / reduction * elastic


@equation(Symbol(r"\theta", "stability coefficient"), MECHANICS)
def stability_coefficient(
    load: Annotated[Value, Symbol("P", "axial load", kinds.FORCE)],
    stiffness: Annotated[Value, Symbol("k", "lateral stiffness", kinds.STIFFNESS)],
    length: Annotated[Value, Symbol("L", "cantilever length", kinds.LENGTH)],
) -> Value:
    """Stability coefficient."""
    return load / (stiffness * length)


@equation(Symbol(r"\Delta t_{cr}", "longest stable time step", "s"), CHOPRA)
def stable_step(period: Annotated[Value, Symbol("T", "natural period", kinds.PERIOD)]) -> Value:
    """Stability limit of central differences."""
    return period / pi
