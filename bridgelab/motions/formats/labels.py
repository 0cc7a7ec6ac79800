"""What headings and prose headers say about a record's quantity, unit, step and length."""

import math
import re
from collections.abc import Iterable

from bridgelab.core import InputError, units
from bridgelab.core.numerals import plain, to_float
from bridgelab.motions.formats.channel import NUMBER

UNIT_CHOICES = "g, m/s2, cm/s2, gal, mm/s2, in/s2, ft/s2, g/10, mg or %g"

Lines = Iterable[tuple[int, str]]

_LENGTH = r"(?:[cm]?m|in(?:ch)?|ft)"
_SECOND = r"s(?:ec(?:ond)?)?"
_PER_SECOND = rf"{_LENGTH} ?/ ?{_SECOND}"
_UNIT = (
    rf"(?<![a-z/])(?:{_PER_SECOND}(?: ?/ ?{_SECOND}|(?:\^|\*\*)?2|s)|{_LENGTH} ?s\^?-2|gals?"
    r"|g ?/ ?\d+|(?:0?[.,]\d+|1e-\d+|1/\d+) ?\*? ?g|% ?g|mg|g(?:'?s)?)(?![a-z/^\d])"
)
_DECLARED_UNIT = re.compile(
    rf"(?:\bunits?\b(?: are| is| of| in)*|واحد|(?:\bacc[a-z.]*|شتاب)(?: [a-z]+){{0,3}}?(?: in)?)"
    rf"[\s:=,;(\[\"]*({_UNIT})",
    re.I,
)
_BARE_UNIT = re.compile(rf"(?:^\W*|[(\[]|\bin )({_UNIT})(?:[)\]]|\W*$)", re.I)
_STATISTIC = re.compile(r"peak|max|pga|rms|scaled|sensitiv|full.scale|trigger|حداکثر|بیشینه", re.I)
_IS = r"\s*(?:[(\[](?P<bracketed>\w+)[)\]])?[\s\"]*(?:of|is|[=:,;])*[\s\"]*"
_TIMING = re.compile(
    r"(?:\bd_?t|δt|\bdelta.?t|\btime.?(?:step|interval|increment)|\bsampl\w*.(?:interval|period)"
    r"|equal spacing|گام زمان[یي]|(?P<rate>\bsampl\w*.?(?:rate|freq\w*)|\bfs(?=.{1,20}hz)))"
    rf"(?: in (?P<before>\w+))?{_IS}(?:(?P<over>1) ?/ ?)?(?P<number>{NUMBER})"
    r"\s*(?P<after>[^\W\d]+(?:/s)?)?",
    re.I,
)
_FACTOR = re.compile(
    rf"(?:(?:{_UNIT}|\bacc[a-z.]*)[\s(\[]*[x\u00d7*] ?"
    rf"|(?:scal\w*.factor|multiplier|multiply\D{{0,30}}by){_IS})(?P<factor>{NUMBER})",
    re.I,
)
_COUNT = re.compile(rf"(?:\bnpts|\b(?:number|no\.?) of (?:points|samples)){_IS}(\d+)", re.I)

_QUANTITIES = {
    "acceleration": r"(?<![a-z])ac(?:c|el)|شتاب",
    "velocity": r"(?<![a-z])vel|سرعت",
    "displacement": r"(?<![a-z])dis[p.]|جاب[هج]|تغ[یي]+ر ?م[کك]ان",
}
# Whole words, because stations have names such as Accumoli, Level and Linear Accelerator.
_QUANTITY_WORD = re.compile(
    r"(?<![a-z])(?:acc(?:n|el(?:era(?:tions?)?|erograms?)?)?|vel(?:oc\w*)?|disp(?:l\w*)?)(?![a-z])"
    r"|شتاب|سرعت",
    re.I,
)


def unit_size(unit: str, to: str) -> float | None:
    """How many of `to` make one `unit`, or None if it is no unit of that kind."""
    try:
        return units.convert(1.0, unit, to)
    except InputError:
        return None


def unit_in_g(unit: str) -> float | None:
    """The size of a unit of acceleration, or None if it is not one."""
    text = re.sub(r"[\s()\[\]]", "", plain(unit).lower())
    text = re.sub(r"sec(ond)?s?", "s", text).replace("_", "/").replace("−", "-")
    text = re.sub(r"^(g|gal)'?s$", r"\1", text).replace("%", "% ").replace("/ss", "/s2")
    text = re.sub(rf"^({_LENGTH})[.·*]?s\^?-2$", r"\1/s2", text)
    if fraction := re.fullmatch(r"g/([1-9]\d{0,8})|1/([1-9]\d{0,8})\*?g", text):
        return 1 / int(fraction[1] or fraction[2])
    if multiple := re.fullmatch(r"(0?[.,]0*[1-9]\d*|1e-\d)\*?g", text):
        return to_float(multiple[1])
    return unit_size(text, "g") or unit_size(unit, "g")


def quantity_named(text: str) -> str:
    """Which of acceleration, velocity and displacement `text` names first, if any."""
    found = [
        (m.start(), name) for name, p in _QUANTITIES.items() if (m := re.search(p, text, re.I))
    ]
    return min(found)[1] if found else ""


def quantity_measured(unit: str) -> str:
    """Which of acceleration, velocity, displacement and raw counts has this unit, if any."""
    if unit_in_g(unit):
        return "acceleration"
    if re.match("counts?\\b", unit, re.I):
        return "raw counts"
    kinds = {"velocity": "m/s", "displacement": "m"}
    return next((kind for kind, to in kinds.items() if unit_size(unit, to)), "")


def other_quantity(lines: Lines) -> tuple[int, str] | None:
    """The line that says that a file holds velocity or displacement, if none says acceleration."""
    found = None
    for number, line in lines:
        if _STATISTIC.search(line) or re.search(r"shear|vs.?30|initial|wave|pulse", line, re.I):
            continue
        unit = re.search(
            rf"\bunits?\b(?: are| of)?\W*({_PER_SECOND}|{_LENGTH})[\s)\].]*$", line, re.I
        )
        word = _QUANTITY_WORD.search(line)
        quantity = quantity_named(word[0]) if word else unit and quantity_measured(unit[1])
        if quantity == "acceleration":
            return None
        found = found or (quantity and (number, quantity)) or None
    return found


def declared_unit(lines: Lines) -> str | None:
    """The unit of the data, if the lines state just one. A peak value's unit does not count."""
    found = {}
    for _, line in lines:
        line = line[:400]
        if statistic := _STATISTIC.search(line):
            line = line[: statistic.start()]
        for match in [*_DECLARED_UNIT.finditer(line), *_BARE_UNIT.finditer(line)]:
            is_multiplied = _FACTOR.match(line, match.start(1))
            found[None if is_multiplied else unit_in_g(match[1])] = match[1]
    return next(iter(found.values())) if len(found) == 1 and None not in found else None


def declared_step(lines: Lines) -> float | None:
    """The time step in s, if the lines state just one step or sampling rate."""
    steps = [step for _, line in lines for m in _TIMING.finditer(line[:400]) if (step := _step(m))]
    agree = steps and all(math.isclose(step, steps[0], rel_tol=1e-3) for step in steps)
    return steps[0] if agree else None


def _step(match: re.Match[str]) -> float | None:
    """The unit decides, because some people give a sampling "rate" in seconds."""
    words = [
        re.sub(r"^م[یي]ل[یي]$", "ms", re.sub(r".*/s$", "Hz", word))  # `samples/s` is a rate
        for word in filter(None, match.group("before", "bracketed", "after"))
    ]
    named = ((size, to == "Hz") for w in words for to in ("s", "Hz") if (size := unit_size(w, to)))
    size, is_rate = next(named, (1.0, bool(match["rate"])))
    if not (number := to_float(match["number"])):
        return None
    value = size / number if match["over"] else number / (1 / size)
    return 1 / value if is_rate else value


def stated_factor(lines: Lines) -> tuple[int, str] | None:
    """The line and the words of a factor, as in `g x 1000`: it may be applied already, or due."""
    for number, line in lines:
        if (match := _FACTOR.search(line[:400])) and to_float(match["factor"]) != 1:
            return number, line.strip()
    return None


def declared_count(lines: Lines) -> tuple[int, int] | None:
    """The line that states the number of points, and that number."""
    return next(((n, int(m[2][:18])) for n, line in lines if (m := _COUNT.search(line))), None)
