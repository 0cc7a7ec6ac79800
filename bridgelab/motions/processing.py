"""Scaling, baseline correction and filtering. Each returns a new record."""

import math

import numpy as np
from numpy.typing import ArrayLike

from bridgelab.core import InputError, kinds, takes, warn
from bridgelab.core.text import format_number
from bridgelab.motions.arguments import DAMPING, per_period, period_list
from bridgelab.motions.elastic import elastic_spectrum
from bridgelab.motions.formats.channel import check_count
from bridgelab.motions.record import Record


@takes(pga=kinds.ACCELERATION)
def scale_to_pga(record: Record, pga: float) -> Record:
    """The record multiplied so that its peak acceleration is `pga`."""
    _require_motion(record)
    return record.scaled(pga / record.pga)


@takes(periods=kinds.PERIOD.or_zero, target=kinds.ACCELERATION, damping=DAMPING)
def scale_to_spectrum(
    record: Record,
    periods: ArrayLike,
    target: ArrayLike,
    *,
    damping: float = 0.05,
    envelope: bool = False,
) -> Record:
    """The record multiplied so that its spectrum fits `target` at `periods`.

    The fit is by least squares on the logarithms, so the ratio to the target has a geometric mean
    of 1. With `envelope`, the factor is the smallest that leaves no ordinate below the target.
    """
    periods = period_list(periods)
    wanted = per_period("target acceleration", target, periods)
    _require_motion(record)
    ratios = wanted / elastic_spectrum(record, periods, damping=damping).psa
    return record.scaled(float(ratios.max() if envelope else np.exp(np.log(ratios).mean())))


@takes(order=kinds.COUNT.within(0, 6))
def correct_baseline(record: Record, *, order: int = 1) -> Record:
    """The record less the polynomial of this `order` that best explains its velocity's drift.

    The polynomial's integral is fitted to the ground velocity by least squares. A real, permanent
    displacement of the ground is largely removed with the error.
    """
    if record.npts < order + 3:
        raise InputError(f"A baseline of order {order} needs at least {order + 3} samples.")
    angles = np.arccos(np.linspace(-1, 1, record.npts))
    shapes = np.cos(np.outer(angles, np.arange(order + 1)))  # Chebyshev's polynomials
    drifts = np.column_stack([Record(shape, record.dt).velocity for shape in shapes.T])
    amounts = np.linalg.lstsq(drifts, record.velocity)[0]
    return Record(record.acceleration - shapes @ amounts, record.dt, record.name)


@takes(highpass=kinds.FREQUENCY, lowpass=kinds.FREQUENCY, order=kinds.COUNT.within(1, 8))
def filter_record(
    record: Record, *, highpass: float | None = None, lowpass: float | None = None, order: int = 4
) -> Record:
    """The record through a Butterworth filter, forwards and back.

    The mean is removed first, since the filter would ring at the step from rest to an offset.
    No phase is shifted, and the amplitude at a corner is halved. The filter spreads motion beyond
    both ends, so with `highpass` the result is longer, by 0.75 `order` / `highpass` seconds at
    each end (Boore, 2005). Cutting those ends off would bring the drift back.
    """
    from scipy import signal

    corners = {"highpass": highpass, "lowpass": lowpass}
    given = {kind: corner for kind, corner in corners.items() if corner is not None}
    nyquist = 0.5 / record.dt
    if not given:
        raise InputError("A filter needs a high-pass corner, a low-pass corner or both.")
    for corner in given.values():
        if corner >= nyquist:
            raise InputError(
                f"A filter's corner must lie between 0 and {nyquist:g} Hz (half the sampling "
                f"rate), not {corner:g} Hz."
            )
    if highpass and lowpass and highpass >= lowpass:
        raise InputError("The high-pass corner must be below the low-pass corner.")

    pad = math.ceil(0.75 * order / min(given.values()) / record.dt)
    check_count("The record, padded for this filter,", record.npts + 2 * pad)
    sections = [
        signal.butter(order, corner, kind, fs=1 / record.dt, output="sos")
        for kind, corner in given.items()
    ]
    offset = float(record.acceleration.mean())
    if abs(offset) > 0.01 * record.pga:
        removed = f"an offset of {format_number(offset, 3)} g was removed before filtering"
        warn(f"{record.name or 'The record'}: {removed}.")
    padded = np.pad(record.acceleration - offset, pad)
    values = signal.sosfiltfilt(np.vstack(sections), padded, padlen=0)
    return Record(values if highpass else values[pad:-pad], record.dt, record.name)


def _require_motion(record: Record) -> None:
    if record.pga == 0:
        raise InputError(f"{record.name or 'The record'} is zero throughout, so cannot be scaled.")
