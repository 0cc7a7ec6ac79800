"""Tables of numbers from text, CSV and xlsx, with whatever titles and unit rows they come with."""

import csv
import io
import math
import re
from array import array
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import NDArray

from bridgelab.core.errors import InputError, look_up, warn
from bridgelab.core.numerals import DecimalMarks, is_cut_short, is_number, plain
from bridgelab.core.tables import cells as split
from bridgelab.core.tables.decoding import Source, decode, error_at, read_bytes, source_name
from bridgelab.core.tables.extent import data_extent, is_filler, is_like_data
from bridgelab.core.tables.headings import Lines, read_headings
from bridgelab.core.text import quoted


class NoNumbersError(InputError):
    """A file or a sheet that holds no table of numbers."""


@dataclass(frozen=True, eq=False)
class NumberTable:
    """The numbers of a file. A cell that is empty or is not a number is NaN in `values`.

    `lines` gives the line or spreadsheet row of each row of values, and `texts` the text of the
    NaN cells that are not empty, by (row, column). `headings` and `units` have one entry for each
    column, which is empty if the file has none. `preamble` is the numbered lines above them,
    and `footer` the comments among the numbers and the lines below.
    """

    name: str
    values: NDArray[np.float64]
    lines: NDArray[np.int64]
    texts: Mapping[tuple[int, int], str]
    headings: tuple[str, ...]
    units: tuple[str, ...]
    preamble: Lines
    footer: Lines = ()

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


def read_table(source: Source, *, sheet: str | None = None, labels: str = "") -> NumberTable:
    """The table in a text, CSV or xlsx file: by default, in the first sheet that has one.

    A row with a cell that matches the pattern `labels` is data, even at either end.
    """
    name, content = source_name(source), read_bytes(source)
    if split.is_workbook(content):
        return table_in_workbook(content, name, sheet, labels)
    return table_in_lines(plain(decode(content, name)).split("\n"), name, labels)


def note_left_out(name: str, lines: Sequence[int], cause: str) -> None:
    """Give a Notice of these lines, if there are any."""
    if len(lines):
        listed = ", ".join(map(str, lines[:8])) + f" and {len(lines) - 8} more" * (len(lines) > 8)
        which = f"lines {listed} were" if len(lines) > 1 else f"line {listed} was"
        warn(f"{name}: {which} left out: {cause}")


def read_rows(source: Source) -> list[split.Row]:
    """The line number and text cells of each non-empty row of a list, such as a class list."""
    name, content = source_name(source), read_bytes(source)
    if split.is_workbook(content):
        sheets = {title: rows for title, rows in split.worksheets(content, name) if rows}
        return _chosen_sheet(name, sheets, next(iter(sheets))) if sheets else []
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


def table_in_lines(lines: Sequence[str], name: str, labels: str = "") -> NumberTable:
    """`read_table` for the lines of a text that is already `plain`."""
    rows = [line for line in lines if line and not line.isspace()]
    split.check_size(name, len(rows), 1)
    if not rows:
        raise NoNumbersError(f"{name} is empty.")
    numbers = array("q", (i for i, line in enumerate(lines, 1) if line and not line.isspace()))
    return _table(name, numbers, rows, split.separator_of(rows), labels)


def table_in_workbook(
    content: bytes, name: str, sheet: str | None, labels: str = ""
) -> NumberTable:
    """`read_table` for the bytes of an xlsx file."""
    sheets = dict(split.worksheets(content, name))
    if sheet is not None:
        sheets = {sheet: look_up("sheet", sheet, sheets)}
    tables = {}
    for title, rows in sheets.items():
        lines = ["\t".join(" ".join(plain(c).replace('"', "").split()) for c in r) for _, r in rows]
        try:
            tables[title] = _table(name, [number for number, _ in rows], lines, "\t", labels)
        except NoNumbersError:
            continue
    if not tables:
        raise NoNumbersError(f"{name} holds no table of numbers.")
    return _chosen_sheet(name, tables, max(tables, key=lambda title: len(tables[title].values) > 2))


def _chosen_sheet(name: str, sheets: Mapping[str, split.T], title: str) -> split.T:
    if others := ", ".join(quoted(other) for other in sheets if other != title):
        warn(f"{name}: read the sheet {quoted(title)}, not {others}.")
    return sheets[title]


def _table(
    name: str, numbers: Sequence[int], rows: Sequence[str], separator: str, labels: str
) -> NumberTable:
    cells_of = partial(split.split_line, separator=separator)
    extent = data_extent(rows, numbers, cells_of, labels)
    if extent is None:
        raise NoNumbersError(f"{name} holds no table of numbers.")
    start, stop = extent
    sample = [cells_of(row) for row in split.spread(rows[start:stop])]
    width = Counter(map(len, sample)).most_common(1)[0][0]
    split.check_size(name, stop - start, width)
    marks = DecimalMarks.seen_in(cell for row in sample for cell in row[:1000])

    flat, counts, lines = array("d"), array("q"), array("q")
    texts: dict[tuple[int, int], str] = {}
    remarks = []
    for number, row in zip(numbers[start:stop], rows[start:stop], strict=True):
        values = _clean_values(row, separator, marks)
        if values is None:
            if is_filler(row):
                remarks.append((number, row))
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
    below = [(numbers[i], rows[i]) for i in range(stop, len(rows))]
    footer, remarks = (
        [row for row in part if re.search(r"[^\s,;|:+=_\"-]", row[1])] for part in (below, remarks)
    )
    skipped = [
        n for n, row in above if is_like_data(cells_of(row), len(used) * (n == above[-1][0]))
    ]
    note_left_out(name, skipped, f"the table starts at line {lines[0]}.")
    note_left_out(name, [number for number, _ in remarks], "a comment is not data.")
    note_left_out(name, [number for number, _ in footer], f"the table ends at line {lines[-1]}.")
    found = grid[:, used], np.array(lines), texts
    return NumberTable(name, *found, headings, units, preamble, (*remarks, *footer))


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
