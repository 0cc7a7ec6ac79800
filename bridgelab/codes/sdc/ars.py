"""A site's acceleration response spectrum (ARS), and its adjustments (2.1.5 and 6.1.2.1)."""

from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass, replace
from typing import Annotated

import numpy as np
from numpy.typing import ArrayLike

from bridgelab.charts import Chart, Line, Panel
from bridgelab.core import (
    InputError,
    OutOfRangeError,
    RangeWarning,
    Step,
    Symbol,
    Table,
    Value,
    equation,
    kinds,
    takes,
    warn,
)
from bridgelab.core.arrays import distinct
from bridgelab.core.ops import clip
from bridgelab.core.sources import SDC
from bridgelab.core.text import format_number
from bridgelab.motions.oscillator import spectral_displacement

__all__ = [
    "ARS",
    "adjusted_acceleration",
    "damping_reduction",
    "deep_soil_factor",
    "illustrative_ars",
    "near_fault_factor",
]

NEAR_FAULT_KM = 16.09344  # a trigger, so the greater of "10 miles (15 km)"
DEEP_SOIL_PERIOD = 1.5
_LARGEST_ACCELERATION = 10.0  # g; a table that exceeds it is in another unit
_RIGID_PERIOD = 0.05  # s; a spectrum is flat below about this period
_ORDINATE = replace(kinds.ACCELERATION, low=0.002)  # a table runs out to long periods
_ALLOWED_DAMPING = kinds.DAMPING.within(0.05, 0.1)

_Period = Annotated[Value, Symbol("T", "period", kinds.PERIOD.or_zero)]
_DAMPING = Symbol("R_D", "reduction for damping", kinds.FACTOR)
_NEAR_FAULT = Symbol("F_{nf}", "near-fault factor", kinds.FACTOR)
_DEEP_SOIL = Symbol("F_{ds}", "deep-soil factor", kinds.FACTOR)


@equation(_DAMPING, f"{SDC}, Eq. 2.1", valid={"damping": (0.05, 0.1)})
def damping_reduction(
    damping: Annotated[Value, Symbol(r"\zeta", "damping ratio", kinds.DAMPING)],
) -> Value:
    """Reduction of the 5% spectrum for higher damping."""
    return 1.5 / (40 * damping + 1) + 0.5


@equation(_NEAR_FAULT, f"{SDC}, 6.1.2.1")
def near_fault_factor(period: _Period) -> Value:
    """Increase of a standard curve within 10 miles of an active fault."""
    return 1 + 0.2 * clip((period - 0.5) / 0.5, 0, 1)


@equation(_DEEP_SOIL, f"{SDC}, 6.1.2.1")
def deep_soil_factor(period: _Period) -> Value:
    """Increase of a standard curve for a long-period bridge on deep soil."""
    return 1 + 0.2 * clip(period - 0.5, 0, 1)


@equation(Symbol("S_a", "design spectral acceleration", "g"), f"{SDC}, 2.1.5 and 6.1.2.1")
def adjusted_acceleration(
    tabulated: Annotated[Value, Symbol("S_{a,5}", "ordinate of the 5% curve", kinds.ACCELERATION)],
    near_fault: Annotated[Value, _NEAR_FAULT] = 1.0,
    deep_soil: Annotated[Value, _DEEP_SOIL] = 1.0,
    damping: Annotated[Value, _DAMPING] = 1.0,
) -> Value:
    """Spectral acceleration after the adjustments."""
    return near_fault * deep_soil * damping * tabulated


@takes(periods=kinds.PERIOD.or_zero, accelerations=_ORDINATE, damping=_ALLOWED_DAMPING)
@dataclass(frozen=True, repr=False)
class ARS:
    """A site's 5% spectrum as a table of `periods` and `accelerations`.

    Call it with a period, or an array of them, for the design acceleration in g: linear between
    the rows, times whichever adjustments are switched on. `adjusted` chooses those by the code's
    rules. A period past the last row is an error; one before the first takes the first value.
    """

    periods: Sequence[float]
    accelerations: Sequence[float]
    name: str = ""
    _: KW_ONLY
    near_fault: bool = False
    deep_soil: bool = False
    damping: float = 0.05

    def __post_init__(self) -> None:
        periods, accelerations = np.array(self.periods, float), np.array(self.accelerations, float)
        if periods.ndim != 1 or periods.shape != accelerations.shape or periods.size < 2:
            raise InputError(
                "An ARS table needs two rows or more, each with a period and an acceleration; "
                f"it has {periods.size} periods and {accelerations.size} accelerations."
            )
        if (back := np.flatnonzero(np.diff(periods) <= 0)).size:
            first, second = periods[back[0] : back[0] + 2]
            raise InputError(
                f"The periods of an ARS table must increase, but {second:g} s follows {first:g} s."
            )
        if accelerations.max() > _LARGEST_ACCELERATION:
            raise InputError(
                f"An ARS table is in g, and {accelerations.max():g} g is not a credible value."
            )
        object.__setattr__(self, "periods", tuple(periods.tolist()))
        object.__setattr__(self, "accelerations", tuple(accelerations.tolist()))

    @takes(
        fault_distance_km=kinds.FAULT_DISTANCE.to("km").or_zero,
        fundamental_period=kinds.PERIOD,
        damping=_ALLOWED_DAMPING,
    )
    def adjusted(
        self,
        *,
        fault_distance_km: float | None = None,
        deep_soil: bool = False,
        fundamental_period: float | None = None,
        damping: float = 0.05,
    ) -> "ARS":
        """The same table with the adjustments that this site and bridge call for, and no others.

        The near-fault factor applies within 16.09 km, the safer of the clause's "10 miles (15 km)".
        The deep-soil factor applies when the bridge's `fundamental_period` is 1.5 s or more. Where
        both apply they are multiplied. Neither is meant for a site-specific curve, which includes
        these effects already.
        """
        if deep_soil:
            if fundamental_period is None:
                raise InputError("The deep-soil adjustment needs the fundamental period.")
            deep_soil = fundamental_period >= DEEP_SOIL_PERIOD
        near_fault = fault_distance_km is not None and fault_distance_km <= NEAR_FAULT_KM
        return replace(self, near_fault=near_fault, deep_soil=deep_soil, damping=damping)

    def _tabulated(self, period: ArrayLike) -> Value:
        wanted = np.asarray(period, dtype=float)
        first, last = self.periods[0], self.periods[-1]
        if (wanted > last).any():
            raise OutOfRangeError(
                f"The ARS table ends at {last:g} s, but a period of "
                f"{format_number(wanted.max(), 3)} s is needed. Extend the table."
            )
        if first > _RIGID_PERIOD and (wanted < first).any():
            message = f"The ARS table starts at {first:g} s; shorter periods take its first value."
            warn(message, RangeWarning)
        return np.interp(wanted, self.periods, self.accelerations)

    @takes(period=kinds.PERIOD.or_zero)
    def __call__(self, period: ArrayLike) -> Value:
        return adjusted_acceleration(
            self._tabulated(period),
            near_fault_factor(period) if self.near_fault else 1.0,
            deep_soil_factor(period) if self.deep_soil else 1.0,
            damping_reduction(self.damping),
        )

    @takes(period=kinds.PERIOD.or_zero)
    def displacement(self, period: ArrayLike) -> Value:
        """The spectral displacement (mm) at a positive period."""
        return spectral_displacement(self(period), period)

    @takes(period=kinds.PERIOD.or_zero)
    def working(self, period: float) -> tuple[Step, ...]:
        """The steps from the table to the design acceleration, which is the last one's value."""
        factors = {}
        if self.near_fault:
            factors["near_fault"] = near_fault_factor.step(period)
        if self.deep_soil:
            factors["deep_soil"] = deep_soil_factor.step(period)
        if self.damping != 0.05:
            factors["damping"] = damping_reduction.step(self.damping)
        return *factors.values(), adjusted_acceleration.step(self._tabulated(period), **factors)

    @takes(periods=kinds.PERIOD.or_zero)
    def table(self, periods: Sequence[float] | None = None) -> Table:
        """The curve before and after adjustment, at its own periods or at those given."""
        at = np.array(self.periods if periods is None else periods, dtype=float)
        rows = zip(at, self._tabulated(at), self(at), strict=True)
        return Table(("Period (s)", "5% curve (g)", "Design S_{a} (g)"), rows, self.name)

    def chart(self) -> Chart:
        """The design acceleration against period."""
        at = distinct(np.r_[self.periods, np.linspace(self.periods[0], self.periods[-1], 200)])
        panel = Panel([Line(at, self(at))], "Period T (s)", "Design S_{a} (g)", self.name)
        return Chart(panel, caption="The design spectrum, with its adjustments.")

    def __repr__(self) -> str:
        return f"<ARS {self.name!r} of {len(self.periods)} rows>"


@takes(peak=kinds.ACCELERATION, corner=kinds.PERIOD)
def illustrative_ars(peak: float = 0.5, corner: float = 0.6) -> ARS:
    """A smooth spectrum for teaching. It is not a Caltrans curve and describes no real site.

    It rises from `peak` to 2.5 times that at 0.1 s, stays level to the `corner` period, falls
    as 1/T to 4 s and as 1/T² to 10 s.
    """
    plateau = 2.5 * peak
    if not 0.1 < corner < 4:
        raise InputError(f"The corner period must lie between 0.1 and 4 s, not {corner:g}.")
    falling = np.r_[np.geomspace(corner, 4, 120), np.geomspace(4, 10, 60)[1:]]
    ordinates = plateau * corner / falling * np.minimum(1, 4 / falling)
    return ARS([0, 0.1, *falling], [peak, plateau, *ordinates], "Illustrative curve, not Caltrans'")
