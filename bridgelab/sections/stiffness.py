"""What the SDC reads from a moment-curvature curve: stiffness, plastic moment, overstrength."""

from typing import Annotated

from bridgelab.core import Symbol, Value, equation, kinds
from bridgelab.core.ops import sqrt
from bridgelab.core.sources import SDC
from bridgelab.sections.concrete import Modulus

_PLASTIC = Symbol("M_p", "idealised plastic moment", kinds.MOMENT)
YieldMoment = Annotated[Value, Symbol("M_y", "moment at first yield", kinds.MOMENT)]
FirstYield = Annotated[Value, Symbol(r"\phi_y", "curvature at first yield", kinds.CURVATURE)]


@equation(Symbol("I_{eff}", "effective moment of inertia", "mm⁴"), f"{SDC}, Eq. 5.1")
def effective_inertia(moment: YieldMoment, curvature: FirstYield, modulus: Modulus) -> Value:
    """Effective inertia of a ductile member."""
    return moment / (modulus * curvature)


@equation(Symbol("J_{eff}", "effective torsion constant", "mm⁴"), f"{SDC}, Eq. 5.2")
def effective_torsion_constant(
    gross: Annotated[Value, Symbol("J_g", "gross torsion constant", kinds.COLUMN_INERTIA)],
) -> Value:
    """Effective torsion constant of a column."""
    return 0.2 * gross


@equation(_PLASTIC, f"{SDC}, 3.3.1", recalled=True)
def plastic_moment(
    moment: YieldMoment,
    curvature: FirstYield,
    ultimate: Annotated[Value, Symbol(r"\phi_u", "ultimate curvature", kinds.CURVATURE)],
    area: Annotated[Value, Symbol("U", "area under the curve beyond first yield", kinds.FORCE)],
) -> Value:
    """Plastic moment that balances the areas."""
    root = sqrt(ultimate**2 - curvature**2 - 2 * area * curvature / moment)
    return moment / curvature * (ultimate - root)


@equation(Symbol(r"\phi_Y", "idealised yield curvature", "1/mm"), f"{SDC}, 3.3.1", recalled=True)
def yield_curvature(
    curvature: FirstYield, plastic: Annotated[Value, _PLASTIC], moment: YieldMoment
) -> Value:
    """Idealised yield curvature."""
    return curvature * plastic / moment


@equation(Symbol("M_o", "overstrength moment", "N mm"), f"{SDC}, Eq. 4.4")
def overstrength_moment(plastic: Annotated[Value, _PLASTIC]) -> Value:
    """Overstrength moment."""
    return 1.2 * plastic
