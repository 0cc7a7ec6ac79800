"""The China Strong Motion Network Center's ASCII: one channel to a file."""

from bridgelab.core.numerals import to_float
from bridgelab.motions.formats.channel import COUNT, HEADER_LINES, NUMBER, Channel, Text

_POINTS = rf"NO\.? OF POINTS\s*:\s*({COUNT})[\s,]+EQUALLY SPACED INTERVALS OF\s*:?\s*({NUMBER})"


def read(text: Text) -> list[Channel] | None:
    if not (found := text.find(_POINTS, 0, HEADER_LINES)):
        return None
    at, points = found
    # The header's last lines vary, but each begins with a word.
    first, _ = text.require(
        r'^[\s"]*(?:[-+.,\d]|nan|inf)', "its data (is it truncated?)", at, at + 20
    )
    values, _ = text.samples(first, len(text.lines), int(points[1]), at)
    station = text.words(r"^\s*STATION\s*:\s*(\S+)", 0, at)
    name = f"{station} {text.words(r'^ *COMP[. ]+(.*)', 0, at)}".strip()
    unit = text.words(r"\bUNITS?\s*:\s*([^\s,;]+)", 0, at)
    peak = to_float(text.words(rf"PEAK VALUE\s*:\s*({NUMBER})", 0, first))
    return [Channel(name, values, unit or None, text.positive(at, points[2]), peak=peak)]
