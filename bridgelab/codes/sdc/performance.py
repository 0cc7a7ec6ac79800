"""Displacement demand against capacity, P-delta, and the least strength (SDC 4.1, 4.2, 3.5)."""

from typing import Annotated

from bridgelab.codes.sdc._members import Amount, DeadLoad, PlasticMoment, judge, steps
from bridgelab.core import Check, Symbol, Value, equation, kinds, takes
from bridgelab.core.sources import SDC

__all__ = [
    "check_displacement",
    "check_lateral_strength",
    "check_p_delta",
    "minimum_moment",
    "p_delta_limit",
    "p_delta_moment",
    "shaft_offset",
]

_OFFSET = Symbol(
    r"\Delta_r", "sway between the hinge and contraflexure", kinds.DISPLACEMENT.or_zero
)


@equation(Symbol("M_{min}", "least flexural capacity", "N mm"), f"{SDC}, 3.5")
def minimum_moment(
    dead_load: DeadLoad,
    lever_arm: Annotated[
        Value, Symbol("h", "lever arm of the force about the hinge", kinds.LENGTH)
    ],
) -> Value:
    """Moment of the minimum lateral force."""
    return 0.1 * dead_load * lever_arm


@equation(Symbol(r"M_{P\Delta}", "moment of the dead load", "N mm"), f"{SDC}, Eq. 4.3")
def p_delta_moment(dead_load: DeadLoad, offset: Annotated[Value, _OFFSET]) -> Value:
    """P-Δ moment."""
    return dead_load * offset


@equation(Symbol(r"M_{P\Delta,max}", "greatest negligible moment", "N mm"), f"{SDC}, Eq. 4.3")
def p_delta_limit(plastic_moment: PlasticMoment) -> Value:
    """Limit on the P-Δ moment."""
    return 0.2 * plastic_moment


@equation(_OFFSET, f"{SDC}, 4.2")
def shaft_offset(
    demand: Annotated[
        Value, Symbol(r"\Delta_D", "displacement demand", kinds.DISPLACEMENT.or_zero)
    ],
    shaft_displacement: Annotated[
        Value,
        Symbol(
            r"\Delta_s", "displacement at the shaft's greatest moment", kinds.DISPLACEMENT.signed
        ),
    ],
) -> Value:
    """Offset of a Type I shaft."""
    return demand - shaft_displacement


@takes(demand=kinds.DISPLACEMENT.or_zero, capacity=kinds.DISPLACEMENT.or_zero)
def check_displacement(demand: Amount, capacity: Amount, *, member: str = "") -> Check:
    """SDC 4.1.1, Eq. 4.1: the demand is within the sway at which the first hinge is exhausted.

    Both must be measured at one point, and include the same foundation and cap flexibility.
    """
    return judge("4.1.1", "Displacement", demand, capacity, "mm", member)


@takes(dead_load=kinds.FORCE.or_zero, plastic_moment=kinds.MOMENT.or_zero, lever_arm=kinds.LENGTH)
def check_lateral_strength(
    *, dead_load: float, plastic_moment: Amount, lever_arm: float, member: str = ""
) -> Check:
    """SDC 3.5: the column resists a tenth of its dead load, sideways at the deck's centroid.

    The `lever_arm` runs from the hinge to that centroid in a cantilever, and to the point of
    contraflexure in a column hinged at both ends.
    """
    least = minimum_moment.step(dead_load, lever_arm)
    return judge("3.5", "Minimum lateral strength", least, plastic_moment, "kN m", member)


@takes(
    dead_load=kinds.FORCE.or_zero, offset=kinds.DISPLACEMENT.or_zero, plastic_moment=kinds.MOMENT
)
def check_p_delta(
    *, dead_load: float, offset: Amount, plastic_moment: float, member: str = ""
) -> Check:
    """SDC 4.2, Eq. 4.3: P-Δ may be ignored. Otherwise it needs a nonlinear time history.

    The `offset` is between the hinge and the point of contraflexure: half the sway of a column
    with two equal hinges, and `shaft_offset` for a Type I shaft.
    """
    moment = p_delta_moment.step(dead_load, offset)
    limit = p_delta_limit.step(plastic_moment)
    return judge("4.2", "P-Δ moment", moment, limit, "kN m", member, working=steps(offset))
