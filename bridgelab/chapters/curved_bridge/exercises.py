"""The self-checking exercises of chapter 18."""

from typing import Annotated

from bridgelab.core.text import format_number
from bridgelab.core.units import g, kN
from bridgelab.labs import Given, Solution, exercise
from bridgelab.motions import spectral_displacement
from bridgelab.nonlinear.capacity_spectrum import equations
from bridgelab.nonlinear.capacity_spectrum.conversion import secant_period

_MASS = 800


@exercise("18.1", unit="g")
def acceleration_of_three_piers(
    west: Annotated[float, Given("Elastic displacement of the west pier", 4, 10, 1, "mm")] = 6,
    east: Annotated[float, Given("Elastic displacement of the east pier", 24, 40, 2, "mm")] = 30,
    shear: Annotated[float, Given("Base shear V", 3000, 6000, 100, "kN")] = 4500,
) -> Solution:
    """A point of the capacity spectrum.

    Three piers each carry 800 tonnes. Under a small push in proportion to mass, the middle one
    moves 15 mm and the others as given. Find $S_a$ when the base shear reaches $V$.
    """
    shape = west, 15, east
    excited, generalised = _MASS * sum(shape), _MASS * sum(each**2 for each in shape)
    factor = equations.participation_factor.step(excited, generalised)
    answer = equations.oscillator_acceleration.step(shear * kN, factor, excited)
    sums = (
        f"Take the displacements, as plain numbers, for the shape. Then $L$ = {_MASS} × "
        f"({west:g} + 15 + {east:g}) and $M^*$ = {_MASS} × ({west:g}² + 15² + {east:g}²)."
    )
    slips = {
        "That uses the whole mass. The paper's Eq. 25 has the effective mass ΓL.": (
            shear * kN / (3 * _MASS * g)
        ),
        "Divide by Γ as well as by L.": shear * kN / (excited * g),
    }
    return Solution(answer.value, [sums, factor, answer], slips)


@exercise("18.2", unit="mm")
def target_by_n2(
    period: Annotated[float, Given("Period T", 0.3, 0.45, 0.05, "s")] = 0.4,
    strength: Annotated[float, Given("Yield acceleration", 0.2, 0.36, 0.02, "g")] = 0.3,
    factor: Annotated[float, Given("Product Γψ_{c}", 1.15, 1.4, 0.05)] = 1.25,
) -> Solution:
    r"""A target by the N2 method.

    A short bridge has an elastoplastic capacity spectrum of period $T$ and the given yield
    acceleration. The design spectrum is level at 0.9 g up to $T_c$ = 0.6 s. With the given
    $\Gamma\psi_c$, find the target displacement of the control point.
    """
    elastic = spectral_displacement.step(0.9, period)
    demand = equations.n2_displacement.step(elastic, 0.9 / strength, period, 0.6)
    target = equations.target_displacement.step(demand, 1.0, factor)
    note = rf"The elastic demand is $R_\mu$ = 0.9 / {strength:g} times the strength."
    scale = r"Scale the shape to $\psi_c$ = 1, so that $\Gamma$ is the given product."
    slips = {
        "That is the oscillator's displacement. Take it back to the bridge.": demand.value,
        "Equal displacement holds only beyond T_c.": elastic.value * factor,
    }
    return Solution(target.value, [elastic, note, demand, scale, target], slips)


@exercise("18.3", unit="s")
def secant_of_a_trial_point(
    strength: Annotated[float, Given("Yield acceleration", 0.15, 0.3, 0.01, "g")] = 0.2,
    ductility: Annotated[float, Given("Ductility μ", 2.5, 5, 0.5)] = 3,
    hardening: Annotated[float, Given("Second slope over the first", 0.1, 0.3, 0.05)] = 0.2,
) -> Solution:
    r"""ATC-40's substitute oscillator.

    A bilinear capacity spectrum yields at $S_d$ = 50 mm and the given acceleration. For a trial
    point at the ductility $\mu$, at what period does ATC-40 read the elastic spectrum?
    """
    sd, sa = 50 * ductility, strength * (1 + hardening * (ductility - 1))
    answer = float(secant_period(sd, sa))
    working = [
        rf"The trial point is at $d_p$ = {ductility:g} × 50 = {sd:g} mm and "
        rf"$a_p$ = {strength:g} × (1 + {hardening:g} × {ductility - 1:g}) = {format_number(sa)} g.",
        r"Its secant has the period $2\pi\sqrt{d_p / (a_p g)}$, which is "
        rf"$2\pi\sqrt{{{sd:g} / ({format_number(sa)} \times 9807)}}$ = "
        f"{format_number(answer, 3)} s.",
        "The spectrum is read there, at a damping that includes a share of the loop's:",
        equations.hysteretic_damping.step(50, strength, sd, sa),
    ]
    slips = {
        "That is the initial period. ATC-40 uses the secant.": float(secant_period(50, strength)),
        "The force goes on rising after yield.": float(secant_period(sd, strength)),
    }
    return Solution(answer, working, slips)
