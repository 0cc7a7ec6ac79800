"""Straight Timoshenko members, formulated by their flexibility.

Six basic forces (N, T, and My and Mz at each end) fix the forces at every section by statics
alone. The flexibility is the complementary energy of those forces, and its inverse the stiffness.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from bridgelab.core import kinds, takes
from bridgelab.core.errors import InputError, look_up
from bridgelab.frames.axes import FORCES, Array
from bridgelab.frames.nonlinear.fibres import POSITION, FibreHinge
from bridgelab.frames.nonlinear.laws import Backbone
from bridgelab.sections.rectangular import rectangle_torsion

_INERTIA = kinds.Kind("second moment of area", "mm⁴", 1e9, 3e14)
RELEASES = {"T": 1, "My_start": 2, "My_end": 3, "Mz_start": 4, "Mz_end": 5}


@takes(
    modulus=kinds.MODULUS,
    area=kinds.AREA,
    inertia_y=_INERTIA,
    inertia_z=_INERTIA,
    torsion=_INERTIA,
    shear_area_y=kinds.AREA,
    shear_area_z=kinds.AREA,
    poisson=kinds.FRACTION.within(0, 0.5),
)
@dataclass(frozen=True)
class Properties:
    """The elastic constants of a member. An infinite shear area leaves out shear deformation."""

    modulus: float
    area: float
    inertia_y: float
    inertia_z: float
    torsion: float
    shear_area_y: float = math.inf
    shear_area_z: float = math.inf
    poisson: float = 0.2

    @classmethod
    @takes(modulus=kinds.MODULUS, width=kinds.SIZE, depth=kinds.SIZE)
    def rectangle(cls, modulus: float, width: float, depth: float) -> "Properties":
        """A solid rectangle, with its width along local y and its depth along local z."""
        torsion = rectangle_torsion(width, depth)
        area = width * depth
        inertias = area * depth**2 / 12, area * width**2 / 12
        return cls(modulus, area, *inertias, torsion, 5 / 6 * area, 5 / 6 * area)

    @classmethod
    @takes(modulus=kinds.MODULUS, diameter=kinds.SIZE)
    def circle(cls, modulus: float, diameter: float) -> "Properties":
        """A solid circle."""
        area = math.pi * diameter**2 / 4
        inertia = area * diameter**2 / 16
        return cls(modulus, area, inertia, inertia, 2 * inertia, 0.9 * area, 0.9 * area)

    @takes(flexure=kinds.FACTOR, torsion=kinds.FACTOR, shear=kinds.FACTOR, axial=kinds.FACTOR)
    def scaled(
        self, *, flexure: float = 1, torsion: float = 1, shear: float = 1, axial: float = 1
    ) -> "Properties":
        """These properties times factors, such as those for cracking."""
        return replace(
            self,
            area=self.area * axial,
            inertia_y=self.inertia_y * flexure,
            inertia_z=self.inertia_z * flexure,
            torsion=self.torsion * torsion,
            shear_area_y=self.shear_area_y * shear,
            shear_area_z=self.shear_area_z * shear,
        )

    @property
    def shear_modulus(self) -> float:
        """G = E / 2(1 + ν)."""
        return self.modulus / (2 * (1 + self.poisson))

    @property
    def rigidities(self) -> tuple[float, ...]:
        """EA, GAy, GAz, GJ, EIy and EIz: one for each section force."""
        e, g = self.modulus, self.shear_modulus
        shear = g * self.shear_area_y, g * self.shear_area_z
        return e * self.area, *shear, g * self.torsion, e * self.inertia_y, e * self.inertia_z


@takes(at=POSITION)
@dataclass(frozen=True)
class Hinge:
    """A rigid-plastic hinge in one force (N, Vy, Vz, T, My or Mz), `at` 0 to 1 along a member."""

    force: str
    backbone: Backbone
    at: float = 0.0

    def __post_init__(self) -> None:
        look_up("hinge force", self.force, FORCES)
        if not isinstance(self.backbone, Backbone) or self.backbone.points[0][0] != 0:
            raise InputError("A hinge needs a Backbone that starts at zero plastic deformation.")
        self.backbone._require(turning=FORCES[self.force] >= FORCES["T"], relayed=2)


@dataclass(frozen=True, eq=False)
class Member:
    """A member as `Model.member` stores it. `length` is the flexible part, between the offsets."""

    start: str
    end: str
    properties: Properties
    angle: float
    offsets: Array  # from each node to its end of the flexible part
    length: float
    releases: tuple[str, ...]
    hinges: tuple[Hinge | FibreHinge, ...]

    def __post_init__(self) -> None:
        if not isinstance(self.properties, Properties):
            raise InputError(f"It needs Properties, not {self.properties!r}.")
        for release in self.releases:
            look_up("release", release, RELEASES)
        for hinge in self.hinges:
            if not isinstance(hinge, Hinge | FibreHinge):
                raise InputError(f"A hinge is a Hinge or a FibreHinge, not {hinge!r}.")
        if sum(h.length for h in self.hinges if isinstance(h, FibreHinge)) > self.length * 1.000001:
            raise InputError("Its fibre hinges are together longer than its flexible length.")


def statics(lengths: Array, at: float) -> Array:
    """For each member, the matrix from its basic forces to N, Vy, Vz, T, My, Mz at a section."""
    b = np.zeros((len(lengths), 6, 6))
    b[:, 0, 0] = b[:, 3, 1] = 1
    b[:, 4, 2] = b[:, 5, 4] = 1 - at
    b[:, 4, 3] = b[:, 5, 5] = at
    b[:, 1, 4] = b[:, 2, 3] = 1 / lengths
    b[:, 1, 5] = b[:, 2, 2] = -1 / lengths
    return b


def fibre_forces(plane: bool) -> list[int]:
    """The section forces that fibres carry: N and My, and out of the plane Mz."""
    return [0, 4] if plane else [0, 4, 5]


def basic_stiffness(members: Sequence[Member], plane: bool) -> Array:
    """Each member's 6 x 6 stiffness for its basic forces."""
    lengths = np.array([member.length for member in members])
    compliance = 1 / np.array([member.properties.rigidities for member in members]).reshape(-1, 6)
    flexibility = np.zeros((len(members), 6, 6))
    for at in (0.5 - 0.5 / math.sqrt(3), 0.5 + 0.5 / math.sqrt(3)):  # Gauss points: exact here
        b = statics(lengths, at)
        flexibility += (b.mT * (compliance * lengths[:, None] / 2)[:, None]) @ b
    kept = np.ones((len(members), 6))
    forces = fibre_forces(plane)
    for i, member in enumerate(members):
        for release in member.releases:
            kept[i, RELEASES[release]] = 0
        for hinge in member.hinges:
            if isinstance(hinge, FibreHinge):
                b = statics(lengths[i : i + 1], hinge.at)[0, forces]
                fibres = np.linalg.inv(hinge.section.initial_stiffness[: len(b), : len(b)])
                flexibility[i] += hinge.length * b.T @ (fibres - np.diag(compliance[i, forces])) @ b
        if member.hinges and np.linalg.eigvalsh(_unit_diagonal(flexibility[i]))[0] <= 0:
            raise InputError(
                f"The fibre hinges between {member.start!r} and {member.end!r} are too long for "
                "a member so much softer than their section. Shorten them, or use FibreHinge.along."
            )
    # A released force is zero, so its row and column take no part in the inverse.
    mask = kept[:, :, None] * kept[:, None, :]
    return np.linalg.inv(flexibility * mask + np.eye(6) * (1 - mask)) * mask


def _unit_diagonal(matrix: Array) -> Array:
    scale = 1 / np.sqrt(np.abs(matrix.diagonal()))
    return matrix * scale * scale[:, None]
