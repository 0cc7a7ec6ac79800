"""Following piecewise-linear laws exactly, from one corner to the next."""

from collections.abc import Iterator
from typing import TypeAlias

import numpy as np

from bridgelab.frames.axes import Array
from bridgelab.frames.nonlinear.cyclic import Memory, bound
from bridgelab.frames.nonlinear.elements import SPARE_STIFFNESS, Condensed, Elements

Path: TypeAlias = Iterator[tuple[float, Memory]]
TOUCHING = 1e-8  # of a law's strength
RUNAWAY = 1e6  # how much faster than its elastic demand an element deforms in a mechanism
NUDGE = 1e-4  # of the whole path
CORNERS_PER_ELEMENT = 200
_SENSES = np.array([[1.0], [-1.0]])


class Stuck(Exception):
    """The path goes no further. Its arguments are a status and the reason."""


def follow(elements: Elements, system: Condensed, start: Memory, rate: Array, end: float) -> Path:
    """Each corner of the response as the demand grows at `rate`, with a parameter from 0 to `end`.

    Where a law loses strength faster than the frame around it unloads, the parameter stands still
    while that law sheds its force.
    """
    walk, reached = _Walk(elements, system, start), 0.0
    for _ in range(CORNERS_PER_ELEMENT * (elements.count + 1)):
        if over := walk.overloaded:
            if not walk.shed(over):
                raise walk.mechanism()
        elif reached >= end:
            return
        else:
            rates, most = walk.rates(rate), end - reached
            if rates or not any(map(walk.shed, walk.softening())):
                if not rates:  # several laws snap only together: overshoot a little, then shed
                    rates, most = (
                        walk.rates(rate, np.maximum(walk.slope, 0)),
                        min(most, NUDGE * end),
                    )
                if not rates:
                    raise walk.mechanism()
                step = walk.advance(*rates, rate, most)
                reached = end if step >= end - reached else reached + step
        if not walk.overloaded:
            yield reached, start._replace(deformation=walk.deformation, force=walk.force)
    raise Stuck("unconverged", "its hinges and springs keep changing state")


class _Walk:
    """The state of the laws. Arrays of two rows are for moving forwards and backwards."""

    def __init__(self, elements: Elements, system: Condensed, start: Memory) -> None:
        self.elements, self.system, self.elastic = elements, system, elements.laws.stiffness
        self.deformation, self.force = start.deformation, start.force
        self.forward = np.zeros(elements.count, dtype=bool)  # the sense of each law's last move
        self.each = np.arange(elements.count)
        self.reach = elements.strength / self.elastic
        self._look_around()

    def _look_around(self) -> None:
        laws = self.elements.laws
        limit, self.bound_slope, self.to_corner = bound(laws, self.deformation, _SENSES)
        self.room = limit - _SENSES * self.force
        self.touching = self.room <= TOUCHING * self.elements.strength
        yielding = self.touching & (self.bound_slope < self.elastic)
        self.slope = np.where(yielding, self.bound_slope, self.elastic)
        self.overloaded = self._overloaded()

    def _overloaded(self) -> tuple[int, int] | None:
        """The sense and row of a law that carries more than its bound allows."""
        excess = -self.room / self.elements.strength
        if excess.max(initial=0) > 10 * TOUCHING:
            return divmod(int(excess.argmax()), self.elements.count)
        return None

    def softening(self) -> list[tuple[int, int]]:
        """The sense and row of each law that is losing strength, the steepest first."""
        ratios = (self.slope / self.elastic).ravel()
        return [divmod(int(i), self.elements.count) for i in np.argsort(ratios) if ratios[i] < 0]

    def rates(self, demand: Array, slopes: Array | None = None) -> tuple[Array, Array] | None:
        """Rates of deformation, and slopes that agree with their signs. None if there are none."""
        slopes = self.slope if slopes is None else slopes
        forward, tried = self.forward.copy(), set[bytes]()
        matters = np.abs(slopes[0] - slopes[1]) > 1e-12 * self.elastic
        by_force, by_deformation = self.system
        spare, noise = SPARE_STIFFNESS * self.elastic, 1e-9 * np.abs(demand).max(initial=0)
        for attempt in range(20 + 10 * self.elements.count):
            slope = np.where(forward, slopes[0], slopes[1])
            tangent = by_force * (slope + spare) + by_deformation
            rates = np.linalg.solve(tangent * self.reach, demand)  # in units of `reach`
            (wrong,) = (matters & (np.where(forward, -rates, rates) > noise)).nonzero()
            if not len(wrong):
                self.forward = np.where(matters, forward, rates > 0)
                return rates * self.reach, slope
            if attempt >= 3:  # one at a time is slower, but cannot cycle while the frame is stable
                if forward.tobytes() in tried:
                    break
                tried.add(forward.tobytes())
                wrong = wrong[:1]
            forward[wrong] ^= True
        return None

    def advance(
        self, rates: Array, slope: Array, demand: Array, most: float, shed: int = -1
    ) -> float:
        """Move to the nearest corner, or by `most`, and return the step."""
        way, speed = ((rates <= 0).astype(int), self.each), np.abs(rates)
        closing, to_corner = slope - self.bound_slope[way], self.to_corner[way]
        with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
            to_bound = np.where(
                ~self.touching[way] & (closing > 0), self.room[way] / closing, np.inf
            )
            steps = np.minimum(to_bound, to_corner) / speed
        step = min(most, float(steps.min(initial=np.inf)))
        pace = speed / self.reach
        if pace.max(initial=0) > RUNAWAY * max(np.abs(demand).max(initial=0), 0.1 / step):
            raise self.mechanism(pace > 1e-4 * pace.max())
        corners = self.deformation + np.where(way[0], -to_corner, to_corner)
        arrived = to_corner <= speed * step * (1 + 1e-10)
        at_zero = arrived & (np.abs(corners) < 1e-9 * self.reach)
        self.deformation = np.where(arrived, corners, self.deformation + rates * step) * ~at_zero
        self.force = self.force + slope * rates * step
        if shed >= 0:
            self.force[shed] -= np.sign(rates[shed]) * self.elements.strength[shed] * step
        self._look_around()
        return step

    def shed(self, which: tuple[int, int]) -> bool:
        """Let one law slip under a falling force until it is back on its bound, if it will."""
        way, row = which
        sense, strength = 1 - 2 * way, self.elements.strength[row]
        demand = self.system.by_force[:, row] * sense * strength
        for corner in range(CORNERS_PER_ELEMENT * self.elements.count):
            slopes = self.slope.copy()
            slopes[:, row] = 0
            slopes[self.room < -10 * TOUCHING * self.elements.strength] = 0
            # Others that would drop too hold their force for now, and are shed in their turn.
            found = self.rates(demand, slopes) or self.rates(demand, np.maximum(slopes, 0))
            if found is None or found[0][row] * sense <= 0:
                return corner > 0
            gaining = strength + self.bound_slope[which] * abs(found[0][row])
            excess = -self.room[which] * (self.room[which] < -TOUCHING * strength)
            if gaining > 0 and not excess:
                return corner > 0
            left = excess / gaining if gaining > 0 else np.inf
            if self.advance(*found, demand, left, row) >= left:
                return True
        raise Stuck("unconverged", f"{self.elements.all[row]} does not come to rest")

    def mechanism(self, moving: Array | None = None) -> Stuck:
        """The path's end, naming the elements that move freely, or else all that have yielded."""
        yielded = (self.slope < self.elastic).any(axis=0)
        rows = np.flatnonzero(yielded if moving is None else moving)
        names = [str(self.elements.all[i]) for i in rows]
        more = f" and {len(names) - 6} more" if len(names) > 6 else ""
        return Stuck("mechanism", f"a mechanism forms at {', '.join(names[:6])}{more}")


def settle(elements: Elements, system: Condensed, past: Memory, demand: Array) -> Memory | None:
    """The state that balances `demand`, reached along a straight path. None if there is none."""
    change = demand - system.by_force @ past.force - system.by_deformation @ past.deformation
    try:
        return [state for _, state in follow(elements, system, past, change, 1.0)][-1]
    except Stuck:
        return None
