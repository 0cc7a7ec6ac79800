"""Piecewise-linear laws of springs and hinges.

Each is reduced to one rule: the force moves along an elastic slope, but stays between a lower and
an upper bound that depend on the deformation alone.
"""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

from bridgelab.core import Mixed, kinds, takes
from bridgelab.core.errors import InputError
from bridgelab.core.kinds import Kind
from bridgelab.core.text import format_number
from bridgelab.core.validate import checked
from bridgelab.frames.axes import vector

Points = list[tuple[float, float]]
_KINDS: dict[bool, tuple[Kind, ...]] = {
    False: (Kind("stiffness of a contact", "N/mm", 2e3, 1e8), kinds.DISPLACEMENT, kinds.FORCE),
    True: (kinds.ROCKING_STIFFNESS, kinds.ROTATION, kinds.MOMENT),
}  # by whether a law turns: its stiffness, deformation and force
_EITHER = [Mixed(f"{a.unit}, or {b.unit}") for a, b in zip(*_KINDS.values(), strict=True)]
FAR = 1e9  # a deformation beyond any analysis, which closes each bound


@dataclass(frozen=True)
class Bounds:
    """A law as the solvers read it: points are (deformation, force), events name its corners."""

    stiffness: float
    lower: Points
    upper: Points
    events: list[tuple[str, int, float]]  # label, sense, and the deformation in that sense
    strength: float  # a typical force, to which tolerances refer


@takes(stiffness=_EITHER[0], gap=_EITHER[1], strength=_EITHER[2])
@dataclass(frozen=True)
class Gap:
    """A spring that resists only compression, once `gap` has closed, and yields at `strength`.

    With no gap it is a no-tension spring. After yielding it unloads elastically and follows the
    structure back to where it first made contact, as loose backfill does.
    """

    stiffness: float
    gap: float = 0.0
    strength: float = math.inf

    def __post_init__(self) -> None:
        names = ["stiffness", "gap", "strength"][: 2 if self.strength == math.inf else 3]
        given = [getattr(self, name) for name in names]
        (values,) = _read(
            self, "A gap spring's stiffness, gap and strength", [given], slice(len(names))
        )
        vars(self).update(zip(names, values, strict=True))
        if min(self.stiffness, self.strength) <= 0 or self.gap < 0:
            raise InputError(
                "A gap spring's stiffness and strength are positive; its gap may be 0."
            )

    def _require(self, *, turning: bool, relayed: int) -> None:
        strength = self.strength if self.strength < math.inf else 0
        _require(self, turning, dict(enumerate([self.stiffness, self.gap, strength])), relayed)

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
        points = _read(self, "A backbone's point", list(self.points), slice(1, 3))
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

    def _require(self, *, turning: bool, relayed: int) -> None:
        """Hold the points to what they are used for: a rotation, or else a translation."""
        moves, forces = zip(*self.points, strict=True)
        _require(self, turning, {1: max(moves), 2: [each for each in forces if each]}, relayed)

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


def _read(law: object, what: str, rows: list[Any], held: slice) -> tuple[tuple[float, ...], ...]:
    """Rows of numbers in the units of a translation or of a rotation. The law remembers which."""
    readings, errors = {}, []
    for turning, among in _KINDS.items():
        try:
            readings[turning] = [vector(what, row, [k.unit for k in among[held]]) for row in rows]
        except InputError as error:
            errors.append(error)
    if not readings:
        raise errors[0]
    vars(law)["_uses"] = set(readings)
    return tuple(tuple(row.tolist()) for row in next(iter(readings.values())))


def _require(law: object, turning: bool, sizes: dict[int, Any], relayed: int) -> None:
    name, among = type(law).__name__.lower(), _KINDS[turning]
    if turning not in vars(law)["_uses"]:
        wanted = f"{among[1].unit} and {among[2].unit}"
        raise InputError(f"This {name} has the wrong dimension: expected units like {wanted}.")
    for place, size in sizes.items():
        kind = among[place] if place == 2 and isinstance(size, list) else among[place].or_zero
        checked(f"A {name}'s {kind.name}", size, kind, relayed=relayed + 2)


def _rising(points: Points) -> Points:
    """The points with each vertical drop tilted by a hair, so that they describe a function."""
    tilted = [points[0]]
    for x, force in points[1:]:
        last = tilted[-1][0]
        tilted.append((max(x, last + 1e-6 * max(abs(last), abs(points[0][0]))), force))
    return tilted
