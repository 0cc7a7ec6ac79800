"""Quantities mean the same wherever they come in: Python, files, commands, labs and exercises."""

import subprocess
import sys
import warnings
from dataclasses import replace
from datetime import timedelta

import numpy as np
import pint
import pytest
from pytest import approx

import bridgelab
from bridgelab import design, frames, motions, sections
from bridgelab.codes import iran, sdc
from bridgelab.core import Check, InputError, RangeWarning
from bridgelab.core.units import convert
from bridgelab.files import Curve
from bridgelab.files.quantities import parse_quantity
from bridgelab.labs import Slider
from bridgelab.labs.marking import read_answer
from tests.units import PINT, check_every_door

Q = PINT.Quantity
WAVE = 0.3 * np.sin(np.arange(200) / 7) * np.hanning(200)
RECORD, COLUMN = motions.Record(WAVE, 0.02), sections.example_column()
BARS, HOOPS, TIES = sections.Bars(24, 32), sections.Hoops(16, 100), sections.Ties(16, 100, 4, 4)
MATERIALS = sections.Materials(30)
PROPERTIES = frames.Properties.circle(28_000, 1800)


def cantilever(height=8000, mass=600, backbone=((0, 12e9), (0.03, 13e9))):
    model = frames.Model(plane=True)
    model.node("base", 0, 0, 0)
    model.node("top", 0, 0, height)
    model.fix("base")
    model.mass("top", mass)
    hinges = [frames.Hinge("My", frames.Backbone(backbone))]
    model.member("column", "base", "top", PROPERTIES, hinges=hinges)
    return model


def call(function, *args, **kwargs):
    return pytest.param(function, args, kwargs, id=function.__qualname__)


@pytest.mark.parametrize(
    ("function", "args", "kwargs"),
    [
        call(motions.Record, WAVE, 0.02),
        call(RECORD.scaled, 2.0),
        call(motions.Hysteresis, hardening=0.03, stability=0.02),
        call(motions.elastic_response, RECORD, 0.5, damping=0.05),
        call(motions.elastic_spectrum, RECORD, [0.2, 1.0], damping=0.05),
        call(motions.inelastic_response, RECORD, 0.5, 0.2, damping=0.05),
        call(motions.constant_strength_spectrum, RECORD, np.array([0.5, 1.0]), 0.2),
        call(motions.constant_ductility_spectrum, RECORD, [0.5], 3.0),
        call(motions.scale_to_pga, RECORD, 0.35),
        call(motions.scale_to_spectrum, RECORD, [0.5, 1.0], [0.8, 0.5]),
        call(motions.filter_record, RECORD, highpass=0.5, lowpass=10.0),
        call(motions.read_record, b"0\n0.1\n-0.2\n0.1\n0\n", dt=0.02, units="g"),
        call(sections.Bars, 24, 32, 7.5),
        call(sections.BarGrid, 6, 8, 32, 25, 25),
        call(sections.Hoops, 16, 100),
        call(sections.Ties, 16, 100, 4, 4),
        call(sections.Materials, 30, 420, tensile_strength=600, ultimate_strain=0.09),
        call(sections.Concrete, 35, 28_000, 0.002, 0.005),
        call(sections.Concrete.unconfined, 35, 28_000),
        call(sections.Steel, 475, 655, 0.0115, 0.09, 0.06, 2e5),
        call(COLUMN.steel.stress, np.array([0.001, 0.02])),
        call(sections.CircularSection, 1500, 50, BARS, HOOPS, MATERIALS, 600),
        call(
            sections.RectangularSection, 1500, 1200, 50, sections.BarGrid(6, 8, 32), TIES, MATERIALS
        ),
        call(sections.wall_section, 6000, 800, 50, BARS, TIES, MATERIALS),
        call(sections.moment_curvature, COLUMN, 5.2e6, compiled=False),
        call(sections.interaction_diagram(COLUMN).moment_at, 5.2e6),
        call(frames.Properties, 28_000, 2.5e6, 5e11, 5e11, 8e11, 2e6, 2e6, 0.2),
        call(frames.Properties.rectangle, 28_000, 1200, 1800),
        call(frames.Properties.circle, 28_000, 1800),
        call(frames.Rayleigh, 0.4, 0.003),
        call(frames.Rayleigh.from_periods, 1.2, 0.3, 0.05),
        call(frames.modal, cantilever(), mass_share=0.9, down_to=0.2),
    ],
)
def test_a_function_takes_any_unit(function, args, kwargs):
    check_every_door(function, *args, **kwargs)


def test_the_slips_that_once_passed_in_silence():
    assert motions.elastic_spectrum(RECORD, Q(500, "ms")).periods == approx([0.5])
    # SDC Eq. 7.25: 0.08 × 9144 + 0.022 × 475 × 36.
    assert sdc.plastic_hinge.column_length(Q(30, "ft"), 475, 36) == approx(1107.72)
    curvatures = {"yield_curvature": 2.5e-6, "ultimate_curvature": 4e-5}
    per_metre = {name: Q(1000 * each, "1/m") for name, each in curvatures.items()}
    right, converted = (
        sdc.displacement.cantilever(8000, hinge_length=1000, **each)
        for each in (curvatures, per_metre)
    )
    assert converted.capacity == approx(right.capacity) == 8000**2 / 3 * 2.5e-6 + 37.5e-3 * 7500
    with pytest.warns(RangeWarning, match="plausible curvature") as caught:
        slipped = {name: each.magnitude for name, each in per_metre.items()}
        sdc.displacement.cantilever(8000, hinge_length=1000, **slipped)
    assert caught[0].filename == __file__


@pytest.mark.parametrize("text", ["530 tonf", "۵۳۰ تن‌نیرو", "530 000,0 kgf", "5,3 × 10² tf"])
def test_a_spelling_that_one_door_takes_all_take(text, cli, tmp_path):
    force = approx(530 * 9806.65)
    assert sections.moment_curvature(COLUMN, text, compiled=False).axial_load == force
    assert parse_quantity(text, "kN") == force
    assert read_answer(text, "N") == force
    assert Slider("P", 0.0, 1e7, 1.0, "N").accept(text) == force
    cli("new", "circular-section", file := tmp_path / "column.toml")
    assert (
        1000 * cli("section", file, "--axial-load", text, "--json").json["axial_load_kN"] == force
    )


def test_options_take_units(cli):
    words = "spectrum", "el-centro", "--json"
    plain = cli(*words, "--periods", "0.2,1", "--pga", "0.5", "--damping", "0.02").json
    other = cli(*words, "--periods", "200ms,1 s", "--pga", "490.3325 gal", "--damping", "۲٪").json
    assert other["psa_g"] == approx(plain["psa_g"])
    assert "each number its unit" in cli(*words, "--periods", "200,500 ms").err
    assert "wrong dimension" in cli(*words, "--pga", "3 m").err
    assert "plausible period" in cli(*words, "--periods", "500").err


def test_a_frame_takes_forces_and_moments_each_in_their_own_units():
    model = cantilever("8 m", "600000 kg", [(0, "12000 kN m"), ("30 mrad", Q(13, "MN*m"))])
    moved = frames.static(model, {"top": ("100 kN", 0, 0, 0, "200 kN m", 0)})
    plain = frames.static(cantilever(), {"top": (1e5, 0, 0, 0, 2e8, 0)})
    assert moved.displacement("top", "0 rad") == approx(plain.displacement("top", "x"))
    push = frames.pushover(model, {"top": (1, 0, 0)}, "top", "x", "0.4 m")
    assert (push.control[-1], push.base_shear[-1]) == approx((400, 13e9 / 8000))
    assert push.at("10 cm").displacement("top", "x") == approx(100)
    for wrong in (
        lambda: frames.static(model, {"top": ("100 kN m", 0, 0)}),
        lambda: frames.pushover(model, {"top": (1, 0, 0)}, "top", "x", "0.02 rad"),
        lambda: cantilever(backbone=[(0, "12000 kN")]),
        lambda: model.spring("soil", "top", "ry", "50 kN/mm"),
    ):
        with pytest.raises(InputError, match="wrong dimension"):
            wrong()
    for slip in (lambda: cantilever(height=8), lambda: model.spring("soil", "top", "x", 50)):
        with pytest.warns(RangeWarning, match="plausible"):
            slip()


def test_a_bridge_s_parts_take_any_unit():
    bridge = bridgelab.example_bridge("box-girder")
    deck = replace(bridge.deck, spans=Q([30, 40], "m"), weight="16 tonf/m", skew=Q(0.1, "rad"))
    assert (*deck.spans, deck.weight, deck.skew) == approx((3e4, 4e4, 156.9064, 5.729578))
    assert bridge.with_bents(height="30 ft").bents[0].height == 9144
    with pytest.raises(InputError, match=r"spacing: .*wrong dimension"):
        design.Piles(along=3, across=3, spacing="2 kN", compression=1e6, tension=1e5)


def test_pint_s_own_meanings_are_kept():
    assert sdc.ars.spectral_displacement(Q(0.5, "g0"), 1) == approx(124.2, abs=0.05)
    with pytest.raises(InputError, match="g is a gram"):
        motions.scale_to_pga(RECORD, Q(0.3, "g"))
    # Another registry, whose kilopond the toolkit has no name for.
    load = pint.UnitRegistry().Quantity(1e5, "kilopond")
    assert sections.moment_curvature(COLUMN, load, compiled=False).axial_load == approx(980_665)


@pytest.mark.parametrize(
    "given", [timedelta(seconds=1), np.timedelta64(500, "ms"), np.array([5], "m8[ms]"), 1j, True]
)
def test_what_would_lose_its_unit_is_refused(given):
    with pytest.raises(InputError, match="must be a number"):
        motions.elastic_spectrum(RECORD, given)


def test_the_toolkit_s_own_small_numbers_do_not_warn():
    with warnings.catch_warnings():
        warnings.filterwarnings("error", ".*plausible")
        bridge = bridgelab.example_bridge("box-girder")
        assert bridgelab.check_bridge(bridge).verdict == "pass"


def test_the_front_door_opens_only_when_used():
    program = "import sys, bridgelab; assert 'numpy' not in sys.modules; from bridgelab import *"
    program += "; assert moment_curvature is bridgelab.sections.moment_curvature"
    subprocess.run(
        [sys.executable, "-c", program + "; assert 'pint' not in sys.modules"], check=True
    )
    assert "`axial_load` (N): force" in bridgelab.moment_curvature.__doc__
    assert "`plastic_moment` (N mm): Plastic moment" in sections.MomentCurvature.__doc__


def test_results_draw_their_own_numbers():
    spectrum, curve = motions.elastic_spectrum(RECORD), sections.moment_curvature(COLUMN, 5.2e6)
    response, model = motions.inelastic_response(RECORD, 0.5, 0.2), cantilever()
    push = frames.pushover(model, {"top": (1, 0, 0)}, "top", "x", 400)
    history = frames.time_history(model, {"x": RECORD})
    demand = motions.constant_strength_spectrum(RECORD, [0.5, 1], 0.1)
    diagram, sway = sections.interaction_diagram(COLUMN), history.displacement("top", "x")
    pressure = iran.code_pressure(iran.Backfill("19 kN/m3", 30), "6 m", 0.35)
    ars = sdc.ars.ARS([0, 0.5, 3], [0.4, 1.0, 0.2])
    assert max(ars.chart().panels[0].marks[0].y) == 1.0
    for law, peak in ((COLUMN.core, COLUMN.core.strength), (COLUMN.steel, 655)):
        assert max(law.chart().panels[0].marks[0].y) == approx(peak, rel=1e-3)
    for result, drawn in [
        (RECORD, WAVE),
        (spectrum, spectrum.psa),
        (demand, demand.ductility),
        (response, response.displacement),
        (curve, curve.moment / 1e6),
        (curve.ultimate, curve.ultimate.profile().y),
        (diagram, diagram.axial_load / 1e3),
        (push, push.base_shear / 1e3),
        (history, sway),
        (iran.Site(1, "II"), iran.Site(1, "II").spectrum(np.linspace(0, 4, 401))),
        (pressure, [0, 6]),
    ]:
        assert result.chart().panels[0].marks[0].y == approx(drawn)
    for sketched in (COLUMN, frames.modal(model), frames.static(model, {"top": (1e5, 0, 0)})):
        assert "<img" in sketched.chart()._repr_html_()
    found = bridgelab.check_bridge(bridgelab.example_bridge("first-try"))
    assert found.chart().panels[0].marks[0].values[0] == max(c.ratio or 0 for c in found.checks)
    assert found.failed[0].title in found.chart().caption  # it has no ratio to draw
    assert found.pushes[0].chart().panels[0].marks[-1].at == found.pushes[0].demand


def test_convert_heeds_a_value_s_own_unit_and_tells_cycles_from_radians():
    assert convert(Q(2, "m"), "mm", "in") == convert("2 m", "mm", "in") == approx(2000 / 25.4)
    assert convert(convert(1, "Hz", "rad/s"), "rad/s", "Hz") == approx(1)
    assert convert(1, "Hz", "rad/s") == approx(2 * np.pi)
    assert convert(1, "sps", "rad/s") == approx(2 * np.pi)


@pytest.mark.parametrize(
    "slip",
    [
        lambda: cantilever(backbone=[(0, "12000 kN m"), (0.03, 13_000)]),
        lambda: cantilever().spring("wall", "top", "x", frames.Gap(300, 50)),
        lambda: sdc.plastic_hinge.column_length([9000, 8], 475, 36),
        lambda: iran.deck_movement(3.5e-4, [0, 30, "60 m"], [1e4, 5e4, 1e4]),
        lambda: sdc.analysis.demand_method(skew=np.radians(45)),
    ],
)
def test_one_forgotten_unit_warns(slip):
    with pytest.warns(RangeWarning, match="plausible"):
        slip()


@pytest.mark.parametrize(
    ("mistake", "cause"),
    [
        (lambda: cantilever().spring("s", "top", "ry", frames.Gap("50 kN/mm")), "wrong dimension"),
        (lambda: motions.Hysteresis(degrading="no"), "True or False"),
        (lambda: sections.Hoops("۱/۲ اینچ", 100), "fraction or a decimal"),
        (lambda: motions.Record(np.ma.masked_greater(WAVE, 0.1), 0.02), "masked"),
        (lambda: bridgelab.elastic_spectrum("manjil"), "must be a Record"),
        (lambda: bridgelab.check_bridge("bridge.toml"), "must be a Bridge"),
        (lambda: sdc.plastic_hinge.column_length([9e3, 8e3], [475] * 3, 36), "differ in length"),
    ],
)
def test_a_mistake_is_named(mistake, cause):
    with pytest.raises(InputError, match=cause):
        mistake()


def test_results_and_sites_that_a_user_makes_take_units():
    assert Check("1", "Shear", "500 kN", Q(1, "MN"), "kN").ratio == 0.5
    assert replace(motions.intensity(RECORD), pgv="2 m/s").pgv == 2000
    assert Curve(Q([0, 1], "in"), Q([0, 1], "kip"), False, "").force == approx([0, 4448.22])
    site = design.SdcSite(periods=["0 s", "3000 ms"], accelerations=["0.5 g", "9.80665 m/s2"])
    assert (site.periods, site.accelerations) == ((0, 3), (0.5, 1))
    assert frames.Gap("5e6 kN m/rad", "2 mrad").stiffness == 5e12
    for unit, peak in (("%g", 0.02), ("g/10", 0.2), ("سانتی‌متر بر مجذور ثانیه", 2 / 980.665)):
        read = motions.read_record(b"0\n2\n-1\n0\n", dt=0.02, units=unit)
        assert read.pga == approx(motions.scale_to_pga(RECORD, f"2 {unit}").pga) == approx(peak)
