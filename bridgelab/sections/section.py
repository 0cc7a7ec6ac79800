"""What sections of every shape share. y runs along the depth, towards the compression face."""

import math
from abc import ABC, abstractmethod
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from bridgelab.charts import Area, Chart, Line, Mark, Panel, Points
from bridgelab.core import OutOfRangeError, Step, Table, kinds
from bridgelab.sections.concrete import (
    Concrete,
    confined_peak_strain,
    confining_pressure,
    crushing_strain,
)
from bridgelab.sections.materials import Materials
from bridgelab.sections.reinforcement import Hoops, Ties
from bridgelab.sections.steel import Steel

Array = NDArray[np.float64]
SIZE, COVER = kinds.SIZE.within(20, 100_000), kinds.SPACING.within(0, 1000)
_STRONGEST_CONFINEMENT = 2.0  # beyond this, Mander's strength falls as the pressure rises


class Outline(NamedTuple):
    """A circle or a rectangle about the section's centre."""

    depth: float
    width: float
    circular: bool

    def corners(self) -> Array:
        """Points (z, y) round it."""
        if self.circular:
            angle = np.linspace(0, 2 * np.pi, 72, endpoint=False)
            return self.depth / 2 * np.c_[np.cos(angle), np.sin(angle)]
        return np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)]) * (self.width / 2, self.depth / 2)


class SectionBase(ABC):
    """The reinforcement, materials and confinement of a section of any shape."""

    depth: float
    width: float
    cover: float
    hoops: Hoops | Ties
    materials: Materials

    @property
    @abstractmethod
    def boundaries(self) -> list[Outline]:
        """The outer face, the hoops' centre line and, if there is one, the void."""

    @property
    @abstractmethod
    def gross_area(self) -> float:
        """A_g."""

    @property
    @abstractmethod
    def core_area(self) -> float:
        """The area of concrete and bars inside the hoops' centre line."""

    @property
    @abstractmethod
    def inertia(self) -> float:
        """I_g, for bending in the direction of the depth."""

    @property
    @abstractmethod
    def transverse_ratio(self) -> float:
        """The volume of transverse steel over the volume that it encloses."""

    @property
    @abstractmethod
    def bar_layout(self) -> tuple[Array, Array, Array]:
        """The y, z and diameter of every longitudinal bar."""

    @abstractmethod
    def _confined_strength(self) -> tuple[Step, ...]:
        """The working that ends in the core's strength."""

    @property
    def core_depth(self) -> float:
        """D', between the hoops' centre lines."""
        return self.depth - 2 * self.cover - self.hoops.diameter

    @property
    def core_width(self) -> float:
        """The width between the hoops' centre lines."""
        return self.width - 2 * self.cover - self.hoops.diameter

    @property
    def bar_count(self) -> int:
        """The number of longitudinal bars."""
        return len(self.bar_layout[0])

    @cached_property
    def bar_diameter(self) -> float:
        """The diameter of the largest longitudinal bar."""
        return float(self.bar_layout[2].max())

    @cached_property
    def steel_area(self) -> float:
        """The area of all the longitudinal bars."""
        return math.pi / 4 * float(self.bar_layout[2] @ self.bar_layout[2])

    @property
    def longitudinal_ratio(self) -> float:
        """The area of the bars over the gross area."""
        return self.steel_area / self.gross_area

    @cached_property
    def concrete(self) -> Concrete:
        """The unconfined concrete of the cover."""
        return self.materials.concrete()

    @cached_property
    def steel(self) -> Steel:
        """The longitudinal bars' law. The largest bar sets the strains."""
        return self.materials.steel(self.bar_diameter)

    @cached_property
    def hoop_steel(self) -> Steel:
        """The transverse bars' law."""
        return self.materials.hoop_steel(self.hoops.diameter)

    @cached_property
    def confinement(self) -> tuple[Step, ...]:
        """Mander's working. It ends with the core's strength, peak strain and ultimate strain."""
        steps, cover, hoop = self._confined_strength(), self.concrete, self.hoop_steel
        strength = steps[-1].value
        return (
            *steps,
            confined_peak_strain.step(strength, cover.strength, cover.peak_strain),
            crushing_strain.step(
                self.transverse_ratio, hoop.yield_strength, hoop.limit_strain, strength
            ),
        )

    @cached_property
    def core(self) -> Concrete:
        """The confined concrete."""
        strength, peak, ultimate = (step.value for step in self.confinement[-3:])
        return Concrete(strength, self.concrete.modulus, peak, ultimate)

    @property
    def _clear_spacing(self) -> float:
        """The gap between hoops, up to the gap at which their arches meet and confine nothing."""
        gap = self.hoops.spacing - self.hoops.diameter
        return min(gap, 2 * self.core_depth, 2 * self.core_width)

    def _pressure(self, effectiveness: Step) -> Step:
        hoops = self.transverse_ratio, self.hoop_steel.yield_strength
        pressure = confining_pressure.step(effectiveness.value, *hoops)
        ratio = pressure.value / self.concrete.strength
        if ratio > _STRONGEST_CONFINEMENT:
            raise OutOfRangeError(
                f"The hoops would press on the core with {ratio:.1f} times the concrete's "
                "strength, far beyond Mander's model. Check their diameter and spacing."
            )
        return pressure

    def outlines(self) -> list[Array]:
        """Points (z, y) round the outer face, the hoops' centre line and any void."""
        return [outline.corners() for outline in self.boundaries]

    def _cross_ties(self) -> list[tuple[float, float]]:
        return []

    def chart(self) -> Chart:
        """The section to scale, with its compression face on top."""
        return Chart(Panel(section_marks(self)), caption="The section, to scale.")

    def table(self) -> Table:
        """The properties that an analysis starts from."""
        rows = [
            ("Gross area A_{g}", self.gross_area / 1e6, "m²"),
            ("Gross inertia I_{g}", self.inertia / 1e12, "m⁴"),
            ("Longitudinal steel ρ_{l}", 100 * self.longitudinal_ratio, "%"),
            ("Transverse steel ρ_{s}", 100 * self.transverse_ratio, "%"),
            ("Concrete strength f′_{ce}", float(self.concrete.strength), "MPa"),
            ("Concrete modulus E_{c}", float(self.concrete.modulus), "MPa"),
            ("Confined strength f′_{cc}", self.core.strength, "MPa"),
            ("Ultimate strain of the core ε_{cu}", self.core.ultimate_strain, ""),
            ("Yield strength f_{ye}", float(self.steel.yield_strength), "MPa"),
            ("Tensile strength f_{ue}", float(self.steel.tensile_strength), "MPa"),
            ("Strain limit of the bars", self.steel.limit_strain, ""),
        ]
        return Table(("Quantity", "Value", "Unit"), rows)


def section_marks(section: SectionBase, centre: tuple[float, float] = (0, 0)) -> list[Mark]:
    """The concrete, hoops and bars in mm, with the compression face on top."""
    outer, hoop, *void = (np.vstack([each, each[:1]]) + centre for each in section.outlines())
    solid = np.vstack([outer, *(hole[::-1] for hole in void)])
    hoop = np.vstack([hoop, np.reshape(section._cross_ties(), (-1, 2)) + centre])
    y, z, _ = section.bar_layout
    return [
        Area(*solid.T, colour="concrete", opacity=0.35, outline=False),
        *(Line(*face.T, colour="concrete", width=1.2) for face in (outer, *void)),
        Line(*hoop.T, colour="red", width=1.2),
        Points(z + centre[0], y + centre[1], colour="ink", size=4.5),
    ]
