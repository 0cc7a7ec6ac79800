"""Moments against OpenSees fibre sections that have the same material laws."""

import math

import numpy as np
import pytest

from benchmarks.opensees_section import law_tables, opensees_moments
from bridgelab.sections import (
    BarGrid,
    Bars,
    CircularSection,
    Hoops,
    Materials,
    RectangularSection,
    Ties,
    moment_curvature,
    wall_section,
)

pytestmark = [pytest.mark.slow, pytest.mark.filterwarnings("ignore::bridgelab.core.Notice")]

MATERIALS = Materials(35, 460, basis="measured")
STEPS = 80


def section_of(shape, ratio):
    def bar(area, count):
        return math.sqrt(4 * ratio * area / (math.pi * count))

    if shape == "circular":
        bars = Bars(25, bar(math.pi * 750**2, 25))
        return CircularSection(1500, 50, bars, Hoops(20, 100), MATERIALS)
    if shape == "hollow":
        bars = Bars(48, bar(math.pi * (1200**2 - 800**2), 48))
        return CircularSection(2400, 50, bars, Hoops(22, 100, "hoop"), MATERIALS, 1600)
    if shape.startswith("rectangle"):
        grid = BarGrid(6, 10, bar(1600 * 1000, 28))
        section = RectangularSection(1600, 1000, 50, grid, Ties(16, 100, 4, 6), MATERIALS)
    else:
        bars = Bars(27, bar(4000 * 700, 54))
        section = wall_section(4000, 700, 50, bars, Ties(14, 120, 14), MATERIALS)
    return section.turned() if shape.endswith("turned") else section


def largest_error(shape, ratio, load_ratio):
    """A negative `load_ratio` is a fraction of the bars' yield force."""
    section = section_of(shape, ratio)
    scale = 35 * section.gross_area if load_ratio >= 0 else 460 * section.steel_area
    curve = moment_curvature(section, load_ratio * scale, points=40, compiled=False)
    curvatures = np.linspace(0, curve.ultimate_curvature, STEPS + 1)[1:]
    tables = law_tables(section, samples=60)  # coarser chords cut the peak of the concrete's law
    theirs = opensees_moments(section, curve.axial_load, curvatures, tables, mesh=30)
    compared = [0, 1, 2, *range(3, STEPS, 5)]
    ours = np.array([curve.at(curvatures[i]).moment for i in compared])
    return abs(ours / theirs[compared] - 1).max()


@pytest.mark.parametrize("load_ratio", [-0.5, 0, 0.1, 0.3, 0.6])
@pytest.mark.parametrize("ratio", [0.01, 0.025, 0.04])
@pytest.mark.parametrize(
    "shape", ["circular", "hollow", "rectangle", "rectangle turned", "wall", "wall turned"]
)
def test_moments_agree_within_one_percent(shape, ratio, load_ratio):
    assert largest_error(shape, ratio, load_ratio) < 0.01
