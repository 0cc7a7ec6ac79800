"""The ductility, overstrength and behaviour factor of a capacity curve."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from bridgelab.charts import Chart, Line, Mark, Panel, Points
from bridgelab.core import InputError, OutOfRangeError, Result, kinds, shown, takes, warn
from bridgelab.core.errors import look_up
from bridgelab.core.text import format_number
from bridgelab.core.units import kN
from bridgelab.motions.reduction import newmark_hall
from bridgelab.nonlinear.bilinear import Floats, area_under, cut, elastoplastic, paulay_priestley
from bridgelab.studies.wall_piers.envelope import envelope, first_break, strength_loss
from bridgelab.studies.wall_piers.equations import behaviour_product, overstrength_factor

METHODS = {"equal-energy": elastoplastic, "paulay-priestley": paulay_priestley}


@takes(displacement="mm", force="N")
@dataclass(frozen=True, repr=False, eq=False)
class Factors(Result):
    """A capacity curve's bilinear idealisation, in mm and N, and the factors that follow.

    `displacement` and `force` are the whole curve, made positive. `ended_by` says what set the
    ultimate displacement: "strength loss", "end of the curve" or "given limit".
    """

    displacement: Floats
    force: Floats
    ended_by: str
    first_hinge: float = shown("Base shear at the first hinge V_{s}", "kN")
    yield_force: float = shown("Idealised yield strength V_{y}", "kN")
    yield_displacement: float = shown("Yield displacement Δ_{y}", "mm")
    ultimate_displacement: float = shown("Displacement capacity Δ_{m}", "mm")
    ductility: float = shown("Ductility μ")
    period: float = shown("Period T", "s")
    r_mu: float = shown("Ductility factor R_{μ}")
    r_s: float = shown("Overstrength factor R_{s}")
    product: float = shown("Product R_{μ} R_{s}")

    @takes(weight=kinds.FORCE)
    def chart(self, *, weight: float | None = None) -> Chart:
        """The curve, its two straight lines and its first hinge; over a `weight`, drawn in g."""
        unit = weight or kN
        x, f = self.displacement, self.force / unit
        level, first = self.yield_force / unit, self.first_hinge / unit
        i = max(int(np.argmax(f >= first * (1 - 1e-9))), 1)
        corners = [0, self.yield_displacement, self.ultimate_displacement]
        marks: list[Mark] = [
            Line(x, f, "Pushover", colour="blue"),
            Line(corners, [0, level, level], "Idealised", colour="red", dash="dash"),
            Points([np.interp(first, f[i - 1 : i + 1], x[i - 1 : i + 1])], [first], "First hinge"),
        ]
        up = "Spectral acceleration (g)" if weight else "Base shear (kN)"
        caption = "The capacity curve, and its idealisation up to the displacement capacity."
        return Chart(Panel(marks, "Displacement (mm)", up), caption=caption)


@takes(
    displacement=kinds.DISPLACEMENT.signed,
    force=kinds.FORCE.signed,
    period=kinds.PERIOD,
    first_hinge=kinds.FORCE,
    ultimate=kinds.DISPLACEMENT,
    drop=kinds.FRACTION.or_zero.below(1),
)
def curve_factors(
    displacement: ArrayLike,
    force: ArrayLike,
    period: float,
    *,
    method: str = "equal-energy",
    first_hinge: float | None = None,
    ultimate: float | None = None,
    drop: float = 0.2,
) -> Factors:
    """Newmark and Hall's R_μ, and the overstrength R_s, of a pushover curve.

    `method` is "equal-energy" or "paulay-priestley". The curve counts as far as `ultimate`, or
    else until it has lost the share `drop` of its strength. `first_hinge` is the force at the
    first hinge: by default, where the curve leaves its first straight line.
    """
    idealise = look_up("method", method, METHODS)
    whole = envelope(displacement, force)
    end, ended_by = _capacity(*whole, ultimate, drop)
    x, f = cut(*whole, end)
    if area_under(x, f) < 0.95 * f[-1] * end / 2:
        raise OutOfRangeError(
            "The curve grows stiffer, so it has no yield point. Are displacement and force swapped?"
        )
    fit = idealise(x, f)
    first = first_break(x, f) if first_hinge is None else float(first_hinge)
    if first > fit.yield_force * (1 + 1e-9):
        raise InputError(
            f"The force at the first hinge is "
            f"{format_number(first / fit.yield_force, 3)} times the curve's peak."
        )
    if first_hinge is None and first < 0.25 * fit.yield_force:
        warn(
            f"The curve first bends at {first / fit.yield_force:.0%} of its peak, which may be "
            "cracking or noise. Give the force at the first hinge if you know it."
        )
    if fit.ductility < 1.01:
        warn("The curve ends before it has yielded.")
    r_mu, r_s = newmark_hall(fit.ductility, period), overstrength_factor(fit.yield_force, first)
    return Factors(
        *whole,
        ended_by,
        first,
        fit.yield_force,
        fit.yield_displacement,
        end,
        fit.ductility,
        float(period),
        r_mu,
        r_s,
        behaviour_product(r_mu, r_s),
    )


def _capacity(x: Floats, f: Floats, ultimate: float | None, drop: float) -> tuple[float, str]:
    if ultimate is not None:
        if ultimate > x[-1] * (1 + 1e-12):
            raise InputError(f"The curve stops at {x[-1]:g} mm, so cannot end at {ultimate:g} mm.")
        return float(ultimate), "given limit"
    end = strength_loss(x, f, drop)
    if end is None:
        return float(x[-1]), "end of the curve"
    if f[x > end].max(initial=0) > f[x <= end].max():
        warn(
            f"The curve ends at its first loss of strength, {format_number(end)} mm, "
            "but later recovers."
        )
    return end, "strength loss"
