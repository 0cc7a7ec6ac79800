"""The text forms of a pushover table that a general reader of tables cannot make out."""

import re
from dataclasses import replace
from itertools import pairwise

from bridgelab.core.numerals import plain
from bridgelab.core.tables.cells import is_workbook
from bridgelab.core.tables.decoding import Source, decode, read_bytes, source_name
from bridgelab.core.tables.numeric import NumberTable, table_in_lines, table_in_workbook

_FIELD = re.compile(r'(?<!\S)(\w+)=("[^"]*"|\S*)')
_S2K_TABLE = re.compile(r'\s*TABLE:\s+"', re.I)
_TABLE = re.compile(r"\s*TABLE:", re.I)
_S2K_COLUMNS = ("LoadCase", "Step", "Displacement", "BaseForce")
_WORD = re.compile(r"\S+")


def curve_table(source: Source, sheet: str | None = None, *, paired: bool = False) -> NumberTable:
    """The table in a file. Unless it is one of a `paired` set, it must have two columns."""
    name, content = source_name(source), read_bytes(source)
    if is_workbook(content):
        return table_in_workbook(content, name, sheet)
    lines = plain(decode(content, name)).split("\n")
    lines = _from_s2k(lines) or _without_other_tables(lines)
    table = table_in_lines(lines, name)
    if table.values.shape[1] == 1 and not paired and "," in lines[table.lines[0] - 1]:
        # `12,900` might be a decimal, but one column cannot be a curve.
        table = table_in_lines([line.replace(",", ";") for line in lines], name)
    return table if any(table.headings) else _with_printed_headings(table, lines)


def _from_s2k(lines: list[str]) -> list[str] | None:
    """SAP2000's rows of `Key=value` as a table with tabs, each row on its own line as before."""
    if not any(map(_S2K_TABLE.match, lines[:50])):
        return None
    rows, units = [""] * len(lines), ""
    for index, line in enumerate(lines):
        fields = {key: text.strip('"') for key, text in _FIELD.findall(line)}
        units = fields.get("CurrUnits", units)
        if index > 1 and {"Displacement", "BaseForce"} <= fields.keys():
            rows[index] = "\t".join(fields.get(key, "") for key in _S2K_COLUMNS)
    if not any(rows):
        return None
    return [f"Units: {units}", "\t".join(_S2K_COLUMNS), *rows[2:]]


def _without_other_tables(lines: list[str]) -> list[str]:
    """Blanks the tables of a printed report that hold no curve, such as `Part 2 of 2`."""
    starts = [index for index, line in enumerate(lines) if _TABLE.match(line)]
    kept, found = lines[: starts[0]] if starts else [], False
    for start, stop in pairwise([*starts, len(lines)]):
        heading = " ".join(lines[start:stop][:6]).lower()
        is_curve = "displ" in heading and ("force" in heading or "shear" in heading)
        kept += lines[start:stop] if is_curve else [""] * (stop - start)
        found |= is_curve
    return kept if found else lines


def _with_printed_headings(table: NumberTable, lines: list[str]) -> NumberTable:
    """Headings and units that a printed table sets flush right over its columns."""
    ends = [word.end() for word in _WORD.finditer(lines[table.lines[0] - 1])]
    if len(ends) != len(table.headings) or len(ends) < 2:
        return table
    above = [_flush_right(line, ends) for _, line in table.preamble[-2:]]
    blank = [""] * len(ends)
    if above and all(above[-1]):
        return replace(table, headings=tuple(above[-1]), preamble=table.preamble[:-1])
    if len(above) == 2 and all(above[0]) and above[1] != blank:
        headings, units = map(tuple, above)
        return replace(table, headings=headings, units=units, preamble=table.preamble[:-2])
    return table


def _flush_right(line: str, ends: list[int]) -> list[str]:
    """The text that stops at each of `ends`. All are empty if the line is not set that way."""
    cells = [line[start:end] for start, end in zip([0, *ends], ends, strict=False)]
    split_word = any(line[end : end + 1].strip() for end in ends)
    if split_word or line[ends[-1] :].strip() or any(c.strip() and c[-1] == " " for c in cells):
        return [""] * len(ends)
    return [cell.strip() for cell in cells]
