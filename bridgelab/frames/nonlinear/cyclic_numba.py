"""`cyclic.respond`, compiled. A trial writes only to a `Trial`, and `remember` keeps it."""

import math
from typing import Any, NamedTuple

import numpy as np
from numba import njit

from bridgelab.frames.axes import Array, Indices
from bridgelab.frames.nonlinear.cyclic import Laws, Memory
from bridgelab.frames.nonlinear.fibres import STEEL_R0, STEEL_R1, STEEL_R2

# Sums may be reordered, so that loops run in vector registers, but NaN still compares as NaN.
_FAST = {"reassoc", "contract", "nsz", "arcp"}
compiled: Any = njit(cache=True, error_model="numpy", fastmath=_FAST)


class Trial(NamedTuple):
    """A state that may not be kept. Each row of `tangent` is that of a diagonal block."""

    deformation: Array
    force: Array
    tangent: Array
    concrete: Array  # rows: each fibre's force and stiffness
    steel: Array
    steel_memory: Array
    loading: Indices  # for each section, how many concrete fibres are on their envelope


@compiled  # type: ignore[untyped-decorator]
def _envelope(
    strain: float, strength: float, peak: float, modulus: float, ultimate: float, r: float
) -> tuple[float, float]:
    x = strain / peak
    if strain > ultimate:
        return 0.0, 0.0
    if r > 0:
        below = r - 1 + (math.exp(r * math.log(x)) if x > 0 else 0.0)
        return strength * r * x / below, strength / peak * r * (r - 1) * (r - below) / below**2
    if x < 1:
        return strength * x * (2 - x), modulus * (1 - x)
    falling = strength / (ultimate - peak)
    return falling * (ultimate - strain), -falling


@compiled  # type: ignore[untyped-decorator]
def _concrete(
    law: Array, past: Array, first: int, last: int, e0: float, e1: float, e2: float, out: Array
) -> int:
    loading = 0
    for i in range(np.uintp(first), np.uintp(last)):  # unsigned, or the loop is not vectorised
        strain = -(e0 + law[0, i] * e1 + law[1, i] * e2)
        stiffness = past[2, i] * law[2, i] * (strain > past[1, i])
        out[0, i], out[1, i] = stiffness * (past[1, i] - strain), stiffness
        loading += strain >= past[0, i]
    for i in range(np.uintp(first), np.uintp(last if loading else first)):
        strain = -(e0 + law[0, i] * e1 + law[1, i] * e2)
        if strain >= past[0, i]:
            stress, slope = _envelope(strain, law[3, i], law[4, i], law[5, i], law[6, i], law[7, i])
            out[0, i], out[1, i] = -stress * law[2, i], slope * law[2, i]
    return loading


@compiled  # type: ignore[untyped-decorator]
def _steel(
    law: Array,
    past: Array,
    trial: Array,
    first: int,
    last: int,
    e0: float,
    e1: float,
    e2: float,
    out: Array,
) -> None:
    for i in range(np.uintp(first), np.uintp(last)):
        strain = e0 + law[0, i] * e1 + law[1, i] * e2
        fy, modulus, b = law[3, i], law[4, i], law[5, i]
        sense, origin, start, span = past[2, i], past[3, i], past[4, i], past[5, i]
        roundness, least, most = past[6, i], past[7, i], past[8, i]
        if (strain - past[0, i]) * sense < 0 or sense == 0:
            origin, start = past[0, i], past[1, i]
            sense = -1.0 if strain < origin else 1.0
            least, most = min(least, origin), max(most, origin)
            span = (sense * fy * (1 - b) - start + b * modulus * origin) / (modulus * (1 - b))
            excursion = abs((most if sense > 0 else least) - origin - span) * modulus / fy
            roundness = STEEL_R0 * (1 - STEEL_R1 * excursion / (STEEL_R2 + excursion))
            span = max(abs(span), 1e-12)
        ratio, blend, share = min(abs(strain - origin) / span, 1e12), 1.0, 1 - b
        if ratio > 0.25 or (roundness < 17 and ratio > 0):  # otherwise the power is below 1e-10
            power = math.exp(roundness * math.log(ratio))
            blend += power
            if power < 1e-5:
                share *= 1 - power / roundness
            else:
                share *= math.exp(-math.log(blend) / roundness)
        stress = start + modulus * (strain - origin) * (b + share)
        out[0, i], out[1, i] = stress * law[2, i], modulus * (b + share / blend) * law[2, i]
        trial[0, i], trial[1, i], trial[2, i], trial[3, i] = strain, stress, sense, origin
        trial[4, i], trial[5, i], trial[6, i] = start, span, roundness
        trial[7, i], trial[8, i] = least, most


@compiled  # type: ignore[untyped-decorator]
def _add_resultants(
    law: Array, fibres: Array, first: int, last: int, row: int, force: Array, tangent: Array
) -> None:
    """Add the fibres' three forces and 3 x 3 stiffness to those of the section at `row`."""
    n = my = mz = k00 = k01 = k02 = k11 = k12 = k22 = 0.0
    for i in range(np.uintp(first), np.uintp(last)):
        a, b, f, k = law[0, i], law[1, i], fibres[0, i], fibres[1, i]
        n, my, mz = n + f, my + f * a, mz + f * b
        k00, k01, k02 = k00 + k, k01 + k * a, k02 + k * b
        k11, k12, k22 = k11 + k * a * a, k12 + k * a * b, k22 + k * b * b
    sums = (n, k00, k01, k02), (my, k01, k11, k12), (mz, k02, k12, k22)
    for i in range(tangent.shape[1]):
        force[row + i] += sums[i][0]
        for j in range(tangent.shape[1]):
            tangent[row + i, j] += sums[i][1 + j]


@compiled  # type: ignore[untyped-decorator]
def _piecewise(
    segments: Array, i: int, stiffness: float, before: float, force: float, now: float
) -> tuple[float, float]:
    """The force and slope of law `i`, after a move from `before`, where it carried `force`."""
    way, sense = (1, -1.0) if now < before else (0, 1.0)
    ahead, k = sense * now, 0
    while segments[way, i, k, 0] <= ahead and k + 1 < segments.shape[2]:
        k += 1
    limit = segments[way, i, k, 2] + segments[way, i, k, 3] * (ahead - segments[way, i, k, 1])
    elastic = sense * (force + stiffness * (now - before))
    if elastic > limit:
        return sense * limit, segments[way, i, k, 3]
    return sense * elastic, stiffness


@compiled  # type: ignore[untyped-decorator]
def respond(laws: Laws, past: Memory, trial: Trial) -> None:
    """Fill in `trial` from its deformations."""
    now, force, tangent, springs = (
        trial.deformation,
        trial.force,
        trial.tangent,
        len(laws.stiffness),
    )
    for i in range(springs):
        force[i], tangent[i, 0] = _piecewise(
            laws.segments, i, laws.stiffness[i], past.deformation[i], past.force[i], now[i]
        )
    for i in range(springs, len(now)):
        force[i] = 0.0
        for k in range(laws.size):
            tangent[i, k] = 0.0
    for k in range(len(trial.loading)):
        row = springs + laws.size * k
        e0, e1, e2 = now[row], now[row + 1], now[row + 2] if laws.size == 3 else 0.0
        a, b = laws.concrete_starts[k], laws.concrete_starts[k + 1]
        trial.loading[k] = _concrete(laws.concrete, past.concrete, a, b, e0, e1, e2, trial.concrete)
        _add_resultants(laws.concrete, trial.concrete, a, b, row, force, tangent)
        a, b = laws.steel_starts[k], laws.steel_starts[k + 1]
        _steel(laws.steel, past.steel, trial.steel_memory, a, b, e0, e1, e2, trial.steel)
        _add_resultants(laws.steel, trial.steel, a, b, row, force, tangent)


@compiled  # type: ignore[untyped-decorator]
def remember(laws: Laws, past: Memory, trial: Trial) -> None:
    """Make `trial` the past."""
    law, now, memory = laws.concrete, trial.deformation, past.concrete
    for k in range(len(trial.loading)):
        row = len(laws.stiffness) + laws.size * k
        e0, e1, e2 = now[row], now[row + 1], now[row + 2] if laws.size == 3 else 0.0
        for i in range(laws.concrete_starts[k], laws.concrete_starts[k + (trial.loading[k] > 0)]):
            strain = -(e0 + law[0, i] * e1 + law[1, i] * e2)
            if strain >= memory[0, i]:
                stress, x = -trial.concrete[0, i] / law[2, i], min(strain, law[6, i]) / law[4, i]
                plastic = 0.145 * x * x + 0.13 * x if x < 2 else 0.707 * (x - 2) + 0.834
                recovery = max(strain - plastic * law[4, i], stress / law[5, i], 1e-300)
                memory[0, i], memory[1, i], memory[2, i] = (
                    strain,
                    strain - recovery,
                    stress / recovery,
                )
    for k in range(len(past.steel)):
        for i in range(past.steel.shape[1]):
            past.steel[k, i] = trial.steel_memory[k, i]
    for i in range(len(now)):
        past.deformation[i], past.force[i] = now[i], trial.force[i]
