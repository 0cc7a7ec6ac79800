"""Concrete to SDC 3.2.5 and 3.2.6, and Mander's model of confinement."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np
from numpy.typing import ArrayLike, NDArray

from bridgelab.charts import Chart, Line, Panel
from bridgelab.core import InputError, Symbol, Value, equation, kinds, takes
from bridgelab.core.ops import exp, maximum, sqrt
from bridgelab.core.sources import SDC
from bridgelab.sections.stress_strain import mander_curve, mander_exponent

MANDER = "Mander, Priestley and Park, 1988"
CHANG = "Chang and Mander, 1994"
PRIESTLEY = "Priestley, Seible and Calvi, 1996"

PEAK_STRAIN = 0.002
SPALLING_STRAIN = 0.005
NOMINAL_STRAIN = 0.003
_STEEPEST_EXPONENT = 8

Strength = Annotated[Value, Symbol("f'_c", "compressive strength", kinds.CONCRETE_STRENGTH)]
StrengthPsi = Annotated[
    Value, Symbol("f'_c", "compressive strength", kinds.CONCRETE_STRENGTH.to("psi"))
]
Expected = Annotated[Value, Symbol("f'_{ce}", "unconfined strength", kinds.CONCRETE_STRENGTH)]
Confined = Annotated[Value, Symbol("f'_{cc}", "confined strength", kinds.CONCRETE_STRENGTH)]
Modulus = Annotated[Value, Symbol("E_c", "modulus of the concrete", kinds.MODULUS)]
PeakStrain = Annotated[
    Value, Symbol(r"\varepsilon_{cc}", "strain at the peak stress", kinds.STRAIN)
]
HoopRatio = Annotated[
    Value, Symbol(r"\rho_s", "volumetric ratio of transverse steel", kinds.STEEL_RATIO)
]
HoopYield = Annotated[Value, Symbol("f_{yh}", "yield strength of the hoops", kinds.STEEL_STRENGTH)]
CoreDiameter = Annotated[
    Value, Symbol("D'", "core diameter, to the hoop's centre line", kinds.SIZE)
]
ClearSpacing = Annotated[Value, Symbol("s'", "clear spacing of the hoops", kinds.SPACING.or_zero)]
CoreSteel = Annotated[
    Value, Symbol(r"\rho_{cc}", "longitudinal steel over the core's area", kinds.STEEL_RATIO)
]
_EFFECTIVENESS = Symbol("k_e", "confinement effectiveness", kinds.FRACTION.or_zero)
_PRESSURE = Symbol("f'_l", "effective confining pressure", kinds.STRESS.or_zero)
_PRESSURE_RATIO = Symbol("q", "smaller confining pressure over the larger", kinds.FRACTION.or_zero)
_FIT_A = Symbol("A", "first coefficient of the fit", kinds.FACTOR)
_FIT_B = Symbol("B", "second coefficient of the fit", kinds.FACTOR.signed)


@equation(Symbol("E_c", "modulus of elasticity", "MPa"), f"{SDC}, Eq. 3.11")
def elastic_modulus(
    strength: Strength,
    density: Annotated[Value, Symbol("w", "density", kinds.DENSITY.to("kg/m³"))] = 2286.05,
) -> Value:
    """Modulus of concrete."""
    return 0.043 * density**1.5 * sqrt(strength)


@equation(Symbol("E_c", "modulus of elasticity", "psi"), f"{SDC}, Eq. 3.11")
def elastic_modulus_psi(
    strength: StrengthPsi,
    weight: Annotated[Value, Symbol("w", "unit weight", kinds.UNIT_WEIGHT.to("lb/ft³"))] = 143.96,
) -> Value:
    """Modulus of concrete, in psi."""
    return 33 * weight**1.5 * sqrt(strength)


@equation(Symbol("G_c", "shear modulus", "MPa"), f"{SDC}, Eq. 3.12")
def shear_modulus(
    modulus: Modulus,
    poisson: Annotated[Value, Symbol(r"\nu_c", "Poisson's ratio", kinds.FRACTION)] = 0.2,
) -> Value:
    """Shear modulus of concrete."""
    return modulus / (2 * (1 + poisson))


@equation(Symbol("f'_{ce}", "expected compressive strength", "MPa"), f"{SDC}, Eq. 3.13")
def expected_strength(strength: Strength) -> Value:
    """Expected strength of concrete."""
    return maximum(1.3 * strength, 34.5)


@equation(Symbol("f'_{ce}", "expected compressive strength", "psi"), f"{SDC}, Eq. 3.13")
def expected_strength_psi(strength: StrengthPsi) -> Value:
    """Expected strength of concrete, in psi."""
    return maximum(1.3 * strength, 5000)


@equation(Symbol("f_r", "modulus of rupture", "MPa"), "ACI 318")
def rupture_modulus(strength: Expected) -> Value:
    """Flexural tensile strength of concrete."""
    return 0.62 * sqrt(strength)


@equation(Symbol(r"\rho_s", "volumetric ratio of transverse steel"), f"{SDC}, Eq. 3.31")
def spiral_ratio(
    bar_area: Annotated[Value, Symbol("A_b", "area of the hoop bar", kinds.BAR_AREA)],
    core_diameter: CoreDiameter,
    spacing: Annotated[Value, Symbol("s", "spacing or pitch of the hoops", kinds.SPACING)],
) -> Value:
    """Volumetric ratio of a spiral or of circular hoops."""
    return 4 * bar_area / (core_diameter * spacing)


@equation(_EFFECTIVENESS, MANDER)
def spiral_effectiveness(clear: ClearSpacing, core: CoreDiameter, steel: CoreSteel) -> Value:
    """Effectiveness of a spiral."""
    return (1 - clear / (2 * core)) / (1 - steel)


@equation(_EFFECTIVENESS, MANDER)
def hoop_effectiveness(clear: ClearSpacing, core: CoreDiameter, steel: CoreSteel) -> Value:
    """Effectiveness of circular hoops."""
    return (1 - clear / (2 * core)) ** 2 / (1 - steel)


@equation(_EFFECTIVENESS, MANDER)
def tie_effectiveness(
    gaps: Annotated[
        Value, Symbol("W", "sum of the squared clear gaps between held bars", kinds.SQUARED_GAPS)
    ],
    clear: ClearSpacing,
    width: Annotated[Value, Symbol("b_c", "width of the core", kinds.SIZE)],
    depth: Annotated[Value, Symbol("d_c", "depth of the core", kinds.SIZE)],
    steel: CoreSteel,
) -> Value:
    """Effectiveness of rectangular ties."""
    in_plan = maximum(1 - gaps / (6 * width * depth), 0)
    return in_plan * (1 - clear / (2 * width)) * (1 - clear / (2 * depth)) / (1 - steel)


@equation(_PRESSURE, MANDER)
def confining_pressure(
    effectiveness: Annotated[Value, _EFFECTIVENESS], ratio: HoopRatio, hoop_yield: HoopYield
) -> Value:
    """Confining pressure from yielding hoops."""
    return effectiveness * ratio * hoop_yield / 2


@equation(Symbol("f'_{cc}", "confined strength", "MPa"), MANDER)
def confined_strength(strength: Expected, pressure: Annotated[Value, _PRESSURE]) -> Value:
    """Strength of confined concrete."""
    return strength * (
        2.254 * sqrt(1 + 7.94 * pressure / strength) - 2 * pressure / strength - 1.254
    )


@equation(_FIT_A, CHANG, recalled=True)
def unequal_pressure_a(ratio: Annotated[Value, _PRESSURE_RATIO]) -> Value:
    """First coefficient for unequal pressures."""
    return 6.8886 - (0.6069 + 17.275 * ratio) * exp(-4.989 * ratio)


@equation(_FIT_B, CHANG, recalled=True)
def unequal_pressure_b(
    ratio: Annotated[Value, _PRESSURE_RATIO], a: Annotated[Value, _FIT_A]
) -> Value:
    """Second coefficient for unequal pressures."""
    return 4.5 / (5 / a * (0.9849 - 0.6306 * exp(-3.8939 * ratio)) - 0.1) - 5


@equation(Symbol("f'_{cc}", "confined strength", "MPa"), CHANG, recalled=True)
def tied_strength(
    strength: Expected,
    pressure: Annotated[Value, Symbol("f'_l", "mean of the two pressures", kinds.STRESS.or_zero)],
    a: Annotated[Value, _FIT_A],
    b: Annotated[Value, _FIT_B],
) -> Value:
    """Strength of concrete under unequal confining pressures."""
    return strength + a * pressure * (0.1 + 0.9 / (1 + b * pressure / strength))


@equation(Symbol(r"\varepsilon_{cc}", "strain at the confined strength"), MANDER)
def confined_peak_strain(
    confined: Confined,
    strength: Expected,
    peak: Annotated[
        Value, Symbol(r"\varepsilon_{c0}", "unconfined peak strain", kinds.STRAIN)
    ] = PEAK_STRAIN,
) -> Value:
    """Strain at the confined strength."""
    return peak * (1 + 5 * (confined / strength - 1))


@equation(Symbol(r"\varepsilon_{cu}", "ultimate strain of the core"), PRIESTLEY)
def crushing_strain(
    ratio: HoopRatio,
    hoop_yield: HoopYield,
    hoop_strain: Annotated[
        Value, Symbol(r"\varepsilon_{suh}", "usable strain of the hoops", kinds.STRAIN)
    ],
    confined: Confined,
) -> Value:
    """Strain of the core when the first hoop breaks."""
    return 0.004 + 1.4 * ratio * hoop_yield * hoop_strain / confined


@equation(Symbol("r", "exponent of the curve"), MANDER)
def curve_exponent(modulus: Modulus, confined: Confined, peak: PeakStrain) -> Value:
    """Exponent of Mander's curve."""
    return mander_exponent(modulus, confined, peak)


@equation(Symbol("f_c", "compressive stress", "MPa"), MANDER)
def mander_stress(
    strain: Annotated[Value, Symbol(r"\varepsilon_c", "compressive strain", kinds.STRAIN.or_zero)],
    confined: Confined,
    peak: PeakStrain,
    exponent: Annotated[Value, Symbol("r", "exponent of the curve", kinds.FACTOR)],
) -> Value:
    """Mander's stress-strain curve."""
    return mander_curve(strain, confined, peak, exponent)[0]


@takes(
    strength=kinds.CONCRETE_STRENGTH,
    modulus=kinds.MODULUS,
    peak_strain=kinds.STRAIN,
    ultimate_strain=kinds.STRAIN,
)
@dataclass(frozen=True)
class Concrete:
    """Mander's curve, in MPa. Compression is positive, and there is no tension.

    Concrete that `spalls` leaves the curve at twice its peak strain, on a straight line to zero
    stress at `ultimate_strain`.
    """

    strength: float
    modulus: float
    peak_strain: float
    ultimate_strain: float
    spalls: bool = False

    def __post_init__(self) -> None:
        if not 0 < self.strength < self.modulus * self.peak_strain:
            raise InputError("Concrete needs a modulus above its strength over its peak strain.")

    @classmethod
    @takes(strength=kinds.CONCRETE_STRENGTH, modulus=kinds.MODULUS.or_zero)
    def unconfined(cls, strength: float, modulus: float | None = None) -> "Concrete":
        """Cover concrete, which peaks at 0.002 and has spalled at 0.005.

        Above 68 MPa both strains grow, because the initial slope could not reach such a peak.
        """
        modulus = modulus or elastic_modulus(strength)
        peak = max(PEAK_STRAIN, strength / modulus / (1 - 1 / _STEEPEST_EXPONENT))
        return cls(strength, modulus, peak, SPALLING_STRAIN + 2 * (peak - PEAK_STRAIN), True)

    @property
    def exponent(self) -> float:
        """Mander's r: the larger it is, the more brittle the concrete."""
        return mander_exponent(self.modulus, self.strength, self.peak_strain)

    @property
    def shear_modulus(self) -> float:
        """G, with a Poisson's ratio of 0.2."""
        return shear_modulus(self.modulus)

    @takes(strain=kinds.ANY_STRAIN)
    def stress(self, strain: ArrayLike) -> NDArray[np.float64]:
        """The stress at each strain. A core's curve is not cut off at its ultimate strain."""
        end = 2 * self.peak_strain if self.spalls else np.inf
        on_curve = np.clip(strain, 0, end)
        stress = mander_stress(on_curve, self.strength, self.peak_strain, self.exponent)
        if self.spalls:
            return stress * np.interp(np.asarray(strain), [end, self.ultimate_strain], [1, 0])
        return stress

    def chart(self) -> Chart:
        """The curve in compression, up to the ultimate strain."""
        strain = np.linspace(0, 1, 400) ** 2 * self.ultimate_strain
        return Chart(Panel([Line(strain, self.stress(strain))], "Strain", "Stress (MPa)"))
