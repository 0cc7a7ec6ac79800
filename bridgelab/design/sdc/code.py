"""The SDC as a design code."""

from dataclasses import replace
from typing import cast

from bridgelab.charts import Line, Panel
from bridgelab.core.quantities import size_of
from bridgelab.design.assessment import unit_in
from bridgelab.design.code import DesignCode
from bridgelab.design.description.bridge import Bridge
from bridgelab.design.model.assembly import BridgeModel
from bridgelab.design.model.columns import column_curve
from bridgelab.design.model.dead import dead_loads
from bridgelab.design.model.deck import Joints
from bridgelab.design.model.whole import Hinges, frame_model
from bridgelab.design.sdc.assessment import sdc_assessment
from bridgelab.design.sdc.demands import sdc_demands

_OUT_OF_SCOPE = (
    "non-seismic loads; lightweight concrete and isolators (1.1); interlocking spirals (3.6.5.3); "
    "the need for a site-specific spectrum (6.1.2.2); flares (7.6.5); the deck in plan, in torsion "
    "and away from its integral bents; and the design of the abutments themselves"
)


def _model(bridge: Bridge, *, hinges: str | None, joints: Joints | None) -> BridgeModel:
    springs = None
    if bridge.sdc and joints in (None, "compression"):
        demands = sdc_demands(bridge, bridge.sdc)
        allowed = tuple(each for each in demands.models if joints in (None, each.joints))
        governing = replace(demands, models=allowed).governing
        joints, springs = governing.joints, governing.backfill_springs
    kind = None if hinges == "none" else cast(Hinges, hinges or "plastic")
    return frame_model(
        bridge, hinges=kind, joints=joints or "compression", backfill_springs=springs
    )


def _moment_curvature(bridge: Bridge, index: int) -> Panel:
    unit = unit_in(bridge.units, "kN m")
    size = size_of(unit)
    curve = column_curve(bridge.bents[index].section, dead_loads(bridge).columns[index])
    curvature, plastic = curve.idealised
    marks = [
        Line(1000 * curve.curvature, curve.moment / size, "Analysis"),
        Line(1000 * curvature, plastic / size, "Idealised", dash="dash", width=1.5),
    ]
    axes = "Curvature (1/m)", f"Moment ({unit})"
    return Panel(marks, *axes, "Under dead load, along the bridge", height=0.8)


SDC = DesignCode(
    name="sdc",
    title="Caltrans SDC 1.2",
    out_of_scope=_OUT_OF_SCOPE,
    assess=sdc_assessment,
    model=_model,
    strength_panel=_moment_curvature,
)
