"""The paper's bridge. What its lost figures showed is assumed, or solved from its Table 1."""

import math
from collections.abc import Sequence
from dataclasses import replace

from bridgelab.core import ConvergenceError, InputError, kinds, takes
from bridgelab.core.units import MPa, kN, m
from bridgelab.design import Abutment, Bent, BoxGirder, Bridge, Deck, dead_loads
from bridgelab.design.model.columns import Sway, column_curve
from bridgelab.sections import Bars, CircularSection, Hoops, Materials
from bridgelab.studies.curved_bridge import paper

HEIGHTS = (9770.0, 11810.0, 8740.0, 5760.0, 8740.0, 14870.0, 14870.0, 8740.0)
"""What `solve_heights` gives, to the nearest 10 mm."""

_SETTLED, _MOST_ROUNDS = 1e-3, 30


@takes(radius=kinds.DISTANCE.signed, heights=kinds.LENGTH)
def paper_bridge(*, radius: float | None = 200 * m, heights: Sequence[float] = HEIGHTS) -> Bridge:
    """The bridge of `examples/curved-bridge.toml`, or with another radius (`None` is straight)."""
    if len(heights) != len(paper.PIERS):
        raise InputError(f"The bridge has {len(paper.PIERS)} piers, not {len(heights)}.")
    box = BoxGirder(
        width=12 * m, soffit_width=6.5 * m, cells=1, top_slab=250, bottom_slab=220, web=450
    )
    deck = Deck(
        spans=(32 * m, *[40 * m] * 7, 32 * m),
        radius=None if radius is None else -radius,
        weight=200 * kN / m,
        depth=2.2 * m,
        continuity="continuous",
        concrete_strength=35 * MPa,
        prestressed=True,
        box=box,
    )
    column = CircularSection(2 * m, 50, Bars(48, 36), Hoops(20, 100, "hoop"), Materials(30 * MPa))
    bents = [
        Bent(
            name=f"Pier {number}", height=height, section=column, connection="pinned", base="fixed"
        )
        for number, height in zip(paper.PIERS, heights, strict=True)
    ]
    end = Abutment(
        longitudinal="backfill",
        transverse="fixed",
        gap=100,
        backwall_height=2.2 * m,
        backwall_width=12 * m,
    )
    return Bridge(name="Curved bridge", deck=deck, bents=tuple(bents), abutments=(end, end))


def cantilever_capacities(bridge: Bridge) -> list[float]:
    """Each pier's displacement capacity by SDC 3.1.3, under its own dead load."""
    sways = [Sway.of(bent, bridge.deck, "transverse") for bent in bridge.bents]
    return [
        sway.capacity(column_curve(sway.section, load)).capacity
        for sway, load in zip(sways, dead_loads(bridge).columns, strict=True)
    ]


@takes(capacities=kinds.DISPLACEMENT)
def solve_heights(bridge: Bridge, capacities: Sequence[float] = paper.CAPACITIES) -> list[float]:
    """The heights (mm) at which the piers have these capacities, dead loads changing with them."""
    for _ in range(_MOST_ROUNDS):
        ratios = [a / b for a, b in zip(capacities, cantilever_capacities(bridge), strict=True)]
        if max(abs(ratio - 1) for ratio in ratios) < _SETTLED:
            return [bent.height for bent in bridge.bents]
        bents = [  # capacity grows nearly as the square of the height
            replace(bent, height=bent.height * math.sqrt(ratio))
            for bent, ratio in zip(bridge.bents, ratios, strict=True)
        ]
        bridge = replace(bridge, bents=tuple(bents))
    raise ConvergenceError("The piers' heights did not settle.")
