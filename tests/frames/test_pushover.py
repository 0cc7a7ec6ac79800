"""Pushover against closed forms and plastic analysis."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from bridgelab import frames, sections
from bridgelab.core import InputError, OutOfRangeError, units
from bridgelab.frames import Backbone, Gap, Hinge
from bridgelab.frames.nonlinear import newton
from tests.frames.small_frames import (
    FIBRES,
    MP,
    PLASTIC,
    SECTION,
    SLENDER,
    H,
    K,
    column,
    fibre_column,
    portal,
    rocking_block,
    slider,
    wall_pier,
)


def push(model, target, direction="x", **options):
    return frames.pushover(model, {"top": (1, 0, 0)}, "top", direction, target, **options)


def test_an_elastic_model_gives_a_straight_line():
    result = push(column(), 10)
    assert result.base_shear == approx([0, 10 * K])
    assert (result.status, result.events) == ("complete", ())


@pytest.mark.parametrize("direction", ["x", "-x"])
def test_a_cantilever_yields_hardens_and_stops(direction):
    backbone = Backbone([(0, MP), (0.02, 1.2 * MP)], ("yield", "ultimate"))
    result = push(column(Hinge("My", backbone)), 500, direction, stop_at=("ultimate",))
    shear = MP / H
    assert result.control == approx([0, shear / K, 1.2 * shear / K + 0.02 * H])
    assert result.base_shear == approx([0, shear, 1.2 * shear])
    assert [(e.label, e.index) for e in result.events] == [("yield", 1), ("ultimate", 2)]
    assert abs(result.plastic_deformation("column")) == approx([0, 0, 0.02], abs=1e-9)
    assert abs(result.forces("column", "My")[:, 0]) == approx(result.base_shear * H)
    assert result.status == "limit"


def test_p_delta_takes_its_share_of_the_strength():
    weight = 300 * units.g
    result = push(column(Hinge("My", PLASTIC), mass=300), 200, p_delta=True)
    assert result.base_shear[1:] == approx((MP - weight * result.control[1:]) / H)
    assert result.control[1] == approx(MP / H / K)
    assert result.reaction("base")[-1, [0, 2]] == approx([-result.base_shear[-1], weight])


def test_a_shear_hinge_drops_to_its_residual_and_then_to_nothing():
    v = 4e5
    backbone = Backbone([(0, v), (20, 1.5 * v), (40, 1.5 * v), (40, v / 3), (90, v / 3), (90, 0)])
    result = push(column(Hinge("Vz", backbone, 0.5)), 120)
    first, second = 40 + 1.5 * v / K, 90 + v / 3 / K
    corners = [0, v / K, 20 + 1.5 * v / K, first, first, second, second, 120]
    assert result.control == approx(corners)
    assert result.base_shear / v == approx([0, 1, 1.5, 1.5, 1 / 3, 1 / 3, 0, 0], abs=1e-6)
    assert [event.index for event in result.events] == [1, 2, 3, 4, 5, 6]
    assert result.at(first).forces("column", "Vz")[0] == approx(-1.5 * v)


@pytest.mark.parametrize("series", [None, 1000.0, 20.0])
def test_softening_is_followed_and_a_snap_back_is_a_drop(series):
    law = Backbone([(1, 100), (3, 20)])  # falls at 40, which a series spring of 20 cannot follow
    result = push(slider(law, series=series), 20)
    give = 1 / series if series else 0
    assert result.control == approx([0, 1 + 100 * give, max(3 + 20 * give, 1 + 100 * give), 20])
    assert result.base_shear == approx([0, 100, 20, 20])


def test_one_drop_sets_off_the_next():
    laws = [Backbone([(1, 100), (end, 100), (end, 10)]) for end in (5, 5.5, 30)]
    result = push(slider(*laws, series=50.0), 20)
    assert result.base_shear[-1] == approx(120)
    drops = [e.displacement for e in result.events if e.label == "point 3"]
    assert drops == approx([11, 11])


def test_a_gap_closes_and_its_backfill_yields():
    result = push(slider(10.0, Gap(100.0, 5.0, 300.0)), 20, "-x")
    assert result.control == approx([0, 5, 8, 20])
    assert result.base_shear == approx([0, 50, 380, 500])
    assert [event.label for event in result.events] == ["close", "yield"]


def test_a_rigid_footing_lifts_off_at_the_kern_and_follows_the_closed_form():
    result = push(rocking_block(), 60)
    moment, rotation = result.base_shear * H, result.control / H
    assert result.events[0].label == "open"
    assert result.events[0].base_shear * H == approx(1e6 * 4000 / 6, rel=0.03)
    lifted = rotation > 2 / 4000  # the settlement is 1 mm
    expected = 1e6 * 4000 * (1 / 2 - np.sqrt(2 / 4000 / rotation[lifted]) / 3)
    assert moment[lifted] == approx(expected, rel=2e-3)
    assert result.spring_forces.max() < 1e-3


@pytest.mark.parametrize("beam", [0.5 * MP, MP, 2 * MP])
def test_a_portal_reaches_its_plastic_collapse_load(beam):
    result = push(portal(beam), 300)
    assert result.status == "complete"
    assert result.base_shear[-1] == approx(2 * (MP + min(MP, beam)) / H)


def test_a_mechanism_that_leaves_the_control_node_behind_is_named():
    model = column()
    model.node("tip", 0, 0, 2 * H)
    model.member("mast", "top", "tip", SLENDER, hinges=[Hinge("My", PLASTIC)])
    result = frames.pushover(model, {"tip": (1, 0, 0)}, "top", "x", 500)
    assert result.status == "mechanism"
    assert "My at 0 of member 'mast'" in result.message
    assert result.base_shear[-1] == approx(MP / H)


def test_gravity_that_cannot_be_carried_is_refused():
    with pytest.raises(OutOfRangeError, match=r"only 50% .* member 'column'"):
        push(column(Hinge("My", PLASTIC)), 10, gravity={"top": (2 * MP / H, 0, 0)})
    with pytest.raises(InputError, match="buckles"):
        push(column(mass=1.01 * K * H / units.g), 10, p_delta=True)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ({"target": -1}, "positive"),
        ({"target": 1, "direction": "z"}, "does not move"),
        ({"target": 1, "stop_at": ("yeild",)}, "Did you mean 'yield'"),
    ],
)
def test_bad_input(arguments, cause):
    with pytest.raises(InputError, match=cause):
        push(column(Hinge("My", PLASTIC)), **arguments)


@given(
    st.lists(st.sampled_from([30.0, 30.0, 31.0, 45.0]), min_size=1, max_size=4),
    st.sampled_from([2e4, 2e5, 1e7]),
    st.sampled_from([0.0, 1.0, 10.0, 40.0]),
    st.booleans(),
)
def test_wall_piers_are_followed_to_the_end_in_equilibrium(ends, soil, drop, p_delta):
    model = wall_pier(ends, soil, drop)
    result = frames.pushover(model, model.inertia_loads("x"), "top", "x", 85, p_delta=p_delta)
    assert result.status == "complete", result.message
    assert np.diff(result.control).min() >= 0
    assert result.displacement("top", "x") - result.displacement("top", "x")[0] == approx(
        result.control, abs=1e-6
    )
    assert result.spring_forces.max() < 10
    assert result.spring_forces.sum(axis=1) == approx(-400 * len(ends) * units.g)
    for i, end in enumerate(ends):
        slip = np.abs(result.plastic_deformation(f"w{i}")) - 1e-4
        allowed = np.interp(slip, [end, end + drop + 1e-9, 90, 90 + 1e-9], [15e5, 3e5, 3e5, 0])
        assert (np.abs(result.forces(f"w{i}", "Vz")[:, 0]) <= allowed + 100).all()


def test_a_fibre_hinge_agrees_with_the_section_analysis():
    result = push(fibre_column(), 900, stop_at=("ultimate",))
    curve = sections.moment_curvature(SECTION, 500 * units.g)
    first, last = result.events
    strains = FIBRES.bar_strains(result.section_deformations("column")).max(axis=1)
    assert strains[first.index] == approx(FIBRES.yield_strain, rel=1e-6)
    # The cyclic steel rounds the corner at yield, and hardens on a straight line.
    assert first.base_shear * H == approx(curve.first_yield_moment, rel=0.02)
    curvature = abs(result.section_deformations("column")[last.index, 1])
    assert curvature == approx(curve.ultimate_curvature, rel=0.05)


def test_a_plane_fibre_model_equals_the_one_in_space():
    plane, space = (push(fibre_column(each), 200, p_delta=True, steps=10) for each in (True, False))
    assert plane.base_shear == approx(space.base_shear, rel=1e-6)


def test_the_part_that_converged_is_returned(monkeypatch):
    settle = newton.settle

    def failing(*arguments):
        found = settle(*arguments)
        return found if found and abs(found[0].deformation[1]) < 2e-5 else None

    whole = push(fibre_column(), 300, steps=10)
    monkeypatch.setattr(newton, "settle", failing)
    part = push(fibre_column(), 300, steps=10)
    assert part.status == "unconverged"
    assert abs(part.section_deformations("column")[-1, 1]) == approx(2e-5, rel=1e-3)
    assert part.base_shear[:3] == approx(whole.base_shear[:3])
