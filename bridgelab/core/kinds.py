"""Kinds of quantity, each with its unit and the sizes that are plausible in a bridge or a test.

The ranges are the project's own, and are there to catch a slip of units. That is why a bar's
diameter and a span are different kinds: no one range of lengths would catch a slip in both.
"""

import math
from dataclasses import dataclass, replace
from functools import cache, cached_property
from typing import Literal

from bridgelab.core.errors import InputError
from bridgelab.core.quantities import convert, parse_unit

Domain = Literal["positive", "nonnegative", "real"]


@dataclass(frozen=True)
class Kind:
    """A size outside `low` to `high` warns. One outside `domain` or `limits` is an error."""

    name: str
    unit: str = ""
    low: float = 0.0
    high: float = math.inf
    domain: Domain = "positive"
    limits: tuple[float, float] = (-math.inf, math.inf)

    @cached_property
    def usual(self) -> tuple[float, float]:
        """The positive numbers that need neither an error nor a warning."""
        return max(self.low, self.limits[0], math.ulp(0.0)), min(self.high, self.limits[1], 1e300)

    def is_usual(self, number: float) -> bool:
        low, high = self.usual
        if number > 0:
            return low <= number <= high
        if number == 0:
            return self.domain != "positive" and self.limits[0] <= 0 <= self.limits[1]
        return self.domain == "real" and self.limits[0] <= number and low <= -number <= high

    @cached_property
    def or_zero(self) -> "Kind":
        return replace(self, domain="nonnegative")

    @cached_property
    def signed(self) -> "Kind":
        return replace(self, domain="real")

    def within(self, least: float, most: float = math.inf) -> "Kind":
        return replace(self, domain="real", limits=(least, most))

    def below(self, most: float) -> "Kind":
        return replace(self, limits=(self.limits[0], math.nextafter(most, 0)))

    def to(self, unit: str) -> "Kind":
        """The same kind, for a formula that takes it in another unit."""
        scale = convert(1.0, self.unit, unit)
        limits = self.limits[0] * scale, self.limits[1] * scale
        return replace(self, unit=unit, low=self.low * scale, high=self.high * scale, limits=limits)


BAR = Kind("bar diameter", "mm", 2, 100)
SPACING = Kind("spacing, cover or thickness", "mm", 5, 2000)
SIZE = Kind("size of a section", "mm", 50, 3e4)
DEPTH = Kind("depth, width or offset", "mm", 50, 3e4)
LENGTH = Kind("length or height", "mm", 300, 3e5)
DISTANCE = Kind("distance along a bridge", "mm", 1e3, 2e6)
FAULT_DISTANCE = Kind("distance to a fault", "mm", 2e5, 3e8)
COORDINATE = Kind("coordinate", "mm", 50, 2e6, "real")
DISPLACEMENT = Kind("displacement", "mm", 1, 3000)

BAR_AREA = Kind("area of a few bars", "mm²", 10, 8000)
STEEL_AREA = Kind("area of steel", "mm²", 300, 5e5)
AREA = Kind("area", "mm²", 2e4, 5e7)
SQUARED_GAPS = Kind("sum of squared gaps", "mm²", 5e3, 5e6)
SQUARED_DISTANCES = Kind("sum of squared distances", "mm²", 1e6, 2e9)
COLUMN_INERTIA = Kind("second moment of a column", "mm⁴", 2e9, 2e13)
DECK_INERTIA = Kind("second moment of a deck or footing", "mm⁴", 1e11, 3e14)

FORCE = Kind("force", "N", 2e4, 1e8)
TOTAL_FORCE = Kind("total force or weight", "N", 3e5, 1e9)
MOMENT = Kind("moment", "N mm", 5e7, 5e11)
LINE_LOAD = Kind("load per length", "N/mm", 2, 3000)
LINE_MOMENT = Kind("moment per length", "N mm/mm", 1e4, 2e7)
STIFFNESS = Kind("stiffness", "N/mm", 2e3, 5e6)
BEARING_STIFFNESS = Kind("stiffness of bearings", "N/mm", 200, 2e5)
ROCKING_STIFFNESS = Kind("rocking stiffness", "N mm/rad", 5e10, 5e14)
PLAN_STIFFNESS = Kind("stiffness in plan rotation", "N mm/rad", 1e12, 5e16)

CONCRETE_STRENGTH = Kind("strength of concrete", "MPa", 10, 200)
STEEL_STRENGTH = Kind("strength of steel", "MPa", 150, 2200)
MODULUS = Kind("elastic modulus", "MPa", 5e3, 2.5e5)
STRESS = Kind("stress", "MPa", 0.05, 50)
SOIL_PRESSURE = Kind("pressure on soil", "MPa", 0.005, 5)
SUBGRADE_MODULUS = Kind("modulus of subgrade reaction", "N/mm³", 0.002, 1.5)
UNIT_WEIGHT = Kind("unit weight", "N/mm³", 5e-6, 8e-5)
DENSITY = Kind("density", "tonne/mm³", 1e-9, 8e-9)
MASS = Kind("mass", "tonne", 5, 2e4)

PERIOD = Kind("period", "s", 0.01, 20)
TIME_STEP = Kind("time step", "s", 1e-4, 0.1)
FREQUENCY = Kind("frequency", "Hz", 0.01, 100)
WAVE_VELOCITY = Kind("shear-wave velocity", "mm/s", 3e4, 4e6)
ACCELERATION = Kind("acceleration", "g", 0.005, 5)
GRAVITY = Kind("acceleration of gravity", "mm/s²", 9700, 10000)
SQUARED_ACCELERATION = Kind("integral of squared acceleration", "mm²/s³", 1e5, 2e8)
MASS_DAMPING = Kind("damping in proportion to mass", "1/s", 0.01, 10)
STIFFNESS_DAMPING = Kind("damping in proportion to stiffness", "s", 5e-5, 0.05)

CURVATURE = Kind("curvature", "1/mm", 3e-7, 5e-4)
THERMAL_CURVATURE = Kind("thermal curvature", "1/mm", 2e-9, 1e-6)
ROTATION = Kind("rotation", "rad", 3e-4, 0.3)
FRICTION_ANGLE = Kind("angle of friction", "deg", 5, 60)
SLOPE = Kind("slope", "deg", 0.5, 90)
SKEW = Kind("skew or curve", "deg", 1.6, 180, "real")  # any less may be in radians
ANGLE = Kind("angle", "deg", 0, 360, "real")
TEMPERATURE = Kind("change of temperature", "°C", 1, 100)
EXPANSION = Kind("coefficient of expansion", "1/°C", 1e-6, 1e-4)

FACTOR = Kind("factor", "", 0.05, 50)
FRACTION = Kind("fraction", "", 0.005, 2)
DAMPING = Kind("damping ratio", "", 0.002, 0.7)
STRAIN = Kind("strain", "", 1.5e-4, 0.25)
IMPOSED_STRAIN = Kind("thermal or shrinkage strain", "", 1e-5, 0.01)
ANY_STRAIN = replace(STRAIN, low=0.0).signed  # at which a law is read
STEEL_RATIO = Kind("ratio of steel", "", 3e-4, 0.15)
COUNT = Kind("count", "", 1, 500)
NUMBER = Kind("number")
RESPONSE = Kind("response in a unit of the caller's choice", domain="real")

KINDS = tuple(each for each in list(globals().values()) if isinstance(each, Kind))


@cache
def measured_in(unit: str) -> Kind:
    """The kind for a bare unit: its range spans those of all the kinds of that dimension."""
    try:
        dimension = parse_unit(unit)[1]
    except InputError:  # a label of the user's own
        return Kind("quantity", unit)
    alike = [kind.to(unit) for kind in KINDS if parse_unit(kind.unit)[1] == dimension]
    low = min((kind.low for kind in alike), default=0.0)
    return Kind("quantity", unit, low, max((kind.high for kind in alike), default=math.inf))
