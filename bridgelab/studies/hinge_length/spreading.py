"""How far yielding spreads up a column, from its section's curve and a straight moment diagram."""

from dataclasses import dataclass

import numpy as np

from bridgelab.charts import Chart, Line, Mark, Panel, Rule
from bridgelab.core import OutOfRangeError, Result, Step, shown, takes
from bridgelab.core.units import m
from bridgelab.sections.section import Array
from bridgelab.studies.hinge_length import mechanics
from bridgelab.studies.hinge_length.column import Column


@takes(position="mm", curvature="1/mm", bar_strain="")
@dataclass(frozen=True, repr=False, eq=False)
class Spread(Result):
    """A column whose base has reached its ultimate curvature.

    The arrays run up the column from the base. A `position` comes twice where the curvature jumps.
    `bar_strain` is that of the compression bars, positive in compression.
    """

    position: Array
    curvature: Array
    bar_strain: Array
    plastic_rotation: float = shown("Plastic rotation θ_{p} (Eq. 2)", "rad")
    yield_length: float = shown("Yield length l_{y} (Eq. 10)", "mm")
    equivalent_length: float = shown("Equivalent length l_{p} (Eq. 3)", "mm")
    compression_zone: float = shown("Zone of yielding compression bars l_{c}", "mm")
    softens: bool = shown("The section softens before it fails")
    working: tuple[Step, ...] = ()

    def chart(self) -> Chart:
        """The curvature and the compression bars' strain up the column, with the hinge lengths."""
        curvature: list[Mark] = [
            Line(self.curvature * m, self.position, colour="ink"),
            Rule("y", self.yield_length, "Yield length l_{y}"),
            Rule("y", self.equivalent_length, "Equivalent length l_{p}", colour="blue"),
        ]
        bars: list[Mark] = [
            Line(100 * self.bar_strain, self.position, colour="ink"),
            Rule("y", self.compression_zone, "Compression zone l_{c}", colour="red"),
        ]
        up = "Height above the base (mm)"
        return Chart(
            Panel(curvature, "Curvature φ (1/m)", up),
            Panel(bars, "Strain of the compression bars (%)", up),
            caption="The column when its base reaches the ultimate curvature.",
        )


def _bar_strain(column: Column) -> Array:
    curve = column.curve
    return curve.centre_strain + curve.curvature * column.section.bar_layout[0].max()


def spread(column: Column) -> Spread:
    """The curvature along a column, and the hinge lengths that follow from it.

    Each section keeps the curvature at which it first carried its greatest moment. Only the base
    can pass the peak of the curve, since every other section then unloads.
    """
    curve = column.curve
    first, ultimate = curve.first_yield.curvature, curve.ultimate_curvature
    if ultimate <= first:
        raise OutOfRangeError("The section fails before it yields, so there is no hinge.")
    reached, strain = np.maximum.accumulate(curve.moment), _bar_strain(column)
    position = column.height * (1 - reached / reached[-1])
    rotation = float(np.trapezoid(np.maximum(curve.curvature - first, 0)[::-1], position[::-1]))
    bars_yield = np.interp(
        column.section.steel.yield_strain, np.maximum.accumulate(strain), reached
    )
    peak = float(reached[-1])
    working = (
        mechanics.yield_length.step(column.height, curve.first_yield.moment, peak),
        mechanics.equivalent_length.step(rotation, ultimate, first),
        mechanics.compression_zone.step(column.height, column.depth, bars_yield, peak),
    )
    profiles = position[::-1], curve.curvature[::-1], strain[::-1]
    yielded, equivalent, zone = (step.value for step in working)
    softens = bool(curve.ultimate.moment < peak)
    return Spread(*profiles, rotation, yielded, equivalent, zone, softens, working)


def rising_response(column: Column) -> tuple[Array, Array]:
    """Tip displacement and lateral force, less P-Δ, up to the section's peak moment."""
    curve = column.curve
    count = int(curve.moment.argmax()) + 1
    moment, curvature = np.maximum.accumulate(curve.moment[:count]), curve.curvature[:count]
    # The second moment-area theorem, with the lever arm H M / M_base as the variable.
    strips = np.diff(moment) * (moment[1:] * curvature[1:] + moment[:-1] * curvature[:-1]) / 2
    sway = np.r_[0, np.cumsum(strips) * (column.height / moment[1:]) ** 2]
    return sway, (curve.moment[:count] - column.axial_load * sway) / column.height
