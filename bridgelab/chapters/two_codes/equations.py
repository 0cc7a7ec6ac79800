"""The relation between the two codes that chapter 19 derives."""

from typing import Annotated

from bridgelab.core import Symbol, Value, equation, kinds
from bridgelab.core.sources import MECHANICS


@equation(Symbol(r"\mu_D", "ductility demand"), MECHANICS)
def implied_ductility(
    behaviour: Annotated[Value, Symbol("R", "behaviour factor", kinds.FACTOR)],
    load_factor: Annotated[
        Value, Symbol(r"\gamma_{EQ}", "load factor on the earthquake", kinds.FACTOR)
    ],
    reserve: Annotated[
        Value, Symbol(r"\Omega", "plastic moment over the factored design moment", kinds.FACTOR)
    ],
    cracking: Annotated[
        Value, Symbol("r", "cracked stiffness over uncracked stiffness", kinds.FRACTION)
    ],
    hazard: Annotated[
        Value, Symbol(r"\eta", "the SDC's spectrum over the Iranian one", kinds.FACTOR)
    ] = 1.0,
) -> Value:
    """Ductility demand on a pier that was designed by forces."""
    return hazard * behaviour * cracking ** (1 / 3) / (load_factor * reserve)
