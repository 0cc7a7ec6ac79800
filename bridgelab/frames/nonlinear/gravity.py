"""The state under gravity, from which every nonlinear analysis starts."""

from bridgelab.core.errors import OutOfRangeError
from bridgelab.frames.axes import Array
from bridgelab.frames.model import Loads, Model, load_array
from bridgelab.frames.nonlinear import event_to_event, newton
from bridgelab.frames.nonlinear.cyclic import unloaded
from bridgelab.frames.nonlinear.elements import Elements
from bridgelab.frames.nonlinear.events import EventWatch
from bridgelab.frames.response import State
from bridgelab.frames.structure import assembled, factorised


class GravityState:
    """A frame that carries its gravity loads. P-delta uses the axial forces that they cause."""

    def __init__(self, model: Model, gravity: Loads | bool, p_delta: bool) -> None:
        self.frame = frame = assembled(model)
        self.elements = Elements(frame)
        self.loads = frame.gathered(load_array(model, gravity))
        self.axial: Array | None = None
        self.stiffness, self.solve = factorised(frame, frame.closed_springs)
        self._carry_loads()
        if p_delta and self.loads.any():
            self.axial = self.state(self.motion, self.slips, self.loads).basic_forces()[:, 0]
            self.stiffness = frame.stiffness(frame.closed_springs, self.axial)
            self.solve = frame.solver(self.stiffness, "The model buckles under its gravity loads")
            self._carry_loads()

    def _carry_loads(self) -> None:
        frame, elements = self.frame, self.elements
        self.by_slip = self.solve(elements.forces.T)  # the displacements under each unit slip
        self.restraint = elements.locked - elements.forces @ self.by_slip
        self.elastic = self.solve(self.loads[frame.free])
        self.memory, share = unloaded(elements.laws), 0.0
        demand = elements.forces @ self.elastic
        try:
            for share, self.memory in self.path(self.restraint, demand, 1.0, 1):  # noqa: B007, B020
                pass
        except event_to_event.Stuck as stuck:
            raise OutOfRangeError(
                f"The model carries only {share:.0%} of its gravity loads: {stuck.args[1]}."
            ) from None
        self.slips = elements.slips(self.memory.deformation, self.memory.force)
        self.motion = self.elastic + self.by_slip @ self.slips

    def path(
        self,
        restraint: Array,
        demand: Array,
        end: float,
        steps: int,
        watch: EventWatch | None = None,
    ) -> event_to_event.Path:
        """The elements' states from now on, as `demand` is added times a parameter up to `end`."""
        elements, system = self.elements, self.elements.condensed(restraint)
        problem = elements, system, self.memory, demand / elements.strength, end
        if elements.has_fibres:
            return newton.follow(*problem, steps, watch or EventWatch(elements))
        return event_to_event.follow(*problem)

    def state(self, motion: Array, slips: Array, loads: Array) -> State:
        """What a response needs to recover the forces."""
        frame, moved = self.frame, self.frame.expanded(motion)
        return State(frame, moved, frame.closed_springs, loads, self.axial, self.elements, slips)
