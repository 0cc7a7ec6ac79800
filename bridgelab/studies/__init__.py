"""The three research papers recomputed."""

from bridgelab._imports import on_demand

__all__ = ["curved_bridge", "hinge_length", "wall_piers"]
__getattr__, __dir__ = on_demand(__name__)
