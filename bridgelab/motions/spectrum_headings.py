"""What the headings and titles of a spectrum's table say, in English or Persian."""

import math
import re
from contextlib import suppress
from functools import lru_cache
from typing import NamedTuple

from bridgelab.core import InputError
from bridgelab.core.numerals import to_float
from bridgelab.core.tables.headings import folded
from bridgelab.core.units import convert
from bridgelab.motions.formats.labels import unit_in_g

_NAMES = {
    "other": r"return period|بازگشت|sigma|\bstd|deviation|انحراف|normali[sz]|fourier"
    r"|/ ?(pga|ag?|r)\b|reduction|ductility|^r ?(μ|mu)"
    r"|\b(ln|log\d*|distance|magnitude|force|shear)\b|^(b|c|no|index|mode|step|row|damp\w*"
    r"|ردیف|میرایی)$",
    "factor": r"ratio\b|factor|amplif|ضریب|نسبت",
    "acceleration": r"\bp?s ?[ae](?![a-z])|\bac(c|el)|\b[ap]?ars\b|شتاب|^a$",
    "velocity": r"\bp?s ?v(?![a-z])|\bvel|سرعت|^v$",
    "displacement": r"\bp?s ?de?(?![a-z\d])|\bdis[pl]|deform|تغییر ?مکان|جا ?به? ?جا|^[du]$",
    "period": r"period|\btime\b|تناوب|پریود|دوره|زمان|^t ?[n1]?$",
    "frequency": r"freq|omega|ω|فرکانس|بسامد|تواتر|^[fw] ?n?$",
}
_UNITS = {"acceleration": "g", "velocity": "m/s", "displacement": "m"}
_UNITS |= {"period": "s", "frequency": "Hz"}
_SPELLINGS = (
    (r"[{}$\\]|\(t\w?\)|\bs (?=[avd]\b)", lambda match: "s" * (match[0] == "s ")),
    (r"[\d.]+ ?% ?(in|/|p\w*\D{0,30}|در) ?\d+", ""),  # a hazard level, not a damping ratio
    (r"(?<![\w/])m ?[5-9](\.\d)?\b", ""),  # a magnitude, not metres
    (r"\s*/\s*", "/"),
    (r"\b([cm]?m|in|ft) s(?:\^?-)?(2)?\b", r"\1/s\2"),
    (r"\b([cm]?m)p?s2\b", r"\1/s2"),
    (" به توان (دو|2)", "2"),
    (r"\b(p?sa|acc\w*)/g\b", r"\1 g"),
    (r"(?<=بر حسب )شتاب (ثقل|گرانش)|(?<=درصد )شتاب (ثقل|گرانش)", "g"),
    (r"(?<!\d)(%|percent|درصد) ?(of )?g\b", " %g"),
)
_DAMPING = re.compile(
    r"(?:(?:damp\w*(?: ratio)?|[ξζβ]|zeta|xi|(?:نسبت )?میرایی)[\s:=,;]*"
    r"|(?=[\d.,]+ ?(?:%(?!g)|درصد))"
    r"|(?<![^\s(])(?=0[.,]\d+\)?$|^\d\d?$|^0[.,]\d+ \D\D))(\d+(?:[.,]\d+)?) ?(%|درصد)?"
    r"(?: damp\w*| میرایی)?"
)


class Unit(NamedTuple):
    quantity: str
    size: float  # in s, Hz or g
    text: str


def tidied(text: str) -> str:
    """A heading or a title in the one spelling that the patterns know."""
    text = folded(text[:400])
    for pattern, spelling in _SPELLINGS:
        text = re.sub(pattern, spelling, text)
    return text.strip()


def damping_in(text: str) -> tuple[float | None, str]:
    """The damping ratio that `text` gives, and the text without it."""
    if not (match := _DAMPING.search(text)):
        return None, text
    number = to_float(match[1])
    ratio = round(number / 100 if match[2] or number >= 1 else number, 6)
    return ratio if ratio <= 0.5 else None, text.replace(match[0], " ")


def quantity_in(name: str, has_unit: bool) -> str:
    """The quantity that `name` mentions first; "other" if it is no part of a spectrum."""
    name = name.strip(" ()[],.#-")
    found = {kind: m.start() for kind, words in _NAMES.items() if (m := re.search(words, name))}
    if (found.pop("factor", None) is not None and not has_unit) or "other" in found:
        return "other"
    return min(found, key=found.__getitem__, default="")


@lru_cache(maxsize=1024)  # most words are no unit, and finding that out is slow
def _unit(text: str) -> Unit | None:
    if text[0].isdigit() and unit_in_g(text) not in (0.01, 0.001) and text[:2] != "1/":
        return None  # `0.3 g` is a level of shaking
    if size := unit_in_g(text):
        return Unit("acceleration", size, text)
    if re.fullmatch(r"(rad|رادیان)\w*(/| بر | per )(s|sec|ثانیه)", text):
        return Unit("frequency", 1 / math.tau, text)
    for quantity, unit in _UNITS.items():
        with suppress(InputError):
            return Unit(quantity, convert(1, text, unit), text)
    return None


def units_in(text: str) -> list[Unit]:
    """The units that stand alone. In `PGA = 0.3 g` or `PGA (g): 0.3`, g is only that number's."""
    found = []
    for part in re.finditer(r"[^()\[\],;:=\t\"]+", text):
        if re.match(r"[\s)\]]*([:=;\t]\s*|,)\"?[\d.]+(?![\d.]* ?%)", text[part.end() :]):
            continue
        words, start = [word.strip(".'") or "." for word in part[0].split()], 0
        while start < len(words):
            phrases = (" ".join(words[start:stop]) for stop in range(start + 6, start, -1))
            single = r"\S+|[\d./e-]+ g|\S+ per .*|[^a-z]+"
            unit = next((u for p in phrases if re.fullmatch(single, p) and (u := _unit(p))), None)
            before = text[: part.start()] + " ".join(words[:start])
            if unit and unit.text[0].isdigit() and unit.quantity == "acceleration":
                is_value = not re.search(r"([(\[]|units?( of|:)?)\s*$", before)
            else:
                is_value = bool(re.search(r"(^|[\s(\[=:])[\d./^e-]*\d$", before))
            if unit and not is_value and unit.text not in ("in", "h", "min"):
                found.append(unit)
            start += len(unit.text.split()) if unit else 1
    return found
