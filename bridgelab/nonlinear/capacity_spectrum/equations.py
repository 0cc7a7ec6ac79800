"""The equations of the capacity spectrum, of ATC-40's effective damping and of the N2 method."""

from typing import Annotated

from bridgelab.core import Symbol, Value, equation, kinds, units
from bridgelab.core.ops import log, maximum, pi, where
from bridgelab.core.sources import CURVED_PAPER, MECHANICS

_ATC, _N2 = "ATC-40", "Fajfar (2000); Eurocode 8, Part 1, Annex B"
_FACTOR = Symbol(r"\Gamma", "participation factor", kinds.NUMBER)
_SD = Symbol("S_d", "displacement of the oscillator", kinds.DISPLACEMENT.or_zero)
_SA = Symbol("S_a", "force on the oscillator over its weight", kinds.ACCELERATION.or_zero)
_CONTROL = Symbol("u_c", "displacement of the control point", kinds.DISPLACEMENT.or_zero)
_HYSTERETIC = Symbol(r"\zeta_h", "hysteretic damping ratio", kinds.DAMPING.or_zero)
_EFFECTIVE = Symbol(r"\zeta_{eff}", "effective damping ratio", kinds.DAMPING.or_zero)
_VISCOUS = Symbol(r"\zeta", "viscous damping ratio", kinds.DAMPING.or_zero)
_Excited = Annotated[Value, Symbol("L", "sum of mass times shape along the shaking", kinds.MASS)]
_Ordinate = Annotated[
    Value, Symbol(r"\psi_c", "the shape's value at the control point", kinds.NUMBER)
]
_Period = Annotated[Value, Symbol("T", "natural period", kinds.PERIOD)]
_Effective = Annotated[Value, Symbol(r"\zeta_{eff}", "effective damping ratio", kinds.DAMPING)]


@equation(_FACTOR, f"{CURVED_PAPER}, Eq. 7")
def participation_factor(
    excited_mass: _Excited,
    generalised_mass: Annotated[
        Value, Symbol("M^*", "sum of mass times shape squared", kinds.MASS)
    ],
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
    base_shear: Annotated[Value, Symbol("V", "base shear", kinds.FORCE.or_zero)],
    factor: Annotated[Value, _FACTOR],
    excited_mass: _Excited,
    gravity: Annotated[Value, Symbol("g", "acceleration of gravity", kinds.GRAVITY)] = units.g,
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
    static: Annotated[
        Value, Symbol(r"\Delta_{NSP}", "pushover's displacement", kinds.DISPLACEMENT.signed)
    ],
    dynamic: Annotated[
        Value, Symbol(r"\Delta_{IDA}", "time history's displacement", kinds.DISPLACEMENT)
    ],
) -> Value:
    """Difference between the static and the dynamic displacement."""
    return (static - dynamic) / dynamic * 100


@equation(_VISCOUS, MECHANICS)
def oscillator_damping(
    mass_term: Annotated[
        Value, Symbol("a_0", "Rayleigh's mass coefficient", kinds.MASS_DAMPING.or_zero)
    ],
    stiffness_term: Annotated[
        Value, Symbol("a_1", "Rayleigh's stiffness coefficient", kinds.STIFFNESS_DAMPING.or_zero)
    ],
    period: _Period,
) -> Value:
    """Damping ratio of the equivalent oscillator."""
    return mass_term * period / (4 * pi) + stiffness_term * pi / period


@equation(_HYSTERETIC, f"{_ATC}, Eq. 8-6", recalled=True)
def hysteretic_damping(
    yield_sd: Annotated[Value, Symbol("d_y", "S_{d} at the yield point", kinds.DISPLACEMENT)],
    yield_sa: Annotated[Value, Symbol("a_y", "S_{a} at the yield point", kinds.ACCELERATION)],
    trial_sd: Annotated[Value, Symbol("d_p", "S_{d} at the trial point", kinds.DISPLACEMENT)],
    trial_sa: Annotated[Value, Symbol("a_p", "S_{a} at the trial point", kinds.ACCELERATION)],
) -> Value:
    """Viscous damping that dissipates as much as one bilinear loop."""
    return 2 / pi * (yield_sa * trial_sd - yield_sd * trial_sa) / (trial_sa * trial_sd)


@equation(_EFFECTIVE, f"{_ATC}, Eq. 8-8", recalled=True)
def effective_damping(
    viscous: Annotated[Value, _VISCOUS],
    kappa: Annotated[
        Value, Symbol(r"\kappa", "share of the ideal loop that is realised", kinds.FRACTION)
    ],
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
    elastic: Annotated[
        Value, Symbol("S_{de}", "elastic spectral displacement", kinds.DISPLACEMENT)
    ],
    reduction: Annotated[
        Value, Symbol(r"R_\mu", "elastic force demand over yield strength", kinds.FACTOR)
    ],
    period: _Period,
    corner_period: Annotated[Value, Symbol("T_c", "end of the spectrum's plateau", kinds.PERIOD)],
) -> Value:
    """Displacement demand of the N2 method."""
    short = elastic / reduction * (1 + (reduction - 1) * corner_period / period)
    return where(period < corner_period, maximum(short, elastic), elastic)
