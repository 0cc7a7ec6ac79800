"""The named points that a pushover watches for: yield, a backbone's corners, a gap's closing."""

import numpy as np

from bridgelab.frames.axes import Array
from bridgelab.frames.nonlinear.cyclic import Memory
from bridgelab.frames.nonlinear.elements import Element, Elements
from bridgelab.frames.nonlinear.fibres import FibreHinge
from bridgelab.frames.nonlinear.laws import Gap

NEAR = 1e-7


class EventWatch:
    """Each event has a gauge, which rises through zero as the event is passed."""

    def __init__(self, elements: Elements) -> None:
        self._elements, self.names = elements, list[tuple[Element, str]]()
        gauges = []  # row, factor on the deformation, factor on the elastic force, offset
        for element, bounds in zip(elements.all, elements.bounds, strict=False):
            for label, sense, deformation in bounds.events:
                scale = max(abs(deformation), bounds.strength / bounds.stiffness)
                gauges.append((element.row, sense / scale, 0.0, deformation / scale))
                self.names.append((element, label))
            if isinstance(element.law, Gap):
                gauges.append((element.row, 0.0, 1 / bounds.strength, 0.0))
                self.names.append((element, "open"))
        rows, self._by_deformation, self._by_force, self._offset = np.reshape(gauges, (-1, 4)).T
        self._rows = rows.astype(int)
        self._sections = [(s, s.law.section) for s in elements.all if isinstance(s.law, FibreHinge)]
        self.names += [(s, label) for s, _ in self._sections for label in ("yield", "ultimate")]
        self._repeats = np.array([isinstance(each.law, Gap) for each, _ in self.names], dtype=bool)
        self._watched = np.ones(len(self.names), dtype=bool)

    def gauges(self, past: Memory, deformation: Array) -> Array:
        """Every gauge, after a move from `past` to `deformation`."""
        rows, now = self._rows, deformation[self._rows]
        move = now - past.deformation[rows]
        force = past.force[rows] + self._elements.laws.stiffness[rows] * move
        piecewise = self._by_deformation * now + self._by_force * force - self._offset
        fibres = []
        for element, section in self._sections:
            plane = self._elements.section(element, deformation)
            stretch = section.bar_strains(plane).max()
            crushing = -section.core_strains(plane).min() / section.core.law.ultimate_strain
            breaking = stretch / section.bars.law.ultimate_strain
            fibres += [stretch / section.yield_strain - 1, max(crushing, breaking) - 1]
        return np.concatenate([piecewise, fibres]) if fibres else piecewise

    def ahead(self, state: Memory) -> Array:
        """The gauges in this state, with zero for the events that cannot be passed from it."""
        gauges = self.gauges(state, state.deformation)
        return np.where(self._watched & (gauges < -NEAR), gauges, 0.0)

    def passed(self, past: Memory, now: Memory) -> list[tuple[Element, str]]:
        """The events that a step has passed. Only those of gaps can be passed again."""
        crossed = (self.ahead(past) < 0) & (self.gauges(past, now.deformation) >= -NEAR)
        self._watched &= self._repeats | ~crossed
        return [self.names[i] for i in crossed.nonzero()[0]]
