"""The site on hosts that nobody has set up for it."""

import shutil
import socket
import subprocess
import time
import urllib.request

import pytest
from playwright.sync_api import expect

from bridgelab.chapters.elastic_spectra.labs import response_spectrum as lab
from bridgelab.site.chromium import find_chromium
from tests.browser.driving import SITE, assert_shows, bring_to_life, link_to, watched

pytestmark = pytest.mark.browser

# nginx's own types and defaults. The rest only keeps it in the test's folder and process.
NGINX = """daemon off; master_process off; pid {folder}/pid; events {{}}
http {{
  include {types}; default_type application/octet-stream; access_log {folder}/access.log;
  client_body_temp_path {folder}; proxy_temp_path {folder}; fastcgi_temp_path {folder};
  uwsgi_temp_path {folder}; scgi_temp_path {folder};
  server {{ listen 127.0.0.1:{port}; root {root}; }}
}}"""


@pytest.fixture
def nginx(site, tmp_path, unavailable):
    """The port of a real nginx, which has the site under `/html/`."""
    if not (program := shutil.which("nginx") or shutil.which("nginx", path="/usr/sbin")):
        unavailable("This needs nginx.")
    options = subprocess.run([program, "-V"], capture_output=True, text=True).stderr
    types = options.partition("--conf-path=")[2].split()[0].replace("nginx.conf", "mime.types")
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    settings = NGINX.format(folder=tmp_path, types=types, port=port, root=SITE.parent)
    (tmp_path / "nginx.conf").write_text(settings)
    with subprocess.Popen([program, "-e", "stderr", "-c", tmp_path / "nginx.conf"]) as server:
        try:
            while not (tmp_path / "pid").exists():
                assert server.poll() is None
                time.sleep(0.05)
            with urllib.request.urlopen(f"http://127.0.0.1:{port}/html/") as reply:
                assert reply.headers["Server"].startswith("nginx")
            yield port
        finally:
            server.terminate()


def test_on_stock_nginx_under_a_sub_path(newcomer, nginx):
    newcomer.goto(f"http://127.0.0.1:{nginx}/html/{link_to(lab)}")
    assert_shows(bring_to_life(newcomer, lab.name), lab())
    assert newcomer.evaluate("navigator.serviceWorker.ready.then(({ scope }) => scope)").endswith(
        "/html/"
    )
    assert newcomer.faults == []


def test_on_a_campus_server_with_plain_http_and_a_browser_with_no_shared_worker(browser, nginx):
    # Only a name that is not the computer's own makes plain http lose its store and its hashes.
    rule = "--host-resolver-rules=MAP campus.test 127.0.0.1"
    options = {"executable_path": find_chromium(), "args": [rule, "--no-proxy-server"]}
    with browser.browser_type.launch(**options) as other, watched(other.new_context()) as page:
        page.add_init_script("delete window.SharedWorker")
        page.goto(f"http://campus.test:{nginx}/html/{link_to(lab)}")
        assert not page.evaluate("isSecureContext")
        assert_shows(bring_to_life(page, lab.name), lab())
        expect(page.locator(".bl-offline").first).to_contain_text("Use the zip")
        assert page.faults == []


def test_with_scripts_served_as_plain_text_as_windows_may(newcomer, host):
    host.types = host.types | {".js": "text/plain"}
    newcomer.goto(host.address + link_to(lab))
    assert_shows(bring_to_life(newcomer, lab.name), lab())
    newcomer.faults[:] = [fault for fault in newcomer.faults if "MIME type" not in fault]
