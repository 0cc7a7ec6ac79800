"""The description of a pier of equal walls under a cap beam, on a strip footing."""

from dataclasses import KW_ONLY, dataclass, replace
from functools import cached_property

import numpy as np

from bridgelab.core import InputError, kinds, takes
from bridgelab.core.errors import look_up
from bridgelab.core.units import MN, g, kN, m
from bridgelab.frames import Backbone
from bridgelab.frames.axes import Array
from bridgelab.studies.wall_piers import equations

SOILS = {"loose sand": 3.7 * MN / m**3, "dense sand": 45 * MN / m**3, "rigid": None}
UNIT_WEIGHT = 25 * kN / m**3
MOST_WALLS = 50
LONGEST_FOOTING = 200 * m
_PAPER_WIDTH = 20 * m  # from the outside of the first wall to the outside of the last
_STIFFEST_SOIL = 20_000 * MN / m**3


@takes(
    walls=kinds.COUNT.within(1, MOST_WALLS),
    soil=kinds.SUBGRADE_MODULUS,
    spacing=kinds.LENGTH,
    total_length=kinds.LENGTH,
    thickness=kinds.SIZE,
    height=kinds.LENGTH,
    concrete_strength=kinds.CONCRETE_STRENGTH,
    steel_ratio=replace(kinds.STEEL_RATIO, limits=(0, 0.08)),
    yield_strength=kinds.STEEL_STRENGTH,
    deck_mass=kinds.MASS,
    cap_width=kinds.SIZE,
    cap_depth=kinds.SIZE,
    footing_length=kinds.LENGTH,
    footing_width=kinds.SIZE,
    footing_depth=kinds.SIZE,
)
@dataclass(frozen=True)
class WallPier:
    """A pier of walls. The defaults are those of Nouri, Hosseini Pooya and Massumi.

    `total_length` is shared equally between the walls, whose centres are `spacing` apart: by
    default, so that they fill a width of 20 m. `soil` is "loose sand", "dense sand", "rigid" or a
    modulus of subgrade reaction. The footing's length and the cap's section are assumed.

    `rigid_under_walls` stops the footing from bending within each wall's length. `dead_load`
    applies the weights before the push. `uplift` gives soil that cannot pull, and implies it.
    """

    walls: int = 3
    soil: str | float = "dense sand"
    _: KW_ONLY
    spacing: float | None = None
    total_length: float = 12_000.0
    thickness: float = 800.0
    height: float = 7670.0
    concrete_strength: float = 20.9
    steel_ratio: float = 0.003
    yield_strength: float = 400.0
    deck_mass: float = 655.0
    cap_width: float = 1500.0
    cap_depth: float = 2000.0
    footing_length: float = 26_000.0
    footing_width: float = 4500.0
    footing_depth: float = 1500.0
    rigid_under_walls: bool = False
    dead_load: bool = False
    uplift: bool = False

    def __post_init__(self) -> None:
        if self.cap_depth >= 2 * self.height:
            raise InputError(
                f"A cap {self.cap_depth:g} mm deep leaves nothing of walls {self.height:g} mm high."
            )
        if self.walls > 1 and self.centres < self.wall_length + 1:
            raise InputError(
                f"Walls {self.wall_length:g} mm long touch at a spacing of {self.centres:g} mm."
            )
        if self.subgrade is not None and not self.width <= self.footing_length <= LONGEST_FOOTING:
            raise InputError(
                f"The footing must be from {self.width:g} mm long, the width over the walls, to "
                f"{LONGEST_FOOTING:g} mm, not {self.footing_length:g} mm."
            )

    @property
    def subgrade(self) -> float | None:
        """The modulus of subgrade reaction in N/mm³, or None for a rigid base."""
        if isinstance(self.soil, str):
            return look_up("soil", self.soil, SOILS)
        if self.soil > _STIFFEST_SOIL:
            raise InputError(
                f"A modulus of subgrade reaction of {self.soil:g} N/mm³ is stiffer than rock. "
                "45 MN/m³ is 0.045 N/mm³."
            )
        return float(self.soil)

    @property
    def wall_length(self) -> float:
        """The length of one wall."""
        return self.total_length / self.walls

    @property
    def centres(self) -> float:
        """The spacing in use."""
        if self.walls == 1:
            return 0.0
        return self.spacing or (_PAPER_WIDTH - self.wall_length) / (self.walls - 1)

    @property
    def width(self) -> float:
        """From the outside of the first wall to the outside of the last."""
        return (self.walls - 1) * self.centres + self.wall_length

    @property
    def positions(self) -> Array:
        """The walls' centre lines, from the middle of the pier."""
        return (np.arange(self.walls) - (self.walls - 1) / 2) * self.centres

    @property
    def wall_load(self) -> float:
        """The weight on the base of one wall: its share of the deck and the cap, and its own."""
        cap = self.cap_width * self.cap_depth * self.width
        walls = self.total_length * self.thickness * self.height
        return (self.deck_mass * g + UNIT_WEIGHT * (cap + walls)) / self.walls

    @cached_property
    def backbone(self) -> Backbone:
        """Shear against slip in one wall's hinge, through the points F, B, C, D and E."""
        height = self.height
        first = equations.cracking_shear(self.concrete_strength, self.thickness, self.wall_length)
        peak = equations.peak_shear(first)
        residual, failure = equations.residual_shear(peak), equations.failure_slip(height)
        points = [
            (0.0, first),
            (equations.peak_slip(height), peak),
            (failure, peak),
            (failure, residual),
            (equations.collapse_slip(height), residual),
        ]
        return Backbone(points, tuple("FBCDE"))
