"""Splitting text and spreadsheets into numbered rows of cells."""

import csv
import io
import re
import warnings
import zipfile
from collections.abc import Iterator, Sequence
from typing import TypeVar

from bridgelab.core.errors import InputError
from bridgelab.core.numerals import is_number, spelled, split_words
from bridgelab.core.tables.decoding import MAX_BYTES

Row = tuple[int, list[str]]  # the line number, and the cells
T = TypeVar("T")

MAX_ROWS = 4_000_000
MAX_CELLS = 8_000_000
SPACES = " "

DECLARED_SEPARATOR = re.compile(r'"?sep=(.)"?\s*', re.I)  # a first line that Excel understands


def spread(items: Sequence[T], count: int = 300) -> Sequence[T]:
    """About `count` items from all through a list."""
    return items[:: max(1, len(items) // count)]


def split_line(line: str, separator: str) -> list[str]:
    """The cells of one line, without quotes and surrounding space."""
    if separator == SPACES:
        if '"' not in line:
            return split_words(line)
        return [word.strip('"') for word in re.findall(r'"[^"]*"|\S+', line)]
    if '"' in line and len(line) < csv.field_size_limit():
        cells = next(csv.reader([line], delimiter=separator, skipinitialspace=True))
    else:
        cells = line.split(separator)
    return [cell.strip() for cell in cells]


def separator_of(lines: Sequence[str]) -> str:
    """What separates the numbers in these non-empty lines. Titles have no say."""
    if declared := DECLARED_SEPARATOR.fullmatch(lines[0]):
        return declared[1]
    sample = [
        line[:2000].strip().rstrip(";,")
        for line in spread(lines)
        if any(map(is_number, re.split(r'[\s;,|"]+', " ".join(split_words(line[:2000])))))
    ]
    whole, sample = sample, sample[len(sample) // 3 :]

    def usual(mark: str) -> bool:
        return 2 * sum(mark in re.sub('"[^"]*"', "", line) for line in sample) > len(sample)

    for mark in ";|":
        if usual(mark):
            return mark
    if usual("\t") and _tabs_are_columns(sample):
        return "\t"
    if usual(",") and (_spaces_are_in_numbers(whole, ",") or not _commas_are_in_numbers(sample)):
        return ","
    last = lines[-1].strip()  # one column of numbers, and an empty one after it
    is_lone = last[-1] in ",;" and is_number(last[:-1]) and " " not in last
    return last[-1] if is_lone and all(map(is_number, sample)) else SPACES


def _spaces_are_in_numbers(sample: Sequence[str], separator: str) -> bool:
    """Whether spaces mark thousands, as in `60,1 050`, and so cannot also part the columns."""
    rows = {
        line: cells for line in sample if all(map(is_number, cells := split_line(line, separator)))
    }
    if 2 * len(rows) <= len(set(sample)) or len({len(cells) for cells in rows.values()}) > 1:
        return False
    is_ragged = len({len(line.split()) for line in rows}) > 1
    return is_ragged or any(re.search(r"\d 0\d\d", line) for line in rows)


def _tabs_are_columns(sample: Sequence[str]) -> bool:
    """False where tabs only pad: several in a row, or beside other separators."""
    padded = 0
    for line in sample:
        cells = split_line(line, "\t")
        words = [split_words(cell) for cell in cells if not is_number(cell)]
        padded += any(cell.endswith(",") for cell in cells) or any(
            len(each) > 1 and all(map(is_number, each)) for each in words
        )
    widths = [line.count("\t") for line in sample]
    uneven = len(set(widths)) > 1 and sum("\t\t" in line for line in sample) > len(sample) / 4
    return 2 * padded < len(sample) and not uneven


def _commas_are_in_numbers(sample: Sequence[str]) -> bool:
    rows = [split_words(line) for line in sample]
    whole = [row for row in rows if all(is_number(word) for word in row if "," in word)]
    if len(whole) < 0.8 * len(rows):
        return False
    if 2 * sum(sum(map(is_number, row)) > 1 for row in whole) > len(whole):
        return True
    # One word to a line: `0,063` is a number, but `10,250` may be a point of a curve.
    words = [word for row in whole for word in row if "," in word]
    if any("." in word or word.count(",") > 1 or word[0] == "," for word in words):
        return not any("." in word or word.count(",") > 1 for word in words)
    if any(re.search(r",0\d|^-0,", word) for word in words):
        return True
    firsts = [int(word.partition(",")[0].lstrip("+-") or 0) for word in words]
    return firsts != sorted(firsts) or 2 * len(set(firsts)) <= len(firsts)


def check_size(name: str, rows: int, columns: int) -> None:
    """Refuse a table past the limits."""
    if rows > MAX_ROWS + 1000 or (rows - 1000) * columns > MAX_CELLS or columns > MAX_ROWS:
        raise InputError(
            f"{name} is too large: the limit is {MAX_ROWS:,} rows and {MAX_CELLS:,} cells."
        )


def is_workbook(content: bytes) -> bool:
    """Whether these bytes are an xlsx file."""
    return content.startswith(b"PK\x03\x04") and b"xl/workbook" in content


def _cell_text(value: object) -> str:
    if isinstance(value, float):
        return spelled(value)
    return "" if value is None else str(value).strip()


def worksheets(content: bytes, name: str) -> Iterator[tuple[str, list[Row]]]:
    """The title and the non-empty rows of each visible sheet. Formulas give their saved values."""
    try:
        import openpyxl
    except ImportError:
        raise InputError(f"{name}: xlsx cannot be read here. Save the sheet as CSV.") from None
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            if sum(part.file_size for part in archive.infolist()) > MAX_BYTES:
                raise InputError(f"{name} unpacks to more than {MAX_BYTES // 10**6} MB.")
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and charts, which are not read
            book = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True)
        for sheet in book.worksheets:
            if sheet.sheet_state != "visible":
                continue
            sheet.reset_dimensions()  # some programs record them wrongly
            rows = []
            for number, values in enumerate(sheet.values, 1):
                cells = list(map(_cell_text, values))
                if any(cells):
                    rows.append((number, cells))
                    check_size(name, len(rows), len(cells))
            yield sheet.title, rows
    except InputError:
        raise
    except Exception as error:  # openpyxl lets through whatever a damaged part raises
        raise InputError(f"{name} is a damaged xlsx file ({error}).") from None
