"""One point of a moment-curvature curve, with the strains and stresses behind it."""

import math
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from bridgelab.charts import Chart, Line, Panel, Points
from bridgelab.core import Result, shown, takes
from bridgelab.core.arrays import distinct
from bridgelab.sections.section import Array
from bridgelab.sections.shapes import Section


@takes(y="mm", strain="", cover_stress="MPa", core_stress="MPa", bar_y="mm", bar_stress="MPa")
@dataclass(frozen=True, eq=False)
class Profile:
    """Strain and concrete stress at heights `y`, and stress in the bars at `bar_y`.

    Compression is positive. `core_stress` is zero outside the core.
    """

    y: Array
    strain: Array
    cover_stress: Array
    core_stress: Array
    bar_y: Array
    bar_stress: Array

    def chart(self) -> Chart:
        """Strain, and the stress in the concrete and in the bars, through the depth."""
        height = "Height above the centre (mm)"
        concrete = [
            Line(self.cover_stress, self.y, "Cover"),
            Line(self.core_stress, self.y, "Core"),
        ]
        return Chart(
            Panel([Line(100 * self.strain, self.y)], "Strain (%)", height),
            Panel(concrete, "Stress in the concrete (MPa)", height),
            Panel([Points(self.bar_stress, self.bar_y)], "Stress in the bars (MPa)", height),
            caption="Strains and stresses through the section. Compression is positive.",
        )


@takes(centre_strain="")
@dataclass(frozen=True, repr=False)
class State(Result):
    """A plane of strain that balances the axial load. `bar_strain` is positive in tension."""

    section: Section = field(repr=False)
    centre_strain: float
    curvature: float = shown("Curvature φ", "1/m")
    moment: float = shown("Moment M", "kN m")
    neutral_axis_depth: float = shown("Depth of the neutral axis c", "mm")
    face_strain: float = shown("Strain at the compression face")
    core_strain: float = shown("Strain at the edge of the core")
    bar_strain: float = shown("Strain in the outermost tension bar")

    @classmethod
    @takes(centre_strain="", curvature="1/mm", moment="N mm")
    def of(cls, section: Section, centre_strain: float, curvature: float, moment: float) -> "State":
        """The state with this plane of strain."""
        centre, curvature = float(centre_strain), float(curvature)
        face = centre + curvature * section.depth / 2
        return cls(
            section,
            centre,
            curvature,
            float(moment),
            face / curvature if curvature else math.copysign(math.inf, face),
            face,
            centre + curvature * section.core_depth / 2,
            -centre - curvature * float(section.bar_layout[0].min()),
        )

    @takes(y="mm")
    def strain(self, y: Any) -> Any:
        """The compressive strain at `y` from the centre, towards the compression face."""
        return self.centre_strain + self.curvature * y

    def chart(self) -> Chart:
        """The chart of its `profile`."""
        return self.profile().chart()

    def profile(self) -> Profile:
        """The strains and stresses through the depth. Concrete's tension is not shown."""
        section = self.section
        top, edge = section.depth / 2, section.core_depth / 2
        axis = min(max(top - self.neutral_axis_depth, -top), top)
        steps = np.outer([-edge, edge], [1, 1 + 1e-9]).ravel()
        y = distinct(np.r_[-top, np.linspace(axis, top, 120), steps])
        strain, bar_y = self.strain(y), distinct(section.bar_layout[0].round(6))
        return Profile(
            y,
            strain,
            section.concrete.stress(strain),
            section.core.stress(strain) * (np.abs(y) <= edge),
            bar_y,
            section.steel.stress(self.strain(bar_y)),
        )
