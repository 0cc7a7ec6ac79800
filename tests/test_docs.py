"""The manual's examples run, page by page, and the names that it cites exist."""

import pkgutil
import re
import shlex
import shutil
from dataclasses import fields
from pathlib import Path

import numpy as np
import pytest

import bridgelab
from bridgelab.design import IranSite, SdcSite

ROOT = Path(__file__).parents[1]
PAGES = {
    path.name: path.read_text("utf-8") for path in (ROOT / "README.md", *ROOT.glob("docs/*.md"))
}
BLOCK = re.compile(r"^```(\w*)\n(.*?)^```", re.S | re.M)
STATED = re.compile(r"^([\w.]+[^=#\n]*?)  # (-?\d+\.?(\d*))(?:[; ].*)?$", re.M)
# These take minutes, so only their options are read. The sweeps' own tests run smaller ones.
LONG = re.compile(r"ida |study curved-bridge|study hinge-length(?! --table)")
PUSH = np.array([[0, 0], [1, 4], [2, 7], [4, 9], [8, 10], [12, 10.0]])


def lay_out_the_reader_s_files(shared_data):
    shutil.copytree(ROOT / "examples", "examples")
    shutil.copy(shared_data / "records/bhrc_v1/5520-1.V1", ".")
    shutil.copy(shared_data / "pushover/etabs_base_shear_vs_displacement.xlsx", "etabs.xlsx")
    shutil.copy(shared_data / "pushover/opensees_portal/DispFree.txt", "disp.out")
    shutil.copy(shared_data / "pushover/opensees_portal/ReactionsSupport.txt", "react.out")
    shutil.copy(shared_data / "pushover/capacity_spectrum.txt", "spectrum.txt")
    np.savetxt("tabas.txt", 981 * bridgelab.load_record("el-centro").acceleration)
    np.savetxt("points.txt", PUSH)
    Path("class.csv").write_text("student number,name\n40012345,Student A\n", "utf-8")


def run_python(code, namespace):
    exec(code, namespace)
    for expression, stated, decimals in STATED.findall(code):
        assert round(eval(expression, namespace), len(decimals)) == float(stated), expression


@pytest.mark.slow
@pytest.mark.filterwarnings("error:.*plausible")
@pytest.mark.parametrize("page", [name for name, text in PAGES.items() if BLOCK.search(text)])
def test_a_page_s_examples_run(page, cli, shared_data, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    lay_out_the_reader_s_files(shared_data)
    namespace = {"__name__": "example"}
    for language, code in BLOCK.findall(PAGES[page]):
        if language == "python":
            run_python(code, namespace)
        elif language == "toml" and code.startswith("format"):
            Path("block.toml").write_text(code, "utf-8")
            assert (bridgelab.read_bridge if "[deck]" in code else bridgelab.read_section)(
                "block.toml"
            )
        for line in re.findall(r"^(?:\$ )?bridgelab (.*)", code, re.M):
            words = shlex.split(line, comments=True)
            if LONG.match(line):
                usage = cli(*words[: 1 + (words[0] == "study")], "--help").out
                assert all(word in usage.split() for word in words if word.startswith("--"))
            else:
                run = cli(*words)
                assert run.code == 0, f"{line}: {run.err}"
                assert "plausible" not in run.err


@pytest.mark.parametrize("page", PAGES)
def test_the_names_that_a_page_cites_exist(page):
    keys = {"ars_file", *(each.name for site in (SdcSite, IranSite) for each in fields(site))}
    homes = {"bridgelab": "", "sdc": "bridgelab.codes.", "iran": "bridgelab.codes."}
    homes |= dict.fromkeys(["frames", "motions"], "bridgelab.")
    for first, rest in re.findall(rf"`({'|'.join(homes)})\.([\w.]+)[`(]", PAGES[page]):
        if rest not in keys:
            assert pkgutil.resolve_name(f"{homes[first]}{first}.{rest}") is not None
