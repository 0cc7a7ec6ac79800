"""Wall piers on soil, and the ductility and overstrength of any pushover curve."""

from bridgelab.studies.wall_piers.factors import Factors, curve_factors
from bridgelab.studies.wall_piers.pier import WallPier
from bridgelab.studies.wall_piers.pier_pushover import PushedPier, push_pier
from bridgelab.studies.wall_piers.study import single_wall_penalty

__all__ = [
    "Factors",
    "PushedPier",
    "WallPier",
    "curve_factors",
    "push_pier",
    "single_wall_penalty",
]
