"""The appendices that are generated from the code, as Markdown."""

import csv
import importlib
import pkgutil
from collections.abc import Iterator
from pathlib import Path
from types import ModuleType
from typing import Any

import bridgelab
from bridgelab.core import Equation, Sheet, Symbol, Table
from bridgelab.core.text import label_markdown
from bridgelab.verification import errata, verify
from bridgelab.verification.entries import by_source, comparison_table

_WITH_EQUATIONS = {
    "motions": "Ground motion and oscillators",
    "codes.iran": "The Iranian code",
    "sections": "Materials and sections",
    "codes.sdc": "Caltrans SDC",
    "codes.aci": "ACI 318",
    "frames": "Frame analysis",
    "design": "Whole bridges",
    "nonlinear": "Nonlinear methods",
    "studies": "The research papers",
}


def _modules(package: str) -> Iterator[ModuleType]:
    root = importlib.import_module(f"{bridgelab.__name__}.{package}")
    yield root
    for found in pkgutil.walk_packages(root.__path__, f"{root.__name__}."):
        if not found.name.endswith("_numba"):
            yield importlib.import_module(found.name)


def _equations(module: ModuleType) -> list[Equation[Any]]:
    members = (each for each in vars(module).values() if isinstance(each, Equation))
    return list(dict.fromkeys(each for each in members if each.__module__ == module.__name__))


def equations_by_module() -> dict[str, list[Equation[Any]]]:
    """Every equation in the toolkit, under the name of the module that defines it."""
    modules = (module for package in _WITH_EQUATIONS for module in _modules(package))
    return {module.__name__: found for module in modules if (found := _equations(module))}


def formula_index() -> str:
    parts = []
    for package, heading in _WITH_EQUATIONS.items():
        modules = [module for module in _modules(package) if _equations(module)]
        parts += [f"## {heading}"] * bool(modules)
        for module in modules:
            parts.append(f"### `{module.__name__.removeprefix('bridgelab.')}`")
            parts += [
                f"**{label_markdown(each.title)}** ({label_markdown(each.citation)}), "
                f"`{each.name}`\n\n$$\n{each.latex}\n$$"
                for each in _equations(module)
            ]
    return "\n\n".join(parts)


def _alphabetical(latex: str) -> tuple[bool, str, str]:
    return latex.startswith("\\"), "".join(filter(str.isalnum, latex)).lower(), latex


def notation() -> str:
    parts = []
    for package, heading in _WITH_EQUATIONS.items():
        uses: dict[str, dict[str, Symbol]] = {}
        for module in _modules(package):
            for each in _equations(module):
                for symbol in (each.result, *each.symbols.values()):
                    uses.setdefault(symbol.latex, {}).setdefault(symbol.meaning, symbol)
        rows = [
            "| $"
            + latex.replace("|", r"\vert ")
            + "$ | "
            + label_markdown("; ".join(map(_meaning, uses[latex].values())))
            + " |"
            for latex in sorted(uses, key=_alphabetical)
        ]
        if rows:
            parts += [f"## {heading}", "\n".join(["| Symbol | Meaning |", "|:--|:--|", *rows])]
    return "\n\n".join(parts)


def _meaning(symbol: Symbol) -> str:
    return f"{symbol.meaning} ({symbol.unit})" if symbol.unit else symbol.meaning


def verification() -> str:
    groups = by_source(verify())
    statuses = ("agrees", "erratum", "differs")
    counts = [
        (source, *(sum(row.status == status for row in rows) for status in statuses))
        for source, rows in groups.items()
    ]
    parts: list[Any] = [Table(("Source", "Agrees", "Erratum", "Differs"), counts)]
    for source, rows in groups.items():
        reasons: dict[str, list[str]] = {}
        for row in rows:
            if row.status != "agrees":
                reasons.setdefault(row.note, []).append(row.item)
        parts += [f"## {label_markdown(source)}", comparison_table(rows)]
        parts += [
            f"- *{label_markdown('; '.join(items))}.* {label_markdown(reason)}"
            for reason, items in reasons.items()
        ]
    return Sheet(*parts)._repr_markdown_()


def errata_tables() -> str:
    parts: list[Any] = []
    for source, entries in by_source(errata()).items():
        rows = [(each.place, each.printed, each.used, each.evidence) for each in entries]
        parts += [f"## {source}", Table(("Place", "Printed", "Used here", "Evidence"), rows)]
    return Sheet(*parts)._repr_markdown_()


def sdc_clauses() -> str:
    from bridgelab.codes.sdc.clauses import clause_table

    return clause_table()._repr_markdown_()


def glossary(terms: Path) -> str:
    with terms.open(encoding="utf-8", newline="") as file:
        entries = sorted(csv.DictReader(file), key=lambda entry: entry["english"].casefold())
    rows = [
        f"| **{label_markdown(each['english'])}**<br>"
        f'<span lang="fa" dir="rtl">{label_markdown(each["persian"])}</span> '
        f"| {label_markdown(each['definition'])} | {each['chapter']} |"
        for each in entries
    ]
    return "\n".join(["| Term | Meaning | Chapter |", "|:--|:--|--:|", *rows])
