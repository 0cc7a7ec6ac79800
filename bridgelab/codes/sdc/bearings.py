"""Elastomeric pads (7.5.1). The translation lacks the clause: its limits are recalled."""

from typing import Annotated

from bridgelab.codes.sdc._members import judge
from bridgelab.core import Check, Symbol, Value, equation, kinds, takes
from bridgelab.core.ops import minimum
from bridgelab.core.sources import MECHANICS, SDC

__all__ = ["check_pad", "pad_slip_force", "pad_stiffness", "pad_strain"]

_LARGEST_STRAIN = 1.5
_STIFFNESS = Symbol("k_b", "shear stiffness of the pad", kinds.BEARING_STIFFNESS)
_SLIP = Symbol("F_{slip}", "force at which the pad slides", kinds.FORCE.or_zero)
_Rubber = Annotated[Value, Symbol("t_r", "total thickness of the rubber", kinds.SPACING)]


@equation(_STIFFNESS, MECHANICS)
def pad_stiffness(
    shear_modulus: Annotated[Value, Symbol("G_r", "shear modulus of the rubber", kinds.STRESS)],
    area: Annotated[Value, Symbol("A_r", "plan area of the pad", kinds.AREA)],
    rubber: _Rubber,
) -> Value:
    """Shear stiffness of an elastomeric pad."""
    return shear_modulus * area / rubber


@equation(_SLIP, f"{SDC}, 7.5.1", recalled=True)
def pad_slip_force(
    load: Annotated[Value, Symbol("P_{dl}", "dead load on the pad", kinds.FORCE.or_zero)],
    friction: Annotated[
        Value, Symbol(r"\mu_f", "friction: 0.4 on concrete, 0.35 on steel", kinds.FRACTION)
    ] = 0.4,
) -> Value:
    """Sliding force of a pad that is not anchored."""
    return friction * load


@equation(Symbol(r"\gamma_r", "shear strain of the rubber", "", "nonnegative"), MECHANICS)
def pad_strain(
    movement: Annotated[
        Value, Symbol(r"\Delta", "movement across the pad", kinds.DISPLACEMENT.or_zero)
    ],
    slip_force: Annotated[Value, _SLIP],
    stiffness: Annotated[Value, _STIFFNESS],
    rubber: _Rubber,
) -> Value:
    """Strain of a pad, which stops growing once the pad slides."""
    return minimum(movement, slip_force / stiffness) / rubber


@takes(
    movement=kinds.DISPLACEMENT.or_zero,
    load=kinds.FORCE.or_zero,
    area=kinds.AREA,
    rubber=kinds.SPACING,
    shear_modulus=kinds.STRESS,
    friction=kinds.FRACTION,
)
def check_pad(
    movement: float,
    *,
    load: float,
    area: float,
    rubber: float,
    shear_modulus: float,
    friction: float = 0.4,
    member: str = "",
) -> Check:
    """That an unanchored pad slides, or stops moving, within a shear strain of 150% (7.5.1).

    Bearings are sacrificial, so a failure here means that the analysis must not count on the pad.
    """
    stiffness = pad_stiffness.step(shear_modulus, area, rubber).to("kN/mm")
    slip = pad_slip_force.step(load, friction)
    strain = pad_strain.step(movement, slip, stiffness, rubber)
    note = "The pad slides, and needs room on its seat." * (movement > slip.value / stiffness.value)
    return judge(
        "7.5.1",
        "Shear strain of the pad",
        strain,
        _LARGEST_STRAIN,
        "%",
        member,
        working=(stiffness, slip),
        note=note,
        recalled=True,
    )
