"""`newmark.march` and `newton.settle`, compiled."""

from typing import NamedTuple

import numpy as np

from bridgelab.frames.axes import Array, Indices
from bridgelab.frames.nonlinear.cyclic import Laws, Memory
from bridgelab.frames.nonlinear.cyclic_numba import Trial, compiled, remember, respond
from bridgelab.frames.nonlinear.elements import SPARE_STIFFNESS
from bridgelab.frames.nonlinear.newmark import (
    DONE,
    LIMIT,
    TOLERANCE,
    UNSETTLED,
    Motion,
    Sparse,
    Stepper,
)
from bridgelab.frames.nonlinear.newton import ITERATIONS, SHORTEST_MOVE, WHOLE_MOVES

_WORTH_REUSING = 12  # the size from which an old factorisation is tried again


class _Newton(NamedTuple):
    """The elements' equations, transposed so that loops run along rows, and room to solve them."""

    by_force: Array
    by_deformation: Array
    jacobian: Array
    pivots: Indices
    demand: Array
    residual: Array
    move: Array


def march(
    laws: Laws, stepper: Stepper, motion: Motion, ground: Array, out: Array
) -> tuple[int, int]:
    """As `newmark.march`."""
    count, springs, zeros = len(stepper.length), len(laws.stiffness), np.zeros
    rows = np.arange(springs, count)[:, None]
    blocks = rows, rows - (rows - springs) % laws.size + np.arange(laws.size)
    trial = Trial(
        zeros(count),
        zeros(count),
        np.vstack([zeros((springs, laws.size)), motion.tangent[blocks]]),
        zeros((2, laws.concrete.starts[-1])),
        zeros((2, laws.steel.starts[-1])),
        zeros(motion.memory.steel.shape),
        zeros(len(laws.steel.starts) - 1, np.intp),
    )
    by_force, by_deformation = (each.T.copy() for each in stepper.system)
    factors = zeros((count, count)), zeros(count, np.intp)
    newton = _Newton(by_force, by_deformation, *factors, *zeros((3, count)))
    room = *zeros((4, len(motion.value))), zeros(len(stepper.at_rest))
    taken, why = _march(laws, stepper, motion, ground, out, trial, newton, room)
    if why != UNSETTLED:
        motion.tangent[blocks] = trial.tangent[springs:]
    return taken, why


@compiled
def _add_product(matrix: Sparse, factor: float, vector: Array, out: Array) -> None:
    (rows, columns, values), k = matrix, 0
    while k < len(rows):
        row, total = rows[k], 0.0
        while k < len(rows) and rows[k] == row:
            total += values[k] * vector[np.uintp(columns[k])]
            k += 1
        out[row] += factor * total


@compiled
def _factorise(a: Array, pivots: Indices) -> None:
    """LU factors in place, with partial pivoting, of the matrix whose columns are a's rows."""
    size = len(a)
    for k in range(size):
        best = k
        for i in range(k + 1, size):
            if abs(a[k, i]) > abs(a[k, best]):
                best = i
        pivots[k] = best
        for j in range(size if best != k else 0):
            a[j, k], a[j, best] = a[j, best], a[j, k]
        a[k, k] = inverse = 1 / a[k, k]
        for i in range(k + 1, size):
            a[k, i] *= inverse
        for j in range(k + 1, size):
            factor = a[j, k]
            for i in range(np.uintp(k + 1), np.uintp(size)):
                a[j, i] -= factor * a[k, i]


@compiled
def _substitute(a: Array, pivots: Indices, x: Array) -> None:
    size = len(a)
    for k in range(size):
        x[k], x[pivots[k]] = x[pivots[k]], x[k]
    for k in range(size):
        known = x[k]
        for i in range(np.uintp(k + 1), np.uintp(size)):
            x[i] -= known * a[k, i]
    for k in range(size - 1, -1, -1):
        x[k] = known = x[k] * a[k, k]
        for i in range(k):
            x[i] -= known * a[k, i]


@compiled
def _linearise(laws: Laws, n: _Newton, tangent: Array) -> None:
    count, springs = len(tangent), len(laws.stiffness)
    for j in range(count):
        for i in range(count):
            n.jacobian[j, i] = n.by_deformation[j, i]
        first = j if j < springs else j - (j - springs) % laws.size
        for k in range(1 if j < springs else laws.size):
            slope = tangent[j, k] + (SPARE_STIFFNESS * laws.stiffness[j] if j < springs else 0.0)
            for i in range(count):
                n.jacobian[j, i] += n.by_force[np.uintp(first + k), i] * slope
    _factorise(n.jacobian, n.pivots)


@compiled
def _settle(laws: Laws, n: _Newton, past: Memory, trial: Trial) -> bool:
    """Bring `past` into balance with the demand, or leave it alone and return False."""
    count, now, force = len(n.demand), trial.deformation, trial.force
    for i in range(count):
        now[i], force[i] = past.deformation[i], past.force[i]
    for i in range(len(laws.stiffness)):
        trial.tangent[i, 0] = laws.stiffness[i]
    iteration, share, before = 0, 1.0, np.inf
    while True:
        for i in range(count):
            n.residual[i] = n.demand[i]
        for j in range(count):
            carried, deformed = force[j], now[j]
            for i in range(count):
                n.residual[i] -= n.by_force[j, i] * carried + n.by_deformation[j, i] * deformed
        squares, unbalanced = 0.0, 0
        for i in range(count):
            squares += n.residual[i] ** 2
            unbalanced += not abs(n.residual[i]) <= TOLERANCE
        if not unbalanced:
            if iteration:
                remember(laws, past, trial)
            return True
        if iteration > WHOLE_MOVES and not squares < before and share >= SHORTEST_MOVE:
            share /= 2
            for i in range(count):
                now[i] -= share * n.move[i]
        elif iteration == ITERATIONS:
            return False
        else:
            if count < _WORTH_REUSING or iteration == 0 or squares > 1e-3 * before:
                _linearise(laws, n, trial.tangent)
            _substitute(n.jacobian, n.pivots, n.residual)
            iteration, share, before = iteration + 1, 1.0, squares
            for i in range(count):
                n.move[i] = n.residual[i]
                now[i] += n.move[i]
        respond(laws, past, trial)


@compiled
def _march(
    laws: Laws,
    s: Stepper,
    motion: Motion,
    ground: Array,
    out: Array,
    trial: Trial,
    newton: _Newton,
    room: tuple[Array, ...],
) -> tuple[int, int]:
    dt, size, count = s.dt, len(s.weight), len(s.length)
    kept, rate, acceleration, past, _ = motion
    inertia, viscous, value, loads, moved = room
    for step in range(len(ground)):
        for i in range(size + count):
            inertia[i] = 4 / dt**2 * kept[i] + 4 / dt * rate[i] + acceleration[i]
            viscous[i] = 2 / dt * kept[i] + rate[i]
        for i in range(size):
            loads[i] = s.weight[i]
            for j in range(len(s.shaking)):
                loads[i] += ground[step, j] * s.shaking[j, i]
        _add_product(s.mass, 1.0, inertia, loads)
        _add_product(s.damping, 1.0, viscous, loads)
        for i in range(size):
            total = 0.0
            for j in range(size):
                total += s.flexibility[i, j] * loads[j]
            value[i] = total
        for i in range(count):
            newton.demand[i] = 0.0
        _add_product(s.to_demand, 1.0, value, newton.demand)
        if not _settle(laws, newton, past, trial):
            return step, UNSETTLED
        slips = newton.move
        for j in range(count):
            slips[j] = s.length[j] * past.deformation[j]
        _add_product(s.compliance, -1.0, past.force, slips)
        for j in range(count):
            value[size + j] = slip = slips[j]
            out[step, size + count + j] = past.deformation[j]
            for i in range(size):
                value[i] += s.by_slip[j, i] * slip
        for i in range(size + count):
            out[step, i] = kept[i] = value[i]
            rate[i] = 2 / dt * value[i] - viscous[i]
            acceleration[i] = 4 / dt**2 * value[i] - inertia[i]
        for i in range(len(moved)):
            moved[i] = -s.at_rest[i]
        _add_product(s.watch, 1.0, value, moved)
        for i in range(0, len(moved), 2):
            if moved[i] ** 2 + moved[i + 1] ** 2 >= 1:
                return step + 1, LIMIT
    return len(ground), DONE
