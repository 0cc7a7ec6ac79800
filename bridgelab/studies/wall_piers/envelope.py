"""A pushover curve as programs record it, made ready to idealise."""

import numpy as np
from numpy.typing import ArrayLike, NDArray

from bridgelab.core import InputError, kinds, warn
from bridgelab.core.text import format_number
from bridgelab.nonlinear.bilinear import Floats, checked_curve, finite_curve

_UNLOADED = 1e-4  # of the peak force
_ON_THE_LINE = 0.99  # of the initial stiffness
_BEYOND_ANY = 1e7, 1e12  # mm and N
_FARTHEST = kinds.DISPLACEMENT.high  # a table of events may leap to anything short of this
_LEAP, _DOUBTFUL_LEAP, _RUNAWAY = 25, 5, 2.5  # from the largest of the other values


def diverged(x: Floats, f: Floats) -> NDArray[np.bool_]:
    """The points, in mm and N, that are not finite or lie far beyond all the rest."""
    x, f = np.abs(x), np.abs(f)
    sound = (x < _BEYOND_ANY[0]) & (f < _BEYOND_ANY[1])
    sound &= x <= _furthest_sound(x[np.isfinite(x)])
    sound[sound] &= ~_spikes(x[sound], f[sound])
    for top in _tops(f[sound], _LEAP):
        rest, leapt = sound & (f > 0.01 * top) & (f <= top) & (x > 0), sound & (f > top)
        if rest.sum() < 2 or top < 1e-7 * f[leapt].min() or np.ptp(x[rest]) < 1:
            continue
        if leapt.sum() > 1 and f[leapt].max() < min(3 * f[leapt].min(), 200 * top):
            continue  # a gap has closed
        # Nor may it be the residual strength after a failure, which follows the peak and is flat.
        first, second = f[rest][x[rest].argsort()[:2]]
        is_push = second > 1.05 * first or x[rest].min() < x[leapt].min()
        if is_push and (f[leapt] > 2 * (f[rest] / x[rest]).max() * x[leapt]).all():
            return np.logical_not(sound & ~leapt)
    return np.logical_not(sound)


def _furthest_sound(x: Floats) -> float:
    """The displacement from which the rest leap, or run away step by step, to beyond any push."""
    ordered = np.sort(x[x >= 1])  # under 1 mm may be only the rounding errors under gravity
    gains, first = ordered[1:] / ordered[:-1], int((ordered <= _FARTHEST).sum()) - 1
    for last in range(max(first, 0), gains.size):
        is_runaway = gains.size - last > 1 and (gains[last : last + 2] > _RUNAWAY).all()
        if (gains[last] > _LEAP or is_runaway) and (x <= ordered[last]).mean() >= 0.5:
            while last and gains[last - 1] > _RUNAWAY and gains[last] < 4 * _LEAP:
                last -= 1
            return float(ordered[last])
    return np.inf


def _spikes(x: Floats, f: Floats) -> NDArray[np.bool_]:
    """A lone force, far above all the others, after which the curve goes on as before."""
    spike = np.zeros(f.size, dtype=bool)
    if f.size >= 10 and 3 < (i := int(f.argmax())) < f.size - 1:
        goes_on = abs(f[i + 1] - f[i - 1]) < 0.2 * f[i - 1] and x[i - 1] > 0.5 * x[i]
        spike[i] = goes_on and f[i] > 2 * np.delete(f, i).max()
    return spike


def _tops(sizes: Floats, leap: float) -> Floats:
    """The sizes that are at least the third and the median, and from which the next one leaps."""
    ordered = np.sort(sizes[sizes > 0])
    ordered = ordered[max(2, (ordered.size - 1) // 2) :]
    return ordered[:-1][ordered[1:] > leap * ordered[:-1]]


def envelope(displacement: ArrayLike, force: ArrayLike) -> tuple[Floats, Floats]:
    """The curve from the start of the push, positive, with each step back made a vertical drop."""
    x, f = finite_curve(displacement, force)
    if (lost := diverged(x, f)).any() and not lost.all():
        warn(f"Diverged points were left out: {lost.sum()}, from point {lost.argmax() + 1}.")
        x, f = x[~lost], f[~lost]
    steps = np.sort(np.abs(np.diff(x)))[1:-2]
    is_even = steps.size > 15 and steps[-1] < 1.1 * steps[0]  # then any leap is suspect
    for sizes, name in ((np.abs(x), "displacement"), (np.abs(f), "force")):
        doubtful = _tops(sizes, 1.5 if is_even else _DOUBTFUL_LEAP)
        tops = [top for top in doubtful if (sizes <= top).sum() > 5]
        tops += [top for top in _tops(sizes, _LEAP) if top >= 1]  # however short the curve
        if any((sizes > top).sum() < 3 for top in tops):
            warn(f"The {name} leaps at point {sizes.argmax() + 1}. If it diverged, remove it.")
    if not f.any() or not np.ptp(x):
        raise InputError("The curve has no force, or no displacement.")
    loaded = np.abs(f) > _UNLOADED * np.abs(f).max()
    if loaded[0] and abs(x[0]) > abs(x[-1]) and abs(x[-1]) == np.abs(x).min():
        x, f, loaded = x[::-1], f[::-1], loaded[::-1]  # sorted from the last step to the first
    f = f * np.sign(f[np.argmax(np.abs(f) > 0.1 * np.abs(f).max())])
    if start := int(loaded.argmax()):  # the last unloaded point is the state under gravity
        offset = x[start - 1]
    else:
        offset, start = _unrecorded_origin(x, f), int(np.argmax(f > 0))
    x, f = x[start:] - offset, f[start:]
    if abs(offset) > 0.01 * np.abs(x).max():
        warn(f"Displacements are measured from {format_number(offset)} mm, where the push begins.")
    x = x * np.sign(x[np.abs(x).argmax()])
    reached = np.maximum.accumulate(np.maximum(x, 0))
    behind = x < reached
    rising = slice(int(x.argmax()) + 1)
    if x[rising].min() < -0.05 * x.max() or behind[rising].mean() > 0.5:
        raise InputError(
            "The displacement goes to and fro: give one push, in the order of its steps, or the "
            "envelope of a cyclic test."
        )
    # Where the curve passes its earlier furthest point again, it does so with this force.
    back = np.flatnonzero(behind[:-1] & ~behind[1:])
    share = (reached[back] - x[back]) / (x[back + 1] - x[back])
    f[back] += share * (f[back + 1] - f[back])
    kept = ~behind
    kept[back] = reached[back] > 0
    kept[-1] = True
    return checked_curve(*_until_spent(reached[kept], f[kept]))


def _unrecorded_origin(x: Floats, f: Floats) -> float:
    """Where a curve whose first point is loaded had no force: 0, unless its first line says not.

    A recorder skips the state under gravity, and begins one step into the push.
    """
    barely_loaded = abs(f[0]) <= 0.01 * f.max()
    count = max(int(np.argmax(f >= 0.1 * f.max())) + 1, 2 if barely_loaded else 3)
    if count > f.size or not (barely_loaded or 0 < f[0] <= 1.05 * (f[1] - f[0])):
        return 0.0
    slope, offset = np.polyfit(f[:count] / f.max(), x[:count], 1)
    crooked = np.abs(x[:count] - slope * f[:count] / f.max() - offset).max()
    # Cracking, a closing gap and rounding also miss the origin, but not along so straight a line.
    return float(offset) if abs(offset) > max(20 * crooked, 1e-9 * np.ptp(x)) else 0.0


def _until_spent(x: Floats, f: Floats) -> tuple[Floats, Floats]:
    """The curve up to no force, if P-Δ drags it so far below that it would pass for negative."""
    if -f.min() < f.max() or f[0] <= 0:
        return x, f
    i = int(np.argmax(f < 0))
    return np.r_[x[:i], np.interp(0, f[[i, i - 1]], x[[i, i - 1]])], np.r_[f[:i], 0]


def strength_loss(x: Floats, f: Floats, drop: float) -> float | None:
    """The displacement at which the force has first lost the share `drop`, if it ever does."""
    peak = np.maximum.accumulate(f)
    lost = (f < (1 - drop) * peak * (1 - 1e-9)) & (peak >= 0.5 * peak[-1])
    if not lost.any():
        return None
    i = int(lost.argmax())
    return float(np.interp((1 - drop) * peak[i], f[[i, i - 1]], x[[i, i - 1]]))


def first_break(x: Floats, f: Floats) -> float:
    """The force at which the curve leaves its first straight line."""
    start = int(np.argmax(f >= 0.1 * f.max()))  # below this, rounding hides the slope
    # Each point is compared with the line fitted to those well before it, and a corner needs three
    # softer points in a row, so that one rounded or noisy value does not make one.
    fitted = np.cumsum(x * f)[start:] / np.cumsum(x * x)[start:]
    line = fitted[np.maximum(np.searchsorted(x[start:], 0.7 * x[start:]) - 1, 0)]
    soft = np.r_[False, (f[start:] < _ON_THE_LINE * line * x[start:])[1:], True, True]
    softer = soft[:-2] & soft[1:-1] & soft[2:]
    if not softer.any():
        return float(f.max())
    i = start + int(softer.argmax()) - 1
    stiffness, run, rise = line[i + 1 - start], x[i + 1] - x[i], f[i + 1] - f[i]
    even_steps = x.size > 4 and np.ptp(np.diff(x)[:-1]) < 0.01 * run
    corner = i + 2 < x.size and abs(f[i + 2] - f[i + 1] - rise) < 0.01 * abs(rise)
    if even_steps and not corner and rise > 0.05 * f[i]:
        warn(
            f"The steps are too coarse to place the first hinge: R_s may be up to "
            f"{rise / f[i]:.0%} too high. Give the force at the first hinge if you know it."
        )
    # The last point within the tolerance may lie just past the corner: go back along its branch.
    past = max(stiffness * x[i] - f[i], 0) / max(stiffness * run - rise, 1e-12 * f[i])
    return float(np.clip(f[i] - past * rise, f[start], f[: i + 1].max()))
