"""A spectrum against the ground motion that it stands for, and live load against the deck."""

from collections.abc import Iterator

import numpy as np

from bridgelab.design.description.site import IranSite, SdcSite
from bridgelab.design.plausibility.rules import ANY, Finding, Place, Rule, within
from bridgelab.design.plausibility.wording import number

PEAK = (0.1, 5.0)  # g
PLATEAU_END = (0.1, 3.0)  # s
# Over the peak rock acceleration: from rock in a small earthquake to soft soil in weak shaking.
OVER_ROCK = {0.0: (0.5, 5.0), 0.3: (0.8, 7.0), 1.0: (0.4, 6.0), 2.0: (0.12, 4.0)}
NEAR_FAULT = 5e6, 0.2  # within this many mm of a fault, at least this many g
PEAK_OVER_ROCK = (1.5, 7.0)
DISPLACEMENT_KEPT = 0.5
_LONGEST_PERIOD = 10.0

IRAN_RULES: tuple[Rule[IranSite], ...] = (
    Rule("iran.live_load", 0.02, 2, "the deck's weight", lambda at: at.bridge.deck.weight),
)


def _against_rock(site: SdcSite, rock: float) -> Iterator[str]:
    points = [("at their peak", max(site.accelerations), PEAK_OVER_ROCK)] + [
        (f"at {number(period)} s", np.interp(period, site.periods, site.accelerations), bounds)
        for period, bounds in OVER_ROCK.items()
        if period <= site.periods[-1]
    ]
    for where, value, (low, high) in points:
        if not within(value, low * rock, high * rock):
            yield (
                f"are {number(value)} g {where}; {number(low * rock)} to {number(high * rock)} g "
                f"is usual ({number(low)} to {number(high)} times the peak_rock_acceleration)."
            )


def _by_themselves(site: SdcSite) -> Iterator[str]:
    peak, (low, high) = max(site.accelerations), PEAK
    if not within(peak, low, high):
        yield f"are {number(peak)} g at their peak; {number(low)} to {number(high)} g is usual."
    reached = 0.0
    for period, acceleration in zip(site.periods, site.accelerations, strict=True):
        displacement = acceleration * period**2
        if period <= _LONGEST_PERIOD and displacement < DISPLACEMENT_KEPT * reached:
            yield (
                f"are {number(acceleration)} g at {number(period)} s, where the spectral "
                f"displacement falls to {displacement / reached:.0%} of that at a shorter period; "
                f"at least {DISPLACEMENT_KEPT:.0%} is usual."
            )
        reached = max(reached, displacement)


def spectrum_findings(at: Place[SdcSite]) -> Iterator[Finding]:
    """Where an ARS table is unlike any earthquake's."""
    site = at.part
    rock = site.peak_rock_acceleration
    for reason in (*(_against_rock(site, rock) if rock else ()), *_by_themselves(site)):
        yield Finding("sdc.accelerations", f"sdc.accelerations {reason}")
    near = site.fault_distance is not None and site.fault_distance <= NEAR_FAULT[0]
    if near and rock and not within(rock, NEAR_FAULT[1], ANY):
        yield Finding(
            "sdc.peak_rock_acceleration",
            f"sdc.peak_rock_acceleration is {number(rock)} g; at least {NEAR_FAULT[1]} g is usual "
            "so near to an active fault.",
        )
    high = np.greater_equal(site.accelerations, 0.9 * max(site.accelerations))
    end = site.periods[np.flatnonzero(high)[-1]]
    if not within(end, *PLATEAU_END):
        yield Finding(
            "sdc.periods",
            f"sdc.periods end the spectrum's plateau at {number(end)} s; "
            f"{number(PLATEAU_END[0])} to {number(PLATEAU_END[1])} s is usual.",
        )
