"""From a structure's pushover curve to the capacity spectrum of one oscillator."""

import math
import warnings
from dataclasses import dataclass
from functools import cached_property
from numbers import Integral
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from bridgelab.core import InputError, Notice, OutOfRangeError, Result, shown
from bridgelab.core.text import format_number
from bridgelab.core.units import g
from bridgelab.nonlinear.bilinear import (
    Bilinear,
    Floats,
    checked_curve,
    cut,
    elastoplastic,
    equal_area,
)
from bridgelab.nonlinear.capacity_spectrum import equations

_NEGLIGIBLE = 1e-9
_LEAST_STRENGTH = 0.8  # of the peak


@dataclass(frozen=True, repr=False, eq=False)
class CapacitySpectrum(Result):
    """An oscillator's acceleration `sa` (g) against its displacement `sd` (mm), to its capacity.

    A curve that loses a fifth of its peak strength ends there. The first line of its bilinear form
    passes through the curve at `first_yield`, an S_d, or else follows the curve's first step.
    """

    sd: Floats
    sa: Floats
    control_factor: float = shown("Control point's displacement / S_{d}, Γψ_{c}", default=1.0)
    effective_mass: float | None = shown("Effective mass ΓL", "tonne", default=None)
    first_yield: float | None = None

    def __post_init__(self) -> None:
        sd, sa = checked_curve(self.sd, self.sa)
        if not 0 < self.control_factor < math.inf:
            raise InputError(f"The control factor must be positive, not {self.control_factor}.")
        if self.first_yield is not None and not 0 < self.first_yield < math.inf:
            raise InputError(f"The first yield must be positive, not {self.first_yield}.")
        sd, sa = _until_weakened(sd, sa)
        object.__setattr__(self, "sd", sd)
        object.__setattr__(self, "sa", sa)

    @cached_property
    def bilinear(self) -> Bilinear:
        """The two lines of equal area, in mm and g."""
        sd, sa = self.sd, self.sa
        through = float(min(self.first_yield or sd[1], sd[-1]))
        slope = float(cut(sd, sa, through)[1][-1] / through)
        if through == sd[-1]:
            return elastoplastic(sd, sa)
        if fit := _keeping_slope(sd, sa, slope, through):
            return fit
        # A gap has shut: either late, leaving a part before it to fit, or before anything yields.
        bulges = np.r_[0, np.cumsum(sa[:-1] * sd[1:] - sa[1:] * sd[:-1])]
        end = float(sd[bulges.argmax()])
        fit = _keeping_slope(*cut(sd, sa, end), slope, through) if end > through else None
        effect = (
            f"fits it only up to Sd = {format_number(end, 3)} mm"
            if fit
            else "cannot keep its first slope"
        )
        warnings.warn(f"The curve stiffens, so its bilinear form {effect}.", Notice, stacklevel=3)
        return fit or elastoplastic(sd, sa)

    @property
    def period(self) -> float:
        """The period (s) on the first line of the bilinear form."""
        return float(secant_period(self.bilinear.yield_displacement, self.bilinear.yield_force))

    def target(self, sd: float) -> float:
        """The control point's displacement when the oscillator's is `sd` (Eq. 26)."""
        return equations.target_displacement(sd, 1.0, self.control_factor)


def _keeping_slope(sd: Floats, sa: Floats, slope: float, through: float) -> Bilinear | None:
    """The fit of equal area, unless there is none or it yields far sooner than the curve does."""
    try:
        fit = equal_area(sd, sa, stiffness=slope)
    except OutOfRangeError:
        return None
    return fit if fit.yield_displacement >= through / 2 else None


def _until_weakened(sd: Floats, sa: Floats) -> tuple[Floats, Floats]:
    least = _LEAST_STRENGTH * sa.max()
    weak = np.flatnonzero((sa < least) & (np.arange(sa.size) > sa.argmax()))
    if not weak.size:
        return sd, sa
    i = weak[0]
    return cut(sd, sa, float(np.interp(least, sa[[i, i - 1]], sd[[i, i - 1]])))


def secant_period(sd: Any, sa: Any) -> Any:
    """The period of the line from the origin to a point of a spectrum."""
    return 2 * np.pi * np.sqrt(sd / (sa * g))


def elastic_conversion(
    displacement: ArrayLike,
    base_shear: ArrayLike,
    *,
    masses: ArrayLike,
    deflections: ArrayLike,
    control: int,
    influence: ArrayLike | None = None,
    first_yield: float | None = None,
) -> CapacitySpectrum:
    """The capacity spectrum by Golafshar and Daneshjoo's Eq. 24 and 25.

    `displacement` (mm) is that of freedom number `control`, counted from 0, and `base_shear` is in
    N. `deflections` are the elastic displacements of all freedoms under the push's own pattern, at
    any scale. `masses` (tonne) is a list or a matrix. `influence` is each freedom's movement when
    the ground moves by 1, and is all ones by default. `first_yield` is a control displacement.
    """
    shape = _numbers("displacement vector", deflections)
    if shape.ndim != 1 or not shape.any():
        raise InputError("The displacement vector must be one list of numbers, not all zero.")
    mass = _numbers("masses", masses)
    along = np.ones(shape.size) if influence is None else _numbers("influence vector", influence)
    if mass.shape not in (shape.shape, shape.shape * 2) or along.shape != shape.shape:
        raise InputError(f"Give a mass and an influence for each of the {shape.size} freedoms.")
    if (mass if mass.ndim == 1 else mass.diagonal()).min() < 0:
        raise InputError("A mass cannot be negative.")
    if not isinstance(control, Integral) or not 0 <= control < shape.size:
        raise InputError(f"The control is an index from 0 to {shape.size - 1}, not {control!r}.")
    shape = shape / np.abs(shape).max()
    inertia = mass * shape if mass.ndim == 1 else mass @ shape
    excited, ordinate = abs(float(inertia @ along)), abs(float(shape[control]))
    if excited <= _NEGLIGIBLE * np.abs(inertia).sum():
        raise OutOfRangeError("Shaking in this direction does not excite this shape.")
    if ordinate <= _NEGLIGIBLE:
        raise OutOfRangeError("The control point does not move in this shape. Choose another.")
    factor = equations.participation_factor(excited, inertia @ shape)
    x, shear = checked_curve(displacement, base_shear)
    return CapacitySpectrum(
        equations.oscillator_displacement(x, ordinate, factor),
        equations.oscillator_acceleration(np.maximum(shear, 0), factor, excited),
        ordinate * factor,
        factor * excited,
        None if first_yield is None else abs(first_yield) / (ordinate * factor),
    )


def modal_conversion(
    displacement: ArrayLike,
    base_shear: ArrayLike,
    *,
    masses: ArrayLike,
    mode: ArrayLike,
    control: int,
    influence: ArrayLike | None = None,
    first_yield: float | None = None,
) -> CapacitySpectrum:
    """The capacity spectrum of a push by mass times a `mode` shape (Eq. 22 and 23).

    The other arguments are those of `elastic_conversion`, of which this is the special case.
    """
    return elastic_conversion(
        displacement,
        base_shear,
        masses=masses,
        deflections=mode,
        control=control,
        influence=influence,
        first_yield=first_yield,
    )


def _numbers(name: str, given: ArrayLike) -> Floats:
    try:
        values = np.array(given, dtype=float)
    except (TypeError, ValueError):
        raise InputError(f"The {name} must be numbers.") from None
    if not np.isfinite(values).all():
        raise InputError(f"The {name} must be finite.")
    return values
