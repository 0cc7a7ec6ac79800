"""The joint between a column and its cap: stresses, proportions and reinforcement (SDC 7.4)."""

import math
from dataclasses import dataclass

from bridgelab.codes.sdc._joint_equations import (
    anchorage_hoops,
    compression_limit,
    cracking_stress,
    cracking_stress_psi,
    horizontal_area,
    horizontal_stirrups,
    horizontal_stress,
    j_dowels,
    minimum_cap_width,
    minimum_cap_width_psi,
    minimum_hoops,
    principal_compression,
    principal_tension,
    shear_stress,
    side_steel,
    tension_force,
    tension_limit,
    tension_limit_psi,
    vertical_area,
    vertical_stirrups,
    vertical_stress,
)
from bridgelab.codes.sdc._members import Amount, judge, steps
from bridgelab.core import Check, InputError, OutOfRangeError, Result, Step, kinds, shown, takes
from bridgelab.sections import MomentCurvature

__all__ = [
    "HingeForces",
    "JointSteel",
    "JointStresses",
    "anchorage_hoops",
    "check_cap_width",
    "check_steel",
    "check_stresses",
    "compression_limit",
    "cracking_stress",
    "cracking_stress_psi",
    "hinge_forces",
    "horizontal_area",
    "horizontal_stirrups",
    "horizontal_stress",
    "is_knee",
    "j_dowels",
    "minimum_cap_width",
    "minimum_cap_width_psi",
    "minimum_hoops",
    "principal_compression",
    "principal_tension",
    "required_steel",
    "shear_stress",
    "side_steel",
    "stresses",
    "tension_force",
    "tension_limit",
    "tension_limit_psi",
    "vertical_area",
    "vertical_stirrups",
    "vertical_stress",
]

_SKEW_FOR_DOWELS = 20.0


@dataclass(frozen=True, repr=False)
class HingeForces(Result):
    """The two resultants on a column's section. They differ by its axial load."""

    moment: float = shown("Peak moment", "kN m")
    tension: float = shown("Tension in the bars", "kN")
    compression: float = shown("Compression in concrete and bars", "kN")
    lever_arm: float = shown("Distance between them h", "mm")


@takes(anchorage="mm")
@dataclass(frozen=True, repr=False)
class JointStresses(Result):
    """Average stresses in a joint. `tension` is the size of the principal tension, or zero."""

    shear: float = shown("Shear stress v_{jv}", "MPa")
    vertical: float = shown("Vertical stress f_{v}", "MPa")
    horizontal: float = shown("Horizontal stress f_{h}", "MPa")
    tension: float = shown("Principal tension |p_{t}|", "MPa")
    compression: float = shown("Principal compression p_{c}", "MPa")
    anchorage: float = 0.0
    working: tuple[Step, ...] = ()


@dataclass(frozen=True, repr=False)
class JointSteel(Result):
    """The reinforcement that a joint needs. A kind that it does not need is zero."""

    cracked: bool = shown("Cracked")
    hoop_ratio: float = shown("Hoops ρ_{s}", "%")
    vertical: float = shown("Vertical stirrups, each side", "mm²", default=0.0)
    horizontal: float = shown("Horizontal stirrups, each side", "mm²", default=0.0)
    side: float = shown("Side-face steel", "mm²", default=0.0)
    dowels: float = shown("J-dowels", "mm²", default=0.0)
    working: tuple[Step, ...] = ()


def hinge_forces(curve: MomentCurvature) -> HingeForces:
    """The resultants at the peak of a column's curve, for either form of T_c in SDC 7.4.4.1.

    Give `lever_arm` to `tension_force`, or raise `tension` by the overstrength factor.
    """
    peak, (heights, _, diameters) = curve.peak, curve.section.bar_layout
    areas = math.pi / 4 * diameters**2
    pulls = (-curve.section.steel.stress(peak.strain(heights)) * areas).clip(min=0)
    tension = float(pulls.sum())
    if tension == 0:
        raise OutOfRangeError(
            "No bar is in tension at the peak moment: the axial load is too high."
        )
    compression, below = tension + curve.axial_load, -float(pulls @ heights) / tension
    above = (peak.moment - tension * below) / compression
    return HingeForces(peak.moment, tension, compression, above + below)


@takes(
    tension=kinds.FORCE.or_zero,
    axial_load=kinds.FORCE.signed,
    column_diameter=kinds.SIZE,
    cap_width=kinds.SIZE,
    cap_depth=kinds.SIZE,
    anchorage=kinds.SIZE,
    cap_axial_load=kinds.FORCE.signed,
)
def stresses(
    *,
    tension: Amount,
    axial_load: float,
    column_diameter: float,
    cap_width: float,
    cap_depth: float,
    anchorage: float,
    cap_axial_load: float = 0.0,
) -> JointStresses:
    """Eq. 7.11 to 7.17 for a T joint whose column bars pull with the force `tension`.

    Axial loads are positive in compression, and the column's includes overturning.
    """
    if anchorage > cap_depth:
        raise InputError("The column's bars cannot be anchored deeper than the cap.")
    on_side = vertical_area.step(anchorage, cap_width)
    shear = shear_stress.step(tension, on_side)
    in_plan = horizontal_area.step(column_diameter, cap_depth, cap_width)
    vertical = vertical_stress.step(axial_load, in_plan)
    horizontal = horizontal_stress.step(cap_axial_load, cap_width, cap_depth)
    least = principal_tension.step(horizontal, vertical, shear)
    most = principal_compression.step(horizontal, vertical, shear)
    return JointStresses(
        shear.value,
        vertical.value,
        horizontal.value,
        max(0.0, -least.value),
        max(0.0, most.value),
        anchorage,
        steps(tension, on_side, shear, in_plan, vertical, horizontal, least, most),
    )


@takes(concrete_strength=kinds.CONCRETE_STRENGTH)
def check_stresses(
    stresses: JointStresses, concrete_strength: float, *, member: str = ""
) -> list[Check]:
    """SDC 7.4.2, Eq. 7.8 and 7.9. A joint that fails must be made larger: steel does not help."""
    *shared, least, most = stresses.working
    limits = (
        ("compression", stresses.compression, compression_limit, most),
        ("tension", stresses.tension, tension_limit, least),
    )
    return [
        judge(
            "7.4.2",
            f"Principal {kind} in the joint",
            stress,
            limit.step(concrete_strength),
            "MPa",
            member,
            working=[*shared, principal],
        )
        for kind, stress, limit, principal in limits
    ]


@takes(cap_width=kinds.SIZE.or_zero, column_diameter=kinds.SIZE)
def check_cap_width(cap_width: Amount, column_diameter: float, *, member: str = "") -> Check:
    """SDC 7.4.2.1, Eq. 7.10: the cap is at least 600 mm wider than the column."""
    least = minimum_cap_width.step(column_diameter)
    return judge("7.4.2.1", "Width of the bent cap", least, cap_width, "mm", member)


def is_knee(*, transverse: bool, exterior: bool, cap_bars_developed: bool) -> bool:
    """SDC 7.4.3 and 7.4.5: whether the joint is a knee, which these rules do not cover.

    Only an exterior column swaying across the bridge makes a knee, and it does so unless the cap
    runs far enough past it to develop its bars. Every other joint is a T.
    """
    return transverse and exterior and not cap_bars_developed


@takes(
    concrete_strength=kinds.CONCRETE_STRENGTH,
    hoop_yield_strength=kinds.STEEL_STRENGTH,
    column_steel=kinds.STEEL_AREA.or_zero,
    cap_steel=kinds.STEEL_AREA.or_zero,
    skew=kinds.SKEW,
)
def required_steel(
    stresses: JointStresses,
    *,
    concrete_strength: float,
    hoop_yield_strength: float,
    column_steel: float,
    cap_steel: float,
    skew: float = 0.0,
) -> JointSteel:
    """SDC 7.4.4.2 and 7.4.4.3 (recalled): hoops alone, or the full set if the joint cracks.

    `cap_steel` is the larger of the cap's top and bottom steel. A cracked joint is never given
    fewer hoops than an uncracked one.
    """
    if not abs(skew) < 90:
        raise InputError(f"The skew must be less than 90 degrees, not {skew}.")
    cracking = cracking_stress.step(concrete_strength)
    least = minimum_hoops.step(cracking, hoop_yield_strength)
    if stresses.tension <= cracking.value:
        return JointSteel(False, least.value, working=(cracking, least))
    hoops = anchorage_hoops.step(column_steel, stresses.anchorage)
    areas = [
        vertical_stirrups.step(column_steel),
        horizontal_stirrups.step(column_steel),
        side_steel.step(cap_steel),
    ]
    if abs(skew) > _SKEW_FOR_DOWELS:
        areas.append(j_dowels.step(column_steel))
    vertical, horizontal, side, *dowels = (area.value for area in areas)
    ratio, working = max(least.value, hoops.value), (cracking, least, hoops, *areas)
    return JointSteel(True, ratio, vertical, horizontal, side, sum(dowels, 0.0), working)


@takes(
    hoop_ratio=kinds.STEEL_RATIO.or_zero,
    vertical=kinds.STEEL_AREA.or_zero,
    horizontal=kinds.STEEL_AREA.or_zero,
    side=kinds.STEEL_AREA.or_zero,
    dowels=kinds.STEEL_AREA.or_zero,
)
def check_steel(
    required: JointSteel,
    *,
    hoop_ratio: Amount | None = None,
    vertical: Amount | None = None,
    horizontal: Amount | None = None,
    side: Amount | None = None,
    dowels: Amount | None = None,
    member: str = "",
) -> list[Check]:
    """Each kind of steel that the joint needs, against what it has. `None` is not checked."""
    clause = "7.4.4.3" if required.cracked else "7.4.4.2"
    needs = (
        (
            "Hoops in the joint",
            required.hoop_ratio,
            hoop_ratio,
            "%",
            (cracking_stress, minimum_hoops, anchorage_hoops),
        ),
        ("Vertical joint stirrups", required.vertical, vertical, "mm²", (vertical_stirrups,)),
        (
            "Horizontal joint stirrups",
            required.horizontal,
            horizontal,
            "mm²",
            (horizontal_stirrups,),
        ),
        ("Side-face steel of the cap", required.side, side, "mm²", (side_steel,)),
        ("J-dowels", required.dowels, dowels, "mm²", (j_dowels,)),
    )
    checks = []
    for title, least, provided, unit, equations in needs:
        if least:
            working = [step for step in required.working if step.equation in equations]
            checks.append(
                judge(clause, title, least, provided, unit, member, working=working, recalled=True)
            )
    return checks
