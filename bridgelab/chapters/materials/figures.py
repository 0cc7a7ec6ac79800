"""The figures of chapter 8."""

from itertools import pairwise

import numpy as np

from bridgelab.chapters.materials.drawing import (
    STRAIN,
    STRESS,
    arch,
    arching_elevation,
    bar_line,
    concrete_line,
    limit_point,
)
from bridgelab.charts import Arrow, Axis, Chart, Line, Mark, Panel, Points, Rule, Text, sketch
from bridgelab.sections import Hoops, Materials, Section, steel


def bar_curve() -> Chart:
    """A 32 mm A706 bar, with the points that define its law."""
    bar = Materials(28).steel(32)
    strains = np.array([bar.yield_strain, bar.hardening_strain, bar.limit_strain, 0.12])
    x, y = 100 * strains, bar.stress(strains)
    marks: list[Mark] = [
        bar_line(bar, "Expected", "blue"),
        Line([0, 0.21, 12], [0, 420, 420], "As in ordinary design", colour="grey", dash="dash"),
        Points(x, y, colour="blue"),
        Text(x[0] + 0.1, y[0] + 12, "f_{ye}", "above"),
        Text(x[1] + 0.1, y[1] - 18, "hardening starts, ε_{sh}", "right"),
        Text(x[2], y[2] - 14, "analysis stops,\nreduced ε_{su}", "below"),
        Text(x[3] - 0.3, y[3] + 10, "f_{ue} at ε_{su}", "above"),
    ]
    caption = "A 32 mm A706 bar. The elastic range is the nearly vertical line at the left."
    panel = Panel(marks, Axis(STRAIN, (0, 13)), Axis(STRESS, (0, 750)))
    return Chart(panel, caption=caption)


def bar_families() -> Chart:
    """Bars by size, and by grade."""
    sizes: list[Mark] = []
    grades: list[Mark] = []
    for size, colour in ((25, "blue"), (36, "green"), (57, "red")):
        bar = Materials(28).steel(size)
        sizes += [bar_line(bar, f"{size} mm", colour), limit_point(bar, colour)]
    for grade, colour in (("A706", "blue"), ("AIII", "purple"), ("AII", "gold")):
        bar = Materials(28, grade=grade).steel(25)
        grades += [bar_line(bar, grade, colour), limit_point(bar, colour)]
    stress = Axis(STRESS, (0, 750))
    return Chart(
        Panel(sizes, STRAIN, stress, "A706, by size"),
        Panel(grades, STRAIN, stress, "25 mm bars, by grade"),
        caption="Expected curves. A dot marks the strain at which an analysis stops. "
        "The Iranian bars' expected strengths and strains are assumed.",
    )


def strand() -> Chart:
    """The two grades of strand, beside a bar."""
    strain, bar = np.linspace(0, steel.STRAND_LIMIT_STRAIN, 301), Materials(28).steel(32)
    marks = [
        Line(100 * strain, steel.strand_270(strain), "1860 MPa (270 ksi) strand"),
        Line(100 * strain, steel.strand_250(strain), "1725 MPa (250 ksi) strand"),
        Line(100 * strain, bar.stress(strain), "A706 bar", colour="grey"),
    ]
    caption = "Strand, as far as its reduced ultimate strain of 3%. It has no yield plateau."
    return Chart(Panel(marks, STRAIN, STRESS), caption=caption)


def hoop_in_tension() -> Chart:
    """The core swelling against a hoop, and half of the hoop as a free body."""
    ring = np.linspace(0, 2 * np.pi, 73)
    whole: list[Mark] = [
        *sketch.disc((0, 0), 1.2),
        *sketch.disc((0, 0), 1, "blue", 0.2),
        Line(np.cos(ring), np.sin(ring), colour="red", width=2.5),
        Text(0, 0, "the core\nswells"),
        sketch.path([(1.3, 1), (0.84, 0.72)], "grey", 0.8),
        Text(1.3, 1, "cover", "right"),
        sketch.path([(1.3, -1), (0.76, -0.65)], "grey", 0.8),
        Text(1.3, -1, "hoop", "right"),
    ]
    half: list[Mark] = [
        Line(np.cos(ring[:37]), np.sin(ring[:37]), colour="red", width=2.5),
        Text(0, 0.4, "pressure f_{l}", colour="blue"),
        *sketch.dimension((-0.97, 0), (0.97, 0), "D′", "below"),
    ]
    for marks, angles in ((whole, ring[:-1:6]), (half, ring[3:36:5])):
        for x, y in zip(np.cos(angles), np.sin(angles), strict=True):
            marks.append(Arrow((0.68 * x, 0.68 * y), (0.98 * x, 0.98 * y), colour="blue"))
    for x in (-1, 1):
        half += [Arrow((x, 0), (x, -0.6), colour="red"), Text(x, -0.6, "A_{b} f_{yh}", "below")]
    return Chart(
        Panel(whole, title="A section"),
        Panel(half, title="Half of one hoop"),
        caption="Confinement. The core pushes out on the hoop, and the hoop pushes back equally.",
    )


def _tied_plan(legs: int, shift: float) -> list[Mark]:
    held = np.linspace(-1, 1, legs)
    face = np.vstack([arch((a, -1), (b, -1)) for a, b in pairwise(held)])
    faces = [(face @ [1, 1j]) * 1j**turn for turn in range(4)]
    core = np.concatenate(faces) + shift
    bars = np.concatenate([(np.linspace(-1, 1, 4) - 1j) * 1j**turn for turn in range(4)]) + shift
    marks = [
        *sketch.block(shift - 1.2, -1.2, shift + 1.2, 1.2),
        *sketch.polygon(np.c_[core.real, core.imag], "blue", 0.3),
    ]
    for at in held:
        marks.append(sketch.path([(shift + at, -1), (shift + at, 1)], "red"))
        marks.append(sketch.path([(shift - 1, at), (shift + 1, at)], "red"))
    label = "one tie" if legs == 2 else "with cross-ties"
    return [*marks, Points(bars.real, bars.imag, colour="ink"), Text(shift, -1.25, label, "below")]


def arching() -> Chart:
    """The concrete that escapes between hoops, and between the held bars of a tied column."""
    elevation = [
        *arching_elevation(800, 50, Hoops(20, 300), 900),
        *sketch.dimension((530, 300), (530, 600), "s", "right"),
        *sketch.dimension((-400, -70), (400, -70), "D′", "below"),
        Text(0, 450, "confined"),
    ]
    return Chart(
        Panel(elevation, title="Between hoops, in elevation"),
        Panel([*_tied_plan(2, 0), *_tied_plan(4, 2.8)], title="Between bars, in plan"),
        caption="Arching. Only the blue concrete is effectively confined.",
    )


def cover_and_core(section: Section) -> Chart:
    """The two concretes of one column."""
    cover, core = section.concrete, section.core
    end, peak = 100 * core.ultimate_strain, 100 * core.peak_strain
    last = float(core.stress(core.ultimate_strain))
    marks: list[Mark] = [
        concrete_line(cover, "Cover", "grey"),
        concrete_line(core, "Core", "blue"),
        Points([peak, end], [core.strength, last], colour="blue"),
        Rule("x", end, dash="dot"),
        Text(peak, core.strength + 1, "f′_{cc} at ε_{cc}", "above"),
        Text(end, last - 7, "first hoop\nbreaks, ε_{cu}", "left"),
        Text(0.24, cover.strength + 1.5, "f′_{ce}", "right"),
        Text(0.5, 4, "spalled, ε_{sp}", "right"),
    ]
    caption = "The same mix, outside and inside the spiral of the example column."
    stress = Axis(STRESS, (0, 1.2 * core.strength))
    return Chart(Panel(marks, Axis(STRAIN, (0, 1.05 * end)), stress), caption=caption)
