"""Solid and hollow circular sections."""

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from bridgelab.core import InputError, Step, kinds, takes
from bridgelab.core.text import format_number
from bridgelab.core.validate import single
from bridgelab.sections import concrete
from bridgelab.sections.materials import Materials
from bridgelab.sections.reinforcement import Bars, Hoops
from bridgelab.sections.section import COVER, SIZE, Array, Outline, SectionBase


@takes(diameter=SIZE, cover=COVER, inner_diameter=kinds.SIZE.or_zero)
@dataclass(frozen=True)
class CircularSection(SectionBase):
    """A round column with one ring of bars. `cover` is clear, to the hoops.

    With an `inner_diameter` it is hollow, and nothing confines its inside face.
    """

    diameter: float
    cover: float
    bars: Bars
    hoops: Hoops
    materials: Materials
    inner_diameter: float = 0.0

    def __post_init__(self) -> None:
        single("The number of bars in a ring", self.bars.count, kinds.NUMBER.within(4))
        ring, bar = self._ring_diameter, self.bars.diameter
        if ring * math.sin(math.pi / self.bars.count) < bar:
            room = int(math.pi / math.asin(bar / ring)) if ring > bar else 0
            raise InputError(
                f"{self.bars.count} bars of {format_number(bar)} mm do not fit: inside the cover "
                f"and hoops there is room for {room}, even if they touch."
            )
        if self.inner_diameter > ring - bar:
            raise InputError(
                "The bars do not fit in the wall: the inner diameter can be at most "
                f"{format_number(ring - bar)} mm."
            )

    @property
    def depth(self) -> float:  # type: ignore[override]
        """The diameter."""
        return self.diameter

    @property
    def width(self) -> float:  # type: ignore[override]
        """The diameter."""
        return self.diameter

    @property
    def _ring_diameter(self) -> float:
        return self.core_depth - self.hoops.diameter - self.bars.diameter

    @property
    def boundaries(self) -> list[Outline]:
        sizes = (self.diameter, self.core_depth, self.inner_diameter)
        return [Outline(size, size, True) for size in sizes if size]

    @property
    def gross_area(self) -> float:
        return math.pi / 4 * (self.diameter**2 - self.inner_diameter**2)

    @property
    def core_area(self) -> float:
        return math.pi / 4 * (self.core_depth**2 - self.inner_diameter**2)

    @property
    def inertia(self) -> float:
        return math.pi / 64 * (self.diameter**4 - self.inner_diameter**4)

    @property
    def torsion_constant(self) -> float:
        """J_g."""
        return 2 * self.inertia

    @property
    def shear_area(self) -> float:
        """The area for elastic shear deformation: Cowper's, at a Poisson's ratio of 0.2."""
        void = (self.inner_diameter / self.diameter) ** 2
        return self.gross_area * 7.2 / (8.2 + 22.4 * void / (1 + void) ** 2)

    @cached_property
    def _ratio_step(self) -> Step:
        return concrete.spiral_ratio.step(self.hoops.area, self.core_depth, self.hoops.spacing)

    @property
    def transverse_ratio(self) -> float:
        return self._ratio_step.value

    @cached_property
    def bar_layout(self) -> tuple[Array, Array, Array]:
        count, radius = self.bars.count, self._ring_diameter / 2
        angle = np.radians(self.bars.angle + 360 / count * np.arange(count))
        diameters = np.full(count, self.bars.diameter, dtype=float)
        return -radius * np.cos(angle), radius * np.sin(angle), diameters

    def turned(self) -> "CircularSection":
        """The same section, bent about its other axis."""
        return replace(self, bars=replace(self.bars, angle=(self.bars.angle + 90) % 360))

    def _confined_strength(self) -> tuple[Step, ...]:
        spiral = self.hoops.kind == "spiral"
        rule = concrete.spiral_effectiveness if spiral else concrete.hoop_effectiveness
        enclosed = math.pi / 4 * self.core_depth**2
        effectiveness = rule.step(self._clear_spacing, self.core_depth, self.steel_area / enclosed)
        pressure = self._pressure(effectiveness)
        strength = concrete.confined_strength.step(self.concrete.strength, pressure.value)
        return self._ratio_step, effectiveness, pressure, strength
