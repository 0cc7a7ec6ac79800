"""A wall pier as a plane frame: Timoshenko walls on their centre lines, on Winkler springs."""

import math
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from bridgelab.frames import Gap, Hinge, Model, Properties
from bridgelab.frames.axes import Array
from bridgelab.studies.wall_piers.equations import wall_modulus
from bridgelab.studies.wall_piers.pier import UNIT_WEIGHT, WallPier

CONTROL = "top 1"
_SPRING_SPACING = 1000.0
_FEWEST_SPACES = 26


@dataclass(frozen=True, eq=False)
class PierFrame:
    """The model and its weights, with the footing's nodes and the area of soil under each."""

    model: Model
    weights: Array
    footing: list[str]
    areas: Array


def pier_frame(pier: WallPier, *, refinement: int = 1) -> PierFrame:
    """The frame. `refinement` multiplies the number of soil springs."""
    model, modulus = Model(plane=True), wall_modulus(pier.concrete_strength)
    wall = Properties.rectangle(modulus, pier.thickness, pier.wall_length)
    cap = Properties.rectangle(modulus, pier.cap_width, pier.cap_depth)
    hinge, subgrade = Hinge("Vz", pier.backbone, 0.5), pier.subgrade
    for n, x in enumerate(pier.positions.tolist(), 1):
        model.node(f"base {n}", x, 0, 0)
        model.node(f"top {n}", x, 0, pier.height)
        model.fix(f"base {n}", *(["x"] if subgrade else []))
        model.mass(f"top {n}", (pier.deck_mass / pier.walls, 0, 0))
        model.member(f"wall {n}", f"base {n}", f"top {n}", wall, hinges=[hinge])
        if n > 1:
            model.member(f"cap {n - 1}", f"top {n - 1}", f"top {n}", cap)
    nodes, areas = [], np.empty(0)
    if subgrade:
        stations = _stations(pier, refinement)
        bounds = np.r_[stations[0], (stations[1:] + stations[:-1]) / 2, stations[-1]]
        areas = np.diff(bounds) * pier.footing_width
        beam = Properties.rectangle(modulus, pier.footing_width, pier.footing_depth)
        nodes = _add_footing(model, pier, stations, beam)
        for n, (node, stiffness) in enumerate(
            zip(nodes, (subgrade * areas).tolist(), strict=True), 1
        ):
            model.spring(f"soil {n}", node, "z", Gap(stiffness) if pier.uplift else stiffness)
    weights = np.zeros((len(model.nodes), 6))
    weights[[model.index(f"top {n + 1}") for n in range(pier.walls)], 2] = -pier.wall_load
    weights[[model.index(node) for node in nodes], 2] = -UNIT_WEIGHT * pier.footing_depth * areas
    return PierFrame(model, weights, nodes, areas)


def _stations(pier: WallPier, refinement: int) -> Array:
    """The springs' places: at the centre and both edges of each wall, and evenly between."""
    step = min(_SPRING_SPACING, pier.footing_length / _FEWEST_SPACES) / refinement
    walls = pier.positions[:, None] + np.array([-0.5, 0, 0.5]) * pier.wall_length
    keys = [-pier.footing_length / 2, *walls.ravel().tolist(), pier.footing_length / 2]
    stretches = [
        np.linspace(left, right, math.ceil((right - left) / step - 1e-9), endpoint=False)
        for left, right in pairwise(keys)
        if right - left >= 0.5
    ]
    return np.concatenate([*stretches, keys[-1:]])


def _add_footing(model: Model, pier: WallPier, stations: Array, beam: Properties) -> list[str]:
    offsets = np.abs(stations[:, None] - pier.positions)
    nodes: list[str] = []
    nearest = offsets.argmin(1).tolist(), offsets.min(1).tolist()
    for x, wall, offset in zip(stations.tolist(), *nearest, strict=True):
        node = base = f"base {wall + 1}"
        if offset > 1e-6:
            node = f"footing {len(nodes) + 1}"
            model.node(node, x, 0, 0)
            if pier.rigid_under_walls and offset < pier.wall_length / 2 + 0.5:
                model.link(base, node)
        if nodes and model.root(nodes[-1]) != model.root(node):
            model.member(f"footing {len(nodes)}", nodes[-1], node, beam)
        nodes.append(node)
    return nodes
