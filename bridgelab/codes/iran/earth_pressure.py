"""Coefficients of active earth pressure, static and seismic.

The wall's back is vertical, and the backfill is dry and cohesionless. Angles are in degrees.
"""

from dataclasses import KW_ONLY, dataclass
from typing import Annotated

from bridgelab.codes.iran.spectrum import ACCELERATION
from bridgelab.core import InputError, OutOfRangeError, Symbol, Value, equation, kinds, takes
from bridgelab.core.ops import atand, cosd, sind, sqrt, tand
from bridgelab.core.sources import IRAN, MECHANICS
from bridgelab.core.text import format_number
from bridgelab.core.units import kN, m

_ACTIVE = Symbol("K_a", "active pressure coefficient", kinds.FRACTION)
_SEISMIC = Symbol("K_{ae}", "seismic active pressure coefficient", kinds.FRACTION)
_TILT = Symbol(r"\theta", "tilt of the body force from the vertical", kinds.SLOPE.or_zero)

_Friction = Annotated[Value, Symbol(r"\phi", "friction angle of the soil", kinds.FRICTION_ANGLE)]
_WallFriction = Annotated[
    Value, Symbol(r"\delta", "wall friction angle", kinds.FRICTION_ANGLE.or_zero)
]
_Slope = Annotated[Value, Symbol(r"\beta", "slope of the backfill", kinds.SLOPE.or_zero)]
_Horizontal = Annotated[
    Value, Symbol("k_h", "horizontal seismic coefficient", kinds.FRACTION.or_zero)
]
_Weight = Annotated[Value, Symbol(r"\gamma", "unit weight of the soil", kinds.UNIT_WEIGHT)]
_Height = Annotated[Value, Symbol("H", "height of the wall", kinds.LENGTH)]
_Coefficient = Annotated[Value, Symbol("K", "pressure coefficient", kinds.FRACTION)]


@equation(_ACTIVE, "Rankine, 1857", valid={"friction": (0, 60)})
def rankine_coefficient(friction: _Friction) -> Value:
    """Active coefficient of a level backfill behind a smooth wall."""
    return (1 - sind(friction)) / (1 + sind(friction))


@equation(_ACTIVE, "Coulomb, 1776", valid={"friction": (0, 60)})
def coulomb_coefficient(
    friction: _Friction, wall_friction: _WallFriction = 0, slope: _Slope = 0
) -> Value:
    """Active coefficient of the sliding wedge."""
    above = sind(friction + wall_friction) * sind(friction - slope)
    root = sqrt(above / (cosd(wall_friction) * cosd(slope)))
    return cosd(friction) ** 2 / (cosd(wall_friction) * (1 + root) ** 2)


@equation(_TILT, MECHANICS)
def seismic_angle(
    kh: _Horizontal,
    kv: Annotated[Value, Symbol("k_v", "vertical seismic coefficient", kinds.FRACTION.signed)] = 0,
) -> Value:
    """Seismic angle."""
    return atand(kh / (1 - kv))


@equation(_SEISMIC, "Okabe, 1926; Mononobe and Matsuo, 1929", valid={"friction": (0, 60)})
def mononobe_okabe_coefficient(
    friction: _Friction,
    tilt: Annotated[Value, _TILT],
    wall_friction: _WallFriction = 0,
    slope: _Slope = 0,
) -> Value:
    """Mononobe-Okabe coefficient.

    The thrust is that of a soil of unit weight (1 - kv) times its own.
    """
    above = sind(friction + wall_friction) * sind(friction - tilt - slope)
    root = sqrt(above / (cosd(wall_friction + tilt) * cosd(slope)))
    return cosd(friction - tilt) ** 2 / (cosd(tilt) * cosd(wall_friction + tilt) * (1 + root) ** 2)


@equation(Symbol(r"K(\alpha)", "thrust coefficient of one wedge", "", "real"), MECHANICS)
def wedge_coefficient(
    plane: Annotated[Value, Symbol(r"\alpha", "slope of the trial slip plane", kinds.SLOPE)],
    friction: _Friction,
    tilt: Annotated[Value, _TILT] = 0,
    wall_friction: _WallFriction = 0,
    slope: _Slope = 0,
) -> Value:
    """Thrust coefficient of a trial wedge."""
    size = cosd(plane) * cosd(slope) / sind(plane - slope)
    push = sind(plane - friction + tilt) / (cosd(tilt) * cosd(plane - friction - wall_friction))
    return size * push


@equation(Symbol(r"k_{h,\mathrm{lim}}", "largest coefficient with equilibrium"), MECHANICS)
def limiting_acceleration(friction: _Friction, slope: _Slope = 0) -> Value:
    """Acceleration at which the backfill itself slides, with no vertical acceleration."""
    return tand(friction - slope)


@equation(_SEISMIC, "Seed and Whitman, 1970")
def seed_whitman_coefficient(active: Annotated[Value, _ACTIVE], kh: _Horizontal) -> Value:
    """Seed-Whitman coefficient."""
    return active + 0.75 * kh


@equation(Symbol(r"\Delta p_{ae}", "seismic increment of pressure", "MPa"), f"{IRAN}, Eq. 2-29")
def pressure_increment(
    acceleration: Annotated[Value, ACCELERATION],
    active: Annotated[Value, _ACTIVE],
    unit_weight: _Weight,
    height: _Height,
) -> Value:
    """Seismic increment of earth pressure."""
    return 1.25 * acceleration * active * unit_weight * height


@equation(Symbol("p", "pressure at the base", "MPa"), MECHANICS)
def base_pressure(coefficient: _Coefficient, unit_weight: _Weight, height: _Height) -> Value:
    """Earth pressure at the base of a wall."""
    return coefficient * unit_weight * height


@equation(Symbol("P", "thrust on a unit length of wall", "N/mm"), MECHANICS)
def earth_thrust(coefficient: _Coefficient, unit_weight: _Weight, height: _Height) -> Value:
    """Earth thrust."""
    return coefficient * unit_weight * height**2 / 2


@takes(
    unit_weight=kinds.UNIT_WEIGHT,
    friction=kinds.FRICTION_ANGLE.within(5, 60),
    wall_friction=kinds.FRICTION_ANGLE.or_zero,
    slope=kinds.SLOPE.or_zero,
)
@dataclass(frozen=True)
class Backfill:
    """A dry granular fill, such as `Backfill("19 kN/m3", 30)`."""

    unit_weight: float
    friction: float
    _: KW_ONLY
    wall_friction: float = 0.0
    slope: float = 0.0

    def __post_init__(self) -> None:
        if self.unit_weight > 100 * kN / m**3:
            raise InputError("No soil is so heavy. The unit is N/mm³: write 19 * kN / m**3.")
        if self.wall_friction > self.friction:
            raise InputError(f"wall_friction cannot exceed the soil's own, {self.friction:g}°.")
        if self.slope > self.friction:
            raise OutOfRangeError(
                f"The backfill cannot stand: its slope of {self.slope:g}° is steeper than its "
                f"friction angle of {self.friction:g}°."
            )

    @property
    def active_coefficient(self) -> float:
        """Coulomb's Ka. It is Rankine's where the wall friction equals the slope."""
        return coulomb_coefficient(self.friction, self.wall_friction, self.slope)

    @takes(kh=kinds.FRACTION.or_zero, kv=kinds.FRACTION.within(-0.9, 0.9))
    def seismic_coefficient(self, kh: float, *, kv: float = 0.0) -> float:
        """Mononobe-Okabe's Kae, or an `OutOfRangeError` where the wedge has no equilibrium."""
        tilt, reserve = seismic_angle(kh, kv), self.friction - self.slope
        if self.friction - tilt - self.slope < 0:
            limit = (1 - kv) * limiting_acceleration(self.friction, self.slope)
            raise OutOfRangeError(
                f"The wedge has no equilibrium: the horizontal coefficient {format_number(kh, 3)} "
                f"tilts gravity by {tilt:.1f}°, and the backfill has only {reserve:g}° of friction "
                f"to spare. It slides by itself above a coefficient of {format_number(limit, 3)}."
            )
        if self.wall_friction + tilt >= 90:
            raise OutOfRangeError(
                "The wedge has no equilibrium: wall friction and the seismic angle reach 90°."
            )
        return mononobe_okabe_coefficient(self.friction, tilt, self.wall_friction, self.slope)
