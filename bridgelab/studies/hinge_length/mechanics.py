"""From curvature to displacement through an equivalent hinge, and what P-Δ leaves of it."""

from typing import Annotated

from bridgelab.core import Symbol, Value, equation, kinds
from bridgelab.core.ops import maximum
from bridgelab.core.sources import HINGE_PAPER, MECHANICS
from bridgelab.studies.hinge_length.symbols import (
    HINGE,
    Depth,
    Height,
    HingeLength,
    PeakMoment,
    UltimateCurvature,
    YieldCurvature,
)

__all__ = [
    "compression_zone",
    "equivalent_length",
    "hinge_rotation",
    "p_delta_displacement",
    "tip_displacement",
    "yield_length",
]

_ROTATION = Symbol(r"\theta_p", "plastic rotation", kinds.ROTATION.or_zero)


@equation(HINGE, f"{HINGE_PAPER}, Eq. 3")
def equivalent_length(
    rotation: Annotated[Value, _ROTATION], ultimate: UltimateCurvature, at_yield: YieldCurvature
) -> Value:
    """Equivalent hinge length."""
    return rotation / (ultimate - at_yield)


@equation(_ROTATION, f"{HINGE_PAPER}, Eq. 4")
def hinge_rotation(
    ultimate: UltimateCurvature, at_yield: YieldCurvature, hinge: HingeLength
) -> Value:
    """Plastic rotation of a hinge."""
    return (ultimate - at_yield) * hinge


@equation(Symbol("l_y", "yield length", "mm", "nonnegative"), f"{HINGE_PAPER}, Eq. 10")
def yield_length(
    height: Height,
    yield_moment: Annotated[Value, Symbol("M_y", "moment at first yield", kinds.MOMENT)],
    peak_moment: PeakMoment,
) -> Value:
    """Length over which the section has yielded."""
    return maximum(1 - yield_moment / peak_moment, 0) * height


@equation(Symbol(r"\Delta", "displacement of the tip", "mm"), f"{HINGE_PAPER}, Eq. 14")
def tip_displacement(
    height: Height, at_yield: YieldCurvature, ultimate: UltimateCurvature, hinge: HingeLength
) -> Value:
    """Displacement of a cantilever with a hinge."""
    return at_yield * height**2 / 3 + (ultimate - at_yield) * hinge * (height - 0.5 * hinge)


@equation(
    Symbol("l_c", "damaged length, from the footing", "mm"), "Bae and Bayrak (2008)", recalled=True
)
def compression_zone(
    height: Height,
    depth: Depth,
    yield_moment: Annotated[
        Value, Symbol("M_{cy}", "moment at which the compression bars yield", kinds.MOMENT)
    ],
    peak_moment: PeakMoment,
) -> Value:
    """Zone of yielding compression bars.

    The footing confines the nearest quarter of a depth, so the critical section lies above it.
    """
    return 0.25 * depth + maximum(1 - yield_moment / peak_moment, 0) * (height - 0.25 * depth)


@equation(Symbol(r"\Delta_{80}", "sway at which a fifth of the strength is lost", "mm"), MECHANICS)
def p_delta_displacement(
    at_yield: Annotated[Value, Symbol(r"\Delta_Y", "yield displacement", kinds.DISPLACEMENT)],
    plastic_moment: Annotated[Value, Symbol("M_p", "plastic moment", kinds.MOMENT)],
    load: Annotated[Value, Symbol("P", "axial load", kinds.FORCE)],
) -> Value:
    """Displacement limited by P-Δ."""
    return 0.8 * at_yield + 0.2 * plastic_moment / load
