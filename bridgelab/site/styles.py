"""The theme's many stylesheets as one, without the rules that no page can match."""

import base64
import re
from collections.abc import Callable, Iterable, Iterator, Set
from itertools import pairwise
from pathlib import Path
from typing import Any

import tinycss2

from bridgelab.site import bundle, fonts, mathml

_IMPORT = re.compile(r'@import (?:url\()?"([^"]+)"\)?;')
_FILE = re.compile(r"""url\(["']?(?!data:)([\w./-]+)["']?\)""")
_ICON_FAMILY = re.compile(r'"Font Awesome 6 \w+"|Font Awesome\\ 6 \w+')
_ICON_FONT = "vendor/fontawesome/webfonts/fa-solid-900.ttf"
_PERSIAN_RANGE = "U+0600-06FF,U+200C-200F,U+FDFC"
# Scripts make these sheets' elements, or a small change to a chapter could call for another rule.
_KEPT_WHOLE = ("pygments.css", "bridgelab.css", "book.css")


def _may_match(selector: list[Any], classes: Set[str]) -> bool:
    """False if it needs a class that is not in use. What is inside `:not()` or `:is()` passes."""
    pairs = pairwise(selector)
    return all(name.value in classes for dot, name in pairs if dot == "." and name.type == "ident")


def _selectors(prelude: list[Any]) -> Iterator[list[Any]]:
    commas = [place for place, token in enumerate(prelude) if token == ","]
    for start, end in zip([-1, *commas], [*commas, len(prelude)], strict=True):
        yield prelude[start + 1 : end]


def _text(tokens: list[Any]) -> str:
    return re.sub(r"\s*\n\s*", " ", tinycss2.serialize(tokens)).strip()


def pruned(css: str | list[Any], classes: Set[str] | None) -> str:
    """The rules that need only these classes, or all if None, less comments and fonts."""
    kept = []
    for rule in tinycss2.parse_stylesheet(css, skip_comments=True, skip_whitespace=True):
        if rule.type == "qualified-rule":
            selectors = _selectors(rule.prelude)
            matching = [_text(s) for s in selectors if classes is None or _may_match(s, classes)]
            if matching:
                kept.append(f"{','.join(matching)}{{{_text(rule.content)}}}")
        elif rule.lower_at_keyword in ("media", "supports", "layer") and rule.content:
            if inside := pruned(rule.content, classes):
                kept.append(f"@{rule.at_keyword} {_text(rule.prelude)}{{{inside}}}")
        elif rule.lower_at_keyword not in ("font-face", "charset"):
            kept.append(_text([rule]))
    return "\n".join(kept)


def _read(sheet: Path, classes: Set[str], publish: Callable[[str, bytes], str]) -> str:
    text = sheet.read_text("utf-8")
    imported = [_read(sheet.parent / name, classes, publish) for name in _IMPORT.findall(text)]
    rules = pruned(_IMPORT.sub("", text), None if sheet.name in _KEPT_WHOLE else classes)

    def published(match: re.Match[str]) -> str:
        return f"url({publish(Path(match[1]).name, (sheet.parent / match[1]).read_bytes())})"

    return "\n".join([*imported, _FILE.sub(published, rules)])


def _face(family: str, address: str, more: str) -> str:
    return f'@font-face{{font-family:"{family}";src:url({address}) format("woff2");{more}}}'


def stylesheet(
    static: Path,
    sheets: Iterable[str],
    classes: Set[str],
    symbols: Set[str],
    publish: Callable[[str, bytes], str],
) -> str:
    """All the site's styles. `publish` puts a file beside them, and gives its name there."""
    own = sorted(bundle.PACKAGE.glob("*/web/*.css"))  # charts, then labs, then the site
    parts = [pruned(mathml.style(), None)]
    parts += [_read(static / name, classes, publish) for name in sheets]
    parts += [pruned(sheet.read_text("utf-8"), None) for sheet in own]
    css = _ICON_FAMILY.sub(f'"{fonts.ICON_FAMILY}"', "\n".join(parts))
    # The icons are too few to be worth a request.
    icons = fonts.icons((static / _ICON_FONT).read_bytes(), re.findall("[\ue000-\uf8ff]", css))
    embedded = "data:font/woff2;base64," + base64.b64encode(icons).decode()
    math = publish("math.woff2", fonts.mathematics(symbols))
    persian = publish("vazirmatn.woff2", fonts.persian())
    faces = [
        _face(fonts.ICON_FAMILY, embedded, "font-weight:900"),
        _face(fonts.MATH_FAMILY, math, "font-display:block"),
        _face(
            "Vazirmatn",
            persian,
            f"font-weight:100 900;font-display:swap;unicode-range:{_PERSIAN_RANGE}",
        ),
    ]
    return "\n".join([*faces, css])
