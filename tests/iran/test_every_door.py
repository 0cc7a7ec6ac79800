"""Every function of the Iranian code takes its quantities as numbers, as text and from pint."""

import pytest
import sympy
from pytest import approx

from bridgelab.codes import iran
from bridgelab.core import InputError
from tests.units import PINT, check_every_door, takers_of_numbers

SITE = iran.Site(1, "II")
SAND = iran.Backfill(19e-6, 32, wall_friction=16)
PRESSURE = iran.code_pressure(SAND, 7000, 0.3)
WALL = {"height": 7000, "toe": 1500, "stem": 900, "heel": 3000, "footing": 1000}
ON_WALL = {"inertia": 0.15, "deck_weight": 200, "deck_force": 30, "required": (1.2, 1.6)}
PIER = {"stiffness": 6e4, "deck": 5e6, "cap": 4e5, "column": 5e5}
PIERS = {"spans": [3e4, 4e4, 3e4], "pier_heights": [8e3, 9e3], "pier_stiffnesses": [4e4, 6e4]}


def call(function, *args, **kwargs):
    return pytest.param(function, args, kwargs, id=function.__qualname__)


def word(result):
    return list(map(ord, str(result)))


CALLS = [
    call(iran.Abutment, **WALL, base_friction=0.5, unit_weight=25e-6),
    call(iran.abutment_stability, iran.Abutment(**WALL), PRESSURE, **ON_WALL),
    call(iran.Backfill, 19e-6, 32, wall_friction=16, slope=10),
    call(SAND.seismic_coefficient, 0.2, kv=0.1),
    call(iran.static_pressure, SAND, 7000),
    call(iran.code_pressure, SAND, 7000, 0.3, restraint=0.5),
    call(iran.seed_whitman_pressure, SAND, 7000, 0.2, increment_height=0.5),
    call(iran.mononobe_okabe_pressure, SAND, 7000, 0.2, kv=0.1, increment_height=0.5),
    call(PRESSURE.pressure, 3000),
    call(iran.soil_type, 4e5, read=word),
    call(SITE.response_factor, 0.8),
    call(SITE.spectrum, [0.3, 0.8]),
    call(SITE.coefficient, 0.8, 4),
    call(SITE.coefficient_steps, 0.8, 4),
    call(iran.response_factor_2800, SITE, 0.8),
    call(iran.pier_forces, SITE, "single-column", **PIER),
    call(iran.pier_forces(SITE, "wall", **PIER).overturning_moment, 8000, deck_offset=1200),
    call(iran.stiffness_regularity, [4e4, 6e4]),
    call(iran.classify, **PIERS, curve_angle=20, soil_cover=500, span_limit=9e4, read=word),
    call(iran.temperature_change, soil_cover=1000),
    call(iran.deck_movement, 3.5e-4, [0, 3e4, 7e4], [0, 4e4, 6e4]),
    call(iran.edge_protection, 200, read=word),
    call(iran.railing_loads, 1100, 2000),
    call(iran.parapet_loads, 900, posts=3),
    call(iran.LoadGroup, "1", "service", {"D": (0.9, 1.25)}, 1.33),
    call(iran.allowable_stress_table, overstress=1.25, special=1.4),
    call(iran.limit_state_table, live_factor=1.6),
    call(iran.aashto_table, gamma_eq=0.3, gamma_tg=(0.2, 0.6), gamma_se=0.8),
]


@pytest.mark.parametrize(("function", "args", "kwargs"), CALLS)
def test_every_door(function, args, kwargs):
    check_every_door(function, *args, **kwargs)


def test_the_table_is_complete():
    left_out = takers_of_numbers("bridgelab.codes.iran") - {each.id for each in CALLS}
    # A zone is a label, `combine` is tested below, and the other two are results.
    assert left_out == {"Site", "combine", "Combination", "DeckMovement"}


@pytest.mark.parametrize(
    ("unit", "size"), [("kN", 1e3), ("kN*m", 1e6), ("tonf/m", 9.80665), ("kPa", 1e-3), ("cm", 10)]
)
def test_effects_with_units_are_combined_in_n_and_mm(unit, size):
    effects = {
        "D": f"2000 {unit}",
        "L": PINT.Quantity([-200, 1000], unit),
        "EQ": (0, f"1500 {unit}"),
    }
    plain = iran.combine({"D": 2000, "L": (-200, 1000), "EQ": (0, 1500)}, "limit-state")
    assert iran.combine(effects, "limit-state").envelope == approx(
        [size * x for x in plain.envelope]
    )


@pytest.mark.parametrize(
    ("dead", "live", "cause"),
    [
        ("2000 kN", "500 kN m", "wrong dimension"),
        ("2 s", "1 s", "wrong dimension"),
        ("200 ton", "50 ton", "ambiguous"),
        (2000, "500 kN", "D has no unit"),
    ],
)
def test_effects_that_cannot_be_added_are_refused(dead, live, cause):
    with pytest.raises(InputError, match=cause):
        iran.combine({"D": dead, "L": live}, "limit-state")


def test_a_site_takes_symbols():
    period, behaviour = sympy.symbols("T R", positive=True)
    formula = SITE.coefficient(period, behaviour)
    assert float(formula.subs({period: 0.8, behaviour: 4})) == approx(SITE.coefficient(0.8, 4))


def test_a_mapping_s_values_will_do_for_a_list():
    assert iran.stiffness_regularity({"P1": "40 kN/mm", "P2": 6e4}.values()).demand == approx(50)
