"""A frame's nonlinear elements: nonlinear springs, hinges and fibre sections.

The frame is treated as elastic, with every gap closed, but with an inelastic deformation or *slip*
p imposed at each element. With displacements u, the loads are K u - Gᵀp and the elements' forces
are G u - H p. K is solved once, and the iterations involve these elements alone.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from bridgelab.core.errors import InputError, look_up
from bridgelab.frames.axes import FORCES, Array
from bridgelab.frames.members import Hinge, fibre_forces, statics
from bridgelab.frames.nonlinear.cyclic import pack
from bridgelab.frames.nonlinear.fibres import FibreHinge
from bridgelab.frames.nonlinear.laws import Backbone, Bounds, Gap
from bridgelab.frames.solver import dense, matrix
from bridgelab.frames.structure import Structure

MOST_ELEMENTS = 2000
SPARE_STIFFNESS = 1e-11  # of the elastic one, so that two hinges at one joint can both be plastic


@dataclass(frozen=True)
class Element:
    """One nonlinear spring or hinge, and its first `row` in the vectors of all of them."""

    owner: str  # the spring's own name, or that of the hinge's member
    number: int | None  # among its member's hinges
    law: Gap | Backbone | Hinge | FibreHinge
    row: int

    @property
    def part(self) -> str:
        if isinstance(self.law, Hinge):
            return self.law.force
        return "fibres" if isinstance(self.law, FibreHinge) else "spring"

    def __str__(self) -> str:
        if isinstance(self.law, Hinge | FibreHinge):
            return f"{self.part} at {self.law.at:g} of member {self.owner!r}"
        return f"spring {self.owner!r}"


class Condensed(NamedTuple):
    """The frame as its elements feel it.

    They balance it when `by_force @ force + by_deformation @ deformation` equals the demand, which
    is their force if nothing slipped, over their `strength`.
    """

    by_force: Array
    by_deformation: Array


class Elements:
    """Every nonlinear element of a structure, with the matrices G (`forces`) and H (`locked`)."""

    def __init__(self, frame: Structure) -> None:
        model = frame.model
        self.frame, carried = frame, fibre_forces(model.plane)
        found: list[tuple[str, int | None, Gap | Backbone | Hinge | FibreHinge]] = [
            (name, None, spring.law)
            for name, spring in model.springs.items()
            if isinstance(spring.law, Gap | Backbone)
        ]
        found += [
            (name, *each) for name, m in model.members.items() for each in enumerate(m.hinges)
        ]
        self.all, self.count = list[Element](), 0
        for entry in sorted(found, key=lambda entry: isinstance(entry[2], FibreHinge)):
            self.all.append(Element(*entry, self.count))
            self.count += len(carried) if isinstance(entry[2], FibreHinge) else 1
        if self.count > MOST_ELEMENTS:
            raise InputError(
                f"A model has at most {MOST_ELEMENTS} nonlinear forces, not {self.count}."
            )
        self._place(carried)
        self._read_laws(len(carried))

    def _place(self, carried: list[int]) -> None:
        frame, count = self.frame, self.count
        self.on_members = np.zeros((count, len(frame.lengths), 6))
        self.on_springs = np.zeros((count, len(frame.closed_springs)))
        self.locked = np.zeros((count, count))
        values, freedoms = np.zeros((count, 12)), np.zeros((count, 12), dtype=int)
        hinged: dict[int, list[int]] = {}
        for element in self.all:
            law, row = element.law, element.row
            if isinstance(law, Hinge | FibreHinge):
                i = frame.member_index[element.owner]
                forces = [FORCES[law.force]] if isinstance(law, Hinge) else carried
                rows = list(range(row, row + len(forces)))
                self.on_members[rows, i] = statics(frame.lengths[i : i + 1], law.at)[0, forces]
                hinged.setdefault(i, []).extend(rows)
            else:
                i = frame.spring_index[element.owner]
                self.on_springs[row, i], self.locked[row, row] = 1, frame.closed_springs[i]
                values[row] = frame.closed_springs[i] * frame.spring_compatibility[i]
                freedoms[row] = frame.spring_freedoms[i]
        for i, rows in hinged.items():
            resisting = self.on_members[rows, i] @ frame.member_stiffness[i]
            self.locked[np.ix_(rows, rows)] = resisting @ self.on_members[rows, i].T
            values[rows] = resisting @ frame.member_compatibility[i]
            freedoms[rows] = frame.member_freedoms[i]
        shape = len(frame.free), count
        transposed = matrix(frame.equations[freedoms], np.arange(count)[:, None], values, shape)
        self.forces = np.ascontiguousarray(dense(transposed).T)

    def _read_laws(self, size: int) -> None:
        """An element's slip is `length * deformation - compliance @ force`."""
        self.length, self.strength = np.ones(self.count), np.ones(self.count)
        self.compliance = np.zeros((self.count, self.count))
        self.bounds, sections = list[Bounds](), []
        for element in self.all:
            law, row = element.law, element.row
            if isinstance(law, FibreHinge):
                section, rows = law.section, slice(row, row + size)
                sections.append(section)
                elastic = section.initial_stiffness[:size, :size]
                self.length[rows] = law.length
                self.compliance[rows, rows] = law.length * np.linalg.inv(elastic)
                yielding = section.bars.law.strength * section.bars.area.sum()
                self.strength[rows] = yielding * np.sqrt(elastic.diagonal() / elastic[0, 0])
                continue
            if isinstance(law, Hinge):  # stiffer than its member, so that no drop is cut short
                self.bounds.append(law.backbone._bounds(4 * float(self.locked[row, row]) or 1.0))
            else:
                self.bounds.append(law._bounds())
            self.compliance[row, row] = 1 / self.bounds[-1].stiffness
            self.strength[row] = self.bounds[-1].strength
        self.laws = pack(self.bounds, sections, self.frame.model.plane)
        self.has_fibres = bool(sections)

    def condensed(self, restraint: Array) -> Condensed:
        """The equations of the elements, given the force that each slip takes off each element."""
        by_force = np.eye(self.count) - restraint @ self.compliance
        return Condensed(
            *(each / self.strength[:, None] for each in (by_force, restraint * self.length))
        )

    def slips(self, deformations: Array, forces: Array) -> Array:
        """The part of the elements' deformations that is not elastic."""
        return deformations * self.length - forces @ self.compliance

    def find(self, member: str, number: int, kind: type) -> Element:
        """The element of one of a member's hinges, which must be of this kind."""
        hinges = look_up("member", member, self.frame.model.members).hinges
        if not 0 <= number < len(hinges) or not isinstance(hinges[number], kind):
            raise InputError(f"Member {member!r} has no {kind.__name__} numbered {number}.")
        return next(s for s in self.all if (s.owner, s.number) == (member, number))

    def section(self, element: Element, deformations: Array) -> Array:
        """A fibre section's axial strain and two curvatures, out of those of all the elements."""
        three = np.zeros((*deformations.shape[:-1], 3))
        three[..., : self.laws.size] = deformations[..., element.row : element.row + self.laws.size]
        return three
