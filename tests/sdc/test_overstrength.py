import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from bridgelab.codes.sdc import overstrength, performance
from bridgelab.core import InputError
from bridgelab.core.units import kN, kNm


def span(stiffness=1.0, dead=-4000, sagging=10_000, hogging=20_000, prestress=1000):
    return overstrength.Span(
        stiffness=stiffness,
        dead_moment=dead * kNm,
        prestress_moment=prestress * kNm,
        sagging_capacity=sagging * kNm,
        hogging_capacity=hogging * kNm,
    )


def checks(left, right, **column):
    return overstrength.check_superstructure(
        left=left,
        right=right,
        overstrength_moment=18_000 * kNm,
        overstrength_shear=3000 * kN,
        centroid_depth=1000,
        **column,
    )


def test_overstrength_by_hand():
    assert overstrength.moment(15e9) == approx(18e9)
    assert overstrength.cantilever_shear(18e9, 6000) == approx(3e6)
    assert overstrength.fixed_fixed_shear(18e9, 12e9, 6000) == approx(5e6)


def test_spans_share_by_stiffness_under_sway_both_ways():
    # 21,000 kN m at the centroid splits 7,000 and 14,000, on top of 3,000 of hogging.
    found = checks(span(), span(2.0))
    assert [check.demand for check in found] == approx([4000, 10_000, 11_000, 17_000])
    assert [check.status for check in found] == ["pass", "pass", "fail", "pass"]
    assert checks(span(hogging=9000), span(2.0))[1].status == "fail"


@given(st.floats(-3000, 3000), st.floats(0.5, 2))
def test_the_joint_balances_at_overstrength_whatever_the_dead_moment(dead, stiffness):
    left, right = span(dead=-2000, prestress=0), span(stiffness, dead=-2000 + dead, prestress=0)
    sag_left, hog_left, sag_right, hog_right = checks(left, right, dead_moment=dead * kNm)
    assert sag_right.demand + hog_left.demand == approx(21_000)
    assert sag_left.demand + hog_right.demand == approx(21_000)


def test_one_span_takes_everything_and_a_sense_that_never_occurs_has_no_demand():
    assert [check.demand for check in checks(None, span())] == approx([18_000, 24_000])
    assert checks(span(dead=-30_000), None)[0].demand == 0


def test_senseless_spans_are_refused():
    with pytest.raises(InputError, match="at least one side"):
        checks(None, None)
    with pytest.raises(InputError, match="stiffness must be positive"):
        span(0)
    with pytest.raises(InputError, match="capacity"):
        checks(span(hogging=-20_000), None)


@pytest.mark.parametrize(("scale", "status"), [(0.99, "pass"), (1.01, "fail")])
def test_each_criterion_turns_at_its_limit(scale, status):
    found = [
        performance.check_displacement(300 * scale, 300),
        performance.check_lateral_strength(
            dead_load=10e6 * scale, plastic_moment=9e9, lever_arm=9000
        ),
        performance.check_p_delta(dead_load=6e6, offset=300 * scale, plastic_moment=9e9),
        performance.check_p_delta(
            dead_load=6e6 * scale, offset=performance.shaft_offset.step(340, 40), plastic_moment=9e9
        ),
        overstrength.check_essentially_elastic(overstrength.moment.step(10e9 * scale), 12e9),
    ]
    assert [(check.status, check.ratio) for check in found] == [(status, approx(scale))] * 5
