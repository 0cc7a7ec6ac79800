"""Checks on what the oscillators are given."""

from typing import TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from bridgelab.core import InputError, kinds
from bridgelab.core.kinds import Kind
from bridgelab.core.validate import checked

Floats: TypeAlias = NDArray[np.float64]

STANDARD_PERIODS: Floats = np.geomspace(0.01, 10, 100)
"""The periods of a spectrum when none are given: 100 from 0.01 to 10 s, evenly on a log axis."""
STANDARD_PERIODS.flags.writeable = False

PERIOD_RANGE = (1e-4, 1e3)
PERIOD = kinds.PERIOD.within(*PERIOD_RANGE)
DAMPING = kinds.DAMPING.or_zero.below(1)
MAX_PERIODS = 100_000
MAX_HISTORY_POINTS = 20_000_000


def _flat(name: str, given: ArrayLike) -> Floats:
    values = np.array(given, dtype=float, ndmin=1)
    if values.ndim != 1 or not values.size:
        raise InputError(f"The {name} must be a number or a flat list of at least one number.")
    return values


def period_list(given: ArrayLike | None) -> Floats:
    periods = _flat("period", STANDARD_PERIODS if given is None else given)
    if periods.size > MAX_PERIODS:
        raise InputError(f"A spectrum takes up to {MAX_PERIODS:,} periods, not {periods.size:,}.")
    checked("A period other than 0", periods[periods > 0], Kind("", "s").within(*PERIOD_RANGE))
    return periods


def per_period(name: str, given: ArrayLike, periods: Floats) -> Floats:
    """One value for each period, from one for all or one for each."""
    values = _flat(name, given)
    if values.size not in (1, periods.size):
        raise InputError(
            f"Give one {name}, or one for each period ({periods.size}), not {values.size}."
        )
    return values if values.size > 1 else np.full(periods.size, values[0])


def subdivided(acceleration: Floats, substeps: int) -> Floats:
    """The same straight-line ground motion, sampled `substeps` times as often."""
    count = (acceleration.size - 1) * substeps + 1
    if count > MAX_HISTORY_POINTS:
        raise InputError(
            f"This history would have {count:,} points, and the limit is {MAX_HISTORY_POINTS:,}. "
            "Use a longer period or a shorter record; a spectrum gives the peak alone."
        )
    return np.interp(np.arange(count) / substeps, np.arange(acceleration.size), acceleration)
