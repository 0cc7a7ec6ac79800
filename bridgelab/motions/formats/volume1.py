"""Volume 1 files of the Iran Strong Motion Network (BHRC): uncorrected, usually three channels."""

import numpy as np

from bridgelab.core.numerals import to_float
from bridgelab.motions.formats.channel import NUMBER, Channel, Text, check_count

_POINTS = rf"NO\.? OF POINTS\s*=\s*(\d{{1,18}})[\s,]+DURATION\s*=\s*({NUMBER})"
_NUMERIC_HEADER_LINES = 14  # seven of integers and seven of reals
_END = r"^\s*/&|VOL1DS"


def read(text: Text) -> list[Channel] | None:
    if not (text.find(r"VOL1DS|^\s*COMP \w", 0, 60) and text.find(_POINTS, 0, 60)):
        if found := text.find("VOL1DS", 0, 60):
            raise text.error(found[0], "this BHRC header gives no NO. OF POINTS and DURATION.")
        return None
    channels: list[Channel] = []
    start = 0
    while text.find(r"VOL1DS|NO\.? OF POINTS", start):
        channel, start = _channel(text, start)
        channels.append(channel)
    return channels


def _channel(text: Text, start: int) -> tuple[Channel, int]:
    """The channel whose header begins at `start`, and the index after its data."""
    at, points = text.require(_POINTS, "its points (is it truncated?)", start, start + 60)
    count, duration = int(points[1]), to_float(points[2])
    check_count(text.name, count)
    units_at, unit = text.require(r"UNITS ARE SEC\w* AND\s+(\S+?)\.?\s*$", "its units", at, at + 6)
    first = text.skip(units_at + 1, _NUMERIC_HEADER_LINES)
    end = text.find(_END, first)
    stop = end[0] if end else len(text.lines)
    after = stop + 1 if end and "/&" in end[1][0] else stop
    station = text.words(r"^(.*?)\s+Station\b", start, at)
    name = f"{station} {text.words(r'^ *COMP +(.*)', start, at)}".strip()

    values, lines = text.numbers(first, stop, 13)
    if len(values) == 2 * count and (np.diff(values[::2]) > 0).mean() > 0.9:
        return Channel(name, values[1::2], unit[1], times=values[::2], lines=lines[::2]), after
    values, _ = text.samples(first, stop, count, at, 13)
    if duration <= 0:
        raise text.error(at, "the duration must be positive.")
    # The duration is rounded, and may span the samples or the steps between them.
    rate = round(count / duration)
    is_whole = rate and abs(count / rate - duration) < 1.5 / rate
    return Channel(name, values, unit[1], 1 / rate if is_whole else duration / count), after
