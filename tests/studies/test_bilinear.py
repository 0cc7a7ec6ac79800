import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from bridgelab.core import InputError, OutOfRangeError
from bridgelab.nonlinear.bilinear import cut, elastoplastic, equal_area, paulay_priestley

TRILINEAR = [0, 10, 30, 100], [0, 100, 160, 180]  # area 500 + 2600 + 11900


def test_equal_area_by_hand():
    fit = equal_area(*TRILINEAR)
    assert fit.yield_displacement == pytest.approx((30_000 - 18_000) / (1000 - 180))
    assert (fit.stiffness, fit.ultimate_force) == pytest.approx((10, 180))


def test_elastoplastic_by_hand():
    fit = elastoplastic(*TRILINEAR)
    assert fit.yield_displacement == pytest.approx(2 * (100 - 15_000 / 180))
    assert (fit.yield_force, fit.hardening) == (180, 0)


def test_paulay_priestley_by_hand():
    fit = paulay_priestley(*TRILINEAR)  # 135 is reached at 10 + 35 / 3
    assert fit.yield_displacement == pytest.approx((10 + 35 / 3) / 0.75)
    assert (fit.yield_force, fit.hardening) == (180, 0)


@given(st.floats(1.1, 20), st.floats(-0.04, 0.8), st.sampled_from([1, -1]))
def test_a_bilinear_curve_is_its_own_idealisation(ductility, hardening, sign):
    x, f = np.array([7, 7 * ductility]), 50 * np.array([1, 1 + hardening * (ductility - 1)])
    fit = equal_area(sign * x, sign * f)
    assert (fit.ductility, fit.hardening) == pytest.approx((ductility, hardening), abs=1e-9)


@pytest.mark.parametrize("idealise", [equal_area, elastoplastic])
@given(slopes=st.lists(st.floats(0.01, 0.9), min_size=1, max_size=8))
def test_the_area_is_kept(idealise, slopes):
    f = np.cumsum([0, 1, *sorted(slopes, reverse=True)])
    x, y = idealise(np.arange(f.size), f).corners
    assert np.trapezoid(y, x) == pytest.approx(np.trapezoid(f))


@pytest.mark.parametrize("idealise", [equal_area, elastoplastic, paulay_priestley])
def test_a_straight_line_has_no_ductility(idealise):
    fit = idealise([0, 0.1, 0.2, 0.3], [0, 0.7, 1.4, 2.1])
    assert (fit.ductility, fit.stiffness) == pytest.approx((1, 7))


def test_a_stiffening_curve_is_refused():
    with pytest.raises(OutOfRangeError, match="stiffens"):
        equal_area([0, 1, 2], [0, 1, 5])


def test_a_cut_stops_at_the_top_of_a_drop():
    x, f = np.array([0.0, 1, 2, 2, 3]), np.array([0.0, 4, 5, 1, 1])
    assert cut(x, f, 2)[1].tolist() == [0, 4, 5]
    assert cut(x, f, 0.5)[1].tolist() == [0, 2]


@pytest.mark.parametrize(
    ("x", "f", "cause"),
    [
        ([0, 1], [0, 1, 2], "one force for each"),
        ([0, 2, 1], [0, 1, 2], "turns back at point 3"),
        ([0, 1], [0, np.nan], "Point 2"),
        ([0, 1], [3, 4], "zero displacement"),
        ([0, 0], [0, 0], "rise"),
        (["a"], [1], "numbers"),
    ],
)
def test_bad_curves_name_the_cause(x, f, cause):
    with pytest.raises(InputError, match=cause):
        equal_area(x, f)
