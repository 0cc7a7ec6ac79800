"""The description of a frame: nodes, supports, masses, members, springs and rigid links."""

import math
from collections.abc import Iterable, Mapping, Sequence, Sized
from dataclasses import dataclass
from numbers import Real
from operator import mul
from typing import Any, TypeAlias

import numpy as np

from bridgelab.core import Mixed, kinds, takes, units
from bridgelab.core.errors import InputError, look_up
from bridgelab.core.kinds import Kind
from bridgelab.core.validate import PLAIN, single
from bridgelab.frames.axes import DIRECTION, FREEDOMS, Array, Direction, unit_vector, vector
from bridgelab.frames.members import Hinge, Member, Properties
from bridgelab.frames.nonlinear.fibres import FibreHinge
from bridgelab.frames.nonlinear.laws import Backbone, Gap

Loads: TypeAlias = Mapping[str, Sequence[float] | Array] | Array
Offset: TypeAlias = float | Sequence[float] | Array
LOADS = Mixed("N for forces, and N mm for moments")
MOST_NODES = 20_000
_LOAD_UNITS = ["N"] * 3 + ["N mm"] * 3
_MASS, _ROTARY = Kind("mass", "tonne", 0.5, 1e4), Kind("rotary inertia", "tonne mm²", 1e6, 1e12)
_OFFSET = kinds.SIZE.or_zero
_SPRING = Kind("stiffness of a spring", "N/mm", 200, 2e7)
_LINE_MASS = Kind("mass per length", "tonne/mm", 2e-4, 0.2)


@dataclass(frozen=True, eq=False)
class Spring:
    """A spring as `Model.spring` stores it."""

    node: str
    other: str | None
    direction: Array
    law: float | Gap | Backbone

    @property
    def stiffness(self) -> float:
        """The elastic stiffness, with any gap closed."""
        if isinstance(self.law, Backbone):
            return self.law.points[0][1] / self.law.points[0][0]
        return self.law.stiffness if isinstance(self.law, Gap) else self.law

    @property
    def initial_stiffness(self) -> float:
        """The stiffness at rest: none for an open gap."""
        return 0.0 if isinstance(self.law, Gap) and self.law.gap > 0 else self.stiffness


class Model:
    """A frame, built up by its methods, in N, mm and tonne with Z upwards.

    With `plane=True` it lies in the X-Z plane and has only the freedoms x, z and ry.
    """

    def __init__(self, *, plane: bool = False) -> None:
        self.plane = plane
        self.nodes: dict[str, tuple[float, float, float]] = {}
        self.members: dict[str, Member] = {}
        self.springs: dict[str, Spring] = {}
        self.supports: dict[str, set[int]] = {}
        self.masters: dict[str, str] = {}
        self._index: dict[str, int] = {}
        self._masses: list[Array] = []

    def __repr__(self) -> str:
        sizes = len(self.nodes), len(self.members), len(self.springs)
        return "<Model of {} nodes, {} members and {} springs>".format(*sizes)

    @takes(x=kinds.COORDINATE, y=kinds.COORDINATE, z=kinds.COORDINATE)
    def node(self, name: str, x: float, y: float, z: float) -> None:
        """Add a node."""
        _require_new("node", name, self.nodes)
        x, y, z = float(x), float(y), float(z)
        if self.plane and y != 0:
            raise InputError(f"Node {name!r} has y = {y:g}, but a plane model lies at y = 0.")
        if len(self.nodes) >= MOST_NODES:
            raise InputError(f"A model has at most {MOST_NODES} nodes.")
        self._index[name] = len(self.nodes)
        self.nodes[name] = (x, y, z)
        self._masses.append(np.zeros(6))

    def fix(self, node: str, *freedoms: str) -> None:
        """Hold the named freedoms of a node (x, y, z, rx, ry, rz), or all six."""
        self.index(node)
        if node in self.masters:
            raise InputError(f"Node {node!r} follows a rigid link: fix its master, or use springs.")
        held = {look_up("freedom", freedom, FREEDOMS) for freedom in freedoms or FREEDOMS}
        self.supports.setdefault(node, set()).update(held)

    @takes(mass=_MASS.or_zero, rotary=_ROTARY.or_zero)
    def mass(
        self, node: str, mass: float | Sequence[float], *, rotary: Sequence[float] = (0, 0, 0)
    ) -> None:
        """Add a mass, or one for each of X, Y and Z, and rotary inertias."""
        masses = [mass] * 3 if isinstance(mass, Real) else mass
        along = vector(f"The mass at node {node!r}", masses, [_MASS.unit] * 3)
        about = vector(f"The rotary inertia at node {node!r}", rotary, [_ROTARY.unit] * 3)
        self._masses[self.index(node)] += np.concatenate([along, about])

    @takes(angle=kinds.ANGLE, mass_per_length=_LINE_MASS.or_zero, offsets=kinds.SIZE.signed)
    def member(
        self,
        name: str,
        start: str,
        end: str,
        properties: Properties,
        *,
        angle: float = 0.0,
        mass_per_length: float = 0.0,
        offsets: tuple[Offset, Offset] = (0.0, 0.0),
        releases: Iterable[str] = (),
        hinges: Iterable[Hinge | FibreHinge] = (),
    ) -> None:
        """Add a member, rolled about its axis by `angle`. Half its mass goes to each node.

        A rigid offset is a length along the member, or a vector from the node. The releases are
        any of T, My_start, My_end, Mz_start and Mz_end.
        """
        _require_new("member", name, self.members)
        try:
            ends = look_up("node", end, self.nodes), look_up("node", start, self.nodes)
            span = [to - fro for to, fro in zip(*ends, strict=True)]
            if not isinstance(offsets, Sized) or len(offsets) != 2:
                raise InputError("Its offsets are a pair: one for its start and one for its end.")
            near, far = _arm(offsets[0], span, 1), _arm(offsets[1], span, -1)
            clear = [along + b - a for along, a, b in zip(span, near, far, strict=True)]
            if sum(map(mul, clear, span)) <= 1e-9 * sum(map(mul, span, span)):
                raise InputError("It has no length between its ends.")
            if self.plane and (angle != 0 or near[1] or far[1]):
                raise InputError("In a plane model it can have no angle, and no offset along Y.")
            mass = mass_per_length * math.hypot(*span)
            freed = (releases,) if isinstance(releases, str) else tuple(releases)
            roll, length = float(angle), math.hypot(*clear)
            hinged = tuple(hinges) if isinstance(hinges, Iterable) else (hinges,)
            member = Member(
                start, end, properties, roll, np.array([near, far]), length, freed, hinged
            )
            forces = {hinge.force for hinge in hinged if isinstance(hinge, Hinge)}
            if self.plane and (idle := forces - {"N", "Vz", "My"}):
                raise InputError(f"A plane model has N, Vz and My, so {min(idle)} cannot yield.")
        except InputError as error:
            raise InputError(f"Member {name!r}: {error}") from None
        self.members[name] = member
        if mass:
            for node in (start, end):
                self._masses[self._index[node]][:3] += mass / 2

    @takes(direction=DIRECTION, law=Mixed("N/mm, or N mm/rad for a rotation"))
    def spring(
        self,
        name: str,
        node: str,
        direction: Direction,
        law: float | Gap | Backbone,
        *,
        other: str | None = None,
    ) -> None:
        """Add a spring at `node`, to the ground or through a rigid arm to the node `other`.

        It stretches as the node moves along `direction`. A number is a linear stiffness.
        """
        _require_new("spring", name, self.springs)
        self.index(node)
        if other is not None and self.index(other) == self.index(node):
            raise InputError(f"Spring {name!r} joins node {node!r} to itself.")
        unit = unit_vector(direction)
        turning = any(unit.tolist()[3:])
        if isinstance(law, Backbone | Gap):
            law._require(turning=turning, relayed=1)
        if isinstance(law, Backbone):
            first, force = law.points[0]
            if any(f * first > force * x * (1 + 1e-9) for x, f in law.points) or first == 0:
                raise InputError(
                    f"Spring {name!r} needs total deformations, with its first branch the steepest."
                )
        elif not isinstance(law, Gap):
            kind = kinds.ROCKING_STIFFNESS if turning else _SPRING
            law = float(single(f"The stiffness of spring {name!r}", law, kind.or_zero, relayed=1))
        self.springs[name] = Spring(node, other, unit, law)

    def link(self, master: str, follower: str) -> None:
        """Make `follower` move with `master` as one rigid body."""
        self.index(master)
        self.index(follower)
        if follower in self.masters or follower in self.supports or self.root(master) == follower:
            raise InputError(
                f"Node {follower!r} cannot follow {master!r}: it is fixed, or already linked."
            )
        self.masters[follower] = master

    def root(self, node: str) -> str:
        """The node whose freedoms move this one: itself, or the head of its rigid links."""
        while node in self.masters:
            node = self.masters[node]
        return node

    def index(self, node: str) -> int:
        """The row of a node in arrays of coordinates, loads and displacements."""
        return look_up("node", node, self._index)

    @property
    def coordinates(self) -> Array:
        """X, Y and Z of every node."""
        return np.array(list(self.nodes.values())).reshape(-1, 3)

    @property
    def masses(self) -> Array:
        """The three masses and three rotary inertias of every node."""
        return np.array(self._masses).reshape(-1, 6)

    @takes(direction=DIRECTION)
    def inertia_loads(self, direction: Direction) -> Array:
        """Every mass times 1 g along `direction`: the mass-proportional load pattern."""
        return self.masses * unit_vector(direction) * units.g

    def weights(self) -> Array:
        """The weight of every mass, as loads."""
        return self.inertia_loads("-z")


def load_array(model: Model, loads: Loads | bool) -> Array:
    """Loads as six numbers for each node. True stands for the weights, and False for none."""
    array = np.zeros((len(model.nodes), 6))
    if isinstance(loads, bool):
        return model.weights() if loads else array
    if isinstance(loads, Mapping):
        for node, load in loads.items():
            array[model.index(node)] = vector(f"The load at node {node!r}", load, _LOAD_UNITS, 3)
        return array
    if np.shape(loads) != array.shape:
        raise InputError(f"An array of loads holds {len(array)} rows of six finite numbers.")
    if type(loads) is not np.ndarray or loads.dtype != float or not np.isfinite(loads).all():
        loads = np.array([vector("A row of loads", row, _LOAD_UNITS) for row in loads])
    return array + loads


def _require_new(kind: str, name: str, taken: Mapping[str, Any]) -> None:
    if not isinstance(name, str):
        raise InputError(f"A {kind}'s name is text, not {name!r}.")
    if name in taken:
        raise InputError(f"There is already a {kind} named {name!r}.")


def _arm(offset: Offset, span: list[float], sense: int) -> list[float]:
    if type(offset) in PLAIN and not offset:
        return [0.0, 0.0, 0.0]
    if isinstance(offset, Real):
        share = sense * single("An offset", offset, _OFFSET) / (math.hypot(*span) or 1.0)
        return [along * share for along in span]
    return vector("An offset", offset, ["mm"] * 3).tolist()
