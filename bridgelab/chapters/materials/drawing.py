"""The curves and sketches that chapter 8's figures and labs share."""

import numpy as np

from bridgelab.charts import Line, Mark, Points, sketch
from bridgelab.sections import Concrete, Hoops, Steel, Ties
from bridgelab.sections.section import Array

STRAIN, STRESS = "Strain ε (%)", "Stress (MPa)"


def concrete_line(law: Concrete, name: str, colour: str) -> Line:
    """Stress against strain in per cent, to the ultimate strain."""
    strain = law.ultimate_strain * np.linspace(0, 1, 120) ** 1.5
    return Line(100 * strain, law.stress(strain), name, colour=colour)


def bar_line(law: Steel, name: str, colour: str) -> Line:
    """Stress against strain in per cent, to the tensile strength."""
    strain = np.r_[0, law.yield_strain, np.linspace(law.hardening_strain, law.ultimate_strain, 40)]
    return Line(100 * strain, law.stress(strain), name, colour=colour)


def limit_point(law: Steel, colour: str) -> Points:
    """Where an analysis stops."""
    return Points([100 * law.limit_strain], law.stress([law.limit_strain]), colour=colour)


def arch(start: sketch.Point, end: sketch.Point) -> Array:
    """A parabola that leaves its chord at 45 degrees, bulging to the left."""
    along, run = np.linspace(0, 1, 13)[:, None], np.subtract(end, start)
    return start + along * run + along * (1 - along) * np.array([-run[1], run[0]])


def arching_elevation(core: float, cover: float, hoops: Hoops | Ties, height: float) -> list[Mark]:
    """A slice through a column, with the part of the core that its hoops confine."""
    count = max(2, round(height / hoops.spacing))
    levels, edge = hoops.spacing * np.arange(count + 1), core / 2
    side = np.vstack([arch((edge, y), (edge, y + hoops.spacing)) for y in levels[:-1]])
    face = edge + hoops.diameter / 2 + cover
    return [
        *sketch.block(-face, 0, face, levels[-1]),
        *sketch.polygon(np.vstack([side, side[::-1] * (-1, 1)]), "blue", 0.3),
        Points(np.repeat([-edge, edge], count + 1), np.tile(levels, 2), colour="red", size=5),
    ]
