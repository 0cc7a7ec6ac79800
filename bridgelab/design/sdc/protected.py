"""The SDC's checks of the deck, cap, bearings and pins, against the columns' overstrength."""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import partial

import numpy as np

from bridgelab.codes import sdc
from bridgelab.core import Check
from bridgelab.design import equations
from bridgelab.design.assessment import lacking, named
from bridgelab.design.bearings import uplift_check
from bridgelab.design.description.bents import Cap
from bridgelab.design.description.bridge import Bridge
from bridgelab.design.model.caps import cap_strength
from bridgelab.design.model.loading import (
    SHEAR,
    Loading,
    bearing_forces,
    cap_forces,
    push_name,
    reached,
)
from bridgelab.design.model.pushes import HELD, Pushes
from bridgelab.design.model.skeleton import RISE_AND_TURN
from bridgelab.design.sdc.hinging import Hinging, greatest
from bridgelab.frames.axes import Array

_EFFECTIVE_DEPTH = 0.9  # of the cap's depth
_SENSES = (("sagging", 1), ("hogging", -1))


def _span_changes(found: Pushes, index: int) -> tuple[Array, list[str]]:
    """What each step of the whole bridge's pushes adds to the deck's forces beside a bent."""
    bridge = found.frame.bridge
    tried = found.of("longitudinal", overstrength=True)
    if HELD in found.cases(index):
        tried += found.of(HELD, overstrength=True)
    steps = {push: reached(push, push.path.motion[..., RISE_AND_TURN], index) for push in tried}
    motion = np.concatenate([each.reshape(len(each), -1) for each in steps.values()])
    names = [push_name(bridge, push) for push, each in steps.items() for _ in each]
    return found.frame.span_forces[index + 1] @ motion.T, names


def deck_checks(found: Pushes, index: int, member: str) -> Iterator[Check]:
    """The spans beside an integral bent: 4.3.2 and 3.6.7."""
    bridge = found.frame.bridge
    deck, strength, bent = bridge.deck, bridge.deck.strength, bridge.bents[index]
    dead, (changes, names) = found.dead_spans[index + 1], _span_changes(found, index)
    needed = ["sagging_moment", "hogging_moment", *["prestress_moment"] * deck.prestressed]
    if missing := [key for key in needed if getattr(strength, key) is None]:
        keys = f"deck.strength.{missing[0]}", *missing[1:]
        yield lacking("deck-flexure", "4.3.2", "Flexure of the deck", member, *keys)
    else:
        rule = sdc.superstructure.box_effective_width
        if deck.section and deck.section.open_soffit:
            rule = sdc.superstructure.open_soffit_effective_width
        width = rule.step(bent.section.width, deck.depth)
        note = "The capacity may count only the bars within the effective width at each column."
        to_face = (bent.cap.width if bent.cap else bent.section.depth) / 2
        for side, (moment, shear), added in zip(("left", "right"), dead, changes, strict=True):
            for sense, sign in _SENSES:
                (state,) = greatest(sign * added[0])
                total = sdc.overstrength.span_demand.step(
                    moment + shear * to_face, strength.prestress_moment or 0.0, added[0, state]
                ).to("kN m")
                sides = max(sign * total.value, 0.0), getattr(strength, f"{sense}_moment")
                title = f"{sense.capitalize()} moment, {side} of the column"
                check = Check("4.3.2", title, *sides, "N mm", (total, width), member, note)
                yield named(
                    f"deck-{sense}-{side}", check.to("kN m"), note=f"At its worst {names[state]}."
                )
    title = "Shear in the deck"
    if strength.shear is None:
        yield lacking("deck-shear", "3.6.7", title, member, "deck.strength.shear")
        return
    span, state = greatest(dead[:, 1:] + changes[:, 1])
    demand = equations.protected_shear.step(dead[span, 1], changes[span, 1, state])
    check = replace(sdc.shear.check_protected(demand, strength.shear, member=member), title=title)
    yield named("deck-shear", check, note=f"At its worst {names[state]}.")


def cap_checks(
    bridge: Bridge, index: int, cap: Cap, loading: Loading, member: str
) -> Iterator[Check]:
    """A cap, on its axis: 4.3.2, 3.6.7 and 3.7.3."""
    deck, bent, flange = bridge.deck, bridge.bents[index], []
    if deck.box and bent.connection == "integral":
        slab = min(deck.box.top_slab, deck.box.bottom_slab)
        flange.append(sdc.superstructure.cap_effective_width.step(cap.width, slab))
    along_cap = partial(cap_forces, bridge=bridge, index=index)
    dead, (moments, shears) = along_cap(loading.dead), loading.states(along_cap).swapaxes(0, 1)
    no_length = ["cap.length"] * (cap.length is None)
    for sense, sign in _SENSES:
        name, title = f"cap-{sense}", f"{sense.capitalize()} moment in the cap"
        provided = getattr(cap, f"{sense}_moment")
        if keys := [f"cap.{sense}_moment"] * (provided is None) + no_length:
            yield lacking(name, "4.3.2", title, member, *keys)
            continue
        state, at = greatest(sign * moments)
        added = moments[state, at] - dead[0, at]
        demand = equations.protected_moment.step(sign * dead[0, at], sign * added).to("kN m")
        sides = max(demand.value, 0.0), provided
        check = Check("4.3.2", title, *sides, "N mm", (demand, *flange), member)
        yield named(name, check.to("kN m"), note=f"At its worst {loading.name(state)}.")
    title = "Shear in the cap"
    if cap.shear is None or no_length:
        keys = ["cap.shear"] * (cap.shear is None) + no_length
        yield lacking("cap-shear", "3.6.7", title, member, *keys)
    else:
        state, at = greatest(np.abs(shears))
        sign = np.sign(shears[state, at])
        added = shears[state, at] - dead[1, at]
        demand = equations.protected_shear.step(sign * dead[1, at], sign * added)
        check = replace(sdc.shear.check_protected(demand, cap.shear, member=member), title=title)
        yield named("cap-shear", check, note=f"At its worst {loading.name(state)}.")
    if cap.steel is None:
        yield lacking(
            "cap-steel", "3.7.3", "Tension steel of a protected member", member, "cap.steel"
        )
    else:
        check = sdc.reinforcement.check_protected_ratio(
            cap.steel / (cap.width * _EFFECTIVE_DEPTH * cap.depth),
            concrete_strength=cap_strength(bent),
            yield_strength=bent.section.materials.nominal_yield,
            member=member,
        )
        yield named("cap-steel", check)


def overhang_checks(
    bridge: Bridge, index: int, cap: Cap, loading: Loading, member: str
) -> Iterator[Check]:
    """The cap under bearings on one column or wall, once the file describes it at all."""
    if cap.length is None and (cap.hogging_moment or cap.shear):
        yield lacking("cap-hogging", "4.3.2", "Hogging moment in the cap", member, "cap.length")
        yield lacking("cap-shear", "3.6.7", "Shear in the cap", member, "cap.length")
    elif (cap.length or 0.0) > bridge.bents[index].section.width:
        checks = cap_checks(bridge, index, cap, loading, member)
        yield from (check for check in checks if check.id in ("cap-hogging", "cap-shear"))


def key_check(bridge: Bridge, index: int, loading: Loading, member: str) -> Check:
    """Bearings and keys, which the model takes to hold while the columns hinge: 2.3.3."""
    strength, title = bridge.bents[index].connection_strength, "Bearings and their keys"
    if strength is None:
        return lacking("bent-bearings", "2.3.3", title, member, "connection_strength")
    shears = np.hypot(*loading.states(lambda forces: forces[..., SHEAR].sum(axis=-2)).T)
    if bridge.bents[index].connection == "sliding" and loading.peak:
        shears /= math.cos(math.radians(bridge.skew(index)))  # its guides push square to the deck
    (state,) = greatest(shears)
    note = f"The demand is the shear of the whole bent, {loading.name(state)}."
    check = Check("2.3.3", title, float(shears[state]), strength, "N", (), member, note)
    return named("bent-bearings", check.to("kN"))


def bent_uplift(bridge: Bridge, index: int, loading: Loading, member: str) -> list[Check]:
    """The bearings, where the deck rolls most against the cap and where it is lightest: 2.3.3."""
    bent, on_bearings = bridge.bents[index], partial(bearing_forces, bridge=bridge, index=index)
    dead, (loads, rolls) = on_bearings(loading.dead)[0], loading.states(on_bearings).T
    levers = (0.0, bridge.deck.depth / 2, 2 * bridge.deck.depth, 1e9)
    states = {greatest(np.abs(rolls) + lever * (dead - loads))[0] for lever in levers}
    return [
        uplift_check(
            bridge.deck,
            skew=bridge.skew(index),
            dead=float(dead - bent.cap_weight),
            relief=float(dead - loads[state]),
            roll=float(rolls[state]),
            cap_length=bent.cap.length if bent.cap else None,
            hold_down=bent.hold_down,
            clause="2.3.3",
            member=member,
            note=f"At its worst {loading.name(state)}. The roll is what the forces at the tops "
            "of the columns leave at the level of the bearings.",
        )
        for state in sorted(states)
    ]


def pin_check(column: Hinging, member: str) -> Check:
    """A pinned base, against the column's overstrength shear: 3.6.7."""
    strength, title = column.sway.bent.pin_strength, "Shear in the pinned base"
    if strength is None:
        return lacking("pin-shear", "3.6.7", title, member, "pin_strength")
    check = sdc.shear.check_protected(column.resultant_shear, strength, member=member)
    return named("pin-shear", replace(check, title=title), *column.working, note=column.note)
