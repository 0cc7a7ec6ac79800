"""The chapter's bridge: a prestressed box girder built into single columns."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from itertools import pairwise

from bridgelab import frames
from bridgelab.chapters.shared.column import segment
from bridgelab.codes.sdc import abutments, effective
from bridgelab.codes.sdc.ars import illustrative_ars
from bridgelab.core.units import g, kN, m
from bridgelab.design.model.rigid import about
from bridgelab.frames.axes import Direction
from bridgelab.sections import MomentCurvature, example_column, moment_curvature

SPAN, DECK_WEIGHT, CENTROID = 37.5 * m, 200 * kN / m, 1 * m  # the last is above the soffit
DECK = frames.Properties(28_200, 7 * m**2, 3.6 * m**4, 65 * m**4, 8 * m**4)
HEIGHTS = (8 * m, 12 * m, 10 * m)
ABUTMENT_SPRING = 20 * kN  # per mm, across the deck, once the shear keys have broken
BACKFILL = abutments.Abutment(12 * m, 1.8 * m, 50.0)
ARS = illustrative_ars(0.5)
PER_SPAN, PER_COLUMN = 4, 3
_STIFF, _STIFF_TURNING = 1e9, 1e16


@cache
def column_curve() -> MomentCurvature:
    """The columns' moment-curvature curve under the weight of one span."""
    return moment_curvature(example_column(), DECK_WEIGHT * SPAN)


def column_properties(cracked: bool = True) -> frames.Properties:
    """A column's effective properties, or its gross ones. Shear deformation is left out."""
    section = column_curve().section
    inertia, torsion = section.inertia, section.torsion_constant
    if cracked:
        inertia, torsion = column_curve().effective_inertia, effective.torsion_constant(torsion)
    return frames.Properties(
        section.concrete.modulus, section.gross_area, inertia, inertia, torsion
    )


@dataclass(frozen=True)
class Viaduct:
    """A model, with its deck's nodes in order and the one over each pier."""

    model: frames.Model
    deck: tuple[str, ...]
    piers: tuple[str, ...]
    headings: tuple[float, ...]  # of the deck at each pier, in degrees from X

    def __repr__(self) -> str:
        return repr(self.model)


def viaduct(
    heights: Sequence[float] = HEIGHTS,
    *,
    turn: float = 0.0,
    abutment_spring: float = ABUTMENT_SPRING,
    cracked: bool = True,
    hinges: bool = False,
    backfill: bool = False,
    joint: float | None = None,
) -> Viaduct:
    """A deck that turns through `turn` degrees in plan, and slides lengthwise on its abutments.

    `hinges` are for sway along the deck. `joint` puts an expansion joint a quarter of the way
    along the middle span, with that stiffness along the deck.
    """
    model, count = frames.Model(), PER_SPAN * (len(heights) + 1)
    step, (x, y) = SPAN / PER_SPAN, (0.0, 0.0)
    names = [f"deck {i}" for i in range(count + 1)]
    headings = [turn * (0.5 - i / count) for i in range(count + 1)]
    for name, heading in zip(names, headings, strict=True):
        model.node(name, x, y, 0)
        chord = math.radians(heading - turn / count / 2)
        x, y = x + step * math.cos(chord), y + step * math.sin(chord)
    starts, cut = names.copy(), PER_SPAN * (len(heights) // 2) + 1
    if joint is not None:
        starts[cut] = "beyond the joint"
        model.node(starts[cut], *model.nodes[names[cut]])
        along = headings[cut]
        ties: dict[str, tuple[Direction, float]] = {
            "joint": (along, joint),
            "seat": ("z", _STIFF),
            "key": (along + 90, _STIFF),
            "roll": (about(along), _STIFF_TURNING),
        }
        for name, (direction, stiffness) in ties.items():
            model.spring(name, starts[cut], direction, stiffness, other=names[cut])
    for start, end in zip(starts, names[1:], strict=False):
        model.member(f"{start} to {end}", start, end, DECK, mass_per_length=DECK_WEIGHT / g)
    for index, side, inwards in ((0, "West", 0), (count, "East", 180)):
        node, heading = names[index], headings[index]
        model.fix(node, "z")
        model.spring(f"{side} bearings", node, about(heading), _STIFF_TURNING)
        model.spring(f"{side} abutment", node, heading + 90, abutment_spring)
        if backfill:
            law = frames.Gap(BACKFILL.stiffness, BACKFILL.gap, BACKFILL.capacity)
            model.spring(f"{side} backfill", node, heading + inwards, law)
    over_piers = slice(PER_SPAN, count, PER_SPAN)
    piers = zip(names[over_piers], heights, headings[over_piers], strict=True)
    for number, (top, height, heading) in enumerate(piers, 1):
        _add_column(
            model, f"Pier {number}", top, height, heading, column_properties(cracked), hinges
        )
    return Viaduct(model, tuple(names), tuple(names[over_piers]), tuple(headings[over_piers]))


def _add_column(
    model: frames.Model,
    name: str,
    top: str,
    height: float,
    heading: float,
    properties: frames.Properties,
    hinged: bool,
) -> None:
    """The column's own mass is left out, so that hand calculations can be compared exactly."""
    x, y, _ = model.nodes[top]
    pieces = 1 if hinged else PER_COLUMN  # one member is exact, with no mass along it
    nodes = [f"{name} level {i}" for i in range(pieces)]
    for i, node in enumerate(nodes):
        model.node(node, x, y, -CENTROID - height * (1 - i / pieces))
    model.fix(nodes[0])
    hinges = []
    if hinged:
        moment, rotation = column_curve().plastic_moment, segment(column_curve(), height / 2)
        points = [(0, moment), (rotation.plastic_rotation, moment)]
        backbone = frames.Backbone(points, labels=("yield", "ultimate"))
        hinges = [frames.Hinge("My", backbone, at) for at in (0, 1)]
    for i, (start, end) in enumerate(pairwise([*nodes, top])):
        offsets = 0, CENTROID * (end == top)
        label = name if i == 0 else f"{name}, part {i + 1}"
        model.member(label, start, end, properties, angle=heading, offsets=offsets, hinges=hinges)
