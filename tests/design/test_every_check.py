"""Every check passes on a sound bridge, fails when its datum is spoilt, and is never assumed."""

from dataclasses import fields, replace
from functools import cache
from pathlib import Path

import pytest

from bridgelab.core.units import kN, kNm, m
from bridgelab.design import Abutment, DeckStrength, Footing, Piles, check_bridge
from bridgelab.design.description.keys import Part
from bridgelab.sections import BarGrid, Bars, Hoops, Ties
from tests.design.bridges import (
    ABUTMENT_WALL,
    CAP,
    ROUND,
    SEAT,
    SHAFT,
    SITE,
    SPREAD,
    WALL,
    changed,
    example,
    plain,
)

IDS = Path(__file__).with_name("check_ids.txt")
pytestmark = [pytest.mark.slow, pytest.mark.filterwarnings("ignore::bridgelab.core.Notice")]

HOLDING = Abutment(
    longitudinal="fixed",
    transverse="fixed",
    connection_strength=30_000 * kN,
    key_strength=9000 * kN,
    pile_shear=30_000 * kN,
)
PILED = Footing(
    length=9 * m,
    width=9 * m,
    depth=2 * m,
    piles=Piles(along=4, across=4, spacing=2.4 * m, compression=3e6, tension=1.5e6, shear=5e5),
)


def bases():
    on_bearings = {"connection": "bearings", "connection_strength": 9000 * kN, "cap": CAP}
    spread = plain(**on_bearings, footing=SPREAD, spliced=True, splice_distance=5 * m)
    spread = changed(spread, "deck.strength", DeckStrength())
    free = replace(HOLDING, longitudinal="free", seat=SEAT, wall=ABUTMENT_WALL)
    fill = {"gap": 0, "backwall_height": 1.8 * m, "backwall_width": 9 * m}
    sprung = replace(free, longitudinal="spring", longitudinal_stiffness=20 * kN)
    shafted = plain(seat=SEAT, shaft=SHAFT, height=8 * m)
    wall = plain(**on_bearings, section=WALL, height=7 * m)
    return {
        "girder": example("box-girder"),
        "viaduct": example("viaduct"),
        "spread": replace(spread, abutments=(free, free)),
        "sliding": replace(shafted, abutments=(HOLDING, free)).with_bents(connection="sliding"),
        "sprung": replace(plain(), abutments=(sprung, sprung)),
        "wall": replace(wall, abutments=(free, free)),
        "damped": replace(
            plain(),
            abutments=(replace(free, longitudinal="backfill", **fill),) * 2,
            sdc=replace(SITE, damping=0.1),
        ),
        "pinned": plain(
            columns=2, spacing=9 * m, cap=CAP, base="pinned", pin_strength=9e6, footing=PILED
        ),
    }


BASES = bases()
STRONG_SHAKING = [3 * each for each in example("box-girder").sdc.accelerations]
THIN_HOOPS = Hoops(6, 400, "hoop")

# The bridge, the datum and its bad value, and the checks that must then fail.
SDC = [
    ("girder", "deck.spans", (38 * m, 92 * m, 70 * m), ["Longest span"]),
    ("girder", "sdc.unstable_soil", True, ["Liquefaction, spreading or scour"]),
    ("girder", "sdc.soil", "poor", ["Poor soil"]),
    ("damped", "abutments.gap", 50, ["Damping"]),
    (
        "girder",
        "bents.0.height",
        7 * m,
        [
            "Balanced stiffness, any two",
            "Balanced stiffness, neighbours",
            "Balance rules broken by a simplified model",
        ],
    ),
    ("viaduct", "bents.0.height", 4 * m, ["Balanced periods"]),
    ("girder", "deck.strength.mild_steel_moment", 1e9, ["Vertical acceleration, flexure"]),
    ("girder", "deck.strength.side_steel", 5e3, ["Vertical acceleration, shear friction"]),
    ("girder", "bents.section.bars", Bars(60, 57), ["Maximum longitudinal steel"]),
    ("girder", "bents.section.bars", Bars(12, 43), ["Minimum longitudinal steel"]),
    ("girder", "bents.hoop_spacing_outside", 300, ["Confinement outside the hinge region"]),
    ("girder", "bents.confined_length", 2 * m, ["Length of close hoops"]),
    ("girder", "deck.depth", 3 * m, ["Least column dimension over deck depth"]),
    ("viaduct", "deck.depth", 1.4 * m, ["Greatest column dimension over deck depth"]),
    ("girder", "sdc.accelerations", STRONG_SHAKING, ["Displacement", "Ductility demand"]),
    ("girder", "bents.height", 20 * m, ["P-Δ moment"]),
    ("spread", "bents.height", 26 * m, ["Minimum lateral strength"]),
    (
        "damped",
        "bents.section.hoops",
        THIN_HOOPS,
        [
            "Spacing in the hinge region",
            "Minimum ductility capacity",
            "Minimum shear reinforcement",
            "Shear inside the hinge region",
            "Shear outside the hinge region",
        ],
    ),
    ("viaduct", "bents.height", 4.5 * m, ["Bar diameter for bond"]),
    ("spread", "bents.splice_distance", 1 * m, ["Distance to the nearest splice"]),
    ("girder", "bents.cap.width", 2.2 * m, ["Width of the bent cap"]),
    (
        "girder",
        "bents.joint.anchorage",
        800,
        [
            "Anchorage in the cap",
            "Principal compression in the joint",
            "Principal tension in the joint",
        ],
    ),
    ("girder", "bents.joint.hoop_ratio", 0.003, ["Hoops in the joint"]),
    ("girder", "bents.joint.vertical", 5e3, ["Vertical joint stirrups"]),
    ("girder", "bents.joint.horizontal", 2e3, ["Horizontal joint stirrups"]),
    ("girder", "bents.joint.side", 2e3, ["Side-face steel of the cap"]),
    ("skewed", "bents.joint.dowels", 1e3, ["J-dowels"]),
    ("girder", "bents.cap.sagging_moment", 15e9, ["Sagging moment in the cap"]),
    ("girder", "bents.cap.hogging_moment", 20e9, ["Hogging moment in the cap"]),
    ("girder", "bents.cap.shear", 8e6, ["Shear in the cap"]),
    ("girder", "bents.cap.steel", 12e4, ["Tension steel of a protected member"]),
    (
        "girder",
        "deck.strength.sagging_moment",
        1e9,
        ["Sagging moment, left of the column", "Sagging moment, right of the column"],
    ),
    (
        "girder",
        "deck.strength.hogging_moment",
        40e9,
        ["Hogging moment, left of the column", "Hogging moment, right of the column"],
    ),
    ("girder", "deck.strength.shear", 8e6, ["Shear in the deck"]),
    ("girder", "bents.pin_strength", 2e6, ["Shear in the pinned base"]),
    ("spread", "bents.connection_strength", 1e6, ["Bearings and their keys"]),
    ("viaduct", "bents.footing.piles.compression", 2e6, ["Pile in compression"]),
    ("viaduct", "bents.footing.piles.tension", 0, ["Pile in tension"]),
    ("viaduct", "bents.footing.piles.shear", 2e5, ["Foundation shear"]),
    (
        "viaduct",
        "bents.footing.depth",
        900,
        ["Rigid footing", "Footing joint compression", "Footing joint tension"],
    ),
    ("spread", "bents.footing.bearing", 0.12, ["Footing overturning"]),
    ("spread", "bents.footing.friction", 0.1, ["Footing sliding"]),
    ("spread", "bents.footing.sagging_moment", 20e9, ["Sagging moment in the footing"]),
    ("spread", "bents.footing.hogging_moment", 1e9, ["Hogging moment in the footing"]),
    ("spread", "bents.footing.shear", 5e6, ["Shear in the footing"]),
    ("sliding", "bents.shaft.moment_capacity", 20_000 * kNm, ["Type II shaft moment"]),
    ("sliding", "bents.shaft.cage_hoop_ratio", 0.002, ["Confinement of the embedded cage"]),
    ("sliding", "bents.shaft.hoop_ratio", 0.002, ["Confinement of the Type II shaft"]),
    ("sliding", "bents.shaft.shorter_embedment", 3 * m, ["Embedment of the shorter bars"]),
    ("sliding", "bents.shaft.longer_embedment", 5 * m, ["Embedment of the longer bars"]),
    ("sliding", "bents.seat.width", 140, ["Bent cap seat width"]),
    ("sliding", "abutments.0.connection_strength", 1e6, ["Fixed bearings"]),
    ("sprung", "abutments.connection_strength", 5e5, ["Fixed bearings"]),
    ("sliding", "abutments.key_strength", 5e5, ["Keys that hold"]),
    (
        "sliding",
        "abutments.pile_shear",
        5e5,
        ["Piles under keys that hold", "Piles under fixed bearings"],
    ),
    ("hammerhead", "bents.cap.hogging_moment", 2e9, ["Hogging moment in the cap"]),
    ("hammerhead", "bents.cap.shear", 1e6, ["Shear in the cap"]),
    ("wall", "bents.section.hoops", Ties(6, 600, 2, 2), ["Cross-ties of the wall"]),
    ("wall", "sdc.accelerations", [9.0] * len(SITE.periods), ["Strong-way shear"]),
    ("wall", "bents.section.hoops", Ties(25, 60, 30, 2), ["Nominal shear stress of the wall"]),
    ("stout wall", "bents.section.hoops", Ties(6, 600), ["Weak-way shear inside the hinge region"]),
    ("stout wall", "bents.hoop_spacing_outside", 3000, ["Weak-way shear outside the hinge region"]),
    ("viaduct", "expansion_joints.seat.width", 500, ["Hinge seat width"]),
    ("girder", "abutments.seat.temperature", 400, ["Abutment seat width"]),
    ("girder", "abutments.pile_shear", 9e5, ["Shear key against the piles"]),
    ("girder", "abutments.key_strength", 12e5, ["Shear key against the dead load"]),
    ("wall", "sdc.accelerations", [9.0] * len(SITE.periods), ["Strong-way moment"]),
    ("held down", "bents.hold_down", None, ["Uplift at the outer bearing"]),
]
IRAN = [
    ("viaduct", "bents.section.bars", Bars(12, 20), ["Bending of the column"]),
    ("stout", "bents.section.hoops", THIN_HOOPS, ["Shear in the column"]),
    ("spread", "bents.connection_strength", 1e6, ["Bearings and their keys"]),
    ("spread", "bents.footing.bearing", 0.12, ["Footing overturning"]),
    ("spread", "bents.footing.friction", 0.1, ["Footing sliding"]),
    ("spread", "bents.footing.sagging_moment", 20e9, ["Sagging moment in the footing"]),
    ("spread", "bents.footing.hogging_moment", 1e9, ["Hogging moment in the footing"]),
    ("spread", "bents.footing.shear", 5e6, ["Shear in the footing"]),
    ("viaduct", "bents.footing.piles.compression", 1e6, ["Pile in compression"]),
    ("viaduct", "bents.footing.piles.tension", 0, ["Pile in tension"]),
    ("viaduct", "bents.footing.piles.shear", 1e5, ["Foundation shear"]),
    ("pinned", "bents.pin_strength", 5e5, ["Shear in the pinned base"]),
    ("sliding", "abutments.0.connection_strength", 1e6, ["Fixed bearings"]),
    ("sliding", "abutments.0.pile_shear", 1e6, ["Piles under fixed bearings"]),
    ("spread", "abutments.key_strength", 5e5, ["Shear keys"]),
    ("spread", "abutments.pile_shear", 5e5, ["Piles under the keys"]),
    ("spread", "abutments.wall.base_friction", 0.2, ["Safety against sliding"]),
    ("spread", "abutments.wall.height", 20 * m, ["Safety against overturning"]),
    ("spread", "deck.radius", 25 * m, ["Uplift at the outer bearing"]),
]
BOTH = [
    ("on a pin", "deck.properties.torsion", 1e9, ["Stability of the deck in roll"]),
    ("viaduct", "bents.section.bars", Bars(100, 36), ["Clear spacing of bars"]),
    ("viaduct", "bents.section.bars", Bars(5, 57), ["Least number of bars"]),
    ("viaduct", "bents.section.hoops", Hoops(25, 45), ["Clear spacing of hoops"]),
    (
        "viaduct",
        "bents.footing.depth",
        600,
        ["Punching by the column", "Punching by a corner pile"],
    ),
]
BASES["held down"] = BASES["spread"].with_bents(hold_down=3000 * kN)
BASES["hammerhead"] = BASES["spread"].with_bents(cap=replace(CAP, hogging_moment=3e10, shear=1e7))
OWN_SECTION = replace(plain().deck, box=None, properties=plain().deck.section)
BASES["on a pin"] = replace(plain(connection="pinned"), deck=OWN_SECTION)
BASES["skewed"] = changed(changed(BASES["girder"], "deck.skew", 30), "bents.joint.dowels", 4e3)
BASES["stout"] = plain(height=5 * m, section=replace(ROUND, hoops=Hoops(25, 80)))
BASES["stout wall"] = changed(
    changed(BASES["wall"], "bents.section.bars", BarGrid(60, 2, 36)), "bents.height", 3 * m
)
CASES = [("sdc", *case) for case in SDC + BOTH] + [("iran", *case) for case in IRAN + BOTH]


@cache
def assessed(base, code):
    return check_bridge(BASES[base], code)


@pytest.mark.parametrize(("code", "base", "path", "value", "titles"), CASES)
def test_a_check_passes_until_its_datum_is_spoilt(code, base, path, value, titles):
    spoilt = check_bridge(changed(BASES[base], path, value), code)
    for title in titles:
        assert assessed(base, code).find(title).status == "pass", title
        assert spoilt.find(title).status == "fail", title


@pytest.mark.parametrize("code", ["sdc", "iran"])
def test_no_check_is_left_out_of_the_table(code):
    made = {
        check.title
        for base, bridge in BASES.items()
        if getattr(bridge, code)
        for check in assessed(base, code).checks
        if check.status != "not checked"
    }
    listed = {title for case in CASES if case[0] == code for title in case[-1]}
    assert made == listed


def test_an_id_keeps_its_meaning():
    """Programs and translations rely on these. Add to the list, and never change a line."""
    released = dict(line.split(" ", 1) for line in IDS.read_text("utf-8").splitlines())
    found = [
        assessed(base, code)
        for base, b in BASES.items()
        for code in ("sdc", "iran")
        if getattr(b, code)
    ]
    for each in found:
        assert len({(check.id, check.member) for check in each.checks}) == len(each.checks)
    checks = [check for each in found for check in each.checks if check.clause != "Input"]
    assert {check.id for check in checks} == set(released)
    assert all(check.title in released[check.id].split(" | ") for check in checks)


def optional_data(part, prefix=""):
    """The path of everything in a part that was given and could have been left out."""
    for key in fields(part):
        value = getattr(part, key.name)
        if value is not None and key.default is None:
            yield prefix + key.name
        inner = value[0] if isinstance(value, tuple) and value else value
        if isinstance(inner, Part):
            yield from optional_data(inner, f"{prefix}{key.name}.")


# Each of these describes the structure itself, so that leaving it out describes another bridge.
STRUCTURAL = {
    "sdc",
    "deck.box",
    "deck.concrete_strength",
    "bents.cap",
    "bents.spacing",
    "bents.hoop_spacing_outside",
    "abutments.gap",
    "abutments.backwall_height",
    "abutments.backwall_width",
}


@pytest.mark.parametrize("path", sorted(set(optional_data(BASES["girder"])) - STRUCTURAL))
def test_a_missing_datum_is_not_checked_and_never_passed(path):
    assert assessed("girder", "sdc").verdict == "pass"
    if path == "bents.footing.concrete_strength":  # only the joint of a fixed base needs it
        found = check_bridge(changed(BASES["viaduct"], path, None))
        assert found.find("Footing joint").status == "not checked"
        return
    found = check_bridge(changed(BASES["girder"], path, None))
    assert found.verdict != "pass"
    assert found.not_checked
    assert all(check.note and check.ratio is None for check in found.not_checked)


@pytest.mark.parametrize("key", ["length", "hogging_moment"])
def test_a_half_described_overhang_is_left_open(key):
    found = check_bridge(changed(BASES["hammerhead"], f"bents.cap.{key}", None), "sdc")
    check = found.find("cap-hogging")
    assert (check.status, check.note) == ("not checked", f"Give cap.{key}.")
