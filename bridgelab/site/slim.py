"""Making Sphinx's pages light: MathML, one stylesheet and one script, named by their contents."""

import re
import shutil
from collections.abc import Iterable, Set
from pathlib import Path, PurePosixPath

from bridgelab.site import bundle, mathml, notices, styles

_SHEET = re.compile(r'<link (?=[^>]*"stylesheet")[^>]*href="([./]*)_static/([^"?]+)[^>]*>\s*')
_SCRIPT = re.compile(
    r'<script [^>]*src="([./]*)_static/(?!searchtools|language_data)([^"?]+)[^>]*></script>\s*'
)
_ASSET = re.compile(r'(src|href)="([./]*)((?:_static/|_images/|searchindex\.js)[^"?#]*)[^"]*"')
_HASHED = re.compile(r"[0-9a-f]{16}")
# The theme makes every page wait for the search index, though only the search page reads it.
_SEARCH = re.compile(
    r'<script (src="[./]*(searchindex|_static/(searchtools|language_data))\.js">.*)'
)
_NEEDLESS = re.compile(
    r'<script [^>]*src="https://[^>]*(mathjax|thebe)[^>]*></script>'  # from a CDN
    r"|<script>(window\.MathJax|const THEBE_|DOCUMENTATION_OPTIONS\.).*?</script>"
    r'|<link rel="preload"[^>]*>'
)
# The icons come from a font, and bridgelab.js opens the one menu that Bootstrap did.
_UNUSED = ("scripts/fontawesome.js", "scripts/bootstrap.js", "sphinx-thebe.js", "sphinx-thebe.css")
_ONLY_FOR_CLASSES = {
    "togglebutton": re.compile(r"toggle|admonition.*\bdropdown"),
    "design": re.compile(r"sd-.*"),
}
_BANNER = "/*! Parts of this are by others: the page book/licences.html has their notices. */\n"
# The theme's colours are undefined until its script, which comes last, has settled "auto".
_UNSETTLED = 'localStorage.getItem("theme") || "auto"'
_SETTLED = (
    'localStorage.getItem("theme") || '
    '(matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light")'
)


def _needed(names: Iterable[str], class_lists: Set[str]) -> list[str]:
    """Each name once, less those of extensions that no page uses."""
    idle = [
        part
        for part, needs in _ONLY_FOR_CLASSES.items()
        if not any(needs.fullmatch(each) for each in class_lists)
    ]
    unique = dict.fromkeys(names)
    return [name for name in unique if name not in _UNUSED and not any(p in name for p in idle)]


def _as_one(tags: re.Pattern[str], page: str, tag: str) -> str:
    """The page with `tag` in place of all the `tags`. Its braces take the way to the root."""
    if not (first := tags.search(page)):
        return page
    return page[: first.start()] + tag.format(first[1]) + tags.sub("", page[first.end() :])


def _without_extras(page: str, searches: bool) -> str:
    page = _SEARCH.sub(r"<script defer \1" if searches else "", _NEEDLESS.sub("", page))
    page = page.replace(_UNSETTLED, _SETTLED).replace('data-theme="auto"', 'data-theme="light"', 1)
    return re.sub(r"\A.*?</head>", lambda head: re.sub(r"\n\s+", "\n", head[0]), page, flags=re.S)


def slim(site: Path) -> None:
    static, assets = site / "_static", dict[str, bytes]()

    def publish(name: str, content: bytes) -> str:
        path = PurePosixPath(name)
        name = f"{path.stem}.{bundle.digest(content)}{path.suffix}"
        assets[name] = content
        return name

    def renamed(match: re.Match[str]) -> str:
        if _HASHED.search(match[3]):
            return match[0]
        name = publish(match[3], (site / match[3]).read_bytes())
        return f'{match[1]}="{match[2]}_static/{name}"'

    paths = [path for path in sorted(site.rglob("*.html")) if static not in path.parents]
    pages = {
        path: _without_extras(path.read_text("utf-8"), path.stem == "search") for path in paths
    }
    pages = mathml.typeset(pages)
    everything = "".join(pages.values())
    class_lists = set(re.findall(r' class="([^"]*)"', everything))
    classes = {name for each in class_lists for name in each.split()}
    scripts = _needed((name for _, name in _SCRIPT.findall(everything)), classes | class_lists)
    sheets = _needed((name for _, name in _SHEET.findall(everything)), classes | class_lists)
    notices.require(scripts + sheets)

    # The theme's main region starts with its buttons and contents, which make poor excerpts.
    search = static / "searchtools.js"
    search.write_bytes(search.read_bytes().replace(b"""'[role="main"]'""", b"'article'"))

    script = ";\n".join((static / name).read_text("utf-8") for name in scripts)
    script = re.sub(r"(?m)^//# sourceMappingURL=.*\.map", "", script)
    classes |= set(re.findall(r"[\w-]+", script + search.read_text("utf-8")))
    css = styles.stylesheet(static, sheets, classes, mathml.characters(everything), publish)
    css_name = publish("site.css", (_BANNER + css).encode())
    script_name = publish("site.js", (_BANNER + script).encode())

    for path, page in pages.items():
        page = _as_one(_SHEET, page, f'<link rel="stylesheet" href="{{}}_static/{css_name}">\n')
        page = _as_one(_SCRIPT, page, f'<script defer src="{{}}_static/{script_name}"></script>\n')
        path.write_text(_ASSET.sub(renamed, page), "utf-8", newline="\n")
    shutil.rmtree(static)
    static.mkdir()
    for name, content in assets.items():
        (static / name).write_bytes(content)
    for name in ("searchindex.js", ".buildinfo"):
        (site / name).unlink(missing_ok=True)
