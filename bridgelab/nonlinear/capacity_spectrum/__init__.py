"""The capacity spectrum method, and the incremental dynamic analysis that tests it."""

from bridgelab.nonlinear.bridge import NonlinearBridge
from bridgelab.nonlinear.capacity_spectrum.bridge_pushover import BridgePush, push_bridge
from bridgelab.nonlinear.capacity_spectrum.conversion import (
    CapacitySpectrum,
    elastic_conversion,
    modal_conversion,
)
from bridgelab.nonlinear.capacity_spectrum.equations import difference
from bridgelab.nonlinear.capacity_spectrum.performance import (
    PerformancePoint,
    demand_spectrum,
    performance_point,
)
from bridgelab.nonlinear.capacity_spectrum.procedures import atc40_point, n2_point
from bridgelab.nonlinear.ida import IdaCurve, incremental_dynamic_analysis

__all__ = [
    "BridgePush",
    "CapacitySpectrum",
    "IdaCurve",
    "NonlinearBridge",
    "PerformancePoint",
    "atc40_point",
    "demand_spectrum",
    "difference",
    "elastic_conversion",
    "incremental_dynamic_analysis",
    "modal_conversion",
    "n2_point",
    "performance_point",
    "push_bridge",
]
