"""Judging a typed answer, with a hint for the usual slips."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass

from bridgelab.core.errors import InputError
from bridgelab.core.numerals import split_number
from bridgelab.core.quantities import parse_unit, read_quantity

_FORCE_OR_MASS = {"t|tons?|تن": ("tonf", "tonne"), "kg|کیلوگرم": ("kgf", "kg")}
_ENDS = r"(?!\w|[ \u200c]نیرو)"
_UNIT_SLIPS = {
    9.80665: "Check g: a weight and a mass, or tonf and kN, differ by that factor.",
    25.4: "Check inches against millimetres.",
} | dict.fromkeys([10.0, 100.0, 1e3, 1e6], "The digits are right but the size is not: check units.")


@dataclass(frozen=True)
class Verdict:
    correct: bool
    message: str


def read_answer(answer: str, unit: str) -> float:
    """A typed number and unit, converted to `unit`."""
    if not re.search(r"\d", answer):
        raise InputError(
            f"Type a number{' and its unit' * bool(unit)}, such as 12.5 {unit}".strip() + "."
        )
    dimension = parse_unit(unit)[1]
    if not split_number(answer)[1] and any(dimension.without_angle):
        raise InputError(f"Add the unit: {unit}, or any other of its kind.")
    # Engineers who work in kgf write t and kg for forces. Here a wrong guess costs only a retry.
    is_mass = dimension.force and dimension.time > 0
    for spelling, (force, mass) in _FORCE_OR_MASS.items():
        answer = re.sub(rf"(?<![^\W\d])(?:{spelling}){_ENDS}", mass if is_mass else force, answer)
    return read_quantity(answer, unit, bare=True)


def mark(
    answer: str, expected: float, unit: str, tolerance: float, slips: Mapping[str, float]
) -> Verdict:
    """Compare a typed answer with `expected`, which is in `unit`."""
    try:
        value = read_answer(answer, unit)
    except InputError as error:
        return Verdict(False, str(error))

    def near(target: float) -> bool:
        return abs(value - target) <= tolerance * abs(target) + math.ulp(target)

    if near(expected):
        return Verdict(True, f"Correct, within {100 * tolerance:g}%.")
    hints = [*slips.items(), ("Check the sign.", -expected)]
    for factor, hint in _UNIT_SLIPS.items():
        hints += [(hint, expected * factor), (hint, expected / factor)]
    for hint, wrong in hints:
        if near(wrong):
            return Verdict(False, f"Not yet. {hint}")
    if abs(value - expected) <= 3 * tolerance * abs(expected):
        return Verdict(False, "Close. Carry more digits through the working.")
    return Verdict(False, f"Not yet: that is too {'high' if value > expected else 'low'}.")
