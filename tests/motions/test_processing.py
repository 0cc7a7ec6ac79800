"""Intensity measures, scaling, baseline correction and filtering, against closed forms."""

import numpy as np
import pytest

from bridgelab.core import InputError, Notice
from bridgelab.core.units import g
from bridgelab.motions import (
    Record,
    correct_baseline,
    elastic_spectrum,
    filter_record,
    intensity,
    load_record,
    scale_to_pga,
    scale_to_spectrum,
)

EL_CENTRO = load_record("el-centro")


def cosine(frequency, duration=40):
    return Record(np.cos(2 * np.pi * frequency * np.linspace(0, duration, 8001)), duration / 8000)


def test_measures_of_a_cosine():
    measures = intensity(cosine(1))
    assert measures.pgv == pytest.approx(g / (2 * np.pi), rel=1e-3)
    assert measures.pgd == pytest.approx(2 * g / (2 * np.pi) ** 2, rel=1e-3)
    assert measures.arias == pytest.approx(np.pi * g / 2 * 20)
    assert measures.significant_duration == pytest.approx(36)


def test_a_drifting_baseline_is_noticed_and_removed():
    drifting = Record(EL_CENTRO.acceleration + 0.002 + 1e-4 * EL_CENTRO.time, EL_CENTRO.dt)
    with pytest.warns(Notice, match="Correct its baseline"):
        intensity(drifting)
    mended = correct_baseline(drifting)
    assert mended.acceleration == pytest.approx(correct_baseline(EL_CENTRO).acceleration)
    assert intensity(mended).pgv == pytest.approx(intensity(EL_CENTRO).pgv, rel=0.01)


@pytest.mark.parametrize("kind", ["highpass", "lowpass"])
@pytest.mark.parametrize("frequency", [0.5, 1, 2])
def test_the_filter_has_butterworth_s_gain_and_no_phase(kind, frequency):
    record = cosine(frequency)
    filtered = filter_record(record, **{kind: 1})
    pad = (filtered.npts - record.npts) // 2
    gain = 1 / (1 + frequency ** (8 if kind == "lowpass" else -8))
    middle = filtered.acceleration[pad + 3000 : pad + 5000]
    assert middle == pytest.approx(gain * record.acceleration[3000:5000], abs=1e-3)


def test_scaling_to_a_peak_and_to_a_spectrum():
    assert scale_to_pga(EL_CENTRO, 0.35).pga == pytest.approx(0.35)
    target = elastic_spectrum(EL_CENTRO, [0.5, 1]).psa * [2, 8]
    for envelope, factor in ((False, 4), (True, 8)):
        scaled = scale_to_spectrum(EL_CENTRO, [0.5, 1], target, envelope=envelope)
        assert scaled.acceleration == pytest.approx(factor * EL_CENTRO.acceleration)


@pytest.mark.parametrize(
    ("attempt", "cause"),
    [
        (lambda: scale_to_pga(Record([0, 0], 0.01), 0.3), "zero throughout"),
        (lambda: scale_to_pga(EL_CENTRO, -1), "must be positive"),
        (lambda: scale_to_spectrum(EL_CENTRO, [1, 2], [0.5, 0]), "must be positive"),
        (lambda: correct_baseline(EL_CENTRO, order=9), "from 0 to 6"),
        (lambda: filter_record(EL_CENTRO, lowpass=30), "between 0 and 25 Hz"),
        (lambda: filter_record(EL_CENTRO, highpass=5, lowpass=1), "must be below"),
        (lambda: filter_record(EL_CENTRO, highpass=1e-9), "limit of 4,000,000"),
        (lambda: Record([0, np.nan], 0.01), "item 2"),
        (lambda: load_record("manjeel"), "Did you mean 'manjil'"),
    ],
)
def test_bad_input_names_its_cause(attempt, cause):
    with pytest.raises(InputError, match=cause):
        attempt()
