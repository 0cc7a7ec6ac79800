"""The calculation report and its drawings."""

import html
import re
from dataclasses import replace
from functools import cache
from html.parser import HTMLParser
from itertools import combinations, pairwise, product
from pathlib import Path

import numpy as np
import pytest
from pytest import approx

from bridgelab.charts import Area, Text
from bridgelab.core import Check, Table
from bridgelab.design import Cap, Footing, Piles, check_bridge, drawing
from bridgelab.design.assessment import ratio_text
from bridgelab.design.bent_drawing import LETTER, alike_bents, bent_caption, bent_elevation
from bridgelab.files import read_bridge, report, report_html
from bridgelab.files.examples import example_files
from bridgelab.files.report_figures import bent_figures
from tests.files.hostile import NAME, with_hostile_names

pytestmark = pytest.mark.slow

MIXED = Path(__file__).parent / "format_1" / "mixed-supports.toml"

FILES = example_files()


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


class Page(HTMLParser):
    def __init__(self, text):
        super().__init__()
        self.tags, self.addresses = [], []
        self.feed(text)

    def handle_starttag(self, tag, attributes):
        self.tags.append(tag)
        self.addresses += [value for key, value in attributes if key in ("src", "href", "srcset")]


@pytest.mark.parametrize(("code", "images"), [("sdc", 9), ("iran", 7)])
def test_the_report_is_whole_and_text_stays_text(cli, code, images):
    run = cli(
        "check", with_hostile_names("first-try"), "--code", code, "--report", "r.html", "--json"
    )
    text = Path("r.html").read_text("utf-8")
    page, checks = Page(text), run.json["checks"]
    assert not {"script", "iframe", "object", "merror"} & set(page.tags)
    assert all(address.startswith(("data:", "#")) for address in page.addresses)
    assert "url(" not in text and "@import" not in text
    assert f"<h1><bdi>{NAME}</bdi></h1>" in html.unescape(text) and "<b>خاوران" not in text
    assert f"<h3><bdi>{NAME}</bdi>, longitudinal</h3>" in html.unescape(text)
    assert page.tags.count("img") >= images and page.tags.count("math") > 3 * len(checks)
    assert page.tags.count("section") == len(checks)
    assert set(re.findall(r'href="#([\w-]+)', text)) <= set(re.findall(r'id="([\w-]+)', text))
    assert f"Fails {sum(row['status'] == 'fail' for row in checks)} of" in text
    assert "\\" not in text  # a LaTeX command that MathML lacks would show as typed


def test_a_narrow_failure_does_not_print_as_1():
    assert ratio_text(Check("", "", 1.002, 1)) == "1.01"
    assert ratio_text(Check("", "", 0.998, 1)) == "1.00"


def labels(panel):
    return [mark for mark in panel.marks if isinstance(mark, Text) and mark.text]


def with_bent(size=1.0, units="SI", **changes):
    """A bridge whose first bent has three columns on piles, with its lengths times `size`."""
    bridge = read_bridge(MIXED)
    piles = Piles(along=4, across=3, spacing=1100 * size, compression=1e6, tension=0)
    usual = {
        "height": 9250 * size,
        "columns": 3,
        "spacing": 4500 * size,
        "cap": Cap(width=2100 * size, depth=1700 * size, length=12500 * size, weight=0),
        "footing": Footing(length=5200 * size, width=3800 * size, depth=1400 * size, piles=piles),
    }
    return replace(bridge, units=units).with_bents("West", **usual | changes)


@pytest.mark.parametrize(
    ("size", "units", "unit", "others"),
    [
        (1, "SI", "m", {"Ø 1800 mm", "Deck depth 1.6 m", "Soffit 9 m / cos 10°"}),
        (0.3048 * 2, "US", "ft", {"Ø 70.866 in", "Deck depth 5.249 ft"}),
    ],
)
def test_a_bent_s_dimensions_are_those_given(size, units, unit, others):
    bridge = with_bent(size, units)

    def length(metres):
        return f"{metres * (2 if units == 'US' else 1):g} {unit}"

    given = {"Clear height": 9.25, "3 columns at": 4.5, "Cap length": 12.5, "Cap depth": 1.7}
    given |= {"Footing width": 3.8, "Footing depth": 1.4, "3 piles at": 1.1}
    texts = {label.text for label in labels(bent_elevation(bridge, 0))}
    assert {f"{name} {length(value)}" for name, value in given.items()} | others <= texts
    along = f"cap {length(2.1)}; footing {length(5.2)}; 4 piles at {length(1.1)}"
    assert along in bent_caption(bridge, 0).replace("\u00a0", " ")


def test_columns_are_to_scale_and_numbered_as_in_the_model():
    bridge = with_bent()
    panel = bent_elevation(bridge, 0)
    solids = [mark for mark in panel.marks if isinstance(mark, Area)]
    columns = [mark for mark in solids if np.ptp(mark.y) == approx(9.25)]
    assert [(np.mean(mark.x), np.ptp(mark.x)) for mark in columns] == [
        (approx(x), approx(1.8)) for x in (-4.5, 0, 4.5)
    ]
    # Offsets are to the left, and the first is negative.
    numbers = {label.text: label.x for label in labels(panel) if label.text.isdigit()}
    assert numbers == approx({"1": 4.5, "2": 0, "3": -4.5})
    assert "towards the last abutment" in bent_caption(bridge, 0)


def test_what_is_not_given_has_no_dimension():
    bridge = with_bent(cap=Cap(width=2000, depth=1500, weight=0), footing=None)
    texts = " ".join(label.text for label in labels(bent_elevation(bridge, 0)))
    assert not re.search("Cap length|Deck width|Footing|piles", texts)
    missing = bent_caption(bridge, 0).partition("Not given")[2]
    assert "the cap's length" in missing and "the foundation" in missing
    assert "the shaft's diameter" in bent_caption(bridge, 2)


@pytest.mark.parametrize("units", ["SI", "US"])
@pytest.mark.parametrize("columns", [1, 2, 5, 12])
@pytest.mark.slow
def test_no_labels_overlap(columns, units):
    box, bents = read_bridge(FILES["box-girder"]).deck.box, read_bridge(MIXED).bents
    for height, connection, wall in product((3e3, 12e3, 40e3), ("integral", "bearings"), (0, 1)):
        section = bents[wall].section
        spacing = section.width + 400
        piles = Piles(along=2, across=3, spacing=700, compression=1e6, tension=0)
        bridge = with_bent(
            units=units,
            height=height,
            columns=columns,
            connection=connection,
            section=section,
            spacing=spacing,
            cap=Cap(width=2000, depth=1200, length=columns * spacing, weight=0),
            footing=Footing(length=4000, width=spacing, depth=600, piles=piles),
        )
        bridge = replace(bridge, deck=replace(bridge.deck, box=box, properties=None))
        boxes = []
        for text, place in bent_figures(bridge)[0]["sketch"]["labels"]:
            width = len(text) * LETTER
            share = {"start": 0, "middle": 0.5, "end": 1}[place["text-anchor"]]
            left = float(place["x"]) - share * width
            boxes.append((left, left + width, float(place["y"]), text))
        for a, b in combinations(boxes, 2):
            assert a[1] <= b[0] or b[1] <= a[0] or abs(a[2] - b[2]) >= 14, (height, a, b)


def test_bents_share_a_drawing_only_if_it_is_true_of_each():
    bridge = with_bent()
    bent = replace(bridge.bents[0], name="")
    for change, groups in (
        ({"connection_strength": 1e6}, [[0, 1, 2]]),
        ({"height": 9300}, [[0, 2], [1]]),
        ({"cap": replace(bent.cap, width=2200)}, [[0, 2], [1]]),
        ({"skew": -10}, [[0, 2], [1]]),
    ):
        assert alike_bents(replace(bridge, bents=(bent, replace(bent, **change), bent))) == groups


def span_labels(spans, units="SI"):
    bridge = read_bridge(MIXED)
    deck, bents = replace(bridge.deck, spans=tuple(spans)), bridge.bents[1:2] * (len(spans) - 1)
    panel = drawing.elevation(replace(bridge, deck=deck, bents=bents, units=units), letters=86)
    return [label for label in labels(panel) if label.side == "below"]


@pytest.mark.parametrize(
    ("spans", "units", "texts"),
    [
        ([25e3, 30.5e3, 25e3], "SI", ["25 m", "30.5 m", "25 m", "80.5 m"]),
        ([38404.8, 51206.4], "US", ["126 ft", "168 ft", "294 ft"]),
        ([30e3] * 20 + [40e3] * 30, "SI", ["20 × 30 m", "30 × 40 m", "1800 m"]),
    ],
)
def test_the_elevation_gives_the_spans(spans, units, texts):
    assert [label.text for label in span_labels(spans, units)] == texts


def test_fifty_unequal_spans_are_summed_in_groups_with_room():
    spans = [25e3 + 250 * (7 * i % 23) for i in range(50)]
    *groups, _ = span_labels(spans)
    assert sum(int(label.text.split()[0]) for label in groups) == 50
    assert sum(float(label.text.split()[2]) for label in groups) == approx(sum(spans) / 1e3)
    assert all(b.x - a.x > 8 / 86 * sum(spans) / 1e3 for a, b in pairwise(groups))


@cache
def assessed():
    return check_bridge(read_bridge(FILES["viaduct"]), "iran")


@pytest.fixture
def page(monkeypatch):
    """The report of an assessment with some changes, without its slow curves."""
    names = ("layout", "spectrum", "modes", "sections", "pushovers")
    monkeypatch.setattr(report, "report_figures", lambda found: dict.fromkeys(names, ""))
    return lambda **changes: report_html(replace(assessed(), **changes))


def test_the_first_page_has_a_title_block_and_the_findings_about_the_input(page):
    finding = Check.not_checked("Input", "Backwall", "It is <7 m> tall.", "Abutment 1")
    header, _, rest = page(checks=(*assessed().checks, finding)).partition("</header>")
    for field in ("Project", "Job number", "Prepared by", "Checked by", "Signature", "Date"):
        assert f">{field}</div>" in header
    assert "<b>Backwall</b> (<bdi>Abutment 1</bdi>). It is &lt;7 m&gt; tall." in header
    assert "<aside" not in page(checks=(Check("1", "Shear", 1, 2),))
    drawn = " ".join(re.findall("<h3>Elevation of (.*)</h3>", rest))
    assert all(drawn.count(f">{name}<") == 1 for name in assessed().bridge.names)


def test_a_column_of_numbers_is_right_aligned_whatever_its_first_cell(page):
    table = Table(["Name", "Load", "Note"], [["a", "", None], ["b", 4.2e7, "c"]], "Loads")
    text = page(tables=(table, Table(["Empty"], [])))
    assert '<th>Name</th><th class="n">Load</th><th>Note</th>' in text
    assert '<td class="n">42\u202f000\u202f000</td>' in text


def test_a_check_shows_its_id_and_no_number_has_an_exponent(page):
    note = "It is 6.6e+03% of 4e-5 at 2e3."
    check = Check("1", "Shear", 2.5e6, 3e-5, "kN", member="2e3", note=note, id="column.shear")
    text = page(checks=(check,), bridge=assessed().bridge.with_bents("Bent 2", name="2e3"))
    assert '<code class="id">column.shear</code>' in text
    assert "It is 6600% of 0.00004 at <bdi>2e3</bdi>." in text
    words = re.sub(r"(?s)<(style|math).*?</\1>|<[^>]*>", " ", text)
    assert set(re.findall(r"[\d.]+e[+-]?\d+", words)) == {"2e3"}
