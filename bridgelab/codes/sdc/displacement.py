"""The displacement and ductility capacity of a ductile member (SDC 3.1)."""

from dataclasses import dataclass
from typing import Annotated

from bridgelab.codes.sdc._members import Amount, Length, judge, size, steps
from bridgelab.core import (
    Check,
    OutOfRangeError,
    RangeWarning,
    Result,
    Step,
    Symbol,
    Value,
    equation,
    kinds,
    shown,
    takes,
    warn,
)
from bridgelab.core.sources import MECHANICS, SDC
from bridgelab.core.text import format_quantity

__all__ = [
    "DisplacementCapacity",
    "FixedFixedCapacity",
    "cantilever",
    "check_ductility_capacity",
    "contraflexure_distance",
    "ductility_capacity",
    "fixed_fixed",
    "plastic_curvature",
    "plastic_displacement",
    "plastic_rotation",
    "total_displacement",
    "yield_displacement",
]

_YIELD = Symbol(r"\Delta_Y", "yield displacement of the column", kinds.DISPLACEMENT)
_PLASTIC = Symbol(r"\Delta_p", "plastic displacement capacity", kinds.DISPLACEMENT.or_zero)
_CAPACITY = Symbol(r"\Delta_c", "displacement capacity of the column", kinds.DISPLACEMENT)
_CURVATURE = Symbol(r"\phi_p", "plastic curvature capacity", kinds.CURVATURE.or_zero)
_ROTATION = Symbol(r"\theta_p", "plastic rotation capacity", kinds.ROTATION.or_zero)
_YieldCurvature = Annotated[Value, Symbol(r"\phi_Y", "idealised yield curvature", kinds.CURVATURE)]
_HingeLength = Annotated[Value, Symbol("L_p", "plastic hinge length", kinds.SIZE)]
_LEAST_DUCTILITY = 3.0


@equation(_YIELD, f"{SDC}, Eq. 3.2")
def yield_displacement(length: Length, yield_curvature: _YieldCurvature) -> Value:
    """Yield displacement of a cantilever."""
    return length**2 / 3 * yield_curvature


@equation(_CURVATURE, f"{SDC}, Eq. 3.5")
def plastic_curvature(
    ultimate_curvature: Annotated[Value, Symbol(r"\phi_u", "ultimate curvature", kinds.CURVATURE)],
    yield_curvature: _YieldCurvature,
) -> Value:
    """Plastic curvature capacity."""
    return ultimate_curvature - yield_curvature


@equation(_ROTATION, f"{SDC}, Eq. 3.4")
def plastic_rotation(hinge_length: _HingeLength, curvature: Annotated[Value, _CURVATURE]) -> Value:
    """Plastic rotation capacity."""
    return hinge_length * curvature


@equation(_PLASTIC, f"{SDC}, Eq. 3.3")
def plastic_displacement(
    rotation: Annotated[Value, _ROTATION], length: Length, hinge_length: _HingeLength
) -> Value:
    """Plastic displacement capacity."""
    return rotation * (length - hinge_length / 2)


@equation(_CAPACITY, f"{SDC}, Eq. 3.1")
def total_displacement(
    at_yield: Annotated[Value, _YIELD], plastic: Annotated[Value, _PLASTIC]
) -> Value:
    """Displacement capacity of a cantilever."""
    return at_yield + plastic


@equation(Symbol(r"\mu_c", "displacement ductility capacity"), f"{SDC}, Eq. 3.6")
def ductility_capacity(
    capacity: Annotated[Value, _CAPACITY], at_yield: Annotated[Value, _YIELD]
) -> Value:
    """Local displacement ductility capacity."""
    return capacity / at_yield


@equation(Symbol("L_1", "distance from hinge 1 to contraflexure", "mm"), MECHANICS)
def contraflexure_distance(
    height: Annotated[Value, Symbol("H", "clear height of the column", kinds.LENGTH)],
    near_moment: Annotated[Value, Symbol("M_1", "plastic moment of hinge 1", kinds.MOMENT)],
    far_moment: Annotated[Value, Symbol("M_2", "plastic moment of hinge 2", kinds.MOMENT.or_zero)],
) -> Value:
    """Point of contraflexure of a column hinged at both ends."""
    return height * near_moment / (near_moment + far_moment)


@dataclass(frozen=True, repr=False)
class DisplacementCapacity(Result):
    """What one cantilever segment can sway, from its hinge to the point of contraflexure."""

    length: float = shown("Length L", "mm")
    hinge_length: float = shown("Hinge length L_{p}", "mm")
    yield_displacement: float = shown("Yield displacement Δ_{Y}", "mm")
    plastic_rotation: float = shown("Plastic rotation θ_{p}", "rad")
    plastic_displacement: float = shown("Plastic displacement Δ_{p}", "mm")
    capacity: float = shown("Displacement capacity Δ_{c}", "mm")
    ductility: float = shown("Ductility capacity μ_{c}")
    working: tuple[Step, ...] = ()


@dataclass(frozen=True, repr=False)
class FixedFixedCapacity(Result):
    """Two segments back to back. Their displacements add, and the less ductile one is judged."""

    top: DisplacementCapacity
    bottom: DisplacementCapacity
    yield_displacement: float = shown("Yield displacement Δ_{Y1} + Δ_{Y2}", "mm")
    capacity: float = shown("Displacement capacity Δ_{c1} + Δ_{c2}", "mm")
    ductility: float = shown("Lesser ductility capacity μ_{c}")
    working: tuple[Step, ...] = ()


@takes(
    length=kinds.LENGTH,
    yield_curvature=kinds.CURVATURE,
    ultimate_curvature=kinds.CURVATURE,
    hinge_length=kinds.SIZE,
)
def cantilever(
    length: float, *, yield_curvature: float, ultimate_curvature: float, hinge_length: Amount
) -> DisplacementCapacity:
    """Eq. 3.1 to 3.6 for a segment of `length`, from the idealised moment-curvature curve.

    `hinge_length` may come from `plastic_hinge` or from any other model, as a number or a step.
    """
    at_yield = yield_displacement.step(length, yield_curvature)
    curvature = plastic_curvature.step(ultimate_curvature, yield_curvature)
    if curvature.value < 0:
        raise OutOfRangeError(
            "The ultimate curvature is less than the yield curvature: the section is not ductile."
        )
    hinge = size(hinge_length)
    _compare_lengths(hinge, length)
    rotation = plastic_rotation.step(hinge, curvature)
    plastic = plastic_displacement.step(rotation, length, hinge)
    total = total_displacement.step(at_yield, plastic)
    ductility = ductility_capacity.step(total, at_yield)
    working = steps(hinge_length, at_yield, curvature, rotation, plastic, total, ductility)
    return DisplacementCapacity(
        length,
        hinge,
        at_yield.value,
        rotation.value,
        plastic.value,
        total.value,
        ductility.value,
        working,
    )


def _compare_lengths(hinge: float, length: float) -> None:
    if hinge <= length:
        return
    lengths = (
        f"The plastic hinge ({format_quantity(hinge, 'mm')}) is longer than the segment "
        f"({format_quantity(length, 'mm')})"
    )
    if hinge >= 2 * length:
        raise OutOfRangeError(f"{lengths}, and its centre lies outside it.")
    warn(f"{lengths}: so squat a member is not a flexural one.", RangeWarning)


def fixed_fixed(top: DisplacementCapacity, bottom: DisplacementCapacity) -> FixedFixedCapacity:
    """Eq. 3.1a to 3.5a: a column hinged at both ends, as the two results of `cantilever`."""
    return FixedFixedCapacity(
        top,
        bottom,
        top.yield_displacement + bottom.yield_displacement,
        top.capacity + bottom.capacity,
        min(top.ductility, bottom.ductility),
        top.working if top == bottom else top.working + bottom.working,
    )


def check_ductility_capacity(
    capacity: DisplacementCapacity | FixedFixedCapacity, *, member: str = ""
) -> Check:
    """SDC 3.1.4.1 and 4.1.3: a ductility capacity of at least 3, whatever the demand."""
    return judge(
        "3.1.4.1",
        "Minimum ductility capacity",
        _LEAST_DUCTILITY,
        capacity.ductility,
        "",
        member,
        working=capacity.working,
    )
