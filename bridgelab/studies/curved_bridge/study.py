"""The paper's analyses, repeated on our model of its bridge."""

import json
from collections.abc import Mapping
from dataclasses import asdict, dataclass, fields
from functools import cache, cached_property
from pathlib import Path
from typing import Any

import numpy as np

from bridgelab import frames
from bridgelab.charts import Chart
from bridgelab.core import Result, Table, kinds, takes
from bridgelab.core.errors import look_up
from bridgelab.motions import Record, load_record, scale_to_pga
from bridgelab.nonlinear.capacity_spectrum import (
    BridgePush,
    CapacitySpectrum,
    IdaCurve,
    NonlinearBridge,
    PerformancePoint,
    atc40_point,
    incremental_dynamic_analysis,
    n2_point,
    performance_point,
    push_bridge,
)
from bridgelab.nonlinear.ida import HIGHEST_PGA, PGA_STEP, curve_from, ida_chart
from bridgelab.studies.curved_bridge import paper
from bridgelab.studies.curved_bridge.description import paper_bridge

PUSHES = ("north", "south")
PATTERNS = {"mass": None, "mode 1": 1, "mode 2": 2}
CONTROLS = (5, 7, 8)
METHODS: dict[str, Any] = {
    "constant ductility": performance_point,
    "ATC-40": atc40_point,
    "N2": n2_point,
}
STORED = "results.json"


def pier_name(number: int) -> str:
    return f"Pier {number}"


def paper_structure() -> NonlinearBridge:
    """The bridge as the paper shakes it: north-south, with only that displacement counted."""
    return NonlinearBridge(paper_bridge(), resultant=False)


@takes(capacities="mm")
@dataclass(frozen=True, repr=False, eq=False)
class Study(Result):
    """The IDA `curves` by record, and the `pushes` by pattern and way, as in "mass, north".

    `leading` names the mode that adds most to each control pier's displacement.
    """

    curves: Mapping[str, IdaCurve]
    pushes: Mapping[str, BridgePush]
    capacities: tuple[float, ...]
    leading: Mapping[str, str]
    rayleigh: frames.Rayleigh

    def record(self, name: str) -> Record:
        """A record, scaled to the last level of its IDA."""
        return look_up("record", name, self._records)

    @cached_property
    def _records(self) -> dict[str, Record]:
        curves = self.curves.items()
        return {name: scale_to_pga(load_record(name), curve.pga[-1]) for name, curve in curves}

    def push(self, pattern: str, way: str, pier: int) -> BridgePush:
        """A pushover. The pattern "modal" stands for the leading mode of the `pier`."""
        pattern = self.leading[pier_name(pier)] if pattern == "modal" else pattern
        return look_up("push", f"{pattern}, {way}", self.pushes)

    def spectrum(self, pattern: str, way: str, pier: int) -> CapacitySpectrum:
        """The capacity spectrum of a push, with the top of `pier` as its control point."""
        return self.push(pattern, way, pier).spectrum(pier_name(pier))

    def point(
        self, record: str, pattern: str, way: str, pier: int, method: str = "constant ductility"
    ) -> PerformancePoint:
        """The performance point under a record that just exhausts a pier."""
        key = record, pattern, way, pier, method
        if key not in self._points:
            find, spectrum = look_up("method", method, METHODS), self.spectrum(pattern, way, pier)
            self._points[key] = find(spectrum, self.record(record), damping=self.rayleigh)
        return self._points[key]

    @cached_property
    def _points(self) -> dict[tuple[Any, ...], PerformancePoint]:
        return {}

    def table(self) -> Table:
        """Where each record's IDA ends, beside the paper."""
        rows = []
        for name, curve in self.curves.items():
            furthest = [curve.piers[i] for i in np.argsort(-curve.peaks[-1])[:2]]
            published = paper.LIMIT_PGA[name]
            ending = curve.critical or curve.status
            rows.append((paper.RECORDS[name], curve.limit, published, ending, ", ".join(furthest)))
        columns = ("Record", "PGA at capacity (g)", "Paper's (g)", "Critical", "Move most")
        return Table(columns, rows, "Incremental dynamic analysis", 3)

    def chart(self) -> Chart:
        """The IDA curves under each record."""
        return ida_chart(self.curves.values())


@takes(step=kinds.ACCELERATION, highest=kinds.ACCELERATION, dt=kinds.TIME_STEP)
def run_study(
    *, step: float = PGA_STEP, highest: float = HIGHEST_PGA, dt: float | None = None, **options: Any
) -> Study:
    """Run every analysis afresh. The arguments go to `incremental_dynamic_analysis`."""
    structure = paper_structure()
    records = [load_record(name) for name in paper.RECORDS]
    curves = incremental_dynamic_analysis(
        structure, records, step=step, highest=highest, dt=dt, **options
    )
    return Study(
        dict(zip(paper.RECORDS, curves, strict=True)),
        {
            f"{pattern}, {way}": push_bridge(
                structure, mode=mode, reverse=way == "south", to_peak=True
            )
            for pattern, mode in PATTERNS.items()
            for way in PUSHES
        },
        tuple(structure.capacities.tolist()),
        {name: f"mode {structure.leading_mode(name)}" for name in map(pier_name, CONTROLS)},
        structure.rayleigh,
    )


def study_json(study: Study) -> str:
    """A study as `stored_study` reads it, to five significant figures."""

    def plain(result: Any) -> dict[str, Any]:
        return {each.name: getattr(result, each.name) for each in fields(result)}

    data = plain(study) | {
        "curves": {name: plain(curve) for name, curve in study.curves.items()},
        "pushes": {name: plain(push) for name, push in study.pushes.items()},
        "rayleigh": asdict(study.rayleigh),
    }
    for push in data["pushes"].values():
        del push["usage"]  # it follows from the sway, and every reader of the site downloads this
    exact = json.dumps(data, default=np.ndarray.tolist)
    rounded = json.loads(exact, parse_float=lambda text: float(f"{float(text):.5g}"))
    return json.dumps(rounded, separators=(",", ":")) + "\n"


def _push_from(data: dict[str, Any], capacities: list[float]) -> BridgePush:
    arrays: dict[str, Any] = {
        key: np.array(value) for key, value in data.items() if key not in ("piers", "first_yield")
    }
    arrays["usage"] = np.abs(arrays["sway"]) / capacities
    return BridgePush(tuple(data["piers"]), first_yield=data["first_yield"], **arrays)


@cache
def stored_study() -> Study:
    """The result of `run_study` that comes with the package, for the book and its labs."""
    data = json.loads(Path(__file__).with_name(STORED).read_text("utf-8"))
    return Study(
        {name: curve_from(curve) for name, curve in data["curves"].items()},
        {name: _push_from(push, data["capacities"]) for name, push in data["pushes"].items()},
        tuple(data["capacities"]),
        data["leading"],
        frames.Rayleigh(**data["rayleigh"]),
    )
