"""Balanced stiffness within a frame, and balanced periods between frames (7.1)."""

from collections.abc import Sequence
from itertools import pairwise
from typing import Annotated

import numpy as np
from numpy.typing import NDArray

from bridgelab.core import Check, InputError, Symbol, Value, equation, kinds, takes
from bridgelab.core.sources import SDC

__all__ = [
    "check_balanced_periods",
    "check_balanced_stiffness",
    "period_ratio",
    "stiffness_per_mass_ratio",
    "stiffness_ratio",
]

_ADVICE = "Strongly recommended; otherwise local demands and capacities need a closer analysis."
_Softer = Annotated[
    Value, Symbol("k_i^e", "effective stiffness of the softer bent", kinds.STIFFNESS)
]
_Stiffer = Annotated[
    Value, Symbol("k_j^e", "effective stiffness of the stiffer bent", kinds.STIFFNESS)
]


@equation(Symbol("r_k", "stiffness ratio"), f"{SDC}, Eq. 7.1a and 7.2a")
def stiffness_ratio(softer: _Softer, stiffer: _Stiffer) -> Value:
    """Balance of two bents in a frame of constant width."""
    return softer / stiffer


@equation(Symbol("r_k", "ratio of stiffness per unit mass"), f"{SDC}, Eq. 7.1b and 7.2b")
def stiffness_per_mass_ratio(
    softer: _Softer,
    stiffer: _Stiffer,
    softer_mass: Annotated[Value, Symbol("m_i", "tributary mass of bent i", kinds.MASS)],
    stiffer_mass: Annotated[Value, Symbol("m_j", "tributary mass of bent j", kinds.MASS)],
) -> Value:
    """Balance of two bents in a frame of variable width."""
    return (softer / softer_mass) / (stiffer / stiffer_mass)


@equation(Symbol("r_T", "period ratio"), f"{SDC}, Eq. 7.3")
def period_ratio(
    shorter: Annotated[Value, Symbol("T_i", "period of the stiffer frame", kinds.PERIOD)],
    longer: Annotated[Value, Symbol("T_j", "period of the more flexible frame", kinds.PERIOD)],
) -> Value:
    """Balance of two neighbouring frames."""
    return shorter / longer


def _labels(kind: str, values: NDArray[np.float64], names: Sequence[str] | None) -> Sequence[str]:
    if values.ndim != 1 or (names is not None and len(names) != len(values)):
        raise InputError(f"Give a list with one value, and one name if any, for each {kind}.")
    return names or [f"{kind} {number}" for number in range(1, len(values) + 1)]


@takes(stiffnesses=kinds.STIFFNESS, masses=kinds.MASS)
def check_balanced_stiffness(
    stiffnesses: Sequence[float],
    *,
    masses: Sequence[float] | None = None,
    names: Sequence[str] | None = None,
    member: str = "",
) -> list[Check]:
    """The worst pair against 0.5 and the worst neighbours against 0.75 (7.1.1).

    Give the bents of one frame, or the columns of one bent, in order; a single one has no checks.
    With `masses`, for a deck of variable width, they are ranked by stiffness per unit mass, so
    that a light, stiff bent cannot pass by having a ratio far above 1.
    """
    k = np.array(stiffnesses, float)
    labels = _labels("bent", k, names)
    m = np.ones_like(k) if masses is None else np.array(masses, float)
    if m.shape != k.shape:
        raise InputError(f"There are {k.size} stiffnesses but {m.size} masses.")
    if len(k) < 2:
        return []
    rank = k / m
    order = np.argsort(rank, kind="stable")
    first = int(np.argmax(abs(np.diff(np.log(rank)))))
    rules = [
        ("any two", 0.5, (order[0], order[-1])),
        ("neighbours", 0.75, sorted((first, first + 1), key=lambda index: rank[index])),
    ]
    checks = []
    for which, least, (i, j) in rules:
        step = (
            stiffness_ratio.step(k[i], k[j])
            if masses is None
            else stiffness_per_mass_ratio.step(k[i], k[j], m[i], m[j])
        )
        pair = ": ".join(filter(None, (member, f"{labels[i]} and {labels[j]}")))
        title = f"Balanced stiffness, {which}"
        checks.append(Check("7.1.1", title, least, step.value, "", (step,), pair, _ADVICE))
    return checks


@takes(periods=kinds.PERIOD)
def check_balanced_periods(
    periods: Sequence[float], *, names: Sequence[str] | None = None, member: str = ""
) -> list[Check]:
    """Each pair of neighbouring frames against 0.7 (7.1.2), from their periods in one direction."""
    values = np.array(periods, float)
    checks = []
    for labels, two in zip(
        pairwise(_labels("frame", values, names)), pairwise(values), strict=True
    ):
        step = period_ratio.step(min(two), max(two))
        pair = ": ".join(filter(None, (member, " and ".join(labels))))
        checks.append(
            Check("7.1.2", "Balanced periods", 0.7, step.value, "", (step,), pair, _ADVICE)
        )
    return checks
