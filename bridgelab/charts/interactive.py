"""A panel as the compact JSON that `web/chart.js` draws. `web/types.d.ts` describes it."""

import math
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from bridgelab.charts.graphics import COLOURS, Area, Arrow, Bars, Line, Mark, Points, Rule, Text
from bridgelab.charts.panel import Axis, Panel

Json = dict[str, Any]

_COLOUR_NAMES = {code: name for name, code in COLOURS.items()}
_VAST = 1e200  # anything larger is left out, like NaN, as rounding it could overflow
_FEW = 24  # values that are read one by one, so that each keeps figures of its own


def _decimals(low: float, high: float, axis: Axis) -> int:
    """Enough for 10,000 steps across what is in view."""
    span = max(high - low, 1e-6 * max(-low, high)) if high > low else abs(high) / 10
    if axis.limits:
        span = min(span, abs(axis.limits[1] - axis.limits[0]))
    return min(4 - math.floor(math.log10(span)), 100) if span else 0


def _numbers(values: ArrayLike, axis: Axis) -> list[float | None]:
    """Rounded to what a chart and its readout show, with `None` for what cannot be drawn."""
    array = np.asarray(values, dtype=float).ravel()
    if axis.log:
        return [float(f"{each:.5g}") if 0 < each < _VAST else None for each in array.tolist()]
    if array.size <= _FEW:
        few = array.tolist()
        drawn = [each for each in few if abs(each) < _VAST] or [0.0]
        decimals = _decimals(min(drawn), max(drawn), axis)
        return [_alone(each, decimals) if abs(each) < _VAST else None for each in few]
    gaps = ~(np.abs(array) < _VAST)
    array = np.where(gaps, 0.0 if gaps.all() else array[gaps.argmin()], array)
    decimals = _decimals(float(array.min()), float(array.max()), axis)
    numbers: list[float | None] = (
        array.round(decimals) + 0.0
    ).tolist()  # the sum turns -0.0 to 0.0
    for index in np.flatnonzero(gaps).tolist():
        numbers[index] = None
    return numbers


def _alone(value: float, decimals: int) -> float:
    """To `decimals` or five figures, whichever is finer, but without round-off's dust."""
    own = 4 - math.floor(math.log10(abs(value))) if value else 0
    return round(value, min(max(decimals, own), decimals + 6)) + 0.0


def _mark_data(mark: Mark, x: Axis, y: Axis) -> Json:
    def placed(xs: ArrayLike, ys: ArrayLike) -> Json:
        return {"x": _numbers(xs, x), "y": _numbers(ys, y)}

    match mark:
        case Line():
            return placed(mark.x, mark.y) | {"dash": mark.dash, "width": float(mark.width)}
        case Points():
            return placed(mark.x, mark.y) | {"shape": mark.shape, "size": float(mark.size)}
        case Area():
            fill = {"opacity": float(mark.opacity), "width": 1.2 if mark.outline else 0}
            return placed(mark.x, mark.y) | fill
        case Bars():
            return placed(mark.values, []) | {"labels": list(mark.labels)}
        case Rule():
            at = placed(mark.at, []) if mark.axis == "x" else placed([], mark.at)
            return at | {"dash": mark.dash}
        case Text():
            return placed(mark.x, mark.y) | {"text": mark.text, "side": mark.side}
        case Arrow():
            ends = placed(*zip(mark.start, mark.end, strict=True))
            return ends | {"width": float(mark.width), "heads": 2 if mark.both_ends else 1}


def _axis_data(axis: Axis) -> Json:
    data: Json = {"label": axis.label}
    if axis.log:
        data["log"] = True
    if axis.limits:
        data["limits"] = _numbers(axis.limits, Axis("", log=axis.log))
    return data


def panel_data(panel: Panel, alone: bool) -> Json:
    """What the browser needs to draw `panel`, which may be `alone` in its row."""
    x, y = panel.axes
    marks = [
        {"kind": type(mark).__name__.lower(), "colour": _COLOUR_NAMES[colour]}
        | ({"name": name} if (name := getattr(mark, "name", "")) else {})
        | _mark_data(mark, x, y)
        for mark, colour, _ in panel.styled()
    ]
    return {
        "title": panel.title,
        "description": panel.description or "Sketch",
        "wide": alone,
        "height": float(panel.height),
        "kind": "sketch" if panel.is_sketch else "to scale" if panel.to_scale else "plot",
        "x": _axis_data(x),
        "y": _axis_data(y),
        "marks": marks,
    }
