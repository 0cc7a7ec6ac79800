"""The names and units of a table's columns, from the lines above its numbers."""

import re
from collections.abc import Sequence

from bridgelab.core.errors import InputError
from bridgelab.core.numerals import is_number
from bridgelab.core.quantities import parse_unit
from bridgelab.core.tables.cells import DECLARED_SEPARATOR, SPACES, split_line
from bridgelab.core.text import quoted

Lines = tuple[tuple[int, str], ...]

_BRACKETED = re.compile(r"[(\[]([^()\[\]]*)[)\]]\s*$")
_COMMENT_MARK = re.compile(r"^\s*(?:#+|//|!|%(?=\s*\w))[ ]*")
_OTHER_UNITS = {"unitless", "text", "-", "g's", "ton"}
_ARABIC_LETTERS = str.maketrans("يىكة_", "ییکه ", "\u200cـ")
_FACTOR = r"(?:\d*[.,])?\d+(?:e[-+]?\d+|\^ ?\(?[-+]?\d+|-\d)?"
# `x 10`, `10*`, `(kN)/100`, `10^3` or `in thousands`, but not the joint in `Ux 1000`
MULTIPLIED = re.compile(
    rf"(?:(?<![a-z])x|(?<=sa)x|[×*÷]"
    rf"|(?:[)\]]|\b[a-z]{{1,3}}) ?/|times|by|ضرب ?در|تقسیم بر) ?\(?{_FACTOR}"
    rf"|(?<![\w.]){_FACTOR} ?(?:[×*]|x(?![a-z])|times|برابر)|[(\[] ?(?:10+\b|10[1-9]|1e)"
    r"|^10+ ?(?:p?sa|[vfd])\b|\b10 ?\^|\b1e[-+]?\d"
    r"|(?:ten|hundred|thousand)(?:s|ths?|fold)\b|(?:ده|صد|هزار) ?برابر"
    rf"|\b(?:یک ?)?(?:ده|صد|هزار)م\b|\b(?:در|بر) (?:{_FACTOR}|ده|صد|هزار) (?:ضرب|تقسیم)"
)


def folded(heading: str) -> str:
    """A heading to match words in: lower case, and Persian letters for their Arabic doubles."""
    return heading.translate(_ARABIC_LETTERS).lower()


def column_name(headings: Sequence[str], index: int) -> str:
    """A column's heading, or else its number."""
    return quoted(headings[index]) if headings[index] else f"column {index + 1}"


def column_names(headings: Sequence[str], indices: Sequence[int] = ()) -> str:
    """These columns, or else all, listed for a message."""
    return ", ".join(column_name(headings, i) for i in (indices or range(len(headings)))[:15])


def column_index(file: str, headings: Sequence[str], column: int | str) -> int:
    """The column that a user chose by its number from 1, or by its heading or part of it."""
    if isinstance(column, int) or column.strip().isdecimal():
        if not 1 <= int(column) <= len(headings):
            raise InputError(f"{file} has columns 1 to {len(headings)}, so no column {column}.")
        return int(column) - 1
    wanted, named = folded(column).strip(), list(enumerate(map(folded, headings)))
    matches = [i for i, heading in named if heading == wanted]
    matches = matches or [i for i, heading in named if wanted and wanted in heading]
    if len(matches) != 1:
        names = column_names(headings, matches)
        raise InputError(f"{file}: {quoted(column)} must match just one of {names}.")
    return matches[0]


def read_headings(
    above: Sequence[tuple[int, str]], separator: str, columns: Sequence[int]
) -> tuple[tuple[str, ...], tuple[str, ...], Lines]:
    """The heading and unit of each of `columns`, and the lines that are left over as a preamble."""
    lines = [
        (number, line)
        for number, line in above
        if re.search(r"[^\W_]", line) and not DECLARED_SEPARATOR.fullmatch(line)
    ]
    rows: list[list[str]] = []
    below = ""
    while lines and len(rows) < 3:
        cells = _heading_cells(_COMMENT_MARK.sub("", lines[-1][1]), separator, columns)
        if cells is None or (rows and not _continues(cells, rows, separator)):
            break
        line = lines[-1][1]
        is_prose = separator not in line or (", " in line and ", " not in below)
        if rows and is_prose and not _is_unit_row(rows[0]):
            break
        rows.insert(0, cells)
        below = lines.pop()[1]
    parts = [[row[i] for row in rows if row[i]] for i in range(len(columns))]
    unit_row = next((row for row in reversed(rows) if _is_unit_row(row)), None)
    stated = [cell.strip("()[] ") for cell in unit_row or [""] * len(columns)]
    units = [
        unit if unit.strip("-") else next(filter(None, map(_unit_in, reversed(each))), unit)
        for unit, each in zip(stated, parts, strict=True)
    ]
    return tuple(" ".join(each) for each in parts), tuple(units), tuple(lines)


def _heading_cells(line: str, separator: str, columns: Sequence[int]) -> list[str] | None:
    """The line as one cell for each column, if it can be one."""
    if len(columns) == 1 and separator == SPACES:
        is_setting = re.search(r"[:=]", line) or len(line.split()) > 5
        return None if is_setting else [line.strip(' \t",;')]
    if separator != SPACES:
        cells = split_line(line, separator) + [""] * (columns[-1] + 1)
        chosen = [cells[i] for i in columns]
        if sum(map(bool, chosen)) >= min(2, len(columns)) or _is_unit_row(chosen):
            is_setting = chosen[0].endswith((":", "=")) or all("=" in cell for cell in chosen)
            is_setting |= len(chosen) == 2 and " = " in line and not _BRACKETED.search(chosen[0])
            return None if is_setting else chosen
    line = line.strip()
    if re.search(r"[:=]", line):
        return None
    for pattern in (r"\s*\t\s*|\s{2,}", r"\s*[,;]\s*", r"(?<=[)\]])\s+", r"\s+(?![\s(\[])", r"\s+"):
        cells = [cell.strip('"') for cell in re.split(pattern, line) if cell]
        if len(cells) == len(columns) and (separator == SPACES or _BRACKETED.search(line)):
            return cells
    return None


def _continues(cells: list[str], below: list[list[str]], separator: str) -> bool:
    """Whether a row is more of the heading under it, rather than a title."""
    if len(below) == 1 and _is_unit_row(below[0]):
        return True
    if len(cells) == 2 and is_number(cells[1]):  # a name and its value
        return False
    return separator != SPACES and len(cells) > 1 and all(cells) and len(below) == 1


def _is_unit(text: str) -> bool:
    text = text.strip("()[] ")
    try:
        parse_unit(text)
    except InputError:
        return text.lower() in _OTHER_UNITS
    return bool(text)


def _is_unit_row(cells: Sequence[str]) -> bool:
    filled = [cell for cell in cells if cell]
    known = sum(_is_unit(cell) or bool(_BRACKETED.match(cell)) for cell in filled)
    return bool(filled) and 2 * known > len(filled)


def _unit_in(heading: str) -> str:
    """The unit in `Force (kN)`, `Force, kN`, `Force kN` or `force_kN`."""
    if bracketed := _BRACKETED.search(heading):
        return bracketed[1].strip()
    ending = re.search(r"[\s,_]([^\s,_]+)$", re.sub(r"_(?=s2?$)(?<=m_)", "/", heading))
    return ending[1] if ending and _is_unit(ending[1]) and not ending[1].isdigit() else ""
