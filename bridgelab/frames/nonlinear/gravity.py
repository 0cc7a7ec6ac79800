"""The state under gravity, from which every nonlinear analysis starts."""

from bridgelab.core.errors import OutOfRangeError
from bridgelab.frames.axes import Array
from bridgelab.frames.model import Loads, Model, load_array
from bridgelab.frames.nonlinear import event_to_event, newton
from bridgelab.frames.nonlinear.cyclic import unloaded
from bridgelab.frames.nonlinear.elements import Sites
from bridgelab.frames.nonlinear.events import Marks
from bridgelab.frames.response import State
from bridgelab.frames.structure import Structure


class GravityState:
    """A frame that carries its gravity loads. P-delta uses the axial forces that they cause."""

    def __init__(self, model: Model, gravity: Loads | bool, p_delta: bool) -> None:
        self.frame = frame = Structure(model)
        self.sites = Sites(frame)
        self.loads = frame.gathered(load_array(model, gravity))
        self.axial: Array | None = None
        self._stand("The model is a mechanism")
        if p_delta and self.loads.any():
            self.axial = self.state(self.motion, self.slips, self.loads).basic_forces()[:, 0]
            self._stand("The model buckles under its gravity loads")

    def _stand(self, fault: str) -> None:
        frame, sites = self.frame, self.sites
        self.stiffness = frame.stiffness(frame.closed_springs, self.axial)
        self.solve = frame.solver(self.stiffness, fault)
        self.by_slip = self.solve(sites.forces.T)  # the displacements under each unit slip
        self.restraint = sites.locked - sites.forces @ self.by_slip
        self.elastic = self.solve(self.loads[frame.free])
        self.memory, share = unloaded(sites.laws), 0.0
        demand = sites.forces @ self.elastic
        try:
            for share, self.memory in self.path(self.restraint, demand, 1.0, 1):  # noqa: B007, B020
                pass
        except event_to_event.Stuck as stuck:
            raise OutOfRangeError(
                f"The model carries only {share:.0%} of its gravity loads: {stuck.args[1]}."
            ) from None
        self.slips = sites.slips(self.memory.deformation, self.memory.force)
        self.motion = self.elastic + self.by_slip @ self.slips

    def path(
        self, restraint: Array, demand: Array, end: float, steps: int, marks: Marks | None = None
    ) -> event_to_event.Path:
        """The sites' states from now on, as `demand` is added times a parameter up to `end`."""
        sites = self.sites
        problem = sites, sites.condensed(restraint), self.memory, demand / sites.strength, end
        if sites.has_fibres:
            return newton.follow(*problem, steps, marks or Marks(sites))
        return event_to_event.follow(*problem)

    def state(self, motion: Array, slips: Array, loads: Array) -> State:
        """What a response needs to recover the forces."""
        frame = self.frame
        springs = frame.closed_springs
        return State(frame, frame.expanded(motion), springs, loads, self.axial, self.sites, slips)
