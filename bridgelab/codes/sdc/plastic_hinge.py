"""The length of a plastic hinge, the region detailed for it, and the column's size (SDC 7.6)."""

from typing import Annotated

from bridgelab.codes.sdc._members import (
    BarDiameter,
    BarDiameterInch,
    ColumnDiameter,
    DeckDepth,
    ExpectedYield,
    Length,
    LengthInch,
    PeakMoment,
    PlasticMoment,
    judge,
)
from bridgelab.core import Check, Symbol, Value, equation, kinds, takes
from bridgelab.core.ops import maximum
from bridgelab.core.sources import SDC

__all__ = [
    "check_column_dimension",
    "column_length",
    "column_length_psi",
    "dimension_ratio",
    "flare_length",
    "flare_length_psi",
    "region",
    "shaft_length",
]

_HINGE = Symbol("L_p", "plastic hinge length", kinds.SIZE)
_HINGE_INCH = Symbol("L_p", "plastic hinge length", kinds.SIZE.to("in"))
_YieldKsi = Annotated[
    Value, Symbol("f_{ye}", "expected yield strength of the bars", kinds.STEEL_STRENGTH.to("ksi"))
]
_DIMENSION_RATIOS = (0.67, 1.33)


@equation(_HINGE, f"{SDC}, 7.6.2")
def column_length(
    length: Length, yield_strength: ExpectedYield, bar_diameter: BarDiameter
) -> Value:
    """Plastic hinge length of a column, or of a column on a Type II shaft."""
    return maximum(
        0.08 * length + 0.022 * yield_strength * bar_diameter,
        0.044 * yield_strength * bar_diameter,
    )


@equation(_HINGE_INCH, f"{SDC}, 7.6.2")
def column_length_psi(
    length: LengthInch, yield_strength: _YieldKsi, bar_diameter: BarDiameterInch
) -> Value:
    """Plastic hinge length of a column, in US units."""
    return maximum(
        0.08 * length + 0.15 * yield_strength * bar_diameter, 0.3 * yield_strength * bar_diameter
    )


@equation(_HINGE, f"{SDC}, 7.6.2", recalled=True)
def flare_length(
    gap: Annotated[Value, Symbol("G", "gap between the flare and the soffit", kinds.SPACING)],
    yield_strength: ExpectedYield,
    bar_diameter: BarDiameter,
) -> Value:
    """Plastic hinge length at a horizontally isolated flare."""
    return gap + 0.044 * yield_strength * bar_diameter


@equation(_HINGE_INCH, f"{SDC}, 7.6.2", recalled=True)
def flare_length_psi(
    gap: Annotated[
        Value, Symbol("G", "gap between the flare and the soffit", kinds.SPACING.to("in"))
    ],
    yield_strength: _YieldKsi,
    bar_diameter: BarDiameterInch,
) -> Value:
    """Plastic hinge length at a horizontally isolated flare, in US units."""
    return gap + 0.3 * yield_strength * bar_diameter


@equation(_HINGE, f"{SDC}, 7.6.2", recalled=True)
def shaft_length(
    diameter: Annotated[Value, Symbol("D", "diameter of the shaft", kinds.SIZE)],
    height: Annotated[
        Value, Symbol("H", "height from the ground to contraflexure", kinds.LENGTH.or_zero)
    ],
) -> Value:
    """Plastic hinge length of an uncased Type I shaft.

    Later editions have 0.08 for 0.06.
    """
    return diameter + 0.06 * height


@equation(Symbol("L_{pr}", "plastic hinge region", "mm"), f"{SDC}, 7.6.3", recalled=True)
def region(
    diameter: ColumnDiameter, length: Length, plastic_moment: PlasticMoment, peak_moment: PeakMoment
) -> Value:
    """Plastic hinge region.

    The middle term is the length over which a linear moment diagram exceeds 0.75 of the plastic
    moment. The moment at the hinge is normally the overstrength moment.
    """
    return maximum(
        1.5 * diameter, length * (1 - 0.75 * plastic_moment / peak_moment), 0.25 * length
    )


@equation(Symbol("r_D", "ratio of column to superstructure"), f"{SDC}, 7.6.1", recalled=True)
def dimension_ratio(diameter: ColumnDiameter, superstructure_depth: DeckDepth) -> Value:
    """Column dimension over superstructure depth."""
    return diameter / superstructure_depth


@takes(diameter=kinds.SIZE, superstructure_depth=kinds.SIZE)
def check_column_dimension(
    diameter: float, superstructure_depth: float, *, member: str = ""
) -> Check:
    """SDC 7.6.1: the column is 0.67 to 1.33 times as deep as the superstructure.

    The check is against the nearer limit.
    """
    ratio = dimension_ratio.step(diameter, superstructure_depth)
    least, most = _DIMENSION_RATIOS
    note = "The range is 0.67 to 1.33; later editions narrow it to 0.7 to 1.0."
    if least / ratio.value > ratio.value / most:
        title = "Least column dimension over deck depth"
        return judge("7.6.1", title, least, ratio, "", member, note=note, recalled=True)
    title = "Greatest column dimension over deck depth"
    return judge("7.6.1", title, ratio, most, "", member, note=note, recalled=True)
