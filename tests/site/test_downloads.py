"""What readers take away: the notebooks, the PDF and the zip."""

import importlib.util
import subprocess
import sys
import urllib.request
import zipfile

import pytest
from IPython.core.inputtransformer2 import TransformerManager

from bridgelab.core import BridgeLabError
from bridgelab.site import build, downloads, offers, publish
from tests.site.built import addresses, dead_links

PROSE = (
    "[Caltrans, 2001](../book/references.md), [next](02-b.ipynb#sway), [far](https://a.org/b.md)"
)
NOTEBOOK = {"cells": [{"cell_type": "markdown", "source": [PROSE]}]}


def sources(address):
    notebook = downloads.standalone(NOTEBOOK, "notebooks/01-a.ipynb", address)
    return ["".join(cell["source"]) for cell in notebook["cells"]]


def test_a_notebook_links_to_the_address_that_the_build_was_given(monkeypatch):
    monkeypatch.setenv("BRIDGELAB_SITE_URL", "https://example.org/course")
    assert sources(downloads.site_address())[1] == (
        "[Caltrans, 2001](https://example.org/course/book/references.html), "
        "[next](https://example.org/course/notebooks/02-b.html#sway), [far](https://a.org/b.md)"
    )
    monkeypatch.setenv("BRIDGELAB_SITE_URL", "example.org")
    with pytest.raises(BridgeLabError, match="BRIDGELAB_SITE_URL"):
        downloads.site_address()


def installed_by_the_first_cell(address, present, monkeypatch):
    class Shell:
        def run_line_magic(self, name, line):
            asked.append(line.format(**names).removeprefix("install --quiet "))

    asked, names = [], {"get_ipython": Shell}
    code = TransformerManager().transform_cell(sources(address)[0])
    with monkeypatch.context() as patch:
        patch.setattr(importlib.util, "find_spec", lambda name: name in present)
        exec(code, names)
    return asked


def test_the_first_cell_installs_only_what_is_missing(monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)
    site = "https://example.org/course/"
    assert installed_by_the_first_cell("", ["bridgelab", "anywidget"], monkeypatch) == []
    assert installed_by_the_first_cell(site, [], monkeypatch) == [
        f'"{site}_runtime/bridgelab-source.zip"',
        "anywidget",
    ]
    with pytest.raises(RuntimeError, match="beside this notebook"):
        installed_by_the_first_cell("", [], monkeypatch)
    (tmp_path / "bridgelab-source.zip").touch()
    assert installed_by_the_first_cell("", ["anywidget"], monkeypatch) == ['"bridgelab-source.zip"']


@pytest.fixture
def book(tmp_path, monkeypatch):
    """A project whose Sphinx writes two pages, and whose runtime records what they say."""

    def sphinx(command, check):
        site = tmp_path / "_build" / command[command.index("--builder") + 1]
        (site / "book").mkdir(parents=True)
        (site / "index.html").write_text('<p class="bl-downloads" data-root="./"></p>')
        home = '<p class="bl-downloads" data-root="../" data-explained></p>'
        (site / "book" / "index.html").write_text(home)
        return subprocess.CompletedProcess(command, 0)

    def install(site):
        (site / "recorded.js").write_bytes((site / "index.html").read_bytes())

    monkeypatch.setattr(build.subprocess, "run", sphinx)
    monkeypatch.setattr(build, "finish", lambda site: None)
    monkeypatch.setattr(build.runtime, "install", install)
    monkeypatch.setattr(publish, "write_pdf", lambda site, page, target: target.write_text("%PDF"))
    return tmp_path


def linked(site):
    assert dead_links(site) == []
    assert (site / "recorded.js").read_bytes() == (site / "index.html").read_bytes()
    menu, home = (addresses(site / page) for page in ("index.html", "book/index.html"))
    assert {"." + address for address in menu} == home
    return {address.removeprefix("./") for address in menu}


@pytest.mark.parametrize("tasks", ["pdf zip", "zip pdf", "zip pdf zip"])
def test_the_site_links_its_pdf_and_zip_and_the_zip_links_neither(book, tasks):
    for task in tasks.split():
        getattr(publish, f"publish_{task}")(book)
    assert linked(book / "_build" / "html") == {"bridgelab.pdf", "bridgelab-site.zip"}
    zipfile.ZipFile(book / "_build" / "bridgelab-site.zip").extractall(book / "unpacked")
    assert linked(book / "unpacked" / "bridgelab") == set()
    assert not list((book / "unpacked").rglob("bridgelab*.*"))


def test_a_pdf_of_older_sources_is_not_offered(book):
    publish.publish_pdf(book)
    (book / "_toc.yml").write_text("changed")
    site = build.build(book)
    assert linked(site) == set()
    assert "python run.py pdf" in (site / "book" / "index.html").read_text("utf-8")
    publish.publish_zip(book)
    assert linked(site) == {offers.ZIP}


BAD_REGISTRY = """import mimetypes, runpy, sys, webbrowser
for suffix in (".html", ".css", ".js", ".svg"): mimetypes.add_type("text/plain", suffix)
sys.stdout.isatty = lambda: True
webbrowser.open = lambda address: print(address, flush=True)
runpy.run_path(sys.argv[1], run_name="__main__")"""


def test_the_zip_serves_itself_with_only_python_whatever_the_registry_says(tmp_path):
    types = {"index.html": "text/html", "a.css": "text/css", "a.js": "text/javascript"}
    types["a.svg"] = "image/svg+xml"
    (tmp_path / "site").mkdir()
    for name in types:
        (tmp_path / "site" / name).write_text(name)
    publish.write_zip(tmp_path / "site", tmp_path / "site.zip")
    zipfile.ZipFile(tmp_path / "site.zip").extractall(tmp_path / "کتاب من")
    folder = tmp_path / "کتاب من" / "bridgelab"
    for name in ("README.txt", "serve.bat"):
        content = (folder / name).read_bytes()
        assert content.count(b"\r\n") == content.count(b"\n") > 0
    command = [sys.executable, "-I", "-S", "-c", BAD_REGISTRY, folder / "serve.py"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            announced, opened = server.stdout.readline(), server.stdout.readline().strip()
            assert opened.startswith("http://127.0.0.1:")
            assert opened in announced
            for name, kind in types.items():
                with urllib.request.urlopen(opened + name) as reply:
                    assert (reply.headers.get_content_type(), reply.read()) == (kind, name.encode())
        finally:
            server.kill()
