"""The symbols that the clauses on members share, and the way in which they build a check."""

from collections.abc import Iterable
from typing import Annotated

from bridgelab.core import Check, InputError, Step, Symbol, Value, kinds
from bridgelab.core.quantities import size_of

Amount = float | Step
"""A number in N and mm, or the step that gave it, which then joins the working."""

Length = Annotated[Value, Symbol("L", "distance from the hinge to contraflexure", kinds.LENGTH)]
ColumnDiameter = Annotated[
    Value, Symbol("D_c", "column dimension in the plane of bending", kinds.SIZE)
]
DeckDepth = Annotated[Value, Symbol("D_s", "depth of the superstructure", kinds.SIZE)]
BarDiameter = Annotated[Value, Symbol("d_{bl}", "diameter of a longitudinal bar", kinds.BAR)]
Spacing = Annotated[Value, Symbol("s", "spacing of the transverse steel", kinds.SPACING)]
GrossArea = Annotated[Value, Symbol("A_g", "gross area", kinds.AREA)]
ConcreteStrength = Annotated[
    Value, Symbol("f'_c", "specified concrete strength", kinds.CONCRETE_STRENGTH)
]
ExpectedYield = Annotated[
    Value, Symbol("f_{ye}", "expected yield strength of the bars", kinds.STEEL_STRENGTH)
]
HoopYield = Annotated[
    Value, Symbol("f_{yh}", "yield strength of the transverse steel", kinds.STEEL_STRENGTH)
]
AxialLoad = Annotated[Value, Symbol("P", "axial load, compression positive", kinds.FORCE.signed)]
DeadLoad = Annotated[Value, Symbol("P_{dl}", "tributary dead load", kinds.FORCE.or_zero)]
PlasticMoment = Annotated[Value, Symbol("M_p", "plastic moment", kinds.MOMENT)]
OverstrengthMoment = Annotated[Value, Symbol("M_o", "overstrength moment", kinds.MOMENT)]
PeakMoment = Annotated[Value, Symbol("M_{max}", "moment at the hinge", kinds.MOMENT)]

LengthInch = Annotated[
    Value, Symbol("L", "distance from the hinge to contraflexure", kinds.LENGTH.to("in"))
]
ColumnDiameterInch = Annotated[Value, Symbol("D_c", "column dimension", kinds.SIZE.to("in"))]
BarDiameterInch = Annotated[
    Value, Symbol("d_{bl}", "diameter of a longitudinal bar", kinds.BAR.to("in"))
]
ConcreteStrengthPsi = Annotated[
    Value, Symbol("f'_c", "specified concrete strength", kinds.CONCRETE_STRENGTH.to("psi"))
]
HoopYieldPsi = Annotated[
    Value,
    Symbol("f_{yh}", "yield strength of the transverse steel", kinds.STEEL_STRENGTH.to("psi")),
]


def size(given: Amount) -> float:
    """The amount in N and mm."""
    if isinstance(given, Step):
        return given.value * size_of(given.equation.result.unit)
    return float(given)


def steps(*amounts: Amount | None) -> tuple[Step, ...]:
    """Those of the amounts that carry their working."""
    return tuple(each for each in amounts if isinstance(each, Step))


def judge(
    clause: str,
    title: str,
    demand: Amount,
    capacity: Amount | None,
    unit: str,
    member: str,
    *,
    working: Iterable[Step] = (),
    note: str = "",
    recalled: bool = False,
) -> Check:
    """A check in `unit`, whose working is `working` followed by the two sides' own steps."""

    def side(name: str, amount: Amount) -> float:
        if not (value := size(amount)) >= 0:  # a negative demand would pass any check
            raise InputError(f"The {name} of {title!r} must be zero or more, not {value:g}.")
        return value / size_of(unit)

    required = side("demand", demand)
    provided = None if capacity is None else side("capacity", capacity)
    if capacity is None:
        note = f"What is provided was not given. {note}".strip()
    shown = tuple(_readable(step) for step in (*working, *steps(demand, capacity)))
    return Check(clause, title, required, provided, unit, shown, member, note, recalled)


def _readable(step: Step) -> Step:
    larger = {"N": "kN", "N mm": "kN m"}.get(step.equation.result.unit)
    return step.to(larger) if larger and not step.also_in else step
