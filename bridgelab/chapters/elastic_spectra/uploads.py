"""Reading a record that the reader chose in a lab, with messages that name the lab's controls."""

import re
from functools import lru_cache
from typing import Any

from bridgelab.core import InputError
from bridgelab.core.errors import collected_notices
from bridgelab.labs import Upload
from bridgelab.motions import Record, read_channels
from bridgelab.motions.reader import chosen_channel

AS_STATED = "file"
_FROM_THE_FILE = {AS_STATED: "As the file states"}
_UNITS = ("g", "m/s2", "cm/s2", "mm/s2", "in/s2", "ft/s2", "g/10", "mg", "%g")
_STEPS = ("0.001", "0.002", "0.0025", "0.004", "0.005", "0.008", "0.01", "0.02", "0.025", "0.05")

UNITS = _FROM_THE_FILE | {unit: unit.replace("s2", "s²") for unit in _UNITS}
STEPS = _FROM_THE_FILE | {step: f"{step} s" for step in _STEPS}
LAYOUTS = {AS_STATED: "Judge from the file", "rows": "One record", "columns": "A channel each"}

_CONTROLS = {
    r"Omit --units": "Set Unit to “As the file states”",
    r"Omit --dt": "Set Time step to “As the file states”",
    r"with --channel": "under Channel",
    r"add --layout \w+": "say so under Unlabelled columns",
    r"Give (?=--)": "Choose ",
    r"--dt( \(in seconds\))?": "a Time step (or put a line such as “dt = 0.015” above the numbers)",
    r"--units \(.*?\)": "a Unit",
}


def record_in(
    file: Upload, unit: str, step: str, layout: str, channel: int
) -> tuple[Record, list[str]]:
    """One channel of the file (0: the first horizontal), and what the reader should know."""
    records, notices = _channels(file, unit, step, layout)
    with collected_notices() as choice:
        record = chosen_channel(records, channel or None, file.name)
    others = [f"This is channel {channel} of {len(records)}."] if channel and records[1:] else []
    return record, [*others, *map(_naming_controls, choice), *notices]


@lru_cache(maxsize=1)
def _channels(
    file: Upload, unit: str, step: str, layout: str
) -> tuple[tuple[Record, ...], list[str]]:
    chosen = {"units": unit, "dt": step if step == AS_STATED else float(step), "layout": layout}
    options: dict[str, Any] = {key: value for key, value in chosen.items() if value != AS_STATED}
    try:
        with collected_notices() as notices:
            records = read_channels(file, **options)
    except InputError as error:
        raise InputError(_naming_controls(str(error))) from None
    return records, list(map(_naming_controls, notices))


def _naming_controls(message: str) -> str:
    for option, control in _CONTROLS.items():
        message = re.sub(option, control, message)
    return message
