"""How a yielding oscillator's force depends on its past."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from bridgelab.core import kinds
from bridgelab.core.arguments import takes

_SHARE = kinds.Kind("share of the stiffness", "", 5e-4, 1).or_zero.below(1)


@takes(hardening=_SHARE, stability=_SHARE)
@dataclass(frozen=True, kw_only=True)
class Hysteresis:
    """A force-displacement rule. The default is elastoplastic.

    `hardening` is the stiffness after yield over the initial stiffness k. A `degrading` spring
    unloads at k but reloads towards its furthest earlier point (Clough's rule). `stability` is
    the P-delta coefficient θ = P / (k L), which takes θ k from every branch; period, damping
    and strength are still those of the spring without it.
    """

    hardening: float = 0.0
    degrading: bool = False
    stability: float = 0.0

    @property
    def collapse_ductility(self) -> float:
        """The ductility at which P-delta has used up all the strength, or infinity."""
        softening = self.stability - self.hardening
        return (1 - self.hardening) / softening if softening > 0 else math.inf


Rule = Callable[..., Any]


def force_rules(least: Rule, greatest: Rule) -> tuple[Rule, Rule]:
    """The bilinear and degrading rules, for numbers (`min`, `max`) or arrays (NumPy's pair).

    Displacements x are scaled so that the initial stiffness is 1, and `offset` is x less the
    force. Neither rule branches, so that one text serves Python, NumPy and numba. numba's cache
    does not watch this file: after changing a rule, delete `__pycache__`.
    """

    def bilinear(x: Any, offset: Any, strength: Any, hardening: float) -> Any:
        centre, reach = hardening * x, (1 - hardening) * strength
        return least(greatest(x - offset, centre - reach), centre + reach)

    def reloading_limit(x: Any, origin: Any, furthest: Any, strength: Any, hardening: float) -> Any:
        """The force on the line from (`origin`, 0) to the furthest point, then on the backbone."""
        target = strength + hardening * (furthest - strength)
        beyond = x - furthest
        slope = target / greatest(furthest - origin, target)
        return greatest(
            target + slope * least(beyond, 0.0) + hardening * greatest(beyond, 0.0), 0.0
        )

    return bilinear, reloading_limit
