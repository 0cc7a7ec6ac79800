"""Following a bridge's skeleton as its hinges form, for several pushes at once.

A hinge is rigid until its two moments reach an ellipse, whose size follows its axial load. It then
turns along the ellipse's normal, and does not lengthen. Each step is solved by Newton's method.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from bridgelab.core import ConvergenceError
from bridgelab.design.model.hinges import Hinges, size_of_pairs
from bridgelab.design.model.skeleton import BentArrays
from bridgelab.frames.axes import Array

# Of the displacement so far, in one step: until every bent has yielded, is spent, and after that.
_GROWTH = 0.1, 0.2, 0.6
_TOLERANCE, _MOST_ITERATIONS, _MOST_STEPS = 1e-7, 14, 400
_SPARE_STIFFNESS = 1e-8  # of a column's, so that two hinges of one mechanism can both turn
_IDENTITY = np.eye(2)


@dataclass(frozen=True, eq=False)
class Drive:
    """A push, which starts as the deck's elastic `motion` times a growing factor.

    `deck` is the stiffness that ties the bents together, and hinges have `strength` times Mp. It
    goes on to `beyond` times the factor at which each `watched` bent, or the `first` of them, has
    spent a hinge.
    """

    motion: Array
    deck: Array
    strength: float
    watched: NDArray[np.bool_]
    beyond: float = 1.0
    first: bool = False


@dataclass(frozen=True, eq=False)
class Path:
    """A push's steps, from the state under dead load. The next axis is the bent.

    `spent` is the step, with a fraction, at which a bent's first hinge is exhausted, or the push
    ends if that is sooner. `yield_motion` and `yield_forces` are its own as its first hinge forms.
    """

    motion: Array
    forces: Array
    spent: Array
    yield_motion: Array
    yield_forces: Array

    def until_spent(self, values: Array, index: int) -> Array:
        """`values`, which have a row for each step, up to a bent's capacity."""
        last = int(np.ceil(self.spent[index])) - 1
        end = values[last] + (self.spent[index] - last) * (values[last + 1] - values[last])
        return np.concatenate([values[: last + 1], [end]])


@dataclass
class _Progress:
    """The steps that one push has taken, and the size of its next."""

    factors: list[float]
    motion: list[Array]
    rotations: list[Array]
    forces: list[Array]
    used: Array  # the share of each hinge's rotation capacity
    spent: Array
    yield_motion: Array
    yield_forces: Array
    cut: float = 1.0


def _moments(forces: Array) -> Array:
    return forces[..., 1:].reshape(*forces.shape[:-1], 2, 2)


class _Equations:
    """Equilibrium of the deck and the hinges' law. Arrays start with the push and the bent."""

    def __init__(self, frame: BentArrays, hinges: Hinges, dead: Array) -> None:
        self.frame, self.hinges, self.dead = frame, hinges, dead
        bents, columns = dead.shape[:2]
        self.size = size = 4 * columns
        relief = frame.relief.reshape(bents, columns, 5, size).copy()
        plastic = hinges.strength(dead)[0]
        # A rotation times `weight` is of the order of a moment over Mp, and along the normal.
        self.weight = frame.bending.reshape(-1, 1, 1, 1) / plastic[..., ::-1]
        spare = _SPARE_STIFFNESS * (self.weight * plastic).reshape(bents, columns, 4, 1)
        relief[:, :, 1:] += spare * np.eye(size).reshape(columns, 4, size)
        self.relief = relief.reshape(bents, 5 * columns, size)
        self.by_motion = frame.forces.reshape(bents, 5 * columns, 6)
        self.by_unknown = np.concatenate([-relief, frame.forces[..., frame.free]], axis=-1)
        self.to_deck = frame.forces[:, :, 1:, frame.free].reshape(bents, size, -1).mT

    def forces(self, motion: Array, rotations: Array) -> Array:
        change = self.by_motion @ motion[..., None] - self.relief @ rotations[..., None]
        return self.dead + change.reshape(len(motion), *self.dead.shape)

    def usage(self, forces: Array, strength: Array | float) -> Array:
        """Each hinge's moments, as a share of its strength."""
        return size_of_pairs(_moments(forces) / self.hinges.strength(forces)[0]) / strength

    def solve(
        self, motion: Array, rotations: Array, before: Array, decks: Array, strength: Array
    ) -> NDArray[np.bool_]:
        """Correct, in place, guesses that are in equilibrium. Returns which have converged."""
        unsettled = np.arange(len(motion))
        for _ in range(_MOST_ITERATIONS):
            forces = self.forces(motion[unsettled], rotations[unsettled])
            plastic, slope = self.hinges.strength(forces)
            slope, plastic = slope / plastic, plastic * strength[unsettled, None, None, None, None]
            share = _moments(forces) / plastic
            trial = share + self.weight * (rotations - before)[unsettled].reshape(share.shape)
            radius = np.maximum(size_of_pairs(trial), 1.0)[..., None]
            error = share - trial / radius
            wrong = np.abs(error).max(axis=(1, 2, 3, 4)) > _TOLERANCE
            if not len(unsettled := unsettled[wrong]):
                break
            normal = np.where(radius > 1, trial / radius, 0.0)[wrong]
            turning = _IDENTITY - normal[..., None] * normal[..., None, :]
            turning /= radius[wrong, ..., None]
            by_moment = (_IDENTITY - turning) / plastic[wrong, ..., None, :]
            by_load = -by_moment @ (_moments(forces) * slope)[wrong, ..., None]
            try:
                turn, move = self._correction(
                    error[wrong], turning, by_moment, by_load, decks[unsettled]
                )
            except np.linalg.LinAlgError:  # a guess has made a mechanism of too many hinges
                break
            rotations[unsettled] += turn
            motion[unsettled, :, self.frame.free] += move
        return np.bincount(unsettled, minlength=len(motion)) == 0

    def _correction(
        self, error: Array, turning: Array, by_moment: Array, by_load: Array, decks: Array
    ) -> tuple[Array, Array]:
        """Newton's step. Each bent's rotations are eliminated, which leaves the deck's freedoms."""
        pushes, bents, columns = error.shape[:3]
        size, each, free = self.size, np.arange(bents), self.frame.free
        rates = by_moment @ self.by_unknown[:, :, 1:].reshape(bents, columns, 2, 2, -1)
        rates += by_load * self.by_unknown[:, :, None, :1]
        own = np.eye(size).reshape(columns, 2, 2, size)
        rates[..., :size] -= (turning * self.weight[..., None, :]) @ own
        rates = rates.reshape(pushes, bents, size, -1)
        known = np.concatenate([-error.reshape(pushes, bents, size, 1), rates[..., size:]], axis=-1)
        local = np.linalg.solve(rates[..., :size], known)
        felt = self.to_deck @ local
        tangent = decks.reshape(pushes, bents, -1, bents, felt.shape[2]).copy()
        blocks = self.frame.stiffness[:, free, free] + felt[..., 1:]
        tangent[:, each, :, each] += blocks.swapaxes(0, 1)
        move = np.linalg.solve(tangent.reshape(decks.shape), felt[..., 0].reshape(pushes, -1, 1))
        move = move.reshape(pushes, bents, -1, 1)
        return (local[..., :1] - local[..., 1:] @ move)[..., 0], np.asarray(move[..., 0], float)


def _start(equations: _Equations, drive: Drive) -> _Progress:
    """The state under dead load, and an elastic one short of the first hinge."""
    dead, unit = equations.dead, drive.motion
    bents, still = len(dead), np.zeros((len(dead), equations.size))
    rate = equations.forces(unit[None], still[None])[0] - dead
    plastic = drive.strength * equations.hinges.strength(dead)[0]
    room = 1 - equations.usage(dead, drive.strength)
    factor = 0.9 / float((size_of_pairs(_moments(rate) / plastic) / room).max())
    while equations.usage(dead + factor * rate, drive.strength).max() >= 1:
        factor *= 0.8  # overturning has weakened a hinge
    return _Progress(
        [0.0, factor],
        [0 * unit, factor * unit],
        [still, still],
        [dead, dead + factor * rate],
        np.zeros(room.shape),
        np.full(bents, np.inf),
        np.full(unit.shape, np.nan),
        np.full(dead.shape, np.nan),
    )


def _crossing(before: Array, after: Array) -> Array:
    """The share of a step at which the first of each bent's hinges passes 1, or else infinity."""
    with np.errstate(divide="ignore", invalid="ignore"):
        share = np.where(after > np.maximum(before, 1), (1 - before) / (after - before), np.inf)
    return share.min(axis=(-2, -1))


def _next_factor(drive: Drive, push: _Progress) -> float | None:
    """Where a push goes next, unless it has ended."""
    last = (min if drive.first else max)(push.spent[drive.watched].tolist())
    factor = push.factors[-1]
    if last == np.inf:
        elastic = not drive.first and np.isnan(push.yield_motion[drive.watched]).any()
        return factor * (1 + push.cut * _GROWTH[0 if elastic else 1])
    end = drive.beyond * np.interp(last, np.arange(len(push.factors)), push.factors)
    return min(factor * (1 + push.cut * _GROWTH[2]), end) if factor < end else None


def _path(drive: Drive, push: _Progress) -> Path:
    spent = np.minimum(push.spent, push.spent.min() if drive.first else len(push.factors) - 1)
    steps = np.array(push.motion), np.array(push.forces)
    return Path(*steps, spent, push.yield_motion, push.yield_forces)


def _step(
    equations: _Equations, drives: Sequence[Drive], pushes: Sequence[_Progress], factors: Array
) -> None:
    """Take each push to its factor, or shorten its next attempt."""
    past = np.array([push.factors[-2:] for push in pushes])
    onward = (factors - past[:, 1]) / (past[:, 1] - past[:, 0])

    def last_and_guess(histories: list[list[Array]]) -> tuple[Array, Array]:
        older, last = np.array([each[-2:] for each in histories]).swapaxes(0, 1)
        return last, last + ((last - older).T * onward).T

    last_motion, guessed_motion = last_and_guess([push.motion for push in pushes])
    last_forces, guessed_forces = last_and_guess([push.forces for push in pushes])
    before, rotations = last_and_guess([push.rotations for push in pushes])
    motion, strength = guessed_motion.copy(), np.array([drive.strength for drive in drives])
    decks = np.array([drive.deck for drive in drives])
    settled = equations.solve(motion, rotations, before, decks, strength)

    forces = equations.forces(motion, rotations)
    forces[~settled] = last_forces[~settled]
    capacity = equations.hinges.rotation_capacity(forces)
    used = size_of_pairs(rotations.reshape(capacity.shape) / capacity)
    # Until its first hinge forms a bent is elastic, so the guess shows where that happens.
    scale = strength[:, None, None, None]
    first = _crossing(*equations.usage(np.array([last_forces, guessed_forces]), scale))
    first = np.minimum(first, 1.0)[..., None]
    yield_motion = last_motion + first * (guessed_motion - last_motion)
    yield_forces = last_forces + first[..., None] * (guessed_forces - last_forces)
    turned = np.abs(rotations).max(axis=2) > 1e-9
    spent = _crossing(np.array([push.used for push in pushes]), used)
    for i, push in enumerate(pushes):
        if not settled[i]:
            push.cut /= 3
            continue
        if len(new := (np.isnan(push.yield_motion[:, 0]) & turned[i]).nonzero()[0]):
            push.yield_motion[new] = yield_motion[i, new]
            push.yield_forces[new] = yield_forces[i, new]
        push.spent = np.minimum(push.spent, len(push.factors) - 1 + spent[i])
        push.used, push.cut = used[i], min(2 * push.cut, 1.0)
        push.factors.append(float(factors[i]))
        push.motion.append(motion[i])
        push.rotations.append(rotations[i])
        push.forces.append(forces[i])


def follow(frame: BentArrays, hinges: Hinges, dead: Array, drives: Sequence[Drive]) -> list[Path]:
    """The path of each push, from the columns' `dead` forces, under which no hinge has formed."""
    equations = _Equations(frame, hinges, dead)
    pushes = [_start(equations, drive) for drive in drives]
    for _ in range(_MOST_STEPS):
        wanted = {i: _next_factor(*pair) for i, pair in enumerate(zip(drives, pushes, strict=True))}
        going = {i: factor for i, factor in wanted.items() if factor is not None}
        if not going:
            return [_path(*pair) for pair in zip(drives, pushes, strict=True)]
        if min(push.cut for push in pushes) < 1e-6:
            break
        factors = np.array([*going.values()])
        _step(equations, [drives[i] for i in going], [pushes[i] for i in going], factors)
    raise ConvergenceError("The pushover found no equilibrium as the columns' hinges formed.")
