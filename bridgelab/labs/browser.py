"""What the site's Web Worker calls: JSON in, JSON out."""

import importlib
import json
from typing import Any

from bridgelab.charts.interactive import plotly_figure
from bridgelab.core.text import label_html
from bridgelab.labs.controls import Upload
from bridgelab.labs.markup import readouts_html
from bridgelab.labs.view import View


def _frame(view: View) -> dict[str, Any]:
    panels = [
        {
            "figure": plotly_figure(panel),
            "title": label_html(panel.title),
            "wide": alone,
            "description": panel.description or "Sketch",
        }
        for panel, alone in (view.chart.layout() if view.chart else [])
    ]
    return {"panels": panels, "readouts": readouts_html(view), "note": label_html(view.note)}


def reply(request_json: str, files: dict[str, tuple[str, bytes]]) -> str:
    """Answer a request to `draw` a lab, give its `csv`, or `check` an exercise."""
    request = json.loads(request_json)
    module, name = request["address"].split(":")
    target = getattr(importlib.import_module(module), name)
    if request["action"] == "check":
        student, answer = request["student"], request["answer"]
        result: dict[str, Any] = {"data": label_html(target.data(student))}
        if answer is not None:
            result |= vars(target.check(answer, student))
        return json.dumps(result)
    uploads = {key: Upload(title, bytes(content)) for key, (title, content) in files.items()}
    view = target.respond(request["settings"] | uploads)
    if request["action"] == "csv":
        return json.dumps({"csv": view.chart.to_csv() if view.chart else ""})
    return json.dumps(_frame(view), allow_nan=False)
