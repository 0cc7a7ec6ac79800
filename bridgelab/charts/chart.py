"""Panels of marks, and the chart that sets them side by side."""

import csv
import io
from collections.abc import Iterator, Sequence
from dataclasses import KW_ONLY, dataclass
from pathlib import Path

import numpy as np

from bridgelab.charts.graphics import COLOURS, Arrow, Bars, Mark, Series, Text
from bridgelab.core.text import label_text, spreadsheet_text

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


class Chart:
    """Panels with a caption, which also describes them to a reader who cannot see them."""

    def __init__(self, *panels: Panel, caption: str = "") -> None:
        self.panels, self.caption = panels, caption

    def layout(self) -> list[tuple[Panel, bool]]:
        """Each panel, and whether it has a row to itself."""
        placed: list[tuple[Panel, bool]] = []
        waiting = list(self.panels)
        while waiting:
            paired = len(waiting) > 1 and not (waiting[0].wide or waiting[1].wide)
            placed += [(waiting.pop(0), not paired) for _ in range(1 + paired)]
        return placed

    def save(self, path: str | Path) -> None:
        """Write an image, in the format that the file's extension names."""
        from bridgelab.charts.static import save

        save(self, Path(path))

    def to_csv(self) -> str:
        """The plotted data, one point to a row. Sketches are left out, unless they are all."""
        text = io.StringIO()
        writer = csv.writer(text, lineterminator="\n")
        writer.writerow(["panel", "series", "x quantity", "x", "y quantity", "y"])
        for panel in [each for each in self.panels if not each.is_sketch] or self.panels:
            for mark in panel.marks:
                if not isinstance(mark, Series):
                    continue
                xs, ys = (mark.values, mark.labels) if isinstance(mark, Bars) else (mark.x, mark.y)
                for x, y in zip(np.ravel(xs).tolist(), np.ravel(ys).tolist(), strict=True):
                    row = [panel.title, mark.name, panel.axes[0].label, x, panel.axes[1].label, y]
                    if x == x and y == y:  # NaN only lifts the pen
                        writer.writerow(map(_csv_cell, row))
        return text.getvalue()

    def __repr__(self) -> str:
        return f"<Chart of {len(self.panels)} panel{'s' * (len(self.panels) > 1)}>"

    def _repr_html_(self) -> str:
        from bridgelab.charts.static import figure_html

        return figure_html(self)


def _csv_cell(cell: str | float) -> str:
    return spreadsheet_text(label_text(cell)) if isinstance(cell, str) else f"{cell:.8g}"
