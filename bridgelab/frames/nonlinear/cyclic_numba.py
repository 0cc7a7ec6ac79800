"""`cyclic.respond`, compiled. A trial writes only to a `Trial`, and `remember` keeps it."""

from typing import Any, NamedTuple

import numpy as np

from bridgelab.core.compiled import column, compiler, inlined, power
from bridgelab.frames.axes import Array, Indices
from bridgelab.frames.nonlinear.cyclic import (
    ConcreteFibre,
    ConcretePast,
    Laws,
    Material,
    Memory,
    Place,
    Segment,
    SteelFibre,
    SteelPast,
    cover_curve,
    reversal,
    reverses,
    unloading,
)
from bridgelab.sections.stress_strain import mander_curve

Plane = tuple[float, float, float]  # a section's axial strain and two curvatures

# Sums may be reordered, so that loops run in vector registers, but NaN still compares as NaN.
_FAST = {"reassoc", "contract", "nsz", "arcp"}
# These kernels make no arrays, so they are spared numba's counting of references (`_nrt`).
compiled = compiler(
    mander_curve, cover_curve, unloading, reverses, reversal, fastmath=_FAST, _nrt=False
)


class Trial(NamedTuple):
    """A state that may not be kept. Each row of `tangent` is that of a diagonal block."""

    deformation: Array
    force: Array
    tangent: Array
    concrete: Array  # columns of `Carried`
    steel: Array
    steel_memory: Array
    loading: Indices  # for each section, how many concrete fibres are on their envelope


class Carried(NamedTuple):
    force: float
    stiffness: float


@inlined
def _plane(laws: Laws, now: Array, row: int) -> Plane:
    return now[row], now[row + 1], now[row + 2] if laws.size == 3 else 0.0


@inlined
def _fibres(material: Material, section: int) -> range:
    """Unsigned, or a loop over them is not vectorised."""
    return range(np.uintp(material.starts[section]), np.uintp(material.starts[section + 1]))


@inlined
def _strain(place: Place, plane: Plane) -> float:
    axial, about_y, about_z = plane
    return axial + place.z * about_y + place.minus_y * about_z


@inlined
def _store(values: tuple[Any, ...], array: Array, i: int) -> None:
    for row in range(len(values)):
        array[row, i] = values[row]


@compiled
def _concrete(concrete: Material, section: int, plane: Plane, memory: Array, out: Array) -> int:
    loading = 0
    for i in _fibres(concrete, section):
        place, past = column(Place, concrete.places, i), column(ConcretePast, memory, i)
        strain = -_strain(place, plane)
        stiffness = past.slope * place.area * (strain > past.closing)
        _store(Carried(stiffness * (past.closing - strain), stiffness), out, i)
        loading += strain >= past.reached
    if not loading:
        return 0
    for i in _fibres(concrete, section):
        place, law = column(Place, concrete.places, i), column(ConcreteFibre, concrete.constants, i)
        strain = -_strain(place, plane)
        if strain >= column(ConcretePast, memory, i).reached:
            if strain > law.ultimate_strain:
                stress, slope = 0.0, 0.0
            elif law.exponent > 0:
                stress, slope = mander_curve(strain, law.strength, law.peak_strain, law.exponent)
            else:
                stress, slope = cover_curve(strain, law)
            _store(Carried(-stress * place.area, slope * place.area), out, i)
    return loading


@compiled
def _steel(
    steel: Material, section: int, plane: Plane, memory: Array, trial: Array, out: Array
) -> None:
    for i in _fibres(steel, section):
        place, law = column(Place, steel.places, i), column(SteelFibre, steel.constants, i)
        strain, past = _strain(place, plane), column(SteelPast, memory, i)
        if reverses(strain, past):
            past = reversal(strain, past, law)
        b, roundness = law.hardening, past.roundness
        ratio, blend, share = min(abs(strain - past.origin) / past.span, 1e12), 1.0, 1 - b
        if ratio > 0.25 or (roundness < 17 and ratio > 0):  # otherwise the power is below 1e-10
            bend = power(ratio, roundness)
            blend += bend
            share *= 1 - bend / roundness if bend < 1e-5 else power(blend, -1 / roundness)
        stress = past.start + law.modulus * (strain - past.origin) * (b + share)
        slope = law.modulus * (b + share / blend)
        _store(Carried(stress * place.area, slope * place.area), out, i)
        _, _, sense, origin, start, span, _, least, most = past
        _store(
            SteelPast(strain, stress, sense, origin, start, span, roundness, least, most), trial, i
        )


@compiled
def _add_resultants(
    material: Material, section: int, carried: Array, row: int, force: Array, tangent: Array
) -> None:
    """Add the fibres' three forces and 3 x 3 stiffness to those of the section at `row`."""
    n = my = mz = k00 = k01 = k02 = k11 = k12 = k22 = 0.0
    for i in _fibres(material, section):
        (a, b, _), (f, k) = column(Place, material.places, i), column(Carried, carried, i)
        n, my, mz = n + f, my + f * a, mz + f * b
        k00, k01, k02 = k00 + k, k01 + k * a, k02 + k * b
        k11, k12, k22 = k11 + k * a * a, k12 + k * a * b, k22 + k * b * b
    forces, stiffness = (n, my, mz), ((k00, k01, k02), (k01, k11, k12), (k02, k12, k22))
    for j in range(tangent.shape[1]):
        force[row + j] += forces[j]
        for m in range(tangent.shape[1]):
            tangent[row + j, m] += stiffness[j][m]


@compiled
def _piecewise(
    segments: Array, i: int, stiffness: float, before: float, force: float, now: float
) -> tuple[float, float]:
    """The force and slope of law `i`, after a move from `before`, where it carried `force`."""
    way, sense = (1, -1.0) if now < before else (0, 1.0)
    ahead, bound, k = sense * now, segments[:, way, i], 0
    while column(Segment, bound, k).end <= ahead and k + 1 < bound.shape[1]:
        k += 1
    segment = column(Segment, bound, k)
    limit = segment.force + segment.slope * (ahead - segment.anchor)
    elastic = sense * (force + stiffness * (now - before))
    if elastic > limit:
        return sense * limit, segment.slope
    return sense * elastic, stiffness


@compiled
def respond(laws: Laws, past: Memory, trial: Trial) -> None:
    """Fill in `trial` from its deformations."""
    now, force, tangent = trial.deformation, trial.force, trial.tangent
    springs = len(laws.stiffness)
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
        plane = _plane(laws, now, row)
        trial.loading[k] = _concrete(laws.concrete, k, plane, past.concrete, trial.concrete)
        _add_resultants(laws.concrete, k, trial.concrete, row, force, tangent)
        _steel(laws.steel, k, plane, past.steel, trial.steel_memory, trial.steel)
        _add_resultants(laws.steel, k, trial.steel, row, force, tangent)


@compiled
def remember(laws: Laws, past: Memory, trial: Trial) -> None:
    """Make `trial` the past."""
    (places, constants, _), now = laws.concrete, trial.deformation
    for k in range(len(trial.loading)):
        if not trial.loading[k]:
            continue
        plane = _plane(laws, now, len(laws.stiffness) + laws.size * k)
        for i in _fibres(laws.concrete, k):
            place = column(Place, places, i)
            strain = -_strain(place, plane)
            if strain >= column(ConcretePast, past.concrete, i).reached:
                stress = -column(Carried, trial.concrete, i).force / place.area
                law = column(ConcreteFibre, constants, i)
                _store(unloading(strain, stress, law), past.concrete, i)
    for k in range(len(past.steel)):
        for j in range(past.steel.shape[1]):
            past.steel[k, j] = trial.steel_memory[k, j]
    for j in range(len(now)):
        past.deformation[j], past.force[j] = now[j], trial.force[j]
