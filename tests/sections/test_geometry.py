import math
from dataclasses import replace

import pytest
from pytest import approx

from bridgelab.core import InputError
from bridgelab.sections import (
    BarGrid,
    Bars,
    Hoops,
    Materials,
    RectangularSection,
    Ties,
    example_column,
    fibres,
    wall_section,
)

ROUND = example_column()
HOLLOW = replace(ROUND, inner_diameter=1200)
TESTED = Materials(30, 400, basis="measured")
SQUARE = RectangularSection(500, 500, 20, BarGrid(4, 4, 20), Ties(10, 100, 4, 4), TESTED)
WALL = wall_section(4000, 600, 40, Bars(21, 25), Ties(12, 150, 11), TESTED)


def test_confinement_of_a_spiral_by_hand():
    ratio = math.pi * 25**2 / (1675 * 125)
    effectiveness = (1 - 100 / 3350) / (1 - 28 * 43**2 / 1675**2)
    x = effectiveness * ratio * 475 / 2 / 36
    strength = 36 * (2.254 * math.sqrt(1 + 7.94 * x) - 2 * x - 1.254)
    assert ROUND.core.strength == approx(strength)
    assert ROUND.core.ultimate_strain == approx(0.004 + 1.4 * ratio * 475 * 0.09 / strength)
    assert replace(ROUND, hoops=Hoops(25, 125, "hoop")).core.strength < strength


def test_effectiveness_of_ties_by_hand():
    in_plan = 1 - 12 * 120**2 / (6 * 450**2)
    expected = in_plan * 0.9**2 / (1 - 12 * math.pi * 100 / 450**2)
    assert SQUARE.confinement[0].value == approx(expected)
    assert SQUARE.transverse_ratio == approx(8 * math.pi * 25 / (100 * 450))


def test_hoops_too_far_apart_confine_nothing():
    assert replace(SQUARE, hoops=Ties(10, 2000)).core.strength == approx(30)
    assert replace(ROUND, hoops=Hoops(10, 5000, "hoop")).core.strength == approx(36)


def test_torsion_and_shear_constants_match_published_values():
    assert SQUARE.torsion_constant == approx(0.1406 * 500**4, rel=0.002)  # Saint-Venant
    assert replace(SQUARE, depth=1000).torsion_constant == approx(0.229 * 1000 * 500**3, rel=0.002)
    assert ROUND.shear_area / ROUND.gross_area == approx(6 * 1.2 / (7 + 6 * 0.2))  # Cowper


@pytest.mark.parametrize("section", [ROUND, HOLLOW, SQUARE, WALL, WALL.turned()])
def test_fibres_keep_the_area_and_inertia(section):
    cells = fibres(section, divisions=40)
    assert cells.area.sum() == approx(section.gross_area)
    assert cells.area[cells.material == 2].sum() == approx(section.steel_area)
    assert cells.area @ cells.y**2 == approx(section.inertia, rel=0.02)
    assert cells.area @ cells.z**2 == approx(section.turned().inertia, rel=0.02)


def test_turning_changes_only_the_direction():
    section = replace(WALL, bars=BarGrid(21, 3, 25, 20, 16))
    turned = section.turned()
    assert turned.turned() == section and hash(turned.turned()) == hash(section)
    assert turned.steel_area == approx(math.pi / 4 * (4 * 25**2 + 38 * 20**2 + 2 * 16**2))
    assert turned.core.strength == approx(section.core.strength)
    assert (turned.depth, section.depth) == (4000, 600)


@pytest.mark.parametrize(
    ("section", "change", "message"),
    [
        (ROUND, {"bars": Bars(118, 43)}, "do not fit.*room for 117"),
        (ROUND, {"cover": 900}, "do not fit.*room for 0"),
        (ROUND, {"inner_diameter": 1600}, "at most 1564 mm"),
        (ROUND, {"diameter": 1.8}, "diameter .*must be from 20"),
        (SQUARE, {"bars": BarGrid(4, 23, 20)}, "do not fit.*room for 22"),
        (SQUARE, {"cover": -1}, "cover must be from 0"),
    ],
)
def test_impossible_sections_are_refused(section, change, message):
    with pytest.raises(InputError, match=message):
        replace(section, **change)
