"""The bridge file. Those in `format_1` are frozen: never edit them, for they must always open."""

import re
from dataclasses import fields
from pathlib import Path

import pytest
from pytest import approx

from bridgelab import design
from bridgelab.core import InputError, Notice
from bridgelab.core.units import ft, kip, kN, m, tonf
from bridgelab.design import check_bridge
from bridgelab.design.description.keys import Part
from bridgelab.files import example_bridge, read_bridge
from bridgelab.files.class_list import read_class_list

FROZEN = Path(__file__).parent / "format_1"
TEXT = (FROZEN / "first-try.toml").read_text("utf-8")
PARTS = [
    each for each in vars(design).values() if isinstance(each, type) and issubclass(each, Part)
]


@pytest.fixture
def read(tmp_path):
    def edited(old="", new="", text=TEXT, encoding="utf-8"):
        assert old in text
        (path := tmp_path / "bridge.toml").write_bytes(text.replace(old, new, 1).encode(encoding))
        return read_bridge(path)

    return edited


@pytest.mark.parametrize(
    ("name", "length", "weight", "height"),
    [
        ("box-girder", 412 * ft, 17.5 * kip / ft, 38 * ft),
        ("example-2-2", 60 * m, 16 * tonf / m, 6 * m),
        ("first-try", 92 * m, 160, 10 * m),
        ("mixed-supports", 110 * m, 140, 9 * m),
        ("viaduct", 184 * m, 170, 11.5 * m),
    ],
)
def test_a_file_of_format_1_still_opens(name, length, weight, height):
    bridge = read_bridge(FROZEN / f"{name}.toml")
    found = bridge.deck.length, bridge.deck.weight, bridge.bents[-1].height
    assert found == approx((length, weight, height))


def test_shared_tables_are_overridden_key_by_key():
    bridge = read_bridge(FROZEN / "mixed-supports.toml")
    west, wall, shafted = bridge.bents
    assert bridge.names == ("West", "Bent 3", "Bent 4")
    assert west.footing == wall.footing and wall.is_wall
    assert wall.section.materials.concrete_strength == 35
    assert shafted.footing is None and shafted.shaft.cage_hoop_ratio == approx(0.008)
    assert [end.transverse for end in bridge.abutments] == ["spring", "free"]
    assert bridge.abutments[1].longitudinal_stiffness == 10 * kN
    assert bridge.sdc.accelerations == (0.4, 1, 1, 0.5, 0.25, 0.1)
    assert all(check_bridge(bridge, code).governing() for code in ("sdc", "iran"))


@pytest.mark.parametrize(
    "table",
    [
        "0,0.4\n1,0.8\n",
        "Sa (g),T (s)\n0.4,0\n0.8,1\n",
        "T (s);Sd (mm);Sa (cm/s2)\n0;0;392,2660\n1;199;784,5320\n",
    ],
)
def test_an_ars_file_s_columns_are_found_by_their_units(read, tmp_path, table):
    (tmp_path / "site.csv").write_text(table)
    site = read(text=(FROZEN / "mixed-supports.toml").read_text("utf-8")).sdc
    assert (site.periods, site.accelerations) == ((0, 1), approx((0.4, 0.8)))


def test_an_ars_file_with_two_curves_is_refused(read, tmp_path):
    (tmp_path / "site.csv").write_text("T (s),Base (g),Design (g)\n0,0.4,0.4\n1,0.5,0.6\n")
    with pytest.raises(InputError, match="one column of the acceleration"):
        read(text=(FROZEN / "mixed-supports.toml").read_text("utf-8"))


def test_an_ars_file_that_starts_late_is_named(read, tmp_path):
    (tmp_path / "site.csv").write_text("T (s),Sa (g)\n0.5,1\n1,0.5\n")
    with pytest.raises(InputError, match=r"ars_file: site\.csv: periods: the table must start"):
        read(text=(FROZEN / "mixed-supports.toml").read_text("utf-8"))


def test_the_manual_lists_every_key():
    manual = (Path(__file__).parents[2] / "docs" / "bridge-files.md").read_text("utf-8")
    documented = set(re.findall(r"\w+", " ".join(re.findall(r"`([^`\n]+)`", manual))))
    assert {key.name for part in PARTS for key in fields(part)} - documented == set()


def test_the_manual_s_file_opens(read):
    manual = (Path(__file__).parents[2] / "docs" / "bridge-files.md").read_text("utf-8")
    bridge = read(text=re.search(r"```toml\n(.*?)```", manual, re.DOTALL)[1])
    assert check_bridge(bridge).verdict == "incomplete"


@pytest.mark.parametrize(
    ("old", "new", "encoding"),
    [
        ("", "", "utf-8-sig"),
        ("", "", "utf-16"),
        ('"1.7 m"', "1.7 m", "utf-8"),
        ('"1.7 m"', '"1,7 m"', "utf-8"),
        ('"1.7 m"', '"۱٫۷ متر"', "utf-8"),
        ('"1.7 m"', "“170 cm”", "utf-8"),
        ("zone = 1", "zone = ۱", "utf-8"),
    ],
)
def test_a_file_as_people_type_it(read, old, new, encoding):
    assert read(old, new, encoding=encoding) == read()


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("format = 1", "format = 2", "in format '2'"),
        ('depth = "1.7 m"', "depth = 1.7", "deck.depth: The unit is missing"),
        ('depth = "1.7 m"', 'depth = "1.7 mm"', "deck.depth: must be from 100 to"),
        ('"160 kN/m"', '"16 t/m"', "deck.weight: .* kg and t are masses"),
        ('height = "10 m"', 'hieght = "10 m"', r"bents\[2\].*Did you mean 'height'"),
        ('height = "10 m"', "", r"bents\[2\].height: is missing"),
        ('height = "10 m"', 'height = "-10 m"', r"bents\[2\].height: must be from 500"),
        ('"36 m", ', "", "bents: there must be one fewer than the spans, so 1, not 2"),
        ('section = "column"', 'section = "colum"', r"bents\[1\].section: .*Did you mean"),
        ('"integral"', '"monolithic"', "every_bent.connection: Unknown value"),
        ('base = "fixed"', 'base = "springs"', r"bents\[1\].springs: is missing"),
        ('base = "fixed"', 'base = "pinned"', "falls over sideways"),
        ("count = 28", "count = 280", "sections.column: .* do not fit"),
        ('gap = "50 mm"\n', "", "abutments.gap: is missing"),
        ("[0.4, 1.0,", "[1.0,", "sdc.accelerations: there are 11 for 12 periods"),
        ("[0.4, 1.0,", "[392, 981,", r"sdc.accelerations\[1\]: must be at most 10"),
        ("[0,   0.1,", "[0.2, 0.3,", "sdc.periods: the table must start"),
        ("source =", 'ars_file = "site.csv"\nsource =', "either a file or periods"),
        ("zone = 1", "zone = 5", "iran.zone: must be at most 4"),
        ("deep_soil = false", 'deep_soil = "perhaps"', "sdc.deep_soil: "),
    ],
)
def test_an_error_names_the_file_the_key_and_the_cause(read, old, new, message):
    with pytest.raises(InputError, match=f"(?s)bridge.toml: .*{message}"):
        read(old, new)


@pytest.mark.parametrize(
    ("name", "encoding"), [("Pont d'Iéna", "cp1252"), ("Мост", "cp1251"), ("پل کرج", "cp1256")]
)
def test_a_name_in_a_code_page_comes_with_a_notice(read, name, encoding):
    with pytest.warns(Notice, match="bridge.toml is not UTF-8, so it was read as Windows-1256"):
        read("Valley crossing, first try", name, encoding=encoding)


@pytest.mark.filterwarnings("error")
def test_a_code_page_that_changes_no_name_needs_no_notice(read):
    assert read('"1.7 m"', '"1.7 متر"  # عمق', encoding="cp1256") == read()
    assert read("Valley crossing, first try", "Мост").name == "Мост"


def test_a_class_list_in_a_code_page_comes_with_a_notice():
    with pytest.warns(Notice, match="read as Windows-1256"):
        read_class_list("id,name\n12,Иван\n".encode("cp1251"))


def test_the_last_of_several_simple_spans_cannot_be_fixed_at_both_ends(read):
    text = (FROZEN / "example-2-2.toml").read_text("utf-8")
    with pytest.raises(InputError, match="longitudinal: a simple span slides"):
        read('longitudinal = "free"', 'longitudinal = "fixed"', text)


@pytest.mark.parametrize(
    ("old", "new", "hint"),
    [
        ('soil = "II"', "soil = II", "go in quotes"),
        ('"28 m", "36 m"', "28 m, 36 m", "go in quotes"),
        ("deep_soil = false", "deep_soil = False", "in small letters"),
        ("[sdc]", "[expansion_joints]\nspan = 2\n[sdc]", "in two brackets"),
    ],
)
def test_a_slip_in_the_syntax_gets_a_hint(read, old, new, hint):
    with pytest.raises(InputError, match=hint):
        read(old, new)


def test_an_unknown_example_is_named():
    with pytest.raises(InputError, match="Did you mean 'viaduct'"):
        example_bridge("viaduc")
