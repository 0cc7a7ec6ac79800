"""The files that a command reads and writes, so that it never writes over one of them.

Every reader gets its bytes from `read_bytes`, which enters the file here. No command has to know
which files its inputs lead to, and the order of reading and claiming does not matter.
"""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path

from bridgelab.core.errors import InputError

_LEDGER: ContextVar[tuple[list[Path], list[Path]]] = ContextVar("inputs and outputs")


@contextmanager
def ledger() -> Iterator[None]:
    """Keep one for the block. Outside such a block, nothing is entered or refused."""
    token = _LEDGER.set(([], []))
    try:
        yield
    finally:
        _LEDGER.reset(token)


def enter_input(path: Path) -> Path:
    """`path`, unless it is to be written."""
    inputs, outputs = _LEDGER.get(([], []))
    _keep_apart([path], outputs)
    inputs.append(path)
    return path


def enter_output(path: Path) -> None:
    """Refuse `path` if it was read, or is another output already."""
    inputs, outputs = _LEDGER.get(([], []))
    _keep_apart(inputs, [path])
    for other in outputs:
        # Files yet to be made cannot be compared, and Windows and macOS ignore case.
        if _is_same(path, other) or len({os.path.realpath(p).lower() for p in (path, other)}) == 1:
            raise InputError(f"{path} is named for two outputs. Give each a file of its own.")
    outputs.append(path)


def _keep_apart(inputs: list[Path], outputs: list[Path]) -> None:
    for output in outputs:
        for read in inputs:
            if _is_same(read, output):
                spelling = "" if read == output else f" {read}"
                raise InputError(f"{output} is also the input{spelling}. Choose another name.")


def _is_same(one: Path, other: Path) -> bool:
    return one.exists() and other.exists() and one.samefile(other)
