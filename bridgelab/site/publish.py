"""The book as one PDF, and the site as a zip for readers without a connection."""

import shutil
from pathlib import Path

from bridgelab.core.errors import BridgeLabError
from bridgelab.site import bundle, offers, runtime, server
from bridgelab.site.build import build, inputs_of, is_built
from bridgelab.site.chromium import chromium

_HOW_TO_OPEN = """BridgeLab: the seismic design of concrete bridges

Unpack the whole zip first. No connection is needed.

On Windows, double-click serve.bat. Elsewhere, open a terminal in this folder and run

    python3 serve.py

The book opens in your browser, and only this computer can see it. Keep the terminal open while
you read. This needs Python 3.8 or later.

Without Python, open index.html: you can read everything, but the labs are still pictures.
"""
# Windows has a "python" that only advertises its store, so each candidate is tried first.
_BATCH_FILE = """@echo off
for %%p in ("py -3" python python3) do (
    %%~p -c "" >nul 2>nul && (
        %%~p "%~dp0serve.py" || pause
        exit /b
    )
)
echo Python was not found. Install it, or open index.html to read without the labs.
pause
"""
_TEXT_WIDTH = 680  # pixels between the margins of A4
_SCALE = 0.85
_FOOTER = (
    '<div style="width: 100%; font-size: 8pt; text-align: center"><span class="pageNumber"></span>'
    "</div>"
)
_READY_TO_PRINT = """async () => {
  for (const each of document.querySelectorAll("article details:not([class])")) each.open = true;
  // A link to the passing server would be dead in the PDF.
  for (const link of document.querySelectorAll('a[href]:not([href^="#"])')) {
    if (link.origin !== location.origin) continue;
    if (document.getElementById(link.hash.slice(1))) link.setAttribute("href", link.hash);
    else link.removeAttribute("href");
  }
  await document.fonts.ready;
  // Paper cannot scroll, so shrink what is too wide for it.
  for (const box of document.querySelectorAll("div.math, .pst-scrollable-table-container")) {
    const fit = box.clientWidth / box.scrollWidth;
    if (fit < 1) box.style.zoom = 0.98 * fit;
  }
}"""


def write_pdf(single_page_site: Path, page: str, target: Path) -> None:
    """Print one page of a site, with labs as their first frames and solutions unfolded."""
    with server.serving(single_page_site) as address, chromium() as browser:
        viewport = {"width": round(_TEXT_WIDTH / _SCALE), "height": 900}
        tab = browser.new_page(viewport=viewport, color_scheme="light")
        tab.set_default_timeout(600_000)
        # Sphinx links a single page to its files as if it lay at the root, wherever it does lie.
        tab.route(address, lambda route: route.fulfill(path=single_page_site / page))
        statuses: dict[str, int] = {}
        tab.on("response", lambda reply: statuses.update({reply.url: reply.status}))
        tab.emulate_media(media="print")
        tab.goto(address)
        tab.evaluate(_READY_TO_PRINT)
        if missing := [url for url, status in statuses.items() if status >= 400]:
            names = ", ".join(url.removeprefix(address) for url in missing[:3])
            raise BridgeLabError(f"The PDF was not written, because its page lacks {names}.")
        tab.pdf(
            path=target,
            format="A4",
            scale=_SCALE,
            margin={"top": "16mm", "bottom": "18mm", "left": "15mm", "right": "15mm"},
            print_background=True,
            display_header_footer=True,
            header_template="<span></span>",
            footer_template=_FOOTER,
            outline=True,
            tagged=True,
        )


def _for_windows(text: str) -> bytes:
    return text.replace("\n", "\r\n").encode("ascii")


def write_zip(site: Path, target: Path) -> None:
    """The site, less any PDF and zip in it, with the means to serve it."""
    files = [path for path in bundle.files_under(site) if path.name not in offers.FILES]
    starters = [
        ("bridgelab/README.txt", _for_windows(_HOW_TO_OPEN)),
        ("bridgelab/serve.bat", _for_windows(_BATCH_FILE)),
        ("bridgelab/serve.py", Path(server.__file__).read_bytes()),
    ]
    target.write_bytes(bundle.zipped([*starters, *bundle.named(files, site, "bridgelab/")]))


def _offer(site: Path, files: list[Path]) -> None:
    """Make these the downloads that the site holds and links."""
    for name in offers.FILES:
        (site / name).unlink(missing_ok=True)
    for path in files:
        shutil.copyfile(path, site / path.name)
    if offers.link(site):
        runtime.install(site)  # which lists each page's hash


def _stamp(target: Path) -> Path:
    return target.with_name(f".{target.name}-inputs")


def _add_to_site(root: Path, target: Path, inputs: str) -> None:
    """Offer `target`, and the other download if it was made from the same sources."""
    _stamp(target).write_text(inputs, "utf-8")
    if is_built(root):
        made = [path for name in offers.FILES if (path := target.with_name(name)).is_file()]
        stamps = {path: _stamp(path) for path in made if _stamp(path).is_file()}
        current = [path for path, stamp in stamps.items() if stamp.read_text("utf-8") == inputs]
        _offer(root / "_build" / "html", current)


def publish_pdf(root: Path) -> Path:
    """Print the book. The site gets it too, if it is built; otherwise it does with its zip."""
    target, inputs = root / "_build" / offers.PDF, inputs_of(root)
    write_pdf(build(root, "singlehtml"), "book/index.html", target)
    _add_to_site(root, target, inputs)
    return target


def publish_zip(root: Path) -> Path:
    """Pack the site, and then add the zip to it."""
    target, inputs = root / "_build" / offers.ZIP, inputs_of(root)
    site = build(root)
    _offer(site, [])  # the copy in the zip has neither file, so it must link neither
    write_zip(site, target)
    _add_to_site(root, target, inputs)
    return target
