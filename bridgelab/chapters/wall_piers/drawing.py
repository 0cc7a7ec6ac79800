"""Wall piers at rest and pushed, and the pressure under them. Sketches are in metres."""

import numpy as np

from bridgelab.charts import Line, Mark, Panel, Text, sketch
from bridgelab.core.units import m
from bridgelab.studies.wall_piers import PushedPier, WallPier

MAGNIFIED = 40


def at_rest(pier: WallPier) -> list[Mark]:
    """The footing, the walls and the cap, whose centre line is at the pier's height."""
    half, cap = pier.wall_length / 2 / m, pier.cap_depth / 2 / m
    height, end = pier.height / m, pier.footing_length / 2 / m
    marks = sketch.block(-end, -pier.footing_depth / m, end, 0)
    for x in pier.positions / m:
        marks += sketch.block(x - half, 0, x + half, height - cap)
    return marks + sketch.block(-pier.width / 2 / m, height - cap, pier.width / 2 / m, height + cap)


def deformed_panel(pushed: PushedPier, title: str = "The pier at its capacity") -> Panel:
    """The pier at its displacement capacity. Walls that are failing are red."""
    pier, state = pushed.pier, pushed.pushover.at(pushed.factors.ultimate_displacement)
    model, names = state.model, list(state.model.nodes)
    moves = state.displacements
    places = (model.coordinates + MAGNIFIED * moves[:, :3])[:, ::2] / m
    turns = MAGNIFIED * moves[:, 4]
    half, end = pier.wall_length / 2 / m, pier.footing_length / 2 / m
    failing = {
        event.element
        for event in pushed.pushover.events
        if event.label == "C" and event.displacement < 1.001 * pushed.factors.ultimate_displacement
    }
    marks: list[Mark] = [Line([-end - 1, end + 1], [0, 0], colour="soil", dash="dot", width=1.2)]
    cap = []
    for n in range(1, pier.walls + 1):
        base, top = (
            places[i] + np.outer([-half, half], [1, -turns[i]])
            for i in (model.index(f"base {n}"), model.index(f"top {n}"))
        )
        colour = "red" if f"wall {n}" in failing else "concrete"
        marks += sketch.polygon([*base, *top[::-1]], colour)
        cap += list(top)
    marks.append(Line(*np.transpose(cap), colour="ink", width=4))
    if pier.subgrade is None:
        marks += sketch.ground((-end, 0), (end, 0), 0.7)
    else:
        footing = places[[i for i, name in enumerate(names) if not name.startswith("top")]]
        marks.append(Line(*footing[footing[:, 0].argsort()].T, colour="ink", width=4))
    x, z = cap[0]
    marks += sketch.force((x - 3.5, z), (x - 0.3, z), "V")
    marks.append(Text(0, 1.5 * pier.height / m, f"movements × {MAGNIFIED}", "below", colour="grey"))
    return Panel(marks, title=title, height=0.8)
