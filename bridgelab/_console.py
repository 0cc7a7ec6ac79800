"""Printing any text, whatever the console's or the pipe's own encoding."""

import io
import sys


def print_in_utf8() -> None:
    """Windows' default for a pipe has no Greek or Persian, and a file's name may not be text."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
