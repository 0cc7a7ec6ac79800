"""Peak response of a bridge's elastic model to one component of ground motion."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from bridgelab import frames
from bridgelab.core import Value
from bridgelab.core.units import g

Read = Callable[[frames.Response], NDArray[np.float64]]
AXES = ("x", "y")
_SAMPLES = 50
_ALWAYS_FOUND = 0.2  # s
RIGID_PERIOD = 0.03  # s; stiffer modes follow the ground, and so all peak at once


def design_modes(model: frames.Model) -> frames.Modes:
    """Modes to 90% of the mass, and every long one: a pier that sways by itself holds little."""
    return frames.modal(model, down_to=_ALWAYS_FOUND)


@dataclass(frozen=True)
class Shaking:
    """A response spectrum analysis, with the mass that its modes miss added as a static load.

    Modes that hold 90% of the mass can leave out a short, stiff pier altogether. Rigid modes
    join that static load, since CQC would take them to peak at different times.
    """

    modal: frames.SpectrumResponse
    missing: frames.Response

    @classmethod
    def along_axes(
        cls, modes: frames.Modes, spectrum: Callable[[Value], Value], damping: float = 0.05
    ) -> tuple["Shaking", "Shaking"]:
        """Shaking along the chord between the abutments, and across it."""
        model, flexible = modes.model, modes.periods > RIGID_PERIOD
        shorter = np.linspace(0, max(modes.periods[~flexible], default=modes.periods[-1]), _SAMPLES)
        acceleration = float(np.max(spectrum(shorter)))
        ordinates = (spectrum(modes.periods) * flexible).tolist()
        of_flexible_modes = dict(zip(modes.periods.tolist(), ordinates, strict=True)).__getitem__

        found = []
        for axis in AXES:
            captured = np.tensordot(modes.participation(axis) * flexible, modes.displacements, 1)
            rest = model.inertia_loads(axis) - g * model.masses * captured
            modal = frames.response_spectrum(modes, of_flexible_modes, axis, damping=damping)
            found.append(cls(modal, frames.static(model, acceleration * rest)))
        return found[0], found[1]

    def peak(self, read: Read) -> NDArray[np.float64]:
        """The peak of a linear quantity."""
        return np.hypot(self.modal.peak(read), read(self.missing))


@dataclass(frozen=True)
class StaticCases:
    """The envelope of several static loadings, each of which acts both ways."""

    responses: Sequence[frames.Response]

    def peak(self, read: Read) -> NDArray[np.float64]:
        """The largest size of a linear quantity."""
        return np.max([np.abs(read(response)) for response in self.responses], axis=0)


def displacement_of(node: str, angle: float, *, arm: float = 0.0, rise: float = 0.0) -> Read:
    """Reads the movement along `angle` of a point `arm` mm to one side of a node, and the other.

    The points are `rise` mm above the node, and fixed to it.
    """

    def read(response: frames.Response) -> NDArray[np.float64]:
        motion = response.displacement(node)
        in_plan = motion[..., :2] + rise * motion[..., [4, 3]] * [1, -1]
        along = in_plan @ [np.cos(np.radians(angle)), np.sin(np.radians(angle))]
        return np.stack([along - arm * motion[..., 5], along + arm * motion[..., 5]], axis=-1)

    return read


def force_in(spring: str) -> Read:
    """Reads a spring's force."""
    return lambda response: response.spring_force(spring)
