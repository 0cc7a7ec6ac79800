"""Methods for any structure: bilinear fits, the capacity spectrum, IDA and sweeps."""

from bridgelab._imports import on_demand

__all__ = ["capacity_spectrum", "sweeps"]
__getattr__, __dir__ = on_demand(__name__)
