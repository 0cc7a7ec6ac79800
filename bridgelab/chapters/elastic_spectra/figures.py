"""The figures of chapter 2."""

from functools import cache

import numpy as np

from bridgelab.chapters.shared.histories import trace
from bridgelab.charts import Area, Arrow, Axis, Chart, Line, Mark, Panel, Points, Rule, Text, sketch
from bridgelab.codes import iran
from bridgelab.core import Table
from bridgelab.core.units import cm, m
from bridgelab.motions import (
    FAR_FIELD,
    LAB_RECORDS,
    Record,
    arias_history,
    elastic_response,
    elastic_spectrum,
    intensity,
    load_record,
)
from bridgelab.motions.arguments import Floats
from bridgelab.motions.plots import thinned
from bridgelab.motions.record import record_chart

_SUITE_PERIODS = np.r_[0, 0.03, np.arange(1, 20) / 20, np.arange(10, 31) / 10]
_SITE = iran.Site(1, "II", importance="medium")


def oscillator() -> Chart:
    """A pier on moving ground, and the forces on its mass."""
    up = np.linspace(0, 1, 20)
    pier = [
        *sketch.ground((-1.5, 0), (6, 0), 0.3),
        Line([0, 0], [-1.2, 8], colour="grey", dash="dot", width=1),
        Line([2.2, 2.2], [-1.2, 8], colour="grey", dash="dot", width=1),
        Line(2.2 + up**2 * (3 - up), 6 * up, colour="ink", width=3),
        *sketch.disc((4.2, 6), 0.8, "blue", 0.5),
        Text(5.1, 6, "m", "right"),
        Text(3.2, 2.6, "k, c", "right"),
        *sketch.dimension((2.2, 7.5), (4.2, 7.5), "Δ"),
        *sketch.dimension((0, -1), (2.2, -1), "ground's movement", "below"),
    ]
    model = [
        *sketch.ground((0, 7.6), (0, 3.6), 0.3),
        *sketch.spring((0, 6.4), (4, 6.4), 0.7),
        *sketch.dashpot((0, 4.8), (4, 4.8), 0.7),
        *sketch.block(4, 4.1, 7, 7.1, "blue"),
        Text(5.5, 5.6, "m"),
        Text(2, 6.8, "k", "above"),
        Text(2, 4.4, "c", "below"),
        *sketch.block(4, -0.5, 7, 2.5, "blue"),
        Text(5.5, 1, "m"),
        Arrow((4, 1.8), (2.4, 1.8), colour="red", width=2.2),
        Arrow((4, 0.2), (2.4, 0.2), colour="red", width=2.2),
        Text(2.3, 1.8, "k Δ", "left", colour="red"),
        Text(2.3, 0.2, "c × velocity", "left", colour="red"),
        Arrow((7.4, 1), (9, 1)),
        Text(8.4, 0.8, "motion", "below"),
    ]
    caption = (
        "A pier as a mass, a spring and a dashpot. Only the spring and the dashpot push on it."
    )
    return Chart(Panel(pier), Panel(model), caption=caption)


def free_vibration(period: float = 0.7) -> Chart:
    """A pier let go from a displacement, with three amounts of damping."""
    time, marks = np.linspace(0, 6 * period, 400), list[Mark]()
    for damping, colour in ((0.0, "grey"), (0.05, "blue"), (0.2, "red")):
        root = 2 * np.pi / period * complex(-damping, np.sqrt(1 - damping**2))
        motion = ((1 + 1j * root.real / root.imag) * np.exp(root * time)).real
        marks.append(Line(time, motion, f"ζ = {damping:.0%}", colour=colour, width=1.6))
    caption = f"Free vibration with T = {period:g} s. Damping hardly alters the period."
    return Chart(Panel(marks, "Time (s)", "Δ / starting value", height=0.8), caption=caption)


def ground_motion(record: Record) -> Chart:
    """Acceleration, velocity and displacement."""
    return record_chart([record])


def five_records() -> Chart:
    """The labs' records to one scale, and how their Arias intensity arrives."""
    traces, build_up = list[Mark](), list[Mark]()
    colours = ("blue", "red", "green", "purple", "gold")
    for row, (name, colour) in enumerate(zip(LAB_RECORDS, colours, strict=True)):
        record, level = load_record(name), (0, -1.2, -2.5, -4.5, -6)[row]
        time, values = thinned(record.time, record.acceleration, 900)
        traces += [
            Line(time, 5 * (values + level), colour=colour, width=0.8),
            Text(54, 5 * level + 2.2, record.name.split(",")[0], "left", colour=colour),
        ]
        share = arias_history(record) / arias_history(record)[-1]
        build_up.append(
            Line(*thinned(record.time, 100 * share, 300), record.name.split(",")[0], colour=colour)
        )
    traces += [
        *sketch.dimension((20, -33), (30, -33), "10 s", "below"),
        *sketch.dimension((-1.5, -25), (-1.5, -20), "1 g", "left"),
    ]
    build_up += [Rule("y", 5, dash="dot"), Rule("y", 95, dash="dot")]
    return Chart(
        Panel(traces, wide=True, height=1.4),
        Panel(build_up, "Time (s)", "Arias intensity so far (%)", height=0.9),
        caption="Five records to the same scale, and the build-up of their Arias intensity. The "
        "significant duration is the time between the dotted lines.",
    )


def intensity_table() -> Table:
    """The measures of the labs' records."""
    rows = []
    for name, title in LAB_RECORDS.items():
        each = intensity(load_record(name))
        rows.append((title, each.pga, each.pgv / cm, each.arias / m, each.significant_duration))
    return Table(("Record", "PGA (g)", "PGV (cm/s)", "I_{A} (m/s)", "D_{5–95} (s)"), rows, digits=3)


def building_a_spectrum(record: Record) -> Chart:
    """Three histories, and the points that their peaks give."""
    periods = np.linspace(0, 3, 151)
    spectrum: list[Mark] = [Line(periods, elastic_spectrum(record, periods).sd, colour="ink")]
    panels = []
    for period, colour in ((0.5, "blue"), (1.0, "green"), (2.0, "red")):
        response = elastic_response(record, period)
        crest = [np.abs(response.displacement).argmax()]
        marks: list[Mark] = [
            trace(response, "", colour, 1.2),
            Points(response.time[crest], response.displacement[crest], colour=colour),
        ]
        title = f"T = {period:g} s: peak {response.peak_displacement:.0f} mm"
        panels.append(Panel(marks, "Time (s)", Axis("Δ (mm)", (-160, 160)), title, height=0.8))
        spectrum.append(Points([period], [response.peak_displacement], colour=colour, size=10))
    panels.append(Panel(spectrum, "Period T (s)", "S_{d} (mm)", "The spectrum", height=0.8))
    return Chart(*panels, caption=f"Each history gives one point. {record.name}, 5% damping.")


def three_spectra(record: Record) -> Chart:
    """One spectrum in its three forms, each beside the ground's own peak."""
    periods, ground = np.geomspace(0.02, 50, 200), intensity(record)
    spectrum = elastic_spectrum(record, periods)
    panels = [
        Panel(
            [Line(periods, values, colour="blue"), Rule("y", peak, f"Peak ground {quantity}")],
            Axis("Period T (s)", log=True),
            label,
            wide=True,
            height=0.65,
        )
        for values, peak, quantity, label in (
            (spectrum.psa, ground.pga, "acceleration", "S_{a} (g)"),
            (spectrum.psv, ground.pgv, "velocity", "S_{v} (mm/s)"),
            (spectrum.sd, ground.pgd, "displacement", "S_{d} (mm)"),
        )
    ]
    return Chart(*panels, caption=f"The same spectrum three ways. {record.name}, 5% damping.")


@cache
def _suite_shapes() -> Floats:
    """The 16th, 50th and 84th percentiles of Sa / PGA over the far-field records."""
    spectra = np.array([elastic_spectrum(load_record(n), _SUITE_PERIODS).psa for n in FAR_FIELD])
    return np.asarray(np.percentile(spectra / spectra[:, :1], (16, 50, 84), axis=0))


def code_against_suite() -> Chart:
    """The Iranian code's response factor over the shapes of 44 real spectra."""
    low, median, high = _suite_shapes()
    periods, manjil = _SUITE_PERIODS, load_record("manjil")
    marks: list[Mark] = [
        Area(
            np.r_[periods, periods[::-1]],
            np.r_[low, high[::-1]],
            "Middle two-thirds",
            colour="blue",
            outline=False,
        ),
        Line(periods, median, "Median", colour="blue"),
        Line(
            periods,
            elastic_spectrum(manjil, periods).psa / manjil.pga,
            "Manjil",
            colour="grey",
            width=1,
        ),
        Line(periods[1:], _SITE.response_factor(periods[1:]), "Code's B, soil II", colour="red"),
    ]
    caption = "The spectra of 44 records at 5% damping, each divided by its peak acceleration."
    return Chart(Panel(marks, "Period T (s)", "S_{a} / PGA"), caption=caption)


def suite_table() -> Table:
    """The same comparison at a few periods."""
    rows = [
        (period, *shapes, _SITE.response_factor(period))
        for period, shapes in zip(_SUITE_PERIODS.tolist(), _suite_shapes().T, strict=True)
        if period in (0.3, 0.5, 1, 2, 3)
    ]
    return Table(("T (s)", "16%", "Median", "84%", "Code's B"), rows, "S_{a} / PGA", digits=3)
