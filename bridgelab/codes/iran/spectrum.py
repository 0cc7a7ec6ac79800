"""Zone, soil and importance, and the spectrum and seismic coefficient that follow from them."""

from dataclasses import KW_ONLY, dataclass
from types import MappingProxyType
from typing import Annotated

import numpy as np

from bridgelab.charts import Chart, Line, Panel
from bridgelab.core import InputError, Step, Symbol, Value, equation, kinds, takes
from bridgelab.core.errors import look_up
from bridgelab.core.ops import clip, maximum, minimum
from bridgelab.core.sources import IRAN
from bridgelab.core.units import m

ZONE_ACCELERATIONS = MappingProxyType({1: 0.35, 2: 0.30, 3: 0.25, 4: 0.20})
CORNER_PERIODS = MappingProxyType({"I": 0.4, "II": 0.5, "III": 0.7, "IV": 1.0})
IMPORTANCE_FACTORS = MappingProxyType({"high": 1.2, "medium": 1.0, "low": 0.8})

ACCELERATION = Symbol("A", "design base acceleration", kinds.ACCELERATION)
_RESPONSE = Symbol("B", "response factor", kinds.FACTOR)
_COEFFICIENT = Symbol("C", "seismic coefficient", kinds.FRACTION)


@equation(_RESPONSE, f"{IRAN}, Eq. 2-10")
def response_factor(
    period: Annotated[Value, Symbol("T", "fundamental period", kinds.PERIOD.or_zero)],
    corner_period: Annotated[Value, Symbol("T_0", "corner period of the soil", kinds.PERIOD)],
) -> Value:
    """Response factor."""
    return clip(2.5 * (corner_period / period) ** (2 / 3), 0.6, 2.5)


@equation(Symbol("B_{IV}", "response factor on soft soil"), f"{IRAN}, clause 9")
def soft_soil_response_factor(response: Annotated[Value, _RESPONSE]) -> Value:
    """Response factor on soil IV in zones 3 and 4."""
    return minimum(1.3 * response, 2.5)


@equation(_COEFFICIENT, f"{IRAN}, Eq. 2-9")
def seismic_coefficient(
    acceleration: Annotated[Value, ACCELERATION],
    response: Annotated[Value, _RESPONSE],
    importance: Annotated[Value, Symbol("I", "importance factor", kinds.FACTOR)],
    behaviour: Annotated[Value, Symbol("R", "behaviour factor", kinds.FACTOR)],
) -> Value:
    """Seismic coefficient."""
    return maximum(acceleration * response * importance / behaviour, 0.25 * acceleration)


@equation(_COEFFICIENT, f"{IRAN}, clause 9")
def masonry_coefficient(acceleration: Annotated[Value, ACCELERATION]) -> Value:
    """Seismic coefficient of masonry and plain concrete piers."""
    return 0.8 * acceleration


@takes(shear_wave_velocity=kinds.WAVE_VELOCITY)
def soil_type(shear_wave_velocity: float) -> str:
    """The soil type of Table 2-1, "I" to "IV"."""
    velocity = shear_wave_velocity / m
    if velocity < 10:
        raise InputError(
            f"No soil has a shear-wave velocity of {velocity:g} m/s. The unit is mm/s: "
            'write "400 m/s" or 400 * m.'
        )
    if velocity > 750:
        return "I"
    return "II" if velocity >= 375 else "III" if velocity >= 175 else "IV"


@dataclass(frozen=True)
class Site:
    """A bridge's zone (1 to 4), soil ("I" to "IV") and importance ("high", "medium" or "low")."""

    zone: int
    soil: str
    _: KW_ONLY
    importance: str = "medium"

    def __post_init__(self) -> None:
        if isinstance(self.zone, str):
            raise InputError(f"The zone is a number from 1 to 4, not the text {self.zone!r}.")
        look_up("zone", self.zone, ZONE_ACCELERATIONS)
        look_up("soil type", self.soil, CORNER_PERIODS)
        look_up("importance", self.importance, IMPORTANCE_FACTORS)

    @property
    def acceleration(self) -> float:
        """The design base acceleration A, in g."""
        return ZONE_ACCELERATIONS[self.zone]

    @property
    def corner_period(self) -> float:
        """T0, in seconds."""
        return CORNER_PERIODS[self.soil]

    @property
    def importance_factor(self) -> float:
        """The importance factor I."""
        return IMPORTANCE_FACTORS[self.importance]

    @property
    def soft_soil_increase(self) -> bool:
        """Whether B is raised by 30%: soil IV in the zones of low and moderate hazard."""
        return self.soil == "IV" and self.zone >= 3

    @takes(period=kinds.PERIOD.or_zero)
    def response_factor(self, period: Value) -> Value:
        """B for a period or an array of periods, with any soft-soil increase."""
        response = response_factor(period, self.corner_period)
        return soft_soil_response_factor(response) if self.soft_soil_increase else response

    @takes(period=kinds.PERIOD.or_zero)
    def spectrum(self, period: Value) -> Value:
        """The elastic design spectrum A B I, in g. A modal analysis divides its forces by R."""
        return self.acceleration * self.response_factor(period) * self.importance_factor

    def chart(self) -> Chart:
        """The elastic design spectrum, up to 4 s."""
        periods = np.linspace(0, 4, 401)
        panel = Panel([Line(periods, self.spectrum(periods))], "Period T (s)", "A B I (g)")
        return Chart(panel, caption=f"Elastic spectrum for zone {self.zone} and soil {self.soil}.")

    @takes(period=kinds.PERIOD.or_zero, behaviour=kinds.FACTOR)
    def coefficient(self, period: Value, behaviour: Value) -> Value:
        """C for a period or an array of periods and a behaviour factor R, with its floor."""
        return seismic_coefficient(
            self.acceleration, self.response_factor(period), self.importance_factor, behaviour
        )

    @takes(period=kinds.PERIOD.or_zero, behaviour=kinds.FACTOR)
    def coefficient_steps(self, period: float, behaviour: float) -> tuple[Step, ...]:
        """The working of `coefficient`. The last step is C."""
        steps = [response_factor.step(period, self.corner_period)]
        if self.soft_soil_increase:
            steps.append(soft_soil_response_factor.step(steps[0]))
        factors = self.acceleration, steps[-1], self.importance_factor, behaviour
        return (*steps, seismic_coefficient.step(*factors))
