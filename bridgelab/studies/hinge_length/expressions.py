"""Published expressions for the length of a plastic hinge. The paper's z and L are both H here."""

from typing import Annotated

from bridgelab.core import Symbol, Value, equation, kinds
from bridgelab.core.ops import maximum, minimum, sqrt
from bridgelab.core.sources import HINGE_PAPER
from bridgelab.studies.hinge_length.symbols import (
    HINGE,
    SQUASH,
    Aspect,
    AxialRatio,
    BarDiameter,
    BarYield,
    Depth,
    EffectiveDepth,
    Height,
    SteelRatio,
    Strength,
)

__all__ = [
    "axial_limit",
    "axial_strength",
    "bae_bayrak",
    "baker",
    "baker_amarakone",
    "baker_concrete_factor",
    "cohn",
    "corley",
    "critical_length",
    "mattock",
    "mortezaei_zahrai",
    "park",
    "paulay_priestley",
    "paulay_priestley_psi",
    "priestley_2007",
    "priestley_park",
    "riva_cohn_cracked",
    "riva_cohn_ultimate",
    "riva_cohn_yielded",
    "sawyer",
    "sheikh",
]

MILD_STEEL = 0.7
_CONCRETE_CODE = "Iranian concrete code (Part 9)"
_DUCTILITY = kinds.Kind("curvature ductility", "", 0.2, 200)
_CONCRETE_FACTOR = Symbol("k_3", "factor for the concrete", kinds.FACTOR)
_SteelFactor = Annotated[
    Value, Symbol("k_1", "0.7 for mild steel, 0.9 for cold-worked", kinds.FRACTION)
]
_ConcreteFactor = Annotated[Value, _CONCRETE_FACTOR]
_Flange = Annotated[
    Value, Symbol("b/b_w", "width of the compression flange over the web's", kinds.FACTOR)
]
_Curvature = Annotated[
    Value, Symbol(r"\phi_p/\phi_{py}", "plastic curvature over that at yield", _DUCTILITY)
]
_STUDIED = {"axial_ratio": (0.1, 0.8), "steel_ratio": (0.01, 0.08), "aspect": (2, 10)}


def _in_paper(number: int) -> str:
    return f"{HINGE_PAPER}, Eq. {number}"


def _constant(letter: str) -> Symbol:
    return Symbol(letter, "constant of the moment diagram", kinds.FACTOR.signed)


@equation(_CONCRETE_FACTOR, _in_paper(5), valid={"strength": (11.7, 35.2)})
def baker_concrete_factor(strength: Strength) -> Value:
    """Baker's factor for the concrete."""
    return 0.9 - 0.3 * (strength - 11.7) / 23.5


@equation(HINGE, _in_paper(5))
def baker(
    height: Height,
    effective_depth: EffectiveDepth,
    axial_ratio: AxialRatio,
    concrete_factor: _ConcreteFactor,
    steel_factor: _SteelFactor = MILD_STEEL,
) -> Value:
    """Baker (1956)."""
    factors = steel_factor * (1 + 0.5 * axial_ratio) * concrete_factor
    return factors * (height / effective_depth) ** 0.25 * effective_depth


@equation(HINGE, _in_paper(6))
def baker_amarakone(
    height: Height,
    effective_depth: EffectiveDepth,
    neutral_axis: Annotated[
        Value, Symbol("c", "depth of the neutral axis at ultimate", kinds.SIZE)
    ],
    concrete_factor: _ConcreteFactor,
    steel_factor: _SteelFactor = MILD_STEEL,
) -> Value:
    """Baker and Amarakone (1964)."""
    return 0.8 * steel_factor * concrete_factor * (height / effective_depth) * neutral_axis


@equation(HINGE, _in_paper(7))
def corley(height: Height, effective_depth: EffectiveDepth) -> Value:
    """Corley (1966).

    The original is in inches, and is not homogeneous: 25.4 converts it.
    """
    return 0.5 * effective_depth + 0.2 * sqrt(25.4 * effective_depth) * (height / effective_depth)


@equation(HINGE, _in_paper(8))
def mattock(height: Height, effective_depth: EffectiveDepth) -> Value:
    """Mattock (1967)."""
    return 0.5 * effective_depth + 0.05 * height


@equation(HINGE, _in_paper(9))
def sawyer(height: Height, effective_depth: EffectiveDepth) -> Value:
    """Sawyer (1964)."""
    return 0.25 * effective_depth + 0.075 * height


@equation(HINGE, f"{HINGE_PAPER}, section 2")
def cohn(span: Annotated[Value, Symbol("L", "span of the beam", kinds.LENGTH)]) -> Value:
    """Cohn (1964)."""
    return span / 15


@equation(HINGE, _in_paper(11), recalled=True)
def riva_cohn_cracked(
    height: Height,
    steel_index: Annotated[Value, Symbol(r"\omega", "tension steel index", kinds.FRACTION)],
    curvature_ratio: _Curvature,
    flange_ratio: _Flange,
    a: Annotated[Value, _constant("A")],
    b: Annotated[Value, _constant("B")],
    c: Annotated[Value, _constant("C")],
    d: Annotated[Value, _constant("D")],
    prestress_factor: Annotated[
        Value, Symbol(r"f(\gamma)", "factor for prestressing", kinds.FACTOR)
    ],
) -> Value:
    """Riva and Cohn (1990), from cracking to yield.

    The paper names C but leaves it out of the equation; its place in the exponent is recalled.
    """
    return (
        (a - b / (800 * steel_index))
        * curvature_ratio ** (c / (80 * steel_index))
        * flange_ratio ** (d / (640 * steel_index**2))
        * prestress_factor
        * height
    )


@equation(HINGE, _in_paper(12))
def riva_cohn_yielded(
    at_yield: Annotated[Value, Symbol("l_{p,y}", "hinge length at yield", kinds.SIZE)],
    curvature_ratio: _Curvature,
    prestress: Annotated[
        Value, Symbol(r"\gamma", "degree of prestressing", kinds.FRACTION.or_zero)
    ],
) -> Value:
    """Riva and Cohn (1990), from yield to strain hardening."""
    return at_yield * curvature_ratio ** -(0.9 - 0.8 * prestress)


@equation(HINGE, _in_paper(13), valid={"curvature_ratio": (7, 1000)})
def riva_cohn_ultimate(
    height: Height,
    curvature_ratio: _Curvature,
    flange_ratio: _Flange,
    e: Annotated[Value, _constant("E")],
    f: Annotated[Value, _constant("F")],
    g: Annotated[Value, _constant("G")],
) -> Value:
    """Riva and Cohn (1990), at ultimate."""
    return (e / 100 + f / 1000 * curvature_ratio) * flange_ratio**g * height


@equation(HINGE, f"{HINGE_PAPER}, section 2")
def park(depth: Depth) -> Value:
    """Park, Priestley and Gill (1982)."""
    return 0.4 * depth


@equation(HINGE, _in_paper(15))
def priestley_park(height: Height, bar_diameter: BarDiameter) -> Value:
    """Priestley and Park (1987)."""
    return 0.08 * height + 6 * bar_diameter


@equation(HINGE, _in_paper(16))
def paulay_priestley(height: Height, bar_diameter: BarDiameter, bar_yield: BarYield) -> Value:
    """Paulay and Priestley (1992)."""
    return 0.08 * height + 0.022 * bar_diameter * bar_yield


@equation(Symbol("l_p", "equivalent plastic hinge length", "in"), _in_paper(16))
def paulay_priestley_psi(
    height: Annotated[
        Value, Symbol("H", "distance from the hinge to contraflexure", kinds.LENGTH.to("in"))
    ],
    bar_diameter: Annotated[Value, Symbol("d_b", "diameter of the bars", kinds.BAR.to("in"))],
    bar_yield: Annotated[
        Value, Symbol("f_y", "yield strength of the bars", kinds.STEEL_STRENGTH.to("ksi"))
    ],
) -> Value:
    """Paulay and Priestley (1992), in US units."""
    return 0.08 * height + 0.15 * bar_diameter * bar_yield


@equation(HINGE, f"{HINGE_PAPER}, section 2")
def sheikh(depth: Depth) -> Value:
    """Sheikh and Khoury (1993)."""
    return 1.0 * depth


@equation(HINGE, "Priestley, Calvi and Kowalsky (2007)")
def priestley_2007(
    height: Height,
    bar_diameter: BarDiameter,
    bar_yield: BarYield,
    bar_tensile: Annotated[
        Value, Symbol("f_u", "tensile strength of the bars", kinds.STEEL_STRENGTH)
    ],
) -> Value:
    """Hinge length with strain hardening."""
    spread = minimum(0.2 * (bar_tensile / bar_yield - 1), 0.08) * height
    return maximum(spread + 0.022 * bar_diameter * bar_yield, 0.044 * bar_diameter * bar_yield)


@equation(HINGE, "Bae and Bayrak (2008)")
def bae_bayrak(
    axial_ratio: AxialRatio, steel_ratio: SteelRatio, aspect: Aspect, depth: Depth
) -> Value:
    """Hinge length from the yielding of the compression bars."""
    return maximum((0.3 * axial_ratio + 3 * steel_ratio - 0.1) * aspect + 0.25, 0.25) * depth


@equation(HINGE, _in_paper(18), valid=_STUDIED)
def mortezaei_zahrai(
    axial_ratio: AxialRatio, steel_ratio: SteelRatio, aspect: Aspect, depth: Depth
) -> Value:
    """Hinge length under ground motions."""
    return maximum((0.4 * axial_ratio + 3 * steel_ratio - 0.1) * aspect + 0.6, 0.6) * depth


@equation(Symbol("l_0", "length with close hoops", "mm"), f"{_CONCRETE_CODE}, in {HINGE_PAPER}")
def critical_length(
    clear_height: Annotated[Value, Symbol("l_n", "clear height of the column", kinds.LENGTH)],
    size: Annotated[Value, Symbol("h_{max}", "larger side or diameter of the section", kinds.SIZE)],
) -> Value:
    """Critical length of a column."""
    return maximum(clear_height / 6, size, 450)


@equation(SQUASH, _in_paper(17))
def axial_strength(
    strength: Strength,
    gross_area: Annotated[Value, Symbol("A_g", "gross area", kinds.AREA)],
    bar_yield: BarYield,
    steel_area: Annotated[
        Value, Symbol("A_s", "area of all the longitudinal bars", kinds.STEEL_AREA)
    ],
) -> Value:
    """Axial strength of a section."""
    return 0.85 * strength * (gross_area - steel_area) + bar_yield * steel_area


@equation(Symbol("N_{max}", "greatest axial load allowed", "N"), _in_paper(17))
def axial_limit(
    squash: Annotated[Value, SQUASH],
    reduction: Annotated[
        Value, Symbol(r"\varphi", "strength reduction factor", kinds.FRACTION)
    ] = 0.67,
) -> Value:
    """Axial limit of the Iranian concrete code."""
    return reduction * 0.8 * squash
