import os
import subprocess
import sys

import pytest

from bridgelab.core.compiled import fastest
from bridgelab.motions import recurrence

pytest.importorskip("numba")

KERNEL = """
from bridgelab.core.compiled import compiler
from laws.law import law

@compiler(law)
def kernel(x):
    return law(x)

print(kernel(1))
"""


def test_the_twin_is_chosen_unless_numba_is_turned_off(monkeypatch):
    monkeypatch.setenv("BRIDGELAB_NUMBA", "1")
    assert fastest(recurrence.peaks).__module__ == "bridgelab.motions.recurrence_numba"
    monkeypatch.setenv("BRIDGELAB_NUMBA", "0")
    assert fastest(recurrence.peaks) is recurrence.peaks


@pytest.mark.slow
def test_a_cached_kernel_notices_a_change_in_a_shared_law(tmp_path):
    (tmp_path / "laws").mkdir()
    (tmp_path / "kernel.py").write_text(KERNEL)
    command = [sys.executable, str(tmp_path / "kernel.py")]
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)}
    for factor in (2, 30):
        (tmp_path / "laws" / "law.py").write_text(f"def law(x): return {factor} * x")
        assert int(subprocess.check_output(command, env=environment)) == factor
