"""Two straight lines in place of a pushover curve."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray

from bridgelab.core import InputError, OutOfRangeError, Result, shown
from bridgelab.core.text import format_number

Floats = NDArray[np.float64]
_STRAIGHT = 1e-6  # a curve whose area is within this of its chord's has not yielded


@dataclass(frozen=True, repr=False)
class Bilinear(Result):
    """Lines from the origin to the yield point and on to the ultimate point, in the curve's units.

    For a curve that never yields, the two points are one.
    """

    yield_displacement: float = shown("Yield displacement")
    yield_force: float = shown("Yield force")
    ultimate_displacement: float = shown("Ultimate displacement")
    ultimate_force: float = shown("Ultimate force")

    @property
    def stiffness(self) -> float:
        """The slope of the first line."""
        return self.yield_force / self.yield_displacement

    @property
    def hardening(self) -> float:
        """The slope of the second line over that of the first. It is negative if strength falls."""
        run = self.ultimate_displacement - self.yield_displacement
        return (self.ultimate_force - self.yield_force) / run / self.stiffness if run else 0.0

    @property
    def ductility(self) -> float:
        """Ultimate over yield displacement."""
        return self.ultimate_displacement / self.yield_displacement

    @property
    def corners(self) -> tuple[Floats, Floats]:
        """The displacements and the forces of the three corners."""
        return (
            np.array([0, self.yield_displacement, self.ultimate_displacement]),
            np.array([0, self.yield_force, self.ultimate_force]),
        )


def finite_curve(displacement: ArrayLike, force: ArrayLike) -> tuple[Floats, Floats]:
    """Copies of two lists of finite numbers, of one length."""
    try:
        x, f = np.array(displacement, dtype=float), np.array(force, dtype=float)
    except (TypeError, ValueError):
        raise InputError("A pushover curve is two lists of numbers.") from None
    if x.ndim != 1 or x.shape != f.shape or not x.size:
        raise InputError(
            f"A pushover curve needs one force for each displacement, not {f.size} for {x.size}."
        )
    if not (finite := np.isfinite(x) & np.isfinite(f)).all():
        raise InputError(f"Point {finite.argmin() + 1} of the pushover curve is not finite.")
    return x, f


def checked_curve(displacement: ArrayLike, force: ArrayLike) -> tuple[Floats, Floats]:
    """A pushover curve from the origin, made positive if it was pushed the negative way."""
    x, f = finite_curve(displacement, force)
    x, f = x * np.sign(x[np.abs(x).argmax()]), f * np.sign(f[np.abs(f).argmax()])
    if (back := np.flatnonzero(np.diff(x, prepend=0) < 0)).size:
        raise InputError(
            f"The displacement turns back at point {back[0] + 1}: a pushover curve goes one way."
        )
    if f[x == 0].any():
        raise InputError("The pushover curve has a force at zero displacement.")
    x, f = np.r_[0.0, x[x > 0]], np.r_[0.0, f[x > 0]]
    if x.size < 2 or f[1] <= 0:
        raise InputError("A pushover curve must rise from the origin.")
    return x, f


def cut(x: Floats, f: Floats, end: float) -> tuple[Floats, Floats]:
    """The curve as far as the displacement `end`; at a sudden drop, as far as its top."""
    if not 0 < end <= x[-1] * (1 + 1e-12):
        raise InputError(
            f"The curve runs from 0 to {format_number(x[-1], 6)}, "
            f"so it cannot end at {format_number(end, 6)}."
        )
    i = min(int(np.searchsorted(x, end)), x.size - 1)
    return np.r_[x[:i], end], np.r_[f[:i], np.interp(end, x[i - 1 : i + 1], f[i - 1 : i + 1])]


def area_under(x: Floats, f: Floats) -> float:
    """The work done along the curve."""
    return float(np.trapezoid(f, x))


def equal_area(
    displacement: ArrayLike, force: ArrayLike, *, stiffness: float | None = None
) -> Bilinear:
    """The bilinear curve with the same first slope, last point and area, as in ATC-40.

    The first slope is that of the curve's first step, unless `stiffness` gives another.
    """
    x, f = checked_curve(displacement, force)
    slope = float(f[1] / x[1]) if stiffness is None else stiffness
    if not 0 < slope < np.inf:
        raise InputError(f"The stiffness must be positive, not {format_number(slope, 6)}.")
    end, last = float(x[-1]), float(f[-1])
    bulge, shortfall = 2 * area_under(x, f) - last * end, slope * end - last
    if abs(bulge) <= _STRAIGHT * last * end and abs(shortfall) <= 1e3 * _STRAIGHT * last:
        return Bilinear(end, last, end, last)
    if not 0 < bulge <= shortfall * end:
        raise OutOfRangeError(
            "The curve stiffens, so no bilinear curve has its first slope, last point and area."
        )
    return Bilinear(bulge / shortfall, slope * bulge / shortfall, end, last)


def elastoplastic(displacement: ArrayLike, force: ArrayLike) -> Bilinear:
    """The curve that is level at the peak force and has the same area, as in the N2 method.

    A curve that stiffens has too little area for any plateau, and becomes one straight line.
    """
    x, f = checked_curve(displacement, force)
    end, peak = float(x[-1]), float(f.max())
    return Bilinear(min(2 * (end - area_under(x, f) / peak), end), peak, end, peak)


def paulay_priestley(displacement: ArrayLike, force: ArrayLike) -> Bilinear:
    """The curve that is level at the peak force and starts along the secant to 0.75 of it."""
    x, f = checked_curve(displacement, force)
    end, peak = float(x[-1]), float(f.max())
    i = int(np.argmax(f >= 0.75 * peak))
    secant = float(np.interp(0.75 * peak, f[i - 1 : i + 1], x[i - 1 : i + 1]))
    return Bilinear(min(secant / 0.75, end), peak, end, peak)
