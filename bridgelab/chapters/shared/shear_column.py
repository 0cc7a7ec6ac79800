"""The column that chapters 10 and 15 design."""

from functools import lru_cache

from bridgelab.core.units import kN
from bridgelab.sections import (
    Bars,
    CircularSection,
    Hoops,
    Materials,
    MomentCurvature,
    moment_curvature,
)

DIAMETER, CONCRETE_STRENGTH = 1800.0, 28.0


@lru_cache(maxsize=64)
def column_curve(
    *,
    bars: int = 28,
    bar: float = 43,
    spiral: float = 25,
    pitch: float = 125,
    load: float = 7500 * kN,
) -> MomentCurvature:
    """Its moment-curvature curve, with few enough points for a lab."""
    materials = Materials(CONCRETE_STRENGTH)
    section = CircularSection(DIAMETER, 50, Bars(bars, bar), Hoops(spiral, pitch), materials)
    return moment_curvature(section, load, points=60, compiled=False)
