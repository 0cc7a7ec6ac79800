"""Rules for the strength reduction factor: elastic force demand over yield strength."""

from typing import Annotated

from bridgelab.core import Symbol, Value, equation, kinds
from bridgelab.core.ops import log, sqrt, where
from bridgelab.core.sources import MECHANICS, WALL_PAPER

_REDUCTION = Symbol(r"R_\mu", "strength reduction factor", kinds.FACTOR)
_DUCTILITY = Symbol(r"\mu", "displacement ductility", kinds.FACTOR)
_PERIOD = Symbol("T", "natural period", kinds.PERIOD.or_zero)
_YIELDING = {"ductility": (1.0, 100.0)}


@equation(_REDUCTION, MECHANICS, valid=_YIELDING)
def equal_displacement(ductility: Annotated[Value, _DUCTILITY]) -> Value:
    """Equal-displacement rule."""
    return ductility


@equation(_REDUCTION, MECHANICS, valid=_YIELDING)
def equal_energy(ductility: Annotated[Value, _DUCTILITY]) -> Value:
    """Equal-energy rule."""
    return sqrt(2 * ductility - 1)


@equation(_REDUCTION, f"Newmark and Hall, after ATC-19, in {WALL_PAPER}, Eq. 7", valid=_YIELDING)
def newmark_hall(
    ductility: Annotated[Value, _DUCTILITY], period: Annotated[Value, _PERIOD]
) -> Value:
    """Newmark-Hall reduction factor.

    It is 1 up to 0.03 s, follows equal energy from 0.12 to 0.5 s and equal displacement from 1 s,
    and is linear in the period between.
    """
    energy = sqrt(2 * ductility - 1)
    rising = 1 + (energy - 1) * (period - 0.03) / 0.09
    blending = energy + (ductility - energy) * (period - 0.5) / 0.5
    longer = where(period <= 0.5, energy, where(period < 1, blending, ductility))
    return where(period <= 0.03, 1, where(period < 0.12, rising, longer))


@equation(
    _REDUCTION,
    "Newmark and Hall, as in Chopra and Goel (1999)",
    valid=_YIELDING | {"corner_period": (0.3, 2.0)},
    recalled=True,
)
def newmark_hall_log(
    ductility: Annotated[Value, _DUCTILITY],
    period: Annotated[Value, _PERIOD],
    corner_period: Annotated[Value, Symbol("T_c", "end of the spectrum's plateau", kinds.PERIOD)],
) -> Value:
    """Newmark-Hall reduction factor for a given corner period.

    The original form, whose transitions are straight on logarithmic axes.
    """
    energy = sqrt(2 * ductility - 1)
    rising = energy ** (log(33 * period) / log(4.125))
    blending = ductility * period / corner_period
    beyond_plateau = where(period < corner_period, blending, ductility)
    longer = where(period < corner_period * energy / ductility, energy, beyond_plateau)
    return where(33 * period <= 1, 1, where(period < 0.125, rising, longer))
