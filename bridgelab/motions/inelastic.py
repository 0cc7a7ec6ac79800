"""The response history and the spectra of yielding oscillators."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray

from bridgelab.charts import Chart
from bridgelab.core import InputError, OutOfRangeError, Result, Table, kinds, shown, takes, warn
from bridgelab.core.compiled import fastest
from bridgelab.core.text import format_number
from bridgelab.core.units import g
from bridgelab.motions import stepping
from bridgelab.motions.arguments import (
    DAMPING,
    PERIOD,
    Floats,
    per_period,
    period_list,
    subdivided,
)
from bridgelab.motions.elastic import Response, Spectrum, elastic_spectrum
from bridgelab.motions.hysteresis import Hysteresis
from bridgelab.motions.plots import spectrum_chart
from bridgelab.motions.record import Record
from bridgelab.motions.recurrence import Counts
from bridgelab.motions.strength_search import first_crossings

_ELASTOPLASTIC = Hysteresis()
_NUMPY_SECONDS_PER_SUBSTEP = 2e-5
_NUMPY_SECONDS_PER_POINT = 2e-8


@takes(time="s", displacement="mm", velocity="mm/s", force="")
@dataclass(frozen=True, repr=False, eq=False)
class InelasticResponse(Response):
    """The `Response` of a yielding oscillator. Its `force` is net of P-delta.

    `residual_displacement` is where it would stand if unloaded at the end of the record. If it
    `collapsed`, the history and the peaks stop at that instant.
    """

    strength: float = shown("Yield strength / weight")
    yield_displacement: float = shown("Yield displacement Δ_{Y}", "mm")
    ductility: float = shown("Ductility demand μ")
    residual_displacement: float = shown("Residual displacement", "mm")
    collapsed: bool = shown("Collapsed")


@takes(strength="", ductility="")
@dataclass(frozen=True, repr=False, eq=False)
class InelasticSpectrum(Result):
    """Yield `strength` (over weight, so in g) and `ductility` demand at each period.

    `elastic` is the spectrum of the same oscillators without yielding or P-delta. Where one has
    `collapsed`, its ductility and `sd` are infinite.
    """

    elastic: Spectrum
    strength: Floats
    ductility: Floats

    @property
    def periods(self) -> Floats:
        """Periods before yield (s)."""
        return self.elastic.periods

    @property
    def damping(self) -> Floats:
        """Viscous damping ratios."""
        return self.elastic.damping

    @property
    def yield_displacement(self) -> Floats:
        """Displacement at first yield (mm)."""
        return self.strength * g * (self.periods / (2 * np.pi)) ** 2

    @property
    def sd(self) -> Floats:
        """Peak displacement (mm)."""
        return self.ductility * self.yield_displacement

    @property
    def reduction(self) -> Floats:
        """Elastic force demand over yield strength, R_μ."""
        return self.elastic.psa / self.strength

    @property
    def collapsed(self) -> NDArray[np.bool_]:
        """Whether P-delta overturned each oscillator."""
        return np.isinf(self.ductility)

    def table(self) -> Table:
        """One row for each period."""
        columns = (self.periods, self.strength, self.reduction, self.ductility, self.sd)
        rows = [
            ["collapse" if np.isinf(cell) else cell for cell in row]
            for row in zip(*columns, strict=True)
        ]
        return Table(("T (s)", "F_{y}/W", "R_{μ}", "μ", "Peak (mm)"), rows)

    def chart(self) -> Chart:
        """Peak displacement against period, beside whichever of strength and ductility varies."""
        ordinates = {"F_{y}/W": self.strength, "Peak (mm)": self.sd}
        title = ""
        if np.ptp(self.strength) == 0:
            ordinates = {"Ductility μ": self.ductility, "Peak (mm)": self.sd}
            title = f"F_{{y}}/W = {format_number(self.strength[0], 3)}"
        elif np.allclose(self.ductility, self.ductility[0], rtol=0.01):
            title = f"μ = {format_number(self.ductility[0], 2)}"
        if fallen := int(self.collapsed.sum()):
            title += f"{'; ' * bool(title)}{fallen} collapsed, not drawn"
        return spectrum_chart(self.periods, self.damping, ordinates, title)


@takes(period=PERIOD, strength=kinds.FRACTION, damping=DAMPING)
def inelastic_response(
    record: Record,
    period: float,
    strength: float,
    *,
    damping: float = 0.05,
    hysteresis: Hysteresis = _ELASTOPLASTIC,
) -> InelasticResponse:
    """The history of an oscillator that yields at `strength` times its weight.

    `period` and `damping` are those before yield; the damping coefficient stays constant.
    """
    periods = period_list(period)
    ratios = per_period("damping ratio", damping, periods)
    strength = float(strength)
    scheme = _scheme(record, periods, ratios, hysteresis)
    ground = subdivided(record.acceleration, int(scheme.counts[0]))
    x, rate, offset = stepping.history(ground, scheme, strength, hysteresis)
    time = np.arange(x.size) * record.dt / scheme.counts[0]
    force = (1 - hysteresis.stability) * x - offset
    to_mm = g * float(periods[0] / (2 * np.pi)) ** 2
    crest = int(np.abs(x).argmax())
    peak = abs(float(x[crest]))
    collapsed = peak >= hysteresis.collapse_ductility * strength
    if collapsed:
        warn(f"P-delta overturns the oscillator at {time[-1]:.1f} s, where its history ends.")
    return InelasticResponse(
        time=time,
        displacement=x * to_mm,
        velocity=rate * to_mm,
        force=force,
        period=float(periods[0]),
        damping=float(ratios[0]),
        peak_displacement=peak * to_mm,
        peak_time=float(time[crest]),
        peak_force=float(np.abs(force).max()),
        strength=strength,
        yield_displacement=strength * to_mm,
        ductility=peak / strength,
        residual_displacement=float(offset[-1]) / (1 - hysteresis.stability) * to_mm,
        collapsed=collapsed,
    )


@takes(periods=PERIOD, strength=kinds.FRACTION, damping=DAMPING)
def constant_strength_spectrum(
    record: Record,
    periods: ArrayLike | None,
    strength: ArrayLike,
    *,
    damping: ArrayLike = 0.05,
    hysteresis: Hysteresis = _ELASTOPLASTIC,
) -> InelasticSpectrum:
    """The ductility demand at each period for a yield `strength`, as a fraction of weight.

    `strength` and `damping` are each one number, or one for each period. Periods may repeat, and
    `None` stands for `STANDARD_PERIODS`.
    """
    periods = period_list(periods)
    strengths = per_period("strength", strength, periods)
    elastic = _elastic(record, periods, per_period("damping ratio", damping, periods))
    just_elastic = _strength_to_stay_elastic(record, elastic, hysteresis)
    scheme = _scheme(record, periods, elastic.damping, hysteresis)
    unlimited = np.full(periods.size, np.inf)
    ductility = _ductilities(
        record, scheme, strengths[:, None], just_elastic, hysteresis, unlimited
    )[:, 0]
    if fallen := int(np.isinf(ductility).sum()):
        warn(f"P-delta overturns {fallen} of the {periods.size} oscillators.")
    return InelasticSpectrum(elastic, strengths, ductility)


@takes(periods=PERIOD, ductility=kinds.FACTOR.within(1, 100), damping=DAMPING)
def constant_ductility_spectrum(
    record: Record,
    periods: ArrayLike | None,
    ductility: ArrayLike,
    *,
    damping: ArrayLike = 0.05,
    hysteresis: Hysteresis = _ELASTOPLASTIC,
) -> InelasticSpectrum:
    """The largest yield strength at which the record demands `ductility`, at each period.

    `ductility` and `damping` are each one number, or one for each period. Periods may repeat, and
    `None` stands for `STANDARD_PERIODS`.
    """
    periods = period_list(periods)
    target = per_period("ductility", ductility, periods)
    if target.max() >= hysteresis.collapse_ductility:
        raise OutOfRangeError(
            f"P-delta overturns this oscillator at a ductility of "
            f"{format_number(hysteresis.collapse_ductility, 3)}, so none survives {target.max():g}."
        )
    elastic = _elastic(record, periods, per_period("damping ratio", damping, periods))
    if not elastic.psa.all():
        raise InputError("The record is zero throughout, so nothing yields.")
    just_elastic = _strength_to_stay_elastic(record, elastic, hysteresis)

    def excess_at(rows: Counts, levels: Floats) -> Floats:
        strengths = just_elastic[rows, None] * np.exp(-levels)
        scheme = _scheme(record, periods[rows], elastic.damping[rows], hysteresis)
        demand = _ductilities(
            record, scheme, strengths, just_elastic[rows], hysteresis, target[rows]
        )
        return np.log(np.minimum(demand / target[rows, None], 1e6))

    level, excess = first_crossings(excess_at, np.full(periods.size, -0.01), np.log(2.5 * target))
    strength = just_elastic * np.exp(-np.where(target == 1, 0, level))
    return InelasticSpectrum(elastic, strength, target * np.exp(excess))


def _elastic(record: Record, periods: Floats, damping: Floats) -> Spectrum:
    """The elastic spectrum, computed once for oscillators that differ only in how they yield."""
    distinct, place = np.unique(periods + 1j * damping, return_inverse=True)
    psa = elastic_spectrum(record, distinct.real, damping=distinct.imag).psa
    return Spectrum(periods, damping, psa[place])


def _strength_to_stay_elastic(record: Record, elastic: Spectrum, hysteresis: Hysteresis) -> Floats:
    if not hysteresis.stability:
        return elastic.psa
    periods, damping = _with_p_delta(elastic.periods, elastic.damping, hysteresis)
    return _elastic(record, periods, damping).psa / (1 - hysteresis.stability)


def _with_p_delta(
    periods: Floats, damping: Floats, hysteresis: Hysteresis
) -> tuple[Floats, Floats]:
    """The period and the damping ratio of small vibrations, once P-delta has softened them."""
    lengthening = (1 - hysteresis.stability) ** -0.5
    if damping.max() * lengthening >= 1:
        raise OutOfRangeError("With this much P-delta and damping the oscillator is overdamped.")
    return periods * lengthening, damping * lengthening


def _scheme(
    record: Record, periods: Floats, damping: Floats, hysteresis: Hysteresis
) -> stepping.Scheme:
    softened = _with_p_delta(periods, damping, hysteresis)
    return stepping.scheme_for(*softened, record.dt, hysteresis.stability)


def _ductilities(
    record: Record,
    scheme: stepping.Scheme,
    strengths: Floats,
    just_elastic: Floats,
    hysteresis: Hysteresis,
    enough: Floats,
) -> Floats:
    """The demand for `strengths`, as `stepping.peaks` takes them. Collapse is infinite."""
    looping = _NUMPY_SECONDS_PER_SUBSTEP * scheme.counts.max()
    arithmetic = _NUMPY_SECONDS_PER_POINT * scheme.counts.sum() * strengths.shape[1]
    peaks = fastest(stepping.peaks, record.npts * (looping + arithmetic))
    peak = peaks(record.acceleration, scheme, strengths, hysteresis, enough)
    peak = np.where(
        strengths < just_elastic[:, None], np.maximum(peak, strengths), just_elastic[:, None]
    )
    upright = peak < hysteresis.collapse_ductility * strengths
    return np.divide(peak, strengths, out=np.full(peak.shape, np.inf), where=upright)
