"""Soil classes (6.2.2), and sites that need a spectrum of their own (6.1.2.2)."""

from typing import Literal

from bridgelab.core import Check, InputError, kinds, takes
from bridgelab.core.errors import look_up
from bridgelab.core.units import convert

__all__ = ["check_soil", "needs_site_spectrum", "soil_class"]

_FIRM_CLAY = convert(1500, "psf", "MPa")
_FIRM_VELOCITY = convert(600, "ft/s", "m/s")
_CONSEQUENCES = {
    "competent": "",
    "marginal": "Marginal soil: the foundation and its model are agreed project by project.",
    "poor": "Poor soil makes the bridge nonstandard: soil-structure interaction must be analysed.",
}


@takes(
    upper_blows=kinds.COUNT.or_zero,
    lower_blows=kinds.COUNT.or_zero,
    undrained_strength=kinds.SOIL_PRESSURE,
    shear_wave_m_s=kinds.WAVE_VELOCITY.to("m/s"),
)
def soil_class(
    *,
    upper_blows: float | None = None,
    lower_blows: float | None = None,
    undrained_strength: float | None = None,
    shear_wave_m_s: float | None = None,
    liquefiable: bool = False,
) -> Literal["competent", "marginal", "poor"]:
    """The class of 6.2.2, from whichever measurements there are.

    Soil is poor if either penetration count N is under 10. It is competent if it cannot liquefy
    and every measurement given is good: N of at least 20 in the upper layer and 30 below
    (recalled; one count alone is not enough), an undrained strength above 1500 psf, a
    shear-wave velocity above 600 ft/s. The clause offers these as indicators, for judgement.
    """
    layers = (upper_blows, 20), (lower_blows, 30)
    counts = [(blows, least) for blows, least in layers if blows is not None]
    measured = (undrained_strength, _FIRM_CLAY), (shear_wave_m_s, _FIRM_VELOCITY)
    others = [value > limit for value, limit in measured if value is not None]
    if not counts and not others:
        raise InputError("A soil class needs blow counts, a strength or a shear-wave velocity.")
    if any(blows < 10 for blows, _ in counts):
        return "poor"
    good = all(others) and all(blows >= least for blows, least in counts)
    return "competent" if good and (others or len(counts) == 2) and not liquefiable else "marginal"


def check_soil(soil: str | None, *, member: str = "") -> Check:
    """Whether the soil allows the standard foundation rules (6.2.2). The demand is 1 if poor.

    Marginal soil is not checked, since the criteria leave it to the project.
    """
    title = "Poor soil"
    if soil is None:
        return Check.not_checked("6.2.2", title, "The soil is not described.", member)
    note = look_up("soil class", soil, _CONSEQUENCES)
    if soil == "marginal":
        return Check.not_checked("6.2.2", title, note, member)
    return Check("6.2.2", title, int(soil == "poor"), 0, member=member, note=note)


@takes(magnitude=kinds.Kind("moment magnitude", "", 3, 10))
def needs_site_spectrum(
    magnitude: float, *, near_major_fault: bool = False, soft_soil: bool = False
) -> bool:
    """Whether a site-specific spectrum is usual (6.1.2.2). `soft_soil` includes liquefiable."""
    return magnitude > 6.5 and (near_major_fault or soft_soil)
