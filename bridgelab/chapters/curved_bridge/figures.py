"""The figures of chapter 18."""

import numpy as np

from bridgelab.chapters.curved_bridge import perspective
from bridgelab.charts import Area, Arrow, Axis, Chart, Line, Mark, Panel, Points, Text, sketch
from bridgelab.core.units import MN, m
from bridgelab.nonlinear.capacity_spectrum import CapacitySpectrum
from bridgelab.nonlinear.capacity_spectrum.conversion import SA_AXIS, SD_AXIS
from bridgelab.studies.curved_bridge import Study, paper, paper_bridge
from bridgelab.studies.curved_bridge.study import CONTROLS, PUSHES, pier_name


def the_bridge() -> Chart:
    """The bridge in plan, and unrolled in elevation."""
    bridge = paper_bridge()
    deck, along = bridge.deck, np.array(bridge.stations) / m
    arc = np.array([deck.position(s) for s in np.linspace(0, deck.length, 61)]) / m
    supports = np.array([deck.position(s) for s in bridge.stations]) / m
    plan: list[Mark] = [
        Line(*arc.T, colour="concrete", width=9),
        Points(*supports[1:-1].T, colour="ink"),
        Points(*supports[[0, -1]].T, colour="ink", shape="square", size=11),
        *(Text(x, y + 4, str(n), "above") for n, (x, y) in enumerate(supports.tolist(), 1)),
        Arrow((151, 8), (151, 36), colour="red", width=2.2, both_ends=True),
        Text(151, 37, "north: the gaps open", "above", colour="red"),
        Text(151, 7, "south: the gaps shut", "below", colour="red"),
        Text(0, -4, "west", "below"),
        Text(arc[-1, 0], -4, "east", "below"),
    ]
    side = sketch.block(0, 0, along[-1], 4.4)
    for x, bent in zip(along[1:-1], bridge.bents, strict=True):
        foot = -3 * bent.height / m
        side += sketch.block(x - 1.5, foot, x + 1.5, 0)
        side += sketch.ground((x - 9, foot), (x + 9, foot), 2.5)
        side += [Text(x, foot - 3, f"{bent.height / m:.1f}", "below")]
    side += [Text(x, 6, str(n), "above") for n, x in enumerate(along, 1)]
    side += [*sketch.block(-6, -6, -1.5, 4.4, "soil"), *sketch.block(345.5, -6, 350, 4.4, "soil")]
    caption = (
        "The bridge in plan, on a radius of 200 m, and unrolled with its piers' heights in metres "
        "(drawn three times too large). Supports 1 and 10 are the abutments."
    )
    return Chart(Panel(plan, wide=True, height=0.8), Panel(side, height=0.65), caption=caption)


def one_shape() -> Chart:
    """A deck with many masses, and the oscillator that stands for it."""
    pushed = perspective.shapes(None)
    x, shape = pushed.stations / m, 70 * pushed.pushed[:, 1] / pushed.pushed[:, 1].max()
    tops = slice(perspective.PER_SPAN, -1, perspective.PER_SPAN)
    many: list[Mark] = [
        Line(x[[0, -1]], [0, 0], colour="concrete", dash="dash"),
        Line(x, shape, colour="blue"),
        Points(x[tops], shape[tops], colour="blue", size=10),
        Text(80, 48, "shape ψ", "above", colour="blue"),
        Text(232, 76, "control point", "above"),
        *sketch.dimension((232, 0), (232, 66), " u_{c}", "right"),
        Text(172, -40, "forces, adding up to V", "below", colour="red"),
        *(Arrow((at, -36), (at, -6), colour="red") for at in x[tops].tolist()),
    ]
    one: list[Mark] = [
        *sketch.ground((0, 3.2), (0, -0.2), 0.25),
        *sketch.spring((0, 2.2), (3, 2.2), 0.5),
        *sketch.dashpot((0, 0.8), (3, 0.8), 0.5),
        *sketch.block(3, 0, 5.6, 3, "blue"),
        Text(4.3, 1.5, "mass ΓL"),
        *sketch.force((5.7, 1.5), (7.2, 1.5)),
        Text(7.2, 1.5, " V", "right", colour="red"),
        Arrow((4.3, 3.5), (5.8, 3.5)),
        Text(5.9, 3.5, "S_{d}", "right"),
    ]
    caption = "If the deck keeps one shape, a single oscillator can stand for the whole bridge."
    return Chart(
        Panel(many, title="The deck from above", height=0.7),
        Panel(one, title="The equivalent oscillator", height=0.7),
        caption=caption,
    )


def pushovers(study: Study) -> Chart:
    """The two pushes by mass, and how the deflected shape changes on the way."""
    index, curves = paper.PIERS.index(7), list[Mark]()
    for way, colour in zip(PUSHES, ("blue", "gold"), strict=True):
        push = study.push("mass", way, 7)
        sway, shear = push.sway[:, index], push.base_shear / MN
        spent = np.interp(1, push.usage.max(axis=1), sway)
        curves += [
            Line(sway, shear, f"Pushed {way}", colour=colour),
            Points([spent], [np.interp(spent, sway, shear)], "Pier 5 exhausted", colour="red"),
        ]
    north = study.push("mass", "north", 7)
    shapes: list[Mark] = [
        Line(
            paper.PIERS, north.shape[:8] / north.shape[index], "Elastic", colour="ink", dash="dash"
        ),
        *(
            Line(paper.PIERS, north.profile("Pier 7", at) / at, f"Pier 7 at {at} mm", colour=colour)
            for at, colour in ((120, "green"), (235, "blue"))
        ),
    ]
    return Chart(
        Panel(curves, "Displacement of pier 7 (mm)", "Base shear V (MN)"),
        Panel(shapes, "Pier", Axis("Displacement / that of pier 7", (0, 1.1))),
        caption="Pushes by mass to the peak base shear, and the shape of the push to the north.",
    )


def equal_areas(spectrum: CapacitySpectrum) -> Chart:
    """A capacity spectrum with its two lines."""
    fit = spectrum.bilinear
    x, y = fit.corners
    between = np.r_[spectrum.sd, x[::-1]], np.r_[spectrum.sa, y[::-1]]
    marks: list[Mark] = [
        Area(*between, "Areas that cancel", colour="gold", outline=False),
        *spectrum.chart().panels[0].marks,
        Text(x[1], y[1] + 0.01, "yield point ", "left"),
    ]
    caption = "The capacity spectrum of the push to the south, controlled at pier 7."
    return Chart(Panel(marks, SD_AXIS, SA_AXIS), caption=caption)


def static_against_dynamic(study: Study) -> Chart:
    """Each target against the time history's peak, for the paper and for us."""

    def panel(title: str, points: dict[int, list[tuple[float, float]]]) -> Panel:
        marks: list[Mark] = [Line([0, 360], [0, 360], colour="grey", dash="dash", width=1)]
        for pier, pairs in points.items():
            dynamic, static = np.transpose(pairs)
            marks.append(Points(dynamic, static, pier_name(pier)))
        x, y = Axis("Time history (mm)", (0, 360)), Axis("Capacity spectrum (mm)", (0, 360))
        return Panel(marks, x, y, title)

    theirs: dict[int, list[tuple[float, float]]] = {pier: [] for pier in CONTROLS}
    ours: dict[int, list[tuple[float, float]]] = {pier: [] for pier in CONTROLS}
    for table in paper.TARGETS.values():
        for record, dynamic, static in zip(paper.RECORDS, table.dynamic, table.static, strict=True):
            target = study.point(record, "mass", table.push, table.pier).target
            theirs[table.pier] += [(dynamic, static)] if static else []
            peak = study.curves[record].peak(pier_name(table.pier))
            ours[table.pier] += [(peak, target)] if target else []
    caption = "Every target that was found. Below the line, the pushover is on the unsafe side."
    return Chart(panel("The paper", theirs), panel("Our model", ours), caption=caption)
