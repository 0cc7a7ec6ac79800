"""The figures of chapter 10."""

import numpy as np

from bridgelab.chapters.shared.cage import hoop_lines
from bridgelab.charts import Arrow, Axis, Chart, Line, Panel, Points, Text
from bridgelab.charts.sketch import Point, block, dimension, disc, force, ground, polygon
from bridgelab.codes.sdc import shear


def _ring(centre: Point, radius: float, colour: str = "blue") -> Line:
    turn = np.linspace(0, 2 * np.pi, 73)
    x, y = centre[0] + radius * np.cos(turn), centre[1] + radius * np.sin(turn)
    return Line(x, y, colour=colour, width=1.6)


def shear_from_hinges() -> Chart:
    """Two columns at overstrength, with their moment diagrams."""
    panels = []
    for title, top in (("Free to rotate at the top", 0.0), ("Built into the deck", 2.0)):
        marks = ground((-2, 0), (2, 0), 0.35) + block(-0.9, 0, 0.9, 9)
        marks += block(-2, 9.25 if not top else 9, 2, 10.5, "blue")
        marks += disc((0, 0.7), 0.5, "red", 0.8)
        marks += disc((0, 8.3), 0.5, "red", 0.8) if top else block(-0.4, 9, 0.4, 9.25, "ink")
        marks += force((-4, 9.8), (-2.1, 9.8), "V_{o}")
        marks += dimension((-2.5, 0), (-2.5, 4.5 if top else 9), "L", "left")
        marks += polygon([(5, 0), (7, 0), (5 - top, 9), (5, 9)], "red", 0.2)
        marks += [Text(7, 0, "M_{o}", "right"), Text(5, -0.3, "moment", "below")]
        if top:
            marks += [Text(3.9, 9, "M_{o}", "above"), Text(5.2, 4.6, "contraflexure", "right")]
        panels.append(Panel(marks, title=title))
    caption = (
        "The shear is the slope of the moment diagram once the hinges (red) have formed. A second "
        "hinge halves L and doubles the shear."
    )
    return Chart(*panels, caption=caption)


def across_a_crack() -> Chart:
    """What carries shear over a diagonal crack, and the pull of one circular hoop."""
    x = np.linspace(-2, 1.4, 12)
    crack = np.c_[x, 1.4 - x + 0.09 * (-1) ** np.arange(12)]
    body = polygon([(-2, 5.4), *crack, (2, 0), (2, 5.4)]) + hoop_lines(-1.8, 1.8, 3.7, 5.4, 0.55)
    body += [Line(*crack.T, colour="red"), *force((-3.6, 5.1), (-2.05, 5.1), "V", colour="ink")]
    for level in (0.7, 1.4, 2.1, 2.8):
        body += [
            Line([1.4 - level, 1.8], [level, level], colour="blue", width=0.9),
            Arrow((1.4 - level, level), (0.3 - level, level), colour="blue", width=2),
        ]
    body += [
        Text(-1.9, 1.4, "hoops", "left", colour="blue"),
        Arrow((0.9, 0.95), (-0.2, 2.05), colour="red", width=2),
        Text(0.1, 2.4, "interlock", "right", colour="red"),
        Arrow((2.3, -1.2), (1.7, -0.05), colour="green", width=2.2),
        Text(1.8, -0.8, "compression zone", "left", colour="green"),
        *dimension((2.5, 0), (2.5, 3.4), "D′", "right"),
    ]
    angle = np.radians(35)
    at, half = 1.8 * np.sin(angle), 1.8 * np.cos(angle)
    plan = [*disc((0, 0), 2), _ring((0, 0), 1.8), Line([at, at], [-1.7, 1.7], colour="red")]
    for side in (-1, 1):
        tip = (at - 1.4 * np.cos(angle), side * (half + 1.4 * np.sin(angle)))
        plan += [Arrow((at, side * half), tip, colour="blue", width=2.2)]
    plan += [
        Line([0, 0, np.nan, 0, at], [0, 1.8, np.nan, 0, half], colour="grey", dash="dot", width=1),
        Text(0.27, 0.85, "α"),
        Text(-0.15, 2.35, "A_{b} f_{yh}", "left", colour="blue"),
        Text(at, -0.3, "crack", "left", colour="red"),
        *force((-3.6, 0), (-2.05, 0), "V", colour="ink"),
    ]
    return Chart(
        Panel(body, title="Above a crack, in elevation"),
        Panel(plan, title="One hoop, in plan"),
        caption="Shear crosses a crack through the hoops, the rough faces and the compression "
        "zone. A circular hoop pulls along its tangent, so only part of its force resists V.",
    )


def factors() -> Chart:
    """Factors 1 and 2 of the concrete's share."""
    ductility, stress = np.linspace(0, 8, 161), np.linspace(-2, 9, 441)
    first = [
        Line(ductility, shear.factor_1(ratio, 420, ductility), f"ρ_{{s}} = {ratio:.1%}")
        for ratio in (0.001, 0.005, 0.01)
    ]
    second = [Line(stress, shear.factor_2(stress, 1))]
    return Chart(
        Panel(first, "Ductility demand μ_{d}", Axis("Factor 1", (0, 0.3))),
        Panel(second, "Axial stress P/A_{g} (MPa)", Axis("Factor 2", (-0.05, 1.7))),
        caption="Ductility takes away nine tenths of the concrete's share, and confinement delays "
        "the loss (the hoops yield at 420 MPa). Compression adds up to half; tension removes all.",
    )


def cores_and_walls() -> Chart:
    """Interlocking spirals, and a pier wall with its cross-ties."""
    turn = np.linspace(np.pi / 2, 3 * np.pi / 2, 25)
    end = np.c_[2 * np.cos(turn) - 1.25, 2 * np.sin(turn)]
    oblong = polygon(np.r_[end, -end]) + [_ring((side * 1.25, 0), 1.8) for side in (-1, 1)]
    around = np.radians(np.arange(10, 360, 20))
    bars = np.c_[1.62 * np.cos(around) - 1.25, 1.62 * np.sin(around)]
    bars = np.r_[bars, -bars]
    inner = np.hypot(abs(bars[:, 0]) + 1.25, bars[:, 1]) < 1.8
    inner |= np.hypot(bars[:, 0] - 1.25, bars[:, 1]) + np.hypot(bars[:, 0] + 1.25, bars[:, 1]) < 3.3
    oblong += [
        Points(*bars[~inner].T, colour="ink", size=5),
        Points(*bars[inner].T, colour="red", size=5),
        Text(0, -2.1, "bars in the overlap", "below", colour="red"),
    ]
    along = np.linspace(-2.85, 2.85, 12)
    wall = block(-3, -0.5, 3, 0.5)
    wall += [
        Line([-2.92, 2.92, 2.92, -2.92, -2.92], [-0.4, -0.4, 0.4, 0.4, -0.4], colour="green"),
        Line(np.repeat(along[1:-1], 3), np.tile([-0.4, 0.4, np.nan], 10), colour="blue", width=1.2),
        Points(np.tile(along, 2), np.repeat([-0.32, 0.32], 12), colour="ink", size=4),
        *force((0, 1.7), (0, 0.6), "weak way: cross-ties", "above", "blue"),
        *force((-1.5, -1), (1.5, -1), colour="green"),
        Text(0, -1.2, "strong way: horizontal bars", "below", colour="green"),
    ]
    return Chart(
        Panel(oblong, title="Interlocking spirals", height=0.8),
        Panel(wall, title="Pier wall", height=0.8),
        caption="Two sections in plan. In the wall, each direction of shear has its own steel.",
    )


def zones_of_confinement() -> Chart:
    """Where the full and the reduced confinement go."""
    framed = block(-0.9, 0, 0.9, 9) + block(-2.4, 9, 2.4, 10.8, "blue") + block(-2.8, -1.8, 2.8, 0)
    for bottom, top, pitch, label in (
        (0, 2.7, 0.18, "hinge region: ρ_{s}"),
        (2.7, 6.3, 0.4, "at least ρ_{s}/2"),
        (6.3, 9, 0.18, "hinge region: ρ_{s}"),
    ):
        framed += hoop_lines(-0.8, 0.8, bottom, top, pitch)
        framed += dimension((1.4, bottom), (1.4, top), label, "right")
    shaft = block(-0.9, 0, 0.9, 5) + block(-1.4, -7.5, 1.4, 0) + hoop_lines(-0.8, 0.8, 0, 2.7, 0.18)
    shaft += hoop_lines(-0.8, 0.8, 2.7, 5, 0.4) + hoop_lines(-0.8, 0.8, -5.4, 0, 0.4)
    shaft += [Line([x, x], [-5.4, 5], colour="ink", width=1.2) for x in (-0.8, 0.8)]
    shaft += [Line([x, x], [-7.5, -0.1], colour="green", width=1.6) for x in (-1.25, 1.25)]
    shaft += [Line([-3.5, -1.4], [0, 0], colour="soil"), Text(-1.5, -6.5, "shaft's cage", "left")]
    shaft += dimension((1.9, 0), (1.9, 2.7), "hinge region: ρ_{s}", "right")
    shaft += dimension((1.9, -5.4), (1.9, 0), "each cage:\nat least ρ_{s}/2", "right")
    return Chart(
        Panel(framed, title="Between footing and deck", height=1.1),
        Panel(shaft, title="On a Type II shaft", height=1.1),
        caption="The confinement may be halved away from the hinges, if the shear allows it.",
    )
