"""Invented files that are easy to misread. All the spectra describe one curve."""

import shutil
from pathlib import Path

import pytest
from pytest import approx

from bridgelab.files import read_bridge

TARGET = "record el-centro --between 0.2,2 --target"
RECORDERS = "curve fixed-node-disp.out --reactions fixed-node-react.out --period 0.6 --units m,N"


@pytest.fixture
def run(cli, tmp_path, monkeypatch):
    shutil.copytree(Path(__file__).with_name("cases"), tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)
    return lambda command: cli(*command.split(), "--json")


@pytest.mark.parametrize(
    ("command", "notice"),
    [
        ("curve curve-diverged.csv --period 0.6", "line 11 was left out"),
        ("curve curve-diverged-flat.csv --period 0.6", "line 11 was left out"),
        (f"{RECORDERS} --columns 5,2", ""),
    ],
)
def test_the_sound_rows_of_a_pushover(run, command, notice):
    found = run(command)
    values = [found.json[key] for key in ("yield_mm", "ultimate_mm", "yield_kN")]
    assert values == approx([28.2, 120, 1000])
    assert notice in found.err


@pytest.mark.parametrize(
    ("command", "causes"),
    [
        ("curve curve-drift.csv --period 0.6 --units m,kN", ["curve-drift.csv", "by the height"]),
        ("curve curve-drift.csv --period 0.6", ["'Drift' is a ratio"]),
        (RECORDERS, ["disp.out: column 2 never moves, as at a support", "--columns 5,2"]),
        ("check bridge-sd.toml", ["spectrum-sd.csv, line 1", "'Sd', only displacement"]),
        ("check bridge-times-ten.toml", ["spectrum-times-ten.csv, line 1", "multiplier"]),
        (f"{TARGET} spectrum-times-ten.csv", ["spectrum-times-ten.csv, line 1", "multiplier"]),
        (f"{TARGET} spectrum-sd-titled.csv", ["titled.csv, line 2", "'Sd', only displacement"]),
        (f"{TARGET} spectrum-sd-first.csv", ["first.csv, line 1", "no period or frequency"]),
    ],
)
def test_a_refusal_names_the_file_the_place_and_the_cause(run, command, causes):
    found = run(command)
    assert (found.code, [cause for cause in causes if cause not in found.err]) == (2, [])


@pytest.mark.parametrize("name", ["good", "title-unit", "hz", "pga-row"])
def test_one_spectrum_gives_one_demand_and_one_scale(run, name):
    checks = run(f"check bridge-{name}.toml").json["checks"]
    demands = [check["demand"] for check in checks if check["id"] == "displacement"]
    assert demands[:2] == approx([65.5, 19.9], abs=0.05)
    scale = run(f"{TARGET} spectrum-{name}.csv").json["channels"][0]["scale"]
    assert scale == approx(0.755, abs=5e-4)


@pytest.mark.usefixtures("run")
def test_a_row_of_pga_is_at_no_period():
    site = read_bridge("bridge-pga-row.toml").sdc
    assert (site.periods[:2], site.accelerations[:2]) == ((0, 0.1), (0.2, 0.5))


@pytest.mark.parametrize(
    ("name", "student"),
    [("father", "دانشجو الف"), ("certificate", "دانشجوی الف"), ("two-ids", "Student A")],
)
def test_a_class_list(run, name, student):
    students = run(f"sheets class-{name}.csv --exercises 2").json["students"]
    assert students[0] == {"number": "40100001", "name": student}


def test_a_target_s_unit_is_never_guessed(cli, tmp_path):
    (target := tmp_path / "bare.csv").write_text("0.1,3.4\n0.5,3.4\n2,0.9\n")
    run = cli("record", "el-centro", "--target", target)
    assert (run.code, "no unit of acceleration is stated" in run.err) == (2, True)
