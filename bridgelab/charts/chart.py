"""The chart that sets panels side by side."""

import csv
import io
from pathlib import Path

import numpy as np

from bridgelab.charts.graphics import Bars, Series
from bridgelab.charts.panel import Panel, in_rows
from bridgelab.core.text import label_text, spreadsheet_text


class Chart:
    """Panels with a caption, which also describes them to a reader who cannot see them."""

    def __init__(self, *panels: Panel, caption: str = "") -> None:
        self.panels, self.caption = panels, caption

    def layout(self) -> list[tuple[Panel, bool]]:
        """Each panel, and whether it has a row to itself."""
        return [(panel, len(row) == 1) for row in in_rows(self.panels) for panel in row]

    def save(self, path: str | Path) -> None:
        """Write an image, in the format that the file's extension names."""
        from bridgelab.charts.static import save

        save(self.panels, Path(path))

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

        return figure_html(self.panels, self.caption)


def _csv_cell(cell: str | float) -> str:
    return spreadsheet_text(label_text(cell)) if isinstance(cell, str) else f"{cell:.8g}"
