"""Limits on longitudinal steel (SDC 3.7) and on confinement (SDC 3.8)."""

from typing import Annotated

from bridgelab.codes.sdc._members import (
    Amount,
    AxialLoad,
    ConcreteStrength,
    GrossArea,
    HoopYield,
    Spacing,
    judge,
)
from bridgelab.core import Check, InputError, Symbol, Value, equation, kinds, takes
from bridgelab.core.ops import clip, maximum
from bridgelab.core.sources import SDC

__all__ = [
    "check_longitudinal",
    "check_outside_hinge",
    "check_protected_ratio",
    "check_type_ii_confinement",
    "check_wall_ties",
    "maximum_steel",
    "minimum_column_steel",
    "minimum_wall_steel",
    "protected_ratio_limit",
    "reduced_confinement",
    "stress_block_factor",
    "wall_tie_area",
]

_LEAST = Symbol("A_{st,min}", "least area of longitudinal steel", kinds.STEEL_AREA)
_BLOCK = Symbol(
    r"\beta_1", "depth of the stress block over that of the neutral axis", kinds.FRACTION
)


@equation(Symbol("A_{st,max}", "greatest area of longitudinal steel", "mm²"), f"{SDC}, Eq. 3.28")
def maximum_steel(gross_area: GrossArea) -> Value:
    """Maximum longitudinal steel of a compression member."""
    return 0.04 * gross_area


@equation(_LEAST, f"{SDC}, Eq. 3.29")
def minimum_column_steel(gross_area: GrossArea) -> Value:
    """Minimum longitudinal steel of a column."""
    return 0.01 * gross_area


@equation(_LEAST, f"{SDC}, Eq. 3.30")
def minimum_wall_steel(gross_area: GrossArea) -> Value:
    """Minimum longitudinal steel of a pier wall."""
    return 0.005 * gross_area


@equation(_BLOCK, f"{SDC}, 3.7.3, from the bridge code", recalled=True)
def stress_block_factor(concrete_strength: ConcreteStrength) -> Value:
    """Depth factor of the rectangular stress block."""
    return clip(0.85 - 0.05 * ((concrete_strength - 28) / 7), 0.65, 0.85)


@equation(
    Symbol(r"\rho_{max}", "greatest ratio of tension steel"),
    f"{SDC}, 3.7.3, from the bridge code",
    recalled=True,
)
def protected_ratio_limit(
    block: Annotated[Value, _BLOCK],
    concrete_strength: ConcreteStrength,
    yield_strength: Annotated[
        Value, Symbol("f_y", "specified yield strength", kinds.STEEL_STRENGTH)
    ],
) -> Value:
    """Three quarters of the balanced ratio of a singly reinforced rectangular section."""
    return (
        0.75 * (0.85 * block * concrete_strength / yield_strength) * (600 / (600 + yield_strength))
    )


@equation(Symbol(r"\rho_{s,min}", "least volumetric ratio"), f"{SDC}, 3.8.3, 3.8.5 and 3.8.6")
def reduced_confinement(
    in_hinge: Annotated[
        Value, Symbol(r"\rho_s", "volumetric ratio required in the hinge", kinds.STEEL_RATIO)
    ],
) -> Value:
    """Confinement away from the plastic hinge."""
    return 0.5 * in_hinge


@equation(
    Symbol("A_{sh}", "area of the cross-ties in one layer", "mm²"),
    f"{SDC}, 3.8.4, from the bridge code",
    recalled=True,
)
def wall_tie_area(
    spacing: Spacing,
    core_width: Annotated[Value, Symbol("h_c", "width of the core, across the ties", kinds.SIZE)],
    concrete_strength: ConcreteStrength,
    yield_strength: HoopYield,
    gross_area: GrossArea,
    core_area: Annotated[Value, Symbol("A_c", "area of the core", kinds.AREA)],
    axial_load: AxialLoad,
) -> Value:
    """Cross-ties in the hinge region of a pier wall."""
    replaces_cover = 0.3 * (gross_area / core_area - 1)
    for_ductility = 0.12 * (0.5 + 1.25 * axial_load / (concrete_strength * gross_area))
    layer = spacing * core_width * concrete_strength / yield_strength
    return layer * maximum(replaces_cover, for_ductility)


@takes(steel_area=kinds.STEEL_AREA.or_zero, gross_area=kinds.AREA)
def check_longitudinal(
    steel_area: Amount, gross_area: float, *, wall: bool = False, member: str = ""
) -> list[Check]:
    """SDC 3.7.1 and 3.7.2: at most 4% of steel, and at least 1% in a column or 0.5% in a wall."""
    most = maximum_steel.step(gross_area)
    least = (minimum_wall_steel if wall else minimum_column_steel).step(gross_area)
    return [
        judge("3.7.1", "Maximum longitudinal steel", steel_area, most, "mm²", member),
        judge("3.7.2", "Minimum longitudinal steel", least, steel_area, "mm²", member),
    ]


@takes(
    ratio=kinds.STEEL_RATIO.or_zero,
    concrete_strength=kinds.CONCRETE_STRENGTH,
    yield_strength=kinds.STEEL_STRENGTH,
)
def check_protected_ratio(
    ratio: Amount, *, concrete_strength: float, yield_strength: float, member: str = ""
) -> Check:
    """SDC 3.7.3: the tension steel of a protected member, over `b d`, yields before it crushes.

    Compression steel and flanges, which raise the limit, are ignored. Not for prestressed members.
    """
    block = stress_block_factor.step(concrete_strength)
    limit = protected_ratio_limit.step(block, concrete_strength, yield_strength)
    title = "Tension steel of a protected member"
    return judge("3.7.3", title, ratio, limit, "%", member, working=[block], recalled=True)


@takes(inside=kinds.STEEL_RATIO, outside=kinds.STEEL_RATIO.or_zero)
def check_outside_hinge(*, inside: float, outside: Amount, member: str = "") -> Check:
    """SDC 3.8.3: outside the hinge region, at least half the volumetric ratio inside it."""
    least = reduced_confinement.step(inside)
    return judge("3.8.3", "Confinement outside the hinge region", least, outside, "%", member)


@takes(
    tie_area=kinds.BAR_AREA.or_zero,
    spacing=kinds.SPACING,
    core_width=kinds.SIZE,
    gross_area=kinds.AREA,
    core_area=kinds.AREA,
    concrete_strength=kinds.CONCRETE_STRENGTH,
    yield_strength=kinds.STEEL_STRENGTH,
    axial_load=kinds.FORCE.signed,
)
def check_wall_ties(
    tie_area: Amount,
    *,
    spacing: float,
    core_width: float,
    gross_area: float,
    core_area: float,
    concrete_strength: float,
    yield_strength: float,
    axial_load: float,
    member: str = "",
) -> Check:
    """SDC 3.8.4: the cross-ties of one layer, along a `core_width` of a wall's hinge region."""
    if core_area > gross_area:
        raise InputError("The area of the core cannot exceed the gross area.")
    least = wall_tie_area.step(
        spacing, core_width, concrete_strength, yield_strength, gross_area, core_area, axial_load
    )
    return judge("3.8.4", "Cross-ties of the wall", least, tie_area, "mm²", member, recalled=True)


@takes(
    column_base=kinds.STEEL_RATIO,
    embedded_cage=kinds.STEEL_RATIO.or_zero,
    shaft=kinds.STEEL_RATIO.or_zero,
)
def check_type_ii_confinement(
    *, column_base: float, embedded_cage: Amount | None, shaft: Amount | None, member: str = ""
) -> list[Check]:
    """SDC 3.8.5 and 3.8.6: half the column's volumetric ratio, as far as its cage is embedded.

    It applies both to the embedded cage and to the enlarged shaft. `None` is not checked.
    """
    least = reduced_confinement.step(column_base)
    return [
        judge("3.8.5", "Confinement of the embedded cage", least, embedded_cage, "%", member),
        judge("3.8.6", "Confinement of the Type II shaft", least, shaft, "%", member),
    ]
