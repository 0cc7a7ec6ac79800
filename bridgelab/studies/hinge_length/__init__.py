"""The length of a column's plastic hinge: Mortezaei and Zahrai's paper, re-run and examined."""

from bridgelab.studies.hinge_length import expressions, mechanics
from bridgelab.studies.hinge_length.column import Column, control_column, paper_column
from bridgelab.studies.hinge_length.column_history import Shaken, shake
from bridgelab.studies.hinge_length.fit import Fit, fit_runs
from bridgelab.studies.hinge_length.methods import (
    METHODS,
    DriftCapacity,
    compare,
    drift_capacity,
    estimate,
)
from bridgelab.studies.hinge_length.spreading import Spread, spread
from bridgelab.studies.hinge_length.study import Run, paper_grid, run_study

__all__ = [
    "METHODS",
    "Column",
    "DriftCapacity",
    "Fit",
    "Run",
    "Shaken",
    "Spread",
    "compare",
    "control_column",
    "drift_capacity",
    "estimate",
    "expressions",
    "fit_runs",
    "mechanics",
    "paper_column",
    "paper_grid",
    "run_study",
    "shake",
    "spread",
]
