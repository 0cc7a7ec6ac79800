"""Every example against OpenSees, through the script that `bridgelab export` writes."""

import runpy
from types import SimpleNamespace

import numpy as np
import pytest
from pytest import approx

from bridgelab import frames
from bridgelab.codes.sdc.ars import illustrative_ars
from bridgelab.design import frame_model
from bridgelab.files.examples import example_files
from bridgelab.files.opensees import load_script
from tests.design.bridges import example
from tests.design.comparison import bridge_of
from tests.oracle.generator import bridge_text

pytestmark = pytest.mark.slow

pytest.importorskip("opensees")
FILES = {name: path for name, path in example_files().items() if path.stem == name}
ARS = illustrative_ars()


@pytest.fixture
def exported(cli, tmp_path):
    def export(name, *options):
        script = tmp_path / "model.py"
        assert cli("export", FILES[name], script, "--force", *options).code == 0
        return SimpleNamespace(**runpy.run_path(str(script)))

    return export


def close(ours, theirs, share):
    """Equal to within a share of the largest value."""
    assert np.abs(np.subtract(ours, theirs)).max() <= share * np.abs(theirs).max()


@pytest.mark.parametrize(
    ("name", "code"),
    [(name, code) for name in FILES for code in ("sdc", "iran") if getattr(example(name), code)],
)
def test_the_script_gives_the_periods_that_check_reports(cli, exported, name, code):
    reported = cli("check", FILES[name], "--code", code, "--json").json["periods_s"][:4]
    assert exported(name, "--code", code).periods(len(reported)) == approx(reported, rel=0.005)


@pytest.mark.parametrize("name", FILES)
def test_periods_and_spectrum(exported, name):
    script = exported(name, "--joints", "tension", "--hinges", "none")
    built = frame_model(example(name), joints="tension")
    modes = frames.modal(built.model, 4)
    assert script.periods(4) == approx(modes.periods, rel=0.005)
    for axis in "xy":
        ours, theirs = frames.response_spectrum(modes, ARS, axis), script.spectrum(ARS, axis, 4)
        assert ours.base_shear == approx(theirs["base_shear"], rel=0.02)
        tops = [parts.top for parts in built.bents]
        bases = [column[0] for parts in built.bents for column in parts.columns]
        moved = [theirs["displacements"][top][:2] for top in tops]
        close([ours.displacement(top)[:2] for top in tops], moved, 0.02)
        moments = [theirs["forces"][base][:, 4:] for base in bases]
        close([ours.forces(base)[:, 4:] for base in bases], moments, 0.02)


@pytest.mark.parametrize("seed", [0, 5, 9, 13])
def test_caps_on_levers_carry_their_loads_in_opensees(seed):
    built = frame_model(bridge_of(bridge_text(seed)), joints="tension")
    loads = built.gravity + built.model.inertia_loads("y")
    ours, theirs = frames.static(built.model, loads), load_script(built.model).static(loads)
    bases = [column[0] for parts in built.bents for column in parts.columns]
    assert len(bases) > len(built.bents)
    close(
        [ours.forces(base, "N") for base in bases], [theirs["forces"][b][:, 0] for b in bases], 1e-3
    )


@pytest.mark.parametrize("axis", ["x", "y"])
@pytest.mark.parametrize("name", FILES)
def test_pushover_of_the_whole_bridge(exported, name, axis):
    built = frame_model(example(name), hinges="plastic")
    node, pattern = built.bents[len(built.bents) // 2].top, built.model.inertia_loads(axis)
    ours = frames.pushover(built.model, pattern, node, axis, 250, gravity=built.gravity)
    theirs = exported(name, "--joints", "gaps").pushover(pattern, node, axis, 250, steps=50)
    assert theirs["converged"]
    assert any(event.label == "yield" for event in ours.events)
    shear = np.interp(theirs["control"], ours.control, ours.base_shear)
    assert shear[1:] == approx(theirs["base_shear"][1:], rel=0.02)
