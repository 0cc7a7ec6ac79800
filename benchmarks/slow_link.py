"""What the site costs at 2 Mbit/s and 150 ms, with gzip. Build the site first.

For each chapter (or those whose numbers are given), a browser that has never seen the site opens
the page, scrolls to its first lab, moves a slider at once, and waits for Python. It then opens the
next chapter at its first lab. The peer is an empty page that starts the official Pyodide and NumPy.

With `--redeploy OTHER_SITE`, it also returns to each chapter after the host has changed to that
build of the book.
"""

import argparse
import io
import statistics
import sys
import time
import zipfile
from pathlib import Path

from timing import machine

sys.path.insert(0, str(Path(__file__).parents[1]))

from bridgelab.site import vendor
from bridgelab.site.chromium import chromium
from tests.browser.driving import SITE, bring_to_life, watched
from tests.browser.host import hosting

DESKTOP = {"viewport": {"width": 1400, "height": 900}}
START_NUMPY = """async () => {
  const { loadPyodide } = await import("./pyodide.mjs");
  const wheel = fetch("numpy.whl").then((reply) => reply.arrayBuffer());
  const [pyodide, numpy] = await Promise.all([loadPyodide(), wheel]);
  pyodide.unpackArchive(numpy, "zip");
  pyodide.runPython("import numpy");
}"""
FIRST_ANSWER = """async (lab) => {
  const slider = lab.querySelector("[type=range]");
  const drawn = new Promise((done) => lab.addEventListener("drawn", done, { once: true }));
  const start = performance.now();
  slider.stepUp(slider.value === slider.max ? -1 : 1);
  slider.dispatchEvent(new Event("input", { bubbles: true }));
  await drawn;
  await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  return (performance.now() - start) / 1000;
}"""
COLUMNS = {
    "page (kB)": ".0f",
    "answer (s)": ".2f",
    "live (MB)": ".2f",
    "live (s)": ".1f",
    "next (s)": ".2f",
    "redeploy (kB)": ".0f",
}


def wait_until_quiet(host):
    before = None
    while before != (before := host.total) or not before:
        time.sleep(1)


def first_lab(host, path):
    page = host.content(path).decode()
    return page.partition(' data-lab="')[2].partition('"')[0]


def bare_start(browser, host):
    """The peer's megabytes and seconds. NumPy's wheel is spared its tests."""
    wheel = io.BytesIO()
    with zipfile.ZipFile(wheel, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in vendor.files_of(vendor.NUMPY).items():
            if "/tests/" not in name:
                archive.writestr(name, content)
    files = {"numpy.whl": wheel.getvalue(), "empty.html": b"", **vendor.files_of(vendor.PYODIDE)}
    host.replaced = {f"bare/{name}": content for name, content in files.items()}
    with browser.new_context() as context, watched(context) as page:
        host.count_afresh()
        start = time.perf_counter()
        page.goto(f"{host.address}bare/empty.html")
        page.evaluate(START_NUMPY)
        return host.total / 1e6, time.perf_counter() - start


def seconds_to_life(page, host, path):
    name, start = first_lab(host, path), time.perf_counter()
    page.goto(f"{host.address}{path}#lab-{name}", wait_until="commit")
    page.wait_for_function(
        "name => document.querySelector(`[data-lab=${name}][data-state=live]`)", arg=name
    )
    return time.perf_counter() - start


def visit(browser, host, path, following, other_site):
    with browser.new_context(**DESKTOP) as context, watched(context) as page:
        host.folder, name = SITE, first_lab(host, path)
        host.count_afresh()
        page.goto(host.address + path)
        wait_until_quiet(host)
        page_kb, start = host.total / 1e3, time.perf_counter()
        root = page.locator(f"[data-lab={name}]")
        root.scroll_into_view_if_needed()
        page.wait_for_timeout(500)  # so that Python's download has filled the link
        answer = root.evaluate(FIRST_ANSWER)
        bring_to_life(page, name)
        row = [page_kb, answer, host.total / 1e6, time.perf_counter() - start]
        wait_until_quiet(host)
        row.append(seconds_to_life(page, host, following))
        if other_site:
            wait_until_quiet(host)
            host.folder = other_site
            host.count_afresh()
            seconds_to_life(page, host, path)
            wait_until_quiet(host)
            row.append(host.total / 1e3)
        return row


def print_row(title, row):
    cells = (
        f"{x:{len(name)}{form}}" for x, (name, form) in zip(row, COLUMNS.items(), strict=False)
    )
    print(f"{title:30}", *cells, sep="  ", flush=True)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("chapters", type=int, nargs="*")
    parser.add_argument("--redeploy", type=Path, metavar="OTHER_SITE")
    options = parser.parse_args()
    paths = [f"notebooks/{page.name}" for page in sorted(SITE.glob("notebooks/*.html"))]
    rows = []
    with hosting(SITE) as host, chromium() as browser:
        host.bytes_per_s, host.latency = 2e6 / 8, 0.15
        megabytes, seconds = bare_start(browser, host)
        print(
            machine(),
            f"\nAn empty page with Pyodide and NumPy: {megabytes:.1f} MB, {seconds:.1f} s",
        )
        print(f"{'':30}", *COLUMNS, sep="  ")
        for number in options.chapters or range(1, len(paths) + 1):
            path, following = paths[number - 1], paths[number % len(paths)]
            rows.append(visit(browser, host, path, following, options.redeploy))
            print_row(Path(path).stem, rows[-1])
    columns = list(zip(*rows, strict=True))
    print_row("Median", map(statistics.median, columns))
    print_row("Worst", map(max, columns))
    print(f"Live over the empty page: median {statistics.median(columns[3]) / seconds:.2f}")


if __name__ == "__main__":
    main()
