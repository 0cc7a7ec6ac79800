"""The book's cages can be built, and a lab says so when its sliders give one that cannot."""

import pytest

from bridgelab.chapters.demand_capacity.labs import five_checks, protected_deck
from bridgelab.chapters.joints.labs import room_for_a_splice, stresses_in_a_joint
from bridgelab.chapters.materials.labs import confined_core
from bridgelab.chapters.moment_curvature.labs import inside_a_section, sway_of_a_column
from bridgelab.chapters.shared.cage import cage_note
from bridgelab.chapters.shared.shear_column import column_curve
from bridgelab.chapters.shear.labs import shear_against_flexure

FULL = {"longitudinal": 4.0}, "bars is 29.1 mm, and must be 64.5 mm"


@pytest.mark.parametrize(
    ("lab", "settings", "fault"),
    [
        (confined_core, {"spacing": 50, "bar": 32}, "hoops is 18 mm, and must be 25 mm"),
        (room_for_a_splice, {"bar": 25}, "bars is 36.5 mm, and must be 40 mm"),
        *(
            (lab, *FULL)
            for lab in (inside_a_section, sway_of_a_column, five_checks, protected_deck)
        ),
    ],
)
def test_a_lab_starts_with_a_cage_that_fits_and_names_one_that_does_not(lab, settings, fault):
    assert not lab().note
    assert fault in lab(**settings).note


@pytest.mark.parametrize("lab", [shear_against_flexure, stresses_in_a_joint])
def test_a_slider_of_bars_stops_when_the_ring_is_full(lab):
    most = lab.controls["bars"].high
    assert not cage_note(column_curve(bars=most, spiral=28, pitch=75).section)
    assert cage_note(column_curve(bars=most + 1).section)
