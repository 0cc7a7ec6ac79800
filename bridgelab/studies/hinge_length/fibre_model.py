"""A cantilever of fibre sections, and the hinge lengths that can be read from its response.

A section that softens takes all further deformation itself, so its curvature, and Eq. 3 with it,
depends on the length that the analyst lets it stand for. The lengths over which bars have yielded
depend on moments alone, and so hardly on the mesh.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from bridgelab import frames
from bridgelab.core import ConvergenceError, kinds
from bridgelab.core.units import g
from bridgelab.core.validate import single
from bridgelab.frames.response import InelasticResponse
from bridgelab.sections.section import Array
from bridgelab.studies.hinge_length.column import Column
from bridgelab.studies.hinge_length.mechanics import tip_displacement

BASE_LENGTH = 0.5
SECTIONS = 6
_DIVISIONS = 12


class Lengths(NamedTuple):
    """In mm. There is no equivalent length unless the base has passed its yield curvature."""

    tension_zone: float
    compression_zone: float
    equivalent_length: float | None


@dataclass(frozen=True, eq=False)
class FibreColumn:
    """One force-based member, whose sections at `position` stand for `lengths` of it."""

    column: Column
    model: frames.Model
    fibres: frames.FibreSection
    position: Array
    lengths: Array

    @property
    def gravity(self) -> dict[str, tuple[float, float, float]]:
        return {"top": (0, 0, -self.column.axial_load)}

    def _deformations(self, response: InelasticResponse) -> Array:
        sections = range(len(self.position))
        return np.array([response.section_deformations("column", i) for i in sections])

    def failed(self, response: InelasticResponse) -> NDArray[np.bool_]:
        """Whether the core has crushed or a bar is past its limit, by section and step."""
        section, deformations = self.column.section, self._deformations(response)
        core = -self.fibres.core_strains(deformations).min(axis=2)
        bars = self.fibres.bar_strains(deformations).max(axis=2)
        return (core >= section.core.ultimate_strain) | (bars >= section.steel.limit_strain)

    def measure(self, response: InelasticResponse, count: int | None = None) -> Lengths:
        """The lengths reached in a response, or in its first `count` steps."""
        deformations = self._deformations(response)[:, :count]
        moment = np.abs(response.forces("column", "My")[:count, 0])
        strains = self.fibres.bar_strains(deformations) / self.fibres.yield_strain
        zones = self._zone(strains.max(axis=2), moment), self._zone(-strains.min(axis=2), moment)
        plastic = np.abs(deformations[..., 1]).max(axis=1) - self.column.curve.first_yield.curvature
        if plastic[0] <= 0:
            return Lengths(*zones, None)
        return Lengths(*zones, float(self.lengths @ np.maximum(plastic, 0) / plastic[0]))

    def _zone(self, usage: Array, base_moment: Array) -> float:
        """How far up `usage`, by section and step, has reached 1.

        The highest section to yield tells the moment at which this happens. The zone ends where
        the straight diagram of the greatest moment falls to that value.
        """
        yielded = np.flatnonzero(usage.max(axis=1) >= 1)
        if not yielded.size:
            return 0.0
        top, height = yielded[-1], self.column.height
        step = int((usage[top] >= 1).argmax())
        greatest, crossing = np.maximum.accumulate(base_moment), slice(max(step - 1, 0), step + 1)
        share = np.interp(1, usage[top, crossing], greatest[crossing]) / greatest[-1]
        reach = height - (height - self.position[top]) * share
        return float(min([reach, *self.position[top + 1 : top + 2]]))


def fibre_column(
    column: Column, base_length: float = BASE_LENGTH, sections: int = SECTIONS
) -> FibreColumn:
    """The model, whose mass weighs the axial load. `base_length` is in depths of the section."""
    single("The base length, in depths,", base_length, kinds.FACTOR.within(0.01, column.aspect / 2))
    height, section, base = column.height, column.section, base_length * column.depth
    share = np.linspace(0, 1, sections)
    edges = base + (height - base) * share * (0.3 + 0.7 * share)  # closer together low down
    position, lengths = np.r_[0, (edges[1:] + edges[:-1]) / 2], np.r_[base, np.diff(edges)]
    fibres = frames.FibreSection.from_section(section, divisions=_DIVISIONS)
    model = frames.Model(plane=True)
    model.node("base", 0, 0, 0)
    model.node("top", 0, 0, height)
    model.fix("base")
    model.mass("top", (column.axial_load / g, 0, 0))
    inertias = [section.inertia] * 3
    elastic = frames.Properties(section.concrete.modulus, section.gross_area, *inertias)
    hinges = [
        frames.FibreHinge(fibres, float(length), float(at / height))
        for at, length in zip(position, lengths, strict=True)
    ]
    model.member("column", "base", "top", elastic, hinges=hinges)
    return FibreColumn(column, model, fibres, position, lengths)


def push_to_failure(built: FibreColumn, steps: int = 100) -> frames.Pushover:
    """A pushover with P-Δ, until the core crushes or a bar reaches its limit."""
    column, curve = built.column, built.column.curve
    hinge = built.lengths[0] + 0.05 * column.height
    expected = tip_displacement(
        column.height, curve.yield_curvature, curve.ultimate_curvature, hinge
    )
    push = frames.pushover(
        built.model,
        {"top": (1, 0, 0)},
        "top",
        "x",
        1.5 * expected,
        gravity=built.gravity,
        p_delta=True,
        stop_at=("ultimate",),
        steps=steps,
    )
    if push.status != "limit":
        raise ConvergenceError(f"The column was not pushed to failure. {push.message}")
    return push
