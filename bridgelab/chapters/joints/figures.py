"""The figures of chapter 15."""

import numpy as np

from bridgelab.chapters.shared.cage import hoop_lines
from bridgelab.charts import Arrow, Chart, Line, Mark, Panel, Points, Text
from bridgelab.charts.sketch import block, dimension, force, ground, polygon


def _tee() -> list[Mark]:
    marks = block(-2.8, 0, 2.8, 2, "blue") + block(-0.9, -1.3, 0.9, 0)
    return [*marks, *(Line([x, x], [-1.3, 1.8], colour="ink", width=1.5) for x in (-0.75, 0.75))]


def joint_forces() -> Chart:
    """The forces that enter a T joint, and the areas over which the SDC spreads them."""
    forces = _tee() + polygon(
        [(0.45, 0), (0.9, 0), (0.9, 0.3), (-0.5, 1.8), (-0.9, 1.8), (-0.9, 1.5)], "green"
    )
    forces += [
        Arrow((-0.75, -1.3), (-0.75, -2.3), colour="red", width=2.2),
        Text(-0.85, -1.9, "T_{c}", "left", colour="red"),
        Arrow((0.7, -2.3), (0.7, -1.3), colour="green", width=2.2),
        Text(0.8, -1.9, "T_{c} + P", "right", colour="green"),
        Text(0.1, 1.45, "strut", "above", colour="green"),
        *dimension((-0.75, -2.55), (0.7, -2.55), "h", "below"),
        *dimension((-1.3, 0), (-1.3, 1.8), "l_{ac}", "left"),
    ]
    areas = _tee() + dimension((3.1, 0), (3.1, 2), "D_{s}", "right")
    areas += dimension((-0.9, -1.6), (0.9, -1.6), "D_{c}", "below")
    areas += dimension((-1.9, 2.3), (1.9, 2.3), "D_{c} + D_{s}")
    areas += [
        Line([-1.9, -0.9, np.nan, 0.9, 1.9], [1, 0, np.nan, 0, 1], colour="grey", dash="dash"),
        Line([-1.9, 1.9], [1, 1], colour="green", width=3),
        Line([0, 0], [0, 1.8], colour="red", width=3),
        Text(1.5, 1.05, "A_{jh}", "above", colour="green"),
        Text(0.02, 1.5, "A_{jv}", "right", colour="red"),
    ]
    return Chart(
        Panel(forces, title="What the column brings"),
        Panel(areas, title="Where it is spread"),
        caption="The pull of the bars must cross the joint to meet the compression on the other "
        "side. Both areas extend over the width of the cap, into the page.",
    )


def joint_steel() -> Chart:
    """The reinforcement of a cracked joint."""
    side = _tee() + hoop_lines(-0.8, 0.8, -1.3, 1.8, 0.16)
    places = np.outer([-1, 1], [1.05, 1.3, 1.55, 1.8]).ravel()
    side += [
        Line(np.repeat(places, 3), np.tile([0.1, 1.9, np.nan], 8), colour="red", width=1.6),
        Points(np.tile(places, 2), np.repeat([0.7, 1.3], 8), colour="green", size=5),
        *(Line([-2.8, 2.8], [y, y], colour="ink", width=1.5) for y in (0.1, 1.9)),
        Text(1.9, -0.05, "vertical\nstirrups", "below", colour="red"),
        Text(-0.95, -0.7, "hoops", "left", colour="blue"),
        *dimension((0, 2.25), (1.8, 2.25), "D_{c}"),
    ]
    cut = block(-1.2, 0, 1.2, 2, "blue") + block(-0.9, -1.3, 0.9, 0)
    cut += block(-2.2, 1.8, -1.2, 2, "blue") + block(1.2, 1.8, 2.2, 2, "blue")
    cut += block(-2.2, 0, -1.2, 0.18, "blue") + block(1.2, 0, 2.2, 0.18, "blue")
    legs = np.linspace(-1.1, 1.1, 5)
    cut += [
        Line(np.repeat(legs, 3), np.tile([0.1, 1.9, np.nan], 5), colour="red", width=1.6),
        *(Line([-1.1, 1.1], [y, y], colour="red", width=1.6) for y in (0.1, 1.9)),
        *(Line([-1.1, 1.1], [y, y], colour="green", width=1.8) for y in (0.7, 1.3)),
        Points(np.repeat([-1.02, 1.02], 3), [0.45, 1, 1.55] * 2, colour="purple", size=6),
        Line([0.15, 0.15, 0.33, 0.33], [1.72, 1.95, 1.95, 0.9], colour="gold", width=2),
        Text(0.25, 2.05, "J-dowel", "above", colour="gold"),
        Text(1.25, 1, "horizontal\nties", "right", colour="green"),
        Text(-1.25, 1, "side\nsteel", "left", colour="purple"),
        *dimension((-1.2, -1.6), (1.2, -1.6), "B_{cap}", "below"),
    ]
    return Chart(
        Panel(side, title="Along the cap"),
        Panel(cut, title="Across the cap"),
        caption="The steel of a cracked joint, in outline. Stirrups and ties count if they lie "
        "within one column diameter of the column's centre line.",
    )


def kinds_of_joint() -> Chart:
    """A bent with a T joint and two knees."""
    marks = block(-6.6, 5, 6.6, 6.4, "blue") + ground((-8, 0), (8, 0), 0.35)
    for x, name in ((-6, "knee, opening"), (0, "T joint"), (6, "knee, closing")):
        marks += block(x - 0.6, 0, x + 0.6, 5) + block(
            x - 0.6, 5, x + 0.6, 6.4, "red" if x else "green"
        )
        marks += [Text(x, 6.5, name, "above")]
    marks += force((-9.5, 5.7), (-6.8, 5.7), "sway", colour="ink")
    marks += [
        Arrow((-7.2, 1), (-7.2, 3.5), colour="red"),
        Text(-7.3, 2.2, "less\ncompression", "left"),
        Arrow((7.2, 3.5), (7.2, 1), colour="red"),
        Text(7.3, 2.2, "more\ncompression", "right"),
    ]
    caption = (
        "A bent swaying to the right. The cap ends at the outer columns, so their joints are "
        "knees. The one that opens is also the one whose column loses compression."
    )
    return Chart(Panel(marks, height=0.8), caption=caption)


def flare_and_key() -> Chart:
    """An isolated flare, and a pinned base."""
    rise = np.linspace(0, 1, 15)
    edge = np.c_[0.9 + 1.1 * rise**2, -3.6 + 3.4 * rise]
    flare = block(-2.8, 0, 2.8, 1.2, "blue") + block(-0.9, -4.6, 0.9, 0)
    for side in (-1, 1):
        flare += polygon(np.r_[edge, [(0.9, -0.2)]] * (side, 1), "gold")
    flare += block(-0.9, -0.5, 0.9, 0, "red")
    flare += [
        Arrow((2.9, -0.8), (1.9, -0.1), width=1),
        Text(2.9, -0.9, "gap", "right"),
        Text(-1.35, -2, "flare", "left"),
        Text(0, -0.55, "hinge", "below", colour="red"),
    ]
    key = block(-2.8, -1.8, 2.8, 0) + block(-0.9, 0.15, 0.9, 3.5) + block(-0.4, 0, 0.4, 0.15, "red")
    key += [Line([x, x], [-1.4, 1.6], colour="red", width=1.6) for x in (-0.2, 0, 0.2)]
    key += [Line([x, x], [0.3, 3.5], colour="ink", width=1.5) for x in (-0.75, 0.75)]
    key += [
        Arrow((1.7, 0.8), (0.7, 0.07), width=1),
        Text(1.7, 0.9, "soft filler", "right"),
        Text(-0.95, 2.2, "main bars\nstop", "left"),
        Text(0.3, -0.8, "key bars", "right", colour="red"),
    ]
    return Chart(
        Panel(flare, title="Isolated flare"),
        Panel(key, title="Pinned base"),
        caption="Two details that put a weak section where the designer wants it.",
    )


def bond() -> Chart:
    """The two lengths over which a column's bar passes its force to the concrete."""
    marks = block(-2.6, 0, 2.6, 2, "blue") + block(-0.9, -5, 0.9, 0)
    marks += [Line([-0.7, -0.7], [-5, 1.8], colour="ink", width=2.5)]
    marks += polygon([(3.4, 1.8), (5.4, 0), (5.4, -0.9), (3.4, -4.5)], "red", 0.25)
    marks += dimension((-1.4, 0), (-1.4, 1.8), "l_{ac}", "left")
    marks += dimension((-1.4, -4.5), (-1.4, -0.9), "L − D_{c}/2", "left")
    marks += dimension((-1.4, -0.9), (-1.4, 0), "D_{c}/2", "left")
    marks += [
        Line([-1.8, 3.4], [-4.5, -4.5], colour="grey", dash="dot", width=1),
        Text(3.5, -4.5, "contraflexure", "right"),
        Text(5.5, -0.45, "f_{ye}", "right", colour="red"),
        Text(4.4, 1.9, "stress in the bar", "above", colour="red"),
    ]
    caption = (
        "A bar that yields at the hinge must lose its force by bond both ways: upwards in the cap, "
        "and downwards before the point of contraflexure."
    )
    return Chart(Panel(marks), caption=caption)
