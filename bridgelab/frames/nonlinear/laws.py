"""Piecewise-linear laws of springs and hinges.

Each is reduced to one rule: the force moves along an elastic slope, but stays between a lower and
an upper bound that depend on the deformation alone.
"""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise

from bridgelab.core import Mixed, kinds, takes
from bridgelab.core.errors import InputError
from bridgelab.core.text import format_number
from bridgelab.frames.axes import vector

Points = list[tuple[float, float]]
_UNITS = {False: ("mm", "N"), True: ("rad", "N mm")}
FAR = 1e9  # a deformation beyond any analysis, which closes each bound


@dataclass(frozen=True)
class Bounds:
    """A law as the solvers read it: points are (deformation, force), events name its corners."""

    stiffness: float
    lower: Points
    upper: Points
    events: list[tuple[str, int, float]]  # label, sense, and the deformation in that sense
    strength: float  # a typical force, to which tolerances refer


@takes(stiffness=kinds.STIFFNESS, gap=kinds.DISPLACEMENT.or_zero, strength=kinds.FORCE)
@dataclass(frozen=True)
class Gap:
    """A spring that resists only compression, once `gap` has closed, and yields at `strength`.

    With no gap it is a no-tension spring. After yielding it unloads elastically and follows the
    structure back to where it first made contact, as loose backfill does.
    """

    stiffness: float
    gap: float = 0.0
    strength: float = math.inf

    def _bounds(self) -> Bounds:
        reach = min(self.strength / self.stiffness, FAR / 2)
        force = self.stiffness * reach
        lower = [(-FAR, -force), (-self.gap - reach, -force), (-self.gap, 0.0), (FAR, 0.0)]
        events = [("close", -1, self.gap), ("yield", -1, self.gap + reach)]
        upper = [(-FAR, 0.0), (FAR, 0.0)]
        return Bounds(self.stiffness, lower, upper, events, min(force, self.stiffness * 1.0))


@takes(points=Mixed("mm and N, or rad and N mm"))
@dataclass(frozen=True)
class Backbone:
    """Points (deformation, force) of a law that is the same in both senses.

    The first point is yield. In a spring the deformations are total. In a hinge they are plastic
    and start at zero, so the hinge is rigid until it yields. The force may fall, vertically too,
    and stays constant after the last point. A pushover reports each point under its label.
    """

    points: Sequence[tuple[float, float]]
    labels: Sequence[str] = ()

    def __post_init__(self) -> None:
        if not isinstance(self.points, Iterable):
            raise InputError("A backbone is a list of points (deformation, force).")
        given, readings, errors = list(self.points), {}, []
        for turning, units in _UNITS.items():
            try:
                readings[turning] = [vector("A backbone's point", p, units) for p in given]
            except InputError as error:
                errors.append(error)
        if not readings:
            raise errors[0]
        points = tuple(tuple(each.tolist()) for each in next(iter(readings.values())))
        object.__setattr__(self, "_uses", set(readings))
        if not points or points[0][0] < 0 or points[0][1] <= 0:
            raise InputError("A backbone starts at its yield point, with a positive force.")
        for (x0, f0), (x1, f1) in pairwise(points):
            if x1 < x0 or f1 < 0 or (x1 == x0 and f1 > f0) or x1 > FAR / 10:
                raise InputError(
                    f"A backbone cannot go from ({format_number(x0, 6)}, {format_number(f0, 6)}) "
                    f"to ({format_number(x1, 6)}, {format_number(f1, 6)}): its "
                    "deformations rise to at most 1e8, and its forces are not negative."
                )
        labels = tuple(self.labels) or (
            "yield",
            *(f"point {i + 2}" for i in range(len(points) - 1)),
        )
        if len(labels) != len(points):
            raise InputError(f"A backbone of {len(points)} points has {len(labels)} labels.")
        object.__setattr__(self, "points", points)
        object.__setattr__(self, "labels", labels)

    def _require(self, *, turning: bool) -> None:
        if turning not in vars(self)["_uses"]:
            wanted = " and ".join(_UNITS[turning])
            raise InputError(
                f"This backbone has the wrong dimension: expected units like {wanted}."
            )

    def _bounds(self, hinge_stiffness: float | None = None) -> Bounds:
        """A hinge is given an elastic slope to work with; the solvers take it out again."""
        first, yielding = self.points[0]
        stiffness = hinge_stiffness or yielding / first
        plastic = [(x if hinge_stiffness else x - f / stiffness, f) for x, f in self.points]
        # On reversal, strength gained by hardening is taken off, and strength lost stays lost.
        reverse = [plastic[0]]
        for (p0, f0), (p1, f1) in pairwise(plastic):
            if (f0 - yielding) * (f1 - yielding) < 0:
                reverse.append((p0 + (p1 - p0) * (yielding - f0) / (f1 - f0), yielding))
            reverse.append((p1, min(f1, 2 * yielding - f1)))
        ahead = _rising([(p + f / stiffness, f) for p, f in plastic])
        behind = _rising([(p - f / stiffness, f) for p, f in reverse])[1:]
        inner = [(-x, f) for x, f in reversed(behind)] + ahead
        upper = [(-FAR, inner[0][1]), *inner, (FAR, inner[-1][1])]
        events = [
            (label, sense, x)
            for label, (x, _) in zip(self.labels, ahead, strict=True)
            for sense in (1, -1)
        ]
        return Bounds(stiffness, [(-x, -f) for x, f in reversed(upper)], upper, events, yielding)


def _rising(points: Points) -> Points:
    """The points with each vertical drop tilted by a hair, so that they describe a function."""
    tilted = [points[0]]
    for x, force in points[1:]:
        last = tilted[-1][0]
        tilted.append((max(x, last + 1e-6 * max(abs(last), abs(points[0][0]))), force))
    return tilted
