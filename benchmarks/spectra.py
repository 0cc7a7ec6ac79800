"""Elastic and constant-ductility spectra beside gmspy, eqsig and pyrotd.

    pip install gmspy eqsig pyrotd && python benchmarks/spectra.py

The record is Pacoima Dam (4,172 points at 0.01 s), with 5% damping and periods evenly spaced on
a log axis, over a wide range and a narrow one. Peers run with their defaults, except that gmspy's
hardening is set to zero to match ours. Times are warm (numba loaded), on one thread, the best of
interleaved rounds. The ratios are a contender's time over ours with numba, and over ours in the
plain install, which has none.

Errors are in Sa and in yield strength, against references that share no code with BridgeLab:
SciPy's exact discretisation with 200 points a cycle, and central differences with 400 points a
cycle or more, scanning the strength downwards in steps of 0.5% and then bisecting.
"""

import os
import warnings
from unittest import mock

from timing import best_times, machine

# isort: split
import eqsig
import gmspy
import numpy as np
import pyrotd
from numba import njit
from scipy import signal

from bridgelab.motions import constant_ductility_spectrum, elastic_spectrum, load_record

RECORD = load_record("pacoima")
GROUND, DT = np.array(RECORD.acceleration), RECORD.dt
DAMPING, DUCTILITY = 0.05, 4.0


def refined(period, per_cycle, least):
    count = max(least, int(np.ceil(per_cycle * DT / period)))
    fine = np.arange((GROUND.size - 1) * count + 1) / count
    return np.interp(fine, np.arange(GROUND.size), GROUND), DT / count


def reference_psa(period):
    ground, step = refined(period, 200, 2)
    omega = 2 * np.pi / period
    system = ([omega**2], [1, 2 * DAMPING * omega, omega**2])
    top, bottom, _ = signal.cont2discrete(system, step, method="foh")
    return np.abs(signal.lfilter(top.ravel(), bottom, ground)).max()


@njit
def reaches_ductility(ground, angle, strengths):
    """Central differences, with displacement scaled so that the stiffness is 1."""
    x, force, peak = np.zeros(strengths.size), np.zeros(strengths.size), np.zeros(strengths.size)
    change = np.full(strengths.size, angle**2 * ground[0] / 2)
    keep = (1 - DAMPING * angle) / (1 + DAMPING * angle)
    push = angle**2 / (1 + DAMPING * angle)
    for a in ground:
        for i in range(strengths.size):
            change[i] = keep * change[i] - push * (a + force[i])
            x[i] += change[i]
            force[i] = min(max(force[i] + change[i], -strengths[i]), strengths[i])
            peak[i] = max(peak[i], abs(x[i]))
    return peak >= DUCTILITY * strengths


def reference_strength(period):
    ground, step = refined(period, 400, 8)
    angle = 2 * np.pi / period * step
    weak = reference_psa(period)
    while True:
        trials = weak * 0.995 ** np.arange(33)
        reached = reaches_ductility(ground, angle, trials[1:])
        if reached.any():
            break
        weak = trials[-1]
    trials = np.linspace(*trials[reached.argmax() :][:2], 33)[1:]
    return trials[reaches_ductility(ground, angle, trials).argmax()]


def without_numba(run):
    def wrapped():
        with mock.patch.dict(os.environ, BRIDGELAB_NUMBA="0"):
            return run()

    return wrapped


def report(title, contenders, periods, reference, rounds):
    times = best_times(contenders, rounds)
    fast, plain = times["BridgeLab, numba"], times.get("BridgeLab, plain install")
    print(f"\n{title:<40}{'ms':>9}{'/ numba':>9}{'/ plain':>9}  median error  worst error")
    for name, run in contenders.items():
        error = np.abs(run() / reference - 1)
        over_plain = f"{times[name] / plain:.2f}" if plain else ""
        print(
            f"{name:<40}{1e3 * times[name]:9.2f}{times[name] / fast:9.2f}{over_plain:>9}"
            f"{np.median(error):14.3%}{100 * error.max():12.3g}% at {periods[error.argmax()]:.3g} s"
        )


def elastic(shortest, longest):
    periods = np.geomspace(shortest, longest, 200)
    pyrotd.processes = 1

    def ours():
        return elastic_spectrum(RECORD, periods, damping=DAMPING).psa

    contenders = {
        "BridgeLab, numba": ours,
        "BridgeLab, plain install": without_numba(ours),
        "gmspy": lambda: gmspy.elas_resp_spec(DT, GROUND, periods, DAMPING)[:, 0],
        "eqsig": lambda: eqsig.sdof.pseudo_response_spectra(GROUND, DT, periods, DAMPING)[2],
        "pyrotd": lambda: pyrotd.calc_spec_accels(DT, GROUND, 1 / periods, DAMPING).spec_accel,
    }
    report("Elastic, 200 periods", contenders, periods, list(map(reference_psa, periods)), 9)


def constant_ductility(shortest, longest):
    periods = np.geomspace(shortest, longest, 100)

    def peer():
        columns = gmspy.const_duct_spec(DT, GROUND, periods, 0.0, DAMPING, mu=DUCTILITY)
        return columns[:, 3] * (2 * np.pi / periods) ** 2

    contenders = {
        "BridgeLab, numba": lambda: (
            constant_ductility_spectrum(RECORD, periods, DUCTILITY).strength
        ),
        "gmspy": peer,
    }
    reference = list(map(reference_strength, periods))
    report("Constant ductility 4, 100 periods", contenders, periods, reference, 5)


if __name__ == "__main__":
    warnings.simplefilter("ignore")  # the peers'
    print(machine())
    for span in ((0.01, 10), (0.05, 5)):
        print(f"\n== Periods from {span[0]} to {span[1]} s ==")
        elastic(*span)
        constant_ductility(*span)
