"""Rectangular columns and pier walls."""

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from bridgelab.core import InputError, Step, takes
from bridgelab.core.text import format_number
from bridgelab.sections import concrete
from bridgelab.sections.materials import Materials
from bridgelab.sections.reinforcement import BarGrid, Bars, Ties
from bridgelab.sections.section import COVER, SIZE, Array, Outline, SectionBase


@takes(depth=SIZE, width=SIZE, cover=COVER)
@dataclass(frozen=True)
class RectangularSection(SectionBase):
    """A rectangle, loaded in the direction of its `depth`. `cover` is clear, to the ties.

    `wall` marks a pier wall for the code's checks, and does not change the analysis.
    """

    depth: float
    width: float
    cover: float
    bars: BarGrid
    hoops: Ties
    materials: Materials
    wall: bool = False

    def __post_init__(self) -> None:
        bars = self.bars
        for size, span, count, between in (
            (self.width, self._spans[1], bars.per_width, bars.width_diameter),
            (self.depth, self._spans[0], bars.per_depth, bars.depth_diameter),
        ):
            largest = max(bars.diameter, between or 0) if count > 2 else bars.diameter
            if span < (count - 1) * largest:
                raise InputError(
                    f"{count} bars of {format_number(largest)} mm do not fit along the "
                    f"{format_number(size)} mm face: inside the cover and ties there is room for "
                    f"{max(math.floor(span / largest) + 1, 0)}, even if they touch."
                )

    @property
    def _spans(self) -> tuple[float, float]:
        """The distances between the corner bars' centres, along the depth and the width."""
        inset = self.hoops.diameter + self.bars.diameter
        return self.core_depth - inset, self.core_width - inset

    @property
    def boundaries(self) -> list[Outline]:
        return [
            Outline(self.depth, self.width, False),
            Outline(self.core_depth, self.core_width, False),
        ]

    @property
    def gross_area(self) -> float:
        return self.depth * self.width

    @property
    def core_area(self) -> float:
        return self.core_depth * self.core_width

    @property
    def inertia(self) -> float:
        return self.width * self.depth**3 / 12

    @property
    def torsion_constant(self) -> float:
        """J_g, by Roark's approximation to Saint-Venant's series."""
        return rectangle_torsion(self.depth, self.width)

    @property
    def shear_area(self) -> float:
        """The area for elastic shear deformation."""
        return 5 / 6 * self.gross_area

    @property
    def _tie_ratios(self) -> tuple[float, float]:
        ties = self.hoops
        return (
            ties.legs_along_depth * ties.area / (ties.spacing * self.core_width),
            ties.legs_along_width * ties.area / (ties.spacing * self.core_depth),
        )

    @property
    def transverse_ratio(self) -> float:
        return sum(self._tie_ratios)

    @cached_property
    def bar_layout(self) -> tuple[Array, Array, Array]:
        bars, (y, z) = self.bars, np.divide(self._spans, 2)
        across = np.linspace(-z, z, bars.per_width)[1:-1]
        along = np.linspace(-y, y, bars.per_depth)[1:-1]
        layout = [(face, side, bars.diameter) for face in (-y, y) for side in (-z, z)]
        layout += [(f, at, bars.width_diameter or bars.diameter) for f in (-y, y) for at in across]
        layout += [(at, s, bars.depth_diameter or bars.diameter) for s in (-z, z) for at in along]
        ys, zs, diameters = np.transpose(layout)
        return ys, zs, diameters

    def turned(self) -> "RectangularSection":
        """The same section, bent about its other axis."""
        bars, ties = self.bars, self.hoops
        grid = BarGrid(
            bars.per_depth, bars.per_width, bars.diameter, bars.depth_diameter, bars.width_diameter
        )
        ties = Ties(ties.diameter, ties.spacing, ties.legs_along_width, ties.legs_along_depth)
        return replace(self, depth=self.width, width=self.depth, bars=grid, hoops=ties)

    def _squared_gaps(self) -> float:
        """Mander's sum over the arches in plan, which spring only from bars that a leg holds."""
        held = (
            min(self.bars.per_depth, math.ceil(self.hoops.legs_along_width)),
            min(self.bars.per_width, math.ceil(self.hoops.legs_along_depth)),
        )
        return sum(
            2 * (count - 1) * max(span / (count - 1) - self.bars.diameter, 1) ** 2
            for span, count in zip(self._spans, held, strict=True)
        )

    def _confined_strength(self) -> tuple[Step, ...]:
        effectiveness = concrete.tie_effectiveness.step(
            self._squared_gaps(),
            self._clear_spacing,
            self.core_width,
            self.core_depth,
            self.steel_area / self.core_area,
        )
        pressure = self._pressure(effectiveness)
        unequal = min(self._tie_ratios) / max(self._tie_ratios)
        a = concrete.unequal_pressure_a.step(unequal)
        b = concrete.unequal_pressure_b.step(unequal, a.value)
        strength = concrete.tied_strength.step(self.concrete.strength, pressure.value, a, b)
        return effectiveness, pressure, a, b, strength

    def _cross_ties(self) -> list[tuple[float, float]]:
        y, z, ties = self.core_depth / 2, self.core_width / 2, self.hoops
        path = []
        for at in np.linspace(-z, z, round(ties.legs_along_depth))[1:-1]:
            path += [(np.nan, np.nan), (at, -y), (at, y)]
        for at in np.linspace(-y, y, round(ties.legs_along_width))[1:-1]:
            path += [(np.nan, np.nan), (-z, at), (z, at)]
        return path


@takes(length=SIZE, thickness=SIZE, cover=COVER)
def wall_section(
    length: float, thickness: float, cover: float, bars: Bars, ties: Ties, materials: Materials
) -> RectangularSection:
    """A pier wall with `bars` on each long face, bent the weak way; `turned()` is the strong way.

    Its depth is its thickness, so the cross-ties are the `legs_along_depth`.
    """
    grid = BarGrid(bars.count, 2, bars.diameter)
    return RectangularSection(thickness, length, cover, grid, ties, materials, wall=True)


def rectangle_torsion(*sides: float) -> float:
    short, long = sorted(sides)
    return long * short**3 * (1 / 3 - 0.21 * short / long * (1 - (short / long) ** 4 / 12))
