"""Two-way shear of a slab or a footing without stirrups (22.6)."""

from typing import Annotated

from bridgelab.core import Symbol, Value, equation, kinds
from bridgelab.core.ops import minimum, pi, sqrt
from bridgelab.core.sources import MECHANICS

_SOURCE = "ACI 318-19, 22.6"
INTERIOR, CORNER = 40, 20
_PERIMETER = Symbol("b_0", "perimeter at half the depth from the load", kinds.LENGTH)
_Depth = Annotated[Value, Symbol("d", "effective depth", kinds.SIZE)]
_Column = Annotated[Value, Symbol("D_c", "column's dimension", kinds.SIZE)]


@equation(_PERIMETER, _SOURCE)
def round_perimeter(column: _Column, depth: _Depth) -> Value:
    """Critical perimeter of a round column."""
    return pi * (column + depth)


@equation(_PERIMETER, _SOURCE)
def rectangular_perimeter(
    column: _Column,
    width: Annotated[Value, Symbol("B_c", "column's other dimension", kinds.SIZE)],
    depth: _Depth,
) -> Value:
    """Critical perimeter of a rectangular column."""
    return 2 * (column + width + 2 * depth)


@equation(_PERIMETER, MECHANICS)
def corner_pile_perimeter(
    first: Annotated[
        Value, Symbol("e_1", "distance from the pile's centre to one edge", kinds.SIZE)
    ],
    second: Annotated[Value, Symbol("e_2", "distance to the other edge", kinds.SIZE)],
    depth: _Depth,
) -> Value:
    """Critical perimeter of a corner pile, taken as a point, where it runs out to the edges."""
    return minimum(first + second + pi * depth / 4, pi * depth)


@equation(Symbol(r"\phi V_c", "design punching strength", "N"), _SOURCE)
def punching_strength(
    strength: Annotated[
        Value, Symbol("f'_c", "specified concrete strength", kinds.CONCRETE_STRENGTH)
    ],
    perimeter: Annotated[Value, _PERIMETER],
    depth: _Depth,
    aspect: Annotated[
        Value, Symbol(r"\beta", "long side of the load over its short side", kinds.FACTOR)
    ],
    position: Annotated[
        Value, Symbol(r"\alpha_s", "40 for an interior load, 20 at a corner", kinds.FACTOR)
    ],
) -> Value:
    """Punching strength of normal-weight concrete."""
    stress = minimum(0.33, 0.17 * (1 + 2 / aspect), 0.083 * (2 + position * depth / perimeter))
    return 0.75 * stress * sqrt(strength) * perimeter * depth
