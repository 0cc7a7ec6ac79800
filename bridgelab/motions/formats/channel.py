"""A channel as its file gives it, and what the formats share in getting one."""

import math
import re
from array import array
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from bridgelab.core import InputError, warn
from bridgelab.core.numerals import is_cut_short, split_words, to_float
from bridgelab.core.tables.decoding import error_at
from bridgelab.core.text import quoted

MAX_SAMPLES = 4_000_000
NUMBER = r"[-+]?(?:\d+(?:[.,]\d+|\.)?|[.,]\d+)(?:[EeDd][-+]?\d+)?"
COUNT = r"\d{1,18}"
HEADER_LINES = 200
# Fortran prints asterisks for a number that overflows its field; `*** End ***` is a remark.
_DATA = re.compile(r"\d|nan|inf|^\s*\*[\s*]*$", re.I)
_PADDING = (0.0, 99999.9, 999999.9)


@dataclass(frozen=True, eq=False)
class Channel:
    """Accelerations in `unit`, at a step `dt` or at `times`. Whatever the file omits is None.

    `lines` goes with `times`, for messages. `peak` is the one that the header states, in `unit`.
    """

    name: str
    values: NDArray[np.float64]
    unit: str | None
    dt: float | None = None
    times: NDArray[np.float64] | None = None
    lines: NDArray[np.int64] | None = None
    peak: float = math.nan


@dataclass(frozen=True, eq=False)
class Text:
    """A file's lines. Methods take indices from 0; messages count lines from 1."""

    name: str
    lines: list[str]

    def matches(
        self, pattern: str, start: int = 0, stop: int | None = None
    ) -> Iterator[tuple[int, re.Match[str]]]:
        """Each line in which `pattern` occurs, in any case, with the match."""
        search = re.compile(pattern, re.I).search
        for index in range(*slice(start, stop).indices(len(self.lines))):
            if match := search(self.lines[index], 0, 400):
                yield index, match

    def find(
        self, pattern: str, start: int = 0, stop: int | None = None
    ) -> tuple[int, re.Match[str]] | None:
        """The first of `matches`."""
        return next(self.matches(pattern, start, stop), None)

    def require(self, pattern: str, what: str, start: int, stop: int) -> tuple[int, re.Match[str]]:
        """Like `find`, for something that the header must state."""
        if found := self.find(pattern, start, stop):
            return found
        raise self.error(start, f"the header that starts here does not give {what}.")

    def entry(self, label: str, value: str = r".*\S") -> tuple[int, str]:
        """The index and the value of the header's line `label (remark) : value`."""
        pattern = rf'^[\s#"]*{label}(?:[^:]*:|\S*\s)[\s,;"]*({value})'
        index, match = self.require(pattern, label, 0, HEADER_LINES)
        return index, match[1]

    def positive(self, index: int, cell: str) -> float:
        """A number of the header that must be positive, such as a step or a rate."""
        if not 0 < to_float(cell) < 1e12:
            raise self.error(index, f"{quoted(cell)} should be a positive number.")
        return to_float(cell)

    def words(self, pattern: str, start: int = 0, stop: int = HEADER_LINES) -> str:
        """The first group of `pattern` in an optional part of a header."""
        found = self.find(pattern, start, stop)
        return " ".join(found[1][1].split()) if found else ""

    def skip(self, start: int, count: int, what: str = "a header") -> int:
        """The index after the next `count` lines that are not blank."""
        for index in range(start, len(self.lines)):
            count -= bool(self.lines[index].strip())
            if count <= 0:
                return index + 1
        raise self.error(len(self.lines) - 1, f"the file is truncated in {what}.")

    def error(self, index: int, cause: str) -> InputError:
        return error_at(self.name, index + 1, cause)

    def not_acceleration(self, index: int, quantity: str) -> InputError:
        return self.error(index, holds_other(quantity))

    def numbers(
        self, start: int, stop: int, width: int = 0
    ) -> tuple[NDArray[np.float64], NDArray[np.int64]]:
        """The numbers in these lines, and the line of each. `width` is a Fortran field's."""
        values, counts = array("d"), array("i")  # np.repeat takes no 64-bit counts in a browser
        for index in range(start, stop):
            line = self.lines[index]
            try:
                row = list(map(float, line.split()))
            except ValueError:
                row = [math.nan]
            if not math.isfinite(sum(row)):
                row = self._awkward_line(index, width)
            values.extend(row)
            counts.append(len(row))
            check_count(self.name, len(values) // 2)
        return np.array(values), np.repeat(np.arange(start, stop) + 1, counts)

    def _awkward_line(self, index: int, width: int) -> list[float]:
        line = self.lines[index].rstrip()
        marks = r"[;,\"]" if "." in line else r'[;"]|,(?!\d)'
        words = split_words(re.sub(marks, " ", line))
        ways = [words]
        if width:  # fields are aligned to the right, after any margin
            fields = line.strip().rjust(math.ceil(len(line.strip()) / width) * width)
            ways.append([fields[at : at + width].strip() for at in range(0, len(fields), width)])
        if decimals := re.search(r"[.,](\d{2,})$", line):  # as in `-1.000102.200`, of any width
            ways.append(
                re.sub(rf"([.,]\d{{{len(decimals[1])}}})(?=\d+[.,]|-)", r"\1 ", line).split()
            )
        for cells in ways:
            row = [to_float(cell) for cell in cells]
            if all(map(math.isfinite, row)):
                return row
        bad = next(word for word in words if not math.isfinite(to_float(word)))
        is_last = not any(map(str.strip, self.lines[index + 1 :])) and line.endswith(bad)
        cut = " The file may be truncated." if is_last else ""
        raise self.error(index, f"{quoted(bad)} is not a finite number.{cut}")

    def samples(
        self,
        start: int,
        stop: int,
        count: int,
        declared_at: int,
        width: int = 0,
        spare: int = 0,
        per_point: int = 1,
    ) -> tuple[NDArray[np.float64], NDArray[np.int64]]:
        """`numbers`, which must be the `count` points that the line `declared_at` promises.

        Padding that fills the last line, or up to `spare` values more, is dropped with a notice.
        """
        stop, size = self._data_end(start, stop, count, declared_at), count * per_point
        values, lines = self.numbers(start, stop, width)
        if len(values) > size and lines[-1] == lines[size - 1]:
            spare = len(values) if np.isin(values[size:], _PADDING).all() else spare
        noun = "values" if per_point == 1 else f"values, {per_point} to a point"
        self._check_length(lines, size, spare, noun, count, declared_at, stop)
        tail = split_words(" ".join(self.lines[max(start, stop - 8) : stop]))[-8:]
        if stop == len(self.lines) and is_cut_short(tail):
            raise self.error(stop - 1, f"the file is truncated in {quoted(tail[-1])}.")
        return values[:size], lines[:size]

    def columns(
        self, start: int, counts: Sequence[int], declared_at: int, width: int, spare: int = 0
    ) -> tuple[list[NDArray[np.float64]], NDArray[np.int64]]:
        """The rest of the file as columns of these lengths, and the line of each row.

        A column that ends before the others is blank or zero from there on. Up to `spare` rows
        more are dropped with a notice.
        """
        count = max(counts)
        stop = self._data_end(start, len(self.lines), min(counts), declared_at)
        values, places = self.numbers(start, stop, width)
        lines, lengths = np.unique(places, return_counts=True)
        check_count(self.name, len(lines) * len(counts))
        due = np.arange(len(lines))[:, None] < np.array(counts)
        filled = due | (lengths == len(counts))[:, None]
        if (faults := np.flatnonzero(filled.sum(axis=1) != lengths)).size:
            cause = f"{lengths[faults[0]]} values, where the header has {len(counts)} columns."
            cut = " The file may be truncated." * bool(faults[0] == len(lines) - 1)
            raise self.error(int(lines[faults[0]]) - 1, cause + cut)
        self._check_length(lines, count, spare, "rows", count, declared_at, stop)
        table = np.zeros(filled.shape)
        table[filled] = values
        if (surplus := np.flatnonzero((table * ~due)[:count].any(axis=1))).size:
            cause = f"a column goes on past the points that line {declared_at + 1} declares for it."
            raise self.error(int(lines[surplus[0]]) - 1, cause)
        return [table[:size, place] for place, size in enumerate(counts)], lines[:count]

    def refuse_gaps(
        self, values: NDArray[np.float64], lines: NDArray[np.int64], mark: float
    ) -> None:
        """No sample may be the `mark` that the format writes where it has no value."""
        if (gaps := lines[values == mark]).size:
            raise self.error(int(gaps[0]) - 1, f"{mark:.10g} marks a missing sample.")

    def _data_end(self, start: int, stop: int, count: int, declared_at: int) -> int:
        check_count(self.name, count)
        if count < 2:
            raise self.error(declared_at, f"a record needs two points or more, not {count}.")
        while stop > start and not _DATA.search(self.lines[stop - 1]):
            stop -= 1
        return stop

    def _check_length(
        self,
        lines: NDArray[np.int64],
        size: int,
        spare: int,
        noun: str,
        count: int,
        at: int,
        stop: int,
    ) -> None:
        promise = f"line {at + 1} declares {count:d} points"
        if len(lines) < size:
            cause = f"the data end after {len(lines)} {noun}, but {promise}."
            raise self.error(stop - 1, f"{cause} The file is truncated, or that count is wrong.")
        if len(lines) > size + spare:
            cause = f"the data go on to {len(lines)} {noun}, but {promise}."
            raise self.error(int(lines[size]) - 1, cause)
        if len(lines) > size:
            surplus = f"{promise}; the {len(lines) - size} after them are ignored"
            warn(f"{self.name}, line {lines[size]}: {surplus}.")


def holds_other(quantity: str) -> str:
    """Why a file of another quantity is refused."""
    return f"this file holds {quantity.lower()}, not acceleration. Use the acceleration file."


def check_count(name: str, count: int) -> None:
    if count > MAX_SAMPLES:
        raise InputError(f"{name} has more than the limit of {MAX_SAMPLES:,} samples.")
