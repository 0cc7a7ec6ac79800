"""Linear oscillators against closed forms, SciPy and PEER's published spectra."""

import subprocess
import sys

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import signal

from bridgelab.core import InputError, Notice
from bridgelab.core.units import g
from bridgelab.motions import (
    Record,
    damping_coefficient,
    elastic_response,
    elastic_spectrum,
    load_record,
    natural_period,
    pseudo_acceleration,
    pseudo_velocity,
    read_record,
    spectral_displacement,
)

PEER_FILES = {
    "RSN6_180": "RSN6_IMPVALL.I_I-ELC180-hor1.AT2",
    "RSN6_270": "RSN6_IMPVALL.I_I-ELC270-hor2.AT2",
    "RSN1633_L": "RSN1633_MANJIL_ABBAR--L.AT2",
    "RSN1633_T": "RSN1633_MANJIL_ABBAR--T.AT2",
}
EL_CENTRO = load_record("el-centro")

noise = st.builds(
    lambda seed, size, dt: Record(np.random.default_rng(seed).normal(0, 0.2, size), dt),
    st.integers(0, 999),
    st.integers(2, 300),
    st.sampled_from([0.005, 0.02]),
)


@pytest.fixture(params=["numpy", "numba"])
def backend(request, monkeypatch):
    if request.param == "numba":
        pytest.importorskip("numba")
    monkeypatch.setenv("BRIDGELAB_NUMBA", str(int(request.param == "numba")))


@pytest.mark.parametrize("column", PEER_FILES)
def test_peer_spectra_at_every_period(shared_data, backend, column):
    folder = shared_data / "records"
    published = np.genfromtxt(folder / "peer_spectra_5pct_g.csv", delimiter=",", names=True)
    record = read_record(folder / "peer_nga_at2" / PEER_FILES[column])
    published = published[published["period_s"] <= 10]
    spectrum = elastic_spectrum(record, published["period_s"])
    assert spectrum.psa == pytest.approx(published[column], rel=0.05)


@pytest.mark.parametrize("damping", [0, 0.05, 0.6])
def test_sudden_load_peaks_between_samples(backend, damping):
    spectrum = elastic_spectrum(Record(np.ones(60), 0.1), [0.013, 0.07, 1.3], damping=damping)
    overshoot = np.exp(-np.pi * damping / np.sqrt(1 - damping**2))
    assert spectrum.psa == pytest.approx(1 + overshoot, rel=1.2e-3)


@pytest.mark.filterwarnings("ignore::bridgelab.core.Notice")
@pytest.mark.parametrize(("period", "damping"), [(0.15, 0.02), (2, 0), (900, 0.3)])
def test_history_matches_scipy(period, damping):
    record = Record(EL_CENTRO.acceleration[:300], EL_CENTRO.dt)
    response = elastic_response(record, period, damping=damping)
    omega = 2 * np.pi / period
    system = ([[0, 1], [-(omega**2), -2 * damping * omega]], [[0], [-g]], np.eye(2), [[0], [0]])
    ground = np.interp(response.time, record.time, record.acceleration)
    displacement, velocity = signal.lsim(system, ground, response.time)[1].T
    assert response.displacement == pytest.approx(displacement, abs=1e-6)
    assert response.velocity == pytest.approx(velocity, abs=1e-6)


def test_limits_are_the_ground_peaks(backend):
    spectrum = elastic_spectrum(EL_CENTRO, [0, 1e-4, 0.002, 1000])
    assert spectrum.psa[:3] == pytest.approx(EL_CENTRO.pga, rel=0.003)
    assert spectrum.sd[0] == 0
    assert spectrum.sd[3] == pytest.approx(np.abs(EL_CENTRO.displacement).max(), rel=0.01)


@pytest.mark.filterwarnings("ignore::bridgelab.core.Notice")
@pytest.mark.parametrize("numba", ["0", "1"])
@given(noise, st.lists(st.floats(0.004, 8), min_size=1, max_size=40), st.floats(0, 0.9))
def test_searching_few_steps_finds_the_peak_of_the_whole_history(numba, record, periods, damping):
    pytest.importorskip("numba")
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("BRIDGELAB_NUMBA", numba)
        spectrum = elastic_spectrum(record.scaled(-3), periods, damping=damping)
    peaks = [elastic_response(record, each, damping=damping).peak_displacement for each in periods]
    assert spectrum.sd == pytest.approx(3 * np.array(peaks), rel=1e-7)


@pytest.mark.parametrize("damping", [0, 0.05, 0.9])
def test_a_long_quiet_record_keeps_the_peak_of_its_one_burst(backend, damping):
    ground = np.zeros(40_000)  # so long that the periods are taken in several groups
    ground[5003:5153] = EL_CENTRO.acceleration[:150]
    record, periods = Record(ground, 0.02), np.geomspace(0.015, 5, 30)
    burst = Record(ground[5000:5900], 0.02)
    peaks = [elastic_response(burst, each, damping=damping).peak_force for each in periods]
    found = elastic_spectrum(record, periods, damping=damping).psa
    assert found == pytest.approx(peaks, rel=1e-7 if damping else 2e-3)  # undamped, it rings on


def test_damping_may_differ_by_period():
    together = elastic_spectrum(EL_CENTRO, [2, 0, 2], damping=[0.02, 0.1, 0.05])
    assert together.sd / 25.4 == pytest.approx([7.47, 0, 5.37], rel=0.01)


def test_a_pulse_that_ends_before_the_peak_is_noticed():
    with pytest.warns(Notice, match="2 s the record ends before"):
        elastic_spectrum(Record([0, 1, 0], 0.01), [0.005, 2])
    padded = Record(np.r_[0, 1, np.zeros(200)], 0.01)
    impulse = 0.01 * g
    assert elastic_spectrum(padded, 2, damping=0).psv[0] == pytest.approx(impulse, rel=1e-3)


def test_equations_agree_with_the_spectrum_and_with_hand_values():
    spectrum = elastic_spectrum(EL_CENTRO, [0.3, 1])
    assert pseudo_acceleration(spectrum.sd, spectrum.periods) == pytest.approx(spectrum.psa)
    assert pseudo_velocity(spectrum.sd, spectrum.periods) == pytest.approx(spectrum.psv)
    assert spectral_displacement(1, 1) == pytest.approx(248.4, abs=0.05)
    assert natural_period(100, 400) == pytest.approx(np.pi)
    assert damping_coefficient(0.05, 100, 400) == pytest.approx(20)


@pytest.mark.parametrize(
    ("periods", "damping", "cause"),
    [
        ([1, -1], 0.05, "must be zero or more"),
        ([1, np.nan], 0.05, "finite"),
        ([], 0.05, "at least one"),
        ("long", 0.05, "does not start with a finite number"),
        (1, 5, r"0.05 for 5%"),
        ([1, 2, 3], [0.02, 0.05], "one for each period"),
        (np.ones(100_001), 0.05, "up to 100,000"),
    ],
)
def test_bad_input_names_its_cause(periods, damping, cause):
    with pytest.raises(InputError, match=cause):
        elastic_spectrum(EL_CENTRO, periods, damping=damping)


def test_an_enormous_history_is_refused():
    with pytest.raises(InputError, match="limit is 20,000,000"):
        elastic_response(Record(np.zeros(50_000), 0.02), 0.001)


def test_small_work_does_not_load_numba():
    script = (
        "import sys; from bridgelab.motions import *; r = load_record('el-centro');"
        "elastic_spectrum(r); inelastic_response(r, 1, 0.1); sys.exit('numba' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", script], check=False).returncode == 0
