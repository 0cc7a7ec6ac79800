import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from bridgelab import frames, sections
from bridgelab.core import InputError, OutOfRangeError
from bridgelab.core.units import MN, g, m
from bridgelab.files.opensees import load_script
from bridgelab.studies.wall_piers import WallPier, equations, push_pier, single_wall_penalty
from bridgelab.studies.wall_piers.flexure import bending_strength
from bridgelab.studies.wall_piers.model import CONTROL, pier_frame
from bridgelab.verification.wall_piers import comparisons

E, H = 4700 * math.sqrt(20.9), 7670
PEAK = 5 / 3 * 0.166 * math.sqrt(20.9) * 800 * 12_000
WALL = H**3 / (3 * E * 800 * 12_000**3 / 12) + 1.2 * H / (E / 2.4 * 800 * 12_000)  # mm per N


def test_every_published_number_agrees():
    rows = comparisons()
    assert len(rows) == 6 + 12 + 24 + 48 + 2
    assert [row for row in rows if row.status != "agrees"] == []


def test_a_fixed_wall_follows_its_backbone_to_the_end():
    pushed = push_pier(WallPier(1, "rigid"))
    forces = PEAK * np.array([0, 0.6, 1, 1, 0.4, 0.4])
    moved = forces * WALL + H * np.array([0, 0, 0.004, 0.0075, 0.0075, 0.02])
    moved[4] = moved[3]  # the control holds still while the force drops
    assert pushed.pushover.base_shear == approx(forces, rel=1e-4)
    assert pushed.pushover.control == approx(moved, rel=1e-4)
    assert pushed.period == approx(2 * math.pi * math.sqrt(655 * WALL))
    assert equations.cantilever_wall_stiffness(E, 800, 12_000, H) == approx(1 / WALL)


def test_a_long_footing_turns_as_hetenyi_s_infinite_beam():
    pier = WallPier(1, footing_length=80 * m)
    wave = equations.footing_parameter(0.045, 4500, E, 4500 * 1500**3 / 12)
    shear = 0.045 * 4500 / (E / 2.4 * 4500 * 1500 / 1.2) / wave**2
    timoshenko = (1 + shear / 2) / math.sqrt(1 + shear / 4)  # by a Fourier transform: 1.035
    flexibility = WALL + timoshenko * H**2 * wave**3 / (0.045 * 4500)
    push = push_pier(pier).pushover
    assert push.control[1] / push.base_shear[1] == approx(flexibility, rel=0.002)


def test_a_rigid_footing_lifts_as_statics_says():
    whole = {"total_length": 26 * m, "thickness": 800 * 12 / 26}  # as strong as the paper's wall
    pier = WallPier(1, **whole, rigid_under_walls=True, uplift=True)
    places, pressure = push_pier(pier).soil_pressure()
    weight = pier.wall_load + 25e-6 * 26_000 * 4500 * 1500
    contact = 3 * (13_000 - PEAK * H / weight)
    assert pressure.max() == approx(2 * weight / (4500 * contact), rel=0.01)
    assert places[pressure > 1e-9].min() == approx(13_000 - contact, abs=1000)


@pytest.mark.parametrize(
    "pier",
    [WallPier(3), WallPier(1, "loose sand", uplift=True), WallPier(4, rigid_under_walls=True)],
)
def test_the_push_agrees_with_opensees(pier):
    ours, frame = push_pier(pier), pier_frame(pier)
    script = load_script(frame.model, gravity=frame.weights if pier.uplift else False)
    end = 0.999 * ours.factors.ultimate_displacement
    theirs = script.pushover(frame.model.inertia_loads("x"), CONTROL, "x", end, 60)
    assert theirs["converged"]
    shear = np.interp(theirs["control"], ours.pushover.control, ours.pushover.base_shear)
    assert shear[1:] == approx(theirs["base_shear"][1:], rel=0.01)
    assert ours.period == approx(script.periods(1)[0], rel=0.01)


@pytest.mark.parametrize("uplift", [False, True])
def test_more_springs_change_little(uplift):
    ends = []
    for refinement in (1, 4):
        frame = pier_frame(WallPier(1, uplift=uplift), refinement=refinement)
        loads = frame.model.inertia_loads("x")
        push = frames.pushover(
            frame.model, loads, CONTROL, "x", 500, gravity=frame.weights, stop_at="C"
        )
        ends.append(push.control[-1])
    assert ends[0] == approx(ends[1], rel=0.005)


@given(
    st.integers(1, 8),
    st.floats(2, 300),
    st.floats(18, 35),
    st.booleans(),
    st.booleans(),
)
def test_the_soil_balances_the_weight_and_the_push(walls, modulus, strength, rigid, uplift):
    pier = WallPier(
        walls,
        modulus * MN / m**3,
        concrete_strength=strength,
        rigid_under_walls=rigid,
        uplift=uplift,
    )
    pushed = push_pier(pier, residual=False)
    places, pressure = pushed.soil_pressure()
    concrete = 1500 * 2000 * pier.width + 12_000 * 800 * H + 26_000 * 4500 * 1500
    assert 4500 * np.trapezoid(pressure, places) == approx(655 * g + 25e-6 * concrete)
    moment = 4500 * np.trapezoid(pressure * places, places)
    assert moment == approx(pushed.pushover.base_shear[-1] * H)
    assert not uplift or pressure.min() > -1e-9
    assert pushed.factors.r_s >= 1.6


def test_hinges_form_from_the_inside_out():
    rows = push_pier(WallPier(4)).hinges().rows
    order = [(walls, point[0]) for _, _, walls, point in rows]
    assert order[:5] == [("2, 3", "F"), ("1, 4", "F"), ("2, 3", "B"), ("1, 4", "B"), ("2, 3", "C")]
    assert (rows[-1][1], order[-1][1]) == (approx(0.4 * PEAK / 1e3, abs=1), "E")


def test_a_rigid_footing_under_the_walls_removes_most_of_the_penalty():
    assert single_wall_penalty(WallPier(4)) == approx(0.33, abs=0.01)
    assert single_wall_penalty(WallPier(4, rigid_under_walls=True)) == approx(0.09, abs=0.01)


@pytest.mark.parametrize("axial", [0, 2e6, 6e6])
def test_the_bending_strength_agrees_with_a_fibre_section(axial):
    materials = sections.Materials(20.9, 400, basis="measured")
    bars = sections.Bars(24, 16)
    wall = sections.wall_section(4000, 800, 40, bars, sections.Ties(10, 200, 2, 2), materials)
    pier = WallPier(3, steel_ratio=wall.steel_area / wall.gross_area)
    fibres = sections.moment_curvature(wall.turned(), axial).nominal_moment
    # The fibres' bars harden, and so give a little more.
    assert 0.9 < bending_strength(pier, axial)[-1].value / fibres < 1


def test_shear_governs_only_in_the_long_walls():
    statuses = {n: [c.status for c in push_pier(WallPier(n)).checks()[:2]] for n in (4, 3, 2, 1)}
    assert statuses == {4: ["fail"] * 2, 3: ["pass", "fail"], 2: ["pass"] * 2, 1: ["pass"] * 2}
    assert {c.status for c in push_pier(WallPier(3, steel_ratio=0.015)).checks()} == {"pass"}
    cantilever = push_pier(WallPier(1, "rigid")).checks()[-1]
    assert cantilever.demand == approx(PEAK * H / 1e6)


def test_a_pier_that_overturns_has_no_factors():
    with pytest.raises(OutOfRangeError, match="rocks"):
        push_pier(WallPier(1, footing_length=13 * m, uplift=True))


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"walls": 0}, "walls .* from 1 to 50"),
        ({"walls": 2.5}, "whole number"),
        ({"soil": "dense snad"}, "Did you mean 'dense sand'"),
        ({"soil": 45}, "0.045"),
        ({"soil": -1}, "positive"),
        ({"spacing": 8}, "touch"),
        ({"spacing": 12_000}, "footing must be from 28000"),
        ({"height": math.nan}, "height"),
        ({"steel_ratio": 0.3}, "steel ratio"),
        ({"cap_depth": 20_000}, "leaves nothing"),
    ],
)
def test_a_senseless_pier_is_refused(changes, cause):
    with pytest.raises(InputError, match=cause):
        WallPier(**changes)


def test_the_study_prints_the_paper_s_rows_in_order(cli):
    rows = cli("study", "wall-piers", "--json").json["rows"]
    assert [row["table"] for row in rows] == [3] * 4 + [4] * 4 + [5] * 4 + [6] * 8 + [7] * 4
    assert [row["model"] for row in rows[:4]] == ["CWP4", "CWP3", "CWP2", "CWP1"]
    assert [row["model"] for row in rows[15:17]] == ["CWP2-8-F", "CWP2-14-R"]
    for row in rows:
        assert row["r_mu"] * row["r_s"] == approx(row["paper_product"], rel=0.1)
        assert row["ultimate_mm"] == approx(row["paper_ultimate_mm"], rel=0.1)
        assert row["period_s"] == approx(row["paper_period_s"], rel=0.28)


def test_the_study_s_options(cli, tmp_path):
    target = tmp_path / "rows.csv"
    run = cli(
        "study", "wall-piers", "--rigid-under-walls", "--cap-depth", "180 cm", "--csv", target
    )
    assert "1.8 m deep" in run.out
    assert len(target.read_text().splitlines()) == 25
    assert cli("study", "wall-piers", "--csv", target).code == 2
    assert "--footing-length: The unit" in cli("study", "wall-piers", "--footing-length", 26).err
