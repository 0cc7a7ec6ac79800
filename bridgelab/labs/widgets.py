"""Labs and exercises as ipywidgets, for JupyterLab."""

import base64
from collections.abc import Callable
from typing import Any

from bridgelab.charts.interactive import panel_data
from bridgelab.core.text import label_html, label_text
from bridgelab.labs.controls import Choice, Control, FileInput, Slider, Switch, Upload
from bridgelab.labs.declared import Declared
from bridgelab.labs.marking import Verdict
from bridgelab.labs.markup import readouts_html
from bridgelab.labs.view import View

UNEXPECTED = "The model could not compute this case. Try other settings, or press Reset."

_STYLE = """<style>
.bl-readouts { display: flex; flex-wrap: wrap; gap: 0 2em; line-height: 1.5 }
.bl-readouts dd { margin: 0; font-weight: bold }
</style>"""


def widget_bundle(widget: Any) -> dict[str, Any]:
    """The widget's display data without its text form, which differs from run to run."""
    return {kind: data for kind, data in widget._repr_mimebundle_().items() if kind != "text/plain"}


def _control_widget(control: Control, default: Any) -> Any:
    import ipywidgets as w

    common = {
        "description": label_text(control.label),
        "style": {"description_width": "initial"},
        "layout": w.Layout(width="26em", max_width="100%"),
    }
    match control:
        case Slider():
            common["description"] += f" ({control.unit})" if control.unit else ""
            bounds = {"min": control.low, "max": control.high, "step": control.step}
            decimals = max(len(f"{x:g}".partition(".")[2]) for x in (control.low, control.step))
            return w.FloatSlider(default, readout_format=f".{decimals}f", **bounds, **common)
        case Choice():
            options = [(label_text(text), value) for value, text in control.texts.items()]
            return w.Dropdown(options=options, value=default, **common)
        case Switch():
            return w.Checkbox(default, **common)
        case FileInput():
            return w.FileUpload(**common)


def _setting(control: Control, value: Any) -> Any:
    if isinstance(control, FileInput):
        return Upload(value[0].name, bytes(value[0].content)) if value else None
    return round(value, 10) if isinstance(control, Slider) else value


def _show_panels(view: View, frames: list[Any], box: Any) -> None:
    """Draw into the same output areas each time, so that the page does not jump."""
    import ipywidgets as w

    layout = view.chart.layout() if view.chart else []
    frames += [w.VBox([w.HTML(), w.Output()]) for _ in range(len(layout) - len(frames))]
    for (panel, alone), frame in zip(layout, frames, strict=False):
        title, output = frame.children
        figure = panel_data(panel, False)
        figure["layout"]["paper_bgcolor"] = "white"  # legible in either of JupyterLab's themes
        data = {"application/vnd.plotly.v1+json": figure}
        title.value = f"<b>{label_html(panel.title)}</b>"
        output.outputs = ({"output_type": "display_data", "data": data, "metadata": {}},)
        frame.layout.flex = "1 1 100%" if alone else "1 1 max(45%, 20em)"
    box.children = frames[: len(layout)]


def _download_link(lab: Declared, view: View) -> str:
    if view.chart is None:
        return ""
    data = base64.b64encode(view.chart.to_csv().encode("utf-8-sig")).decode()
    return f'<a download="{lab.name}.csv" href="data:text/csv;base64,{data}">{lab.name}.csv</a>'


def lab_widget(lab: Declared, respond: Callable[[dict[str, Any]], View]) -> Any:
    """Controls above a Plotly chart and its readouts."""
    import ipywidgets as w

    inputs = {name: _control_widget(each, lab.defaults[name]) for name, each in lab.inputs.items()}
    initial = {name: widget.value for name, widget in inputs.items()}
    panels, results, link = w.Box(layout={"flex_flow": "row wrap"}), w.HTML(), w.HTML()
    frames: list[Any] = []

    def current() -> View:
        return respond(
            {name: _setting(lab.inputs[name], each.value) for name, each in inputs.items()}
        )

    def show(view: View) -> None:
        _show_panels(view, frames, panels)
        note = f'<p class="bl-note">{label_html(view.note)}</p>'
        results.value = f'{_STYLE}{note}<dl class="bl-readouts">{readouts_html(view)}</dl>'
        link.value = ""

    def update(_: Any) -> None:
        try:
            show(current())
        except Exception:
            show(View(None, note=UNEXPECTED))  # never leave a stale chart
            raise

    def restore(_: Any) -> None:
        for name, widget in inputs.items():
            widget.unobserve(update, "value")
            widget.value = initial[name]
            widget.observe(update, "value")
        update(None)

    for widget in inputs.values():
        widget.observe(update, "value")
    reset, save = w.Button(description="Reset"), w.Button(description="Save CSV")
    reset.on_click(restore)
    save.on_click(lambda _: setattr(link, "value", _download_link(lab, current())))
    show(current())
    title = w.HTML(f"<b>Lab: {label_html(lab.title)}</b>")
    controls = w.Box(list(inputs.values()), layout={"flex_flow": "row wrap"})
    return w.VBox([title, controls, panels, results, w.HBox([reset, save, link])])


def exercise_widget(values: Callable[[str], str], judge: Callable[[str, str], Verdict]) -> Any:
    """The values, and boxes for a student number and an answer."""
    import ipywidgets as w

    style = {"description_width": "initial"}
    student = w.Text(description="Student number (optional)", style=style)
    answer = w.Text(description="Your answer", continuous_update=False, style=style)
    button = w.Button(description="Check")
    data, verdict = w.HTML(label_html(values(""))), w.HTML()

    def personalise(_: Any) -> None:
        data.value, verdict.value = label_html(values(student.value)), ""

    def check(_: Any) -> None:
        verdict.value = label_html(judge(answer.value, student.value).message)

    student.observe(personalise, "value")
    answer.observe(check, "value")
    button.on_click(check)
    boxes = w.Box([student, answer, button], layout={"flex_flow": "row wrap"})
    return w.VBox([data, boxes, verdict])
