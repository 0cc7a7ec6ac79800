"""The figures that the book stores about the ACI 369 column tests."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from benchmarks import column_tests
from bridgelab.chapters.demand_capacity import laboratory
from bridgelab.core.units import inch, kip
from bridgelab.sections import moment_curvature


@pytest.mark.slow
def test_every_column_runs_and_the_stored_figures_are_current(shared_data):
    found, stored = column_tests.statistics(shared_data / "columns"), laboratory.statistics()
    assert found.keys() == stored.keys()
    for shape, listed in (("circular", 172), ("rectangular", 326)):
        assert (found[shape]["analysed"], found[shape]["refused"]) == (listed, {})
        assert found[shape] == stored[shape]


@pytest.mark.filterwarnings("ignore::bridgelab.core.Notice")
def test_strength_matches_an_independent_strip_model_given_earlier_hardening(shared_data):
    # The databases give no strains. The book takes the SDC's for each bar size, and finds 1.19.
    ratios = []
    for row in column_tests.read(shared_data / "columns" / "aci369_circular.csv"):
        if row("Spliced") or row("Number of loading") != 1 or row("Vp1/Vo1") > 0.7:
            continue
        section = column_tests.section_of(row, "circular")
        steel = replace(section.materials, hardening_strain=0.0075, ultimate_strain=0.09)
        load = row("Axial load(P)") * kip
        curve = moment_curvature(replace(section, materials=steel), load, points=60)
        measured = row("Maximum lateral load (primary)") * kip * row("a [in") * inch
        ratios.append(measured / curve.plastic_moment)
    assert len(ratios) == 86
    assert (np.mean(ratios), np.std(ratios) / np.mean(ratios)) == approx((1.16, 0.19), abs=0.005)


@pytest.mark.parametrize(
    ("number", "predicted_drift", "measured_drift"),
    [(144, 7.84, 4.64), (189, 11.31, 9.29), (260, 9.61, 6.12), (217, 2.40, 4.38)],
    ids=["Tanaka No. 5", "Saatcioglu U4", "Mo C1-1", "Wehbe A2"],
)
def test_tied_columns_match_an_independent_strip_model(
    shared_data, number, predicted_drift, measured_drift
):
    # The drifts are of a separate model of 1000 strips, which read the database by position.
    rows = column_tests.read(shared_data / "columns" / "aci369_rectangular.csv")
    row = next(row for row in rows if row("ID") == number)
    found = column_tests.analyse(row, "rectangular").displacement
    assert found == approx(measured_drift / predicted_drift, rel=0.01)
