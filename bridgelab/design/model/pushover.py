"""The displacement capacity of one bent: inelastic static analysis, SDC 5.2.3."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from bridgelab.charts import Chart, Line, Mark, Panel, Points
from bridgelab.codes.sdc.displacement import DisplacementCapacity
from bridgelab.core import InputError, Result, shown, takes
from bridgelab.core.errors import unknown_name
from bridgelab.core.units import kN
from bridgelab.design.description.bridge import Bridge
from bridgelab.design.model.columns import WAYS, Sway, Way, column_curve, naming
from bridgelab.design.model.dead import dead_loads
from bridgelab.design.model.pushes import HELD, Case, Pushed, Pushes, pushes, way_of
from bridgelab.sections import MomentCurvature

_FORMED = 0.99  # of Mp


@takes(displacement="mm", shear="N")
@dataclass(frozen=True, repr=False, eq=False)
class BentCapacity(Result):
    """A bent pushed one way until a hinge is exhausted, with its foundation and cap flexible.

    `curves` and `columns` hold each column's moment-curvature curve and local capacity, from the
    least compressed to the most. `displacement` and `shear` are the pushover curve, in the
    sense of sway that has the lesser capacity. The shear starts at that under dead load.
    """

    sway: Sway
    curves: tuple[MomentCurvature, ...]
    columns: tuple[DisplacementCapacity, ...]
    displacement: NDArray[np.float64]
    shear: NDArray[np.float64]
    dead_load: float = shown("Mean dead load on a column", "kN")
    overturning: float = shown("Greatest axial load, less the mean dead load", "kN")
    stiffness: float = shown("Elastic stiffness", "kN/mm")
    yield_displacement: float = shown("Displacement at the first hinge, Δ_{Y}", "mm")
    capacity: float = shown("Displacement capacity, Δ_{C}", "mm")
    strength: float = shown("Lateral strength", "kN")

    def chart(self) -> Chart:
        """The pushover curve, with its first hinge and its capacity."""
        marks: list[Mark] = [Line(self.displacement, self.shear / kN)]
        for name, at in (("First hinge", self.yield_displacement), ("Capacity", self.capacity)):
            marks.append(Points([at], [np.interp(at, self.displacement, self.shear) / kN], name))
        panel = Panel(marks, "Displacement (mm)", "Lateral force (kN)")
        return Chart(panel, caption="The pushover curve of the bent.")


def _curve(found: Pushes, push: Pushed, index: int) -> tuple[NDArray[np.float64], ...]:
    """A bent's displacement and shear at each step, and where its first hinge forms."""
    path, here = push.path, (index, push.axis)
    sway = push.sense * path.until_spent(found.frame.sway(path.motion)[:, *here], index)
    shear = push.sense * path.until_spent(found.frame.shear(path.forces)[:, *here], index)
    first = min(push.sense * found.frame.sway(path.yield_motion)[here], sway[-1])
    at = np.searchsorted(sway, first)
    corner = push.sense * found.frame.shear(path.yield_forces)[here]
    return np.insert(sway, at, first) + 0.0, np.insert(shear, at, corner), np.array(first)


def capacity_in(found: Pushes, index: int, case: Case) -> BentCapacity:
    """The least capacity of a bent in the pushes of one case."""
    bridge, way, held = found.frame.bridge, way_of(case), case == HELD
    bent = bridge.bents[index]
    tried = found.of(case, overstrength=False)
    plotted = {push: _curve(found, push, index) for push in tried}
    push = min(tried, key=lambda each: round(plotted[each][0][-1], 6))
    displacement, shear, _ = plotted[push]
    forces = push.path.until_spent(push.path.forces, index)[-1]
    top = forces[index, 0, 4] / found.hinges.strength(forces)[0][index, 0, 1, 1]
    sway = Sway.of(bent, bridge.deck, way, held=bool(held and push.sense * top > _FORMED))
    loads, dead = forces[index, : bent.columns, 0], dead_loads(bridge).columns[index]
    with naming(bridge.names[index]):
        found.hinges.require_carried(index, loads)
        curves = tuple(column_curve(sway.section, load + bent.weight) for load in np.sort(loads))
        local = tuple(sway.capacity(curve) for curve in curves)
    return BentCapacity(
        sway,
        curves,
        local,
        displacement,
        shear,
        dead,
        float(loads.max()) + bent.weight - dead,
        float((shear[1] - shear[0]) / displacement[1]),
        min(float(each[2]) for each in plotted.values()),
        float(displacement[-1]),
        float(shear[-1]),
    )


def bent_capacity(bridge: Bridge, index: int, way: Way, *, held: bool = False) -> BentCapacity:
    """Push `bridge.bents[index]` in its own "longitudinal" or "transverse" direction.

    Displacements are those of the deck's centroid, or of the bearings where the deck can turn on
    them. Along the bridge all the bents sway together, and the spans restrain those that are
    integral. Across it the bent stands alone, unless it is `held`: then all the bents sway alike,
    and the deck's torsion keeps the tops of the bents from rolling.
    """
    if way not in WAYS:
        raise unknown_name("direction", way, WAYS)
    if not 0 <= index < len(bridge.bents):
        raise InputError(f"There is no bents[{index}]: the bridge has {len(bridge.bents)}.")
    found = pushes(bridge)
    held = held and way == "transverse" and HELD in found.cases(index)
    return capacity_in(found, index, HELD if held else way)
