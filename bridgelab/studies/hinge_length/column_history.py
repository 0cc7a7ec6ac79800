"""One fibre column under one record."""

import math
from dataclasses import dataclass

import numpy as np

from bridgelab import frames
from bridgelab.codes.sdc.displacement import yield_displacement
from bridgelab.core import InputError, OutOfRangeError, Result, kinds, shown, takes
from bridgelab.core.errors import collected_notices
from bridgelab.core.units import g
from bridgelab.motions import Record, arias_history, elastic_response, natural_period
from bridgelab.studies.hinge_length.column import Column
from bridgelab.studies.hinge_length.fibre_model import BASE_LENGTH, SECTIONS, fibre_column

INTENSITY, INTENSITIES = 2.0, kinds.FACTOR.within(0.1, 20)
STATUSES = ("yielded", "elastic", "collapsed", "unconverged")
_DAMPING = 0.05
_COLLAPSE_DRIFT = 0.1
_KEPT_ARIAS = (0.001, 0.99)
_LONGEST_STEP, _STEPS_PER_PERIOD = 0.01, 30


@dataclass(frozen=True, repr=False)
class Shaken(Result):
    """A column after a record. `status` is "yielded", "elastic", "collapsed" or "unconverged".

    A collapsed column has its lengths from just before. An unconverged run has none.
    """

    status: str = shown("Outcome")
    period: float = shown("Cracked period", "s")
    scale: float = shown("Scale factor of the record")
    drift: float | None = shown("Peak drift", "%", default=None)
    tension_zone: float | None = shown("Bars yielded in tension over", "mm", default=None)
    compression_zone: float | None = shown("Bars yielded in compression over", "mm", default=None)
    equivalent_length: float | None = shown("Equivalent length l_{p} (Eq. 3)", "mm", default=None)


def cracked_period(column: Column) -> float:
    """The period on the secant to yield, less P-Δ, of a mass that weighs the axial load."""
    if column.axial_ratio < 0.01:
        raise InputError("The axial load is also the column's mass: it must be at least 0.01 P0.")
    with collected_notices():  # that a heavily loaded section is brittle is what is being studied
        curve = column.curve
    at_yield = yield_displacement(column.height, curve.yield_curvature)
    stiffness = (curve.plastic_moment / at_yield - column.axial_load) / column.height
    if stiffness <= 0:
        raise OutOfRangeError(
            f"A column with P/P0 = {column.axial_ratio:g} and H/h = {column.aspect:g} buckles "
            "under its axial load: it has no lateral strength."
        )
    return natural_period(column.axial_load / g, stiffness)


def strong_part(record: Record) -> Record:
    """The record without its quiet start and end."""
    if record.pga == 0:
        raise InputError(f"{record.name or 'The record'} is zero throughout, so cannot be scaled.")
    arias = arias_history(record)
    start, end = np.searchsorted(arias, np.multiply(_KEPT_ARIAS, arias[-1]))
    return Record(record.acceleration[max(start - 1, 0) : end + 2], record.dt, record.name)


@takes(intensity=INTENSITIES, base_length=kinds.FACTOR, sections=kinds.COUNT.within(3, 60))
def shake(
    column: Column,
    record: Record,
    *,
    intensity: float = INTENSITY,
    base_length: float = BASE_LENGTH,
    sections: int = SECTIONS,
) -> Shaken:
    """A time history with P-Δ and 5% damping, the mass weighing the axial load.

    The record is scaled so that the cracked column, kept elastic, would sway `intensity` times
    its yield displacement. The base section stands for `base_length` depths. The column collapses
    when its core crushes, a bar breaks, P-Δ takes its whole moment, or the drift reaches 10%.
    """
    period, curve = cracked_period(column), column.curve
    height, load = column.height, column.axial_load
    at_yield = yield_displacement(height, curve.yield_curvature)
    motion = strong_part(record)
    scale = (
        intensity * at_yield / elastic_response(motion, period, damping=_DAMPING).peak_displacement
    )
    built = fibre_column(column, base_length, sections)
    history = frames.time_history(
        built.model,
        {"x": motion},
        scale=scale,
        # A term in the initial stiffness would add false moments to a yielding section.
        damping=frames.Rayleigh(2 * _DAMPING * 2 * math.pi / period, 0),
        gravity=built.gravity,
        p_delta=True,
        dt=min(_LONGEST_STEP, period / _STEPS_PER_PERIOD),
        limits={"top": min(curve.peak.moment / load, _COLLAPSE_DRIFT * height)},
    )
    failed = built.failed(history)
    sound = int(failed.any(axis=0).argmax()) if failed.any() else len(history.time)
    # The base has the greatest moment: if a higher section fails, the solver has left the path.
    if (not failed[0, sound]) if failed.any() else history.status == "unconverged":
        return Shaken("unconverged", period, scale)
    lengths = built.measure(history, sound)
    status = "yielded" if any(lengths) else "elastic"
    if failed.any() or history.status == "collapsed":
        status = "collapsed"
    sway = np.abs(history.displacement("top", "x")[:sound]).max()
    return Shaken(status, period, scale, float(sway) / height, *lengths)
