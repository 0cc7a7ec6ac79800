"""The derivations of chapters 8, 9 and 11, what their prose says of the labs, and the manual."""

import re
import tomllib
from pathlib import Path

import pytest
import sympy as sp
from pytest import approx

from bridgelab.chapters.demand_capacity.labs import five_checks, gravity_ratchet, protected_deck
from bridgelab.chapters.materials.labs import confined_core
from bridgelab.chapters.moment_curvature.labs import inside_a_section, sway_of_a_column
from bridgelab.chapters.shared.column import column
from bridgelab.codes.sdc import performance
from bridgelab.sections import concrete, example_column, steel, stiffness

ROOT = Path(__file__).parents[2]


def test_hardening_leaves_the_plateau_and_is_level_at_the_tensile_strength():
    e, at_yield, tensile, start, end = sp.symbols("e f_y f_u e_sh e_su")
    stress = steel.hardening_stress(e, at_yield, tensile, start, end)
    assert sp.degree(sp.expand(stress), e) == 2
    assert (stress.subs(e, start), stress.subs(e, end)) == (at_yield, tensile)
    assert stress.diff(e).subs(e, end) == 0


def test_pressure_balances_half_a_hoop():
    strength, area, core, pitch, angle = sp.symbols("f A D s theta", positive=True)
    pressure = concrete.confining_pressure(1, concrete.spiral_ratio(area, core, pitch), strength)
    outwards = sp.integrate(pressure * sp.sin(angle) * pitch * core / 2, (angle, 0, sp.pi))
    assert sp.simplify(outwards - 2 * area * strength) == 0


def test_effectiveness_is_the_waist_between_parabolic_arches():
    gap, core, x = sp.symbols("s D x", positive=True)
    rise = (x * (1 - x / gap)).subs(x, gap / 2)
    effectiveness = concrete.hoop_effectiveness(gap, core, sp.S.Zero)
    assert sp.simplify(effectiveness - ((core - 2 * rise) / core) ** 2) == 0


def test_manders_exponent_gives_the_initial_modulus():
    e, strength, peak, r, modulus = sp.symbols("e f e_c r E", positive=True)
    slope = sp.simplify(concrete.mander_stress(e, strength, peak, r) / e).subs(e, 0)
    assert sp.simplify(slope.subs(r, concrete.curve_exponent(modulus, strength, peak))) == modulus


def test_plastic_moment_balances_the_areas():
    first, start, end, area = sp.symbols("M phi_y phi_u U", positive=True)
    plastic = stiffness.plastic_moment(first, start, end, area)
    corner = stiffness.yield_curvature(start, plastic, first)
    assert sp.simplify((first + plastic) / 2 * (corner - start) + plastic * (end - corner)) == area


def test_the_least_strength_allows_a_drift_of_two_percent():
    load, length, sway = sp.symbols("P L Delta", positive=True)
    limit = performance.p_delta_limit(performance.minimum_moment(load, length))
    (allowed,) = sp.solve(performance.p_delta_moment(load, sway) - limit, sway)
    assert float(allowed / length) == approx(0.02)


def test_the_labs_start_from_the_example_column():
    assert column(1.6, 0.94) == example_column()


@pytest.mark.parametrize(
    ("lab", "settings", "quoted"),
    [
        (confined_core, {"spacing": 250}, ["1.05 %"]),
        (confined_core, {"bar": 12, "spacing": 300}, ["1.04", "0.543 %"]),
        (confined_core, {"kind": "tie"}, ["0.401", "1.74 %"]),
        (inside_a_section, {"load": 20_000}, ["23260 kN m", "0.0283 1/m"]),
        (inside_a_section, {"longitudinal": 2.4}, ["24800 kN m", "0.0337 1/m"]),
        (inside_a_section, {"transverse": 1.4}, ["0.0476 1/m", "steel"]),
        (sway_of_a_column, {"slenderness": 10}, ["342 mm", "1470 mm"]),
        (sway_of_a_column, {"ends": "fixed"}, ["297 mm"]),
        (sway_of_a_column, {"transverse": 0.3}, ["3.06"]),
        (five_checks, {"peak": 0.85}, ["Ductility demand: 1.03, fail"]),
        (five_checks, {"length": 16}, ["587 mm", "P-Δ moment: 1.16, fail"]),
        (five_checks, {"length": 18, "longitudinal": 2.3}, ["P-Δ moment: 0.99, pass"]),
        (gravity_ratchet, {"strength": 0.06}, ["0.18", "213 mm"]),
        (gravity_ratchet, {"strength": 0.05}, ["0.23", "403 mm"]),
        (gravity_ratchet, {"strength": 0.04}, ["0.31", "collapse"]),
        (gravity_ratchet, {"record": "pacoima"}, ["collapse"]),
        (protected_deck, {"longitudinal": 2.4}, ["8112 kN m"]),
        (protected_deck, {"secondary": 0}, ["0 kN m", "40330 kN m"]),
    ],
)
def test_labs_still_give_what_the_prose_quotes(lab, settings, quoted):
    assert {*quoted} <= {readout.text for readout in lab.respond(settings).readouts}


def test_the_manuals_examples_run_and_its_keys_are_complete(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    text = (ROOT / "docs" / "sections.md").read_text("utf-8")
    blocks = dict(re.findall(r"```(toml|python)\n(.*?)```", text, re.DOTALL))
    names, path = {}, tmp_path / "section.toml"
    exec(blocks["python"], names)
    path.write_text(blocks["toml"], "utf-8")
    result = cli("section", path, "--json").json
    assert result["plastic_moment_kNm"] == approx(names["curve"].plastic_moment / 1e6, rel=1e-5)
    frozen = tomllib.loads((ROOT / "tests/files/frozen/section-format-1.toml").read_text("utf-8"))
    assert [key for key in (*result, *frozen["materials"]) if f"`{key}`" not in text] == []
