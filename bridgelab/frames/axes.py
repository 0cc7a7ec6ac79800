"""Freedoms, directions, vectors and rigid arms."""

import math
from collections.abc import Mapping, Sequence
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from bridgelab.core import Mixed, kinds
from bridgelab.core.errors import InputError, look_up
from bridgelab.core.validate import PLAIN, in_unit, single

Array: TypeAlias = NDArray[np.float64]
Indices: TypeAlias = NDArray[np.intp]
Direction: TypeAlias = str | float | Sequence[float] | Array

DIRECTION = Mixed('deg from X, if it is not a name such as "-x" or a vector')
FREEDOMS = {"x": 0, "y": 1, "z": 2, "rx": 3, "ry": 4, "rz": 5}
FORCES = {"N": 0, "Vy": 1, "Vz": 2, "T": 3, "My": 4, "Mz": 5}
OUT_OF_PLANE = [1, 3, 5]


def _are_plain(numbers: Sequence[Any]) -> bool:
    return PLAIN.issuperset(map(type, numbers)) and all(map(math.isfinite, numbers))


def vector(what: str, value: Any, units: Sequence[str], shortest: int = 0) -> Array:
    """Finite numbers, one in each of `units`. The `shortest` form is padded with zeros."""
    if type(value) in (tuple, list) and len(value) == len(units) and _are_plain(value):
        return np.array(value, dtype=float)
    sizes = sorted({shortest or len(units), len(units)})
    items = list(value) if np.iterable(value) and not isinstance(value, str | Mapping) else []
    if len(items) not in sizes:
        raise InputError(f"{what} must be {' or '.join(map(str, sizes))} numbers, not {value!r}.")
    numbers = items
    if not PLAIN.issuperset(map(type, items)):
        numbers = [in_unit(what, *each) for each in zip(items, units, strict=False)]
    if not _are_plain(numbers):
        raise InputError(f"{what} must be finite numbers, not {value!r}.")
    return np.array(numbers + [0] * (len(units) - len(numbers)), dtype=float)


def unit_vector(direction: Direction) -> Array:
    """Six components from a name such as "-x" or "rz", a plan angle in degrees, or a vector."""
    unit = np.zeros(6)
    if isinstance(direction, str) and not any(map(str.isdigit, direction)):
        sign = -1 if direction.startswith("-") else 1
        unit[look_up("direction", direction.removeprefix("-"), FREEDOMS)] = sign
        return unit
    if isinstance(direction, str) or not np.iterable(direction):
        angle = math.radians(single("A direction's angle", direction, kinds.ANGLE))
        unit[:2] = round(math.cos(angle), 15), round(math.sin(angle), 15)
    else:
        unit = vector("A direction", direction, [""] * 6, 3)
        if any(unit[:3].tolist()) == any(unit[3:].tolist()):
            raise InputError(f"A direction is one translation or one rotation, not {direction}.")
    return unit / math.sqrt(unit @ unit)


def rigid_arms(arms: Array) -> Array:
    """For each arm, the 6 x 6 matrix that gives the motion of its tip from that of its root."""
    matrices = np.eye(6)[None].repeat(len(arms), axis=0)
    x, y, z = arms.T
    matrices[:, 0, 4], matrices[:, 0, 5] = z, -y
    matrices[:, 1, 3], matrices[:, 1, 5] = -z, x
    matrices[:, 2, 3], matrices[:, 2, 4] = y, -x
    return matrices


def local_axes(spans: Array, angles: Array) -> Array:
    """For each member, its x, y and z axes as rows, rolled about x by its angle in degrees."""
    x = spans / np.linalg.norm(spans, axis=1, keepdims=True)
    y = np.cross([0.0, 0.0, 1.0], x)
    vertical = np.linalg.norm(y, axis=1) < 1e-6
    y[vertical] = [0.0, 1.0, 0.0] - x[vertical] * x[vertical, 1:2]
    y /= np.linalg.norm(y, axis=1, keepdims=True)
    z = np.cross(x, y)
    cos, sin = np.cos(np.radians(angles))[:, None], np.sin(np.radians(angles))[:, None]
    return np.stack([x, cos * y + sin * z, cos * z - sin * y], axis=1)
