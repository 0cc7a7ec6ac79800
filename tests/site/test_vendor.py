"""Fetching the build's packages, from a mock registry on loopback."""

import hashlib
import io
import json
import os
import shutil
import tarfile
import threading
from dataclasses import replace
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from urllib.parse import urlsplit

import pytest

from bridgelab.core.errors import BridgeLabError
from bridgelab.site import vendor
from bridgelab.site.bundle import zipped

files_of = vendor.files_of.__wrapped__  # without the memory of earlier calls
NPM = shutil.which("npm")


def sha256(content):
    return hashlib.sha256(content).hexdigest()


def tarball(files):
    content = io.BytesIO()
    with tarfile.open(fileobj=content, mode="w:gz") as tar:
        for name, data in files.items():
            member = tarfile.TarInfo(f"package/{name}")
            member.size = len(data)
            tar.addfile(member, io.BytesIO(data))
    return content.getvalue()


FILES = {"package.json": b'{"name": "girder", "version": "1.2.3"}', "lib/span.js": b"40"}
TARBALL, TARBALL_PATH = tarball(FILES), "/girder/-/girder-1.2.3.tgz"
GIRDER = vendor.Package("npm", "girder", "1.2.3", sha256(TARBALL))


class Registry(BaseHTTPRequestHandler):
    """Serves `server.files`, after suffering each of `server.faults` once."""

    def do_GET(self):
        self.server.asked.append((self.path, self.headers["Range"]))
        fault = self.server.faults.pop(0) if self.server.faults else None
        content = self.server.files.get(urlsplit(self.path).path)
        if fault == "silent":
            self.rfile.read(1)  # until the client hangs up
            return
        if content is None or fault == "busy":
            self.send_error(503 if fault else 404)
            return
        start = 0 if fault == "no ranges" else int(self.headers.get("Range", "bytes=0-")[6:-1])
        self.send_response(206 if start else 200)
        self.send_header("Content-Length", str(len(content) - start))
        self.send_header(
            "Content-Type", "text/html" if self.path[-1] == "/" else "application/json"
        )
        self.end_headers()
        self.wfile.write(content[start : start + 30 if fault == "cut" else None])

    def log_message(self, *_):
        pass


@pytest.fixture
def registry(tmp_path, monkeypatch):
    """The only registry, on a computer with no npm, no settings and an empty cache."""
    for key in list(os.environ):
        if key.lower().startswith(("npm_", "pip_", "bridgelab_")) or key.lower().endswith("_proxy"):
            monkeypatch.delenv(key)
    with ThreadingHTTPServer(("127.0.0.1", 0), Registry) as server:
        server.files, server.asked, server.faults = {TARBALL_PATH: TARBALL}, [], []
        server.address = f"http://127.0.0.1:{server.server_port}"
        (tmp_path / "user.npmrc").write_text(f"registry={server.address}/\n")
        monkeypatch.chdir(tmp_path)
        monkeypatch.setattr(shutil, "which", lambda _: None)
        monkeypatch.setenv("BRIDGELAB_CACHE", str(tmp_path / "cache"))
        monkeypatch.setenv("NPM_CONFIG_USERCONFIG", str(tmp_path / "user.npmrc"))
        monkeypatch.setenv("npm_config_fetch_retry_mintimeout", "0")
        monkeypatch.setenv("PIP_CONFIG_FILE", os.devnull)
        monkeypatch.setenv("PIP_INDEX_URL", f"{server.address}/simple")
        monkeypatch.setenv("PIP_NO_CACHE_DIR", "1")
        threading.Thread(target=server.serve_forever, args=[0.01]).start()
        yield server
        server.shutdown()


def test_a_package_is_fetched_once_and_again_if_its_copy_is_damaged(registry, tmp_path, capsys):
    assert files_of(GIRDER) == files_of(GIRDER) == FILES
    assert len(registry.asked) == 1
    assert capsys.readouterr().out == "Fetching girder 1.2.3 from npm, once.\n"
    (copy,) = (tmp_path / "cache").iterdir()
    copy.write_bytes(tarball({"lib/span.js": b"41"}))
    assert files_of(GIRDER) == FILES
    assert copy.read_bytes() == TARBALL
    assert "damaged" in capsys.readouterr().out


def test_other_bytes_are_refused_and_not_kept(registry, tmp_path):
    registry.files[TARBALL_PATH] = b"<html>Sign in to use this network</html>"
    with pytest.raises(BridgeLabError, match=r"girder 1\.2\.3 from npm is refused"):
        files_of(GIRDER)
    assert not any((tmp_path / "cache").iterdir())


def test_a_missing_package_fails_at_once_and_the_advice_works(registry):
    registry.files.clear()
    with pytest.raises(BridgeLabError, match=r"(?s)404.*npm_config_registry") as failure:
        files_of(GIRDER)
    assert len(registry.asked) == 1
    Path(str(failure.value).partition("another computer to ")[2]).write_bytes(TARBALL)
    assert files_of(GIRDER) == FILES


def test_a_cut_transfer_resumes_for_as_long_as_it_gains(registry):
    registry.faults = ["cut"] * 4
    assert files_of(GIRDER) == FILES
    assert [asked for _, asked in registry.asked[1:]] == [f"bytes={n}-" for n in (30, 60, 90, 120)]


@pytest.mark.parametrize("faults", [["cut", "no ranges"], ["busy", "busy"], ["silent"]], ids=str)
def test_a_passing_fault_is_outlasted(registry, monkeypatch, faults):
    monkeypatch.setenv("npm_config_fetch_timeout", "300")
    registry.faults = list(faults)
    assert files_of(GIRDER) == FILES
    assert not registry.faults


def test_retries_end(registry, monkeypatch):
    monkeypatch.setenv("npm_config_fetch_retries", "4")
    registry.faults = ["busy"] * 9
    with pytest.raises(BridgeLabError, match="503"):
        files_of(GIRDER)
    assert len(registry.asked) == 5


def test_the_environment_overrules_the_project_which_overrules_the_user(
    registry, tmp_path, monkeypatch
):
    def asked_for(package):
        with pytest.raises(BridgeLabError, match="404"):
            files_of(package)
        return registry.asked[-1][0]

    monkeypatch.setenv("MIRROR", registry.address)
    lines = [
        'registry = "${MIRROR}/project" ; near',
        "@deck:registry=${MIRROR}/scope",
        "proxy=null",
    ]
    (tmp_path / ".npmrc").write_text("\n".join(lines))
    assert asked_for(GIRDER) == f"/project{TARBALL_PATH}"
    assert asked_for(replace(GIRDER, name="@deck/slab")) == "/scope/@deck/slab/-/slab-1.2.3.tgz"
    monkeypatch.setenv("npm_config_registry", f"{registry.address}/environment")
    assert asked_for(GIRDER) == f"/environment{TARBALL_PATH}"


@pytest.mark.parametrize(
    ("variable", "exempt"),
    [("npm_config_proxy", ""), ("http_proxy", ""), ("http_proxy", "127.0.0.1")],
)
def test_a_proxy_is_used_unless_the_host_is_exempt(registry, monkeypatch, variable, exempt):
    monkeypatch.setenv(variable, registry.address)
    monkeypatch.setenv("npm_config_noproxy", exempt)
    assert files_of(GIRDER) == FILES
    # A proxy is asked for the whole address, and a server for the path.
    assert registry.asked == [(("" if exempt else registry.address) + TARBALL_PATH, None)]


@pytest.mark.parametrize(
    ("variable", "value", "message"),
    [
        ("npm_config_registry", "mirror", "a setting of npm's is not valid"),
        ("npm_config_fetch_retries", "many", "a setting of npm's is not valid"),
        ("BRIDGELAB_CACHE", "user.npmrc", "Set BRIDGELAB_CACHE to another folder"),
    ],
)
def test_a_bad_setting_is_named(registry, monkeypatch, variable, value, message):
    monkeypatch.setenv(variable, value)
    with pytest.raises(BridgeLabError, match=message):
        files_of(GIRDER)


@pytest.mark.slow
def test_npm_itself_is_used_with_the_project_s_mirror(registry, tmp_path, monkeypatch, unavailable):
    if not NPM:
        unavailable("There is no npm.")
    monkeypatch.setattr(shutil, "which", lambda _: NPM)
    settings = f"registry={registry.address}/near/\ncache={tmp_path / 'npm'}\nupdate-notifier=false"
    (tmp_path / ".npmrc").write_text(settings)
    release = json.loads(FILES["package.json"]) | {"dist": {"tarball": f"{registry.address}/g.tgz"}}
    index = json.dumps({"name": "girder", "versions": {"1.2.3": release}}).encode()
    registry.files = {"/near/girder": index, "/g.tgz": TARBALL}
    assert files_of(GIRDER) == FILES


@pytest.mark.slow
def test_pip_takes_the_browser_s_wheel_from_its_mirror(registry):
    files = {
        "pier-1.0.dist-info/METADATA": b"Metadata-Version: 2.1\nName: pier\nVersion: 1.0\n",
        "pier-1.0.dist-info/WHEEL": b"Wheel-Version: 1.0\n",
    }
    wheel, name = zipped(files.items()), "pier-1.0-cp314-cp314-pyemscripten_2026_0_wasm32.whl"
    registry.files = {"/simple/pier/": f'<a href="/{name}">{name}</a>'.encode(), f"/{name}": wheel}
    pier = vendor.Package("pypi", "pier", "1.0", sha256(wheel))
    assert files_of(pier) == files
    with pytest.raises(BridgeLabError, match=r"(?s)No matching distribution.*PIP_INDEX_URL"):
        files_of(replace(pier, version="2.0"))


@pytest.mark.parametrize("kind", ["folder", "url"])
def test_pyodide_comes_from_a_named_release_with_each_file_checked(
    registry, tmp_path, monkeypatch, kind
):
    def publish(content):
        (tmp_path / "pyodide.mjs").write_bytes(content)
        registry.files["/full/pyodide.mjs"] = content

    monkeypatch.setattr(vendor, "_PYODIDE_FILES", {"pyodide.mjs": sha256(b"official")})
    source = str(tmp_path) if kind == "folder" else f"{registry.address}/full/"
    monkeypatch.setenv("BRIDGELAB_PYODIDE", source)
    with pytest.raises(BridgeLabError, match=r"(?s)could not be fetched.*BRIDGELAB_PYODIDE"):
        files_of(vendor.PYODIDE)
    publish(b"altered")
    with pytest.raises(BridgeLabError, match=r"pyodide\.mjs from .* is refused"):
        files_of(vendor.PYODIDE)
    publish(b"official")
    assert files_of(vendor.PYODIDE) == {"pyodide.mjs": b"official"}


@pytest.mark.slow
def test_the_npm_package_of_pyodide_holds_the_official_release():
    files = vendor.files_of(vendor.PYODIDE)
    assert {name: sha256(files[name]) for name in vendor._PYODIDE_FILES} == vendor._PYODIDE_FILES
