"""Mexico's Archivo Estándar de Aceleración, version 2.0: a column to each of up to 12 channels."""

import math

from bridgelab.core import warn
from bridgelab.core.numerals import to_float
from bridgelab.motions.formats.channel import COUNT, HEADER_LINES, Channel, Text
from bridgelab.motions.formats.labels import declared_unit, unit_in_g

_RULER = r"^\W*-{5,}\+-"
_SPARE_ROWS = 10  # UNAM's own files repeat their last row a few times


def read(text: Text) -> list[Channel] | None:
    if not text.words(r"^\W*(ARCHIVO EST.NDAR DE ACELERACI|NUM\W+TOTAL DE MUESTRAS)"):
        return None
    count_at, _ = text.entry("NUM. TOTAL DE MUESTRAS", rf"/?\s*{COUNT}")
    counts = [int(text.positive(count_at, cell)) for cell in _each(text, "NUM. TOTAL DE MUESTRAS")]
    data_at, _ = text.require(r"^\W*DATOS DE ACELERACI", "its data", count_at, 2 * HEADER_LINES)
    top, _ = text.require(_RULER, "its columns", data_at, data_at + 10)
    bottom, _ = text.require(_RULER, "its columns", top + 1, top + 10)
    width = int(text.words(r"^\s*FORMATO DATOS[^:]*:\W*\d*[A-Z](\d\d?)") or 10)
    columns, _ = text.columns(bottom + 1, counts, count_at, width, _SPARE_ROWS)

    station = text.words(r"^\s*CLAVE DE LA ESTACI[^:]*:(.*)")
    unit = text.words(r"^\s*UNIDADES DE LOS DATOS[^:]*:(.*)")
    unit = declared_unit([(0, f"units {unit}")]) or unit
    blank = [""] * len(counts)
    directions = _each(text, "ORIENTACI") + blank
    peaks = _each(text, r"ACEL\. MAX\.\s*\(Gal\)") + blank
    return [
        Channel(
            f"{station} {directions[place].partition(';')[0] or place + 1}".strip(),
            values,
            unit or None,
            _step(text, place, len(values)),
            peak=to_float(peaks[place]) if unit_in_g(unit) == unit_in_g("gal") else math.nan,
        )
        for place, values in enumerate(columns)
    ]


def _each(text: Text, label: str) -> list[str]:
    """An entry's value for each channel, from its lines for C1-C6 and C7-C12."""
    lines = text.matches(rf"^\s*{label}[^:]*:[\s/]*(.*[^\s/])", 0, HEADER_LINES)
    return [cell.strip() for _, match in lines for cell in match[1].split("/")]


def _step(text: Text, place: int, count: int) -> float | None:
    """The rate comes before the interval, which is rounded. Both may precede a decimation."""
    rate, interval, duration = (
        to_float("".join(_each(text, label)[place : place + 1]))
        for label in (r"VEL\. DE MUESTREO", "INTERVALO DE MUESTREO", "DURACI.N DEL REGISTRO")
    )
    factor = to_float(text.words(r"^\s*FACTOR DE DECIMACI[^:]*:\W*(\d+)"))
    steps = [step for step in (1 / (rate or math.nan), interval) if step > 0]
    if not steps or not duration > 0:
        return next(iter(steps), None)
    for step in [*steps, steps[0] * factor]:
        if abs(step * count - duration) <= 0.02 * duration + 2 * step:
            return step
    cause = f"{count} points at the header's step of {steps[0]:g} s do not last {duration:g} s."
    warn(f"{text.name}: {cause} The step was used.")
    return steps[0]
