"""The Turkish national network's old layout: a column to a channel. `esm` reads the new one."""

import re

from bridgelab.core.numerals import to_float
from bridgelab.motions.formats.channel import COUNT, NUMBER, Channel, Text

# Words such as `N-S  E-W  U-D` or `L  T  V`, alone on their line.
_HEADINGS = r'^[\s"]*(?:\(?[a-z](?:[-/]?[a-z])?\)?(?:[\s,;"]+|$))+$'


def read(text: Text) -> list[Channel] | None:
    if not text.find(r"STRONG GROUND MOTION RECORDS OF T|^\s*RAW PGA VALUES", 0, 60):
        return None
    count_at, count = text.entry("NUMBER OF DATA", COUNT)
    step_at, step = text.entry("SAMPLING INTERVAL", NUMBER)
    at, headings = text.require(_HEADINGS, "its columns' directions", step_at, step_at + 20)
    directions = re.findall(r"[\w/-]+", headings[0])
    columns, _ = text.columns(at + 1, [int(count)] * len(directions), count_at, width=12)
    station = text.words(r"^\s*STATION ID\s*:(.*)")
    unit = text.words(r"PGA VALUES\s*\((.*?)\)") or None  # the only place that states one
    return [
        Channel(
            f"{station} {direction}".strip(),
            values,
            unit,
            text.positive(step_at, step),
            peak=to_float(text.words(rf"PGA VALUES.*\({direction}\)\s*({NUMBER})")),
        )
        for direction, values in zip(directions, columns, strict=True)
    ]
