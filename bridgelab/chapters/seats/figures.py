"""Figures of the chapter on frames, seats and abutments."""

import numpy as np

from bridgelab.chapters.shared.bridge_drawing import abutment, deck, pier
from bridgelab.chapters.shared.histories import shaking
from bridgelab.charts import Arrow, Axis, Chart, Line, Mark, Panel, Points, Rule, Text
from bridgelab.charts.sketch import block, dimension, disc, force, polygon
from bridgelab.codes.sdc.abutments import Abutment
from bridgelab.codes.sdc.seats import relative_displacement
from bridgelab.core.units import kN
from bridgelab.frames import modal_correlation
from bridgelab.motions import LAB_RECORDS, elastic_response


def viaduct() -> Chart:
    marks = deck([0, 81, 168]) + abutment(0, -1) + abutment(168, 1)
    for number, height in enumerate((8, 10, 10.5, 12, 12, 12), 1):
        marks += pier(24 * number, height, "red" if number == 1 else "concrete")
        marks += [Text(24 * number, -height - 3, f"{height:g}", "below")]
    marks += dimension((0, 7), (81, 7), "Frame 1") + dimension((81, 7), (168, 7), "Frame 2")
    caption = (
        "The viaduct of this chapter, with its columns' clear heights in metres. The ground rises "
        "towards the left abutment, and leaves the first column short."
    )
    return Chart(Panel(marks, height=0.6), caption=caption)


def effective_width() -> Chart:
    plan = block(-7, -6, 7, 6) + block(-1.1, -6, 1.1, 6, "grey")
    for side in (-1, 1):
        fan = [(1.1, -2.65), (4.45, -6), (7, -6), (7, 6), (4.45, 6), (1.1, 2.65)]
        plan += polygon([(side * x, y) for x, y in fan], "blue", 0.25)
    plan += disc((0, 0), 0.75, "ink", 0.6) + dimension(
        (1.6, -2.65), (1.6, 2.65), "B_{eff}", "right"
    )
    plan += [Text(0, 6, "Bent cap", "above"), Text(3.2, 4.2, "45°", "right")]
    section = block(-6, 1.7, 6, 1.9, "blue") + block(-4.5, 0, 4.5, 0.2, "blue")
    for x in (-4.35, -1.45, 1.45, 4.35):
        section += block(x - 0.15, 0.2, x + 0.15, 1.7, "blue")
    section += block(-0.75, -3.5, 0.75, 0) + dimension((-2.65, 2.5), (2.65, 2.5), "B_{eff}")
    section += dimension((5.3, 0), (5.3, 1.7), "D_{s}", "right")
    section += dimension((-0.75, -3.9), (0.75, -3.9), "D_{c}", "below")
    section += [Line([-2.65, -0.75, 0.75, 2.65], [1.9, 0, 0, 1.9], colour="red", dash="dash")]
    return Chart(
        Panel(section, title="Section"),
        Panel(plan, title="Plan"),
        caption="A column's moment spreads at 45° through the depth of a box girder, and at 45° "
        "again in plan. Steel outside the blue zone of the plan does not help.",
    )


def hinge_seat() -> Chart:
    marks = polygon([(-3, 0), (2.4, 0), (2.4, 1.4), (0, 1.4), (0, 3), (-3, 3)], "blue")
    marks += polygon([(6, 0), (3.7, 0), (3.7, 1.55), (1.3, 1.55), (1.3, 3), (6, 3)], "green")
    marks += block(1.5, 1.4, 2.2, 1.55, "ink") + dimension((0, 1.0), (2.4, 1.0), "Seat N", "below")
    marks += dimension((0, 3.3), (1.3, 3.3), "Opening")
    marks += force((-0.9, 2.2), (-2.5, 2.2)) + force((3.7, 2.2), (5.3, 2.2))
    marks += [Text(-1.7, 2.1, "Δ_{D1}", "below"), Text(4.5, 2.1, "Δ_{D2}", "below")]
    caption = (
        "An in-span hinge as the two frames move apart. The right-hand span falls when the opening "
        "has used up the seat."
    )
    return Chart(Panel(marks, height=0.65), caption=caption)


def _opening_over_estimate(record: str, shorter: float, longer: float) -> float:
    motion = shaking(record)
    frames = [elastic_response(motion, period) for period in (shorter, longer)]
    first, second = (np.interp(motion.time, each.time, each.displacement) for each in frames)
    estimate = relative_displacement(*(each.peak_displacement for each in frames))
    return abs(second - first).max() / estimate


def opening_against_period_ratio() -> Chart:
    """Eq. 7.6 against five records, for a flexible frame of 1.2 s."""
    ratios = np.linspace(0.3, 1, 29)
    marks: list[Mark] = [
        Line(ratios, [_opening_over_estimate(name, 1.2 * r, 1.2) for r in ratios], title, width=1.2)
        for name, title in LAB_RECORDS.items()
    ]
    # Peaks in proportion to the period, as on the falling branch of a design spectrum.
    in_step = 2 * modal_correlation(ratios, 0.05) * ratios / (1 + ratios**2)
    marks += [
        Line(ratios, np.sqrt(np.maximum(1 - in_step, 0)), "Theory", colour="ink", width=3),
        Rule("x", 0.7),
    ]
    caption = (
        "The largest relative movement of two elastic frames, over the estimate of Eq. 7.6. The "
        "longer period is 1.2 s. The SDC asks for frames to the right of the dashed line."
    )
    return Chart(Panel(marks, "Period ratio T_{i}/T_{j}", "Movement / Eq. 7.6"), caption=caption)


def abutment_model(wall: Abutment) -> Chart:
    sketch = block(-4, 0.15, -0.35, 2, "blue") + block(-1.3, 0, -0.7, 0.15, "ink")
    sketch += polygon([(-1.6, 0), (0, 0), (0, 2), (0.4, 2), (0.4, -2), (-1.6, -2)])
    sketch += polygon([(0.4, 0), (4.4, 2), (0.4, 2)], "soil", 0.55)
    sketch += polygon([(0.4, 0), (4.4, 2), (4.8, 2), (4.8, -2), (0.4, -2)], "soil", 0.15)
    sketch += block(-1.4, -3.4, -1.05, -2) + block(-0.15, -3.4, 0.2, -2)
    sketch += force((-3, 1.1), (-1, 1.1)) + dimension((0.7, 0), (0.7, 2), "h", "right")
    sketch += [
        Arrow((-0.9, 2.8), (-0.18, 2), width=1),
        Text(-0.9, 2.8, "Gap", "left"),
        Text(2.6, 2, "Passive wedge", "above"),
        Line([0, 0.4], [0, 0], colour="red", width=3),
        Arrow((1.4, -0.8), (0.45, -0.05), colour="red", width=1),
        Text(1.4, -0.9, "Backwall\nshears off", "right", colour="red"),
    ]
    reach, capacity = wall.effective_displacement, wall.capacity / kN
    curve: list[Mark] = [
        Line(
            [-reach / 2, wall.gap, reach, 2.5 * reach], [0, 0, capacity, capacity], "Gap and fill"
        ),
        Line([0, reach], [0, capacity], "Secant K_{eff}", dash="dash"),
        Points([reach], [capacity], colour="ink"),
        Text(reach, 1.02 * capacity, "Δ_{eff}, P_{bw}", "above"),
    ]
    force_axis = Axis("Force (kN)", (-0.05 * capacity, 1.2 * capacity))
    return Chart(
        Panel(sketch, title="Seat abutment"),
        Panel(curve, "Displacement towards the fill (mm)", force_axis, "Its model"),
        caption="The deck closes the gap, breaks the backwall and lifts a wedge of fill. A linear "
        "analysis replaces the three straight lines by one secant.",
    )


def shear_keys() -> Chart:
    marks = block(-6, -1.6, 6, 0) + polygon(
        [(-4.2, 0.15), (4.2, 0.15), (4.8, 1.8), (6, 2), (-6, 2), (-4.8, 1.8)], "blue"
    )
    for side in (-1, 1):
        key = [(4.45, 0), (6, 0), (6, 1.1), (4.85, 1.1)]
        marks += polygon([(side * x, y) for x, y in key], "red")
    for x in np.linspace(-5, 5, 6):
        marks += block(x - 0.25, -4, x + 0.25, -1.6)
    marks += [*force((-1.5, 1), (1.5, 1)), Text(6, 0.55, "Key", "right", colour="red")]
    marks += [Text(5.3, -3, "Piles", "right")]
    caption = "An abutment seen from the span. The key is meant to break before the piles do."
    return Chart(Panel(marks, height=0.65), caption=caption)
