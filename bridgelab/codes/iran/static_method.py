"""The equivalent static method: from the weights on a pier to its design forces."""

from dataclasses import dataclass
from types import MappingProxyType
from typing import Annotated

from bridgelab.codes.iran.piers import fundamental_period, vibrating_weight
from bridgelab.codes.iran.spectrum import Site, masonry_coefficient
from bridgelab.core import InputError, Result, Step, Symbol, Value, equation, kinds, shown, takes
from bridgelab.core.errors import look_up, unknown_name
from bridgelab.core.ops import maximum, where
from bridgelab.core.sources import IRAN

BEHAVIOUR_FACTORS = MappingProxyType(
    {"wall": 3.0, "wall-as-column": 4.0, "single-column": 4.0, "multi-column": 6.0}
)
PIER_TYPES = (*BEHAVIOUR_FACTORS, "masonry")
_SHARE_OF_R = {"pier": 1.0, "foundation": 0.5, "connection": 0.5}

_DECK_WEIGHT = Symbol("W_D", "seismic weight of the deck", kinds.TOTAL_FORCE)
_Dead = Annotated[Value, Symbol("D", "dead load of the deck", kinds.TOTAL_FORCE)]
_Live = Annotated[Value, Symbol("L", "live load on the deck", kinds.FORCE.or_zero)]


@equation(_DECK_WEIGHT, f"{IRAN}, clause 7a")
def seismic_weight(dead: _Dead, live: _Live) -> Value:
    """Seismic weight of the deck."""
    return where(live < dead / 2, dead, 2 / 3 * (dead + live))


@equation(_DECK_WEIGHT, f"{IRAN}, clause 7b")
def urban_seismic_weight(dead: _Dead, live: _Live) -> Value:
    """Seismic weight of the deck of an urban bridge."""
    return maximum(dead + live / 2, 2 / 3 * (dead + live))


@equation(Symbol("F", "lateral force", "N"), f"{IRAN}, Eq. 2-8")
def lateral_force(
    coefficient: Annotated[Value, Symbol("C", "seismic coefficient", kinds.FRACTION)],
    weight: Annotated[Value, Symbol("W", "weight", kinds.FORCE.or_zero)],
) -> Value:
    """Equivalent lateral force."""
    return coefficient * weight


def behaviour_factor(pier: str, *, part: str = "pier") -> float:
    """R of Table 2-3 for the "pier" itself, its "foundation" or a "connection".

    `pier` is "wall", "wall-as-column" (a wall in its weak direction, detailed as a column),
    "single-column" or "multi-column".
    """
    if pier == "masonry":
        raise InputError("A masonry pier has no behaviour factor: its coefficient is 0.8 A.")
    return look_up("pier type", pier, BEHAVIOUR_FACTORS) * look_up("part", part, _SHARE_OF_R)


@dataclass(frozen=True, repr=False)
class PierForces(Result):
    """The forces on one pier in one direction, in N. They act both ways.

    `connection_force` passes from the deck to the pier. `working` leads from weight to base shear.
    A masonry pier has no response factor or behaviour factor.
    """

    period: float = shown("Period T", "s")
    response_factor: float | None = shown("Response factor B")
    behaviour_factor: float | None = shown("Behaviour factor R")
    coefficient: float = shown("Seismic coefficient C")
    deck_force: float = shown("Force on the deck F_{D}", "kN")
    cap_force: float = shown("Force on the cap beam F_{b}", "kN")
    column_force: float = shown("Force on the columns F_{c}", "kN")
    base_shear: float = shown("Base shear", "kN")
    foundation_coefficient: float = shown("C for foundations and connections")
    connection_force: float = shown("Force on the deck's connection", "kN")
    foundation_shear: float = shown("Shear on the foundation", "kN")
    working: tuple[Step, ...] = ()

    @takes(height=kinds.LENGTH, deck_offset=kinds.DEPTH.or_zero)
    def overturning_moment(self, height: float, *, deck_offset: float = 0.0) -> float:
        """The moment of the three forces about the base, in N mm.

        The cap is at `height`, and the deck's centre of mass `deck_offset` above that.
        """
        at_top = self.deck_force + self.cap_force
        return (at_top + self.column_force / 2) * height + self.deck_force * deck_offset


@takes(
    stiffness=kinds.STIFFNESS,
    deck=kinds.TOTAL_FORCE,
    cap=kinds.FORCE.or_zero,
    column=kinds.FORCE.or_zero,
)
def pier_forces(
    site: Site, pier: str, *, stiffness: float, deck: float, cap: float = 0.0, column: float = 0.0
) -> PierForces:
    """The equivalent static forces on a pier that sways as an inverted pendulum.

    `pier` is a type that `behaviour_factor` knows, or "masonry". `deck`
    (see `seismic_weight`), `cap` and `column` (all the columns together) are weights.
    """
    if pier not in PIER_TYPES:
        raise unknown_name("pier type", pier, PIER_TYPES)
    weight = vibrating_weight.step(deck, cap, column)
    period = fundamental_period.step(weight, stiffness)
    if pier == "masonry":
        steps: tuple[Step, ...] = (masonry_coefficient.step(site.acceleration),)
        response, behaviour, protected = None, None, steps[-1].value
    else:
        response, behaviour = site.response_factor(period.value), behaviour_factor(pier)
        steps = site.coefficient_steps(period.value, behaviour)
        protected = site.coefficient(period.value, behaviour_factor(pier, part="foundation"))
    coefficient, total = steps[-1].value, deck + cap + column
    shear = lateral_force.step(coefficient, total)
    return PierForces(
        period=period.value,
        response_factor=response,
        behaviour_factor=behaviour,
        coefficient=coefficient,
        deck_force=lateral_force(coefficient, deck),
        cap_force=lateral_force(coefficient, cap),
        column_force=lateral_force(coefficient, column),
        base_shear=shear.value,
        foundation_coefficient=protected,
        connection_force=lateral_force(protected, deck),
        foundation_shear=lateral_force(protected, total),
        working=(weight.to("kN"), period, *steps, shear.to("kN")),
    )
