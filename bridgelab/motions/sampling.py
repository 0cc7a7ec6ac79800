"""From a column of times to one even time step."""

import numpy as np
from numpy.typing import NDArray

from bridgelab.core import InputError, warn
from bridgelab.core.arrays import median
from bridgelab.core.tables.decoding import error_at
from bridgelab.core.text import format_number
from bridgelab.motions.arguments import Floats
from bridgelab.motions.formats.channel import check_count


def evenly_sampled(
    name: str, values: Floats, times: Floats, lines: NDArray[np.int64], dt: float | None
) -> tuple[Floats, float]:
    """The values and their step. Uneven times are resampled, at `dt` if one is given."""
    steps = np.diff(times)
    if (steps < 0).any() or not steps.any():
        at = int(np.argmax(steps < 0))
        cause = f"time goes from {times[at]:g} to {times[at + 1]:g} s, but it must increase."
        raise error_at(name, int(lines[at + 1]), cause)
    span = float(times[-1] - times[0])
    if step := _even_step(times, dt):
        if dt and abs(dt - step) > 1e-3 * step:
            raise InputError(f"{name}: its times are {step:g} s apart, not {dt:g} s. Omit --dt.")
        return values, step
    if (steps == 0).mean() > 0.2:
        line = int(lines[np.argmax(steps == 0) + 1])
        raise error_at(name, line, "times repeat: they have too few decimals. Give --dt.")

    usual = median(steps)
    is_mostly_even = (np.abs(steps - usual) < 0.01 * usual).mean() > 0.75
    step = dt or float(f"{usual if is_mostly_even else span / len(steps):.9g}")
    count = int(min(span / step + 1.001, 1e18))
    check_count(f"{name}, resampled at {step:g} s,", count)
    worst = int(np.argmax(np.abs(steps - usual)))
    warn(
        f"{name}: the time steps are uneven ({format_number(steps.min(), 3)} to "
        f"{format_number(steps.max(), 3)} s; see line "
        f"{lines[worst + 1]}), so the record was resampled linearly at {format_number(step)} s."
    )
    return np.interp(times[0] + step * np.arange(count), times, values), step


def _even_step(times: Floats, dt: float | None) -> float | None:
    """The step of times that are even but for the rounding with which they were printed."""
    counts = np.arange(len(times))
    mean = float(times[-1] - times[0]) / (len(times) - 1)
    printed = next(
        (10.0**-n for n in range(7) if np.allclose(times, times.round(n), rtol=0, atol=1e-9)), 0.0
    )
    # The shortest decimal that fits is the step that was meant: 0.005, not 0.00499999.
    # Rates such as 256 Hz have no short decimal, so a whole rate comes before the long ones.
    decimals = [float(f"{mean:.{n}g}") for n in range(1, 13)]
    whole_rate = 1 / max(1, round(1 / max(mean, 1e-9)))
    for step in filter(None, [dt, *decimals[:3], whole_rate, *decimals[3:]]):
        is_rounded = printed < step / 2 or (step == dt and printed > step)
        slack = max(0.01 * step, 0.51 * printed if is_rounded else 0)
        if np.ptp(times - step * counts) <= 2 * slack:
            return step
    return None
