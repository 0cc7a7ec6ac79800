"""The figures of chapter 9."""

from collections.abc import Mapping

import numpy as np

from bridgelab.chapters.moment_curvature.profiles import profile_panel
from bridgelab.chapters.shared.column import column
from bridgelab.charts import Area, Axis, Chart, Line, Mark, Panel, Points, Text, sketch
from bridgelab.core.units import kN, kNm, m
from bridgelab.sections import (
    MomentCurvature,
    Section,
    State,
    interaction_diagram,
    moment_curvature,
)
from bridgelab.sections.curve import curve_marks
from bridgelab.sections.section import section_marks

_CURVATURE, _MOMENT = "Curvature φ (1/m)", "Moment M (kN m)"


def inside(state: State) -> Chart:
    """One point of a curve, taken apart."""
    caption = (
        "One plane of strain, and the stresses that the three materials give for it. Compression "
        "is at the top, and is drawn to the right. The cover's stress acts only outside the spiral."
    )
    return Chart(profile_panel(state), caption=caption)


def _event(state: State, text: str, side: sketch.Side, lift: float = 0) -> list[Mark]:
    x, y = state.curvature * m, state.moment / kNm
    return [Points([x], [y], colour="ink"), Text(x, y + lift, f" {text} ", side)]


def events(curve: MomentCurvature) -> Chart:
    """A curve with its landmarks."""
    top = curve.peak.moment / kNm
    marks: list[Mark] = [
        Line(curve.curvature * m, curve.moment / kNm, colour="blue"),
        *(_event(curve.cracking, "cracking", "right") if curve.cracking else []),
        *_event(curve.first_yield, "first bar yields", "right"),
        *_event(curve.nominal, "face reaches 0.003", "right", -0.05 * top),
        *_event(curve.ultimate, "a hoop breaks", "left", 0.05 * top),
    ]
    caption = "The moment-curvature curve of the example column under 7,500 kN."
    return Chart(Panel(marks, _CURVATURE, Axis(_MOMENT, (0, 1.15 * top))), caption=caption)


def idealisation(curve: MomentCurvature) -> Chart:
    """The bilinear curve, and the areas that it balances."""
    x = np.linspace(curve.first_yield.curvature, curve.ultimate_curvature, 300)
    real, ideal = np.interp(x, curve.curvature, curve.moment), np.interp(x, *curve.idealised)
    marks: list[Mark] = []
    for name, colour, edge in (("Added", "red", np.maximum), ("Cut off", "blue", np.minimum)):
        outline = np.r_[real, edge(real, ideal)[::-1]] / kNm
        marks.append(Area(np.r_[x, x[::-1]] * m, outline, name, colour=colour, outline=False))
    plastic = curve.plastic_moment / kNm
    marks += [
        *curve_marks(curve),
        Text(curve.yield_curvature * m, 1.01 * plastic, "φ_{Y}, M_{p}", "above"),
        Text(x[0] * m, curve.first_yield_moment / kNm, "  φ_{y}, M_{y}", "right"),
        Text(x[-1] * m, 0.99 * plastic, "φ_{u}", "below"),
    ]
    caption = "The SDC's idealisation. The two shaded areas are equal."
    return Chart(Panel(marks, _CURVATURE, Axis(_MOMENT, (0, 1.2 * plastic))), caption=caption)


def axial_load(section: Section, loads: list[float]) -> Chart:
    """Curves under several loads, and their places on the interaction diagram."""
    diagram = interaction_diagram(section)
    curves: list[Mark] = []
    envelope: list[Mark] = [
        Line(diagram.moment / kNm, diagram.axial_load / kN, colour="ink"),
        Points(
            [diagram.balanced_moment / kNm],
            [diagram.balanced_load / kN],
            "Balanced point",
            colour="ink",
            shape="diamond",
        ),
    ]
    for load, colour in zip(loads, ("sky", "green", "blue", "gold", "red"), strict=False):
        curve = moment_curvature(section, load, points=80, compiled=False)
        name = f"{load / kN:,.0f} kN".replace("-", "−")
        curves.append(Line(curve.curvature * m, curve.moment / kNm, name, colour=colour))
        envelope.append(Points([curve.nominal_moment / kNm], [load / kN], colour=colour))
    return Chart(
        Panel(curves, _CURVATURE, _MOMENT, "Curves"),
        Panel(envelope, "Nominal moment M_{ne} (kN m)", "Axial load P (kN)", "Interaction"),
        caption="One section under different axial loads. Compression is positive.",
    )


def stiffness_chart() -> Chart:
    """The effective inertia of the example column, by load and steel."""
    shares, marks = np.linspace(0, 0.3, 7), []
    for steel in (2.5, 2, 1.5, 1):
        section = column(steel, 0.94)
        loads = shares * section.concrete.strength * section.gross_area
        curves = [moment_curvature(section, load, points=20, compiled=False) for load in loads]
        marks.append(Line(shares, [each.stiffness_ratio for each in curves], f"ρ_{{l}} = {steel}%"))
    caption = "Effective inertia of an 1800 mm circular column, each point from its own curve."
    panel = Panel(marks, "Axial load ratio P/(f′_{ce} A_{g})", Axis("I_{eff}/I_{g}", (0, 0.8)))
    return Chart(panel, caption=caption)


def shapes(sections: Mapping[str, Section]) -> Chart:
    """Sections side by side, to one scale."""
    marks: list[Mark] = []
    left, lowest = 0.0, -max(section.depth for section in sections.values()) / 2
    for name, section in sections.items():
        centre = left + section.width / 2
        marks += [*section_marks(section, (centre, 0)), Text(centre, 1.05 * lowest, name, "below")]
        left += section.width + 400
    caption = "The sections, to one scale. Each is bent with its top in compression."
    return Chart(Panel(marks, height=0.8), caption=caption)


def cantilever() -> Chart:
    """From moment to curvature to displacement."""
    y, hinge = np.linspace(0, 9, 46), 1.6
    elastic = 0.9 * (y / 9) ** 2 * (3 - y / 9) / 2
    plastic = 0.27 * np.maximum(y - hinge / 2, 0)
    real = 0.9 * (1 - y / 9) + 3.1 * np.maximum(1 - y / 3.1, 0) ** 2
    diagrams: list[Mark] = [
        *sketch.ground((-1.2, 0), (1.2, 0), 0.3),
        *sketch.block(-0.5, 0, 0.5, 9),
        *sketch.force((-2, 9), (-0.5, 9), "V", "left"),
        *sketch.dimension((-1.3, 0), (-1.3, 8.7), "L", "left"),
        *sketch.polygon([(2, 0), (4.2, 0), (2, 9)], "blue", 0.25),
        Text(3.1, -0.2, "M_{p}", "below"),
        Text(2.4, 8.3, "moment", "right"),
        *sketch.polygon([(6, 0), (6.9, 0), (6, 9)], "green", 0.25),
        *sketch.polygon([(6.9, 0), (10, 0), (9.84, hinge), (6.74, hinge)], "red", 0.25),
        Line(6 + real, y, colour="ink", dash="dot", width=1.2),
        Text(6.4, -0.2, "φ_{Y}", "below"),
        Text(8.5, -0.2, "φ_{p}", "below"),
        Text(6.3, 8.3, "curvature", "right"),
        *sketch.dimension((10.5, 0), (10.5, hinge), "L_{p}", "right"),
    ]
    sway: list[Mark] = [
        *sketch.ground((-1.5, 0), (1.5, 0), 0.3),
        Line([0, 0], [0, 10.3], colour="grey", dash="dash", width=1),
        Line(1.5 * elastic, y, colour="green", width=2.5),
        Line(1.5 * (elastic + plastic), y, colour="red", width=2.5),
        Points([0], [hinge / 2], colour="red", size=11),
        Text(0.5, hinge / 2, "turns through θ_{p}\nat height L_{p}/2", "right"),
        *sketch.dimension((0, 9.4), (1.35, 9.4), "Δ_{Y}"),
        *sketch.dimension((1.35, 9.4), (1.5 * (0.9 + plastic[-1]), 9.4), "Δ_{p}"),
    ]
    return Chart(
        Panel(diagrams, title="Along the column", height=1.1),
        Panel(sway, title="Its displaced shape", height=1.1),
        caption="The plastic hinge model. The real curvature (dotted) is replaced by an elastic "
        "triangle and a plastic rectangle.",
    )


def fixed_fixed() -> Chart:
    """A column hinged at both ends, as two cantilevers."""
    y = np.linspace(0, 8, 41)
    marks: list[Mark] = [
        *sketch.ground((-1.5, 0), (1.5, 0), 0.3),
        *sketch.block(-0.8, 8, 4.8, 9),
        Line(2 * (y / 8) ** 2 * (3 - y / 4), y, colour="concrete", width=9),
        Points([0.01, 1.99], [0.4, 7.6], colour="red", size=12),
        Points([1], [4], colour="ink"),
        Text(1.3, 3.7, "contraflexure", "right"),
        *sketch.dimension((-2, 4), (-2, 8), "L_{1}", "left"),
        *sketch.dimension((-2, 0), (-2, 4), "L_{2}", "left"),
        sketch.path([(-2.3, 4), (0.7, 4)], "grey", 0.8),
        *sketch.polygon([(9, 0), (11, 0), (7, 8), (9, 8)], "blue", 0.25),
        Text(8, 8.1, "M_{p1}", "above"),
        Text(10, -0.1, "M_{p2}", "below"),
    ]
    caption = "A column fixed at both ends is two cantilevers, joined where the moment is zero."
    return Chart(Panel(marks), caption=caption)
