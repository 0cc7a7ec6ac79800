"""Time stepping of yielding oscillators, in Python for one and in NumPy for many.

With x the displacement times k / W, and the offset q = x - (spring force) / W,

    x'' + 2 ζ ω x' + (1 - θ) ω² x = ω² (q - a).

The left side is linear and is stepped exactly, taking q as straight within a substep. So there is
no error while the spring is elastic. A substep first holds q, then adds the `slip` that brings
the force back to the hysteresis rule.
"""

from collections.abc import Callable
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from bridgelab.motions.arguments import Floats
from bridgelab.motions.hysteresis import Hysteresis
from bridgelab.motions.recurrence import Complexes, Counts, pole_of, recurrence

Rule = Callable[..., Any]
_MOST_SUBSTEPS = 256


class Terms(NamedTuple):
    """The weights of x, x', and q - a at each end of a substep: four give x, and four give x'."""

    xx: Any
    xr: Any
    x0: Any
    x1: Any
    rx: Any
    rr: Any
    r0: Any
    r1: Any


class Scheme(NamedTuple):
    """How oscillators are stepped: each takes `counts` substeps in the record's step `dt`."""

    dt: float
    counts: Counts
    pole: Complexes
    terms: Floats  # a column of `Terms` for each


def scheme_for(periods: Floats, damping: Floats, dt: float, stability: float) -> Scheme:
    """`periods` and `damping` include the effect of P-delta."""
    # The error comes from yielding within a substep. Long periods need more substeps in a cycle,
    # because the ground's own peaks are what drives them past yield.
    wanted = np.maximum(16 * np.sqrt(dt / periods), 16 * dt / periods)
    counts = np.ceil(np.minimum(wanted, _MOST_SUBSTEPS)).astype(np.int64)
    pole = pole_of(2 * np.pi / periods, damping)
    decay, start, end = recurrence(pole, dt / counts)
    of_x, of_rate = decay * (1 + 1j * pole.real / pole.imag), decay * -1j / pole.imag
    weights = np.array([of_x, of_rate, -start / (1 - stability), -end / (1 - stability)])
    return Scheme(dt, counts, pole, np.concatenate([weights.real, (pole * weights).real]))


def substep_rules(least: Rule, greatest: Rule, either: Rule) -> tuple[Rule, Rule]:
    """The hysteresis rules, given a `min`, a `max` and a `where` for numbers or for arrays.

    Neither branches on a value, so that one text serves Python, NumPy and numba.
    """

    def reloading_limit(x: Any, origin: Any, furthest: Any, strength: Any, hardening: float) -> Any:
        """The force on the line from (`origin`, 0) to the furthest point, then on the backbone."""
        target = strength + hardening * (furthest - strength)
        beyond = x - furthest
        slope = target / greatest(furthest - origin, target)
        return greatest(
            target + slope * least(beyond, 0.0) + hardening * greatest(beyond, 0.0), 0.0
        )

    def substep(
        spring: Any, strength: Any, x: Any, rate: Any, offset: Any, memory: Any, shaking: Any
    ) -> Any:
        """x, x', q and `memory` a substep later. `shaking` is what the ground takes off x and x'.

        A degrading spring remembers its furthest point on each side, and the point of zero force
        from which it last set out for that side.
        """
        xx, xr, xq, rx, rr, rq, x_slip, rate_slip, slip, hardening, degrading = spring
        push, kick = shaking
        trial = xq * offset - push + xx * x + xr * rate
        rate = rq * offset - kick + rx * x + rr * rate
        ahead, behind, from_ahead, from_behind = memory
        if degrading:
            from_ahead = either(x <= offset, offset, from_ahead)
            from_behind = either(x >= offset, -offset, from_behind)
            upper = reloading_limit(trial, from_ahead, ahead, strength, hardening)
            lower = -reloading_limit(-trial, from_behind, behind, strength, hardening)
        else:
            centre, reach = hardening * trial, (1 - hardening) * strength
            lower, upper = centre - reach, centre + reach
        force = trial - offset
        excess = force - least(greatest(force, lower), upper)
        x = trial + x_slip * excess
        if degrading:
            memory = greatest(ahead, x), greatest(behind, -x), from_ahead, from_behind
        return x, rate + rate_slip * excess, offset + slip * excess, memory

    return reloading_limit, substep


def spring_of(terms: Terms, hardening: float, degrading: bool) -> tuple[Any, ...]:
    """What `substep` needs: x and x' by x, x' and q; x, x' and q by the excess force; the rule."""
    xx, xr, x0, x1, rx, rr, r0, r1 = terms
    slip = 1 / (1 - x1 * (1 - hardening))
    return xx, xr, x0 + x1, rx, rr, r0 + r1, x1 * slip, r1 * slip, slip, hardening, degrading


def shaking_of(terms: Terms, a0: Any, a1: Any) -> tuple[Any, Any]:
    """What a substep's ground acceleration, from `a0` to `a1`, takes off x and x'."""
    return terms.x0 * a0 + terms.x1 * a1, terms.r0 * a0 + terms.r1 * a1


def history(ground: Floats, scheme: Scheme, strength: float, hysteresis: Hysteresis) -> Floats:
    """Rows of x, x' and q for one oscillator at each sample of `ground`, until it collapses."""
    _, substep = substep_rules(
        lambda a, b: a if a < b else b,
        lambda a, b: a if a > b else b,
        lambda c, a, b: a if c else b,
    )
    terms = Terms(*scheme.terms.ravel().tolist())
    spring = spring_of(terms, hysteresis.hardening, hysteresis.degrading)
    limit = hysteresis.collapse_ductility * strength
    x = rate = offset = 0.0
    memory, kept = (strength, strength, 0.0, 0.0), [x, rate, offset]
    pushes, kicks = shaking_of(terms, ground[:-1], ground[1:])
    for shaking in zip(pushes.data, kicks.data, strict=True):
        x, rate, offset, memory = substep(spring, strength, x, rate, offset, memory, shaking)
        kept += x, rate, offset
        if not -limit < x < limit:
            break
    return np.fromiter(kept, float, len(kept)).reshape(-1, 3).T


def peaks(
    ground: Floats, scheme: Scheme, strengths: Floats, hysteresis: Hysteresis, enough: Floats
) -> Floats:
    """The largest |x| for `strengths`, which has a row of falling values for each period.

    The compiled version saves work in two ways, and so this is all that either promises: a peak
    under the strength may be understated, and once a spring has `enough` ductility, the weaker
    ones in its row are only known to have enough too.
    """
    trials = strengths.shape[1]
    order = np.argsort(-scheme.counts)  # so that those with substeps left are always the first ones
    strength, count = strengths[order].ravel(), np.repeat(scheme.counts[order], trials)
    weights = np.repeat(scheme.terms[:, order], trials, axis=1)
    _, substep = substep_rules(np.minimum, np.maximum, np.where)
    peaks, *motion = np.zeros((4, strength.size))
    memories = np.outer([1, 1, 0, 0], strength)
    substeps: list[tuple[Any, ...]] = []
    for index, n in enumerate(np.searchsorted(-count, -np.arange(count[0]))):
        terms = Terms(*weights[:, :n])
        spring = spring_of(terms, hysteresis.hardening, hysteresis.degrading)
        t0, t1 = index / count[:n], (index + 1) / count[:n]
        by_sample = np.array([shaking_of(terms, *at) for at in ((1 - t0, 1 - t1), (t0, t1))])
        state = (each[..., :n] for each in (strength, peaks, *motion))
        substeps.append((spring, *by_sample, *state, tuple(memories[:, :n])))
    # A collapsed oscillator runs away and may overflow; its peak has long passed the limit.
    with np.errstate(over="ignore", invalid="ignore"):
        for start, end in pairwise(ground.tolist()):
            for spring, by_start, by_end, limit, peak, x, rate, offset, memory in substeps:
                shaking = by_start * start + by_end * end
                after = substep(spring, limit, x, rate, offset, memory, shaking)
                x[:], rate[:], offset[:] = after[:3]
                if hysteresis.degrading:
                    memory[0][:], memory[1][:], memory[2][:], memory[3][:] = after[3]
                np.fmax(peak, np.abs(x), out=peak)
    return peaks.reshape(strengths.shape)[np.argsort(order)]
