"""Room between bars for concrete to be placed, and the least number of bars (ACI 318-19)."""

from typing import Annotated

from bridgelab.core import Symbol, Value, equation, kinds
from bridgelab.core.ops import maximum, pi, sin, sqrt
from bridgelab.core.sources import MECHANICS

ACI = "ACI 318-19"
LEAST_IN_RING, LEAST_IN_RECTANGLE = 6, 4  # 10.7.3.1
LEAST_HOOP_GAP = 25.0  # mm, 25.7.3.1

_Diameter = Annotated[Value, Symbol("d_b", "diameter of a bar", kinds.BAR)]
_Count = Annotated[Value, Symbol("n", "number of bars or bundles", kinds.COUNT)]
_GAP = Symbol("s_c", "clear spacing", kinds.SPACING.signed)


@equation(Symbol("d_e", "diameter of one bar of the bundle's area", "mm"), ACI, recalled=True)
def bundle_diameter(
    diameter: _Diameter, bundle: Annotated[Value, Symbol("n_b", "bars in a bundle", kinds.COUNT)]
) -> Value:
    """A bundle as one bar of equal area."""
    return diameter * sqrt(bundle)


@equation(Symbol("s_{min}", "least clear spacing", "mm"), f"{ACI}, 25.2.3")
def least_clear_spacing(diameter: _Diameter) -> Value:
    """Least clear spacing of a column's bars.

    The clause's third limit, 4/3 of the aggregate's size, governs only above 30 mm.
    """
    return maximum(40, 1.5 * diameter)


@equation(_GAP, MECHANICS)
def ring_clear_spacing(
    ring: Annotated[Value, Symbol("D_r", "diameter of the circle through the bars", kinds.SIZE)],
    count: _Count,
    diameter: _Diameter,
) -> Value:
    """Clear spacing of bars in a ring."""
    return ring * sin(pi / count) - diameter


@equation(_GAP, MECHANICS)
def face_clear_spacing(
    span: Annotated[Value, Symbol("b_r", "distance between the corner bars' centres", kinds.SIZE)],
    count: _Count,
    diameter: _Diameter,
) -> Value:
    """Clear spacing of bars along a face."""
    return span / (count - 1) - diameter


@equation(_GAP, MECHANICS)
def hoop_clear_spacing(
    spacing: Annotated[Value, Symbol("s", "spacing of the hoops", kinds.SPACING)],
    diameter: Annotated[Value, Symbol("d_h", "diameter of a hoop", kinds.BAR)],
) -> Value:
    """Clear spacing of hoops."""
    return spacing - diameter
