"""Uncorrected records in Caltech's Volume 1 layout, as BHRC, CSMIP, RENADIC and USC write it.

Each channel has prose, a block of integers and one of reals, and then pairs of time and value.
BHRC's digital records have the values alone.
"""

import numpy as np

from bridgelab.core.numerals import to_float
from bridgelab.motions.formats.channel import COUNT, NUMBER, Channel, Text
from bridgelab.motions.formats.csmip import station_and_channel
from bridgelab.motions.formats.labels import unit_in_g

_TITLE = r"VOL1DS|UNCORRECTED ACCELEROGRAM DATA"
_POINTS = rf"NO\.? OF POINTS\s*=\s*({COUNT})[\s,]+(?:DURATION|RECORD LENGTH)\s*=\s*({NUMBER})"
_UNITS = r"UNITS\b.*\bARE SEC\w* AND\s+(\S+?)[.,]?(?:\s|$)"
_INTEGERS = r"^[\s,;]*(?:-?\d+[\s,;]+){4}"
_BLOCK_LINES = 7  # of integers, and of reals


def read(text: Text) -> list[Channel] | None:
    if not (text.find(rf"{_TITLE}|^\s*COMP \w", 0, 60) and text.find(_POINTS, 0, 60)):
        if found := text.find("VOL1DS", 0, 60):
            raise text.error(found[0], "this BHRC header gives no NO. OF POINTS and DURATION.")
        return None
    channels: list[Channel] = []
    start = 0
    while text.find(rf"{_TITLE}|NO\.? OF POINTS", start):
        channel, start = _channel(text, start)
        channels.append(channel)
    return channels


def _channel(text: Text, start: int) -> tuple[Channel, int]:
    """The channel whose header begins at `start`, and the index after its data."""
    at, points = text.require(_POINTS, "its points (is it truncated?)", start, start + 60)
    units_at, units = text.require(_UNITS, "its units", at, at + 6)
    count, unit = int(points[1]), units[1]
    integers_at, _ = text.require(_INTEGERS, "its numbers (is it truncated?)", units_at, at + 12)
    reals = text.find(r"\.\d", integers_at, text.skip(integers_at, _BLOCK_LINES + 1))
    first = text.skip(reals[0] if reals else text.skip(integers_at, _BLOCK_LINES), _BLOCK_LINES)
    end = text.find(rf"^\s*(?:/&|END OF)|({_TITLE})", first)
    stop = end[0] if end else len(text.lines)
    after = stop + 1 if end and not end[1][1] else stop
    name = _name(text, start, at)
    peak = to_float(text.words(rf"\bMAX\s*=\s*({NUMBER})\s*G\b", at, integers_at))
    peak /= unit_in_g(unit) or 1

    is_bhrc = bool(text.find("VOL1DS", start, at))
    width = 13 if is_bhrc else 7
    opening, _ = text.numbers(first, min(first + 40, stop - 1), width)
    is_paired = len(opening) > 3 and (np.diff(opening[::2]) > 0).mean() > 0.8
    if is_paired and (not is_bhrc or len(text.numbers(first, stop, width)[0]) > count):
        values, lines = text.samples(first, stop, count, at, width, per_point=2)
        return Channel(name, values[1::2], unit, None, values[::2], lines[::2], peak), after
    values, _ = text.samples(first, stop, count, at, width)
    # The duration is rounded, and may span the samples or the steps between them.
    duration = text.positive(at, points[2])
    rate = round(count / duration)
    is_whole = rate and abs(count / rate - duration) < 1.5 / rate
    return Channel(name, values, unit, 1 / rate if is_whole else duration / count, peak=peak), after


def _name(text: Text, start: int, stop: int) -> str:
    station = text.words(r"^\s*STATION (USC\S*\s*\d+)", start, stop)
    station = station or text.words(r"^(.*?)\s+Station\b", start, stop)
    component = text.words(r"^ *COMP +(\S+(?: \S+)?)", start, stop)
    return f"{station} {component}".strip() if component else station_and_channel(text, start, stop)
