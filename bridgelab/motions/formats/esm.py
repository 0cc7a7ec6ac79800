"""The ASCII (DYNA 1.2) format of the Engineering Strong Motion database, ITACA and AFAD."""

from bridgelab.core.numerals import to_float
from bridgelab.motions.formats.channel import COUNT, HEADER_LINES, Channel, Text
from bridgelab.motions.formats.labels import quantity_named


def read(text: Text) -> list[Channel] | None:
    if not text.find(r"^\s*(SAMPLING_INTERVAL_S|NDATA)\s*:", 0, HEADER_LINES):
        return None
    entries = list(text.matches(r"^\s*([A-Z][\w/^()]*)\s*:(.*)", 0, HEADER_LINES))
    lines = {match[1].upper(): index for index, match in entries}
    header = {match[1].upper(): match[2].strip() for _, match in entries}
    kind = header.get("DATA_TYPE", "").lower()
    if kind and (quantity_named(kind) != "acceleration" or "spectr" in kind):
        raise text.not_acceleration(lines["DATA_TYPE"], kind)
    at, count = text.entry("NDATA", COUNT)
    values, _ = text.samples(entries[-1][0] + 1, len(text.lines), int(count), at)
    step = header.get("SAMPLING_INTERVAL_S")
    name = " ".join(header.get(key, "") for key in ("STATION_CODE", "STREAM", "COMPONENT")).strip()
    return [Channel(name, values, header.get("UNITS") or None, to_float(step) if step else None)]
