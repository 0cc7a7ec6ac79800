"""The two procedures of the codes, which need only elastic spectra: ATC-40's and N2.

Both idealise the curve as far as a trial point, and look for the first trial that the demand
does not exceed. Searching along the curve finds it where their own iterations may not settle.
"""

import math
from collections.abc import Callable
from functools import lru_cache
from typing import Any, Literal, NamedTuple

import numpy as np

from bridgelab import frames
from bridgelab.core import kinds, takes
from bridgelab.core.errors import collected_notices, look_up
from bridgelab.motions import Record, spectral_displacement
from bridgelab.nonlinear.bilinear import Floats, area_under, cut, elastoplastic
from bridgelab.nonlinear.capacity_spectrum import equations
from bridgelab.nonlinear.capacity_spectrum.conversion import CapacitySpectrum, secant_period
from bridgelab.nonlinear.capacity_spectrum.performance import (
    DAMPING,
    Demand,
    PerformancePoint,
    damping_ratio,
    elastic_demand,
    point_at,
)

_TRIALS, _REFINEMENTS = 40, 3
_MOST_HYSTERETIC = 0.45
_CORNER_SEARCH = np.geomspace(0.05, 4, 200)


class _Behaviour(NamedTuple):
    """ATC-40's Tables 8-1 and 8-2: κ is constant up to a `limit` of ζ_h, and then falls."""

    kappa: float
    limit: float
    intercept: float
    slope: float
    least_plateau: float
    least_velocity: float


_BEHAVIOURS = {
    "A": _Behaviour(1.0, 0.1625, 1.13, 0.51, 0.33, 0.50),
    "B": _Behaviour(0.67, 0.25, 0.845, 0.446, 0.44, 0.56),
    "C": _Behaviour(0.33, math.inf, 0.33, 0.0, 0.56, 0.67),
}


class _Trials(NamedTuple):
    """What is asked of the oscillator that stands for each trial point."""

    demand: Floats
    period: Floats
    damping: Floats
    yield_sd: Floats


def _search(
    spectrum: CapacitySpectrum, method: str, attempt: Callable[[Floats], _Trials]
) -> PerformancePoint:
    low, high = 0.0, float(spectrum.sd[-1])
    with collected_notices():  # about trials that are not the answer
        for _ in range(_REFINEMENTS):
            trial = np.linspace(low, high, _TRIALS + 1)
            enough = np.flatnonzero(attempt(trial[1:]).demand <= trial[1:])
            if not enough.size:
                break
            low, high = trial[enough[0] : enough[0] + 2].tolist()
    sd, period, damping, yield_sd = (float(each[0]) for each in attempt(np.array([high])))
    return point_at(
        spectrum,
        method,
        sd=sd,
        sa=float(np.interp(sd, spectrum.sd, spectrum.sa)),
        period=period,
        damping=damping,
        ductility=sd / yield_sd,
    )


def _corner(demand: Demand, given: float | None) -> float:
    """Where the greatest acceleration and the greatest velocity would meet, up to 4 s."""
    if given is not None:
        return given
    return _record_corner(demand) if isinstance(demand, Record) else _found_corner(demand)


def _found_corner(demand: Demand) -> float:
    last = getattr(demand, "periods", _CORNER_SEARCH)[-1]  # a table may end sooner
    periods = np.minimum(_CORNER_SEARCH, last)
    with collected_notices():
        psa = elastic_demand(demand, periods)
    return float((psa * periods).max() / psa.max())


_record_corner = lru_cache(maxsize=8)(_found_corner)


def atc40_damping(hysteretic: Any, behaviour: str, viscous: float = 0.05) -> Any:
    """The effective damping ratio for a structure of behaviour type "A", "B" or "C"."""
    kind = look_up("behaviour type", behaviour, _BEHAVIOURS)
    loop = np.clip(hysteretic, 0, _MOST_HYSTERETIC)
    kappa = np.where(loop <= kind.limit, kind.kappa, kind.intercept - kind.slope * loop * np.pi / 2)
    return equations.effective_damping(viscous, kappa, loop)


@takes(damping=DAMPING, corner_period=kinds.PERIOD)
def atc40_point(
    spectrum: CapacitySpectrum,
    demand: Demand,
    *,
    behaviour: Literal["A", "B", "C"] = "B",
    damping: float | frames.Rayleigh = 0.05,
    corner_period: float | None = None,
) -> PerformancePoint:
    """The performance point of an elastic oscillator with the secant period and added damping.

    `demand` is a record, whose spectrum is computed at each effective damping, or a function from
    the period (s) to a 5% design spectrum (g), which ATC-40's factors reduce. `behaviour` says how
    full the loops are, from "A" (stable) to "C" (badly pinched).
    """
    kind = look_up("behaviour type", behaviour, _BEHAVIOURS)
    viscous = damping_ratio(damping, spectrum.period)
    corner = None if isinstance(demand, Record) else _corner(demand, corner_period)

    def attempt(trial: Floats) -> _Trials:
        parts = [cut(spectrum.sd, spectrum.sa, end) for end in trial]
        sa, area = np.array([(part[1][-1], area_under(*part)) for part in parts]).T
        # Any two lines of equal area enclose the same loop, so the first slope does not matter.
        bulge = np.maximum(2 * area - sa * trial, 0)
        ratio = atc40_damping(2 / np.pi * bulge / (sa * trial), behaviour, viscous)
        period = secant_period(trial, sa)
        psa = elastic_demand(demand, period, ratio)
        if corner is not None:
            short = np.maximum(equations.plateau_reduction(ratio), kind.least_plateau)
            long = np.maximum(equations.velocity_reduction(ratio), kind.least_velocity)
            psa = np.minimum(short * elastic_demand(demand, np.minimum(period, corner)), long * psa)
        at_yield = np.full(trial.size, spectrum.bilinear.yield_displacement)
        return _Trials(spectral_displacement(psa, period), period, ratio, at_yield)

    return _search(spectrum, f"ATC-40, type {behaviour}", attempt)


@takes(damping=DAMPING, corner_period=kinds.PERIOD)
def n2_point(
    spectrum: CapacitySpectrum,
    demand: Demand,
    *,
    damping: float | frames.Rayleigh = 0.05,
    corner_period: float | None = None,
) -> PerformancePoint:
    """The performance point by the N2 method, with the curve idealised as far as that point.

    `demand` is a record, or a function from the period (s) to a design spectrum (g), which is used
    as it is. The `corner_period` is found from the spectrum unless it is given.
    """
    ratio, corner = damping_ratio(damping, spectrum.period), _corner(demand, corner_period)

    def attempt(trial: Floats) -> _Trials:
        fits = [elastoplastic(*cut(spectrum.sd, spectrum.sa, end)) for end in trial]
        at_yield, strength = np.array([(f.yield_displacement, f.yield_force) for f in fits]).T
        period = secant_period(at_yield, strength)
        psa = elastic_demand(demand, period, ratio)
        elastic = spectral_displacement(psa, period)
        sd = equations.n2_displacement(elastic, psa / strength, period, corner)
        straight = at_yield >= trial * (1 - 1e-6)  # such a trial says nothing about yield
        at_yield = np.maximum(at_yield, straight * spectrum.bilinear.yield_displacement)
        return _Trials(sd, period, np.full(trial.size, ratio), at_yield)

    return _search(spectrum, "N2", attempt)
