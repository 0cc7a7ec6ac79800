"""From a structure's pushover curve to the capacity spectrum of one oscillator."""

from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property, partial
from numbers import Integral
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from bridgelab.charts import Chart, Line, Mark, Panel, Points
from bridgelab.core import (
    InputError,
    Mixed,
    OutOfRangeError,
    Result,
    Value,
    kinds,
    shown,
    takes,
    warn,
)
from bridgelab.core.text import format_number
from bridgelab.core.units import g
from bridgelab.core.validate import checked
from bridgelab.nonlinear.bilinear import (
    Bilinear,
    Floats,
    checked_curve,
    cut,
    elastoplastic,
    equal_area,
)
from bridgelab.nonlinear.capacity_spectrum import equations

SD_AXIS, SA_AXIS = "Displacement S_{d} (mm)", "Acceleration S_{a} (g)"
_NEGLIGIBLE = 1e-9
_LEAST_STRENGTH = 0.8  # of the peak
_SHAPE = Mixed("any one unit of length, or none")
_takes_push = partial(
    takes,
    displacement=kinds.DISPLACEMENT.signed,
    base_shear=kinds.FORCE.signed,
    masses=kinds.MASS.signed,
    influence=kinds.FACTOR.signed,
    first_yield=kinds.DISPLACEMENT.signed,
)


@takes(
    sd=kinds.DISPLACEMENT.signed,
    sa=kinds.ACCELERATION.signed,
    control_factor=kinds.FACTOR,
    effective_mass=kinds.MASS.signed,
    first_yield=kinds.DISPLACEMENT,
)
@dataclass(frozen=True, repr=False, eq=False)
class CapacitySpectrum(Result):
    """An oscillator's acceleration `sa` against its displacement `sd`, to its capacity.

    A curve that loses a fifth of its peak strength ends there. The first line of its bilinear form
    passes through the curve at `first_yield`, an S_d, or else follows the curve's first step.
    """

    sd: Floats
    sa: Floats
    control_factor: float = shown("Control point's displacement / S_{d}, Γψ_{c}", default=1.0)
    effective_mass: float | None = shown("Effective mass ΓL", "tonne", default=None)
    first_yield: float | None = None

    def __post_init__(self) -> None:
        sd, sa = _until_weakened(*checked_curve(self.sd, self.sa))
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
        warn(f"The curve stiffens, so its bilinear form {effect}.")
        return fit or elastoplastic(sd, sa)

    @property
    def period(self) -> float:
        """The period (s) on the first line of the bilinear form."""
        return float(secant_period(self.bilinear.yield_displacement, self.bilinear.yield_force))

    @takes(sd=kinds.DISPLACEMENT.or_zero)
    def target(self, sd: Value) -> Value:
        """The control point's displacement (mm) when the oscillator's is `sd` (Eq. 26)."""
        return equations.target_displacement(sd, 1.0, self.control_factor)

    def chart(self) -> Chart:
        """The capacity spectrum, its bilinear form and its end."""
        marks: list[Mark] = [
            Line(self.sd, self.sa, "Capacity", colour="blue", width=2.4),
            Line(*self.bilinear.corners, "Bilinear", colour="ink", dash="dash", width=1.2),
            Points(self.sd[-1:], self.sa[-1:], colour="blue", shape="x"),
        ]
        caption = "The capacity spectrum, and the two lines that stand for it."
        return Chart(Panel(marks, SD_AXIS, SA_AXIS), caption=caption)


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


@_takes_push(deflections=_SHAPE)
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

    `displacement` is that of freedom number `control`, counted from 0. `deflections` are the
    elastic displacements of all freedoms under the push's own pattern, at any scale. `masses` is a
    list or a matrix. `influence` is each freedom's movement when the ground moves by 1, and is all
    ones by default. `first_yield` is a control displacement.
    """
    shape = _shape(deflections)
    if shape.ndim != 1 or not shape.any():
        raise InputError("The displacement vector must be one list of numbers, not all zero.")
    mass = _array(masses)
    along = np.ones(shape.size) if influence is None else _array(influence)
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


@_takes_push(mode=_SHAPE)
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


def _shape(given: ArrayLike) -> Floats:
    """Only its proportions matter, so a shape may be lengths or pure numbers, of any size."""
    name = "The displacement vector"
    with suppress(InputError):
        return _array(checked(name, given, kinds.NUMBER.signed))
    return _array(checked(name, given, kinds.COORDINATE))


def _array(numbers: ArrayLike) -> Floats:
    try:
        return np.array(numbers, dtype=float)
    except (TypeError, ValueError):
        raise InputError("Give the numbers as a list, or as rows of one length.") from None
