"""The labs of chapter 9."""

from typing import Annotated

import numpy as np

from bridgelab.chapters.moment_curvature.profiles import profile_panel
from bridgelab.chapters.shared.cage import cage_note
from bridgelab.chapters.shared.column import (
    AxialLoad,
    Longitudinal,
    Strength,
    Transverse,
    column,
    segment,
)
from bridgelab.charts import Axis, Chart, Line, Mark, Panel, Points, Rule
from bridgelab.codes.sdc import displacement, plastic_hinge
from bridgelab.core.units import kN, kNm, m
from bridgelab.labs import Choice, Readout, Slider, View, lab
from bridgelab.sections import MomentCurvature, moment_curvature
from bridgelab.sections.curve import curve_marks
from bridgelab.sections.section import Array

_POINTS = 100
_ENDS = {"cantilever": "Cantilever", "fixed": "Fixed at both ends"}


@lab
def inside_a_section(
    progress: Annotated[int, Slider("Curvature, as a share of φ_{u}", 1, 100, 1, "%")] = 40,
    load: AxialLoad = 7500,
    longitudinal: Longitudinal = 1.6,
    transverse: Transverse = 0.94,
    strength: Strength = 36,
) -> View:
    """Bend a section, and look inside."""
    section = column(longitudinal, transverse, strength)
    curve = moment_curvature(section, load * kN, points=_POINTS)
    state = curve.at(progress / 100 * curve.ultimate_curvature)
    here = Points([state.curvature * m], [state.moment / kNm], "Shown below", colour="ink", size=11)
    chart = Chart(
        Panel([*curve_marks(curve), here], "Curvature φ (1/m)", "Moment M (kN m)", height=0.9),
        profile_panel(state),
        caption="The curve of an 1800 mm column, and the strains and stresses at one point of it. "
        "Compression is drawn to the right. The numbers are for the lowest bar, tension positive, "
        "and for the greatest stress in the core.",
    )
    readouts = [
        Readout("Neutral axis depth c", state.neutral_axis_depth, "mm"),
        Readout("Strain at the core's edge", 100 * state.core_strain, "%"),
        Readout("Plastic moment M_{p}", curve.plastic_moment / kNm, "kN m", 4),
        Readout("Yield curvature φ_{Y}", curve.yield_curvature * m, "1/m"),
        Readout("Ultimate curvature φ_{u}", curve.ultimate_curvature * m, "1/m"),
        Readout("Curve ended by", curve.governed_by),
    ]
    return View(chart, readouts, cage_note(section))


def _ductilities(curve: MomentCurvature, lengths: Array) -> Array:
    """Eq. 3.1 to 3.6 for many lengths at once."""
    section = curve.section
    hinge = plastic_hinge.column_length(lengths, section.steel.yield_strength, section.bar_diameter)
    plastic = displacement.plastic_curvature(curve.ultimate_curvature, curve.yield_curvature)
    rotation = displacement.plastic_rotation(hinge, max(plastic, 0))
    at_yield = displacement.yield_displacement(lengths, curve.yield_curvature)
    beyond = displacement.plastic_displacement(rotation, lengths, hinge)
    return displacement.ductility_capacity(at_yield + beyond, at_yield)


@lab
def sway_of_a_column(
    slenderness: Annotated[float, Slider("Height over diameter H/D", 3.0, 12.0, 0.5)] = 5.0,
    ends: Annotated[str, Choice("Ends", _ENDS)] = "cantilever",
    load: AxialLoad = 7500,
    longitudinal: Longitudinal = 1.6,
    transverse: Transverse = 0.94,
    strength: Strength = 36,
) -> View:
    """How far can the column sway?"""
    section, hinges = column(longitudinal, transverse, strength), 1 + (ends == "fixed")
    curve = moment_curvature(section, load * kN, points=_POINTS)
    part = segment(curve, slenderness * section.depth / hinges)
    force = curve.plastic_moment / part.length / kN
    sways = hinges * np.array([0, part.yield_displacement, part.capacity])
    push: list[Mark] = [
        Line(sways, [0, force, force], colour="blue"),
        Points(sways[2:], [force], colour="red", shape="x", size=11),
    ]
    ratios = np.linspace(3, 12, 37)
    ductilities = _ductilities(curve, ratios * section.depth / hinges)
    trend: list[Mark] = [
        Line(ratios, ductilities, "This section", colour="blue"),
        Rule("y", 3, "Least allowed", colour="red"),
        Points([slenderness], [part.ductility], colour="ink"),
    ]
    chart = Chart(
        Panel(push, "Displacement Δ (mm)", "Lateral force (kN)"),
        Panel(trend, "H/D", Axis("Ductility capacity μ_{c}", (0, 1.1 * max(3, *ductilities)))),
        caption="An 1800 mm column pushed until its hinge is exhausted, and its ductility "
        "capacity at other heights.",
    )
    readouts = [
        Readout("Hinge length L_{p}", part.hinge_length, "mm"),
        Readout("Lateral strength", force, "kN"),
        Readout("Yield displacement Δ_{Y}", sways[1], "mm"),
        Readout("Capacity Δ_{c}", sways[2], "mm"),
        Readout("Ductility capacity μ_{c}", part.ductility),
    ]
    return View(chart, readouts, cage_note(section))
