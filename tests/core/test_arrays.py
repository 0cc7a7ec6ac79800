import os
import subprocess
import sys

import numpy as np
import pytest

from bridgelab.core.arrays import distinct, gauss_rule, median


@pytest.mark.parametrize("values", [[2.0], [3.0, -1.0], [5, 1, 5, 2, 9], [0.3, 0.1, 0.1, 7.0]])
def test_they_agree_with_numpy(values):
    assert median(values) == np.median(values)
    assert distinct(values).tolist() == np.unique(values).tolist()


@pytest.mark.parametrize("count", [3, 6])
def test_the_gauss_rule_is_numpy_s(count):
    expected = np.array(np.polynomial.legendre.leggauss(count))
    assert np.array(gauss_rule(count)) == pytest.approx(expected, abs=1e-14)


def test_labs_leave_out_what_every_reader_would_have_to_download():
    program = (
        "import sys; from bridgelab.chapters import all_labs\n"
        "for lab in all_labs(): lab.respond({})\n"
        "print(*sys.modules)"
    )
    environment = os.environ | {"BRIDGELAB_NUMBA": "0"}
    loaded = subprocess.check_output([sys.executable, "-c", program], text=True, env=environment)
    heavy = {"numpy.ma", "numpy.polynomial", "numpy.random", "numpy.testing", "statistics", "uuid"}
    assert heavy & set(loaded.split()) == set()
