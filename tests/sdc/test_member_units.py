"""Each clause that the SDC prints twice: the MPa form against the psi form."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from bridgelab.codes import sdc
from bridgelab.core.quantities import parse_unit

# The tolerance is the rounding of the SDC's metric constants. Root stresses convert by 0.08304.
FORMS = [
    (sdc.plastic_hinge, "column_length", (9000, 475, 43), 0.012),  # 0.022 for 0.02176
    (sdc.plastic_hinge, "column_length", (2000, 475, 43), 0.012),
    (sdc.plastic_hinge, "flare_length", (50, 475, 43), 0.012),
    (sdc.shear, "factor_2", (7.5e6, 2.5e6), 0.001),
    (sdc.shear, "factor_2", (30e6, 2.5e6), 0.0),
    (sdc.shear, "factor_2", (-1e6, 2.5e6), 0.0),
    (sdc.shear, "stress_outside", (1.2, 28), 0.004),  # 0.25 for 0.2491
    (sdc.shear, "stress_outside", (1.5, 28), 0.007),  # 0.33 for 0.3321
    (sdc.shear, "steel_limit", (28, 2e6), 0.009),  # 0.67 for 0.6643
    (sdc.shear, "minimum_area", (1675, 125, 420), 0.014),  # 0.17 for 0.1724
    (sdc.shear, "wall_stress_limit", (28,), 0.009),
    (sdc.joints, "tension_limit", (28,), 0.004),
    (sdc.joints, "cracking_stress", (28,), 0.003),
    (sdc.joints, "minimum_cap_width", (1800,), 0.004),  # 600 for 609.6
    (sdc.seats, "seat_width", (400, 20, 40, 30), 0.003),  # 100 for 101.6
    (sdc.detailing, "maximum_bar_diameter", (28, 4000, 1800, 475), 0.012),  # 2.1 for 2.076
]


def in_us_units(equation, *values):
    sizes = [parse_unit(symbol.unit)[0] for symbol in equation.symbols.values()]
    return equation(*np.divide(values, sizes)) * parse_unit(equation.result.unit)[0]


@pytest.mark.parametrize(("module", "name", "values", "tolerance"), FORMS)
def test_the_two_forms_agree(module, name, values, tolerance):
    us = in_us_units(getattr(module, f"{name}_psi"), *values)
    assert getattr(module, name)(*values) == pytest.approx(us, rel=tolerance)


@given(st.floats(0, 0.02), st.floats(0, 8), st.floats(1, 1.5), st.floats(20, 60))
def test_stress_in_the_hinge_agrees_in_both_forms(ratio, ductility, second, strength):
    shear = sdc.shear
    first = in_us_units(shear.factor_1_psi, ratio, 420, ductility)
    us = in_us_units(shear.stress_inside_psi, first, second, strength)
    si = shear.stress_inside(shear.factor_1(ratio, 420, ductility), second, strength)
    # Factor 1 is a difference of rounded terms, so its error is a share of its ceiling.
    assert si == pytest.approx(us, abs=0.01 * 0.33 * strength**0.5)


@pytest.mark.parametrize("wall", [False, True])
def test_hoops_may_be_200_mm_or_8_in_apart(wall):
    data = {"least_dimension": 1800, "bar_diameter": 43, "wall": wall}
    found = [sdc.detailing.check_hoop_spacing(s, **data) for s in (200, 203.2, 203.3)]
    assert [check.status for check in found] == ["pass", "pass", "fail"]
    assert found[1].working[-1].value == found[1].capacity == pytest.approx(203.2)
    assert "8 in" in found[1].note
    rule = sdc.detailing.wall_tie_spacing if wall else sdc.detailing.column_hoop_spacing
    assert rule(1800, 43) == 200


def test_what_just_meets_a_limit_in_us_units_passes():
    shear, joints, seats = sdc.shear, sdc.joints, sdc.seats
    seat = in_us_units(seats.seat_width_psi, 700, 0, 0, 0)
    bar = in_us_units(sdc.detailing.maximum_bar_diameter_psi, 28, 2600, 1800, 475)
    bond = {"length": 2600, "column_diameter": 1800, "concrete_strength": 28, "yield_strength": 475}
    area = in_us_units(shear.minimum_area_psi, 1675, 125, 420)
    checks = [
        seats.check_cap_seat(seat, 700),
        seats.check_hinge_seat(24 * 25.4, 30, 40),
        seats.check_abutment_seat(30 * 25.4, 100),
        joints.check_cap_width(in_us_units(joints.minimum_cap_width_psi, 1800), 1800),
        sdc.detailing.check_bar_diameter(bar, **bond),
        shear.check_minimum_steel(shear.TransverseSteel(area, 1675, 125, 420, 0.001)),
    ]
    assert {check.status for check in checks} == {"pass"}
    for module, name in ((shear, "wall_stress_limit"), (joints, "tension_limit")):
        assert getattr(module, name)(28) >= in_us_units(getattr(module, f"{name}_psi"), 28)
    # Cracking triggers more steel, so there the lower form is the one to use.
    assert joints.cracking_stress(28) <= in_us_units(joints.cracking_stress_psi, 28)


def test_no_us_form_is_left_out():
    modules = [getattr(sdc, name) for name in sdc.__all__]
    forms = {name[:-4] for each in modules for name in each.__all__ if name.endswith("_psi")}
    assert forms == {name for _, name, _, _ in FORMS} | {"factor_1", "stress_inside"}
