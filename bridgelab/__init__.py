"""BridgeLab: the seismic design of concrete bridges, as equations that run.

A quantity is text such as "5200 kN", a pint quantity, or a plain number in N, mm, MPa, s and tonne,
with ground acceleration in g. Results are plain numbers in those units.
"""

import sys

from bridgelab._imports import Forwarder, on_demand

__version__ = "0.1.0"

_HOMES = {
    "load_record": "motions",
    "read_record": "motions",
    "elastic_spectrum": "motions",
    "constant_ductility_spectrum": "motions",
    "read_section": "files",
    "moment_curvature": "sections",
    "interaction_diagram": "sections",
    "read_bridge": "files",
    "example_bridge": "files",
    "check_bridge": "design",
    "report_html": "files",
    "InputError": "core",
}
__all__ = list(_HOMES)
__getattr__, __dir__ = on_demand(__name__, _HOMES)

sys.meta_path.insert(0, Forwarder())
