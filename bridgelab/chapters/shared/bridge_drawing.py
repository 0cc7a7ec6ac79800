"""A bridge in elevation, in metres, for the sketches of the SDC's chapters."""

from collections.abc import Sequence
from itertools import pairwise

from bridgelab.charts import Mark
from bridgelab.charts.sketch import block, ground, polygon


def pier(x: float, height: float, colour: str = "concrete") -> list[Mark]:
    """A column that hangs from a soffit at y = 0, with its footing."""
    footing = block(x - 3, -height - 1.5, x + 3, -height)
    soil = ground((x - 5, -height - 1.5), (x + 5, -height - 1.5), 1.2)
    return block(x - 0.9, -height, x + 0.9, 0, colour) + footing + soil


def abutment(x: float, outward: int) -> list[Mark]:
    """A seat abutment under the deck's end at `x`, with fill on the `outward` side (1 or -1)."""
    seat = [(-2, 0), (0.6, 0), (0.6, 2), (1.6, 2), (1.6, -4), (-2, -4)]
    fill = [(1.6, 2), (8, 2), (8, -4), (1.6, -4)]
    return [
        mark
        for corners, colour in ((seat, "concrete"), (fill, "soil"))
        for mark in polygon([(x + outward * a, y) for a, y in corners], colour)
    ]


def deck(joints: Sequence[float]) -> list[Mark]:
    """A deck 2 m deep from the first of `joints` to the last, with a hinge at each of the rest."""
    marks = []
    for left, right in pairwise(joints):
        start, end = left != joints[0], right != joints[-1]
        ledge = [(right + 1, 0), (right + 1, 0.9), (right - 1.3, 0.9), (right - 1.3, 2)]
        nib = [(left - 0.7, 2), (left - 0.7, 1.1), (left + 1.6, 1.1), (left + 1.6, 0)]
        corners = (ledge if end else [(right, 0), (right, 2)]) + (
            nib if start else [(left, 2), (left, 0)]
        )
        marks += polygon(corners, "blue")
    return marks
