"""Effective widths (7.2.1.1 and 7.3.1.1) and vertical acceleration (2.1.3 and 7.2.2)."""

from typing import Annotated

from bridgelab.core import Check, Symbol, Value, equation, kinds, takes
from bridgelab.core.ops import minimum
from bridgelab.core.sources import MECHANICS, SDC

__all__ = [
    "box_effective_width",
    "cap_effective_width",
    "check_vertical_flexure",
    "check_vertical_shear",
    "needs_vertical_analysis",
    "open_soffit_effective_width",
    "shear_friction",
    "side_steel_length",
    "spread_width",
    "vertical_moment",
    "vertical_shear",
]

_WIDTH = Symbol("B_{eff}", "effective width of the superstructure", kinds.SIZE)
_Column = Annotated[Value, Symbol("D_c", "column's dimension", kinds.SIZE)]
_Depth = Annotated[Value, Symbol("D_s", "depth of the superstructure", kinds.SIZE)]


@equation(_WIDTH, f"{SDC}, Eq. 7.4")
def box_effective_width(column: _Column, depth: _Depth) -> Value:
    """Width of a box girder or slab that resists a column's moment."""
    return column + 2 * depth


@equation(_WIDTH, f"{SDC}, Eq. 7.4")
def open_soffit_effective_width(column: _Column, depth: _Depth) -> Value:
    """Width of a deck on T-beams or I-girders that resists a column's moment."""
    return column + depth


@equation(Symbol("B_x", "effective width in the span", "mm"), f"{SDC}, 7.2.1.1")
def spread_width(
    width: Annotated[Value, _WIDTH],
    distance: Annotated[Value, Symbol("x", "distance from the cap's face", kinds.SIZE.or_zero)],
    deck_width: Annotated[Value, Symbol("B", "width of deck that the column serves", kinds.LENGTH)],
) -> Value:
    """Effective width as it spreads at 45° from the bent cap."""
    return minimum(width + 2 * distance, deck_width)


@equation(Symbol("B_{eff}^{cap}", "effective width of the cap", "mm"), f"{SDC}, Eq. 7.7")
def cap_effective_width(
    cap_width: Annotated[Value, Symbol("B_{cap}", "width of the cap", kinds.SIZE)],
    slab: Annotated[Value, Symbol("t", "thickness of the top or bottom slab", kinds.SPACING)],
) -> Value:
    """Flange width of an integral bent cap."""
    return cap_width + 12 * slab


@takes(peak_rock_acceleration=kinds.ACCELERATION.or_zero)
def needs_vertical_analysis(peak_rock_acceleration: float) -> bool:
    """Whether 2.1.3 calls for the vertical checks: from a peak rock acceleration of 0.6 g."""
    return peak_rock_acceleration >= 0.6


@equation(Symbol("M_v", "moment to resist, in either sense", "N mm"), f"{SDC}, 7.2.2")
def vertical_moment(
    dead_moment: Annotated[Value, Symbol("M_{dl}", "dead-load moment", kinds.MOMENT.signed)],
) -> Value:
    """Moment from a quarter of the dead load, acting up or down."""
    return 0.25 * abs(dead_moment)


@equation(Symbol("V_v", "shear to carry by friction", "N"), f"{SDC}, 7.2.2")
def vertical_shear(
    dead_shear: Annotated[
        Value, Symbol("V_{dl}", "dead-load shear at the bent", kinds.FORCE.signed)
    ],
) -> Value:
    """Shear at the face of the bent under vertical acceleration."""
    return 1.25 * abs(dead_shear)


@equation(Symbol("V_{sf}", "shear-friction strength", "N"), MECHANICS)
def shear_friction(
    steel_area: Annotated[
        Value, Symbol("A_{vf}", "steel across the plane", kinds.STEEL_AREA.or_zero)
    ],
    yield_stress: Annotated[Value, Symbol("f_y", "yield stress", kinds.STEEL_STRENGTH)],
    friction: Annotated[Value, Symbol(r"\mu_f", "coefficient of friction", kinds.FRACTION)] = 1.0,
) -> Value:
    """Strength of a crack that is clamped by the bars crossing it."""
    return friction * steel_area * yield_stress


@equation(Symbol("l_s", "length beyond the face of the bent", "mm"), f"{SDC}, 7.2.2")
def side_steel_length(depth: _Depth) -> Value:
    """Least reach of the girders' side steel."""
    return 2.5 * depth


@takes(dead_moment=kinds.MOMENT.signed, capacity=kinds.MOMENT.or_zero)
def check_vertical_flexure(dead_moment: float, capacity: float, *, member: str = "") -> Check:
    """A quarter of the dead-load moment against the mild steel's nominal moment (7.2.2).

    `capacity` is the smaller of sagging and hogging, from continuous mild steel alone.
    """
    step = vertical_moment.step(dead_moment).to("kN m")
    title = "Vertical acceleration, flexure"
    return Check("7.2.2", title, step.value, capacity, "N mm", (step,), member).to("kN m")


@takes(
    dead_shear=kinds.FORCE.signed,
    steel_area=kinds.STEEL_AREA.or_zero,
    yield_stress=kinds.STEEL_STRENGTH,
    friction=kinds.FRACTION,
)
def check_vertical_shear(
    dead_shear: float,
    steel_area: float,
    yield_stress: float,
    *,
    friction: float = 1.0,
    member: str = "",
) -> Check:
    """125% of the dead-load shear against the shear friction of the side steel (7.2.2).

    The clause gives no coefficient of `friction`; 1.0 is the usual one for a roughened joint.
    """
    demand = vertical_shear.step(dead_shear).to("kN")
    strength = shear_friction.step(steel_area, yield_stress, friction).to("kN")
    title, working = "Vertical acceleration, shear friction", (demand, strength)
    return Check("7.2.2", title, demand.value, strength.value, "N", working, member).to("kN")
