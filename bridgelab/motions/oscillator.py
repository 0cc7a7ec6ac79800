"""The equations of a linear oscillator, and the three ways to state its peak response."""

from typing import Annotated

from bridgelab.core import Symbol, Value, equation, kinds, units
from bridgelab.core.ops import pi, sqrt
from bridgelab.core.sources import MECHANICS

_PERIOD = Symbol("T", "natural period", kinds.PERIOD)
_MASS = Symbol("m", "mass", kinds.MASS)
_STIFFNESS = Symbol("k", "lateral stiffness", kinds.STIFFNESS)
_DISPLACEMENT = Symbol("S_d", "peak displacement", kinds.DISPLACEMENT.or_zero)
_ACCELERATION = Symbol("S_a", "pseudo-acceleration", kinds.ACCELERATION.or_zero)
_GRAVITY = Symbol("g", "acceleration of gravity", kinds.GRAVITY)


@equation(_PERIOD, MECHANICS)
def natural_period(mass: Annotated[Value, _MASS], stiffness: Annotated[Value, _STIFFNESS]) -> Value:
    """Natural period of an oscillator."""
    return 2 * pi * sqrt(mass / stiffness)


@equation(Symbol(r"\omega", "circular frequency", "rad/s"), MECHANICS)
def circular_frequency(period: Annotated[Value, _PERIOD]) -> Value:
    """Circular frequency."""
    return 2 * pi / period


@equation(Symbol("c", "damping coefficient", "N s/mm", "nonnegative"), MECHANICS)
def damping_coefficient(
    damping: Annotated[Value, Symbol(r"\zeta", "damping ratio", kinds.DAMPING.or_zero)],
    mass: Annotated[Value, _MASS],
    stiffness: Annotated[Value, _STIFFNESS],
) -> Value:
    """Viscous damping coefficient."""
    return 2 * damping * sqrt(stiffness * mass)


@equation(Symbol("S_v", "pseudo-velocity", "mm/s", "nonnegative"), MECHANICS)
def pseudo_velocity(
    displacement: Annotated[Value, _DISPLACEMENT], period: Annotated[Value, _PERIOD]
) -> Value:
    """Pseudo-velocity."""
    return 2 * pi / period * displacement


@equation(_ACCELERATION, MECHANICS)
def pseudo_acceleration(
    displacement: Annotated[Value, _DISPLACEMENT],
    period: Annotated[Value, _PERIOD],
    gravity: Annotated[Value, _GRAVITY] = units.g,
) -> Value:
    """Pseudo-acceleration.

    In g, it is the peak spring force as a fraction of the weight.
    """
    return (2 * pi / period) ** 2 * displacement / gravity


@equation(_DISPLACEMENT, MECHANICS)
def spectral_displacement(
    acceleration: Annotated[Value, _ACCELERATION],
    period: Annotated[Value, _PERIOD],
    gravity: Annotated[Value, _GRAVITY] = units.g,
) -> Value:
    """Spectral displacement from pseudo-acceleration."""
    return (period / (2 * pi)) ** 2 * acceleration * gravity
