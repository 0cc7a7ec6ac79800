"""A single-column pier, taken through the checks of SDC 3.5 and section 4."""

from dataclasses import dataclass

from bridgelab.chapters.shared.column import segment
from bridgelab.codes.sdc import analysis, demands, displacement, performance
from bridgelab.codes.sdc.ars import ARS
from bridgelab.core import Check
from bridgelab.sections import MomentCurvature


@dataclass(frozen=True)
class Pier:
    """A cantilever on a rigid footing, whose axial load is also its vibrating weight."""

    member: displacement.DisplacementCapacity
    strength: float
    demand: analysis.StaticDemand
    checks: tuple[Check, ...]


def check_pier(curve: MomentCurvature, length: float, ars: ARS) -> Pier:
    """`length` runs from the base to the deck's centroid."""
    member, weight, moment = segment(curve, length), curve.axial_load, curve.plastic_moment
    strength = moment / length
    demand = analysis.equivalent_static(weight, strength / member.yield_displacement, ars)
    sway = demand.displacement
    checks = (
        performance.check_displacement(sway, member.capacity),
        demands.check_ductility_demand(sway, member.yield_displacement, "single column"),
        displacement.check_ductility_capacity(member),
        performance.check_p_delta(dead_load=weight, offset=sway, plastic_moment=moment),
        performance.check_lateral_strength(
            dead_load=weight, plastic_moment=moment, lever_arm=length
        ),
    )
    return Pier(member, strength, demand, checks)
