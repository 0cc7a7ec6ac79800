"""The Iranian code's checks of a pier's columns and bearings."""

import math
from collections.abc import Iterator

import numpy as np

from bridgelab.codes.iran import aba
from bridgelab.core import Check, Step
from bridgelab.design.assessment import lacking, left_open, named
from bridgelab.design.bearings import uplift_check
from bridgelab.design.iran.equations import (
    design_force,
    earthquake_factor,
    linear_biaxial_moment,
    round_biaxial_moment,
)
from bridgelab.design.iran.piers import Pier, other_way
from bridgelab.design.model.bents import own_weight
from bridgelab.design.model.columns import WAYS, Way
from bridgelab.design.model.peak_response import force_in
from bridgelab.design.sdc.columns import outside_hinge
from bridgelab.sections import CircularSection

_BY_ABA = "The strength is by ABA's partial factors, 0.6 on concrete and 0.85 on steel."


def _flexure(pier: Pier, main: Step, other: Step, axial: float, member: str) -> Check:
    way = pier.shaking
    strength = aba.moment_strength(pier.section(way), axial)
    steps = [*pier.coefficient(way), main]
    if other.value > 1e-3 * main.value and isinstance(pier.bent.section, CircularSection):
        steps += [other, round_biaxial_moment.step(main, other).to("kN m")]
    elif other.value > 1e-3 * main.value and strength:
        ratio = strength / max(aba.moment_strength(pier.section(other_way(way)), axial), 1.0)
        steps += [other, linear_biaxial_moment.step(main, other, ratio).to("kN m")]
    title, demand = "Bending of the column", steps[-1].value
    return Check("Clause 9", title, demand, strength, "N mm", (*steps,), member, _BY_ABA, True).to(
        "kN m"
    )


def _shear(pier: Pier, shears: dict[Way, Step], axial: float, member: str) -> Iterator[Check]:
    round_column = isinstance(pier.bent.section, CircularSection)
    for way in [pier.shaking] if round_column else WAYS:
        strength = aba.shear_strength(outside_hinge(pier.section(way), pier.bent), axial)
        both = math.hypot(*(step.value for step in shears.values()))
        demand = both if round_column else shears[way].value
        skewed = demand > 1.001 * shears[way].value
        note = "The demand is the resultant of the shears along the two axes." * skewed
        steps = (*pier.coefficient(way), shears[way], *strength)
        title = "Shear in the column"
        yield Check(
            "Clause 9", title, demand, strength[-1].value, "N", steps, member, note, True
        ).to("kN")


def column_checks(pier: Pier) -> Iterator[Check]:
    """Bending and shear at both ends of every column, with R of Table 2-3."""
    member = f"{pier.name}, {pier.shaking}"
    for number, ends in enumerate(pier.column_forces(), 1):
        for dead, peaks in zip(*ends, strict=True):
            forces = {way: pier.factored(dead, peaks, way, "pier") for way in WAYS}
            moments = forces[pier.shaking][0], forces[other_way(pier.shaking)][0]
            least, most = pier.axial_loads(dead, peaks, "pier")
            for axial in (least, most):
                check = _flexure(pier, *moments, axial, member)
                yield named("column-bending", check, note=pier.place(number, axial))
            for check in _shear(pier, {way: forces[way][1] for way in WAYS}, least, member):
                yield named("column-shear", check, note=pier.place(number, least))


def connection_check(pier: Pier) -> Iterator[Check]:
    """The bearings that tie the deck to the pier, with half of R."""
    bent, title = pier.bent, "Bearings and their keys"
    if bent.connection == "integral":
        reason = "Design the joints for the columns' plastic hinges (note 3 of Table 2-3)."
        yield left_open(
            "deck-joint", "Table 2-3", "Joint of the column and the deck", pier.name, reason
        )
    elif bent.connection_strength is None:
        yield lacking("bent-bearings", "Table 2-3", title, pier.name, "connection_strength")
    else:
        ways = WAYS[1:] if bent.connection == "sliding" else WAYS
        shaking = pier.analysis.shaking[pier.shaking]
        peaks = np.linalg.norm([shaking.peaks(force_in(f"{pier.name} {w}")) for w in ways], axis=0)
        at_rest = [pier.analysis.dead.spring_force(f"{pier.name} {way}") for way in ways]
        dead = float(np.linalg.norm(at_rest).round())
        axes = WAYS if pier.analysis.built.bridge.skew(pier.index) else (pier.shaking,)
        cases = [pier.coefficient(way, "connection") for way in axes]
        # The deck's push and the pier's own pull can cancel in a model, but not reliably.
        units = [
            max(pier.analysis.for_unit_coefficient(peaks, each[-1]), own_weight(bent))
            for each in cases
        ]
        steps, unit = max(zip(cases, units, strict=True), key=lambda c: c[0][-1].value * c[1])
        force = design_force.step(dead, earthquake_factor(), steps[-1], unit).to("kN")
        working, strength = (*steps, force), bent.connection_strength
        check = Check("Table 2-3", title, force.value, strength, "N", working, pier.name)
        yield named("bent-bearings", check.to("kN"), note=f"Under {pier.shaking} shaking.")
    if bent.columns > 1:
        reason = "The file has the cap's expected strengths, not its design strengths."
        yield left_open("cap", "Table 2-3", "Cap beam", pier.name, reason)


def bent_uplift(pier: Pier) -> Iterator[Check]:
    """The outer bearing under the deck's roll, with half of R."""
    analysis, bridge = pier.analysis, pier.analysis.built.bridge
    if pier.bent.connection == "integral":
        return

    def in_spring(kind: str) -> tuple[float, float]:
        """The dead force, and what the earthquake adds to it."""
        if (name := f"{pier.name} {kind}") not in analysis.built.model.springs:
            return 0.0, 0.0
        peaks = analysis.shaking[pier.shaking].peaks(force_in(name))
        coefficient, unit = pier.earthquake(peaks, pier.shaking, "connection")
        at_rest = float(analysis.dead.spring_force(name))
        return at_rest, earthquake_factor() * coefficient.value * unit

    (dead, relief), (twist, roll) = in_spring("vertical"), in_spring("roll")
    if pier.bent.connection != "pinned":  # the deck's torsion is not counted on to relieve it
        roll = max(roll, in_spring("transverse")[1] * bridge.deck.centroid)
    yield uplift_check(
        bridge.deck,
        skew=bridge.skew(pier.index),
        dead=dead,
        relief=relief,
        roll=abs(twist) + roll,
        cap_length=pier.bent.cap.length if pier.bent.cap else None,
        hold_down=pier.bent.hold_down,
        clause="Table 2-3",
        member=pier.name,
        note=f"Under {pier.shaking} shaking.",
        working=pier.coefficient(pier.shaking, "connection"),
    )
