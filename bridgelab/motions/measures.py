"""Single numbers that say how strong a ground motion is, and for how long."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np
from numpy.typing import NDArray

from bridgelab.core import Result, Symbol, Value, equation, kinds, shown, takes, units, warn
from bridgelab.core.ops import pi
from bridgelab.motions.record import Record

_DRIFT = 0.25  # of the peak velocity, still present when the record ends


@equation(Symbol("I_A", "Arias intensity", "mm/s", "nonnegative"), "Arias, 1970")
def arias_intensity(
    integral: Annotated[
        Value,
        Symbol(
            r"\int a_g^2 \, dt",
            "integral of squared acceleration",
            kinds.SQUARED_ACCELERATION.or_zero,
        ),
    ],
    gravity: Annotated[Value, Symbol("g", "acceleration of gravity", kinds.GRAVITY)] = units.g,
) -> Value:
    """Arias intensity."""
    return pi / (2 * gravity) * integral


@takes(start="s", end="s")
@dataclass(frozen=True, repr=False, eq=False)
class Intensity(Result):
    """A record's peaks (g, mm/s and mm), Arias intensity (mm/s) and significant duration (s).

    The duration runs from `start` to `end`, when 5% and 95% of the Arias intensity have arrived.
    """

    start: float
    end: float
    pga: float = shown("Peak ground acceleration", "g")
    pgv: float = shown("Peak ground velocity", "cm/s")
    pgd: float = shown("Peak ground displacement", "cm")
    arias: float = shown("Arias intensity I_{A}", "m/s")
    significant_duration: float = shown("Significant duration D_{5–95}", "s")


def arias_history(record: Record) -> NDArray[np.float64]:
    """The Arias intensity (mm/s) that has arrived by each sample, by the trapezoidal rule."""
    squares = (record.acceleration * units.g) ** 2
    return arias_intensity(np.r_[0.0, np.cumsum(squares[:-1] + squares[1:])] * record.dt / 2)


@takes()
def intensity(record: Record) -> Intensity:
    """The intensity measures of a record as it stands, with a notice if its baseline drifts."""
    history, velocity = arias_history(record), record.velocity
    start, end = np.interp([0.05 * history[-1], 0.95 * history[-1]], history, record.time).tolist()
    pgv = float(np.abs(velocity).max())
    if abs(velocity[-1]) > _DRIFT * pgv:
        warn(
            f"{record.name or 'The record'} ends with the ground moving at "
            f"{abs(velocity[-1]) / pgv:.0%} of its peak velocity, so its velocity and "
            "displacement are unreliable. Correct its baseline, or filter it."
        )
    pgd = float(np.abs(record.displacement).max())
    return Intensity(start, end, record.pga, pgv, pgd, float(history[-1]), end - start)
