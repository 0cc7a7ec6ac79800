"""K-NET and KiK-net ASCII (NIED, Japan): counts, with a scale factor and an offset."""

from bridgelab.core.numerals import to_float
from bridgelab.motions.formats.channel import HEADER_LINES, NUMBER, Channel, Text

_SCALE = rf"^\s*Scale Factor\s+({NUMBER})\((.+)\)/({NUMBER})"


def read(text: Text) -> list[Channel] | None:
    if not (text.words(r"^\s*(Sampling Freq)\(Hz\)") and text.words(r"^\s*(Scale Factor|Memo\.)")):
        return None
    rate = text.positive(*text.entry("Sampling Freq", NUMBER))
    duration_at, duration = text.entry("Duration Time", NUMBER)
    scale_at, scale = text.require(_SCALE, "Scale Factor", 0, HEADER_LINES)
    memo_at, _ = text.require(r"^\s*Memo", "Memo", 0, HEADER_LINES)
    count = round(text.positive(duration_at, duration) * rate)
    values, _ = text.samples(memo_at + 1, len(text.lines), count, duration_at, width=9)
    station = text.words(r"^\s*Station Code\s+(.*)")
    direction = text.words(r"^\s*Dir\.\s+(.*)")
    scaled = (values - values.mean()) * to_float(scale[1]) / text.positive(scale_at, scale[3])
    return [Channel(f"{station} {direction}".strip(), scaled, scale[2], 1 / rate)]
