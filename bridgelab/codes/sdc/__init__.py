"""Caltrans Seismic Design Criteria 1.2, one module for each topic: `sdc.shear.capacity(...)`.

Units are N, mm and MPa, with compression positive. An equation whose name ends in `_psi` is the
clause's form in US units. A function whose name starts with `check_` returns a `Check`, or a list
of them.

Where a clause rounds a limit differently in its two unit systems, a check accepts a value that
meets either form. A trigger or a permission takes the safer form, and a strength the metric one.
"""

from typing import TYPE_CHECKING

from bridgelab._imports import on_demand

if TYPE_CHECKING:
    from bridgelab.codes.sdc import (
        abutments,
        analysis,
        ars,
        balance,
        bearings,
        clauses,
        demands,
        detailing,
        displacement,
        effective,
        footings,
        joints,
        overstrength,
        performance,
        piles,
        plastic_hinge,
        reinforcement,
        scope,
        seats,
        shear,
        soils,
        superstructure,
    )
else:
    __getattr__, __dir__ = on_demand(__name__)

__all__ = [
    "abutments",
    "analysis",
    "ars",
    "balance",
    "bearings",
    "clauses",
    "demands",
    "detailing",
    "displacement",
    "effective",
    "footings",
    "joints",
    "overstrength",
    "performance",
    "piles",
    "plastic_hinge",
    "reinforcement",
    "scope",
    "seats",
    "shear",
    "soils",
    "superstructure",
]
