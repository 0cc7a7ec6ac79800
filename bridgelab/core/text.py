"""Numbers and labels as people read and type them.

A label is plain Unicode in which `_{...}` marks a subscript, as in `T_{0} (s)`.
"""

import html
import math
import re

SUBSCRIPT = re.compile(r"_\{([^{}]*)\}")

_WESTERN = str.maketrans(
    "۰۱۲۳۴۵۶۷۸۹٠١٢٣٤٥٦٧٨٩٫−–٪،؛\u00a0\u202f\u2009",
    "01234567890123456789.--%,;   ",
    "\u200e\u200f\u202a\u202b\u202c\u202d\u202e\u2066\u2067\u2068\u2069\u061c\ufeff",
)


def western_digits(text: str) -> str:
    """Persian and Arabic digits and signs as ASCII, without invisible direction marks."""
    return text if text.isascii() else text.translate(_WESTERN)


def quoted(text: str) -> str:
    """A piece of a file, cut short and made safe for a message."""
    text = text.strip()
    return repr(text if len(text) <= 40 else f"{text[:40]}…")


def format_number(value: float, digits: int = 4) -> str:
    """`value` to `digits` significant figures, with an exponent only where it is needed."""
    if value == 0 or not math.isfinite(value):
        return f"{value + 0.0:g}"
    rounded = float(f"{value:.{digits}g}")
    if 1e-4 <= abs(rounded) < 1e6:
        return f"{rounded:.15g}"
    mantissa, exponent = f"{value:.{digits - 1}e}".split("e")
    return f"{float(mantissa):.15g}e{int(exponent)}"


def format_quantity(value: float, unit: str, digits: int = 4) -> str:
    """A number followed by its unit."""
    gap = "" if unit in ("", "°") else " "
    return f"{format_number(value, digits)}{gap}{unit}"


def label_html(label: str) -> str:
    """A label as HTML: subscripts are set, and everything else stays text."""
    return SUBSCRIPT.sub(r"<sub>\1</sub>", html.escape(label))


def label_markdown(label: str) -> str:
    """A label as one line of Markdown in which nothing but the subscripts is markup."""
    parts = SUBSCRIPT.split(" ".join(label.split()))
    escaped = [re.sub(r"([\\`*_\[\]|$<>&~{}])", r"\\\1", part) for part in parts]
    return "".join(f"<sub>{part}</sub>" if i % 2 else part for i, part in enumerate(escaped))


def label_text(label: str) -> str:
    """A label for a terminal."""
    return SUBSCRIPT.sub(r"\1", label)


def spreadsheet_text(text: str) -> str:
    """Text for a CSV cell, marked so that a spreadsheet does not take it for a formula."""
    return f"'{text}" if text.lstrip().startswith(("=", "+", "-", "@")) else text
