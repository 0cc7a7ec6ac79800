"""The pushover of one wall pier: the first stage of the pier-by-pier method."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from bridgelab import frames
from bridgelab.charts import Area, Axis, Chart, Line, Mark, Panel, Rule, Text
from bridgelab.core import Check, OutOfRangeError, Result, Table, kinds, takes
from bridgelab.core.units import kPa, m
from bridgelab.frames.axes import Array
from bridgelab.studies.wall_piers import flexure
from bridgelab.studies.wall_piers.factors import Factors, curve_factors
from bridgelab.studies.wall_piers.model import CONTROL, PierFrame, pier_frame
from bridgelab.studies.wall_piers.pier import WallPier

_GREATEST_DRIFT = 0.15
_EVENTS = {
    "F": "cracks",
    "B": "reaches its peak",
    "C": "fails in shear",
    "D": "is down to its residual strength",
    "E": "is spent",
}


@takes(period="s")
@dataclass(frozen=True, repr=False, eq=False)
class PushedPier(Result):
    """A pier's pushover, its initial `period`, and the `factors` of its capacity curve.

    The displacement capacity is reached when the first wall fails in shear, at point C.
    """

    pier: WallPier
    pushover: frames.Pushover
    period: float
    factors: Factors
    _frame: PierFrame

    def table(self) -> Table:
        return self.factors.table()

    def chart(self) -> Chart:
        """The capacity curve and, unless the base is rigid, the soil's pressure at the capacity."""
        curve = self.factors.chart()
        soil = [pressure_panel(self)] if self._frame.footing else []
        return Chart(*curve.panels, *soil, caption=curve.caption)

    def hinges(self) -> Table:
        """The points that the walls pass, in order. Walls are counted along the push."""
        together: dict[tuple[float, str], list[frames.Event]] = {}
        for event in self.pushover.events:
            if event.label in _EVENTS:
                together.setdefault((round(event.displacement, 2), event.label), []).append(event)
        rows = []
        for (x, label), events in together.items():
            walls = sorted(int(event.element.removeprefix("wall ")) for event in events)
            shear = round(events[-1 if label == "D" else 0].base_shear / 1e3)
            rows.append((x, shear, ", ".join(map(str, walls)), f"{label}: {_EVENTS[label]}"))
        return Table(("Displacement (mm)", "Base shear (kN)", "Wall", "Point"), rows)

    @takes(displacement=kinds.DISPLACEMENT.or_zero)
    def soil_pressure(self, displacement: float | None = None) -> tuple[Array, Array]:
        """Places (mm) along the footing, and the pressure there in MPa, with that of the weights.

        It is taken at the displacement capacity by default. A negative pressure is a pull.
        Both arrays are empty for a rigid base.
        """
        frame = self._frame
        if not frame.footing:
            return np.empty(0), np.empty(0)
        forces = sum(part.spring_forces for part in self._loaded(displacement))
        places = np.array([frame.model.nodes[node][0] for node in frame.footing])
        return places, -forces / frame.areas

    def checks(self) -> list[Check]:
        """The aspect ratio, and whether the walls reach their shear strength before they bend."""
        parts, moments = self._loaded(None), []
        for wall in (f"wall {n + 1}" for n in range(self.pier.walls)):
            moment = np.abs(sum(part.forces(wall, "My") for part in parts)).max()
            axial = -sum(part.forces(wall, "N")[0] for part in parts)
            moments.append(flexure.moment_check(self.pier, wall, float(moment), float(axial)))
        return [flexure.aspect_check(self.pier), flexure.mechanism_check(self.pier), *moments]

    def _loaded(self, displacement: float | None) -> list[frames.Response]:
        """The responses that add up to that under the push and the weights."""
        at = self.factors.ultimate_displacement if displacement is None else displacement
        return [self.pushover.at(at), *self._weights_left_out]

    @cached_property
    def _weights_left_out(self) -> list[frames.Response]:
        if self.pier.dead_load or self.pier.uplift:
            return []
        return [frames.static(self._frame.model, self._frame.weights)]


def push_pier(pier: WallPier, *, method: str = "equal-energy", residual: bool = True) -> PushedPier:
    """Push a pier at deck level along its walls, and idealise its curve by `method`.

    The push follows the residual branch until a wall is spent, or without `residual` ends at the
    displacement capacity. `method` is "equal-energy" or "paulay-priestley".
    """
    frame = pier_frame(pier)
    push = frames.pushover(
        frame.model,
        frame.model.inertia_loads("x"),
        CONTROL,
        "x",
        _GREATEST_DRIFT * pier.height,
        gravity=frame.weights if pier.dead_load or pier.uplift else False,
        stop_at="E" if residual else "C",
    )
    first = {event.label: event for event in reversed(push.events)}
    if "C" not in first:
        raise OutOfRangeError(
            f"No wall has failed at a drift of {push.control[-1] / pier.height:.1%}: the pier "
            "rocks on its soil, and its shear hinges do not set its capacity."
        )
    if first["F"].index == 0:
        raise OutOfRangeError(
            f"The weights alone crack {first['F'].element}, so there is no overstrength factor."
        )
    period = float(frames.modal(frame.model, 1).periods[0])
    factors = curve_factors(
        push.control,
        push.base_shear,
        period,
        method=method,
        first_hinge=first["F"].base_shear,
        ultimate=first["C"].displacement,
    )
    return PushedPier(pier, push, period, factors, frame)


def pressure_panel(pushed: PushedPier, title: str = "Soil pressure at the capacity") -> Panel:
    """The pressure along the footing, with any pull in red."""
    places, pressure = pushed.soil_pressure()
    along, up = "Distance along the footing (m)", "Pressure (kPa)"
    if not places.size:
        end = pushed.pier.footing_length / 2 / m
        base, note = Line([-end, end], [0, 0], colour="soil"), "A rigid base has no springs."
        return Panel([base, Text(0, 150, note)], along, Axis(up, (-100, 300)), title, height=0.8)
    x = np.linspace(places[0], places[-1], 105)
    q = np.interp(x, places, pressure) / kPa
    outline = np.r_[x[0], x, x[-1]] / m
    marks: list[Mark] = [Area(outline, np.r_[0, np.maximum(q, 0), 0], "Bearing", colour="soil")]
    if q.min() < -1e-3:
        marks.append(Area(outline, np.r_[0, np.minimum(q, 0), 0], "Pulling", colour="red"))
    return Panel([*marks, Rule("y", 0, dash="solid")], along, up, title, height=0.8)
