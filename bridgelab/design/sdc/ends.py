"""The SDC's checks of what holds the deck where it ends or slides: seats, links and abutments."""

from collections.abc import Iterator, Mapping
from dataclasses import asdict
from itertools import pairwise

from bridgelab.codes import sdc
from bridgelab.core import Check
from bridgelab.design.assessment import all_named, lacking, left_open, named
from bridgelab.design.bearings import abutment_roll, must_hold_roll, uplift_check
from bridgelab.design.description.bridge import Bridge
from bridgelab.design.description.deck import Seat
from bridgelab.design.model.dead import dead_loads
from bridgelab.design.model.peak_response import force_in
from bridgelab.design.model.rigid import RIGID
from bridgelab.design.model.skeleton import RISE_AND_TURN
from bridgelab.design.sdc.demands import Demands


def _movements(seat: Seat) -> dict[str, float]:
    return {name: value for name, value in asdict(seat).items() if name != "width"}


def seat_checks(demands: Demands, bent_demands: Mapping[int, float]) -> Iterator[Check]:
    """Hinges and sliding bearings: 7.2.5.4 and 7.3.2.1. `bent_demands` are along the bridge."""
    bridge, built = demands.bridge, demands.models[0].built
    breaks = zip(bridge.joints.items(), pairwise(built.deck), strict=True)
    for frame, ((station, joint), (before, after)) in enumerate(breaks):
        if joint is None:
            continue
        member = f"Hinge in span {joint.span}"
        if joint.seat is None:
            yield lacking(
                "hinge-seat", "7.2.5.4", "Hinge seat width", member, "the expansion joint's seat"
            )
            continue
        first = demands.of_deck(frame, station, before[-1], bridge.deck.skew)
        second = demands.of_deck(frame + 1, station, after[0], bridge.deck.skew)
        yield named(
            "hinge-seat",
            sdc.seats.check_hinge_seat(
                joint.seat.width, first, second, **_movements(joint.seat), member=member
            ),
        )
    simple = bridge.deck.continuity == "simple"
    for i, (bent, name) in enumerate(zip(bridge.bents, bridge.names, strict=True)):
        if not (simple or bent.connection == "sliding" or bent.bearing_stiffness):
            continue
        if bent.seat is None:
            yield lacking("cap-seat", "7.3.2.1", "Bent cap seat width", name, "seat")
            continue
        station = bridge.stations[i + 1]
        nodes = {bridge.frame_at(station): built.bents[i].deck}
        if simple:  # the span before slides here; the next one moves only on flexible bearings
            nodes = {i: built.deck[i][-1]} | (nodes if bent.bearing_stiffness else {})
        deck = max(demands.of_deck(f, station, node, bridge.skew(i)) for f, node in nodes.items())
        relative = sdc.seats.relative_displacement.step(deck, bent_demands[i])
        check = sdc.seats.check_cap_seat(
            bent.seat.width, relative.value, **_movements(bent.seat), member=name
        )
        yield named("cap-seat", check, relative)


def unchecked_links(bridge: Bridge) -> Iterator[Check]:
    """Parts that the model counts on, and whose strength a bridge file does not give."""
    for joint in bridge.expansion_joints:
        reason, member = "The model takes them to hold.", f"Hinge in span {joint.span}"
        yield left_open("hinge-keys", "7.2.5.2", "Keys of the hinge", member, reason)
        if joint.restrainers:
            yield left_open("restrainers", "7.2.6", "Restrainers", member, reason)
    for bent, name in zip(bridge.bents, bridge.names, strict=True):
        if bent.bearing_stiffness:
            reason = "The model takes them to stay elastic. Check them with sdc.bearings.check_pad."
            yield left_open("flexible-bearings", "7.5.1", "Flexible bearings", name, reason)


def _holding(
    name: str, clause: str, title: str, force: float, part: object, key: str, member: str
) -> Check:
    """A part that the model takes to hold, against the unreduced elastic force."""
    if (strength := getattr(part, key)) is None:
        return lacking(name, clause, title, member, f"abutments.{key}")
    note = "The model takes it to hold, so it must resist the unreduced elastic force."
    return Check(clause, title, force, strength, "N", member=member, note=note, id=name).to("kN")


def abutment_checks(demands: Demands, end: int) -> Iterator[Check]:
    """An abutment's seat, keys and fixed bearings: 7.8."""
    bridge, abutment = demands.bridge, demands.bridge.abutments[end]
    name, frame = bridge.abutment_names[end], len(bridge.joints) * end
    fixed = abutment.longitudinal == "fixed"
    if fixed or abutment.longitudinal == "spring":
        stiffness = RIGID if fixed else abutment.longitudinal_stiffness or 0.0
        alone = stiffness * demands.alone[frame].along.displacement
        force = max(demands.peak(force_in(f"{name} longitudinal")), alone)
        yield _holding(
            "abutment-bearings",
            "7.8.1",
            "Fixed bearings",
            force,
            abutment,
            "connection_strength",
            name,
        )
        title = "Piles under fixed bearings"
        yield _holding("abutment-piles-along", "7.8.1", title, force, abutment, "pile_shear", name)
    if not fixed and abutment.seat is None:
        yield lacking("abutment-seat", "7.8.3", "Abutment seat width", name, "abutments.seat")
    elif not fixed and abutment.seat:
        node = demands.models[0].built.ends[end]
        moved = demands.of_deck(frame, bridge.deck.length * end, node, bridge.deck.skew)
        yield named(
            "abutment-seat",
            sdc.seats.check_abutment_seat(
                abutment.seat.width, moved, **_movements(abutment.seat), member=name
            ),
        )
    if abutment.transverse in ("fixed", "spring"):
        force = demands.peak(force_in(f"{name} transverse"))
        yield _holding(
            "abutment-keys", "7.8.2", "Keys that hold", force, abutment, "key_strength", name
        )
        yield _holding(
            "abutment-piles",
            "7.8.2",
            "Piles under keys that hold",
            force,
            abutment,
            "pile_shear",
            name,
        )
    elif abutment.transverse == "shear keys" and abutment.key_strength is None:
        yield lacking("abutment-fuse", "7.8.4", "Shear keys", name, "abutments.key_strength")
    elif abutment.transverse == "shear keys" and abutment.key_strength:
        yield from all_named(
            ("fuse-against-piles", "fuse-against-weight"),
            sdc.abutments.check_shear_key(
                abutment.key_strength,
                dead_reaction=dead_loads(bridge).abutments[end],
                pile_shear=abutment.pile_shear,
                member=name,
            ),
        )


def abutment_uplift(demands: Demands, end: int) -> Check:
    """An abutment's bearings under the deck's roll, as sway along the bridge lightens them."""
    bridge = demands.bridge
    dead, relief = dead_loads(bridge).abutments[end], 0.0
    if bridge.bents:
        found = demands.pushes
        reaction = found.frame.span_forces[-end, 1 - end, 1]
        paths = [push.path for push in found.of("longitudinal", overstrength=True)]
        relief = max(
            -(p.motion[..., RISE_AND_TURN].reshape(len(p.motion), -1) @ reaction).min()
            for p in paths
        )
    roll, cause = abs(dead_loads(bridge).twists[end]), "the dead load's"
    if must_hold_roll(bridge, end):
        roll, cause = roll + demands.peak(abutment_roll(bridge, end)), "the unreduced elastic one"
    return uplift_check(
        bridge.deck,
        skew=bridge.deck.skew,
        dead=dead,
        relief=float(relief),
        roll=roll,
        hold_down=bridge.abutments[end].hold_down,
        clause="2.3.3",
        member=bridge.abutment_names[end],
        note=f"The roll is {cause}, and the loss of reaction the longitudinal push's.",
    )
