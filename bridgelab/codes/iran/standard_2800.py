"""The spectrum of the Iranian building standard, for comparison with the bridge code's."""

from typing import Annotated

from bridgelab.codes.iran.spectrum import Site
from bridgelab.core import Symbol, Value, equation, kinds, takes
from bridgelab.core.ops import clip, where
from bridgelab.core.sources import STANDARD_2800

# T0, Ts, S and S0 of each soil type.
_SOILS = {
    "I": (0.1, 0.4, 1.5, 1.0),
    "II": (0.1, 0.5, 1.5, 1.0),
    "III": (0.15, 0.7, 1.75, 1.1),
    "IV": (0.15, 1.0, 1.75, 1.1),
}
_SOFT_SOIL_IN_LOW_HAZARD = (0.15, 1.0, 2.25, 1.3)

_Period = Annotated[Value, Symbol("T", "fundamental period", kinds.PERIOD.or_zero)]
_PlateauEnd = Annotated[Value, Symbol("T_s", "period at which the plateau ends", kinds.PERIOD)]


@equation(Symbol("B_1", "spectral shape factor"), STANDARD_2800)
def shape_factor_2800(
    period: _Period,
    plateau_start: Annotated[
        Value, Symbol("T_0", "period at which the plateau starts", kinds.PERIOD)
    ],
    plateau_end: _PlateauEnd,
    soil: Annotated[Value, Symbol("S", "soil parameter of the plateau", kinds.FACTOR)],
    soil_at_zero: Annotated[Value, Symbol("S_0", "soil parameter at zero period", kinds.FACTOR)],
) -> Value:
    """Spectral shape factor for buildings."""
    rising = soil_at_zero + (soil - soil_at_zero + 1) * period / plateau_start
    falling = (soil + 1) * plateau_end / period
    return where(period < plateau_start, rising, where(period < plateau_end, soil + 1, falling))


@equation(Symbol("N", "spectral modification factor"), STANDARD_2800)
def modification_factor_2800(
    period: _Period,
    plateau_end: _PlateauEnd,
    gain: Annotated[
        Value, Symbol("n", "gain at 4 s: 0.7 in zones 1 and 2, otherwise 0.4", kinds.FRACTION)
    ],
) -> Value:
    """Long-period modification factor for buildings."""
    return 1 + gain * clip((period - plateau_end) / (4 - plateau_end), 0, 1)


def soil_parameters(site: Site) -> tuple[float, float, float, float]:
    """T0, Ts, S and S0 for a site."""
    return _SOFT_SOIL_IN_LOW_HAZARD if site.soft_soil_increase else _SOILS[site.soil]


@takes(period=kinds.PERIOD.or_zero)
def response_factor_2800(site: Site, period: Value) -> Value:
    """B = B1 N of Standard 2800, 4th edition, for a period or an array of periods."""
    start, end, *soil = soil_parameters(site)
    gain = 0.7 if site.zone <= 2 else 0.4
    shape = shape_factor_2800(period, start, end, *soil)
    return shape * modification_factor_2800(period, end, gain)
