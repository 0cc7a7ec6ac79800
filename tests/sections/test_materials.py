import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from bridgelab.core import InputError, RangeWarning
from bridgelab.core.errors import collected_notices
from bridgelab.core.units import inch, ksi, psi
from bridgelab.sections import (
    Bars,
    CircularSection,
    Concrete,
    Hoops,
    Materials,
    concrete,
    moment_curvature,
    steel,
)


@given(st.floats(15, 80))
def test_concrete_clauses_agree_in_psi_and_mpa(strength):
    in_psi = strength / psi
    modulus = concrete.elastic_modulus_psi(in_psi) * psi
    assert concrete.elastic_modulus(strength) == approx(modulus, rel=0.008)
    expected = concrete.expected_strength_psi(in_psi) * psi
    assert concrete.expected_strength(strength) == approx(expected, rel=0.001)


@given(st.floats(0, 0.03))
def test_strand_clauses_agree_in_ksi_and_mpa(strain):
    assert steel.strand_250(strain) == approx(steel.strand_250_ksi(strain) * ksi, rel=0.002)
    assert steel.strand_270(strain) == approx(steel.strand_270_ksi(strain) * ksi, rel=0.002)


def test_strand_by_hand_and_beyond_its_limit():
    assert steel.strand_270_ksi(0.017) == approx(266)
    assert steel.strand_250_ksi(0.025) == approx(240)
    assert steel.strand_250_ksi(0.0076 + 1e-9) == approx(steel.strand_250_ksi(0.0076), rel=0.003)
    assert steel.strand_270_ksi(0.0086 + 1e-9) == approx(steel.strand_270_ksi(0.0086), rel=0.003)
    with pytest.warns(RangeWarning):
        steel.strand_270(0.04)


@pytest.mark.parametrize(
    ("inches", "strains"),
    [
        (0.5, (0.015, 0.12, 0.09)),
        (1.0, (0.015, 0.12, 0.09)),
        (1.128, (0.0125, 0.12, 0.09)),
        (1.27, (0.0115, 0.12, 0.09)),
        (1.41, (0.0115, 0.09, 0.06)),
        (1.693, (0.0075, 0.09, 0.06)),
        (2.257, (0.005, 0.09, 0.06)),
    ],
)
def test_a706_strains_by_bar_size(inches, strains):
    assert steel.bar_strains(inches * inch) == steel.bar_strains(round(inches * inch)) == strains


def test_specified_materials_become_expected():
    materials = Materials(25)
    bar = materials.steel(43)
    assert (materials.concrete().strength, Materials(40).concrete().strength) == (34.5, 52)
    assert (bar.yield_strength, bar.tensile_strength) == approx((475, 655))
    assert (bar.ultimate_strain, bar.limit_strain, materials.nominal_yield) == (0.09, 0.06, 420)
    assert Materials(25, 60 * ksi).steel(25).yield_strength == approx(68 * ksi, rel=0.003)
    assert Materials(25, grade="AII").steel(20).tensile_strength == approx(1.15 * 500)


def test_bar_has_a_slope_a_plateau_and_a_parabola():
    bar = Materials(30).steel(43)
    strains = np.array([0.001, 0.003, 0.0075, (0.0075 + 0.09) / 2, 0.09])
    assert bar.stress(strains) == approx([200, 475, 475, 475 + 0.75 * 180, 655])
    assert bar.stress(-strains) == approx(-bar.stress(strains))


@given(st.floats(10, 200))
def test_cover_starts_at_its_modulus_peaks_and_spalls(strength):
    cover = Concrete.unconfined(strength)
    assert cover.stress(1e-12) == approx(1e-12 * cover.modulus, rel=1e-3)
    assert cover.stress(cover.peak_strain) == approx(strength)
    assert cover.stress(np.linspace(0, 0.01, 200)).max() <= strength * (1 + 1e-12)
    assert cover.stress([-0.001, cover.ultimate_strain, 0.02]) == approx(0)
    assert strength > 67 or (cover.peak_strain, cover.ultimate_strain) == (0.002, 0.005)


@given(st.floats(0, 0.3))
def test_fit_for_ties_returns_to_manders_formula_at_equal_pressures(ratio):
    a = concrete.unequal_pressure_a(1)
    fitted = concrete.tied_strength(30, 30 * ratio, a, concrete.unequal_pressure_b(1, a))
    assert fitted == approx(concrete.confined_strength(30, 30 * ratio), rel=0.005)


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ({"concrete_strength": 4000}, "concrete strength must be from 5 to 250 MPa"),
        ({"concrete_strength": float("nan")}, "must be a finite number"),
        ({"grade": "A3"}, "Unknown grade"),
        ({"basis": "measured"}, "need a yield_strength"),
        ({"tensile_strength": 300}, "cannot be less than the yield"),
        ({"hardening_strain": 0.001}, "must rise in that order"),
        ({"ultimate_strain": 6}, "ultimate strain must be from"),
    ],
)
def test_senseless_materials_are_named(given, message):
    with pytest.raises(InputError, match=message):
        Materials(**{"concrete_strength": 30} | given).steel(25)


@pytest.mark.parametrize(
    ("specified", "basis", "strength", "warns"),
    [
        (10, "specified", 13, True),
        (19.9, "specified", 25.87, True),
        (20, "specified", 34.5, False),
        (10, "measured", 10, False),
    ],
)
def test_weak_concrete_is_not_raised_to_the_floor(specified, basis, strength, warns):
    with collected_notices() as notices:
        assert Materials(specified, 420, basis=basis).concrete().strength == approx(strength)
    assert ["without the 34.5 MPa floor" in notice for notice in notices] == [True] * warns
    assert concrete.expected_strength(specified) == 34.5


def test_a_column_of_weak_concrete_has_the_moment_of_that_concrete():
    column = CircularSection(1600, 50, Bars(30, 36), Hoops(25, 100, "hoop"), Materials(10))
    with collected_notices():
        curve = moment_curvature(column, 8700e3)
    assert curve.plastic_moment == approx(12_290e6, rel=0.02)
