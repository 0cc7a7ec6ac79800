"""One component of ground acceleration."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray

from bridgelab.charts import Chart, Line, Panel
from bridgelab.core import InputError, kinds, takes, units
from bridgelab.core.text import format_number
from bridgelab.motions.plots import thinned

LARGEST_PEAK = 1e6  # g: far beyond any mistake of units, and far short of overflow


@takes(acceleration=kinds.ACCELERATION.signed, dt=kinds.TIME_STEP)
@dataclass(frozen=True, eq=False, repr=False, init=False)
class Record:
    """Ground `acceleration`, sampled every `dt` from time zero.

    The acceleration is taken to vary linearly between samples, and the ground starts at rest.
    """

    acceleration: NDArray[np.float64]
    dt: float
    name: str

    def __init__(self, acceleration: ArrayLike, dt: float, name: str = "") -> None:
        samples = np.array(acceleration, dtype=float)
        if samples.ndim != 1 or samples.size < 2:
            raise InputError("A record needs one list of at least two accelerations.")
        samples.flags.writeable = False
        object.__setattr__(self, "acceleration", samples)
        object.__setattr__(self, "dt", float(dt))
        object.__setattr__(self, "name", name)

    @property
    def npts(self) -> int:
        """The number of samples."""
        return len(self.acceleration)

    @property
    def time(self) -> NDArray[np.float64]:
        """The time of each sample, in s."""
        return np.arange(self.npts, dtype=np.float64) * self.dt

    @property
    def duration(self) -> float:
        """The time of the last sample, in s."""
        return (self.npts - 1) * self.dt

    @property
    def pga(self) -> float:
        """Peak ground acceleration, in g."""
        return float(np.abs(self.acceleration).max())

    @property
    def velocity(self) -> NDArray[np.float64]:
        """Ground velocity at each sample, in mm/s."""
        before, after = self.acceleration[:-1], self.acceleration[1:]
        return np.r_[0.0, np.cumsum(before + after)] * (units.g * self.dt / 2)

    @property
    def displacement(self) -> NDArray[np.float64]:
        """Ground displacement at each sample, in mm."""
        before, after = self.acceleration[:-1], self.acceleration[1:]
        gained = (2 * before + after) * (units.g * self.dt**2 / 6)
        return np.r_[0.0, np.cumsum(self.velocity[:-1] * self.dt + gained)]

    @takes(factor=kinds.FACTOR.signed)
    def scaled(self, factor: float) -> "Record":
        """The same motion, `factor` times as strong."""
        if not abs(float(factor)) * self.pga <= LARGEST_PEAK:
            raise InputError(
                f"Scaling by {format_number(factor, 3)} gives a peak that is not a ground motion's."
            )
        return Record(factor * self.acceleration, self.dt, self.name)

    def chart(self) -> Chart:
        """Acceleration, velocity and displacement against time."""
        return record_chart([self])

    def __repr__(self) -> str:
        return (
            f"<Record {self.name!r}: {self.npts} points at {format_number(self.dt)} s, "
            f"PGA {format_number(self.pga)} g>"
        )


def record_chart(records: Sequence[Record]) -> Chart:
    """Acceleration, velocity and displacement against time."""
    histories = {
        "Acceleration (g)": [record.acceleration for record in records],
        "Velocity (cm/s)": [record.velocity / units.cm for record in records],
        "Displacement (cm)": [record.displacement / units.cm for record in records],
    }
    panels = []
    for label, series in histories.items():
        lines = [
            Line(*thinned(record.time, values, 4000), record.name if records[1:] else "", width=1)
            for record, values in zip(records, series, strict=True)
        ]
        panels.append(Panel(lines, "Time (s)", label, wide=True, height=0.6))
    names = "; ".join(record.name for record in records)
    return Chart(*panels, caption=f"Ground acceleration, velocity and displacement: {names}.")
