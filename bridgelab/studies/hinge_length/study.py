"""The paper's parametric study: its grid of columns, each under every record."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import product
from pathlib import Path
from types import MappingProxyType
from typing import Any

from bridgelab.core import InputError, Mixed, kinds, takes
from bridgelab.core.errors import look_up
from bridgelab.core.validate import ALWAYS, single
from bridgelab.motions import Record, load_record
from bridgelab.nonlinear.sweeps import sweep
from bridgelab.studies.hinge_length.column import RATIOS, paper_column
from bridgelab.studies.hinge_length.column_history import (
    INTENSITIES,
    INTENSITY,
    cracked_period,
    shake,
    strong_part,
)
from bridgelab.studies.hinge_length.fibre_model import BASE_LENGTH, fibre_column

Point = tuple[float, float, float]
"""P/P0, H/h and ρ."""

MOST_RUNS = 100_000
_LOADS = (0.1, 0.2, 0.3, 0.4, 0.5)
TABLES = MappingProxyType(
    {
        3: tuple(product((*_LOADS, 0.6, 0.7, 0.8), [5.0], [0.01])),
        4: tuple(product(_LOADS, map(float, range(2, 11)), [0.01])),
        6: tuple(product(_LOADS, [5.0], (percent / 100 for percent in range(1, 9)))),
    }
)
# Far-field components from seven earthquakes. The first is one of the paper's own.
PACKAGED_RECORDS = (
    "abbar-l",
    "beverly-hills-009",
    "capitola-000",
    "duzce-180",
    "el-centro-array-11-140",
    "hector-000",
    "shin-osaka-000",
)

_column = lru_cache(maxsize=8)(paper_column)  # a column's records share its section analysis


@takes(
    **dict.fromkeys([*RATIOS, "scale", "drift"], ""),
    period_s="s",
    tension_zone_h="",
    compression_zone_h="",
    equivalent_length_h="",
)
@dataclass(frozen=True)
class Run:
    """One row of the study: a `Shaken` column, with its three lengths over the depth h."""

    axial_ratio: float
    aspect: float
    steel_ratio: float
    record: str
    status: str
    period_s: float
    scale: float
    drift: float | None
    tension_zone_h: float | None
    compression_zone_h: float | None
    equivalent_length_h: float | None


def paper_grid(tables: Iterable[int] = (3, 4, 6)) -> list[Point]:
    """(P/P0, H/h, ρ) of each distinct column in these tables of the paper."""
    return list(dict.fromkeys(at for table in tables for at in look_up("table", table, TABLES)))


def _run(point: Point, record: Record, intensity: float, base_length: float) -> list[Any]:
    column = _column(*point)
    run = shake(column, record, intensity=intensity, base_length=base_length)
    lengths = run.tension_zone, run.compression_zone, run.equivalent_length
    over_depth = [None if length is None else length / column.depth for length in lengths]
    return [run.status, run.period, run.scale, run.drift, *over_depth]


def _distinct_names(records: Sequence[Record]) -> list[str]:
    names = [record.name for record in records]
    return [
        name if name and names.count(name) == 1 else f"{name or 'Record'} #{number}"
        for number, name in enumerate(names, 1)
    ]


def _point(given: Sequence[Any]) -> Point:
    if len(given) != len(RATIOS):
        raise InputError(f"A point of the grid is (P/P0, H/h, ρ), not {given}.")
    load, aspect, steel = (
        float(single(name, value, kind, relayed=ALWAYS))
        for value, (name, kind) in zip(given, RATIOS.items(), strict=True)
    )
    return load, aspect, steel


@takes(grid=Mixed("rows of P/P0, H/h and ρ"), intensity=INTENSITIES, base_length=kinds.FACTOR)
def run_study(
    grid: Iterable[Point] | None = None,
    records: Iterable[Record] | None = None,
    *,
    intensity: float = INTENSITY,
    base_length: float = BASE_LENGTH,
    folder: str | Path | None = None,
    jobs: int | None = None,
    cluster: str | None = None,
    progress: bool = True,
) -> list[Run]:
    """`shake` each `paper_column` of the grid with each record. The last options are `sweep`'s.

    By default the grid is the paper's, and the records are seven packaged far-field ones.
    """
    points = paper_grid() if grid is None else [_point(tuple(each)) for each in grid]
    motions = list(map(load_record, PACKAGED_RECORDS) if records is None else records)
    if not 0 < len(points) * len(motions) <= MOST_RUNS:
        raise InputError(
            f"A study has 1 to {MOST_RUNS:,} runs, not {len(points)} columns by {len(motions)} "
            "records."
        )
    # Refuse bad input now, and not after the other runs.
    for motion in motions:
        strong_part(motion)
    for point in points:
        cracked_period(_column(*point))
        fibre_column(_column(*point), base_length)
    cases = [(point, motion, intensity, base_length) for point in points for motion in motions]
    results = sweep(_run, cases, folder=folder, jobs=jobs, cluster=cluster, progress=progress)
    labels = product(points, _distinct_names(motions))
    return [
        Run(*point, name, *result) for (point, name), result in zip(labels, results, strict=True)
    ]
