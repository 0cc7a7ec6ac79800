"""BridgeLab: the seismic design of concrete bridges, as equations that run.

Units are N, mm, MPa, s and tonne, with ground acceleration in g.
"""

import sys

from bridgelab._imports import Forwarder

__version__ = "0.1.0"

sys.meta_path.insert(0, Forwarder())
