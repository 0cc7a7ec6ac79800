"""The named points that a pushover watches for: yield, a backbone's corners, a gap's closing."""

import numpy as np

from bridgelab.frames.axes import Array
from bridgelab.frames.nonlinear.cyclic import Memory
from bridgelab.frames.nonlinear.elements import Site, Sites
from bridgelab.frames.nonlinear.fibres import FibreHinge
from bridgelab.frames.nonlinear.laws import Gap

NEAR = 1e-7


class Marks:
    """Each mark has a gauge, which rises through zero as the mark is passed."""

    def __init__(self, sites: Sites) -> None:
        self._sites, self.names = sites, list[tuple[Site, str]]()
        gauges = []  # row, factor on the deformation, factor on the elastic force, offset
        for site, bounds in zip(sites.all, sites.bounds, strict=False):
            for label, sense, deformation in bounds.marks:
                scale = max(abs(deformation), bounds.strength / bounds.stiffness)
                gauges.append((site.row, sense / scale, 0.0, deformation / scale))
                self.names.append((site, label))
            if isinstance(site.law, Gap):
                gauges.append((site.row, 0.0, 1 / bounds.strength, 0.0))
                self.names.append((site, "open"))
        rows, self._by_deformation, self._by_force, self._offset = np.reshape(gauges, (-1, 4)).T
        self._rows = rows.astype(int)
        self._sections = [(s, s.law.section) for s in sites.all if isinstance(s.law, FibreHinge)]
        self.names += [(s, label) for s, _ in self._sections for label in ("yield", "ultimate")]
        self._repeats = np.array([isinstance(site.law, Gap) for site, _ in self.names], dtype=bool)
        self._watched = np.ones(len(self.names), dtype=bool)

    def gauges(self, past: Memory, deformation: Array) -> Array:
        """Every gauge, after a move from `past` to `deformation`."""
        rows, now = self._rows, deformation[self._rows]
        force = past.force[rows] + self._sites.laws.stiffness[rows] * (now - past.deformation[rows])
        fibres = []
        for site, section in self._sections:
            plane = self._sites.section(site, deformation)
            stretch = section.bar_strains(plane).max()
            crushing = -section.core_strains(plane).min() / section.core.law.ultimate_strain
            breaking = stretch / section.bars.law.ultimate_strain
            fibres += [stretch / section.yield_strain - 1, max(crushing, breaking) - 1]
        piecewise = self._by_deformation * now + self._by_force * force - self._offset
        return np.concatenate([piecewise, fibres])

    def ahead(self, state: Memory) -> Array:
        """The gauges in this state, with zero for the marks that cannot be passed from it."""
        gauges = self.gauges(state, state.deformation)
        return np.where(self._watched & (gauges < -NEAR), gauges, 0.0)

    def passed(self, past: Memory, now: Memory) -> list[tuple[Site, str]]:
        """The marks that a step has passed. Only those of gaps can be passed again."""
        crossed = (self.ahead(past) < 0) & (self.gauges(past, now.deformation) >= -NEAR)
        self._watched &= self._repeats | ~crossed
        return [self.names[i] for i in np.flatnonzero(crossed)]
