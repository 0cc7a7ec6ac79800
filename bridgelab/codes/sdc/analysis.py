"""Equivalent static and stand-alone analysis, and the rules for a dynamic model (5.2 to 5.5)."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Annotated, Literal

import numpy as np

from bridgelab.codes.sdc.ars import ARS
from bridgelab.codes.sdc.scope import LOW_SKEW, SHORT_BRIDGE
from bridgelab.core import (
    Check,
    InputError,
    Result,
    Step,
    Symbol,
    Value,
    equation,
    kinds,
    shown,
    takes,
)
from bridgelab.core.arrays import distinct
from bridgelab.core.sources import MECHANICS, SDC
from bridgelab.core.units import g
from bridgelab.motions.oscillator import natural_period

__all__ = [
    "StandAloneDemand",
    "StaticDemand",
    "check_mesh",
    "check_modal_mass",
    "check_simplified_analysis",
    "demand_method",
    "equivalent_static",
    "equivalent_static_force",
    "frame_groups",
    "rigid_deck_displacement",
    "stand_alone_keeps_abutments",
    "static_displacement",
    "transverse_stand_alone",
]

_FRAMES_IN_A_MODEL = 5
_FORCE = Symbol("F", "equivalent static force", kinds.TOTAL_FORCE)
_Stiffness = Annotated[Value, Symbol("k", "lateral stiffness of the frame", kinds.STIFFNESS)]


@equation(_FORCE, f"{SDC}, 5.2.1")
def equivalent_static_force(
    acceleration: Annotated[
        Value, Symbol("S_a", "design spectral acceleration", kinds.ACCELERATION)
    ],
    weight: Annotated[Value, Symbol("W", "tributary weight", kinds.TOTAL_FORCE)],
) -> Value:
    """Force of the equivalent static analysis."""
    return acceleration * weight


@equation(Symbol(r"\Delta_D", "displacement demand", "mm"), f"{SDC}, 2.2.1")
def static_displacement(force: Annotated[Value, _FORCE], stiffness: _Stiffness) -> Value:
    """Displacement demand from the equivalent static force."""
    return force / stiffness


@equation(Symbol(r"\Delta_i", "transverse displacement of bent i", "mm", "real"), MECHANICS)
def rigid_deck_displacement(
    force: Annotated[Value, _FORCE],
    stiffness: _Stiffness,
    eccentricity: Annotated[
        Value, Symbol("e", "centre of mass, from the centre of stiffness", kinds.LENGTH.signed)
    ],
    position: Annotated[
        Value, Symbol("x_i", "bent i, from the centre of stiffness", kinds.DISTANCE.signed)
    ],
    twisting_stiffness: Annotated[
        Value,
        Symbol(
            r"k_\psi", "plan rotational stiffness, the sum of k_{i} x_{i}²", kinds.PLAN_STIFFNESS
        ),
    ],
) -> Value:
    """Translation and rotation of a rigid deck."""
    return force / stiffness + force * eccentricity * position / twisting_stiffness


@dataclass(frozen=True, repr=False)
class StaticDemand(Result):
    """An equivalent static analysis. The force is elastic, and is not a design force."""

    period: float = shown("Period T", "s")
    acceleration: float = shown("Spectral acceleration S_{a}", "g")
    force: float = shown("Elastic force F", "kN")
    displacement: float = shown("Displacement demand Δ_{D}", "mm")
    working: tuple[Step, ...] = ()


@takes(displacements="mm")
@dataclass(frozen=True, repr=False)
class StandAloneDemand(Result):
    """A frame's transverse demand, with the signed `displacements` of its bents."""

    period: float = shown("Period of pure translation T", "s")
    translation: float = shown("Displacement at the centre of stiffness", "mm")
    eccentricity: float = shown("Centre of mass from the centre of stiffness e", "m")
    largest: float = shown("Largest displacement of a bent", "mm")
    displacements: tuple[float, ...] = ()


@takes(weight=kinds.TOTAL_FORCE, stiffness=kinds.STIFFNESS)
def equivalent_static(weight: float, stiffness: float, ars: ARS) -> StaticDemand:
    """Equivalent static analysis (5.2.1) of a frame of `weight` and `stiffness`."""
    period = natural_period.step(weight / g, stiffness)
    spectrum = ars.working(period.value)
    force = equivalent_static_force.step(spectrum[-1], weight).to("kN")
    displacement = static_displacement.step(force, stiffness)
    working = (period, *spectrum, force, displacement)
    return StaticDemand(period.value, spectrum[-1].value, force.value, displacement.value, working)


@takes(
    positions=kinds.DISTANCE.signed,
    weights=kinds.TOTAL_FORCE.or_zero,
    stiffnesses=kinds.STIFFNESS.or_zero,
)
def transverse_stand_alone(
    positions: Sequence[float], weights: Sequence[float], stiffnesses: Sequence[float], ars: ARS
) -> StandAloneDemand:
    """Stand-alone analysis (5.4.1): a rigid deck that translates and turns on its bents.

    Each bent, or abutment spring, has a position along the deck, a tributary weight and a
    stiffness. The rotation is static: its dynamic amplification needs a modal analysis.
    """
    x, w, k = (np.array(each, float) for each in (positions, weights, stiffnesses))
    if x.ndim != 1 or not x.shape == w.shape == k.shape:
        raise InputError("Each bent needs one position, one weight and one stiffness.")
    if distinct(x[k > 0]).size < 2:
        raise InputError(
            "A deck needs supports at two places to resist rotation. "
            "For a single bent, use equivalent_static."
        )
    frame = equivalent_static(w.sum(), k.sum(), ars)
    x = x - np.average(x, weights=k)
    eccentricity = round(float(np.average(x, weights=w)), 6) + 0.0
    moved = rigid_deck_displacement(frame.force, k.sum(), eccentricity, x, k @ x**2)
    return StandAloneDemand(
        frame.period, frame.displacement, eccentricity, abs(moved).max(), tuple(moved.tolist())
    )


@takes(frames=kinds.COUNT, skew=kinds.SKEW)
def demand_method(
    *, frames: float = 1, skew: float = 0.0, curved: bool = False, balanced: bool = True
) -> Literal["ESA", "EDA"]:
    """The simplest analysis that 2.2.1 supports: static for one straight, balanced frame.

    The clause asks for a low skew without a number; this takes the 20° of 2.1.5.
    """
    return "ESA" if frames == 1 and abs(skew) < LOW_SKEW and balanced and not curved else "EDA"


@takes(fraction=kinds.FRACTION.within(0, 1 + 1e-6))
def check_modal_mass(fraction: float, direction: str, *, member: str = "") -> Check:
    """The `fraction` of the mass that the modes capture in a `direction`, against 90% (5.2.2)."""
    return Check("5.2.2", f"Modal mass, {direction}", 90, 100 * fraction, "%", member=member)


@takes(per_column=kinds.COUNT, per_span=kinds.COUNT)
def check_mesh(per_column: float, per_span: float, *, member: str = "") -> list[Check]:
    """The elements of a dynamic model: at least three in a column and four in a span (5.2.2)."""
    return [
        Check("5.2.2", f"Elements in a {part}", least, float(count), member=member)
        for part, least, count in (("column", 3, per_column), ("span", 4, per_span))
    ]


@takes(count=kinds.COUNT)
def frame_groups(count: int) -> list[range]:
    """The frames, numbered from 0, whose results each model of a long bridge supplies (5.3).

    A group has at most five frames and shares one with the next. Its model also needs the
    boundary frame or the abutment beyond each end, whose own results are discarded.
    """
    starts = range(0, max(count - 1, 1), _FRAMES_IN_A_MODEL - 1)
    return [range(start, min(start + _FRAMES_IN_A_MODEL, count)) for start in starts]


@takes(frames=kinds.COUNT, length=kinds.DISTANCE)
def stand_alone_keeps_abutments(frames: float, length: float, *, curved: bool = False) -> bool:
    """Whether a longitudinal stand-alone model may count on the abutments (5.4.2)."""
    return frames <= 2 and length <= SHORT_BRIDGE and not curved


def check_simplified_analysis(balance: Iterable[Check], *, member: str = "") -> Check:
    """Whether a frame may be reduced to a column model (5.5), given its checks under 7.1.

    The demand counts the balance rules that are broken.
    """
    statuses = [check.status for check in balance]
    title = "Balance rules broken by a simplified model"
    if "not checked" in statuses and "fail" not in statuses:
        return Check.not_checked("5.5", title, "The frame's balance is not known.", member)
    return Check("5.5", title, statuses.count("fail"), 0, member=member)
