"""The equations of the capacity spectrum, of ATC-40's effective damping and of the N2 method."""

from typing import Annotated

from bridgelab.core import Symbol, Value, equation, units
from bridgelab.core.ops import log, maximum, pi, where
from bridgelab.core.sources import CURVED_PAPER, MECHANICS

_ATC, _N2 = "ATC-40", "Fajfar (2000); Eurocode 8, Part 1, Annex B"
_FACTOR = Symbol(r"\Gamma", "participation factor")
_SD = Symbol("S_d", "displacement of the oscillator", "mm", "nonnegative")
_SA = Symbol("S_a", "force on the oscillator over its weight", "g", "nonnegative")
_CONTROL = Symbol("u_c", "displacement of the control point", "mm", "nonnegative")
_HYSTERETIC = Symbol(r"\zeta_h", "hysteretic damping ratio", domain="nonnegative")
_EFFECTIVE = Symbol(r"\zeta_{eff}", "effective damping ratio", domain="nonnegative")
_VISCOUS = Symbol(r"\zeta", "viscous damping ratio", domain="nonnegative")
_Excited = Annotated[Value, Symbol("L", "sum of mass times shape along the shaking", "tonne")]
_Ordinate = Annotated[Value, Symbol(r"\psi_c", "the shape's value at the control point")]
_Period = Annotated[Value, Symbol("T", "natural period", "s")]
_Effective = Annotated[Value, Symbol(r"\zeta_{eff}", "effective damping ratio")]


@equation(_FACTOR, f"{CURVED_PAPER}, Eq. 7")
def participation_factor(
    excited_mass: _Excited,
    generalised_mass: Annotated[Value, Symbol("M^*", "sum of mass times shape squared", "tonne")],
) -> Value:
    """Participation factor of a shape."""
    return excited_mass / generalised_mass


@equation(_SD, f"{CURVED_PAPER}, Eq. 22 and 24")
def oscillator_displacement(
    control: Annotated[Value, _CONTROL], ordinate: _Ordinate, factor: Annotated[Value, _FACTOR]
) -> Value:
    """Displacement in the capacity spectrum."""
    return control / (ordinate * factor)


@equation(_SA, f"{CURVED_PAPER}, Eq. 23 and 25")
def oscillator_acceleration(
    base_shear: Annotated[Value, Symbol("V", "base shear", "N", "nonnegative")],
    factor: Annotated[Value, _FACTOR],
    excited_mass: _Excited,
    gravity: Annotated[Value, Symbol("g", "acceleration of gravity", "mm/s²")] = units.g,
) -> Value:
    """Acceleration in the capacity spectrum."""
    return base_shear / (factor * excited_mass * gravity)


@equation(_CONTROL, f"{CURVED_PAPER}, Eq. 26")
def target_displacement(
    spectral: Annotated[Value, _SD], ordinate: _Ordinate, factor: Annotated[Value, _FACTOR]
) -> Value:
    """Target displacement of the control point."""
    return spectral * ordinate * factor


@equation(Symbol(r"\mathrm{DIFF}", "difference", "%", "real"), f"{CURVED_PAPER}, Eq. 27")
def difference(
    static: Annotated[Value, Symbol(r"\Delta_{NSP}", "pushover's displacement", "mm", "real")],
    dynamic: Annotated[Value, Symbol(r"\Delta_{IDA}", "time history's displacement", "mm")],
) -> Value:
    """Difference between the static and the dynamic displacement."""
    return (static - dynamic) / dynamic * 100


@equation(_VISCOUS, MECHANICS)
def oscillator_damping(
    mass_term: Annotated[Value, Symbol("a_0", "Rayleigh's mass coefficient", "1/s", "nonnegative")],
    stiffness_term: Annotated[
        Value, Symbol("a_1", "Rayleigh's stiffness coefficient", "s", "nonnegative")
    ],
    period: _Period,
) -> Value:
    """Damping ratio of the equivalent oscillator."""
    return mass_term * period / (4 * pi) + stiffness_term * pi / period


@equation(_HYSTERETIC, f"{_ATC}, Eq. 8-6", recalled=True)
def hysteretic_damping(
    yield_sd: Annotated[Value, Symbol("d_y", "S_{d} at the yield point", "mm")],
    yield_sa: Annotated[Value, Symbol("a_y", "S_{a} at the yield point", "g")],
    trial_sd: Annotated[Value, Symbol("d_p", "S_{d} at the trial point", "mm")],
    trial_sa: Annotated[Value, Symbol("a_p", "S_{a} at the trial point", "g")],
) -> Value:
    """Viscous damping that dissipates as much as one bilinear loop."""
    return 2 / pi * (yield_sa * trial_sd - yield_sd * trial_sa) / (trial_sa * trial_sd)


@equation(_EFFECTIVE, f"{_ATC}, Eq. 8-8", recalled=True)
def effective_damping(
    viscous: Annotated[Value, _VISCOUS],
    kappa: Annotated[Value, Symbol(r"\kappa", "share of the ideal loop that is realised")],
    hysteretic: Annotated[Value, _HYSTERETIC],
) -> Value:
    """Effective damping."""
    return viscous + kappa * hysteretic


@equation(Symbol("SR_A", "reduction of the plateau"), f"{_ATC}, Eq. 8-9", recalled=True)
def plateau_reduction(damping: _Effective) -> Value:
    """Reduction of a 5% design spectrum at short periods."""
    return (3.21 - 0.68 * log(100 * damping)) / 2.12


@equation(Symbol("SR_V", "reduction beyond the plateau"), f"{_ATC}, Eq. 8-10", recalled=True)
def velocity_reduction(damping: _Effective) -> Value:
    """Reduction of a 5% design spectrum at long periods."""
    return (2.31 - 0.41 * log(100 * damping)) / 1.65


@equation(_SD, _N2, recalled=True)
def n2_displacement(
    elastic: Annotated[Value, Symbol("S_{de}", "elastic spectral displacement", "mm")],
    reduction: Annotated[Value, Symbol(r"R_\mu", "elastic force demand over yield strength")],
    period: _Period,
    corner_period: Annotated[Value, Symbol("T_c", "end of the spectrum's plateau", "s")],
) -> Value:
    """Displacement demand of the N2 method."""
    short = elastic / reduction * (1 + (reduction - 1) * corner_period / period)
    return where(period < corner_period, maximum(short, elastic), elastic)
