"""How commands take a record: a file or a packaged name, read and then processed."""

import argparse
import csv
import io
import re
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from bridgelab.cli.options import add_force, measure, measures, number
from bridgelab.core import InputError, warn
from bridgelab.core.errors import unknown_name
from bridgelab.core.text import spreadsheet_text
from bridgelab.motions import RECORD_NAMES, Record, load_record, processing, read_channels
from bridgelab.motions.formats.labels import UNIT_CHOICES, unit_in_g
from bridgelab.motions.reader import LARGEST_RECORDED_G
from bridgelab.motions.spectrum_table import read_spectrum

_TARGET_POINTS = 50


def add_record_options(parser: argparse.ArgumentParser) -> None:
    """The options that `channels_of` reads."""
    group = parser.add_argument_group("what the file may not state")
    group.add_argument("--dt", type=measure("s"), metavar="S", help="time step in seconds")
    group.add_argument("--units", metavar="U", help=UNIT_CHOICES.replace("%", "%%"))
    group.add_argument(
        "--layout",
        choices=("rows", "columns"),
        help="unlabelled columns are one record read along the rows, or a channel each",
    )
    group.add_argument("--sheet", metavar="NAME", help="the sheet of an xlsx file")


def channels_of(file: str, arguments: argparse.Namespace) -> tuple[Record, ...]:
    """The channels of a file or, if there is no such file, the packaged record of that name."""
    options = {key: getattr(arguments, key, None) for key in ("dt", "units", "layout", "sheet")}
    if Path(file).is_file() or not re.fullmatch(r"[\w -]+", file):
        return read_channels(file, **options)
    try:
        record = load_record(file)
    except InputError as error:
        if Path(file).exists():
            return read_channels(file)
        hint = re.search(r"Did you mean.*?\?", str(unknown_name("record", file, RECORD_NAMES)))
        if not str(error).startswith("Unknown"):
            raise
        raise InputError(
            f"{file}: no such file or packaged record. "
            f"{hint[0] if hint else '`bridgelab record --list` names them.'}"
        ) from None
    if options["dt"] not in (None, record.dt) or unit_in_g(options["units"] or "g") != 1:
        raise InputError(f"{file} is in g, at a step of {record.dt:g} s. Omit --dt and --units.")
    return (record,)


def add_processing_options(parser: argparse.ArgumentParser) -> None:
    """The options that `processed` reads."""
    group = parser.add_argument_group("processing, in this order")
    group.add_argument(
        "--baseline",
        type=int,
        nargs="?",
        const=1,
        metavar="ORDER",
        help="remove a polynomial baseline (of order 1 unless given)",
    )
    group.add_argument(
        "--highpass", type=measure("Hz"), metavar="HZ", help="remove lower frequencies"
    )
    group.add_argument(
        "--lowpass", type=measure("Hz"), metavar="HZ", help="remove higher frequencies"
    )
    scaling = group.add_mutually_exclusive_group()
    scaling.add_argument("--scale", type=number, metavar="FACTOR", help="multiply by a factor")
    scaling.add_argument(
        "--pga", type=measure("g"), metavar="G", help="scale to a peak acceleration"
    )
    scaling.add_argument(
        "--target", metavar="FILE", help="scale to a 5%% spectrum: a table of period and S_a"
    )
    group.add_argument(
        "--between",
        type=measures("s"),
        metavar="T1,T2",
        help="the periods over which to fit --target",
    )
    group.add_argument(
        "--envelope", action="store_true", help="stay at or above --target, not about it"
    )


def processed(record: Record, arguments: argparse.Namespace) -> tuple[Record, float]:
    """The record as the options ask for it, and the factor by which it was scaled."""
    if not arguments.target and (arguments.between or arguments.envelope):
        raise InputError("--between and --envelope go with --target.")
    if arguments.baseline is not None:
        record = processing.correct_baseline(record, order=arguments.baseline)
    corners = {"highpass": arguments.highpass, "lowpass": arguments.lowpass}
    if any(corner is not None for corner in corners.values()):
        record = processing.filter_record(record, **corners)
    if arguments.scale is not None:
        if not 1e-6 <= abs(arguments.scale) <= 1e6:
            raise InputError(f"--scale must be from 1e-6 to 1e6 in size, not {arguments.scale:g}.")
        return record.scaled(arguments.scale), arguments.scale
    if arguments.pga is not None:
        scaled = processing.scale_to_pga(record, arguments.pga)
        if scaled.pga > LARGEST_RECORDED_G:
            warn(f"--pga is in g, and {scaled.pga:g} g exceeds any earthquake's peak.")
    elif arguments.target:
        periods, target = _target(arguments.target, arguments.between)
        scaled = processing.scale_to_spectrum(record, periods, target, envelope=arguments.envelope)
    else:
        return record, 1.0
    return scaled, scaled.pga / record.pga


def _target(file: str, between: list[float] | None) -> tuple[Any, Any]:
    periods, target = read_spectrum(file, assume_g=False)
    if between is None:
        return periods, target
    if len(between) != 2 or not max(periods[0], 1e-4) <= between[0] <= between[1] <= periods[-1]:
        raise InputError(
            f"--between takes two positive periods in order, within the {periods[0]:g} to "
            f"{periods[-1]:g} s of {file}."
        )
    corners = periods[(periods >= between[0]) & (periods <= between[1])]
    chosen = np.union1d(np.geomspace(between[0], between[1], _TARGET_POINTS), corners)
    return chosen, np.interp(chosen, periods, target)


def add_output_options(parser: argparse.ArgumentParser) -> None:
    """The options that `csv_and_plot` reads."""
    group = parser.add_argument_group("output")
    group.add_argument("--csv", metavar="OUT.csv", help="write the numbers")
    group.add_argument("--plot", metavar="OUT.png", help="draw them (.png, .svg or .pdf)")
    add_force(parser)


def write_columns(path: Path, headings: Iterable[str], columns: Sequence[Any]) -> None:
    """A CSV file, with a byte-order mark only where Excel needs one to read the headings."""
    line = io.StringIO()
    csv.writer(line, lineterminator="").writerow(map(spreadsheet_text, headings))
    header = line.getvalue()
    with path.open("w", encoding="utf-8" if header.isascii() else "utf-8-sig") as file:
        np.savetxt(file, np.column_stack(columns), "%.10g", ",", header=header, comments="")
