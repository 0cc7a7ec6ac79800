"""Abutment springs and shear keys (7.8). The translation lacks these clauses: all are recalled."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Annotated

from bridgelab.core import Check, Step, Symbol, Value, equation, kinds, takes
from bridgelab.core.ops import clip
from bridgelab.core.sources import SDC

__all__ = [
    "Abutment",
    "abutment_displacement",
    "abutment_secant_stiffness",
    "abutment_spring",
    "backfill_capacity",
    "backfill_stiffness",
    "check_shear_key",
    "key_limit_from_piles",
    "key_limit_from_weight",
    "transverse_abutment_stiffness",
]

_LONGITUDINAL = f"{SDC}, 7.8.1"
_STIFFNESS = Symbol("K_{abut}", "initial stiffness of the backfill", kinds.STIFFNESS)
_CAPACITY = Symbol("P_{bw}", "passive capacity of the backfill", kinds.FORCE)
_REACH = Symbol(r"\Delta_{eff}", "displacement at which the backfill yields", kinds.DISPLACEMENT)
_SECANT = Symbol("K_{eff}", "effective stiffness of the abutment", kinds.STIFFNESS)
_KEY = Symbol("F_{sk}", "largest strength of the shear keys", kinds.FORCE)
_Width = Annotated[Value, Symbol("w", "width of the backwall or diaphragm", kinds.LENGTH)]
_Height = Annotated[Value, Symbol("h", "height of the backwall or diaphragm", kinds.LENGTH)]


@equation(_STIFFNESS, _LONGITUDINAL, recalled=True)
def backfill_stiffness(width: _Width, height: _Height) -> Value:
    """Stiffness of the fill behind a wall: 11.5 kN/mm for each metre, at a height of 1.7 m."""
    return 11.5 * width * (height / 1700)


@equation(_CAPACITY, _LONGITUDINAL, recalled=True)
def backfill_capacity(width: _Width, height: _Height) -> Value:
    """Passive force of the fill behind a wall: 239 kPa at a height of 1.7 m."""
    return 0.239 * height * width * (height / 1700)


@equation(_REACH, _LONGITUDINAL, recalled=True)
def abutment_displacement(
    capacity: Annotated[Value, _CAPACITY],
    stiffness: Annotated[Value, _STIFFNESS],
    gap: Annotated[
        Value, Symbol(r"\Delta_{gap}", "expansion gap", kinds.DISPLACEMENT.or_zero)
    ] = 0.0,
) -> Value:
    """Effective displacement of an abutment."""
    return capacity / stiffness + gap


@equation(_SECANT, _LONGITUDINAL, recalled=True)
def abutment_secant_stiffness(
    capacity: Annotated[Value, _CAPACITY], displacement: Annotated[Value, _REACH]
) -> Value:
    """Secant stiffness of an abutment, across its gap."""
    return capacity / displacement


@equation(Symbol("K_{res}", "spring for the final analysis", "N/mm"), _LONGITUDINAL, recalled=True)
def abutment_spring(
    stiffness: Annotated[Value, _SECANT],
    demand: Annotated[
        Value,
        Symbol(
            r"\Delta_D", "demand found with the effective stiffness", kinds.DISPLACEMENT.or_zero
        ),
    ],
    displacement: Annotated[Value, _REACH],
) -> Value:
    """Abutment spring, softened as the demand goes from 2 to 4 effective displacements."""
    return stiffness * clip(1 - 0.45 * (demand / displacement - 2), 0.1, 1)


@equation(Symbol("K_{nom}", "nominal transverse spring", "N/mm"), f"{SDC}, 7.8.2", recalled=True)
def transverse_abutment_stiffness(
    bent_stiffness: Annotated[
        Value, Symbol("k_{bent}", "stiffness of the next bent", kinds.STIFFNESS)
    ],
) -> Value:
    """Transverse spring of a seat abutment whose keys have broken."""
    return 0.5 * bent_stiffness


@equation(_KEY, f"{SDC}, 7.8.4", recalled=True)
def key_limit_from_piles(
    pile_shear: Annotated[
        Value, Symbol("V_{piles}", "lateral capacity of all the piles", kinds.FORCE)
    ],
) -> Value:
    """Key strength that protects the abutment's piles."""
    return 0.75 * pile_shear


@equation(_KEY, f"{SDC}, 7.8.4", recalled=True)
def key_limit_from_weight(
    dead_reaction: Annotated[
        Value, Symbol("P_{dl}", "deck's dead load on the abutment", kinds.FORCE)
    ],
) -> Value:
    """Key strength in proportion to the dead-load reaction."""
    return 0.3 * dead_reaction


@takes(width=kinds.LENGTH, height=kinds.LENGTH, gap=kinds.DISPLACEMENT.or_zero)
@dataclass(frozen=True)
class Abutment:
    """The fill behind a backwall of `width` and `height`, beyond a `gap` (7.8.1, recalled).

    It resists only while the deck pushes on it, so the two ends of a bridge never act together.
    """

    width: float
    height: float
    gap: float = 0.0

    @cached_property
    def working(self) -> tuple[Step, Step, Step, Step]:
        """The steps to the stiffness, capacity, effective displacement and effective stiffness."""
        stiffness = backfill_stiffness.step(self.width, self.height).to("kN/mm")
        capacity = backfill_capacity.step(self.width, self.height).to("kN")
        reach = abutment_displacement.step(capacity, stiffness, self.gap)
        return (
            stiffness,
            capacity,
            reach,
            abutment_secant_stiffness.step(capacity, reach).to("kN/mm"),
        )

    @property
    def stiffness(self) -> float:
        """The fill's stiffness once the gap has closed (N/mm)."""
        return self.working[0].value

    @property
    def capacity(self) -> float:
        """The fill's passive force (N)."""
        return self.working[1].value

    @property
    def effective_displacement(self) -> float:
        """The deck's displacement when the fill yields (mm)."""
        return self.working[2].value

    @property
    def effective_stiffness(self) -> float:
        """The spring for a first linear analysis (N/mm)."""
        return self.working[3].value

    @takes(demand=kinds.DISPLACEMENT.or_zero)
    def spring(self, demand: Value) -> Value:
        """The spring for the final analysis (N/mm), given the first one's `demand`."""
        return abutment_spring(self.effective_stiffness, demand, self.effective_displacement)


@takes(strength=kinds.FORCE, dead_reaction=kinds.FORCE, pile_shear=kinds.FORCE)
def check_shear_key(
    strength: float, *, dead_reaction: float, pile_shear: float | None = None, member: str = ""
) -> list[Check]:
    """That an abutment's keys are weak enough to act as a fuse (7.8.4, recalled).

    The keys' `strength` is the demand here, since it is what loads the piles.
    """

    def against(title: str, limit: Step) -> Check:
        working = (limit.to("kN"),)
        check = Check("7.8.4", title, strength, limit.value, "N", working, member, recalled=True)
        return check.to("kN")

    piles, reason = "Shear key against the piles", "The piles' lateral capacity is not given."
    return [
        replace(Check.not_checked("7.8.4", piles, reason, member), recalled=True)
        if pile_shear is None
        else against(piles, key_limit_from_piles.step(pile_shear)),
        against("Shear key against the dead load", key_limit_from_weight.step(dead_reaction)),
    ]
