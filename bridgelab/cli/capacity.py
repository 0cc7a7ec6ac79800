"""`bridgelab capacity`"""

import argparse
import sys
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from bridgelab.charts import Chart, Panel, Points
from bridgelab.cli import Output, nonlinear_options, record_input
from bridgelab.cli.options import csv_and_plot, measure, naming
from bridgelab.codes.sdc.ars import ARS
from bridgelab.core import InputError, Table
from bridgelab.core.text import format_number, western_digits
from bridgelab.core.units import kN, m
from bridgelab.motions import Record, scale_to_pga
from bridgelab.nonlinear.bridge import pier_index
from bridgelab.nonlinear.capacity_spectrum import (
    BridgePush,
    CapacitySpectrum,
    NonlinearBridge,
    PerformancePoint,
    atc40_point,
    n2_point,
    performance_point,
    push_bridge,
)

_SITE_DAMPING = 0.05


class _Case(NamedTuple):
    sense: str
    control: str
    push: BridgePush
    spectrum: CapacitySpectrum
    points: list[PerformancePoint]

    def profile(self, point: PerformancePoint) -> list[float] | None:
        if point.target is None:
            return None
        return self.push.profile(self.control, point.target).tolist()


def configure(parser: argparse.ArgumentParser) -> None:
    source = parser.add_mutually_exclusive_group()
    source.add_argument(
        "--record", metavar="RECORD", help="a record file or a name (default el-centro)"
    )
    source.add_argument(
        "--site", action="store_true", help="use the file's [sdc] spectrum in place of a record"
    )
    parser.add_argument(
        "--pga", type=measure("g"), metavar="G", help="scale the record to this PGA"
    )
    parser.add_argument("--pattern", choices=("mass", "modal"), help="of the forces (default mass)")
    parser.add_argument(
        "--mode", type=int, metavar="N", help="of the modal pattern (default: the control pier's)"
    )
    parser.add_argument(
        "--control", metavar="PIER", help="a name or number (default: the pier that moves most)"
    )
    parser.add_argument(
        "--behaviour", choices=("A", "B", "C"), default="B", help="ATC-40's type (default B)"
    )
    parser.add_argument(
        "--to-peak",
        action="store_true",
        help="end the capacity at the peak strength, not at the first pier's capacity",
    )
    nonlinear_options.add_options(parser)


def _site_spectrum(structure: NonlinearBridge) -> ARS:
    site = structure.bridge.sdc
    if site is None:
        raise InputError("sdc: this table is missing, and --site takes its spectrum from it.")
    curve = ARS(site.periods, site.accelerations, site.source or "the site's spectrum")
    if site.site_specific:
        return curve
    if site.fault_distance is None or site.deep_soil is None:
        raise InputError("sdc: --site needs fault_distance and deep_soil, or site_specific = true.")
    return curve.adjusted(
        fault_distance_km=site.fault_distance / (1000 * m),
        deep_soil=site.deep_soil,
        fundamental_period=float(structure.modes.periods[0]),
    )


def _control(structure: NonlinearBridge, given: str | None) -> str | None:
    """A pier by its name or by its support's number, which is 2 for the first."""
    if given is None or given in structure.piers:
        return given
    numbered = {str(i): name for i, name in enumerate(structure.piers, 2)}
    return structure.piers[pier_index(structure.piers, numbered.get(western_digits(given), given))]


def _cases(
    structure: NonlinearBridge, demand: Record | ARS, arguments: argparse.Namespace
) -> tuple[int | None, list[_Case]]:
    control, mode = _control(structure, arguments.control), arguments.mode
    if arguments.pattern == "modal" and mode is None:
        dominant = structure.modes.dominant(structure.angle) + 1
        mode = structure.leading_mode(control) if control else dominant
    damping = structure.rayleigh if isinstance(demand, Record) else _SITE_DAMPING
    cases = []
    for count, sense in enumerate(("forward", "reverse"), 1):
        print(f"Push {count} of 2: {sense}", file=sys.stderr, flush=True)
        push = push_bridge(
            structure, mode=mode, reverse=sense == "reverse", to_peak=arguments.to_peak
        )
        pier = control or push.furthest
        spectrum = push.spectrum(pier)
        points = [
            atc40_point(spectrum, demand, behaviour=arguments.behaviour, damping=damping),
            n2_point(spectrum, demand, damping=damping),
        ]
        if isinstance(demand, Record):
            points.insert(0, performance_point(spectrum, demand, damping=damping))
        cases.append(_Case(sense, pier, push, spectrum, points))
    return mode, cases


def _text(case: _Case, structure: NonlinearBridge) -> str:
    fit, push = case.spectrum.bilinear, case.push
    used = push.usage[-1, push.piers.index(push.critical)]
    title = (
        f"Pushed {case.sense}, with {case.control} as the control point\n"
        f"The push ends with {push.critical} at {used:.0%} of its capacity, "
        f"under {push.base_shear[-1] / kN:,.0f} kN. The oscillator yields at "
        f"{format_number(fit.yield_displacement, 3)} mm and {format_number(fit.yield_force, 3)} g."
    )
    if case.points[0].capacity < 0.999 * push.sway[:, push.piers.index(case.control)].max():
        title += "\nThe capacity ends sooner, where a fifth of the peak strength has been lost."
    rows = [
        (p.method, p.period, p.damping, p.ductility, p.sd, p.sa, p.target, p.capacity, p.found)
        for p in case.points
    ]
    columns = ("Method", "T (s)", "Damping", "μ", "Sd (mm)", "Sa (g)", "Target (mm)")
    methods = Table((*columns, "Capacity (mm)", "Intersection"), rows, title, 3)
    blank: list[Any] = [None] * len(push.piers)
    profiles = [case.profile(point) or blank for point in case.points]
    piers = Table(
        ("Displacement (mm)", *(point.method for point in case.points), "Capacity"),
        zip(push.piers, *profiles, structure.capacities, strict=True),
        digits=3,
    )
    return f"{methods}\n\n{piers}"


def _data(case: _Case) -> dict[str, Any]:
    spectrum, fit = case.spectrum, case.spectrum.bilinear
    points = [
        {
            "method": point.method,
            "found": point.found,
            "period_s": point.period,
            "damping": point.damping,
            "ductility": point.ductility,
            "sd_mm": point.sd,
            "sa_g": point.sa,
            "target_mm": point.target,
            "demand_mm": point.demand,
            "capacity_mm": point.capacity,
            "piers_mm": case.profile(point),
        }
        for point in case.points
    ]
    return {
        "sense": case.sense,
        "control_pier": case.control,
        "critical_pier": case.push.critical,
        "control_factor": spectrum.control_factor,
        "effective_mass_t": spectrum.effective_mass,
        "yield_sd_mm": fit.yield_displacement,
        "yield_sa_g": fit.yield_force,
        "hardening": fit.hardening,
        "sd_mm": spectrum.sd,
        "sa_g": spectrum.sa,
        "points": points,
    }


def _panel(case: _Case, demand: Record | ARS) -> Panel:
    first, *others = case.points
    panel = first.chart(demand).panels[0]
    points = [Points([p.sd], [p.sa], p.method) for p in others if p.sd and p.sa]
    return replace(panel, marks=[*panel.marks, *points], title=f"Pushed {case.sense}")


def run(arguments: argparse.Namespace) -> Output:
    name = arguments.record or nonlinear_options.DEFAULT_RECORD
    if arguments.site and arguments.pga is not None:
        raise InputError("--pga scales a record, so it does not go with --site.")
    if arguments.site and arguments.damping != _SITE_DAMPING:
        raise InputError("The spectrum of --site is for 5% damping, so --damping cannot change it.")
    if arguments.pattern == "mass" and arguments.mode is not None:
        raise InputError("--mode goes with --pattern modal.")
    structure = nonlinear_options.structure_of(arguments)
    record = None if arguments.site else nonlinear_options.record_of(name, arguments)
    csv_path, plot_path = csv_and_plot(arguments)
    if record and arguments.pga is not None:
        record = scale_to_pga(record, arguments.pga)
    with naming(arguments.file):
        demand = record or _site_spectrum(structure)
        mode, cases = _cases(structure, demand, arguments)
    if csv_path:
        curves = [
            np.c_[np.full(case.spectrum.sd.size, sign), case.spectrum.sd, case.spectrum.sa]
            for sign, case in zip((1, -1), cases, strict=True)
        ]
        headings = ("Sense", "Sd (mm)", "Sa (g)")
        record_input.write_columns(csv_path, headings, list(np.vstack(curves).T))
    if plot_path:
        Chart(*(_panel(case, demand) for case in cases)).save(plot_path)
    pattern = "mass" if mode is None else f"mode {mode}"
    title = (
        f"{structure.bridge.name} at {structure.angle:g}° to its chord, with forces by {pattern}\n"
        f"Demand: {demand.name}{f', PGA {format_number(record.pga, 3)} g' if record else ''}"
    )
    data = {
        "bridge": structure.bridge.name,
        "direction_deg": structure.angle,
        "pattern": pattern,
        "demand": demand.name,
        "pga_g": record.pga if record else None,
        "piers": structure.piers,
        "capacity_mm": structure.capacities,
        "pushes": [_data(case) for case in cases],
    }
    failed = not all(case.points[0].found for case in cases)
    return Output(data, "\n\n".join([title, *(_text(case, structure) for case in cases)]), failed)
