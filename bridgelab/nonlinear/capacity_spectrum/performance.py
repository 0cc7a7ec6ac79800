"""Where a capacity spectrum meets the constant-ductility spectra of a record."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any, ClassVar, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from bridgelab import frames
from bridgelab.charts import Axis, Chart, Line, Panel, Points
from bridgelab.core import InputError, Result, kinds, shown, takes
from bridgelab.core.validate import ALWAYS, checked, in_unit
from bridgelab.motions import (
    Hysteresis,
    Record,
    constant_ductility_spectrum,
    elastic_spectrum,
    inelastic_response,
    spectral_displacement,
)
from bridgelab.nonlinear.bilinear import Floats
from bridgelab.nonlinear.capacity_spectrum import equations
from bridgelab.nonlinear.capacity_spectrum.conversion import SA_AXIS, SD_AXIS, CapacitySpectrum

Demand: TypeAlias = Record | Callable[[Any], Any]
DAMPING = kinds.DAMPING.or_zero.below(1)
_CONSTANT_DUCTILITY = "constant ductility"
_MOST_DRAWN_DUCTILITY = 20


@takes(demand="mm")
@dataclass(frozen=True, repr=False)
class PerformancePoint(Result):
    """Where demand meets capacity. If they do not meet, `sd`, `sa` and `target` are `None`.

    `demand` is the target where there is one. Otherwise it is what the earthquake would ask of the
    control point if the capacity went on, and the other fields describe that oscillator.
    """

    demand: float
    method: str = shown("Method")
    period: float = shown("Period of the oscillator", "s")
    damping: float = shown("Damping ratio")
    ductility: float = shown("Ductility μ")
    sd: float | None = shown("S_{d} at the intersection", "mm")
    sa: float | None = shown("S_{a} at the intersection", "g")
    target: float | None = shown("Target displacement of the control point", "mm")
    capacity: float = shown("Its displacement at the end of the capacity", "mm")
    _spectrum: ClassVar[CapacitySpectrum | None] = None  # no field, so that `asdict` stays plain

    @property
    def found(self) -> bool:
        """Whether the two spectra intersect within the capacity."""
        return self.target is not None

    def chart(self, demand: Demand | None = None) -> Chart:
        """The point on its capacity spectrum, and the `demand` that led to it, if that is given."""
        spectrum, name = self._spectrum, self.method
        if spectrum is None:
            raise InputError("This point was not found from a capacity spectrum, so has no chart.")
        marks = list(spectrum.chart().panels[0].marks)
        if demand is not None:
            marks.append(self._demand_line(spectrum, demand))
        caption = f"The demand, by {name}, lies beyond the end of the capacity."
        if self.sd is not None and self.sa is not None:
            marks.append(Points([self.sd], [self.sa], name))
            caption = f"The performance point, by {name}."
        x, y = Axis(SD_AXIS, (0, 1.5 * spectrum.sd[-1])), Axis(SA_AXIS, (0, 2.5 * spectrum.sa[-1]))
        return Chart(Panel(marks, x, y), caption=caption)

    def _demand_line(self, spectrum: CapacitySpectrum, demand: Demand) -> Line:
        periods = spectrum.period * np.geomspace(1 / 3, 3, 41)
        if isinstance(demand, Record) and self.method == _CONSTANT_DUCTILITY:
            reach = max(1, min(self.ductility, spectrum.bilinear.ductility, _MOST_DRAWN_DUCTILITY))
            curve = demand_spectrum(spectrum, demand, periods, reach, damping=self.damping)
            return Line(*curve, f"Demand, μ = {reach:.2f}", colour="red")
        periods = periods[periods <= getattr(demand, "periods", periods)[-1]]  # a table may end
        psa = elastic_demand(demand, periods, self.damping)
        damping = f", ζ = {self.damping:.0%}" * isinstance(demand, Record)
        sd = spectral_displacement(psa, periods)
        return Line(sd, psa, f"Elastic demand{damping}", colour="red")


def point_at(
    spectrum: CapacitySpectrum,
    method: str,
    *,
    sd: float,
    sa: float,
    period: float,
    damping: float,
    ductility: float,
) -> PerformancePoint:
    """The result for a demand of `sd`, which may lie beyond the capacity."""
    demand, capacity = spectrum.target(sd), spectrum.target(spectrum.sd[-1])
    point = PerformancePoint(demand, method, period, damping, ductility, sd, sa, demand, capacity)
    if demand > capacity:
        point = replace(point, sd=None, sa=None, target=None)
    vars(point)["_spectrum"] = spectrum
    return point


def damping_ratio(damping: float | frames.Rayleigh, period: float) -> float:
    """A ratio as it is, or what a model's Rayleigh coefficients give at the period."""
    if isinstance(damping, frames.Rayleigh):
        return equations.oscillator_damping(damping.mass, damping.stiffness, period)
    return float(damping)


def elastic_demand(demand: Demand, periods: Floats, damping: Any = 0.05) -> Floats:
    """S_a (g) of a record at this damping, or of a design spectrum as it is."""
    if isinstance(demand, Record):
        if not demand.pga:
            raise InputError("The record is zero throughout.")
        return elastic_spectrum(demand, periods, damping=damping).psa
    if not callable(demand):
        raise InputError(f"The demand is a record or a function of the period, not {demand!r}.")
    name = "The design spectrum"
    psa = np.array(in_unit(name, [demand(period) for period in periods.tolist()], "g"), float)
    return checked(name, psa, kinds.ACCELERATION.signed, relayed=ALWAYS)


def _spring(spectrum: CapacitySpectrum) -> tuple[Hysteresis, float]:
    """The oscillator's rule, and its stiffness as a share of the rule's.

    A falling second line is an elastoplastic spring less a P-delta stiffness.
    """
    slope = spectrum.bilinear.hardening
    if slope >= 0:
        return Hysteresis(hardening=slope), 1.0
    return Hysteresis(stability=-slope / (1 - slope)), 1 / (1 - slope)


@takes(damping=DAMPING)
def performance_point(
    spectrum: CapacitySpectrum, record: Record, *, damping: float | frames.Rayleigh = 0.05
) -> PerformancePoint:
    """The point at which the bilinear capacity and the record's demand have the same ductility.

    The constant-ductility spectrum of that ductility passes through the point. `damping` is a
    ratio, or the model's Rayleigh coefficients, which are read at the oscillator's period.
    """
    fit, period = spectrum.bilinear, spectrum.period
    ratio, (rule, share) = damping_ratio(damping, period), _spring(spectrum)
    # Of all the spectra, the one through the yield point has this oscillator's own ductility.
    response = inelastic_response(
        record,
        period * math.sqrt(share),
        fit.yield_force / share,
        damping=ratio * math.sqrt(share),
        hysteresis=rule,
    )
    sd = response.peak_displacement
    return point_at(
        spectrum,
        _CONSTANT_DUCTILITY,
        sd=sd,
        sa=fit.stiffness * (sd - (1 - fit.hardening) * max(sd - fit.yield_displacement, 0)),
        period=period,
        damping=ratio,
        ductility=response.ductility,
    )


@takes(periods=kinds.PERIOD, ductility=kinds.FACTOR, damping=DAMPING)
def demand_spectrum(
    spectrum: CapacitySpectrum,
    record: Record,
    periods: ArrayLike,
    ductility: ArrayLike,
    *,
    damping: float | frames.Rayleigh = 0.05,
) -> tuple[Floats, Floats]:
    """Peak S_d (mm) and S_a (g) of oscillators like this one that reach `ductility`, by period.

    Where several strengths give that ductility, this is the greatest of them.
    """
    ratio, (rule, share) = damping_ratio(damping, spectrum.period), _spring(spectrum)
    demand = constant_ductility_spectrum(
        record,
        np.asarray(periods) * math.sqrt(share),
        ductility,
        damping=ratio * math.sqrt(share),
        hysteresis=rule,
    )
    gain = 1 + spectrum.bilinear.hardening * np.subtract(ductility, 1)
    return demand.yield_displacement * np.asarray(ductility), demand.strength * share * gain
