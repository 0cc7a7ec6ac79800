"""Pushover: a load pattern scaled so that one displacement grows steadily."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

import numpy as np

from bridgelab.charts import Chart, Line, Mark, Panel, Points
from bridgelab.core import Mixed, kinds, takes
from bridgelab.core.display import Table
from bridgelab.core.errors import InputError, unknown_name
from bridgelab.core.kinds import Kind
from bridgelab.core.text import format_number
from bridgelab.core.validate import single
from bridgelab.frames.axes import DIRECTION, Array, Direction, unit_vector
from bridgelab.frames.model import LOADS, Loads, Model, load_array
from bridgelab.frames.nonlinear.cyclic import unloaded
from bridgelab.frames.nonlinear.event_to_event import Stuck
from bridgelab.frames.nonlinear.events import EventWatch
from bridgelab.frames.nonlinear.gravity import GravityState
from bridgelab.frames.response import InelasticResponse, Response

_CONTROL = Mixed("mm, or rad for a rotation")


@takes(at="", displacement=_CONTROL, base_shear="N")
@dataclass(frozen=True)
class Event:
    """A hinge or spring passing a named point of its law, at the curve's point `index`.

    `part` is a hinge's force, "fibres" or "spring", and `at` is the hinge's place on its member.
    """

    element: str
    part: str
    at: float | None
    label: str
    displacement: float
    base_shear: float
    index: int


@takes(control=_CONTROL, load_factor="", base_shear="N")
@dataclass(frozen=True, repr=False, eq=False)
class Pushover(InelasticResponse):
    """A capacity curve, its events, and the frame's state at each of its points.

    `control` is measured from the state under gravity. `base_shear` is the sum of the pattern's
    loads along the push. `status` is "complete", "limit", "mechanism" or "unconverged".
    """

    control: Array
    load_factor: Array
    base_shear: Array
    events: tuple[Event, ...]
    _unit: str = "mm"

    @takes(displacement=_CONTROL)
    def at(self, displacement: float) -> Response:
        """The state at a control displacement, interpolated. At a drop, the state before it."""
        control, state = self.control, self._state
        displacement = single("A displacement", displacement, Kind("", self._unit).signed)
        if not 0 <= displacement <= control[-1] * (1 + 1e-12):
            raise InputError(f"The push went from 0 to {control[-1]:g}, not to {displacement:g}.")
        after = min(int(np.searchsorted(control, displacement)), len(control) - 1)
        before = max(after - 1, 0)
        share = (displacement - control[before]) / (control[after] - control[before] or 1.0)
        motion, loads, slips = (
            each[before] + share * (each[after] - each[before])
            for each in (state.motion, np.asarray(state.loads), self._slips)
        )
        return Response(replace(state, motion=motion, loads=loads, slips=slips))

    def table(self) -> Table:
        """The events, in order."""
        rows = [
            (e.element, e.part, e.at, e.label, e.displacement, round(e.base_shear / 1e3, 6) + 0.0)
            for e in self.events
        ]
        heads = "Element", "Part", "At", "Event", f"Displacement ({self._unit})", "Base shear (kN)"
        return Table(heads, rows, self.message)

    def chart(self) -> Chart:
        """The capacity curve, with its events."""
        shear, turning = self.base_shear / 1e3, self._unit == "rad"
        height = self.load_factor if turning else shear
        marks: list[Mark] = [Line(self.control, height)]
        for label in dict.fromkeys(event.label for event in self.events):
            at = [event.index for event in self.events if event.label == label]
            marks.append(Points(self.control[at], height[at], label))
        axes = f"Displacement ({self._unit})", "Load factor" if turning else "Base shear (kN)"
        return Chart(Panel(marks, *axes), caption=self.message)


@takes(
    pattern=LOADS,
    direction=DIRECTION,
    target=_CONTROL,
    gravity=LOADS,
    steps=kinds.NUMBER.within(1, 10_000),
)
def pushover(
    model: Model,
    pattern: Loads,
    node: str,
    direction: Direction,
    target: float,
    *,
    gravity: Loads | bool = True,
    p_delta: bool = False,
    stop_at: Iterable[str] = (),
    steps: int = 50,
) -> Pushover:
    """Apply gravity, then scale `pattern` until `node` has moved `target` along `direction`.

    `gravity` is True for the weights of the masses, False, or loads. The push ends early at the
    first event whose label is in `stop_at`. Piecewise-linear laws are followed exactly from corner
    to corner; a model with fibre hinges takes `steps` equal steps, and one more at each event.
    """
    unit = unit_vector(direction)
    kind = kinds.ROTATION if unit[3:].any() else kinds.DISPLACEMENT
    target = float(single("The target displacement", target, kind, relayed=1))
    start = GravityState(model, gravity, p_delta)
    frame, elements, watch = start.frame, start.elements, EventWatch(start.elements)
    limits = _labels(stop_at, watch)
    nodal = load_array(model, pattern)
    reading, loads = frame.reading(node, unit), frame.gathered(nodal)
    shape = start.solve(loads[frame.free])
    flexibility = reading @ shape
    most = np.sqrt(abs(reading @ start.solve(reading) * (loads[frame.free] @ shape)))
    if abs(flexibility) <= 1e-9 * most:
        raise InputError(f"The load pattern does not move node {node!r} along {direction!r}.")

    # The control displacement fixes the load factor, which leaves the slips as the only unknowns.
    by_slip = reading @ start.by_slip
    demand = elements.forces @ shape / flexibility
    restraint = start.restraint + np.outer(demand, by_slip)
    points, states = [0.0], [start.memory]
    passed = [(0, *event) for event in watch.passed(unloaded(elements.laws), start.memory)]
    path = start.path(restraint, demand, target, steps, watch)
    status, reason = "complete", "it has reached its target"
    try:
        while not (reached := [each for each in passed if each[2] in limits]):
            point, state = next(path)
            passed += [(len(points), *event) for event in watch.passed(states[-1], state)]
            points.append(point)
            states.append(state)
        status, reason = "limit", f"{reached[0][1]} has reached {reached[0][2]!r}"
    except Stuck as stuck:
        status, reason = stuck.args
    except StopIteration:
        pass

    control, deformations = np.array(points), np.array([state.deformation for state in states])
    slips = elements.slips(deformations, np.array([state.force for state in states]))
    factor = (control - (slips - slips[0]) @ by_slip) / flexibility
    motion = start.elastic + np.outer(factor, shape) + slips @ start.by_slip.T
    shear = factor * (nodal.sum(axis=0) @ unit)
    events = tuple(
        Event(s.owner, s.part, getattr(s.law, "at", None), label, points[i], float(shear[i]), i)
        for i, s, label in passed
    )
    return Pushover(
        start.state(motion, slips, start.loads + np.outer(factor, loads)),
        elements,
        slips,
        deformations,
        status,
        f"The push ends at {format_number(points[-1])} {kind.unit}: {reason}.",
        control,
        factor,
        shear,
        events,
        kind.unit,
    )


def _labels(stop_at: Iterable[str], watch: EventWatch) -> set[str]:
    labels = {stop_at} if isinstance(stop_at, str) else set(stop_at)
    known = dict.fromkeys(label for _, label in watch.names)
    for label in sorted(labels - set(known)):
        if not known:
            raise InputError(f"The model has no hinge or nonlinear spring to reach {label!r}.")
        raise unknown_name("event", label, known)
    return labels
