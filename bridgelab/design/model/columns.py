"""A bent's columns as the analyses see them: how they bend, their stiffness and their hinges."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

import numpy as np

from bridgelab import frames
from bridgelab.codes import sdc
from bridgelab.codes.sdc.displacement import DisplacementCapacity
from bridgelab.core import OutOfRangeError, Step, Value, warn
from bridgelab.core.errors import collected_notices
from bridgelab.design.description.bents import Bent
from bridgelab.design.description.deck import Deck
from bridgelab.sections import MomentCurvature, Section, moment_curvature
from bridgelab.sections.concrete import elastic_modulus

Way = Literal["longitudinal", "transverse"]
WAYS: tuple[Way, Way] = ("longitudinal", "transverse")
MOMENT = {"longitudinal": "My", "transverse": "Mz"}
_CURVE_POINTS = 80


@contextmanager
def naming(member: str) -> Iterator[None]:
    """Say which member a section analysis has no answer for."""
    try:
        yield
    except OutOfRangeError as error:
        raise OutOfRangeError(f"{member}: {error}") from None


@lru_cache(maxsize=1024)
def noted_curve(section: Section, load: float) -> tuple[MomentCurvature, list[str]]:
    """Moment-curvature, and the warnings that go with it."""
    with collected_notices() as notices:
        return moment_curvature(section, load, points=_CURVE_POINTS), notices


def column_curve(section: Section, load: float) -> MomentCurvature:
    """Moment-curvature at the load to three figures, so that like columns share one analysis."""
    curve, notices = noted_curve(section, float(f"{load:.3g}"))
    for notice in notices:
        warn(notice)
    return curve


def hinges_in_ground(bent: Bent) -> bool:
    """Whether the bent's `hinge_length` can be that of a Type I shaft."""
    return bent.hinge_length is not None and bent.footing is None


def hinge_length(own: Value, given: Value, in_ground: Value) -> Value:
    """A given length replaces a column's `own` where it is shorter, or is in the ground."""
    return np.where(in_ground, given, np.minimum(own, given))


@dataclass(frozen=True)
class Sway:
    """How a bent's columns bend in one direction."""

    bent: Bent
    way: Way
    hinge_at_base: bool
    hinge_at_top: bool
    arm: float  # from the top of the column to where the deck's force acts

    @classmethod
    def of(cls, bent: Bent, deck: Deck, way: Way, *, held: bool = False) -> "Sway":
        """`held` is for a single column whose top the deck keeps from rolling."""
        integral, along = bent.connection == "integral", way == "longitudinal"
        carries_moment = integral or (not along and bent.connection != "pinned")
        at_base = bent.base != "pinned" or (bent.columns == 1 and not along)
        at_top = integral if along else bent.columns > 1 or held
        return cls(bent, way, at_base, at_top, bent.headroom(deck) + deck.centroid * carries_moment)

    @property
    def section(self) -> Section:
        """The section, with its depth in this direction."""
        section = self.bent.section
        return section if self.way == "longitudinal" else section.turned()

    @property
    def hinges(self) -> int:
        return self.hinge_at_base + self.hinge_at_top

    @property
    def length(self) -> float:
        """L, from a hinge to the point of contraflexure."""
        height = self.bent.height
        return height / self.hinges if self.hinge_at_top else height + self.arm

    @property
    def is_strong_wall(self) -> bool:
        return self.bent.is_wall and self.way == "transverse"

    def capacity(self, curve: MomentCurvature, *, top: bool | None = None) -> DisplacementCapacity:
        """SDC 3.1.3 from a hinge to the point of contraflexure; by default the shorter hinge."""
        section, top = self.section, self.hinge_at_top if top is None else top
        hinge: Step | float = sdc.plastic_hinge.column_length.step(
            self.length, section.steel.yield_strength, section.bar_diameter
        )
        if given := self.bent.hinge_length:
            in_ground = hinges_in_ground(self.bent) and not top
            hinge = given if hinge_length(float(hinge), given, in_ground) == given else hinge
        if float(hinge) >= self.length:
            raise OutOfRangeError("The column is too short to hold its plastic hinge.")
        return sdc.displacement.cantilever(
            self.length,
            yield_curvature=curve.yield_curvature,
            ultimate_curvature=curve.ultimate_curvature,
            hinge_length=hinge,
        )

    def backbone(self, curve: MomentCurvature, *, top: bool) -> frames.Backbone:
        """A hinge at the very end of the column that gives the SDC's plastic displacement."""
        rotation = self.capacity(curve, top=top).plastic_displacement / self.length
        points = [(0.0, curve.plastic_moment), (rotation, curve.plastic_moment)]
        return frames.Backbone(points, labels=("yield", "ultimate"))


@dataclass(frozen=True)
class ColumnModel:
    """The elastic properties of one column, and the hinges at its two ends."""

    properties: frames.Properties
    base: tuple[frames.Hinge | frames.FibreHinge, ...] = ()
    top: tuple[frames.Hinge | frames.FibreHinge, ...] = ()


def uncracked_modulus(bent: Bent) -> float:
    """E for analyses that use the specified strength."""
    materials = bent.section.materials
    return (
        bent.modulus or materials.concrete_modulus or elastic_modulus(materials.concrete_strength)
    )


def _properties(
    bent: Bent, modulus: float, along: float, across: float, torsion: float
) -> frames.Properties:
    # The codes' formulas ignore shear deformation, which matters only along a wall.
    shear = {"shear_area_y": bent.section.shear_area} if bent.is_wall else {}
    return frames.Properties(modulus, bent.section.gross_area, along, across, torsion, **shear)


def gross_column(bent: Bent) -> ColumnModel:
    """An uncracked, elastic column."""
    section = bent.section
    inertias = section.inertia, section.turned().inertia, section.torsion_constant
    return ColumnModel(_properties(bent, uncracked_modulus(bent), *inertias))


def cracked_column(bent: Bent, deck: Deck, load: float, hinges: str | None = None) -> ColumnModel:
    """A column with the effective properties of SDC 5.6 at this axial load."""
    section, sways = bent.section, [Sway.of(bent, deck, way) for way in WAYS]
    curves = [column_curve(sway.section, load) for sway in sways]
    along, across = (curve.effective_inertia for curve in curves)
    torsion = sdc.effective.torsion_constant(section.torsion_constant)
    properties = _properties(bent, section.concrete.modulus, along, across, torsion)
    if hinges is None:
        return ColumnModel(properties)
    # In the whole bridge the deck's twisting stiffness can hinge the top of a single column too.
    held = [sways[0].hinge_at_top, sways[1].hinge_at_top or bent.connection != "pinned"]
    ends = {0.0: [sway.hinge_at_base for sway in sways], 1.0: held}
    if hinges == "fibre":
        fibres = frames.FibreSection.from_section(section)
        lengths = [sways[1].capacity(curves[1], top=at > 0).hinge_length for at in ends]
        base, top = (
            (frames.FibreHinge(fibres, length=length, at=at),) * any(wanted)
            for length, (at, wanted) in zip(lengths, ends.items(), strict=True)
        )
        return ColumnModel(properties, base, top)
    bottom, upper = (
        tuple(
            frames.Hinge(MOMENT[sway.way], sway.backbone(curve, top=at > 0), at=at)
            for sway, curve, present in zip(sways, curves, wanted, strict=True)
            if present
        )
        for at, wanted in ends.items()
    )
    return ColumnModel(properties, bottom, upper)
