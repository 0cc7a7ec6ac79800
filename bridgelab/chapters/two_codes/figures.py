"""The figures and summary tables of chapter 19."""

from collections.abc import Mapping

import numpy as np

from bridgelab.charts import Arrow, Axis, Bars, Chart, Line, Mark, Panel, Points, Rule, Text
from bridgelab.charts.sketch import block
from bridgelab.core import Table
from bridgelab.core.units import kN, m
from bridgelab.design import Assessment, Bridge, check_bridge, drawing
from bridgelab.design.assessment import severity
from bridgelab.design.bent_drawing import bent_caption, bent_elevation
from bridgelab.sections.section import section_marks

_ROUTES = {
    "Iranian code": (
        "Uncracked stiffness",
        "Period and elastic force",
        "Divide by R",
        "Bending and shear\nof the column",
        "Twice that force on\nbearings and footings",
    ),
    "Caltrans SDC": (
        "Choose the bars;\ncracked stiffness",
        "Period and displacement",
        "Compare with the\npushover's capacity",
        "Overstrength of the hinge",
        "That force on shear,\njoints and footings",
    ),
}
# The ids of the checks in each family.
_FAMILIES = {
    "Balance": ("balance-of-neighbours", "balance-of-any-two"),
    "Displacement, ductility": (
        "displacement",
        "ductility-demand",
        "ductility-capacity",
        "p-delta",
    ),
    "Column bending": ("column-bending",),
    "Column shear": ("shear-inside-hinge", "shear-outside-hinge", "column-shear"),
    "Piles": ("pile-compression", "pile-tension", "pile-shear"),
    "Seats": ("abutment-seat",),
}


def two_routes() -> Chart:
    """The order of each code's reasoning."""
    panels = []
    for (title, steps), colour in zip(_ROUTES.items(), ("gold", "blue"), strict=True):
        marks: list[Mark] = []
        for i, step in enumerate(steps):
            top = -1.5 * i
            marks += [*block(-3, top - 1.05, 3, top, colour), Text(0, top - 0.52, step)]
            marks += [Arrow((0, top + 0.45), (0, top))] * bool(i)
        panels.append(Panel(marks, title=title, height=1.15))
    caption = "The Iranian code goes from force to strength. The SDC starts from the strength."
    return Chart(*panels, caption=caption)


def layout(bridge: Bridge) -> Chart:
    """The bridge in elevation and plan."""
    caption = "The valley crossing, with its supports numbered. The deck is built into both piers."
    return Chart(drawing.elevation(bridge), drawing.plan(bridge), caption=caption)


def spectra(by_iran: Assessment, by_sdc: Assessment) -> Chart:
    """Both elastic spectra, with each code's period along the bridge."""
    periods, marks = np.linspace(0, 3, 301), list[Mark]()
    for found, name, colour in ((by_iran, "Iranian, A B I", "gold"), (by_sdc, "SDC, ARS", "blue")):
        period = found.modes.periods[found.modes.dominant("x")]
        marks.append(Line(periods, found.spectrum(periods), name, colour=colour))
        marks.append(Points([period], [found.spectrum(period)], colour=colour, size=10))
    panel = Panel(marks, "Period T (s)", Axis("Elastic acceleration (g)", (0, 1.15)))
    caption = "The two spectra. A dot marks the first try's period along the bridge in each model."
    return Chart(panel, caption=caption)


def pushovers(found: Assessment) -> Chart:
    """Each bent's curves."""
    panels = [
        drawing.pushovers([push for push in found.pushes if push.bent == i], "SI", name)
        for i, name in enumerate(found.bridge.names)
    ]
    return Chart(*panels, caption="A dot marks each demand, and a cross each capacity.")


def hand_beside_model(found: Assessment, member: str) -> Table:
    """One bent's part of the report's comparison, without its least loads."""
    table = next(each for each in found.tables if each.title == "Hand formulas beside the model")
    kept = [i for i, name in enumerate(table.columns) if i and not name.startswith("Least")]
    rows = [[row[i] for i in kept] for row in table.rows if row[0] == member]
    return Table([table.columns[i] for i in kept], rows, f"{table.title}: {member}", table.digits)


def bent(bridge: Bridge, index: int = 0) -> Chart:
    """A bent's dimensioned elevation."""
    caption = f"{bridge.names[index]}. {bent_caption(bridge, index)}"
    return Chart(bent_elevation(bridge, index), caption=caption)


def _worst(found: Assessment, ids: tuple[str, ...]) -> float | None:
    ratios = [
        round(severity(check), 2)
        for check in found.checks
        if check.status != "not checked" and check.id in ids
    ]
    return max(ratios, default=None)


def scorecard(bridge: Bridge) -> Table:
    """The worst ratio of each family of checks, under both codes."""
    both = [check_bridge(bridge, "iran"), check_bridge(bridge, "sdc")]
    rows: list[list[object]] = [
        [family, *(_worst(found, ids) for found in both)] for family, ids in _FAMILIES.items()
    ]
    rows.append(["Number of failures", *(len(found.failed) for found in both)])
    return Table(("Worst demand / capacity", "Iranian code", "SDC"), rows)


def designs(bridges: Mapping[str, Bridge]) -> Chart:
    """The columns of several designs to one scale, and the reserve that each has."""
    sketch, names = list[Mark](), list(bridges)
    for i, (name, bridge) in enumerate(bridges.items()):
        section = bridge.bents[-1].section
        steel = f"{section.bar_count} Ø{section.bar_diameter:g}, {section.longitudinal_ratio:.1%}"
        sketch += section_marks(section, (2.4 * m * i, 0))
        sketch.append(
            Text(2.4 * m * i, -1 * m, f"{name}\n{section.depth / m:g} m\n{steel}", "below")
        )
    pushes = [check_bridge(bridge, "sdc").pushes[0] for bridge in bridges.values()]
    moved: list[Mark] = [
        Bars(names, [push.demand for push in pushes], "Demand", colour="red"),
        Bars(names, [push.capacity.capacity for push in pushes], "Capacity", colour="blue"),
    ]
    strength = Bars(names, [push.capacity.strength / kN for push in pushes], colour="grey")
    return Chart(
        Panel(sketch, wide=True, height=0.85),
        Panel(moved, "Displacement (mm)", "", height=0.75),
        Panel([strength, Rule("x", 0, dash="solid")], "Lateral strength (kN)", "", height=0.75),
        caption="Three columns for Bent 2, and their response along the bridge under the SDC.",
    )
