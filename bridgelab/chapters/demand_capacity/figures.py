"""The figures of chapter 11."""

from collections.abc import Mapping

import numpy as np

from bridgelab.chapters.demand_capacity import laboratory
from bridgelab.charts import Arrow, Axis, Chart, Line, Mark, Panel, Points, Rule, Text, sketch
from bridgelab.codes.sdc.displacement import DisplacementCapacity
from bridgelab.core.units import kN


def frame_capacity(members: Mapping[str, DisplacementCapacity], moment: float) -> Chart:
    """Cantilevers of one plastic `moment` under a rigid deck, and the sum of their curves."""
    tallest = max(member.length for member in members.values())
    frame = sketch.block(-0.25, 1.03, 0.9 * len(members) - 0.65, 1.13)
    frame += sketch.force((-0.5, 1.08), (-0.25, 1.08), "F", "above")
    end = min(member.capacity for member in members.values())
    corners = [member.yield_displacement for member in members.values()]
    sways = np.unique(np.minimum([0, *corners, end], end))
    total, curves = np.zeros(len(sways)), list[Mark]()
    for place, (name, member) in enumerate(members.items()):
        x, base, colour = 0.9 * place, 1 - member.length / tallest, ("blue", "gold")[place % 2]
        frame += sketch.ground((x - 0.2, base), (x + 0.2, base), 0.04)
        frame += sketch.block(x - 0.06, base, x + 0.06, 1, colour)
        frame += [Points([x], [1.015], colour="ink"), Text(x + 0.08, (1 + base) / 2, name, "right")]
        force = moment / member.length / kN
        own = [0, member.yield_displacement, member.capacity], [0, force, force]
        curves.append(Line(*own, name, colour=colour, dash="dash"))
        curves.append(Points([member.capacity], [force], colour=colour, shape="x", size=10))
        total += np.interp(sways, *own)
    curves += [
        Line(sways, total, "Frame", colour="ink"),
        Points([end], total[-1:], colour="ink", shape="x", size=10),
        Text(end, total[-1], " Δ_{C}", "right"),
    ]
    return Chart(
        Panel(frame),
        Panel(curves, "Displacement Δ (mm)", "Force F (kN)"),
        caption="Forces add, but displacement capacities do not: the first hinge to be exhausted "
        "ends the frame's curve.",
    )


def p_delta() -> Chart:
    """The leaning column, and what it does to the lateral resistance."""
    y = np.linspace(0, 8, 30)
    column: list[Mark] = [
        *sketch.ground((-1.5, 0), (4, 0), 0.3),
        Line([0, 0], [0, 8], colour="grey", dash="dash", width=1),
        Line(2.4 * (y / 8) ** 1.3, y, colour="concrete", width=9),
        Points([0.03], [0.4], colour="red", size=12),
        Text(0.6, 0.7, "M_{p}", "right"),
        *sketch.force((2.4, 10.2), (2.4, 8.2), "P", "right"),
        Arrow((2.7, 8), (4.8, 8), colour="red", width=2.2),
        Text(4.8, 8, "V", "right", colour="red"),
        *sketch.dimension((0, 8.5), (2.2, 8.5), "Δ"),
        *sketch.dimension((-1, 0), (-1, 8), "L", "left"),
    ]
    curves: list[Mark] = [
        Line([0, 0.05, 1], [0, 1, 1], "Without P-Δ", colour="grey"),
        Line([0, 0.05, 1], [0, 0.95, 0], "With P-Δ", colour="red"),
        Rule("x", 0.2, "Limit of Eq. 4.3", colour="ink"),
        Text(0.78, 0.09, "falls under\nits own weight", "left"),
    ]
    return Chart(
        Panel(column),
        Panel(curves, Axis("Sway, as P Δ/M_{p}", (0, 1.02)), Axis("V L/M_{p}", (0, 1.1))),
        caption="The hinge can give only its plastic moment, and the weight takes a growing share.",
    )


def deck_joint() -> Chart:
    """What a swaying column hands to the deck, and the deck's moments."""
    turn = np.radians(np.linspace(200, 340, 20))
    joint: list[Mark] = [
        *sketch.block(-4, 0, 4, 2),
        *sketch.block(-0.8, -0.3, 0.8, 0),
        Line([-4, 4], [1, 1], colour="ink", dash="dashdot", width=0.8),
        *sketch.dimension((2.4, 0), (2.4, 1), "D_{c.g.}", "right"),
        *sketch.force((2.4, -0.15), (0, -0.15), "", colour="red"),
        Text(1.9, -0.25, "V_{o}", "below", colour="red"),
        Line(1.2 * np.cos(turn[2:]), -0.4 + 1.2 * np.sin(turn[2:]), colour="red"),
        Arrow((-0.93, -1.16), (-1.2, -0.75), colour="red"),
        Text(0, -1.7, "M_{o}", "below", colour="red"),
        Text(-2.6, 2.1, "left span\nhogs", "above"),
        Text(2.6, 2.1, "right span\nsags", "above"),
        Arrow((-1, 3.7), (1, 3.7)),
        Text(0, 3.8, "sway", "above"),
    ]
    x = np.linspace(-1, 1, 101)
    x, side = np.insert(x, 50, 0), np.r_[np.full(51, -1), np.ones(51)]
    standing = 0.9 * np.abs(x) * (1 - np.abs(x)) * 4 - 0.8 * (1 - np.abs(x))
    sway = 1.1 * side * (1 - np.abs(x))
    moments: list[Mark] = [
        sketch.path([(-1, 0), (1, 0)]),
        Line(x, 0.4 * standing, "Standing", colour="grey"),
        Line(x, 0.4 * (standing + sway), "Swaying right", colour="red"),
        Text(-1, 0.5, "sagging", "right"),
        Text(-1, -0.5, "hogging", "right"),
    ]
    return Chart(
        Panel(joint, title="The top of the column"),
        Panel(moments, title="Moments along two spans"),
        caption="The column's overstrength moment, and that of its shear about the deck's "
        "centroid, must be carried away by the spans. The diagram is schematic.",
    )


def tested_columns() -> Chart:
    """Measured over predicted, for columns that failed in bending."""
    return Chart(
        laboratory.histogram("strength", "Measured moment / M_{p}", "Strength"),
        laboratory.histogram("displacement", "Measured sway / Δ_{c}", "Displacement"),
        caption="Laboratory columns governed by bending. Left of the dashed line, the prediction "
        "was too high. The last bar on the right includes all larger ratios.",
    )
