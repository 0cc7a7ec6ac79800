"""A pier's seismic coefficients and design forces under the Iranian code."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np

from bridgelab import frames
from bridgelab.codes import iran
from bridgelab.core import Step
from bridgelab.design.assessment import in_words
from bridgelab.design.description.bents import Bent
from bridgelab.design.description.site import IranSite
from bridgelab.design.iran.equations import (
    design_force,
    design_moment,
    earthquake_factor,
)
from bridgelab.design.iran.forces import IranAnalysis
from bridgelab.design.model.columns import WAYS, Way
from bridgelab.frames.axes import Array
from bridgelab.sections import Section

_AXIAL = 0
_SHEAR, _MOMENT = {"longitudinal": 2, "transverse": 1}, {"longitudinal": 4, "transverse": 5}


def pier_type(bent: Bent, way: Way, site: IranSite) -> str:
    """The row of Table 2-3. Columns act as a frame only in the plane of their cap."""
    if bent.is_wall:
        return "wall-as-column" if site.walls_as_columns and way == "longitudinal" else "wall"
    return "multi-column" if bent.columns > 1 and way == "transverse" else "single-column"


def other_way(way: Way) -> Way:
    return WAYS[1 - WAYS.index(way)]


@dataclass(frozen=True)
class Pier:
    """A bent under shaking in one direction. Its own axes may be skewed to that direction."""

    analysis: IranAnalysis
    site: IranSite
    index: int
    shaking: Way
    _coefficients: dict[tuple[Way, str], tuple[Step, ...]] = field(default_factory=dict)

    @property
    def bent(self) -> Bent:
        return self.analysis.built.bridge.bents[self.index]

    @property
    def name(self) -> str:
        return self.analysis.built.bents[self.index].name

    def section(self, way: Way) -> Section:
        return self.bent.section if way == "longitudinal" else self.bent.section.turned()

    def coefficient(self, way: Way, part: str = "pier") -> tuple[Step, ...]:
        """The working to C for forces along one of the bent's own axes."""
        if (way, part) not in self._coefficients:
            self._coefficients[way, part] = self._coefficient(way, part)
        return self._coefficients[way, part]

    def _coefficient(self, way: Way, part: str) -> tuple[Step, ...]:
        behaviour = iran.behaviour_factor(pier_type(self.bent, way, self.site), part=part)
        return self.analysis.coefficient(self.index + 1, self.shaking, way, behaviour)

    def column_forces(self) -> Iterator[tuple[Array, Array]]:
        """For each column, the dead forces and the earthquake's peaks at its base and its top.

        The peaks' two cases are on their last axis.
        """
        analysis, parts = self.analysis, self.analysis.built.bents[self.index]
        lateral = analysis.shaking[self.shaking]
        period = lateral.periods[self.shaking][self.index + 1][0]
        accelerations = np.array([analysis.site.spectrum(period) if lateral.uniform else 1.0, 1.0])
        for members in parts.columns:

            def read(response: frames.Response, ends: tuple[str, ...] = members) -> Array:
                base, top = (
                    response.forces(ends[0])[..., 0, :],
                    response.forces(ends[-1])[..., 1, :],
                )
                return np.stack([base, top], axis=-2)

            dead, peaks = read(analysis.dead), np.moveaxis(lateral.peaks(read), 0, -1)
            dead, peaks = dead.round(), peaks.round()  # or round-off shows in the working
            # The model lumps the ends of the column on its nodes, outside the members.
            lump = self.bent.weight / len(members) / 2
            dead[:, _AXIAL] = -dead[:, _AXIAL] + [lump, -lump]
            turn = math.radians(parts.angle)
            peaks[:, _SHEAR[self.shaking]] += lump * abs(math.cos(turn)) * accelerations
            peaks[:, _SHEAR[other_way(self.shaking)]] += lump * abs(math.sin(turn)) * accelerations
            yield dead, peaks

    def earthquake(self, peaks: Array, way: Way, part: str = "pier") -> tuple[Step, float]:
        """C for forces along one of the bent's axes, and what it multiplies."""
        coefficient = self.coefficient(way, part)[-1]
        return coefficient, float(self.analysis.for_unit_coefficient(peaks, coefficient))

    def base_shear(self) -> float:
        """The earthquake's shear in all the columns, on the bent's axis nearest the shaking."""
        total = np.sum([peaks[0, _SHEAR[self.shaking]] for _, peaks in self.column_forces()], 0)
        coefficient, unit = self.earthquake(total, self.shaking)
        return coefficient.value * unit

    def factored(self, dead: Array, peaks: Array, way: Way, part: str) -> tuple[Step, Step]:
        """The design moment and shear along one of the bent's axes, at one section."""
        factor, i, j = earthquake_factor(), _MOMENT[way], _SHEAR[way]
        return (
            design_moment.step(abs(dead[i]), factor, *self.earthquake(peaks[i], way, part)).to(
                "kN m"
            ),
            design_force.step(abs(dead[j]), factor, *self.earthquake(peaks[j], way, part)).to("kN"),
        )

    def axial_loads(self, dead: Array, peaks: Array, part: str) -> tuple[float, float]:
        """The least and the greatest compression at one section."""
        coefficient, unit = self.earthquake(peaks[_AXIAL], self.shaking, part)
        change = earthquake_factor() * coefficient.value * unit
        return float(dead[_AXIAL] - change), float(dead[_AXIAL] + change)

    def place(self, column: int, axial: float) -> str:
        """Which column a check is of, under which shaking and axial load."""
        load = in_words(axial, "kN", self.analysis.built.bridge.units)
        kind = "Wall" if self.bent.is_wall else "Column"
        return f"{kind} {column}, under {self.shaking} shaking, at an axial load of {load}."
