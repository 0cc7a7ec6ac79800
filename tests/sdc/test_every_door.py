"""Every function of the SDC takes its quantities as numbers, as text and from pint."""

import pytest
from pytest import approx

from bridgelab.codes.sdc import (
    abutments,
    analysis,
    ars,
    balance,
    bearings,
    demands,
    detailing,
    displacement,
    footings,
    joints,
    overstrength,
    performance,
    piles,
    plastic_hinge,
    reinforcement,
    scope,
    seats,
    shear,
    soils,
    superstructure,
)
from bridgelab.core import InputError, RangeWarning
from tests.units import check_every_door, takers_of_numbers

CURVE = ars.illustrative_ars()
HOOPS = {"spacing": 100, "yield_strength": 420}
SPIRAL = shear.TransverseSteel.spiral(bar_diameter=20, core_diameter=1400, **HOOPS)
COLUMN = {"gross_area": 1.8e6, "concrete_strength": 28, "axial_load": 5e6}
SHEAR = shear.capacity(SPIRAL, **COLUMN, ductility=3)
CAP = {"column_diameter": 1500, "cap_width": 2100, "cap_depth": 1800, "anchorage": 1500}
JOINT = joints.stresses(tension=12e6, axial_load=5e6, **CAP)
BARS = {"concrete_strength": 28, "hoop_yield_strength": 420, "column_steel": 3e4, "cap_steel": 2e4}
STEEL = joints.required_steel(JOINT, **BARS, skew=30)
END = {"stiffness": 2e12, "dead_moment": -9e9, "sagging_capacity": 1e10, "hogging_capacity": 2e10}
SPAN = overstrength.Span(**END)
SWAY = {"overstrength_moment": 1e10, "overstrength_shear": 2e6, "centroid_depth": 900}
OWN = {"dead_moment": 1e9, "prestress_moment": -8e8}
SERVICE = {"prestress": 20, "creep_shrinkage": 25, "temperature": 15}
GROUP = [(-1500, -1000), (1500, -1000), (0, 2000)]
PAD = {"load": 6e5, "area": 1.5e5, "rubber": 60, "shear_modulus": 1.0, "friction": 0.35}
FOOTING = {"column": 1500, "depth": 1600, "concrete_strength": 28, "column_width": 1200}
WALL = {"core_width": 3000, "core_area": 1.5e6} | COLUMN | HOOPS
BOND = {"length": 8000, "column_diameter": 1500, "concrete_strength": 28, "yield_strength": 475}
HINGE = {"yield_curvature": 4e-6, "ultimate_curvature": 6e-5, "hinge_length": 900}
SITE = {"fault_distance_km": 12, "deep_soil": True, "fundamental_period": 1.6, "damping": 0.08}
SOIL = {"upper_blows": 25, "lower_blows": 35, "undrained_strength": 0.1, "shear_wave_m_s": 250}
TIES = {"legs": 4, "bar_diameter": 16, "depth": 1100, "volumetric_ratio": 0.008}
PROVIDED = {"hoop_ratio": 0.008, "vertical": 7e3, "horizontal": 4e3, "side": 3e3, "dowels": 3e3}


def call(function, *args, **kwargs):
    return pytest.param(function, args, kwargs, id=function.__qualname__)


def word(result):
    return list(map(ord, str(result)))


CALLS = [
    call(abutments.Abutment, 12e3, 1700, 50),
    call(abutments.Abutment(12e3, 1700, 50).spring, 250),
    call(abutments.check_shear_key, 9e5, dead_reaction=3e6, pile_shear=2e6),
    call(analysis.equivalent_static, 2e7, 6e4, CURVE),
    call(analysis.transverse_stand_alone, [0, 4e4], [8e6, 9e6], [3e4, 5e4], CURVE),
    call(analysis.demand_method, frames=1, skew=15, read=word),
    call(analysis.check_modal_mass, 0.93, "along"),
    call(analysis.check_mesh, 3, 5),
    call(analysis.frame_groups, 7, read=word),
    call(analysis.stand_alone_keeps_abutments, 2, 8e4),
    call(ars.ARS, [0, 0.5, 4], [0.4, 1.0, 0.1], damping=0.07),
    call(CURVE.adjusted, **SITE),
    call(CURVE.__call__, 0.8),
    call(CURVE.displacement, [0.8, 1.5]),
    call(CURVE.working, 0.8),
    call(CURVE.table, [0.8, 1.5]),
    call(ars.illustrative_ars, 0.4, 0.7),
    call(balance.check_balanced_stiffness, [3e4, 5e4], masses=[800, 900]),
    call(balance.check_balanced_periods, [0.8, 1.0]),
    call(bearings.check_pad, 70, **PAD),
    call(demands.check_ductility_demand, 250, 80, "single column"),
    call(demands.shaft_type, 1400, 2000, read=word),
    call(detailing.check_splice, 3000, 2500),
    call(detailing.check_anchorage, 1500, 32, bundle=2),
    call(detailing.check_bar_diameter, 32, **BOND),
    call(detailing.check_shaft_embedment, shorter=3200, longer=4700, column_diameter=1500),
    call(detailing.check_hoop_spacing, 100, least_dimension=1500, bar_diameter=32),
    call(displacement.cantilever, 8000, **HINGE),
    call(footings.check_spread_footing, 8e6, 1.2e10, length=7000, width=6000, bearing=0.9),
    call(footings.check_rigid_footing, 7000, 1500, 1600),
    call(footings.check_footing_joint, 9e6, 5e6, **FOOTING, pile_tension=1e6),
    call(joints.stresses, tension=12e6, axial_load=5e6, **CAP, cap_axial_load=1e6),
    call(joints.check_stresses, JOINT, 28),
    call(joints.check_cap_width, 2100, 1500),
    call(joints.required_steel, JOINT, **BARS, skew=30),
    call(joints.check_steel, STEEL, **PROVIDED),
    call(overstrength.Span, **END, prestress_moment=2e9),
    call(overstrength.check_superstructure, left=SPAN, right=SPAN, **SWAY, **OWN),
    call(overstrength.check_essentially_elastic, 1e10, 1.2e10),
    call(performance.check_displacement, 250, 400),
    call(performance.check_lateral_strength, dead_load=5e6, plastic_moment=9e9, lever_arm=9000),
    call(performance.check_p_delta, dead_load=5e6, offset=250, plastic_moment=9e9),
    call(piles.pile_grid, 3, 4, 1800),
    call(piles.pile_forces, GROUP, 6e6, 9e9, angle=30),
    call(piles.check_pile_group, GROUP, 6e6, 9e9, compression=4e6, tension=1e6, angle=30),
    call(piles.check_foundation_shear, 2e6, 12, 2e5, passive=5e5),
    call(piles.check_type_ii_shaft, 1.5e10, 2e10),
    call(plastic_hinge.check_column_dimension, 1500, 1800),
    call(reinforcement.check_longitudinal, 3e4, 1.8e6),
    call(reinforcement.check_protected_ratio, 0.01, concrete_strength=28, yield_strength=420),
    call(reinforcement.check_outside_hinge, inside=0.009, outside=0.005),
    call(reinforcement.check_wall_ties, 1500, **WALL),
    call(
        reinforcement.check_type_ii_confinement, column_base=0.01, embedded_cage=0.006, shaft=0.005
    ),
    call(scope.check_ordinary_standard, 45e3),
    call(scope.check_damping, 0.08, length=8e4, spans=2, skew=15),
    call(seats.check_hinge_seat, 750, 250, 300, **SERVICE),
    call(seats.check_cap_seat, 750, 250, **SERVICE),
    call(seats.check_abutment_seat, 900, 700, **SERVICE),
    call(shear.TransverseSteel, 490, 1400, 100, 420, 0.009, 2),
    call(shear.TransverseSteel.spiral, bar_diameter=20, core_diameter=1400, **HOOPS, cores=2),
    call(shear.TransverseSteel.ties, **TIES, **HOOPS),
    call(shear.capacity, SPIRAL, **COLUMN, ductility=3),
    call(shear.check_column, 2e6, SHEAR),
    call(shear.check_wall_weak, 2e6, SHEAR),
    call(shear.check_wall_strong, 2e6, SHEAR),
    call(shear.check_protected, 2e6, 3e6),
    call(shear.check_interlocking_bars, outer_diameter=32, inner_diameter=20, spacing=180),
    call(soils.soil_class, **SOIL, read=word),
    call(soils.needs_site_spectrum, 7.2, soft_soil=True),
    call(superstructure.needs_vertical_analysis, 0.5),
    call(superstructure.check_vertical_flexure, -2e10, 6e9),
    call(superstructure.check_vertical_shear, 3e6, 1e4, 420, friction=0.6),
]


@pytest.mark.parametrize(("function", "args", "kwargs"), CALLS)
def test_every_door(function, args, kwargs):
    check_every_door(function, *args, **kwargs)


def test_the_table_is_complete():
    assert takers_of_numbers("bridgelab.codes.sdc") <= {each.id for each in CALLS}


def test_a_step_is_converted_and_joins_the_working():
    needed = seats.seat_width_psi.step(6)
    check = performance.check_displacement(needed, "0.4 m")
    assert (check.demand, check.capacity, check.working) == (approx(254), 400, (needed,))
    with pytest.raises(InputError, match="cannot be converted"):
        shear.check_column(needed, SHEAR)


def test_the_100_30_rule_gives_a_step_of_whatever_it_combined():
    combined = demands.orthogonal_combination.step(100, 50)
    assert performance.check_displacement(combined, 200).demand == approx(115)
    with pytest.raises(InputError, match="wrong dimension"):
        demands.orthogonal_combination("100 mm", "5 kN")


def test_a_warning_points_at_the_line_that_caused_it():
    with pytest.warns(RangeWarning) as caught:
        ars.ARS([0.2, 4], [1.0, 0.1])("100 ms")
        displacement.cantilever(800, **HINGE)
        performance.check_displacement(0.25, 400)
    assert [each.filename for each in caught] == [__file__] * 3


def test_a_mapping_is_refused_where_a_list_is_wanted():
    with pytest.raises(InputError, match="not as a mapping"):
        balance.check_balanced_periods({"east": 0.8, "west": 1.0})
