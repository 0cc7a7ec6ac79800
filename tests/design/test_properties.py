"""What must hold of any bridge, tried on generated ones."""

from dataclasses import replace
from functools import cache, reduce

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from pytest import approx

from bridgelab.design.assessment import severity
from tests.design.bridges import changed
from tests.design.comparison import assessed, bridge_of
from tests.oracle.generator import bridge_text

pytestmark = pytest.mark.slow

SEEDS, CODES = st.integers(0, 299), st.sampled_from(["sdc", "iran"])
ROUND_OFF = 5e-3  # a section is analysed at its load to three figures
PROTECTED = [
    *(f"bents.{key}" for key in ("connection_strength", "pin_strength", "shaft.moment_capacity")),
    *(f"bents.cap.{key}" for key in ("sagging_moment", "hogging_moment", "shear")),
    *(f"bents.joint.{key}" for key in ("hoop_ratio", "vertical", "horizontal", "side")),
    *(f"bents.footing.{key}" for key in ("sagging_moment", "hogging_moment", "shear", "friction")),
    *(f"bents.footing.piles.{key}" for key in ("compression", "tension")),
    *(f"abutments.{key}" for key in ("connection_strength", "pile_shear", "seat.width")),
    *(f"deck.strength.{key}" for key in ("sagging_moment", "hogging_moment", "shear")),
]


@cache
def generated(seed, code):
    return assessed(bridge_of(bridge_text(seed)), code)


def ratios(found):
    return {(check.id, check.member): severity(check) for check in found.checks}


def weakened(bridge, factor):
    """The bridge with every protected strength that it gives multiplied by `factor`."""
    for path in PROTECTED:
        group, _, rest = path.partition(".")
        parts = getattr(bridge, group)
        for i, part in enumerate(parts) if isinstance(parts, tuple) else [(None, parts)]:
            if value := reduce(lambda at, name: getattr(at, name, None), rest.split("."), part):
                bridge = changed(
                    bridge, path if i is None else f"{group}.{i}.{rest}", factor * value
                )
    return bridge


@pytest.mark.parametrize("change", ["mirrored", "us"])
@settings(max_examples=8)
@given(SEEDS, CODES)
def test_a_mirror_image_or_other_units_change_nothing(change, seed, code):
    other = assessed(bridge_of(bridge_text(seed, **{change: True})), code)
    assert ratios(other) == approx(ratios(generated(seed, code)), rel=ROUND_OFF, abs=ROUND_OFF)
    assert other.verdict == generated(seed, code).verdict


@settings(max_examples=8)
@given(SEEDS, CODES, st.floats(0.4, 0.95))
def test_weakening_protected_members_never_improves_a_check(seed, code, factor):
    found = generated(seed, code)
    after = ratios(assessed(weakened(found.bridge, factor), code))
    made = {(c.id, c.member): severity(c) for c in found.checks if c.status != "not checked"}
    assert all(after[name] >= ratio * (1 - 1e-9) for name, ratio in made.items())
    assert any(after[name] > ratio for name, ratio in made.items())


@settings(max_examples=8)
@given(SEEDS, st.floats(1.05, 1.6))
def test_a_stronger_spectrum_never_rescues_a_bridge(seed, factor):
    found = generated(seed, "sdc")
    assume(found.failed)
    stronger = [factor * each for each in found.bridge.sdc.accelerations]
    after = assessed(changed(found.bridge, "sdc.accelerations", stronger), "sdc")
    assert after.verdict == "fail"
    assert all(b.demand >= a.demand for a, b in zip(found.pushes, after.pushes, strict=True))


@settings(max_examples=6)
@given(SEEDS)
def test_a_higher_iranian_zone_never_improves_a_check(seed):
    found = generated(seed, "iran")
    assume(found.bridge.iran.zone > 1)
    after = ratios(assessed(replace(found.bridge, iran=replace(found.bridge.iran, zone=1)), "iran"))
    assert all(after[check.id, check.member] > 1 for check in found.failed)
