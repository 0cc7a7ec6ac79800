"""Downloading a package by name, through whichever mirror pip or npm is set to use.

Every failure is an `OSError` whose text gives the cause.
"""

import http.client
import os
import shutil
import ssl
import subprocess
import sys
import tempfile
import time
import urllib.error
import urllib.request
from collections.abc import Mapping
from pathlib import Path
from urllib.parse import urlsplit

import certifi

_WEBASSEMBLY = ("--python-version=3.14", "--platform=pyemscripten_2026_0_wasm32")
# The first two are npm's own defaults. Times are in ms.
_DEFAULTS = {
    "registry": "https://registry.npmjs.org",
    "fetch-retries": "2",
    "fetch-retry-mintimeout": "2000",
    "fetch-timeout": "60000",
}


def from_pypi(name: str, version: str) -> bytes:
    """The wheel that runs in the browser."""
    with tempfile.TemporaryDirectory() as folder:
        pip = [sys.executable, "-m", "pip", "download", "--quiet", "--disable-pip-version-check"]
        wheel = ["--no-deps", "--only-binary=:all:", *_WEBASSEMBLY, f"{name}=={version}"]
        return _left_by([*pip, "--dest", folder, *wheel], folder, "*.whl")


def from_npm(name: str, version: str) -> bytes:
    """The package's tarball, through npm if there is one, and otherwise as npm would get it."""
    if npm := shutil.which("npm"):  # the full path, since Windows' is npm.cmd
        with tempfile.TemporaryDirectory() as folder:
            # npm writes where it runs, and reads the settings of the project that it finds there.
            Path(folder, "package.json").write_text("{}", "ascii")
            if Path(".npmrc").is_file():
                shutil.copy(".npmrc", folder)
            command = [npm, "pack", "--loglevel=error", "--ignore-scripts", f"{name}@{version}"]
            return _left_by(command, folder, "*.tgz", cwd=folder)
    settings = _npm_settings()
    scope, _, bare_name = name.rpartition("/")
    registry = settings.get(f"{scope}:registry", settings["registry"]).rstrip("/")
    return download(f"{registry}/{name}/-/{bare_name}-{version}.tgz")


def download(address: str) -> bytes:
    """What is at `address`, with npm's proxy, certificates and retries. A cut transfer resumes."""
    settings, content = _npm_settings(), bytearray()
    try:
        opener = _opener(address, settings)
        retries = int(settings["fetch-retries"])
        timeout, pause = (int(settings[f"fetch-{key}"]) for key in ("timeout", "retry-mintimeout"))
        failures = furthest = 0
        while True:
            try:
                _read_on(opener, address, timeout / 1000 or None, content)
                return bytes(content)
            except (OSError, http.client.HTTPException) as error:
                # A try that got further than any before does not count against a poor link.
                failures = 0 if len(content) > furthest else failures + 1
                furthest = max(furthest, len(content))
                status = error.code if isinstance(error, urllib.error.HTTPError) else 500
                if failures > retries or (status < 500 and status not in (408, 429)):
                    raise OSError(f"{address}: {error}") from error
                time.sleep(failures * pause / 1000)
    except ValueError as error:
        raise OSError(f"a setting of npm's is not valid ({error})") from error


def _read_on(
    opener: urllib.request.OpenerDirector, address: str, timeout: float | None, content: bytearray
) -> None:
    headers = {"User-Agent": "bridgelab"} | ({"Range": f"bytes={len(content)}-"} if content else {})
    with opener.open(urllib.request.Request(address, headers=headers), timeout=timeout) as response:
        if response.status != http.HTTPStatus.PARTIAL_CONTENT:
            content.clear()
        while piece := response.read1(1 << 16):
            content += piece
        if response.length:
            raise ConnectionError("the transfer was cut")


def _opener(address: str, settings: Mapping[str, str]) -> urllib.request.OpenerDirector:
    proxies = urllib.request.getproxies()
    if proxy := settings.get("https-proxy") or settings.get("proxy"):
        proxies = {"http": proxy, "https": proxy}
    host = f".{urlsplit(address).hostname}"
    exempt = [name.strip(" .") for name in settings.get("noproxy", "").split(",")]
    if any(name and host.endswith(f".{name}") for name in exempt):
        proxies = {}
    handlers: list[urllib.request.BaseHandler] = [urllib.request.ProxyHandler(proxies)]
    if address.startswith("https:"):
        context = ssl.create_default_context(cafile=settings.get("cafile"))
        if "cafile" not in settings:
            context.load_verify_locations(certifi.where())  # Python on macOS may trust nobody
        handlers.append(urllib.request.HTTPSHandler(context=context))
    return urllib.request.build_opener(*handlers)


def _npm_settings() -> dict[str, str]:
    """The environment's settings, over the project's .npmrc, over the user's."""
    given = {
        key.lower().removeprefix("npm_config_").replace("_", "-"): value
        for key, value in os.environ.items()
        if key.lower().startswith("npm_config_") and value
    }
    written = {}
    for path in (Path(given.get("userconfig", "~/.npmrc")).expanduser(), Path(".npmrc")):
        for line in path.read_text("utf-8-sig", "replace").splitlines() if path.is_file() else ():
            key, _, value = line.partition("=")
            value = value.split(" ;")[0].split(" #")[0].strip().strip("\"'")
            written[key.strip()] = os.path.expandvars(value)
    chosen = (written | given).items()
    return _DEFAULTS | {key: value for key, value in chosen if value not in ("", "null", "false")}


def _left_by(command: list[str], folder: str, pattern: str, cwd: str | None = None) -> bytes:
    """The file that a client saves in `folder`. What it prints is shown only if it fails."""
    done = subprocess.run(
        command, cwd=cwd, stdin=subprocess.DEVNULL, capture_output=True, check=False
    )
    if done.returncode or not (saved := list(Path(folder).glob(pattern))):
        raise OSError("\n" + done.stderr.decode(errors="replace").strip()[-1500:])
    return saved[0].read_bytes()
