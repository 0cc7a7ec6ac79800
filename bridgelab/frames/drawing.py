"""A frame's deformed shape over its undeformed one, with the members drawn straight."""

import numpy as np

from bridgelab.charts import Line, Mark
from bridgelab.core.units import m
from bridgelab.frames.axes import Array
from bridgelab.frames.model import Model


def _wireframe(model: Model, points: Array, up: int, shift: float) -> Array:
    """The members seen with axis `up` upwards, in m, with the pen lifted between them."""
    ends = [(model.index(each.start), model.index(each.end)) for each in model.members.values()]
    lines = ((points[:, [0, up]] + [0, shift]) / m)[np.array(ends, dtype=int).reshape(-1, 2)]
    return np.concatenate([lines, np.full((len(ends), 1, 2), np.nan)], axis=1).reshape(-1, 2).T


def views(model: Model) -> str:
    return "in elevation" if model.plane else "in plan and, below that, in elevation"


def deformed(model: Model, displacements: Array, size: float = 0.0) -> list[Mark]:
    """The `views` of a shape whose largest translation is drawn `size` long."""
    points, shape = model.coordinates, displacements[:, :3]
    size = size or 0.1 * np.ptp(points, axis=0).max()
    moved = points + shape * size / (np.abs(shape).max() or 1.0)
    below = points[:, 1].min() - max(points[:, 2].max(), 0) - 2.2 * size
    marks = list[Mark]()
    for up, shift in [(2, 0.0)] if model.plane else [(1, 0.0), (2, below)]:
        marks.append(Line(*_wireframe(model, points, up, shift), colour="concrete", width=1))
        marks.append(Line(*_wireframe(model, moved, up, shift), colour="blue"))
    return marks
