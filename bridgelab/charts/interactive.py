"""A panel as a Plotly figure, built as plain JSON so that the browser need not import Plotly."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from bridgelab.charts.graphics import COLOURS, Area, Arrow, Bars, Line, Points, Rule, Series, Text
from bridgelab.charts.panel import Axis, Panel
from bridgelab.core.text import SUBSCRIPT

Json = dict[str, Any]

_HEIGHT = 290  # pixels
_SIDES: dict[str, Json] = {
    "centre": {},
    "left": {"xanchor": "right", "xshift": -3},
    "right": {"xanchor": "left", "xshift": 3},
    "above": {"yanchor": "bottom", "yshift": 2},
    "below": {"yanchor": "top", "yshift": -2},
}


def _label(text: str) -> str:
    plain = text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
    return SUBSCRIPT.sub(r"<sub>\1</sub>", plain.replace("$", "&#36;")).replace("\n", "<br>")


def _numbers(values: ArrayLike) -> list[float | None]:
    array = np.ravel(np.asarray(values, dtype=float))
    return (
        array.tolist()
        if np.isfinite(array).all()
        else [value if np.isfinite(value) else None for value in array.tolist()]
    )


def _trace(mark: Series, colour: str) -> Json:
    if isinstance(mark, Bars):
        bars = {"x": _numbers(mark.values), "y": [_label(text) for text in mark.labels]}
        return bars | {"type": "bar", "orientation": "h", "marker": {"color": colour}}
    trace: Json = {"type": "scatter", "mode": "lines", "x": _numbers(mark.x), "y": _numbers(mark.y)}
    match mark:
        case Line():
            trace["line"] = {"color": colour, "dash": mark.dash, "width": mark.width}
        case Points():
            trace["mode"] = "markers"
            trace["marker"] = {"color": colour, "symbol": mark.shape, "size": mark.size}
        case Area():
            trace["x"] += trace["x"][:1]
            trace["y"] += trace["y"][:1]
            red, green, blue = bytes.fromhex(colour[1:])
            trace["fillcolor"] = f"rgba({red},{green},{blue},{mark.opacity})"
            trace["line"] = {"color": colour, "width": 1.2 * mark.outline}
            trace |= {"fill": "toself", "hoveron": "points"}
    return trace


def _rule(mark: Rule, colour: str) -> Json:
    along = "y" if mark.axis == "x" else "x"
    return {
        "type": "line",
        f"{mark.axis}0": float(mark.at),
        f"{mark.axis}1": float(mark.at),
        f"{along}ref": f"{along} domain",
        f"{along}0": 0,
        f"{along}1": 1,
        "line": {"color": colour, "dash": mark.dash, "width": 1.5},
    }


def _annotation(mark: Text | Arrow, colour: str, axes: tuple[Axis, Axis]) -> Json:
    def place(point: tuple[float, float], prefix: str = "") -> Json:
        return {
            prefix + name: float(np.log10(value) if axis.log else value)
            for name, value, axis in zip("xy", point, axes, strict=True)
        }

    if isinstance(mark, Text):
        text: Json = {"text": _label(mark.text), "showarrow": False, "font": {"color": colour}}
        return text | place((mark.x, mark.y)) | _SIDES[mark.side]
    arrow = {"text": "", "axref": "x", "ayref": "y", "arrowcolor": colour, "arrowwidth": mark.width}
    heads = {"arrowhead": 2, "startarrowhead": 2, "arrowside": "end" + "+start" * mark.both_ends}
    return arrow | heads | place(mark.end) | place(mark.start, "a")


def _axis(axis: Axis, visible: bool) -> Json:
    layout: Json = {
        "title": {"text": _label(axis.label), "standoff": 10, "font": {"size": 13}},
        "visible": visible,
        "automargin": True,
        "fixedrange": True,  # so that a finger on the chart scrolls the page
        "gridcolor": "rgba(128,128,128,0.2)",
        "zerolinecolor": "rgba(128,128,128,0.5)",
        "linecolor": COLOURS["ink"],
        "ticks": "outside",
        "exponentformat": "none",
    }
    if axis.log:
        layout |= {"type": "log", "dtick": "D2", "minorloglabels": "complete"}
    if axis.limits:
        layout["range"] = _numbers(np.log10(axis.limits) if axis.log else axis.limits)
        layout["constrain"] = "domain"
    return layout


def plotly_figure(panel: Panel) -> Json:
    """The `data`, `layout` and `config` of one panel. Its title is left to the page."""
    x, y = panel.axes
    traces, shapes, annotations = [], [], []
    hover = "<br>".join(
        f"{_label(axis.label)}: %{{{name}:.4~g}}"
        for name, axis in zip("xy", (x, y), strict=True)
        if axis.label
    )
    for mark, colour, listed in panel.styled():
        if isinstance(mark, Text | Arrow):
            annotations.append(_annotation(mark, colour, (x, y)))
            continue
        name = _label(mark.name)
        legend = {"name": name, "showlegend": listed}
        if isinstance(mark, Rule):
            shapes.append(_rule(mark, colour) | legend)
        elif panel.is_sketch:
            traces.append(_trace(mark, colour) | legend | {"hoverinfo": "name" if name else "skip"})
        else:
            template = f"<b>{name}</b><br>" * bool(name) + hover + "<extra></extra>"
            traces.append(_trace(mark, colour) | legend | {"hovertemplate": template})
    if panel.anchors():
        unseen = _trace(Points(*np.transpose(panel.anchors())), "rgba(0,0,0,0)")
        traces.append(unseen | {"showlegend": False, "hoverinfo": "skip"})
    entries = sum(listed for _, _, listed in panel.styled())
    layout: Json = {
        "height": round(_HEIGHT * panel.height) + 14 * entries,
        "margin": {"l": 8, "r": 20, "t": 8, "b": 8},
        "font": {"size": 13, "color": COLOURS["ink"], "family": "system-ui, sans-serif"},
        "paper_bgcolor": "rgba(0,0,0,0)",
        "plot_bgcolor": "rgba(0,0,0,0)",
        "xaxis": _axis(x, not panel.is_sketch),
        "yaxis": _axis(y, not panel.is_sketch),
        "showlegend": entries > 0,
        "legend": {
            "orientation": "h",
            "x": 0,
            "y": 1.02,
            "yanchor": "bottom",
            "font": {"size": 12},
        },
        "hovermode": "closest",
        "dragmode": False,
        "shapes": shapes,
        "annotations": annotations,
    }
    if panel.is_sketch or panel.to_scale:
        layout["yaxis"]["scaleanchor"] = "x"
    if any(isinstance(mark, Bars) for mark in panel.marks):
        layout["yaxis"] |= {"type": "category", "autorange": "reversed", "dtick": 1}
    return {
        "data": traces,
        "layout": layout,
        "config": {"displayModeBar": False, "responsive": True, "typesetMath": False},
    }
