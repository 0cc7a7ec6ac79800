"""What chapter 2 derives, what its text quotes, and the lab that takes a reader's file."""

import numpy as np
import pytest
import sympy

from bridgelab.chapters.elastic_spectra import equations, labs
from bridgelab.core.units import g
from bridgelab.labs import Upload
from bridgelab.motions import Record, elastic_response, load_record, natural_period

t, omega, zeta, beta = sympy.symbols("t omega zeta beta", positive=True)
x = sympy.Function("x")(t)
BARE = Upload("bare.txt", "\n".join(map(str, load_record("el-centro").acceleration * 10)).encode())


def readouts(lab, **settings):
    return {readout.label: readout.value for readout in lab.respond(settings).readouts}


def test_the_period_follows_from_free_vibration():
    mass, stiffness = sympy.symbols("m k", positive=True)
    released = {x.subs(t, 0): 1, x.diff(t).subs(t, 0): 0}
    free = sympy.dsolve(mass * x.diff(t, 2) + stiffness * x, ics=released).rhs
    assert sympy.simplify(sympy.periodicity(free, t) - natural_period(mass, stiffness)) == 0


def test_amplification_follows_from_the_equation_of_motion():
    wave = sympy.exp(sympy.I * beta * omega * t)
    load = (wave.diff(t, 2) + 2 * zeta * omega * wave.diff(t) + omega**2 * wave) / wave / omega**2
    derived = sympy.Abs(sympy.expand(load)) ** 2
    assert sympy.simplify(derived * equations.amplification(beta, zeta) ** 2) == 1


def test_the_derived_step_is_the_toolkit_s():
    at_rest = {x.subs(t, 0): 0, x.diff(t).subs(t, 0): 0}
    derived = sympy.dsolve(x.diff(t, 2) + (2 * sympy.pi) ** 2 * x + 1 - 2 * t, ics=at_rest).rhs
    with pytest.warns(match="ends before"):
        response = elastic_response(Record([1, 0.8], 0.1), 1, damping=0)
    assert response.displacement[-1] / g == pytest.approx(float(derived.subs(t, 0.1)))


def test_decay_gives_back_the_damping_and_the_damped_period():
    response = elastic_response(Record(np.r_[1, np.zeros(5000)], 0.001), 1, damping=0.2)
    crests = np.flatnonzero(np.diff(np.sign(np.diff(response.displacement))) < 0) + 1
    decrement = equations.logarithmic_decrement(*response.displacement[crests[[0, 3]]], 3)
    assert equations.damping_from_decay(decrement) == pytest.approx(0.2, rel=1e-3)
    assert np.diff(response.time[crests]) == pytest.approx(
        equations.damped_period(1, 0.2), abs=1e-3
    )


@pytest.mark.parametrize(
    ("lab", "settings", "label", "quoted"),
    [
        (labs.resonance, {"period": 1}, "Peak reached", 10),
        (labs.resonance, {"period": 1, "damping": 2}, "Peak reached", 23),
        (labs.resonance, {"period": 1, "cycles": 2}, "Peak reached", 4.7),
        (labs.resonance, {"period": 3}, "Peak reached", 0.47),
        (labs.drifting_baseline, {}, "Peak ground displacement", 4800),
        (labs.drifting_baseline, {}, "Change in S_{d} at 10 s", 13),
        (labs.drifting_baseline, {"correct": True}, "Peak ground displacement", 210),
        (labs.response_spectrum, {"period": 0.5}, "Force / weight S_{a}", 0.92),
        (labs.response_spectrum, {"period": 3}, "Displacement S_{d}", 275),
        (labs.response_spectrum, {"damping": 10}, "Displacement S_{d}", 54),
        (labs.response_spectrum, {"record": "shin-osaka"}, "Force / weight S_{a}", 0.77),
        (labs.response_spectrum, {"record": "pacoima"}, "Force / weight S_{a}", 0.75),
    ],
)
def test_the_text_quotes_what_the_lab_shows(lab, settings, label, quoted):
    assert readouts(lab, **settings)[label] == pytest.approx(quoted, rel=0.01)


def test_the_peak_of_the_history_is_the_point_on_the_spectrum():
    _, spectrum, history = labs.response_spectrum(period=3, damping=1, record="manjil").chart.panels
    assert spectrum.marks[1].y == pytest.approx(abs(history.marks[1].y))


def test_a_reader_s_file_is_never_guessed_at():
    for settings, wanted in (({}, "Time step"), ({"step": "0.02"}, "Choose a Unit")):
        view = labs.your_own_record.respond({"file": BARE, **settings})
        assert view.chart is None
        assert wanted in view.note
        assert "--" not in view.note


def test_the_lab_starts_at_the_first_horizontal_channel_and_names_it():
    file = Upload("a.csv", b"time (s),Up (g),N (g)\n0,0,0\n0.01,0.1,0.3\n0.02,0,0\n")
    assert readouts(labs.your_own_record, file=file)["Peak acceleration"] == 0.3
    assert readouts(labs.your_own_record, file=file, channel=1)["Peak acceleration"] == 0.1
    assert "channel 2 (N), the first horizontal" in labs.your_own_record(file=file).note


def test_a_reader_s_file_gives_chopra_s_peak():
    stated = Upload("a.txt", b"dt = 0.02\n" + BARE.content)
    for settings in ({"file": BARE, "step": "0.02"}, {"file": stated}):
        shown = readouts(labs.your_own_record, unit="g/10", period=2, **settings)
        assert shown["S_{d}"] == pytest.approx(5.37 * 25.4, rel=0.01)
