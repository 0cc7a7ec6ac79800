"""Linear analysis against closed forms."""

import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from bridgelab import frames
from bridgelab.core import InputError, units
from bridgelab.frames import solver

E, G, L = 30_000.0, 12_500.0, 6000.0
BOX = frames.Properties.rectangle(E, 800, 1200)
SLENDER = replace(BOX, shear_area_y=math.inf, shear_area_z=math.inf)


def cantilever(properties=BOX, tip=(L, 0, 0), **options):
    model = frames.Model()
    model.node("root", 0, 0, 0)
    model.node("tip", *tip)
    model.fix("root")
    model.member("beam", "root", "tip", properties, **options)
    return model


def chain(storeys, k=1e4, mass=10.0):
    model = frames.Model(plane=True)
    for i in range(storeys):
        model.node(str(i), 0, 0, 0)
        model.fix(str(i), "z", "ry")
        model.mass(str(i), mass)
        model.spring(str(i), str(i), "x", k, other=str(i - 1) if i else None)
    return model


def test_cantilever_stretches_twists_bends_and_shears():
    result = frames.static(cantilever(), {"tip": (1e5, 2e5, 3e5, 4e8, 0, 0)})
    shear = L / (G * 5 / 6 * BOX.area)
    assert result.displacement("tip") == approx(
        [
            1e5 * L / (E * BOX.area),
            2e5 * (L**3 / (3 * E * BOX.inertia_z) + shear),
            3e5 * (L**3 / (3 * E * BOX.inertia_y) + shear),
            4e8 * L / (G * BOX.torsion),
            -3e5 * L**2 / (2 * E * BOX.inertia_y),
            2e5 * L**2 / (2 * E * BOX.inertia_z),
        ]
    )
    at_root = np.array([1e5, 2e5, 3e5, 4e8, -3e5 * L, 2e5 * L])
    assert result.forces("beam")[0] == approx(at_root)
    assert result.reaction("root") == approx(-at_root)


def test_torsion_constant_of_a_square():
    assert frames.Properties.rectangle(E, 1, 1).torsion == approx(0.1406, rel=3e-3)


@pytest.mark.parametrize(("angle", "inertia"), [(0, BOX.inertia_y), (90, BOX.inertia_z)])
def test_a_columns_depth_lies_along_x_until_it_is_rolled(angle, inertia):
    result = frames.static(cantilever(SLENDER, (0, 0, L), angle=angle), {"tip": (1e5, 0, 0)})
    assert result.displacement("tip", "x") == approx(1e5 * L**3 / (3 * E * inertia))


def test_rigid_offsets_and_rigid_links_agree_with_virtual_work():
    clear, arm = L - 1500, 1000
    expected = 1e5 * ((clear + arm) ** 3 - arm**3) / (3 * E * BOX.inertia_y)
    offset = cantilever(SLENDER, offsets=(500, arm))
    linked = cantilever(SLENDER, (clear, 0, 0))
    linked.node("middle", clear + 300, 200, 0)
    linked.node("far", clear + arm, 0, 0)
    linked.link("middle", "far")
    linked.link("tip", "middle")
    assert frames.static(offset, {"tip": (0, 0, 1e5)}).displacement("tip", "z") == approx(expected)
    assert frames.static(linked, {"far": (0, 0, 1e5)}).displacement("far", "z") == approx(expected)


@pytest.mark.parametrize(("releases", "factor"), [((), 12), (["My_end"], 3), ("My_start", 3)])
def test_a_release_turns_fixed_sway_into_pinned(releases, factor):
    model = cantilever(SLENDER, releases=releases)
    model.fix("tip", "ry")
    result = frames.static(model, {"tip": (0, 0, 1e5)})
    assert result.displacement("tip", "z") == approx(1e5 * L**3 / (factor * E * BOX.inertia_y))


def test_skewed_springs_act_in_their_own_axes():
    model = frames.Model()
    model.node("a", 0, 0, 0)
    model.fix("a", "z", "rx", "ry", "rz")
    model.spring("along", "a", 30, 100)
    model.spring("across", "a", 120, 400)
    result = frames.static(model, {"a": (1000, 0, 0)})
    assert result.displacement("a", "x") == approx(1000 * (0.75 / 100 + 0.25 / 400))
    assert result.spring_force("across") == approx(-500)


triple = st.tuples(*[st.floats(-3000, 3000)] * 3)


@given(triple, triple, triple, st.floats(-180, 180))
def test_reactions_balance_any_load_on_any_geometry(tip, offset, force, angle):
    tip = np.add(tip, (0, 0, 12_000))
    model = cantilever(tip=tip, angle=angle, offsets=(offset, 300))
    model.node("side", 2000, 0, 0)
    model.fix("side")
    model.spring("tie", "tip", (1, 2, 3), 1e4, other="side")
    result = frames.static(model, {"tip": force})
    total = result.reaction("root") + result.reaction("side")
    total[3:] += np.cross((2000, 0, 0), result.reaction("side")[:3])
    assert total == approx(-np.concatenate([force, np.cross(tip, force)]), abs=0.01)


@pytest.mark.parametrize("storeys", [5, 450])
def test_periods_of_a_uniform_shear_building_dense_and_sparse(storeys):
    order = np.arange(1, 5)
    omega = 2 * math.sqrt(1e4 / 10) * np.sin((2 * order - 1) * np.pi / (4 * storeys + 2))
    assert frames.modal(chain(storeys), 4).periods == approx(2 * np.pi / omega)


def test_modes_are_added_until_they_hold_the_mass():
    # Chopra's five-storey shear frame has 87.95%, 8.72% and 2.42% in its first modes.
    assert frames.modal(chain(5)).mass_ratios("x") == approx([0.8795, 0.0872], abs=1e-4)
    assert frames.modal(chain(5), mass_share=1).mass_ratios("x").sum() == approx(1)
    assert frames.modal(chain(450), mass_share=0.998).mass_ratios("x").sum() >= 0.998


def test_a_mass_on_a_rigid_arm_swings_about_its_master():
    model = frames.Model(plane=True)
    model.node("pin", 0, 0, 0)
    model.node("bob", 0, 0, L)
    model.fix("pin", "x", "z")
    model.link("pin", "bob")
    model.spring("coil", "pin", "ry", 1e12)
    model.mass("bob", 50, rotary=(0, 1e8, 0))
    assert frames.modal(model, 3).periods == approx([2 * np.pi * ((50 * L**2 + 1e8) / 1e12) ** 0.5])


def test_round_column_under_a_spectrum_from_any_side():
    model = cantilever(frames.Properties.circle(E, 1500), (0, 0, L), angle=17)
    model.mass("tip", 400)
    modes = frames.modal(model)
    assert modes.mass_ratios("x") == approx([1, 0])
    spectral = 0.8 * units.g * (modes.periods[0] / (2 * np.pi)) ** 2
    along, across = (frames.response_spectrum(modes, lambda _: 0.8, a) for a in (30, 120))
    assert along.displacement("tip", 30) == approx(spectral)
    assert along.displacement("tip", 120) == approx(0, abs=1e-5)
    assert along.base_shear == approx(400 * 0.8 * units.g)
    first, second = frames.combine_directions(along, across)
    assert first.displacement("tip", 120) == approx(0.3 * spectral)
    assert second.displacement("tip", "x") == approx(spectral * (0.5 + 0.3 * 0.75**0.5))


def test_cqc_adds_close_modes_and_takes_the_root_sum_of_squares_of_distant_ones():
    assert frames.modal_correlation(1.0, 0.05) == approx(1)
    assert frames.modal_correlation(0.9, 0.05) == approx(0.473, abs=1e-3)
    result = frames.response_spectrum(frames.modal(chain(2), 2), lambda _: 1, "x", damping=1e-4)
    by_mode = result.modal.displacement("1", "x")
    assert result.displacement("1", "x") == approx(math.hypot(*by_mode))


@pytest.mark.parametrize("sparse_from", [1, 400])
def test_mechanisms_and_loose_nodes_are_named(sparse_from, monkeypatch):
    monkeypatch.setattr(solver, "SPARSE_FROM", sparse_from)
    with pytest.raises(InputError, match=r"mechanism.*'tip' in z, ry"):
        frames.static(cantilever(releases=["My_start"]), {})
    with pytest.raises(InputError, match=r"mechanism.*'tip'"):
        frames.static(cantilever(tip=(3100, 1700, 900), releases=["T"]), {})
    model = cantilever()
    model.node("stray", 1, 2, 3)
    with pytest.raises(InputError, match="'stray' is loose"):
        frames.static(model, {})


def test_a_result_outlives_changes_to_its_model():
    model = chain(2)
    modes = frames.modal(model, 2)
    model.mass("0", 99)
    model.node("later", 0, 0, 0)
    assert modes.mass_ratios("x").sum() == approx(1)
    assert "Period" in str(modes)


@pytest.mark.parametrize(
    ("act", "words"),
    [
        (lambda m: m.node("tip", 0, 0, 0), "already a node"),
        (lambda m: m.node("n", math.nan, 0, 0), "finite"),
        (lambda m: m.member("m", "root", "top", BOX), "Did you mean 'tip'"),
        (lambda m: m.member("m", "tip", "tip", BOX), "no length"),
        (lambda m: m.member("m", "root", "tip", BOX, offsets=(L, 1)), "no length"),
        (lambda m: m.member("m", "root", "tip", BOX, releases=["M"]), "Unknown release"),
        (lambda m: m.mass("tip", -1), "zero or more"),
        (lambda m: m.spring("s", "tip", (0, 0, 0), 1), "direction"),
        (lambda m: m.spring("s", "tip", "x", frames.Backbone([(0, 1)])), "total deformations"),
        (lambda m: m.link("tip", "root"), "cannot follow"),
        (lambda m: frames.modal(m), "no mass"),
        (lambda m: frames.static(m, {"tip": (1, 2)}), "3 or 6"),
        (lambda m: frames.static(chain(1), {"0": (0, 1, 0)}), "plane model"),
        (lambda m: frames.Properties.circle(-1, 100), "modulus"),
        (lambda m: frames.Backbone([(2, 1), (1, 1)]), "cannot go"),
        (lambda m: frames.response_spectrum(frames.modal(chain(1)), abs, "x", damping=5), "0.05"),
    ],
)
def test_bad_input_names_its_cause(act, words):
    with pytest.raises(InputError, match=words):
        act(cantilever())


def test_a_model_that_is_changed_after_an_analysis_is_assembled_afresh():
    model, load = cantilever(), {"tip": (0, 0, 1000)}
    first = frames.static(model, load)
    flexibility = first.displacement("tip", "z") / 1000
    first.model.node("stray", 1, 2, 3)  # a result's own copy
    assert "stray" not in frames.static(model, load).model.nodes
    model.spring("prop", "tip", "z", 1 / flexibility)
    assert frames.static(model, load).displacement("tip", "z") == approx(500 * flexibility)
    model.mass("tip", 10)
    period = frames.modal(model, 1).periods[0]
    model.mass("tip", 30)
    assert frames.modal(model, 1).periods[0] == approx(2 * period)
    model.fix("tip", "z")
    assert frames.static(model, load).displacement("tip", "z") == 0
