"""Pressure diagrams on a wall, with their resultants, by each method."""

import math
from dataclasses import dataclass

import numpy as np

from bridgelab.charts import Chart, Line, Panel
from bridgelab.codes.iran.earth_pressure import (
    Backfill,
    base_pressure,
    coulomb_coefficient,
    earth_thrust,
    mononobe_okabe_coefficient,
    pressure_increment,
    rankine_coefficient,
    seed_whitman_coefficient,
    seismic_angle,
)
from bridgelab.core import InputError, Result, Step, Value, kinds, shown, takes

_CENTROID = kinds.FRACTION.within(1 / 3, 2 / 3)  # as far as a trapezium's can move


@takes(height="mm", kv="")
@dataclass(frozen=True, repr=False)
class WallPressure(Result):
    """A static triangle plus a linear seismic increment, on a unit length of wall.

    Thrusts are inclined at the wall friction angle. The lever arm is above the base, and the
    moment (N mm/mm) is that of the horizontal thrust.
    """

    backfill: Backfill
    height: float
    static_base: float = shown("Static pressure at the base", "kPa")
    increment_top: float = shown("Seismic increment at the top", "kPa")
    increment_base: float = shown("Seismic increment at the base", "kPa")
    static_thrust: float = shown("Static thrust", "kN/m")
    thrust: float = shown("Total thrust", "kN/m")
    horizontal_thrust: float = shown("Its horizontal part", "kN/m")
    lever_arm: float = shown("Lever arm", "m")
    moment: float = shown("Overturning moment", "kN m/m")
    working: tuple[Step, ...] = ()
    kv: float = 0.0

    @takes(depth=kinds.DEPTH.or_zero)
    def pressure(self, depth: Value) -> Value:
        """The total pressure at a depth, or an array of depths, below the top."""
        share = np.asarray(depth, dtype=float) / self.height
        if not np.all((share >= 0) & (share <= 1)):
            raise InputError(f"A depth must be from 0 to the wall's height, {self.height:g} mm.")
        return self.increment_top * (1 - share) + (self.static_base + self.increment_base) * share

    def chart(self) -> Chart:
        """The static and the total pressure up the wall."""
        heights = [0, self.height / 1e3]
        total = Line(1e3 * self.pressure([self.height, 0]), heights, "Total")
        static = Line([1e3 * self.static_base, 0], heights, "Static", dash="dash")
        panel = Panel([total, static], "Pressure (kPa)", "Height above the base (m)")
        return Chart(panel, caption="Earth pressure on the wall.")


def _diagram(
    backfill: Backfill, height: float, top: float, base: float, *steps: Step, kv: float = 0.0
) -> WallPressure:
    """The static triangle, with an increment that runs from `top` to `base`."""
    if backfill.wall_friction or backfill.slope:
        active = coulomb_coefficient.step(backfill.friction, backfill.wall_friction, backfill.slope)
    else:  # the same number, with working that a reader can follow
        active = rankine_coefficient.step(backfill.friction)
    static = base_pressure.step(active, backfill.unit_weight, height)
    thrust = (top + base + static.value) * height / 2
    lever_arm = (2 * top + base + static.value) * height**2 / 6 / thrust
    horizontal = thrust * math.cos(math.radians(backfill.wall_friction))
    return WallPressure(
        backfill=backfill,
        height=height,
        static_base=static.value,
        increment_top=top,
        increment_base=base,
        static_thrust=earth_thrust(active, backfill.unit_weight, height),
        thrust=thrust,
        horizontal_thrust=horizontal,
        lever_arm=lever_arm,
        moment=horizontal * lever_arm,
        working=(active, static.to("kPa"), *steps),
        kv=kv,
    )


def _trapezium(
    backfill: Backfill, height: float, total: float, at: float, *steps: Step, kv: float = 0.0
) -> WallPressure:
    """The diagram for a `total` coefficient, whose increment has its centroid at `at` x height."""
    both_ends = (total - backfill.active_coefficient) * backfill.unit_weight * height
    if both_ends < 0:  # lightened soil relieves the static triangle; it cannot pull on the top
        return _diagram(backfill, height, 0.0, both_ends, *steps, kv=kv)
    top, base = both_ends * (3 * at - 1), both_ends * (2 - 3 * at)
    return _diagram(backfill, height, top, base, *steps, kv=kv)


@takes(height=kinds.LENGTH)
def static_pressure(backfill: Backfill, height: float) -> WallPressure:
    """Active pressure with no earthquake."""
    return _diagram(backfill, height, 0.0, 0.0)


@takes(
    height=kinds.LENGTH,
    acceleration=kinds.ACCELERATION.within(0, 1),
    restraint=kinds.FRACTION.within(0, 1),
)
def code_pressure(
    backfill: Backfill,
    height: float,
    acceleration: float,
    *,
    restraint: float = 0.0,
    equal_resultant: bool = False,
) -> WallPressure:
    """Active pressure with the code's increment, for a design base `acceleration`.

    `restraint` is 0 for a wall whose top is free (an inverted triangle), 1 for one held at the
    top (uniform), and between for a trapezium. The top keeps the full increment, so a held wall
    takes twice the triangle's thrust, unless `equal_resultant` is set.
    """
    peak = pressure_increment.step(
        acceleration, backfill.active_coefficient, backfill.unit_weight, height
    )
    top = peak.value / (1 + restraint) if equal_resultant else peak.value
    return _diagram(backfill, height, top, restraint * top, peak.to("kPa"))


@takes(height=kinds.LENGTH, kh=kinds.FRACTION.or_zero, increment_height=_CENTROID)
def seed_whitman_pressure(
    backfill: Backfill, height: float, kh: float, *, increment_height: float = 0.6
) -> WallPressure:
    """Seed and Whitman's pressure. The increment acts at `increment_height` x `height`.

    It approximates Mononobe-Okabe, so it is refused where that wedge has no equilibrium.
    """
    backfill.seismic_coefficient(kh)
    total = seed_whitman_coefficient.step(backfill.active_coefficient, kh)
    return _trapezium(backfill, height, total.value, increment_height, total)


@takes(
    height=kinds.LENGTH,
    kh=kinds.FRACTION.or_zero,
    kv=kinds.FRACTION.within(-0.9, 0.9),
    increment_height=_CENTROID,
)
def mononobe_okabe_pressure(
    backfill: Backfill, height: float, kh: float, *, kv: float = 0.0, increment_height: float = 0.6
) -> WallPressure:
    """Mononobe-Okabe pressure. A positive `kv` lightens the soil.

    The wedge gives no point of action. The increment is put at `increment_height` x `height`:
    0.6 follows Seed and Whitman, and 1/3 gives the original triangle.
    """
    total = (1 - kv) * backfill.seismic_coefficient(kh, kv=kv)
    tilt = seismic_angle.step(kh, kv)
    step = mononobe_okabe_coefficient.step(
        backfill.friction, tilt, backfill.wall_friction, backfill.slope
    )
    return _trapezium(backfill, height, total, increment_height, tilt, step, kv=kv)
