"""Displacement, ductility and force demands (2.1.2, 2.2 and 2.3)."""

from collections.abc import Mapping
from types import MappingProxyType
from typing import Annotated, Literal

from bridgelab.core import Check, InputError, Symbol, Value, equation, kinds, takes
from bridgelab.core.errors import look_up
from bridgelab.core.ops import maximum, minimum, where
from bridgelab.core.sources import MECHANICS, SDC

__all__ = [
    "TARGET_DUCTILITY",
    "check_ductility_demand",
    "ductility_demand",
    "fixed_wall_shear_demand",
    "foundation_displacement",
    "local_ductility_demand",
    "orthogonal_combination",
    "pinned_wall_shear_demand",
    "shaft_type",
    "system_yield_displacement",
]

TARGET_DUCTILITY: Mapping[str, float] = MappingProxyType(
    {"single column": 4, "multi-column": 5, "wall weak": 5, "wall strong": 1, "type II shaft": 1}
)
"""The largest displacement ductility demand of 2.2.4, for each kind of support."""

_YIELD = Symbol(r"\Delta_Y", "displacement of the system when the hinge forms", kinds.DISPLACEMENT)
_FOUNDATION = Symbol(r"\Delta_f", "displacement due to the foundation", kinds.DISPLACEMENT.or_zero)
_WALL_SHEAR = Symbol("V_u^{pw}", "shear demand in the wall's strong direction", kinds.FORCE)
_Demand = Annotated[Value, Symbol(r"\Delta_D", "displacement demand", kinds.DISPLACEMENT.or_zero)]
_ColumnYield = Annotated[
    Value, Symbol(r"\Delta_Y^{col}", "column's own yield displacement", kinds.DISPLACEMENT)
]
_ElasticShear = Annotated[Value, Symbol("V_{el}", "unreduced elastic shear", kinds.FORCE.or_zero)]
_FoundationShear = Annotated[
    Value, Symbol("V_{fdn}", "ultimate shear of the foundation", kinds.FORCE)
]


@equation(Symbol("r", "design value of the response", kinds.RESPONSE.or_zero), f"{SDC}, 2.1.2")
def orthogonal_combination(
    longitudinal: Annotated[
        Value, Symbol("r_L", "response to longitudinal shaking", kinds.RESPONSE)
    ],
    transverse: Annotated[Value, Symbol("r_T", "response to transverse shaking", kinds.RESPONSE)],
) -> Value:
    """The 100/30 rule, for one response quantity.

    The response may be of any kind, so give both as plain numbers in one unit.
    """
    return maximum(
        abs(longitudinal) + 0.3 * abs(transverse), 0.3 * abs(longitudinal) + abs(transverse)
    )


@equation(_FOUNDATION, MECHANICS)
def foundation_displacement(
    shear: Annotated[Value, Symbol("V", "shear in the column", kinds.FORCE.or_zero)],
    height: Annotated[Value, Symbol("L", "height of the load above the foundation", kinds.LENGTH)],
    lateral_stiffness: Annotated[Value, Symbol("k_x", "sliding stiffness", kinds.STIFFNESS)],
    rocking_stiffness: Annotated[
        Value, Symbol(r"k_\theta", "rocking stiffness", kinds.ROCKING_STIFFNESS)
    ],
) -> Value:
    """Displacement of a cantilever's top as its foundation slides and rocks."""
    return shear / lateral_stiffness + shear * height**2 / rocking_stiffness


@equation(_YIELD, f"{SDC}, 2.2.2")
def system_yield_displacement(
    column: _ColumnYield,
    foundation: Annotated[Value, _FOUNDATION] = 0.0,
    cap: Annotated[
        Value, Symbol(r"\Delta_b", "displacement due to the bent cap", kinds.DISPLACEMENT.or_zero)
    ] = 0.0,
) -> Value:
    """Yield displacement with a flexible foundation and cap."""
    return column + foundation + cap


@equation(Symbol(r"\mu_D", "global ductility demand", domain="nonnegative"), f"{SDC}, Eq. 2.2")
def ductility_demand(demand: _Demand, yield_displacement: Annotated[Value, _YIELD]) -> Value:
    """Displacement ductility demand."""
    return demand / yield_displacement


@equation(Symbol(r"\mu_d", "local ductility demand", domain="nonnegative"), MECHANICS)
def local_ductility_demand(
    demand: _Demand, system_yield: Annotated[Value, _YIELD], column_yield: _ColumnYield
) -> Value:
    """Ductility demand on the column itself, which takes all the plastic displacement."""
    return where(
        demand > system_yield, 1 + (demand - system_yield) / column_yield, demand / system_yield
    )


@takes(demand=kinds.DISPLACEMENT.or_zero, yield_displacement=kinds.DISPLACEMENT)
def check_ductility_demand(
    demand: float, yield_displacement: float, kind: str, *, member: str = ""
) -> Check:
    """The ductility demand against its target (2.2.4, as 4.1.2 requires).

    `kind` is a key of `TARGET_DUCTILITY`. A Type I shaft takes that of the bent that it carries.
    """
    target = look_up("kind of support", kind, TARGET_DUCTILITY)
    step = ductility_demand.step(demand, yield_displacement)
    note = f"Target for: {kind}."
    return Check("2.2.4", "Ductility demand", step.value, target, "", (step,), member, note)


@takes(column_core=kinds.SIZE, shaft_core=kinds.SIZE)
def shaft_type(column_core: float, shaft_core: float) -> Literal["I", "II"]:
    """A pile shaft's type (2.2.4), from the diameters of the two confined cores.

    Type I continues the column's core and hinges below ground. Type II has a larger cage, and
    must also pass `check_type_ii_shaft` if it is to keep the hinge in the column.
    """
    ratio = shaft_core / column_core
    if ratio < 0.99:  # 1% allows for a different size of hoop
        raise InputError("A shaft whose core is smaller than its column's is of neither type.")
    return "II" if ratio > 1.01 else "I"


@equation(_WALL_SHEAR, f"{SDC}, 2.3.2.2")
def fixed_wall_shear_demand(elastic: _ElasticShear, foundation: _FoundationShear) -> Value:
    """Shear demand on a pier wall fixed at both ends."""
    return minimum(elastic, 1.3 * foundation)


@equation(_WALL_SHEAR, f"{SDC}, 2.3.2.2")
def pinned_wall_shear_demand(
    elastic: _ElasticShear,
    foundation: _FoundationShear,
    pin: Annotated[
        Value, Symbol("V_{pin}", "shear capacity of the pinned connection", kinds.FORCE)
    ],
) -> Value:
    """Shear demand on a pier wall pinned at one end."""
    return minimum(elastic, 1.3 * foundation, 1.3 * pin)
