"""Generated bridges against OpenSees. `benchmarks/random_bridges.py` runs three hundred."""

import statistics

import pytest

from tests.design.comparison import MOST_MEDIAN_EXCESS, TOLERANCE, Comparison
from tests.oracle.generator import bridge_text

pytest.importorskip("opensees")
from tests.oracle.solve import solve

pytestmark = pytest.mark.slow

RARE = {
    83: "a sliding pier beside a skewed one",
    118: "rigid spans against a fixed abutment",
    137: "a column whose shear is greatest at its top",
    154: "a site-specific spectrum with more damping",
    200: "simple spans that hold their pier's top",
    274: "a heavy cap under a deck that twists",
}


@pytest.mark.parametrize("seed", [*range(20), *RARE])
def test_the_check_is_on_the_safe_side_of_the_oracle(seed):
    text, pairs = bridge_text(seed), []
    oracle = solve(text)
    assert oracle["sdc"]["troubles"] == []
    for code in ("sdc", "iran"):
        compared = Comparison(text, code, oracle[code])
        assert not compared.is_false_pass
        pairs += compared.pairs
    assert [pair for pair in pairs if pair.excess < -TOLERANCE] == []
    assert statistics.median(pair.excess for pair in pairs) < MOST_MEDIAN_EXCESS
