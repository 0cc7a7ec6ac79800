"""`bridgelab spectrum`"""

import argparse

from bridgelab.cli import Output, record_input
from bridgelab.cli.options import csv_and_plot, measures, number
from bridgelab.core import InputError, Table
from bridgelab.core.text import format_number
from bridgelab.motions import Hysteresis, constant_ductility_spectrum, elastic_spectrum
from bridgelab.motions.plots import spectrum_chart
from bridgelab.motions.reader import chosen_channel

_HEADINGS = {
    "period_s": "Period (s)",
    "sd_mm": "Sd (mm)",
    "psv_mm_s": "PSV (mm/s)",
    "psa_g": "PSA (g)",
    "yield_g": "Yield (g)",
    "r_mu": "R_mu",
    "peak_mm": "Inelastic peak (mm)",
}


def configure(parser: argparse.ArgumentParser) -> None:
    parser.epilog = "Sd, PSV and PSA are always those of the elastic oscillator."
    parser.add_argument("file", metavar="FILE", help="a record file, or a name such as manjil")
    parser.add_argument(
        "--channel", type=int, metavar="N", help="counted from 1 (default: the first horizontal)"
    )
    parser.add_argument(
        "--damping",
        type=number,
        default=0.05,
        metavar="RATIO",
        help="0.05 or 5%% (the default)",
    )
    parser.add_argument(
        "--periods",
        type=measures("s"),
        metavar="T1,T2,...",
        help="in seconds (default: 100 from 0.01 to 10)",
    )
    yielding = parser.add_argument_group("yielding")
    yielding.add_argument(
        "--ductility", type=number, metavar="MU", help="find the strength that gives this ductility"
    )
    yielding.add_argument(
        "--hardening", type=number, default=0.0, metavar="RATIO", help="post-yield stiffness ratio"
    )
    yielding.add_argument("--degrading", action="store_true", help="peak-oriented reloading")
    yielding.add_argument(
        "--stability", type=number, default=0.0, metavar="THETA", help="P-delta ratio P/(kL)"
    )
    record_input.add_record_options(parser)
    record_input.add_processing_options(parser)
    record_input.add_output_options(parser)


def run(arguments: argparse.Namespace) -> Output:
    csv_path, plot_path = csv_and_plot(arguments)
    model = {key: getattr(arguments, key) for key in ("hardening", "degrading", "stability")}
    if arguments.ductility is None and any(model.values()):
        raise InputError("--hardening, --degrading and --stability go with --ductility.")
    channels = record_input.channels_of(arguments.file, arguments)
    record = chosen_channel(channels, arguments.channel, arguments.file)
    record, scale = record_input.processed(record, arguments)
    periods, damping = arguments.periods, arguments.damping

    title = f"{record.name}, {100 * damping:g}% damping"
    if arguments.ductility is None:
        elastic, extra = elastic_spectrum(record, periods, damping=damping), []
    else:
        inelastic = constant_ductility_spectrum(
            record, periods, arguments.ductility, damping=damping, hysteresis=Hysteresis(**model)
        )
        elastic, extra = inelastic.elastic, [inelastic.strength, inelastic.reduction, inelastic.sd]
        title += f", ductility {arguments.ductility:g}"
    title += f", scaled by {format_number(scale)}" if scale != 1 else ""
    columns = [elastic.periods, elastic.sd, elastic.psv, elastic.psa, *extra]
    data = dict(zip(_HEADINGS, columns, strict=False))
    headings = [_HEADINGS[key] for key in data]

    if csv_path:
        record_input.write_columns(csv_path, headings, columns)
    if plot_path:
        drawn = ("yield_g", "peak_mm") if extra else ("psa_g", "sd_mm")
        ordinates = {_HEADINGS[key]: data[key] for key in drawn}
        spectrum_chart(elastic.periods, elastic.damping, ordinates, title).save(plot_path)
    return Output(
        {"name": record.name, "damping": damping, "scale": scale, **data},
        str(Table(headings, zip(*columns, strict=True), title)),
    )
