"""Pushover curves from CSV and xlsx files, SAP2000 and ETABS tables, and OpenSees recorders."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from bridgelab.charts import Chart, Line, Panel
from bridgelab.core import InputError, Mixed, kinds, takes
from bridgelab.core.tables.decoding import Source, error_at
from bridgelab.core.tables.headings import column_name
from bridgelab.core.tables.numeric import NumberTable, note_left_out
from bridgelab.core.text import quoted
from bridgelab.core.validate import in_unit
from bridgelab.files import curve_columns as found
from bridgelab.files.curve_columns import Column
from bridgelab.files.curve_text import curve_table
from bridgelab.frames.axes import Array, Indices
from bridgelab.studies.wall_piers.envelope import diverged

_STEP = re.compile(r"(load ?)?(step|گام)", re.I)
_CASE = re.compile(r"case|combo", re.I)
_OVERFLOWED = re.compile(
    r"[-+]?(nan\S*|inf(inity)?|∞|1\.#\w+|[\d.,]+(e\+?|\+)\d{3})|\*+|#num!", re.I
)
_STILL = 1e-4  # mm; a penalty constraint lets a support move a little


@takes(displacement="mm", force=Mixed("N, or in g if `per_weight`"))
@dataclass(frozen=True, repr=False, eq=False)
class Curve:
    """A pushover curve, with the signs and the order that its file gives.

    If `per_weight`, it is a capacity spectrum whose `force` is in g. `description` says which
    columns were read.
    """

    displacement: Array
    force: Array
    per_weight: bool
    description: str

    def __post_init__(self) -> None:
        force = in_unit("The force", self.force, "g" if self.per_weight else "N")
        object.__setattr__(self, "force", np.asarray(force, dtype=float))

    def chart(self) -> Chart:
        """The curve as it was read."""
        size, label = (1.0, "S_{a} (g)") if self.per_weight else (1e3, "Base shear (kN)")
        panel = Panel([Line(self.displacement, self.force / size)], "Displacement (mm)", label)
        return Chart(panel, caption=self.description)

    def __repr__(self) -> str:
        return f"<Curve of {self.force.size} points>"


@takes(weight=kinds.FORCE)
def read_curve(
    source: Source,
    *,
    units: Sequence[str] | None = None,
    columns: tuple[Column, Column | Sequence[Column]] | None = None,
    reactions: Source | None = None,
    weight: float | None = None,
    case: str | None = None,
    sheet: str | None = None,
) -> Curve:
    """The displacement and the base shear in a table.

    `units`, such as ("mm", "kN"), supply those that the file lacks. `columns` gives the
    displacement and the force by heading or by number from 1; several force columns are added.
    `reactions` is the second file of a pair of OpenSees recorders, and holds the force columns.
    `weight` turns accelerations into forces. `case` chooses among a table's load cases.
    Rows at which the analysis had diverged are left out, with a notice.
    """
    table = curve_table(source, sheet, paired=reactions is not None)
    forces = table if reactions is None else curve_table(reactions, paired=True)
    _require_same_steps(table, forces)
    along, summed = found.curve_columns(table, forces, columns)
    given = found.given_units(units)
    length, _ = found.unit_size(table, along, ("mm",), given)
    sizes, kinds = zip(
        *(found.unit_size(forces, i, ("N", "g"), given) for i in summed), strict=True
    )
    if len(set(kinds)) > 1:
        raise InputError(f"{forces.name}: a force and an acceleration cannot be added.")
    rows = _one_push(table, case)
    if len(rows) < 2:
        raise InputError(f"{table.name} has only one point of a curve.")
    with np.errstate(all="ignore"):
        x = _numbers(table, rows, along) * length
        f = np.sum([_numbers(forces, rows, i) * s for i, s in zip(summed, sizes, strict=True)], 0)
    lost = diverged(x, f)
    if lost.sum() > len(rows) - 2:
        raise error_at(table.name, int(table.lines[rows[lost][0]]), "the analysis has diverged.")
    note_left_out(table.name, table.lines[rows[lost]].tolist(), "the analysis had diverged.")
    x, f = x[~lost], f[~lost]
    if np.ptp(x) < _STILL:
        raise InputError(
            f"{table.name}: {column_name(table.headings, along)} never moves, as at a support. "
            "Give the pushed node's column with --columns, as in --columns "
            f"{_moving_column(table, rows[~lost], forces is not table, summed)},"
            f"{'+'.join(str(i + 1) for i in summed)}."
        )
    per_weight = kinds[0] == "g"
    if weight is not None:
        if not per_weight:
            raise InputError(f"{forces.name} holds forces already, so it needs no weight.")
        f, per_weight = f * weight, False
    force = " + ".join(column_name(forces.headings, i) for i in summed)
    of = "" if forces is table else f" of {forces.name}"
    description = f"{table.name}: {force}{of} against {column_name(table.headings, along)}"
    return Curve(x, f if forces is table else -f, per_weight, description)


def _numbers(table: NumberTable, rows: Indices, column: int) -> Array:
    """NaN only where a solver wrote so, or overflowed. Any other gap is an error."""
    values = table.values[rows, column]
    for row in rows[np.isnan(values)].tolist():
        if not _OVERFLOWED.fullmatch(table.texts.get((row, column), "")):
            raise table.cell_error(row, column)
    return values


def _moving_column(table: NumberTable, rows: Indices, paired: bool, summed: list[int]) -> int:
    """The number of the column that moves furthest, apart from a recorder's time or the force."""
    travel = np.nan_to_num(np.ptp(table.values[rows], axis=0))
    travel[[0] if paired else summed] = -1
    return int(travel.argmax()) + 1


def _require_same_steps(table: NumberTable, forces: NumberTable) -> None:
    if len(forces.values) != len(table.values):
        raise InputError(
            f"{table.name} has {len(table.values)} steps, but {forces.name} has "
            f"{len(forces.values)}. The two recorders must come from one complete run."
        )


def _one_push(table: NumberTable, case: str | None) -> Indices:
    """The rows of one load case, in the order of their steps if these are numbered."""
    rows = np.arange(len(table.values))
    named = next((i for i, heading in enumerate(table.headings) if _CASE.search(heading)), None)
    if named is not None:
        names = np.array(_case_names(table, named))
        cases = list(dict.fromkeys(names.tolist()))
        listed = ", ".join(map(quoted, cases[:10]))
        if case is None and len(cases) > 1:
            raise InputError(f"{table.name} holds the load cases {listed}. Choose one with --case.")
        if case is not None and case not in cases:
            case = next((name for name in cases if name.lower() == case.lower()), case)
        if case is not None and case not in cases:
            raise InputError(f"{table.name} has no load case {quoted(case)}, only {listed}.")
        rows = rows[names == (case or cases[0])]
    elif case is not None:
        raise InputError(f"{table.name} has no column of load cases.")
    for index, heading in enumerate(table.headings):
        steps = table.values[rows, index]
        if _STEP.match(heading) and np.isfinite(steps).all() and np.ptp(steps):
            order = np.argsort(steps, kind="stable")
            points = np.nan_to_num(table.values[rows[order]])
            twice = (np.diff(steps[order]) == 0) & np.diff(points, axis=0).any(axis=1)
            if twice.any():
                row = rows[order[twice.argmax() + 1]]
                cause = f"step {table.values[row, index]:g} comes twice. Give one push to a file."
                raise error_at(table.name, int(table.lines[row]), cause)
            return rows[order]
    return rows


def _case_names(table: NumberTable, column: int) -> list[str]:
    """Each row's load case. An empty cell continues the one above, as merged cells do."""
    names = [""]
    for row, number in enumerate(table.values[:, column]):
        names.append(
            table.texts.get((row, column), names[-1] if np.isnan(number) else f"{number:g}")
        )
    return names[1:]
