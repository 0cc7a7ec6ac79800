"""What chapters 1 and 3 derive, and what their text says that the labs will show."""

import math

import numpy as np
import pytest
import sympy

from bridgelab.chapters.ductility import demands, equations, integrators
from bridgelab.chapters.ductility import labs as chapter_3
from bridgelab.chapters.first_pier import labs as chapter_1
from bridgelab.chapters.shared.histories import shaking, trace
from bridgelab.core.units import g
from bridgelab.motions import (
    LAB_RECORDS,
    constant_ductility_spectrum,
    elastic_response,
    equal_energy,
    inelastic_response,
    load_record,
)

METHODS = [integrators.central_difference, integrators.average_acceleration]


def readouts(lab, **settings):
    return {readout.label: readout.value for readout in lab.respond(settings).readouts}


def test_equal_energy_follows_from_equal_areas():
    reduction, plastic = sympy.symbols("R p", positive=True)
    (root,) = sympy.solve(reduction**2 / 2 - (sympy.Rational(1, 2) + plastic), reduction)
    assert sympy.simplify(root - equal_energy(1 + plastic)) == 0


def test_stable_step_follows_from_the_discriminant():
    growth, step, period = sympy.symbols("z h T", positive=True)
    quadratic = (growth - 1) ** 2 + (2 * sympy.pi * step / period) ** 2 * growth
    assert sympy.solve(sympy.discriminant(quadratic, growth), step) == [
        equations.stable_step(period)
    ]


@pytest.mark.parametrize(("share", "grows"), [(0.99, False), (1.01, True)])
def test_central_differences_explode_at_the_limit(share, grows):
    step = share * equations.stable_step(1)
    free = integrators.central_difference([1] + [0] * 200, step, 2 * math.pi, 0, math.inf)
    assert (max(map(abs, free)) > 1e6) == grows


@pytest.mark.parametrize("method", METHODS)
def test_textbook_methods_converge_to_the_toolkit(method):
    record, step = shaking("el-centro"), 0.002
    ground = g * np.interp(np.arange(0, record.duration, step), record.time, record.acceleration)
    peak = max(map(abs, method(ground.tolist(), step, 4 * math.pi, 0.05, 0.2 * g)))
    assert peak == pytest.approx(inelastic_response(record, 0.5, 0.2).peak_displacement, rel=0.005)


@pytest.mark.parametrize("name", LAB_RECORDS)
def test_trimming_and_thinning_keep_the_peak(name):
    drawn = trace(elastic_response(shaking(name), 0.3), "", "")
    assert len(drawn.y) <= 1002
    assert max(abs(drawn.y)) == pytest.approx(
        elastic_response(load_record(name), 0.3).peak_displacement
    )


@pytest.mark.parametrize("name", LAB_RECORDS)
def test_the_stored_demands_are_current(name):
    for stored, computed in zip(demands.stored()[name], demands.compute(name), strict=True):
        assert stored == pytest.approx(computed, abs=2e-6)


@pytest.mark.parametrize("period", [0.2, 0.6, 1.0, 2.0])
def test_the_labs_grid_gives_the_searched_reduction(period):
    exact = constant_ductility_spectrum(load_record("el-centro"), period, 4).reduction[0]
    shown = readouts(chapter_3.rule_against_record, period=period)["R_{μ} from the record"]
    assert shown == pytest.approx(exact, rel=0.01)


@pytest.mark.parametrize(
    ("lab", "settings", "label", "quoted"),
    [
        (chapter_1.opening_joint, {"right": 0.7}, "Widest opening", 0),
        (chapter_1.opening_joint, {"right": 0.8}, "Widest opening", 69),
        (chapter_1.opening_joint, {"right": 1.5}, "Widest opening", 151),
        (chapter_1.opening_joint, {"record": "pacoima"}, "Widest opening", 279),
        (chapter_1.first_pier, {"strength": 0.5}, "Ductility demand μ", 5.6),
        (chapter_1.first_pier, {"strength": 2}, "Peak displacement", 53),
        (chapter_1.first_pier, {"diameter": 1.8}, "Ductility demand μ", 3.27),
        (chapter_3.yielding_pier, {"period": 0.2}, "Ductility μ", 8.4),
        (chapter_3.yielding_pier, {"rule": "degrading"}, "Yielding peak Δ_{D}", 48),
        (chapter_3.yielding_pier, {"period": 1, "stability": 0.05}, "Residual displacement", 88),
        (chapter_3.yielding_pier, {"period": 1, "stability": 0.08}, "Ductility μ", "collapse"),
        (chapter_3.break_the_time_step, {"step": 0.09}, "Error in the peak", 134),
        (chapter_3.break_the_time_step, {"step": 0.1}, "Error in the peak", "off the chart"),
        (chapter_3.break_the_time_step, {"step": 0.1, "yields": True}, "Error in the peak", 241),
    ],
)
def test_the_text_quotes_what_the_lab_shows(lab, settings, label, quoted):
    expected = quoted if isinstance(quoted, str) else pytest.approx(quoted, rel=0.01)
    assert readouts(lab, **settings)[label] == expected
