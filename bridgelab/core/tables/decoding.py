"""Files as people save them, turned into text: any common encoding and any line ends."""

import codecs
import os
import re
from collections.abc import Iterable
from pathlib import Path
from typing import Protocol

from bridgelab.core.errors import InputError, warn
from bridgelab.core.tables.ledger import enter_input
from bridgelab.core.text import format_number, quoted

MAX_BYTES = 200_000_000

_GUESS = "cp1256"  # nothing in a file says which code page it is in
_MARKS = (  # UTF-32's little-endian mark begins with UTF-16's, so it comes first
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_NOT_TEXT = {
    b"PK\x03\x04": "a zip archive or an Office document. Unpack it, or save it as text",
    b"\x1f\x8b": "a gzip archive. Unpack it first",
    b"Rar!": "a RAR archive. Unpack it first",
    b"\xd0\xcf\x11\xe0": "an old or protected Office document. Save it as xlsx or as text",
    b"%PDF": "a PDF, not a text file",
}


class NamedContent(Protocol):
    """A file held in memory, such as a lab's upload."""

    @property
    def name(self) -> str: ...

    @property
    def content(self) -> bytes: ...


Source = str | os.PathLike[str] | bytes | NamedContent


def source_name(source: Source) -> str:
    """What messages call the file."""
    if isinstance(source, str | os.PathLike):
        # On Linux a name may hold bytes that are not UTF-8, which no output could then hold.
        return str(os.fspath(source)).encode(errors="replace").decode()
    return "The file" if isinstance(source, bytes) else source.name


def error_at(name: str, line: int, cause: str) -> InputError:
    """An error that names the file, the line and the cause."""
    return InputError(f"{name}, line {line}: {cause}")


def read_bytes(source: Source, *, limit: int = MAX_BYTES) -> bytes:
    """The content of a path or an upload, which may be at most `limit` bytes."""
    name = source_name(source)
    too_large = InputError(f"{name} is larger than the limit of {format_number(limit / 1e6)} MB.")
    if isinstance(source, str | os.PathLike):
        path = Path(source)
        try:
            if path.is_dir():
                raise InputError(f"{name} is a folder, not a file.")
            if path.stat().st_size > limit:
                raise too_large
            with enter_input(path).open("rb") as file:
                content = file.read(limit + 1)  # a pipe reports no size
        except OSError as error:
            raise InputError(f"{name}: {error.strerror}.") from None
    else:
        content = source if isinstance(source, bytes) else source.content
    if len(content) > limit:
        raise too_large
    return content


def read_text(source: Source, *, limit: int = MAX_BYTES) -> str:
    """The text of a file in UTF-8, UTF-16, UTF-32 or Windows-1256, with `\\n` line ends."""
    return decode(read_bytes(source, limit=limit), source_name(source))


def decode(content: bytes, name: str) -> str:
    """`read_text` for bytes that are already in hand."""
    for start, kind in _NOT_TEXT.items():
        if content.startswith(start):
            raise InputError(f"{name} is {kind}.")
    text = content.decode(_encoding(content), "replace")
    text = text.lstrip("\ufeff").rstrip("\0\x1a")  # DOS ends files with Ctrl-Z
    text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    if "\0" in text:
        line = text.count("\n", 0, text.index("\0")) + 1
        raise error_at(name, line, "this is binary data, not text.")
    if not text or text.isspace():
        raise InputError(f"{name} is empty.")
    return text


def warn_of_doubtful_text(content: bytes, name: str, kept: Iterable[str]) -> None:
    """Give a Notice if text that is `kept` from a file, such as a name, may have been misread."""
    doubtful = [text for text in kept if not text.isascii()]
    if damaged := [text for text in doubtful if "\ufffd" in text]:
        message = f"{name}: {quoted(damaged[0])} has a damaged character. Type it again."
    elif doubtful and not content.startswith(tuple(_NOT_TEXT)) and _encoding(content) == _GUESS:
        message = (
            f"{name} is not UTF-8, so it was read as Windows-1256 (Persian and Arabic). "
            f"If {quoted(doubtful[0])} is not what you typed, save the file as UTF-8."
        )
    else:
        return
    warn(message)


def _encoding(content: bytes) -> str:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    head = content[:4000]
    even, odd = head[::2].count(0), head[1::2].count(0)
    if max(even, odd) > len(head) / 8 and min(even, odd) < max(even, odd) / 8:
        return "utf-16-be" if even > odd else "utf-16-le"
    if content.isascii():
        return "utf-8"
    try:
        content.decode("utf-8")
    except UnicodeDecodeError:
        text = content.decode("utf-8", "replace")
    else:
        return "utf-8"
    # UTF-8 with a stray byte has more sound characters than broken ones; a code page has few.
    others = re.findall(r"[^\x00-\x7f]", text[:100_000])
    if content.startswith(codecs.BOM_UTF8) or 2 * others.count("\ufffd") < len(others):
        return "utf-8"
    return _GUESS
