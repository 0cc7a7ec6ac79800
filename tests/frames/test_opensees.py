"""Every kind of element and analysis against OpenSees, through the exported script."""

import ast
import math
import runpy
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from bridgelab import frames, motions
from bridgelab.core import InputError
from bridgelab.files.opensees import load_script, opensees_script
from bridgelab.files.opensees_model import fibre_material
from bridgelab.frames import Backbone, FibreHinge, Gap, Hinge, Rayleigh
from bridgelab.frames.nonlinear import cyclic
from tests.frames.small_frames import (
    FIBRES,
    MP,
    SLENDER,
    E,
    H,
    column,
    fibre_column,
    portal,
    rocking_block,
    wall_pier,
)

pytestmark = pytest.mark.slow

RECORD = motions.load_record("el-centro")
START = motions.Record(RECORD.acceleration[:300], RECORD.dt)
STOCKY = frames.Properties.rectangle(E, 900, 1400)


def space_frame(*hinges, fill=3e4):
    """Nothing in it is symmetric: offsets, releases, rolled members, links, and skew springs."""
    model = frames.Model()
    points = {
        "a": (0, 0, 0),
        "top": (300, 200, H),
        "c": (9000, 2500, 6500),
        "d": (9200, 2400, -900),
    }
    points |= {"e": (15000, 7000, 6400), "lump": (500, 900, 7500), "seat": (15200, 7100, 5800)}
    for name, point in points.items():
        model.node(name, *point)
    model.fix("a")
    model.fix("d", "x", "y", "z", "rz")
    model.fix("seat", "z", "rx", "ry", "rz")
    model.link("top", "lump")
    model.member("left", "a", "top", STOCKY, angle=25, offsets=(300, 700), hinges=hinges)
    model.member("right", "d", "c", SLENDER, releases=["Mz_end"], mass_per_length=0.002)
    slender = replace(SLENDER, shear_area_y=math.inf)
    model.member("beam", "lump", "c", slender, offsets=((0, 100, -400), 500))
    model.member("span", "c", "e", STOCKY, releases=["My_start"], mass_per_length=0.004)
    for axis in ("rx", (0, 0, 0, 1, 2, 0)):
        model.spring(f"rocking {axis}", "d", axis, 4e11)
    for direction in ("z", 20.0, 100.0):
        model.spring(f"bearing {direction}", "e", direction, 5e4, other="seat")
    model.spring("key", "seat", 110.0, 2e4)
    model.spring("fill", "seat", 200.0, fill)
    model.mass("lump", 250, rotary=(4e8, 1e8, 5e8))
    model.mass("c", (200, 150, 100))
    return model


def assert_close(ours, theirs, share):
    """Within a share of the largest value of each kind: the last axis tells the kinds apart."""
    ours, theirs = np.asarray(ours), np.array(list(theirs.values()))
    largest = np.abs(theirs).reshape(-1, *ours.shape[1:][-1:]).max(axis=0)
    assert (np.abs(ours - theirs) <= share * largest).all()


EVERY_HINGE = (
    FibreHinge(FIBRES, 500.0),
    Hinge("Vy", Backbone([(0, 1e6)]), 0.5),
    Hinge("My", Backbone([(0, MP)]), 0.8),
)


@pytest.mark.parametrize(
    "hinges", [(), EVERY_HINGE, FibreHinge.along(FIBRES, space_frame().members["left"].length, 9)]
)
def test_linear_analyses(hinges):
    model = space_frame(*hinges, fill=Gap(3e4, 5.0 if hinges else 0.0))
    script, modes = load_script(model), frames.modal(model, 6)
    assert modes.periods == approx(script.periods(6), rel=1e-5)

    def spectrum(period):
        return min(1.0, 0.3 / period)

    loads = {"lump": (1e5, -2e5, 3e5, 1e8, 0, 2e8), "e": (4e5, 1e5, 0)}
    peaks = frames.response_spectrum(modes, spectrum, 40.0)
    their_peaks = script.spectrum(spectrum, 40.0, 6)
    assert peaks.base_shear == approx(their_peaks["base_shear"], rel=1e-5)
    for ours, theirs in ((frames.static(model, loads), script.static(loads)), (peaks, their_peaks)):
        assert_close(ours.displacements, theirs["displacements"], 1e-5)
        assert_close(ours.member_forces, theirs["forces"], 1e-5)
        assert_close(ours.spring_forces, theirs["springs"], 1e-5)


def hardening(force, reach):
    return Backbone([(0, force), (reach, 1.3 * force), (3 * reach, 0.9 * force)])


def linked_portal():
    model = portal(0.7 * MP)
    model.node("deck", 0, 0, H + 1000)
    model.link("top", "deck")
    return model


PUSHES = {
    "portal with a link": (linked_portal(), "x", 200, False),
    "portal": (portal(0.7 * MP), "x", 200, False),
    "rocking": (rocking_block(10), "-x", 50, False),
    "walls that drop": (wall_pier([30.0, 45.0], 2e5), "x", 80, False),
    "walls that soften": (wall_pier([30.0, 45.0, 31.0], 2e4, 40.0), "x", 80, True),
    "fibres": (fibre_column(), "x", 190, True),
    "fibres in space": (fibre_column(plane=False), 35.0, 190, True),
    "everything": (space_frame(*EVERY_HINGE, fill=Gap(3e4, 5.0, 4e5)), 30.0, 60, False),
    "hinges in space": (
        space_frame(
            Hinge("Mz", hardening(1e9, 0.004), 0.1),
            Hinge("T", hardening(1e8, 0.002)),
            Hinge("Vz", hardening(1e6, 30), 1.0),
            fill=Backbone([(4, 1e5), (20, 2e5), (40, 5e4)]),
        ),
        50.0,
        90,
        False,
    ),
}


@pytest.mark.parametrize("name", PUSHES)
def test_pushover(name):
    model, direction, target, p_delta = PUSHES[name]
    pattern = model.inertia_loads(direction) if model.masses.any() else {"top": (1e3, 0, 0)}
    ours = frames.pushover(model, pattern, "top", direction, target, p_delta=p_delta)
    theirs = load_script(model).pushover(pattern, "top", direction, target, 50, p_delta)
    assert (ours.status, theirs["converged"]) == ("complete", True)
    assert ours.events
    shear = np.interp(theirs["control"], ours.control, ours.base_shear)
    assert shear == approx(theirs["base_shear"], abs=0.003 * shear.max())


def bilinear_column():
    return column(Hinge("My", Backbone([(0, 0.6 * MP), (0.1, 1.2 * MP)])), mass=300)


# OpenSees moves a yielded gap and a tangent damping matrix once a step, so these steps are short.
FINE = motions.Record(np.interp(np.arange(1500) * 0.004, START.time, START.acceleration), 0.004)
SHAKES = {
    "fibres": (fibre_column(), {"x": START}, 3.0, True),
    "fibres in space": (fibre_column(plane=False), {30.0: START}, 3.0, True),
    "hinge": (bilinear_column(), {"x": FINE}, 1.5, True),
    "gap": (space_frame(EVERY_HINGE[0], fill=Gap(3e4, 5.0, 4e5)), {20.0: FINE}, 1.5, False),
}


@pytest.mark.parametrize("name", SHAKES)
def test_time_history(name):
    model, ground, scale, p_delta = SHAKES[name]
    damping = Rayleigh.from_periods(1.0, 0.2)
    ours = frames.time_history(model, ground, scale=scale, damping=damping, p_delta=p_delta)
    samples = {direction: scale * record.acceleration for direction, record in ground.items()}
    coefficients = damping.mass, damping.stiffness
    theirs = load_script(model).time_history(samples, ours.time[1], coefficients, ["top"], p_delta)
    assert (ours.status, theirs["converged"]) == ("complete", True)
    moved = theirs["displacements"]["top"][:, :3]
    assert ours.displacement("top")[:, :3] == approx(moved, abs=0.01 * np.abs(moved).max())


@pytest.mark.parametrize("part", range(3), ids=["core", "cover", "steel"])
def test_a_fibre_follows_the_opensees_material_through_irregular_cycles(part):
    ops, law = load_script(column()).ops, FIBRES.parts[part].law
    kind, *constants = fibre_material(law)
    ops.wipe()
    ops.model("basic", "-ndm", 1, "-ndf", 1)
    ops.uniaxialMaterial(kind, 1, *constants)
    ops.uniaxialMaterial("Elastic", 2, 1e9)  # beside the fibre, so that load steers its strain
    ops.node(1, 0.0)
    ops.node(2, 0.0)
    ops.fix(1, 1)
    for tag in (1, 2):
        ops.element("zeroLength", tag, 1, 2, "-mat", tag, "-dir", 1)
    t = np.linspace(0, 1, 600)
    loads = 1.5e9 * law.ultimate_strain * t**2 * (np.sin(40 * t) + 0.3 * np.sin(170 * t))
    ops.timeSeries("Path", 1, "-dt", 1.0, "-values", *loads.tolist(), 0.0)
    ops.pattern("Plain", 1, 1)
    ops.load(2, 1.0)
    ops.test("NormDispIncr", 1e-12, 10)
    ops.integrator("LoadControl", 1.0)
    ops.analysis("Static")
    laws = cyclic.pack([], [FIBRES], plane=True)
    memory = cyclic.unloaded(laws)
    stress_of, rows, past, sign = (
        (cyclic.concrete_stress, laws.concrete.constants[:, :1], memory.concrete[:, :1], -1),
        (cyclic.concrete_stress, laws.concrete.constants[:, -1:], memory.concrete[:, -1:], -1),
        (cyclic.steel_stress, laws.steel.constants[:, :1], memory.steel[:, :1], 1),
    )[part]
    for _ in loads[1:]:
        assert ops.analyze(1) == 0
        strain = ops.nodeDisp(2, 1)
        stress, _, past = stress_of(rows, past, np.array([sign * strain]))
        assert sign * stress[0] == approx(np.ravel(ops.eleResponse(1, "basicForce"))[0], abs=1e-6)


def test_names_stay_text_and_the_script_runs_alone(tmp_path, capsys):
    names = ["a\"\nraise SystemExit(3)  # '", "پایهٔ ۱ <b>\\", '"""\r{x}\u2028\x00']
    model = frames.Model(plane=True)
    model.node(names[0], 0, 0, 0)
    model.node(names[1], 0, 0, H)
    model.fix(names[0])
    model.mass(names[1], 100)
    model.member(names[2], *names[:2], SLENDER)
    model.spring(names[0], names[1], "x", 100)
    text = opensees_script(model, title=names[1])
    assert "bridgelab" not in text
    assert [
        ast.unparse(n.exc)[:12] for n in ast.walk(ast.parse(text)) if isinstance(n, ast.Raise)
    ] == ["RuntimeError"]
    (tmp_path / "model.py").write_text(text, "utf-8")
    script = runpy.run_path(str(tmp_path / "model.py"), run_name="__main__")
    assert [*script["NODES"], *script["MEMBERS"]] == names
    period = frames.modal(model).periods[0]
    assert capsys.readouterr().out.startswith(f"{names[1]}\nMode 1: {period:.4f} s")


def test_more_hinges_than_an_element_takes_are_refused():
    with pytest.raises(InputError, match="Divide it in two"):
        opensees_script(column(*FibreHinge.along(FIBRES, H, 12)))
