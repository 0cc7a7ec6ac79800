"""Options that several commands share."""

import argparse
import math
from pathlib import Path

from bridgelab.core.errors import InputError
from bridgelab.core.tables.ledger import enter_output
from bridgelab.core.text import western_digits


def number(text: str) -> float:
    """An argparse type: a finite number, in Persian digits too."""
    value = float(western_digits(text))
    if not math.isfinite(value):
        raise ValueError(text)
    return value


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
