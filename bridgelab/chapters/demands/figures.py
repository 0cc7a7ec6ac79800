"""Figures of the chapter on scope and demands."""

import numpy as np

from bridgelab.chapters.shared.bridge_drawing import abutment, deck, pier
from bridgelab.charts import Arrow, Axis, Chart, Line, Mark, Panel, Points, Rule, Text
from bridgelab.charts.sketch import block, dimension, disc, force, ground, polygon
from bridgelab.codes.sdc.ars import ARS, damping_reduction
from bridgelab.codes.sdc.demands import orthogonal_combination
from bridgelab.motions import LAB_RECORDS, load_record
from bridgelab.motions.elastic import elastic_spectrum


def bridge_system() -> Chart:
    """Frames, bents and hinges."""
    marks = deck([0, 57, 110]) + abutment(0, -1) + abutment(110, 1)
    for x, height in ((22, 11), (48, 14), (84, 13)):
        marks += pier(x, height)
    marks += dimension((0, 7), (57, 7), "Frame 1") + dimension((57, 7), (110, 7), "Frame 2")
    marks += [
        Arrow((63, -5), (58, -0.4), width=1),
        Text(64, -5, "Hinge", "below"),
        Text(111, -4.5, "Abutment", "below"),
        Text(21, -6, "Bent", "left"),
        Text(84, -16, "Foundation", "below"),
    ]
    caption = (
        "A bridge as the SDC sees it. An expansion hinge in the deck divides it into frames, and "
        "each frame stands on bents of one or more columns."
    )
    return Chart(Panel(marks, height=0.7), caption=caption)


def equal_displacement() -> Chart:
    """The elastic model beside the column that it stands for."""
    marks: list[Mark] = [
        Line([0, 3], [0, 3], "Elastic model", dash="dash"),
        Line([0, 1, 4.4], [0, 1, 1], "Real column"),
        Line([3, 3], [0, 3], colour="grey", dash="dot", width=1),
        Points([3, 3], [3, 1], colour="ink"),
        Points([4.4], [1], colour="red", shape="x", size=11),
        Text(2.9, 3.05, "Elastic force", "left"),
        Text(3, 0.2, "Δ_{D}", "right"),
        Text(4.4, 1.1, "Δ_{C}", "above"),
        Text(1, 0.85, "Δ_{Y}", "right"),
    ]
    panel = Panel(
        marks, Axis("Displacement / yield displacement", (0, 5)), Axis("Force / strength", (0, 3.5))
    )
    caption = (
        "The elastic model is trusted for its displacement and not for its force. The column "
        "must be able to travel further, to its capacity, than the demand takes it."
    )
    return Chart(panel, caption=caption)


def site_spectrum(curve: ARS) -> Chart:
    """A site's table as accelerations, and as the displacements that they imply."""
    rows, periods = np.array(curve.periods), np.linspace(0.02, curve.periods[-1], 200)
    accelerations: list[Mark] = [
        Line(rows, curve(rows), colour="blue"),
        Points(rows, curve(rows), colour="blue"),
    ]
    displacements = [Line(periods, curve.displacement(periods), colour="red")]
    return Chart(
        Panel(accelerations, "Period T (s)", "Acceleration S_{a} (g)"),
        Panel(displacements, "Period T (s)", "Displacement S_{d} (mm)"),
        caption="One invented table, read in two ways. A longer period lowers the force and "
        "raises the displacement.",
    )


def damping_and_records() -> Chart:
    """The code's damping factor against real records."""
    periods = np.geomspace(0.1, 4, 40)
    ratios = [
        elastic_spectrum(record, periods, damping=0.1).sd / elastic_spectrum(record, periods).sd
        for record in map(load_record, LAB_RECORDS)
    ]
    marks: list[Mark] = [
        Line(periods, each, "One record", colour="grey", width=0.8) for each in ratios
    ]
    marks += [
        Line(periods, np.mean(ratios, axis=0), "Mean", colour="blue", width=2.5),
        Rule("y", damping_reduction(0.1), "R_{D} at 10%", colour="red"),
    ]
    panel = Panel(
        marks, Axis("Period T (s)", log=True), Axis("S_{d} at 10% / S_{d} at 5%", (0.5, 1.15))
    )
    caption = (
        "What doubling the damping does to the book's recorded motions, beside the code's factor."
    )
    return Chart(panel, caption=caption)


def directions() -> Chart:
    """Global and local axes, and two rules for combining responses."""
    arc = np.radians(np.linspace(-35, 35, 40))
    radial = np.c_[np.sin(arc), np.cos(arc)]
    chord = 50 * np.cos(arc[0])
    plan = polygon(np.r_[52.5 * radial, 47.5 * radial[::-1]], "blue", 0.2)
    for index in (8, 20, 31):
        plan += disc(tuple(50 * radial[index]), 1.1, "ink", 0.7)
    column, (sine, cosine) = 50 * radial[31], radial[31]
    plan += [
        Line(50 * radial[[0, -1], 0], [chord, chord], colour="grey", dash="dash", width=1),
        Arrow(tuple(column), tuple(column + 10 * radial[31]), colour="green"),
        Arrow(tuple(column), tuple(column + 10 * np.array([cosine, -sine])), colour="green"),
        Text(
            column[0] + 10 * sine, column[1] + 10 * cosine, "Column's axes", "above", colour="green"
        ),
        Arrow((-8, 26), (6, 26), colour="red"),
        Arrow((-8, 26), (-8, 37), colour="red"),
        Text(6, 26, "Longitudinal", "right", colour="red"),
        Text(-8, 34, "Transverse", "left", colour="red"),
        Text(4, chord, "Chord", "above", colour="grey"),
    ]
    share = np.linspace(0, 1, 51)
    curves = [
        Line(share, orthogonal_combination(1, share), "100/30 rule"),
        Line(share, np.hypot(1, share), "Root of the sum of squares", dash="dash"),
    ]
    return Chart(
        Panel(plan, title="Axes in plan"),
        Panel(curves, "Smaller response / larger", "Combined / larger", "Combining two responses"),
        caption="The global axes follow the chord between the abutments, so each direction of "
        "shaking moves a column of a curved bridge along both of its own axes.",
    )


def displacement_parts() -> Chart:
    """What the displacement of a single column is made of."""
    y = np.linspace(0, 1, 51)
    parts = [
        ("Δ_{f}", 0.4 + 1.2 * y, "gold"),
        ("Δ_{Y} of column", 1.6 * y**2 * (3 - y) / 2, "blue"),
        ("Δ_{p}", 2.6 * np.maximum(y - 0.06, 0) / 0.94, "red"),
    ]
    marks = ground((-2.5, -1.1), (3.5, -1.1), 0.35)
    marks += polygon([(-1.4, 0.27), (2.2, -0.27), (2.08, -1.05), (-1.52, -0.51)])
    marks += [Line([0, 0], [0, 8], colour="grey", dash="dash", width=1)]
    shape = np.zeros_like(y)
    for level, (label, part, colour) in enumerate(parts):
        start, shape = shape[-1], shape + part
        marks += [Line(shape, 8 * y, colour=colour, width=2.5)]
        height = 8.4 + 0.9 * (level == 1)
        marks += dimension((start, height), (shape[-1], height), label)
    marks += disc((0.48, 0.48), 0.28, "red", 0.9) + force((-2.4, 8), (-0.2, 8), "V")
    marks += dimension((-1, 0.3), (-1, 7.7), "L", "left")
    marks.append(Text(0.9, 0.5, "Plastic hinge", "right"))
    caption = (
        "Three parts of the displacement of a single column: the foundation slides and rocks, the "
        "column bends elastically, and the hinge rotates. Only the last grows after yield."
    )
    return Chart(Panel(marks, height=1.15), caption=caption)


def shaft_types() -> Chart:
    """Where each type of pile shaft hinges."""
    marks: list[Mark] = []
    for x, half, hinge, name in ((0, 0.75, -2.6, "Type I"), (9, 1.25, 0.7, "Type II")):
        marks += polygon([(x - 3.5, 0), (x + 3.5, 0), (x + 3.5, -9), (x - 3.5, -9)], "soil", 0.15)
        marks += block(x - 0.75, 0, x + 0.75, 7) + block(x - half, -8.5, x + half, 0)
        marks += block(x - 2.5, 7, x + 2.5, 8.2, "blue") + disc((x, hinge), 0.5, "red", 0.9)
        cages = [(0.58, -8.3, 7.6)] if half == 0.75 else [(0.58, -3.5, 7.6), (1.08, -8.3, -0.2)]
        for radius, low, high in cages:
            across = x + radius * np.array([-1, -1, np.nan, 1, 1])
            marks += [Line(across, [low, high, np.nan, low, high], colour="ink", width=0.8)]
        marks += [Text(x, 8.4, name, "above"), Text(x + 0.7, hinge, "Hinge", "right", colour="red")]
    caption = (
        "A Type I shaft continues the column's cage and hinges below ground. A Type II shaft has "
        "a larger cage of its own, and keeps the hinge where it can be inspected."
    )
    return Chart(Panel(marks, height=1.15), caption=caption)
