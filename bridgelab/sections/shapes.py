"""The type of any section, and its division into fibres for a frame model."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from bridgelab.core import kinds, takes
from bridgelab.sections.circular import CircularSection
from bridgelab.sections.concrete import Concrete
from bridgelab.sections.rectangular import RectangularSection
from bridgelab.sections.section import Array
from bridgelab.sections.steel import Steel

Section = CircularSection | RectangularSection
"""A section of any shape."""

COVER, CORE, STEEL = range(3)


@takes(y="mm", z="mm", area="mm²", material="")
@dataclass(frozen=True, eq=False)
class Fibres:
    """Small areas at (y, z). `material` indexes `laws`: 0 cover, 1 core, 2 steel."""

    y: Array
    z: Array
    area: Array
    material: NDArray[np.int64]
    laws: tuple[Concrete, Concrete, Steel]


def _round_cells(section: CircularSection, divisions: int) -> Array:
    core = np.linspace(section.inner_diameter, section.core_depth, divisions // 2 + 1)
    radii = np.append(core, section.diameter) / 2
    sectors = 4 * (divisions // 2)
    inner, outer = np.repeat(radii[:-1], sectors), np.repeat(radii[1:], sectors)
    angle = 2 * np.pi * (np.arange(len(inner)) + 0.5) / sectors
    centroid = 2 / 3 * (outer**3 - inner**3) / (outer**2 - inner**2) * np.sinc(1 / sectors)
    area = np.pi * (outer**2 - inner**2) / sectors
    material = np.where(outer == radii[-1], COVER, CORE)
    return np.array([centroid * np.cos(angle), centroid * np.sin(angle), area, material])


def _square_cells(section: RectangularSection, divisions: int) -> Array:
    ys, zs = (
        np.r_[-size, np.linspace(-core, core, divisions + 1), size] / 2
        for size, core in ((section.depth, section.core_depth), (section.width, section.core_width))
    )
    y, z = np.meshgrid((ys[1:] + ys[:-1]) / 2, (zs[1:] + zs[:-1]) / 2)
    material = np.pad(np.full((divisions, divisions), CORE), 1, constant_values=COVER)
    return np.reshape([y, z, np.outer(np.diff(zs), np.diff(ys)), material], (4, -1))


@takes(divisions=kinds.COUNT.within(2, 400))
def fibres(section: Section, *, divisions: int = 12) -> Fibres:
    """About `divisions` fibres across the core each way, one layer of cover, and one for each bar.

    The concrete that the bars displace is taken evenly from the core, so the areas sum to A_g.
    """
    if isinstance(section, CircularSection):
        cells = _round_cells(section, divisions)
    else:
        cells = _square_cells(section, divisions)
    cells[2, cells[3] == CORE] *= 1 - section.steel_area / section.core_area
    y, z, diameter = section.bar_layout
    bars = np.array([y, z, np.pi / 4 * diameter**2, np.full(len(y), STEEL)])
    y, z, area, material = np.hstack([cells, bars])
    laws = section.concrete, section.core, section.steel
    return Fibres(y, z, area, material.astype(np.int64), laws)
