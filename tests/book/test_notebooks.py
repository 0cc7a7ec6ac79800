import json
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from bridgelab.chapters import all_exercises, all_labs
from bridgelab.site.notebooks import STORED_TYPES

ROOT = Path(__file__).parents[2]
NOTEBOOKS = sorted(ROOT.glob("notebooks/*.ipynb"))


def outputs(notebook):
    return [output for cell in notebook["cells"] for output in cell.get("outputs", ())]


@pytest.mark.parametrize("path", NOTEBOOKS, ids=lambda path: path.stem)
def test_a_notebook_stores_text_only(path):
    notebook = json.loads(path.read_text("utf-8"))
    assert "widgets" not in notebook["metadata"]
    assert not any("attachments" in cell for cell in notebook["cells"])
    assert {kind for each in outputs(notebook) for kind in each.get("data", ())} <= {*STORED_TYPES}


@pytest.mark.parametrize("path", NOTEBOOKS, ids=lambda path: path.stem)
def test_a_chapter_has_its_parts(path):
    text = path.read_text("utf-8")
    numbers = re.findall(r"\*\*Exercise (\d+\.\d+)\.", text)
    assert numbers == [f"{int(path.stem[:2])}.{n + 1}" for n in range(max(4, len(numbers)))]
    assert text.count("<summary>Solution") == len(numbers)
    for part in ("<Lab ", "<Chart ", "<Exercise ", "Predict, then try", r"dir=\"rtl\""):
        assert part in text


def test_every_lab_and_exercise_is_in_a_chapter():
    text = "".join(path.read_text("utf-8") for path in NOTEBOOKS)
    assert [each for each in (*all_labs(), *all_exercises()) if repr(each) not in text] == []


@pytest.mark.slow
def test_nbval_fails_when_a_coefficient_changes(tmp_path, monkeypatch):
    monkeypatch.setenv("PYTHONPATH", str(tmp_path))
    shutil.copy(ROOT / "conftest.py", tmp_path)
    shutil.copy(ROOT / "notebooks" / "04-equivalent-static-method.ipynb", tmp_path)
    shutil.copytree(ROOT / "tests" / "startup", tmp_path / "tests" / "startup")
    package = shutil.copytree(ROOT / "bridgelab", tmp_path / "bridgelab")
    sources = {path: path.read_text("utf-8") for path in package.glob("codes/iran/*.py")}
    changed = [path for path, text in sources.items() if "2.5 * (" in text]
    assert changed
    for path in changed:
        path.write_text(sources[path].replace("2.5 * (", "2.4 * ("), "utf-8")
    command = [sys.executable, "-m", "pytest", "-x", "--nbval", "--nbval-current-env"]
    command += ["-p", "tests.startup.plugin"]
    run = subprocess.run(command, cwd=tmp_path, capture_output=True, encoding="utf-8", check=False)
    assert run.returncode == 1
    assert "Cell outputs differ" in run.stdout
