"""What is left of the theme still works, and a page fetches only what its budget counts."""

import json
import re

import pytest

from tests.site.built import SITE, assets

pytestmark = pytest.mark.browser

CHAPTER = "notebooks/09-moment-curvature.html"


def test_a_chapter_fetches_only_what_is_counted_and_its_controls_work(page, site):
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    page.goto(site + CHAPTER, wait_until="networkidle")
    page.wait_for_function("[...document.fonts].filter((f) => f.status === 'loaded').length === 3")
    counted = {CHAPTER, *(path.relative_to(SITE).as_posix() for path in assets(SITE / CHAPTER))}
    # The service worker's own upkeep comes after the page is shown.
    upkeep = {"offline.js", "_runtime/release.txt"}
    fetched = {url.removeprefix(site) for url in page.requests if url.startswith(site)}
    assert fetched - counted <= upkeep

    page.locator(".theme-switch-button").click()
    assert page.locator("html").get_attribute("data-theme") == "dark"

    page.get_by_text("Show the imports").click()
    page.locator("details.hide .copybtn").click()
    assert "from bridgelab.codes import sdc" in page.evaluate("navigator.clipboard.readText()")

    page.locator(".primary-toggle").click()
    page.locator("dialog[open] .bl-offline button").first.wait_for()
    page.keyboard.press("Escape")

    page.locator(".article-header-buttons .search-button").click()
    page.keyboard.type("Mononobe\n")
    page.locator('#search-results a[href*="05-earth-pressure"]').first.click()
    assert page.locator("article .highlighted").first.text_content() == "Mononobe"


def test_a_downloaded_notebook_leads_back_to_the_site_that_it_came_from(page, site):
    page.goto(site + CHAPTER)
    page.get_by_label("Download this page").click()
    with page.expect_download() as started:
        page.locator(".btn-download-source-button").click()
    assert page.get_by_label("Download this page").get_attribute("aria-expanded") == "false"
    assert started.value.suggested_filename == "09-moment-curvature.ipynb"
    cells = json.loads(started.value.path().read_text("utf-8"))["cells"]
    install, *others = ("".join(cell["source"]) for cell in cells)
    address = re.search(r'^SITE = "(.+?)"', install, re.MULTILINE)[1]
    assert address == site or "data-page" not in (SITE / "_sources" / CHAPTER).with_suffix(
        ".ipynb"
    ).read_text("utf-8")
    assert f"[Caltrans, 2001]({address}book/references.html)" in "".join(others)
    assert "data-page" not in "".join(others)
