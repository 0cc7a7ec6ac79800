"""The panels in which chapters 1 and 3 show a yielding oscillator."""

from functools import cache

import numpy as np

from bridgelab.charts import Line, Mark, Panel, Rule
from bridgelab.motions import InelasticResponse, Record, Response, load_record
from bridgelab.motions.plots import thinned

_POINTS = 1000


@cache
def shaking(name: str) -> Record:
    """A packaged record without its quiet tail: until 3 s after 99% of its Arias intensity."""
    record = load_record(name)
    build_up = np.cumsum(record.acceleration**2)
    end = int(np.searchsorted(build_up, 0.99 * build_up[-1])) + round(3 / record.dt)
    return Record(record.acceleration[:end], record.dt, record.name)


def trace(response: Response, name: str, colour: str, width: float = 1.6) -> Line:
    """Displacement against time, thinned to the lowest and highest point of each short stretch."""
    points = thinned(response.time, response.displacement, _POINTS)
    return Line(*points, name, colour=colour, width=width)


def history_panel(elastic: Response, yielding: InelasticResponse) -> Panel:
    marks = [trace(elastic, "Elastic", "grey", 1.0), trace(yielding, "Yielding", "red")]
    return Panel(marks, "Time (s)", "Displacement Δ (mm)")


def loop_panel(yielding: InelasticResponse, elastic: Response | None = None) -> Panel:
    """Force against displacement, beside the path of the same oscillator kept elastic."""
    marks: list[Mark] = [Rule("y", 0, dash="dot")]
    if elastic is not None:
        ends = [elastic.force.argmin(), elastic.force.argmax()]
        path = elastic.displacement[ends], elastic.force[ends]
        marks.append(Line(*path, "Elastic", colour="grey", width=1.2))
    # Only the points at which the path turns are needed to draw it.
    along = np.diff(yielding.displacement) / yielding.yield_displacement
    heading = np.arctan2(np.diff(yielding.force) / yielding.strength, along)
    turns = np.flatnonzero(np.r_[True, np.abs(np.diff(heading)) > 1e-3, True])
    path = yielding.displacement[turns], yielding.force[turns]
    marks.append(Line(*path, "Yielding", colour="red", width=1.3))
    return Panel(marks, "Displacement Δ (mm)", "Force / weight")
