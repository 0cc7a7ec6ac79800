import io
from xml.etree import ElementTree

import numpy as np
import pytest
from fontTools.pens.recordingPen import RecordingPen
from fontTools.svgLib.path import parse_path
from matplotlib.figure import Figure

from bridgelab.charts._svg_text import compact


def outlines(svg):
    """The points of each path, at the path's own scale, as fontTools reads them."""
    for path in ElementTree.fromstring(svg).iterfind(".//{*}path[@d]"):
        parse_path(path.get("d"), pen := RecordingPen())
        scale = float(path.get("transform", "scale(1)")[6:-1])
        drawn = [points for kind, points in pen.value if kind != "lineTo" or len(pen.value) > 99]
        yield scale, scale * np.array([point for points in drawn for point in points])


def test_a_compact_picture_has_the_same_outlines_in_fewer_bytes():
    figure, x = Figure(), np.linspace(0, 60, 900)
    figure.add_subplot(xlabel="Period B8 (s)").plot(x, np.sin(x * x), "o-", markevery=300)
    figure.savefig(text := io.StringIO(), format="svg")
    svg = text.getvalue()
    for (scale, before), (_, after) in zip(outlines(svg), outlines(compact(svg)), strict=True):
        # Half a step of the grid: 0.1 pt for lines, and 0.5 of a letter's 100.
        assert after == pytest.approx(before, abs=0.0501 if scale == 1 else 0.2501)
    assert len(compact(svg)) < 0.7 * len(svg)
