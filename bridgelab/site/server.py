"""Serving a built site to this computer only.

The site's zip carries this file as serve.py, so it uses only the standard library of Python 3.8.
"""

from __future__ import annotations

import sys
import threading
import time
import webbrowser
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any

_TYPES = {
    ".css": "text/css",
    ".html": "text/html; charset=utf-8",
    ".ipynb": "application/x-ipynb+json",
    ".js": "text/javascript",
    ".json": "application/json",
    ".md": "text/plain; charset=utf-8",
    ".mjs": "text/javascript",
    ".pdf": "application/pdf",
    ".png": "image/png",
    ".svg": "image/svg+xml",
    ".txt": "text/plain; charset=utf-8",
    ".wasm": "application/wasm",
    ".woff2": "font/woff2",
    ".zip": "application/zip",
}


class _Handler(SimpleHTTPRequestHandler):
    def guess_type(self, path: Any) -> str:
        # Python would ask the registry on Windows, which often has these wrong.
        return _TYPES.get(Path(path).suffix.lower(), "application/octet-stream")

    def end_headers(self) -> None:
        self.send_header("Cache-Control", "no-cache")  # so that a rebuild shows at once
        super().end_headers()

    def log_message(self, format: str, *args: Any) -> None:
        pass


class _Server(ThreadingHTTPServer):
    request_queue_size = 64  # a page asks for its files all at once
    allow_reuse_address = sys.platform != "win32"  # where it would share a port that is in use

    def handle_error(self, request: Any, client_address: Any) -> None:
        if not isinstance(sys.exc_info()[1], ConnectionError):  # the reader left the page
            super().handle_error(request, client_address)


@contextmanager
def serving(folder: Path, port: int = 0) -> Iterator[str]:
    """Serve `folder` on loopback and yield its address. A port in use gives way to a free one."""
    handler = partial(_Handler, directory=str(folder))
    try:
        server = _Server(("127.0.0.1", port), handler)
    except OSError:
        server = _Server(("127.0.0.1", 0), handler)
    with server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}/"
        finally:
            server.shutdown()


def serve(folder: Path, port: int = 8000) -> None:
    """Serve `folder` until interrupted, and show it in a browser if a person is at the terminal."""
    with serving(folder, port) as address, suppress(KeyboardInterrupt):
        print(f"The book is at {address} (Ctrl+C stops it).", flush=True)
        if sys.stdout.isatty():
            webbrowser.open(address)
        while True:
            time.sleep(3600)


if __name__ == "__main__":
    here = Path(__file__).resolve().parent
    if not (here / "index.html").is_file():
        sys.exit("The book is not beside this file. Unpack the whole zip first.")
    serve(here)
