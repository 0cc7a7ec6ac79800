"""The axial loads and moments that bring a section to its expected nominal strength."""

from dataclasses import dataclass

import numpy as np

from bridgelab.charts import Chart, Line, Panel, Points
from bridgelab.core import OutOfRangeError, Result, kinds, shown, takes
from bridgelab.core.text import format_number
from bridgelab.core.units import kN, kNm
from bridgelab.sections.concrete import NOMINAL_STRAIN
from bridgelab.sections.curve import POINTS
from bridgelab.sections.equilibrium import Limit, failure_limits
from bridgelab.sections.integration import build_model, forces
from bridgelab.sections.section import Array
from bridgelab.sections.shapes import Section


@takes(axial_load="N", moment="N mm")
@dataclass(frozen=True, repr=False, eq=False)
class Interaction(Result):
    """M_ne against axial load, from pure tension to pure compression."""

    axial_load: Array
    moment: Array
    squash_load: float = shown("Strength in compression", "kN")
    tension_load: float = shown("Strength in tension", "kN")
    balanced_load: float = shown("Balanced load", "kN")
    balanced_moment: float = shown("Balanced moment", "kN m")

    @takes(axial_load=kinds.FORCE.signed)
    def moment_at(self, axial_load: float) -> float:
        """M_ne at this load, interpolated."""
        if not self.tension_load <= axial_load <= self.squash_load:
            raise OutOfRangeError(
                f"The section carries from {format_number(self.tension_load / kN)} to "
                f"{format_number(self.squash_load / kN)} kN, not {format_number(axial_load / kN)}."
            )
        return float(np.interp(axial_load, self.axial_load, self.moment))

    def chart(self) -> Chart:
        """The diagram, with its balanced point."""
        envelope = Line(self.moment / kNm, self.axial_load / kN)
        balanced = Points([self.balanced_moment / kNm], [self.balanced_load / kN], "Balanced")
        panel = Panel([envelope, balanced], "Moment M_{ne} (kN m)", "Axial load P (kN)")
        return Chart(panel, caption="Interaction of axial load and moment.")


@takes(points=POINTS)
def interaction_diagram(section: Section, *, points: int = 120) -> Interaction:
    """The states in which the face reaches 0.003 or a bar its limit strain (SDC 3.4).

    Tension is negative. The diagram stops at the greatest load that such a state carries with a
    positive moment, and closes there on the axis.
    """
    steel, face = failure_limits(section)[0], Limit("face", section.depth / 2, NOMINAL_STRAIN)
    corner = face.meets(steel)
    balanced = face.meets(steel._replace(strain=-section.steel.yield_strain))
    stretched = corner * (1 - np.linspace(1, 0, points // 4, endpoint=False) ** 3)
    ductile = np.geomspace(corner, balanced, points // 2, endpoint=False)
    crushed = np.r_[ductile, np.linspace(balanced, 0, points - len(stretched) - len(ductile))]
    centre = np.r_[steel.strain - stretched * steel.y, face.strain - crushed * face.y]
    load, moment, *_ = forces(build_model(section), centre, np.r_[stretched, crushed])
    at_balance = len(stretched) + len(ductile)
    rising = load > np.r_[-np.inf, np.maximum.accumulate(load)[:-1]]
    kept = rising & (moment > 1e-9 * moment.max())
    squash = max(load[kept][-1], load[-1])
    return Interaction(
        np.r_[load[0], load[kept], squash],
        np.r_[0, moment[kept], 0],
        float(squash),
        float(load[0]),
        float(load[at_balance]),
        float(moment[at_balance]),
    )
