"""Formulas as MathML, which a browser lays out by itself."""

import html
import json
import re
import tempfile
from collections.abc import Mapping
from pathlib import Path

from bridgelab.core.errors import BridgeLabError
from bridgelab.site import vendor
from bridgelab.site.node import run_node

# As Sphinx writes a formula for MathJax. A numbered one starts with its number.
_FORMULA = re.compile(
    r'(?P<start><(?P<tag>span|div) class="(?:[^"]* )?math notranslate[^>]*>\s*'
    r'(?:<span class="eqno">.*?</span>)?)(?P<tex>[^<]*)(?=</(?P=tag)>)'
)
_DELIMITED = re.compile(r"\\[(\[](.*)\\[)\]]", re.DOTALL)
# Sphinx splits any formula that has rows, even if they are inside an environment of its own.
_NEEDLESS_SPLIT = re.compile(
    r"\\begin\{split\}((?:(?!\\\\).)*?\\begin\{.*\\end\{(?:(?!\\\\).)*)\\end\{split\}", re.DOTALL
)


def _source(match: re.Match[str]) -> tuple[str, bool]:
    tex = html.unescape(match["tex"]).strip()
    for wrapper in (_DELIMITED, _NEEDLESS_SPLIT):
        if inside := wrapper.fullmatch(tex):
            tex = inside[1].strip()
    return tex, match["tag"] == "div"


def typeset(pages: Mapping[Path, str]) -> dict[Path, str]:
    """The pages with MathML in place of TeX."""
    places = {_source(each): path for path in pages for each in _FORMULA.finditer(pages[path])}
    with tempfile.TemporaryDirectory() as folder:
        temml = Path(folder, "temml.mjs")
        temml.write_bytes(vendor.files_of(vendor.TEMML)["dist/temml.mjs"])
        printed = run_node(
            Path(__file__).with_name("typeset.mjs"), temml, given=json.dumps([*places])
        )
    results = dict(zip(places, json.loads(printed), strict=True))
    if faults := [
        f"{places[formula].name}: {formula[0]}\n  {result['error']}"
        for formula, result in results.items()
        if "error" in result
    ]:
        raise BridgeLabError("\n".join(["These formulas could not be typeset.", *faults]))

    def replaced(match: re.Match[str]) -> str:
        return match["start"] + results[_source(match)]["mathml"]

    return {path: _FORMULA.sub(replaced, text) for path, text in pages.items()}


def characters(page: str) -> set[str]:
    """The characters that a page's formulas show."""
    formulas = "".join(re.findall(r"<math\b.*?</math>", page, re.DOTALL))
    return set(html.unescape(re.sub(r"<[^>]*>", "", formulas)))


def style() -> str:
    """Temml's rules, which even out the browsers' differences, less its choice of font."""
    css = vendor.files_of(vendor.TEMML)["dist/Temml-STIX2.css"].decode()
    return re.sub(r"@font-face \{.*?\}|font-family: STIX2, math;", "", css, flags=re.DOTALL)
