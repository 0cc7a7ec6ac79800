"""The toolkit as a user installs it: in a fresh environment outside the checkout, with no extra."""

import json
import os
import subprocess
import sys
import venv
from pathlib import Path

import pytest

pytestmark = pytest.mark.slow

ROOT = Path(__file__).parents[1]
PIP = [sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check"]
USE_A_LAB = """
import importlib.util, sys
import bridgelab
from bridgelab.chapters.elastic_spectra.labs import response_spectrum

assert bridgelab.__file__.startswith(sys.prefix)
assert not any(map(importlib.util.find_spec, ["IPython", "jupyter_core", "ipywidgets", "numba"]))
response_spectrum().chart.save("lab.png")
assert "<img" in response_spectrum._repr_mimebundle_()["text/html"]
"""


def assert_works(scripts, folder):
    def bridgelab(*words):
        command = [scripts / "bridgelab", *words, "--json"]
        return json.loads(subprocess.check_output(command, cwd=folder))

    folder.mkdir()
    bridgelab("new", "box-girder", "bridge.toml")
    assert len(bridgelab("check", "bridge.toml", "--report", "report.html")["checks"]) > 20
    assert "<math" in (folder / "report.html").read_text("utf-8")
    bridgelab("new", "circular-section", "column.toml")
    assert bridgelab("section", "column.toml")["plastic_moment_kNm"] > 0
    spectrum = bridgelab("spectrum", "el-centro", "--damping", "0.02", "--periods", "1")
    assert spectrum["sd_mm"] == pytest.approx([5.97 * 25.4], rel=0.01)  # Chopra
    subprocess.run([scripts / "python", "-c", USE_A_LAB], cwd=folder, check=True)
    assert (folder / "lab.png").read_bytes().startswith(b"\x89PNG")


def test_from_a_wheel_and_from_a_git_url(tmp_path, unavailable):
    if not (ROOT / ".git").exists():
        unavailable("Installing from a git URL needs a git checkout.")
    subprocess.run([*PIP, "wheel", "--no-deps", "--wheel-dir", tmp_path, ROOT], check=True)
    venv.create(tmp_path / "env", symlinks=os.name != "nt")
    scripts = tmp_path / "env" / ("Scripts" if os.name == "nt" else "bin")
    pip = [*PIP, "--python", str(scripts / ("python.exe" if os.name == "nt" else "python"))]
    sources = {"wheel": next(tmp_path.glob("*.whl")), "git": f"git+{ROOT.as_uri()}"}
    for name, source in sources.items():
        subprocess.run([*pip, "install", "--no-compile", source], check=True)
        assert_works(scripts, tmp_path / name)
        # The dependencies stay: fetching them again would test nothing new.
        subprocess.run([*pip, "uninstall", "--yes", "bridgelab"], check=True)
