"""Pile groups in competent soil (7.7.1.1) and Type II shafts (7.7.3.2). All are recalled.

A group is an array of the piles' plan coordinates (x, y), under a rigid cap with the column
at their centroid. The piles are alike, and pinned to the cap. Compression is positive.
"""

import math
from typing import Annotated

import numpy as np
from numpy.typing import ArrayLike, NDArray

from bridgelab.core import (
    Check,
    InputError,
    OutOfRangeError,
    Step,
    Symbol,
    Value,
    equation,
    kinds,
    takes,
)
from bridgelab.core.sources import SDC

__all__ = [
    "biaxial_pile_force",
    "check_foundation_shear",
    "check_pile_group",
    "check_type_ii_shaft",
    "lateral_capacity",
    "pile_force",
    "pile_forces",
    "pile_grid",
    "type_ii_moment",
]

_GROUP = f"{SDC}, 7.7.1.1"
_FORCE = Symbol("C_i", "axial force in pile i, positive in compression", kinds.FORCE.signed)
_Axial = Annotated[Value, Symbol("P", "axial load on the group", kinds.FORCE.signed)]
_Count = Annotated[Value, Symbol("N_p", "number of piles", kinds.COUNT)]
_NEGLIGIBLE = 1e-9


@equation(_FORCE, _GROUP, recalled=True)
def pile_force(
    axial: _Axial,
    count: _Count,
    moment: Annotated[Value, Symbol("M", "moment on the group", kinds.MOMENT.signed)],
    distance: Annotated[
        Value, Symbol("c_i", "pile's distance from the centroid", kinds.LENGTH.signed)
    ],
    second_moment: Annotated[
        Value, Symbol("I_{pg}", "sum of c² over the piles", kinds.SQUARED_DISTANCES)
    ],
) -> Value:
    """Force in one pile under a rigid cap."""
    return axial / count + moment * distance / second_moment


@equation(_FORCE, _GROUP, recalled=True)
def biaxial_pile_force(
    axial: _Axial,
    count: _Count,
    moment_x: Annotated[Value, Symbol("M_x", "moment from sway along x", kinds.MOMENT.signed)],
    x: Annotated[
        Value, Symbol("x_i", "pile's coordinate on a principal axis", kinds.LENGTH.signed)
    ],
    second_moment_x: Annotated[
        Value, Symbol("I_x", "sum of x² over the piles", kinds.SQUARED_DISTANCES)
    ],
    moment_y: Annotated[Value, Symbol("M_y", "moment from sway along y", kinds.MOMENT.signed)],
    y: Annotated[Value, Symbol("y_i", "pile's coordinate on the other axis", kinds.LENGTH.signed)],
    second_moment_y: Annotated[
        Value, Symbol("I_y", "sum of y² over the piles", kinds.SQUARED_DISTANCES)
    ],
) -> Value:
    """Force in one pile for sway in any direction."""
    return axial / count + moment_x * x / second_moment_x + moment_y * y / second_moment_y


@equation(Symbol("V_{fdn}", "lateral capacity of the foundation", "N"), _GROUP, recalled=True)
def lateral_capacity(
    count: _Count,
    pile_capacity: Annotated[
        Value, Symbol("V_{pile}", "lateral capacity of one pile", kinds.FORCE)
    ],
    passive: Annotated[
        Value, Symbol("R_s", "passive resistance on the cap's face", kinds.FORCE.or_zero)
    ] = 0.0,
) -> Value:
    """Lateral capacity of a pile group and its cap."""
    return count * pile_capacity + passive


@equation(
    Symbol("M_{req}", "least expected nominal moment", "N mm"), f"{SDC}, 7.7.3.2", recalled=True
)
def type_ii_moment(
    moment: Annotated[Value, Symbol("M_D", "shaft's moment at column overstrength", kinds.MOMENT)],
) -> Value:
    """Strength that keeps a Type II shaft elastic."""
    return 1.25 * moment


@takes(along_x=kinds.COUNT.within(1, 100), along_y=kinds.COUNT.within(1, 100), spacing=kinds.LENGTH)
def pile_grid(along_x: int, along_y: int, spacing: float) -> NDArray[np.float64]:
    """A rectangular group with these numbers of piles along x and y, centred on the origin."""
    x, y = (np.arange(count) - (count - 1) / 2 for count in (along_x, along_y))
    return spacing * np.array([(a, b) for a in x for b in y])


def _principal(piles: ArrayLike) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
    """The piles' coordinates on the group's principal axes, and those axes as columns."""
    plan = np.asarray(piles, dtype=float)
    if plan.ndim != 2 or plan.shape[1] != 2 or not plan.size:
        raise InputError("A pile group is a list of (x, y) positions.")
    plan = plan - plan.mean(axis=0)
    inertia = plan.T @ plan
    aligned = abs(inertia[0, 1]) <= _NEGLIGIBLE * inertia.trace()
    axes = np.eye(2) if aligned else np.linalg.eigh(inertia)[1]
    return np.round(plan @ axes, 6), axes


def _unit_vector(angle: float) -> NDArray[np.float64]:
    turn = math.radians(angle)
    return np.array([math.cos(turn), math.sin(turn)]).round(12)


def _second_moments(plan: NDArray[np.float64], moments: NDArray[np.float64]) -> NDArray[np.float64]:
    sums = (plan**2).sum(axis=0)
    if (abs(moments[sums == 0]) > _NEGLIGIBLE * abs(moments).max()).any():
        raise OutOfRangeError("Pinned piles in one line cannot resist a moment across that line.")
    return np.where(sums == 0, 1.0, sums)  # every coordinate on such an axis is zero


@takes(
    piles=kinds.LENGTH.signed,
    axial=kinds.FORCE.signed,
    moment=kinds.MOMENT.signed,
    angle=kinds.ANGLE,
)
def pile_forces(
    piles: ArrayLike, axial: float, moment: float, *, angle: float = 0.0
) -> NDArray[np.float64]:
    """Each pile's axial force (N) as the column sways at `angle` from x towards y."""
    plan, axes = _principal(piles)
    moments = moment * _unit_vector(angle) @ axes
    sums = _second_moments(plan, moments)
    (x, y), count = plan.T, len(plan)
    return biaxial_pile_force(axial, count, moments[0], x, sums[0], moments[1], y, sums[1])


def _extreme_piles(
    piles: ArrayLike, axial: float, moment: float, angle: float | None
) -> list[Step]:
    """The most and the least compressed pile, for sway both ways."""
    plan, axes = _principal(piles)
    if angle is None:
        gradients = plan / _second_moments(plan, np.full(2, moment))
        worst = max(gradients, key=lambda gradient: round(1e9 * float(np.hypot(*gradient)), 3))
        sway = worst / (np.hypot(*worst) or 1.0)
    else:
        sway = _unit_vector(angle) @ axes
    sums = _second_moments(plan, moment * sway)
    shares = np.round(1e9 * plan @ (sway / sums), 3)
    pile = max(range(len(plan)), key=lambda i: (abs(shares[i]), shares[i]))
    steps = []
    for sign in (1, -1):
        moments = sign * (-1 if shares[pile] < 0 else 1) * moment * sway
        terms = [(moments[i], plan[pile, i], sums[i]) for i in range(2) if sway[i]]
        formula = pile_force.step if len(terms) == 1 else biaxial_pile_force.step
        values = [value for term in terms or [(0, 0, 1)] * 2 for value in term]
        steps.append(formula(axial, len(plan), *values).to("kN"))
    return steps


@takes(
    piles=kinds.LENGTH.signed,
    axial=kinds.FORCE.signed,
    moment=kinds.MOMENT.or_zero,
    compression=kinds.FORCE,
    tension=kinds.FORCE.or_zero,
    angle=kinds.ANGLE,
)
def check_pile_group(
    piles: ArrayLike,
    axial: float,
    moment: float,
    *,
    compression: float,
    tension: float,
    angle: float | None = None,
    member: str = "",
) -> list[Check]:
    """The worst piles against one pile's ultimate `compression` and `tension`.

    `axial` includes the cap, and `moment` is at the pile heads (see `footings.footing_moment`).
    The column sways both ways along `angle`, or by default in whichever direction is worst.
    """
    most, least = _extreme_piles(piles, axial, moment, angle)
    limits = [
        ("Pile in compression", most, most.value, compression),
        ("Pile in tension", least, -least.value, tension),
    ]
    return [
        Check("7.7.1.1", title, max(0.0, force), limit, "N", (step,), member, recalled=True).to(
            "kN"
        )
        for title, step, force, limit in limits
    ]


@takes(
    shear=kinds.FORCE.or_zero,
    piles=kinds.COUNT,
    pile_capacity=kinds.FORCE,
    passive=kinds.FORCE.or_zero,
)
def check_foundation_shear(
    shear: float, piles: float, pile_capacity: float, *, passive: float = 0.0, member: str = ""
) -> Check:
    """The column's overstrength shear against a number of `piles` and the soil on the cap."""
    step = lateral_capacity.step(piles, pile_capacity, passive).to("kN")
    title = "Foundation shear"
    return Check("7.7.1.1", title, shear, step.value, "N", (step,), member, recalled=True).to("kN")


@takes(moment=kinds.MOMENT, capacity=kinds.MOMENT)
def check_type_ii_shaft(moment: float, capacity: float, *, member: str = "") -> Check:
    """1.25 times a shaft's largest `moment` against its expected nominal moment."""
    step = type_ii_moment.step(moment).to("kN m")
    title = "Type II shaft moment"
    check = Check("7.7.3.2", title, step.value, capacity, "N mm", (step,), member, recalled=True)
    return check.to("kN m")
