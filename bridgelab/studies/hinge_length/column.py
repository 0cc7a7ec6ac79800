"""The column that every method of this study takes, and the paper's own columns."""

import math
from dataclasses import KW_ONLY, dataclass
from functools import cached_property

from bridgelab.core import kinds, takes
from bridgelab.core.validate import single
from bridgelab.sections import (
    BarGrid,
    Materials,
    MomentCurvature,
    RectangularSection,
    Section,
    Ties,
    moment_curvature,
)
from bridgelab.studies.hinge_length.expressions import axial_strength

_PAPER_DEPTH = 600.0
_BARS_PER_FACE = 4
RATIOS = {
    "axial_ratio": kinds.FRACTION.within(0, 0.9),
    "aspect": kinds.FACTOR.within(1, 30),
    "steel_ratio": kinds.STEEL_RATIO.within(0.002, 0.1),
}


def squash_load(section: Section) -> float:
    """P0, from the strengths as given and not the expected ones."""
    given = section.materials
    return axial_strength(
        given.concrete_strength, section.gross_area, given.nominal_yield, section.steel_area
    )


@takes(height=kinds.LENGTH, axial_load=kinds.FORCE.or_zero, clear_height=kinds.LENGTH)
@dataclass(frozen=True)
class Column:
    """A cantilever of `height`, from its hinge to contraflexure, under a compressive `axial_load`.

    `clear_height` is that of the whole column, where it is bent in double curvature.
    """

    section: Section
    height: float
    axial_load: float
    _: KW_ONLY
    clear_height: float | None = None

    def __post_init__(self) -> None:
        tallest = 1000 * self.depth
        single("The column's height", self.height, kinds.LENGTH.within(self.depth / 2, tallest))
        if self.clear_height is not None:
            single("The clear height", self.clear_height, kinds.LENGTH.within(self.height, tallest))

    @property
    def depth(self) -> float:
        """h, in the direction of loading."""
        return self.section.depth

    @property
    def effective_depth(self) -> float:
        """d, to the outermost tension bar."""
        return self.depth / 2 - float(self.section.bar_layout[0].min())

    @property
    def aspect(self) -> float:
        """H/h."""
        return self.height / self.depth

    @property
    def axial_ratio(self) -> float:
        """P/P0."""
        return round(self.axial_load / squash_load(self.section), 12)

    @property
    def steel_ratio(self) -> float:
        """ρ, all the longitudinal steel over the gross area."""
        return round(self.section.longitudinal_ratio, 12)  # 1% must not fall just short of 1%

    @cached_property
    def curve(self) -> MomentCurvature:
        """The section's moment-curvature curve under the axial load."""
        return moment_curvature(self.section, self.axial_load, points=100, compiled=False)


def _square(depth: float, bar: float, spacing: float, materials: Materials) -> RectangularSection:
    """The control column's layout, to scale. Its cover gives Table 1's 1.28% of ties."""
    scale = depth / _PAPER_DEPTH
    ties = Ties(10 * scale, spacing * scale, _BARS_PER_FACE, _BARS_PER_FACE)
    bars = BarGrid(_BARS_PER_FACE, _BARS_PER_FACE, bar)
    return RectangularSection(depth, depth, 50 * scale, bars, ties, materials)


@takes(
    **RATIOS,
    depth=kinds.SIZE.within(100, 1500),
    tie_spacing=kinds.SPACING,
    tensile_strength=kinds.STEEL_STRENGTH,
)
def paper_column(
    axial_ratio: float,
    aspect: float,
    steel_ratio: float,
    *,
    depth: float = _PAPER_DEPTH,
    tie_spacing: float = 100,
    tensile_strength: float = 600,
) -> Column:
    """A square column of the parametric study, with f'c = 25 MPa and fy = 400 MPa.

    The rest is assumed: AIII bars, and the control column's twelve bars, ties and cover, all in
    proportion to the `depth`. `tie_spacing` is that at a depth of 600 mm.
    """
    bar = depth * math.sqrt(steel_ratio / (math.pi * (_BARS_PER_FACE - 1)))
    materials = Materials(
        25,
        400,
        basis="measured",
        grade="AIII",
        tensile_strength=tensile_strength,
        hardening_strain=0.008,  # one law for every size of bar
    )
    section = _square(depth, bar, tie_spacing, materials)
    return Column(section, aspect * depth, axial_ratio * squash_load(section))


def control_column() -> Column:
    """Bae and Bayrak's specimen S24-1UT, as the paper's Table 1 gives it."""
    materials = Materials(30, 580, basis="measured", hoop_yield_strength=440)
    section = _square(_PAPER_DEPTH, 22, 100, materials)
    return Column(section, 3000, 0.5 * squash_load(section))
