"""Newton's method on the elements, and a path followed by it in steps."""

import numpy as np

from bridgelab.frames.axes import Array
from bridgelab.frames.nonlinear.cyclic import Laws, Memory, respond
from bridgelab.frames.nonlinear.elements import SPARE_STIFFNESS, Condensed, Elements
from bridgelab.frames.nonlinear.event_to_event import Path, Stuck
from bridgelab.frames.nonlinear.events import NEAR, EventWatch

ITERATIONS = 40
WHOLE_MOVES = 4  # taken before any line search, to get over the drop where a fibre crushes
SHORTEST_MOVE = 0.1  # of Newton's own, when the line search gives up
STATIC_TOLERANCE = 1e-9  # of each element's strength
HALVINGS = 10


def settle(
    laws: Laws, system: Condensed, past: Memory, tangent: Array, demand: Array, tolerance: float
) -> tuple[Memory, Array] | None:
    """The state that balances `demand`, and its tangent. None if the iterations do not settle."""
    by_force, by_deformation = system
    state, count = past, len(laws.stiffness)
    spare, tangent = np.zeros_like(tangent), tangent.copy()
    spare[:count, :count] = np.diag(SPARE_STIFFNESS * laws.stiffness)
    tangent[:count, :count] = np.diag(laws.stiffness)  # a hinge may unload, so try that first
    residual = demand - by_force @ state.force - by_deformation @ state.deformation
    for iteration in range(ITERATIONS):
        if np.abs(residual).max(initial=0) <= tolerance:
            return state, tangent
        try:
            move = np.linalg.solve(by_force @ (tangent + spare) + by_deformation, residual)
        except np.linalg.LinAlgError:
            return None
        start, before, share = state.deformation, residual @ residual, 1.0
        while True:
            with np.errstate(all="ignore"):
                state, tangent = respond(laws, past, start + share * move)
                residual = demand - by_force @ state.force - by_deformation @ state.deformation
            if iteration < WHOLE_MOVES or residual @ residual < before or share < SHORTEST_MOVE:
                break
            share /= 2
    return None


def follow(
    elements: Elements,
    system: Condensed,
    start: Memory,
    rate: Array,
    end: float,
    steps: int,
    watch: EventWatch,
) -> Path:
    """The response as the demand grows at `rate`, in equal steps and at each event between."""
    base = system.by_force @ start.force + system.by_deformation @ start.deformation
    state, tangent = start, respond(elements.laws, start, start.deformation)[1]
    reached = 0.0

    def attempt(to: float) -> tuple[Memory, Array] | None:
        return settle(elements.laws, system, state, tangent, base + to * rate, STATIC_TOLERANCE)

    def first_event(to: float, found: tuple[Memory, Array]) -> tuple[float, tuple[Memory, Array]]:
        """The step cut back, by false position, to the first event that it passes."""
        low, below = reached, watch.ahead(state)
        watched = below < 0
        above = watch.gauges(state, found[0].deformation)
        for _ in range(ITERATIONS):
            if not (over := watched & (above > NEAR)).any() or to - low < 1e-9 * end:
                break
            middle = low + (to - low) * float((below[over] / (below[over] - above[over])).min())
            if (trial := attempt(middle)) is None:
                break
            gauges = watch.gauges(state, trial[0].deformation)
            if (gauges[watched] >= -NEAR).any():
                to, found, above = middle, trial, gauges
            else:
                low, below = middle, gauges
        return to, found

    for goal in np.linspace(0, end, steps + 1)[1:].tolist():
        while reached < goal:
            # Smaller steps first; then longer ones, which can clear a snap-back.
            shorter = [reached + (goal - reached) / 2**i for i in range(1, HALVINGS)]
            longer = [min(goal + end / steps * i, end) for i in (0.5, 1, 2)]
            for to in (goal, *(to for to in shorter if to - reached > 1e-4 * end / steps), *longer):
                if found := attempt(to):
                    break
            else:
                raise Stuck("unconverged", "no equilibrium is found, even in much smaller steps")
            reached, (state, tangent) = first_event(to, found)
            yield reached, state
