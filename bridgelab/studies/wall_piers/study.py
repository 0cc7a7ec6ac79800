"""The paper's 24 rows and its conclusion, from our own analysis."""

import math
from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from bridgelab.core import Table
from bridgelab.studies.wall_piers.factors import Factors, curve_factors
from bridgelab.studies.wall_piers.paper import PRINTED, Printed
from bridgelab.studies.wall_piers.pier import WallPier
from bridgelab.studies.wall_piers.pier_pushover import push_pier


def pier_factors(pier: WallPier, method: str, effective_period: bool) -> Factors:
    """A pier's factors, at its initial period or at that of its idealised curve."""
    found = push_pier(pier, method=method, residual=False).factors
    if not effective_period:
        return found
    period = math.tau * math.sqrt(pier.deck_mass * found.yield_displacement / found.yield_force)
    limits = {"first_hinge": found.first_hinge, "ultimate": found.ultimate_displacement}
    return curve_factors(found.displacement, found.force, period, method=method, **limits)


def paper_rows(
    *, method: str = "equal-energy", effective_period: bool = False, **changes: Any
) -> list[tuple[Printed, Factors]]:
    """Each printed row with our result. `changes` are arguments of `WallPier` for every row."""
    piers = [WallPier(**row.pier, **changes) for row in PRINTED]
    found = {pier: pier_factors(pier, method, effective_period) for pier in dict.fromkeys(piers)}
    return [(row, found[pier]) for row, pier in zip(PRINTED, piers, strict=True)]


def comparison_table(pairs: Iterable[tuple[Printed, Factors]], *, full: bool = False) -> Table:
    """Our displacement capacity and product beside the paper's; if `full`, our other results."""
    others = ("Δ_{y} (mm)", "T (s)", "R_{μ}", "R_{s}") * full
    columns = ("Table", "Model", *others, "Δ_{m} (mm)", "Paper", "Off (%)", "R_{μ} R_{s}")
    rows = []
    for row, found in pairs:
        cells = [round(found.yield_displacement, 1), round(found.period, 3)]
        cells = [*cells, round(found.r_mu, 2), round(found.r_s, 2)] * full
        for ours, printed in (
            (found.ultimate_displacement, row.ultimate_mm),
            (found.product, row.product),
        ):
            cells += [round(ours, 2), printed, round(100 * (ours / printed - 1), 1)]
        rows.append((row.table, row.model, *cells))
    return Table((*columns, "Paper", "Off (%)"), rows, digits=5)


def penalties(products: Iterable[tuple[Printed, float]]) -> dict[str, float]:
    """For each soil, the share of the rows' R_μ R_s that is lost from four walls to one."""
    of = {(row.pier["soil"], row.pier["walls"]): product for row, product in products}
    return {soil: 1 - of[soil, 1] / four for (soil, walls), four in of.items() if walls == 4}


def single_wall_penalty(
    pier: WallPier, *, method: str = "equal-energy", effective_period: bool = False
) -> float:
    """The share of R_μ R_s that is lost when a pier's walls are joined into one.

    With `effective_period`, R_μ is found at the period of the idealised curve, not the initial one.
    """
    several, single = (
        pier_factors(each, method, effective_period).product
        for each in (pier, replace(pier, walls=1))
    )
    return 1 - single / several
