"""The response history and the response spectrum of a linear oscillator."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from bridgelab.charts import Chart, Line, Panel
from bridgelab.core import Result, Table, kinds, shown, takes, warn
from bridgelab.core.compiled import fastest
from bridgelab.core.text import format_number
from bridgelab.core.units import g
from bridgelab.motions import recurrence
from bridgelab.motions.arguments import (
    DAMPING,
    PERIOD,
    Floats,
    per_period,
    period_list,
    subdivided,
)
from bridgelab.motions.plots import spectrum_chart, thinned
from bridgelab.motions.record import Record
from bridgelab.motions.recurrence import Complexes, Counts

# 64 points on a sine wave miss its crest by at most 1 - cos(π/64), or 0.12%.
_POINTS_PER_CYCLE = 64
_MOST_SUBSTEPS = 1024
_NUMPY_SECONDS_PER_POINT = 4e-9


@takes(time="s", displacement="mm", velocity="mm/s", force="")
@dataclass(frozen=True, repr=False, eq=False)
class Response(Result):
    """An oscillator's motion relative to the ground. `force` is restoring force over weight.

    At short periods the times are closer than the record's. Peaks are absolute values.
    """

    time: Floats
    displacement: Floats
    velocity: Floats
    force: Floats
    period: float = shown("Period T", "s")
    damping: float = shown("Damping ratio ζ")
    peak_displacement: float = shown("Peak displacement", "mm")
    peak_time: float = shown("Time of the peak", "s")
    peak_force: float = shown("Peak force / weight")

    def chart(self) -> Chart:
        """The displacement against time, and the force against the displacement."""
        history = Line(*thinned(self.time, self.displacement, 4000), width=1)
        loops = Line(self.displacement, self.force, width=1)
        return Chart(
            Panel([history], "Time (s)", "Displacement (mm)"),
            Panel([loops], "Displacement (mm)", "Force / weight"),
            caption=f"Response of an oscillator with a period of {format_number(self.period)} s.",
        )


@takes(periods="s", damping="", psa="g")
@dataclass(frozen=True, repr=False, eq=False)
class Spectrum(Result):
    """Peak elastic response at each of `periods`, as pseudo-acceleration `psa`."""

    periods: Floats
    damping: Floats
    psa: Floats

    @property
    def psv(self) -> Floats:
        """Pseudo-velocity (mm/s)."""
        return self.psa * g * self.periods / (2 * np.pi)

    @property
    def sd(self) -> Floats:
        """Peak displacement (mm)."""
        return self.psv * self.periods / (2 * np.pi)

    def table(self) -> Table:
        """One row for each period."""
        rows = zip(self.periods, self.sd, self.psv, self.psa, strict=True)
        return Table(("T (s)", "S_{d} (mm)", "S_{v} (mm/s)", "S_{a} (g)"), rows)

    def chart(self) -> Chart:
        """Pseudo-acceleration and displacement against period."""
        ordinates = {"S_{a} (g)": self.psa, "S_{d} (mm)": self.sd}
        return spectrum_chart(self.periods, self.damping, ordinates)


@takes(period=PERIOD, damping=DAMPING)
def elastic_response(record: Record, period: float, *, damping: float = 0.05) -> Response:
    """The history of a linear oscillator that starts from rest, over the length of the record.

    It is exact for a ground acceleration that is straight between samples.
    """
    periods = period_list(period)
    ratio = per_period("damping ratio", damping, periods)
    omega = 2 * np.pi / periods
    pole = recurrence.pole_of(omega, ratio)
    count = int(_substeps(periods, record.dt)[0])
    step = record.dt / count
    z = recurrence.states(subdivided(record.acceleration, count), pole, step)
    force, to_mm = z.real, g / float(omega[0]) ** 2
    crest = int(np.abs(force).argmax())
    peak = abs(float(force[crest]))
    _warn_if_cut_short(periods, pole, np.array([peak]), z[-1:])
    return Response(
        time=np.arange(force.size, dtype=float) * step,
        displacement=force * to_mm,
        velocity=(pole * z).real * to_mm,
        force=force,
        period=float(periods[0]),
        damping=float(ratio[0]),
        peak_displacement=peak * to_mm,
        peak_time=crest * step,
        peak_force=peak,
    )


@takes(periods=kinds.PERIOD.or_zero, damping=DAMPING)
def elastic_spectrum(
    record: Record, periods: ArrayLike | None = None, *, damping: ArrayLike = 0.05
) -> Spectrum:
    """The peak response of a linear oscillator at each period, between samples too.

    `damping` is one ratio, or one for each period. A period of 0 gives the peak ground
    acceleration. The default periods are `STANDARD_PERIODS`.
    """
    periods = period_list(periods)
    ratios = per_period("damping ratio", damping, periods)
    psa = np.full(periods.size, np.abs(record.acceleration).max())
    flexible = periods > 0
    if flexible.any():
        psa[flexible] = _peak_forces(record, periods[flexible], ratios[flexible])
    return Spectrum(periods, ratios, psa)


def _substeps(periods: Floats, dt: float) -> Counts:
    return np.ceil(np.minimum(_POINTS_PER_CYCLE * dt / periods, _MOST_SUBSTEPS)).astype(np.int64)


def _peak_forces(record: Record, periods: Floats, damping: Floats) -> Floats:
    peaks = fastest(recurrence.peaks, _NUMPY_SECONDS_PER_POINT * periods.size * record.npts)
    pole = recurrence.pole_of(2 * np.pi / periods, damping)
    peak, last = peaks(record.acceleration, pole, record.dt, _substeps(periods, record.dt))
    _warn_if_cut_short(periods, pole, peak, last)
    return peak


def _warn_if_cut_short(periods: Floats, pole: Complexes, peak: Floats, last: Complexes) -> None:
    time_to_crest = (np.pi / 2 - np.angle(pole * last)) % np.pi / pole.imag
    later = np.abs((last * np.exp(pole * time_to_crest)).real) > 1.01 * peak
    if later.any():
        warn(
            f"At a period of {format_number(periods[later].min(), 3)} s the record ends "
            "before the oscillator reaches its peak. Add zeros to the record to include the free "
            "vibration."
        )
