"""The nonlinear methods and the studies take any unit, and their results draw themselves."""

import json
import pickle
from dataclasses import asdict, replace
from functools import cache

import numpy as np
import pytest

from bridgelab.core import InputError, RangeWarning
from bridgelab.motions import Record, load_record
from bridgelab.nonlinear import capacity_spectrum as cs
from bridgelab.nonlinear.sweeps import sweep
from bridgelab.studies import curved_bridge as cb
from bridgelab.studies import hinge_length as hl
from bridgelab.studies import wall_piers as wp
from tests.units import PINT, check_every_door, numbers_in

SWAY, SHEAR = [0, 60, 180, 300], np.array([0, 4.5e6, 6.0e6, 6.3e6])
PUSH = {"masses": [800] * 3, "control": 2, "influence": [1, 1, 1], "first_yield": 60}
SPECTRUM = cs.elastic_conversion(SWAY, SHEAR, deflections=[10, 20, 30], **PUSH)
FACTORS = wp.curve_factors(SWAY, SHEAR, 0.6)
RECORD = Record(load_record("el-centro").acceleration[:300], load_record("el-centro").dt, "Short")
STUDY, BRIDGE = cb.stored_study(), cb.paper_bridge()
CURVE, BRIDGE_PUSH = STUDY.curves["el-centro"], STUDY.pushes["mass, north"]
COLUMN = hl.paper_column(0.05, 5, 0.01)
WALLS = {
    each: value for each, value in asdict(wp.WallPier(3, 0.045, spacing=8000)).items() if value
}


def design(period):
    return min(0.9, 0.54 / period)


@cache
def pushed():
    return wp.push_pier(wp.WallPier(2), residual=False)


def case(function, *args, **kwargs):
    return pytest.param(function, args, kwargs, id=function.__qualname__)


@pytest.mark.parametrize(
    ("function", "args", "kwargs"),
    [
        case(cs.CapacitySpectrum, [0, 40, 200], [0, 0.2, 0.3], 1.3, 2000, 40),
        case(SPECTRUM.target, 100),
        case(cs.elastic_conversion, SWAY, SHEAR, deflections=[10, 20, 30], **PUSH),
        case(cs.modal_conversion, SWAY, SHEAR, mode=[0.3, 0.7, 1], **PUSH),
        case(cs.performance_point, SPECTRUM, RECORD, damping=0.04),
        case(cs.atc40_point, SPECTRUM, design, damping=0.04, corner_period=0.6),
        case(cs.n2_point, SPECTRUM, RECORD, damping=0.04, corner_period=1.5),
        case(cs.demand_spectrum, SPECTRUM, RECORD, [0.5, 1.0], 2, damping=0.04),
        case(cs.NonlinearBridge, BRIDGE, 60, damping=0.04),
        case(CURVE.peak, "Pier 5", 0.3),
        case(BRIDGE_PUSH.profile, "Pier 7", 120),
        case(cb.paper_bridge, radius=250e3, heights=[9e3] * 8),
        case(cb.solve_heights, BRIDGE, cb.paper.CAPACITIES),
        case(hl.Column, COLUMN.section, 3000, 1e6, clear_height=6000),
        case(hl.paper_column, 0.3, 5, 0.02, depth=500, tie_spacing=80, tensile_strength=620),
        case(hl.estimate, COLUMN, "riva-cohn", constants=(5, 6.5, 1)),
        case(hl.drift_capacity, COLUMN, 400),
        case(hl.shake, COLUMN, RECORD, intensity=1.5, base_length=0.4, sections=3),
        case(wp.WallPier, **WALLS),
        case(wp.curve_factors, SWAY, SHEAR, 0.6, first_hinge=4e6, ultimate=250, drop=0.1),
        case(FACTORS.chart, weight=1.5e7, read=lambda chart: list(chart.panels[0].marks[0].y)),
    ],
)
def test_every_door(function, args, kwargs):
    check_every_door(function, *args, **kwargs)


def test_every_door_of_the_soil_s_pressure():
    check_every_door(pushed().soil_pressure, 30)


def test_every_door_of_the_hinge_study():
    options = {"intensity": 1.5, "base_length": 0.4, "progress": False}
    check_every_door(hl.run_study, [(0.05, 5, 0.01)], [RECORD], **options)


def test_a_grid_takes_per_cent_and_warns_of_a_slip():
    def run(*point):
        return hl.run_study([point], [RECORD], progress=False)

    assert run("5%", "5", PINT.Quantity(1, "%")) == run(0.05, 5, 0.01)
    with pytest.raises(InputError, match=r"aspect: .* wrong dimension"):
        run(0.05, "5 m", 0.01)
    with pytest.warns(RangeWarning, match="axial_ratio"), pytest.raises(InputError):
        run(0.0003, 5, 0.01)


@pytest.mark.parametrize(
    "analyse",
    [
        cb.run_study,
        lambda **given: cs.incremental_dynamic_analysis(cs.NonlinearBridge(BRIDGE), [], **given),
    ],
)
def test_ida_reads_its_levels_before_it_runs(analyse):
    with pytest.raises(InputError, match=r"Steps of 0\.01 g up to 3 g"):
        analyse(step="9.80665 cm/s2", highest=PINT.Quantity(3, "standard_gravity"))
    with pytest.warns(RangeWarning, match="highest"), pytest.raises(InputError):
        analyse(highest=2000)
    with pytest.raises(InputError, match="wrong dimension"):
        analyse(dt="5 mm")


def test_a_count_of_jobs_may_be_text():
    assert sweep(abs, [(-1,)], jobs="1", progress=False) == [1]


@pytest.mark.parametrize("shape", [["1 cm", "2 cm", "0.03 m"], PINT.Quantity([1, 2, 3], "")])
def test_a_shape_is_lengths_or_pure_numbers(shape):
    found = cs.modal_conversion(SWAY, SHEAR, mode=shape, **PUSH)
    assert numbers_in(found) == pytest.approx(numbers_in(SPECTRUM))
    with pytest.raises(InputError, match="wrong dimension"):
        cs.modal_conversion(SWAY, SHEAR, mode=["1 s"] * 3, **PUSH)


@pytest.mark.parametrize("find", [cs.atc40_point, cs.n2_point])
def test_a_design_spectrum_may_answer_in_any_unit(find):
    def target(change):
        return find(SPECTRUM, lambda period: change(design(period))).demand

    assert target(lambda sa: f"{9.80665 * sa} m/s2") == pytest.approx(target(float))
    assert target(lambda sa: PINT.Quantity(980.665 * sa, "cm/s**2")) == pytest.approx(target(float))
    with pytest.raises(InputError, match="wrong dimension"):
        target(lambda sa: f"{sa} mm")
    for slip in (1e3, 1e-3):
        with pytest.warns(RangeWarning, match="design spectrum") as caught:
            target(lambda sa, slip=slip: sa * slip)
        assert caught[0].filename == __file__


def plotted(chart, name, panel=0):
    assert chart.caption
    mark = next(each for each in chart.panels[panel].marks if each.name == name)
    return np.r_[mark.x, mark.y]


def same(*parts):
    return pytest.approx(np.hstack(parts))


def test_a_spectrum_and_its_points_draw_themselves():
    assert plotted(SPECTRUM.chart(), "Bilinear") == same(*SPECTRUM.bilinear.corners)
    point = pickle.loads(pickle.dumps(cs.n2_point(SPECTRUM, lambda period: design(period))))
    assert plotted(point.chart(), "Capacity") == same(SPECTRUM.sd, SPECTRUM.sa)
    assert plotted(point.chart(), "N2") == same(point.sd, point.sa)
    assert plotted(point.chart(design), "Elastic demand")[41 + 20] == same(design(SPECTRUM.period))
    assert json.loads(json.dumps(asdict(point)))["sd"] == point.sd
    assert "beyond" in cs.n2_point(SPECTRUM, lambda period: 4.0).chart().caption
    with pytest.raises(InputError, match="no chart"):
        replace(point).chart()


def test_a_bridge_s_analyses_draw_themselves():
    push, expected = BRIDGE_PUSH, same(100 * CURVE.usage[:, 3], CURVE.pga)
    assert plotted(CURVE.chart(), "Pier 5") == expected
    assert plotted(STUDY.chart(), "Pier 5", list(STUDY.curves).index("el-centro")) == expected
    assert plotted(push.chart(), "Pier 5") == same(push.sway[:, 3], push.base_shear / 1e3)
    assert push.chart().panels[1].marks[0].values == same(100 * push.usage[-1])


def test_a_wall_pier_draws_itself():
    assert plotted(FACTORS.chart(), "Pushover") == same(SWAY, SHEAR / 1e3)
    assert plotted(FACTORS.chart(), "First hinge") == same(60, 4500)
    chart, found = pushed().chart(), pushed().factors
    assert plotted(chart, "Idealised")[[1, 4]] == same(
        found.yield_displacement, found.yield_force / 1e3
    )
    greatest = 1e3 * pushed().soil_pressure()[1].max()
    assert plotted(chart, "Bearing", 1).max() == pytest.approx(greatest, rel=0.01)


def test_hinge_lengths_draw_themselves():
    along = hl.spread(COLUMN)
    assert plotted(along.chart(), "") == same(1e3 * along.curvature, along.position)
    assert plotted(along.chart(), "", 1) == same(100 * along.bar_strain, along.position)
    fit = hl.Fit("tension_zone", 9, (0.5, 2, -0.1, 0.3), None, 0.1, 0.2)
    assert plotted(fit.chart(), "Tension bars")[-1] == same((0.4 + 0.02 - 0.1) * 5 + 0.3)
