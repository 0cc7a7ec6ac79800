"""Chapter 12's derivations, and the numbers that its prose takes from the labs."""

from dataclasses import replace
from pathlib import Path

import pytest
import sympy as sp
from pytest import approx

from bridgelab import frames
from bridgelab.chapters.analysis import bent, bridge, comparisons, equations, labs
from bridgelab.frames.members import basic_stiffness
from tests.frames.small_frames import SLENDER, E, H, column

pytestmark = pytest.mark.slow


def test_the_stiffness_from_castigliano_is_the_model_s_and_the_formula_s():
    x, length, rigidity, first, second = sp.symbols("x H EI M_1 M_2", positive=True)
    moment = first * (1 - x / length) + second * x / length
    k = sp.hessian(sp.integrate(moment**2 / (2 * rigidity), (x, 0, length)), (first, second)).inv()
    numbers = {length: H, rigidity: E * SLENDER.inertia_y}
    ours = basic_stiffness([column().members["column"]], plane=True)[0, 2:4, 2:4]
    assert ours.ravel() == approx([float(each) for each in k.subs(numbers)])
    sway = sp.Matrix([1 / length, -1 / length])
    derived = float((sway.T * k * sway)[0].subs(numbers))
    assert equations.guided_stiffness(E, SLENDER.inertia_y, H) == approx(derived)


def test_two_modes_combine_as_in_the_full_rule():
    modes = frames.modal(bridge.viaduct(turn=60).model, 2)
    peaks = frames.response_spectrum(modes, bridge.ARS, "y")
    rho = frames.modal_correlation(modes.periods[1] / modes.periods[0], 0.05)
    each = peaks.modal.displacement("deck 16", "y")
    assert equations.two_mode_peak(*each, rho) == approx(peaks.displacement("deck 16", "y"))


def test_the_plateau_is_the_sum_of_the_columns_strengths():
    push = comparisons.push_along(bridge.viaduct(hinges=True))
    moment = bridge.column_curve().plastic_moment
    assert push.base_shear[-1] == approx(sum(2 * moment / height for height in bridge.HEIGHTS))


def test_a_deck_that_is_rigid_in_plan_and_free_to_twist(monkeypatch):
    monkeypatch.setattr(bridge, "DECK", replace(bridge.DECK, torsion=1e9, inertia_z=1e18))
    built = bridge.viaduct()
    peaks = frames.response_spectrum(frames.modal(built.model), bridge.ARS, "y")
    assert [peaks.displacement(node, "y") for node in built.piers] == approx(
        [193, 218, 245], abs=0.5
    )


@pytest.mark.parametrize(
    ("lab", "settings", "quoted"),
    [
        (labs.modes_of_a_viaduct, {}, ["123 mm", "149 mm", "117 mm"]),
        (labs.modes_of_a_viaduct, {"height": 10.0}, ["98.2 %", "186 mm", "187 mm"]),
        (labs.modes_of_a_viaduct, {"spring": 0}, ["62.8 %", "171 mm", "147 mm"]),
        (labs.modes_of_a_viaduct, {"shaking": "x", "turn": 60}, ["127 mm", "96.8 mm"]),
        (labs.push_the_viaduct, {"height": 6.0}, ["22.6 mm", "104 mm", "4.58"]),
        (labs.push_the_viaduct, {"height": 10.0}, ["368 mm", "158 mm", "2.87"]),
        (labs.push_the_viaduct, {"height": 14.0}, ["368 mm"]),
        (labs.push_the_viaduct, {"p_delta": True, "backfill": True}, ["286 mm"]),
    ],
)
def test_the_labs_give_what_the_prose_says(lab, settings, quoted):
    assert set(quoted) <= {readout.text for readout in lab.respond(settings).readouts}


def test_the_manual_s_example_runs():
    text, names = (Path(__file__).parents[2] / "docs" / "frame-model.md").read_text("utf-8"), {}
    exec(text.split("```python\n")[1].split("```")[0], names)
    assert (names["push"].status, names["history"].status) == ("limit", "complete")


def test_a_flexible_cap_leaves_the_overturning_to_the_outer_columns():
    ratios = [row[-1] for row in bent.overturning_in_a_bent().rows]
    assert ratios == approx([1, 1, 1.30, 1.82, 2.34], abs=0.015)
    # Two columns: the cap's one span carries both joints' moments by shear.
    assert bent.load_changes(2) / 1e3 == approx([-2 * 8400 / 4.6, 2 * 8400 / 4.6])
