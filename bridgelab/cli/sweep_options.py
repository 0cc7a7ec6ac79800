"""The options of commands that run a sweep."""

import argparse
from typing import Any

from bridgelab.nonlinear.sweeps import default_folder


def add_sweep_options(parser: argparse.ArgumentParser) -> None:
    """The options that `sweep_options` reads."""
    group = parser.add_argument_group("running")
    where = group.add_mutually_exclusive_group()
    where.add_argument("--jobs", type=int, metavar="N", help="processes (default: one per core)")
    where.add_argument("--cluster", metavar="ADDRESS", help="run on this Dask scheduler")
    keeping = group.add_mutually_exclusive_group()
    keeping.add_argument(
        "--keep", metavar="FOLDER", help="where finished runs are kept (default: your cache)"
    )
    keeping.add_argument("--fresh", action="store_true", help="neither reuse runs nor keep them")


def sweep_options(arguments: argparse.Namespace) -> dict[str, Any]:
    """The keyword arguments for `sweep`."""
    return {
        "folder": None if arguments.fresh else arguments.keep or default_folder(),
        "jobs": -1 if arguments.jobs is None else arguments.jobs,
        "cluster": arguments.cluster,
    }
