"""Uplift at bearings and the deck's stability in roll, for either code.

A row of bearings is rigid, and its bearings are alike.
"""

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from bridgelab import frames
from bridgelab.core import Check, Step
from bridgelab.design import equations
from bridgelab.design.assessment import lacking
from bridgelab.design.description.bridge import Bridge
from bridgelab.design.description.deck import Deck
from bridgelab.design.model.dead import dead_loads
from bridgelab.design.model.peak_response import Read
from bridgelab.design.model.skeleton import skeleton
from bridgelab.frames.axes import Array

_TITLE, _ID = "Uplift at the outer bearing", "bearing-uplift"
_POSSIBLE_COUNTS = range(2, 13)
_MOST_SECOND_ORDER = 0.2  # as SDC 4.2 allows a column
_NO_ROLL = 1e-3  # of the reaction times the deck's depth


def _row(deck: Deck, skew: float) -> tuple[list[int], float | None]:
    """The numbers of bearings that a row may have, and its length, if the deck gives one."""
    counts = [deck.box.cells + 1] if deck.box else [*_POSSIBLE_COUNTS]
    width = deck.box.soffit_width - deck.box.web if deck.box else None
    width = deck.properties.soffit_width if deck.properties else width
    length = width and width / math.cos(math.radians(skew))
    return [deck.bearings] if deck.bearings else counts, length


def uplift_check(
    deck: Deck,
    *,
    skew: float,
    dead: float,
    relief: float,
    roll: float,
    hold_down: float | None,
    clause: str,
    member: str,
    note: str,
    working: tuple[Step, ...] = (),
    cap_length: float | None = None,
) -> Check:
    """A row under its `dead` reaction, less a `relief`, and a `roll` moment of either sense."""
    counts, length = _row(deck, skew)
    length = min(length, cap_length) if length and cap_length else length
    if abs(roll) < _NO_ROLL * dead * deck.depth:
        roll, length = 0.0, length or deck.depth
    if length is None:
        return lacking(_ID, clause, _TITLE, member, "deck.box or deck.properties")

    def with_bearings(count: int) -> Check:
        pull = equations.bearing_uplift.step(round(abs(roll)), round(relief), count, length).to(
            "kN"
        )
        held = equations.bearing_hold.step(dead, count, hold_down or 0.0).to("kN")
        lifts = " It lifts: widen the row, or give it a hold_down." * (pull.value > held.value)
        steps, words = (*working, pull, held), note + lifts * (hold_down is None)
        demand = max(pull.value, 0.0)
        return Check(clause, _TITLE, demand, held.value, "N", steps, member, words, id=_ID).to("kN")

    checks = sorted(map(with_bearings, counts), key=lambda check: check.ratio or 0.0)
    if checks[0].status != checks[-1].status:
        return lacking(_ID, clause, _TITLE, member, "deck.bearings")
    return checks[0] if checks[0].status == "fail" else checks[-1]


def must_hold_roll(bridge: Bridge, end: int) -> bool:
    """Whether no bent can take over the deck's roll if it rocks on this abutment's bearings."""
    if not (bridge.bents and bridge.deck.section):
        return True
    return bridge.bents[-end].connection == "pinned"


def abutment_roll(bridge: Bridge, end: int) -> Read:
    """Reads the roll moment on an abutment's bearings, which lie below the model's support."""
    name, deck = bridge.abutment_names[end], bridge.deck
    levers = {"roll": 1.0, "transverse": -deck.centroid * math.cos(math.radians(deck.skew))}

    def read(response: frames.Response) -> Array:
        present = [kind for kind in levers if f"{name} {kind}" in response.model.springs]
        moments = [levers[kind] * response.spring_force(f"{name} {kind}") for kind in present]
        return np.sum(moments, axis=0)

    return read


def roll_stability(bridge: Bridge, *, cracked: bool, clause: str) -> Iterator[Check]:
    """A deck on pins is top-heavy, and only its own torsion keeps it upright."""
    pinned = [i for i, bent in enumerate(bridge.bents) if bent.connection == "pinned"]
    if not pinned:
        return
    frame, count = skeleton(bridge, cracked), len(bridge.bents)
    rolls = np.eye(3 * count).reshape(count, 3, -1)[pinned, 1]
    # The model holds the deck's centroid, so the pins would resist its roll as they really cannot.
    stiffness = frame.bents.stiffness.copy()
    stiffness[pinned, 3, :] = stiffness[pinned, :, 3] = 0.0
    bents = replace(frame.bents, stiffness=stiffness)
    flexibility = np.array([bents.solve(frame.deck, each)[pinned, 1] for each in rolls])
    tipping = np.sqrt(np.take(dead_loads(bridge).deck, pinned) * bridge.deck.centroid)
    share = float(np.linalg.eigvalsh(tipping * flexibility * tipping[:, None]).max())
    note = (
        "The demand is the dead load over that at which the deck would roll off its pins. The "
        "analysis leaves this effect out, so it may be a fifth, as P-Δ may in a column."
    )
    title, sides = "Stability of the deck in roll", (share, _MOST_SECOND_ORDER)
    yield Check(clause, title, *sides, member="Deck", note=note, id="roll-stability")
