"""Labs of the chapter on frames, seats and abutments."""

from typing import Annotated

import numpy as np

from bridgelab.chapters.shared.histories import shaking
from bridgelab.charts import Axis, Bars, Chart, Line, Mark, Panel, Points, Rule
from bridgelab.codes.sdc.abutments import Abutment
from bridgelab.codes.sdc.analysis import equivalent_static
from bridgelab.codes.sdc.ars import illustrative_ars
from bridgelab.codes.sdc.balance import check_balanced_stiffness
from bridgelab.codes.sdc.demands import TARGET_DUCTILITY
from bridgelab.codes.sdc.displacement import yield_displacement
from bridgelab.codes.sdc.seats import relative_displacement
from bridgelab.core.units import kN, m
from bridgelab.labs import Choice, Readout, Slider, View, lab
from bridgelab.motions import LAB_RECORDS, elastic_response

_RIGIDITY, _YIELD_CURVATURE, _WEIGHT = 2.7e15, 3.5e-6, 20000 * kN
_NOTE = "The spectrum is illustrative, not a Caltrans curve."


@lab
def balancing_a_frame(
    first: Annotated[float, Slider("Height of bent 1", 5.0, 14.0, 0.25, "m")] = 8.0,
    second: Annotated[float, Slider("Height of bent 2", 5.0, 14.0, 0.25, "m")] = 10.0,
    third: Annotated[float, Slider("Height of bent 3", 5.0, 14.0, 0.25, "m")] = 10.5,
) -> View:
    """Three like columns, fixed at both ends, under one deck."""
    heights = np.array([first, second, third]) * m
    stiffnesses = 12 * _RIGIDITY / heights**3
    demand = equivalent_static(_WEIGHT, stiffnesses.sum(), illustrative_ars(0.6))
    ductility = demand.displacement / (2 * yield_displacement(heights / 2, _YIELD_CURVATURE))
    names = ["Bent 1", "Bent 2", "Bent 3"]
    shares = Bars(names, 100 * stiffnesses / stiffnesses.sum())
    target = Rule("x", TARGET_DUCTILITY["single column"], "Target", colour="ink")
    chart = Chart(
        Panel([shares], Axis("Share of the elastic force (%)", (0, 100)), ""),
        Panel([Bars(names, ductility, colour="red"), target], "Ductility demand μ_{D}", ""),
        caption="The same displacement means very different things to a short and a tall column.",
    )
    readouts = [
        Readout("Demand Δ_{D}", demand.displacement, "mm"),
        Readout("Worst ductility demand", float(ductility.max())),
    ]
    readouts += [
        Readout(check.title, f"{check.capacity:.2f}, {check.status}")
        for check in check_balanced_stiffness(stiffnesses.tolist())
    ]
    return View(chart, readouts, _NOTE)


@lab
def opening_of_a_hinge(
    record: Annotated[str, Choice("Record", LAB_RECORDS)] = "el-centro",
    period: Annotated[float, Slider("Longer period T_{j}", 0.8, 2.5, 0.1, "s")] = 1.1,
    ratio: Annotated[float, Slider("Period ratio T_{i}/T_{j}", 0.3, 1.0, 0.05)] = 0.8,
) -> View:
    """Two elastic frames, side by side, on one ground motion."""
    motion = shaking(record)
    stiff, soft = (elastic_response(motion, each) for each in (ratio * period, period))
    time = motion.time
    first, second = (np.interp(time, each.time, each.displacement) for each in (stiff, soft))
    opening = second - first
    estimate = relative_displacement(stiff.peak_displacement, soft.peak_displacement)
    shown = slice(None, None, max(1, round(0.03 / motion.dt)))
    frames = [
        Line(time[shown], first[shown], "Stiffer frame", width=1.2),
        Line(time[shown], second[shown], "More flexible frame", width=1.2),
    ]
    hinge: list[Mark] = [
        Line(time[shown], opening[shown], "Relative", colour="ink", width=1.2),
        Rule("y", estimate, "Eq. 7.6", colour="red"),
        Rule("y", -estimate, colour="red"),
    ]
    chart = Chart(
        Panel(frames, "Time (s)", "Displacement (mm)"),
        Panel(hinge, "Time (s)", "Opening (mm)"),
        caption="The two frames, and their relative movement against the SDC's estimate.",
    )
    peak = float(abs(opening).max())
    readouts = [
        Readout("Largest relative movement", peak, "mm"),
        Readout("Eq. 7.6", estimate, "mm"),
        Readout("Their ratio", peak / estimate, digits=2),
    ]
    return View(chart, readouts, "The frames are linear, with 5% damping, and never collide.")


@lab
def leaning_on_an_abutment(
    gap: Annotated[float, Slider("Gap", 0, 150, 5, "mm")] = 50,
    height: Annotated[float, Slider("Backwall's height h", 1.0, 3.0, 0.1, "m")] = 1.9,
    bents: Annotated[float, Slider("Stiffness of the bents", 20, 200, 5, "kN/mm")] = 100,
    peak: Annotated[float, Slider("Peak acceleration", 0.3, 0.7, 0.05, "g")] = 0.6,
) -> View:
    """A frame of 20,000 kN against a backwall 12 m wide."""
    wall, curve = Abutment(12 * m, height * m, gap), illustrative_ars(peak)

    def demand_with(spring: float) -> float:
        return equivalent_static(_WEIGHT, bents * kN + spring, curve).displacement

    trial = demand_with(wall.effective_stiffness)
    spring = wall.spring(trial)
    final, alone = demand_with(spring), demand_with(0)
    reach, capacity = wall.effective_displacement, wall.capacity / kN
    end = 1.1 * max(alone, reach)
    model: list[Mark] = [
        Line([0, gap, reach, end], [0, 0, capacity, capacity], "Gap and fill"),
        Line([0, final], [0, spring * final / kN], "Final spring", dash="dash", colour="red"),
        Points([final], [spring * final / kN], colour="red"),
    ]
    bars = Bars(["No abutment", "First analysis", "Final analysis"], [alone, trial, final])
    chart = Chart(
        Panel(model, "Displacement (mm)", "Abutment's force (kN)"),
        Panel([bars], "Demand Δ_{D} (mm)", ""),
        caption="The linear spring beside the behaviour that it stands for, and the demands.",
    )
    readouts = [
        Readout("K_{eff}", wall.effective_stiffness / kN, "kN/mm"),
        Readout("R_{A}", trial / reach),
        Readout("Final spring", spring / kN, "kN/mm"),
        Readout("Demand Δ_{D}", final, "mm"),
    ]
    note = "The demand does not close the gap, so the spring is fictitious. " * (final < gap)
    return View(chart, readouts, note + _NOTE)
