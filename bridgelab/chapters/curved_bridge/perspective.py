"""The curved bridge at any radius, light enough for a lab, and its picture in three dimensions."""

from functools import cache, lru_cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from bridgelab import frames
from bridgelab.charts import Arrow, Line, Mark, Points, Text
from bridgelab.core.units import g, kN, m
from bridgelab.design.model.columns import cracked_column
from bridgelab.design.model.deck import deck_properties
from bridgelab.design.model.rigid import RIGID, RIGID_TURNING, about
from bridgelab.nonlinear.bilinear import Floats
from bridgelab.studies.curved_bridge import paper, paper_bridge
from bridgelab.studies.curved_bridge.description import HEIGHTS

PER_SPAN = 3
MODES = 4
_TYPICAL_LOAD = 8700 * kN
_HALF_WIDTH = 6 * m
_STRETCH = 3  # of the heights, which would otherwise hardly show
_LARGEST_MOVE = 22 * m  # as drawn


class Shapes(NamedTuple):
    """The deck's nodes, and their six displacements in each mode and under a push by mass."""

    stations: Floats
    points: Floats
    headings: Floats
    periods: Floats
    mass_ratios: Floats
    modes: Floats
    pushed: Floats


@cache
def _column() -> frames.Properties:
    bridge = paper_bridge()
    return cracked_column(bridge.bents[0], bridge.deck, _TYPICAL_LOAD).properties


@lru_cache(maxsize=32)
def shapes(radius: float | None) -> Shapes:
    """A model with no nodes but the deck's, and one cracked section for all the piers."""
    bridge, model = paper_bridge(radius=radius), frames.Model()
    deck, beam = bridge.deck, deck_properties(bridge.deck, cracked=True)
    count = len(deck.spans)
    stations = np.interp(
        np.arange(count * PER_SPAN + 1) / PER_SPAN, range(count + 1), bridge.stations
    )
    nodes = [str(i) for i in range(stations.size)]
    for node, station in zip(nodes, stations.tolist(), strict=True):
        model.node(node, *deck.position(station), 0)
    for start, end in pairwise(nodes):
        model.member(start, start, end, beam, mass_per_length=deck.weight / g)
    for bent, node in zip(bridge.bents, nodes[PER_SPAN:-1:PER_SPAN], strict=True):
        model.node(bent.name, *model.nodes[node][:2], -deck.centroid - bent.height)
        model.fix(bent.name)
        model.mass(node, bent.weight / 3 / g)
        pin = ("T", "My_end", "Mz_end")
        model.member(
            bent.name, bent.name, node, _column(), offsets=(0, deck.centroid), releases=pin
        )
    headings = np.array([deck.heading(station) for station in stations])
    for node, heading in ((nodes[0], headings[0]), (nodes[-1], headings[-1])):
        model.fix(node, "z")
        model.spring(f"{node} roll", node, about(heading), RIGID_TURNING)
        model.spring(f"{node} across", node, heading + 90, RIGID)
    modes = frames.modal(model, MODES)
    senses = np.where(modes.participation("y") < 0, -1, 1)[:, None, None]
    return Shapes(
        stations,
        model.coordinates[: stations.size],
        np.radians(headings),
        modes.periods,
        np.array([modes.mass_ratios(axis) for axis in "xy"]),
        senses * modes.displacements[:, : stations.size],
        frames.static(model, model.inertia_loads("y")).displacements[: stations.size],
    )


def _projected(points: Floats, turn: float, tilt: float) -> tuple[Floats, Floats]:
    """As seen from the south, after walking `turn` degrees eastwards and rising by `tilt`."""
    x, y, z = np.moveaxis(points, -1, 0) / m
    around, up = np.radians(turn), np.radians(tilt)
    away = y * np.cos(around) - x * np.sin(around)
    return x * np.cos(around) + y * np.sin(around), away * np.sin(up) + _STRETCH * z * np.cos(up)


def _strokes(paths: Floats) -> Floats:
    """Several paths as one, with the pen lifted between them."""
    return np.concatenate([paths, np.full_like(paths[:, :1], np.nan)], axis=1).reshape(-1, 3)


def bridge_marks(bridge: Shapes, moves: Floats | None, turn: float, tilt: float) -> list[Mark]:
    """The bridge at rest and, if `moves` are given, displaced by a large multiple of them."""
    across = (
        _HALF_WIDTH * np.c_[-np.sin(bridge.headings), np.cos(bridge.headings), 0 * bridge.headings]
    )
    tops = np.arange(PER_SPAN, len(across) - 1, PER_SPAN)
    heights = np.array(HEIGHTS)
    bases = bridge.points[tops] - np.outer(heights, (0, 0, 1))
    rise = np.linspace(0, 1, 7)[None, :, None]

    def drawn(motion: Floats, colour: str, width: float) -> list[Mark]:
        motion = motion.copy()
        centre = bridge.points + motion[:, :3] / (1, 1, _STRETCH)
        arm = across + np.cross(motion[:, 3:], across) * (0, 0, 1 / _STRETCH)
        edges = np.array([centre - arm, centre + arm])
        deck = np.r_[_strokes(edges), _strokes(edges[:, ::PER_SPAN].swapaxes(0, 1))]
        upright = bases[:, None] + rise * (bridge.points[tops] - bases)[:, None]
        bent = upright + rise**2 * (3 - rise) / 2 * (centre - bridge.points)[tops, None]
        return [
            Line(*_projected(deck, turn, tilt), colour=colour, width=width),
            Line(*_projected(_strokes(bent), turn, tilt), colour=colour, width=1.8 * width),
        ]

    at_rest = np.zeros((len(across), 6))
    marks = drawn(at_rest, "ink" if moves is None else "concrete", 1.4 if moves is None else 1.0)
    if moves is not None:
        marks += drawn(moves * _LARGEST_MOVE / np.abs(moves[:, :3]).max(), "blue", 1.6)
    feet = _projected(bases, turn, tilt)
    marks.append(Points(*feet, colour="ink", shape="square", size=4))
    marks += [Text(x, y, str(n), "below") for n, x, y in zip(paper.PIERS, *feet, strict=True)]
    compass = np.array([(0, -60 * m, 0), (0, -30 * m, 0)]) + bridge.points[[0, -1]].mean(axis=0)
    compass[:, 1] += 0.7 * bridge.points[:, 1].max()
    (x0, x1), (y0, y1) = _projected(compass, turn, tilt)
    return [
        *marks,
        Arrow((x0, y0), (x1, y1), colour="red"),
        Text(x0, y0, "north", "below", colour="red"),
    ]
