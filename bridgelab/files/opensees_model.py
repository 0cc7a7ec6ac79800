"""The OpenSeesPy commands that define a frame model."""

import itertools
import math
from collections.abc import Sequence
from numbers import Integral, Real
from typing import Any

import numpy as np

from bridgelab.core.errors import InputError
from bridgelab.frames.axes import FORCES, OUT_OF_PLANE, Array
from bridgelab.frames.members import Hinge, Member
from bridgelab.frames.model import Model, Spring
from bridgelab.frames.nonlinear.fibres import (
    STEEL_R0,
    STEEL_R1,
    STEEL_R2,
    CoreLaw,
    CoverLaw,
    FibreHinge,
    FibreSection,
    SteelLaw,
)
from bridgelab.frames.nonlinear.laws import Backbone, Gap
from bridgelab.frames.structure import Structure

THREE_PLACES = (0.0, 0.5, 1.0)
MOST_SECTIONS = 10  # in one element: some builds of OpenSees crash on more
RELEASED = 1e-7  # of the member's stiffness: a force-based element needs some
FLAT = 1e-7  # of the elastic slope, added to every branch for the same reason
DROP = 1e-3  # the width of a vertical drop, over its deformation
HINGE_STIFFNESS = 10.0  # over the member's own


class Code(str):
    """A name of the script's own, which is written without quotes."""


def literal(value: Any) -> str:
    """A value as Python source. Text is always quoted, so that it can never run."""
    if isinstance(value, Code | bool):
        return str(value)
    if isinstance(value, str):
        text = str.__repr__(value)
        return text if '"' in value or "'" in value else f'"{text[1:-1]}"'
    if isinstance(value, Integral):
        return str(int(value))
    if isinstance(value, Real):
        return repr(float(f"{float(value):.14g}") + 0.0)
    return f"[{', '.join(map(literal, value))}]"


class Commands:
    """The `lines` that build a model, and the tags of its named parts."""

    def __init__(self, model: Model) -> None:
        self.model, self.frame, self.lines = model, Structure(model), list[str]()
        self._tags, self._defined = itertools.count(1), dict[Any, int]()
        self.nodes = {name: self.new_tag() for name in model.nodes}
        self.members = {name: self.new_tag() for name in model.members}
        self.springs = {name: self.new_tag() for name in model.springs}
        self.hinged = [
            self.members[name]
            for name, member in model.members.items()
            if {type(hinge) for hinge in member.hinges} == {Hinge}
        ]
        self.linked = bool(model.masters)
        self._add_nodes()
        for i, (name, member) in enumerate(model.members.items()):
            self.lines += ["", f"# Member {literal(name)}"]
            self._add_member(self.members[name], member, self.frame.axes[i, 2])
        for name, spring in model.springs.items():
            self.lines += ["", f"# Spring {literal(name)}"]
            self._add_spring(self.springs[name], spring)

    def new_tag(self) -> int:
        """A number that nothing else has."""
        return next(self._tags)

    def _call(self, function: str, *arguments: Any) -> None:
        self.lines.append(f"{function}({', '.join(map(literal, arguments))})")

    def _define(self, command: str, kind: str, *arguments: Any) -> int:
        """The tag of a material or a section, which is defined the first time it is needed."""
        if (key := (command, kind, *arguments)) not in self._defined:
            self._defined[key] = self.new_tag()
            self._call(f"ops.{command}", kind, self._defined[key], *arguments)
        return self._defined[key]

    def _material(self, initial: float, *definition: Any) -> int:
        if definition not in self._defined:
            self._defined[definition] = self.new_tag()
            self._call("material", self._defined[definition], initial, *definition)
        return self._defined[definition]

    def _add_nodes(self) -> None:
        model = self.model
        self.lines += ["", "# Nodes, supports, rigid links and masses"]
        for name, point in model.nodes.items():
            self._call("ops.node", self.nodes[name], *point)
        for name, tag in self.nodes.items():
            held = model.supports.get(name, set()) | set(OUT_OF_PLANE if model.plane else ())
            if name in model.masters:
                self._call("ops.rigidLink", "beam", self.nodes[model.root(name)], tag)
            elif held:
                self._call("ops.fix", tag, *(int(i in held) for i in range(6)))
        self.lines += ["for name, masses in MASSES.items():", "    ops.mass(NODES[name], *masses)"]

    def _add_member(self, tag: int, member: Member, local_z: Array) -> None:
        model, p = self.model, member.properties
        ends = member.start, member.end
        roots = [model.root(node) for node in ends]
        arms = member.offsets + [
            np.subtract(model.nodes[n], model.nodes[model.root(n)]) for n in ends
        ]
        tags = [self.nodes[root] for root in roots]
        offsets = ("-jntOffset", *arms.ravel()) if arms.any() else ()
        self._call("ops.geomTransf", Code("geometry"), tag, *local_z, *offsets)
        if not (member.hinges or member.releases or min(p.rigidities[1:3]) < math.inf):
            constants = p.area, p.modulus, p.shear_modulus, p.torsion, p.inertia_y, p.inertia_z
            self._call("ops.element", "elasticBeamColumn", tag, *tags, *map(float, constants), tag)
            return
        sections, places, lengths = zip(*self._samples(member), strict=True)
        if len(sections) > MOST_SECTIONS:
            raise InputError(
                f"The member from {member.start!r} to {member.end!r} has more hinges than one "
                "OpenSees element can take. Divide it in two."
            )
        shares = (length / member.length for length in lengths)
        rule = len(sections), *sections, *map(float, places), *shares
        self._call("ops.beamIntegration", "UserDefined", tag, *rule)
        self._call("ops.element", "forceBeamColumn", tag, *tags, tag, tag, "-iter", 50, 1e-6)

    def _samples(self, member: Member) -> list[tuple[int, float, float]]:
        """The sections whose flexibilities add up to the member's: tag, place and length."""
        p, samples = member.properties, []
        for hinge in member.hinges:
            if isinstance(hinge, FibreHinge):
                section = self._fibres(hinge.section, p.shear_modulus * p.torsion)
                samples.append((section, hinge.at, hinge.length))
        plastic: list[tuple[float, dict[str, int]]] = []
        for hinge in member.hinges:
            if isinstance(hinge, Hinge):
                stiffness = _hinge_stiffness(member, hinge.force)
                points = [(x + force / stiffness, force) for x, force in hinge.backbone.points]
                free = [laws for at, laws in plastic if at == hinge.at and hinge.force not in laws]
                if not free:
                    plastic.append((hinge.at, {}))
                (free[0] if free else plastic[-1][1])[hinge.force] = self._multilinear(points)
        samples += [(self._aggregate(laws), at, 1.0) for at, laws in plastic]
        for at, row in zip(THREE_PLACES, _linear_flexibilities(member), strict=True):
            laws = {
                force: self._define("uniaxialMaterial", "Elastic", member.length / flexibility)
                for force, flexibility in zip(FORCES, row.tolist(), strict=True)
                if flexibility
            }
            if laws:
                samples.append((self._aggregate(laws), at, member.length))
        return samples

    def _aggregate(self, laws: dict[str, int]) -> int:
        pairs = ((law, "P" if force == "N" else force) for force, law in laws.items())
        return self._define("section", "Aggregator", *itertools.chain(*pairs))

    def _multilinear(self, points: Sequence[tuple[float, float]]) -> int:
        (first, yielding), corners = points[0], [points[0]]
        for x, force in (*points[1:], (1e3 * max(points)[0], points[-1][1])):
            corners.append((max(x, corners[-1][0] * (1 + DROP)), force))
        slope = yielding / first
        flat = [each for x, force in corners for each in (x, force + FLAT * slope * (x - first))]
        return self._material(slope, "MultiLinear", *flat)

    def _fibres(self, section: FibreSection, torsion: float) -> int:
        if (section, torsion) not in self._defined:
            laws = [self._material(p.law.modulus, *fibre_material(p.law)) for p in section.parts]
            self._defined[section, torsion] = tag = self.new_tag()
            self._call("ops.section", "Fiber", tag, "-GJ", torsion)
            for part, law in zip(section.parts, laws, strict=True):
                rows = zip(part.y.round(9), part.z.round(9), part.area, strict=True)
                self.lines += ["for y, z, area in [", *(f"    {literal(row)}," for row in rows)]
                self.lines += ["]:", f"    ops.fiber(y, z, area, {law})"]
        return self._defined[section, torsion]

    def _add_spring(self, tag: int, spring: Spring) -> None:
        model, law, point = self.model, spring.law, self.model.nodes[spring.node]
        if isinstance(law, Backbone):
            material = self._multilinear(law.points)
        elif isinstance(law, Gap):
            strength = min(law.strength, 1e9 * law.stiffness)
            constants = map(float, (law.stiffness, -strength, -law.gap))
            material = self._material(spring.initial_stiffness, "ElasticPPGap", *constants)
        else:
            material = self._define("uniaxialMaterial", "Elastic", law)
        if spring.other is not None and model.nodes[spring.other] == point:
            anchor = self.nodes[spring.other]
        elif (anchor := self._defined.get((spring.other, point), 0)) == 0:
            anchor = self._defined[spring.other, point] = self.new_tag()
            self._call("ops.node", anchor, *point)
            if spring.other is None:
                self._call("ops.fix", anchor, *[1] * 6)
            else:
                self.linked = True
                self._call("ops.rigidLink", "beam", self.nodes[model.root(spring.other)], anchor)
        turns = spring.direction[3:].any()
        along = spring.direction[3:] if turns else spring.direction[:3]
        orient = "-orient", *along, *np.eye(3)[np.abs(along).argmin()]
        ends, acting = (
            (anchor, self.nodes[spring.node]),
            ("-mat", material, "-dir", 4 if turns else 1),
        )
        self._call("ops.element", "zeroLength", tag, *ends, *acting, *orient)


def fibre_material(law: CoreLaw | CoverLaw | SteelLaw) -> tuple[Any, ...]:
    """The name and the constants of the OpenSees material that a fibre's law follows."""
    if isinstance(law, SteelLaw):
        return "Steel02", law.strength, law.modulus, law.hardening, STEEL_R0, STEEL_R1, STEEL_R2
    if isinstance(law, CoreLaw):
        return "Concrete04", -law.strength, -law.peak_strain, -law.ultimate_strain, law.modulus
    return "Concrete01", -law.strength, -law.peak_strain, 0.0, -law.ultimate_strain


def _linear_flexibilities(member: Member) -> Array:
    """Each force's flexibility at the start, middle and end, standing for all that is linear.

    Moments are straight along a member, so three places suffice. The elastic length that fibres
    replace, and the elastic slope that OpenSees needs in a rigid-plastic hinge, are subtracted.
    """
    per_length, unit = 1 / np.array(member.properties.rigidities), np.eye(6)
    whole = per_length * member.length
    terms = [
        (at, share * whole) for at, share in zip(THREE_PLACES, (1 / 6, 2 / 3, 1 / 6), strict=True)
    ]
    for release in member.releases:
        force, _, end = release.partition("_")
        terms.append((float(end == "end"), unit[FORCES[force]] * whole / RELEASED))
    for hinge in member.hinges:
        if isinstance(hinge, Hinge):
            terms.append(
                (hinge.at, -unit[FORCES[hinge.force]] / _hinge_stiffness(member, hinge.force))
            )
        else:
            terms.append((hinge.at, -hinge.length * per_length * [1, 0, 0, 1, 1, 1]))
    table = np.zeros((3, 6))
    for at, flexibility in terms:
        table[1, :4] += flexibility[:4]
        shares = (1 - at) * (1 - 2 * at), 4 * at * (1 - at), at * (2 * at - 1)
        table[:, 4:] += np.outer(shares, flexibility[4:])
    return table * (np.abs(table) > 1e-9 * whole)


def _hinge_stiffness(member: Member, force: str) -> float:
    """Well above the force from a unit slip of the hinge, with both ends of its member held."""
    rigidities = dict(zip(FORCES, member.properties.rigidities, strict=True))
    if force in ("Vy", "Vz"):
        bending = 12 * rigidities["Mz" if force == "Vy" else "My"] / member.length**2
        return HINGE_STIFFNESS * min(rigidities[force], bending) / member.length
    return HINGE_STIFFNESS * 4 * rigidities[force] / member.length
