"""Using a lab on the site as a reader would."""

import json
import re
from contextlib import contextmanager
from pathlib import Path

import pytest

from bridgelab.core.text import label_text

ROOT = Path(__file__).parents[2]
SITE = ROOT / "_build" / "html"
PHONE = {"viewport": {"width": 390, "height": 800}, "has_touch": True}
NUMBER = re.compile(r"-?\d+\.?\d*(?:e-?\d+)?")


def page_of(lab_or_exercise):
    notebooks = ROOT.glob("notebooks/*.ipynb")
    path = next(each for each in notebooks if repr(lab_or_exercise) in each.read_text("utf-8"))
    return f"notebooks/{path.stem}.html"


def link_to(lab):
    return f"{page_of(lab)}#lab-{lab.name}"


def release_of(page_text):
    """What the build wrote into a page of the files that it may fetch."""
    return json.loads(re.search(r'json" data-runtime[="]*>(.*?)</script>', page_text)[1])


@contextmanager
def watched(context):
    """A new tab that lists its `requests` and its `faults`."""
    tab = context.new_page()
    tab.set_default_timeout(90_000)
    tab.requests, tab.faults = [], []
    tab.on("request", lambda request: tab.requests.append(request.url))
    tab.on("console", lambda message: message.type == "error" and tab.faults.append(message.text))
    tab.on("pageerror", lambda error: tab.faults.append(str(error)))
    try:
        yield tab
    finally:
        tab.close()


def spares_fetched(page):
    """The packs that this tab needed though the build had not expected it."""
    packs = release_of(page.content())["python"]["packs"]
    asked = " ".join(page.requests)
    return [name for name in packs if name.startswith("spare.") and packs[name][0][0] in asked]


def bring_to_life(page, name):
    root = page.locator(f"[data-lab={name}]")
    root.scroll_into_view_if_needed()
    page.wait_for_selector(f"[data-lab={name}]:is([data-state=live], [data-state=error])")
    assert root.get_attribute("data-state") == "live", "\n".join(page.faults)
    return root


@contextmanager
def redrawing(root):
    root.evaluate("lab => { lab.next = new Promise(done => lab.addEventListener('drawn', done)); }")
    yield
    root.evaluate("lab => lab.next.then(() => true)")


def move(root, **settings):
    """Set controls one after the other, without waiting for an answer."""
    for name, value in settings.items():
        root.locator(f"[name={name}]").evaluate(
            """(control, value) => {
              control[control.type === "checkbox" ? "checked" : "value"] = value;
              control.dispatchEvent(new Event("input", { bubbles: true }));
            }""",
            value,
        )


def assert_shows(root, view):
    """The page's readouts are those of native Python, but for a tie in the last figure."""
    labels = [label_text(readout.label) for readout in view.readouts]
    assert root.locator("dt").all_text_contents() == labels
    shown = root.locator("output").all_text_contents()
    native = [label_text(readout.text) for readout in view.readouts]
    assert [NUMBER.sub("#", text) for text in shown] == [NUMBER.sub("#", text) for text in native]
    numbers = [[float(n) for n in NUMBER.findall(" ".join(texts))] for texts in (shown, native)]
    assert numbers[0] == pytest.approx(numbers[1], rel=1e-3, abs=1e-9)
    assert root.locator("svg.bl-plot").count() == (len(view.chart.panels) if view.chart else 0)
