"""The symbols that the clauses on members share, and the way in which they build a check."""

from collections.abc import Iterable
from typing import Annotated

from bridgelab.codes.sdc._amounts import amount
from bridgelab.core import Check, Step, Symbol, Value
from bridgelab.core.quantities import parse_unit, size_of

Amount = float | Step
"""A number in N and mm, or the step that gave it, which then joins the working."""

Length = Annotated[Value, Symbol("L", "distance from the hinge to contraflexure", "mm")]
ColumnDiameter = Annotated[Value, Symbol("D_c", "column dimension in the plane of bending", "mm")]
DeckDepth = Annotated[Value, Symbol("D_s", "depth of the superstructure", "mm")]
BarDiameter = Annotated[Value, Symbol("d_{bl}", "diameter of a longitudinal bar", "mm")]
Spacing = Annotated[Value, Symbol("s", "spacing of the transverse steel", "mm")]
GrossArea = Annotated[Value, Symbol("A_g", "gross area", "mm²")]
ConcreteStrength = Annotated[Value, Symbol("f'_c", "specified concrete strength", "MPa")]
ExpectedYield = Annotated[Value, Symbol("f_{ye}", "expected yield strength of the bars", "MPa")]
HoopYield = Annotated[Value, Symbol("f_{yh}", "yield strength of the transverse steel", "MPa")]
AxialLoad = Annotated[Value, Symbol("P", "axial load, compression positive", "N", "real")]
DeadLoad = Annotated[Value, Symbol("P_{dl}", "tributary dead load", "N", "nonnegative")]
PlasticMoment = Annotated[Value, Symbol("M_p", "plastic moment", "N mm")]
OverstrengthMoment = Annotated[Value, Symbol("M_o", "overstrength moment", "N mm")]
PeakMoment = Annotated[Value, Symbol("M_{max}", "moment at the hinge", "N mm")]

LengthInch = Annotated[Value, Symbol("L", "distance from the hinge to contraflexure", "in")]
ColumnDiameterInch = Annotated[Value, Symbol("D_c", "column dimension", "in")]
BarDiameterInch = Annotated[Value, Symbol("d_{bl}", "diameter of a longitudinal bar", "in")]
ConcreteStrengthPsi = Annotated[Value, Symbol("f'_c", "specified concrete strength", "psi")]
HoopYieldPsi = Annotated[Value, Symbol("f_{yh}", "yield strength of the transverse steel", "psi")]


def size(given: Amount, what: str) -> float:
    """The amount in N and mm. A negative one is refused, since it would pass any check."""
    if isinstance(given, Step):
        given = given.value * parse_unit(given.equation.result.unit)[0]
    return amount(what, given, zero=True)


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
    scale = size_of(unit)
    required = size(demand, f"demand of {title!r}") / scale
    provided = None if capacity is None else size(capacity, f"capacity of {title!r}") / scale
    if capacity is None:
        note = f"What is provided was not given. {note}".strip()
    shown = tuple(_readable(step) for step in (*working, *steps(demand, capacity)))
    return Check(clause, title, required, provided, unit, shown, member, note, recalled)


def _readable(step: Step) -> Step:
    larger = {"N": "kN", "N mm": "kN m"}.get(step.equation.result.unit)
    return step.to(larger) if larger and not step.also_in else step
