"""How a yielding oscillator's force depends on its past."""

import math
from dataclasses import dataclass

from bridgelab.core import kinds, takes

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
