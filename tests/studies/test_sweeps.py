import os
import warnings
from functools import partial
from pathlib import Path

import numpy as np
import pytest

from bridgelab.core import InputError, Notice
from bridgelab.motions import Record, arias_history
from bridgelab.nonlinear import sweeps
from bridgelab.nonlinear.sweeps import default_folder, sweep

RECORDS = [(Record([0, peak, -peak, 0], 0.01),) for peak in (0.1, 0.2, 0.3, 0.4)]
ARIAS = [arias_history(*case).tolist() for case in RECORDS]


def logged_square(number, log):
    log = Path(log)
    if number == 3 and log.with_suffix(".stop").exists():
        raise KeyboardInterrupt
    with log.open("a") as file:
        file.write(f"{number} ")
    return number**2


def logged_cube(number, log):
    return number * logged_square(number, log)


def doubtful(number):
    warnings.warn("A doubtful number.", Notice, stacklevel=1)
    return {"twice": np.array([number, number]), "once": np.float32(number)}


@pytest.fixture
def log(tmp_path):
    return tmp_path / "log"


def test_an_interrupted_sweep_resumes_where_it_stopped(tmp_path, log, capsys):
    cases = [(number, log) for number in range(5)]
    log.with_suffix(".stop").touch()
    with pytest.raises(KeyboardInterrupt):
        sweep(logged_square, cases, folder=tmp_path / "runs")
    log.with_suffix(".stop").unlink()
    assert sweep(logged_square, cases, folder=tmp_path / "runs") == [0, 1, 4, 9, 16]
    assert log.read_text() == "0 1 2 3 4 "
    printed = capsys.readouterr()
    assert printed.out == ""
    assert "3/5" in printed.err
    assert "5/5" in printed.err


def test_a_run_is_not_reused_for_other_inputs_or_other_code(tmp_path, log, monkeypatch):
    run = partial(sweep, folder=tmp_path / "runs", progress=False)
    assert run(logged_square, [(2, log)]) == [4]
    assert run(logged_cube, [(2, log)]) == [8]
    assert run(logged_square, [(4, log), (2, log)]) == [16, 4]
    assert log.read_text() == "2 2 4 "
    monkeypatch.setattr(sweeps, "_toolkit_digest", lambda: "a later release")
    run(logged_square, [(2, log)])
    assert log.read_text() == "2 2 4 2 "


def test_records_of_one_name_are_told_apart_by_their_samples(tmp_path):
    for case, expected in zip(RECORDS, ARIAS, strict=True):
        assert sweep(arias_history, [case], folder=tmp_path, progress=False) == [expected]


@pytest.mark.parametrize("damage", [b"", b'{"result": 1', b"[1]", b"\xff\xfe"])
def test_a_damaged_file_is_computed_again(tmp_path, log, damage):
    sweep(logged_square, [(2, log)], folder=tmp_path / "runs", progress=False)
    [path] = (tmp_path / "runs").iterdir()
    path.write_bytes(damage)
    assert sweep(logged_square, [(2, log)], folder=tmp_path / "runs", progress=False) == [4]


def test_kept_and_fresh_runs_give_the_same_data_and_notices(tmp_path):
    for _ in range(2):
        with pytest.warns(Notice, match="doubtful"):
            runs = sweep(doubtful, [(1.5,)], folder=tmp_path, progress=False)
        assert runs == [{"twice": [1.5, 1.5], "once": 1.5}]


def test_processes_keep_the_order():
    assert sweep(arias_history, RECORDS, jobs=2, progress=False) == ARIAS
    assert os.getpid() not in sweep(os.getpid, [(), ()], jobs=2, progress=False)


@pytest.mark.slow
def test_a_dask_cluster_runs_the_same_sweep(tmp_path):
    from distributed import LocalCluster
    from joblib import parallel_config

    local = {"host": "127.0.0.1", "dashboard_address": None, "protocol": "tcp://"}
    quiet = {"dashboard": False, "dashboard_address": "127.0.0.1:0"}
    with LocalCluster(
        n_workers=2, threads_per_worker=1, scheduler_kwargs=quiet, **local
    ) as cluster:
        run = partial(sweep, cluster=cluster.scheduler_address, progress=False)
        assert run(arias_history, RECORDS, folder=tmp_path, jobs=-1) == ARIAS
        workers = run(os.getpid, [()])
        with cluster.get_client(), parallel_config(backend="dask"):
            workers += sweep(os.getpid, [()], progress=False)
    assert os.getpid() not in workers
    assert len(list(tmp_path.iterdir())) == len(RECORDS)


def test_bad_requests_are_refused(tmp_path, log):
    log.touch()
    for function, options, words in [
        (logged_square, {"jobs": 0}, "number of jobs"),
        (logged_square, {"folder": log}, "need a folder"),
        (lambda number, log: number, {"folder": tmp_path}, "top level"),
        (partial(logged_square), {"folder": tmp_path}, "top level"),
        (lambda number, log: log, {}, "plain data"),
    ]:
        with pytest.raises(InputError, match=words):
            sweep(function, [(1, log)], progress=False, **options)


def test_the_environment_moves_the_default_folder(monkeypatch, tmp_path):
    monkeypatch.setenv("BRIDGELAB_RUNS", str(tmp_path))
    assert default_folder() == tmp_path
