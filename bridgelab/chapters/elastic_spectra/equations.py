"""The free and the harmonic vibration of a linear oscillator."""

from typing import Annotated

from bridgelab.core import Symbol, Value, equation, kinds
from bridgelab.core.ops import log, pi, sqrt
from bridgelab.core.sources import MECHANICS

_DAMPING = Symbol(r"\zeta", "damping ratio", kinds.DAMPING.or_zero)
_DECREMENT = Symbol(r"\delta", "logarithmic decrement", kinds.FRACTION)
_FORCE = Symbol("F_e", "peak elastic force", kinds.FORCE)


@equation(Symbol("T_D", "damped period", "s"), MECHANICS)
def damped_period(
    period: Annotated[Value, Symbol("T", "natural period", kinds.PERIOD)],
    damping: Annotated[Value, _DAMPING],
) -> Value:
    """Period of damped free vibration."""
    return period / sqrt(1 - damping**2)


@equation(_DECREMENT, MECHANICS)
def logarithmic_decrement(
    first: Annotated[Value, Symbol(r"\Delta_0", "height of one crest", kinds.DISPLACEMENT)],
    later: Annotated[Value, Symbol(r"\Delta_n", "height of a later crest", kinds.DISPLACEMENT)],
    cycles: Annotated[Value, Symbol("n", "number of cycles between them", kinds.COUNT)],
) -> Value:
    """Logarithmic decrement of a free vibration."""
    return log(first / later) / cycles


@equation(_DAMPING, MECHANICS)
def damping_from_decay(decrement: Annotated[Value, _DECREMENT]) -> Value:
    """Damping ratio from the logarithmic decrement."""
    return decrement / sqrt(4 * pi**2 + decrement**2)


@equation(Symbol("R_d", "dynamic amplification"), MECHANICS)
def amplification(
    tuning: Annotated[
        Value, Symbol(r"\beta", "period of the pier over that of the ground", kinds.FACTOR.or_zero)
    ],
    damping: Annotated[Value, _DAMPING],
) -> Value:
    """Amplification of steady harmonic shaking.

    It is the peak spring force over the mass times the peak ground acceleration.
    """
    return 1 / sqrt((1 - tuning**2) ** 2 + (2 * damping * tuning) ** 2)


@equation(_FORCE, MECHANICS)
def elastic_force(
    acceleration: Annotated[Value, Symbol("S_a", "pseudo-acceleration", kinds.ACCELERATION)],
    weight: Annotated[Value, Symbol("W", "vibrating weight", kinds.TOTAL_FORCE)],
) -> Value:
    """Peak force on an elastic pier."""
    return acceleration * weight


@equation(Symbol("M_e", "peak elastic moment at the base", "N mm"), MECHANICS)
def elastic_moment(
    force: Annotated[Value, _FORCE], height: Annotated[Value, Symbol("h", "height", kinds.LENGTH)]
) -> Value:
    """Peak moment at the base of an elastic cantilever."""
    return force * height
