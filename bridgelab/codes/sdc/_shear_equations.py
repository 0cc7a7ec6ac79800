"""The equations of SDC 3.6, in MPa and in psi. `shear` exports them."""

from typing import Annotated

from bridgelab.codes.sdc._members import (
    AxialLoad,
    ConcreteStrength,
    ConcreteStrengthPsi,
    GrossArea,
    HoopYield,
    HoopYieldPsi,
    Spacing,
)
from bridgelab.core import Symbol, Value, equation, kinds
from bridgelab.core.ops import clip, minimum, pi, sqrt, where
from bridgelab.core.sources import SDC

_EITHER_FORM = kinds.Kind("factor", "", 0.02, 5)  # 0.025 to 0.25 in MPa, 0.3 to 3 in psi
_FACTOR_1 = Symbol("F_1", "Factor 1, for ductility and confinement", _EITHER_FORM)
_FACTOR_2 = Symbol("F_2", "Factor 2, for axial load", kinds.FACTOR.or_zero)
_STRESS = Symbol("v_c", "shear stress carried by the concrete", kinds.STRESS.or_zero)
_STRESS_PSI = Symbol("v_c", "shear stress carried by the concrete", kinds.STRESS.to("psi").or_zero)
_EFFECTIVE = Symbol("A_e", "effective shear area", kinds.AREA)
_CONCRETE = Symbol("V_c", "shear carried by the concrete", kinds.FORCE.or_zero)
_STEEL = Symbol("V_s", "shear carried by the steel", kinds.FORCE.or_zero)
_NOMINAL = Symbol("V_n", "nominal shear capacity", kinds.FORCE.or_zero)
_AREA = Symbol("A_v", "area of shear reinforcement", kinds.BAR_AREA)

_Factor1 = Annotated[Value, _FACTOR_1]
_Factor2 = Annotated[Value, _FACTOR_2]
_Effective = Annotated[Value, _EFFECTIVE]
_Ratio = Annotated[Value, Symbol(r"\rho_s", "volumetric ratio", kinds.STEEL_RATIO.or_zero)]
_Ductility = Annotated[Value, Symbol(r"\mu_d", "local ductility demand", kinds.FACTOR.or_zero)]
_Depth = Annotated[Value, Symbol("D'", "depth of the core, between hoop centres", kinds.SIZE)]


@equation(_EFFECTIVE, f"{SDC}, Eq. 3.17")
def effective_area(gross_area: GrossArea) -> Value:
    """Effective shear area."""
    return 0.8 * gross_area


@equation(_FACTOR_1, f"{SDC}, Eq. 3.20")
def factor_1(ratio: _Ratio, yield_strength: HoopYield, ductility: _Ductility) -> Value:
    """Factor 1."""
    return clip(ratio * yield_strength / 12.5 + 0.305 - 0.083 * ductility, 0.025, 0.25)


@equation(_FACTOR_1, f"{SDC}, Eq. 3.20")
def factor_1_psi(ratio: _Ratio, yield_strength: HoopYieldPsi, ductility: _Ductility) -> Value:
    """Factor 1, in US units."""
    return clip(ratio * yield_strength / 150 + 3.67 - ductility, 0.3, 3)


@equation(_FACTOR_2, f"{SDC}, Eq. 3.21")
def factor_2(axial_load: AxialLoad, gross_area: GrossArea) -> Value:
    """Factor 2.

    It is zero under net tension, for which SDC 3.6.2 allows the concrete no shear.
    """
    return where(axial_load < 0, 0, minimum(1 + axial_load / (13.8 * gross_area), 1.5))


@equation(_FACTOR_2, f"{SDC}, Eq. 3.21")
def factor_2_psi(
    axial_load: Annotated[
        Value, Symbol("P", "axial load, compression positive", kinds.FORCE.to("lbf").signed)
    ],
    gross_area: Annotated[Value, Symbol("A_g", "gross area", kinds.AREA.to("in²"))],
) -> Value:
    """Factor 2, in US units."""
    return where(axial_load < 0, 0, minimum(1 + axial_load / (2000 * gross_area), 1.5))


@equation(_STRESS, f"{SDC}, Eq. 3.18")
def stress_inside(first: _Factor1, second: _Factor2, concrete_strength: ConcreteStrength) -> Value:
    """Concrete shear stress inside the hinge region."""
    return minimum(first * second, 0.33) * sqrt(concrete_strength)


@equation(_STRESS_PSI, f"{SDC}, Eq. 3.18")
def stress_inside_psi(
    first: _Factor1, second: _Factor2, concrete_strength: ConcreteStrengthPsi
) -> Value:
    """Concrete shear stress inside the hinge region, in US units."""
    return minimum(first * second, 4) * sqrt(concrete_strength)


@equation(_STRESS, f"{SDC}, Eq. 3.19")
def stress_outside(second: _Factor2, concrete_strength: ConcreteStrength) -> Value:
    """Concrete shear stress outside the hinge region."""
    return minimum(0.25 * second, 0.33) * sqrt(concrete_strength)


@equation(_STRESS_PSI, f"{SDC}, Eq. 3.19")
def stress_outside_psi(second: _Factor2, concrete_strength: ConcreteStrengthPsi) -> Value:
    """Concrete shear stress outside the hinge region, in US units."""
    return minimum(3 * second, 4) * sqrt(concrete_strength)


@equation(_CONCRETE, f"{SDC}, Eq. 3.16")
def concrete_shear(stress: Annotated[Value, _STRESS], area: _Effective) -> Value:
    """Shear carried by the concrete."""
    return stress * area


@equation(_AREA, f"{SDC}, Eq. 3.22")
def spiral_area(
    cores: Annotated[Value, Symbol("n", "number of interlocking cores", kinds.COUNT)],
    bar_area: Annotated[Value, Symbol("A_b", "area of the spiral or hoop bar", kinds.BAR_AREA)],
) -> Value:
    """Shear area of spirals or circular hoops."""
    return cores * (pi / 2) * bar_area


@equation(_STEEL, f"{SDC}, Eq. 3.22 and 3.23")
def steel_shear(
    area: Annotated[Value, _AREA], yield_strength: HoopYield, depth: _Depth, spacing: Spacing
) -> Value:
    """Shear carried by the transverse steel."""
    return area * yield_strength * depth / spacing


@equation(Symbol("V_{s,max}", "most that the steel may carry", "N"), f"{SDC}, Eq. 3.24")
def steel_limit(concrete_strength: ConcreteStrength, area: _Effective) -> Value:
    """Limit on the shear carried by the steel."""
    return 0.67 * sqrt(concrete_strength) * area


@equation(Symbol("V_{s,max}", "most that the steel may carry", "lbf"), f"{SDC}, Eq. 3.24")
def steel_limit_psi(
    concrete_strength: ConcreteStrengthPsi,
    area: Annotated[Value, Symbol("A_e", "effective shear area", kinds.AREA.to("in²"))],
) -> Value:
    """Limit on the shear carried by the steel, in US units."""
    return 8 * sqrt(concrete_strength) * area


@equation(_NOMINAL, f"{SDC}, Eq. 3.15")
def nominal_shear(concrete: Annotated[Value, _CONCRETE], steel: Annotated[Value, _STEEL]) -> Value:
    """Nominal shear capacity."""
    return concrete + steel


@equation(Symbol(r"\phi V_n", "design shear capacity", "N"), f"{SDC}, Eq. 3.14 and 3.26")
def design_shear(nominal: Annotated[Value, _NOMINAL]) -> Value:
    """Design shear capacity."""
    return 0.85 * nominal


@equation(Symbol("A_{v,min}", "least shear area of each core", "mm²"), f"{SDC}, Eq. 3.25")
def minimum_area(depth: _Depth, spacing: Spacing, yield_strength: HoopYield) -> Value:
    """Minimum shear reinforcement."""
    return 0.17 * (depth * spacing / yield_strength)


@equation(Symbol("A_{v,min}", "least shear area of each core", "in²"), f"{SDC}, Eq. 3.25")
def minimum_area_psi(
    depth: Annotated[
        Value, Symbol("D'", "depth of the core, between hoop centres", kinds.SIZE.to("in"))
    ],
    spacing: Annotated[
        Value, Symbol("s", "spacing of the transverse steel", kinds.SPACING.to("in"))
    ],
    yield_strength: Annotated[
        Value, Symbol("f_{yh}", "yield strength of the hoops", kinds.STEEL_STRENGTH.to("ksi"))
    ],
) -> Value:
    """Minimum shear reinforcement, in US units."""
    return 0.025 * (depth * spacing / yield_strength)


@equation(Symbol("v_n", "nominal shear stress of the wall", "MPa"), f"{SDC}, Eq. 3.27")
def wall_stress(nominal: Annotated[Value, _NOMINAL], gross_area: GrossArea) -> Value:
    """Nominal shear stress of a pier wall in its strong direction."""
    return nominal / (0.8 * gross_area)


@equation(Symbol("v_{max}", "greatest shear stress of a wall", "MPa"), f"{SDC}, Eq. 3.27")
def wall_stress_limit(concrete_strength: ConcreteStrength) -> Value:
    """Limit on the shear stress of a pier wall."""
    return 0.67 * sqrt(concrete_strength)


@equation(Symbol("v_{max}", "greatest shear stress of a wall", "psi"), f"{SDC}, Eq. 3.27")
def wall_stress_limit_psi(concrete_strength: ConcreteStrengthPsi) -> Value:
    """Limit on the shear stress of a pier wall, in US units."""
    return 8 * sqrt(concrete_strength)
