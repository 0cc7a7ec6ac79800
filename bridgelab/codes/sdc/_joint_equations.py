"""The equations of SDC 7.4, in MPa and in psi. `joints` exports them."""

from typing import Annotated

from bridgelab.codes.sdc._members import (
    AxialLoad,
    ColumnDiameter,
    ColumnDiameterInch,
    ConcreteStrength,
    ConcreteStrengthPsi,
    DeckDepth,
    HoopYield,
    OverstrengthMoment,
)
from bridgelab.core import Symbol, Value, equation, kinds
from bridgelab.core.ops import sqrt
from bridgelab.core.sources import SDC

_TENSION = Symbol("T_c", "tensile force in the column's bars", kinds.FORCE.or_zero)
_VERTICAL_AREA = Symbol("A_{jv}", "effective vertical area of the joint", kinds.AREA)
_HORIZONTAL_AREA = Symbol("A_{jh}", "effective horizontal area of the joint", kinds.AREA)
_SHEAR = Symbol("v_{jv}", "shear stress in the joint", kinds.STRESS.signed)
_VERTICAL = Symbol("f_v", "vertical stress, compression positive", kinds.STRESS.signed)
_HORIZONTAL = Symbol("f_h", "horizontal stress, compression positive", kinds.STRESS.signed)
_CRACKING = Symbol("p_{t,cr}", "principal tension at which the joint cracks", kinds.STRESS)
_HOOPS = Symbol(r"\rho_s", "volumetric ratio of the hoops in the joint", kinds.STEEL_RATIO)
_STEEL = f"{SDC}, 7.4.4.3"

_CapWidth = Annotated[Value, Symbol("B_{cap}", "width of the bent cap", kinds.SIZE)]
_Anchorage = Annotated[
    Value, Symbol("l_{ac}", "length of the column's bars in the cap", kinds.SIZE)
]
_ColumnSteel = Annotated[
    Value, Symbol("A_{st}", "column steel anchored in the joint", kinds.STEEL_AREA)
]
_Shear = Annotated[Value, _SHEAR]
_Vertical = Annotated[Value, _VERTICAL]
_Horizontal = Annotated[Value, _HORIZONTAL]


@equation(_TENSION, f"{SDC}, 7.4.4.1")
def tension_force(
    overstrength_moment: OverstrengthMoment,
    lever_arm: Annotated[
        Value, Symbol("h", "distance from the tension to the compression", kinds.SIZE)
    ],
) -> Value:
    """Tensile force that the column brings into the joint."""
    return overstrength_moment / lever_arm


@equation(_VERTICAL_AREA, f"{SDC}, Eq. 7.14")
def vertical_area(anchorage: _Anchorage, cap_width: _CapWidth) -> Value:
    """Effective vertical joint area."""
    return anchorage * cap_width


@equation(_SHEAR, f"{SDC}, Eq. 7.13")
def shear_stress(
    tension: Annotated[Value, _TENSION], area: Annotated[Value, _VERTICAL_AREA]
) -> Value:
    """Joint shear stress."""
    return tension / area


@equation(_HORIZONTAL_AREA, f"{SDC}, Eq. 7.16")
def horizontal_area(
    column_diameter: ColumnDiameter, cap_depth: DeckDepth, cap_width: _CapWidth
) -> Value:
    """Effective horizontal joint area."""
    return (column_diameter + cap_depth) * cap_width


@equation(_VERTICAL, f"{SDC}, Eq. 7.15")
def vertical_stress(axial_load: AxialLoad, area: Annotated[Value, _HORIZONTAL_AREA]) -> Value:
    """Vertical stress in the joint."""
    return axial_load / area


@equation(_HORIZONTAL, f"{SDC}, Eq. 7.17")
def horizontal_stress(
    cap_axial_load: Annotated[
        Value, Symbol("P_b", "axial force in the beam, prestress included", kinds.FORCE.signed)
    ],
    cap_width: _CapWidth,
    cap_depth: DeckDepth,
) -> Value:
    """Horizontal stress in the joint."""
    return cap_axial_load / (cap_width * cap_depth)


@equation(Symbol("p_t", "principal stress, negative in tension", "MPa", "real"), f"{SDC}, Eq. 7.11")
def principal_tension(horizontal: _Horizontal, vertical: _Vertical, shear: _Shear) -> Value:
    """Principal tension."""
    return (horizontal + vertical) / 2 - sqrt(((horizontal - vertical) / 2) ** 2 + shear**2)


@equation(Symbol("p_c", "principal compression", "MPa", "real"), f"{SDC}, Eq. 7.12")
def principal_compression(horizontal: _Horizontal, vertical: _Vertical, shear: _Shear) -> Value:
    """Principal compression."""
    return (horizontal + vertical) / 2 + sqrt(((horizontal - vertical) / 2) ** 2 + shear**2)


@equation(Symbol("p_{c,max}", "greatest principal compression", "MPa"), f"{SDC}, Eq. 7.8")
def compression_limit(concrete_strength: ConcreteStrength) -> Value:
    """Limit on principal compression."""
    return 0.25 * concrete_strength


@equation(Symbol("p_{t,max}", "greatest principal tension", "MPa"), f"{SDC}, Eq. 7.9")
def tension_limit(concrete_strength: ConcreteStrength) -> Value:
    """Limit on principal tension."""
    return sqrt(concrete_strength)


@equation(Symbol("p_{t,max}", "greatest principal tension", "psi"), f"{SDC}, Eq. 7.9")
def tension_limit_psi(concrete_strength: ConcreteStrengthPsi) -> Value:
    """Limit on principal tension, in US units."""
    return 12 * sqrt(concrete_strength)


@equation(Symbol("B_{cap,min}", "least width of the bent cap", "mm"), f"{SDC}, Eq. 7.10")
def minimum_cap_width(column_diameter: ColumnDiameter) -> Value:
    """Minimum bent cap width."""
    return column_diameter + 600


@equation(Symbol("B_{cap,min}", "least width of the bent cap", "in"), f"{SDC}, Eq. 7.10")
def minimum_cap_width_psi(column_diameter: ColumnDiameterInch) -> Value:
    """Minimum bent cap width, in US units."""
    return column_diameter + 24


@equation(_CRACKING, f"{SDC}, 7.4.4.2", recalled=True)
def cracking_stress(concrete_strength: ConcreteStrength) -> Value:
    """Principal tension above which a joint needs shear reinforcement."""
    return 0.29 * sqrt(concrete_strength)


@equation(Symbol(_CRACKING.latex, _CRACKING.meaning, "psi"), f"{SDC}, 7.4.4.2", recalled=True)
def cracking_stress_psi(concrete_strength: ConcreteStrengthPsi) -> Value:
    """Principal tension above which a joint needs shear reinforcement, in US units."""
    return 3.5 * sqrt(concrete_strength)


@equation(_HOOPS, f"{SDC}, 7.4.4.2", recalled=True)
def minimum_hoops(cracking: Annotated[Value, _CRACKING], yield_strength: HoopYield) -> Value:
    """Minimum hoops in a joint."""
    return cracking / yield_strength


@equation(_HOOPS, _STEEL, recalled=True)
def anchorage_hoops(column_steel: _ColumnSteel, anchorage: _Anchorage) -> Value:
    """Hoops in a cracked joint."""
    return 0.4 * (column_steel / anchorage**2)


@equation(Symbol("A_s^{jv}", "vertical stirrups beside the column", "mm²"), _STEEL, recalled=True)
def vertical_stirrups(column_steel: _ColumnSteel) -> Value:
    """Vertical stirrups of a cracked joint."""
    return 0.2 * column_steel


@equation(Symbol("A_s^{jh}", "horizontal ties across the cap", "mm²"), _STEEL, recalled=True)
def horizontal_stirrups(column_steel: _ColumnSteel) -> Value:
    """Horizontal stirrups of a cracked joint."""
    return 0.1 * column_steel


@equation(Symbol("A_s^{sf}", "longitudinal bars in the cap's sides", "mm²"), _STEEL, recalled=True)
def side_steel(
    cap_steel: Annotated[
        Value, Symbol("A_{cap}", "larger of the top and bottom cap steel", kinds.STEEL_AREA)
    ],
) -> Value:
    """Side-face steel of a cracked joint."""
    return 0.1 * cap_steel


@equation(Symbol("A_s^{jd}", "vertical J-dowels", "mm²"), _STEEL, recalled=True)
def j_dowels(column_steel: _ColumnSteel) -> Value:
    """J-dowels of a cracked joint skewed by more than 20 degrees."""
    return 0.08 * column_steel
