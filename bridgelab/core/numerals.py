"""The one parser of numbers: decimal commas, thousands marks, Persian digits, Fortran's habits."""

import math
import re
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal

from bridgelab.core.errors import InputError
from bridgelab.core.text import quoted, western_digits

_EXPONENT = r"(?:[ed][-+]?\d+)?"
_WITH_POINT = re.compile(rf"[-+]?(?:\d+(?:\.\d*)?|\.\d+){_EXPONENT}", re.I)
_WITH_COMMA = re.compile(rf"[-+]?\d*,\d+{_EXPONENT}", re.I)
_COMMA_GROUPS = re.compile(r"[-+]?[1-9]\d{0,2}(?:,\d{3})+(?:\.\d*)?")
_POINT_GROUPS = re.compile(r"[-+]?[1-9]\d{0,2}(?:\.\d{3})+(?:,\d*)?")
_GAP = "['’٬ \u00a0\u202f\u2009]"  # thousands marks that cannot be decimal marks
_GAP_GROUPS = re.compile(rf"[-+]?[1-9]\d{{0,2}}(?:{_GAP}\d{{3}})+(?:[.,]\d*)?")
_EITHER_WAY = re.compile(r"[-+]?[1-9]\d{0,2}[.,]\d{3}")
_RUN_TOGETHER = re.compile(r"(?<=[\d.])(?=[-+]\d*[.,]\d)")
_MISSING = re.compile(
    r"[-+]?(?:nan(?:\(ind\))?|inf(?:inity)?|1\.#\w+)|n/?a|null|none|#[\w/]+[!?]|#n/a|\*+|[-?]|",
    re.I,
)
_TYPED = re.compile(
    rf"""(?P<digits>[-+]?[.,]?\d(?:[\d.,]|/(?=\d)|{_GAP}(?=\d{{3}}(?!\d)))*)
    (?:(?:[eE]|\s*[x×*]\s*10\s*(?:\^|\*\*))(?P<exponent>[-+]?\d+))?
    \s*(?P<rest>.*)""",
    re.VERBOSE | re.ASCII,
)
_RAISED_POWER = re.compile("(?<=10)[⁻⁺]?[⁰¹²³⁴-⁹]+")
_LONGEST = 100
_COLOUR_CODE = re.compile(r"\x1b\[[\d;]*m")


def plain(text: str) -> str:
    """Text whose digits, signs and spaces are ASCII."""
    if "\x1b" in text:
        text = _COLOUR_CODE.sub("", text)
    if text.isascii():
        return text
    return unicodedata.normalize("NFKC", western_digits(text)).replace("−", "-")


def is_number(cell: str) -> bool:
    """Whether `cell` is a number under either decimal mark."""
    forms = (_WITH_POINT, _WITH_COMMA, _COMMA_GROUPS, _POINT_GROUPS, _GAP_GROUPS)
    return any(form.fullmatch(cell) for form in forms)


def spelled(number: float) -> str:
    """A number as text that can be read only one way: `1.234` becomes `1.2340`."""
    text = repr(number)
    return text + "0" * bool(_EITHER_WAY.fullmatch(text))


def is_missing(cell: str) -> bool:
    """Whether `cell` is how some program writes that it has no number."""
    return bool(_MISSING.fullmatch(cell))


def split_words(line: str) -> list[str]:
    """Split at spaces, and between numbers that run together, as in `1.5E+0-2.2E+0`."""
    return _RUN_TOGETHER.sub(" ", line).split()


def to_float(cell: str) -> float:
    """A lone number, in which a comma can only be the decimal mark. NaN if it is not one."""
    if not (_WITH_POINT.fullmatch(cell) or _WITH_COMMA.fullmatch(cell)):
        return math.nan
    return float(cell.lower().replace(",", ".").replace("d", "e"))


@dataclass(frozen=True)
class DecimalMarks:
    """Which decimal marks a table is seen to use. They settle what `1,234` and `1.234` mean."""

    point: bool
    comma: bool

    @classmethod
    def seen_in(cls, cells: Iterable[str]) -> "DecimalMarks":
        marks = set()
        for cell in cells:
            if is_number(cell) and not _EITHER_WAY.fullmatch(cell):
                last = max(".,", key=cell.rfind)
                if last in cell:  # a mark that repeats is grouping, so the other is the decimal
                    marks.add(last if cell.count(last) == 1 else ".,".replace(last, ""))
        return cls("." in marks, "," in marks)

    def read(self, cell: str) -> float:
        """The value of a cell, or NaN if it is text or could be read two ways."""
        if _GAP_GROUPS.fullmatch(cell):
            return to_float(re.sub(_GAP, "", cell))
        if _EITHER_WAY.fullmatch(cell):
            if self.point == self.comma:
                return math.nan if self.comma or "," in cell else float(cell)
            return to_float(cell.replace("," if self.point else ".", ""))
        if _COMMA_GROUPS.fullmatch(cell):
            return to_float(cell.replace(",", ""))
        return to_float(cell.replace(".", "") if _POINT_GROUPS.fullmatch(cell) else cell)


def split_number(typed: str) -> tuple[float, str]:
    """The number with which typed text begins, and what follows it."""
    # Among Persian digits a slash is the decimal mark.
    text = re.sub(r"(?<=\d)/(?=\d)", ".", typed) if re.search("[۰-۹٠-٩]", typed) else typed
    text = western_digits(text).strip()
    text = _RAISED_POWER.sub(lambda power: f"^{plain(power[0])}", text)
    match = len(typed) <= _LONGEST and _TYPED.fullmatch(text)
    if not match:
        raise InputError(f"{quoted(typed)} does not start with a finite number.")
    digits = re.sub(_GAP, "", match["digits"])
    if "/" in digits:
        raise InputError(f"{digits} could be a fraction or a decimal. Write it with a point.")
    value = DecimalMarks(point=False, comma=False).read(digits)
    if math.isnan(value) and _EITHER_WAY.fullmatch(digits):
        either = digits.replace(",", ""), digits.replace(",", ".")
        raise InputError(f"{digits} is ambiguous. Write {' or '.join(either)}.")
    if math.isnan(value):
        raise InputError(f"{quoted(typed)} is not a number.")
    if match["exponent"]:
        value = float(f"{Decimal(repr(value)):f}e{match['exponent']}")
    if not abs(value) < 1e30:
        raise InputError(f"{quoted(typed)} is too large.")
    return value, match["rest"]


def is_cut_short(cells: Sequence[str]) -> bool:
    """Whether the last of some numbers has lost its exponent, as `.25E-03` cut to `.25`."""
    *before, last = cells
    if len(before) < 3 or not all(re.search(r"[ed]-\d+$", cell, re.I) for cell in before):
        return False
    largest = max(abs(to_float(cell)) for cell in before)
    # What is left of a mantissa is 0.1 or more, and exceeds every number that kept its exponent.
    size = abs(to_float(last))
    return len(last) < min(map(len, before)) and size > largest and size >= min(0.1, 10 * largest)
