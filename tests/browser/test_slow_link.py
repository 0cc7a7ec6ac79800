"""A first visit over a link that is slow, that breaks, or that goes quiet."""

import gzip

import pytest
from playwright.sync_api import expect

from bridgelab.chapters import all_labs
from bridgelab.chapters.elastic_spectra.labs import response_spectrum as lab
from bridgelab.chapters.foundations.labs import site_adjustments
from tests.browser.driving import (
    SITE,
    assert_shows,
    bring_to_life,
    link_to,
    move,
    page_of,
    redrawing,
    release_of,
)

pytestmark = pytest.mark.browser

PAGE_BYTES, LIVE_BYTES = 300_000, 5_500_000


def sent_as_packs(host):
    return sum(size for path, size in host.sent.items() if "/packs/" in path)


def test_reading_short_of_a_lab_downloads_no_python(newcomer, host):
    newcomer.goto(host.address + page_of(lab), wait_until="networkidle")
    assert newcomer.locator("[data-lab]:not([data-state=static])").count() == 0
    assert sent_as_packs(host) == 0
    assert host.total <= PAGE_BYTES


@pytest.mark.parametrize("path", sorted({page_of(each) for each in all_labs()}))
def test_a_chapter_s_python_is_within_its_budget(site, path):
    release = release_of((SITE / path).read_text("utf-8"))
    python = release["python"]
    packs = sum(size for name in python["first"] for _, size in python["packs"][name])
    worker = len(gzip.compress((SITE / "_runtime" / python["worker"]).read_bytes()))
    assert packs + worker + PAGE_BYTES <= (6_000_000 if "/18-" in path else LIVE_BYTES)
    for frames in release["labs"].values():
        files = list((SITE / "_runtime" / "frames" / frames["folder"]).iterdir())
        assert 0 < max(file.stat().st_size for file in files) <= 25_000


def test_with_no_python_every_kind_of_control_answers_from_its_own_frame(newcomer, host):
    newcomer.route("**/packs/*", lambda route: None)  # never answered
    for each, settings in [
        (site_adjustments, [{"deep_soil": True}, {"period": 0.2}, {"period": 2.35}]),
        (lab, [{"record": "pacoima"}, {"damping": 20}]),
    ]:
        newcomer.goto(host.address + link_to(each))
        root = newcomer.locator(f"[data-lab={each.name}]")
        for setting in settings:
            with redrawing(root):
                move(root, **setting)
            assert_shows(root, each.respond(setting))
            expect(root.get_by_text("computed in advance")).to_be_visible()
            with redrawing(root):
                root.get_by_role("button", name="Reset").click()
            assert_shows(root, each.respond({}))
    move(root, damping=20, period=2)
    expect(root.get_by_text("These settings need Python")).to_be_visible()
    assert root.locator("output, .bl-panel").count() == 0
    assert root.get_attribute("data-state") == "loading"
    root.get_by_role("button", name="Save CSV").click()
    expect(root.locator(".bl-status")).to_contain_text("Saving needs Python")


def test_a_link_s_settings_never_stand_beside_the_first_frame(newcomer, host):
    for kind in ("packs/*", "frames/*/*"):
        newcomer.route(f"**/{kind}", lambda route: None)
    newcomer.goto(f"{host.address}{page_of(lab)}?{lab.name}.damping=20")
    root = newcomer.locator(f"[data-lab={lab.name}]")
    expect(root.locator("[name=damping]")).to_have_value("20")
    expect(root.locator("output").first).to_be_hidden()


@pytest.mark.parametrize("has_ranges", [True, False])
def test_a_download_cut_halfway_says_so_and_goes_on_from_there(newcomer, host, has_ranges):
    host.fails_after, host.has_ranges = LIVE_BYTES // 2, has_ranges
    newcomer.goto(host.address + link_to(lab))
    root = newcomer.locator(f"[data-lab={lab.name}]")
    root.scroll_into_view_if_needed()
    expect(root.get_by_role("alert")).to_contain_text("was interrupted", timeout=60_000)
    assert root.get_attribute("data-state") == "error"
    assert root.locator("img").count() > 0
    assert LIVE_BYTES / 3 < sent_as_packs(host) < LIVE_BYTES / 2

    host.fails_after = None
    if has_ranges:
        with redrawing(root):
            root.get_by_role("button", name="Retry").click()
    else:
        newcomer.reload()
    assert_shows(bring_to_life(newcomer, lab.name), lab())
    expect(root.locator(".bl-waiting")).to_be_hidden()
    assert host.total < LIVE_BYTES + 3 * 128 * 1024  # the pieces that were on their way


def test_a_link_that_goes_quiet_shows_progress_and_resumes_within_a_piece(newcomer, host):
    host.fails_after, host.hangs = LIVE_BYTES // 2, True
    newcomer.goto(host.address + link_to(lab))
    root = newcomer.locator(f"[data-lab={lab.name}]")
    root.scroll_into_view_if_needed()
    expect(root.locator(".bl-waiting")).to_contain_text("Loading Python: 2.", timeout=60_000)
    assert 0.4 < root.locator("progress").evaluate("bar => bar.position") < 0.6
    newcomer.wait_for_timeout(500)
    host.fails_after = None  # the connections that hang stay so
    assert_shows(bring_to_life(newcomer, lab.name), lab())
    assert 206 in {status for _, status in host.requests}
    assert host.total < LIVE_BYTES


def test_a_filter_s_page_in_place_of_a_piece_is_neither_run_nor_kept(newcomer, host):
    hash_, size = release_of(host.content(page_of(lab)).decode())["python"]["packs"]["engine"][0]
    piece = f"_runtime/packs/{hash_}.bin"
    host.replaced[piece] = b"<html>Blocked".ljust(size)
    newcomer.goto(host.address + link_to(lab))
    root = newcomer.locator(f"[data-lab={lab.name}]")
    root.scroll_into_view_if_needed()
    expect(root.get_by_role("button", name="Retry")).to_be_visible(timeout=60_000)
    assert not newcomer.evaluate("url => caches.match(url).then(Boolean)", host.address + piece)


def test_a_failed_frame_and_python_are_tried_again_unasked(newcomer, host):
    newcomer.clock.install()
    newcomer.goto(host.address + page_of(lab), wait_until="networkidle")
    host.fails_after = 0
    root = newcomer.locator(f"[data-lab={lab.name}]")
    move(root, damping=20)
    expect(root.get_by_role("button", name="Retry")).to_be_visible(timeout=30_000)
    expect(root).to_have_attribute("data-frame", "none", timeout=30_000)
    assert "Reset and move" not in root.text_content()
    newcomer.route("**/packs/*", lambda route: None)
    host.fails_after = None
    with redrawing(root):
        newcomer.clock.fast_forward(20_000)
    assert_shows(root, lab(damping=20))
    assert root.get_attribute("data-state") == "loading"


def test_a_page_whose_script_is_lost_says_so(newcomer, host):
    newcomer.route("**/_runtime/page-*.js", lambda route: route.abort())
    newcomer.goto(host.address + page_of(lab))
    expect(newcomer.locator(f"[data-lab={lab.name}] .bl-status")).to_contain_text("Reload")
