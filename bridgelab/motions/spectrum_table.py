"""The one reader of a table of spectral accelerations, such as a site's or a target."""

import math
import re
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from bridgelab.core import InputError, warn
from bridgelab.core.tables.decoding import Source, error_at
from bridgelab.core.tables.headings import MULTIPLIED, column_name, column_names
from bridgelab.core.tables.numeric import NumberTable, note_left_out, read_table
from bridgelab.core.text import quoted
from bridgelab.motions.arguments import Floats
from bridgelab.motions.spectrum_headings import Unit, damping_in, quantity_in, tidied, units_in

_RIGID, _OTHER_PEAKS = r"(pga|zpa)\b[^:=]{0,10}", r"pg[vd]\b[^:=]{0,10}"
_LARGEST_UNSTATED = 4.0  # g; more is likelier to be in m/s2
_LONGEST_UNSTATED = 100.0  # s
_TITLE_FACTOR = re.compile(
    r"(?<![\d.])(10+|0[.,]0*1|1e-?\d|9[.,]8\d*|98[01]|386|32[.,]2)(?![\d.]*[1-9])"
    r"|ten|hundred|thousand|ده|صد|هزار"
)
_TITLE_QUANTITY = re.compile(
    r"(disp\w*|velocity|fourier)\W+(\w+ )?spectr|spectral (disp|vel)"
    r"|طیف (\w+ ){0,2}(سرعت|تغییر|جاب)"
    r"|(?<!class )(?<!soil )(?<!type )(?<!site )(?<!: )\b(sd|p?sv)\b(?! ?[=:])|normali[sz]ed"
)
_HAZARD = re.compile("probab|exceed|احتمال")
_EXAMPLE = "Head the columns as in 'T (s)' and 'Sa (g)'."


class _Column(NamedTuple):
    place: int
    named: str  # the quantity that its words name
    unit: Unit | None
    damping: float | None
    rest: str  # the heading without its unit and damping

    @property
    def quantity(self) -> str:
        return self.unit.quantity if self.unit else self.named


def read_spectrum(source: Source, *, assume_g: bool = True) -> tuple[Floats, Floats]:
    """The rising periods in s, and the 5% spectral accelerations in g, of a text or xlsx table.

    `assume_g` is for where a table without a unit is defined to be in g.
    """
    table = read_table(source, labels=f"{_RIGID}|{_OTHER_PEAKS}")
    titles = [(line, tidied(text)) for line, text in (*table.preamble, *table.footer)]
    columns = [_column(index, heading) for index, heading in enumerate(table.headings)]
    along = _abscissa(table, columns, titles)
    ordinate = _ordinate(table, [each for each in columns if each is not along], titles)
    x_size, size = (_size(table, column, titles) for column in (along, ordinate))
    is_frequency = along.quantity == "frequency"
    if (
        is_frequency
        and (x_size or 1) == 1
        and re.search(r"omega|ω|circ|angul|زاویه|^w", along.rest)
    ):
        x_size = 1 if along.unit and "/" not in along.unit.text else 1 / math.tau
    rows, periods = _periods(table, along.place, x_size or 1, is_frequency)
    sa = table.values[rows, ordinate.place] * (size or 1)
    if (faults := rows[~(sa >= 0)]).size:
        if np.isnan(table.values[faults[0], ordinate.place]):
            raise table.cell_error(faults[0], ordinate.place)
        raise error_at(table.name, table.lines[faults[0]], "a spectrum cannot be negative.")

    if periods[0] > periods[-1] and along.quantity:
        rows, periods, sa = rows[::-1], periods[::-1], sa[::-1]
    repeated = np.r_[False, (np.diff(periods) == 0) & (np.diff(sa) == 0)]
    note_left_out(table.name, table.lines[rows[repeated]].tolist(), "it repeats the row beside it.")
    rows, periods, sa = rows[~repeated], periods[~repeated], sa[~repeated]
    if (faults := np.flatnonzero(np.diff(periods) <= 0)).size:
        line, (one, other) = table.lines[rows[faults[0] :][:2]].max(), periods[faults[0] :][:2]
        cause = f"periods must increase, but {other:g} s follows {one:g} s."
        raise error_at(table.name, line, cause + f" {_EXAMPLE}" * (not along.quantity))

    if size is None and not assume_g:
        raise _refusal(table, f"no unit of acceleration is stated. {_EXAMPLE}")
    assumed = ["g"] * (size is None)
    assumed += [] if x_size or along.named == "period" else ["Hz" if is_frequency else "s"]
    if not x_size and not is_frequency and periods[-1] > _LONGEST_UNSTATED:
        raise _refusal(
            table, f"no unit is stated, and {periods[-1]:g} is too much for s. {_EXAMPLE}"
        )
    if assumed:
        _check_assumed(table, periods, sa, assumed, {along.quantity, ordinate.quantity})
    return periods, sa


def _column(index: int, heading: str) -> _Column:
    damping, rest = damping_in(tidied(heading))
    units = units_in(rest)
    unit = max(reversed(units), key=lambda unit: unit.quantity == "acceleration", default=None)
    if unit:
        rest = re.sub(rf"(\bin )?(?<!\w){re.escape(unit.text)}(?!\w)", "", rest)
    return _Column(index, quantity_in(rest, bool(unit)), unit, damping, rest.strip())


def _refusal(table: NumberTable, cause: str) -> InputError:
    if any(table.headings):
        above = [line for line, _ in table.preamble]
        return error_at(table.name, max([table.lines[0] - 1, *above]), cause)
    return InputError(f"{table.name}: {cause}")


def _abscissa(table: NumberTable, columns: list[_Column], titles: list[tuple[int, str]]) -> _Column:
    """The column of periods, or else of frequencies."""
    for quantity in ("period", "frequency"):
        found = [each for each in columns if each.quantity == quantity and each.named != "other"]
        values = np.nan_to_num(table.values[:, [each.place for each in found]])
        if (values != values[:, :1]).any():
            names = column_names(table.headings, [each.place for each in found])
            raise _refusal(table, f"{names} could each be the {quantity}. Keep one.")
        if found:
            return found[0]
    first = columns[0]
    if not any(table.headings) and len(columns) != 2:
        cause = "without headings, a spectrum has two columns: the period, then the acceleration"
        raise _refusal(table, f"{cause}. This table has {len(columns)}.")
    if first.unit or first.named not in ("", "acceleration") or len(columns) == 1:
        names = column_names(table.headings)
        raise _refusal(table, f"there is no period or frequency among {names}. {_EXAMPLE}")
    for line, title in titles:
        if re.search(r"freq|(?<![\d\s]) ?\bhz\b|^\W*hz|rad/s|فرکانس|بسامد", title):
            raise error_at(table.name, line, f"is column 1 a period or a frequency? {_EXAMPLE}")
    columns[0] = first._replace(named="")
    return columns[0]


def _ordinate(table: NumberTable, columns: list[_Column], titles: list[tuple[int, str]]) -> _Column:
    """The column of 5% accelerations. Its unit may stand over its neighbours only."""
    marked = [each for each in columns if each.quantity == "acceleration"]
    found = [c for c in columns if c in marked or (c.damping is not None and not c.quantity)]
    found = found or [
        c for c in columns if not c.quantity and c.place not in {i for _, i in table.texts}
    ]
    found = found or [each for each in columns if not each.quantity]
    if not found:
        kinds = " or ".join(sorted({c.quantity for c in columns} & {"velocity", "displacement"}))
        names = column_names(table.headings, [each.place for each in columns])
        held = f", only {kinds}" * bool(kinds)
        raise _refusal(table, f"there is no spectral acceleration in {names}{held}. {_EXAMPLE}")
    for line, title in titles:
        is_bare = [not re.search("damp|میرا|[ξζβ]", table.headings[c.place], re.I) for c in found]
        if _HAZARD.search(title) and len({c.damping for c in found}) > 1 and all(is_bare):
            raise error_at(table.name, line, "are the percentages damping or hazard? Keep one.")
    every, units = found, {each.unit for each in found if each.unit}
    if not (
        found := [c for c in found if c.damping == 0.05] or [c for c in found if c.damping is None]
    ):
        listed = ", ".join(f"{100 * (each.damping or 0):g}%" for each in every)
        raise _refusal(table, f"the spectrum must be for 5% damping, not {listed}.")
    for is_better in (
        lambda c: c.named in ("", "acceleration") and not re.search("yield|pga|تسلیم", c.rest),
        lambda c: c.unit,
    ):
        found = list(filter(is_better, found)) or found
    if len({re.sub(r"\W|\bp(?=sa)|pseudo|شبه", "", each.rest) for each in found}) == 1:
        found = [each for each in found if re.search("psa|pseudo|شبه", each.rest)] or found
    in_g = [table.values[:, c.place] * (c.unit.size if c.unit else 1) for c in found]
    if not all(np.allclose(in_g[0], each, rtol=0.005, equal_nan=True) for each in in_g):
        names = column_names(table.headings, [each.place for each in found])
        raise _refusal(table, f"there must be one column of the acceleration, not {names}.")
    chosen = found[0]
    # Eurocode 8 calls its design acceleration Sd. Unlike a displacement, it does not start at 0.
    is_design = chosen.named == "displacement" and "sd" in chosen.rest
    if is_design and in_g[0][0] > max(in_g[0][-1], 0.1 * in_g[0].max()):
        chosen = chosen._replace(named="acceleration")
    rivals = _rivals(table, [c for c in columns if c not in every], chosen)
    if len(every) > 1 or is_design or rivals or re.search("vert|قائم|عمود", chosen.rest):
        message = f"the acceleration is read from {column_name(table.headings, chosen.place)}."
        warn(f"{table.name}: {message}")
    for line, title in titles:
        if not chosen.quantity and (other := _TITLE_QUANTITY.search(title)):
            cause = f"{quoted(other[0])} suggests that these are not accelerations. {_EXAMPLE}"
            raise error_at(table.name, line, cause)
        damping = damping_in(title)[0] if re.search("damp|میرا|[ξζ]", title) else None
        if chosen.damping is None and damping not in (None, 0.05):
            cause = f"the damping is {100 * damping:g}%, but the table is used as a 5% spectrum."
            warn(f"{table.name}, line {line}: {cause}")
    for each in columns:
        stated = np.nanmax(table.values[:, each.place], initial=0)
        if re.match("damp|میرا", each.rest) and stated not in (0, 0.05, 5):
            warn(f"{table.name}: the damping is {stated:g}, but it is used as a 5% spectrum.")
    unit = chosen.unit or (units.pop() if len(units) == 1 else None)
    return chosen._replace(named=chosen.named or "acceleration" * bool(unit), unit=unit)


def _rivals(table: NumberTable, others: list[_Column], chosen: _Column) -> list[int]:
    """The unexplained columns that look like a spectrum too. One that is higher is an error."""
    sa, rivals = table.values[:, chosen.place], []
    for each in others:
        with np.errstate(all="ignore"):
            ratio = (table.values[:, each.place] / sa)[sa > 0]
        if not each.quantity and ratio.size and ((ratio > 0.2) & (ratio < 5)).all():
            if ratio.max() > 1.005:
                names = column_names(table.headings, [chosen.place, each.place])
                raise _refusal(table, f"{names} could each be the acceleration. Keep one.")
            rivals.append(each.place)
    return rivals


def _size(table: NumberTable, column: _Column, titles: list[tuple[int, str]]) -> float | None:
    """The size of a column's unit, from its heading or the titles. None if neither gives one."""
    name, unit = column_name(table.headings, column.place), column.unit
    quantity = column.quantity or ("acceleration" if column.place else "period")
    if unit and column.named not in ("", quantity):
        raise _refusal(table, f"{name} has a unit of {quantity}, but names another quantity.")
    if MULTIPLIED.search(column.rest):
        cause = f"{name} has a multiplier, which may be applied already or still due."
        raise _refusal(table, f"{cause} Multiply it out, or give a unit such as g/10 or %g.")
    stated: dict[float, tuple[int, Unit]] = {}
    for line, title in titles:
        units = units_in(title)
        own = [each for each in units if each.quantity == quantity]
        declares = re.search(r"\bunits\b|\bunit ?([:=,;]|is|of)|واحد|بر ?حسب", title)
        stated |= {each.size: (line, each) for each in own if declares or not unit}
        if quantity != "acceleration":
            continue
        for each in own:
            title = title.replace(each.text, "g")
        if factor := _factor_in(title):
            cause = f"{quoted(factor)} may be applied already, or still due. Multiply it out."
            raise error_at(table.name, line, cause)
        others = [each for each in units if each.quantity in ("velocity", "displacement")]
        is_other = (declares and (others or not units)) or (others and not column.quantity)
        if (
            is_other
            and not unit
            and not any(u.quantity == quantity for _, t in titles for u in units_in(t))
        ):
            raise error_at(table.name, line, f"this gives no unit of acceleration. {_EXAMPLE}")
    if stated and (unit.size not in stated if unit else len(stated) > 1):
        listed = " and ".join([unit.text] if unit else []) + " and " * bool(unit)
        listed += " and ".join(each.text for _, each in stated.values())
        raise error_at(table.name, min(stated.values())[0], f"{name} is said to be in {listed}.")
    unknown = r"%|/\w|\d ?g\b" + r"|[(\[][^)\]]*\w" * (not stated)
    if re.search("%" if unit else unknown, column.rest):
        raise _refusal(table, f"{name} has no clear unit of {quantity}. {_EXAMPLE}")
    return unit.size if unit else next(iter(stated), None)


def _factor_in(title: str) -> str:
    """A factor on the unit or one that converts units, as opposed to `1.5 x DBE` or `ASCE 7/10`."""
    found = re.search(r"(?:factor|multiplier|ضریب)\W*\S+", title) or MULTIPLIED.search(title)
    if not found or re.search(r"(\d|sce) ?$", before := title[: found.start()]):
        return ""
    return found[0] * bool(_TITLE_FACTOR.search(found[0]) or re.search(r"\bg[)\] ]*$", before))


def _periods(
    table: NumberTable, place: int, size: float, is_frequency: bool
) -> tuple[NDArray[np.intp], Floats]:
    """The rows that have a period, and their periods."""
    values = table.values[:, place] * size
    with np.errstate(divide="ignore"):
        periods = 1 / values if is_frequency else values.copy()
    for row in np.flatnonzero(~(values >= 0)).tolist():
        text = table.texts.get((row, place), "")
        if re.fullmatch(_RIGID, text, re.I):
            periods[row] = 0
        elif re.fullmatch(_OTHER_PEAKS, text, re.I):
            periods[row] = np.inf
        elif values[row] < 0:
            raise error_at(
                table.name, table.lines[row], "a period or a frequency is never negative."
            )
        else:
            raise table.cell_error(row, place)
    rows = np.flatnonzero(np.isfinite(periods))
    if not rows.size:
        raise InputError(f"{table.name} has no row with a period.")
    note_left_out(table.name, np.delete(table.lines, rows).tolist(), "it has no period.")
    rigid = np.isnan(values[rows])  # its row may stand at either end
    rows, others = rows[rigid], rows[~rigid]
    is_falling = others.size and periods[others[0]] > periods[others[-1]]
    rows = np.r_[others, rows] if is_falling else np.r_[rows, others]
    return rows, periods[rows]


def _check_assumed(
    table: NumberTable, periods: Floats, sa: Floats, units: list[str], quantities: set[str]
) -> None:
    """Where the file is silent, its numbers must at least look like accelerations in g."""
    if "g" in units and sa.max() > _LARGEST_UNSTATED:
        raise _refusal(table, f"no unit is stated, and {sa.max():g} is too much for g. {_EXAMPLE}")
    from_nothing = periods[0] <= 0.25 and sa[0] < 0.1 * sa.max() and sa[-1] > sa[0]
    if "" in quantities and (from_nothing or (periods[-1] >= 4 and sa[-1] > 1.5 * sa[0])):
        cause = "these numbers rise like Sd or Sv, or like Sa against frequency."
        raise _refusal(table, f"{cause} {_EXAMPLE}")
    warn(f"{table.name} does not state its units, and was read in {' and '.join(units[::-1])}.")
