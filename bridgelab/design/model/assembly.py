"""A bridge as a frame model: a spine of beams on its bents and abutments.

X runs along the chord from the first abutment to the last, and Z = 0 is the deck's centroid.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from bridgelab import frames
from bridgelab.codes import sdc
from bridgelab.core import takes
from bridgelab.design.description.abutments import Abutment
from bridgelab.design.description.bridge import Bridge
from bridgelab.design.model.bents import BentParts, add_bent, transverse_stiffness
from bridgelab.design.model.columns import ColumnModel
from bridgelab.design.model.deck import ELEMENTS_PER_SPAN, Joints, add_deck
from bridgelab.design.model.rigid import RIGID
from bridgelab.frames.model import LOADS


@takes(gravity=LOADS)
@dataclass(frozen=True, eq=False, repr=False)
class BridgeModel:
    """A bridge's `model`, and the names of its parts.

    `deck` lists the nodes of each frame in order. Pass `gravity` to nonlinear analyses: it is the
    weights, with that of each cap spread along it.
    """

    bridge: Bridge
    model: frames.Model
    deck: tuple[tuple[str, ...], ...]
    bents: tuple[BentParts, ...]
    gravity: NDArray[np.float64]

    @property
    def ends(self) -> tuple[str, str]:
        """The deck's nodes at the two abutments."""
        return self.deck[0][0], self.deck[-1][-1]

    def __repr__(self) -> str:
        return repr(self.model)


def backfill(abutment: Abutment) -> sdc.abutments.Abutment | None:
    """The fill behind an abutment that counts on it."""
    width, height = abutment.backwall_width, abutment.backwall_height
    if abutment.longitudinal != "backfill" or width is None or height is None:
        return None
    return sdc.abutments.Abutment(width, height, abutment.gap or 0.0)


def assemble(
    bridge: Bridge,
    columns: Sequence[ColumnModel],
    joints: Joints,
    *,
    cracked: bool,
    keys_break: bool,
    mesh: tuple[int, int] = (ELEMENTS_PER_SPAN, 1),
    backfill_springs: Sequence[float] | None = None,
) -> BridgeModel:
    """The deck on its bents and abutments. `mesh` counts the elements of a span and a column."""
    model, deck = frames.Model(), bridge.deck
    nodes, at_station = add_deck(model, bridge, joints, cracked, mesh[0])
    bents = tuple(
        add_bent(
            model,
            bent,
            deck,
            columns[i],
            name=bridge.names[i],
            deck_node=at_station[bridge.stations[i + 1]],
            heading=deck.heading(bridge.stations[i + 1]),
            skew=bridge.skew(i),
            cracked=cracked,
            elements=mesh[1],
        )
        for i, bent in enumerate(bridge.bents)
    )
    add_abutments(model, bridge, nodes, columns, joints, keys_break, backfill_springs)
    gravity = model.weights()
    for bent, parts in zip(bridge.bents, bents, strict=True):
        if bent.columns > 1:  # the cap's mass is at the heads, but its weight is spread along it
            heads = [model.index(head) for head in parts.heads]
            gravity[heads, 2] += bent.cap_weight / bent.columns
            gravity[model.index(parts.top), 2] -= bent.cap_weight
    return BridgeModel(bridge, model, nodes, bents, gravity)


def add_abutments(
    model: frames.Model,
    bridge: Bridge,
    nodes: Sequence[Sequence[str]],
    columns: Sequence[ColumnModel],
    joints: Joints,
    keys_break: bool,
    backfill_springs: Sequence[float] | None = None,
) -> None:
    """Hold the ends of the deck, whose `nodes` go by frame, in plan."""
    deck = bridge.deck
    for end, node in enumerate((nodes[0][0], nodes[-1][-1])):
        name, heading = bridge.abutment_names[end], deck.heading(deck.length * end)
        if across := transverse_abutment_spring(bridge, end, columns, keys_break):
            model.spring(f"{name} transverse", node, heading + 90, across)
        spring = backfill_springs[end] if backfill_springs else None
        if along := _longitudinal_law(bridge.abutments[end], joints, spring):
            model.spring(f"{name} longitudinal", node, heading + 180 * end, along)


def transverse_abutment_spring(
    bridge: Bridge, end: int, columns: Sequence[ColumnModel], keys_break: bool
) -> float:
    """An abutment's stiffness across the deck. Broken keys leave the spring of SDC 7.8.2."""
    abutment = bridge.abutments[end]
    if abutment.transverse == "shear keys" and keys_break:
        next_to = (len(bridge.bents) - 1) * end
        elastic = ColumnModel(columns[next_to].properties)
        stiffness = transverse_stiffness(bridge.bents[next_to], bridge.deck, elastic, True)
        return sdc.abutments.transverse_abutment_stiffness(stiffness)
    given = {"free": 0.0, "spring": abutment.transverse_stiffness or 0.0}
    return given.get(abutment.transverse, RIGID)


def _longitudinal_law(
    abutment: Abutment, joints: Joints, backfill_spring: float | None
) -> float | frames.Gap | None:
    fill = backfill(abutment)
    if fill and joints == "gaps":
        return frames.Gap(fill.stiffness, fill.gap, fill.capacity)
    if fill and joints == "compression":  # one end is shut at a time
        return (fill.effective_stiffness if backfill_spring is None else backfill_spring) / 2
    return {"fixed": RIGID, "spring": abutment.longitudinal_stiffness}.get(abutment.longitudinal)
