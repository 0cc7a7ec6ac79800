"""Where a table's data start and stop, among titles and footers.

A damaged row at either end counts as data, so that it is reported and not dropped as a title.
"""

import re
from collections import Counter
from collections.abc import Callable, Sequence

from bridgelab.core.numerals import is_missing, is_number
from bridgelab.core.tables.cells import spread

_LONGEST_PREAMBLE = 1000
_FILLER = re.compile(r"[\s,;|\"]*$|[\s|:+]*[-=_]{3}[-=_\s|:+,;]*$|\s*(#|//|%|!)\s")
_DAMAGED = re.compile(r"(?!.*[^\W\d]{3})[^\w#]{0,3}\d.*")  # begins as a number, and has no word
_FIRST_VALUE = re.compile(r"([^\W\d]+\.? )?(0|-?\d*[.,]\d+)")  # with or without a stray word
_DATE = re.compile(r"\d+([-/.])\d+\1\d+\b.*")
_SUMMARY = re.compile(r'[\s"]*((grand )?total|sum|mean|average|جمع|مجموع)\b', re.I)


def is_filler(row: str) -> bool:
    """Whether a line is only separators, a ruled line or a comment."""
    return bool(_FILLER.match(row))


def data_extent(
    rows: Sequence[str], numbers: Sequence[int], split_row: Callable[[str], list[str]]
) -> tuple[int, int] | None:
    """The index of the first row of data and the one after the last, or None if there is none.

    `rows` are the non-empty lines, and `numbers` their line numbers.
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

    # After an empty row may come someone's side calculations, in rows of other shapes.
    for index in range(max(first + 3, last - _LONGEST_PREAMBLE), last + 1):
        if numbers[index] > numbers[index - 1] + 1 and not is_data(rows[index]):
            above = {shape(row) for row in rows[index - 3 : index]}
            if len(above) == 1 and above.isdisjoint(map(shape, rows[index : last + 1])):
                return first, index
    return first, last + 1
