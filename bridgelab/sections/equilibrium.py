"""A section under a fixed axial load: its states at given curvatures or given strains."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from bridgelab.core import ConvergenceError, OutOfRangeError
from bridgelab.core.compiled import fastest
from bridgelab.core.text import format_number
from bridgelab.core.units import kN
from bridgelab.sections import integration
from bridgelab.sections.concrete import rupture_modulus
from bridgelab.sections.integration import Search
from bridgelab.sections.section import Array
from bridgelab.sections.shapes import Section
from bridgelab.sections.state import State

_MARGIN = 0.999  # nearer to its axial strength than this, a section has no moment to speak of


class Limit(NamedTuple):
    """The event of the fibre at `y` reaching `strain`, which is negative in tension."""

    name: str
    y: float
    strain: float

    def search(self, low: float, high: float, guess: float) -> Search:
        """The planes that pivot on this fibre, between two curvatures."""
        if self.strain < 0:
            return Search(self.strain, -self.y, 0, 1, low, high, guess)
        return Search(self.strain, self.y, 0, -1, -high, -low, -guess)

    def meets(self, other: "Limit") -> float:
        """The curvature at which both are reached together."""
        return (self.strain - other.strain) / (self.y - other.y)

    def usage(self, points: Array) -> Array:
        """The fraction of the limit that each point has reached."""
        return (points[0] + points[1] * self.y) / self.strain


def failure_limits(section: Section) -> list[Limit]:
    """The limit of the bars, then those of the concrete."""
    limits = [
        Limit("steel", float(section.bar_layout[0].min()), -section.steel.limit_strain),
        Limit("concrete", section.core_depth / 2, section.core.ultimate_strain),
    ]
    spalled = section.concrete.ultimate_strain
    return limits + [Limit("inside face", v.depth / 2, spalled) for v in section.boundaries[2:]]


class LoadedSection:
    """Finds points: columns of centre strain, curvature and moment."""

    def __init__(self, section: Section, load: float, compiled: bool = False) -> None:
        self.section, self.load = section, float(load)
        self.model = integration.build_model(section)
        self.limits = failure_limits(section)
        self._solve = fastest(integration.solve) if compiled else integration.solve
        self._forces = fastest(integration.forces) if compiled else integration.forces
        self.elastic_strain = self._elastic_strain()

    def solve(
        self, searches: Array | list[Search], uncracked: bool = False
    ) -> tuple[Array, NDArray[np.bool_]]:
        """The point of each search, and whether it balances the load."""
        lines = np.asarray(searches, dtype=float, order="F").T
        points, balanced = self._solve(self.model, self.load, lines, uncracked, True)
        if not balanced.all():  # the force may dip as the cover spalls, and then rise again
            again = ~balanced
            retried = self._solve(self.model, self.load, lines[:, again].copy(), uncracked, False)
            points[:, again], balanced[again] = retried
        return points, balanced

    def _elastic_strain(self) -> float:
        """An estimate of the strain under the load alone, which must leave room for bending."""
        section, steel = self.section, self.section.steel
        highest = min(section.concrete.peak_strain, steel.yield_strain)
        concrete_area = section.gross_area - section.steel_area
        stiffness = steel.modulus * section.steel_area
        guess = self.load / (stiffness + (self.load > 0) * section.concrete.modulus * concrete_area)
        load = self.load / _MARGIN
        if load <= -steel.yield_strength * section.steel_area:
            raise OutOfRangeError(
                f"A tension of {format_number(-self.load / kN)} kN yields the bars without any "
                f"bending: they yield at {format_number(stiffness * steel.yield_strain / kN)} kN."
            )
        secant = section.concrete.strength / section.concrete.peak_strain
        if load > 0.9 * secant * highest * concrete_area:  # below this it is sure to be carried
            squash = integration.forces(self.model, np.array([highest]), np.zeros(1))[0, 0]
            if load >= squash:
                raise OutOfRangeError(
                    f"The section cannot carry {format_number(self.load / kN)} kN and bend: "
                    f"{format_number(squash / kN)} kN alone crushes its cover or yields its bars."
                )
        return min(guess, highest)

    def exactly(self, searches: Array | list[Search]) -> Array:
        """The points of searches that are known to have one."""
        points, balanced = self.solve(searches)
        if not balanced.all():
            raise ConvergenceError("No plane of strain was found that balances the axial load.")
        return points

    def bending(self, curvature: Array, guess: Array) -> Array:
        """Searches for the centre strain at each curvature, up to the concrete's limits."""
        low = -self.section.steel.yield_strain - curvature * self.section.depth / 2
        ceilings = [1.001 * limit.strain - curvature * limit.y for limit in self.limits[1:]]
        high = np.minimum.reduce(ceilings)
        searches = np.zeros((len(Search._fields), len(low)))
        line = Search(*searches)
        line.strain_rate[:], line.curvature[:], line.low[:], line.high[:] = 1, curvature, low, high
        line.guess[:] = np.minimum(np.maximum(guess, low), high)
        return searches.T

    def first_failure(self) -> tuple[Array, str]:
        """The point at which a strain limit is reached, and its name.

        If the load is lost sooner, the name is empty and the curvature is an upper bound.
        """
        steel, *others = self.limits
        corners = [limit.meets(steel) for limit in others]
        bound = min(corners)
        corner = np.array([steel.strain - bound * steel.y, bound, 0])
        centre, curvature, _ = corner[:, None]
        force, _, by_strain, by_curvature = self._forces(self.model, centre, curvature, False)[:, 0]
        searches, limits = [], [steel] if force > self.load else others
        for limit in limits:
            # Newton's step in 1/curvature, since the compressed area is nearly linear in that.
            slope = max(abs(by_curvature - by_strain * limit.y), 1.0)
            guess = bound / (1 + abs(force - self.load) / (slope * bound))
            searches.append(limit.search(0, bound, max(guess, 0.3 * bound)))
        points, balanced = self.solve(searches)
        if not balanced.any():
            return corner, ""
        first = int(np.argmin(np.where(balanced, points[1], np.inf)))
        return points[:, first], limits[first].name

    def cracking(self) -> State | None:
        """Where the uncracked section's face reaches the modulus of rupture, if bending does it."""
        section, concrete = self.section, self.section.concrete
        top, strength = section.depth / 2, rupture_modulus(concrete.strength)
        crack = Limit("cracking", -top, -strength / concrete.modulus)
        area = section.gross_area + (section.steel.modulus / concrete.modulus - 1) * (
            section.steel_area
        )
        elastic = (strength + self.load / area) / (concrete.modulus * top)
        if elastic <= 0:
            return None
        bound = crack.meets(Limit("spalling", top, 2 * concrete.peak_strain))
        points, balanced = self.solve([crack.search(0, bound, min(elastic, bound))], True)
        return State.of(section, *points[:, 0]) if balanced[0] else None
