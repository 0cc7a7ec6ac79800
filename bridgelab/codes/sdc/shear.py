"""The shear capacity of columns and pier walls (SDC 3.6), from specified strengths."""

import math
from dataclasses import dataclass

from bridgelab.codes.sdc._members import Amount, judge, size, steps
from bridgelab.codes.sdc._shear_equations import (
    concrete_shear,
    design_shear,
    effective_area,
    factor_1,
    factor_1_psi,
    factor_2,
    factor_2_psi,
    minimum_area,
    minimum_area_psi,
    nominal_shear,
    spiral_area,
    steel_limit,
    steel_limit_psi,
    steel_shear,
    stress_inside,
    stress_inside_psi,
    stress_outside,
    stress_outside_psi,
    wall_stress,
    wall_stress_limit,
    wall_stress_limit_psi,
)
from bridgelab.core import Check, InputError, Result, Step, kinds, shown, takes
from bridgelab.sections import RectangularSection, Section
from bridgelab.sections.concrete import spiral_ratio

__all__ = [
    "ShearCapacity",
    "TransverseSteel",
    "capacity",
    "check_column",
    "check_interlocking_bars",
    "check_minimum_steel",
    "check_protected",
    "check_wall_strong",
    "check_wall_weak",
    "concrete_shear",
    "design_shear",
    "effective_area",
    "factor_1",
    "factor_1_psi",
    "factor_2",
    "factor_2_psi",
    "minimum_area",
    "minimum_area_psi",
    "nominal_shear",
    "spiral_area",
    "steel_limit",
    "steel_limit_psi",
    "steel_shear",
    "stress_inside",
    "stress_inside_psi",
    "stress_outside",
    "stress_outside_psi",
    "wall_stress",
    "wall_stress_limit",
    "wall_stress_limit_psi",
]

# The largest outer bar of each row (#10, #11, #14, #18) and its inner bar (#6, #8, #9, #11).
# Each is rounded so that a US bar and its metric namesake fall in the same row.
_INTERLOCKING_BARS = ((32.3, 19.0), (36.0, 25.0), (43.1, 28.6), (57.4, 35.8))
_INTERLOCKING_SPACING = 203.2


@takes(
    area=kinds.BAR_AREA,
    depth=kinds.SIZE,
    spacing=kinds.SPACING,
    yield_strength=kinds.STEEL_STRENGTH,
    volumetric_ratio=kinds.STEEL_RATIO.or_zero,
    cores=kinds.COUNT,
)
@dataclass(frozen=True, repr=False)
class TransverseSteel(Result):
    """One layer of spirals, hoops or ties, as a diagonal crack meets it.

    Make it with `of`, `spiral` or `ties`.
    """

    area: float = shown("Shear area A_{v}", "mm²")
    depth: float = shown("Core depth D′", "mm")
    spacing: float = shown("Spacing s", "mm")
    yield_strength: float = shown("Yield strength f_{yh}", "MPa")
    volumetric_ratio: float = shown("Volumetric ratio ρ_{s}")
    cores: int = 1
    working: tuple[Step, ...] = ()

    @classmethod
    def of(cls, section: Section) -> "TransverseSteel":
        """The steel of a section at its specified strength, for shear along the section's depth."""
        hoops, strength = section.hoops, section.materials.nominal_hoop_yield
        if isinstance(section, RectangularSection):
            area = section.hoops.legs_along_depth * hoops.area
            return cls(area, section.core_depth, hoops.spacing, strength, section.transverse_ratio)
        return cls.spiral(
            bar_diameter=hoops.diameter,
            spacing=hoops.spacing,
            core_diameter=section.core_depth,
            yield_strength=strength,
        )

    @classmethod
    @takes(
        bar_diameter=kinds.BAR,
        spacing=kinds.SPACING,
        core_diameter=kinds.SIZE,
        yield_strength=kinds.STEEL_STRENGTH,
        cores=kinds.COUNT,
    )
    def spiral(
        cls,
        *,
        bar_diameter: float,
        spacing: float,
        core_diameter: float,
        yield_strength: float,
        cores: int = 1,
    ) -> "TransverseSteel":
        """A spiral or circular hoops, or several interlocking `cores` of one diameter."""
        bar = _bar_area(bar_diameter, spacing, core_diameter)
        area = spiral_area.step(cores, bar)
        ratio = spiral_ratio(bar, core_diameter, spacing)
        return cls(area.value, core_diameter, spacing, yield_strength, ratio, cores, (area,))

    @classmethod
    @takes(
        legs=kinds.COUNT,
        bar_diameter=kinds.BAR,
        spacing=kinds.SPACING,
        depth=kinds.SIZE,
        volumetric_ratio=kinds.STEEL_RATIO.or_zero,
        yield_strength=kinds.STEEL_STRENGTH,
    )
    def ties(
        cls,
        *,
        legs: int,
        bar_diameter: float,
        spacing: float,
        depth: float,
        volumetric_ratio: float,
        yield_strength: float,
    ) -> "TransverseSteel":
        """Straight `legs` parallel to the shear, across a core of `depth` in that direction."""
        area = legs * _bar_area(bar_diameter, spacing, depth)
        return cls(area, depth, spacing, yield_strength, volumetric_ratio)


def _bar_area(diameter: float, spacing: float, depth: float) -> float:
    if diameter > min(spacing, depth):
        raise InputError("The transverse bar cannot be thicker than its spacing or the core.")
    return math.pi * diameter**2 / 4


@takes(gross_area="mm²", concrete_strength="MPa")
@dataclass(frozen=True, repr=False)
class ShearCapacity(Result):
    """The shear capacity at one place in a member. `steel` is within the limit of Eq. 3.24."""

    inside_hinge: bool = shown("Inside the hinge region")
    concrete: float = shown("Concrete V_{c}", "kN")
    steel: float = shown("Steel V_{s}", "kN")
    steel_limited: bool = shown("V_{s} cut to its limit")
    nominal: float = shown("Nominal capacity V_{n}", "kN")
    design: float = shown("Design capacity φV_{n}", "kN")
    gross_area: float = 0.0
    concrete_strength: float = 0.0
    working: tuple[Step, ...] = ()


@takes(
    gross_area=kinds.AREA,
    concrete_strength=kinds.CONCRETE_STRENGTH,
    axial_load=kinds.FORCE.signed,
    ductility=kinds.FACTOR.or_zero,
)
def capacity(
    steel: TransverseSteel,
    *,
    gross_area: float,
    concrete_strength: float,
    axial_load: float,
    ductility: float | None,
) -> ShearCapacity:
    """Eq. 3.14 to 3.24, in a hinge region at the local `ductility` demand, or outside for `None`.

    Give the least axial load that accompanies the shear, overturning included.
    """
    area = effective_area.step(gross_area)
    second = factor_2.step(axial_load, gross_area)
    if ductility is None:
        first, stress = None, stress_outside.step(second, concrete_strength)
    else:
        first = factor_1.step(steel.volumetric_ratio, steel.yield_strength, ductility)
        stress = stress_inside.step(first, second, concrete_strength)
    concrete = concrete_shear.step(stress, area).to("kN")
    truss = steel_shear.step(steel.area, steel.yield_strength, steel.depth, steel.spacing).to("kN")
    limit = steel_limit.step(concrete_strength, area).to("kN")
    counted = min(truss.value, limit.value)
    nominal = nominal_shear.step(concrete, counted).to("kN")
    design = design_shear.step(nominal).to("kN")
    return ShearCapacity(
        ductility is not None,
        concrete.value,
        counted,
        truss.value > limit.value,
        nominal.value,
        design.value,
        gross_area,
        concrete_strength,
        steps(area, first, second, stress, concrete, *steel.working, truss, limit, nominal, design),
    )


def _check(clause: str, title: str, demand: Amount, found: ShearCapacity, member: str) -> Check:
    note = "The steel's share is cut to the limit of Eq. 3.24." * found.steel_limited
    lines = steps(demand, *found.working)
    return judge(clause, title, size(demand), found.design, "kN", member, working=lines, note=note)


def _place(found: ShearCapacity) -> str:
    return f"{'inside' if found.inside_hinge else 'outside'} the hinge region"


@takes(demand=kinds.FORCE.or_zero)
def check_column(demand: Amount, capacity: ShearCapacity, *, member: str = "") -> Check:
    """SDC 3.6.1: the design capacity of a column covers its overstrength shear."""
    return _check("3.6.1", f"Shear {_place(capacity)}", demand, capacity, member)


@takes(demand=kinds.FORCE.or_zero)
def check_wall_weak(demand: Amount, capacity: ShearCapacity, *, member: str = "") -> Check:
    """SDC 3.6.6.1: a pier wall in its weak direction, which is treated as a column."""
    return _check("3.6.6.1", f"Weak-way shear {_place(capacity)}", demand, capacity, member)


@takes(demand=kinds.FORCE.or_zero)
def check_wall_strong(demand: Amount, capacity: ShearCapacity, *, member: str = "") -> list[Check]:
    """SDC 3.6.6.2: a pier wall along its length, for strength and against sliding at its base.

    The clause does not say how to find the nominal capacity. As the wall stays elastic this way,
    use `capacity` with `ductility=None` and the horizontal bars as ties.
    """
    stress = wall_stress.step(capacity.nominal, capacity.gross_area)
    limit = wall_stress_limit.step(capacity.concrete_strength)
    return [
        _check("3.6.6.2", "Strong-way shear", demand, capacity, member),
        judge("3.6.6.2", "Nominal shear stress of the wall", stress, limit, "MPa", member),
    ]


@takes(demand=kinds.FORCE.or_zero, nominal=kinds.FORCE.or_zero)
def check_protected(demand: Amount, nominal: float, *, member: str = "") -> Check:
    """SDC 3.6.7: a capacity-protected member, whose `nominal` capacity the bridge code gives."""
    design = design_shear.step(nominal)
    return judge("3.6.7", "Shear of a protected member", demand, design, "kN", member)


def check_minimum_steel(steel: TransverseSteel, *, member: str = "") -> Check:
    """SDC 3.6.5.2: the least shear reinforcement, which each interlocking core must have."""
    least = minimum_area.step(steel.depth, steel.spacing, steel.yield_strength)
    title, provided = "Minimum shear reinforcement", steel.area / steel.cores
    return judge("3.6.5.2", title, least, provided, "mm²", member, working=steel.working)


@takes(
    outer_diameter=kinds.BAR.or_zero,
    inner_diameter=kinds.BAR.or_zero,
    spacing=kinds.SPACING.or_zero,
)
def check_interlocking_bars(
    *, outer_diameter: float, inner_diameter: Amount, spacing: Amount, member: str = ""
) -> list[Check]:
    """SDC 3.6.5.3: the size and spacing of the longitudinal bars where two cores overlap.

    An outer bar between two rows of the clause's table takes the stricter row.
    """
    required = next((inner for most, inner in _INTERLOCKING_BARS if outer_diameter <= most), None)
    title = "Size of the interlocking bars"
    return [
        Check.not_checked("3.6.5.3", title, "The table ends at #18 (57 mm) bars.", member)
        if required is None
        else judge("3.6.5.3", title, min(required, outer_diameter), inner_diameter, "mm", member),
        judge(
            "3.6.5.3",
            "Spacing of the interlocking bars",
            spacing,
            _INTERLOCKING_SPACING,
            "mm",
            member,
        ),
    ]
