"""`recurrence.peaks`, compiled. Periods are the inner loop, which the processor vectorises."""

from typing import Any

import numpy as np

from bridgelab.core.compiled import compiler, inlined
from bridgelab.motions.arguments import Floats
from bridgelab.motions.recurrence import Complexes, Counts, curvature, recurrence

compiled = compiler(nogil=True, fastmath={"contract"})

# Fields of a fixed length in one record let the compiler see that none overlaps another.
LANES = 32
REAL = np.dtype((float, LANES))
_COMPLEX = [("x", REAL), ("y", REAL)]
_WEIGHTS = [("state", _COMPLEX), ("start", _COMPLEX), ("end", _COMPLEX)]
_FIELDS = [("step", _WEIGHTS), ("bound", _WEIGHTS), ("z", _COMPLEX), ("before", _COMPLEX)]
_BATCH = np.dtype([*_FIELDS, ("peak", REAL), ("margin", REAL)], align=True)


@inlined
def unmasked(value: float) -> float:
    """Hides that `value` may be what is already stored: masked stores are slow on AMD."""
    return value + 0.0


@inlined
def _combine(w: Any, i: int, x: float, y: float, a0: float, a1: float) -> tuple[float, float]:
    """The `_WEIGHTS` of lane `i`, applied to x + iy, a0 and a1."""
    real, imaginary = w.start.x[i] * a0 + w.end.x[i] * a1, w.start.y[i] * a0 + w.end.y[i] * a1
    return (
        real + w.state.x[i] * x - w.state.y[i] * y,
        imaginary + w.state.y[i] * x + w.state.x[i] * y,
    )


def peaks(ground: Floats, pole: Complexes, dt: float, counts: Counts) -> tuple[Floats, Complexes]:
    batches = np.zeros(-(-pole.size // LANES), _BATCH)
    poles = np.resize(pole, (len(batches), LANES))
    for name, weights in (("step", recurrence(poles, dt)), ("bound", curvature(poles, dt))):
        for (field, _), values in zip(_WEIGHTS, weights, strict=True):
            batches[name][field]["x"], batches[name][field]["y"] = values.real, values.imag
    _run(np.array(ground), batches, np.transpose(recurrence(pole, dt / counts)).copy(), counts)
    last = batches["z"]["x"] + 1j * batches["z"]["y"]
    return batches["peak"].ravel()[: pole.size], last.ravel()[: pole.size]


@compiled
def _run(ground: Floats, batches: Any, substeps: Complexes, counts: Counts) -> None:
    for index, batch in enumerate(batches):
        some = slice(index * LANES, (index + 1) * LANES)
        _sweep(ground, batch)
        if counts[some].max() > 1:
            _search(ground, batch, substeps[some], counts[some])


@inlined
def _sweep(ground: Floats, s: Any) -> None:
    """Find the peaks at the record's own samples."""
    for sample in range(ground.size - 1):
        a0, a1 = ground[sample], ground[sample + 1]
        for i in range(LANES):
            x, y = _combine(s.step, i, s.z.x[i], s.z.y[i], a0, a1)
            s.z.x[i], s.z.y[i], s.peak[i] = x, y, max(s.peak[i], abs(x))


@inlined
def _search(ground: Floats, s: Any, substeps: Complexes, counts: Counts) -> None:
    """Run again, and look inside the few steps that could hold a higher peak."""
    for i in range(LANES):
        s.z.x[i] = s.z.y[i] = 0.0
    for sample in range(ground.size - 1):
        a0, a1 = ground[sample], ground[sample + 1]
        suspects = 0
        for i in range(LANES):
            s.before.x[i], s.before.y[i] = x, y = s.z.x[i], s.z.y[i]
            s.z.x[i], s.z.y[i] = _combine(s.step, i, x, y, a0, a1)
            real, imaginary = _combine(s.bound, i, x, y, a0, a1)
            gap = s.peak[i] - max(abs(x), abs(s.z.x[i]))
            s.margin[i] = gap * gap - real * real - imaginary * imaginary
            suspects += s.margin[i] < 0
        for i in range(counts.size if suspects else 0):
            if s.margin[i] < 0:
                z, rise = complex(s.before.x[i], s.before.y[i]), (a1 - a0) / counts[i]
                decay, start, end = substeps[i]
                for index in range(counts[i] - 1):
                    a = a0 + index * rise
                    z = decay * z + (start * a + end * (a + rise))
                    s.peak[i] = max(s.peak[i], abs(z.real))
