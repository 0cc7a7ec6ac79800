"""`bridgelab record`"""

import argparse

from bridgelab.cli import Output, record_input
from bridgelab.cli.options import csv_and_plot
from bridgelab.core import InputError, Table, units
from bridgelab.motions import RECORD_NAMES, intensity, load_record
from bridgelab.motions.reader import chosen_channel
from bridgelab.motions.record import record_chart

_HEADINGS = {
    "name": "Channel",
    "npts": "Points",
    "dt_s": "Step (s)",
    "pga_g": "PGA (g)",
    "pgv_cm_s": "PGV (cm/s)",
    "pgd_cm": "PGD (cm)",
    "arias_m_s": "Arias (m/s)",
    "d5_95_s": "D5-95 (s)",
    "scale": "Scaled by",
}


def configure(parser: argparse.ArgumentParser) -> None:
    source = parser.add_mutually_exclusive_group(required=True)
    source.add_argument(
        "file", nargs="?", metavar="FILE", help="a record file, or a packaged name such as manjil"
    )
    source.add_argument("--list", action="store_true", help="describe the packaged records")
    parser.add_argument("--channel", type=int, metavar="N", help="only this one, counted from 1")
    record_input.add_record_options(parser)
    record_input.add_processing_options(parser)
    record_input.add_output_options(parser)


def run(arguments: argparse.Namespace) -> Output:
    if arguments.list:
        return _listing()
    csv_path, plot_path = csv_and_plot(arguments)
    channels = record_input.channels_of(arguments.file, arguments)
    if arguments.channel is not None:
        channels = (chosen_channel(channels, arguments.channel, arguments.file),)
    records, scales = zip(*(record_input.processed(c, arguments) for c in channels), strict=True)
    rows = []
    for record, scale in zip(records, scales, strict=True):
        measures = intensity(record)
        peaks = (measures.pga, measures.pgv / units.cm, measures.pgd / units.cm)
        energy = (measures.arias / units.m, measures.significant_duration)
        rows.append((record.name, record.npts, record.dt, *peaks, *energy, scale))

    if csv_path:
        if len({(record.npts, record.dt) for record in records}) > 1:
            raise InputError("These channels differ in length or step. Choose one with --channel.")
        headings = ["time (s)", *(f"{record.name} acceleration (g)" for record in records)]
        columns = [records[0].time, *(record.acceleration for record in records)]
        record_input.write_columns(csv_path, headings, columns)
    if plot_path:
        record_chart(records).save(plot_path)
    shown = len(_HEADINGS) - (set(scales) == {1})
    return Output(
        {"channels": [dict(zip(_HEADINGS, row, strict=True)) for row in rows]},
        str(Table([*_HEADINGS.values()][:shown], [row[:shown] for row in rows])),
    )


def _listing() -> Output:
    records = {name: load_record(name) for name in RECORD_NAMES}
    rows = [(name, r.name, r.npts, r.dt, r.pga) for name, r in records.items()]
    keys = ("name", "title", "npts", "dt_s", "pga_g")
    return Output(
        {"records": [dict(zip(keys, row, strict=True)) for row in rows]},
        str(Table(("Name", "Record", "Points", "Step (s)", "PGA (g)"), rows)),
    )
