"""Golafshar and Daneshjoo's tables, and the worked examples of ATC-40 and the N2 method."""

from dataclasses import replace
from functools import partial

from bridgelab.core.sources import CURVED_PAPER
from bridgelab.core.units import cm, g, kN
from bridgelab.nonlinear.capacity_spectrum import difference, modal_conversion, n2_point
from bridgelab.nonlinear.capacity_spectrum.equations import plateau_reduction, velocity_reduction
from bridgelab.nonlinear.capacity_spectrum.procedures import atc40_damping
from bridgelab.studies.curved_bridge import paper, stored_study
from bridgelab.studies.curved_bridge.description import cantilever_capacities, paper_bridge
from bridgelab.verification.entries import Comparison, Erratum

_TABLE_7 = "Tables 6 and 10 give 230 mm, and only 230 mm gives the −15% printed beside it."
_ROUNDED = "The printed displacements are rounded to 1 mm, which is enough to explain it."
_ASSUMED = (
    "Our sections and abutments are assumed, and the paper does not name its records' stations."
)

ERRATA = [
    Erratum(CURVED_PAPER, "Table 7, Manjil, IDA", "213 mm", "230 mm", _TABLE_7),
    Erratum(
        CURVED_PAPER,
        "Tables 5 and 10, Manjil, pier 7 pushed south",
        "186 mm and 187 mm",
        "each in its own table",
        "They are one quantity, perhaps rounded two ways. Each table's DIFF follows its own value.",
    ),
    Erratum(
        CURVED_PAPER,
        "Tables 9 and 10",
        "row labels one row away from their numbers, in the scan",
        "the order of Table 8",
        "In that order the DIFF rows follow from the displacements. The print may well be right.",
    ),
    Erratum(
        CURVED_PAPER,
        "Section 5",
        "a radius of 20° m, in the scan",
        "200 m",
        "A deck 344 m long would go nearly three times round a circle of 20 m.",
    ),
]

# Hysteretic damping (%) and behaviour type: effective damping (%), SR_A and SR_V
_ATC_TABLE_8_3 = {
    (15, "A"): (20, 0.55, 0.66),
    (35, "A"): (35, 0.38, 0.52),
    (25, "B"): (22, 0.53, 0.63),
    (45, "B"): (29, 0.44, 0.56),
    (45, "C"): (20, 0.56, 0.67),
}
_N2_TARGETS = {0.6: 23.7, 0.3: 11.9, 0.15: 5.9}  # cm at the roof, by ground acceleration


def _diff(item: str, static: int, dynamic: int, printed: int, erratum: str = "") -> Comparison:
    computed = difference(static, dynamic)
    least, most = difference(static - 0.5, dynamic + 0.5), difference(static + 0.5, dynamic - 0.5)
    explanation = _ROUNDED if least - 0.5 <= printed <= most + 0.5 else ""
    rounding = 0.5 / abs(printed)
    agrees = abs(computed - printed) <= 0.5
    notes = ("", "") if agrees else (erratum, explanation)
    return Comparison(CURVED_PAPER, f"{item}: DIFF", printed, computed, "%", rounding, *notes)


def _differences() -> list[Comparison]:
    rows = []
    for number, table in paper.TARGETS.items():
        for record, dynamic, static, printed in zip(
            paper.RECORDS.values(), table.dynamic, table.static, table.difference, strict=True
        ):
            if static is not None and printed is not None:
                rows.append(_diff(f"Table {number}, {record}", static, dynamic, printed))
    last = paper.TARGETS[7]
    item, misprint = "Table 7, Manjil, from the printed 213 mm", paper.MISPRINTED_IN_TABLE_7
    rows.append(_diff(item, last.static[-1] or 0, misprint, last.difference[-1] or 0, _TABLE_7))
    for number, profiles in paper.PROFILES.items():
        for way, statics in profiles.static.items():
            for pier, static, dynamic, printed in zip(
                paper.PIERS, statics, profiles.simultaneous, profiles.difference[way], strict=True
            ):
                rows.append(_diff(f"Table {number}, pier {pier}, {way}", static, dynamic, printed))
    return rows


def _capacities() -> list[Comparison]:
    computed = cantilever_capacities(paper_bridge())
    return [
        Comparison(
            CURVED_PAPER, f"Table 1, pier {pier} (its height is fitted)", printed, ours, "mm", 0.01
        )
        for pier, printed, ours in zip(paper.PIERS, paper.CAPACITIES, computed, strict=True)
    ]


def _dynamic() -> list[Comparison]:
    """Our IDA is too slow to repeat here, so these are the stored results of the study."""
    rows = []
    for record, curve in stored_study().curves.items():
        peaks = next(table.peaks for table in paper.PROFILES.values() if table.record == record)
        values = [("PGA that exhausts pier 5", paper.LIMIT_PGA[record], float(curve.pga[-1]), "g")]
        for pier in (7, 8):
            published = peaks[paper.PIERS.index(pier)]
            values.append((f"peak of pier {pier}", published, curve.peak(f"Pier {pier}"), "mm"))
        for item, published_value, computed, unit in values:
            name = f"IDA, {paper.RECORDS[record]}: {item} (stored analysis)"
            row = Comparison(CURVED_PAPER, name, published_value, computed, unit, 0.1)
            rows.append(row if row.status == "agrees" else replace(row, explanation=_ASSUMED))
    return rows


def _atc40() -> list[Comparison]:
    rows = []
    for (hysteretic, kind), printed in _ATC_TABLE_8_3.items():
        ratio = atc40_damping(hysteretic / 100, kind)
        computed = 100 * ratio, plateau_reduction(ratio), velocity_reduction(ratio)
        for name, unit, published, ours in zip(
            ("effective damping", "SR_{A}", "SR_{V}"), ("%", "", ""), printed, computed, strict=True
        ):
            item = f"Table 8-3, type {kind}, {hysteretic}% hysteretic: {name} (recalled)"
            rows.append(Comparison("ATC-40", item, published, ours, unit, 0.025))
    return rows


def _eurocode_spectrum(ground: float, period: float) -> float:
    return 2.5 * ground * min(1, 0.6 / period)


def _n2() -> list[Comparison]:
    """The four-storey frame, whose oscillator yields at 830 kN and 6.1 cm with Γ = 1.34."""
    spectrum = modal_conversion(
        [1.34 * 6.1 * cm, 40 * cm],
        [1.34 * 830 * kN] * 2,
        masses=[87, 86, 86, 83],
        mode=[0.28, 0.52, 0.76, 1.0],
        control=3,
    )
    values = [
        ("participation factor", 1.34, spectrum.control_factor, ""),
        ("period", 0.79, spectrum.period, "s"),
        ("yield acceleration", 3.82, spectrum.sa[-1] * g / 1000, "m/s²"),
    ]
    for ground, target in _N2_TARGETS.items():
        point = n2_point(spectrum, partial(_eurocode_spectrum, ground))
        values.append((f"target at {ground:g} g", target, point.demand / cm, "cm"))
    return [
        Comparison(
            "Fajfar (2000)", f"Four-storey frame: {item} (recalled)", printed, ours, unit, 0.015
        )
        for item, printed, ours, unit in values
    ]


def comparisons() -> list[Comparison]:
    return _capacities() + _differences() + _dynamic() + _atc40() + _n2()
