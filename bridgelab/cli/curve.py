"""`bridgelab curve`"""

import argparse

from bridgelab.cli import Output
from bridgelab.cli.options import add_force, csv_and_plot, measure, naming, number
from bridgelab.core import InputError, Table
from bridgelab.core.text import western_digits
from bridgelab.core.units import kN
from bridgelab.files.curve import Curve, read_curve
from bridgelab.files.quantities import parse_quantity
from bridgelab.studies.wall_piers.factors import METHODS, Factors, curve_factors

_ANY_WEIGHT = 2.0**20  # N: turns g into forces, and back without rounding


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help="a text, CSV or xlsx table")
    parser.add_argument(
        "--period",
        type=measure("s"),
        required=True,
        metavar="T",
        help="the structure's, in seconds",
    )
    reading = parser.add_argument_group("reading")
    reading.add_argument(
        "--units", metavar="LENGTH,FORCE", help="as in mm,kN, if the file has none"
    )
    reading.add_argument(
        "--columns",
        metavar="X,V",
        help="displacement and force, by heading or number from 1; 2,3+6 adds two forces",
    )
    reading.add_argument("--reactions", metavar="FILE", help="the OpenSees recorder of reactions")
    reading.add_argument("--case", metavar="NAME", help="the load case, if there are several")
    reading.add_argument("--sheet", metavar="NAME", help="the sheet of an xlsx file")
    reading.add_argument(
        "--weight", metavar="W", help="as in '6400 kN', to turn a capacity spectrum into forces"
    )
    fitting = parser.add_argument_group("idealising")
    fitting.add_argument("--method", choices=list(METHODS), default="equal-energy")
    end = fitting.add_mutually_exclusive_group()
    end.add_argument(
        "--drop",
        type=number,
        default=0.2,
        metavar="SHARE",
        help="the loss of strength that ends the curve (default 0.2)",
    )
    end.add_argument("--ultimate", metavar="D", help="end it here instead, as in '150 mm'")
    fitting.add_argument(
        "--first-hinge",
        metavar="V",
        help="as in '750 kN' (default: where the curve leaves its first straight line)",
    )
    parser.add_argument("--plot", metavar="OUT.png", help="draw the curve (.png, .svg or .pdf)")
    add_force(parser)


def run(arguments: argparse.Namespace) -> Output:
    curve = read_curve(
        arguments.file,
        units=arguments.units and western_digits(arguments.units).split(","),
        columns=None if arguments.columns is None else _columns(arguments.columns),
        reactions=arguments.reactions,
        weight=_quantity(arguments, "weight", "kN"),
        case=arguments.case,
        sheet=arguments.sheet,
    )
    _, plot = csv_and_plot(arguments)
    unit, size, scale = ("g", _ANY_WEIGHT, _ANY_WEIGHT) if curve.per_weight else ("kN", kN, 1.0)
    first_hinge = _quantity(arguments, "first_hinge", unit)
    limits = {
        "first_hinge": first_hinge and first_hinge * scale,
        "ultimate": _quantity(arguments, "ultimate", "mm"),
    }
    with naming(arguments.file):
        factors = curve_factors(
            curve.displacement,
            curve.force * scale,
            arguments.period,
            method=arguments.method,
            drop=arguments.drop,
            **limits,
        )
    if plot:
        factors.chart(weight=size if curve.per_weight else None).save(plot)
    data = {
        "yield_mm": factors.yield_displacement,
        "ultimate_mm": factors.ultimate_displacement,
        "yield_kN": None,
        "first_hinge_kN": None,
        f"yield_{unit}": factors.yield_force / size,
        f"first_hinge_{unit}": factors.first_hinge / size,
        "ductility": factors.ductility,
        "period_s": factors.period,
        "r_mu": factors.r_mu,
        "r_s": factors.r_s,
        "product": factors.product,
        "method": arguments.method,
        "ended_by": factors.ended_by,
    }
    return Output(data, _text(curve, factors, arguments.method))


def _text(curve: Curve, factors: Factors, method: str) -> str:
    table = factors.table()
    rows = list(table.rows)
    if curve.per_weight:
        rows[:2] = [
            ("Acceleration at the first hinge", factors.first_hinge / _ANY_WEIGHT, "g"),
            ("Idealised yield acceleration", factors.yield_force / _ANY_WEIGHT, "g"),
        ]
    footer = f"Method: {method}. The capacity is set by the {factors.ended_by}."
    return f"{curve.description}\n{Table(table.columns, rows)}\n{footer}"


def _quantity(arguments: argparse.Namespace, name: str, example: str) -> float | None:
    given = getattr(arguments, name)
    try:
        return None if given is None else parse_quantity(given, example)
    except InputError as error:
        raise InputError(f"--{name.replace('_', '-')}: {error}") from None


def _columns(text: str) -> tuple[str, list[str]]:
    along, comma, forces = western_digits(text).partition(",")
    if not comma or "," in forces:
        raise InputError("--columns takes the displacement and the force, as in 2,3 or 2,2+5.")
    return along, forces.split("+")
