"""How soon the site's labs redraw, once Python is running. Build the site first.

Name labs to measure only those. Each slider is moved to new values, a step at a time. "Redraw" is
the median from the input event to the end of the next painted frame, and "drawing" the part of it
from Python's answer to the finished layout. The peer, "native", is the lab's function in this
process, on NumPy alone, at the same settings.
"""

import os
import statistics
import sys
import time
from pathlib import Path

from timing import machine

sys.path.insert(0, str(Path(__file__).parents[1]))

from bridgelab.chapters import all_labs
from bridgelab.site.chromium import chromium
from bridgelab.site.server import serving
from tests.browser.driving import SITE, bring_to_life, link_to, watched

# Python's answer is the last JSON that is parsed before a lab draws.
NOTE_ANSWERS = """const parse = JSON.parse;
JSON.parse = (...text) => { window.answeredAt = performance.now(); return parse(...text); };"""
MOVE_SLIDERS = """async (lab) => {
  const moves = [];
  const sliders = [...lab.querySelectorAll("[type=range]")];
  for (let move = 0; move < 12; move++) {
    const slider = sliders[move % sliders.length];
    const drawn = new Promise((done) => lab.addEventListener("drawn", () => {
      lab.querySelector("dl").getBoundingClientRect();
      done(performance.now() - answeredAt);
    }, { once: true }));
    const isHigh = slider.max - slider.defaultValue < slider.defaultValue - slider.min;
    const start = performance.now();
    slider.stepUp(isHigh ? -1 : 1);
    slider.dispatchEvent(new Event("input", { bubbles: true }));
    const drawing = await drawn;
    await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
    const settings = Object.fromEntries(sliders.map((each) => [each.name, each.valueAsNumber]));
    moves.push({ redraw: performance.now() - start, drawing, settings });
    await new Promise((done) => setTimeout(done, 50));
  }
  return moves;
}"""


def native_ms(lab, settings):
    start = time.perf_counter()
    lab.respond(settings)
    return 1000 * (time.perf_counter() - start)


def measure(page, address, lab):
    """The medians of redraw, drawing and native."""
    page.goto("about:blank")
    page.goto(address + link_to(lab))
    root = bring_to_life(page, lab.name)
    page.wait_for_timeout(1000)  # a neighbouring lab may still be drawing
    moves = root.evaluate(MOVE_SLIDERS)
    lab.respond({})
    times = [(each["redraw"], each["drawing"], native_ms(lab, each["settings"])) for each in moves]
    return [statistics.median(column) for column in zip(*times, strict=True)]


def main():
    os.environ["BRIDGELAB_NUMBA"] = "0"
    labs = [lab for lab in all_labs() if lab.name in sys.argv[1:] or not sys.argv[1:]]
    rows = []
    print(machine(), f"\n{'Lab':34} redraw (ms)  drawing (ms)  native (ms)  ratio")
    with serving(SITE) as address, chromium() as browser:
        context = browser.new_context(viewport={"width": 1400, "height": 900})
        context.add_init_script(NOTE_ANSWERS)
        with watched(context) as page:
            for lab in labs:
                redraw, drawing, native = measure(page, address, lab)
                rows.append((redraw, drawing))
                figures = f"{redraw:11.0f} {drawing:13.1f} {native:12.1f} {redraw / native:6.0f}"
                print(f"{lab.name:34} {figures}", flush=True)
    for name, column in zip(("Redraw", "Drawing"), zip(*rows, strict=True), strict=True):
        print(f"{name}: median {statistics.median(column):.0f} ms, slowest {max(column):.0f} ms")


if __name__ == "__main__":
    main()
