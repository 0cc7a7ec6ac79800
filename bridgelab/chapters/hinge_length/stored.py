"""The parametric study's results, which take too long to compute while the book is built.

`results/README.md` has the commands that write them.
"""

import csv
from functools import cache
from pathlib import Path
from typing import Any

from bridgelab.core import Table
from bridgelab.studies.hinge_length import Run, fit_runs
from bridgelab.studies.hinge_length.column_history import STATUSES
from bridgelab.studies.hinge_length.fit import fit_table

SUITES = {"packaged": "Packaged records", "paper": "The paper's records"}


@cache
def runs(suite: str = "packaged") -> tuple[Run, ...]:
    """Every run under the "packaged" records or the "paper"'s."""
    text = (Path(__file__).parent / "results" / f"{suite}.csv").read_text("utf-8")
    found = []
    for row in csv.DictReader(text.splitlines()):
        words: dict[str, Any] = {key: row.pop(key) for key in ("record", "status")}
        numbers: dict[str, Any] = {key: float(cell) if cell else None for key, cell in row.items()}
        found.append(Run(**words, **numbers))
    return tuple(found)


def outcomes() -> Table:
    """How the runs of each suite ended."""
    rows = [
        (title, *(sum(run.status == status for run in runs(suite)) for status in STATUSES))
        for suite, title in SUITES.items()
    ]
    return Table(("Suite", *map(str.capitalize, STATUSES)), rows)


def fits() -> Table:
    """Eq. 18's form fitted to each measure, beside the paper's coefficients."""
    packaged, paper = runs("packaged"), runs("paper")
    found = {
        "Compression bars, packaged records": fit_runs(packaged),
        "Compression bars, paper's records": fit_runs(paper),
        "The same, with collapsed runs": fit_runs(paper, with_collapsed=True),
        "Tension bars, paper's records": fit_runs(paper, "tension_zone"),
        "Eq. 3, paper's records": fit_runs(paper, "equivalent_length"),
    }
    return fit_table(list(found.values()), list(found))
