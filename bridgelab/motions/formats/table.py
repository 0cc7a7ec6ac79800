"""Text, CSV and xlsx: one value to a line, several to a line, or time and one or more channels."""

import re
from dataclasses import replace
from itertools import pairwise
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from bridgelab.core import InputError, warn
from bridgelab.core.arrays import median
from bridgelab.core.tables.decoding import error_at
from bridgelab.core.tables.numeric import NumberTable
from bridgelab.core.text import quoted
from bridgelab.motions.formats import labels
from bridgelab.motions.formats.channel import Channel, check_count, holds_other

Layout = Literal["rows", "columns"]

_TIME = re.compile(r"(?<![a-z])(?:time|secs?|seconds)(?![a-z])|^t(?:$|\W|_)|زمان|ثان[یي]ه", re.I)
_INDEX = re.compile(r"(?:#|no\.?|n|i|id|index|step|sample|point|row|رد[یي]ف)(?: unitless)?", re.I)
_SPECTRAL = re.compile(r"period|freq|دوره", re.I)
_USUAL_STEPS = (0.001, 0.002, 0.0025, 0.004, 0.005, 0.008, 0.01, 0.02, 0.025, 0.05)


def read(table: NumberTable, layout: Layout | None) -> list[Channel]:
    table = _turned(_with_count_and_step(table))
    # A column of words or of sparse remarks is no part of the record, unless its heading says so.
    filled = np.isfinite(table.values).mean(axis=0)
    named = any(table.headings)
    columns = [
        index
        for index, share in enumerate(filled)
        if share > 0.5 or _quantity(table, index) or (share and not named)
    ]
    if not columns:
        raise InputError(f"{table.name} holds no column of numbers.")
    for index in set(range(len(filled))).difference(columns):
        if re.fullmatch(r"[\d.,]+ ?m?s(ec)?", table.texts.get((0, index), "")):
            raise table.cell_error(0, index)  # times with their unit in each cell
    if sparse := [quoted(table.headings[i]) for i in np.flatnonzero(filled) if i not in columns]:
        warn(f"{table.name}: mostly empty, so left out: {', '.join(sparse)}.")
    for index in columns:
        if _SPECTRAL.match(table.headings[index]):
            raise _heading_error(table, holds_other("a spectrum"))
    if not any(_quantity(table, index) for index in columns):
        if other := labels.other_quantity(table.preamble):
            raise error_at(table.name, other[0], holds_other(other[1]))
    elif not named or len(columns) == 1:
        _accelerations(table, columns)

    if layout == "rows" or (len(columns) > 1 and not named and _is_pairs(table)):
        channels = [_along_rows(table, pairs=layout != "rows")]
    else:
        channels = _in_columns(table, columns, layout)
    check_count(table.name, sum(len(channel.values) for channel in channels))
    _check_count(table, channels[0])
    headings = (max(1, int(table.lines[0]) - 1), ", ".join(table.headings))
    if factor := labels.stated_factor([*table.preamble, headings]):
        cause = f"the factor in {quoted(factor[1])} was not applied. If it is due, use --scale."
        warn(f"{table.name}, line {factor[0]}: {cause}")
    if not named:
        _note_integrals(table.name, channels)
    return channels


def _with_count_and_step(table: NumberTable) -> NumberTable:
    """A first line of just the count and the step, as DEEPSOIL writes it, belongs to the header."""
    first, rest = table.values[0], table.values[1:]
    if table.texts or np.isfinite(first).sum() != 2 or len(rest) < 20 or not 0 < first[1] < 1:
        return table
    if first[0] not in (len(rest), np.isfinite(rest).sum()):
        return table
    header = int(table.lines[0]), f"NPTS = {first[0]:.0f}, DT = {first[1]}"
    return replace(table, values=rest, lines=table.lines[1:], preamble=(*table.preamble, header))


def _turned(table: NumberTable) -> NumberTable:
    """A long row of times above a row for each channel, stood upright."""
    rows, width = table.values.shape
    if not 1 < rows < width / 10 or np.isnan(table.values).any():
        return table
    steps = np.diff(table.values[0])
    if steps.min() <= 0 or np.ptp(steps) > 0.5 * steps.max():
        return table
    blank, lines = ("",) * rows, np.full(width, table.lines[0])
    return replace(table, values=table.values.T, lines=lines, headings=blank, units=blank)


def _note_integrals(name: str, channels: list[Channel]) -> None:
    """Unlabelled columns are often acceleration, velocity and displacement, not three channels."""
    for place, (one, other) in enumerate(pairwise(channels), 1):
        mean, rise = one.values[1:] + one.values[:-1], np.diff(other.values)
        if rise.size > 200 and mean @ rise > 0.9 * np.linalg.norm(mean) * np.linalg.norm(rise):
            cause = f"channel {place + 1} looks like the integral of channel {place}"
            advice = f"If it is a velocity, use only --channel {place}."
            warn(f"{name}: {cause}. {advice}")
            return


def _in_columns(table: NumberTable, columns: list[int], layout: Layout | None) -> list[Channel]:
    clocks = [index for index in columns if _is_clock(table, index)] if len(columns) > 1 else []
    columns = [index for index in columns if index not in clocks]
    if not columns:
        raise InputError(f"{table.name}: every column rises steadily, so none is an acceleration.")
    if len(columns) > 1 and not clocks and not any(table.headings):
        _check_unlabelled(table)
        if (layout or _likely_layout(table)) == "rows":
            return [_along_rows(table)]
    times = _times(table, clocks)
    if len(columns) > 1 and not any(table.headings):
        _check_unlabelled(table)
    step, lines = labels.declared_step(table.preamble), table.lines
    return [
        Channel(_name(table, index), table.column(index), _unit(table, index), step, times, lines)
        for index in _accelerations(table, columns)
    ]


def _heading_error(table: NumberTable, cause: str) -> InputError:
    return error_at(table.name, max(1, int(table.lines[0]) - 1), cause)


def _check_unlabelled(table: NumberTable) -> None:
    for number, line in table.preamble[-2:]:
        if re.search(r"acc.*\b(vel|disp)", line, re.I) and not re.search("peak|max", line, re.I):
            cause = "these headings cannot be matched to the columns. Give one to each column."
            raise error_at(table.name, number, cause)


def _quantity(table: NumberTable, index: int) -> str:
    """Velocity or displacement, if either the heading or the unit says so; or acceleration."""
    signs = (
        labels.quantity_named(table.headings[index]),
        labels.quantity_measured(table.units[index]),
    )
    return max(signs, key=lambda sign: (sign not in ("", "acceleration"), bool(sign)))


def _accelerations(table: NumberTable, columns: list[int]) -> list[int]:
    kinds = {index: _quantity(table, index) for index in columns}
    wanted = "acceleration" if "acceleration" in kinds.values() else ""
    chosen = [index for index in columns if kinds[index] == wanted]
    if not chosen:
        raise _heading_error(table, holds_other(kinds[columns[0]]))
    if left := [index for index in columns if index not in chosen]:
        names = ", ".join(quoted(table.headings[index] or f"column {index + 1}") for index in left)
        warn(f"{table.name}: not marked as acceleration, so left out: {names}.")
    return chosen


def _unit(table: NumberTable, index: int) -> str | None:
    """The column's own unit comes before one that the titles state."""
    if labels.unit_in_g(table.units[index]):
        return table.units[index]
    if table.units[index] and re.search(r"/|count|volt|\d|^v$", table.units[index], re.I):
        return None
    heading = table.headings[index].replace("_", " ")
    return labels.declared_unit([(0, heading)]) or labels.declared_unit(table.preamble)


def _name(table: NumberTable, index: int) -> str:
    """The heading without its unit, unless it says no more than `acceleration`."""
    heading = table.headings[index]
    if labels.unit_in_g(table.units[index]):
        heading = re.sub(rf"[\s,_(\[]*{re.escape(table.units[index])}[\s)\]]*$", "", heading)
    return "" if re.fullmatch(r"acc(n|el\w*)?\.?|a|شتاب", heading, re.I) else heading


def _is_clock(table: NumberTable, index: int) -> bool:
    """Whether a column holds times or sample numbers, even with a few faults in it."""
    heading, values = table.headings[index], table.values[:, index]
    steps = np.diff(values[np.isfinite(values)])
    moves = steps[steps != 0]
    if _quantity(table, index) or not moves.size:
        return False
    one_way = max((moves > 0).mean(), (moves < 0).mean())
    if _TIME.search(heading) or _INDEX.fullmatch(heading):
        return bool(one_way > 0.7 or len(heading) > 1)  # `T` and `N` also name directions
    is_even = np.ptp(steps) < 0.01 * abs(steps).max() and len(steps) > 4
    return bool(one_way > 0.9 and moves.size > 0.1 * steps.size and (index == 0 or is_even))


def _times(table: NumberTable, clocks: list[int]) -> NDArray[np.float64] | None:
    """The times in s, or None where the file only numbers its samples."""
    found = []
    for index in clocks:
        values, unit = table.column(index), table.units[index].lower()
        if not unit and any(re.search(r"time\W*(in )?ms", t, re.I) for _, t in table.preamble):
            unit = "ms"
        size = labels.unit_size(unit or "s", "s")
        if _TIME.search(table.headings[index]) and not size:
            raise _heading_error(table, f"time must be in s or ms, not {quoted(unit)}.")
        if size and (unit or abs(median(np.diff(values))) < 1):
            found.append(values * size)
        elif (faults := np.flatnonzero(np.diff(values) != values[1] - values[0])).size:
            line = int(table.lines[faults[0] + 1])
            raise error_at(table.name, line, f"column {index + 1} skips or repeats a sample.")
    if any(not np.array_equal(times, found[0]) for times in found):
        raise InputError(f"{table.name} has time columns that differ. Keep one record to a file.")
    return found[0] if found else None


def _is_pairs(table: NumberTable) -> bool:
    """Whether each line holds several pairs of time and value."""
    width = table.values.shape[1]
    times = table.values.ravel()[::2]
    steps = np.diff(times[np.isfinite(times)])
    return width > 2 and width % 2 == 0 and steps.size > 4 and (steps > 0).mean() > 0.95


def _along_rows(table: NumberTable, pairs: bool = False) -> Channel:
    """The values in reading order. Only the last line may be short."""
    values, width = table.values.ravel(), table.values.shape[1]
    missing = np.isnan(values)
    count = len(values) - int(np.argmin(missing[::-1]))
    for row, index in table.texts:
        raise table.cell_error(row, index)
    if missing[:count].any():
        lengths = np.isfinite(table.values).sum(axis=1)
        usual = int(np.bincount(lengths).argmax())
        row = int(np.argmax(lengths != usual))
        cause = (
            f"{lengths[row]} values, where other lines have {usual}. Is it a header, or damaged?"
        )
        raise error_at(table.name, int(table.lines[row]), cause)
    unit, step = labels.declared_unit(table.preamble), labels.declared_step(table.preamble)
    unit = unit or _unit(table, 0)
    if not pairs:
        return Channel("", values[:count], unit, step)
    if count % 2:
        raise table.cell_error(len(table.values) - 1, count % width)
    lines = np.repeat(table.lines, width)[:count:2]
    return Channel("", values[1:count:2], unit, step, values[:count:2], lines)


def _likely_layout(table: NumberTable) -> Layout:
    """Several unlabelled columns: a record is smoother in the order in which it was sampled."""
    values = table.values
    rows, width = values.shape
    if declared := labels.declared_count(table.preamble):
        return "columns" if declared[1] == rows else "rows"
    if rows < 3 or np.isnan(values[:-1]).any():
        return "rows"
    along, down = (np.abs(np.diff(values[:-1], axis=axis)).mean() for axis in (1, 0))
    layout: Layout = "columns" if down < 0.8 * along else "rows"
    if layout == "columns" or not np.isnan(values[-1, -1]):
        readings = {"rows": f"one record, {width} values to a line", "columns": f"{width} channels"}
        other = "rows" if layout == "columns" else "columns"
        message = f"read as {readings[layout]}. If it is {readings[other]}, add --layout {other}."
        warn(f"{table.name}: {message}")
    return layout


def _check_count(table: NumberTable, channel: Channel) -> None:
    count = len(channel.values)
    declared = labels.declared_count(table.preamble)
    if declared and declared[1] != count:
        cause = f"the data end after {count} values, but line {declared[0]} declares {declared[1]}."
        cut = " The file is truncated, or that count is wrong." if count < declared[1] else ""
        raise error_at(table.name, int(table.lines[-1]), cause + cut)
    # Some programs start a bare list with its length and its step.
    for place, value in enumerate(channel.values[:2].tolist()):
        if count > 20 and channel.times is None and value in (count - 1, count - 2):
            line = int(table.lines[min(place, len(table.lines) - 1)])
            cause = f"{value:g} looks like the number of points. Remove the header's numbers."
            raise error_at(table.name, line, cause)
    first, following = channel.values[0], np.abs(channel.values[1:6])
    if (
        count > 20
        and channel.times is None
        and first in _USUAL_STEPS
        and first > 3 * max(following)
    ):
        cause = f"{first:g} was read as a sample. If it is the time step, remove it."
        warn(f"{table.name}, line {table.lines[0]}: {cause}")
