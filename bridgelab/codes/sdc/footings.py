"""Footings and pile caps: strength (6.2.3.1), rigidity and the column's joint (7.7.1)."""

from typing import Annotated

from bridgelab.codes.sdc import joints
from bridgelab.core import Check, InputError, Symbol, Value, equation, kinds, takes
from bridgelab.core.ops import maximum, minimum, sqrt
from bridgelab.core.sources import MECHANICS, SDC

__all__ = [
    "check_footing_joint",
    "check_rigid_footing",
    "check_spread_footing",
    "circular_joint_width",
    "contact_length",
    "footing_axial_stress",
    "footing_effective_width",
    "footing_joint_shear",
    "footing_moment",
    "overhang_ratio",
    "overturning_capacity",
    "rectangular_joint_width",
]

_JOINT = f"{SDC}, 7.7.1.4"
_CONTACT = Symbol("a", "length in contact with the soil", kinds.DEPTH)
_JOINT_WIDTH = Symbol("B_j", "effective width of the footing joint", kinds.SIZE)
_Column = Annotated[Value, Symbol("D_c", "column's dimension along the sway", kinds.SIZE)]
_ColumnWidth = Annotated[Value, Symbol("B_c", "column's dimension across the sway", kinds.SIZE)]
_Depth = Annotated[Value, Symbol("D_{ftg}", "depth of the footing", kinds.SIZE)]
_Length = Annotated[Value, Symbol("L_{ftg}", "length of the footing along the sway", kinds.LENGTH)]
_Width = Annotated[Value, Symbol("B_{ftg}", "width of the footing", kinds.SIZE)]
_Axial = Annotated[Value, Symbol("P", "axial load on the soil", kinds.FORCE)]


@equation(Symbol("M", "moment at the footing's underside", "N mm"), f"{SDC}, 6.2.3.1")
def footing_moment(
    moment: Annotated[Value, Symbol("M_o", "column's overstrength moment", kinds.MOMENT.or_zero)],
    shear: Annotated[Value, Symbol("V_o", "column's overstrength shear", kinds.FORCE.or_zero)],
    depth: _Depth,
) -> Value:
    """Moment that a hinging column delivers to the soil or the piles."""
    return moment + shear * depth


@equation(_CONTACT, MECHANICS)
def contact_length(
    axial: _Axial,
    bearing: Annotated[Value, Symbol("q_u", "ultimate bearing pressure", kinds.SOIL_PRESSURE)],
    width: _Width,
) -> Value:
    """Strip of soil that carries a rocking footing."""
    return axial / (bearing * width)


@equation(Symbol("M_r", "overturning capacity", "N mm", "real"), MECHANICS)
def overturning_capacity(
    axial: _Axial, length: _Length, contact: Annotated[Value, _CONTACT]
) -> Value:
    """Largest moment that a spread footing can pass to the soil."""
    return axial * (length - contact) / 2


@equation(Symbol("r_f", "overhang over depth", "", "real"), f"{SDC}, 7.7.1.3", recalled=True)
def overhang_ratio(length: _Length, column: _Column, depth: _Depth) -> Value:
    """Slenderness of a footing's cantilever."""
    return (length - column) / (2 * depth)


@equation(Symbol("B_{eff}^{ftg}", "width for flexure", "mm"), f"{SDC}, 7.7.1.5", recalled=True)
def footing_effective_width(column: _ColumnWidth, depth: _Depth, width: _Width) -> Value:
    """Width of a footing whose bars resist the column's moment."""
    return minimum(column + 2 * depth, width)


@equation(_JOINT_WIDTH, _JOINT, recalled=True)
def circular_joint_width(column: _Column) -> Value:
    """Width of the joint under a circular column."""
    return sqrt(2) * column


@equation(_JOINT_WIDTH, _JOINT, recalled=True)
def rectangular_joint_width(column: _Column, column_width: _ColumnWidth) -> Value:
    """Width of the joint under a rectangular column."""
    return column + column_width


@equation(Symbol("v_{jv}", "joint shear stress", "MPa", "nonnegative"), _JOINT, recalled=True)
def footing_joint_shear(
    column_tension: Annotated[
        Value, Symbol("T_c", "column's tension at overstrength", kinds.FORCE)
    ],
    pile_tension: Annotated[
        Value, Symbol("T_{piles}", "hold-down force of the tension piles", kinds.FORCE.or_zero)
    ],
    width: Annotated[Value, _JOINT_WIDTH],
    depth: _Depth,
) -> Value:
    """Shear stress in a footing joint."""
    return maximum(column_tension - pile_tension, 0) / (width * depth)


@equation(Symbol("f_v", "vertical stress in the joint", "MPa", "real"), _JOINT, recalled=True)
def footing_axial_stress(
    axial: Annotated[Value, Symbol("P_c", "column's axial load", kinds.FORCE.signed)],
    column: _Column,
    column_width: _ColumnWidth,
    depth: _Depth,
) -> Value:
    """Column load spread at 45° to the footing's mid-depth."""
    return axial / ((column + depth) * (column_width + depth))


@takes(
    axial=kinds.FORCE.signed,
    moment=kinds.MOMENT.or_zero,
    length=kinds.LENGTH,
    width=kinds.SIZE,
    bearing=kinds.SOIL_PRESSURE,
)
def check_spread_footing(
    axial: float, moment: float, *, length: float, width: float, bearing: float, member: str = ""
) -> Check:
    """The `moment` under a footing against what the soil can resist (6.2.3.1).

    The clause asks for ultimate capacities and gives no formula. This takes a uniform block at
    the ultimate `bearing` pressure under the toe. `axial` includes the footing.
    """
    if axial <= 0:
        note = "The footing is in net tension, which soil cannot resist."
        return Check("6.2.3.1", "Footing uplift", 1, 0, member=member, note=note)
    contact = contact_length.step(axial, bearing, width)
    capacity = overturning_capacity.step(axial, length, contact).to("kN m")
    note = "The axial load alone exceeds the bearing capacity." if capacity.value < 0 else ""
    title, working = "Footing overturning", (contact, capacity)
    return Check("6.2.3.1", title, moment, capacity.value, "N mm", working, member, note).to("kN m")


@takes(length=kinds.LENGTH, column=kinds.SIZE, depth=kinds.SIZE)
def check_rigid_footing(length: float, column: float, depth: float, *, member: str = "") -> Check:
    """That a footing's overhang is at most 2.5 depths, so that it is rigid (7.7.1.3, recalled)."""
    step = overhang_ratio.step(length, column, depth)
    if step.value < 0:
        raise InputError(f"A footing {length:g} mm long is smaller than its {column:g} mm column.")
    return Check("7.7.1.3", "Rigid footing", step.value, 2.5, "", (step,), member, recalled=True)


@takes(
    column_tension=kinds.FORCE,
    axial=kinds.FORCE.signed,
    column=kinds.SIZE,
    depth=kinds.SIZE,
    concrete_strength=kinds.CONCRETE_STRENGTH,
    pile_tension=kinds.FORCE.or_zero,
    column_width=kinds.SIZE,
)
def check_footing_joint(
    column_tension: float,
    axial: float,
    *,
    column: float,
    depth: float,
    concrete_strength: float,
    pile_tension: float = 0.0,
    column_width: float | None = None,
    member: str = "",
) -> list[Check]:
    """The principal compression and tension under a column (7.7.1.4, recalled).

    The column is circular unless it has a `column_width`. `concrete_strength` is the specified one.
    """
    width = (
        circular_joint_width.step(column)
        if column_width is None
        else rectangular_joint_width.step(column, column_width)
    )
    shear = footing_joint_shear.step(column_tension, pile_tension, width, depth)
    vertical = footing_axial_stress.step(axial, column, column_width or column, depth)
    checks = []
    for name, stress, limit in (
        ("compression", joints.principal_compression, joints.compression_limit),
        ("tension", joints.principal_tension, joints.tension_limit),
    ):
        found, allowed = stress.step(0.0, vertical, shear), limit.step(concrete_strength)
        title, working = f"Footing joint {name}", (width, shear, vertical, found, allowed)
        demand = abs(found.value)
        checks.append(
            Check("7.7.1.4", title, demand, allowed.value, "MPa", working, member, recalled=True)
        )
    return checks
