import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from bridgelab.core import InputError, Notice, OutOfRangeError
from bridgelab.studies.wall_piers import WallPier, curve_factors, push_pier

X, F = np.array([0.0, 10, 30, 100]), np.array([0.0, 100, 160, 180])
YIELD = 2 * (100 - 15_000 / 180)

# The numbers are chosen for hand calculation, and not for their size.
pytestmark = pytest.mark.filterwarnings("ignore:.*plausible")


def test_the_factors_by_hand():
    found = curve_factors(X, F, 0.3)
    assert (found.yield_displacement, found.ductility, found.r_s) == approx((YIELD, 3, 1.8))
    assert found.product == approx(1.8 * math.sqrt(5))
    assert curve_factors(X, F, 0.75).r_mu == approx((math.sqrt(5) + 3) / 2)
    secant = curve_factors(X, F, 2.0, method="paulay-priestley")
    assert secant.r_mu == approx(75 / (10 + 35 / 3))


@given(st.sampled_from([1, -1]), st.sampled_from([1, -1]), st.floats(-0.9, 0.9), st.floats(0.1, 9))
def test_signs_offsets_and_scale_do_not_matter(along, sense, offset, scale):
    found = curve_factors(along * scale * (X + offset), sense * F, 0.3)
    assert (found.ductility, found.r_s) == approx((3, 1.8))


@given(st.integers(150, 3000))
def test_fine_steps_find_the_same_corner(steps):
    x = np.linspace(0, 100, steps)[1:]  # recorders leave out the origin
    found = curve_factors(x, np.interp(x, X, F), 0.3)
    assert (found.ductility, found.r_s) == approx((3, 1.8), rel=0.01 + 10 / steps)


@pytest.mark.parametrize("step", [1.3, 2.7, 4.1])
def test_rounded_displacements_make_no_corner(step):
    f = np.arange(0, 180, step)
    found = curve_factors(np.interp(f, F, X).round(1), f, 0.3)
    assert found.first_hinge == approx(100, rel=0.05)


def test_a_slight_corner_is_found():
    x = np.linspace(0, 100, 2001)
    found = curve_factors(x, np.interp(x, [0, 10, 30, 100], [0, 100, 290, 290]), 0.3)
    assert found.first_hinge == approx(100, rel=0.01)


def test_an_early_bend_is_pointed_out():
    with pytest.warns(Notice, match="first bends at 15%"):
        curve_factors([1, 20, 90], [15, 100, 100], 0.3)


def test_coarse_steps_are_pointed_out():
    x = np.linspace(0, 100, 15)
    with pytest.warns(Notice, match="too coarse"):
        curve_factors(x, np.interp(x, X, F), 0.3)
    assert curve_factors(x, np.interp(x, X, F), 0.3, first_hinge=100).r_s == approx(1.8)


def test_a_softening_tail_ends_at_four_fifths_of_the_peak():
    x, f = [*X, 200], [*F, 0]
    assert curve_factors(x, f, 0.3).ultimate_displacement == approx(120)
    assert curve_factors(x, f, 0.3).ended_by == "strength loss"
    assert curve_factors(x, f, 0.3, drop=0).ductility == approx(3)
    assert curve_factors(x, f, 0.3, ultimate=30).yield_force == 160


@pytest.mark.parametrize(
    ("x", "f"),
    [
        ([99, 120], [60, 80]),  # a snap back
        ([100, 100, 150], [90, 20, 20]),
        ([82, 70], [0, -20]),  # unloading
    ],
)
def test_a_sudden_drop_is_the_end(x, f):
    found = curve_factors([*X, *x], [*F, *f], 0.3)
    assert (found.ultimate_displacement, found.ductility) == approx((100, 3))


def test_unloading_and_reloading_is_no_failure():
    found = curve_factors([0, 10, 30, 14, 30, 100], [0, 100, 160, 0, 160, 180], 0.3)
    assert found.ductility == approx(3)


def test_gravity_steps_and_reversed_order():
    with pytest.warns(Notice, match="from 5 mm"):
        assert curve_factors([0, 2, *(X + 5)], [0, 1e-9, *F], 0.3).ductility == approx(3)
    assert curve_factors(X[::-1], F[::-1], 0.3).ductility == approx(3)


def test_a_recovery_after_the_end_is_pointed_out():
    with pytest.warns(Notice, match="recovers"):
        assert curve_factors([*X, 100, 300], [*F, 90, 200], 0.3).ductility == approx(3)


def test_an_elastic_curve_has_factors_of_one():
    with pytest.warns(Notice, match="before it has yielded"):
        assert curve_factors([1, 2, 3], [5, 10, 15], 0.3).product == approx(1)


@pytest.mark.parametrize("walls", [1, 2, 3, 4])
def test_a_pier_s_curve_alone_gives_the_pier_s_factors(walls):
    pushed = push_pier(WallPier(walls))
    found = curve_factors(pushed.pushover.control, pushed.pushover.base_shear, pushed.period)
    assert found.product == approx(pushed.factors.product, rel=1e-4)


@pytest.mark.parametrize(
    ("x", "f", "options", "cause"),
    [
        ([0, 10, -10, 20, -20], [0, 5, -5, 6, -6], {}, "to and fro"),
        (X, 0 * F, {}, "no force"),
        (F, X, {}, "swapped"),
        (X, F, {"method": "energy"}, "equal-energy"),
        (X, F, {"drop": 20}, "fraction"),
        (X, F, {"ultimate": 101}, "cannot end"),
        (X, F, {"first_hinge": 360}, "2 times"),
    ],
)
def test_bad_input_names_the_cause(x, f, options, cause):
    with pytest.raises((InputError, OutOfRangeError), match=cause):
        curve_factors(x, f, 0.3, **options)


@pytest.mark.filterwarnings("ignore:Displacements are measured")
@given(st.floats(-8, 8), st.sampled_from([0.1, 1, 2.5]), st.sampled_from([1, -1]))
def test_a_recorder_that_skips_the_state_under_gravity(offset, step, sense):
    x = step * np.arange(1, round(100 / step) + 1)
    found = curve_factors(sense * x + offset, sense * np.interp(x, X, F), 0.3)
    assert (found.ultimate_displacement, found.ductility, found.r_s) == approx((100, 3, 1.8))


@pytest.mark.parametrize("left", [0.2, -0.2])
def test_a_small_force_left_by_gravity(left):
    with pytest.warns(Notice, match="measured from"):
        found = curve_factors(X + 5, [left, *F[1:]], 0.3)
    assert (found.ductility, found.r_s) == approx((3, 1.8), rel=0.005)


def test_a_curve_that_starts_at_yield_keeps_its_origin():
    found = curve_factors([10, 20, 30, 100], [100, 130, 160, 180], 0.3)
    assert (found.ultimate_displacement, found.ductility) == approx((100, 3))


def test_a_tail_that_falls_far_below_zero():
    found = curve_factors([*X, 300, 500], [*F, -180, -540], 0.3)
    assert found.ultimate_displacement == approx(120)
