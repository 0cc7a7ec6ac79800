"""Every check of the Iranian code, run over a bridge."""

from collections.abc import Iterator
from dataclasses import replace

from bridgelab.codes import iran
from bridgelab.core import Check, Step, Table
from bridgelab.design.assessment import Assessment, lacking, left_open, named, quantity_table, worst
from bridgelab.design.bearings import abutment_roll, must_hold_roll, roll_stability, uplift_check
from bridgelab.design.description.bridge import Bridge
from bridgelab.design.description.site import IranSite
from bridgelab.design.iran.columns import bent_uplift, column_checks, connection_check
from bridgelab.design.iran.equations import (
    design_force,
    earthquake_factor,
)
from bridgelab.design.iran.forces import IranAnalysis, iran_analysis
from bridgelab.design.iran.foundations import foundation_checks
from bridgelab.design.iran.piers import Pier, pier_type
from bridgelab.design.model.columns import WAYS, Way
from bridgelab.design.model.dead import dead_loads
from bridgelab.design.model.peak_response import Read, force_in
from bridgelab.design.unexamined import unexamined

ASSUMPTIONS = (
    "Members are uncracked, with specified strengths. Joints are open, the backfill is not counted "
    "on, and shear keys hold.",
    "The two directions act separately (clause 6), along and across the chord between the "
    "abutments.",
    "Forces are combined as group 5 of Table 2-7, the dead load plus 1.5 times the earthquake.",
    "A spectral analysis combines modes by CQC and adds the mass that they miss. Its forces are "
    "divided by R, and none is less than under a uniform 0.25 A. A pier's period is that of the "
    "mode that adds most to its shear.",
    "The deck's weight is spread evenly along a cap, and its roll moment linearly. Columns are "
    "numbered from the right, looking towards the last abutment.",
    "Foundations are compared with the ultimate resistances and the strengths in the file.",
)


def _abutment_force(
    analysis: IranAnalysis, site: IranSite, end: int, read: Read, factor: float
) -> tuple[Step, ...]:
    """The working to a force on an abutment, under the worse shaking."""
    bridge, cases = analysis.built.bridge, []
    for way in WAYS:
        piers = {pier_type(bent, way, site) for bent in bridge.bents} or {"wall"}
        behaviour = min(iran.behaviour_factor(pier, part="connection") for pier in piers)
        steps = analysis.coefficient(-end, way, way, behaviour)
        unit = analysis.for_unit_coefficient(analysis.shaking[way].peaks(read), steps[-1])
        force = design_force.step(0, factor, steps[-1], float(unit)).to("kN")
        cases.append((*steps, force))
    return max(cases, key=lambda steps: steps[-1].value)


def _is_propped(bridge: Bridge, end: int) -> bool:
    """Whether the deck keeps the top of a wall from moving: it is fixed there, and held beyond."""
    frame = len(bridge.joints) * end
    by_bents = any(bridge.bents[i].connection != "sliding" for i in bridge.frames[frame])
    by_far_end = not bridge.joints and bridge.abutments[1 - end].longitudinal != "free"
    return bridge.abutments[end].longitudinal == "fixed" and (by_bents or by_far_end)


def _abutment_checks(
    bridge: Bridge, analysis: IranAnalysis, site: IranSite, end: int
) -> Iterator[Check]:
    abutment, name = bridge.abutments[end], bridge.abutment_names[end]
    held = abutment.longitudinal in ("fixed", "spring")
    parts: list[tuple[str, Way, str, str]] = []
    if held:
        parts.append(("abutment-bearings", "longitudinal", "Fixed bearings", "connection_strength"))
        title = "Piles under fixed bearings"
        parts.append(("abutment-piles-along", "longitudinal", title, "pile_shear"))
    if abutment.transverse != "free":
        parts.append(("abutment-keys", "transverse", "Shear keys", "key_strength"))
        parts.append(("abutment-piles", "transverse", "Piles under the keys", "pile_shear"))
    for part, way, title, key in parts:
        if (strength := getattr(abutment, key)) is None:
            yield lacking(part, "Table 2-3", title, name, f"abutments.{key}")
            continue
        steps = _abutment_force(analysis, site, end, force_in(f"{name} {way}"), earthquake_factor())
        yield Check("Table 2-3", title, steps[-1].value, strength, "N", steps, name, id=part).to(
            "kN"
        )
    if (wall := abutment.wall) is None:
        yield lacking(
            "abutment-stability",
            "Clause 3",
            "Stability under earth pressure",
            name,
            "abutments.wall",
        )
        return
    fill = iran.Backfill(wall.fill_weight, wall.fill_friction)
    fixed = float(_is_propped(bridge, end))
    pressure = iran.code_pressure(fill, wall.height, analysis.site.acceleration, restraint=fixed)
    along = force_in(f"{name} longitudinal")
    pull = _abutment_force(analysis, site, end, along, 1.0)[-1].value if held else 0.0
    sizes = "height", "toe", "stem", "heel", "footing", "base_friction"
    stability = iran.abutment_stability(
        iran.Abutment(**{size: getattr(wall, size) for size in sizes}),
        pressure,
        inertia=wall.inertia,
        deck_weight=dead_loads(bridge).abutments[end] / wall.length,
        deck_force=pull / wall.length,
    )
    for kind, check in zip(("sliding", "overturning"), stability.checks, strict=True):
        yield named(f"abutment-{kind}", replace(check, member=name), *pressure.working)


def _abutment_uplift(bridge: Bridge, analysis: IranAnalysis, site: IranSite, end: int) -> Check:
    node, dead = analysis.built.ends[end], dead_loads(bridge)
    steps = _abutment_force(
        analysis, site, end, lambda response: response.reaction(node)[..., 2], earthquake_factor()
    )
    roll, cause = abs(dead.twists[end]), "the dead load's"
    if must_hold_roll(bridge, end):
        rolled = _abutment_force(
            analysis, site, end, abutment_roll(bridge, end), earthquake_factor()
        )
        roll, cause = roll + rolled[-1].value, "that of dead load and earthquake"
    return uplift_check(
        bridge.deck,
        skew=bridge.deck.skew,
        dead=dead.abutments[end],
        relief=steps[-1].value,
        roll=roll,
        hold_down=bridge.abutments[end].hold_down,
        clause="Table 2-3",
        member=bridge.abutment_names[end],
        note=f"The roll is {cause}, and the loss of reaction is the earthquake's.",
        working=steps[:-1],
    )


def _left_open(bridge: Bridge, site: IranSite) -> Iterator[Check]:
    if site.live_load is None:
        reason = "Give iran.live_load. Until then it is taken as less than half the dead load."
        yield left_open(
            "live-load", "Clause 7", "Live load in the seismic weight", "Bridge", reason
        )
    reason = "R presumes ABA's rules for moderate ductility (note 1), which are not covered here."
    yield left_open("ductile-detailing", "Table 2-3", "Ductile detailing", "Bridge", reason)
    reason = "The code's section on supports is not covered here; the SDC's check has seats."
    yield left_open("seats", "Clause 3", "Seat widths", "Bridge", reason)
    for joint in bridge.expansion_joints:
        reason, member = "The model takes them to hold.", f"Hinge in span {joint.span}"
        yield left_open("hinge-links", "Table 2-3", "Keys and restrainers", member, reason)


def _table(bridge: Bridge, piers: list[Pier]) -> Table:
    rows = []
    for pier in piers:
        way, analysis = pier.shaking, pier.analysis
        coefficient = pier.coefficient(way)[-1]
        rows.append(
            (
                pier.name,
                way,
                analysis.stiffnesses[way][pier.index],
                analysis.shaking[way].periods[way][pier.index + 1][0],
                coefficient.inputs["response"],
                coefficient.inputs["behaviour"],
                coefficient.value,
                pier.base_shear(),
            )
        )
    columns = {"Bent": "", "Direction": "", "K": "kN/mm", "T": "s", "B": "", "R": "", "C": ""}
    title = "Piers, before load factors"
    return quantity_table(title, columns | {"Base shear": "kN"}, rows, bridge.units)


def _column_table(bridge: Bridge, piers: list[Pier]) -> Table:
    rows = []
    for pier in piers:
        for number, (dead, peaks) in enumerate(pier.column_forces(), 1):
            loads = pier.axial_loads(dead[0], peaks[0], "pier")
            forces = (step.value for step in pier.factored(dead[0], peaks[0], pier.shaking, "pier"))
            top = pier.factored(dead[1], peaks[1], pier.shaking, "pier")[1].value
            rows.append((pier.name, pier.shaking, number, float(dead[0, 0]), *loads, *forces, top))
    columns = dict.fromkeys(["Bent", "Direction", "Column"], "")
    columns |= dict.fromkeys(["Dead load", "Least load", "Greatest load"], "kN")
    columns |= {"Moment": "kN m", "Shear": "kN", "Shear at the top": "kN"}
    return quantity_table("Bases of the columns, with load factors", columns, rows, bridge.units)


def iran_assessment(bridge: Bridge, site: IranSite) -> Assessment:
    """Analyse the bridge and run every check, in SI units."""
    analysis = iran_analysis(bridge, site)
    piers = [Pier(analysis, site, i, way) for i in range(len(bridge.bents)) for way in WAYS]
    parts = (
        column_checks,
        connection_check,
        bent_uplift,
        foundation_checks,
    )
    checks = [
        *_left_open(bridge, site),
        *roll_stability(bridge, cracked=False, clause="Clause 9"),
        *worst(c for pier in piers for part in parts for c in part(pier)),
    ]
    for end in (0, 1):
        checks += _abutment_checks(bridge, analysis, site, end)
        checks.append(_abutment_uplift(bridge, analysis, site, end))
    method = {"static": "Equivalent static method.", "spectral": "Spectral analysis."}
    return Assessment(
        bridge,
        "iran",
        tuple(checks),
        " ".join([method[analysis.method], *analysis.reasons]),
        (_table(bridge, piers), _column_table(bridge, piers)) if piers else (),
        ASSUMPTIONS,
        analysis.built,
        analysis.modes,
        analysis.site.spectrum,
        unexamined=unexamined(bridge),
    )
