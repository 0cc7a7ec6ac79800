"""A chart drawn by Matplotlib: first frames, figures, print and reports."""

import base64
import html
import io
import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np

from bridgelab.charts._svg_text import compact
from bridgelab.charts.graphics import COLOURS, Area, Arrow, Bars, Line, Points, Rule, Text
from bridgelab.charts.panel import Panel, in_rows
from bridgelab.core.errors import InputError
from bridgelab.core.frontend import building_site
from bridgelab.core.text import SUBSCRIPT, format_number, label_html, label_text

# Inches. The narrow size is also a phone's, so that no label is scaled below legibility.
_NARROW, _WIDE, _HEIGHT = 3.9, 7.8, 3.1
_POINTS_PER_PIXEL = 0.75

_STYLE: dict[Any, Any] = {
    "font.size": 9.5,
    "axes.titlesize": 10,
    "axes.titleweight": "bold",
    "axes.titlelocation": "left",
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.axisbelow": True,
    "axes.formatter.useoffset": False,
    "grid.color": "#80808030",
    "legend.frameon": False,
    "legend.fontsize": 9,
    "mathtext.default": "regular",
    "path.simplify_threshold": 0.3,
    "svg.hashsalt": "bridgelab",
}
_DASHES = {"solid": "-", "dash": "--", "dot": ":", "dashdot": "-."}
_SHAPES = {"circle": "o", "square": "s", "diamond": "D", "x": "X"}
_SIDES = {
    "centre": ("center", "center", (0, 0)),
    "left": ("right", "center", (-4, 0)),
    "right": ("left", "center", (4, 0)),
    "above": ("center", "bottom", (0, 3)),
    "below": ("center", "top", (0, -3)),
}


def _label(text: str) -> str:
    def subscript(match: re.Match[str]) -> str:
        return "$_{" + re.sub(r"[^\w,.'+/-]|_", r"\\ ", match[1]) + "}$"

    return SUBSCRIPT.sub(subscript, text.replace("$", r"\$"))


def _draw_marks(axes: Any, panel: Panel) -> None:
    groups = [mark for mark in panel.marks if isinstance(mark, Bars)]
    for mark, colour, listed in panel.styled():
        common = {"color": colour, "label": _label(getattr(mark, "name", "")) if listed else None}
        match mark:
            case Line():
                width = mark.width * _POINTS_PER_PIXEL
                axes.plot(mark.x, mark.y, ls=_DASHES[mark.dash], lw=width, **common)
            case Points():
                size = mark.size * _POINTS_PER_PIXEL
                axes.plot(mark.x, mark.y, _SHAPES[mark.shape], ms=size, mew=0, **common)
            case Area():
                fill = {"facecolor": (colour, mark.opacity), "edgecolor": colour}
                axes.fill(mark.x, mark.y, lw=0.9 * mark.outline, label=common["label"], **fill)
            case Bars():
                rows, thickness = np.arange(len(mark.labels)), 0.8 / len(groups)
                shift = (groups.index(mark) + 0.5) * thickness - 0.4
                axes.barh(rows + shift, mark.values, thickness, **common)
                axes.set_yticks(rows, [_label(text) for text in mark.labels])
                axes.set_ylim(len(rows) - 0.5, -0.5)
            case Rule():
                draw = axes.axvline if mark.axis == "x" else axes.axhline
                draw(mark.at, ls=_DASHES[mark.dash], lw=1.1, **common)
            case Text():
                across, up, offset = _SIDES[mark.side]
                placing = {"textcoords": "offset points", "ha": across, "va": up}
                axes.annotate(_label(mark.text), (mark.x, mark.y), offset, color=colour, **placing)
            case Arrow():
                style = {
                    "arrowstyle": "<|-|>" if mark.both_ends else "-|>",
                    "lw": mark.width * _POINTS_PER_PIXEL,
                    "color": colour,
                }
                axes.annotate(
                    "", mark.end, mark.start, arrowprops=style | {"shrinkA": 0, "shrinkB": 0}
                )


def _draw(figure: Any, panel: Panel, width: float) -> None:
    from matplotlib.ticker import FuncFormatter, NullFormatter

    axes = figure.add_subplot()
    _draw_marks(axes, panel)
    if panel.anchors():
        axes.update_datalim(panel.anchors())
        axes.autoscale_view()
    for name, axis in zip("xy", panel.axes, strict=True):
        axes.set(**{f"{name}label": _label(axis.label)})
        if axis.log:
            axes.set(**{f"{name}scale": "log"})
            getattr(axes, f"{name}axis").set_major_formatter(
                FuncFormatter(lambda v, _: format_number(v, 6))
            )
            getattr(axes, f"{name}axis").set_minor_formatter(NullFormatter())
        if axis.limits:
            axes.set(**{f"{name}lim": axis.limits})
    axes.grid(True)
    # Finding a place for the title is slow, and needed only above a multiplier such as 1e6.
    plain = 1e-4 < max(map(abs, axes.get_ylim())) < 1e5
    axes.set_title(_label(panel.title), wrap=True, y=1.0 if plain else None)
    if panel.is_sketch or panel.to_scale:
        axes.set_aspect("equal")
    if panel.is_sketch:
        axes.set_axis_off()
    if names := [getattr(mark, "name", "") for mark, _, listed in panel.styled() if listed]:
        entry = 0.55 + 0.07 * max(len(label_text(name)) for name in names)  # inches
        columns = max(1, int(width / entry))
        figure.legend(loc="outside lower center", ncols=columns, columnspacing=1.0)


def _height(panel: Panel, width: float) -> float:
    names = sum(listed for _, _, listed in panel.styled())
    return _HEIGHT * panel.height + 0.12 * names * _NARROW / width


def _svg(panel: Panel, width: float) -> tuple[str, int, int]:
    """A data URL of one panel, and its size in CSS pixels."""
    import matplotlib
    from matplotlib.backends.backend_svg import RendererSVG
    from matplotlib.figure import Figure

    with matplotlib.rc_context(_STYLE | {"text.color": COLOURS["ink"], "axes.facecolor": "none"}):
        size = width, _height(panel, width)
        figure: Any = Figure(size, dpi=72, frameon=False, layout="constrained")
        _draw(figure, panel, width)
        # One renderer lays out and draws: `savefig` would draw twice and measure labels thrice.
        text, bare = io.StringIO(), dict.fromkeys(["Date", "Creator", "Format", "Type"])
        renderer = RendererSVG(figure.bbox.width, figure.bbox.height, text, metadata=bare)
        figure.canvas.get_renderer = lambda: renderer
        figure.draw(renderer)
        renderer.finalize()
        inches = figure.get_tightbbox().padded(0.1) if panel.is_sketch else figure.bbox_inches
    left, top, across, down = (72 * each for each in (inches.x0, size[1] - inches.y1, *inches.size))
    frame = f'width="{across:.1f}pt" height="{down:.1f}pt" '
    frame += f'viewBox="{left:.1f} {top:.1f} {across:.1f} {down:.1f}"'
    svg = re.sub(r'width=.*?viewBox="[^"]*"', frame, compact(text.getvalue()), count=1)
    url = "data:image/svg+xml;base64," + base64.b64encode(svg.encode()).decode()
    return url, round(across / _POINTS_PER_PIXEL), round(down / _POINTS_PER_PIXEL)


def panels_html(panels: Sequence[Panel], caption: str) -> str:
    """Every panel as an embedded image. On the site a wide panel has a twin for phones."""
    pictures = []
    for panel, alone in ((panel, len(row) == 1) for row in in_rows(panels) for panel in row):
        url, across, down = _svg(panel, _WIDE if alone else _NARROW)
        twin = ""
        if alone and building_site():
            twin = '<source media="screen and (max-width: 600px)" '
            twin += 'srcset="{}" width="{}" height="{}">'.format(*_svg(panel, _NARROW))
        alt = html.escape(panel.description or label_text(caption) or "Sketch")
        backing = "" if building_site() else ' style="background: white; max-width: 100%"'
        pictures.append(
            f'<picture class="bl-panel{" bl-wide" * alone}">{twin}<img src="{url}" alt="{alt}" '
            f'width="{across}" height="{down}"{backing}></picture>'
        )
    return f'<div class="bl-panels">{"".join(pictures)}</div>'


def figure_html(panels: Sequence[Panel], caption: str) -> str:
    """The panels and their caption, as HTML that needs no other file."""
    below = f"<figcaption>{label_html(caption)}</figcaption>" if caption else ""
    return f'<figure class="bl-figure">{panels_html(panels, caption)}{below}</figure>'


def save(panels: Sequence[Panel], path: Path) -> None:
    """Write all the panels to one PNG, SVG or PDF file."""
    import matplotlib
    from matplotlib.figure import Figure

    if path.suffix.lower() not in (".png", ".svg", ".pdf"):
        raise InputError(f"{path}: a chart is saved as .png, .svg or .pdf.")
    rows = in_rows(panels)
    heights = [max(_height(panel, _WIDE / len(row)) for panel in row) for row in rows]
    with matplotlib.rc_context(_STYLE):
        figure = Figure((_WIDE, sum(heights)), layout="constrained")
        grid = figure.add_gridspec(len(rows), 2, height_ratios=heights)
        for down, row in enumerate(rows):
            for across, panel in enumerate(row):
                cell = grid[down, :] if len(row) == 1 else grid[down, across]
                _draw(figure.add_subfigure(cell), panel, _WIDE / len(row))
        figure.savefig(path, dpi=130)
