import re
from pathlib import Path

import sympy
from pytest import approx

from bridgelab.chapters.wall_piers import derivation, exercises, figures, labs
from bridgelab.studies.wall_piers import WallPier, curve_factors, equations, push_pier


def test_the_derived_stiffness_is_the_toolkit_s():
    product = derivation.wall_stiffness().rhs * equations.cantilever_wall_stiffness.expression
    assert sympy.simplify(sympy.nsimplify(product)) == 1


def test_the_derived_displacements_are_those_of_the_pushover():
    pushed = push_pier(WallPier(1, "loose sand"))
    push, found = pushed.pushover, pushed.factors
    known = {"V_p": found.yield_force, "K": push.base_shear[1] / push.control[1]}
    known |= {r"\delta_g": 30.68, r"\delta_d": 57.525}
    values = {sympy.Symbol(name, positive=True): value for name, value in known.items()}
    derived = [float(each.rhs.subs(values)) for each in derivation.single_wall_displacements()]
    assert derived == approx([found.ultimate_displacement, found.yield_displacement])


def test_the_exercise_on_ductility_agrees_with_the_idealisation():
    found = curve_factors([19.2, 32 + 28, 32 + 52.5], [4.8e6, 8e6, 8e6], 0.3)
    assert exercises.ductility_of_a_wall_on_soil.solve().answer == approx(found.ductility)


def test_the_lab_s_spacing_is_the_paper_s():
    readouts = {r.label: r.value for r in labs.wall_pier(walls=2, width=14).readouts}
    assert readouts["Wall centres"] == 8
    assert readouts["R_{μ} R_{s}"] == approx(3.76, rel=0.1)  # its row CWP2-8-F


def test_the_table_of_what_survives():
    rows = {name: losses for name, *losses in figures.what_survives().rows}
    assert rows["The paper"][:3] == [34, 26, 41]
    assert (
        len({losses[2] for name, losses in rows.items() if "soil" in name or "Foot" in name}) == 1
    )


def test_the_steel_and_the_uplift_that_the_text_quotes():
    for walls, steel in ((2, 0.005), (3, 0.008), (4, 0.011)):
        moments = push_pier(WallPier(walls, steel_ratio=steel), residual=False).checks()[2:]
        assert max(check.ratio for check in moments) == approx(1, abs=0.03)
    pressure = push_pier(WallPier(1, uplift=True), residual=False).soil_pressure()[1]
    assert (pressure < 1e-6).mean() > 0.5


def test_the_manual_s_example_runs(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    text = (Path(__file__).parents[2] / "docs" / "wall-piers.md").read_text("utf-8")
    names = {}
    exec(re.search(r"```python\n(.*?)```", text, re.DOTALL)[1], names)
    assert names["pressure"].min() == approx(0, abs=1e-9)
    assert names["curve"].force[-1] == 180e3
