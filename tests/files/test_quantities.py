import pint
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from bridgelab.core import InputError
from bridgelab.files.quantities import parse_quantity


@pytest.mark.parametrize(
    "text",
    [
        "1.8 m",
        "1,8m",
        "180 CM",
        "1 800 mm",
        "01 800,0 mm",
        "۱/8 m",
        "1,800.0 mm",
        "1.800,0 mm",
        "1.8e3 millimetres",
        "۱۸۰۰ میلی\u200cمتر",
        "۱٫۸ m",
        "۱/۸ متر",
        "۱٬۸۰۰ mm",
        "\u200f1800\u00a0mm ",
    ],
)
def test_one_length_as_people_type_it(text):
    assert parse_quantity(text, "mm") == 1800


def test_sizes_agree_with_pints_own_definitions():
    full = pint.UnitRegistry()
    for ours, theirs, base in [
        ("kgf/cm2", "kgf/cm**2", "MPa"),
        ("ksi", "ksi", "MPa"),
        ("psf", "lbf/ft**2", "MPa"),
        ("tonf", "metric_ton_force", "N"),
        ("kip-ft", "kip*ft", "N*mm"),
        ("pcf", "lbf/ft**3", "N/mm**3"),
        ("kg/m³", "kg/m**3", "tonne/mm**3"),
        ("km/h", "km/hour", "mm/s"),
    ]:
        assert parse_quantity(f"1 {ours}", base) == approx(full(theirs).m_as(base), rel=1e-9)


def test_degrees_and_g_stay_as_they_are():
    assert parse_quantity("0.5 rad", "deg") == approx(28.6479)
    assert parse_quantity("490.3325 cm/s2", "g") == approx(0.5)
    assert parse_quantity("۶٪", "") == parse_quantity("0,060", "") == 0.06


@pytest.mark.parametrize(
    ("given", "message"),
    [
        (7500, "unit is missing"),
        ("750 ton", "ambiguous"),
        ("۷۵۰ تن", "ambiguous"),
        ("7,500 kN", "Write 7500 or 7.500"),
        ("3/4 kip", "fraction"),
        ("750 t", "write kgf or tonf"),
        ("75 mN", "ambiguous"),
        ("7500 mm", "wrong dimension"),
        ("75 kipp", "Did you mean 'kip'"),
        ("2*3 kN", "one decimal number"),
        ("1 3/8 kip", "one decimal number"),
        ("9 kN**9**9", "Unknown unit"),
        ("nan kN", "finite number"),
        ("1e999 kN", "too large"),
        ("-5 kN", "must be positive"),
        (True, "Expected a number"),
    ],
)
def test_doubtful_forces_are_refused(given, message):
    with pytest.raises(InputError, match=message):
        parse_quantity(given, "kN")


@given(st.text("0123456789۲.,/-+e kNm^*²()", max_size=12))
def test_any_text_gives_a_positive_number_or_an_explanation(text):
    try:
        assert 0 < parse_quantity(text, "kN") < 1e60
    except InputError as error:
        assert str(error).endswith(".")
