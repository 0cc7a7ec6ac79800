"""The example column with its proportions changed, for the labs of chapters 9 and 11."""

from dataclasses import replace
from functools import lru_cache
from typing import Annotated

from bridgelab.codes.sdc import displacement, plastic_hinge
from bridgelab.labs import Slider
from bridgelab.sections import Bars, CircularSection, Hoops, MomentCurvature, example_column

AxialLoad = Annotated[int, Slider("Axial load P", -5000, 45_000, 500, "kN")]
Longitudinal = Annotated[float, Slider("Longitudinal steel ρ_{l}", 1.0, 4.0, 0.1, "%")]
Transverse = Annotated[float, Slider("Transverse steel ρ_{s}", 0.2, 2.0, 0.02, "%")]
Strength = Annotated[int, Slider("Concrete strength f′_{ce}", 24, 60, 2, "MPa")]


@lru_cache(maxsize=8)
def column(longitudinal: float, transverse: float, strength: float = 36) -> CircularSection:
    """The ratios, in per cent, are met with whole bars and a pitch in whole millimetres."""
    base = example_column()
    count = round(base.bars.count * longitudinal / 100 / base.longitudinal_ratio)
    pitch = round(base.hoops.spacing * base.transverse_ratio * 100 / transverse)
    return replace(
        base,
        bars=Bars(count, base.bars.diameter),
        hoops=Hoops(base.hoops.diameter, pitch),
        materials=replace(base.materials, concrete_strength=strength),
    )


def segment(curve: MomentCurvature, length: float) -> displacement.DisplacementCapacity:
    """A cantilever of the curve's section, with the SDC's hinge length."""
    section = curve.section
    hinge = plastic_hinge.column_length(length, section.steel.yield_strength, section.bar_diameter)
    return displacement.cantilever(
        length,
        yield_curvature=curve.yield_curvature,
        ultimate_curvature=curve.ultimate_curvature,
        hinge_length=hinge,
    )
