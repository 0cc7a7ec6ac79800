"""Reinforcing bars and prestressing strand, to SDC 3.2.2 to 3.2.4."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np
from numpy.typing import ArrayLike, NDArray

from bridgelab.charts import Chart, Line, Panel
from bridgelab.core import InputError, Symbol, Value, equation, kinds, takes
from bridgelab.core.ops import where
from bridgelab.core.sources import SDC
from bridgelab.core.text import format_number
from bridgelab.core.units import ksi
from bridgelab.sections.stress_strain import hardening_curve

STEEL_MODULUS = 200_000.0
STRAND_LIMIT_STRAIN = 0.03


@dataclass(frozen=True)
class Grade:
    """A bar's specified and expected strengths in MPa."""

    yield_strength: float
    tensile_strength: float
    expected_yield: float
    expected_tensile: float


A706_KSI = Grade(60 * ksi, 80 * ksi, 68 * ksi, 95 * ksi)
# The SDC tabulates A706 only. For the Iranian bars, 1.15 times the specified value is assumed.
GRADES = {
    "A706": Grade(420, 550, 475, 655),
    "AII": Grade(300, 500, 345, 575),
    "AIII": Grade(400, 600, 460, 690),
}

# Largest diameter, hardening strain, ultimate strain, reduced ultimate strain. A size between
# two of the SDC's takes the strains of the larger, which are the lower.
BAR_STRAINS = {
    "#8 (25 mm) and smaller": (25.5, 0.0150, 0.12, 0.09),
    "#9 (29 mm)": (29.1, 0.0125, 0.12, 0.09),
    "#10 (32 mm)": (32.5, 0.0115, 0.12, 0.09),
    "#11 (36 mm)": (36.1, 0.0115, 0.09, 0.06),
    "#14 (43 mm)": (43.1, 0.0075, 0.09, 0.06),
    "#18 (57 mm)": (np.inf, 0.0050, 0.09, 0.06),
}


def bar_strains(diameter: float, grade: str = "A706") -> tuple[float, float, float]:
    """The hardening, ultimate and reduced ultimate strains of a bar (SDC 3.2.3).

    Iranian bars of every size are assumed to have only the ultimate strains of large A706 bars.
    """
    _, hardening, ultimate, reduced = next(
        row for row in BAR_STRAINS.values() if diameter <= row[0]
    )
    return (hardening, ultimate, reduced) if grade == "A706" else (hardening, 0.09, 0.06)


@equation(Symbol("f_s", "stress in the bar", "MPa"), f"{SDC}, 3.2.2")
def hardening_stress(
    strain: Annotated[Value, Symbol(r"\varepsilon_s", "strain in the bar", kinds.STRAIN)],
    yield_strength: Annotated[
        Value, Symbol("f_{ye}", "expected yield strength", kinds.STEEL_STRENGTH)
    ],
    tensile: Annotated[Value, Symbol("f_{ue}", "expected tensile strength", kinds.STEEL_STRENGTH)],
    hardening: Annotated[
        Value, Symbol(r"\varepsilon_{sh}", "strain at the onset of hardening", kinds.STRAIN)
    ],
    ultimate: Annotated[
        Value, Symbol(r"\varepsilon_{su}", "strain at the tensile strength", kinds.STRAIN)
    ],
) -> Value:
    """Strain hardening as a parabola."""
    return hardening_curve(strain, yield_strength, tensile, hardening, ultimate)[0]


@takes(
    yield_strength=kinds.STEEL_STRENGTH,
    tensile_strength=kinds.STEEL_STRENGTH,
    hardening_strain=kinds.STRAIN,
    ultimate_strain=kinds.STRAIN,
    limit_strain=kinds.STRAIN,
    modulus=kinds.MODULUS,
)
@dataclass(frozen=True)
class Steel:
    """A bar that is elastic, yields, then hardens on a parabola, alike in both directions.

    The stress peaks at `ultimate_strain`. An analysis stops at `limit_strain`, the SDC's reduced
    ultimate strain.
    """

    yield_strength: float
    tensile_strength: float
    hardening_strain: float
    ultimate_strain: float
    limit_strain: float
    modulus: float = STEEL_MODULUS

    def __post_init__(self) -> None:
        if not 0 < self.yield_strength <= self.tensile_strength:
            raise InputError(
                f"The tensile strength ({format_number(self.tensile_strength)} MPa) cannot be "
                f"less than the yield strength ({format_number(self.yield_strength)} MPa)."
            )
        strains = self.yield_strain, self.hardening_strain, self.limit_strain, self.ultimate_strain
        if not strains[0] <= strains[1] < strains[2] <= strains[3]:
            raise InputError(
                "The yield, hardening, reduced ultimate and ultimate strains must rise in that "
                f"order, but are {', '.join(map(format_number, strains))}."
            )

    @property
    def yield_strain(self) -> float:
        """The strain at which the plateau starts."""
        return self.yield_strength / self.modulus

    @takes(strain=kinds.ANY_STRAIN)
    def stress(self, strain: ArrayLike) -> NDArray[np.float64]:
        """The stress at each strain, with the strain's sign."""
        size, strains = np.abs(strain), (self.hardening_strain, self.ultimate_strain)
        hardened = hardening_stress(
            np.clip(size, *strains), self.yield_strength, self.tensile_strength, *strains
        )
        return np.sign(strain) * np.minimum(self.modulus * size, hardened)

    def chart(self) -> Chart:
        """The curve in tension, up to the ultimate strain."""
        strain = np.linspace(0, 1, 400) ** 2 * self.ultimate_strain
        return Chart(Panel([Line(strain, self.stress(strain))], "Strain", "Stress (MPa)"))


StrandStrain = Annotated[Value, Symbol(r"\varepsilon_{ps}", "strand strain", kinds.STRAIN.or_zero)]
_MPA, _KSI = (Symbol("f_{ps}", "stress in the strand", unit) for unit in ("MPa", "ksi"))
_USABLE = {"strain": (0, STRAND_LIMIT_STRAIN)}


@equation(_MPA, f"{SDC}, Eq. 3.7 and 3.8", valid=_USABLE)
def strand_250(strain: StrandStrain) -> Value:
    """Stress in 1725 MPa (250 ksi) strand."""
    return where(strain <= 0.0076, 196_500 * strain, 1725 - 1.72 / strain)


@equation(_KSI, f"{SDC}, Eq. 3.7 and 3.8", valid=_USABLE)
def strand_250_ksi(strain: StrandStrain) -> Value:
    """Stress in 250 ksi strand, in ksi."""
    return where(strain <= 0.0076, 28_500 * strain, 250 - 0.25 / strain)


@equation(_MPA, f"{SDC}, Eq. 3.9 and 3.10", valid=_USABLE)
def strand_270(strain: StrandStrain) -> Value:
    """Stress in 1860 MPa (270 ksi) strand."""
    return where(strain <= 0.0086, 196_500 * strain, 1860 - 0.276 / (strain - 0.007))


@equation(_KSI, f"{SDC}, Eq. 3.9 and 3.10", valid=_USABLE)
def strand_270_ksi(strain: StrandStrain) -> Value:
    """Stress in 270 ksi strand, in ksi."""
    return where(strain <= 0.0086, 28_500 * strain, 270 - 0.04 / (strain - 0.007))
