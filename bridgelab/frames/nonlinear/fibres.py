"""Cross-sections divided into fibres with cyclic laws, and the hinges that are made of them."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from bridgelab.core import Mixed, kinds, takes
from bridgelab.core.errors import InputError
from bridgelab.frames.axes import Array
from bridgelab.sections import Section, fibres
from bridgelab.sections.shapes import CORE, COVER, STEEL

POSITION = kinds.Kind("fraction of the length").within(0, 1)
_DEFORMATIONS = Mixed("rows of a strain and two curvatures in 1/mm")


@dataclass(frozen=True)
class CoreLaw:
    """Confined concrete: Mander's curve, Karsan-Jirsa unloading, and no tension."""

    strength: float
    peak_strain: float
    modulus: float
    ultimate_strain: float


@dataclass(frozen=True)
class CoverLaw:
    """Unconfined concrete: a parabola, a straight fall to nothing, and Karsan-Jirsa unloading."""

    strength: float
    peak_strain: float
    ultimate_strain: float

    @property
    def modulus(self) -> float:
        return 2 * self.strength / self.peak_strain


@dataclass(frozen=True)
class SteelLaw:
    """Menegotto-Pinto steel; `hardening` is the ratio of the final slope to the first."""

    strength: float
    modulus: float
    hardening: float
    ultimate_strain: float


# Filippou's constants for the roundness of the steel's loops.
STEEL_R0, STEEL_R1, STEEL_R2 = 20.0, 0.925, 0.15


@dataclass(frozen=True, eq=False)
class Fibres:
    """Fibres of one law, and the points (y, z) at which the law's ultimate strain is watched."""

    law: CoreLaw | CoverLaw | SteelLaw
    y: Array
    z: Array
    area: Array
    edge: Array

    def flattened(self) -> "Fibres":
        """The fibres at each depth merged into one, which is exact for bending about y."""
        depths, row = np.unique(self.z.round(6), return_inverse=True)
        return replace(self, y=0 * depths, z=depths, area=np.bincount(row, self.area).astype(float))


def strain_rows(y: Array, z: Array) -> Array:
    """Rows that turn (axial strain, curvature about y, about z) into the strain at each point."""
    return np.stack([np.ones_like(y), z, -y], axis=1)


@dataclass(frozen=True, eq=False, repr=False)
class FibreSection:
    """A reinforced concrete section for cyclic, biaxial analysis. Make it with `from_section`."""

    core: Fibres
    cover: Fibres
    bars: Fibres

    @classmethod
    @takes(hardening=kinds.Kind("share of the stiffness", "", 5e-4, 0.2).or_zero.below(1))
    def from_section(
        cls, section: Section, *, divisions: int = 12, hardening: float | None = None
    ) -> "FibreSection":
        """The section in about `divisions` fibres each way, with its depth along local z.

        `hardening` is the ratio of the steel's final slope to its first. By default the line runs
        from yield to the stress at the bars' strain limit.
        """
        cells, core, cover, steel = fibres(section, divisions=divisions), *_materials(section)
        if hardening is not None:
            steel = replace(steel, hardening=float(hardening))
        outer, hoops = section.outlines()[:2]
        bars = np.c_[cells.z, cells.y][cells.material == STEEL]

        def part(law: CoreLaw | CoverLaw | SteelLaw, material: int, edge: Array) -> Fibres:
            chosen = cells.material == material
            return Fibres(law, cells.z[chosen], cells.y[chosen], cells.area[chosen], edge)

        return cls(part(core, CORE, hoops), part(cover, COVER, outer), part(steel, STEEL, bars))

    def __repr__(self) -> str:
        return f"<FibreSection of {sum(len(part.area) for part in self.parts)} fibres>"

    @property
    def parts(self) -> tuple[Fibres, Fibres, Fibres]:
        """The core, the cover and the bars."""
        return self.core, self.cover, self.bars

    @property
    def yield_strain(self) -> float:
        """The bars' yield strain."""
        return self.bars.law.strength / self.bars.law.modulus

    @cached_property
    def initial_stiffness(self) -> Array:
        """The uncracked 3 x 3 stiffness for axial force and the moments about y and z."""
        stiffness = np.zeros((3, 3))
        for part in self.parts:
            rows = strain_rows(part.y, part.z)
            stiffness += part.law.modulus * (rows.T * part.area) @ rows
        return stiffness

    @takes(deformations=_DEFORMATIONS)
    def bar_strains(self, deformations: Array) -> Array:
        """Each bar's strain, positive in tension, from a result's `section_deformations`."""
        return deformations @ strain_rows(self.bars.y, self.bars.z).T

    @takes(deformations=_DEFORMATIONS)
    def core_strains(self, deformations: Array) -> Array:
        """The strains round the edge of the core, positive in tension."""
        return deformations @ strain_rows(*self.core.edge.T).T


def _materials(section: Section) -> tuple[CoreLaw, CoverLaw, SteelLaw]:
    core, cover, bar = section.core, section.concrete, section.steel
    gain = float(bar.stress(bar.limit_strain)) - bar.yield_strength
    hardening = gain / (bar.limit_strain - bar.yield_strain) / bar.modulus
    return (
        CoreLaw(*map(float, (core.strength, core.peak_strain, core.modulus, core.ultimate_strain))),
        CoverLaw(*map(float, (cover.strength, cover.peak_strain, cover.ultimate_strain))),
        SteelLaw(*map(float, (bar.yield_strength, bar.modulus, hardening, bar.limit_strain))),
    )


@takes(length=kinds.SIZE, at=POSITION)
@dataclass(frozen=True)
class FibreHinge:
    """A fibre section that stands for `length` of a member, at the fraction `at` along it."""

    section: FibreSection
    length: float
    at: float = 0.0

    def __post_init__(self) -> None:
        if not isinstance(self.section, FibreSection):
            raise InputError("A fibre hinge needs a section from FibreSection.from_section.")

    @classmethod
    @takes(length=kinds.LENGTH, count=kinds.COUNT.within(3, 20))
    def along(cls, section: FibreSection, length: float, count: int = 5) -> list["FibreHinge"]:
        """Sections at the Gauss-Lobatto points of a member, standing for its whole `length`."""
        legendre = np.polynomial.Legendre.basis(count - 1)
        points = np.concatenate([[-1.0], np.sort(legendre.deriv().roots().real), [1.0]])
        shares = 1 / (count * (count - 1) * legendre(points) ** 2)
        return [
            cls(section, float(length * share), float((1 + point) / 2))
            for point, share in zip(points, shares, strict=True)
        ]
