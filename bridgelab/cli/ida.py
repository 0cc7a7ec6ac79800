"""`bridgelab ida`"""

import argparse
import csv
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from bridgelab.cli import Output, nonlinear_options
from bridgelab.cli.options import csv_and_plot, measure, naming
from bridgelab.cli.sweep_options import add_sweep_options, sweep_options
from bridgelab.core import Table
from bridgelab.core.text import format_number, spreadsheet_text
from bridgelab.nonlinear.capacity_spectrum import IdaCurve, incremental_dynamic_analysis
from bridgelab.nonlinear.ida import ida_chart

_ENDINGS = {
    "capacity": "{pier} reaches its capacity at {pga} g.",
    "jump": "Just above {pga} g, {pier} jumps past its capacity.",
    "unconverged": "Above {pga} g the analysis stops early, with no pier at its capacity yet.",
    "survived": "No pier reaches its capacity up to {pga} g.",
}


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--record",
        action="append",
        metavar="RECORD",
        help="a record file or a name such as manjil; repeat it for more (default el-centro)",
    )
    parser.add_argument(
        "--step", type=measure("g"), default=0.1, metavar="G", help="step of PGA (default 0.1)"
    )
    parser.add_argument(
        "--highest", type=measure("g"), default=5.0, metavar="G", help="greatest PGA (default 5)"
    )
    parser.add_argument(
        "--time-step",
        type=measure("s"),
        metavar="S",
        help="of the analysis (default: the record's, at most 0.01, and less if a joint pounds)",
    )
    nonlinear_options.add_options(parser)
    add_sweep_options(parser)


def curve_data(curve: IdaCurve) -> dict[str, Any]:
    """A curve for `--json`."""
    return {
        "record": curve.record,
        "status": curve.status,
        "critical_pier": curve.critical,
        "limit_pga_g": curve.limit,
        "pga_g": curve.pga,
        "peak_mm": curve.peaks,
        "capacity_used": curve.usage,
    }


def _write(path: Path, curves: Sequence[IdaCurve]) -> None:
    with path.open("w", encoding="utf-8-sig", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(["Record", "Pier", "PGA (g)", "Peak (mm)", "Capacity used"])
        for curve in curves:
            for i, pier in enumerate(curve.piers):
                names = [spreadsheet_text(curve.record), spreadsheet_text(pier)]
                for values in zip(curve.pga, curve.peaks[:, i], curve.usage[:, i], strict=True):
                    writer.writerow([*names, *(f"{value:.6g}" for value in values)])


def run(arguments: argparse.Namespace) -> Output:
    names = arguments.record or [nonlinear_options.DEFAULT_RECORD]
    structure = nonlinear_options.structure_of(arguments)
    records = [nonlinear_options.record_of(name, arguments) for name in names]
    csv_path, plot_path = csv_and_plot(arguments)
    with naming(arguments.file):
        curves = incremental_dynamic_analysis(
            structure,
            records,
            step=arguments.step,
            highest=arguments.highest,
            dt=arguments.time_step,
            **sweep_options(arguments),
        )
    if csv_path:
        _write(csv_path, curves)
    if plot_path:
        ida_chart(curves).save(plot_path)
    title = f"{structure.bridge.name}, shaken at {structure.angle:g}° to its chord"
    capacities = zip(structure.piers, structure.capacities, strict=True)
    parts = [str(Table(("Pier", "Capacity (mm)"), capacities, title))]
    for curve in curves:
        last = format_number(curve.pga[-1], 3)
        ending = _ENDINGS[curve.status].format(pier=curve.critical, pga=last)
        parts.append(f"{curve.table()}\n{ending}")
    data = {
        "bridge": structure.bridge.name,
        "direction_deg": structure.angle,
        "piers": structure.piers,
        "capacity_mm": structure.capacities,
        "records": [curve_data(curve) for curve in curves],
    }
    return Output(data, "\n\n".join(parts))
