"""One plot: its marks and its axes."""

from collections.abc import Iterator, Sequence
from dataclasses import KW_ONLY, dataclass

from bridgelab.charts.graphics import COLOURS, Arrow, Mark, Text
from bridgelab.core.text import label_text

_TURNS = list(COLOURS)[:8]


@dataclass(frozen=True)
class Axis:
    """An axis: its label with the unit, as in `Period T (s)`, and optionally fixed limits."""

    label: str
    limits: tuple[float, float] | None = None
    log: bool = False


@dataclass(frozen=True, eq=False)
class Panel:
    """One plot. Without axes it is a sketch, drawn to scale.

    Two panels share a row on a wide screen, unless one is `wide` or left over. `height` is a
    multiple of the usual height.
    """

    marks: Sequence[Mark]
    x: Axis | str | None = None
    y: Axis | str | None = None
    title: str = ""
    _: KW_ONLY
    wide: bool = False
    height: float = 1.0
    to_scale: bool = False

    @property
    def is_sketch(self) -> bool:
        return self.x is None and self.y is None

    @property
    def axes(self) -> tuple[Axis, Axis]:
        x, y = (each if isinstance(each, Axis) else Axis(each or "") for each in (self.x, self.y))
        return x, y

    @property
    def description(self) -> str:
        """What the panel shows, for a reader who cannot see it."""
        plotted = " against ".join(axis.label for axis in reversed(self.axes) if axis.label)
        return label_text(": ".join(filter(None, (self.title, plotted))))

    def styled(self) -> Iterator[tuple[Mark, str, bool]]:
        """Each mark with its colour, and whether it is the one that the legend shows."""
        taken = {mark.colour for mark in self.marks}
        free = [name for name in _TURNS if name not in taken] or _TURNS
        given: dict[str, str] = {}
        listed = {""}
        for mark in self.marks:
            name = getattr(mark, "name", "")
            colour = mark.colour or given.setdefault(name, free[len(given) % len(free)])
            yield mark, COLOURS[colour], name not in listed
            listed.add(name)

    def anchors(self) -> list[tuple[float, float]]:
        """The points of labels and arrows, which neither renderer counts in its own limits."""
        labels = [(mark.x, mark.y) for mark in self.marks if isinstance(mark, Text)]
        arrows = [mark for mark in self.marks if isinstance(mark, Arrow)]
        return labels + [end for arrow in arrows for end in (arrow.start, arrow.end)]


def in_rows(panels: Sequence[Panel]) -> list[list[Panel]]:
    """Two panels to a row, unless one is wide or left over."""
    rows, waiting = [], list(panels)
    while waiting:
        paired = len(waiting) > 1 and not (waiting[0].wide or waiting[1].wide)
        rows.append([waiting.pop(0) for _ in range(1 + paired)])
    return rows
