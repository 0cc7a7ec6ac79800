"""What the labs of chapters 10 and 13 to 15 report, where the text leans on it."""

import pytest

from bridgelab.chapters.foundations.labs import site_adjustments
from bridgelab.chapters.joints.labs import room_for_a_splice, stresses_in_a_joint
from bridgelab.chapters.seats.labs import leaning_on_an_abutment
from bridgelab.chapters.shear.labs import shear_against_flexure, wall_along_its_length
from bridgelab.labs import Upload


def readouts(lab, **settings):
    return {readout.label: readout.value for readout in lab(**settings).readouts}


@pytest.mark.parametrize(
    ("settings", "limit"),
    [({}, "shear, at μ = 3.2"), ({"bars": 40}, "shear, before yield"), ({"length": 9}, "flexure")],
)
def test_the_three_ways_in_which_a_column_ends(settings, limit):
    assert readouts(shear_against_flexure, **settings)["First limit"].startswith(limit)


def test_no_steel_saves_a_wall_that_is_too_thin():
    def passes(**settings):
        found = readouts(wall_along_its_length, **settings)
        return found["Strength"] == found["Sliding stress"] == "pass"

    assert not any(passes(spacing=spacing) for spacing in range(100, 401, 25))
    assert passes(thickness=800, spacing=225)


def test_short_bars_fail_the_joint_before_their_anchorage():
    failed = [readouts(stresses_in_a_joint, short=x)["Checks that fail"] for x in (0, 300)]
    assert failed == ["none", "tension"]


def test_a_short_column_has_no_room_for_a_splice():
    assert readouts(room_for_a_splice, height=5)["Left for splices"] == 0


def test_the_abutment_rule_can_make_a_gap_seem_to_help():
    closed, opened = (readouts(leaning_on_an_abutment, bents=20, gap=gap) for gap in (0, 50))
    assert closed["Demand Δ_{D}"] > opened["Demand Δ_{D}"]


@pytest.mark.parametrize(
    "text",
    [
        "0,0.5\n0.5,1.2\n1.1,0.75\n4,0.2\n",
        "Sd (mm),Sa (g),T (s)\n0,0.5,0\n75,1.2,0.5\n225,0.75,1.1\n795,0.2,4\n",
        "T (s);Sa (g)\n0;0,5\n0,5;1,2\n1,1;0,75\n4;0,2\n",
        "T (s)\tSa (cm/s2)\n0\t490.3\n0.5\t1176.8\n1.1\t735.5\n4\t196.1\n",
        "۰,۰٫۵\n۰٫۵,۱٫۲\n۱٫۱,۰٫۷۵\n۴,۰٫۲\n",
    ],
)
def test_a_reader_s_own_spectrum(text):
    found = readouts(site_adjustments, table=Upload("site.csv", text.encode()))
    assert found["Acceleration S_{a}"] == pytest.approx(1.2 * 0.75, rel=1e-4)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("0.1,1,2\n0.5,1,2\n4,1,2\n", "two columns"),
        ("0.5,0\n1.2,0.5\n0.2,4\n", "periods must increase"),
        ("0,0.5\n0.5,1.2\n1,0.7\n", "ends at 1 s"),
    ],
)
def test_a_table_that_is_no_spectrum_is_explained(text, cause):
    view = site_adjustments.respond({"table": Upload("site.csv", text.encode())})
    assert view.chart is None
    assert cause in view.note
