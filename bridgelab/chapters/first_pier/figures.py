"""The figures of chapter 1."""

import numpy as np
from numpy.typing import ArrayLike

from bridgelab.chapters.shared.histories import history_panel, loop_panel
from bridgelab.charts import Area, Arrow, Chart, Line, Mark, Panel, Points, Text, sketch
from bridgelab.charts.sketch import Point, Side, block, polygon
from bridgelab.motions import InelasticResponse, Record, Response


def _turned(corners: ArrayLike, about: Point, degrees: float) -> ArrayLike:
    """Points turned anticlockwise."""
    cos, sin = np.cos(np.radians(degrees)), np.sin(np.radians(degrees))
    return about + np.subtract(corners, about) @ np.array([[cos, sin], [-sin, cos]])


def _corners(left: float, bottom: float, right: float, top: float) -> list[Point]:
    return [(left, bottom), (right, bottom), (right, top), (left, top)]


def _line(points: ArrayLike, colour: str = "ink", width: float = 1.5) -> Line:
    x, y = np.transpose(points)
    return Line(x, y, colour=colour, width=width)


def _callout(text: str, at: Point, to: Point, side: Side) -> list[Mark]:
    return [_line([at, to], "grey", 0.8), Text(*at, text, side)]


def _soil(corners: ArrayLike, colour: str = "soil") -> list[Mark]:
    x, y = np.transpose(corners)
    return [Area(x, y, colour=colour, opacity=0.2, outline=False)]


def anatomy() -> Chart:
    """A bridge in elevation, with its parts named."""
    valley = [(-5, 9), (-1, 9), (-1, 5), (1.5, 5), (9, 0), (31, 0), (38.5, 5), (41, 5), (41, 9)]
    marks = _soil([*valley, (45, 9), (45, -5), (-5, -5)])
    for mirror, shift in ((1, 0), (-1, 40)):
        wall = [(-1.5, 4), (2, 4), (2, 5), (1.2, 5), (1.2, 7.3), (-0.3, 7.3), (-0.3, 9), (-1, 9)]
        marks += polygon(np.array([*wall, (-1, 5), (-1.5, 5)]) * (mirror, 1) + (shift, 0))
    marks += [*block(0, 7.7, 27.8, 9), *block(28.2, 7.7, 40, 9)]
    for x in (12.0, 28.0):
        marks += [*block(x - 0.6, 0, x + 0.6, 6.3), *block(x - 1.4, 6.3, x + 1.4, 7.3)]
        marks += block(x - 2.5, -1.2, x + 2.5, 0)
        marks += [_line([(x + pile, -1.2), (x + pile, -4.5)], "concrete", 3) for pile in (-2, 0, 2)]
    for x in (0.6, 12, 27.2, 28.8, 39.4):
        marks += block(x - 0.3, 7.3, x + 0.3, 7.7, "ink")
    marks += [
        *_callout("abutment", (-1, 11), (-0.65, 8.8), "above"),
        *_callout("deck", (13, 11), (13, 8.5), "above"),
        *_callout("joint and seat", (28, 11), (28, 9), "above"),
        *_callout("bearing", (23.5, 6), (27, 7.5), "left"),
        *_callout("cap", (8.5, 5.8), (11, 6.8), "left"),
        *_callout("column", (14.5, 2.5), (12.3, 2.5), "right"),
        *_callout("footing\nand piles", (16, -2.5), (14.2, -0.7), "right"),
    ]
    caption = "The parts of a girder bridge. Most of the mass is in the deck, far from the ground."
    return Chart(Panel(marks), caption=caption)


def unseating() -> Chart:
    """A span that falls as its supports part, and a skew deck that turns off its seats."""
    elevation = sketch.ground((-2.5, 0), (12.5, 0), 0.3)
    for x, lean in ((0, -0.7), (10, 0.8)):
        top = x + lean
        elevation += polygon([(x - 0.4, 0), (x + 0.4, 0), (top + 0.4, 4.5), (top - 0.4, 4.5)])
        elevation += block(top - 0.9, 4.5, top + 0.9, 5.1)
    elevation += [
        *block(-2.8, 5.1, -0.8, 5.9),
        *block(10.9, 5.1, 13, 5.9),
        *polygon(_turned(_corners(-0.5, 5.1, 9.3, 5.9), (0.2, 5.1), -17), "red"),
        Arrow((0.5, 7), (-1.8, 7)),
        Arrow((9.7, 7), (12, 7)),
        Text(5.1, 7, "supports move apart"),
    ]
    deck = np.array([(0, 0), (10, 0), (13, 4), (3, 4)])
    plan = [
        *polygon([(-1.2, -0.6), (0.2, -0.6), (4.1, 4.6), (2.7, 4.6)]),
        *polygon([(8.9, -0.6), (10.3, -0.6), (14.2, 4.6), (12.8, 4.6)]),
        Line(*np.r_[deck, deck[:1]].T, colour="grey", dash="dot", width=1),
        *polygon(_turned(deck, (10, 0), 11), "red", 0.25),
        *sketch.force((11.9, -1.4), (10, 0), "strikes here", "below", "ink"),
        *_callout("acute corner\nleaves its seat", (1.8, -2.9), (0.2, -1.9), "right"),
    ]
    return Chart(
        Panel(elevation, title="A simple span, in elevation"),
        Panel(plan, title="A skew deck, in plan"),
        caption="Unseating. Nothing has to break for a span to fall.",
    )


def _column(x: float, height: float, label: str, hoops: float) -> list[Mark]:
    marks = [*block(x - 0.8, 0, x + 0.8, height), *block(x - 1.6, height, x + 1.6, height + 0.9)]
    levels = np.arange(0.3, height, hoops)
    marks += [_line([(x - 0.6, y), (x + 0.6, y)], "blue", 0.8) for y in levels]
    return [*marks, *sketch.ground((x - 1.9, 0), (x + 1.9, 0), 0.25), Text(x, -0.4, label, "below")]


def _bars(x: float, bottom: float, top: float, offset: float = 0.6) -> list[Mark]:
    return [_line([(x + side, bottom), (x + side, top)], "ink", 1.2) for side in (-offset, offset)]


def pier_failures() -> Chart:
    """Three brittle failures, and the ductile hinge that replaces them."""
    zigzag = 0.1 * (-1) ** np.arange(9)
    across = np.linspace(-0.8, 0.8, 9)
    shear = [*_column(0, 3.6, "(a) Shear", 1.0), *_bars(0, 0, 3.6)]
    shear += [_line(np.c_[across, 1.8 + way * 1.6 * across + zigzag], "red", 2) for way in (-1, 1)]
    rise = np.linspace(0, 1.5, 12)
    bulge = 0.6 + 0.55 * np.sin(np.pi * rise / 1.5) ** 2
    crushing = [*_column(6, 6, "(b) Crushing", 1.2), *_bars(6, 1.5, 6)]
    crushing += polygon(_corners(5.2, 0, 6.8, 1.5), "red", 0.3)
    crushing += [_line(np.c_[6 + side * bulge, rise], "red", 2) for side in (-1, 1)]
    cut_off = [*_column(0, 6, "(c) Bars stop short", 1.2), *_bars(0, 0, 6), *_bars(0, 0, 2.2, 0.3)]
    cut_off.append(_line(np.c_[across, 2.8 + 0.6 * across + zigzag], "red", 2))
    ductile = [*_column(6, 6, "(d) Ductile hinge", 0.45), *_bars(6, 0, 6)]
    ductile += polygon(_corners(5.2, 0, 6.8, 1.8), "green", 0.3)
    ductile += [_line([(5.4, y), (6.6, y)], "blue", 1.2) for y in np.arange(0.15, 1.9, 0.15)]
    return Chart(
        Panel([*shear, *crushing]),
        Panel([*cut_off, *ductile]),
        caption="Three ways in which older columns failed, and what modern detailing aims for. "
        "Black lines are longitudinal bars, and blue lines are hoops.",
    )


def abutment_failure() -> Chart:
    """An abutment turned backwards by spreading ground."""
    pivot, tilt = (0.6, 6.0), 13
    wall = _turned(_corners(-0.6, 2.2, 0.6, 6.6), pivot, tilt)
    depth = np.linspace(0, 1, 20)
    pile = np.c_[
        -0.2 + 1.1 * np.cos(np.pi * depth / 2) ** 2 + 1.1 * depth * (1 - depth) ** 2,
        2.2 - 6.7 * depth,
    ]
    bank = [
        (-9, 6.6),
        (-6, 6.6),
        (-3, 5.7),
        (-0.45, 5.5),
        (0.3, 2.1),
        (1.4, 2.9),
        (7, 0.5),
        (11, 0.5),
    ]
    marks = [
        *_soil([*bank, (11, 0), (-9, 0)]),
        *_soil(_corners(-9, -3, 11, 0), "sky"),
        *_soil(_corners(-9, -5, 11, -3), "brown"),
        *polygon(wall, "red"),
        *block(0.6, 5.7, 11, 6.7),
        _line(pile, "red", 4),
        Line([-6, -0.7], [6.6, 6.6], colour="grey", dash="dot", width=1),
        Text(-4, 6.7, "fill settles", "above"),
        Text(6, 6.8, "deck props the top", "above"),
        Arrow((-6.5, 1.6), (-1.5, 1.6), width=2.2),
        Text(-4.5, 1.9, "bank slides", "above"),
        Text(6.5, -1.5, "liquefied sand"),
        Text(6.5, -4, "firm ground"),
        *_callout("piles bend", (-1.8, -1.5), (0.4, -1.2), "left"),
    ]
    caption = "The bank carries the foot of the abutment towards the river; the deck holds its top."
    return Chart(Panel(marks, height=1.1), caption=caption)


def pier_and_model() -> Chart:
    """The worked example's pier, and the oscillator that stands for it."""
    box = [(-5, 10), (5, 10), (5, 9.7), (3, 9.5), (2.4, 8.5), (-2.4, 8.5), (-3, 9.5), (-5, 9.7)]
    pier = [
        *sketch.ground((-4, 0), (4, 0), 0.35),
        *block(-0.75, 0, 0.75, 7.4),
        *polygon([(-0.75, 7.4), (0.75, 7.4), (2.6, 8), (2.6, 8.5), (-2.6, 8.5), (-2.6, 8)]),
        *polygon(box),
        Text(0, 10.1, "deck 4,000 kN", "above"),
        *_callout("cap 400 kN", (2, 6.5), (1.5, 8), "right"),
        *_callout("D = 1.5 m", (2, 3.5), (0.75, 3.5), "right"),
        *sketch.dimension((-3.3, 0), (-3.3, 8), "h = 8 m", "left"),
    ]
    up = np.linspace(0, 1, 20)
    model = [
        *sketch.ground((-4, 0), (4, 0), 0.35),
        Line([0, 0], [0, 9.6], colour="grey", dash="dot", width=1),
        _line(np.c_[up**2 * (3 - up) * 1.1, 8 * up], "ink", 3),
        *sketch.disc((2.2, 8), 1.0, "blue", 0.5),
        Text(3.3, 8, "weight W", "right"),
        Text(1, 3.5, "stiffness K", "right"),
        *sketch.dimension((0, 9.6), (2.2, 9.6), "Δ"),
        Arrow((-2, -1), (2, -1), colour="red", width=2, both_ends=True),
        Text(2.2, -1, "ground", "right", colour="red"),
    ]
    caption = "One pier seen along the bridge, and its model: a weight on a flexible stick."
    return Chart(Panel(pier), Panel(model), caption=caption)


def ground_motion(record: Record) -> Chart:
    """An accelerogram, with its peak."""
    peak = [np.abs(record.acceleration).argmax()]
    marks: list[Mark] = [
        Line(record.time, record.acceleration, colour="ink", width=0.9),
        Points(
            record.time[peak], record.acceleration[peak], f"Peak, {record.pga:.2f} g", colour="red"
        ),
    ]
    panel = Panel(marks, "Time (s)", "Ground acceleration (g)", height=0.8)
    return Chart(panel, caption=f"The ground acceleration recorded at {record.name}.")


def elastic_and_yielding(elastic: Response, yielding: InelasticResponse) -> Chart:
    """Two piers under one record."""
    caption = "The elastic and the yielding pier: very different forces, but similar displacements."
    return Chart(history_panel(elastic, yielding), loop_panel(yielding, elastic), caption=caption)
