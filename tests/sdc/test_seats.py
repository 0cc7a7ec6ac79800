import pytest

from bridgelab.codes.sdc.seats import check_abutment_seat, check_cap_seat, check_hinge_seat
from bridgelab.core import InputError

SERVICE = {"prestress": 20, "creep_shrinkage": 40, "temperature": 30}


@pytest.mark.parametrize(
    ("check", "demands", "needed"),
    [
        (check_hinge_seat, (300, 400), 690),
        (check_hinge_seat, (30, 40), 600),
        (check_abutment_seat, (600,), 790),
        (check_abutment_seat, (100,), 760),
        (check_cap_seat, (100,), 290),
    ],
)
def test_a_seat_passes_at_its_width_and_fails_just_under(check, demands, needed):
    assert check(needed, *demands, **SERVICE).status == "pass"
    assert check(needed - 1, *demands, **SERVICE).status == "fail"


def test_the_minimum_is_explained_and_recalled_rules_are_marked():
    assert "600 mm governs" in check_hinge_seat(700, 30, 40).note
    assert check_abutment_seat(800, 100).recalled
    assert not check_hinge_seat(700, 30, 40).recalled


def test_a_negative_movement_cannot_shorten_a_seat():
    with pytest.raises(InputError, match="temperature"):
        check_hinge_seat(700, 300, 400, temperature=-30)
