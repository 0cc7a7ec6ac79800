"""The COSMOS strong-motion format, version 1.20 (V1c and V2c)."""

import re

from bridgelab.core.numerals import to_float
from bridgelab.motions.formats.channel import NUMBER, Channel, Text
from bridgelab.motions.formats.labels import quantity_named

_REALS = r"^\s*(\d{1,4})\s+Real.header values follow on\s+(\d+)\s+lines.*?(?:\(\d*[a-z](\d+)|$)"
_DATA = r"^\s*(\d{1,18})\s+(.*?)\s*(?:pts|points)\b.*?units\s*=\s*([^(,]*).*?\(\d*[a-z](\d+)"
_TITLE = r"\(Format v\d"
_END = r"^\s*(?:End.of.data|/&)"
_UNKNOWN = rf"unknown.*:.*,\s*({NUMBER})"
# Real parameters, counted from 1: the series' own step in ms, and the recorder's step in s.
_STEP_MS, _RECORDER_STEP = 62, 34


def read(text: Text) -> list[Channel] | None:
    if not text.find(_REALS, 0, 120):
        return None
    channels, others, start = [], [], 0
    while text.find(f"{_TITLE}|{_REALS}", start):
        # A header that has lost a line must not borrow it from the next channel's.
        end = text.find(_END, start + 1)
        limit = end[0] if end else len(text.lines)
        reals_at, reals = text.require(_REALS, "its numbers (is it truncated?)", start, limit)
        comments_at = text.skip(reals_at + 1, int(reals[2]))
        at, data = text.require(_DATA, "its points (is it truncated?)", reals_at, limit)
        end = text.find(f"{_END}|{_TITLE}", at + 1)
        stop = end[0] if end else len(text.lines)
        quantity = "raw counts" if "count" in data[3].lower() else quantity_named(data[2])
        if quantity == "acceleration":
            header, _ = text.samples(
                reals_at + 1, comments_at, int(reals[1]), reals_at, int(reals[3] or 0)
            )
            values, lines = text.samples(at + 1, stop, int(data[1]), at, int(data[4]))
            text.refuse_gaps(values, lines, to_float(text.words(_UNKNOWN, start, reals_at)))
            step = _step(text, at, dict(enumerate(header.tolist(), 1)), len(values))
            channels.append(Channel(_name(text, start, at), values, data[3].strip(), step))
        else:
            others.append((at, quantity or data[2]))
        start = max(stop, at + 1)
    if not channels:
        raise text.not_acceleration(*others[0])
    return channels


def _step(text: Text, at: int, reals: dict[int, float], count: int) -> float | None:
    steps = (reals.get(_STEP_MS, 0) / 1000, reals.get(_RECORDER_STEP, 0))
    step = next((each for each in steps if each > 0), None)
    length = re.search(rf"approx\s*({NUMBER})\s*sec", text.lines[at], re.I)
    if step and length and abs(step * count - to_float(length[1])) > 1 + 0.02 * step * count:
        cause = f"{count} points at the header's step of {step:g} s do not last {length[1]} s."
        raise text.error(at, cause)
    return step


def _name(text: Text, start: int, stop: int) -> str:
    code = text.words(r"<SCNL>\s*(\S+)", start, stop)
    station = text.words(r"Code:\s*(\S+)", start, stop)
    channel = text.words(r"^\s*Sta (Cha[^(]*)", start, stop)
    return code.rstrip(".-") or f"{station} {channel}".strip()
