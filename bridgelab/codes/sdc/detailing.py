"""Splices, anchorage, bar size and hoop spacing (SDC 8). All of 8.2 is recalled."""

from typing import Annotated

from bridgelab.codes.sdc._members import (
    Amount,
    BarDiameter,
    ColumnDiameter,
    ColumnDiameterInch,
    ConcreteStrength,
    ConcreteStrengthPsi,
    ExpectedYield,
    Length,
    LengthInch,
    PeakMoment,
    judge,
)
from bridgelab.core import Check, OutOfRangeError, Symbol, Value, equation, kinds, takes
from bridgelab.core.errors import look_up
from bridgelab.core.ops import maximum, minimum, sqrt
from bridgelab.core.sources import SDC
from bridgelab.core.units import inch

__all__ = [
    "anchorage_length",
    "check_anchorage",
    "check_bar_diameter",
    "check_hoop_spacing",
    "check_shaft_embedment",
    "check_splice",
    "column_hoop_spacing",
    "maximum_bar_diameter",
    "maximum_bar_diameter_psi",
    "no_splice_length",
    "shaft_embedment",
    "wall_tie_spacing",
]

_BUNDLE_FACTORS = {1: 1.0, 2: 1.2, 3: 1.5}
_SPACING = Symbol("s_{max}", "greatest spacing in the hinge region", kinds.SPACING)
_Least = Annotated[Value, Symbol("D_{min}", "least dimension of the section", kinds.SIZE)]
_Ceiling = Annotated[
    Value, Symbol("s_0", "200 mm, or 8 in where the clause is in US units", kinds.SPACING)
]


@equation(Symbol("L_{ns}", "length in which bars may not be spliced", "mm"), f"{SDC}, 8.1.1")
def no_splice_length(
    hinge_region: Annotated[Value, Symbol("L_{pr}", "plastic hinge region", kinds.SIZE)],
    length: Length,
    yield_moment: Annotated[Value, Symbol("M_y", "moment at first yield", kinds.MOMENT)],
    peak_moment: PeakMoment,
) -> Value:
    """No-splice region.

    The second term is the length over which a linear moment diagram exceeds the yield moment.
    """
    return maximum(hinge_region, length * (1 - yield_moment / peak_moment))


@equation(
    Symbol("l_{ac,min}", "least anchorage in the cap", "mm"),
    f"{SDC}, 8.2.1 and 8.2.2",
    recalled=True,
)
def anchorage_length(
    bar_diameter: BarDiameter,
    bundle_factor: Annotated[
        Value,
        Symbol("k_b", "1 for single bars, 1.2 for bundles of two, 1.5 for three", kinds.FACTOR),
    ] = 1.0,
) -> Value:
    """Anchorage of the column's bars."""
    return 24 * bar_diameter * bundle_factor


@equation(Symbol("d_{bl,max}", "largest bar", "mm"), f"{SDC}, 8.2.3.1", recalled=True)
def maximum_bar_diameter(
    concrete_strength: ConcreteStrength,
    length: Length,
    column_diameter: ColumnDiameter,
    yield_strength: ExpectedYield,
) -> Value:
    """Largest bar that flexural bond can hold."""
    return 2.1 * sqrt(concrete_strength) * ((length - column_diameter / 2) / yield_strength)


@equation(Symbol("d_{bl,max}", "largest bar", "in"), f"{SDC}, 8.2.3.1", recalled=True)
def maximum_bar_diameter_psi(
    concrete_strength: ConcreteStrengthPsi,
    length: LengthInch,
    column_diameter: ColumnDiameterInch,
    yield_strength: Annotated[
        Value, Symbol("f_{ye}", "expected yield strength", kinds.STEEL_STRENGTH.to("psi"))
    ],
) -> Value:
    """Largest bar that flexural bond can hold, in US units."""
    return 25 * sqrt(concrete_strength) * ((length - column_diameter / 2) / yield_strength)


@equation(Symbol("l_e", "embedment in a Type II shaft", "mm"), f"{SDC}, 8.2.4", recalled=True)
def shaft_embedment(
    multiple: Annotated[
        Value, Symbol("n", "2 for the shorter bars, 3 for the longer", kinds.FACTOR)
    ],
    column_diameter: Annotated[
        Value, Symbol("D_{c,max}", "larger dimension of the column", kinds.SIZE)
    ],
) -> Value:
    """Staggered embedment of the column's bars in an enlarged shaft.

    Later editions use the column's dimension plus one and two development lengths.
    """
    return multiple * column_diameter


@equation(_SPACING, f"{SDC}, 8.2.5", recalled=True)
def column_hoop_spacing(
    least_dimension: _Least, bar_diameter: BarDiameter, ceiling: _Ceiling = 200.0
) -> Value:
    """Greatest hoop spacing in a column."""
    return minimum(least_dimension / 5, 6 * bar_diameter, ceiling)


@equation(_SPACING, f"{SDC}, 8.2.5", recalled=True)
def wall_tie_spacing(
    least_dimension: _Least, bar_diameter: BarDiameter, ceiling: _Ceiling = 200.0
) -> Value:
    """Greatest tie spacing in a pier wall."""
    return minimum(least_dimension / 2, 6 * bar_diameter, ceiling)


@takes(distance=kinds.DEPTH.or_zero, no_splice_length=kinds.DEPTH.or_zero)
def check_splice(distance: Amount, no_splice_length: Amount, *, member: str = "") -> Check:
    """SDC 8.1.1: the nearest splice, a `distance` from the hinge, is clear of the region."""
    note = "A splice elsewhere in a ductile member must be an ultimate splice (8.1.2)."
    title = "Distance to the nearest splice"
    return judge("8.1.1", title, no_splice_length, distance, "mm", member, note=note)


@takes(anchorage=kinds.DEPTH.or_zero, bar_diameter=kinds.BAR, bundle=kinds.COUNT)
def check_anchorage(
    anchorage: Amount, bar_diameter: float, *, bundle: int = 1, member: str = ""
) -> Check:
    """SDC 8.2.1 and 8.2.2: the straight length of column bars in a cap, `bundle` bars together."""
    least = anchorage_length.step(bar_diameter, look_up("bundle size", bundle, _BUNDLE_FACTORS))
    clause = "8.2.1" if bundle == 1 else "8.2.2"
    return judge(clause, "Anchorage in the cap", least, anchorage, "mm", member, recalled=True)


@takes(
    bar_diameter=kinds.BAR.or_zero,
    length=kinds.LENGTH,
    column_diameter=kinds.SIZE,
    concrete_strength=kinds.CONCRETE_STRENGTH,
    yield_strength=kinds.STEEL_STRENGTH,
)
def check_bar_diameter(
    bar_diameter: Amount,
    *,
    length: float,
    column_diameter: float,
    concrete_strength: float,
    yield_strength: float,
    member: str = "",
) -> Check:
    """SDC 8.2.3.1: bond can develop the bar's expected `yield_strength` along the column."""
    most = maximum_bar_diameter.step(concrete_strength, length, column_diameter, yield_strength)
    if most.value <= 0:
        raise OutOfRangeError(
            "The length to contraflexure is within half the column's dimension, which leaves the "
            "bars no length for bond."
        )
    return judge(
        "8.2.3.1", "Bar diameter for bond", bar_diameter, most, "mm", member, recalled=True
    )


@takes(shorter=kinds.DEPTH.or_zero, longer=kinds.DEPTH.or_zero, column_diameter=kinds.SIZE)
def check_shaft_embedment(
    *, shorter: Amount, longer: Amount, column_diameter: float, member: str = ""
) -> list[Check]:
    """SDC 8.2.4: the two lengths at which the column's bars stop in an enlarged Type II shaft."""
    checks = []
    for name, multiple, provided in (("shorter", 2, shorter), ("longer", 3, longer)):
        least = shaft_embedment.step(multiple, column_diameter)
        title = f"Embedment of the {name} bars"
        checks.append(judge("8.2.4", title, least, provided, "mm", member, recalled=True))
    return checks


@takes(spacing=kinds.SPACING.or_zero, least_dimension=kinds.SIZE, bar_diameter=kinds.BAR)
def check_hoop_spacing(
    spacing: Amount,
    *,
    least_dimension: float,
    bar_diameter: float,
    wall: bool = False,
    member: str = "",
) -> Check:
    """SDC 8.2.5: the spacing in the hinge region; `bar_diameter` is the longitudinal bars'.

    The clause's ceiling is 200 mm or 8 in, and a spacing that meets either passes.
    """
    rule = wall_tie_spacing if wall else column_hoop_spacing
    most = rule.step(least_dimension, bar_diameter, 8 * inch)
    note = "The ceiling is 200 mm or 8 in (203.2 mm), and either is accepted." * (most.value > 200)
    title = "Spacing in the hinge region"
    return judge("8.2.5", title, spacing, most, "mm", member, note=note, recalled=True)
