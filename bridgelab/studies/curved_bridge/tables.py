"""Our study set beside the paper's tables, under the paper's numbers."""

from typing import Any

import numpy as np

from bridgelab.core import Table
from bridgelab.core.errors import look_up
from bridgelab.nonlinear.capacity_spectrum import difference
from bridgelab.studies.curved_bridge import paper
from bridgelab.studies.curved_bridge.description import HEIGHTS
from bridgelab.studies.curved_bridge.study import CONTROLS, METHODS, PUSHES, Study, pier_name

Row = dict[str, Any]
PATTERNS = ("mass", "modal")


def _whole(value: float | None) -> int | None:
    return None if value is None else round(value)


def _row(dynamic: float, static: float | None, printed: tuple[Any, Any, Any], **keys: Any) -> Row:
    """DIFF is left out where there is no intersection, or the pier was on the other side."""
    diff = None if static is None or dynamic <= 0 else difference(static, dynamic)
    ours = {"ida_mm": dynamic, "nsp_mm": static, "diff_percent": diff}
    return keys | ours | {f"paper_{key}": value for key, value in zip(ours, printed, strict=True)}


def target_rows(study: Study, number: int) -> list[Row]:
    """One of Tables 2 to 7: the control pier's target under each record."""
    table = look_up("table", number, paper.TARGETS)
    return [
        _row(
            study.curves[record].peak(pier_name(table.pier)),
            study.point(record, "mass", table.push, table.pier).target,
            (table.dynamic[i], table.static[i], table.difference[i]),
            table=number,
            record=record,
            push=table.push,
            pier=table.pier,
        )
        for i, record in enumerate(paper.RECORDS)
    ]


def profile_rows(study: Study, number: int) -> list[Row]:
    """One of Tables 8 to 10: every pier when pier 7 is at its peak, or at its target."""
    table, control = look_up("table", number, paper.PROFILES), paper.PROFILE_PIER
    curve, rows = study.curves[table.record], []
    together = curve.simultaneous[paper.PIERS.index(control)].tolist()
    for way in PUSHES:
        target = study.point(table.record, "mass", way, control).target
        push = study.push("mass", way, control)
        static = None if target is None else push.profile(pier_name(control), target).tolist()
        for i, pier in enumerate(paper.PIERS):
            printed = table.simultaneous[i], table.static[way][i], table.difference[way][i]
            keys = {"table": number, "record": table.record, "push": way, "pier": pier}
            peaks = {"peak_mm": curve.peak(pier_name(pier)), "paper_peak_mm": table.peaks[i]}
            rows.append(_row(together[i], static[i] if static else None, printed, **keys) | peaks)
    return rows


def paper_rows(study: Study) -> list[Row]:
    """Every cell of Tables 2 to 10, as plain data."""
    targets = [row for number in paper.TARGETS for row in target_rows(study, number)]
    return targets + [row for number in paper.PROFILES for row in profile_rows(study, number)]


def capacity_table(study: Study) -> Table:
    """Table 1, with the heights that were solved from it."""
    rows = zip(
        paper.PIERS, [h / 1000 for h in HEIGHTS], study.capacities, paper.CAPACITIES, strict=True
    )
    columns = ("Pier", "Height (m)", "Our capacity (mm)", "Paper's (mm)")
    return Table(columns, rows, "Table 1: the heights are fitted to the capacities")


def target_table(study: Study, *numbers: int) -> Table:
    """Any of Tables 2 to 7, one under the other. A dash is no intersection."""
    keys = ("ida_mm", "nsp_mm", "diff_percent")
    rows = [
        (
            f"{row['table']}: pier {row['pier']}, {row['push']}",
            paper.RECORDS[row["record"]],
            *(_whole(row[prefix + key]) for prefix in ("", "paper_") for key in keys),
        )
        for number in numbers or paper.TARGETS
        for row in target_rows(study, number)
    ]
    columns = ("Table", "Record", "IDA", "NSP", "DIFF (%)", "Paper: IDA", "NSP", "DIFF (%)")
    return Table(columns, rows, "Displacement of the control pier (mm). A dash is no intersection")


def profile_table(study: Study, number: int) -> Table:
    """One of Tables 8 to 10, with the paper's row under each of ours."""
    cells = profile_rows(study, number)
    lines = [("IDA, peak", "north", "peak_mm"), ("IDA, at pier 7's peak", "north", "ida_mm")]
    for way in PUSHES:
        lines += [(f"NSP {way}", way, "nsp_mm"), (f"DIFF {way} (%)", way, "diff_percent")]
    rows = [
        (name, *(_whole(cell[prefix + key]) for cell in cells if cell["push"] == way))
        for label, way, key in lines
        for name, prefix in ((label, ""), ("paper", "paper_"))
    ]
    title = f"Table {number}: {paper.RECORDS[cells[0]['record']]}, controlled at pier 7 (mm)"
    return Table(("Pier", *map(str, paper.PIERS)), rows, title)


def method_rows(study: Study) -> list[Row]:
    """Every pattern, control point, push, record and method.

    Where there is no intersection, DIFF is that of the demand beyond the capacity.
    """
    return [
        {
            "pattern": pattern,
            "pier": pier,
            "push": way,
            "record": record,
            "method": method,
            "found": point.found,
            "demand_mm": point.demand,
            "ida_mm": curve.peak(pier_name(pier)),
            "diff_percent": difference(point.demand, curve.peak(pier_name(pier))),
        }
        for pattern in PATTERNS
        for pier in CONTROLS
        for way in PUSHES
        for record, curve in study.curves.items()
        for method in METHODS
        for point in [study.point(record, pattern, way, pier, method)]
    ]


def error_table(study: Study) -> Table:
    """The mean of DIFF, and of its size, over both pushes and all records."""
    groups: dict[tuple[str, int], dict[str, list[float]]] = {}
    for row in method_rows(study):
        group = groups.setdefault((row["pattern"], row["pier"]), {})
        group.setdefault(row["method"], []).append(row["diff_percent"])
    rows = [
        (*case, *(f"{np.mean(np.abs(v)):.0f} ({np.mean(v):+.0f})" for v in group.values()))
        for case, group in groups.items()
    ]
    title = "Mean size of DIFF in %, and in brackets its mean with sign"
    return Table(("Pattern", "Control pier", *METHODS), rows, title)
