"""Many independent runs of one function, on this machine or a Dask cluster, kept as they finish."""

import hashlib
import inspect
import json
import os
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np

from bridgelab.core import kinds, takes, warn
from bridgelab.core.compiled import numba_available
from bridgelab.core.errors import InputError, collected_notices
from bridgelab.core.tables.ledger import enter_input

__all__ = ["default_folder", "sweep"]

MOST_RUNS = 1_000_000
MOST_JOBS = 1024
_COMPUTING_LAYERS = (
    "core",
    "motions",
    "sections",
    "frames",
    "codes",
    "design",
    "nonlinear",
    "studies",
)
_CONNECTION_TIMEOUT = 10  # seconds


def default_folder() -> Path:
    """Where commands keep finished runs: `BRIDGELAB_RUNS`, or else in the user's cache."""
    if chosen := os.environ.get("BRIDGELAB_RUNS"):
        return Path(chosen)
    from platformdirs import user_cache_path

    return user_cache_path("bridgelab") / "runs"


@takes(jobs=kinds.NUMBER.signed)
def sweep(
    function: Callable[..., Any],
    cases: Iterable[Sequence[Any]],
    *,
    folder: str | Path | None = None,
    jobs: int | None = None,
    cluster: str | None = None,
    progress: bool = True,
) -> list[Any]:
    """`function(*case)` for each case, in the order of the cases.

    The function is defined at the top level of a module, depends on its arguments alone, and
    returns plain data, which comes back as JSON would hold it (arrays and tuples as lists).

    Each run is written to `folder` as it finishes. A later sweep reuses it only if the arguments,
    the function's module and BridgeLab's own code are all unchanged. `jobs` is the number of
    processes, -1 for one on each core; by default it is one, or what `joblib.parallel_config`
    says. `cluster` is the address of a Dask scheduler. The progress bar goes to standard error.
    """
    from joblib import Parallel, delayed
    from tqdm import tqdm

    listed = [tuple(case) for case in cases]
    if len(listed) > MOST_RUNS:
        raise InputError(f"A sweep has at most {MOST_RUNS:,} runs, not {len(listed):,}.")
    if jobs is not None and jobs not in (-1, *range(1, MOST_JOBS + 1)):
        raise InputError(f"The number of jobs is 1 to {MOST_JOBS}, or -1 for all, not {jobs}.")
    paths = _paths(function, listed, Path(folder)) if folder is not None else []
    done = {index: run for index, path in enumerate(paths) if (run := _kept(path))}
    waiting = [index for index in range(len(listed)) if index not in done]
    if waiting:
        bar = {"unit": "run", "file": sys.stderr, "disable": not progress, "smoothing": 0}
        pause = 0.2 if sys.stderr.isatty() else 10  # a log should not fill with bars
        with (
            _backend(cluster),
            tqdm(total=len(listed), initial=len(done), mininterval=pause, **bar) as shown,
        ):
            # One run to a batch, so that an interruption loses only the runs in progress.
            parallel = Parallel(jobs, return_as="generator_unordered", batch_size=1)
            for index, text in parallel(delayed(_run)(function, i, listed[i]) for i in waiting):
                if paths:  # written here, since a cluster's workers need not share our disk
                    _keep(paths[index], text)
                done[index] = json.loads(text)
                shown.update()
    runs = [done[index] for index in range(len(listed))]
    for notice in dict.fromkeys(notice for run in runs for notice in run["notices"]):
        warn(notice)
    return [run["result"] for run in runs]


def _run(function: Callable[..., Any], index: int, case: tuple[Any, ...]) -> tuple[int, str]:
    with collected_notices() as notices:
        result = function(*case)
    return index, json.dumps({"result": result, "notices": notices}, default=_plain)


def _plain(value: object) -> Any:
    if isinstance(value, np.ndarray | np.generic):
        return value.tolist()
    raise InputError(f"A sweep's function returns plain data, not a {type(value).__name__}.")


@contextmanager
def _backend(cluster: str | None) -> Iterator[None]:
    if cluster is None:
        yield
        return
    from joblib import parallel_config

    try:
        from distributed import Client
    except ImportError:
        raise InputError('A cluster needs Dask: pip install "bridgelab[cluster]"') from None
    try:
        client = Client(cluster, timeout=_CONNECTION_TIMEOUT)
    except (OSError, ValueError) as error:
        raise InputError(f"No Dask scheduler answered at {cluster!r}: {error}") from None
    with client, parallel_config(backend="dask"):
        yield


@cache
def _toolkit_digest() -> str:
    package, digest = Path(__file__).parents[1], hashlib.sha256()
    for layer in _COMPUTING_LAYERS:
        for path in sorted((package / layer).rglob("*.py")):
            digest.update(path.read_bytes())
    return digest.hexdigest()


def _source(function: Callable[..., Any]) -> str:
    """The text of the function's module or, in a notebook, of the function."""
    if inspect.isfunction(function) and "<" not in function.__qualname__:
        for holder in (inspect.getmodule(function), function):
            with suppress(OSError, TypeError):
                return inspect.getsource(holder or function)
    raise InputError(
        "To keep its runs, a sweep needs a function written at the top level of a module or a "
        "notebook. Pass what a closure or a partial would hold as arguments."
    )


def _paths(function: Callable[..., Any], cases: list[tuple[Any, ...]], folder: Path) -> list[Path]:
    import joblib

    source = _source(function)
    defaults = function.__defaults__, function.__kwdefaults__
    code = joblib.hash((function.__name__, source, defaults, _toolkit_digest(), numba_available()))
    if folder.exists() and not folder.is_dir():
        raise InputError(f"{folder} is a file, but finished runs need a folder.")
    folder.mkdir(parents=True, exist_ok=True)
    # Cases share their large arguments, such as records, so each is hashed once.
    arguments = {id(argument): argument for case in cases for argument in case}
    digests = {key: joblib.hash(argument, "sha1") for key, argument in arguments.items()}
    keys = (f"{code} {[digests[id(argument)] for argument in case]}" for case in cases)
    return [folder / f"{hashlib.sha256(key.encode()).hexdigest()[:40]}.json" for key in keys]


def _kept(path: Path) -> dict[str, Any] | None:
    """A finished run. A damaged file counts as none, and is computed again."""
    enter_input(path)
    try:
        run = json.loads(path.read_text("utf-8"))
    except (FileNotFoundError, ValueError):
        return None
    return run if isinstance(run, dict) and run.keys() == {"result", "notices"} else None


def _keep(path: Path, text: str) -> None:
    partial = path.with_suffix(f".{os.urandom(16).hex()}.part")
    partial.write_text(text, "utf-8")
    partial.replace(path)
