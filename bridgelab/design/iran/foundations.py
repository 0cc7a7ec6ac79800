"""The Iranian code's checks of what a pier stands on."""

import math
from collections.abc import Iterator
from dataclasses import replace

from bridgelab.codes import sdc
from bridgelab.core import Check
from bridgelab.design.assessment import lacking, left_open
from bridgelab.design.description.foundations import Footing
from bridgelab.design.foundations import LoadedFooting, footing_strength_checks, strength_ratio
from bridgelab.design.iran.equations import (
    linear_biaxial_moment,
)
from bridgelab.design.iran.piers import Pier, other_way
from bridgelab.design.model.columns import WAYS, Way
from bridgelab.frames.axes import Array


def _footing_checks(
    pier: Pier, number: int, footing: Footing, dead: Array, peaks: Array, way: Way, resultant: float
) -> Iterator[Check]:
    """A footing that bends along one of its axes, with any moment about the other made up to it."""
    moment, shear = pier.factored(dead, peaks, way, "foundation")
    other = pier.factored(dead, peaks, other_way(way), "foundation")
    steps, member = (
        (*pier.coefficient(way, "foundation"), moment, shear),
        f"{pier.name}, foundation",
    )
    if other[1].value > 1e-3 * shear.value:
        ratio = strength_ratio(footing, way)
        under = sdc.footings.footing_moment.step(*other, footing.depth).to("kN m")
        moment = linear_biaxial_moment.step(moment, under, ratio).to("kN m")
        steps += (*other, under, moment)
    for axial in pier.axial_loads(dead, peaks, "foundation"):
        forces, note = (axial, moment.value, shear.value), pier.place(number, axial)
        loaded = LoadedFooting(
            footing, pier.section(way), way, *forces, steps, member, note, resultant
        )
        for check in (*loaded.support_checks(), *footing_strength_checks(loaded)):
            by_aci = check.id == "pile-punching"
            yield check if by_aci else replace(check, clause="Table 2-3", recalled=False)
        yield loaded.column_punching()


def foundation_checks(pier: Pier) -> Iterator[Check]:
    """The piles or the soil, the footing and any pin, with half of R."""
    bent, way, member = pier.bent, pier.shaking, f"{pier.name}, foundation"
    for number, (dead, peaks) in enumerate(pier.column_forces(), 1):
        moment, shear = pier.factored(dead[0], peaks[0], way, "foundation")
        other = pier.factored(dead[0], peaks[0], other_way(way), "foundation")
        working = (*pier.coefficient(way, "foundation"), moment, shear)
        resultant = math.hypot(shear.value, other[1].value)
        if bent.base == "pinned" and bent.pin_strength is None:
            yield lacking(
                "pin-shear", "Table 2-3", "Shear in the pinned base", member, "pin_strength"
            )
        elif bent.base == "pinned" and bent.pin_strength:
            check = sdc.shear.check_protected(resultant, bent.pin_strength, member=member)
            steps = (*working[:-2], shear, *check.working)
            yield replace(
                check,
                clause="Table 2-3",
                title="Shear in the pinned base",
                working=steps,
                id="pin-shear",
            )
        if bent.footing is None:
            reason = "A shaft needs a soil analysis." if bent.shaft else "Give footing."
            yield left_open("foundation", "Table 2-3", "Foundation", member, reason)
            continue
        skewed = other[1].value > 1e-3 * shear.value
        for main in WAYS if skewed else [way]:
            yield from _footing_checks(
                pier, number, bent.footing, dead[0], peaks[0], main, resultant
            )
