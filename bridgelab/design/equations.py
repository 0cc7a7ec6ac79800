"""The statics that carry forces from the columns to the members beside them."""

from typing import Annotated

from bridgelab.core import Symbol, Value, equation, kinds
from bridgelab.core.ops import maximum, sqrt
from bridgelab.core.sources import MECHANICS, SDC


def _displacement(latex: str, meaning: str) -> Symbol:
    return Symbol(latex, meaning, kinds.DISPLACEMENT.or_zero)


def _force(latex: str, meaning: str) -> Symbol:
    return Symbol(latex, meaning, kinds.FORCE.or_zero)


def _moment(latex: str, meaning: str) -> Symbol:
    return Symbol(latex, meaning, kinds.MOMENT.or_zero)


_DEMAND = _displacement(r"\Delta_D", "displacement demand")


@equation(_DEMAND, f"{SDC}, 4.1.1")
def governing_displacement(
    whole: Annotated[Value, _displacement(r"\Delta_{global}", "demand in the whole bridge")],
    alone: Annotated[
        Value, _displacement(r"\Delta_{alone}", "demand with the frame standing alone")
    ],
) -> Value:
    """Larger of the global and stand-alone demands."""
    return maximum(whole, alone)


@equation(_DEMAND, MECHANICS)
def displacement_under_bearings(
    elastic: Annotated[Value, _displacement(r"\Delta_e", "elastic displacement of the bent")],
    stiffness: Annotated[Value, Symbol("k", "stiffness of the bent", kinds.STIFFNESS)],
    strength: Annotated[Value, _force("V_p", "lateral strength of the bent")],
    bearings: Annotated[Value, Symbol("k_b", "stiffness of the bearings", kinds.BEARING_STIFFNESS)],
) -> Value:
    """Demand on a bent that yields, and so stretches its bearings no further."""
    return elastic + maximum(stiffness * elastic - strength, 0) / bearings


@equation(_force("V_{el}", "unreduced elastic shear in each column"), MECHANICS)
def elastic_shear(
    stiffness: Annotated[Value, Symbol("k", "stiffness of the bent", kinds.STIFFNESS)],
    demand: Annotated[Value, _DEMAND],
    columns: Annotated[Value, Symbol("n", "number of columns", kinds.COUNT)],
) -> Value:
    """Shear in a bent that stays elastic."""
    return stiffness * demand / columns


@equation(_force("T_c", "tension in the column's bars at overstrength"), f"{SDC}, 7.4.4.1")
def overstrength_tension(
    tension: Annotated[Value, _force("T_u", "tension in the bars at the peak moment")],
) -> Value:
    """Tension that a column delivers to its joint."""
    return 1.2 * tension


@equation(Symbol("V_o", "overstrength shear", "N", "real"), f"{SDC}, 2.3.2.1")
def column_shear(
    base: Annotated[Value, Symbol("M_b", "moment at the base, from the push", kinds.MOMENT.signed)],
    top: Annotated[Value, Symbol("M_t", "moment at the top, from the push", kinds.MOMENT.signed)],
    height: Annotated[Value, Symbol("H", "clear height of the column", kinds.LENGTH)],
) -> Value:
    """Shear in a column, from the moments with which its ends resist the sway."""
    return (base + top) / height


@equation(Symbol("M_u", "moment demand", "N mm", "real"), MECHANICS)
def protected_moment(
    dead: Annotated[Value, Symbol("M_{dl}", "dead-load moment at that point", kinds.MOMENT.signed)],
    earthquake: Annotated[
        Value, Symbol("M_{eq}", "moment that the push adds", kinds.MOMENT.signed)
    ],
) -> Value:
    """Moment in a protected member."""
    return dead + earthquake


@equation(_force("V_u", "shear demand"), MECHANICS)
def protected_shear(
    dead: Annotated[Value, Symbol("V_{dl}", "dead-load shear", kinds.FORCE.signed)],
    earthquake: Annotated[
        Value, Symbol("V_{eq}", "shear that the earthquake adds", kinds.FORCE.signed)
    ],
) -> Value:
    """Shear in a protected member."""
    return dead + earthquake


@equation(_force("V_{fdn}", "resistance to sliding"), MECHANICS)
def sliding_resistance(
    friction: Annotated[
        Value, Symbol(r"\mu_b", "coefficient of friction under the footing", kinds.FRACTION)
    ],
    axial: Annotated[Value, _force("P", "axial load on the soil")],
) -> Value:
    """Friction under a spread footing."""
    return friction * axial


@equation(Symbol("k_d", "increase for sway along a diagonal"), MECHANICS)
def diagonal_rocking(
    contact: Annotated[
        Value, Symbol("f", "share of the footing in contact, or the rest if less", kinds.FRACTION)
    ],
) -> Value:
    """Overturning capacity of a spread footing about an axis, over that about a diagonal."""
    return maximum((1 - contact) / (sqrt(2) - 4 * sqrt(contact) / 3), 1)


_Bearings = Annotated[Value, Symbol("n_b", "number of bearings in the row", kinds.COUNT)]


@equation(Symbol("T_b", "pull on the outer bearing", "N", "real"), MECHANICS)
def bearing_uplift(
    roll: Annotated[Value, _moment("M_r", "roll moment on the row")],
    relief: Annotated[Value, Symbol(r"\Delta R", "loss of the row's reaction", kinds.FORCE.signed)],
    count: _Bearings,
    length: Annotated[Value, Symbol("b", "distance between the outer bearings", kinds.LENGTH)],
) -> Value:
    """Pull on the outer bearing of a rigid row."""
    return 6 * roll * (count - 1) / (length * count * (count + 1)) + relief / count


@equation(Symbol("R_b", "what keeps the bearing down", "N", "real"), MECHANICS)
def bearing_hold(
    dead: Annotated[Value, Symbol("R_{dl}", "dead-load reaction of the row", kinds.FORCE.signed)],
    count: _Bearings,
    hold_down: Annotated[Value, _force("T_{hd}", "tensile strength of the bearing")],
) -> Value:
    """A bearing's share of the dead load, and its hold-down."""
    return dead / count + hold_down


@equation(Symbol("P", "axial load under the footing", "N", "real"), MECHANICS)
def load_under_footing(
    column: Annotated[Value, Symbol("P_c", "column's axial load", kinds.FORCE.signed)],
    weight: Annotated[Value, _force("W_{ftg}", "weight of the footing")],
) -> Value:
    """Load on the piles or the soil."""
    return column + weight


_OverhangWeight = Annotated[Value, _force("W_c", "weight of the overhang")]


@equation(Symbol("M_f", "sagging moment at the column's face", "N mm", "real"), MECHANICS)
def overhang_moment(
    support: Annotated[
        Value, Symbol("M_R", "moment of the piles or soil beyond the face", kinds.MOMENT.signed)
    ],
    weight: _OverhangWeight,
    overhang: Annotated[Value, Symbol("c", "length of the overhang", kinds.SIZE.or_zero)],
) -> Value:
    """Moment in a footing's overhang."""
    return support - weight * overhang / 2


@equation(Symbol("V_f", "shear at the column's face", "N", "real"), MECHANICS)
def overhang_shear(
    support: Annotated[
        Value, Symbol("R", "force of the piles or soil beyond the face", kinds.FORCE.signed)
    ],
    weight: _OverhangWeight,
) -> Value:
    """Shear in a footing's overhang."""
    return support - weight
