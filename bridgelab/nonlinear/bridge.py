"""A bridge made ready for nonlinear analysis in one direction: its model, piers and damping."""

from dataclasses import dataclass, fields, is_dataclass, replace
from functools import cached_property
from typing import Any, Literal

import numpy as np

from bridgelab import design, frames
from bridgelab.core import InputError, kinds, takes
from bridgelab.core.errors import look_up
from bridgelab.design.model.columns import WAYS
from bridgelab.nonlinear.bilinear import Floats

_ANGLES = {"longitudinal": 0.0, "transverse": 90.0}
_MODES_SEARCHED = 12


@takes(direction=kinds.ANGLE, damping=kinds.DAMPING.within(0, 0.3))
@dataclass(frozen=True, repr=False)
class NonlinearBridge:
    """A `bridge` with hinges in its columns, gaps at its joints, and P-delta.

    `direction` is that of the shaking: "transverse" or "longitudinal" to the chord between the
    abutments, or an angle from it. A pier is exhausted when the `resultant` of its sway in plan
    reaches the ellipse through its two SDC capacities; with `resultant=False`, only its sway along
    `direction` counts. `damping` is the ratio in the two modes that fix Rayleigh's coefficients.
    """

    bridge: design.Bridge
    direction: str | float = "transverse"
    hinges: Literal["fibre", "plastic"] = "fibre"
    resultant: bool = True
    damping: float = 0.05

    def __post_init__(self) -> None:
        if not self.bridge.bents:
            raise InputError(f"{self.bridge.name} has no pier, so none can reach its capacity.")
        if isinstance(self.direction, str):
            look_up("direction", self.direction, _ANGLES)
        look_up("kind of hinge", self.hinges, {"fibre": 0, "plastic": 0})

    def __repr__(self) -> str:
        return f"<NonlinearBridge {self.bridge.name!r} at {self.angle:g}°>"

    def __reduce__(self) -> tuple[type, tuple[object, ...]]:
        """Leave out what is cached, so that a sweep knows a bridge whose runs it has kept."""
        return type(self), tuple(_uncached(getattr(self, each.name)) for each in fields(self))

    @property
    def angle(self) -> float:
        """The direction in degrees from X."""
        return _ANGLES[self.direction] if isinstance(self.direction, str) else float(self.direction)

    @property
    def piers(self) -> tuple[str, ...]:
        """The names of the bents."""
        return self.bridge.names

    @cached_property
    def built(self) -> design.BridgeModel:
        """The frame model and the names of its parts."""
        return design.frame_model(self.bridge, hinges=self.hinges)

    @cached_property
    def modes(self) -> frames.Modes:
        """The elastic modes, with the gaps open."""
        return frames.modal(self.built.model, max(_MODES_SEARCHED, len(self._main_modes.periods)))

    @cached_property
    def _main_modes(self) -> frames.Modes:
        return frames.modal(self.built.model, directions=[self.angle])

    @cached_property
    def rayleigh(self) -> frames.Rayleigh:
        """Damping that is right in the first mode and in the one that completes 90% of the mass."""
        periods = self._main_modes.periods
        return frames.Rayleigh.from_periods(periods[0], periods[-1], ratio=self.damping)

    @cached_property
    def capacities(self) -> Floats:
        """Each pier's displacement capacity (mm) along the direction."""
        return 1 / np.hypot(*(self._shares / self._own_capacities).T)

    @cached_property
    def _own_capacities(self) -> Floats:
        indices = range(len(self.piers))
        return np.array(
            [[design.bent_capacity(self.bridge, i, way).capacity for way in WAYS] for i in indices]
        )

    @cached_property
    def _shares(self) -> Floats:
        """The direction's components on each bent's longitudinal and transverse axes."""
        turn = np.radians([self.angle - parts.angle for parts in self.built.bents])
        return np.c_[np.cos(turn), np.sin(turn)]

    def _own_sway(self, response: frames.Response) -> Floats:
        axes = [[parts.control(way) for way in WAYS] for parts in self.built.bents]
        sway = np.array([[response.displacement(*axis) for axis in pair] for pair in axes])
        return np.moveaxis(sway, (0, 1), (-2, -1))

    def sway(self, response: frames.Response) -> Floats:
        """The displacement of each pier's top along the direction, with the piers as last axis."""
        return (self._own_sway(response) * self._shares).sum(axis=-1)

    def movement(self, response: frames.Response) -> tuple[Floats, Floats]:
        """For each step and pier, the sway since the first step and the share of capacity used."""
        own = self._own_sway(response)
        own = own - own[0]
        along = (own * self._shares).sum(axis=-1)
        if self.resultant:
            return along, np.linalg.norm(own / self._own_capacities, axis=-1)
        return along, np.abs(along) / self.capacities

    def leading_mode(self, pier: str) -> int:
        """The number, from 1, of the mode that adds most to a pier's elastic displacement."""
        shapes = self.sway(self.modes)[:, pier_index(self.piers, pier)]
        shares = self.modes.participation(self.angle) * shapes * self.modes.periods**2
        return int(shares.argmax()) + 1


def _uncached(part: Any) -> Any:
    if isinstance(part, tuple):
        return tuple(map(_uncached, part))
    if is_dataclass(part) and not isinstance(part, type):
        return replace(part, **{f.name: _uncached(getattr(part, f.name)) for f in fields(part)})
    return part


def pier_index(piers: tuple[str, ...], name: str) -> int:
    """The place of a pier among the names."""
    return look_up("pier", name, {each: i for i, each in enumerate(piers)})
