"""Design strengths of a column for the Iranian code's forces.

The seismic code leaves them to the concrete code, ABA, whose rules here are all recalled.
"""

from dataclasses import replace
from functools import lru_cache
from typing import Annotated

from bridgelab.codes.sdc.shear import TransverseSteel
from bridgelab.core import Step, Symbol, Value, equation, kinds, takes
from bridgelab.core.ops import maximum, minimum, sqrt, where
from bridgelab.sections import Interaction, Materials, Section, interaction_diagram

ABA = "ABA"
CONCRETE_FACTOR, STEEL_FACTOR = 0.6, 0.85
_SUSTAINED = 0.85  # of the cylinder strength, as in the rectangular stress block
_UNCONFINED = 5000.0  # mm between hoops, at which they confine nothing

_Strength = Annotated[Value, Symbol("f'_c", "specified concrete strength", kinds.CONCRETE_STRENGTH)]
_Area = Annotated[Value, Symbol("A_g", "gross area", kinds.AREA)]
_CONCRETE = Symbol("V_c", "shear carried by the concrete", kinds.FORCE.or_zero)
_STEEL = Symbol("V_s", "shear carried by the hoops", kinds.FORCE)


@equation(_CONCRETE, ABA, recalled=True)
def aba_concrete_shear(
    strength: _Strength,
    area: _Area,
    axial: Annotated[Value, Symbol("N_u", "axial load, compression positive", kinds.FORCE.signed)],
) -> Value:
    """Shear carried by the concrete of a column, on 0.8 of its area."""
    gain = where(axial >= 0, 1 + axial / (12 * area), maximum(1 + axial / (3 * area), 0))
    return 0.2 * CONCRETE_FACTOR * sqrt(strength) * (0.8 * area) * gain


@equation(_STEEL, ABA, recalled=True)
def aba_steel_shear(
    area: Annotated[Value, Symbol("A_v", "shear area of one layer of hoops", kinds.BAR_AREA)],
    strength: Annotated[
        Value, Symbol("f_{yh}", "yield strength of the hoops", kinds.STEEL_STRENGTH)
    ],
    depth: Annotated[Value, Symbol("D'", "depth of the core", kinds.SIZE)],
    spacing: Annotated[Value, Symbol("s", "spacing of the hoops", kinds.SPACING)],
) -> Value:
    """Shear carried by the hoops."""
    return STEEL_FACTOR * area * strength * depth / spacing


@equation(Symbol("V_r", "design shear strength", "N"), ABA, recalled=True)
def aba_shear_strength(
    concrete: Annotated[Value, _CONCRETE],
    steel: Annotated[Value, _STEEL],
    strength: _Strength,
    area: _Area,
) -> Value:
    """Design shear strength, limited by crushing of the web."""
    return minimum(concrete + steel, 0.25 * CONCRETE_FACTOR * strength * (0.8 * area))


@takes(axial=kinds.FORCE.signed)
def shear_strength(section: Section, axial: float) -> tuple[Step, Step, Step]:
    """The working to a section's design shear strength along its depth."""
    hoops, strength = TransverseSteel.of(section), section.materials.concrete_strength
    concrete = aba_concrete_shear.step(strength, section.gross_area, axial).to("kN")
    steel = aba_steel_shear.step(hoops.area, hoops.yield_strength, hoops.depth, hoops.spacing)
    total = aba_shear_strength.step(concrete, steel, strength, section.gross_area)
    return concrete, steel.to("kN"), total.to("kN")


@lru_cache(maxsize=64)
def design_interaction(section: Section) -> Interaction:
    """The interaction diagram with factored materials, and no confinement or strain hardening."""
    given = section.materials
    steel = STEEL_FACTOR * given.nominal_yield
    materials = Materials(
        max(_SUSTAINED * CONCRETE_FACTOR * given.concrete_strength, 5.0),
        steel,
        basis="measured",
        grade=given.grade,
        tensile_strength=steel,
    )
    hoops = replace(section.hoops, spacing=_UNCONFINED)
    return interaction_diagram(replace(section, materials=materials, hoops=hoops))  # type: ignore[arg-type]


@takes(axial=kinds.FORCE.signed)
def moment_strength(section: Section, axial: float) -> float:
    """The design moment at this axial load; none if the section cannot carry the load."""
    diagram = design_interaction(section)
    carried = diagram.tension_load < axial < 0.8 * diagram.squash_load
    return diagram.moment_at(axial) if carried else 0.0
