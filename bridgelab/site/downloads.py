"""The chapters as notebooks that work away from the site."""

import json
import os
import re
from pathlib import Path
from typing import Any
from urllib.parse import urljoin

from bridgelab.core.errors import BridgeLabError

_LINK = re.compile(r"\[([^\]]*)\]\((?![a-z]+:|#)([^)#\s]+)(#[^)\s]*)?\)")
_INSTALL = """\
# This cell installs BridgeLab from the book's site, unless it is installed already.
import importlib.util
import os

SITE = ""  # the book's address

if not importlib.util.find_spec("bridgelab"):
    source = "bridgelab-source.zip"
    if not os.path.exists(source):
        if not SITE:
            raise RuntimeError(
                f"Put {source}, from the book's home page, beside this notebook. "
                "Or set SITE above to the book's address, up to but without book/index.html."
            )
        source = f"{SITE.rstrip('/')}/_runtime/{source}"
    %pip install --quiet "{source}"
if not importlib.util.find_spec("anywidget"):
    %pip install --quiet anywidget
    print("In JupyterLab, save and reload the page once, so that it can show the labs.")
importlib.invalidate_caches()"""


def site_address() -> str:
    """Where the site will be published, if the build has been told."""
    address = os.environ.get("BRIDGELAB_SITE_URL", "").strip()
    if address and not re.fullmatch(r"https?://[\w.:~%@/-]+", address):
        raise BridgeLabError(
            f"BRIDGELAB_SITE_URL is {address!r}, and should be like https://example.org/book/."
        )
    return address and address.rstrip("/") + "/"


def standalone(notebook: dict[str, Any], name: str, address: str) -> dict[str, Any]:
    """The notebook with an install cell, and with links that lead to the site at `address`.

    With no address a link is plain text that names its page, for bridgelab.js to complete.
    """

    def linked(match: re.Match[str]) -> str:
        page = re.sub(r"\.(md|ipynb)$", ".html", urljoin(name, match[2])) + (match[3] or "")
        if address:
            return f"[{match[1]}]({address}{page})"
        return f'<span data-page="{page}">{match[1]}</span>'

    cells = [
        cell | {"source": _LINK.sub(linked, "".join(cell["source"])).splitlines(keepends=True)}
        if cell["cell_type"] == "markdown"
        else cell
        for cell in notebook["cells"]
    ]
    install: dict[str, Any] = {
        "cell_type": "code",
        "execution_count": None,
        "id": "install",
        "metadata": {},
        "outputs": [],
        "source": _INSTALL.replace('SITE = ""', f'SITE = "{address}"').splitlines(keepends=True),
    }
    return notebook | {"cells": [install, *cells]}


def prepare_notebooks(site: Path) -> None:
    sources = site / "_sources"
    for path in sources.rglob("*.ipynb"):
        name = path.relative_to(sources).as_posix()
        notebook = standalone(json.loads(path.read_text("utf-8")), name, site_address())
        text = json.dumps(notebook, ensure_ascii=False, indent=1)
        path.write_text(text + "\n", "utf-8", newline="\n")
