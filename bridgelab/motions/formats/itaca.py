"""ITACA's old ASCII: ten lines of header, and five 14-character fields to a line."""

from bridgelab.core.numerals import to_float
from bridgelab.motions.formats.channel import COUNT, HEADER_LINES, NUMBER, Channel, Text
from bridgelab.motions.formats.labels import quantity_named

_SERIES = r"^(.*)\btime (?:series|history) in\s+([^\s,;]+)"


def read(text: Text) -> list[Channel] | None:
    if spectrum := text.find(r"^\s*Per\(s\).*@ ?damp", 0, 20):
        raise text.not_acceleration(spectrum[0], "a spectrum")
    if not (text.words(r"^\s*(Time Increment) \(s\)") and text.words(r"^\s*(Orientation)\s*:")):
        return None
    step = text.positive(*text.entry("Time Increment", NUMBER))
    count_at, count = text.entry("Number of Data", COUNT)
    at, series = text.require(_SERIES, "its quantity and unit", count_at, HEADER_LINES)
    if (quantity := quantity_named(series[1])) != "acceleration":
        raise text.not_acceleration(at, quantity or series[1].strip())
    values, _ = text.samples(at + 1, len(text.lines), int(count), count_at, width=14)
    station = text.words(r"^\s*Station Code[^:]*:(?:[^/]*/)?(.*)")
    name = f"{station} {text.words(r'^ *Orientation *:(.*)')}".strip()
    peak = to_float(text.words(rf"^\s*PGA[^:]*:\s*({NUMBER})"))
    return [Channel(name, values, series[2], step, peak=peak)]
