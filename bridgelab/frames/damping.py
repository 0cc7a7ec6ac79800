"""Rayleigh damping."""

import math
from dataclasses import dataclass

from bridgelab.core import kinds, takes

_RATIO = kinds.DAMPING.or_zero.below(1)


@takes(mass=kinds.MASS_DAMPING.or_zero, stiffness=kinds.STIFFNESS_DAMPING.or_zero)
@dataclass(frozen=True)
class Rayleigh:
    """Damping of `mass` times the masses plus `stiffness` times the members' stiffness.

    The stiffness is the initial one. Springs, and the plastic deformation of a `Hinge`, are not
    damped by it.
    """

    mass: float
    stiffness: float

    @classmethod
    @takes(first=kinds.PERIOD, second=kinds.PERIOD, ratio=_RATIO)
    def from_periods(cls, first: float, second: float, ratio: float = 0.05) -> "Rayleigh":
        """The coefficients that give the damping `ratio` at two periods, and less between them."""
        one, two = 2 * math.pi / first, 2 * math.pi / second
        stiffness = 2 * ratio / (one + two)
        return cls(stiffness * one * two, stiffness)

    @takes(period=kinds.PERIOD)
    def ratio(self, period: float) -> float:
        """The damping ratio of a mode of this period."""
        frequency = 2 * math.pi / period
        return (self.mass / frequency + self.stiffness * frequency) / 2
