"""`bridgelab check`"""

import argparse
from dataclasses import replace
from textwrap import fill
from typing import Any

from bridgelab.cli import Output
from bridgelab.cli.options import add_force, naming, output_path
from bridgelab.core import Check, Table, check_table, warn
from bridgelab.core.errors import collected_notices
from bridgelab.core.text import label_text
from bridgelab.design import Assessment, check_bridge
from bridgelab.design.assessment import open_items
from bridgelab.design.registry import CODES
from bridgelab.files.bridge import read_bridge

_SYSTEMS = {"si": "SI", "us": "US", "tonf": "tonf", "kgf": "tonf"}
_MOST_NAMES, _WIDTH = 3, 100


def configure(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("file", help="a bridge file (TOML)")
    add("--code", type=str.lower, choices=CODES, help="default: sdc if the file has its site")
    add("--report", metavar="OUT.html", help="write the calculation report")
    add("--all", action="store_true", help="print every check, not only those that govern or fail")
    add("--units", type=str.lower, choices=_SYSTEMS, help="default: the file's own `units`")
    add_force(parser)


def _row(check: Check) -> dict[str, Any]:
    names = (
        "id",
        "clause",
        "member",
        "title",
        "demand",
        "capacity",
        "unit",
        "ratio",
        "status",
        "note",
    )
    return {name: getattr(check, name) for name in names} | {"recalled": check.recalled}


def _data(found: Assessment) -> dict[str, Any]:
    return {
        "name": found.bridge.name,
        "code": found.code,
        "verdict": found.verdict,
        "method": found.method,
        "periods_s": found.modes.periods,
        "checks": [_row(check) for check in found.checks],
        "tables": {
            table.title: [
                dict(zip(map(label_text, table.columns), row, strict=True)) for row in table.rows
            ]
            for table in found.tables
        },
        "assumptions": found.assumptions,
    }


def _text(found: Assessment, everything: bool) -> str:
    parts: list[object] = [
        f"{found.bridge.name}\n{found.code_title}. {found.method}",
        *found.tables,
    ]
    if everything:
        parts.append(check_table(found.checks, "Every check"))
    elif found.failed:
        parts.append(check_table(found.failed, "Failures"))
    elif found.governing():
        parts.append(check_table(found.governing(), "Governing checks"))
    rows = [
        (
            clause,
            title,
            "; ".join(names) if len(names) < _MOST_NAMES else f"{len(names)} members",
            why,
        )
        for (clause, title, why), names in open_items(found.not_checked).items()
    ]
    if rows:
        parts.append(Table(("Clause", "Check", "Where", "Why"), rows, "Not checked"))
    return "\n\n".join(map(str, [*parts, fill(found.assumptions[-1], _WIDTH), found.summary]))


def run(arguments: argparse.Namespace) -> Output:
    file = arguments.file
    with collected_notices() as notices:
        bridge = read_bridge(file)
        report = arguments.report and output_path(
            arguments.report, arguments.force, ".html", ".htm"
        )
        if arguments.units:
            bridge = replace(bridge, units=_SYSTEMS[arguments.units])  # type: ignore[arg-type]
        with naming(file):
            found = check_bridge(bridge, arguments.code)
    text = _text(found, arguments.all)
    if report:
        from bridgelab.files.report import report_html

        report.write_text(report_html(found, notices=notices), encoding="utf-8")
        text += f"\nWrote {report}."
    if bridge.sdc and bridge.iran and not arguments.code:
        notices.append("The file has an Iranian site too: add --code iran to check it.")
    for notice in notices:
        warn(notice)
    return Output(_data(found), text, failed=bool(found.failed))
