"""A shaft in sand at its ultimate resistance, after Broms (1964). It is not a rule of the SDC."""

from typing import Annotated

from bridgelab.core import Symbol, Value, equation, kinds
from bridgelab.core.ops import sqrt, tand

_BROMS = "Broms, 1964"
_GRADIENT = Symbol(
    "n_u", "growth of the soil's resistance with depth", kinds.SOIL_PRESSURE.to("N/mm²")
)
_DEPTH = Symbol("z_m", "depth of the greatest moment", kinds.LENGTH)
_Shear = Annotated[Value, Symbol("V_o", "overstrength shear", kinds.FORCE)]


@equation(_GRADIENT, _BROMS)
def sand_resistance(
    friction: Annotated[Value, Symbol(r"\varphi", "angle of friction", kinds.FRICTION_ANGLE)],
    unit_weight: Annotated[
        Value, Symbol(r"\gamma", "effective unit weight of the soil", kinds.UNIT_WEIGHT)
    ],
    diameter: Annotated[Value, Symbol("D", "diameter of the shaft", kinds.SIZE)],
) -> Value:
    """Three times the passive pressure, over the width of the shaft."""
    return 3 * tand(45 + friction / 2) ** 2 * unit_weight * diameter


@equation(_DEPTH, _BROMS)
def depth_of_peak_moment(shear: _Shear, resistance: Annotated[Value, _GRADIENT]) -> Value:
    """Depth at which the soil has absorbed the shear."""
    return sqrt(2 * shear / resistance)


@equation(Symbol("M_D", "greatest moment in the shaft", "N mm"), _BROMS)
def peak_shaft_moment(
    shear: _Shear,
    height: Annotated[Value, Symbol("L", "height of contraflexure above the ground", kinds.LENGTH)],
    depth: Annotated[Value, _DEPTH],
) -> Value:
    """Greatest moment below ground."""
    return shear * (height + 2 * depth / 3)
