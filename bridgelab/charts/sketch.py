"""Parts for engineering sketches. Most return a list of marks, to be joined with `+` or `*`."""

from typing import Literal

import numpy as np
from numpy.typing import ArrayLike, NDArray

from bridgelab.charts.graphics import Area, Arrow, Dash, Line, Mark, Text

Point = tuple[float, float]
Side = Literal["centre", "left", "right", "above", "below"]


def path(points: ArrayLike, colour: str = "ink", width: float = 1.3, dash: Dash = "solid") -> Line:
    """A line through a sequence of (x, y)."""
    x, y = np.transpose(points)
    return Line(x, y, colour=colour, dash=dash, width=width)


def polygon(corners: ArrayLike, colour: str = "concrete", opacity: float = 0.35) -> list[Mark]:
    """A solid through `corners`, a sequence of (x, y)."""
    x, y = np.transpose(corners)
    return [Area(x, y, colour=colour, opacity=opacity)]


def block(
    left: float, bottom: float, right: float, top: float, colour: str = "concrete"
) -> list[Mark]:
    """A rectangle."""
    return polygon([(left, bottom), (right, bottom), (right, top), (left, top)], colour)


def disc(
    centre: Point, radius: float, colour: str = "concrete", opacity: float = 0.35
) -> list[Mark]:
    """A filled circle."""
    angle = np.linspace(0, 2 * np.pi, 48, endpoint=False)
    return polygon(centre + radius * np.c_[np.cos(angle), np.sin(angle)], colour, opacity)


def _along(start: Point, end: Point, way: ArrayLike, colour: str, width: float = 1.3) -> Line:
    """A line through (fraction of the way from `start` to `end`, distance to the left)."""
    run: NDArray[np.float64] = np.subtract(end, start)
    left = np.array([-run[1], run[0]]) / np.hypot(*run)
    return path(start + np.asarray(way) @ np.array([run, left]), colour, width)


def ground(start: Point, end: Point, depth: float) -> list[Mark]:
    """A fixed surface, hatched on the right of the way from `start` to `end`."""
    step = depth / float(np.hypot(*np.subtract(end, start)))
    way = [(0.0, 0.0), (1.0, 0.0)]
    for at in np.arange(step, 1 + 1e-9, step):
        way += [(np.nan, np.nan), (at, 0.0), (at - step, -depth)]
    return [_along(start, end, way, "ink", 1.0)]


def spring(start: Point, end: Point, size: float, colour: str = "ink") -> list[Mark]:
    """A zigzag `size` across."""
    turns = [(0.2 + 0.6 * (i + 0.5) / 6, size / 2 * (-1) ** i) for i in range(6)]
    return [_along(start, end, [(0, 0), (0.2, 0), *turns, (0.8, 0), (1, 0)], colour)]


def dashpot(start: Point, end: Point, size: float, colour: str = "ink") -> list[Mark]:
    """A piston in a cylinder `size` across."""
    half, lift = size / 2, (np.nan, np.nan)
    cylinder = [(0, 0), (0.35, 0), lift, (0.65, half), (0.35, half), (0.35, -half), (0.65, -half)]
    piston = [(0.5, 0.7 * half), (0.5, -0.7 * half), lift, (0.5, 0), (1, 0)]
    return [_along(start, end, [*cylinder, lift, *piston], colour)]


def dimension(start: Point, end: Point, text: str, side: Side = "above") -> list[Mark]:
    """A dimension line with its label beside the middle."""
    x, y = (start[0] + end[0]) / 2, (start[1] + end[1]) / 2
    return [Arrow(start, end, width=1.0, both_ends=True), Text(x, y, text, side)]


def force(
    start: Point, end: Point, text: str = "", side: Side = "left", colour: str = "red"
) -> list[Mark]:
    """A bold arrow, labelled beside its tail."""
    return [Arrow(start, end, colour=colour, width=2.2), Text(*start, text, side, colour=colour)]
