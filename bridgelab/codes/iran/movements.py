"""Imposed movements: temperature, creep, shrinkage, settlement and the bearings that take them."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from types import MappingProxyType
from typing import Annotated

from bridgelab.core import InputError, OutOfRangeError, Symbol, Table, Value, equation, kinds, takes
from bridgelab.core.errors import look_up
from bridgelab.core.sources import MECHANICS
from bridgelab.core.text import format_number
from bridgelab.core.units import kN, m

# Top minus bottom in °C: under sunshine, and under frost.
THERMAL_GRADIENTS = MappingProxyType(
    {"steel": (10.0, -5.0), "concrete": (7.0, -2.5), "composite": (10.0, -7.0)}
)

_CURVATURE = Symbol(r"\phi_T", "free curvature", kinds.THERMAL_CURVATURE.signed)
_Expansion = Annotated[
    Value, Symbol(r"\alpha", "coefficient of thermal expansion", kinds.EXPANSION)
]
_Change = Annotated[
    Value, Symbol(r"\Delta T", "uniform change of temperature", kinds.TEMPERATURE.signed)
]
_Length = Annotated[Value, Symbol("L", "distance from the fixed point", kinds.DISTANCE.or_zero)]
_Span = Annotated[Value, Symbol("L", "span", kinds.LENGTH)]
_Modulus = Annotated[Value, Symbol("E", "elastic modulus", kinds.MODULUS)]
_Inertia = Annotated[Value, Symbol("I_d", "second moment of area of the deck", kinds.DECK_INERTIA)]
_Creep = Annotated[Value, Symbol(r"\varphi", "creep coefficient", kinds.FACTOR.or_zero)]
_Rubber = Annotated[Value, Symbol("t_r", "total thickness of rubber", kinds.SPACING)]
_MOVEMENT = Symbol(r"\Delta", "movement", kinds.DISPLACEMENT.signed)
_MOMENT = Symbol("M", "moment over the middle support", kinds.MOMENT.signed)
_SUPPORT = replace(kinds.STIFFNESS.or_zero, low=kinds.BEARING_STIFFNESS.low)  # a pier or a pad


@takes(soil_cover=kinds.DEPTH.or_zero)
def temperature_change(*, soil_cover: float = 0.0) -> float:
    """The uniform change in °C, taken both ways: 35 in the open, 20 under up to 3 m of fill."""
    if soil_cover > 3 * m:
        raise OutOfRangeError("The code gives no temperature change under more than 3 m of fill.")
    return 20.0 if soil_cover else 35.0


def temperature_gradient(deck: str) -> tuple[float, float]:
    """Top minus bottom in °C, in sunshine and in frost: "steel", "concrete" or "composite"."""
    return look_up("deck", deck, THERMAL_GRADIENTS)


@equation(_MOVEMENT, MECHANICS)
def thermal_movement(expansion: _Expansion, change: _Change, length: _Length) -> Value:
    """Free thermal movement."""
    return expansion * change * length


@equation(Symbol("P", "axial force, compression positive", "N", "real"), MECHANICS)
def restraint_force(
    expansion: _Expansion,
    change: _Change,
    modulus: _Modulus,
    area: Annotated[Value, Symbol("A_d", "area of the deck", kinds.AREA)],
) -> Value:
    """Force in a deck whose ends cannot move."""
    return expansion * change * modulus * area


@equation(_CURVATURE, MECHANICS)
def gradient_curvature(
    expansion: _Expansion,
    difference: Annotated[
        Value, Symbol(r"\Delta T_g", "top minus bottom", kinds.TEMPERATURE.signed)
    ],
    depth: Annotated[Value, Symbol("d", "depth of the deck", kinds.SIZE)],
) -> Value:
    """Curvature from a linear gradient."""
    return expansion * difference / depth


@equation(Symbol(r"\Delta_g", "rise at midspan", "mm", "real"), MECHANICS)
def gradient_camber(curvature: Annotated[Value, _CURVATURE], span: _Span) -> Value:
    """Rise of a simple span under a gradient."""
    return curvature * span**2 / 8


@equation(_MOMENT, MECHANICS)
def gradient_moment(
    curvature: Annotated[Value, _CURVATURE], modulus: _Modulus, inertia: _Inertia
) -> Value:
    """Sagging moment from a gradient on two equal continuous spans."""
    return 1.5 * modulus * inertia * curvature


@equation(_MOMENT, MECHANICS)
def settlement_moment(
    settlement: Annotated[
        Value, Symbol(r"\Delta_s", "settlement of the pier", kinds.DISPLACEMENT.signed)
    ],
    modulus: _Modulus,
    inertia: _Inertia,
    span: _Span,
) -> Value:
    """Sagging moment from settlement under two equal continuous spans."""
    return 3 * modulus * inertia * settlement / span**2


@equation(Symbol(r"\Delta_{cs}", "long-term shortening", "mm", "nonnegative"), MECHANICS)
def long_term_shortening(
    shrinkage: Annotated[
        Value, Symbol(r"\varepsilon_{sh}", "shrinkage strain", kinds.IMPOSED_STRAIN.or_zero)
    ],
    creep: _Creep,
    stress: Annotated[Value, Symbol(r"\sigma", "sustained compression", kinds.STRESS.or_zero)],
    modulus: _Modulus,
    length: _Length,
) -> Value:
    """Shortening from shrinkage and creep."""
    return (shrinkage + creep * stress / modulus) * length


@equation(Symbol(r"E''", "age-adjusted modulus", "MPa"), "Bažant, 1972")
def age_adjusted_modulus(
    modulus: _Modulus,
    creep: _Creep,
    ageing: Annotated[Value, Symbol(r"\chi", "ageing coefficient", kinds.FRACTION)] = 0.8,
) -> Value:
    """Modulus of concrete under a slowly imposed movement."""
    return modulus / (1 + ageing * creep)


@equation(Symbol("K_b", "shear stiffness of the bearings", "N/mm"), MECHANICS)
def bearing_stiffness(
    shear_modulus: Annotated[Value, Symbol("G", "shear modulus of the rubber", kinds.STRESS)],
    area: Annotated[Value, Symbol("A_b", "plan area of all the bearings", kinds.AREA)],
    thickness: _Rubber,
) -> Value:
    """Stiffness of elastomeric bearings."""
    return shear_modulus * area / thickness


@equation(Symbol(r"\gamma_b", "shear strain of the rubber", "", "real"), MECHANICS)
def bearing_strain(movement: Annotated[Value, _MOVEMENT], thickness: _Rubber) -> Value:
    """Shear strain of an elastomeric bearing."""
    return movement / thickness


@takes(fixed_point="mm", positions="mm", movements="mm", forces="N")
@dataclass(frozen=True, repr=False)
class DeckMovement:
    """The point that stays still, and the deck's movement and push at each support."""

    fixed_point: float
    positions: tuple[float, ...]
    movements: tuple[float, ...]
    forces: tuple[float, ...]

    def table(self) -> Table:
        """One row for each support."""
        rows = [
            # Rounded, so that a support at the fixed point shows 0 and not round-off.
            (position / m, round(movement, 6), round(force / kN, 6))
            for position, movement, force in zip(
                self.positions, self.movements, self.forces, strict=True
            )
        ]
        title = f"The deck stays still at {format_number(self.fixed_point / m)} m"
        return Table(("Support at (m)", "Movement (mm)", "Force (kN)"), rows, title)

    def __repr__(self) -> str:
        return str(self.table())

    def _repr_markdown_(self) -> str:
        return self.table()._repr_markdown_()


@takes(
    strain=kinds.IMPOSED_STRAIN.within(-0.01, 0.01),
    positions=kinds.DISTANCE.signed,
    stiffnesses=_SUPPORT,
)
def deck_movement(
    strain: float, positions: Sequence[float], stiffnesses: Sequence[float]
) -> DeckMovement:
    """Share a free `strain` (expansion positive) of an axially rigid deck among its supports.

    `positions` are along the deck. A support that slides freely has a stiffness of 0.
    """
    if len(positions) != len(stiffnesses):
        raise InputError(
            f"There are {len(positions)} positions but {len(stiffnesses)} stiffnesses."
        )
    supports = zip(positions, stiffnesses, strict=True)
    if not any(stiffnesses):
        raise OutOfRangeError("Nothing holds the deck along its length: every support slides.")
    still = sum(position * stiffness for position, stiffness in supports) / sum(stiffnesses)
    movements = tuple(strain * (position - still) for position in positions)
    forces = tuple(k * movement for k, movement in zip(stiffnesses, movements, strict=True))
    return DeckMovement(still, tuple(positions), movements, forces)
