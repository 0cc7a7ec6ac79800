"""`bridgelab study hinge-length`"""

import argparse
import csv
import re
import sys
from collections import Counter
from contextlib import suppress
from dataclasses import asdict, astuple, fields
from itertools import groupby, product
from pathlib import Path
from statistics import fmean
from typing import Any

from bridgelab.cli import Output
from bridgelab.cli.options import add_force, csv_and_plot, measures, number
from bridgelab.cli.record_input import channels_of
from bridgelab.cli.sweep_options import add_sweep_options, sweep_options
from bridgelab.core import InputError, OutOfRangeError, Table, warn
from bridgelab.core.compiled import numba_available
from bridgelab.core.text import format_number, spreadsheet_text
from bridgelab.motions import Record, load_record
from bridgelab.motions.reader import chosen_channel
from bridgelab.studies.hinge_length import Fit, Run, fit_runs, paper_grid, run_study
from bridgelab.studies.hinge_length.column_history import INTENSITY, STATUSES
from bridgelab.studies.hinge_length.fibre_model import BASE_LENGTH
from bridgelab.studies.hinge_length.fit import MEASURES, PAPER, fit_table, predicted
from bridgelab.studies.hinge_length.study import MOST_RUNS, PACKAGED_RECORDS, TABLES, Point

MOST_RECORDS = 1000
_NOT_RECORDS = re.compile(r"^(\.|~\$|readme|thumbs\.db|desktop\.ini)|\.(md|pdf|vt2|dt2)$", re.I)
# Runs a minute on one core, roughly. The progress bar soon knows better.
_COMPILED_RATE, _PLAIN_RATE = 500, 20


def configure(parser: argparse.ArgumentParser) -> None:
    parser.epilog = (
        "The whole grid is 581 time histories, and takes a minute or two. It resumes if stopped. "
        "For a first look, try --table 3 --records manjil."
    )
    grid = parser.add_argument_group("columns (by default, the paper's Tables 3, 4 and 6)")
    grid.add_argument("--table", type=int, nargs="+", choices=TABLES, help="only these tables")
    for option, meaning, usual in (
        ("--axial", "P/P0", 0.3),
        ("--aspect", "H/h", 5),
        ("--steel", "rho", 0.01),
    ):
        text = f"your own grid: values of {meaning} (else {usual})"
        grid.add_argument(option, type=measures(""), metavar="A,B", help=text)
    motions = parser.add_argument_group("records (by default, seven packaged far-field ones)")
    motions.add_argument("--records", nargs="+", metavar="PATH", help="folders, files or names")
    motions.add_argument(
        "--dt",
        type=measures("s"),
        metavar="S",
        help="time step, if not stated: one, or one for each",
    )
    motions.add_argument("--units", metavar="U", help="unit of acceleration, if not stated")
    motions.add_argument("--channel", type=int, metavar="N", help="the channel of each file")
    model = parser.add_argument_group("model")
    model.add_argument(
        "--intensity",
        type=number,
        default=INTENSITY,
        metavar="R",
        help="elastic sway over yield sway, to which each record is scaled (default: %(default)g)",
    )
    model.add_argument(
        "--base-length",
        type=number,
        default=BASE_LENGTH,
        metavar="DEPTHS",
        help="the length that the base section stands for (default: %(default)g)",
    )
    add_sweep_options(parser)
    parser.add_argument("--csv", metavar="OUT.csv", help="write every run")
    add_force(parser)


def _grid(arguments: argparse.Namespace) -> list[Point]:
    if not (arguments.axial or arguments.aspect or arguments.steel):
        return paper_grid(arguments.table or TABLES)
    if arguments.table:
        raise InputError("Give --table, or your own --axial, --aspect and --steel, but not both.")
    loads, aspects = arguments.axial or [0.3], arguments.aspect or [5.0]
    steels = arguments.steel or [0.01]
    if len(loads) * len(aspects) * len(steels) > MOST_RUNS:
        raise InputError(f"A study has at most {MOST_RUNS:,} runs.")
    return list(dict.fromkeys(product(loads, aspects, steels)))


def _files(given: str) -> list[str]:
    """A folder's record files in order of name, or else the one file or packaged name."""
    if not Path(given).is_dir():
        return [given]
    files = sorted((p for p in Path(given).iterdir() if p.is_file()), key=lambda p: p.name)
    if skipped := [path.name for path in files if _NOT_RECORDS.search(path.name)]:
        warn(f"{given}: not taken as records: {', '.join(skipped)}.")
    if len(skipped) == len(files):
        raise InputError(f"{given} holds no record files. Folders inside it are not searched.")
    return [str(path) for path in files if path.name not in skipped]


def _records(files: list[str], arguments: argparse.Namespace) -> list[Record]:
    if not files:
        if arguments.dt or arguments.units or arguments.channel is not None:
            raise InputError("--dt, --units and --channel go with --records.")
        return [load_record(name) for name in PACKAGED_RECORDS]
    if len(files) > MOST_RECORDS:
        raise InputError(f"A study takes at most {MOST_RECORDS} records, not {len(files)}.")
    steps = arguments.dt or [None]
    if len(steps) not in (1, len(files)):
        listed = ", ".join(Path(file).name for file in files)
        raise InputError(f"--dt takes one step, or one for each of {len(files)} records: {listed}.")
    records = []
    for file, dt in zip(files, steps * (len(files) // len(steps)), strict=True):
        channels = _channels(file, dt, arguments.units, alone=len(files) == 1)
        records.append(chosen_channel(channels, arguments.channel, file))
    return records


def _channels(file: str, dt: float | None, units: str | None, *, alone: bool) -> tuple[Record, ...]:
    """Among several files, `units` is for those that state none."""
    if units and not alone:
        with suppress(InputError):
            return channels_of(file, argparse.Namespace(dt=dt, units=None))
    return channels_of(file, argparse.Namespace(dt=dt, units=units))


def _announce(columns: int, records: int) -> None:
    compiled = numba_available()
    minutes = columns * records / (_COMPILED_RATE if compiled else _PLAIN_RATE)
    if minutes >= 1:
        sooner = "" if compiled else ' With numba it is far quicker: pip install "bridgelab[fast]".'
        print(
            f"{columns * records} time histories: about {minutes:.0f} min on one core.{sooner} "
            "Use --table or --axial for part of the grid.",
            file=sys.stderr,
        )


def _fits(runs: list[Run]) -> list[Fit]:
    fits = []
    failed: dict[str, list[str]] = {}
    for measure in MEASURES:
        try:
            fits.append(fit_runs(runs, measure))
        except OutOfRangeError as error:
            failed.setdefault(str(error), []).append(MEASURES[measure])
    for cause, names in failed.items():
        warn(f"No fit for {', '.join(names)}. {cause}")
    return fits


def _by_column(runs: list[Run]) -> Table:
    rows = []
    for point, group in groupby(runs, lambda run: (run.axial_ratio, run.aspect, run.steel_ratio)):
        listed = list(group)
        counts = [sum(run.status == status for run in listed) for status in STATUSES]
        means = []
        for measure in MEASURES:
            lengths = [getattr(run, f"{measure}_h") for run in listed if run.status == "yielded"]
            known = [length for length in lengths if length is not None]
            means.append(round(fmean(known), 2) if known else None)
        rows.append([*point, *counts, *means, round(predicted(PAPER, [point])[0], 2)])
    columns = ["P/P0", "H/h", "ρ", *map(str.capitalize, STATUSES), *MEASURES.values(), "Eq. 18"]
    return Table(columns, rows, "Runs, and the mean lengths of those that yielded, in depths")


def _cell(value: Any) -> str:
    if isinstance(value, str):
        return spreadsheet_text(value)
    return "" if value is None else format_number(value)


def _write(path: Path, runs: list[Run]) -> None:
    plain = all(run.record.isascii() for run in runs)
    with path.open("w", encoding="utf-8" if plain else "utf-8-sig", newline="") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(each.name for each in fields(Run))
        writer.writerows(map(_cell, astuple(run)) for run in runs)


def run(arguments: argparse.Namespace) -> Output:
    files = [file for given in arguments.records or () for file in _files(given)]
    grid, records = _grid(arguments), _records(files, arguments)
    target, _ = csv_and_plot(arguments)
    model = {"intensity": arguments.intensity, "base_length": arguments.base_length}
    _announce(len(grid), len(records))
    runs = run_study(grid, records, **model, **sweep_options(arguments))
    if target:
        _write(target, runs)
    fits, found = _fits(runs), Counter(run.status for run in runs)
    counts = {status: found[status] for status in STATUSES}
    scaling = (
        "Each record is scaled so that the cracked column, kept elastic at 5% damping, would sway "
        f"{arguments.intensity:g} times its yield displacement."
    )
    title = "Least squares for l/h = (a P/P0 + b ρ + c) H/h + d ≥ d, over the runs that yielded"
    tally = ", ".join(f"{count} {status}" for status, count in counts.items())
    text = [str(_by_column(runs)), scaling, f"Runs: {tally}."]
    text += [str(fit_table(fits, title=title))] * bool(fits)
    data = {"rows": list(map(asdict, runs)), "counts": counts, "fits": list(map(asdict, fits))}
    return Output(
        data | {"paper_coefficients": PAPER, "scaling": scaling} | model, "\n\n".join(text)
    )
