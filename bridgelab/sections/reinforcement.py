"""Longitudinal and transverse bars."""

import math
from dataclasses import dataclass
from typing import Literal

from bridgelab.core import InputError, kinds, takes
from bridgelab.core.errors import unknown_name

_COUNT, _BAR = kinds.COUNT.within(2, 1000), kinds.BAR.within(1, 150)
_HOOP, _PITCH = kinds.BAR.within(1, 100), kinds.SPACING.within(1, 5000)


@takes(count=_COUNT, diameter=_BAR, angle=kinds.ANGLE.within(-360, 360))
@dataclass(frozen=True)
class Bars:
    """Equal bars, evenly spaced. In a ring, one lies at `angle` from the tension face."""

    count: int
    diameter: float
    angle: float = 0.0


@takes(per_width=_COUNT, per_depth=_COUNT, diameter=_BAR, width_diameter=_BAR, depth_diameter=_BAR)
@dataclass(frozen=True)
class BarGrid:
    """Bars round a rectangle. Each count is of one face, and includes its two corners.

    The bars between the corners of a face may have a diameter of their own.
    """

    per_width: int
    per_depth: int
    diameter: float
    width_diameter: float | None = None
    depth_diameter: float | None = None


@dataclass(frozen=True)
class _Transverse:
    diameter: float
    spacing: float

    def __post_init__(self) -> None:
        if self.spacing < self.diameter:
            raise InputError("The hoops do not fit: their spacing is less than their diameter.")

    @property
    def area(self) -> float:
        """The area of one bar."""
        return math.pi * self.diameter**2 / 4


@takes(diameter=_HOOP, spacing=_PITCH)
@dataclass(frozen=True)
class Hoops(_Transverse):
    """A "spiral", or separate circular hoops ("hoop"), at a spacing between centres."""

    kind: Literal["spiral", "hoop"] = "spiral"

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.kind not in ("spiral", "hoop"):
            raise unknown_name("kind of hoop", self.kind, ("spiral", "hoop"))


@takes(diameter=_HOOP, spacing=_PITCH, legs_along_depth=_COUNT, legs_along_width=_COUNT)
@dataclass(frozen=True)
class Ties(_Transverse):
    """Rectangular ties and cross-ties. The legs that run along the depth carry the shear."""

    legs_along_depth: float = 2
    legs_along_width: float = 2
