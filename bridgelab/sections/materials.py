"""From the strengths on a drawing or a test report to the laws that an analysis uses."""

from dataclasses import KW_ONLY, dataclass
from typing import Literal

from bridgelab.core import InputError, kinds, takes, warn
from bridgelab.core.errors import look_up, unknown_name
from bridgelab.core.text import format_quantity
from bridgelab.sections.concrete import Concrete, expected_strength
from bridgelab.sections.steel import GRADES, STEEL_MODULUS, Steel, bar_strains

_ORDINARY_CONCRETE = 20.0  # MPa; the floor of SDC Eq. 3.13 presumes at least this


@takes(
    concrete_strength=kinds.CONCRETE_STRENGTH.within(5, 250),
    yield_strength=kinds.STEEL_STRENGTH.within(100, 2000),
    tensile_strength=kinds.STEEL_STRENGTH.within(100, 3000),
    hoop_yield_strength=kinds.STEEL_STRENGTH.within(100, 2000),
    hardening_strain=kinds.STRAIN.within(0.0005, 0.05),
    ultimate_strain=kinds.STRAIN.within(0.005, 0.3),
    reduced_ultimate_strain=kinds.STRAIN.within(0.005, 0.3),
    hoop_ultimate_strain=kinds.STRAIN.within(0.02, 0.3),
    concrete_modulus=kinds.MODULUS.within(5000, 100_000),
)
@dataclass(frozen=True)
class Materials:
    """The concrete and steel of a section.

    On the "specified" basis the SDC's expected strengths are derived from the values given;
    "measured" values are used as they are. What is left out comes from the `grade` ("A706", "AII"
    or "AIII") and the bar's size. A given `ultimate_strain` is where the stress peaks and also
    where the analysis stops, unless `reduced_ultimate_strain` stops it sooner.
    """

    concrete_strength: float
    yield_strength: float | None = None
    _: KW_ONLY
    basis: Literal["specified", "measured"] = "specified"
    grade: str = "A706"
    tensile_strength: float | None = None
    hoop_yield_strength: float | None = None
    hardening_strain: float | None = None
    ultimate_strain: float | None = None
    reduced_ultimate_strain: float | None = None
    hoop_ultimate_strain: float | None = None
    concrete_modulus: float | None = None

    def __post_init__(self) -> None:
        look_up("grade", self.grade, GRADES)
        if self.basis not in ("specified", "measured"):
            raise unknown_name("basis", self.basis, ("specified", "measured"))
        if self.basis == "measured" and self.yield_strength is None:
            raise InputError("Measured materials need a yield_strength.")
        if self.tensile_strength is not None and self.tensile_strength < self.nominal_yield:
            raise InputError("The tensile strength cannot be less than the yield strength.")

    @property
    def nominal_yield(self) -> float:
        """The bars' yield strength as given, for shear and detailing."""
        return self.yield_strength or GRADES[self.grade].yield_strength

    @property
    def nominal_hoop_yield(self) -> float:
        """The hoops' yield strength as given, or else the bars'."""
        return self.hoop_yield_strength or self.nominal_yield

    def concrete(self) -> Concrete:
        """The unconfined concrete, at its expected or measured strength.

        Concrete specified below 20 MPa gains 30% but is not raised to the floor of SDC Eq. 3.13,
        and a `Notice` says so.
        """
        given = self.concrete_strength
        if self.basis == "measured":
            strength = given
        elif given >= _ORDINARY_CONCRETE:
            strength = expected_strength(given)
        else:
            strength = 1.3 * given
            warn(
                f"Concrete of {format_quantity(given, 'MPa')} is weaker than the 20 MPa of "
                "ordinary structural concrete, so its expected strength is taken as "
                f"{format_quantity(strength, 'MPa')}, without the 34.5 MPa floor of SDC Eq. 3.13."
            )
        return Concrete.unconfined(strength, self.concrete_modulus)

    @takes(diameter=kinds.BAR)
    def steel(self, diameter: float) -> Steel:
        """A longitudinal bar of this diameter."""
        grade = GRADES[self.grade]
        strength, tensile = self._strengths(self.nominal_yield)
        if self.tensile_strength is not None:
            gain = grade.expected_tensile / grade.tensile_strength
            tensile = self.tensile_strength * (gain if self.basis == "specified" else 1)
        hardening, ultimate, reduced = bar_strains(diameter, self.grade)
        return Steel(
            strength,
            tensile,
            self.hardening_strain or max(hardening, strength / STEEL_MODULUS),
            self.ultimate_strain or ultimate,
            self.reduced_ultimate_strain or self.ultimate_strain or reduced,
        )

    @takes(diameter=kinds.BAR)
    def hoop_steel(self, diameter: float) -> Steel:
        """A hoop of this diameter. Confinement uses its yield strength and limit strain."""
        strength, tensile = self._strengths(self.nominal_hoop_yield)
        hardening, ultimate, reduced = bar_strains(diameter, self.grade)
        limit = self.hoop_ultimate_strain or reduced
        hardening = max(hardening, strength / STEEL_MODULUS)
        return Steel(strength, tensile, hardening, max(ultimate, limit), limit)

    def _strengths(self, given: float) -> tuple[float, float]:
        """The yield and tensile strengths for analysis, in the proportions of the grade."""
        grade = GRADES[self.grade]
        if self.basis == "specified":
            given = given * grade.expected_yield / grade.yield_strength
        return given, given * grade.expected_tensile / grade.expected_yield
