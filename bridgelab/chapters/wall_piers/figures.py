"""The figures and tables of chapter 17."""

from dataclasses import replace
from functools import cache
from typing import Any

import numpy as np

from bridgelab.chapters.wall_piers.drawing import at_rest, deformed_panel
from bridgelab.charts import Area, Axis, Chart, Line, Mark, Panel, Points, Text, sketch
from bridgelab.core import Table
from bridgelab.core.units import kN, m
from bridgelab.studies.wall_piers import WallPier, push_pier, single_wall_penalty
from bridgelab.studies.wall_piers.paper import PRINTED
from bridgelab.studies.wall_piers.pier_pushover import pressure_panel
from bridgelab.studies.wall_piers.study import comparison_table, paper_rows, penalties

_SOILS = ("dense sand", "loose sand", "rigid")
_BOTH = {"rigid_under_walls": True, "uplift": True}
_VARIANTS: dict[str, tuple[dict[str, Any], dict[str, Any]]] = {
    "Our model of it": ({}, {}),
    "Paulay and Priestley's idealisation": ({}, {"method": "paulay-priestley"}),
    "Weights applied first": ({"dead_load": True}, {}),
    "Weights, and soil that cannot pull": ({"uplift": True}, {}),
    "Footing rigid under the walls": ({"rigid_under_walls": True}, {}),
    "Both switches": (_BOTH, {}),
    "Both, and the idealised period": (_BOTH, {"effective_period": True}),
}


def four_piers() -> Chart:
    """The paper's four ways of sharing out twelve metres of wall."""
    panels = []
    for walls in (4, 3, 2, 1):
        pier = WallPier(walls)
        labels = [Text(x / m, 3.3, f"{pier.wall_length / m:g} m") for x in pier.positions]
        panels.append(Panel([*at_rest(pier), *labels], title=f"CWP{walls}", height=0.55))
    caption = (
        "The four piers, seen along the bridge, with the paper's names. Each has 12 m of wall, "
        "0.8 m thick. The footing's length and the cap's depth are our assumptions."
    )
    return Chart(*panels, caption=caption)


def shear_hinge() -> Chart:
    """What the slip of a hinge stands for, and its backbone."""
    wall: list[Mark] = [
        *sketch.ground((-1, 0), (6, 0), 0.25),
        Line([0, 0, 4, 4], [0, 6, 6, 0], colour="grey", dash="dot", width=1),
        *sketch.polygon([(0, 0), (4, 0), (5, 6), (1, 6)]),
        *sketch.force((-1, 5.8), (0.9, 5.8), "V"),
        *sketch.dimension((4, 6.5), (5, 6.5), "slip δ"),
        *sketch.dimension((5.8, 0), (5.8, 6), "h", "right"),
        *sketch.dimension((0, -0.7), (4, -0.7), "L", "below"),
    ]
    along = np.linspace(0, 1, 11)
    for low in (1.3, 2.4, 3.5):
        z = low + 2.2 * (1 - along) + 0.06 * (-1) ** np.arange(11) - 0.5
        wall.append(Line(0.5 + 3 * along + z / 6, z, colour="red", width=1.4))
    backbone = WallPier(3).backbone
    slip, shear = np.transpose(backbone.points) / [[1], [kN]]
    marks: list[Mark] = [
        Line(np.r_[0, slip], np.r_[0, shear], colour="blue"),
        Points(slip, shear, colour="blue"),
    ]
    for x, v, label in zip(slip, shear, backbone.labels, strict=True):
        marks.append(Text(x + 2, v - 150, label, "right"))
    return Chart(
        Panel(wall),
        Panel(marks, "Slip δ (mm)", Axis("Shear V (kN)", (0, 4400))),
        caption="A wall racks as its diagonal cracks open. The hinge stands for that slip alone, "
        "and does not move until the point F. The values are those of a wall 4 m long.",
    )


def frame_model() -> Chart:
    """The three-wall pier as a frame on springs."""
    pier = WallPier(3)
    height = pier.height / m
    marks: list[Mark] = []
    for x in pier.positions / m:
        outline = [x - 2, x + 2, x + 2, x - 2], [0, 0, height, height]
        marks.append(Area(*outline, colour="concrete", opacity=0.15, outline=False))
        marks.append(Line([x, x], [0, height], colour="ink", width=3))
    marks += [
        Line([-8, 8], [height, height], colour="ink", width=3),
        Line([-13, 13], [0, 0], colour="ink", width=3),
        Points(pier.positions / m, [height / 2] * 3, colour="red", shape="diamond", size=12),
        Points(pier.positions / m, [height] * 3, colour="blue", size=14),
        *sketch.ground((-13.5, -2), (13.5, -2), 0.4),
        *sketch.force((-12, height), (-8.6, height), "V"),
        *sketch.dimension((12, 0), (12, height), "7.67 m", "right"),
        *sketch.dimension((-13, -3.2), (13, -3.2), "26 m (assumed)", "below"),
        Text(0, height + 0.5, "655 t of deck", "above", colour="blue"),
        Text(0.7, height / 2, "shear\nhinge", "right", colour="red"),
        Text(-4, height - 0.2, "cap", "below"),
        Text(-4, 0.2, "footing", "above"),
    ]
    for x in range(-13, 14):
        marks += sketch.spring((x, 0), (x, -2), 0.5, "soil")
    caption = (
        "The model of the real pier. Each wall is a line member, and meets the footing at a point."
    )
    return Chart(Panel(marks), caption=caption)


def idealisations(pier: WallPier) -> Chart:
    """One capacity curve under both rules."""
    titles = {"equal-energy": "Equal energy", "paulay-priestley": "Paulay and Priestley"}
    panels = [
        replace(push_pier(pier, method=method).factors.chart().panels[0], title=title)
        for method, title in titles.items()
    ]
    found = push_pier(pier, method="paulay-priestley", residual=False).factors
    point = [0.75 * found.yield_displacement], [0.75 * found.yield_force / kN]
    secant = Points(*point, "0.75 V_{y}", colour="red", shape="square")
    panels[1] = replace(panels[1], marks=[*panels[1].marks, secant])
    caption = "The capacity curve of three walls on dense sand, and its two idealisations."
    return Chart(*panels, caption=caption)


def footing_under_one_wall() -> Chart:
    """The single wall on the paper's footing, and on one that the wall stiffens."""
    pushed = [push_pier(WallPier(1, rigid_under_walls=rigid)) for rigid in (False, True)]
    titles = "Joined at a point", "Rigid under the wall"
    caption = (
        "One wall on dense sand at its capacity, and the pressure under it. "
        "Joined at a point, the footing bends into an S and passes through the wall."
    )
    shapes, pressures = (
        list(map(draw, pushed, titles)) for draw in (deformed_panel, pressure_panel)
    )
    return Chart(*shapes, *pressures, caption=caption)


_our_rows = cache(paper_rows)


def against_the_paper(*tables: int) -> Table:
    """Our results beside the rows of some of the paper's tables."""
    return comparison_table(pair for pair in _our_rows() if pair[0].table in tables)


def bending_or_shear() -> Table:
    """The checks behind the shear hinges, for the paper's four piers on dense sand."""
    rows = []
    for walls in (4, 3, 2, 1):
        aspect, mechanism, *moments = push_pier(WallPier(walls), residual=False).checks()
        worst = max(check.ratio or np.inf for check in moments)
        rows.append((walls, aspect.demand, mechanism.demand, mechanism.capacity, worst))
    columns = "Walls", "h/L", "V_{p} (kN)", "V_{f} (kN)", "Greatest M/M_{n} in the push"
    return Table(columns, rows, digits=3)


def what_survives() -> Table:
    """The single wall's penalty under each change of assumption."""
    printed = penalties((row, row.product) for row in PRINTED)
    losses = {"The paper": [printed[soil] for soil in _SOILS]}
    for name, (changes, options) in _VARIANTS.items():
        piers = (WallPier(4, soil, **changes) for soil in _SOILS)
        losses[name] = [single_wall_penalty(pier, **options) for pier in piers]
    rows = [
        (name, *(round(100 * x) for x in (*each, sum(each) / len(each))))
        for name, each in losses.items()
    ]
    columns = "Assumptions", "Dense sand", "Loose sand", "Rigid base", "Mean"
    return Table(columns, rows, "R_{μ} R_{s} lost from four walls to one (%)")
