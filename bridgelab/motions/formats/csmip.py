"""CSMIP's and USC's evenly spaced blocks: a channel's acceleration, velocity and displacement."""

import re

from bridgelab.core.numerals import to_float
from bridgelab.motions.formats.channel import COUNT, NUMBER, Channel, Text
from bridgelab.motions.formats.labels import declared_unit, quantity_named

_BLOCK = (
    rf"^\s*({COUNT})\s+(?:points of (\w+) data equally spaced at\s*({NUMBER})\s*sec"
    rf"|accelerogram points at\s*({NUMBER})\s*pts/sec)(.*)"
)
_END = r"^\s*/&"
_TITLE = r"^\s*(?:un)?corrected accelerogram"


def read(text: Text) -> list[Channel] | None:
    if spectra := text.find(r"^\s*RESPONSE AND FOURIER AMPLITUDE SPECTRA", 0, 10):
        raise text.not_acceleration(spectra[0], "spectra")
    if not text.find(_BLOCK, 0, 200):
        return None
    blocks = list(text.matches(_BLOCK))
    channels = []
    for place, (at, block) in enumerate(blocks):
        if quantity_named(block[2] or "accel") != "acceleration":
            continue
        start = max((index + 1 for index, _ in blocks[:place]), default=0)
        end = text.find(f"{_END}|{_BLOCK}|{_TITLE}", at + 1)
        stop = end[0] if end else len(text.lines)
        field = re.search(r"\(\d*[a-z](\d+)", block[5], re.I)
        values, _ = text.samples(at + 1, stop, int(block[1]), at, int(field[1]) if field else 10)
        unit = declared_unit([(at, re.sub(r"\bin (?!unit)", "units ", block[5]))])
        unit = unit or text.words(rf"peak acceleration\s*=\s*{NUMBER}\s+(\S+)", start, at)
        step = to_float(block[3]) if block[3] else 1 / (to_float(block[4]) or float("inf"))
        channels.append(Channel(station_and_channel(text, start, at), values, unit or None, step))
    if not channels:
        at, block = blocks[0]
        raise text.not_acceleration(at, quantity_named(block[2]) or block[2])
    at, block = blocks[-1]
    headers = sum(1 for _ in text.matches("uncorrected accelerogram data"))
    if headers > len(channels) or text.find(_TITLE, at):
        raise text.error(at, "a channel has a header but no acceleration. Is the file truncated?")
    if quantity_named(block[2] or "accel") != "acceleration" and not text.find(_END, at):
        # USC marks no end, so only the length of the last block shows that the file is whole.
        text.samples(at + 1, len(text.lines), int(block[1]), at, 10)
    return channels


def station_and_channel(text: Text, start: int, stop: int) -> str:
    """The name of the channel whose header lies between these lines."""
    found = text.find(r"^\s*Station (?:No|USC)", start, stop)
    station = text.lines[text.skip(found[0] + 1, 1) - 1][:40].strip() if found else ""
    channel = text.words(r"^\s*(Chan\s*\d+:[^(]{0,20}|COMP \S+)", start, stop)
    return ", ".join(filter(None, [station, channel]))
