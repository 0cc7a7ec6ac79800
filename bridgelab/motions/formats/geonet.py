"""GeoNet's V1A and V2A (New Zealand). In V2A, velocity and displacement follow each channel."""

import math

from bridgelab.core.numerals import to_float
from bridgelab.motions.formats.channel import COUNT, NUMBER, Channel, Text

_TITLE = r"^\W*(?:un)?corrected accelerogram"
_POINTS = rf"^\W*Number of points\s+({COUNT})[\s,]+Duration"
_PEAK = rf"^\W*Acceleration:\s+peak\s*({NUMBER})\s+(\S+)"
_ACROSS, _WIDTH = 10, 8
_MISSING = 999999.9


def read(text: Text) -> list[Channel] | None:
    if not (text.find(_TITLE, 0, 60) and text.find(_POINTS, 0, 60)):
        return None
    starts = [index for index, _ in text.matches(_TITLE)]
    if text.find(_POINTS, 0, starts[0]):
        raise text.error(0, "the first channel has no title.")
    stops = [*starts[1:], len(text.lines)]
    return [_channel(text, start, stop) for start, stop in zip(starts, stops, strict=True)]


def _channel(text: Text, start: int, stop: int) -> Channel:
    at, points = text.require(_POINTS, "its points (is it truncated?)", start, stop)
    peak_at, peak = text.require(_PEAK, "its unit (is it truncated?)", at, stop)
    numbers_at, _ = text.require(r'^[\s"]*\d', "its numbers (is it truncated?)", peak_at, stop)
    count, first = int(points[1]), text.skip(numbers_at, 10)
    # Of ten lines of numbers, the fourth has the three series' lengths and the seventh the step.
    lengths, timing = (_row(text, text.skip(numbers_at, line) - 1) for line in (4, 7))
    rows = [math.ceil(size / _ACROSS) for size in (count, *lengths[4:6])]
    found = sum(1 for _ in text.matches(r"[\d*]|nan|inf", first, stop))
    end = text.skip(first, rows[0], "its data") if found > rows[0] and any(rows[1:]) else stop
    values, lines = text.samples(first, end, count, at, _WIDTH)
    if found != sum(rows) and any(rows[1:]):
        cause = f"the channel has {found} lines of data, but its header declares {sum(rows)}."
        raise text.error(stop - 1, f"{cause} The file is truncated or damaged.")
    text.refuse_gaps(values, lines, _MISSING)
    site = text.words(r"^\W*Site\s+(\S+)", start, at)
    name = f"{site} {text.words(r'^ *Component +([^ ]+)', at, peak_at)}".strip()
    return Channel(name, values, peak[2], timing[5] or None, peak=to_float(peak[1]))


def _row(text: Text, index: int) -> list[float]:
    values, _ = text.numbers(index, index + 1, _WIDTH)
    if len(values) != _ACROSS:
        raise text.error(index, f"this line of the header has {len(values)} numbers, not ten.")
    return list(values.tolist())
