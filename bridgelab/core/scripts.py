"""Joining our JavaScript modules into one script: a widget needs that, and a slow link gains."""

import re
from pathlib import Path

_IMPORT = re.compile(r'^import \{[^}]*\} from "(\.[^"]+)";\n', re.MULTILINE)
_EXPORT = re.compile(r"^export (?!default )", re.MULTILINE)
_COMMENT = re.compile(r"^ *(?://.*|/\*(?:[^*]|\*(?!/))*\*/)\n", re.MULTILINE)


def joined(entry: Path) -> str:
    """`entry` after all that it imports. The modules share one scope, so their names must differ.

    They may use `import { a, b } from "./path.js"`, `export` before a declaration, and in the
    entry `export default`.
    """
    parts: dict[Path, str] = {}

    def add(path: Path) -> None:
        text = path.read_text("utf-8")
        for relative in _IMPORT.findall(text):
            if (imported := (path.parent / relative).resolve()) not in parts:
                add(imported)
        parts[path] = _COMMENT.sub("", _EXPORT.sub("", _IMPORT.sub("", text)))

    add(entry.resolve())
    return "".join(parts.values())
