"""No command writes over a file that it reads, or writes two things to one file."""

import os
import re
import shutil
from pathlib import Path

import pytest

from bridgelab import cli as commands
from bridgelab.core import InputError
from bridgelab.core.tables.ledger import enter_output, ledger
from bridgelab.files.examples import example_files
from bridgelab.nonlinear.sweeps import sweep

CASES = Path(__file__).with_name("cases")
RECORDERS = "curve fixed-node-disp.out --reactions fixed-node-react.out --columns 5,2 --units m,N"
# Each output of each command, and a file that the command reads.
CLASHES = [
    ("capacity bridge-good.toml --site --hinges plastic --csv out.csv", "spectrum-good.csv"),
    ("capacity bridge-good.toml --record shake.txt --plot out.png", "shake.txt"),
    ("ida bridge-good.toml --hinges plastic --csv out.csv", "spectrum-good.csv"),
    ("ida bridge-good.toml --hinges plastic --plot out.png", "bridge-good.toml"),
    ("check bridge-good.toml --report out.html", "spectrum-good.csv"),
    ("export bridge-good.toml out.py", "spectrum-good.csv"),
    ("record manjil --target spectrum-good.csv --csv out.csv", "spectrum-good.csv"),
    ("record shake.txt --plot out.png", "shake.txt"),
    ("spectrum shake.txt --csv out.csv", "shake.txt"),
    ("spectrum manjil --target spectrum-good.csv --plot out.png", "spectrum-good.csv"),
    ("section section.toml --csv out.csv", "section.toml"),
    ("section section.toml --plot out.png", "section.toml"),
    (f"{RECORDERS} --period 1 --plot out.png", "fixed-node-react.out"),
    ("sheets class-father.csv --key out.csv", "class-father.csv"),
    ("sheets class-father.csv --sheets out.html", "class-father.csv"),
    ("study hinge-length --records shake.txt --csv out.csv", "shake.txt"),
]


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    shutil.copytree(CASES, tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)
    section = next(path for path in example_files().values() if path.parent.name == "sections")
    shutil.copy(section, "section.toml")
    Path("shake.txt").write_text("t (s),a (g)\n0,0\n0.01,0.1\n0.02,-0.1\n0.03,0\n")


def assert_spared(cli, words, file):
    before = Path(file).read_bytes()
    run = cli(*words)
    assert (run.code, "is also the input" in run.err) == (2, True), run.err
    assert Path(file).read_bytes() == before


@pytest.mark.parametrize(("command", "file"), CLASHES)
def test_no_output_replaces_an_input(cli, command, file):
    os.link(file, command.split()[-1])
    assert_spared(cli, [*command.split(), "--force"], file)


@pytest.mark.parametrize("force", [[], ["--force"]])
@pytest.mark.parametrize("name", ["spectrum-good.csv", "sub/../spectrum-good.csv", "link.csv"])
def test_a_bridge_s_spectrum_is_spared_however_it_is_spelt(cli, name, force):
    Path("sub").mkdir()
    if name == "link.csv":
        Path(name).symlink_to("spectrum-good.csv")
    words = ["capacity", "bridge-good.toml", "--site", "--hinges", "plastic", "--csv", name]
    assert_spared(cli, words + force, "spectrum-good.csv")


def test_every_command_that_writes_claims_its_files():
    writes = re.compile(r"\.write_(text|bytes)\(|\.open\(\"w|\.save\(")
    modules = {p.stem: p.read_text("utf-8") for p in Path(commands.__file__).parent.glob("*.py")}
    writers = [name for name, text in modules.items() if "def run(" in text and writes.search(text)]
    assert len(writers) > 10
    assert [n for n in writers if not re.search(r"(output_path|csv_and_plot)\(", modules[n])] == []


@pytest.mark.parametrize("plot", ["out.svg", "./out.svg", "OUT.svg", "link.svg"])
def test_two_outputs_cannot_share_a_file(cli, plot):
    if plot == "link.svg":
        Path(plot).symlink_to("out.svg")
    run = cli("record", "manjil", "--csv", "out.svg", "--plot", plot, "--force")
    assert (run.code, "two outputs" in run.err, Path("out.svg").exists()) == (2, True, False)


def test_a_folder_is_no_output(cli):
    assert "is a folder" in cli("record", "manjil", "--csv", ".", "--force").err


def double(number):
    return 2 * number


def test_a_kept_run_is_an_input():
    sweep(double, [(1,)], folder="runs", jobs=1)
    with ledger():
        enter_output(next(Path("runs").iterdir()))
        with pytest.raises(InputError, match="also the input"):
            sweep(double, [(1,)], folder="runs", jobs=1)
