"""Which columns of a table hold a pushover curve, and in what units."""

import math
import re
from collections.abc import Mapping, Sequence
from functools import cache
from typing import TypeAlias

import numpy as np

from bridgelab.core import InputError, warn
from bridgelab.core.tables.headings import (
    MULTIPLIED,
    column_index,
    column_name,
    column_names,
    folded,
)
from bridgelab.core.tables.numeric import NumberTable
from bridgelab.core.text import quoted
from bridgelab.core.units import convert
from bridgelab.frames.axes import Array

Column: TypeAlias = int | str

_KINDS = {"mm": "length", "N": "force", "g": "acceleration"}
_WORDS = {
    "mm": r"disp|deform|deflect|delta|drift|دریفت|\bsd|δ|تغییر ?مکان|جاب[هـ]? ?جایی"
    r"|(?<!c-)\b[du][xy12]?\b(?!-e)",  # C-D and D-E count hinges
    "N": r"shear|force|reaction|\bload\b(?! ?(case|step|factor))|\b[vfp][bxy]?\b|برش|نیرو",
    "g": r"\bsa|accel|شتاب",
}
_PREFERRED = r"base|monitor|capacity|total|پایه"
_RATIO = re.compile(r"%|درصد|rad|ratio|نسبت|\b(\w+) ?/ ?\1\b|/ ?[hlw]\b")
_DRIFT = re.compile(r"drift|rotation|\bi?s?dr\b|θ|theta|دریفت|نسبی|چرخش|دوران|رانش")
# What a unit that is unclear alone may stand for, once the user says so.
_MAY_MEAN = {
    **dict.fromkeys(["t", "ton", "tons", "tonne", "تن"], ("tonf",)),
    **dict.fromkeys(["kg", "کیلوگرم"], ("kgf",)),
    "k": ("kip", "kN"),
}
_ADVICE = "Give the displacement and the force with --columns, as in --columns 2,3."


def curve_columns(
    table: NumberTable,
    forces: NumberTable,
    chosen: tuple[Column, Column | Sequence[Column]] | None,
) -> tuple[int, list[int]]:
    """The displacement's column in `table`, and those of `forces` that add up to the shear."""
    if chosen is not None:
        along, force = chosen
        listed = [force] if isinstance(force, int | str) else force
        summed = [column_index(forces.name, forces.headings, column) for column in listed]
        first = column_index(table.name, table.headings, along)
        if not summed or len(set(summed)) < len(summed) or (forces is table and first in summed):
            raise InputError("Name one column for the displacement, and others for the force.")
        return first, summed
    if forces is not table:
        return _recorder_columns(table, forces)
    xs, fs = _candidates(table, "mm"), _candidates(table, "N") or _candidates(table, "g")
    if len(table.headings) == 2 and len(xs) < 2 > len(fs) and not _mentions(table, r"time|step"):
        xs = xs or [1 - fs[0] if fs else 0]
        fs = fs or [1 - xs[0]]
    if len(xs) == len(fs) == 1 and xs != fs:
        return xs[0], fs
    if not any(table.headings):
        raise InputError(
            f"{table.name} has {len(table.headings)} column{'s' * (len(table.headings) > 1)} and "
            f"no headings. {_ADVICE} For OpenSees recorders, add the second file with --reactions."
        )
    names = column_names(table.headings)
    if not (xs and fs):
        lacking = "force" if xs else "displacement"
        raise InputError(f"{table.name} has no column of {lacking} among {names}. {_ADVICE}")
    raise InputError(f"{table.name}: it is not clear which of {names} are the curve. {_ADVICE}")


def _mentions(table: NumberTable, pattern: str) -> bool:
    return any(re.search(pattern, folded(heading)) for heading in table.headings)


def _candidates(table: NumberTable, kind: str) -> list[int]:
    """The columns that may hold a quantity: by their units, and failing those by their words."""
    headings, every = list(map(folded, table.headings)), range(len(table.headings))
    kinds = [_kind_of(unit) for unit in table.units]
    columns = [i for i in every if kinds[i] == kind] or [
        i for i in every if kinds[i] is None and re.search(_WORDS[kind], headings[i])
    ]
    columns = [i for i in columns if kinds[i] or not _is_ratio(table, i)] or columns
    for pattern in (_WORDS[kind], _PREFERRED):
        columns = [i for i in columns if re.search(pattern, headings[i])] or columns
    return columns


def _is_ratio(table: NumberTable, index: int) -> bool:
    """A drift is one, unless its own heading gives a length: `--units` cannot make it so."""
    heading = folded(table.headings[index] or " ".join(line for _, line in table.preamble[-1:]))
    if _kind_of(table.units[index]):
        return bool(re.search(r"drift ratio", heading))
    return bool(_RATIO.search(folded(table.headings[index])) or _DRIFT.search(heading))


def _recorder_columns(table: NumberTable, reactions: NumberTable) -> tuple[int, list[int]]:
    """Recorders do not say which freedoms they hold, but the shear balances the load factor."""
    widths = table.values.shape[1], reactions.values.shape[1]
    sound = (np.abs(reactions.values) < 1e15).all(axis=1) & np.isfinite(table.values[:, 0])
    if not sound.any():
        raise InputError(f"{reactions.name} has no row of finite numbers.")
    values = reactions.values[sound]
    timed = min(widths) > 1 and np.allclose(table.values[sound, 0], values[:, 0], rtol=1e-5, atol=0)
    if widths[1] == 1 == widths[0]:
        return 0, [0]
    advice = "Give the displacement and the reactions to add with --columns, as in --columns 2,2+5."
    if not timed:
        raise InputError(
            f"{table.name} and {reactions.name} do not begin with the same column of time. {advice}"
        )
    readings = {
        tuple(range(1, widths[1], freedoms))
        for freedoms in (1, 2, 3, 6)
        if (widths[1] - 1) % freedoms == 0
    }
    if len(readings) > 1:
        readings = {each for each in readings if _balances(values, each)}
        # In a push along another axis, a moment can follow the load factor too.
        sizes = np.abs(values).max(axis=0)
        if any(sizes[1] <= 1e-3 * sizes[list(each)].max() for each in readings):
            readings = set()
    if len(readings) != 1:
        options = ("--columns 2," + "+".join(str(i + 1) for i in each) for each in sorted(readings))
        advice = f"Choose {' or '.join(options)}." if readings else advice
        raise InputError(
            f"{reactions.name}: it is not clear which columns are horizontal. {advice}"
        )
    if widths[0] > 2:
        warn(f"{table.name}: the displacement is taken from column 2, the first after the time.")
    return 1, list(readings.pop())


def _balances(reactions: Array, columns: Sequence[int]) -> bool:
    """Whether these reactions add up to a multiple of the load factor, once the push has begun."""
    total = reactions[:, columns].sum(axis=1)
    largest = np.abs(total).max()
    pushed = np.abs(total) > 1e-3 * largest
    time, total = reactions[pushed, 0], total[pushed]
    if not time.any():
        return False
    return bool(np.abs(total - time * (total @ time) / (time @ time)).max() <= 1e-3 * largest)


@cache
def _size(unit: str, kind: str) -> float | None:
    try:
        return convert(1, unit, kind) if re.match(r"\D", unit) else None
    except InputError:
        return None


def _kind_of(unit: str) -> str | None:
    return next((kind for kind in (*_KINDS, "s", "N mm") if _size(unit, kind)), None)


def given_units(units: Sequence[str] | None) -> dict[str, str]:
    """The user's units, by their kind."""
    given: dict[str, str] = {}
    listed = units.split(",") if isinstance(units, str) else list(units or ())
    if len(listed) == 3 and listed[2].strip() in ("C", "F"):  # as SAP2000 writes them: KN, m, C
        del listed[2]
    for unit in listed:
        kind = _kind_of(unit.strip())
        if kind not in _KINDS or kind in given:
            raise InputError(
                f"{quoted(unit)} does not belong among the units. Give one of length and one of "
                "force, as in mm,kN or cm,tonf or in,kip. For weights write kgf or tonf."
            )
        given[kind] = unit.strip()
    return given


def unit_size(
    table: NumberTable, index: int, kinds: Sequence[str], given: Mapping[str, str]
) -> tuple[float, str]:
    """The size of a column's unit, and which of `kinds` it measures."""
    stated = table.units[index].strip("- ")
    place = f"{table.name}: {column_name(table.headings, index)}"
    if _kind_of(stated) not in (*kinds, None):
        raise InputError(f"{place} is in {stated}, which is not a {_KINDS[kinds[0]]}. {_ADVICE}")
    if "mm" in kinds and _is_ratio(table, index):
        raise InputError(
            f"{place} is a ratio, not a displacement. Multiply it by the height, and head it with "
            "the unit of length, as in 'Drift (mm)'."
        )
    if _RATIO.search(folded(stated)) or MULTIPLIED.search(folded(table.headings[index])):
        raise InputError(
            f"{place} is a ratio or a multiple, not a plain {_KINDS[kinds[0]]}. "
            "Multiply the column out, and name its unit."
        )
    meanings = _MAY_MEAN.get(folded(stated), ()) if "N" in kinds else ()
    for units in ({_kind_of(stated) or "": stated}, _title_units(table), given):
        for kind in kinds:
            if size := _size(units.get(kind, ""), kind):
                other = next((given[each] for each in kinds if each in given), None)
                if other and not math.isclose(_size(other, kind) or 0, size):
                    raise InputError(f"{place} is in {units[kind]}, but --units says {other}.")
                if meanings and size not in [_size(unit, "N") for unit in meanings]:
                    raise InputError(f"{place} is in {stated}, which cannot mean {units[kind]}.")
                return size, kind
    lack = f"is in {quoted(stated)}, which is no clear unit of" if stated else "has no unit of"
    example = " or ".join(meanings) or "mm,kN"
    raise InputError(f"{place} {lack} {_KINDS[kinds[0]]}. Add --units, as in --units {example}.")


def _title_units(table: NumberTable) -> dict[str, str]:
    """The units in a title such as SAP2000's `KN, m, C Units`."""
    for _, line in table.preamble:
        if re.search(r"\bunits?\b", line, re.I):
            # Only a comma or a dash may join the two: "units in kN" does not mean inches.
            for pair in re.findall(r"(?=\b([A-Za-z]+) ?[,;\t-] ?([A-Za-z]+)\b)", line[:300]):
                units = {_kind_of(unit) or "": unit for unit in pair}
                if units.keys() == {"mm", "N"}:
                    return units
    return {}
