"""`bridgelab study wall-piers`"""

import argparse
import csv
from pathlib import Path
from statistics import mean
from typing import Any

from bridgelab.cli import Output
from bridgelab.cli.options import add_force, csv_and_plot, naming
from bridgelab.core import Table
from bridgelab.files.quantities import parse_quantity
from bridgelab.studies.wall_piers import Factors, WallPier
from bridgelab.studies.wall_piers.factors import METHODS
from bridgelab.studies.wall_piers.paper import Printed
from bridgelab.studies.wall_piers.study import comparison_table, paper_rows, penalties

_ASSUMED = {
    "footing_length": "the footing's length",
    "cap_width": "the cap's width",
    "cap_depth": "the cap's depth",
}


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--method", choices=list(METHODS), default="equal-energy")
    switches = parser.add_argument_group("questioning the paper")
    for flag, text in (
        ("--rigid-under-walls", "the footing cannot bend within a wall's length"),
        ("--dead-load", "apply the weights before the push"),
        ("--uplift", "the soil cannot pull (implies --dead-load)"),
        ("--effective-period", "find R_mu at the period of the idealised curve"),
    ):
        switches.add_argument(flag, action="store_true", help=text)
    assumed = parser.add_argument_group("assumed dimensions")
    for name, text in _ASSUMED.items():
        default = f"{getattr(WallPier, name) / 1e3:g} m"
        assumed.add_argument(
            _flag(name), default=default, metavar="SIZE", help=f"{text} (default '{default}')"
        )
    parser.add_argument("--csv", metavar="OUT.csv", help="write the rows")
    add_force(parser)


def run(arguments: argparse.Namespace) -> Output:
    path, _ = csv_and_plot(arguments)
    sizes: dict[str, Any] = {name: _length(arguments, name) for name in _ASSUMED}
    switches = ("method", "effective_period", "rigid_under_walls", "dead_load", "uplift")
    pairs = paper_rows(**sizes, **{name: getattr(arguments, name) for name in switches})
    rows = [_row(*pair) for pair in pairs]
    if path:
        _write(path, rows)
    ours = penalties((row, found.product) for row, found in pairs)
    printed = penalties((row, row.product) for row, _ in pairs)
    losses = [(soil, 100 * ours[soil], 100 * printed[soil]) for soil in ours]
    losses.append(("mean", 100 * mean(ours.values()), 100 * mean(printed.values())))
    title = "R_{μ} R_{s} lost from four walls to one"
    footing, width, depth = (size / 1e3 for size in sizes.values())
    parts = (
        comparison_table(pairs, full=True),
        Table(("Soil", "Ours (%)", "Paper (%)"), losses, title, digits=3),
        f"Assumed: a footing {footing:g} m long, and a cap {width:g} m wide and {depth:g} m deep.",
    )
    data = {"rows": rows, "penalty": ours, "assumed": {f"{k}_mm": v for k, v in sizes.items()}}
    return Output(data, "\n\n".join(map(str, parts)))


def _flag(name: str) -> str:
    return f"--{name.replace('_', '-')}"


def _length(arguments: argparse.Namespace, name: str) -> float:
    with naming(_flag(name)):
        return parse_quantity(getattr(arguments, name), "m")


def _row(printed: Printed, found: Factors) -> dict[str, Any]:
    ours = {
        "yield_mm": found.yield_displacement,
        "ultimate_mm": found.ultimate_displacement,
        "ductility": found.ductility,
        "period_s": found.period,
        "r_mu": found.r_mu,
        "r_s": found.r_s,
        "product": found.product,
    }
    theirs = {f"paper_{key}": getattr(printed, key) for key in ours}
    return {"table": printed.table, "model": printed.model, **ours, **theirs}


def _write(path: Path, rows: list[dict[str, Any]]) -> None:
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, list(rows[0]))
        writer.writeheader()
        writer.writerows(rows)
