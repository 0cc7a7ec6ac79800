import pytest
from hypothesis import given
from hypothesis import strategies as st

from bridgelab.labs.marking import mark


def judge(answer):
    return mark(answer, 1250.0, "kN", 0.02, {"That is the diameter.": 5000.0})


@pytest.mark.parametrize(
    "answer",
    [
        "1250 kN",
        "1260kn",
        "1.25 MN",
        "1,25 MN",
        "1,250.0 kN",
        "1,250,000 N",
        "1.25e6 N",
        "1.25 × 10^3 kN",
        "281 kips",
        "127.5 tonf",
        "127.5 t",
        "۱۲۵۰ kN",
        "۱٬۲۵۰ کیلونیوتن",
        "۱/۲۵ MN",
        "١٫٢٥ MN",
        "۱۲۷٫۵ تن",
    ],
)
def test_a_right_answer_in_any_form(answer):
    assert judge(answer).correct


@pytest.mark.parametrize(
    ("answer", "hint"),
    [
        ("5000 kN", "diameter"),
        ("1250 N", "check units"),
        ("1250 tonf", "Check g"),
        ("-1250 kN", "sign"),
        ("1290 kN", "Close"),
        ("2000 kN", "too high"),
        ("1250", "Add the unit"),
        ("1250 mm", "wrong dimension"),
        ("1250 parsec", "Unknown unit"),
        ("1,250 kN", "1250 or 1.250"),
        ("1000+250 kN", "one decimal number"),
        ("", "Type a number"),
    ],
)
def test_a_wrong_answer_gets_its_hint(answer, hint):
    verdict = judge(answer)
    assert not verdict.correct
    assert hint in verdict.message


def test_a_ratio_may_be_a_percentage():
    assert mark("0.8 %", 0.008, "", 0.02, {}).correct
    assert mark("0,008", 0.008, "", 0.02, {}).correct


@given(st.text("0123456789۱۲.,/eE-+^ kNm×", max_size=12) | st.text(max_size=20))
def test_any_text_gets_a_sentence(answer):
    assert judge(answer).message.endswith(".")
