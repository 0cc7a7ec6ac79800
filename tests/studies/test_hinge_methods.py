"""The expressions, their mechanics, and the lengths from section analysis."""

import re
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
import sympy as sp
from hypothesis import given
from hypothesis import strategies as st
from scipy.optimize import brentq

from bridgelab.codes.sdc import displacement
from bridgelab.core import InputError, OutOfRangeError, RangeWarning
from bridgelab.core.units import inch, kN, kNm, ksi
from bridgelab.sections import example_column
from bridgelab.studies import hinge_length as hl
from bridgelab.studies.hinge_length import expressions as ex
from bridgelab.studies.hinge_length import mechanics
from bridgelab.studies.hinge_length.spreading import rising_response
from bridgelab.verification.hinge_length import comparisons

pytestmark = pytest.mark.filterwarnings("ignore::bridgelab.core.Notice")
PIER = hl.Column(example_column(), 9000, 7500 * kN)
x, H, l_y, l_p, phi_y, phi_u = sp.symbols("x H l_y l_p phi_y phi_u", positive=True)


@pytest.mark.parametrize("power", [1, 2, 3])
def test_eq_1_to_4_follow_from_the_area_under_the_curvature(power):
    rotation = sp.integrate((phi_u - phi_y) * (1 - x / l_y) ** power, (x, 0, l_y))
    length = mechanics.equivalent_length(rotation, phi_u, phi_y)
    assert sp.simplify(length - l_y / (power + 1)) == 0
    assert sp.simplify(mechanics.hinge_rotation(phi_u, phi_y, length) - rotation) == 0


def test_eq_14_is_the_first_moment_of_the_idealised_curvature():
    sway = sp.integrate(phi_y * (1 - x / H) * (H - x), (x, 0, H))
    sway += sp.integrate((phi_u - phi_y) * (H - x), (x, 0, l_p))
    assert sp.expand(sway - mechanics.tip_displacement(H, phi_y, phi_u, l_p)) == 0


def test_the_p_delta_limit_is_where_a_fifth_of_the_force_is_lost():
    load, moment, at_yield = sp.symbols("P M D", positive=True)
    sway = mechanics.p_delta_displacement(at_yield, moment, load)
    assert sp.simplify((moment - load * sway) / (moment - load * at_yield)) == sp.Rational(4, 5)


# By hand: h = 600, H = 3000, db = 19.544, d = 530.23, P/P0 = 0.5 and k3 = 0.7302.
@pytest.mark.parametrize(
    ("method", "length"),
    {
        "baker": 522.5,
        "corley": 396.4,
        "mattock": 415.1,
        "sawyer": 357.6,
        "cohn": 400,
        "park": 240,
        "priestley-park": 357.3,
        "paulay-priestley": 412.0,
        "sdc": 412.0,
        "priestley-2007": 412.0,
        "sheikh": 600,
        "bae-bayrak": 390,
        "mortezaei-zahrai": 750,
        "iranian-code": 600,
    }.items(),
)
def test_each_expression_reads_the_column_rightly(method, length):
    assert hl.estimate(hl.paper_column(0.5, 5, 0.01), method).value == pytest.approx(length, 5e-4)


def test_the_branches_that_the_paper_s_column_does_not_reach():
    assert ex.baker_amarakone(3000, 500, 200, 0.75, 0.9) == pytest.approx(648)
    assert ex.baker_concrete_factor(np.array([11.7, 35.2])) == pytest.approx([0.9, 0.6])
    assert ex.priestley_2007(5000, 20, 500, 550) == pytest.approx(440)
    assert ex.priestley_2007(20_000, 20, 500, 550) == pytest.approx(620)
    assert ex.bae_bayrak(0.1, 0.01, 5, 600) == 150
    assert ex.mortezaei_zahrai(0.1, 0.01, 5, 600) == 360
    assert [ex.critical_length(*each) for each in [(2400, 300), (6000, 600)]] == [450, 1000]
    assert hl.estimate(replace(PIER, clear_height=18_000), "iranian-code").value == 3000
    assert ex.riva_cohn_cracked(1000, 0.1, 1, 1, 0.5, 8, 6, 5, 1) == pytest.approx(400)
    assert ex.riva_cohn_cracked(1000, 0.1, 0.25, 2, 0.5, 8, 4, 6.4, 1) == pytest.approx(400)
    assert ex.riva_cohn_yielded(400, 4, 0.5) == pytest.approx(200)


def test_the_metric_forms_are_the_inch_forms():
    assert ex.corley(55 * inch, 10 * inch) / inch == pytest.approx(5 + 0.2 * 10**0.5 * 5.5)
    us = ex.paulay_priestley_psi(120, 1, 60) * inch
    assert ex.paulay_priestley(120 * inch, inch, 60 * ksi) == pytest.approx(us, 0.01)


def test_riva_cohn_takes_its_constants_from_the_caller():
    ductility = PIER.curve.ultimate_curvature / PIER.curve.first_yield.curvature
    step = hl.estimate(PIER, "riva-cohn", constants=(5, 2, 1))
    assert step.value == pytest.approx((0.05 + 0.002 * ductility) * 9000)
    with pytest.raises(InputError, match="constants"):
        hl.estimate(PIER, "riva-cohn")
    with pytest.raises(OutOfRangeError, match="negative"):
        hl.estimate(PIER, "riva-cohn", constants=(-50, 2, 1))


@pytest.mark.parametrize("method", hl.METHODS)
def test_any_method_can_replace_the_sdc_s_length(method):
    step = hl.estimate(PIER, method, constants=(5, 2, 1) if method == "riva-cohn" else None)
    curvatures = PIER.curve.yield_curvature, PIER.curve.ultimate_curvature
    sway = mechanics.tip_displacement(9000, *curvatures, step.value)
    by_sdc = displacement.cantilever(
        9000, yield_curvature=curvatures[0], ultimate_curvature=curvatures[1], hinge_length=step
    )
    assert by_sdc.capacity == pytest.approx(sway)
    assert hl.drift_capacity(PIER, step).drift == pytest.approx(sway / 9000)


@pytest.mark.parametrize(
    ("column", "method"),
    [
        (PIER, "mortezaei-zahrai"),
        (PIER, "baker"),
        (PIER, "park"),
        (hl.paper_column(0.5, 5, 0.01), "corley"),
        (hl.paper_column(0.5, 12, 0.01), "bae-bayrak"),
    ],
)
def test_a_method_warns_outside_its_range(column, method):
    with pytest.warns(RangeWarning, match="outside"):
        hl.estimate(column, method)
    assert {row[0]: row[-1] for row in hl.compare(column).rows}[hl.METHODS[method].title] is False


@pytest.mark.filterwarnings("error::bridgelab.core.RangeWarning")
def test_the_paper_s_own_grid_is_in_range():
    assert all(hl.estimate(hl.paper_column(*at), "mortezaei-zahrai") for at in hl.paper_grid())


def test_bad_input_is_refused():
    for attempt, words in [
        (lambda: hl.estimate(PIER, "bae bayrak"), "Did you mean 'bae-bayrak'"),
        (lambda: hl.estimate(PIER, "sdc", constants=(1, 2, 3)), "no constants"),
        (lambda: hl.Column(example_column(), 9, 7500 * kN), "height"),
        (lambda: hl.Column(example_column(), 9000, -1), "axial load"),
        (lambda: hl.paper_column(0.3, 5, 2), "0.05 for 5%"),
        (lambda: hl.drift_capacity(PIER, -5), "hinge length"),
    ]:
        with pytest.raises(InputError, match=words):
            attempt()
    with pytest.raises(OutOfRangeError, match="buckles"):
        hl.drift_capacity(hl.paper_column(0.8, 25, 0.01))


def test_eq_3_is_half_the_yield_length_for_a_bilinear_section():
    column = hl.paper_column(0.1, 5, 0.01)
    curve, first = column.curve, column.curve.first_yield
    corners = [0, first.curvature, curve.ultimate_curvature], [0, first.moment, 1.25 * first.moment]
    vars(column)["curve"] = replace(curve, moment=np.interp(curve.curvature, *corners))
    along = hl.spread(column)
    assert (along.yield_length, along.equivalent_length) == pytest.approx((600, 300))


def test_eq_3_collapses_when_the_section_softens_and_the_compression_zone_does_not():
    light, heavy = (hl.spread(hl.paper_column(load, 5, 0.01)) for load in (0.05, 0.5))
    assert (light.softens, heavy.softens) == (False, True)
    assert heavy.equivalent_length < 0.1 * light.equivalent_length
    # Bae and Bayrak's formula, which was fitted to such analyses of other sections.
    assert heavy.compression_zone == pytest.approx((0.65 + 0.25) * 600, 0.15)


@given(st.floats(0, 0.8), st.floats(2, 10), st.floats(0.01, 0.08))
def test_lengths_and_drifts_keep_their_order(load, aspect, steel):
    column = hl.paper_column(round(load, 3), aspect, steel)
    along, capacity = hl.spread(column), hl.drift_capacity(column)
    assert 0 <= along.equivalent_length <= along.yield_length + 1e-9 < column.height
    assert 150 <= along.compression_zone < column.height
    assert capacity.yield_displacement / column.height < capacity.drift_p_delta <= capacity.drift


def test_the_rising_response_starts_on_the_beam_s_elastic_line():
    column = hl.paper_column(0, 5, 0.02)
    sway, force = rising_response(column)
    at_yield = np.interp(column.curve.first_yield.moment / 3000, force[:30], sway[:30])
    assert at_yield == pytest.approx(column.curve.first_yield.curvature * 3000**2 / 3, 0.02)


def test_the_control_column_s_reported_peak_is_far_below_the_stress_block_s():
    column = hl.control_column()
    y, area = column.section.bar_layout[0], column.section.steel_area / 12

    def resultants(axis):
        block = 0.836 * axis
        bars = np.clip(600 * (axis - 300 + y) / axis, -580, 580) - 25.5 * (300 - y < block)
        concrete = 25.5 * 600 * block
        return concrete + area * bars.sum(), concrete * (300 - block / 2) + area * bars @ y

    moment = resultants(brentq(lambda axis: resultants(axis)[0] - column.axial_load, 100, 700))[1]
    assert column.section.transverse_ratio == pytest.approx(0.0128, abs=5e-5)
    assert moment / kNm == pytest.approx(915, abs=0.5)
    assert (193.12 * kN * 3000 + 14.14 * column.axial_load) / kNm == pytest.approx(662, abs=0.5)
    assert moment < column.curve.peak.moment  # the stress block is a lower bound


def test_only_the_known_numbers_disagree_with_the_paper():
    rows = comparisons()
    assert [row.item for row in rows if row.status == "differs"] == [
        "Control column, measured peak",
        "Table 5, FF-P5-A5, μ_{Δ} with P-Δ",
        "Table 5, FF-P5-A5, drift with P-Δ",
        "Table 5, FF-P5-A7, μ_{Δ} with P-Δ",
    ]
    assert all((row.status == "erratum") == bool(row.erratum) for row in rows)


def test_the_manual_s_examples_run(tmp_path, monkeypatch):
    text = (Path(__file__).parents[2] / "docs" / "hinge-length.md").read_text("utf-8")
    monkeypatch.chdir(tmp_path)
    names = {}
    for example in re.findall(r"```python\n(.*?)```", text, re.DOTALL):
        exec(example, names)
    assert names["hinge"].value == pytest.approx(0.2 * 180 / 475 * 9000 + 0.022 * 43 * 475)
    assert len(names["histories"]) == 2
    assert [method for method in hl.METHODS if f"`{method}`" not in text] == []
