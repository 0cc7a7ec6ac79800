"""`integration.forces` and `solve`, compiled: one plane at a time, skipping empty patches."""

import math

import numpy as np
from numpy.typing import NDArray

from bridgelab.core.compiled import column, compiler
from bridgelab.sections.integration import (
    MAX_ITERATIONS,
    NODES,
    TINY_CURVATURE,
    TINY_STRAIN,
    WEIGHTS,
    Model,
    Patch,
    Search,
    depth_range,
)
from bridgelab.sections.section import Array
from bridgelab.sections.stress_strain import bar_curve, hardening_curve, mander_curve

_SMOOTH_FROM = 50  # so many searches are the points of one curve
compiled = compiler(bar_curve, depth_range, hardening_curve, mander_curve)


@compiled
def _forces(
    model: Model, centre: float, curvature: float, uncracked: bool
) -> tuple[float, float, float, float]:
    force = moment = by_strain = by_curvature = 0.0
    curvature = max(curvature, TINY_CURVATURE)
    for i in range(model.patches.shape[1] if uncracked else model.tension_from):
        patch = column(Patch, model.patches, i)
        bottom, height = depth_range(patch, centre, curvature)
        for k in range(len(NODES) if height > 0 else 0):
            y = bottom + height * NODES[k]
            area = height * patch.width * WEIGHTS[k]
            if patch.circular:
                area *= math.sqrt(abs(patch.half_depth**2 - y * y))
            strain = centre + curvature * y
            if patch.strength:
                curve = patch.strength, patch.peak_strain, patch.exponent
                stress, tangent = mander_curve(max(strain, TINY_STRAIN), *curve)
            else:
                stress, tangent = patch.intercept + patch.slope * strain, patch.slope
            force, moment = force + stress * area, moment + stress * area * y
            by_strain, by_curvature = by_strain + tangent * area, by_curvature + tangent * area * y
    for i in range(len(model.bar_y)):
        y, area = model.bar_y[i], model.bar_area[i]
        strain = centre + curvature * y
        stress, tangent = bar_curve(strain, model.steel)
        if strain > 0 or uncracked:
            displaced, slope = mander_curve(max(strain, TINY_STRAIN), *model.core)
            stress, tangent = stress - displaced - slope * min(strain, 0.0), tangent - slope
        force, moment = force + stress * area, moment + stress * area * y
        by_strain, by_curvature = by_strain + tangent * area, by_curvature + tangent * area * y
    return force, moment, by_strain, by_curvature


@compiled
def forces(model: Model, centre: Array, curvature: Array, uncracked: bool) -> Array:
    found = np.empty((4, len(centre)))
    for i in range(len(centre)):
        for row, value in enumerate(_forces(model, centre[i], curvature[i], uncracked)):
            found[row, i] = value
    return found


@compiled
def solve(
    model: Model, load: float, searches: Array, uncracked: bool, wary: bool
) -> tuple[Array, NDArray[np.bool_]]:
    count = searches.shape[1]
    found, done = np.zeros((3, count)), np.zeros(count, dtype=np.bool_)
    miss = earlier_miss = 0.0
    for i in range(count):
        line = column(Search, searches, i)
        low, high, t = line.low, line.high, line.guess
        # Along a curve the guesses miss by a smooth amount, which the last two points predict.
        corrected = t + 2 * miss - earlier_miss
        if wary and count >= _SMOOTH_FROM and low < corrected < high:
            t = corrected
        for _ in range(MAX_ITERATIONS):
            centre = line.strain + t * line.strain_rate
            curvature = line.curvature + t * line.curvature_rate
            force, moment, by_strain, by_curvature = _forces(model, centre, curvature, uncracked)
            excess = force - load
            slope = by_strain * line.strain_rate + by_curvature * line.curvature_rate
            found[0, i], found[1, i], found[2, i] = centre, curvature, moment
            done[i] = abs(excess) <= model.tolerance
            if excess > 0 or (wary and slope < 0):
                high = t
            else:
                low = t
            if done[i] or high - low <= 1e-13 * abs(high):
                break
            t -= excess / max(slope, 1e-30)
            if not low < t < high:
                t = (low + high) / 2
        miss, earlier_miss = t - line.guess, miss
    return found, done
