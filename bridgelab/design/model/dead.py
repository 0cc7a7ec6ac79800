"""The bridge under its own weight."""

import math
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise

import numpy as np

from bridgelab import frames
from bridgelab.core import InputError, OutOfRangeError, takes
from bridgelab.design.description.bridge import Bridge
from bridgelab.design.model.assembly import BridgeModel, assemble
from bridgelab.design.model.columns import gross_column
from bridgelab.design.model.deck import members_beside
from bridgelab.frames.axes import Array


@takes(columns="N", deck="N", abutments="N", moments="N mm", shears="N", twists="N mm")
@dataclass(frozen=True)
class DeadLoads:
    """The forces under dead load in the uncracked bridge."""

    columns: tuple[float, ...]  # the mean at the bases of each bent's columns
    deck: tuple[float, ...]  # the deck's reaction on each bent
    abutments: tuple[float, float]
    moments: tuple[tuple[float, float], ...]  # in the deck before and after each bent, sagging +
    shears: tuple[float, ...]  # the larger of the two
    twists: tuple[float, ...] = ()  # the roll moment on the bearings of each abutment


def dead_response(built: BridgeModel) -> frames.Response:
    """The response to the weights. Fixed-end moments make the deck's equal to a uniform load."""
    model, loads = built.model, built.gravity.copy()
    for start, end in (ends for nodes in built.deck for ends in pairwise(nodes)):
        dx, dy, _ = np.subtract(model.nodes[end], model.nodes[start])
        fixing = built.bridge.deck.weight * math.hypot(dx, dy) / 12 * np.array([-dy, dx])
        loads[model.index(start), 3:5] += fixing
        loads[model.index(end), 3:5] -= fixing
    try:
        return frames.static(model, loads)
    except InputError as error:
        raise InputError(f"The abutments and bents do not hold the deck. {error}") from None


def deck_forces(built: BridgeModel, response: frames.Response, node: str) -> Array:
    """The deck's dead moment (sagging) and shear (pressing on the support) each side of a node."""
    found, weight = np.zeros((2, 2)), built.bridge.deck.weight
    for side, member in enumerate(members_beside(built.deck, node)):
        if member:
            length = built.model.members[member].length
            forces = response.forces(member)[1 - side]
            found[side, 0] = -forces[4] - weight * length**2 / 12
            found[side, 1] = (-1) ** side * forces[2] + weight * length / 2
    return found


@lru_cache(maxsize=16)
def dead_loads(bridge: Bridge) -> DeadLoads:
    """The reactions, and the deck's moments and shears at the bents, under dead load."""
    columns = [gross_column(bent) for bent in bridge.bents]
    built = assemble(bridge, columns, "tension", cracked=False, keys_break=False)
    response = dead_response(built)
    bases, reactions, moments, shears = [], [], [], []
    for bent, parts in zip(bridge.bents, built.bents, strict=True):
        middle = -sum(float(response.forces(each[0], "N")[0]) for each in parts.columns)
        reactions.append(middle - bent.columns * bent.weight / 2 - bent.cap_weight)
        if reactions[-1] <= 0:
            raise OutOfRangeError(f"{parts.name}: the deck lifts off it under its own weight.")
        bases.append(middle / bent.columns + bent.weight / 2)
        moment, shear = deck_forces(built, response, parts.deck).T.tolist()
        moments.append((moment[0], moment[1]))
        shears.append(max(map(abs, shear)))
    first, last = (float(response.reaction(node)[2]) for node in built.ends)
    for name, reaction in zip(bridge.abutment_names, (first, last), strict=True):
        if reaction <= 0:
            raise OutOfRangeError(f"{name}: the deck lifts off it under its own weight.")
    springs = [f"{name} roll" for name in bridge.abutment_names]
    twists = [float(response.spring_force(s)) if s in built.model.springs else 0.0 for s in springs]
    return DeadLoads((*bases,), (*reactions,), (first, last), (*moments,), (*shears,), (*twists,))
