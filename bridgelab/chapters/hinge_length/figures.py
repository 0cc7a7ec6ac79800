"""The figures of chapter 16."""

from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from bridgelab.chapters.hinge_length.slenderness import DEPTHS, HEIGHT, fifth_lost, pushed
from bridgelab.charts import Axis, Chart, Line, Mark, Panel, Points, Text, sketch
from bridgelab.core.errors import collected_notices
from bridgelab.studies.hinge_length import Run, estimate, fit_runs, paper_column, spread
from bridgelab.studies.hinge_length.fibre_model import fibre_column, push_to_failure
from bridgelab.studies.hinge_length.fit import PAPER, predicted
from bridgelab.studies.hinge_length.study import Point

LOAD_AXIS, LENGTH_AXIS = "Axial load P/P_{0}", "Length / depth h"
_TOP, _YIELDED, _HINGE = 10.0, 3.4, 1.75
_AT_YIELD, _ULTIMATE = 1.2, 5.0


def _loaded_column() -> list[Mark]:
    marks = [*sketch.block(-0.8, 0, 0.8, _TOP), *sketch.ground((-2, 0), (2, 0), 0.3)]
    for level in (0.1, 0.9, 1.7, 2.5, 3.3, 4.5, 5.7):
        reach = 1.15 - 0.13 * level
        drop = min(level, 0.35)
        marks.append(
            Line(
                [-0.8, reach - 1.1, reach - 0.8],
                [level, level, level - drop],
                colour="ink",
                width=1,
            )
        )
    moment, share = 4.2, 1 - _YIELDED / _TOP
    return [
        *marks,
        *sketch.polygon([(0.8, 0), (0.45, 0.2), (0.5, 1.3), (0.8, 1.9)], "red", 0.6),
        *sketch.force((-2.2, _TOP), (-0.8, _TOP), "V"),
        *sketch.force((0, _TOP + 1.5), (0, _TOP), "P", "right"),
        *sketch.dimension((-3.2, 0), (-3.2, _TOP), "H", "left"),
        *sketch.polygon([(3, 0), (3 + moment, 0), (3, _TOP)], "blue", 0.2),
        Line([3, 3 + moment * share], [_YIELDED] * 2, colour="ink", dash="dot", width=1),
        Text(3 + moment * share, _YIELDED, "M_{y}", "right"),
        Text(3 + moment, 0, "M_{u}", "below"),
        *sketch.dimension((2.5, 0), (2.5, _YIELDED), "l_{y}", "left"),
    ]


def idealised_curvature() -> Chart:
    """A cantilever at failure, with its real and its idealised curvature."""
    x = np.linspace(0, _TOP, 300)
    elastic = _AT_YIELD * (1 - x / _TOP)
    smooth = elastic + (_ULTIMATE - _AT_YIELD) * np.clip(1 - x / (_YIELDED + 0.5), 0, 1) ** 1.5
    cracks = 1 - 0.16 * np.sin(np.pi * x / 0.8) ** 2 * np.clip(6.5 - x, 0, 1)
    plastic, upper = _ULTIMATE - _AT_YIELD, _AT_YIELD * (1 - _HINGE / _TOP)
    block = [(_AT_YIELD, 0), (_ULTIMATE, 0), (upper + plastic, _HINGE), (upper, _HINGE)]
    real = np.r_[0, _ULTIMATE, smooth * cracks], np.r_[-0.8, 0, x]
    curvature: list[Mark] = [
        *sketch.polygon([(0, 0), (_AT_YIELD, 0), (0, _TOP)], "blue", 0.2),
        *sketch.polygon(block, "red", 0.25),
        Line(*real, colour="ink", width=1.5),
        *sketch.dimension((5.6, 0), (5.6, _HINGE), "l_{p}", "right"),
        Text(0.7, 6.6, "elastic: φ_{y} at the base", "right", colour="blue"),
        Text(1.4, 3.6, "real: a peak at each crack", "right"),
        Text(2.6, 2.3, "plastic: φ_{u} − φ_{y}", "right", colour="red"),
        Text(_ULTIMATE, 0, "φ_{u}", "below"),
        Text(0, -1.3, "bars stretch in the footing too", "right"),
        Text(7.5, _TOP + 1.5, ""),
    ]
    return Chart(
        Panel(_loaded_column(), title="The column and its moments", height=1.2),
        Panel(curvature, title="Its curvature", height=1.2),
        caption="The real curvature is replaced by a triangle and a block that give the same sway.",
    )


def lengths_against_load() -> Chart:
    """The lengths from section analysis, beside Eq. 18."""
    loads = np.linspace(0.1, 0.8, 15).round(2)
    columns = [paper_column(load, 5, 0.01) for load in loads.tolist()]
    with collected_notices():
        spreads = [spread(column) for column in columns]
    paper, fitted = (
        np.array([estimate(column, name).value for column in columns])
        for name in ("mortezaei-zahrai", "bae-bayrak")
    )
    depth = columns[0].depth
    marks = [
        Line(loads, paper / depth, "Eq. 18", colour="ink", dash="dash"),
        Line(loads, fitted / depth + 0.25, "Bae–Bayrak + 0.25h", colour="grey", dash="dot"),
        Line(
            loads, [s.compression_zone / depth for s in spreads], "Compression bars", colour="red"
        ),
        Line(loads, [s.equivalent_length / depth for s in spreads], "Eq. 3", colour="blue"),
    ]
    caption = "Two lengths from the same section analyses (H/h = 5, ρ = 1%), and two formulas."
    return Chart(Panel(marks, LOAD_AXIS, Axis(LENGTH_AXIS, (0, 2))), caption=caption)


def mesh_dependence() -> Chart:
    """What a fibre model returns as its base section is made to stand for more of the column."""
    bases, panels = [0.25, 0.5, 1.0], []
    for load in (0.1, 0.6):
        column = paper_column(load, 5, 0.02)
        with collected_notices():
            models = [fibre_column(column, base) for base in bases]
            lengths = [model.measure(push_to_failure(model, 60)) for model in models]
        marks: list[Mark] = []
        names = {"Tension bars": "green", "Compression bars": "red", "Eq. 3": "blue"}
        for (name, colour), each in zip(names.items(), np.array(lengths).T, strict=True):
            measured = each / column.depth
            marks += [
                Line(bases, measured, name, colour=colour),
                Points(bases, measured, colour=colour, size=6),
            ]
        axes = "Length given to the base section / h", Axis(LENGTH_AXIS, (-0.05, 1.25))
        panels.append(Panel(marks, *axes, f"P/P_{{0}} = {load}"))
    caption = "One column (H/h = 5, ρ = 2%), three meshes. Eq. 3 hands back what it was given."
    return Chart(*panels, caption=caption)


def _trend(runs: Sequence[Run], varied: int, held: Point, label: str, title: str) -> Panel:
    groups: dict[Point, list[Run]] = defaultdict(list)
    for run in runs:
        point = run.axial_ratio, run.aspect, run.steel_ratio
        if run.status == "yielded" and all(point[i] == held[i] for i in range(3) if i != varied):
            groups[point].append(run)
    points, scale = sorted(groups), 100 if varied == 2 else 1
    x = [scale * point[varied] for point in points]
    marks: list[Mark] = [Line(x, predicted(PAPER, points), "Eq. 18", colour="ink", dash="dash")]
    for name, field, colour in (
        ("Compression bars", "compression_zone_h", "red"),
        ("Tension bars", "tension_zone_h", "green"),
    ):
        lengths = [[getattr(run, field) for run in groups[point]] for point in points]
        every = np.repeat(x, list(map(len, lengths))), np.concatenate(lengths)
        marks += [
            Line(x, [sum(each) / len(each) for each in lengths], name, colour=colour),
            Points(*every, colour=colour, size=4),
        ]
    return Panel(marks, label, LENGTH_AXIS, title)


def study_trends(runs: Sequence[Run]) -> Chart:
    """The study's lengths against each variable in turn, and against their own fit."""
    yielded = [run for run in runs if run.status == "yielded"]
    points = [(run.axial_ratio, run.aspect, run.steel_ratio) for run in yielded]
    measured = [run.compression_zone_h or 0 for run in yielded]
    agreement: list[Mark] = [
        Points(measured, predicted(PAPER, points), "Eq. 18", colour="grey", size=3.5),
        Points(
            measured,
            predicted(fit_runs(runs).coefficients, points),
            "Our fit",
            colour="red",
            size=3.5,
        ),
        Line([0, 1.4], [0, 1.4], colour="ink", width=1),
    ]
    return Chart(
        _trend(runs, 0, (0, 5, 0.01), LOAD_AXIS, "H/h = 5, ρ = 1%"),
        _trend(runs, 1, (0.5, 0, 0.01), "Aspect ratio H/h", "P/P_{0} = 0.5, ρ = 1%"),
        _trend(runs, 2, (0.4, 5, 0), "Longitudinal steel ρ (%)", "P/P_{0} = 0.4, H/h = 5"),
        Panel(agreement, "Compression zone of a run / h", "Formula / h", "Every run that yielded"),
        caption="Yielded lengths in the time histories. A dot is one record; a line is their mean.",
    )


def two_pushovers() -> Chart:
    """The lateral force of Table 5's columns, with and without P-Δ."""
    panels = []
    for depth in DEPTHS:
        column, sway, force = pushed(depth)
        drift, end = 100 * sway / HEIGHT, fifth_lost(sway, force)
        bending = force + column.axial_load * sway / HEIGHT
        marks: list[Mark] = [
            Line(drift, bending / 1e3, "Base moment / H", colour="grey", dash="dash"),
            Line(drift, force / 1e3, "Lateral force", colour="blue"),
            Points([100 * end / HEIGHT], [0.8 * force.max() / 1e3], "A fifth lost", colour="red"),
        ]
        title = f"h = {depth} mm, H/h = {column.aspect:.0f}"
        panels.append(Panel(marks, "Drift (%)", "Force (kN)", title))
    caption = "Fibre pushovers at P/P_{0} = 0.5, up to crushing. The gap between the curves is P-Δ."
    return Chart(*panels, caption=caption)
