"""The figures of chapter 3."""

from dataclasses import replace
from functools import cache

import numpy as np
from numpy.typing import NDArray

from bridgelab.chapters.shared.histories import loop_panel
from bridgelab.charts import Area, Arrow, Axis, Chart, Line, Mark, Panel, Points, Rule, Text, sketch
from bridgelab.core import Table
from bridgelab.motions import (
    FAR_FIELD,
    Hysteresis,
    Record,
    constant_ductility_spectrum,
    constant_strength_spectrum,
    elastic_spectrum,
    inelastic_response,
    load_record,
    newmark_hall,
)

_SUITE_PERIODS = np.array([0.03, 0.05, 0.07, 0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 0.7, 1, 1.5, 2, 3])
_SUITE_DUCTILITY = 4


def _axes(width: float, height: float) -> list[Mark]:
    return [
        Arrow((0, 0), (width, 0), width=1),
        Arrow((0, 0), (0, height), width=1),
        Text(width, 0, "Δ", "right"),
        Text(0, height, "F", "above"),
    ]


def _leader(x: float, y: float, across: str = "", up: str = "") -> list[Mark]:
    """Dotted lines from a point to the axes that are given a label."""
    marks: list[Mark] = []
    if across:
        marks += [
            Line([x, x], [0, y], colour="grey", dash="dot", width=1),
            Text(x, 0, across, "below"),
        ]
    if up:
        marks += [Line([0, x], [y, y], colour="grey", dash="dot", width=1), Text(0, y, up, "left")]
    return marks


def _leaning_pier(sway: float) -> list[Mark]:
    """A pier 6 high that has turned about a hinge at its base."""
    return [
        *sketch.ground((-2.2, 0), (3.2, 0), 0.25),
        Line([0, 0], [0, 6], colour="grey", dash="dot", width=1),
        *sketch.polygon([(-0.4, 0), (0.4, 0), (sway + 0.4, 5.5), (sway - 0.4, 5.5)]),
        *sketch.block(sway - 1.3, 5.5, sway + 1.3, 6.5),
        *sketch.disc((0.08, 0.45), 0.45, "red"),
        *sketch.force((sway - 3.2, 6), (sway - 1.3, 6), "F"),
    ]


def idealisation() -> Chart:
    """A pier with its plastic hinge, and its curve with the elastoplastic idealisation."""
    pier = [
        *_leaning_pier(1.5),
        Text(0.7, 0.7, "plastic hinge", "right", colour="red"),
        *sketch.dimension((0, 7), (1.5, 7), "Δ"),
    ]
    real_x = [0, 0.35, 1.5, 2.0, 2.8, 4.5, 6.5, 7.6, 8.2]
    real_y = [0, 1.3, 3.0, 3.55, 3.9, 4.1, 4.2, 4.1, 3.0]
    curve = [
        *_axes(9, 6),
        Line(real_x, real_y, colour="grey"),
        Line([0, 2, 7.6], [0, 4, 4], colour="red", width=2.5),
        *_leader(2, 4, "Δ_{Y}", "F_{y}"),
        *_leader(5.6, 4, "Δ_{D}"),
        *_leader(7.6, 4, "Δ_{c}"),
        Text(0.5, 0.6, "k", "right", colour="red"),
        Text(6.2, 4.3, "real pier", "above", colour="grey"),
        Text(3.9, 3.6, "idealised", "below", colour="red"),
    ]
    return Chart(
        Panel(pier),
        Panel(curve),
        caption="A pier yields where its moment is greatest. Its rounded curve is replaced by two "
        "straight lines. The earthquake demands Δ_{D}; the detailing supplies Δ_{c}.",
    )


def hysteresis_rules() -> Chart:
    """Two rules under the same growing sine wave."""
    time = np.arange(0, 4.3, 0.005)
    wave = Record(0.075 * time * np.sin(2 * np.pi * time / 1.0), 0.005)
    panels = []
    for title, degrading in (("Bilinear", False), ("Degrading", True)):
        rule = Hysteresis(hardening=0.05, degrading=degrading)
        loops = loop_panel(inelastic_response(wave, 0.8, 0.15, hysteresis=rule))
        marks = [replace(mark, name="") for mark in loops.marks if isinstance(mark, Line | Rule)]
        panels.append(replace(loops, marks=marks, title=title))
    caption = (
        "The same oscillator, with α = 0.05, under a sine wave that grows. The degrading spring "
        "reloads towards its furthest earlier point, so its loops are thinner for their width."
    )
    return Chart(*panels, caption=caption)


def two_rules() -> Chart:
    """The equal-displacement and equal-energy constructions."""
    elastic = [Line([0, 3], [0, 6], colour="grey"), *_leader(3, 6, "S_{d}", "F_{e}")]
    at_yield = _leader(1, 2, "Δ_{Y}", "F_{y}")
    displacement = [*_axes(6.5, 7), *elastic, *at_yield]
    displacement += [
        Line([0, 1, 3], [0, 2, 2], colour="red", width=2.5),
        Points([3, 3], [6, 2], colour="ink", size=6),
        Text(3.1, 2, "Δ_{D} = S_{d}", "right"),
    ]
    energy = [
        *_axes(6.5, 7),
        Area([1, 3, 3], [2, 6, 2], colour="blue", outline=False),
        Area([3, 5, 5, 3], [0, 0, 2, 2], colour="blue", outline=False),
        *elastic,
        *at_yield,
        *_leader(5, 2, "Δ_{D}"),
        Line([0, 1, 5], [0, 2, 2], colour="red", width=2.5),
        Points([3, 5], [6, 2], colour="ink", size=6),
        Text(3.2, 3.3, "equal areas", "right", colour="blue"),
    ]
    return Chart(
        Panel(displacement, title="Equal displacement"),
        Panel(energy, title="Equal energy"),
        caption="Two guesses at the peak of a pier with a third of the elastic strength F_{e}. "
        "The first gives a ductility of 3, the second a ductility of 5.",
    )


def demand_against_strength(record: Record, period: float, ductility: float) -> Chart:
    """The ductility demand as the strength falls, with every crossing of one value."""
    reduction = np.geomspace(1, 9, 120)
    strengths = elastic_spectrum(record, period).psa / reduction
    demand = constant_strength_spectrum(record, np.full(120, period), strengths).ductility
    before = np.flatnonzero(np.diff(demand >= ductility))
    share = (ductility - demand[before]) / np.diff(demand)[before]
    crossings = reduction[before] + share * np.diff(reduction)[before]
    marks: list[Mark] = [
        Line(reduction, demand, record.name, colour="red"),
        Line([1, 9], [1, 9], "Equal displacement", colour="blue", dash="dash"),
        Rule("y", ductility, dash="dot"),
        Points(crossings, np.full(crossings.size, ductility), f"μ = {ductility:g}", colour="ink"),
    ]
    caption = f"Ductility demand at T = {period:g} s. A weaker pier is not always asked for more."
    return Chart(Panel(marks, "Strength reduction R_{μ}", "Ductility demand μ"), caption=caption)


def inelastic_spectra(record: Record) -> Chart:
    """Strength and peak displacement for several ductilities."""
    periods = np.linspace(0.05, 3, 60)
    spectra = {f"μ = {mu}": constant_ductility_spectrum(record, periods, mu) for mu in (1, 2, 4, 8)}
    strength = [Line(periods, each.strength, name) for name, each in spectra.items()]
    peak = [Line(periods, each.sd, name) for name, each in spectra.items()]
    return Chart(
        Panel(strength, "Period T (s)", "Yield strength C_{y}"),
        Panel(peak, "Period T (s)", "Peak displacement Δ_{D} (mm)"),
        caption=f"Constant-ductility spectra of {record.name}: elastoplastic, 5% damping.",
    )


@cache
def _suite() -> NDArray[np.float64]:
    """The reduction factor for each far-field record (row) and period."""
    records = map(load_record, FAR_FIELD)
    spectra = (constant_ductility_spectrum(r, _SUITE_PERIODS, _SUITE_DUCTILITY) for r in records)
    return np.array([spectrum.reduction for spectrum in spectra])


def rule_against_suite() -> Chart:
    """Newmark-Hall against the far-field records of FEMA P695."""
    low, median, high = np.percentile(_suite(), [16, 50, 84], axis=0)
    there_and_back = np.r_[_SUITE_PERIODS, _SUITE_PERIODS[::-1]]
    fine = np.geomspace(0.03, 3, 200)
    marks: list[Mark] = [
        Points(np.tile(_SUITE_PERIODS, len(FAR_FIELD)), _suite().ravel(), colour="grey", size=2.5),
        Area(there_and_back, np.r_[low, high[::-1]], "16% to 84%", colour="red", outline=False),
        Line(_SUITE_PERIODS, median, "Median", colour="red"),
        Line(
            fine, newmark_hall(_SUITE_DUCTILITY, fine), "Newmark-Hall", colour="blue", dash="dash"
        ),
    ]
    caption = f"The reduction that gives μ = {_SUITE_DUCTILITY} in {len(FAR_FIELD)} records."
    panel = Panel(marks, Axis("Period T (s)", log=True), "Reduction factor R_{μ}", height=1.2)
    return Chart(panel, caption=caption)


def suite_table() -> Table:
    """The same comparison in numbers."""
    rows = [
        (period, newmark_hall(_SUITE_DUCTILITY, period), *np.percentile(column, [16, 50, 84]))
        for period, column in zip(_SUITE_PERIODS, _suite().T, strict=True)
        if period in (0.05, 0.1, 0.2, 0.5, 1, 2)
    ]
    title = f"R_{{μ}} for μ = {_SUITE_DUCTILITY}"
    return Table(("T (s)", "Newmark-Hall", "16%", "Median", "84%"), rows, title, 2)


def p_delta() -> Chart:
    """The weight's lever arm, and what it leaves of the strength."""
    pier = [
        *_leaning_pier(1.8),
        *sketch.force((1.8, 8.2), (1.8, 6.5), "P", "above"),
        *sketch.dimension((0, 7.1), (1.8, 7.1), "Δ"),
        *sketch.dimension((3.6, 0), (3.6, 6), "L", "right"),
    ]
    curve = [
        *_axes(9, 6),
        Line([0, 1.5, 8.3], [0, 4.5, 4.5], colour="grey"),
        Line([0, 1.5, 7.5], [0, 3.6, 0], colour="red", width=2.5),
        Text(0, 4.5, "F_{y}", "left"),
        Text(5, 4.5, "without P-delta", "above", colour="grey"),
        *sketch.dimension((5, 1.5), (5, 4.5), "P Δ / L", "right"),
        Text(7.5, 0, "Δ_{Y} / θ", "below"),
    ]
    caption = "The weight uses up P Δ / L of the lateral strength. At Δ_{Y} / θ none is left."
    return Chart(Panel(pier), Panel(curve), caption=caption)
