"""Input that no engineer would accept never passes, and real input draws no finding."""

import re
from dataclasses import fields, is_dataclass, replace
from functools import cache
from itertools import groupby
from pathlib import Path

import pytest

from bridgelab.core import BridgeLabError, InputError
from bridgelab.design import Bridge, check_bridge
from bridgelab.design.description.keys import Part, kinds
from bridgelab.design.plausibility import actions
from bridgelab.design.plausibility.review import RULES, review
from bridgelab.design.plausibility.values import SECTION_KEYS, Key
from bridgelab.design.plausibility.wording import between, number
from bridgelab.files import read_bridge
from bridgelab.files.section import BarsBlock, HoopsBlock, MaterialsBlock, SectionBlock
from bridgelab.sections import BarGrid, Bars, Materials, Ties
from tests.design.bridges import CAP, OBLONG, SEAT, WALL, changed, plain

pytestmark = pytest.mark.filterwarnings("ignore::bridgelab.core.Notice")

ROOT = Path(__file__).parents[2]
CASES, RELEASED = ROOT / "tests/design/cases", ROOT / "tests/files/format_1"
IMPLAUSIBLE = {
    "backwall-7m": "input-backwall-height",
    "weak-concrete": "input-materials-concrete-strength",
    "hinge-length-4.4m": "input-hinge-length",
    "type-i-shaft": "input-hinge-length",
    "four-90mm-bars": "input-section-bars-diameter",
    "hoops-1800-mpa": "input-materials-hoop-yield-strength",
    "spectrum-0.004g": "input-sdc-accelerations",
}
SOUND = [
    path
    for folder in (ROOT / "examples", RELEASED, CASES)
    for path in sorted(folder.glob("*.toml"))
    if path.stem not in IMPLAUSIBLE
]
# The reader's own limits on these are already those of practice.
BOUNDED = {
    "deck.skew", "deck.cracked_fraction", "skew", "columns", "joint.bundle", "span", "iran.zone",
    "sdc.damping",
}  # fmt: skip
SPECTRUM = {"sdc.periods", "sdc.accelerations"}
TOO_MANY_LEGS = replace(OBLONG, hoops=Ties(18, 100, 6, 9))
read = cache(read_bridge)


def case(name):
    return read(CASES / f"{name}.toml")


def findings(bridge):
    named = [name for name in ("sdc", "iran") if getattr(bridge, name)]
    return {check.id: check for name in named for check in review(bridge, name).findings}


def declared(part=Bridge, prefix=""):
    """Each numeric key, named as in a finding, with the table that it stands in."""
    for each in fields(part):
        kind = kinds(part)[each.name]
        repeated = getattr(kind, "__origin__", None) is tuple
        kind, about = kind.__args__[0] if repeated else kind, each.metadata
        if isinstance(kind, type) and issubclass(kind, Part):
            yield from declared(kind, "" if repeated else f"{prefix}{each.name}.")
        elif kind in (int, float):
            yield part, prefix + each.name, Key(about["unit"], about["usual"], about["or_zero"])


@pytest.mark.parametrize("path", SOUND, ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_a_real_bridge_draws_no_finding(path):
    assert [check.note for check in findings(read(path)).values()] == []


@pytest.mark.parametrize(("name", "expected"), IMPLAUSIBLE.items())
def test_an_implausible_case_does_not_pass(name, expected):
    found = check_bridge(case(name))
    assert found.verdict != "pass"
    assert found.bridge is case(name)
    flagged = [(c.id, c.member) for c in found.not_checked if c.clause == "Input"]
    assert expected in dict(flagged)
    assert len(flagged) == len(set(flagged))


def test_every_number_has_a_range_or_a_rule():
    ruled = {rule.key for rules in RULES.values() for rule in rules}
    keys = [(name, key) for _, name, key in declared()] + list(SECTION_KEYS.items())
    assert {name for name, key in keys if not key.usual} - ruled == BOUNDED | SPECTRUM
    assert ruled <= {name for name, _ in keys}


def test_every_number_of_a_section_is_declared():
    blocks = {"section": SectionBlock, "section.bars": BarsBlock, "section.hoops": HoopsBlock}
    blocks["materials"] = MaterialsBlock
    keys = {f"{table}.{name}" for table, block in blocks.items() for name in block.model_fields}
    others = {name.rpartition(".")[2] for name in keys - set(SECTION_KEYS)}
    assert others == {"shape", "bars", "hoops", "kind", "angle", "basis", "grade"}


def paths(part, prefix=""):
    """The path to each number that is not zero."""
    for each in fields(part):
        value, path = getattr(part, each.name), prefix + each.name
        if is_dataclass(value):
            yield from paths(value, f"{path}.")
        elif isinstance(value, tuple) and value and is_dataclass(value[0]):
            for i, item in enumerate(value):
                yield from paths(item, f"{path}.{i}.")
        elif value and isinstance(value, float | tuple):
            yield path, value


def unnoticed(bridge, factor):
    for path, value in paths(bridge):
        slipped = tuple(factor * x for x in value) if isinstance(value, tuple) else factor * value
        try:
            found = findings(changed(bridge, path, slipped))
        except InputError:
            continue
        for check in found.values():
            assert not re.search(r"\de[-+]?\d", check.note)
        if not found:
            yield re.sub(r"\.\d+", "", path)


FULL = [ROOT / "examples" / f"{name}.toml" for name in ("box-girder", "viaduct", "example-2-2")]
FULL += [RELEASED / "mixed-supports.toml", CASES / "hoops-8-in.toml"]


@pytest.mark.parametrize("path", FULL, ids=lambda path: path.stem)
def test_a_slip_of_a_thousand_is_noticed(path):
    assert set(unnoticed(read(path), 1000)) == set()
    # Each of these may truly be next to nothing.
    small = {"deck.skew", "bents.skew", "deck.strength.prestress_moment", "sdc.fault_distance"}
    small |= {"bents.cap.weight", *(f"bents.joint.{x}" for x in ("vertical", "horizontal", "side"))}
    assert set(unnoticed(read(path), 0.001)) <= small


def test_a_slip_of_ten_in_a_size_or_a_strength_is_noticed():
    missed = {path.rpartition(".")[2] for path in unnoticed(case("hoops-8-in"), 10)}
    movements = {"gap", "prestress", "creep_shrinkage", "temperature"}
    assert missed <= {"fault_distance", "key_strength", "pile_shear", *movements}


@pytest.mark.parametrize(
    ("path", "value", "expected"),
    [
        ("deck.weight", 100, "deck-weight"),
        ("deck.spans", (100e3, 100e3), "deck-depth"),
        ("deck.strength.prestress_moment", 30e9, "deck-strength-prestress-moment"),
        ("bents.height", 3000, "height"),
        ("bents.height", 50e3, "height"),
        ("bents.column_weight", 0, "column-weight"),
        ("bents.modulus", 60e3, "modulus"),
        ("bents.splice_distance", 12e3, "splice-distance"),
        ("bents.confined_length", 12e3, "confined-length"),
        ("bents.hold_down", 9e6, "hold-down"),
        ("bents.cap", replace(CAP, length=3000), "cap-length"),
        ("bents.section.bars", Bars(12, 57), "section-bars-count"),
        ("bents.section.materials.concrete_modulus", 9e3, "materials-concrete-modulus"),
        ("bents.section.materials.yield_strength", 650, "materials-yield-strength"),
        ("bents.section.materials.ultimate_strain", 0.15, "materials-ultimate-strain"),
        ("bents.section.materials.hoop_ultimate_strain", 0.2, "materials-hoop-ultimate-strain"),
        ("bents.section", TOO_MANY_LEGS, "section-hoops-legs-along-width"),
        ("bents.section", replace(OBLONG, wall=True), "section-length"),
        ("bents.section", replace(WALL, wall=False), "section-shape"),
        ("bents.section", replace(WALL, bars=BarGrid(12, 2, 43)), "section-bars-per-face"),
        ("sdc.peak_rock_acceleration", 0.1, "sdc-accelerations"),
    ],
)  # fmt: skip
def test_values_are_judged_against_each_other(path, value, expected):
    assert f"input-{expected}" in findings(changed(case("hoops-8-in"), path, value))


def test_piles_stand_inside_their_footing():
    bridge = read(ROOT / "examples/viaduct.toml")
    footing = bridge.bents[0].footing
    to_the_edge = (footing.length - 100) / (footing.piles.along - 1)
    found = findings(changed(bridge, "bents.0.footing.piles.spacing", to_the_edge))
    assert "input-footing-piles-spacing" in found


def test_a_seat_leaves_room_for_the_next_span():
    bridge = read(ROOT / "examples/example-2-2.toml")
    whole = replace(SEAT, width=CAP.width)
    assert "input-seat-width" in findings(bridge.with_bents(cap=CAP, seat=whole))


def test_the_ground_shakes_beside_a_fault():
    calm = changed(case("hoops-8-in"), "sdc.peak_rock_acceleration", 0.15)
    key = "input-sdc-peak-rock-acceleration"
    assert key not in findings(calm)
    assert key in findings(changed(calm, "sdc.fault_distance", 2e6))


def test_a_closed_section_is_stiff_in_torsion():
    bridge = read(RELEASED / "mixed-supports.toml")
    closed = changed(bridge, "deck.properties.open_soffit", False)
    assert list(findings(closed)) == ["input-deck-properties-torsion"]


@pytest.mark.parametrize(
    ("accelerations", "words"),
    [
        ((0.05, 1.25, 1.2, 0.6, 0.3, 0.2), "at 0 s"),
        ((0.5, 0.6, 0.6, 0.6, 0.3, 0.2), "at their peak"),
        ((0.5, 1.25, 1.2, 0.1, 0.1, 0.1), "at 1 s"),
        ((0.5, 1.25, 1.2, 0.6, 0.3, 0.02), "at 3 s, where the spectral displacement falls to 15%"),
    ],
)
def test_a_spectrum_has_an_earthquake_s_shape(accelerations, words):
    bridge = case("hoops-8-in")
    site = replace(bridge.sdc, periods=(0, 0.1, 0.5, 1, 2, 3), accelerations=accelerations)
    assert words in findings(replace(bridge, sdc=site))["input-sdc-accelerations"].note


def test_only_the_chosen_code_s_site_is_judged():
    bridge = changed(changed(plain(), "sdc.peak_rock_acceleration", 2.5), "iran.live_load", 900)
    for code in ("sdc", "iran"):
        flagged = [
            check.id for check in check_bridge(bridge, code).checks if check.member == "Site"
        ]
        assert {id_.split("-")[1] for id_ in flagged if id_.startswith("input-")} == {code}


@pytest.mark.parametrize(
    ("path", "given", "taken"),
    [
        ("abutments.backwall_height", 7000, 1800),
        ("abutments.backwall_width", 40e3, 12e3),
        ("bents.hinge_length", 4400, None),
        ("bents.section.materials", Materials(30, hoop_yield_strength=1800), Materials(30)),
    ],
)
def test_a_flattering_value_is_not_analysed(path, given, taken):
    found, safe = (check_bridge(changed(case("hoops-8-in"), path, x)) for x in (given, taken))
    flagged = [check for check in found.checks if check.clause == "Input"]
    assert flagged
    assert all("The analysis" in check.note for check in flagged)
    assert found.checks[len(flagged) :] == safe.checks


def test_a_long_hinge_is_kept_on_a_shaft_unless_no_shaft_could_have_it():
    bridge = case("type-i-shaft")
    assert review(bridge, "sdc").safe == bridge
    assert not findings(bridge.with_bents(shaft=None))
    for shaft in (None, bridge.bents[0].shaft):
        safe = review(bridge.with_bents(shaft=shaft, hinge_length=3000), "sdc").safe
        assert safe.bents[0].hinge_length is None


@pytest.mark.parametrize(
    ("units", "start"),
    [("SI", "7 m; at most 2.3 m"), ("US", "22.97 ft; at most 7.546 ft")],
)
def test_a_note_is_in_the_bridge_s_units(units, start):
    note = findings(replace(case("backwall-7m"), units=units))["input-backwall-height"].note
    assert note.startswith(f"backwall_height is {start}")


def test_an_analysis_that_fails_names_the_likely_cause():
    with pytest.raises(BridgeLabError, match=r"may be the cause.*deck\.weight is 190,000 kN/m"):
        check_bridge(changed(case("hoops-8-in"), "deck.weight", 190e3))


def manual_lines():
    """The manual's rows, as the declarations give them."""
    ranges = {(part, name.rpartition(".")[2]): key for part, name, key in declared()}
    tables = {part: name.rpartition(".")[0] for part, name, _ in declared()}
    titles = {"Bent": "a bent", "Abutment": "an abutment", "ExpansionJoint": "a hinge"}
    rows = [
        (titles.get(part.__name__) or f"`{tables[part]}`", name, key)
        for (part, name), key in ranges.items()
    ]
    rows += [(f"`{name.partition('.')[0]}`", name.partition(".")[2], key)
             for name, key in SECTION_KEYS.items()]  # fmt: skip
    grouped = {}
    for table, name, key in rows:
        if key.usual:
            text = between(name, *key.usual, key.unit, "SI") + ", or 0" * key.or_zero
            grouped.setdefault(table, []).append(f"`{name}` {text}")
    yield from (f"| {table} | {'; '.join(texts)} |" for table, texts in grouped.items())
    for rules in RULES.values():
        texts = {}
        for rule in rules:
            texts.setdefault(rule.key, []).append(rule.text)
        for text, names in groupby(texts, key=lambda name: "; ".join(texts[name])):
            yield f"| {', '.join(f'`{name}`' for name in names)} | {text} |"
    spectrum = {"its peak": actions.PEAK_OVER_ROCK}
    spectrum |= {f"{number(period)} s": bounds for period, bounds in actions.OVER_ROCK.items()}
    yield from (f"| {at} | {low:g} to {high:g} |" for at, (low, high) in spectrum.items())


def test_the_manual_gives_every_range():
    manual = (ROOT / "docs/bridge-files.md").read_text("utf-8")
    section = manual.partition("## Plausible values")[2]
    rows = re.findall(r"^\| .* \|$(?!\n\|---)", section, re.MULTILINE)
    assert rows == list(manual_lines())
    for low, high in (actions.PEAK, actions.PLATEAU_END):
        assert f"{low:g} to {high:g}" in section
