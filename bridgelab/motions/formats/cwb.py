"""Taiwan's Central Weather Bureau (now Administration): time, and a column to a channel."""

import re

from bridgelab.core import warn
from bridgelab.motions.formats.channel import HEADER_LINES, NUMBER, Channel, Text


def read(text: Text) -> list[Channel] | None:
    if not text.words(r'^[\s"]*#\s*(DataSequence|AmplitudeUnit)\s*:'):
        return None
    order_at, order = text.entry("DataSequence")
    names = re.findall(r"\w+", re.sub(r"\(.*?\)", " ", order))
    if len(names) < 2 or names[0].lower() != "time":
        raise text.error(order_at, "the columns should be time and then each channel.")
    unit_at, unit = text.entry("AmplitudeUnit", r"[^\s.,;]+")
    rate = text.positive(*text.entry("SampleRate", NUMBER))
    first = text.require(r'^[\s"]*[^\s"#,;]', "its data", order_at, HEADER_LINES)[0]
    count = sum(1 for _ in text.matches(r"\d", first))
    width = int(text.words(r"#\s*Data\s*:\s*\d*F(\d\d?)") or 10)
    (times, *columns), lines = text.columns(first, [count] * len(names), first - 1, width)

    length_at, length = text.entry("RecordLength", NUMBER)
    missing = text.positive(length_at, length) - count / rate
    cause = f"the data last {count / rate:g} s, but line {length_at + 1} declares {length} s."
    if missing >= 1:  # the length may be rounded to a second
        raise text.error(int(lines[-1]) - 1, f"{cause} The file is truncated.")
    if not -1.5 < missing * rate < 0.5:
        warn(f"{text.name}, line {lines[-1]}: {cause}")
    if re.search(r"DCoffset\s*\((?!corr)", text.lines[unit_at], re.I):
        cause = "the offset has not been removed. --baseline 0 removes it."
        warn(f"{text.name}, line {unit_at + 1}: {cause}")
    station = text.words(r"#\s*StationCode\s*:\s*(\w+)")
    return [
        Channel(f"{station} {name}".strip(), values, unit, 1 / rate, times, lines)
        for name, values in zip(names[1:], columns, strict=True)
    ]
