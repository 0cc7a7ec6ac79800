"""Seat widths at hinges (7.2.5.4), on bent caps (7.3.2.1) and at abutments (7.8.3).

Widths and movements are normal to the centre line of the bearings.
"""

from typing import Annotated

from bridgelab.core import Check, Step, Symbol, Value, equation, kinds, takes
from bridgelab.core.ops import sqrt
from bridgelab.core.sources import SDC

__all__ = [
    "check_abutment_seat",
    "check_cap_seat",
    "check_hinge_seat",
    "relative_displacement",
    "seat_width",
    "seat_width_psi",
]

LEAST_HINGE_SEAT = 600.0  # 24 in, rounded as the code rounds 2 ft in Eq. 7.10
LEAST_ABUTMENT_SEAT = 760.0
_MOVEMENT = kinds.DISPLACEMENT.or_zero
_IN_SERVICE = dict.fromkeys(["prestress", "creep_shrinkage", "temperature"], _MOVEMENT)


def _movement(latex: str, meaning: str, unit: str = "mm") -> Symbol:
    return Symbol(latex, meaning, _MOVEMENT.to(unit))


_EARTHQUAKE = _movement(r"\Delta_{eq}", "relative earthquake displacement")


@equation(_EARTHQUAKE, f"{SDC}, Eq. 7.6")
def relative_displacement(
    first: Annotated[Value, _movement(r"\Delta_{D1}", "displacement demand of one frame")],
    second: Annotated[Value, _movement(r"\Delta_{D2}", "displacement demand of the other")],
) -> Value:
    """Opening of a hinge between two frames."""
    return sqrt(first**2 + second**2)


@equation(Symbol("N", "seat width needed", "mm"), f"{SDC}, Eq. 7.5")
def seat_width(
    earthquake: Annotated[Value, _EARTHQUAKE],
    prestress: Annotated[Value, _movement(r"\Delta_{ps}", "prestress shortening")] = 0.0,
    creep_shrinkage: Annotated[Value, _movement(r"\Delta_{cr+sh}", "creep and shrinkage")] = 0.0,
    temperature: Annotated[Value, _movement(r"\Delta_{temp}", "thermal movement")] = 0.0,
) -> Value:
    """Seat width for the movements of a joint."""
    return prestress + creep_shrinkage + temperature + earthquake + 100


@equation(Symbol("N", "seat width needed", "in"), f"{SDC}, Eq. 7.5")
def seat_width_psi(
    earthquake: Annotated[Value, _movement(_EARTHQUAKE.latex, _EARTHQUAKE.meaning, "in")],
    prestress: Annotated[Value, _movement(r"\Delta_{ps}", "prestress shortening", "in")] = 0.0,
    creep_shrinkage: Annotated[
        Value, _movement(r"\Delta_{cr+sh}", "creep and shrinkage", "in")
    ] = 0.0,
    temperature: Annotated[Value, _movement(r"\Delta_{temp}", "thermal movement", "in")] = 0.0,
) -> Value:
    """Seat width for the movements of a joint, in US units."""
    return prestress + creep_shrinkage + temperature + earthquake + 4


def _check_seat(
    clause: str, title: str, width: float, least: float, working: tuple[Step, ...], member: str
) -> Check:
    needed = working[-1].value
    note = f"The minimum of {least:g} mm governs." if least > needed else ""
    provided, recalled = float(width), clause == "7.8.3"
    return Check(clause, title, max(needed, least), provided, "mm", working, member, note, recalled)


@takes(width=kinds.DEPTH, first=_MOVEMENT, second=_MOVEMENT, **_IN_SERVICE)
def check_hinge_seat(
    width: float,
    first: float,
    second: float,
    *,
    prestress: float = 0.0,
    creep_shrinkage: float = 0.0,
    temperature: float = 0.0,
    member: str = "",
) -> Check:
    """The seat of a hinge between frames with balanced periods, at least 600 mm (7.2.5.4).

    `first` and `second` are the frames' demands, each the larger of global and stand-alone.
    """
    opening = relative_displacement.step(first, second)
    working = opening, seat_width.step(opening, prestress, creep_shrinkage, temperature)
    return _check_seat("7.2.5.4", "Hinge seat width", width, LEAST_HINGE_SEAT, working, member)


@takes(width=kinds.DEPTH, demand=_MOVEMENT, **_IN_SERVICE)
def check_cap_seat(
    width: float,
    demand: float,
    *,
    prestress: float = 0.0,
    creep_shrinkage: float = 0.0,
    temperature: float = 0.0,
    member: str = "",
) -> Check:
    """The seat on a non-integral bent cap (7.3.2.1), for a relative displacement `demand`."""
    working = (seat_width.step(demand, prestress, creep_shrinkage, temperature),)
    return _check_seat("7.3.2.1", "Bent cap seat width", width, 0.0, working, member)


@takes(width=kinds.DEPTH, demand=_MOVEMENT, **_IN_SERVICE)
def check_abutment_seat(
    width: float,
    demand: float,
    *,
    prestress: float = 0.0,
    creep_shrinkage: float = 0.0,
    temperature: float = 0.0,
    member: str = "",
) -> Check:
    """An abutment's seat, at least 760 mm (7.8.3, recalled), for the end frame's `demand`."""
    working = (seat_width.step(demand, prestress, creep_shrinkage, temperature),)
    return _check_seat("7.8.3", "Abutment seat width", width, LEAST_ABUTMENT_SEAT, working, member)
