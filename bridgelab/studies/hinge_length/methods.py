"""Every hinge length behind one interface, and the drift capacity that each leads to."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from types import MappingProxyType

from bridgelab.codes.sdc import displacement, plastic_hinge
from bridgelab.core import (
    InputError,
    OutOfRangeError,
    RangeWarning,
    Result,
    Step,
    Table,
    kinds,
    shown,
    takes,
    warn,
)
from bridgelab.core.errors import collected_notices, look_up
from bridgelab.core.text import format_number
from bridgelab.studies.hinge_length import expressions as ex
from bridgelab.studies.hinge_length import mechanics
from bridgelab.studies.hinge_length.column import Column
from bridgelab.studies.hinge_length.spreading import spread

_LOAD, _ASPECT = "P/f′cAg", "H/h"
_BEAMS = {_LOAD: (0.0, 0.1)}  # the load up to which codes treat a member as a beam


@dataclass(frozen=True)
class Method:
    """A way to a hinge length: what it rests on, and the ranges outside which it warns."""

    title: str
    basis: str
    step: Callable[[Column], Step] | None = field(repr=False)
    limits: Mapping[str, tuple[float, float]] = field(default_factory=dict)


def _concrete_factor(column: Column) -> Step:
    factor = ex.baker_concrete_factor.step(column.section.concrete.strength)
    if factor.value <= 0:
        raise OutOfRangeError("Baker's factor for the concrete is negative at this strength.")
    return factor


def _beam(column: Column) -> tuple[float, float]:
    return column.height, column.effective_depth


def _bars(column: Column) -> tuple[float, float, float]:
    return column.height, column.section.bar_diameter, column.section.steel.yield_strength


def _ratios(column: Column) -> tuple[float, float, float, float]:
    return column.axial_ratio, column.steel_ratio, column.aspect, column.depth


def _baker_amarakone(column: Column) -> Step:
    neutral_axis = column.curve.ultimate.neutral_axis_depth
    return ex.baker_amarakone.step(*_beam(column), neutral_axis, _concrete_factor(column))


def _yield_length(column: Column) -> Step:
    curve = column.curve
    return mechanics.yield_length.step(column.height, curve.first_yield.moment, curve.peak.moment)


def _critical_length(column: Column) -> Step:
    size = max(column.depth, column.section.width)
    return ex.critical_length.step(column.clear_height or column.height, size)


def _sdc(column: Column) -> Step:
    height, diameter, strength = _bars(column)
    return plastic_hinge.column_length.step(height, strength, diameter)


METHODS: Mapping[str, Method] = MappingProxyType(
    {
        "baker": Method(
            "Baker",
            "unconfined members",
            lambda c: ex.baker.step(*_beam(c), c.axial_ratio, _concrete_factor(c)),
        ),
        "baker-amarakone": Method("Baker–Amarakone", "confined members", _baker_amarakone),
        "corley": Method("Corley", "77 beams", lambda c: ex.corley.step(*_beam(c)), _BEAMS),
        "mattock": Method(
            "Mattock", "Corley's beams", lambda c: ex.mattock.step(*_beam(c)), _BEAMS
        ),
        "sawyer": Method("Sawyer", "beam theory", lambda c: ex.sawyer.step(*_beam(c)), _BEAMS),
        "cohn": Method("Cohn", "beams of span 2H", lambda c: ex.cohn.step(2 * c.height), _BEAMS),
        "riva-cohn": Method("Riva–Cohn", "analyses of 88 beams", None, _BEAMS),
        "park": Method(
            "Park",
            "four squat columns",
            lambda c: ex.park.step(c.depth),
            {_LOAD: (0.2, 0.6), _ASPECT: (2, 2.2)},
        ),
        "priestley-park": Method(
            "Priestley–Park", "column tests", lambda c: ex.priestley_park.step(*_bars(c)[:2])
        ),
        "paulay-priestley": Method(
            "Paulay–Priestley", "column tests", lambda c: ex.paulay_priestley.step(*_bars(c))
        ),
        "sdc": Method("SDC", "Paulay–Priestley with a floor", _sdc),
        "priestley-2007": Method(
            "Priestley 2007",
            "column tests, with hardening",
            lambda c: ex.priestley_2007.step(*_bars(c), c.section.steel.tensile_strength),
        ),
        "sheikh": Method("Sheikh", "heavily loaded columns", lambda c: ex.sheikh.step(c.depth)),
        "bae-bayrak": Method(
            "Bae–Bayrak",
            "section analysis, four tests",
            lambda c: ex.bae_bayrak.step(*_ratios(c)),
            {_ASPECT: (2, 10)},  # recalled
        ),
        "mortezaei-zahrai": Method(
            "Mortezaei–Zahrai",
            "time histories of solid models",
            lambda c: ex.mortezaei_zahrai.step(*_ratios(c)),
        ),
        "iranian-code": Method("Iranian code l_{0}", "a length to confine", _critical_length),
        "yield-length": Method("Yield length l_{y}", "section analysis, Eq. 10", _yield_length),
        "curvature": Method(
            "Curvature integral", "section analysis, Eq. 3", lambda c: spread(c).working[1]
        ),
        "compression-bars": Method(
            "Compression bars l_{c}", "section analysis", lambda c: spread(c).working[2]
        ),
    }
)
"""The methods by name, each with its `title`, its `basis` and its `limits`."""


def _riva_cohn(column: Column, constants: Sequence[float] | None) -> Step:
    if constants is None or len(constants) != 3:
        raise InputError(
            "Riva and Cohn's constants depend on the moment diagram, and the paper does not give "
            "them. Pass constants=(E, F, G)."
        )
    curve = column.curve
    ductility = curve.ultimate_curvature / curve.first_yield.curvature
    return ex.riva_cohn_ultimate.step(column.height, ductility, 1, *constants)


@takes(constants=kinds.FACTOR.signed)
def estimate(column: Column, method: str, *, constants: Sequence[float] | None = None) -> Step:
    """The hinge length by one of `METHODS`, as a worked step whose `value` is in mm.

    It warns outside the method's range. `constants` are E, F and G of "riva-cohn", whose ratio of
    plastic curvatures is taken as φu/φy. The step suits `sdc.displacement.cantilever`.
    """
    chosen, section = look_up("method", method, METHODS), column.section
    if chosen.step and constants is not None:
        raise InputError(f"{chosen.title} takes no constants.")
    step = chosen.step(column) if chosen.step else _riva_cohn(column, constants)
    if step.value < 0:
        raise OutOfRangeError(f"{chosen.title} gives a negative length.")
    load = column.axial_load / (section.materials.concrete_strength * section.gross_area)
    for name, (low, high) in chosen.limits.items():
        value = {_LOAD: load, _ASPECT: column.aspect}[name]
        if not low <= round(value, 9) <= high:
            message = (
                f"{chosen.title} rests on {chosen.basis}: {name} is {format_number(value, 3)}, "
                f"outside its range of {low:g} to {high:g}."
            )
            warn(message, RangeWarning)
    return step


@dataclass(frozen=True, repr=False)
class DriftCapacity(Result):
    """What a column can sway, on the SDC's idealised curve.

    With P-Δ it ends when the lateral force has fallen by a fifth, if the hinge has not failed.
    """

    hinge_length: float = shown("Hinge length l_{p}", "mm")
    yield_displacement: float = shown("Yield displacement Δ_{Y}", "mm")
    stability: float = shown("Share of M_{p} that P-Δ takes at yield")
    drift: float = shown("Drift capacity without P-Δ", "%")
    drift_p_delta: float = shown("Drift capacity with P-Δ", "%")
    ductility: float = shown("Ductility capacity without P-Δ")
    ductility_p_delta: float = shown("Ductility capacity with P-Δ")
    working: tuple[Step, ...] = ()


@takes(hinge_length=kinds.SIZE.or_zero)
def drift_capacity(column: Column, hinge_length: str | float | Step = "sdc") -> DriftCapacity:
    """SDC 3.1.3 with any hinge length: the name of a method, a step, or a length."""
    hinge = estimate(column, hinge_length) if isinstance(hinge_length, str) else hinge_length
    curve, load = column.curve, column.axial_load
    if float(hinge) == 0:
        raise OutOfRangeError("The hinge has no length, because the section does not harden.")
    free = displacement.cantilever(
        column.height,
        yield_curvature=curve.yield_curvature,
        ultimate_curvature=curve.ultimate_curvature,
        hinge_length=hinge,
    )
    at_yield, working, limited = free.yield_displacement, free.working, free.capacity
    stability = load * at_yield / curve.plastic_moment
    if stability >= 1:
        raise OutOfRangeError(
            "The column buckles under its axial load: it has no lateral strength."
        )
    if load:
        working += (mechanics.p_delta_displacement.step(at_yield, curve.plastic_moment, load),)
        limited = min(limited, working[-1].value)
    return DriftCapacity(
        free.hinge_length,
        at_yield,
        stability,
        free.capacity / column.height,
        limited / column.height,
        free.ductility,
        limited / at_yield,
        working,
    )


def survey(column: Column) -> dict[str, tuple[float, bool]]:
    """The length by each method that has one, and whether the column is within its range."""
    column.curve  # noqa: B018  (the section's own notices are not about a method's range)
    lengths = {}
    for name, method in METHODS.items():
        if method.step:
            try:
                with collected_notices() as notices:
                    length = estimate(column, name).value
            except OutOfRangeError:
                continue
            lengths[name] = length, not notices
    return lengths


def compare(column: Column) -> Table:
    """Every method that needs no constants, side by side."""
    rows = [
        (METHODS[name].title, METHODS[name].basis, length, round(length / column.depth, 2), within)
        for name, (length, within) in survey(column).items()
    ]
    return Table(("Method", "Rests on", "Length (mm)", "Over h", "In range"), rows, digits=3)
