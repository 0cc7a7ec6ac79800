"""A column's cage: its hoops in a sketch, and what a lab says when it cannot be built."""

import numpy as np

from bridgelab.charts import Line, Mark
from bridgelab.codes.aci.bars import LEAST_HOOP_GAP, least_clear_spacing
from bridgelab.core.text import format_number
from bridgelab.sections import Section


def cage_note(section: Section) -> str:
    """The rules of spacing that a section of equal bars breaks, or nothing."""
    y, z, _ = section.bar_layout
    centres = np.hypot(y - y[:, None], z - z[:, None])[np.triu_indices(y.size, 1)].min()
    bar, hoops = section.bar_diameter, section.hoops
    faults = [
        f"the clear gap between the {name} is {format_number(gap, 3)} mm, "
        f"and must be {format_number(least, 3)} mm"
        for name, gap, least in (
            ("bars", centres - bar, least_clear_spacing(bar)),
            ("hoops", hoops.spacing - hoops.diameter, LEAST_HOOP_GAP),
        )
        if gap < least
    ]
    return f"This cage cannot be built: {'; '.join(faults)} (Chapter 15)." if faults else ""


def hoop_lines(left: float, right: float, bottom: float, top: float, pitch: float) -> list[Mark]:
    """Hoops in elevation, as one line."""
    levels = np.arange(bottom + pitch / 2, top, pitch)
    x = np.tile([left, right, np.nan], levels.size)
    return [Line(x, np.repeat(levels, 3), colour="blue", width=0.9)]
