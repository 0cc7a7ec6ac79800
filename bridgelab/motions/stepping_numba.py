"""`stepping.peaks`, compiled. Strengths are the inner loop, which the processor vectorises.

While a bilinear spring is elastic, its motion is the linear oscillator's, plus a constant, plus a
decaying free vibration. That bounds its force, so the stretches of the record in which no spring
can yield are crossed in one exact jump. At short periods they are nearly all of it.
"""

from typing import Any

import numpy as np

from bridgelab.core.compiled import column, compiler, either, inlined
from bridgelab.motions.arguments import Floats
from bridgelab.motions.hysteresis import Hysteresis
from bridgelab.motions.recurrence import Complexes, Curvature, Recurrence, curvature, recurrence
from bridgelab.motions.recurrence_numba import LANES, REAL, unmasked
from bridgelab.motions.stepping import Scheme, Terms, shaking_of, spring_of, substep_rules

_reloading_limit, _substep = substep_rules(min, max, either)
compiled = compiler(
    _reloading_limit, _substep, shaking_of, spring_of, nogil=True, fastmath={"contract"}
)

_FIELDS = "x rate offset peak strength ahead behind from_ahead from_behind free_x free_y room"
_BATCH = np.dtype([(name, REAL) for name in _FIELDS.split()], align=True)
_SUBSTEPS_BETWEEN_LOOKS = 32


def peaks(
    ground: Floats, scheme: Scheme, strengths: Floats, hysteresis: Hysteresis, enough: Floats
) -> Floats:
    periods, trials = strengths.shape
    padded = np.pad(strengths, ((0, 0), (0, -trials % LANES)), mode="edge")
    state = np.zeros((periods, padded.shape[1] // LANES), _BATCH)
    state["strength"] = state["ahead"] = state["behind"] = padded.reshape(periods, -1, LANES)
    step, bound = (np.array(each(scheme.pole, scheme.dt)) for each in (recurrence, curvature))
    rule = float(hysteresis.hardening), bool(hysteresis.degrading), 1.0 - hysteresis.stability
    _run(np.array(ground), scheme, step, bound, rule, enough, state)
    return state["peak"].reshape(periods, -1)[:, :trials]


@compiled
def _run(
    ground: Floats,
    scheme: Scheme,
    step: Complexes,
    bound: Complexes,
    rule: tuple[float, bool, float],
    enough: Floats,
    state: Any,
) -> None:
    hardening, degrading, remaining = rule
    for row, pole in enumerate(scheme.pole):
        spring = column(Terms, scheme.terms, row), scheme.counts[row], hardening
        for batch in state[row]:
            if degrading:
                _step(ground, *spring, batch, True)
            else:
                weights = column(Recurrence, step, row), column(Curvature, bound, row)
                z, reach = _linear_history(ground, *weights, remaining)
                _run_bilinear(
                    ground, *spring, batch, z, reach, pole, scheme.dt, remaining, enough[row]
                )


@inlined
def _linear_history(
    ground: Floats, step: Any, bound: Any, remaining: float
) -> tuple[Complexes, Floats]:
    """The state at each sample if nothing yields, and a bound on |x| over the step after it."""
    z, reach = np.empty(ground.size, np.complex128), np.empty(ground.size)
    z[0] = now = 0j
    reach[-1], scale = np.inf, 1 / remaining
    for sample in range(ground.size - 1):
        a0, a1 = ground[sample] * scale, ground[sample + 1] * scale
        excess = bound.state * now + bound.start * a0 + bound.end * a1
        z[sample + 1] = after = step.decay * now + (step.start * a0 + step.end * a1)
        reach[sample] = max(abs(now.real), abs(after.real)) + abs(excess.real) + abs(excess.imag)
        now = after
    return z, reach


@inlined
def _run_bilinear(
    ground: Floats,
    terms: Terms,
    count: int,
    hardening: float,
    s: Any,
    z: Complexes,
    reach: Floats,
    pole: complex,
    dt: float,
    remaining: float,
    enough: float,
) -> None:
    to_rest, to_centre, to_imag = 1 / remaining, 1 / (1 - hardening), 1 / pole.imag
    sample = 0
    while sample < ground.size - 1:
        _drop_needless(s, enough)
        linear = z[sample]
        for i in range(LANES):
            swing = s.x[i] - s.offset[i] * to_rest
            s.free_x[i] = x = swing - linear.real
            s.free_y[i] = y = (pole.real * swing - s.rate[i]) * to_imag - linear.imag
            off_centre = abs(s.offset[i] * (to_rest - to_centre))
            s.room[i] = s.strength[i] - off_centre - np.sqrt(x * x + y * y)
        room, landing = np.inf, sample
        for i in range(LANES):
            room = min(room, s.room[i])
        while reach[landing] < room:
            landing += 1
        if landing > sample:
            decay = np.exp(pole * dt * (landing - sample))
            for i in range(LANES):
                now = z[landing] + complex(s.free_x[i], s.free_y[i]) * decay
                s.x[i], s.rate[i] = now.real + s.offset[i] * to_rest, (pole * now).real
        sample = landing + max(1, _SUBSTEPS_BETWEEN_LOOKS // count)
        _step(ground[landing : sample + 1], terms, count, hardening, s, False)


@inlined
def _drop_needless(s: Any, enough: float) -> None:
    """Overwrite those weaker than one with `enough` ductility, which would prevent jumps."""
    first = 0
    while first < LANES - 1 and s.peak[first] < enough * s.strength[first]:
        first += 1
    if s.strength[first] > s.strength[LANES - 1]:
        for i in range(first + 1, LANES):
            s.x[i], s.rate[i], s.offset[i] = s.x[first], s.rate[first], s.offset[first]
            s.peak[i], s.strength[i] = s.peak[first], s.strength[first]


@inlined  # so that each rule has a loop of its own
def _step(
    ground: Floats, terms: Terms, count: int, hardening: float, s: Any, degrading: bool
) -> None:
    spring = spring_of(terms, hardening, degrading)
    for sample in range(ground.size - 1):
        start, rise = ground[sample], (ground[sample + 1] - ground[sample]) / count
        for index in range(count):
            a = start + index * rise
            shaking = shaking_of(terms, a, a + rise)
            for i in range(LANES):
                memory = s.ahead[i], s.behind[i], s.from_ahead[i], s.from_behind[i]
                x, s.rate[i], s.offset[i], memory = _substep(
                    spring, s.strength[i], s.x[i], s.rate[i], s.offset[i], memory, shaking
                )
                s.x[i], s.peak[i] = x, unmasked(max(s.peak[i], abs(x)))
                if degrading:
                    ahead, behind, from_ahead, from_behind = memory
                    s.ahead[i], s.behind[i] = unmasked(ahead), unmasked(behind)
                    s.from_ahead[i], s.from_behind[i] = unmasked(from_ahead), unmasked(from_behind)
