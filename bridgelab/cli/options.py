"""Options that several commands share."""

import argparse
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from bridgelab.core import BridgeLabError
from bridgelab.core.errors import InputError
from bridgelab.core.numerals import split_number
from bridgelab.core.quantities import read_quantity
from bridgelab.core.tables.ledger import enter_output
from bridgelab.core.text import quoted, western_digits


def measure(unit: str) -> Callable[[str], float]:
    """An argparse type: a number of `unit`, or a quantity in any other unit of its kind."""

    def read(text: str) -> float:
        try:
            return read_quantity(text, unit, bare=True)
        except InputError as error:
            raise argparse.ArgumentTypeError(str(error)) from None

    return read


def measures(unit: str) -> Callable[[str], list[float]]:
    """An argparse type: several of `measure`, separated by commas."""

    def read(text: str) -> list[float]:
        text = western_digits(text).strip(" ,;")
        if re.search(r"\d,\d", text) and re.search(r";|\d\s+\d", text) and "." not in text:
            raise argparse.ArgumentTypeError(f"{quoted(text)} may have decimal commas. Use points.")
        words = re.split(r"\s*[,;][,;\s]*|\s+(?=[-+.]?\d)", text)
        values = [measure(unit)(word) for word in words]
        if len({not rest for value, rest in map(split_number, words) if value}) > 1:
            raise argparse.ArgumentTypeError(f"{quoted(text)}: give each number its unit, or none.")
        return values

    return read


number = measure("")


def add_force(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--force", action="store_true", help="replace output files that exist")


def output_path(path: str | Path, force: bool, *suffixes: str) -> Path:
    """`path`, if writing it loses nothing. Call this before the work, so that it fails quickly.

    From here on, the command cannot read this file or name it for another output.
    """
    target = Path(path)
    enter_output(target)
    if target.is_dir():
        raise InputError(f"{target} is a folder. Name a file in it.")
    if suffixes and target.suffix.lower() not in suffixes:
        listed = " or ".join(filter(None, (", ".join(suffixes[:-1]), suffixes[-1])))
        raise InputError(f"{target}: the name must end in {listed}.")
    if target.exists() and not force:
        raise InputError(f"{target} exists. Choose another name, or add --force to replace it.")
    if not target.parent.is_dir():
        raise InputError(f"{target}: the folder {target.parent} does not exist.")
    return target


def csv_and_plot(arguments: argparse.Namespace) -> tuple[Path | None, Path | None]:
    """The `output_path` of --csv and of --plot, where the command has them and they are given."""
    table, plot = (getattr(arguments, name, None) for name in ("csv", "plot"))
    return (
        output_path(table, arguments.force) if table else None,
        output_path(plot, arguments.force, ".png", ".svg", ".pdf") if plot else None,
    )


@contextmanager
def naming(place: str) -> Iterator[None]:
    """Put the file or the option that an error is about before its message."""
    try:
        yield
    except BridgeLabError as error:
        raise type(error)(f"{place}: {error}") from None
