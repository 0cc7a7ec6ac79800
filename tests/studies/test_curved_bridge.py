"""The paper's bridge, the stored study, and chapter 18."""

from dataclasses import replace

import numpy as np
import pytest

from bridgelab import frames
from bridgelab.chapters.curved_bridge import demands, derivation, labs, perspective
from bridgelab.design import frame_model
from bridgelab.files.examples import example_bridge
from bridgelab.files.opensees import load_script
from bridgelab.motions import Record, load_record
from bridgelab.nonlinear.capacity_spectrum import (
    equations,
    performance_point,
    push_bridge,
)
from bridgelab.nonlinear.ida import shake
from bridgelab.studies.curved_bridge import paper, paper_bridge, solve_heights, stored_study, study
from bridgelab.studies.curved_bridge.description import HEIGHTS

pytestmark = pytest.mark.slow

STALE = "Run: python -m bridgelab.chapters.curved_bridge.demands"


@pytest.fixture(scope="module")
def structure():
    return study.paper_structure()


def test_the_example_file_is_the_study_s_bridge():
    assert example_bridge("curved-bridge") == paper_bridge()
    assert paper_bridge().deck.length == 344_000


def test_the_heights_come_from_table_1(structure):
    assert solve_heights(paper_bridge(heights=[9000] * 8)) == pytest.approx(HEIGHTS, abs=15)
    assert structure.capacities == pytest.approx(paper.CAPACITIES, rel=0.003)


def test_peak_displacements_agree_with_opensees(structure):
    pytest.importorskip("opensees.openseespy")
    built, damping, record = structure.built, structure.rayleigh, load_record("el-centro")
    start = Record(record.acceleration[:175] / record.pga, record.dt)
    run = shake(structure, start, 1.0, dt=record.dt)
    tops = [parts.top for parts in built.bents]
    theirs = load_script(built.model, gravity=built.gravity).time_history(
        {"y": start.acceleration}, start.dt, (damping.mass, damping.stiffness), tops, p_delta=True
    )
    assert theirs["converged"]
    assert run.finished
    assert run.used > 0.6  # pier 5 is far past yield
    sways = np.array([theirs["displacements"][top][:, 1] for top in tops]).T
    assert run.peaks == pytest.approx(np.abs(sways - sways[0]).max(axis=0), rel=0.02)


def test_a_stored_time_history_is_what_the_model_gives(structure):
    stored = stored_study()
    run = shake(structure, load_record("el-centro"), stored.curves["el-centro"].limit)
    assert run.peaks == pytest.approx(stored.curves["el-centro"].peaks[-1], rel=0.005), STALE
    assert run.used == pytest.approx(1, abs=0.005)
    assert stored.rayleigh.ratio(1.0) == pytest.approx(structure.rayleigh.ratio(1.0), rel=1e-3)
    assert stored.leading == {
        pier: f"mode {structure.leading_mode(pier)}" for pier in stored.leading
    }


def test_a_stored_push_is_what_the_model_gives(structure):
    fresh = push_bridge(structure, to_peak=True).spectrum("Pier 7")
    stored = stored_study().spectrum("mass", "north", 7)
    assert fresh.sd == pytest.approx(stored.sd, rel=0.005), STALE
    assert fresh.sa == pytest.approx(stored.sa, rel=0.005), STALE


@pytest.mark.parametrize("elastic", [True, False])
def test_a_stored_demand_spectrum_is_what_the_record_gives(elastic):
    case = "el-centro", ("mass", "south", 7), 70
    fresh = demands.compute(*case, elastic=elastic)
    assert fresh == pytest.approx(demands.stored(*case, elastic=elastic), rel=0.01, abs=1), STALE


def test_shut_gaps_make_the_push_to_the_south_the_stronger():
    north, south = (stored_study().push("mass", way, 7) for way in study.PUSHES)
    assert south.base_shear[5] == pytest.approx(north.base_shear[5], rel=0.01)
    assert south.base_shear[-1] > 1.4 * north.base_shear[-1]


def test_the_study_is_put_together_from_its_analyses(monkeypatch):
    stored = stored_study()
    monkeypatch.setattr(
        study, "incremental_dynamic_analysis", lambda *_, **__: stored.curves.values()
    )
    pushes = {
        (mode, way == "south"): stored.pushes[f"{pattern}, {way}"]
        for pattern, mode in study.PATTERNS.items()
        for way in study.PUSHES
    }
    monkeypatch.setattr(study, "push_bridge", lambda _, mode, reverse, **__: pushes[mode, reverse])
    fresh = replace(study.run_study(), rayleigh=stored.rayleigh, capacities=stored.capacities)
    assert study.study_json(fresh) == study.study_json(stored)


def test_the_command_prints_our_tables_beside_the_paper_s(cli):
    run = cli("study", "curved-bridge", "--stored", "--json")
    rows = run.json["rows"]
    assert run.code == 0
    assert {row["table"] for row in rows} == set(range(2, 11))
    assert len(rows) == 6 * 3 + 3 * 2 * 8
    first = rows[0]
    assert (first["paper_ida_mm"], first["paper_nsp_mm"]) == (145, None)
    assert first["diff_percent"] == pytest.approx(100 * (first["nsp_mm"] / first["ida_mm"] - 1))
    assert any(row["nsp_mm"] is None and row["diff_percent"] is None for row in rows)
    assert {each["critical_pier"] for each in run.json["ida"]} == {"Pier 5"}
    text = cli("study", "curved-bridge", "--stored").out
    assert all(words in text for words in ("7: pier 8, south", "Table 10", "ATC-40", "modal"))


def test_the_derivation_gives_the_toolkit_s_equations():
    derived = derivation.equivalent_oscillator()
    assert derived.displacement.rhs.equals(
        equations.oscillator_displacement(
            *symbols(derived.displacement, "u_c", r"\psi_c", r"\Gamma")
        )
    )
    assert derived.acceleration.rhs.equals(
        equations.oscillator_acceleration(*symbols(derived.acceleration, "V", r"\Gamma", "L", "g"))
    )
    mass, damping, stiffness = symbols(derived.oscillator, "M^*", "C^*", "K^*")
    x, rate, acceleration = symbols(derived.oscillator, "x", r"\dot{x}", r"\ddot{x}")
    assert derived.oscillator.lhs.equals(acceleration + (damping * rate + stiffness * x) / mass)


def symbols(equation, *names):
    found = {symbol.name: symbol for symbol in equation.free_symbols}
    return [found[name] for name in names]


@pytest.mark.parametrize("radius", [120e3, None])
def test_the_lab_s_light_model_has_the_full_model_s_periods(radius):
    full = frames.modal(frame_model(paper_bridge(radius=radius), joints="gaps").model, 4)
    assert perspective.shapes(radius).periods == pytest.approx(full.periods, rel=0.015)


@pytest.mark.parametrize("record", paper.RECORDS)
def test_the_lab_s_point_is_the_study_s_and_lies_on_its_demand_curve(record):
    stored, case = stored_study(), ("mass", "south", 7)
    readouts = {
        each.label: each.value for each in labs.capacity_against_demand(record=record).readouts
    }
    assert readouts["Target"] == pytest.approx(stored.point(record, *case).target, rel=1e-3)
    spectrum = stored.spectrum(*case)
    point = performance_point(spectrum, demands.scaled(record, 100), damping=stored.rayleigh)
    sd, sa = demands.curve(record, case, 100, point.ductility)
    assert np.hypot(sd / point.sd - 1, sa / point.sa - 1).min() < 0.01


def bilinear_peak(record, omega, at_yield, hardening, rayleigh, dt=0.002):
    """An oscillator stepped explicitly, with nothing of the toolkit's."""
    ground = (
        np.interp(np.arange(0, record.duration, dt), record.time, record.acceleration) * 9806.65
    )
    viscous, x, v, elastic, peak = rayleigh.mass + rayleigh.stiffness * omega**2, 0, 0, 0, 0
    for shaking in ground.tolist():
        v -= dt * (shaking + viscous * v + omega**2 * (hardening * x + (1 - hardening) * elastic))
        x, elastic = x + dt * v, max(-at_yield, min(at_yield, elastic + dt * v))
        peak = max(peak, abs(x))
    return peak


@pytest.mark.parametrize(("way", "axis"), [("north", "y"), ("south", "-y")])
def test_the_targets_follow_from_opensees_by_the_paper_s_steps(structure, way, axis):
    built, stored = structure.built, stored_study()
    script, top = load_script(built.model, gravity=built.gravity), built.bents[5].top
    masses, loads = built.model.masses, built.model.inertia_loads(axis)
    moved = script.static(built.model.inertia_loads("y"))["displacements"]
    shape = np.array(list(moved.values()))
    excited = masses[:, 1] @ shape[:, 1]
    factor = excited / (masses * shape**2).sum()
    ours, scale = stored.push("mass", way, 7), factor * moved[top][1]
    push = script.pushover(loads, top, axis, ours.sway[-1, 5], steps=40, p_delta=True)
    sd, sa = push["control"] / scale, push["base_shear"] / (factor * excited)
    first_yield = ours.sway[ours.first_yield, 5] / scale
    slope = np.interp(first_yield, sd, sa) / first_yield
    at_yield = (2 * np.trapezoid(sa, sd) - sa[-1] * sd[-1]) / (slope * sd[-1] - sa[-1])
    hardening = (sa[-1] / slope - at_yield) / (sd[-1] - at_yield)
    for name in paper.RECORDS:
        peak = bilinear_peak(stored.record(name), slope**0.5, at_yield, hardening, stored.rayleigh)
        assert stored.point(name, "mass", way, 7).demand == pytest.approx(scale * peak, rel=0.01)
