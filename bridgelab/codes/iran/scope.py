"""Whether the code applies to a bridge, how important and regular it is, and how to analyse it."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from types import MappingProxyType

from bridgelab.core import Check, InputError, Result, kinds, shown, takes
from bridgelab.core.errors import look_up, unknown_name
from bridgelab.core.text import format_number
from bridgelab.core.units import cm, m

ROUTES = MappingProxyType(
    dict.fromkeys(["freeway", "main road", "main railway", "vital access"], "high")
    | dict.fromkeys(["first-class secondary road", "branch railway", "industrial access"], "medium")
    | dict.fromkeys(["second-class secondary road", "rural road"], "low")
)
_FORMS = ("girder", "culvert", "arch", "suspension", "cable-stayed", "bascule")
_NEED_DYNAMICS = ("arch", "suspension", "cable-stayed", "bascule")
_STIFFNESS_STEP = 0.25


def importance_of(route: str) -> str:
    """The importance group of clause 4 for the route that a bridge carries, a key of `ROUTES`.

    "vital access" serves vital industries and major military sites; "industrial access", others.
    """
    return look_up("route", route, ROUTES)


@takes(stiffnesses=kinds.STIFFNESS)
def stiffness_regularity(stiffnesses: Sequence[float]) -> Check:
    """Clause 5: neighbouring piers, with their bearings, differ by at most 25% of the softer."""
    steps = [abs(one - other) / min(one, other) for one, other in pairwise(stiffnesses)]
    worst = float(max(steps, default=0.0))
    first = steps.index(worst) + 1 if steps else 0
    note = f"The largest step is from pier {first} to pier {first + 1}." if worst else ""
    title = "Step in stiffness between neighbouring piers"
    return Check("Clause 5", title, 100 * worst, 100 * _STIFFNESS_STEP, "%", note=note)


@dataclass(frozen=True, repr=False)
class Classification(Result):
    """`method` is "none", "masonry" (C = 0.8 A), "static" or "dynamic"; `reasons` say why."""

    regular: bool = shown("Regular")
    method: str = shown("Simplest method allowed")
    reasons: tuple[str, ...] = ()


def _irregularities(stiffnesses: Sequence[float], curve: float, abrupt_mass: bool) -> list[str]:
    step = stiffness_regularity(stiffnesses)
    found = {
        "The mass changes abruptly along the bridge (clause 5).": abrupt_mass,
        f"Neighbouring piers differ in stiffness by {format_number(step.demand or 0.0, 3)}%, "
        "more than 25% (clause 5).": step.status == "fail",
        "The deck turns through more than 90° in plan (clause 5).": curve > 90,
    }
    return [reason for reason, applies in found.items() if applies]


@takes(
    spans=kinds.LENGTH,
    pier_heights=kinds.LENGTH,
    pier_stiffnesses=kinds.STIFFNESS,
    curve_angle=kinds.SKEW.or_zero,
    soil_cover=kinds.DEPTH.or_zero,
    span_limit=kinds.LENGTH,
)
def classify(
    *,
    spans: Sequence[float],
    pier_heights: Sequence[float] = (),
    pier_stiffnesses: Sequence[float] = (),
    form: str = "girder",
    curve_angle: float = 0.0,
    abrupt_mass: bool = False,
    masonry_piers: bool = False,
    soil_cover: float = 0.0,
    span_limit: float = 100 * m,
) -> Classification:
    """Apply clauses 2, 3, 5 and 8: exemptions, regularity and the choice of method.

    `curve_angle` is the angle through which the deck turns in plan. Give a height and a
    stiffness (with bearings) for each intermediate pier, in order. `form` is "girder" (any beam,
    slab or frame), "culvert", "arch", "suspension", "cable-stayed" or "bascule". The code gives
    no number for `abrupt_mass`. The source prints a `span_limit` of 10 m, read here as 100 m.
    """
    if form not in _FORMS:
        raise unknown_name("form", form, _FORMS)
    if len(spans) == 0:
        raise InputError("A bridge needs at least one span.")
    if not len(pier_heights) == len(pier_stiffnesses) == len(spans) - 1:
        raise InputError(
            f"Give a height and a stiffness for each intermediate pier: {len(spans) - 1} of each, "
            f"not {len(pier_heights)} and {len(pier_stiffnesses)}."
        )

    irregular = _irregularities(pier_stiffnesses, curve_angle, abrupt_mass)
    tallest = max(pier_heights, default=0.0)
    buried = form == "culvert" and soil_cover >= 60 * cm
    small_arch = form == "arch" and len(spans) == 1 and spans[0] < 15 * m
    # The first method with a reason that applies is the answer.
    rules = {
        "none": {
            "A frame under at least 0.6 m of soil is exempt (clause 2).": buried,
            "A single arch of less than 15 m is exempt (clause 3).": small_arch,
        },
        "masonry": {"Masonry and plain concrete piers take C = 0.8 A (clause 2).": masonry_piers},
        "dynamic": dict.fromkeys(irregular, True)
        | {
            f"The form is {form} (clause 8).": form in _NEED_DYNAMICS,
            "The deck is curved in plan (clause 8).": curve_angle > 0,
            f"A span is {span_limit / m:g} m or more (clause 8).": max(spans) >= span_limit,
            "A pier is 30 m tall or more (clause 8).": tallest >= 30 * m,
        },
    }
    for method, conditions in rules.items():
        if reasons := tuple(reason for reason, applies in conditions.items() if applies):
            return Classification(not irregular, method, reasons)
    reason = "It is regular and straight, and within the limits on span and height (clause 8)."
    return Classification(True, "static", (reason,))
