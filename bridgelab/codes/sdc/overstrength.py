"""A column's overstrength, and the members that it must not damage (SDC 3.4 and 4.3)."""

from dataclasses import dataclass
from typing import Annotated

from bridgelab.codes.sdc._members import (
    Amount,
    Length,
    OverstrengthMoment,
    judge,
    size,
    steps,
)
from bridgelab.core import Check, InputError, Step, Symbol, Value, equation, kinds, takes
from bridgelab.core.sources import MECHANICS, SDC
from bridgelab.sections.stiffness import overstrength_moment as moment

__all__ = [
    "Span",
    "cantilever_shear",
    "check_essentially_elastic",
    "check_superstructure",
    "column_earthquake_moment",
    "fixed_fixed_shear",
    "moment",
    "span_demand",
    "span_earthquake_moment",
    "superstructure_moment",
]

_END_STIFFNESS = kinds.Kind("rotational stiffness", "N mm/rad")  # of any size: a ratio will do
_SHEAR = Symbol("V_o", "overstrength shear", kinds.FORCE)
_COLUMN = Symbol("M_{eq}^{col}", "earthquake moment of the column", kinds.MOMENT.signed)
_DECK = Symbol("M_{eq}^{sup}", "earthquake moment of the two spans together", kinds.MOMENT.signed)
_SPAN = Symbol("M_{eq}", "earthquake moment of the span", kinds.MOMENT.signed)


@equation(_SHEAR, f"{SDC}, 2.3.2.1")
def cantilever_shear(peak: OverstrengthMoment, length: Length) -> Value:
    """Overstrength shear of a cantilever."""
    return peak / length


@equation(_SHEAR, f"{SDC}, 2.3.2.1")
def fixed_fixed_shear(
    top_moment: Annotated[Value, Symbol("M_{o1}", "overstrength moment at the top", kinds.MOMENT)],
    bottom_moment: Annotated[
        Value, Symbol("M_{o2}", "overstrength moment at the base", kinds.MOMENT)
    ],
    height: Annotated[Value, Symbol("H", "clear height between the hinges", kinds.LENGTH)],
) -> Value:
    """Overstrength shear of a column hinged at both ends."""
    return (top_moment + bottom_moment) / height


@equation(_COLUMN, f"{SDC}, Eq. 4.7")
def column_earthquake_moment(
    peak: Annotated[
        Value, Symbol("M_o", "overstrength moment, signed by sway", kinds.MOMENT.signed)
    ],
    dead: Annotated[Value, Symbol("M_{dl}^{col}", "dead-load moment", kinds.MOMENT.signed)],
    prestress: Annotated[
        Value, Symbol("M_{p/s}^{col}", "secondary prestress moment", kinds.MOMENT.signed)
    ],
) -> Value:
    """Moment that the earthquake adds to bring the column to overstrength."""
    return peak - dead - prestress


@equation(_DECK, f"{SDC}, Eq. 4.8")
def superstructure_moment(
    column: Annotated[Value, _COLUMN],
    shear: Annotated[
        Value, Symbol("V_o", "overstrength shear, signed by sway", kinds.FORCE.signed)
    ],
    centroid_depth: Annotated[
        Value, Symbol("D_{c.g.}", "height of the centroid above the soffit", kinds.SIZE.or_zero)
    ],
) -> Value:
    """Earthquake moment at the centroid of the superstructure.

    The earthquake moments of the two spans balance it.
    """
    return column + shear * centroid_depth


@equation(_SPAN, MECHANICS)
def span_earthquake_moment(
    share: Annotated[
        Value,
        Symbol(
            r"\alpha", "span's share of the stiffness, negative on the left", kinds.FRACTION.signed
        ),
    ],
    total: Annotated[Value, _DECK],
) -> Value:
    """Earthquake moment of one span, sagging positive."""
    return share * total


@equation(Symbol("M^{sup}", "moment of the span", "N mm", "real"), f"{SDC}, Eq. 4.5 and 4.6")
def span_demand(
    dead: Annotated[Value, Symbol("M_{dl}", "dead-load moment", kinds.MOMENT.signed)],
    prestress: Annotated[
        Value, Symbol("M_{p/s}", "secondary prestress moment", kinds.MOMENT.signed)
    ],
    earthquake: Annotated[Value, _SPAN],
) -> Value:
    """Moment demand on one span, sagging positive."""
    return dead + prestress + earthquake


@takes(
    stiffness=_END_STIFFNESS,
    dead_moment=kinds.MOMENT.signed,
    sagging_capacity=kinds.MOMENT.or_zero,
    hogging_capacity=kinds.MOMENT.or_zero,
    prestress_moment=kinds.MOMENT.signed,
)
@dataclass(frozen=True, kw_only=True)
class Span:
    """The end of a span, or of a length of bent cap, where it meets a column.

    Moments are sagging positive. The capacities are the expected nominal moments of the
    effective width, both given as positive. `stiffness` is the cracked span's resistance to
    rotation of this end, such as 4EI/L; only its ratio to the other span's matters.
    """

    stiffness: float
    dead_moment: float
    sagging_capacity: float
    hogging_capacity: float
    prestress_moment: float = 0.0


@takes(
    overstrength_moment=kinds.MOMENT.or_zero,
    overstrength_shear=kinds.FORCE.or_zero,
    centroid_depth=kinds.SIZE.or_zero,
    dead_moment=kinds.MOMENT.signed,
    prestress_moment=kinds.MOMENT.signed,
)
def check_superstructure(
    *,
    left: Span | None,
    right: Span | None,
    overstrength_moment: Amount,
    overstrength_shear: Amount,
    centroid_depth: float,
    dead_moment: float = 0.0,
    prestress_moment: float = 0.0,
    member: str = "",
) -> list[Check]:
    """SDC 4.3.2, Eq. 4.5 to 4.8: each span in sagging and in hogging, under sway either way.

    The column's own `dead_moment` and `prestress_moment` are positive in the sense that sway to
    the right gives: the one that sags the right span and hogs the left.
    """
    sides = {"left": (left, -1), "right": (right, 1)}
    spans = {side: (span, sign) for side, (span, sign) in sides.items() if span is not None}
    if not spans:
        raise InputError("Give the span on at least one side of the column.")
    stiffness = sum(span.stiffness for span, _ in spans.values())
    peak, shear = size(overstrength_moment), size(overstrength_shear)

    def working(span: Span, sign: int, sway: int) -> tuple[Step, ...]:
        column = column_earthquake_moment.step(sway * peak, dead_moment, prestress_moment)
        total = superstructure_moment.step(column, sway * shear, centroid_depth)
        share = span_earthquake_moment.step(sign * span.stiffness / stiffness, total)
        demand = span_demand.step(span.dead_moment, span.prestress_moment, share)
        return steps(overstrength_moment, overstrength_shear, column, total, share, demand)

    checks = []
    for side, (span, sign) in spans.items():
        senses = (("Sagging", 1, span.sagging_capacity), ("Hogging", -1, span.hogging_capacity))
        for sense, direction, strength in senses:
            lines = working(span, sign, sway=sign * direction)
            demand = max(0.0, direction * lines[-1].value)
            title = f"{sense} moment, {side} of the column"
            checks.append(judge("4.3.2", title, demand, strength, "kN m", member, working=lines))
    return checks


@takes(demand=kinds.MOMENT.or_zero, nominal_moment=kinds.MOMENT.or_zero)
def check_essentially_elastic(demand: Amount, nominal_moment: Amount, *, member: str = "") -> Check:
    """SDC 3.4 and 4.3.3: a footing, cap or deck resists the moment from the column's overstrength.

    `nominal_moment` is the expected nominal moment, with no strength reduction factor.
    """
    return judge("3.4", "Flexure of a protected member", demand, nominal_moment, "kN m", member)
