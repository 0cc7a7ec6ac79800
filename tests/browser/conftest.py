import re

import pytest

from bridgelab.site.chromium import MISSING, chromium, find_chromium
from bridgelab.site.server import serving
from tests.browser.driving import PHONE, SITE, watched
from tests.browser.host import hosting

FAILED_REQUEST = re.compile("Failed to load resource|when fetching the script")


@pytest.fixture(scope="session")
def browser(unavailable):
    if not find_chromium():
        unavailable(f"The browser tests were skipped. {MISSING}")
    with chromium() as launched:
        yield launched


@pytest.fixture(scope="session")
def site(unavailable):
    """The built site's address, which is a sub-path of its server."""
    if not (SITE / "index.html").exists():
        unavailable("The site is not built: run `python run.py build`.")
    with serving(SITE.parent) as address:
        yield address + "html/"


@pytest.fixture(scope="session")
def reader(browser):
    """One reader's phone, on which Python runs on from page to page."""
    with browser.new_context(**PHONE) as context:
        yield context


@pytest.fixture
def page(reader, site):
    """A tab of that phone, which fails its test on a console error or an outside request."""
    with watched(reader) as tab:
        yield tab
    assert tab.faults == []
    assert [
        url for url in tab.requests if not url.startswith((site, "data:", "blob:", "file:"))
    ] == []


@pytest.fixture
def host(site):
    with hosting(SITE) as running:
        yield running


@pytest.fixture
def newcomer(browser):
    """A tab of a phone that has never seen the site. Failed requests are expected; faults not."""
    with browser.new_context(**PHONE) as context, watched(context) as tab:
        yield tab
    assert [fault for fault in tab.faults if not FAILED_REQUEST.search(fault)] == []
