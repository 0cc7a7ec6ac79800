"""Effective properties of cracked members (SDC 5.6)."""

from typing import Annotated

from bridgelab.core import Symbol, Value, equation, kinds
from bridgelab.core.sources import SDC
from bridgelab.sections.stiffness import effective_inertia as column_inertia
from bridgelab.sections.stiffness import effective_torsion_constant as torsion_constant

__all__ = ["box_girder_inertia", "column_inertia", "torsion_constant"]


@equation(
    Symbol("I_{eff}", "effective second moment of area", "mm⁴"),
    f"{SDC}, 5.6.1.2 and 5.6.1.3",
    valid={"fraction": (0.5, 0.75)},
)
def box_girder_inertia(
    gross_inertia: Annotated[
        Value, Symbol("I_g", "gross second moment of area", kinds.DECK_INERTIA)
    ],
    fraction: Annotated[
        Value, Symbol("r", "0.5 if lightly reinforced, to 0.75 if heavily", kinds.FRACTION)
    ],
) -> Value:
    """Effective inertia of a reinforced concrete girder or cap.

    A prestressed girder keeps its gross inertia. Any deck without sharp curvature keeps its
    gross torsion constant.
    """
    return fraction * gross_inertia
