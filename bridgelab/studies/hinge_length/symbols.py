"""The symbols that this study's equations share."""

from typing import Annotated

from bridgelab.core import Symbol, Value, kinds

HINGE = Symbol("l_p", "equivalent plastic hinge length", kinds.SIZE)
SQUASH = Symbol("P_0", "axial strength", kinds.TOTAL_FORCE)

HingeLength = Annotated[Value, Symbol("l_p", "equivalent plastic hinge length", kinds.SIZE)]
Height = Annotated[Value, Symbol("H", "distance from the hinge to contraflexure", kinds.LENGTH)]
Depth = Annotated[Value, Symbol("h", "depth of the section", kinds.SIZE)]
EffectiveDepth = Annotated[Value, Symbol("d", "effective depth", kinds.SIZE)]
Aspect = Annotated[Value, Symbol("H/h", "aspect ratio", kinds.FACTOR)]
AxialRatio = Annotated[Value, Symbol("P/P_0", "axial load ratio", kinds.FRACTION.or_zero)]
SteelRatio = Annotated[
    Value,
    Symbol(r"\rho", "ratio of all the longitudinal steel to the gross area", kinds.STEEL_RATIO),
]
BarDiameter = Annotated[Value, Symbol("d_b", "diameter of the bars", kinds.BAR)]
BarYield = Annotated[Value, Symbol("f_y", "yield strength of the bars", kinds.STEEL_STRENGTH)]
Strength = Annotated[Value, Symbol("f'_c", "strength of the concrete", kinds.CONCRETE_STRENGTH)]
YieldCurvature = Annotated[Value, Symbol(r"\phi_y", "yield curvature", kinds.CURVATURE)]
UltimateCurvature = Annotated[Value, Symbol(r"\phi_u", "ultimate curvature", kinds.CURVATURE)]
PeakMoment = Annotated[Value, Symbol("M_u", "greatest moment at the base", kinds.MOMENT)]
