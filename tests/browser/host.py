"""A static host on loopback behind a link that can be slow, cut or down, and that counts bytes.

Browsers' own throttling passes over workers, so the link is made here.
"""

import gzip
import hashlib
import threading
import time
from contextlib import contextmanager
from functools import lru_cache
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import PurePath
from urllib.parse import unquote, urlsplit

COMPRESSED = {
    ".css": "text/css",
    ".html": "text/html",
    ".js": "text/javascript",
    ".json": "application/json",
    ".mjs": "text/javascript",
    ".svg": "image/svg+xml",
    ".wasm": "application/wasm",
}
PREFIX = "/course/book/"
BURST = 2920  # two packets


@lru_cache(maxsize=512)
def gzipped(content):
    return gzip.compress(content, 6)


class Handler(BaseHTTPRequestHandler):
    protocol_version = "HTTP/1.1"
    disable_nagle_algorithm = True

    def do_GET(self):
        host, path = self.server, unquote(urlsplit(self.path).path).removeprefix(PREFIX)
        if host.is_down:
            self.close_connection = True
            return
        time.sleep(host.latency)
        status, headers, body = self.answer(path or "index.html")
        headers["Content-Length"] = len(body)
        lines = [f"HTTP/1.1 {status} -", *(f"{key}: {value}" for key, value in headers.items())]
        reply = "\r\n".join([*lines, "", ""]).encode() + body
        host.requests.append((path, status))
        for start in range(0, len(reply), burst := BURST if host.bytes_per_s else 16 * BURST):
            if not host.carries(path, len(part := reply[start : start + burst])):
                self.close_connection = True
                return
            self.wfile.write(part)

    def answer(self, path):
        if (body := self.server.content(path)) is None:
            return 404, {}, b""
        suffix, tag = PurePath(path).suffix, f'"{hashlib.md5(body).hexdigest()}"'
        headers = {"ETag": tag, "Cache-Control": "max-age=600"}
        headers["Content-Type"] = self.server.types.get(suffix, "application/octet-stream")
        if self.headers["If-None-Match"] == tag:
            return 304, headers, b""
        if suffix in COMPRESSED:
            return 200, headers | {"Content-Encoding": "gzip"}, gzipped(body)
        if self.headers["Range"] and self.server.has_ranges:
            start = int(self.headers["Range"].removeprefix("bytes=").partition("-")[0])
            headers["Content-Range"] = f"bytes {start}-{len(body) - 1}/{len(body)}"
            return 206, headers, body[start:]
        return 200, headers, body

    def log_message(self, *_):
        pass


class Host(ThreadingHTTPServer):
    request_queue_size = 64

    def __init__(self, folder):
        super().__init__(("127.0.0.1", 0), Handler)
        self.address = f"http://127.0.0.1:{self.server_port}{PREFIX}"
        self.folder, self.replaced, self.types = folder, {}, COMPRESSED
        self.bytes_per_s, self.latency, self.has_ranges = None, 0.0, True
        self.is_down, self.fails_after, self.hangs = False, None, False
        self.requests, self.sent = [], {}
        self._lock, self._free_at = threading.Lock(), 0.0

    def content(self, path):
        if path in self.replaced:
            return self.replaced[path]
        file = (self.folder / path).resolve()
        is_ours = file.is_relative_to(self.folder.resolve()) and file.is_file()
        return file.read_bytes() if is_ours else None

    @property
    def total(self):
        return sum(list(self.sent.values()))

    def count_afresh(self):
        self.requests, self.sent = [], {}

    def carries(self, path, size):
        """Wait for the link to take these bytes. False if it has failed."""
        if self.fails_after is not None and self.total >= self.fails_after:
            while self.hangs:
                time.sleep(0.05)
            return False
        with self._lock:
            self.sent[path] = self.sent.get(path, 0) + size
            # A thread that woke late may catch up, as a real link's buffer would.
            due = max(self._free_at, time.monotonic() - 0.02) + size / (self.bytes_per_s or 1e12)
            self._free_at = due
        time.sleep(max(0, due - time.monotonic()))
        return True

    def handle_error(self, *_):
        pass  # browsers drop connections freely


@contextmanager
def hosting(folder):
    with Host(folder) as host:
        threading.Thread(target=host.serve_forever, args=(0.05,), daemon=True).start()
        try:
            yield host
        finally:
            host.hangs = False
            host.shutdown()
