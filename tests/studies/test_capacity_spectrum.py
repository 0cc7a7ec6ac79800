"""The conversion to an oscillator and the three ways to its performance point."""

from pathlib import Path

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from bridgelab import frames
from bridgelab.core import InputError, Notice, OutOfRangeError
from bridgelab.core.units import g
from bridgelab.motions import Record, elastic_spectrum, load_record
from bridgelab.nonlinear.capacity_spectrum import (
    CapacitySpectrum,
    atc40_point,
    demand_spectrum,
    elastic_conversion,
    equations,
    modal_conversion,
    n2_point,
    performance_point,
)
from bridgelab.verification import curved_bridge

EL_CENTRO = load_record("el-centro")
MASSES = np.array([800.0, 600, 900])
STIFFNESS = 1e3 * np.array([[60.0, -20, 0], [-20, 90, -20], [0, -20, 35]])
CURVE = np.array([0, 40, 90, 300.0]), 1e6 * np.array([0, 4, 6, 7.0])


def oscillator(period, strength, hardening=0.0, ductility=30):
    at_yield = strength * g * (period / 2 / np.pi) ** 2
    last = strength * (1 + hardening * (ductility - 1))
    return CapacitySpectrum([at_yield, ductility * at_yield], [strength, last])


def first_mode():
    root = np.sqrt(MASSES)
    values, vectors = np.linalg.eigh(STIFFNESS / np.outer(root, root))
    return values[0], vectors[:, 0] / root


def test_the_conversion_by_hand():
    spectrum = elastic_conversion(*CURVE, masses=[100, 200], deflections=[1, 2], control=1)
    # L = 500, M* = 900
    assert spectrum.sd == pytest.approx(CURVE[0] / (2 * 500 / 900))
    assert spectrum.sa == pytest.approx(CURVE[1] / (500**2 / 900 * g))
    assert spectrum.target(90) == pytest.approx(100)


@given(
    st.lists(st.floats(0.1, 10), min_size=3, max_size=3),
    st.floats(1e-9, 1e9),
    st.sampled_from([1, -1]),
    st.integers(0, 2),
)
def test_the_scale_of_the_vector_does_not_matter(shape, scale, sign, control):
    one, other = (
        elastic_conversion(*CURVE, masses=MASSES, deflections=vector, control=control)
        for vector in (shape, sign * scale * np.array(shape))
    )
    assert other.sd == pytest.approx(one.sd)
    assert other.sa == pytest.approx(one.sa)
    assert other.target(50) == pytest.approx(one.target(50))


@pytest.mark.parametrize("control", range(3))
def test_under_a_modal_pattern_it_reduces_to_the_modal_form(control):
    square, mode = first_mode()
    deflections = np.linalg.solve(STIFFNESS, 1234 * MASSES * mode)
    ours = elastic_conversion(
        *CURVE, masses=np.diag(MASSES), deflections=deflections, control=control
    )
    modal = modal_conversion(*CURVE, masses=MASSES, mode=mode, control=control)
    gamma = MASSES @ mode  # the mode has unit modal mass
    for spectrum in (ours, modal):
        assert spectrum.sd == pytest.approx(CURVE[0] / (gamma * mode[control]))
        assert spectrum.sa == pytest.approx(CURVE[1] / (gamma**2 * g))
        assert spectrum.target(1) == pytest.approx(gamma * mode[control])
    straight = [deflections[control]], [1234 * gamma]
    elastic = elastic_conversion(*straight, masses=MASSES, deflections=deflections, control=control)
    assert elastic.period == pytest.approx(2 * np.pi / np.sqrt(square))


def test_a_push_by_mass_is_stiffer_than_rayleigh_s_quotient_by_the_mass_ratio():
    u = np.linalg.solve(STIFFNESS, MASSES)
    spectrum = elastic_conversion([u[2]], [MASSES.sum()], masses=MASSES, deflections=u, control=2)
    quotient = u @ STIFFNESS @ u / (u @ (MASSES * u))
    ratio = MASSES.sum() / spectrum.effective_mass
    assert (2 * np.pi / spectrum.period) ** 2 == pytest.approx(quotient * ratio)


def test_freedoms_across_the_shaking_count_in_the_generalised_mass_only():
    spectrum = elastic_conversion(
        *CURVE, masses=[10, 10], deflections=[2, 1], influence=[1, 0], control=0
    )
    assert (spectrum.control_factor, spectrum.effective_mass) == pytest.approx((0.8, 8))


@pytest.mark.parametrize(
    ("sd", "sa", "end"),
    [
        ([10, 50, 60], [0.3, 0.3, 0.1], (53, 0.24)),
        ([10, 50, 50, 60], [0.3, 0.3, 0.1, 0.1], (50, 0.3)),
        ([10, 200], [0.3, 0.27], (200, 0.27)),  # P-delta alone does not end it at yield
    ],
)
def test_the_capacity_ends_where_a_fifth_of_the_strength_is_lost(sd, sa, end):
    spectrum = CapacitySpectrum(sd, sa)
    assert (spectrum.sd[-1], spectrum.sa[-1]) == pytest.approx(end)


def opensees_peak(record, period, strength, hardening, damping):
    ops = pytest.importorskip("opensees.openseespy")
    omega, parts = 2 * np.pi / period, 5
    model = ops.Model(ndm=1, ndf=1)
    model.node(1, 0.0)
    model.node(2, 0.0)
    model.fix(1, 1)
    model.mass(2, 1.0)
    model.uniaxialMaterial("Steel01", 1, strength * g, omega**2, hardening)
    model.element("zeroLength", 1, 1, 2, "-mat", 1, "-dir", 1)
    model.rayleigh(2 * damping * omega, 0.0, 0.0, 0.0)
    model.timeSeries("Path", 1, "-dt", record.dt, "-values", *(record.acceleration * g).tolist())
    model.pattern("UniformExcitation", 1, 1, "-accel", 1)
    model.test("NormDispIncr", 1e-9, 30)
    model.algorithm("Newton")
    model.integrator("Newmark", 0.5, 0.25)
    model.analysis("Transient")
    peak = 0.0
    for _ in range((record.npts - 1) * parts):
        assert model.analyze(1, record.dt / parts) == 0
        peak = max(peak, abs(model.nodeDisp(2, 1)))
    return peak


@pytest.mark.parametrize(
    ("period", "strength", "hardening"),
    [(0.3, 0.3, 0.02), (0.6, 0.15, 0.1), (1.1, 0.1, 0.3), (2.0, 0.05, 0.0)],
)
def test_a_bilinear_oscillator_s_point_is_its_time_history(period, strength, hardening):
    point = performance_point(oscillator(period, strength, hardening), EL_CENTRO)
    assert point.ductility > 2
    peak = opensees_peak(EL_CENTRO, period, strength, hardening, 0.05)
    assert point.sd == pytest.approx(peak, rel=0.01)


@pytest.mark.parametrize(
    ("period", "strength", "peak"), [(0.5, 0.1257, 46.5), (0.5, 0.3411, 42.1), (1.0, 0.1032, 101.6)]
)
def test_chopra_and_goel_s_systems(period, strength, peak):
    assert performance_point(oscillator(period, strength), EL_CENTRO).sd == pytest.approx(
        peak, 0.03
    )


@pytest.mark.parametrize("hardening", [0.0, 0.2])
def test_the_demand_spectrum_of_that_ductility_passes_through_the_point(hardening):
    spectrum = oscillator(1.0, 0.1032, hardening)
    point = performance_point(spectrum, EL_CENTRO)
    sd, sa = demand_spectrum(spectrum, EL_CENTRO, [1.0], point.ductility)
    assert (sd[0], sa[0]) == pytest.approx((point.sd, point.sa), rel=0.01)


def test_a_falling_second_line_is_followed():
    curve = oscillator(0.9, 0.2, -0.045, ductility=5)
    assert curve.bilinear.hardening < -0.04
    point, fit = performance_point(curve, EL_CENTRO), curve.bilinear
    peak = opensees_peak(EL_CENTRO, curve.period, fit.yield_force, fit.hardening, 0.05)
    assert point.ductility > 1.5
    assert point.sd == pytest.approx(peak, rel=0.01)


def test_the_damping_is_the_model_s_at_the_oscillator_s_period():
    rayleigh = frames.Rayleigh.from_periods(2.0, 0.5, ratio=0.05)
    point = performance_point(oscillator(1.0, 5.0), EL_CENTRO, damping=rayleigh)
    assert point.damping == pytest.approx(0.04)  # 0.05 × 2√(T1 T2) / (T1 + T2)
    assert point.sd == pytest.approx(elastic_spectrum(EL_CENTRO, 1.0, damping=0.04).sd[0], 1e-3)


@pytest.mark.parametrize("find", [performance_point, atc40_point, n2_point])
def test_no_intersection_is_a_result(find):
    point = find(oscillator(1.0, 0.05, ductility=2), EL_CENTRO)
    assert (point.found, point.sd, point.sa, point.target) == (False, None, None, None)
    assert point.demand > point.capacity
    assert "–" in str(point)


def test_atc40_by_hand():
    # An elastoplastic oscillator of 1 s at ductility 2: secant period √2 s, ζ_h = 1/π.
    spectrum = oscillator(1.0, 0.2)
    ratio = 0.05 + (1.13 - 0.51 / 2) / np.pi
    velocity = 0.2 * np.sqrt(2) / ((2.31 - 0.41 * np.log(100 * ratio)) / 1.65)
    point = atc40_point(spectrum, lambda period: velocity / max(period, 0.5), behaviour="A")
    assert (point.ductility, point.damping) == pytest.approx((2, ratio), rel=1e-3)
    at_yield = spectrum.sd[1]
    assert equations.hysteretic_damping(at_yield, 0.2, 2 * at_yield, 0.2) == pytest.approx(
        1 / np.pi
    )


def test_atc40_s_point_lies_on_the_record_s_damped_spectrum():
    point = atc40_point(oscillator(0.5, 0.1783), EL_CENTRO, behaviour="A")
    demand = elastic_spectrum(EL_CENTRO, point.period, damping=point.damping)
    assert (demand.sd[0], demand.psa[0]) == pytest.approx((point.sd, point.sa), rel=1e-3)
    assert point.sd < 0.8 * 44.0  # Chopra and Goel's finding: far below the time history


def test_n2_on_the_plateau_by_hand():
    point = n2_point(oscillator(0.3, 0.25), lambda period: min(1, 0.6 / period))
    assert point.ductility == pytest.approx(1 + (4 - 1) * 0.6 / 0.3, rel=1e-3)


def test_a_late_contact_does_not_make_the_whole_oscillator_stiff():
    spectrum = CapacitySpectrum([50, 200, 210], [0.2, 0.2, 30])
    with pytest.warns(Notice, match="up to Sd = 200 mm"):
        point = performance_point(spectrum, EL_CENTRO)
    free = performance_point(CapacitySpectrum([50, 200], [0.2, 0.2]), EL_CENTRO)
    assert (point.sd, point.sa) == pytest.approx((free.sd, 0.2))


def test_a_curve_that_only_stiffens_says_so():
    with pytest.warns(Notice, match="stiffens"):
        assert CapacitySpectrum([10, 20], [0.1, 0.5]).bilinear.ductility == 1


@pytest.mark.parametrize(
    ("change", "error", "cause"),
    [
        ({"masses": [1, 2]}, InputError, "each of the 3"),
        ({"masses": [1, -2, 3]}, InputError, "negative"),
        ({"control": 3}, InputError, "from 0 to 2"),
        ({"deflections": [0, 0, 0]}, InputError, "not all zero"),
        ({"deflections": [1, np.nan, 1]}, InputError, "finite"),
        ({"deflections": [0, 1, 1]}, OutOfRangeError, "does not move"),
        ({"deflections": [1, 0, -1]}, OutOfRangeError, "does not excite"),
    ],
)
def test_bad_vectors_name_the_cause(change, error, cause):
    good = {"masses": [1, 1, 1], "deflections": [1, 2, 1], "control": 0}
    with pytest.raises(error, match=cause):
        elastic_conversion(*CURVE, **good | change)


def test_bad_demands_name_the_cause():
    spectrum = oscillator(1.0, 0.1)
    with pytest.raises(InputError, match="fraction"):
        performance_point(spectrum, EL_CENTRO, damping=5)
    with pytest.raises(InputError, match="behaviour type"):
        atc40_point(spectrum, EL_CENTRO, behaviour="D")
    with pytest.raises(InputError, match="zero throughout"):
        n2_point(spectrum, Record([0, 0, 0], 0.01))


def test_the_published_numbers():
    rows = curved_bridge.comparisons()
    assert [row.item for row in rows if row.unexplained] == []
    assert sum("DIFF" in row.item for row in rows) == 16 + 1 + 48
    assert [row.item[:15] for row in rows if row.status == "erratum"] == ["Table 7, Manjil"]


def test_the_manual_s_example_runs(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    text = (Path(__file__).parents[2] / "docs" / "capacity-spectrum.md").read_text("utf-8")
    names = {}
    exec(text.split("```python")[1].split("```")[0], names)
    assert names["spectrum"].effective_mass == pytest.approx(800 * 6**2 / 14)
