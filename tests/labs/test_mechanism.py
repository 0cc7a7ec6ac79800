import json
import warnings
from typing import Annotated

import plotly.graph_objects as go
import pytest

from bridgelab.charts import Axis, Bars, Chart, Line, Panel, Rule, sketch
from bridgelab.charts.interactive import plotly_figure
from bridgelab.core import InputError, Notice, OutOfRangeError
from bridgelab.labs import Readout, Slider, View, lab
from bridgelab.labs.markup import lab_html
from bridgelab.labs.widgets import UNEXPECTED, lab_widget


@lab
def toy(size: Annotated[int, Slider("Size", 1, 4, 1, "m")] = 1) -> View:
    """A toy."""
    if size == 2:
        warnings.warn("A little large.", Notice, stacklevel=1)
    if size == 3:
        raise OutOfRangeError("Too large.")
    chart = Chart(Panel([Line([0, 1], [0, size / (4 - size)], "=<b>")], "x (m)", "y (m)"))
    return View(chart, [Readout("Name", "<script>"), Readout("Size", size, "m")])


def test_notices_and_errors_become_sentences():
    assert toy.respond({"size": 2}).note == "A little large."
    assert toy.respond({"size": 3}) == View(None, note="Too large.")
    assert toy.respond({"size": 9}).note == "Size must be from 1 to 4 m, not 9 m."
    with pytest.raises(InputError, match="Did you mean 'size'"):
        toy(sise=2)


def test_text_stays_text():
    assert "<script>" not in lab_html(toy, toy())
    assert "<b>=<b>" not in json.dumps(plotly_figure(toy().chart.panels[0]))
    assert toy().chart.to_csv().splitlines()[2] == ",'=<b>,x (m),1,y (m),0.33333333"


def test_a_widget_never_keeps_a_stale_chart_and_resets():
    _, controls, panels, results, buttons = lab_widget(toy, toy.respond).children
    slider = controls.children[0]
    slider.value = 3
    assert not panels.children
    assert "Too large." in results.value
    buttons.children[0].click()
    assert (slider.value, len(panels.children)) == (1, 1)
    with pytest.raises(ZeroDivisionError):
        slider.value = 4
    assert not panels.children
    assert UNEXPECTED in results.value


def test_both_renderers_take_every_mark(tmp_path):
    parts = sketch.block(0, 0, 1, 1) + sketch.dimension((0, 2), (1, 2), "b_{w}")
    chart = Chart(
        Panel(parts + sketch.spring((1, 0), (2, 0), 0.2)),
        Panel([Bars(["a", "$b$"], [1, 2]), Rule("x", 1, "Limit")], "Ratio"),
        Panel([Line([1, 10], [1, float("nan")])], Axis("T (s)", (1, 10), log=True), "B"),
    )
    figures = [
        go.Figure({k: plotly_figure(p)[k] for k in ("data", "layout")}) for p in chart.panels
    ]
    assert figures[2].layout.xaxis.range == (0, 1)
    assert [alone for _, alone in chart.layout()] == [False, False, True]
    chart.save(tmp_path / "chart.png")
    assert (tmp_path / "chart.png").read_bytes().startswith(b"\x89PNG")
