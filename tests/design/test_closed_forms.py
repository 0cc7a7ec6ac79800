"""The analyses behind the checks, against calculations by hand."""

import math
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from bridgelab import frames
from bridgelab.codes import iran
from bridgelab.codes.iran import aba
from bridgelab.core import InputError, OutOfRangeError
from bridgelab.core.units import cm, g, kgf, kN, m, tonf
from bridgelab.design import (
    Abutment,
    Cap,
    DeckProperties,
    ExpansionJoint,
    Footing,
    Piles,
    bent_capacity,
    check_bridge,
    dead_loads,
    frame_model,
)
from bridgelab.design.foundations import LoadedFooting
from bridgelab.design.iran.forces import iran_model
from bridgelab.design.model.peak_response import Shaking, StaticCases
from bridgelab.sections import BarGrid, Materials, RectangularSection, Ties, moment_curvature
from tests.design.bridges import CAP, ROUND, SEAT, SPREAD, SPRINGS, changed, example, plain

H = 10 * m


def row(found, table, *start):
    listed = next(each for each in found.tables if each.title.startswith(table))
    first = next(cells for cells in listed.rows if cells[: len(start)] == start)
    return dict(zip((name.split(" (")[0] for name in listed.columns), first, strict=True))


def test_dead_loads_of_two_equal_spans():
    dead = dead_loads(plain(connection="bearings"))
    weight = 160 * 30 * m
    assert dead.deck[0] == approx(1.25 * weight, rel=0.005)  # the column shortens a little
    assert dead.abutments == approx([0.375 * weight] * 2, rel=0.005)
    assert dead.moments[0] == approx([-weight * 30 * m / 8] * 2, rel=0.015)


@settings(max_examples=10)
@given(
    spans=st.lists(st.integers(25, 40), min_size=2, max_size=4),
    radius=st.sampled_from([None, 200 * m, -300 * m]),
    skew=st.integers(-30, 30),
    columns=st.integers(1, 3),
)
def test_the_supports_carry_the_whole_weight(spans, radius, skew, columns):
    bridge = plain([span * m for span in spans], columns=columns, spacing=4 * m, cap=CAP)
    bridge = replace(bridge, deck=replace(bridge.deck, radius=radius, skew=skew))
    dead = dead_loads(bridge)
    own = sum(bent.cap_weight + columns * bent.weight for bent in bridge.bents)
    carried = sum(dead.abutments) + columns * sum(dead.columns)
    assert carried == approx(160 * sum(spans) * m + own, rel=1e-6)


def test_a_cantilever_s_pushover_is_the_sdc_s_closed_form():
    bridge = plain(connection="pinned")
    found = bent_capacity(bridge, 0, "transverse")
    curve = moment_curvature(ROUND, found.dead_load)
    hinge = max(0.08 * H + 0.022 * 475 * 32, 0.044 * 475 * 32)
    at_yield = curve.yield_curvature * H**2 / 3
    plastic = (curve.ultimate_curvature - curve.yield_curvature) * hinge * (H - hinge / 2)
    assert found.yield_displacement == approx(at_yield, rel=0.005)
    assert found.capacity == approx(at_yield + plastic, rel=0.005)
    assert found.strength == approx(curve.plastic_moment / H, rel=0.005)


def test_a_flexible_foundation_adds_to_yield_and_capacity_alike():
    fixed = bent_capacity(plain(connection="pinned"), 0, "transverse")
    soft = bent_capacity(
        plain(connection="pinned", base="springs", springs=SPRINGS), 0, "transverse"
    )
    added = soft.strength * (1 / 9e5 + H**2 / 4e13)
    assert soft.yield_displacement - fixed.yield_displacement == approx(added, rel=0.02)
    assert soft.capacity - fixed.capacity == approx(added, abs=0.5)  # its load changes a little


def test_overturning_balances_the_mechanism():
    bridge = plain(columns=2, spacing=7 * m, cap=CAP, column_weight=0)
    found = bent_capacity(bridge, 0, "transverse")
    moments = sum(curve.plastic_moment for curve in found.curves)
    assert found.strength == approx(2 * moments / H, rel=3e-3)  # Mp is interpolated in the load
    tipping = found.strength * (H + bridge.deck.centroid) - moments
    assert found.overturning == approx(tipping / (7 * m), rel=0.02)


def test_an_end_span_that_holds_the_top_halves_the_capacity():
    bridge = plain(column_weight=0)
    free, held = (bent_capacity(bridge, 0, "transverse", held=each) for each in (False, True))
    assert held.strength == approx(2 * held.curves[0].plastic_moment / H, rel=1e-3)
    assert held.capacity < 0.6 * free.capacity
    shear = check_bridge(bridge).find("Shear inside the hinge region", "Bent 2, transverse")
    assert shear.demand * kN == approx(1.2 * held.strength, rel=1e-3)


def test_the_demand_is_that_of_one_oscillator():
    bridge = plain(connection="pinned", column_weight=0)
    found = check_bridge(bridge)
    curve = moment_curvature(ROUND, dead_loads(bridge).columns[0])
    period = 2 * math.pi * math.sqrt(160 * 60 * m / g / (3 * curve.effective_stiffness / H**3))
    demand = 0.5 / period * g * (period / (2 * math.pi)) ** 2
    assert found.find("Displacement", "Bent 2, longitudinal").demand == approx(demand, rel=0.01)
    p_delta = found.find("P-Δ moment", "Bent 2, longitudinal")
    assert p_delta.demand == approx(dead_loads(bridge).columns[0] * demand / 1e6, rel=0.01)


def test_a_yielding_bent_stretches_its_bearings_only_to_its_strength():
    bridge = plain(connection="pinned", column_weight=0, bearing_stiffness=2e4, seat=SEAT)
    found = check_bridge(bridge)
    push = found.pushes[0]
    deck = row(found, "Frames", 1)["Δ_{D} along"]
    assert push.demand == approx(deck - push.capacity.strength / 2e4, rel=0.01)


def test_a_hinge_seat_takes_both_frames_demands():
    found = check_bridge(changed(example("viaduct"), "expansion_joints.seat.temperature", 400))
    alone = [row(found, "Frames", number)["Δ_{D} along"] for number in (1, 2)]
    least = 25 + 40 + 400 + math.hypot(*alone) + 100
    assert least <= found.find("Hinge seat width").demand < 1.1 * least


def test_an_unknown_site_is_taken_at_its_worst():
    near, far, unknown = (
        check_bridge(changed(example("first-try"), "sdc.fault_distance", distance))
        for distance in (1e6, 1e8, None)
    )
    assert unknown.pushes[1].demand == near.pushes[1].demand
    assert near.pushes[1].demand == approx(1.2 * far.pushes[1].demand)
    assert unknown.find("Near-fault site").status == "not checked"


def test_missing_mass_restores_the_force_on_a_stiff_pier():
    spans = [30 * m] * 14
    bridge = plain(spans, connection="bearings", height=14 * m, column_weight=0)
    bridge = changed(bridge, "bents.5.height", 2 * m)
    ends = Abutment(longitudinal="spring", transverse="fixed", longitudinal_stiffness=2e4)
    bridge = replace(bridge, abutments=(ends, ends), deck=replace(bridge.deck, continuity="simple"))
    built = iran_model(bridge, bridge.iran)
    modes = frames.modal(built.model, directions=["x"])
    shaking = Shaking.along_axes(modes, lambda period: 0 * period + 1.0)[0]

    def base_shear(response):
        return response.forces(built.bents[5].columns[0][0], "Vz")[..., 0]

    rigid = StaticCases([frames.static(built.model, built.model.inertia_loads("x"))])
    assert shaking.modal.peak(base_shear) < 0.01 * rigid.peak(base_shear)
    assert shaking.peak(base_shear) == approx(rigid.peak(base_shear), rel=0.01)


def test_example_2_2_has_the_text_s_forces():
    found = check_bridge(example("example-2-2"))
    assert found.method.startswith("Equivalent static")
    for way in ("longitudinal", "transverse"):
        pier = row(found, "Piers", "Bent 2", way)
        assert (pier["B"], pier["R"], pier["C"]) == (2.5, 4, approx(0.21875))
        assert pier["Base shear"] == approx(70 + 8.75 + 8.75)
    arms = 320 * (6 + 1.2 + 0.75) + 40 * 6.6 + 40 * 3
    arms += 40 / 6 * 0.6  # the top sixth of the column is lumped with the cap
    moment = found.find("Bending of the column", "Bent 2, transverse").demand
    assert moment == approx(1.5 * 0.21875 * arms)
    assert found.find("Bearings and their keys").demand == approx(1.5 * 2 * 70, rel=1e-3)


def test_example_2_2_has_the_text_s_period_when_its_force_is_at_the_column_s_top():
    flat = Cap(width=2.8 * m, depth=100, weight=40 * tonf)
    bridge = example("example-2-2").with_bents(cap=flat, height=595 * cm)
    pier = row(check_bridge(bridge), "Piers", "Bent 2", "longitudinal")
    assert pier["K"] == approx(335, rel=0.03)
    assert pier["T"] == approx(0.21, abs=0.005)
    assert bridge.bents[0].modulus == approx(2.1e5 * kgf / cm**2)


@pytest.mark.parametrize(
    ("path", "value", "reason"),
    [
        ("deck.radius", 500 * m, "curved in plan"),
        ("bents.0.height", 8 * m, "differ in stiffness"),
        ("bents.height", 31 * m, "30 m tall"),
        ("iran.method", "spectral", "asks for it"),
    ],
)
def test_the_iranian_code_chooses_its_method(path, value, reason):
    regular = plain([30 * m] * 3)
    assert check_bridge(regular, "iran").method.startswith("Equivalent static")
    method = check_bridge(changed(regular, path, value), "iran").method
    assert method.startswith("Spectral") and reason in method


@pytest.mark.parametrize("height", [10 * m, 28 * m])  # the taller is held up by the floor on C
@pytest.mark.parametrize("method", ["as required", "spectral"])
def test_both_iranian_methods_give_one_oscillator_s_force(method, height):
    bridge = changed(
        plain(connection="pinned", column_weight=0, height=height), "iran.method", method
    )
    stiffness = 3 * 4700 * math.sqrt(30) * math.pi * 1800**4 / 64 / height**3
    period = 2 * math.pi * math.sqrt(160 * 60 * m / g / stiffness)
    coefficient = max(0.3 * 2.5 * (0.5 / period) ** (2 / 3) / 4, 0.25 * 0.3)
    pier = row(check_bridge(bridge, "iran"), "Piers", "Bent 2", "longitudinal")
    assert pier["Base shear"] == approx(coefficient * 160 * 60, rel=0.01)


def test_an_urban_bridge_carries_half_its_live_load():
    rural = changed(plain(connection="pinned", column_weight=0, height=4 * m), "iran.live_load", 40)
    shears = [
        row(check_bridge(changed(rural, "iran.urban", urban), "iran"), "Piers")["Base shear"]
        for urban in (False, True)
    ]
    assert shears[1] / shears[0] == approx(180 / 160)


def test_design_strength_matches_a_stress_block():
    section = RectangularSection(
        1500, 1000, 50, BarGrid(8, 2, 32), Ties(16, 100), Materials(30, 400)
    )
    pull, lever = 8 * math.pi * 16**2 * 0.85 * 400, 1500 - 2 * (50 + 16 + 16)
    load = 3000 * kN  # both layers yield, so the concrete carries exactly this
    block = load / (0.85 * 0.6 * 30 * 1000)
    by_hand = pull * lever + load * (1500 - block) / 2
    assert aba.moment_strength(section, load) == approx(by_hand, rel=0.02)
    assert aba.moment_strength(section, 30_000 * kN) == 0


def test_behaviour_factors_follow_the_direction():
    found = check_bridge(plain(columns=2, spacing=7 * m, cap=CAP), "iran")
    factors = [row(found, "Piers", "Bent 2", way)["R"] for way in ("longitudinal", "transverse")]
    assert factors == [
        iran.behaviour_factor("single-column"),
        iran.behaviour_factor("multi-column"),
    ]


def test_forces_in_a_pile_cap():
    piles = Piles(along=2, across=2, spacing=4 * m, compression=1e7, tension=1e7)
    footing = Footing(length=6 * m, width=6 * m, depth=1 * m, piles=piles)
    square = RectangularSection(1000, 1000, 50, BarGrid(4, 4, 25), Ties(12, 100), Materials(30))
    loaded = LoadedFooting(footing, square, "longitudinal", 3136 * kN, 15e9, 1000 * kN, (), "")
    # 4,000 kN with the footing, and 16,000 kN m: each row of piles takes 2,000 ± 4,000 kN.
    own = 24 * 6 * 2.5
    expected = (6000 * 1.5 - own * 1.25) * 1e6, (2000 * 1.5 + own * 1.25) * 1e6, (6000 - own) * kN
    assert [abs(step.value) for step in loaded.forces_at_face()] == approx(expected)


def test_a_deck_lighter_than_its_own_concrete_is_pointed_out():
    found = check_bridge(changed(plain(), "deck.weight", 40), "iran")
    assert found.find("input-deck-weight").status == "not checked"


def test_the_outer_bearing_lifts_beyond_the_kern():
    # An open deck cannot hold the cap, so the roll is the column's shear times the centroid's rise.
    girders = DeckProperties(
        area=5e6,
        vertical_inertia=2e12,
        lateral_inertia=4e13,
        torsion=1e7,
        centroid=1200,
        soffit_width=3 * m,
        open_soffit=True,
    )
    bridge = plain(connection="bearings", column_weight=0)
    deck = replace(bridge.deck, box=None, properties=girders, bearings=4)
    check = check_bridge(replace(bridge, deck=deck), "sdc").find("bearing-uplift", "Bent 2")
    load = 1.25 * 160 * 30 * m
    shear = 1.2 * moment_curvature(ROUND, load).plastic_moment / (H + 1200)
    assert check.demand * kN == approx(shear * 1200 * 1500 / (2 * 1500**2 + 2 * 500**2), rel=0.01)
    assert check.capacity * kN == approx(load / 4, rel=0.01)


def test_a_deck_on_a_pin_is_kept_upright_by_its_torsion():
    bridge = plain(connection="pinned")
    section, modulus = bridge.deck.section, Materials(35).concrete().modulus
    twisting = 2 * modulus / 2.4 * section.torsion / (30 * m)
    expected = 1.25 * 160 * 30 * m * section.centroid / twisting
    assert check_bridge(bridge, "sdc").find("roll-stability").demand == approx(expected, rel=0.02)


def test_a_single_span_rolls_on_its_bearings():
    bridge, ends = plain(), (Abutment(longitudinal="fixed", transverse="fixed"),) * 2
    bridge = replace(bridge, deck=replace(bridge.deck, spans=[12 * m]), bents=[], abutments=ends)
    check = check_bridge(bridge, "sdc").find("bearing-uplift", "Abutment 1")
    # So stiff a span moves with the ground. The row has a bearing under each of three webs.
    roll = 1.0 * 160 * 6 * m * bridge.deck.centroid
    assert check.demand * kN == approx(roll / (7 * m - 350), rel=0.01)


def test_punching_by_a_column_and_by_a_corner_pile():
    piles = Piles(along=3, across=3, spacing=2 * m, compression=1e7, tension=1e7)
    footing = Footing(length=5 * m, width=5 * m, depth=1150, concrete_strength=25, piles=piles)
    loaded = LoadedFooting(footing, ROUND, "longitudinal", 6000 * kN, 0, 0, (), "")
    assert loaded.column_punching().capacity == approx(0.75 * 0.33 * 5 * math.pi * 2800)
    (pile,) = (check for check in loaded.support_checks() if check.id == "pile-punching")
    assert pile.demand == approx((6000 + 24 * 25 * 1.15) / 9)
    assert pile.capacity == approx(0.75 * 0.33 * 5 * (1000 + math.pi * 250))


def test_a_half_pressed_footing_rocks_more_easily_about_its_diagonal():
    footing = Footing(length=6 * m, width=6 * m, depth=1 * m, bearing=0.5, friction=0.5)
    loaded = LoadedFooting(footing, ROUND, "longitudinal", 9e6 - footing.weight, 1e10, 0, (), "")
    square, any_way = (next(loaded.support_checks(other)).ratio for other in (0, 1e10))
    # Half of the square presses: a rectangle 1.5 m from the centre, or a triangle at √2 m.
    assert (square, any_way) == approx((10 / (9 * 1.5), 10 / (9 * math.sqrt(2))))


def test_a_frame_that_pivots_on_its_abutment_has_the_period_of_its_turning():
    bridge = plain(connection="pinned", column_weight=0)
    free = replace(bridge.abutments[1], transverse="free")
    found = check_bridge(replace(bridge, abutments=(bridge.abutments[0], free)), "sdc")
    stiffness = found.pushes[1].capacity.stiffness  # of the bent under the centre of mass
    period = 2 * math.pi * math.sqrt(160 * 60 * m / g / stiffness)
    assert row(found, "Frames", 1)["T across"] == approx(period, rel=1e-3)


def test_a_drop_cap_lengthens_the_lever():
    level, dropped = (plain(cap=replace(CAP, depth=depth)) for depth in (1.8 * m, 2.8 * m))
    lengths = [bent_capacity(each, 0, "transverse").sway.length for each in (level, dropped)]
    assert lengths[1] - lengths[0] == approx(1 * m)
    base = frame_model(dropped).model.nodes["Bent 2 column 1 base"]
    assert base[2] == approx(-lengths[1])


@pytest.mark.parametrize(
    ("make", "error", "words"),
    [
        (lambda: plain(height="10 kN"), InputError, "height: .*wrong dimension"),
        (lambda: plain(columns=2.5), InputError, "columns: must be a whole number"),
        (lambda: plain(height=None), InputError, "height: must be a number"),
        (lambda: plain(height=math.nan), InputError, "height: must be a finite"),
        (lambda: plain(name="a\x1b[2Jb"), InputError, "name: must be one line"),
        (lambda: plain(footing=replace(SPREAD, width=m)), InputError, "footing: is smaller"),
        (lambda: plain(columns=2, spacing=6 * m, cap=CAP, footing=SPREAD), InputError, "overlap"),
        (lambda: plain().with_bents("Bent 9"), InputError, "no bent 'Bent 9'"),
        (lambda: check_bridge(plain(), "aashto"), InputError, "Unknown code"),
        (lambda: check_bridge(replace(plain(), sdc=None), "sdc"), InputError, "sdc: this table"),
        (lambda: check_bridge(replace(plain(), sdc=None, iran=None)), InputError, "no site"),
        (
            lambda: check_bridge(
                replace(plain(), sdc=replace(plain().sdc, periods=(0, 0.3), accelerations=(1, 1)))
            ),
            OutOfRangeError,
            "sdc.periods: The ARS table ends at 0.3 s",
        ),
        (
            lambda: check_bridge(plain(columns=2, spacing=1.9 * m, cap=CAP, height=3 * m)),
            OutOfRangeError,
            "Bent 2: Overturning would yield the outer column",
        ),
        (
            lambda: check_bridge(plain([5 * m, 60 * m])),
            OutOfRangeError,
            "Abutment 1: the deck lifts",
        ),
        (
            lambda: replace(plain(), expansion_joints=[ExpansionJoint(span=1, at=5 * m, gap=50)]),
            InputError,
            "nothing holds frame 1",
        ),
    ],
)
def test_a_bridge_without_an_answer_says_why(make, error, words):
    with pytest.raises(error, match=words):
        make()
