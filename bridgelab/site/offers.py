"""The site's links to its PDF and its zip, which are there only while the files are."""

import re
from pathlib import Path

PDF, ZIP = "bridgelab.pdf", "bridgelab-site.zip"
FILES = {PDF: "pdf", ZIP: "zip"}  # with the task that makes each

_LABELS = {PDF: ("PDF", "The book as a PDF"), ZIP: ("Zip", "The site as a zip")}
# The menu of every page has such a place. The home page has another, which says more.
_PLACE = re.compile(
    rb'(<p class="bl-downloads" data-root="([./]*)"( data-explained)?>).*?(?=</p>)', re.DOTALL
)


def _in_brief(site: Path, root: str) -> str:
    links = [
        f'<a href="{root}{name}" download>{_LABELS[name][0]}</a>'
        for name in FILES
        if (site / name).is_file()
    ]
    return "Download the book: " * bool(links) + " · ".join(links)


def _explained(site: Path, root: str) -> str:
    lines = []
    for name, task in FILES.items():
        label = _LABELS[name][1]
        if (site / name).is_file():
            megabytes = max(1, round((site / name).stat().st_size / 1e6))
            lines.append(f'<a href="{root}{name}" download>{label}</a> ({megabytes} MB)')
        else:
            lines.append(f"{label} is not in this copy: <code>python run.py {task}</code> adds it.")
    return "<br>".join(lines)


def link(site: Path) -> bool:
    """Make every page link the downloads that the site holds. Returns whether any page changed."""

    def filled(place: re.Match[bytes]) -> bytes:
        write = _explained if place[3] else _in_brief
        return place[1] + write(site, place[2].decode()).encode()

    changed = False
    for path in site.rglob("*.html"):
        before = path.read_bytes()
        if (after := _PLACE.sub(filled, before)) != before:
            path.write_bytes(after)
            changed = True
    return changed
