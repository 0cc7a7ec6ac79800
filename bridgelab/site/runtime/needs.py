"""Which of the toolkit's packs a chapter's labs and exercises import."""

import ast
from functools import cache
from pathlib import Path

from bridgelab.site import bundle
from bridgelab.site.runtime.library import pack_of

_ROOT = bundle.PACKAGE.parent


def _files_of(module: str) -> set[Path]:
    """The module's file, if it is one, and those of the packages above it."""
    parts = module.split(".")
    folders = [_ROOT.joinpath(*parts[:end]) for end in range(1, len(parts) + 1)]
    files = [folders[-1].with_suffix(".py"), *(folder / "__init__.py" for folder in folders)]
    return {file for file in files if file.is_file()}


@cache
def _imported_by(source: bytes) -> set[Path]:
    statements = [node for node in ast.walk(ast.parse(source)) if isinstance(node, ast.ImportFrom)]
    return {
        file
        for node in statements
        if node.module and node.module.partition(".")[0] == "bridgelab"
        for module in (node.module, *(f"{node.module}.{each.name}" for each in node.names))
        for file in _files_of(module)
    }


def packs_imported(modules: set[str]) -> set[str]:
    """Those of `modules` and of all that they import. The worker fetches any that this misses."""
    found: set[Path] = set()
    new = {file for module in {*modules, "bridgelab.labs.browser"} for file in _files_of(module)}
    while new:
        found |= new
        new = {file for each in new for file in _imported_by(each.read_bytes())} - found
    return {pack_of(file.relative_to(_ROOT)) for file in found}
