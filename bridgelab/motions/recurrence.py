"""The exact step of a linear oscillator under a load that is straight between samples.

With x the spring force over the weight and a the ground acceleration in g,

    x'' + 2 ζ ω x' + ω² x = -ω² a.

One complex number z = x - i (x' + ζ ω x) / ω_d holds the state, and obeys z' = pole z + gain a.
"""

from itertools import pairwise
from math import isqrt
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from bridgelab.motions.arguments import Floats

Complexes: TypeAlias = NDArray[np.complex128]
Counts: TypeAlias = NDArray[np.int64]

_BLOCK = 16  # steps that are crossed at once, unless they may hold the peak
_STATES_IN_CACHE = 2**16


class Recurrence(NamedTuple):
    """z at the end of a step is `decay` z + `start` a(start) + `end` a(end), for each period."""

    decay: Complexes
    start: Complexes
    end: Complexes


class Curvature(NamedTuple):
    """Within a step, |x| exceeds both its ends by at most |`state` z + `start` a0 + `end` a1|."""

    state: Complexes
    start: Complexes
    end: Complexes


class _Blocks(NamedTuple):
    """A record of `steps` steps, padded and cut into blocks. Arrays have a row for each block."""

    steps: int
    samples: Floats  # both ends included
    impulse: Floats  # the integral of |a|
    opening: Floats  # the first a, and its slope
    extremes: Floats  # the greatest |a|, the greatest slope, and the sum of the changes in slope

    @classmethod
    def of(cls, ground: Floats, dt: float) -> "_Blocks":
        steps = ground.size - 1
        padded = np.concatenate([ground, np.zeros(-steps % _BLOCK)])
        a = padded[np.arange(_BLOCK + 1)[:, None] + np.arange(0, steps, _BLOCK)]
        size, slopes = np.abs(a), (a[1:] - a[:-1]) / dt
        kinks = np.abs(slopes[1:] - slopes[:-1]).sum(axis=0)
        extremes = np.array([size.max(axis=0), np.abs(slopes).max(axis=0), kinks])
        impulse = (size[1:] + size[:-1]).sum(axis=0)[:, None] * dt / 2
        return cls(steps, a.T, impulse, np.array([a[0], slopes[0]]).T, extremes.T)


def pole_of(omega: Floats, damping: Floats) -> Complexes:
    return omega * (-damping + 1j * np.sqrt(1 - damping**2))


def _gain(pole: Complexes) -> Complexes:
    return 1j * np.abs(pole) ** 2 / pole.imag


def recurrence(pole: Complexes, step: float | Floats) -> Recurrence:
    s = pole * step
    growth = np.expm1(s)
    # The closed form cancels when the step is a tiny part of the period.
    series = 1 / 2 + s * (1 / 6 + s * (1 / 24 + s * (1 / 120 + s / 720)))
    ramp = np.where(np.abs(s) < 0.01, series, (growth - s) / s**2)
    scale = _gain(pole) * step
    return Recurrence(growth + 1, scale * (growth / s - ramp), scale * ramp)


def curvature(pole: Complexes, step: float) -> Curvature:
    """The load is straight, so z'' is a decaying free vibration, largest at the step's start."""
    reach = np.minimum(step**2 / 8, 2 / np.abs(pole) ** 2)
    gain = _gain(pole) * reach
    return Curvature(pole**2 * reach, gain * (pole - 1 / step), gain / step)


def states(ground: Floats, pole: Complexes, dt: float) -> Complexes:
    """z at each sample, for one oscillator that starts from rest."""
    decay, start, end = recurrence(pole, dt)
    return _from_rest(decay, (start * ground[:-1] + end * ground[1:])[:, None])[:, 0]


def _from_rest(decay: Complexes, loads: Complexes) -> Complexes:
    """Rows of z, where the first is zero and each next one is `decay` z + a row of `loads`.

    The rows are cut into runs, which advance together from rest. Each then gains the free
    vibration left by the one before, so that Python loops about 2 √n times for n rows.
    """
    count = len(loads) + 1
    length = isqrt(count)
    z = np.zeros((-(-count // length) * length, decay.size), complex)
    z[1:count] = loads
    runs = z.reshape(-1, length, decay.size)
    for before, now in pairwise(runs.swapaxes(0, 1)):
        now += decay * before
    powers = np.cumprod(np.broadcast_to(decay, runs.shape[1:]), axis=0)
    for before, now in pairwise(runs):
        now += powers * before[-1]
    return z[:count]


def peaks(ground: Floats, pole: Complexes, dt: float, counts: Counts) -> tuple[Floats, Complexes]:
    """For each period, the largest |x| with `counts` substeps in a step, and the last state.

    The state is found at the start of each block of steps. Bounds on |x| then rule out most
    blocks, and most steps of those that are left, so only a few steps are cut into substeps.
    """
    blocks = _Blocks.of(ground, dt)
    peak, last = np.empty(pole.size), np.empty(pole.size, complex)
    together = max(1, _STATES_IN_CACHE // len(blocks.samples))
    for first in range(0, pole.size, together):
        some = slice(first, first + together)
        peak[some], last[some] = _search_blocks(blocks, pole[some], dt, counts[some])
    return peak, last


def _search_blocks(
    blocks: _Blocks, pole: Complexes, dt: float, counts: Counts
) -> tuple[Floats, Complexes]:
    step = recurrence(pole, dt)
    powers = step.decay ** np.arange(_BLOCK)[::-1, None]
    weights = np.zeros((_BLOCK + 1, pole.size), complex)
    weights[:-1] = step.start * powers
    weights[1:] += step.end * powers
    starts = _from_rest(step.decay**_BLOCK, _product(blocks.samples[:-1], weights))
    peak = np.abs(starts.real).max(axis=0)
    following, impulsive = _block_bounds(blocks, starts, pole)
    may_peak = (following > peak) & (impulsive > peak)
    may_peak[-1] = True  # for the last state
    block, period = np.nonzero(may_peak)

    a, z = blocks.samples.T.take(block, 1), np.empty((_BLOCK + 1, block.size), complex)
    decay, start, end = (each[period] for each in step)
    z[0] = starts[block, period]
    for index in range(_BLOCK):
        z[index + 1] = decay * z[index] + start * a[index] + end * a[index + 1]
    final, last_block = (blocks.steps - 1) % _BLOCK + 1, slice(-pole.size, None)
    size = np.abs(z.real)
    size[final + 1 :, last_block] = 0
    highest, last = size.max(axis=0), z[final, last_block]
    np.maximum.at(peak, period, highest)

    # `following` also bounds the free vibration, and so how far x can bulge between samples.
    bound = curvature(pole, dt)
    bulge = np.abs(bound.state)[period] * following[block, period]
    near = (highest + bulge > peak[period]) & (counts[period] > 1)
    block, period, a, z, size = (each.compress(near, -1) for each in (block, period, a, z, size))
    state, start, end = (each[period] for each in bound)
    excess = np.abs(state * z[:-1] + start * a[:-1] + end * a[1:])
    may_peak = np.maximum(size[:-1], size[1:]) + excess > peak[period]
    may_peak[final:, block == len(starts) - 1] = False
    _, which = np.nonzero(may_peak)
    suspects = period[which], z[:-1][may_peak], a[:-1][may_peak], a[1:][may_peak]
    _search_steps(peak, *suspects, recurrence(pole, dt / counts), counts)
    return peak, last


def _block_bounds(blocks: _Blocks, starts: Complexes, pole: Complexes) -> tuple[Floats, Floats]:
    """Two bounds on |x| at any instant within each block.

    The first is close at short periods: x follows the ground, but for a free vibration to which
    each kink in the record adds. The second is close at long ones: |z| grows only by the impulse.
    """
    gain = _gain(pole)
    forced = np.array([gain / pole, gain / pole**2])  # -z for a unit of a, and of its slope
    free = _product(blocks.opening, forced)
    free += starts
    following, impulsive = np.abs(free), np.abs(starts)
    following += blocks.extremes @ np.abs([*forced.real, 1 / pole.imag])
    impulsive += blocks.impulse * np.abs(gain)
    return following, impulsive


def _product(real: Floats, weights: Complexes) -> Complexes:
    """`real @ weights`, in half the multiplications."""
    return (real @ weights.view(float)).view(complex)


def _search_steps(
    peak: Floats,
    row: Counts,
    z: Complexes,
    a0: Floats,
    a1: Floats,
    substep: Recurrence,
    counts: Counts,
) -> None:
    """Raise `peak` to the largest |x| in steps that start from `z`, as `a0` goes to `a1`."""
    order = np.argsort(-counts[row])  # so that the unfinished steps are always the first ones
    row, z, a0, a1 = row[order], z[order], a0[order], a1[order]
    decay, start, end = (each[row] for each in substep)
    rise = (a1 - a0) / counts[row]
    load, load_rise = (start + end) * a0 + end * rise, (start + end) * rise
    largest = np.zeros(row.size)
    unfinished = np.searchsorted(-counts[row], -np.arange(1, counts[row].max(initial=1)))
    for index, n in enumerate(unfinished):
        z = decay[:n] * z[:n] + load[:n] + index * load_rise[:n]
        np.maximum(largest[:n], np.abs(z.real), out=largest[:n])
    np.maximum.at(peak, row, largest)
