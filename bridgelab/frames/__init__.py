"""One frame model, with static, modal, spectrum, pushover and time-history analysis."""

from bridgelab.frames.damping import Rayleigh
from bridgelab.frames.linear import Modes, modal, static
from bridgelab.frames.members import Hinge, Properties
from bridgelab.frames.model import Model
from bridgelab.frames.nonlinear.fibres import FibreHinge, FibreSection
from bridgelab.frames.nonlinear.history import TimeHistory, time_history
from bridgelab.frames.nonlinear.laws import Backbone, Gap
from bridgelab.frames.nonlinear.pushover import Event, Pushover, pushover
from bridgelab.frames.response import Response
from bridgelab.frames.spectrum import (
    Peaks,
    SpectrumResponse,
    combine_directions,
    modal_correlation,
    response_spectrum,
)

__all__ = [
    "Backbone",
    "Event",
    "FibreHinge",
    "FibreSection",
    "Gap",
    "Hinge",
    "Model",
    "Modes",
    "Peaks",
    "Properties",
    "Pushover",
    "Rayleigh",
    "Response",
    "SpectrumResponse",
    "TimeHistory",
    "combine_directions",
    "modal",
    "modal_correlation",
    "pushover",
    "response_spectrum",
    "static",
    "time_history",
]
