"""The Iranian seismic code as a design code."""

from bridgelab.charts import Line, Panel
from bridgelab.codes.iran import aba
from bridgelab.core import InputError
from bridgelab.core.quantities import size_of
from bridgelab.design.assessment import unit_in
from bridgelab.design.code import DesignCode
from bridgelab.design.description.bridge import Bridge
from bridgelab.design.iran.assessment import iran_assessment
from bridgelab.design.iran.forces import iran_model
from bridgelab.design.model.assembly import BridgeModel
from bridgelab.design.model.deck import Joints

_OUT_OF_SCOPE = (
    "load groups other than the earthquake's, and so wind, traffic, temperature, creep and "
    "railings; secondary prestress moments; slenderness; masonry piers; the deck; and the design "
    "of the abutments themselves"
)


def _model(bridge: Bridge, *, hinges: str | None, joints: Joints | None) -> BridgeModel:
    if hinges or joints:
        raise InputError("The Iranian code's model is elastic: drop --hinges and --joints.")
    if bridge.iran is None:
        raise InputError("iran: this table is missing, and the model needs its live load.")
    return iran_model(bridge, bridge.iran)


def _interaction(bridge: Bridge, index: int) -> Panel:
    force, moment = (unit_in(bridge.units, unit) for unit in ("kN", "kN m"))
    diagram = aba.design_interaction(bridge.bents[index].section)
    line = Line(diagram.moment / size_of(moment), diagram.axial_load / size_of(force))
    axes = f"Moment ({moment})", f"Axial load ({force})"
    return Panel([line], *axes, "Design strength, along the bridge", height=0.8)


IRAN = DesignCode(
    name="iran",
    title="Iranian seismic code for bridges",
    out_of_scope=_OUT_OF_SCOPE,
    assess=iran_assessment,
    model=_model,
    strength_panel=_interaction,
)
