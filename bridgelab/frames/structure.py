"""A model turned into matrices by the direct stiffness method."""

import copy
from collections.abc import Sequence
from functools import cached_property, lru_cache

import numpy as np

from bridgelab.core.errors import InputError
from bridgelab.frames.axes import FREEDOMS, OUT_OF_PLANE, Array, Indices, local_axes, rigid_arms
from bridgelab.frames.members import basic_stiffness, statics
from bridgelab.frames.model import Model
from bridgelab.frames.solver import Matrix, Solve, factorise, matrix


class Structure:
    """The geometry and stiffness of every element, in the freedoms of the nodes that move it.

    An element's deformations are `compatibility @ u[freedoms]`, with twelve freedoms each.
    """

    def __init__(self, model: Model) -> None:
        if not model.nodes:
            raise InputError("The model has no nodes.")
        self.model = model = _snapshot(model)
        self.points = model.coordinates
        self.roots = np.array([model.index(model.root(node)) for node in model.nodes])
        self.node_freedoms = 6 * self.roots[:, None] + np.arange(6)
        self.arms = rigid_arms(self.points - self.points[self.roots])
        self.member_index = {name: i for i, name in enumerate(model.members)}
        self.spring_index = {name: i for i, name in enumerate(model.springs)}
        self._number_equations()
        self._place_members()
        self._place_springs()

    def _number_equations(self) -> None:
        free = np.ones((len(self.points), 6), dtype=bool)
        free[self.roots != np.arange(len(free))] = False
        for node, held in self.model.supports.items():
            free[self.model.index(node), list(held)] = False
        if self.model.plane:
            free[:, OUT_OF_PLANE] = False
        self.free = np.flatnonzero(free)
        self.equations = np.full(free.size, -1)
        self.equations[self.free] = np.arange(len(self.free))

    def _ends(self, pairs: Sequence[tuple[str, str]]) -> Indices:
        return np.array([list(map(self.model.index, pair)) for pair in pairs], int).reshape(-1, 2)

    def _place_members(self) -> None:
        members = list(self.model.members.values())
        ends = self._ends([(member.start, member.end) for member in members])
        faces = self.points[ends] + np.array([m.offsets for m in members]).reshape(-1, 2, 3)
        self.lengths = np.array([member.length for member in members])
        self.axes = local_axes(faces[:, 1] - faces[:, 0], np.array([m.angle for m in members]))
        rotation = np.zeros((len(members), 6, 6))
        rotation[:, :3, :3] = rotation[:, 3:, 3:] = self.axes
        arms = faces - self.points[self.roots[ends]]
        start, end = (rotation @ rigid_arms(arms[:, i]) for i in (0, 1))
        self.end_statics = np.stack([statics(self.lengths, 0), statics(self.lengths, 1)], axis=1)
        self.member_freedoms = self.node_freedoms[ends].reshape(-1, 12)
        # By virtual work, compatibility is the transpose of equilibrium.
        self.member_compatibility = np.concatenate(
            [-self.end_statics[:, 0].mT @ start, self.end_statics[:, 1].mT @ end], axis=2
        )
        self.sway = np.concatenate([-start[:, 1:3], end[:, 1:3]], axis=2)
        self.member_stiffness = basic_stiffness(members, self.model.plane)

    def _place_springs(self) -> None:
        springs = list(self.model.springs.values())
        ends = self._ends([(s.node, s.node if s.other is None else s.other) for s in springs])
        directions = np.array([spring.direction for spring in springs]).reshape(-1, 1, 6)
        arms = self.points[ends[:, :1]] - self.points[self.roots[ends]]
        near, far = ((directions @ rigid_arms(arms[:, i]))[:, 0] for i in (0, 1))
        far[ends[:, 0] == ends[:, 1]] = 0  # the ground
        self.spring_freedoms = self.node_freedoms[ends].reshape(-1, 12)
        self.spring_compatibility = np.concatenate([near, -far], axis=1)
        self.closed_springs = np.array([spring.stiffness for spring in springs])
        self.initial_springs = np.array([spring.initial_stiffness for spring in springs])

    def geometric_stiffness(self, axial: Array) -> Array:
        """Each member's P-delta stiffness: its axial force over its length, on its sway."""
        return self.sway.mT @ self.sway * (axial / self.lengths)[:, None, None]

    def stiffness(self, springs: Array, axial: Array | None = None) -> Matrix:
        """The sum of BᵀkB over the elements, with P-delta if axial forces are given."""
        b, s = self.member_compatibility, self.spring_compatibility
        members = b.mT @ self.member_stiffness @ b
        if axial is not None:
            members = members + self.geometric_stiffness(axial)
        blocks = np.concatenate([members, s[:, :, None] * s[:, None] * springs[:, None, None]])
        rows = self.equations[np.concatenate([self.member_freedoms, self.spring_freedoms])]
        return matrix(rows[:, :, None], rows[:, None], blocks, (len(self.free), len(self.free)))

    @cached_property
    def moving_masses(self) -> Array:
        """The masses of every node, with zero for those that are held."""
        free = self.equations[self.node_freedoms] >= 0
        return self.model.masses * ((self.arms != 0) & free[:, None]).any(axis=2)

    @cached_property
    def mass_root(self) -> Matrix:
        """R in M = R Rᵀ, with a column for each mass that can move."""
        rows, masses = self.equations[self.node_freedoms], self.moving_masses
        nodes, freedoms = np.nonzero(masses)
        if not len(nodes):
            raise InputError("The model has no mass that is free to move.")
        values = self.arms[nodes, freedoms] * np.sqrt(masses[nodes, freedoms])[:, None]
        columns = np.arange(len(nodes))[:, None]
        return matrix(rows[nodes], columns, values, (len(self.free), len(nodes)))

    def solver(self, stiffness: Matrix, fault: str = "The model is a mechanism") -> Solve:
        """A function from loads to displacements. It names whatever is free to move."""

        def describe(equations: Sequence[int]) -> str:
            names, moving = list(self.model.nodes), dict[int, list[int]]()
            for freedom in self.free[equations].tolist():
                moving.setdefault(freedom // 6, []).append(freedom % 6)
            joined = np.concatenate([self.member_freedoms, self.spring_freedoms]) // 6
            if (first := next(iter(moving))) not in joined:
                return f"Node {names[first]!r} is loose: no member or spring is attached to it."
            places = [
                f"node {names[node]!r} in {', '.join(list(FREEDOMS)[i] for i in sorted(freedoms))}"
                for node, freedoms in list(moving.items())[:4]
            ]
            more = f"; and {len(moving) - 4} more nodes" if len(moving) > 4 else ""
            return f"{fault}: nothing holds {'; '.join(places)}{more}."

        return factorise(stiffness, describe)

    def gathered(self, loads: Array) -> Array:
        """Nodal loads moved along the rigid links, as one number for every freedom."""
        if self.model.plane and loads[:, OUT_OF_PLANE].any():
            raise InputError("A plane model is loaded and pushed only along x and z, and about ry.")
        at_roots = (loads[:, None] @ self.arms)[:, 0]
        return np.bincount(self.node_freedoms.ravel(), at_roots.ravel(), loads.size).astype(float)

    def reading(self, node: str, direction: Array) -> Array:
        """The row that reads a node's displacement along a direction from the solution."""
        unit = np.zeros((len(self.points), 6))
        unit[self.model.index(node)] = direction
        return self.gathered(unit)[self.free]

    def expanded(self, solution: Array) -> Array:
        """A solution with zeros for the freedoms that have no equation."""
        full = np.zeros((*solution.shape[:-1], len(self.equations)))
        full[..., self.free] = solution
        return full


def assembled(model: Model) -> Structure:
    """A model's matrices. Analyses that follow one another share them, until the model changes."""
    contents = _contents(model)
    frame = _assembled(model, contents)
    return frame if _contents(frame.model) == contents else Structure(model)


def factorised(frame: Structure, springs: Array) -> tuple[Matrix, Solve]:
    """The stiffness without P-delta and its solver, which are shared likewise."""
    return _factorised(frame, tuple(springs.tolist()))


@lru_cache(maxsize=1)
def _assembled(model: Model, _contents: object) -> Structure:
    return Structure(model)


@lru_cache(maxsize=1)
def _factorised(frame: Structure, springs: tuple[float, ...]) -> tuple[Matrix, Solve]:
    stiffness = frame.stiffness(np.array(springs))
    return stiffness, frame.solver(stiffness)


def _contents(model: Model) -> tuple[object, ...]:
    parts = model.nodes, model.members, model.springs, model.masters
    supports = tuple((node, *held) for node, held in model.supports.items())
    return model.plane, supports, model.masses.tobytes(), *(tuple(p.items()) for p in parts)


def _snapshot(model: Model) -> Model:
    """A copy, so that a result stays true when its model is built on further."""
    twin = copy.copy(model)
    vars(twin).update({name: copy.copy(value) for name, value in vars(model).items()})
    twin._masses = list(model.masses)
    twin.supports = {node: set(held) for node, held in model.supports.items()}
    return twin
