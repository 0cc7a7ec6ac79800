"""Newmark's average-acceleration method, with the elastic frame solved once for each time step."""

from typing import NamedTuple

import numpy as np

from bridgelab.frames.axes import Array, Indices
from bridgelab.frames.nonlinear import event_to_event
from bridgelab.frames.nonlinear.cyclic import Laws, Memory
from bridgelab.frames.nonlinear.elements import Condensed, Elements
from bridgelab.frames.nonlinear.newton import settle

TOLERANCE = 1e-6  # of each element's strength
DONE, UNSETTLED, LIMIT = range(3)


class Sparse(NamedTuple):
    """The entries of a matrix that are not zero."""

    rows: Indices
    columns: Indices
    values: Array

    @classmethod
    def of(cls, matrix: Array) -> "Sparse":
        rows, columns = (np.ascontiguousarray(each) for each in np.nonzero(matrix))
        return cls(rows, columns, matrix[rows, columns])

    def times(self, vector: Array, size: int) -> Array:
        return np.bincount(self.rows, self.values * vector[self.columns], size).astype(float)


class Stepper(NamedTuple):
    """Everything that a step of length `dt` needs, and that no step changes."""

    dt: float
    mass: Sparse
    damping: Sparse  # on the rates of the displacements, and then of the slips
    weight: Array
    shaking: Array  # the loads from 1 g of each component, as rows
    flexibility: Array  # the inverse of K + 2C/dt + 4M/dt²
    to_demand: Sparse  # from displacements
    by_slip: Array  # the displacements under each unit slip, as rows
    system: Condensed
    length: Array
    compliance: Sparse
    watch: Sparse  # pairs of rows: a node's movement along X and Y over its limit
    at_rest: Array  # their values under gravity


class Motion(NamedTuple):
    """The state after a step. Stepping overwrites it."""

    value: Array  # the displacements, and then the slips
    rate: Array
    acceleration: Array
    memory: Memory
    tangent: Array


def march(
    laws: Laws,
    stepper: Stepper,
    motion: Motion,
    ground: Array,
    out: Array,
    piecewise: Elements | None = None,
) -> tuple[int, int]:
    """Take a step for each row of `ground`. Returns how many were taken, and why no more were.

    Each row of `out` receives the displacements, the slips and the elements' deformations. Those
    given as `piecewise` are followed from corner to corner, which is slower than Newton but surer.
    """
    dt, size, count = stepper.dt, len(stepper.weight), len(stepper.length)
    value, rate, acceleration, *_ = motion
    for step, shaking in enumerate(ground):
        inertia, viscous = 4 / dt**2 * value + 4 / dt * rate + acceleration, 2 / dt * value + rate
        loads = stepper.weight + shaking @ stepper.shaking
        loads += stepper.mass.times(inertia, size) + stepper.damping.times(viscous, size)
        elastic = stepper.flexibility @ loads
        demand = stepper.to_demand.times(elastic, count)
        if piecewise:
            state = event_to_event.settle(piecewise, stepper.system, motion.memory, demand)
        elif found := settle(
            laws, stepper.system, motion.memory, motion.tangent, demand, TOLERANCE
        ):
            state, motion.tangent[:] = found
        else:
            state = None
        if state is None:
            return step, UNSETTLED
        for old, new in zip(motion.memory, state, strict=True):
            old[:] = new
        slips = stepper.length * state.deformation - stepper.compliance.times(state.force, count)
        value[:size], value[size:] = elastic + slips @ stepper.by_slip, slips
        rate[:], acceleration[:] = 2 / dt * value - viscous, 4 / dt**2 * value - inertia
        out[step, : size + count], out[step, size + count :] = value, state.deformation
        moved = (stepper.watch.times(value, len(stepper.at_rest)) - stepper.at_rest) ** 2
        if (moved[::2] + moved[1::2]).max(initial=0) >= 1:
            return step + 1, LIMIT
    return len(ground), DONE
