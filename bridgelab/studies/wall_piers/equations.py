"""The shear backbone of a wall, its bending strength, and the factors of a capacity curve."""

from typing import Annotated

from bridgelab.core import Symbol, Value, equation, kinds
from bridgelab.core.ops import sqrt
from bridgelab.core.sources import MECHANICS, WALL_PAPER

_TABLE_1 = f"ASCE 41-13 and ACI 318-05, in {WALL_PAPER}, Table 1"
_CARDENAS = "Cardenas and Magura (1973)"

_CRACKING = Symbol("F", "shear at diagonal cracking", kinds.FORCE)
_PEAK = Symbol("V_p", "peak shear of a wall", kinds.FORCE)
_DEPTH = Symbol(r"\xi", "depth of the neutral axis over the wall's length", kinds.FRACTION)
_OVERSTRENGTH = Symbol("R_s", "overstrength factor", kinds.FACTOR)

_Strength = Annotated[Value, Symbol("f'_c", "concrete strength", kinds.CONCRETE_STRENGTH)]
_Thickness = Annotated[Value, Symbol("t", "thickness of a wall", kinds.SIZE)]
_Length = Annotated[Value, Symbol("L", "length of a wall", kinds.LENGTH)]
_Height = Annotated[Value, Symbol("h", "height of the walls", kinds.LENGTH)]
_Steel = Annotated[Value, Symbol("A_s", "area of a wall's vertical bars", kinds.STEEL_AREA)]
_Yield = Annotated[Value, Symbol("f_y", "yield strength of the bars", kinds.STEEL_STRENGTH)]
_Axial = Annotated[Value, Symbol("P", "compression in a wall", kinds.FORCE.signed)]


@equation(Symbol("E", "elastic modulus", "MPa"), f"ACI 318-05, in {WALL_PAPER}, section 9")
def wall_modulus(strength: _Strength) -> Value:
    """Elastic modulus of a wall pier's concrete."""
    return 4700 * sqrt(strength)


@equation(Symbol("K_w", "elastic stiffness of a cantilever wall", "N/mm"), MECHANICS)
def cantilever_wall_stiffness(
    modulus: Annotated[Value, Symbol("E", "elastic modulus", kinds.MODULUS)],
    thickness: _Thickness,
    length: _Length,
    height: _Height,
) -> Value:
    """Stiffness of a cantilever wall in bending and shear.

    Poisson's ratio is 0.2, and the shear area is 5/6 of the section.
    """
    return modulus * thickness / (4 * (height / length) ** 3 + 2.88 * height / length)


@equation(_CRACKING, _TABLE_1)
def cracking_shear(strength: _Strength, thickness: _Thickness, length: _Length) -> Value:
    """Shear at which a wall cracks, point F."""
    return 0.166 * sqrt(strength) * thickness * length


@equation(_PEAK, _TABLE_1)
def peak_shear(cracking: Annotated[Value, _CRACKING]) -> Value:
    """Peak shear of a wall, points B and C."""
    return 5 * cracking / 3


@equation(Symbol("V_r", "residual shear of a wall", "N"), _TABLE_1)
def residual_shear(peak: Annotated[Value, _PEAK]) -> Value:
    """Residual shear of a wall, points D and E."""
    return 0.4 * peak


@equation(Symbol(r"\delta_g", "slip at which the peak is reached", "mm"), _TABLE_1)
def peak_slip(height: _Height) -> Value:
    """Slip at point B."""
    return 0.004 * height


@equation(Symbol(r"\delta_d", "slip at which strength is lost", "mm"), _TABLE_1)
def failure_slip(height: _Height) -> Value:
    """Slip at points C and D."""
    return 0.0075 * height


@equation(Symbol(r"\delta_e", "slip at which the residual strength ends", "mm"), _TABLE_1)
def collapse_slip(height: _Height) -> Value:
    """Slip at point E."""
    return 0.02 * height


@equation(_DEPTH, _CARDENAS, recalled=True)
def wall_neutral_axis(
    steel: _Steel,
    yield_strength: _Yield,
    axial: _Axial,
    strength: _Strength,
    thickness: _Thickness,
    length: _Length,
) -> Value:
    """Neutral axis of a wall with evenly spread bars."""
    return (steel * yield_strength + axial) / (
        2 * steel * yield_strength + 0.85**2 * strength * thickness * length
    )


@equation(Symbol("M_n", "bending strength of a wall", "N mm"), _CARDENAS, recalled=True)
def wall_moment(
    steel: _Steel,
    yield_strength: _Yield,
    axial: _Axial,
    length: _Length,
    depth: Annotated[Value, _DEPTH],
) -> Value:
    """Bending strength of a wall with evenly spread bars."""
    return 0.5 * (steel * yield_strength + axial) * length * (1 - depth)


@equation(Symbol("V_f", "shear at which a wall yields in bending", "N"), MECHANICS)
def flexural_shear(
    hinges: Annotated[
        Value, Symbol("n_h", "number of hinges: 1 in a cantilever, 2 in a frame", kinds.COUNT)
    ],
    moment: Annotated[Value, Symbol("M_n", "bending strength of a wall", kinds.MOMENT)],
    height: _Height,
) -> Value:
    """Shear that makes a wall a bending mechanism."""
    return hinges * moment / height


@equation(Symbol(r"\lambda", "stiffness parameter of a footing", "1/mm"), MECHANICS)
def footing_parameter(
    subgrade: Annotated[
        Value, Symbol("k_s", "modulus of subgrade reaction", kinds.SUBGRADE_MODULUS)
    ],
    width: Annotated[Value, Symbol("B_f", "width of the footing", kinds.SIZE)],
    modulus: Annotated[Value, Symbol("E", "elastic modulus", kinds.MODULUS)],
    inertia: Annotated[
        Value, Symbol("I_f", "second moment of area of the footing", kinds.DECK_INERTIA)
    ],
) -> Value:
    """Stiffness parameter of a beam on Winkler springs."""
    return (subgrade * width / (4 * modulus * inertia)) ** 0.25


@equation(_OVERSTRENGTH, f"{WALL_PAPER}, Eq. 8")
def overstrength_factor(
    yield_force: Annotated[Value, Symbol("V_y", "idealised yield strength", kinds.FORCE)],
    first_hinge: Annotated[Value, Symbol("V_s", "base shear at the first hinge", kinds.FORCE)],
) -> Value:
    """Overstrength factor of a capacity curve."""
    return yield_force / first_hinge


@equation(Symbol("R", "behaviour factor"), f"ATC-19, in {WALL_PAPER}, section 5")
def behaviour_product(
    reduction: Annotated[Value, Symbol(r"R_\mu", "strength reduction factor", kinds.FACTOR)],
    overstrength: Annotated[Value, _OVERSTRENGTH],
) -> Value:
    """Behaviour factor from ductility and overstrength."""
    return reduction * overstrength
