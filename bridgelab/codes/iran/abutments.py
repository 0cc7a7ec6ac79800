"""Sliding and overturning of a cantilever abutment on a spread footing."""

import math
from dataclasses import dataclass
from typing import Annotated

from bridgelab.codes.iran.walls import WallPressure
from bridgelab.core import (
    Check,
    InputError,
    Result,
    Symbol,
    Table,
    Value,
    equation,
    kinds,
    shown,
    takes,
)
from bridgelab.core.sources import MECHANICS
from bridgelab.core.units import kN, m

# The source gives none. These are customary: (sliding, overturning).
_STATIC_SAFETY = (1.5, 2.0)
_SEISMIC_SAFETY = (1.125, 1.5)


@equation(Symbol("F_s", "factor of safety against sliding"), MECHANICS)
def sliding_safety(
    friction: Annotated[
        Value, Symbol(r"\mu_b", "coefficient of friction under the base", kinds.FRACTION)
    ],
    vertical: Annotated[Value, Symbol(r"\Sigma V", "sum of the vertical forces", kinds.LINE_LOAD)],
    horizontal: Annotated[
        Value, Symbol(r"\Sigma F", "sum of the horizontal forces", kinds.LINE_LOAD)
    ],
) -> Value:
    """Safety against sliding."""
    return friction * vertical / horizontal


@equation(Symbol("F_o", "factor of safety against overturning"), MECHANICS)
def overturning_safety(
    resisting: Annotated[Value, Symbol("M_r", "resisting moment about the toe", kinds.LINE_MOMENT)],
    overturning: Annotated[
        Value, Symbol("M_t", "overturning moment about the toe", kinds.LINE_MOMENT)
    ],
) -> Value:
    """Safety against overturning."""
    return resisting / overturning


@takes(
    height=kinds.LENGTH,
    toe=kinds.SIZE.or_zero,
    stem=kinds.SIZE,
    heel=kinds.SIZE.or_zero,
    footing=kinds.SIZE,
    base_friction=kinds.FRACTION,
    unit_weight=kinds.UNIT_WEIGHT,
)
@dataclass(frozen=True, kw_only=True)
class Abutment:
    """An inverted T. `height` runs from the footing's underside to the top of the fill.

    The base is `toe` + `stem` + `heel` wide and `footing` thick. `base_friction` is a coefficient,
    and `unit_weight` is the concrete's.
    """

    height: float
    toe: float
    stem: float
    heel: float
    footing: float
    base_friction: float = 0.55
    unit_weight: float = 24 * kN / m**3

    def __post_init__(self) -> None:
        if self.footing >= self.height:
            raise InputError("The abutment's height includes its footing, and must exceed it.")

    @property
    def width(self) -> float:
        """The width of the base."""
        return self.toe + self.stem + self.heel


@dataclass(frozen=True)
class _Force:
    """Downward and outward components, acting `x` behind the toe and `y` above it."""

    name: str
    vertical: float
    horizontal: float
    x: float
    y: float


@dataclass(frozen=True, repr=False, kw_only=True)
class Stability(Result):
    """Factors of safety, and the resultant's distance from the base's centre towards the toe.

    `checks` holds sliding and overturning, and `forces` lists what went into them.
    """

    sliding: float = shown("Safety against sliding")
    overturning: float = shown("Safety against overturning")
    eccentricity: float = shown("Eccentricity of the resultant", "m")
    checks: tuple[Check, Check]
    forces: Table


def _weights(wall: Abutment, soil_weight: float) -> list[tuple[str, float, float, float]]:
    """The name, weight and centroid of each block."""
    rise = wall.height - wall.footing
    middle = wall.footing + rise / 2
    return [
        ("Footing", wall.unit_weight * wall.width * wall.footing, wall.width / 2, wall.footing / 2),
        ("Stem", wall.unit_weight * wall.stem * rise, wall.toe + wall.stem / 2, middle),
        ("Soil on the heel", soil_weight * wall.heel * rise, wall.width - wall.heel / 2, middle),
    ]


def _force_table(forces: list[_Force]) -> Table:
    columns = ["Force", "Down (kN/m)", "From toe (m)", "Outward (kN/m)", "Height (m)"]
    rows = [(f.name, f.vertical, f.x / m, f.horizontal, f.y / m) for f in forces]
    return Table(columns, rows, "Forces on one metre of abutment")


@takes(
    inertia=kinds.FRACTION.within(0, 1),
    deck_weight=kinds.LINE_LOAD.or_zero,
    deck_force=kinds.LINE_LOAD.or_zero,
    required=kinds.FACTOR,
)
def abutment_stability(
    abutment: Abutment,
    pressure: WallPressure,
    *,
    inertia: float,
    deck_weight: float = 0.0,
    deck_force: float = 0.0,
    required: tuple[float, float] | None = None,
) -> Stability:
    """Sliding and overturning under `pressure`, which acts on the vertical plane through the heel.

    `inertia` is the seismic coefficient of the wall and the soil on its heel: 0 with no earthquake.
    The deck's weight and outward force, per length of wall, act at the top of the stem. `required`
    holds the factors of safety against sliding and overturning. The defaults are customary, not
    the code's: 1.5 and 2, or three quarters of those in an earthquake. Passive pressure is ignored.
    """
    fill = pressure.backfill
    if not math.isclose(pressure.height, abutment.height):
        raise InputError(
            f"The pressure is for a height of {pressure.height:g} mm, "
            f"but the abutment is {abutment.height:g} mm high."
        )
    if fill.slope:
        raise InputError("An abutment's stability is worked out for a level backfill only.")

    gravity, seat = 1 - pressure.kv, abutment.toe + abutment.stem / 2
    drag = pressure.thrust * math.sin(math.radians(fill.wall_friction))
    forces = [
        _Force(name, gravity * weight, inertia * weight, x, y)
        for name, weight, x, y in _weights(abutment, fill.unit_weight)
    ] + [
        _Force("Deck", gravity * deck_weight, deck_force, seat, abutment.height),
        _Force(
            "Earth thrust", drag, pressure.horizontal_thrust, abutment.width, pressure.lever_arm
        ),
    ]
    vertical, horizontal = sum(f.vertical for f in forces), sum(f.horizontal for f in forces)
    resisting = sum(f.vertical * f.x for f in forces)
    tipping = sum(f.horizontal * f.y for f in forces)
    sliding = sliding_safety.step(abutment.base_friction, vertical, horizontal)
    overturning = overturning_safety.step(resisting, tipping)

    shaken = any((inertia, pressure.increment_top, pressure.increment_base))
    customary = _SEISMIC_SAFETY if shaken else _STATIC_SAFETY
    needed = customary if required is None else required
    note = "The required factor is customary; the code gives none." * (required is None)
    first, second = (
        Check(
            "Clause 3",
            step.equation.title,
            factor,
            step.value,
            working=(step,),
            member="Abutment",
            note=note,
            recalled=required is None,
        )
        for step, factor in zip((sliding, overturning), needed, strict=True)
    )
    eccentricity = abutment.width / 2 - (resisting - tipping) / vertical
    return Stability(
        sliding=sliding.value,
        overturning=overturning.value,
        eccentricity=eccentricity,
        checks=(first, second),
        forces=_force_table(forces),
    )
