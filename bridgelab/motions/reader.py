"""Reading a record file, whose format is recognised by its content."""

import math
from numbers import Integral
from pathlib import PurePath
from typing import Literal

from bridgelab.core import InputError, kinds, takes, warn
from bridgelab.core.errors import unknown_name
from bridgelab.core.numerals import plain
from bridgelab.core.tables.cells import check_size, is_workbook
from bridgelab.core.tables.decoding import Source, decode, read_bytes, source_name
from bridgelab.core.tables.numeric import table_in_lines, table_in_workbook
from bridgelab.core.text import format_number, quoted
from bridgelab.motions.formats import registry, table
from bridgelab.motions.formats.channel import Channel, Text, check_count, holds_other
from bridgelab.motions.formats.directions import direction_named
from bridgelab.motions.formats.labels import UNIT_CHOICES, quantity_measured, unit_in_g
from bridgelab.motions.record import LARGEST_PEAK, Record
from bridgelab.motions.sampling import evenly_sampled

_MOST_CHANNELS = 1000
_STEP_RANGE = (1e-6, 10.0)
LARGEST_RECORDED_G = 5.0  # no earthquake is known to have exceeded about 4 g


@takes(dt=kinds.TIME_STEP)
def read_channels(
    source: Source,
    *,
    dt: float | None = None,
    units: str | None = None,
    layout: Literal["rows", "columns"] | None = None,
    sheet: str | None = None,
) -> tuple[Record, ...]:
    """Every acceleration channel of a file, given as a path, as bytes or as a lab's upload.

    `dt` and `units` (such as `"g"` or `"cm/s2"`) supply what the file does not state; neither
    is ever guessed, and contradicting the file is an error. `layout` says whether unlabelled
    columns are one record read along the `"rows"`, or a channel to each of the `"columns"`.
    `sheet` names the sheet of a workbook.
    """
    if units is not None and not unit_in_g(units):
        raise InputError(f"{quoted(units)} is not a unit of acceleration. Use {UNIT_CHOICES}.")
    if layout not in (None, "rows", "columns"):
        raise unknown_name("layout", layout, ("rows", "columns"))
    name = source_name(source)
    channels = _channels(read_bytes(source), name, layout, sheet)
    if len(channels) > _MOST_CHANNELS:
        raise InputError(f"{name} has more than the limit of {_MOST_CHANNELS} channels.")
    check_count(name, sum(len(channel.values) for channel in channels))
    stem = "" if isinstance(source, bytes) else PurePath(name).stem
    return tuple(
        _record(name, channel, f"{stem} {number}" if channels[1:] else stem, dt, units)
        for number, channel in enumerate(channels, 1)
    )


@takes(dt=kinds.TIME_STEP)
def read_record(
    source: Source,
    *,
    dt: float | None = None,
    units: str | None = None,
    channel: int | None = None,
    layout: Literal["rows", "columns"] | None = None,
    sheet: str | None = None,
) -> Record:
    """One channel of a file, counted from 1: by default the first horizontal one, with a notice.

    The other options are those of `read_channels`.
    """
    records = read_channels(source, dt=dt, units=units, layout=layout, sheet=sheet)
    return chosen_channel(records, channel, source_name(source))


def chosen_channel(records: tuple[Record, ...], channel: int | None, name: str) -> Record:
    listing = "; ".join(f"{number}: {record.name}" for number, record in enumerate(records, 1))
    if channel is None:
        channel, reason = _first_horizontal(records, PurePath(name).stem)
        if len(records) > 1:
            chosen = f"using channel {channel} ({records[channel - 1].name}), {reason}"
            warn(f"{name}: {chosen}. It has {listing}. Choose another with --channel.")
    if not isinstance(channel, Integral) or not 1 <= channel <= len(records):
        raise InputError(f"{name} has no channel {channel}. It has {listing}.")
    return records[channel - 1]


def _first_horizontal(records: tuple[Record, ...], stem: str) -> tuple[int, str]:
    """The default channel, and why. One named after its file, by the `stem`, tells nothing."""
    directions = [direction_named(record.name.removeprefix(f"{stem} ")) for record in records]
    if "horizontal" in directions:
        return directions.index("horizontal") + 1, "the first horizontal one"
    if "" in directions:
        return directions.index("") + 1, "though the file does not say whether it is horizontal"
    return 1, "which is vertical, as all its channels are"


def _channels(
    content: bytes, name: str, layout: table.Layout | None, sheet: str | None
) -> list[Channel]:
    if is_workbook(content):
        return table.read(table_in_workbook(content, name, sheet), layout)
    if sheet is not None:
        raise InputError(f"{name} is not an xlsx workbook, so it has no sheets. Omit --sheet.")
    characters = plain(decode(content, name))
    check_size(name, characters.count("\n") // 2, 1)  # every other line may be blank
    text = Text(name, characters.split("\n"))
    if channels := registry.recognised(text):
        return channels
    if other := {".vt2": "velocity", ".dt2": "displacement"}.get(PurePath(name).suffix.lower()):
        raise InputError(f"{name}: by its name, {holds_other(other)}")
    return table.read(table_in_lines(text.lines, name), layout)


def _record(
    file: str, channel: Channel, fallback_name: str, dt: float | None, units: str | None
) -> Record:
    if len(channel.values) < 2:
        raise InputError(f"{file}: a record needs at least two samples.")
    stated = unit_in_g(channel.unit or "")
    if not stated and (other := quantity_measured(channel.unit or "")):
        raise InputError(f"{file}: its unit is {channel.unit}, so {holds_other(other)}")
    has_step = bool(dt) or channel.dt is not None or channel.times is not None
    needs = {
        "the time step": "--dt (in seconds)" * (not has_step),
        "the unit": f"--units ({UNIT_CHOICES})" * (not stated and not units),
    }
    if missing := {what: option for what, option in needs.items() if option}:
        options = " and ".join(missing.values())
        raise InputError(f"{file} does not state {' or '.join(missing)}. Give {options}.")

    size = stated or unit_in_g(units or "") or math.nan
    if units and not math.isclose(size, unit_in_g(units) or math.nan):
        raise InputError(f"{file} says that it is in {channel.unit}, not {units}. Omit --units.")
    values, step = channel.values * size, channel.dt if dt is None else dt
    peak, promised = float(abs(values).max()), abs(channel.peak) * size
    if (
        abs(peak - promised) > 0.1 * promised + 0.001
    ):  # headers round, and some precede a correction
        peaks = f"{format_number(peak, 3)} g, but its header says {format_number(promised, 3)} g"
        warn(f"{file}: {channel.name or 'the record'} reaches {peaks}.")
    low, high = _STEP_RANGE
    if channel.dt is not None:
        if not low <= channel.dt <= high:
            raise InputError(f"{file}: the header's time step of {channel.dt:g} s is impossible.")
        if dt and not math.isclose(dt, channel.dt, rel_tol=1e-3):
            cause = f"says that its step is {channel.dt:g} s, not {dt:g} s"
            raise InputError(f"{file} {cause}. Omit --dt.")
    if channel.times is not None and channel.lines is not None:
        values, step = evenly_sampled(file, values, channel.times, channel.lines, step)
    if step is None or not low <= step <= high:
        raise InputError(f"{file}: the time step must be from {low:g} to {high:g} s, not {step}.")

    name = "".join(filter(str.isprintable, channel.name))[:120] or fallback_name.strip()
    shown = format_number(peak, 3)
    if peak > LARGEST_PEAK:
        raise InputError(f"{file}: a peak of {shown} g is not a ground motion.")
    if peak > LARGEST_RECORDED_G:
        warn(f"{file}: a peak of {shown} g exceeds any earthquake's. Check the unit.")
    return Record(values, step, name)
