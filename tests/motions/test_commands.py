"""`bridgelab record` and `bridgelab spectrum`."""

import re
from pathlib import Path

import numpy as np
import pytest

from bridgelab.motions import load_record, read_record


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    np.savetxt("bare.txt", load_record("el-centro").acceleration * 980.665)
    Path("target.csv").write_text("Period (s),Sa (g)\n0,0.4\n0.1,1\n0.5,1\n1,0.5\n2,0.25\n")


def test_a_record_s_table_and_json(cli):
    [channel] = cli("record", "bare.txt", "--dt", "۰٫۰۲", "--units", "gal", "--json").json[
        "channels"
    ]
    assert {"name", "npts", "dt_s", "pga_g", "pgv_cm_s", "arias_m_s", "d5_95_s"} <= set(channel)
    assert (channel["npts"], channel["pga_g"]) == (1560, pytest.approx(0.31882))
    assert re.search(r"Abbar\) +2676 +0.02 +0.5146", cli("record", "manjil").out)
    assert "abbar-t" in cli("record", "--list").out


def test_chopra_s_elastic_peaks(cli):
    run = cli("spectrum", "el-centro", "--damping", 0.02, "--periods", "0.5,1,2", "--json")
    assert run.json["period_s"] == [0.5, 1, 2]
    assert np.divide(run.json["sd_mm"], 25.4) == pytest.approx([2.67, 5.97, 7.47], rel=0.01)


def test_chopra_s_strength_for_a_ductility_of_four(cli):
    result = cli("spectrum", "el-centro", "--periods", 0.5, "--ductility", 4, "--json").json
    assert result["yield_g"][0] / result["psa_g"][0] == pytest.approx(0.195, rel=0.01)


def test_a_written_record_reads_back_and_is_not_overwritten(cli):
    assert cli("record", "manjil", "--pga", 0.35, "--csv", "out.csv").code == 0
    again, original = read_record("out.csv"), load_record("manjil")
    assert again.dt == 0.02
    assert again.acceleration == pytest.approx(original.acceleration * 0.35 / original.pga)
    assert "--force" in cli("record", "manjil", "--csv", "out.csv").err
    assert "also the input" in cli("record", "out.csv", "--csv", "out.csv", "--force").err
    assert read_record("out.csv").pga == pytest.approx(0.35)


def test_a_channel_s_name_is_not_a_formula_in_a_spreadsheet(cli):
    Path("in.csv").write_text("Time (s),=1+1 (g)\n0,0\n0.01,0.1\n0.02,-0.1\n0.03,0\n")
    cli("record", "in.csv", "--csv", "out.csv")
    assert "'=1+1" in Path("out.csv").read_text()


@pytest.mark.parametrize("command", ["record", "spectrum"])
def test_a_plot_is_saved(cli, command):
    assert cli(command, "el-centro", "--plot", "out.svg").code == 0
    assert "<svg" in Path("out.svg").read_text("utf-8")


def test_an_enveloped_target_is_touched_but_not_crossed(cli):
    periods = np.geomspace(0.5, 1, 50)
    options = ["--target", "target.csv", "--between", "0.5,1", "--envelope", "--json"]
    run = cli("spectrum", "manjil", "--periods", ",".join(map(str, periods)), *options)
    assert min(run.json["psa_g"] / (1.5 - periods)) == pytest.approx(1)


@pytest.mark.parametrize("remedy", ["--baseline", "--highpass=0.1"])
def test_processing_removes_a_drift(cli, remedy):
    np.savetxt("drift.txt", load_record("el-centro").acceleration + 0.002)
    words = ["record", "drift.txt", "--dt", 0.02, "--units", "g", "--json"]
    assert cli(*words).json["channels"][0]["pgd_cm"] > 900
    assert cli(*words, remedy).json["channels"][0]["pgd_cm"] < 25


def test_damping_may_be_a_percentage(cli):
    assert (
        cli("spectrum", "manjil", "--periods", 1, "--damping", "2%", "--json").json["damping"]
        == 0.02
    )


def test_decimal_commas_are_not_taken_for_more_periods(cli):
    run = cli("spectrum", "manjil", "--periods", "0,5;1,5")
    assert run.code == 2
    assert "decimal commas" in run.err


def test_a_peak_in_gal_for_g_is_pointed_out(cli):
    assert "--pga is in g" in cli("record", "manjil", "--pga", 350).err


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("record bare.txt", "bare.txt does not state the time step or the unit. Give --dt"),
        ("spectrum bare.txt --dt 0.02", "Give --units"),
        ("record absent.AT2", "absent.AT2: No such file"),
        ("record bare.txt --sheet L", "has no sheets"),
        ("record manjeel", "Did you mean 'manjil'"),
        ("record manjil --dt 0.01", "Omit --dt"),
        ("record manjil --channel 0", "no channel 0"),
        ("record manjil --plot out.doc", ".png, .svg or .pdf"),
        ("record manjil --envelope", "go with --target"),
        ("record manjil --target bare.txt", "a spectrum has two columns"),
        ("record manjil --target target.csv --between 1,9", "within the 0 to 2 s"),
        ("record manjil --pga 1e29", "peak"),
        ("spectrum manjil --damping 5", "0.05 for 5%"),
        ("spectrum manjil --periods=-1", "periods must be"),
        ("spectrum manjil --ductility 0.5", "from 1 to 100"),
        ("spectrum manjil --degrading", "go with --ductility"),
    ],
)
def test_bad_input_gives_one_message(cli, words, cause):
    run = cli(*words.split())
    assert (run.code, run.out, run.err.count("\n")) == (2, "", 1)
    assert cause in run.err
