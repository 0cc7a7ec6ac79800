"""The forces in nonlinear springs, hinges and fibre sections, from their deformations and past.

The laws are packed into plain arrays, which `newmark_numba` reads as well.
"""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from bridgelab.frames.axes import Array, Indices
from bridgelab.frames.nonlinear.fibres import (
    STEEL_R0,
    STEEL_R1,
    STEEL_R2,
    CoreLaw,
    Fibres,
    FibreSection,
    SteelLaw,
)
from bridgelab.frames.nonlinear.laws import Bounds, Points


class Laws(NamedTuple):
    """Piecewise-linear laws come first in every vector, then `size` numbers for each section."""

    stiffness: Array
    # For the upper bound, and the lower one mirrored into an upper: each law's segments, as
    # (deformation at its end, deformation and force of a point on it, slope).
    segments: Array
    size: int
    concrete: Array  # rows: z, -y, area, strength, peak strain, modulus, ultimate strain, exponent
    concrete_starts: Indices  # each section's first fibre, and the end of the last section
    steel: Array  # rows: z, -y, area, strength, modulus, hardening
    steel_starts: Indices


class Memory(NamedTuple):
    """What the laws remember of the last converged step."""

    deformation: Array
    force: Array
    concrete: Array  # rows: largest compressive strain, strain at zero stress, unloading slope
    # Rows: strain, stress, sense of loading, strain and stress at the last reversal, strain from
    # there to the asymptotes' corner, roundness, and the least and greatest strain at a reversal.
    steel: Array


def pack(bounds: Sequence[Bounds], sections: Sequence[FibreSection], plane: bool) -> Laws:
    """The laws as arrays. In a plane model the fibres at each depth are merged."""
    count = max((max(len(b.lower), len(b.upper)) - 1 for b in bounds), default=1)
    upper = [_segments(b.upper, count) for b in bounds]
    lower = [_segments([(-x, -f) for x, f in reversed(b.lower)], count) for b in bounds]
    rows = {
        section: [_rows(part.flattened() if plane else part) for part in section.parts]
        for section in set(sections)
    }
    concrete = [np.hstack(rows[section][:2]) for section in sections]
    steel = [rows[section][2] for section in sections]
    return Laws(
        np.array([b.stiffness for b in bounds], dtype=float),
        np.array([upper, lower], dtype=float).reshape(2, -1, count, 4),
        2 if plane else 3,
        np.ascontiguousarray(np.hstack([np.empty((8, 0)), *concrete])),
        np.cumsum([0, *(each.shape[1] for each in concrete)]),
        np.ascontiguousarray(np.hstack([np.empty((6, 0)), *steel])),
        np.cumsum([0, *(each.shape[1] for each in steel)]),
    )


def _segments(points: Points, count: int) -> list[tuple[float, float, float, float]]:
    rows = [
        (b[0], *(a if abs(a[0]) < abs(b[0]) else b), (b[1] - a[1]) / (b[0] - a[0]))
        for a, b in pairwise(points)
    ]
    return rows[:-1] + [(np.inf, *rows[-1][1:])] * (count - len(rows) + 1)


def _rows(part: Fibres) -> Array:
    law = part.law
    if isinstance(law, SteelLaw):
        constants = [law.strength, law.modulus, law.hardening]
    else:
        secant = law.strength / law.peak_strain
        exponent = law.modulus / (law.modulus - secant) if isinstance(law, CoreLaw) else 0.0
        constants = [law.strength, law.peak_strain, law.modulus, law.ultimate_strain, exponent]
    return np.vstack([part.z, -part.y, part.area, np.outer(constants, np.ones(len(part.z)))])


def unloaded(laws: Laws) -> Memory:
    """The memory of laws that have never been loaded."""
    count = len(laws.stiffness) + laws.size * (len(laws.steel_starts) - 1)
    concrete, steel = np.zeros((3, laws.concrete.shape[1])), np.zeros((9, laws.steel.shape[1]))
    concrete[2] = laws.concrete[5]
    steel[8] = laws.steel[3] / laws.steel[4]
    steel[7] = -steel[8]
    return Memory(np.zeros(count), np.zeros(count), concrete, steel)


def bound(laws: Laws, deformation: Array, sense: Array) -> tuple[Array, Array, Array]:
    """The bound that each piecewise law meets as it moves in its `sense` (1 or -1).

    Returns its force, its slope and the distance to its next corner, all mirrored to that sense.
    """
    ahead, each = sense * deformation, np.arange(len(sense))
    segments = laws.segments[(sense < 0).astype(int), each]
    passed = (segments[:, :, 0] <= (ahead + 1e-11 * np.abs(ahead))[:, None]).sum(axis=1)
    end, anchor, force, slope = segments[each, passed].T
    return force + slope * (ahead - anchor), slope, end - ahead


def concrete_stress(law: Array, past: Array, strain: Array) -> tuple[Array, Array, Array]:
    """Stress, tangent and new memory of concrete fibres, with compression positive."""
    reached, closing, slope = past
    tangent = np.where(strain > closing, slope, 0.0)
    stress, memory = tangent * (strain - closing), past.copy()
    new = np.flatnonzero(strain >= reached)
    (strength, peak, modulus, ultimate, exponent), strain = law[3:, new], strain[new]
    x, core, falling = strain / peak, exponent > 0, strength / (ultimate - peak)
    r = np.where(core, exponent, 2.0)
    below = r - 1 + x**r
    on_cover = np.where(x < 1, strength * x * (2 - x), falling * (ultimate - strain))
    envelope = np.where(core, strength * r * x / below, on_cover) * (strain <= ultimate)
    on_cover = np.where(x < 1, modulus * (1 - x), -falling)
    on_core = strength / peak * r * (r - 1) * (r - below) / below**2
    stress[new], tangent[new] = envelope, np.where(core, on_core, on_cover) * (strain <= ultimate)
    # Karsan and Jirsa's plastic strain, with an unloading line no steeper than the first.
    x = np.minimum(strain, ultimate) / peak
    plastic = peak * np.where(x < 2, 0.145 * x**2 + 0.13 * x, 0.707 * (x - 2) + 0.834)
    recovery = np.maximum(np.maximum(strain - plastic, envelope / modulus), 1e-300)
    memory[:, new] = strain, strain - recovery, envelope / recovery
    return stress, tangent, memory


def steel_stress(law: Array, past: Array, strain: Array) -> tuple[Array, Array, Array]:
    """Stress, tangent and new memory of Menegotto-Pinto fibres."""
    (modulus, b), memory = law[4:], past.copy()
    turned = np.flatnonzero(((strain - past[0]) * past[2] < 0) | (past[2] == 0))
    if len(turned):
        at, stress, *_, least, most = past[:, turned]
        fy, e, ratio = law[3:, turned]
        sense = np.where(strain[turned] < at, -1.0, 1.0)
        least, most = np.minimum(least, at), np.maximum(most, at)
        span = (sense * fy * (1 - ratio) - stress + ratio * e * at) / (e * (1 - ratio))
        excursion = np.abs(np.where(sense > 0, most, least) - at - span) * e / fy
        roundness = STEEL_R0 * (1 - STEEL_R1 * excursion / (STEEL_R2 + excursion))
        span = np.maximum(np.abs(span), 1e-12)
        memory[2:, turned] = sense, at, stress, span, roundness, least, most
    origin, start, span, roundness = memory[3:7]
    blend = 1 + np.minimum(np.abs(strain - origin) / span, 1e12) ** roundness
    share = (1 - b) * blend ** (-1 / roundness)
    memory[0], memory[1] = strain, start + modulus * (strain - origin) * (b + share)
    return memory[1], modulus * (b + share / blend), memory


def respond(laws: Laws, past: Memory, deformation: Array) -> tuple[Memory, Array]:
    """The state that a move from `past` to `deformation` leads to, and its tangent matrix."""
    count, size = len(laws.stiffness), laws.size
    force, tangent = np.zeros(len(deformation)), np.zeros((len(deformation),) * 2)
    if count:
        move = deformation[:count] - past.deformation[:count]
        sense = np.where(move < 0, -1.0, 1.0)
        limit, slope, _ = bound(laws, deformation[:count], sense)
        elastic = sense * (past.force[:count] + laws.stiffness * move)
        force[:count] = sense * np.minimum(elastic, limit)
        tangent[range(count), range(count)] = np.where(elastic > limit, slope, laws.stiffness)
    memories = [past.concrete, past.steel]
    if count < len(deformation):
        sections = deformation[count:].reshape(-1, size).T
        rows = np.arange(count, len(deformation)).reshape(-1, size).T
        materials = (
            (concrete_stress, laws.concrete, laws.concrete_starts, -1),
            (steel_stress, laws.steel, laws.steel_starts, 1),
        )
        for i, (stress_of, law, starts, sign) in enumerate(materials):
            arms = np.vstack([np.ones(law.shape[1]), law[: size - 1]])
            strain = (arms * np.repeat(sections, np.diff(starts), axis=1)).sum(axis=0)
            stress, slope, memories[i] = stress_of(law, memories[i], sign * strain)
            force[rows] += np.add.reduceat(arms * (sign * stress * law[2]), starts[:-1], axis=1)
            products = arms[:, None] * (arms * (slope * law[2]))
            tangent[rows[:, None], rows] += np.add.reduceat(products, starts[:-1], axis=2)
    return Memory(deformation, force, *memories), tangent
