"""A bent as nodes and members, and as the deck feels it."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import pairwise

import numpy as np

from bridgelab import frames
from bridgelab.core import takes
from bridgelab.core.units import g
from bridgelab.design.description.bents import Bent
from bridgelab.design.description.deck import Deck
from bridgelab.design.model.caps import add_cap
from bridgelab.design.model.columns import MOMENT, WAYS, ColumnModel, Sway, Way
from bridgelab.design.model.rigid import RIGID, RIGID_TURNING, about
from bridgelab.frames.axes import FREEDOMS
from bridgelab.frames.substructure import Substructure


@takes(angle="deg")
@dataclass(frozen=True)
class BentParts:
    """The names of a bent's nodes and members in a model, and its angle from X."""

    name: str
    angle: float
    deck: str  # the node at the deck's centroid
    top: str  # at the bearings, or the deck's node where the bent is integral
    heads: tuple[str, ...]  # the node above each column
    columns: tuple[tuple[str, ...], ...]  # each column's members, from the base up
    sways_with_deck: bool  # sideways, so that the deck's centroid is the point to measure at

    def control(self, way: Way) -> tuple[str, float]:
        """The node at which sway is measured, and its direction."""
        if way == "longitudinal":
            return self.top, self.angle
        return self.deck if self.sways_with_deck else self.top, self.angle + 90


def cap_axis(bent: Bent, deck: Deck) -> float:
    """The height of the cap's axis above the top of the columns."""
    half = bent.cap.depth / 2 if bent.cap else 0.0
    return bent.headroom(deck) + deck.depth - half if bent.connection == "integral" else half


def add_bent(
    model: frames.Model,
    bent: Bent,
    deck: Deck,
    column: ColumnModel,
    *,
    name: str,
    deck_node: str,
    heading: float,
    skew: float,
    cracked: bool,
    elements: int,
) -> BentParts:
    """Add a bent under `deck_node`, where the deck runs at `heading` degrees from X."""
    angle, (x, y, z) = heading + skew, model.nodes[deck_node]
    centre = top = deck_node
    stub = rise = bent.headroom(deck) + deck.centroid  # from the top of a column to its head
    if bent.connection != "integral":
        model.node(top := f"{name} top", x, y, z - deck.centroid)
        _add_bearings(model, bent, deck, name, top, deck_node, heading, angle)
    if bent.connection != "integral" or bent.columns > 1:
        centre, stub = top, cap_axis(bent, deck)
        z -= rise - stub
        if bent.cap:
            model.node(centre := f"{name} cap", x, y, z)
        if bent.cap and bent.columns == 1:
            model.link(centre, top)
    carrier = None
    if centre == deck_node and bent.cap_weight and bent.columns == 1:
        model.node(carrier := f"{name} cap", x, y, z - rise + cap_axis(bent, deck))
        model.link(deck_node, carrier)
    left = np.array([-math.sin(math.radians(angle)), math.cos(math.radians(angle))])
    heads, members = [], []
    for number, offset in enumerate(bent.offsets, 1):
        label = f"{name} column {number}"
        heads.append(head := f"{label} head" if offset else centre)
        if offset:
            model.node(head, x + offset * left[0], y + offset * left[1], z)
        model.mass(carrier or head, bent.cap_weight / bent.columns / g)
        members.append(_add_column(model, bent, deck, column, label, head, stub, angle, elements))
    if bent.cap and bent.columns > 1:
        place = {"name": name, "centre": centre, "seat": top}
        add_cap(model, bent, bent.cap, **place, heads=heads, angle=angle, cracked=cracked)
    with_deck = bent.connection != "pinned"
    return BentParts(name, angle, deck_node, top, (*heads,), (*members,), with_deck)


def _add_bearings(
    model: frames.Model,
    bent: Bent,
    deck: Deck,
    name: str,
    top: str,
    deck_node: str,
    heading: float,
    angle: float,
) -> None:
    def join(label: str, direction: str | float | Sequence[float], stiffness: float) -> None:
        model.spring(f"{name} {label}", top, direction, stiffness, other=deck_node)

    join("vertical", "z", RIGID)
    join("transverse", heading + 90, RIGID)
    if bent.connection != "sliding":
        join("longitudinal", heading, bent.bearing_stiffness or RIGID)
    if bent.connection != "pinned":
        join("roll", about(angle), RIGID_TURNING)
    if bent.connection == "bearings" and deck.continuity == "continuous":
        join("yaw", "rz", RIGID_TURNING)


def _add_column(
    model: frames.Model,
    bent: Bent,
    deck: Deck,
    column: ColumnModel,
    label: str,
    head: str,
    stub: float,
    angle: float,
    elements: int,
) -> tuple[str, ...]:
    x, y, z = model.nodes[head]
    nodes = [f"{label} base", *(f"{label} node {i}" for i in range(1, elements)), head]
    for i, node in enumerate(nodes[:-1]):
        model.node(node, x, y, z - stub - bent.height * (1 - i / elements))
    free = [f"{MOMENT[way]}_start" for way in WAYS if not Sway.of(bent, deck, way).hinge_at_base]
    members = tuple(f"{label}.{i}" for i in range(1, elements + 1))
    for member, ends in zip(members, pairwise(nodes), strict=True):
        first, last = member == members[0], member == members[-1]
        model.member(
            member,
            *ends,
            column.properties,
            angle=angle,
            offsets=(0.0, stub * last),
            releases=free * first,
            hinges=column.base * first + column.top * last,
        )
        for node in ends:
            model.mass(node, bent.weight / elements / 2 / g)
    if bent.base == "springs" and (soil := bent.springs):
        for kind, direction, stiffness in (
            ("longitudinal", angle, soil.horizontal),
            ("transverse", angle + 90, soil.horizontal),
            ("vertical", "z", soil.vertical),
            ("pitch", about(angle + 90), soil.rocking_longitudinal),
            ("roll", about(angle), soil.rocking_transverse),
        ):
            model.spring(f"{label} {kind}", nodes[0], direction, stiffness)
        model.fix(nodes[0], "rz")
    else:
        model.fix(nodes[0])
    return members


def own_weight(bent: Bent) -> float:
    """What sways with the top of a bent: its cap, and half of its columns."""
    return bent.cap_weight + bent.columns * bent.weight / 2


@lru_cache(maxsize=512)
def condensed_bent(
    bent: Bent, deck: Deck, column: ColumnModel, cracked: bool, skew: float | None
) -> Substructure:
    """A bent with its cap along Y, moved in all six freedoms of the deck's centroid.

    Its bearings are locked, unless it is given the `skew` that sets the way they slide or stretch.
    The members are its columns.
    """
    if skew is None and bent.connection == "sliding":
        bent = replace(bent, connection="bearings")
    if skew is None:
        bent, skew = replace(bent, bearing_stiffness=None), 0.0
    model, place = frames.Model(), {"name": "Bent", "deck_node": "deck"}
    model.node("deck", 0, 0, 0)
    parts = add_bent(
        model, bent, deck, column, **place, heading=-skew, skew=skew, cracked=cracked, elements=1
    )
    kept = [("deck", freedom) for freedom in FREEDOMS]
    return Substructure(model, kept, [members[0] for members in parts.columns])


def transverse_stiffness(bent: Bent, deck: Deck, column: ColumnModel, cracked: bool) -> float:
    """The force along its cap that moves a bent by 1 mm, if the deck is free to roll."""
    stiffness = condensed_bent(bent, deck, column, cracked, None).stiffness
    sway, coupling, roll = stiffness[1, 1], stiffness[1, 3], stiffness[3, 3]
    return float(sway if bent.connection == "pinned" else sway - coupling**2 / roll)
