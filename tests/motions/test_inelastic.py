"""Yielding oscillators against OpenSees and closed forms, and numba against NumPy."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from bridgelab.core import InputError, Notice, OutOfRangeError
from bridgelab.core.units import g
from bridgelab.motions import (
    Hysteresis,
    Record,
    constant_ductility_spectrum,
    constant_strength_spectrum,
    elastic_response,
    inelastic_response,
    load_record,
    newmark_hall,
    newmark_hall_log,
)

pytestmark = pytest.mark.filterwarnings("ignore:At a period of")

EL_CENTRO = load_record("el-centro")
SHORT = Record(EL_CENTRO.acceleration[:300], EL_CENTRO.dt)
RULES = [
    Hysteresis(),
    Hysteresis(hardening=0.1),
    Hysteresis(hardening=0.02, stability=0.06),
    Hysteresis(degrading=True),
    Hysteresis(degrading=True, hardening=0.05, stability=0.08),
]


def opensees_history(record, period, strength, rule, step):
    ops = pytest.importorskip("opensees.openseespy")
    k, fy = (2 * np.pi / period) ** 2, strength * g
    ops.wipe()
    ops.model("basic", "-ndm", 1, "-ndf", 1)
    ops.node(1, 0.0)
    ops.node(2, 0.0)
    ops.fix(1, 1)
    ops.mass(2, 1.0)
    if rule.degrading:
        backbone = [fy, fy / k, fy * (1 + 999 * rule.hardening) + 1e-6, 1000 * fy / k]
        mirrored = [-value for value in backbone]
        ops.uniaxialMaterial("Hysteretic", 1, *backbone, *mirrored, 1.0, 1.0, 0.0, 0.0, 0.0)
    else:
        ops.uniaxialMaterial("Steel01", 1, fy, k, rule.hardening)
    ops.uniaxialMaterial("Elastic", 2, -rule.stability * k)
    for tag in (1, 2):
        ops.element("zeroLength", tag, 1, 2, "-mat", tag, "-dir", 1)
    ops.timeSeries("Path", 1, "-dt", record.dt, "-values", *(record.acceleration * g).tolist())
    ops.pattern("UniformExcitation", 1, 1, "-accel", 1)
    ops.rayleigh(2 * 0.05 * k**0.5, 0.0, 0.0, 0.0)
    ops.test("NormDispIncr", 1e-10, 30)
    ops.algorithm("Newton")
    ops.integrator("Newmark", 0.5, 0.25)
    ops.analysis("Transient")
    displacement = [0.0]
    for _ in range(record.npts - 1):
        assert ops.analyze(round(record.dt / step), step) == 0
        displacement.append(ops.nodeDisp(2, 1))
    ops.wipe()
    return np.array(displacement)


@pytest.mark.parametrize("rule", RULES)
@pytest.mark.parametrize(("period", "strength"), [(0.2, 0.3), (1.0, 0.12)])
def test_history_matches_opensees(rule, period, strength):
    expected = opensees_history(SHORT, period, strength, rule, 0.001)
    response = inelastic_response(SHORT, period, strength, hysteresis=rule)
    assert response.ductility > 2
    computed = np.interp(SHORT.time, response.time, response.displacement)
    assert computed == pytest.approx(expected, abs=0.01 * np.abs(expected).max())


def test_sudden_load_on_an_elastoplastic_spring():
    """Work equals strain energy at the peak, so μ = 1 / (2 (1 - load / strength))."""
    response = inelastic_response(Record(np.full(300, -0.18), 0.01), 0.5, 0.2, damping=0)
    assert response.ductility == pytest.approx(5, rel=0.005)
    assert response.peak_force == pytest.approx(0.2)
    assert response.residual_displacement == pytest.approx(4 * response.yield_displacement, 0.005)


@pytest.mark.parametrize("degrading", [False, True])
def test_a_strong_spring_is_linear(degrading):
    strong = inelastic_response(SHORT, 0.4, 5, hysteresis=Hysteresis(degrading=degrading))
    linear = elastic_response(SHORT, 0.4)
    assert strong.displacement[-1] == pytest.approx(linear.displacement[-1], rel=1e-9)
    assert strong.residual_displacement == pytest.approx(0, abs=1e-9)


@given(st.floats(0.1, 3), st.floats(0.02, 0.5), st.sampled_from(RULES[:2] + RULES[3:4]))
def test_energy_balances(period, strength, rule):
    r = inelastic_response(SHORT, period, strength, hysteresis=rule)
    ground = np.interp(r.time, SHORT.time, SHORT.acceleration) * g
    supplied = -np.trapezoid(ground * r.velocity, r.time)
    viscous = 0.1 * 2 * np.pi / period * np.trapezoid(r.velocity**2, r.time)
    spring = np.trapezoid(r.force * g, r.displacement)
    assert r.velocity[-1] ** 2 / 2 + viscous + spring == pytest.approx(supplied, rel=0.02)


@pytest.mark.parametrize("rule", RULES)
def test_numba_numpy_and_the_history_agree(rule, monkeypatch):
    pytest.importorskip("numba")
    periods, damping = [1.5, 0.06, 0.3, 0.3], [0.05, 0.02, 0.0, 0.1]
    strengths, results = [0.08, 0.36, 0.35, 3.0], []
    for numba in "01":
        monkeypatch.setenv("BRIDGELAB_NUMBA", numba)
        options = {"damping": damping, "hysteresis": rule}
        demand = constant_strength_spectrum(SHORT, periods, strengths, **options).ductility
        needed = constant_ductility_spectrum(SHORT, periods, [4, 3, 2, 6], **options).strength
        results.append(np.r_[demand, needed])
    assert results[0] == pytest.approx(results[1], rel=1e-7)
    for period, ratio, strength, demand in zip(
        periods[:3], damping, strengths, results[0], strict=False
    ):
        history = inelastic_response(SHORT, period, strength, damping=ratio, hysteresis=rule)
        assert history.ductility == pytest.approx(demand, rel=1e-7)


@pytest.mark.parametrize("ductility", [1.5, 4])
def test_no_stronger_oscillator_reaches_the_ductility(ductility):
    periods = np.geomspace(0.1, 5, 25)
    found = constant_ductility_spectrum(EL_CENTRO, periods, ductility)
    trials = np.geomspace(found.strength, found.elastic.psa, 120)
    demand = constant_strength_spectrum(EL_CENTRO, np.tile(periods, 120), trials.ravel()).ductility
    demand = demand.reshape(trials.shape)
    assert demand[0] == pytest.approx(ductility, rel=0.002)
    assert demand[1:].max() < ductility


def test_the_largest_of_three_strengths_is_chosen():
    """At this period the demand passes 6, falls back under it, and passes it again."""
    found = constant_ductility_spectrum(EL_CENTRO, 0.7, 6)
    weaker = np.linspace(0.99, 0.5, 40) * found.strength
    demand = constant_strength_spectrum(EL_CENTRO, np.full(40, 0.7), weaker).ductility
    assert min(demand[0], demand[-1]) > 6 > demand.min()


def test_ductility_one_is_the_elastic_spectrum():
    spectrum = constant_ductility_spectrum(SHORT, [0.2, 1], 1)
    assert spectrum.reduction == pytest.approx(1)
    assert spectrum.sd == pytest.approx(spectrum.elastic.sd)


@pytest.mark.parametrize("numba", ["0", "1"])
def test_collapse_is_reported(numba, monkeypatch):
    monkeypatch.setenv("BRIDGELAB_NUMBA", numba)
    rule = Hysteresis(stability=0.2)
    with pytest.warns(Notice, match="overturns the oscillator"):
        history = inelastic_response(EL_CENTRO, 0.5, 0.1, hysteresis=rule)
    assert history.collapsed
    assert history.ductility == pytest.approx(1 / 0.2, rel=0.05)
    with pytest.warns(Notice, match="overturns 1 of the 2"):
        spectrum = constant_strength_spectrum(EL_CENTRO, [0.1, 0.5], [0.05, 2], hysteresis=rule)
    assert spectrum.collapsed.tolist() == [True, False]
    assert "collapse" in str(spectrum.table())
    with pytest.raises(OutOfRangeError, match="ductility of 5"):
        constant_ductility_spectrum(SHORT, 0.5, 6, hysteresis=rule)


def test_a_ductility_near_collapse_gives_a_standing_oscillator():
    rule = Hysteresis(stability=0.2)
    found = constant_ductility_spectrum(SHORT, [0.3, 1], 4.9, hysteresis=rule)
    again = constant_strength_spectrum(SHORT, [0.3, 1], found.strength, hysteresis=rule)
    assert again.ductility == pytest.approx(found.ductility, rel=0.01)


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: inelastic_response(SHORT, 0, 0.1), "period must be from"),
        (lambda: inelastic_response(SHORT, [1, 2], 0.1), "single number"),
        (lambda: inelastic_response(SHORT, 1, 0), "must be positive"),
        (lambda: constant_ductility_spectrum(SHORT, 1, 0.5), "from 1 to 100"),
        (lambda: constant_ductility_spectrum(SHORT.scaled(0), 1, 2), "zero throughout"),
        (lambda: Hysteresis(hardening=5), "fraction"),
        (lambda: Hysteresis(stability=float("nan")), "finite"),
    ],
)
def test_bad_input_names_its_cause(call, cause):
    with pytest.raises(InputError, match=cause):
        call()


def test_newmark_hall_by_hand():
    periods = [0, 0.03, 0.075, 0.12, 0.5, 0.75, 1, 4]
    assert newmark_hall(5, periods) == pytest.approx([1, 1, 2, 3, 3, 4, 5, 5])
    periods = [0.02, (0.125 / 33) ** 0.5, 0.125, 0.36, 0.48, 0.6, 4]
    assert newmark_hall_log(5, periods, 0.6) == pytest.approx([1, 3**0.5, 3, 3, 4, 5, 5])
