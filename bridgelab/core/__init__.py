"""Equations, checks, tables, units and errors: what every other layer is made of."""

from bridgelab.core import units
from bridgelab.core.arguments import Mixed as Mixed
from bridgelab.core.arguments import takes as takes
from bridgelab.core.check import Check, check_table
from bridgelab.core.display import Result, Sheet, Table, shown
from bridgelab.core.equation import Equation, Step, Symbol, Value, equation
from bridgelab.core.errors import (
    BridgeLabError,
    ConvergenceError,
    InputError,
    Notice,
    OutOfRangeError,
    RangeWarning,
)
from bridgelab.core.errors import warn as warn

__all__ = [
    "BridgeLabError",
    "Check",
    "ConvergenceError",
    "Equation",
    "InputError",
    "Notice",
    "OutOfRangeError",
    "RangeWarning",
    "Result",
    "Sheet",
    "Step",
    "Symbol",
    "Table",
    "Value",
    "check_table",
    "equation",
    "shown",
    "units",
]
