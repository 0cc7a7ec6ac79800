"""The pushover of a whole bridge, to its first pier's capacity or to its peak strength."""

from dataclasses import dataclass
from numbers import Integral
from typing import Any

import numpy as np

from bridgelab import frames
from bridgelab.charts import Bars, Chart, Line, Mark, Panel, Rule
from bridgelab.core import (
    ConvergenceError,
    InputError,
    OutOfRangeError,
    Result,
    Table,
    kinds,
    takes,
)
from bridgelab.core.units import kN
from bridgelab.nonlinear.bilinear import Floats
from bridgelab.nonlinear.bridge import NonlinearBridge, pier_index
from bridgelab.nonlinear.capacity_spectrum.conversion import CapacitySpectrum, elastic_conversion

_STEPS = 100
_OVERSHOOT, _PEAK_SEARCH = 1.1, 3.0  # times the capacity of the pier that drives the push
_UNEXCITED = 1e-4  # of the mass


@takes(sway="mm", usage="", base_shear="N", shape="mm", masses="tonne", influence="")
@dataclass(frozen=True, repr=False, eq=False)
class BridgePush(Result):
    """`base_shear` at each step, and the `sway` of each of the `piers` along the push.

    `usage` is the share of each pier's capacity used, and `first_yield` the step at which a column
    first yields. `shape` is the elastic displacement vector or the mode: the piers' sways, and
    then every freedom that has one of the `masses`, with its `influence`.
    """

    piers: tuple[str, ...]
    sway: Floats
    usage: Floats
    base_shear: Floats
    first_yield: int | None
    shape: Floats
    masses: Floats
    influence: Floats

    @property
    def critical(self) -> str:
        """The first pier to reach its capacity or, if none does, the nearest to it at the end."""
        step = np.argmax(self.usage.max(axis=1) >= 1) or -1
        return self.piers[int(self.usage[step].argmax())]

    @property
    def furthest(self) -> str:
        """The pier that has moved most at the end."""
        return self.piers[int(self.sway[-1].argmax())]

    def _advancing(self, control: str) -> Floats:
        """The control pier's sway, for as long as it does not turn back."""
        sway = self.sway[:, pier_index(self.piers, control)]
        back = np.flatnonzero(np.diff(sway) < 0)
        sway = sway[: back[0] + 1] if back.size else sway
        if sway[-1] <= 0:
            raise OutOfRangeError(f"{control} does not move with this push. Choose another pier.")
        return sway

    def spectrum(self, control: str) -> CapacitySpectrum:
        """The capacity spectrum with the top of this pier as the control point."""
        sway, step = self._advancing(control), self.first_yield
        return elastic_conversion(
            sway,
            self.base_shear[: sway.size],
            masses=self.masses,
            deflections=self.shape,
            control=pier_index(self.piers, control),
            influence=self.influence,
            first_yield=sway[-1] if step is None else sway[min(step, sway.size - 1)],
        )

    @takes(target=kinds.DISPLACEMENT.signed)
    def profile(self, control: str, target: float) -> Floats:
        """The sway (mm) of every pier when the control pier has moved by `target`."""
        sway = self._advancing(control)
        if not 0 <= target <= sway[-1] * (1 + 1e-9):
            raise OutOfRangeError(f"The push takes {control} from 0 to {sway[-1]:.0f} mm only.")
        return np.array([np.interp(target, sway, each[: sway.size]) for each in self.sway.T])

    def table(self) -> Table:
        """The piers at the end of the push."""
        rows = zip(self.piers, self.sway[-1], 100 * self.usage[-1], strict=True)
        return Table(("Pier", "Displacement (mm)", "Capacity used (%)"), rows, digits=3)

    def chart(self) -> Chart:
        """The base shear against each pier's sway, and the capacity that each has used."""
        curves = [
            Line(sway, self.base_shear / kN, pier)
            for pier, sway in zip(self.piers, self.sway.T, strict=True)
        ]
        used: list[Mark] = [Bars(self.piers, 100 * self.usage[-1]), Rule("x", 100, colour="ink")]
        return Chart(
            Panel(curves, "Displacement of the pier (mm)", "Base shear (kN)"),
            Panel(used, "Capacity used at the end (%)"),
            caption=f"The pushover of the whole bridge. {self.critical} is the critical pier.",
        )


def push_bridge(
    structure: NonlinearBridge,
    *,
    mode: int | None = None,
    reverse: bool = False,
    to_peak: bool = False,
) -> BridgePush:
    """Push along the structure's direction, or in `reverse`, until a pier reaches its capacity.

    The forces are proportional to mass or, given the number of a `mode`, to mass times its shape.
    `to_peak` ends the push at its greatest base shear instead, whatever the piers' capacities,
    looking as far as three times the capacity of the pier that is most strained while elastic.
    """
    built, sense = structure.built, -1 if reverse else 1
    model, angle = built.model, structure.angle + 180 * reverse
    loads, moves, sways = _pattern(structure, mode)
    leader = int((sways / structure.capacities).argmax())
    node, reach = built.bents[leader].top, _PEAK_SEARCH if to_peak else _OVERSHOOT
    options: dict[str, Any] = {"gravity": built.gravity, "p_delta": True, "steps": _STEPS}
    for further in (1, 2, 4, 8):  # a pier that drifts across the push needs more to exhaust it
        target = further * reach * structure.capacities[leader]
        push = frames.pushover(model, loads, node, angle, target, **options)
        sway, usage = structure.movement(push)
        steps = _steps_within_capacity(usage.max(axis=1))
        if steps is not None or push.status != "complete":
            break
    if steps is None:
        if push.status != "mechanism" or len(usage) < 2:
            raise ConvergenceError(f"The push ended before any pier's capacity. {push.message}")
        steps = np.arange(len(usage), dtype=float)
    if to_peak:
        peak = int(np.flatnonzero(push.base_shear >= (1 - 1e-9) * push.base_shear.max())[-1])
        if push.status == "unconverged" and peak == len(usage) - 1:
            raise ConvergenceError(f"The push ended before its peak strength. {push.message}")
        steps = np.arange(peak + 1, dtype=float)

    def kept(values: Floats) -> Floats:
        return np.apply_along_axis(lambda v: np.interp(steps, np.arange(v.size), v), 0, values)

    yields = [e.index for e in push.events if e.label == "yield" and e.element in model.members]
    heavy, padding = model.masses > 0, np.zeros(len(sways))
    ground = np.zeros(heavy.shape)
    ground[:, :2] = np.cos(np.radians(structure.angle)), np.sin(np.radians(structure.angle))
    return BridgePush(
        structure.piers,
        sense * kept(sway),
        kept(usage),
        kept(push.base_shear - push.base_shear[0]),
        max(yields[0], 1) if yields and yields[0] < len(steps) else None,
        np.r_[sways, moves[heavy]],
        np.r_[padding, model.masses[heavy]],
        np.r_[padding, ground[heavy]],
    )


def _pattern(structure: NonlinearBridge, mode: int | None) -> tuple[Floats, Floats, Floats]:
    """The loads, and the elastic displacements of all nodes and of the piers under them."""
    model = structure.built.model
    if mode is None:
        loads = model.inertia_loads(structure.angle)
    else:
        modes = structure.modes
        if not isinstance(mode, Integral) or not 1 <= mode <= len(modes.periods):
            raise InputError(f"The mode is a number from 1 to {len(modes.periods)}, not {mode!r}.")
        if modes.mass_ratios(structure.angle)[mode - 1] < _UNEXCITED:
            raise OutOfRangeError(f"Shaking in this direction does not excite mode {mode}.")
        loads = modes.loads(mode - 1) * modes.participation(structure.angle)[mode - 1]
    # Under a mode's own pattern, the elastic displacements are that mode.
    elastic = frames.static(model, loads)
    return loads, elastic.displacements, structure.sway(elastic)


def _steps_within_capacity(usage: Floats) -> Floats | None:
    """The steps up to a usage of 1, of which the last is a fraction."""
    beyond = np.flatnonzero(usage >= 1)
    if not beyond.size:
        return None
    last = int(beyond[0])
    fraction = (1 - usage[last - 1]) / (usage[last] - usage[last - 1])
    return np.r_[np.arange(last), last - 1 + fraction]
