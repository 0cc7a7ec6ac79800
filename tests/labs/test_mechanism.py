import json
import os
import subprocess
import sys
import warnings
from typing import Annotated

import numpy as np
import pytest

from bridgelab.chapters import all_exercises
from bridgelab.charts import Axis, Bars, Chart, Line, Panel, Rule, sketch
from bridgelab.charts.interactive import panel_data
from bridgelab.core import InputError, Notice, OutOfRangeError
from bridgelab.labs import Readout, Slider, View, lab
from bridgelab.labs.markup import frame_of, lab_html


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
    assert "<script>" not in frame_of(toy())["readouts"]
    assert toy().chart.to_csv().splitlines()[2] == ",'=<b>,x (m),1,y (m),0.33333333"


def sent(values, axis="y"):
    data = panel_data(Panel([Line(np.arange(len(values)), values)], "x", axis), False)
    return json.loads(json.dumps(data, allow_nan=False))["marks"][0]["y"]


def test_coordinates_keep_what_a_chart_can_show():
    many = 40  # a few values are rounded one by one
    assert sent([1 / 3, 200 / 3, -1e-17] * many)[:3] == [0.333, 66.667, 0]
    assert sent([1e-3 / 3, 200 / 3, 1e-17]) == [0.00033333, 66.667, 0]
    assert sent([1000, 1000 + 1 / 30] * many)[1] == 1000.033333
    assert sent([1 / 3] * many)[0] == 0.333333
    assert sent([1 / 3, 1e30] * many, Axis("y", (-1, 1)))[0] == 0.3333
    assert sent([1e-3 / 3, 1e3, 0, -1] * many, Axis("y", log=True))[:4] == [
        3.3333e-4,
        1e3,
        None,
        None,
    ]
    assert sent([np.nan, np.inf, -np.inf, 1e308, 2] * many)[:5] == [None, None, None, None, 2]
    assert sent([]) == []


def test_without_anywidget_a_notebook_shows_still_labs_and_exercises(monkeypatch):
    from IPython import display

    shown = []
    monkeypatch.setitem(sys.modules, "anywidget", None)
    monkeypatch.setattr(display, "display", lambda data, **_: shown.append(data))
    html = toy._repr_mimebundle_()[0]["text/html"]
    assert "<img" in html
    assert "pip install anywidget" in html
    all_exercises()[0]._ipython_display_()
    assert "pip install anywidget" in shown[1]["text/html"]


COLAB = """
import ipywidgets
from bridgelab.chapters.elastic_spectra.labs import resonance
from bridgelab.labs.markup import frame_of

assert ipywidgets.__version__ == "7.7.1"
data, _ = resonance._repr_mimebundle_()
widget = ipywidgets.Widget.widgets[data["application/vnd.jupyter.widget-view+json"]["model_id"]]
replies = []
widget._send = lambda message, buffers: replies.append(message["content"])
request = {"id": 1, "view": "a", "action": "draw", "settings": {"damping": 10}, "files": {}}
widget._handle_msg({"content": {"data": {"method": "custom", "content": request}}, "buffers": []})
assert replies == [{"id": 1, "result": frame_of(resonance(damping=10))}]
"""


@pytest.mark.slow
def test_a_lab_answers_with_the_ipywidgets_of_colab(tmp_path, unavailable):
    install = [sys.executable, "-m", "pip", "install", "--no-deps", "--target", tmp_path]
    if subprocess.run([*install, "ipywidgets==7.7.1", "ipython_genutils"]).returncode:
        unavailable("ipywidgets 7.7 could not be fetched.")
    path = os.pathsep.join([str(tmp_path), *sys.path])
    subprocess.run([sys.executable, "-c", COLAB], env=os.environ | {"PYTHONPATH": path}, check=True)


def test_both_renderers_take_every_mark(tmp_path):
    parts = sketch.block(0, 0, 1, 1) + sketch.dimension((0, 2), (1, 2), "b_{w}")
    chart = Chart(
        Panel(parts + sketch.spring((1, 0), (2, 0), 0.2)),
        Panel([Bars(["a", "$b$"], [1, 2]), Rule("x", 1, "Limit")], "Ratio"),
        Panel([Line([1, 10], [1, float("nan")])], Axis("T (s)", (1, 10), log=True), "B"),
    )
    kinds = {mark["kind"] for panel in frame_of(View(chart))["panels"] for mark in panel["marks"]}
    assert kinds == {"area", "arrow", "text", "line", "bars", "rule"}
    assert [alone for _, alone in chart.layout()] == [False, False, True]
    chart.save(tmp_path / "chart.png")
    assert (tmp_path / "chart.png").read_bytes().startswith(b"\x89PNG")
