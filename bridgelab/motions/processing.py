"""Scaling, baseline correction and filtering. Each returns a new record."""

import math
import warnings

import numpy as np
from numpy.polynomial import legendre
from numpy.typing import ArrayLike

from bridgelab.core import InputError, Notice
from bridgelab.core.text import format_number
from bridgelab.motions.arguments import checked_periods, per_period, require
from bridgelab.motions.elastic import elastic_spectrum
from bridgelab.motions.formats.channel import check_count
from bridgelab.motions.record import Record


def scale_to_pga(record: Record, pga: float) -> Record:
    """The record multiplied so that its peak acceleration is `pga` (g)."""
    if not 0 < pga < math.inf:
        raise InputError(f"The target peak acceleration must be positive, not {pga}.")
    _require_motion(record)
    return record.scaled(pga / record.pga)


def scale_to_spectrum(
    record: Record,
    periods: ArrayLike,
    target: ArrayLike,
    *,
    damping: float = 0.05,
    envelope: bool = False,
) -> Record:
    """The record multiplied so that its spectrum fits `target` (g) at `periods` (s).

    The fit is by least squares on the logarithms, so the ratio to the target has a geometric mean
    of 1. With `envelope`, the factor is the smallest that leaves no ordinate below the target.
    """
    periods = checked_periods(periods, allow_zero=True)
    wanted = per_period("target acceleration", target, periods)
    require(wanted > 0, wanted, "A target acceleration must be positive")
    _require_motion(record)
    ratios = wanted / elastic_spectrum(record, periods, damping=damping).psa
    return record.scaled(float(ratios.max() if envelope else np.exp(np.log(ratios).mean())))


def correct_baseline(record: Record, *, order: int = 1) -> Record:
    """The record less the polynomial of this `order` that best explains its velocity's drift.

    The polynomial's integral is fitted to the ground velocity by least squares. A real, permanent
    displacement of the ground is largely removed with the error.
    """
    if order not in range(7):
        raise InputError(f"A baseline's order is a whole number from 0 to 6, not {order}.")
    if record.npts < order + 3:
        raise InputError(f"A baseline of order {order} needs at least {order + 3} samples.")
    shapes = legendre.legvander(np.linspace(-1, 1, record.npts), int(order))
    drifts = np.column_stack([Record(shape, record.dt).velocity for shape in shapes.T])
    amounts = np.linalg.lstsq(drifts, record.velocity)[0]
    return Record(record.acceleration - shapes @ amounts, record.dt, record.name)


def filter_record(
    record: Record, *, highpass: float | None = None, lowpass: float | None = None, order: int = 4
) -> Record:
    """The record through a Butterworth filter, forwards and back, with corners in Hz.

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
        if not 0 < corner < nyquist:
            raise InputError(
                f"A filter's corner must lie between 0 and {nyquist:g} Hz (half the sampling "
                f"rate), not {corner:g} Hz."
            )
    if highpass and lowpass and highpass >= lowpass:
        raise InputError("The high-pass corner must be below the low-pass corner.")
    if order not in range(1, 9):
        raise InputError(f"A filter's order is a whole number from 1 to 8, not {order}.")

    pad = math.ceil(0.75 * order / min(given.values()) / record.dt)
    check_count("The record, padded for this filter,", record.npts + 2 * pad)
    sections = [
        signal.butter(order, corner, kind, fs=1 / record.dt, output="sos")
        for kind, corner in given.items()
    ]
    offset = float(record.acceleration.mean())
    if abs(offset) > 0.01 * record.pga:
        removed = f"an offset of {format_number(offset, 3)} g was removed before filtering"
        warnings.warn(f"{record.name or 'The record'}: {removed}.", Notice, stacklevel=2)
    padded = np.pad(record.acceleration - offset, pad)
    values = signal.sosfiltfilt(np.vstack(sections), padded, padlen=0)
    return Record(values if highpass else values[pad:-pad], record.dt, record.name)


def _require_motion(record: Record) -> None:
    if record.pga == 0:
        raise InputError(f"{record.name or 'The record'} is zero throughout, so cannot be scaled.")
