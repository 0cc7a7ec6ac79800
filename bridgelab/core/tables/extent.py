"""Where a table's data start and stop, among titles and footers.

A damaged row at either end counts as data, so that it is reported and not dropped as a title.
"""

import re
from collections import Counter
from collections.abc import Callable, Sequence

import numpy as np

from bridgelab.core.numerals import is_missing, is_number, to_float
from bridgelab.core.tables.cells import spread

_LONGEST_PREAMBLE = 1000
_FILLER = re.compile(r"[\s,;|\"]*$|[\s|:+]*[-=_]{3}[-=_\s|:+,;]*$|\s*(#|//|%|!)\s")
_DAMAGED = re.compile(r"(?!.*[^\W\d]{3})[^\w#]{0,3}\d.*")  # begins as a number, and has no word
_FIRST_VALUE = re.compile(r"([^\W\d]+\.? )?(0|-?\d*[.,]\d+)")  # with or without a stray word
_DATE = re.compile(r"\d+([-/.])\d+\1\d+\b.*")
_SETTING = re.compile(
    r"[:=]|\b(d_?t|npts|step|interval|rate|damp\w*|period|t|freq\w*)\b|میرای|تناوب|پریود", re.I
)
_SUMMARY = re.compile(r'[\s"]*((grand )?total|sum|mean|average|جمع|مجموع)\b', re.I)


def is_filler(row: str) -> bool:
    """Whether a line is only separators, a ruled line or a comment."""
    return bool(_FILLER.match(row))


def is_like_data(cells: Sequence[str], width: int) -> bool:
    """Whether a row among the titles is all numbers, or has a number among `width` cells."""
    numeric = [is_number(cell) for cell in cells if cell]
    is_heading = bool(cells) and cells[0].lower().startswith(("time", "زمان"))  # `Time,000,090`
    is_like = all(numeric) or (len(numeric) == width and any(numeric) and not is_heading)
    return len(numeric) > 1 and is_like and not _SETTING.search(" ".join(cells))


def data_extent(
    rows: Sequence[str], numbers: Sequence[int], split_row: Callable[[str], list[str]], labels: str
) -> tuple[int, int] | None:
    """The index of the first row of data and the one after the last, or None if there is none.

    `rows` are the non-empty lines, and `numbers` their line numbers. A cell that matches the
    pattern `labels` may stand where a number should.
    """

    def cells_of(row: str) -> list[str]:
        return split_row(row[:20_000])

    def shape(row: str) -> tuple[bool, ...]:
        return tuple(map(is_number, cells_of(row)))

    sample = [cells for cells in map(cells_of, spread(rows)) if any(map(is_number, cells))]
    if not sample:
        return None
    pure = [cells for cells in sample if all(map(is_number, filter(None, cells)))]
    has_labels = 4 * len(pure) < len(sample)  # a column of text, such as a load case's name
    patterns = [tuple(map(is_number, cells)) for cells in (sample if has_labels else pure)]
    usual = Counter(reversed(patterns)).most_common(1)[0][0]
    numeric = [index for index, is_numeric in enumerate(usual) if is_numeric]

    def is_data(row: str) -> bool:
        cells = cells_of(row)
        if is_filler(row) or _SUMMARY.match(row):
            return False
        if has_labels:
            if len(cells) <= numeric[0] or len(cells) > len(usual) + 1:
                return False
            cells = [cells[index] for index in numeric if index < len(cells)]
        cells = [cell for cell in cells if cell and not _DATE.fullmatch(cell)]
        if all(cell == "-" or set(cell) == {"*"} for cell in cells):
            return False
        if len(cells) == len(numeric) > 1 and _FIRST_VALUE.fullmatch(cells[0]):
            return any(map(is_number, cells[1:])) or len(cells) == 2
        if len(cells) > 1 and labels and any(map(is_number, cells)):
            cells = [cell for cell in cells if not re.fullmatch(labels, cell, re.I)]
        return all(is_number(c) or is_missing(c) or _DAMAGED.fullmatch(c) for c in cells)

    first = next((i for i, row in enumerate(rows[:_LONGEST_PREAMBLE]) if is_data(row)), None)
    if first is None:
        return None
    last = next(i for i in range(len(rows) - 1, first - 1, -1) if is_data(rows[i]))

    # Numbers among the titles, such as a year, are not data if they have another shape.
    index = first
    while index < min(last, first + 50) and shape(rows[index]) != usual:
        index += 1
    titles = [i for i in range(first, index) if not is_data(rows[i]) and not is_filler(rows[i])]
    if titles:
        first = next(i for i in range(titles[-1], last + 1) if is_data(rows[i]))

    def is_stray(index: int) -> bool:
        """Whether a row has words among numbers like those of the rows beside it."""
        cells, found = cells_of(rows[index]), shape(rows[index])
        if len(cells) < len(usual) or len(numeric) < 2 or is_filler(rows[index]):
            return False
        held = [i for i in numeric if found[i]]
        if not held or (len(held) < len(numeric) and len(cells) > len(usual)):
            return False
        like = [row for row in sample if tuple(map(is_number, row)) == usual and row != cells]
        sizes = np.nan_to_num([[abs(to_float(row[i])) for i in held] for row in [cells, *like]])
        is_named = _SETTING.search(rows[index]) or _SUMMARY.match(rows[index])
        return not is_named and bool((sizes[0] <= 2 * sizes[1:].max(axis=0, initial=0)).all())

    # Such rows are data if they have all their numbers, or if they lie under a row of headings.
    top = first
    while top > max(0, first - 20) and is_stray(top - 1):
        top -= 1
    over = next((cells_of(row) for row in reversed(rows[:top]) if not is_filler(row)), [])
    is_headed = sum(map(bool, over)) >= len(numeric) and not any(map(is_number, over))
    while first > top and (is_headed or all(shape(rows[first - 1])[i] for i in numeric)):
        first -= 1

    # After an empty row may come someone's side calculations, in rows of other shapes.
    for index in range(max(first + 3, last - _LONGEST_PREAMBLE), last + 1):
        if numbers[index] > numbers[index - 1] + 1 and not is_data(rows[index]):
            above = {shape(row) for row in rows[index - 3 : index]}
            if len(above) == 1 and above.isdisjoint(map(shape, rows[index : last + 1])):
                return first, index
    return first, last + 1
