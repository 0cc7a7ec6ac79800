"""The oracle against closed forms, a second OpenSees model and the worked cases."""

import math
import re
from functools import cache
from pathlib import Path

import numpy as np
import opensees.openseespy as ops
import pytest
from pytest import approx

from tests.oracle.frame import RIGID
from tests.oracle.generator import bridge_text
from tests.oracle.iran import solve_iran
from tests.oracle.model import cracked_model
from tests.oracle.push import Pusher
from tests.oracle.reading import read
from tests.oracle.section import Section
from tests.oracle.solve import solve

pytestmark = pytest.mark.slow

CASES = Path(__file__).resolve().parents[1] / "design" / "cases"
PIER = """
[deck]
spans = ["20 m", "20 m"]
weight = "160 kN/m"
depth = "1.6 m"
continuity = "simple"
[materials]
concrete_strength = "30 MPa"
[sections.pier]
shape = "circular"
diameter = "1.5 m"
cover = "50 mm"
bars = { count = 32, diameter = "32 mm" }
hoops = { kind = "spiral", diameter = "18 mm", spacing = "100 mm" }
[every_bent]
section = "pier"
height = "8 m"
connection = "bearings"
base = "fixed"
column_weight = "0.001 kN"
[abutments]
longitudinal = "free"
transverse = "fixed"
first = { longitudinal = "fixed" }
[sdc]
periods = [0, 10]
accelerations = [0.5, 0.5]
[iran]
zone = 1
soil = "IV"
importance = "medium"
"""
PORTAL = PIER.replace(
    "[abutments]",
    """columns = 2
spacing = "6 m"
cap = { width = "2000 m", depth = "1 m", weight = "0 kN", length = "9 m" }
[abutments]""",
)


def case_text(name):
    return (CASES / f"{name}.toml").read_text(encoding="utf-8")


@cache
def case(name, bent=0, code="sdc"):
    return solve(case_text(name))[code]["bents"][bent]


def leaves(value, path=""):
    if isinstance(value, dict | list):
        # A mirror reverses the order of the columns.
        value = sorted(value) if path.endswith("dead_loads") else value
        for key, item in value.items() if isinstance(value, dict) else enumerate(value):
            yield from leaves(item, f"{path}/{key}")
    elif isinstance(value, float):
        yield path, value


def test_the_oracle_does_not_import_what_it_judges():
    for path in Path(__file__).parent.glob("*.py"):
        assert not re.search(r"^\s*(from|import) bridgelab", path.read_text("utf-8"), re.M)


def test_a_cantilever_matches_the_closed_forms():
    result, section = solve(PIER), Section(read(PIER)["sections"]["pier"])
    bent, height, weight = result["sdc"]["bents"][0], 8000, 3.2e6
    moment, rigidity, curvature = section.idealised(0, np.array([3.2]))[:, 0] * [1e9, 1e12, 1e-3]
    hinge = 0.08 * height + 0.022 * 475 * 32
    yielding = moment / rigidity * height**2 / 3
    sway = 0.5 * weight * height**3 / (3 * rigidity)
    assert bent["dead_loads"] == approx([weight], rel=1e-4)
    assert bent["yield"]["longitudinal"] == approx(yielding, rel=2e-3)
    capacity = yielding + curvature * hinge * (height - hinge / 2)
    assert bent["capacity"]["longitudinal"] == approx(capacity, rel=3e-3)
    assert bent["alone_demand"]["longitudinal"] == approx(sway, rel=2e-3)
    assert bent["global_demand"]["longitudinal"] == approx(sway, rel=0.01)
    assert bent["shear"] == approx(
        {"longitudinal": 1.2 * moment / height, "transverse": 1.2 * moment / (height + 800)}, 2e-3
    )
    # With the joint shut, all the mass of both rigid spans moves with the ground.
    assert result["sdc"]["abutments"][0]["longitudinal"] == approx(0.5 * 2 * weight, rel=1e-3)
    assert result["sdc"]["troubles"] == []
    iran = result["iran"]["bents"][0]
    stiffness = 3 * 4700 * math.sqrt(30) * math.pi * 1500**4 / 64 / height**3
    period = 2 * math.pi * math.sqrt(weight / 9806.65 / stiffness)
    assert iran["periods"]["longitudinal"] == approx(period, rel=0.01)
    assert iran["longitudinal"]["shear"] == approx(1.5 * 0.35 * 2.5 / 4 * weight, rel=1e-3)
    assert iran["connection"] == approx(1.5 * 0.35 * 2.5 / 2 * weight, rel=1e-3)


def test_a_skewed_iranian_pier_takes_the_coefficient_of_each_of_its_own_axes():
    file = read(PIER)
    section = file["sections"]["pier"]
    del section["diameter"]
    section |= {"shape": "rectangular", "depth": 1, "width": 3}
    section["bars"] |= {"per_width": 20, "per_depth": 6}
    section["hoops"] |= {"legs_along_depth": 10, "legs_along_width": 3}
    file["bents"][0] |= {"skew": math.radians(20), "height": 12}

    def shaken_along(soil):
        file["iran"]["soil"] = soil
        bent = solve_iran(file, {"pier": Section(section)})["bents"][0]
        along = 2 * bent["longitudinal"]["shear"]
        across = math.sqrt(bent["longitudinal"]["foundation_shear"] ** 2 - along**2)
        return np.array([along, across]), np.array(list(bent["periods"].values()))

    (rock, periods), (soft, _) = shaken_along("I"), shaken_along("IV")
    assert periods[0] > 1.5 * periods[1]
    ratios = np.minimum(0.4 / periods, 1) / np.minimum(1 / periods, 1)
    assert rock / soft == approx(ratios ** (2 / 3), rel=0.01)


def test_a_portal_mechanism_matches_statics():
    section = Section(read(PORTAL)["sections"]["pier"])
    found = solve(PORTAL)["sdc"]["bents"][0]["pushes"]["transverse"]
    swing = 0
    for _ in range(8):
        moments = 1.2 * section.idealised(1, 1.6 + np.array([-swing, swing]))[0]
        swing = (moments.sum() + 2 * moments.sum() / 8 * 1.8) / 6
    assert found["least_load"] == approx(1e6 * (1.6 - swing), rel=0.01)
    assert found["greatest_load"] == approx(1e6 * (1.6 + swing), rel=3e-3)
    assert found["shear"]["transverse"] == approx(1e6 * 2 * moments[1] / 8, rel=3e-3)
    # The leeward column's moment on the cap's axis, and its overhang's share of the deck's actions.
    gradient = 12 * (2 * moments.sum() / 8 * 1.3) / 9**3
    overhang = (3.2 / 9 + 4 * gradient) * 1.5**2 / 2
    assert found["cap_hogging"] == approx(1e9 * (moments[1] * 9 / 8 + overhang), rel=3e-3)


def _skewed_in_opensees(bridge, state, movements=None):
    """The columns' shears in a second, plainer OpenSees model, with the caps along y.

    They are those of the bents' `movements` alone, or else of the deck's weight. The hinges keep
    the strengths that the axial loads of the oracle's `state` give them.
    """
    model, tags = ops.Model(ndm=3, ndf=6), iter(range(10, 10_000))
    model.geomTransf("Linear", 1, 0, 0, 1)
    model.geomTransf("Linear", 2, 1, 0, 0)
    model.uniaxialMaterial("Elastic", 1, 1e8)
    heading = np.array([math.cos(math.radians(40)), -math.sin(math.radians(40)), 0])

    def node(station, level=0.0, fixed=False):
        model.node(tag := next(tags), *map(float, station * heading + [0, 0, level]))
        if fixed:
            model.fix(tag, 1, 1, 1, 1, 1, 1)
        return tag

    def beam(first, second, modulus, area, torsion, iy, iz, axes=2):
        values = map(float, (area, modulus, modulus / 2.4, torsion, iy, iz))
        model.element("elasticBeamColumn", tag := next(tags), first, second, *values, axes)
        return tag

    def tie(first, second, freedoms, material=1, *more):
        materials = [material] * len(freedoms)
        model.element(
            "zeroLength", next(tags), first, second, "-mat", *materials, "-dir", *freedoms, *more
        )

    stations, soffit, stiff = bridge.deck.supports, bridge.deck.soffit, (3e4, *[1e3] * 4)
    deck = [node(station) for station in stations]
    modulus = 4700 * math.sqrt(45.5)
    spans = [beam(deck[k], deck[k + 1], modulus, *bridge.deck.section, axes=1) for k in range(4)]
    for k, spring in zip((0, -1), bridge.transverse_springs().values(), strict=True):
        ground, square = node(stations[k], fixed=True), (-heading[1], heading[0], 0)
        tie(ground, deck[k], (3, 4))
        model.uniaxialMaterial(
            "Elastic", material := next(tags), float(spring) if movements else 1e8
        )
        tie(ground, deck[k], (2,), material, "-orient", *map(float, (*heading, *square)))
    columns, pushed = [], []
    for index, bent in enumerate(bridge.bents):
        above, loads = deck[index + 1], bridge.pick(state, index, "ends")[0, :, 0]
        at, top, section = bent.station, soffit - 1.6, bent.section
        ground, foot = node(at, top - 9, fixed=True), node(at, top - 9)
        head, cap, seat, bearing = (node(at, level) for level in (top, top, soffit, soffit))
        inertia = bent.rigidities[0] / section.modulus
        sizes = section.area, 0.2 * section.torsion, inertia, inertia
        columns.append(beam(foot, head, section.modulus, *sizes))
        pushed.append(node(at))
        for pair in ((cap, seat), (seat, pushed[-1]), (bearing, above)):
            beam(*pair, *stiff)
        tie(seat, bearing, (1, 2, 3, 4, 6))
        for pair, load in (((ground, foot), loads[0]), ((head, cap), loads[1])):
            strength = 1.2 * float(np.interp(load, section.loads, section.table[0, 0]))
            # A fan of plastic springs yields on a polygon that is close to the circle.
            each = strength * math.pi / 144
            model.uniaxialMaterial("ElasticPP", material := next(tags), 3e4, each / 3e4)
            for angle in np.arange(72) * math.pi / 72:
                cos, sin = math.cos(angle), math.sin(angle)
                tie(*pair, (4,), material, "-orient", cos, sin, 0, -sin, cos, 0)
            tie(*pair, (1, 2, 3, 6))
    model.pattern("Plain", 1, "Linear")
    for tag, movement in zip(pushed, movements or [], strict=False):
        model.sp(tag, 2, float(movement), pattern=1)
    for tag in [] if movements else spans:
        model.eleLoad("-ele", tag, "-type", "-beamUniform", 0, -0.17, "-pattern", 1)
    model.constraints("Penalty", 1e11, 1e11)
    model.system("BandGeneral")
    model.test("NormDispIncr", 1e-7, 500)
    model.algorithm("KrylovNewton")
    model.integrator("LoadControl", 1 / 200)
    model.analysis("Static")
    assert model.analyze(200) == 0
    return -np.array([model.eleForce(tag)[:2] for tag in columns])


def test_a_skewed_bridge_matches_a_plainer_model_under_gravity_and_a_push():
    file = read(case_text("interior-column-skew"))
    model = cracked_model(file, {"column": Section(file["sections"]["column"])})
    dead = np.array([model.pick(model.dead, index, "base_shear") for index in range(3)])
    assert dead == approx(_skewed_in_opensees(model, model.dead), abs=0.002)
    axial = np.concatenate([model.places[index, "ends"][..., 0].ravel() for index in range(3)])
    model.dead = model.dead * np.isin(np.arange(len(model.dead)), axial)
    shape = 0.9, 1, 0.7
    pattern = {bent.jacks[1]: share for bent, share in zip(model.bents, shape, strict=True)}
    changes = model.transverse_springs() | dict.fromkeys(pattern, RIGID)
    push = Pusher(model, pattern, range(3), changes=changes).both_senses(1.2, "any")[0]
    for state in (np.searchsorted(push.travels, push.travels[-1] / 3), -1):
        shears = np.array([model.pick(push.readings[state], k, "base_shear") for k in range(3)])
        movements = [share * push.travels[state] for share in shape]
        expected = _skewed_in_opensees(model, push.readings[state], movements)
        assert shears == approx(expected, abs=0.02)


def test_six_columns():
    found = case("six-columns")["pushes"]["transverse"]
    assert found["least_load"] == approx(-384e3, abs=50e3)
    assert found["greatest_load"] == approx(5568e3, rel=0.03)
    assert found["pile_compression"] == approx(2421e3, rel=0.03)


@pytest.mark.parametrize("name", ["interior-column", "interior-column-curved"])
def test_the_deck_hinges_an_interior_columns_top(name):
    assert case(name, 1)["connection"] == approx(4164e3, rel=0.03)


def test_a_skewed_interior_column():
    # The worked value is lower: here the push is along the caps, and both hinges form.
    assert 3738e3 < case("interior-column-skew", 1)["connection"] < 1.03 * 4164e3


def test_unequal_backfills():
    bent = case("backfill-unequal")
    senses = [demand["longitudinal"] for demand in bent["global_demands"].values()]
    assert senses == approx([194, 340], rel=0.02)
    assert bent["alone_demand"]["longitudinal"] == approx(340, rel=0.02)


def test_a_type_i_shaft():
    bent = case("type-i-shaft")
    assert bent["global_demand"]["longitudinal"] == approx(486, rel=0.02)
    assert bent["capacity"]["longitudinal"] == approx(447, rel=0.04)


def test_a_walls_strong_way_shear():
    assert case("wall-strong-shear")["shear"]["transverse"] == approx(5751e3, rel=0.02)


def test_unequal_iranian_piers():
    along = case("iran-unequal-piers", code="iran")["longitudinal"]
    assert along["shear"] == approx(1.5 * 592e3, rel=0.01)
    assert along["moment"] == approx(21_700e6, rel=0.01)


def test_a_mirror_image_in_us_units_has_the_same_results():
    plain, other = (dict(leaves(solve(bridge_text(28, flag, flag)))) for flag in (False, True))
    assert other == approx(plain, rel=2e-3, abs=10)
