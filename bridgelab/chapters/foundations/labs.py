"""Labs of the chapter on the site and the foundations."""

from typing import Annotated

import numpy as np

from bridgelab.charts import Axis, Chart, Line, Mark, Panel, Points, Rule, Text
from bridgelab.charts.sketch import block, force
from bridgelab.codes.sdc import footings, piles
from bridgelab.codes.sdc.ars import ARS, illustrative_ars
from bridgelab.core.units import kN, kNm, kPa, m
from bridgelab.labs import FileInput, Readout, Slider, Switch, Upload, View, lab
from bridgelab.motions.spectrum_table import read_spectrum

_COLUMN_LOAD, _MOMENT = 5000 * kN, 13680 * kNm
_DEPTH, _EDGE, _CONCRETE = 1.5 * m, 0.6 * m, 24 * kN / m**3


def _uploaded_curve(upload: Upload) -> ARS:
    periods, accelerations = read_spectrum(upload)
    return ARS(periods.tolist(), accelerations.tolist(), upload.name)


@lab
def site_adjustments(
    period: Annotated[float, Slider("Bridge's period T", 0.2, 3.0, 0.05, "s")] = 1.1,
    distance: Annotated[float, Slider("Fault distance", 0, 30, 1, "km")] = 8,
    deep_soil: Annotated[bool, Switch("Deep soil")] = False,
    table: Annotated[Upload | None, FileInput("Your 5% table: period (s), S_{a} (g)")] = None,
) -> View:
    """Adjusting a spectrum for its site."""
    standard = illustrative_ars() if table is None else _uploaded_curve(table)
    design = standard.adjusted(
        fault_distance_km=distance, deep_soil=deep_soil, fundamental_period=period
    )
    periods = np.linspace(max(standard.periods[0], 0.01), min(standard.periods[-1], 4), 160)
    panels = []
    for label, read in (("S_{a} (g)", ARS.__call__), ("S_{d} (mm)", ARS.displacement)):
        marks: list[Mark] = [
            Line(periods, read(standard, periods), "Standard", colour="grey", dash="dash"),
            Line(periods, read(design, periods), "Adjusted", colour="blue"),
            Points([period], [read(design, period)], "Bridge", colour="red"),
        ]
        panels.append(Panel(marks, "Period T (s)", label))
    readouts = [
        Readout("Factor", design(period) / standard(period)),
        Readout("Acceleration S_{a}", design(period), "g"),
        Readout("Demand Δ_{D}", design.displacement(period), "mm"),
    ]
    chart = Chart(*panels, caption="The standard curve, and the curve adjusted for this bridge.")
    return View(chart, readouts, f"Spectrum: {standard.name}")


@lab
def rocking_footing(
    length: Annotated[float, Slider("Side of the square footing", 4.0, 9.0, 0.25, "m")] = 6.0,
    bearing: Annotated[float, Slider("Ultimate bearing q_{u}", 400, 3000, 100, "kPa")] = 1000,
) -> View:
    """A spread footing under the worked example's column."""
    sides = np.append(np.linspace(4, 9, 40), length) * m
    axial = _COLUMN_LOAD + _CONCRETE * _DEPTH * sides**2
    contact = footings.contact_length(axial, bearing * kPa, sides)
    capacity = footings.overturning_capacity(axial, sides, contact) / kNm
    half, strip = length / 2, contact[-1] / m
    sketch = block(-half, 0, half, 1.5) + block(-0.75, 1.5, 0.75, 4)
    sketch += block(half - strip, -0.3 - bearing / 1500, half, 0, "soil")
    sketch += [Line([-4.7, 4.7], [0, 0], colour="soil"), Text(half - strip, -0.5, "q_{u}", "left")]
    sketch += [*force((-2.8, 3.6), (-0.8, 3.6), "Sway"), Text(0, -2.4, " ")]
    curve: list[Mark] = [
        Line(sides[:-1] / m, capacity[:-1], "Capacity"),
        Rule("y", _MOMENT / kNm, "Demand", colour="red"),
        Points([length], capacity[-1:], colour="ink"),
    ]
    check = footings.check_spread_footing(
        axial[-1], _MOMENT, length=sides[-1], width=sides[-1], bearing=bearing * kPa
    )
    readouts = [
        Readout("Contact a", strip, "m"),
        Readout("Capacity M_{r}", capacity[-1], "kN m"),
        Readout("Overturning", check.status),
        Readout("Rigidity", footings.check_rigid_footing(sides[-1], 1.5 * m, _DEPTH).status),
    ]
    plot = Panel(curve, "Side of the footing (m)", Axis("Moment (kN m)", (0, 34000)))
    caption = "The strip of soil under the toe, and the moment that a square footing can resist."
    return View(Chart(Panel(sketch), plot, caption=caption), readouts)


@lab
def pile_group(
    count: Annotated[int, Slider("Piles in a row", 3, 5, 1)] = 4,
    spacing: Annotated[float, Slider("Spacing", 1.0, 2.4, 0.1, "m")] = 1.5,
    angle: Annotated[float, Slider("Direction of sway", 0, 90, 5, "deg")] = 0,
) -> View:
    """Pile forces under the worked example's column."""
    group = piles.pile_grid(count, count, spacing * m)
    side = (count - 1) * spacing * m + 2 * _EDGE
    axial = _COLUMN_LOAD + _CONCRETE * _DEPTH * side**2
    forces = piles.pile_forces(group, axial, _MOMENT, angle=angle) / kN
    (x, y), half = group.T / m, side / m / 2
    sway = 0.3 * half * np.array([np.cos(np.radians(angle)), np.sin(np.radians(angle))])
    plan = block(-half, -half, half, half) + force((-sway[0], -sway[1]), tuple(sway), colour="ink")
    pulled = forces < 0
    plan += [
        Points(x[~pulled], y[~pulled], "Compression", colour="blue", size=12),
        Points(x[pulled], y[pulled], "Tension", colour="red", shape="diamond", size=12),
    ]
    angles = np.arange(0, 91, 7.5)
    swept = np.array([piles.pile_forces(group, axial, _MOMENT, angle=a) for a in angles]) / kN
    envelope: list[Mark] = [
        Line(angles, swept.max(axis=1), "Most compressed", colour="blue"),
        Line(angles, swept.min(axis=1), "Least compressed", colour="red"),
        Points([angle, angle], [forces.max(), forces.min()], colour="ink"),
        Rule("y", 1600, "Capacities"),
        Rule("y", -500),
    ]
    checks = piles.check_pile_group(
        group, axial, _MOMENT, compression=1600 * kN, tension=500 * kN, angle=angle
    )
    readouts = [
        Readout("Largest compression", forces.max(), "kN"),
        Readout("Largest tension", max(0, -forces.min()), "kN"),
        *(Readout(check.title, check.status) for check in checks),
    ]
    chart = Chart(
        Panel(plan),
        Panel(envelope, "Direction of sway (deg)", "Pile force (kN)"),
        caption="The group in plan, and its extreme piles as the direction of sway turns.",
    )
    return View(chart, readouts)
