"""What the charts of records, responses and spectra share."""

import numpy as np

from bridgelab.charts import Axis, Chart, Line, Panel, Points
from bridgelab.core.arrays import distinct
from bridgelab.motions.arguments import Floats


def thinned(time: Floats, values: Floats, points: int = 1600) -> tuple[Floats, Floats]:
    """At most about `points` samples that draw the same line: every crest and trough is kept."""
    size = -(-2 * len(values) // points)
    if size <= 2:
        return time, values
    groups = np.pad(values, (0, -len(values) % size), "edge").reshape(-1, size)
    starts = np.arange(0, len(values), size)
    kept = distinct(np.r_[0, starts + groups.argmin(1), starts + groups.argmax(1), len(time) - 1])
    return time[kept], values[kept]


def spectrum_chart(
    periods: Floats, damping: Floats, ordinates: dict[str, Floats], title: str = ""
) -> Chart:
    """A panel for each labelled ordinate, with a line for each damping ratio if periods repeat."""
    axis = Axis("Period T (s)", log=bool(periods.max() > 50 * periods.min() > 0))
    ratios = distinct(damping)
    groups = {f"ζ = {100 * ratio:g}%": damping == ratio for ratio in ratios}
    if len(ratios) == 1 or len(distinct(periods)) == len(periods):
        groups = {"": damping >= 0}
    title = title or f"{100 * ratios[0]:g}% damping" * (len(ratios) == 1)
    panels = []
    for label, values in ordinates.items():
        marks = []
        for name, chosen in groups.items():
            x, y = periods[chosen], np.where(np.isfinite(values), values, np.nan)[chosen]
            style = Line if len(distinct(x)) == len(x) > 5 else Points
            marks.append(style(np.sort(x), y[np.argsort(x)], name))
        panels.append(Panel(marks, axis, label, title))
    return Chart(*panels, caption=f"Response spectrum{': ' * bool(title)}{title}.")
