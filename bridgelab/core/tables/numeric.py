"""Tables of numbers from text, CSV and xlsx, with whatever titles and unit rows they come with."""

import csv
import io
import math
import re
import warnings
from array import array
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import NDArray

from bridgelab.core.errors import InputError, Notice, look_up
from bridgelab.core.numerals import DecimalMarks, is_cut_short, is_number, plain
from bridgelab.core.tables import cells as split
from bridgelab.core.tables.decoding import Source, decode, error_at, read_bytes, source_name
from bridgelab.core.tables.extent import data_extent, is_filler
from bridgelab.core.tables.headings import read_headings
from bridgelab.core.text import quoted


class NoNumbersError(InputError):
    """A file or a sheet that holds no table of numbers."""


@dataclass(frozen=True, eq=False)
class NumberTable:
    """The numbers of a file. A cell that is empty or is not a number is NaN in `values`.

    `lines` gives the line or spreadsheet row of each row of values, and `texts` the text of the
    NaN cells that are not empty, by (row, column). `headings` and `units` have one entry for each
    column, which is empty if the file has none. `preamble` is the numbered lines above them.
    """

    name: str
    values: NDArray[np.float64]
    lines: NDArray[np.int64]
    texts: Mapping[tuple[int, int], str]
    headings: tuple[str, ...]
    units: tuple[str, ...]
    preamble: tuple[tuple[int, str], ...]

    def column(self, index: int) -> NDArray[np.float64]:
        """A column, counted from 0. Any cell that is not a finite number is an error."""
        values = self.values[:, index]
        if np.isnan(values).any():
            raise self.cell_error(int(np.argmax(np.isnan(values))), index)
        return values

    def cell_error(self, row: int, index: int) -> InputError:
        """The error for a cell that should have held a number."""
        text = self.texts.get((row, index), "")
        if is_number(text) and re.fullmatch(r"[-+\d]+[.,]\d{3}", text):
            cause = f"{quoted(text)} may have decimals or thousands. Use decimal points throughout."
        elif text:
            cause = f"{quoted(text)} is not a finite number."
        else:
            cause = f"column {index + 1} has no value."
            cause += " The file may be truncated." if row == len(self.values) - 1 else ""
        return error_at(self.name, int(self.lines[row]), cause)


def read_table(source: Source, *, sheet: str | None = None) -> NumberTable:
    """The table in a text, CSV or xlsx file: by default, in the first sheet that has one."""
    name, content = source_name(source), read_bytes(source)
    if split.is_workbook(content):
        return table_in_workbook(content, name, sheet)
    return table_in_lines(plain(decode(content, name)).split("\n"), name)


def read_rows(source: Source) -> list[split.Row]:
    """The line number and text cells of each non-empty row of a list, such as a class list."""
    name, content = source_name(source), read_bytes(source)
    if split.is_workbook(content):
        return next((rows for _, rows in split.worksheets(content, name) if rows), [])
    text = decode(content, name)
    lines = [line for line in text.split("\n") if line.strip()]
    split.check_size(name, len(lines), 1)
    declared = split.DECLARED_SEPARATOR.fullmatch(lines[0])
    sample = [re.sub('"[^"]*"', "", line) for line in split.spread(lines)]
    commonest = max("\t;؛,،", key=lambda mark: sum(mark in line for line in sample))
    reader = csv.reader(
        io.StringIO(text), delimiter=declared[1] if declared else commonest, skipinitialspace=True
    )
    try:
        rows = [(reader.line_num, [cell.strip() for cell in row]) for row in reader]
    except csv.Error as error:
        raise error_at(name, reader.line_num, f"{error}.") from None
    return [row for row in rows if any(row[1])][bool(declared) :]


def table_in_lines(lines: Sequence[str], name: str) -> NumberTable:
    """`read_table` for the lines of a text that is already `plain`."""
    rows = [line for line in lines if line and not line.isspace()]
    split.check_size(name, len(rows), 1)
    if not rows:
        raise NoNumbersError(f"{name} is empty.")
    numbers = array("q", (i for i, line in enumerate(lines, 1) if line and not line.isspace()))
    return _table(name, numbers, rows, split.separator_of(rows))


def table_in_workbook(content: bytes, name: str, sheet: str | None) -> NumberTable:
    """`read_table` for the bytes of an xlsx file."""
    sheets = dict(split.worksheets(content, name))
    if sheet is not None:
        sheets = {sheet: look_up("sheet", sheet, sheets)}
    tables = {}
    for title, rows in sheets.items():
        lines = ["\t".join(" ".join(plain(c).replace('"', "").split()) for c in r) for _, r in rows]
        try:
            tables[title] = _table(name, [number for number, _ in rows], lines, "\t")
        except NoNumbersError:
            continue
    if not tables:
        raise NoNumbersError(f"{name} holds no table of numbers.")
    title = max(tables, key=lambda title: len(tables[title].values) > 2)
    if len(tables) > 1:
        others = ", ".join(quoted(other) for other in tables if other != title)
        warnings.warn(f"{name}: read the sheet {quoted(title)}, not {others}.", Notice, 2)
    return tables[title]


def _table(name: str, numbers: Sequence[int], rows: Sequence[str], separator: str) -> NumberTable:
    cells_of = partial(split.split_line, separator=separator)
    extent = data_extent(rows, numbers, cells_of)
    if extent is None:
        raise NoNumbersError(f"{name} holds no table of numbers.")
    start, stop = extent
    if any(is_number(cell) for row in rows[stop:] for cell in cells_of(row)):
        message = f"{name}: the table ends at line {numbers[stop - 1]}; what follows is ignored."
        warnings.warn(message, Notice, stacklevel=2)
    sample = [cells_of(row) for row in split.spread(rows[start:stop])]
    width = Counter(map(len, sample)).most_common(1)[0][0]
    split.check_size(name, stop - start, width)
    marks = DecimalMarks.seen_in(cell for row in sample for cell in row[:1000])

    flat, counts, lines = array("d"), array("q"), array("q")
    texts: dict[tuple[int, int], str] = {}
    for number, row in zip(numbers[start:stop], rows[start:stop], strict=True):
        values = _clean_values(row, separator, marks)
        if values is None:
            if is_filler(row):
                continue
            cells = cells_of(row)
            values = [marks.read(cell) for cell in cells]
            for index, cell in enumerate(cells):
                if not math.isfinite(values[index]):
                    values[index] = math.nan
                    if cell:
                        texts[len(lines), index] = cell
        flat.extend(values)
        counts.append(len(values))
        lines.append(number)
    widths: Any = np.frombuffer(counts, np.int64)
    split.check_size(name, len(lines), int(widths.max()))
    grid = np.full((len(lines), widths.max()), np.nan)
    grid[np.arange(widths.max()) < widths[:, None]] = flat

    last_cells = [cells_of(row)[-1] for row in rows[max(start, stop - 8) : stop]]
    if is_cut_short(last_cells):
        raise error_at(name, lines[-1], f"the file is truncated in {quoted(last_cells[-1])}.")

    # Columns that are empty throughout come from margins and trailing separators.
    used = sorted({*np.flatnonzero(~np.isnan(grid).all(0)).tolist(), *(i for _, i in texts)})
    above = [(numbers[i], rows[i].rstrip()) for i in range(start)]
    headings, units, preamble = read_headings(above, separator, used)
    place = {old: new for new, old in enumerate(used)}
    texts = {(row, place[index]): text for (row, index), text in texts.items()}
    return NumberTable(name, grid[:, used], np.array(lines), texts, headings, units, preamble)


def _clean_values(row: str, separator: str, marks: DecimalMarks) -> list[float] | None:
    """The quick way through a row of ordinary numbers."""
    if marks.comma:
        if marks.point or separator == "," or "." in row:
            return None
        row = row.replace(",", ".")
    try:
        values = list(map(float, row.split(None if separator == split.SPACES else separator)))
    except ValueError:
        return None
    return values if math.isfinite(sum(values)) and "_" not in row else None
