"""The plastic hinges at the ends of every column: strength and rotation under a changing load.

Arrays end in the axes of the bent, the column, its end (base, top) and the way of its sway.
"""

import math
from contextlib import suppress
from functools import lru_cache

import numpy as np

from bridgelab.codes import sdc
from bridgelab.core import ConvergenceError, OutOfRangeError
from bridgelab.core.units import kN
from bridgelab.design.description.bridge import Bridge
from bridgelab.design.model.columns import hinge_length, hinges_in_ground, noted_curve
from bridgelab.frames.axes import Array
from bridgelab.sections import CircularSection, Section

_USABLE_TENSION = 0.9  # of the bars' yield force; beyond it a column has no moment to speak of
_STEP, _ROWS = 0.025, 64  # of f'ce Ag, between the loads at which a section is analysed


def size_of_pairs(pairs: Array) -> Array:
    """The resultant of the two components along the last axis."""
    return np.hypot(pairs[..., 0], pairs[..., 1])


def _loads(section: Section) -> tuple[float, float]:
    """The least load in a section's table, and the step to the next."""
    least = -_USABLE_TENSION * section.steel_area * section.steel.yield_strength
    return least, _STEP * section.concrete.strength * section.gross_area


@lru_cache(maxsize=4096)
def _row(section: Section, row: int) -> tuple[float, ...] | None:
    """Mp each way and then φu - φY each way, unless the section cannot bend under this load."""
    least, step = _loads(section)
    alike = isinstance(section, CircularSection) and section.bars.count % 4 == 0
    ways = section, section if alike else section.turned()
    with suppress(OutOfRangeError, ConvergenceError):
        curves = [noted_curve(each, least + row * step)[0] for each in ways]
        plastic = [max(c.ultimate_curvature - c.yield_curvature, 1e-12) for c in curves]
        return *(curve.plastic_moment for curve in curves), *plastic
    return None


class Hinges:
    """Each section's moment-curvature results, tabulated as the loads come to need them."""

    def __init__(self, bridge: Bridge) -> None:
        def each(values: list[float]) -> Array:
            return np.reshape(values, (-1, 1, 1)).astype(float)

        bents, deck = bridge.bents, bridge.deck
        self._sections = list(dict.fromkeys(bent.section for bent in bents))
        self._kind = each([self._sections.index(bent.section) for bent in bents]).astype(int)
        self._table = np.empty((len(self._sections) * _ROWS, 4))  # one section's after another's
        self._known = np.zeros(len(self._table), dtype=bool)
        self._crushed = np.full(len(self._sections), _ROWS)
        self._least, self._step = (each([_loads(b.section)[i] for b in bents]) for i in (0, 1))
        self._own_weight = each([bent.weight for bent in bents]) * [1, 0]
        self._height = each([bent.height for bent in bents])
        self._tallest = each([b.height + b.headroom(deck) + deck.centroid for b in bents])
        self._yield = each([bent.section.steel.yield_strength for bent in bents])
        self._bar = each([bent.section.bar_diameter for bent in bents])
        self._given = each([bent.hinge_length or math.inf for bent in bents])
        self._in_ground = each([hinges_in_ground(bent) for bent in bents]) * [1, 0] > 0

    def _analysed(self, kind: int, row: int) -> tuple[float, ...]:
        """A row of the table. Past the last that has an answer, the values stay as they are."""
        while (found := _row(self._sections[kind], row)) is None:
            if not row:
                raise ConvergenceError("A column's section has no moment-curvature curve.")
            self._crushed[kind], row = min(self._crushed[kind], row), row - 1
        return found

    def _look_up(self, forces: Array) -> tuple[Array, Array]:
        """The table's values at each hinge's load, and their slopes."""
        place = (forces[..., :1] + self._own_weight - self._least) / self._step
        inside = np.minimum(np.maximum(place, 0), _ROWS - 1.001)
        rows = inside.astype(int)
        lines = rows + _ROWS * self._kind
        lines = np.array([lines, lines + 1])
        for line in set(lines[~self._known[lines]].tolist()):
            self._table[line], self._known[line] = self._analysed(*divmod(line, _ROWS)), True
        below, above = self._table.take(lines, axis=0)
        rise = above - below
        slope = rise * ((place == inside) / self._step)[..., None]
        return below + rise * (inside - rows)[..., None], slope

    def strength(self, forces: Array) -> tuple[Array, Array]:
        """Mp of each hinge under its column's `forces`, and its slope against the axial load."""
        values, slopes = self._look_up(forces)
        return values[..., :2], slopes[..., :2]

    def rotation_capacity(self, forces: Array) -> Array:
        """The rotation, at the very end of the column, that gives the sway of SDC Eq. 3.3.

        Each hinge has its own length, from its own distance to the point of contraflexure.
        """
        moments = forces[..., 1:].reshape(*forces.shape[:-1], 2, 2)
        shear = size_of_pairs(moments.sum(axis=-2, keepdims=True)) / self._height
        reach = size_of_pairs(moments) / np.maximum(shear, 1.0)
        reach = np.minimum(np.maximum(reach, self._height / 4), self._tallest)
        own = sdc.plastic_hinge.column_length(reach, self._yield, self._bar)
        length = hinge_length(own, self._given, self._in_ground)
        length *= 1 - length / (2 * np.maximum(reach, length))
        return self._look_up(forces)[0][..., 2:] * length[..., None]

    def require_carried(self, index: int, loads: Array) -> None:
        """Refuse loads on the tops of a bent's columns that lie outside its table."""
        least, step = float(self._least[index, 0, 0]), float(self._step[index, 0, 0])
        if loads.min() < least:
            raise OutOfRangeError(
                "Overturning would yield the outer column in tension before the others hinge. "
                "Space the columns further apart, or make them a wall."
            )
        greatest = loads.max() + self._own_weight[index, 0, 0]
        if greatest > least + step * (self._crushed[self._kind[index, 0, 0]] - 1):
            raise OutOfRangeError(
                f"As the bent sways, a column must carry {greatest / kN:,.0f} kN, under which "
                "it cannot bend. Make the columns larger, or space them further apart."
            )
