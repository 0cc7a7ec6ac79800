"""A channel as its file gives it, and what the formats share in getting one."""

import math
import re
import warnings
from array import array
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from bridgelab.core import InputError, Notice
from bridgelab.core.numerals import is_cut_short, split_words, to_float
from bridgelab.core.tables.decoding import error_at
from bridgelab.core.text import quoted

MAX_SAMPLES = 4_000_000
NUMBER = r"[-+]?(?:\d+(?:[.,]\d+|\.)?|[.,]\d+)(?:[EeDd][-+]?\d+)?"
# Fortran prints asterisks for a number that overflows its field; `*** End ***` is a remark.
_DATA = re.compile(r"\d|nan|inf|^\s*\*[\s*]*$", re.I)


@dataclass(frozen=True, eq=False)
class Channel:
    """Accelerations in `unit`, at a step `dt` or at `times`. Whatever the file omits is None.

    `lines` goes with `times`, for messages.
    """

    name: str
    values: NDArray[np.float64]
    unit: str | None
    dt: float | None = None
    times: NDArray[np.float64] | None = None
    lines: NDArray[np.int64] | None = None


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

    def words(self, pattern: str, start: int, stop: int) -> str:
        """The first group of `pattern` in an optional part of a header."""
        found = self.find(pattern, start, stop)
        return " ".join(found[1][1].split()) if found else ""

    def skip(self, start: int, count: int) -> int:
        """The index after the next `count` lines that are not blank."""
        for index in range(start, len(self.lines)):
            count -= bool(self.lines[index].strip())
            if count <= 0:
                return index + 1
        raise self.error(len(self.lines) - 1, "the file is truncated in a header.")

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
        if width and len(line) % width == 0:
            ways.append([line[at : at + width].strip() for at in range(0, len(line), width)])
        for cells in ways:
            row = [to_float(cell) for cell in cells]
            if all(map(math.isfinite, row)):
                return row
        bad = next(word for word in words if not math.isfinite(to_float(word)))
        is_last = not any(map(str.strip, self.lines[index + 1 :])) and line.endswith(bad)
        cut = " The file may be truncated." if is_last else ""
        raise self.error(index, f"{quoted(bad)} is not a finite number.{cut}")

    def samples(
        self, start: int, stop: int, count: int, declared_at: int, width: int = 0, spare: int = 0
    ) -> tuple[NDArray[np.float64], NDArray[np.int64]]:
        """`numbers`, which must be the `count` that the line `declared_at` promises.

        Zeros that fill the last line, or up to `spare` values more, are dropped with a notice.
        """
        check_count(self.name, count)
        if count < 2:
            raise self.error(declared_at, f"a record needs two points or more, not {count}.")
        while stop > start and not _DATA.search(self.lines[stop - 1]):
            stop -= 1
        values, lines = self.numbers(start, stop, width)
        promise = f"line {declared_at + 1} declares {count:d} points"
        if len(values) < count:
            cause = f"the data end after {len(values)} values, but {promise}."
            raise self.error(stop - 1, f"{cause} The file is truncated, or that count is wrong.")
        if len(values) > count:
            is_padding = not values[count:].any() and lines[-1] == lines[count - 1]
            if not is_padding and len(values) > count + spare:
                cause = f"the data go on to {len(values)} values, but {promise}."
                raise self.error(int(lines[count]) - 1, cause)
            surplus = f"{promise}; the {len(values) - count} after them are ignored"
            warnings.warn(f"{self.name}, line {lines[count]}: {surplus}.", Notice, stacklevel=2)
        tail = split_words(" ".join(self.lines[max(start, stop - 8) : stop]))[-8:]
        if stop == len(self.lines) and is_cut_short(tail):
            raise self.error(stop - 1, f"the file is truncated in {quoted(tail[-1])}.")
        return values[:count], lines[:count]


def holds_other(quantity: str) -> str:
    """Why a file of another quantity is refused."""
    return f"this file holds {quantity.lower()}, not acceleration. Use the acceleration file."


def check_count(name: str, count: int) -> None:
    if count > MAX_SAMPLES:
        raise InputError(f"{name} has more than the limit of {MAX_SAMPLES:,} samples.")
