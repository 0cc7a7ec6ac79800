"""The superstructure and its expansion joints."""
# ruff: noqa: RUF009 (`key` makes a dataclass field)

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from bridgelab.core import takes
from bridgelab.core.errors import InputError
from bridgelab.core.kinds import SIZE
from bridgelab.core.units import kN, m
from bridgelab.design.description.keys import Part, key

MAX_SPANS = 200


@dataclass(frozen=True, kw_only=True)
class DeckProperties(Part):
    """The gross section of a deck of any shape."""

    area: float = key("area", "mm2")
    vertical_inertia: float = key("second moment of area for vertical bending", "mm4")
    lateral_inertia: float = key("second moment of area for bending in plan", "mm4")
    torsion: float = key("torsion constant", "mm4")
    centroid: float = key("height of the centroid above the soffit", "mm")
    soffit_width: float = key(
        "width over the outer girders or bearings", "mm", usual=(1.5 * m, 60 * m)
    )
    open_soffit: bool = key("true for T and I girders, false for boxes and slabs")


@dataclass(frozen=True, kw_only=True)
class BoxGirder(Part):
    """A box girder with vertical, equally spaced webs."""

    width: float = key("width of the top slab", "mm", usual=(3 * m, 60 * m))
    soffit_width: float = key("width of the bottom slab", "mm", usual=(1.5 * m, 60 * m))
    cells: int = key("number of cells", most=30)
    top_slab: float = key("thickness of the top slab", "mm", usual=(120, 600))
    bottom_slab: float = key("thickness of the bottom slab", "mm", usual=(100, 1200))
    web: float = key("thickness of each web", "mm", usual=(150, 1500))

    def _check(self) -> None:
        if self.soffit_width > self.width:
            raise InputError("soffit_width: cannot exceed the width of the top slab.")
        if (self.cells + 1) * self.web >= self.soffit_width:
            raise InputError("web: the webs fill the whole box.")

    @takes(depth=SIZE)
    def properties(self, depth: float) -> DeckProperties:
        """The gross section. Torsion is Bredt's, for the outer walls alone."""
        clear, between = depth - self.top_slab - self.bottom_slab, self.soffit_width - self.web
        webs = [between * (i / self.cells - 0.5) for i in range(self.cells + 1)]
        plates = [  # width, height and the two coordinates of the centre
            (self.width, self.top_slab, 0.0, depth - self.top_slab / 2),
            (self.soffit_width, self.bottom_slab, 0.0, self.bottom_slab / 2),
            *[(self.web, clear, y, self.bottom_slab + clear / 2) for y in webs],
        ]
        area = sum(b * h for b, h, _, _ in plates)
        centroid = sum(b * h * z for b, h, _, z in plates) / area
        rise = (depth + clear) / 2
        walls = between / self.top_slab + between / self.bottom_slab + 2 * rise / self.web
        return DeckProperties(
            area=area,
            vertical_inertia=sum(
                b * h * (h**2 / 12 + (z - centroid) ** 2) for b, h, _, z in plates
            ),
            lateral_inertia=sum(b * h * (b**2 / 12 + y**2) for b, h, y, _ in plates),
            torsion=4 * (between * rise) ** 2 / walls,
            centroid=centroid,
            soffit_width=self.soffit_width,
            open_soffit=False,
        )


@dataclass(frozen=True, kw_only=True)
class DeckStrength(Part):
    """What the deck resists beside the weakest bent, from its own design."""

    sagging_moment: float | None = key(
        "expected nominal sagging moment of the tendons and of the bars in the effective widths",
        "N mm",
        default=None,
    )
    hogging_moment: float | None = key("the same in hogging", "N mm", default=None)
    prestress_moment: float | None = key(
        "secondary prestress moment at the bents, sagging positive; needed if prestressed",
        "N mm",
        least=-math.inf,
        default=None,
    )
    shear: float | None = key("nominal shear strength at the bents", "N", default=None)
    mild_steel_moment: float | None = key(
        "nominal moment of the continuous mild steel alone, for vertical shaking",
        "N mm",
        default=None,
    )
    side_steel: float | None = key(
        "area of the girders' side steel at a cap's face, for vertical shaking", "mm2", default=None
    )
    side_steel_strength: float | None = key(
        "its specified yield stress", "MPa", usual=(220, 700), default=None
    )


@dataclass(frozen=True, kw_only=True)
class Deck(Part):
    """A level deck of constant section, straight or on one circular curve."""

    spans: tuple[float, ...] = key(
        "span lengths along the centre line", "mm", least=1e3, most=1e6, usual=(4 * m, 250 * m)
    )
    weight: float = key(
        "dead load per length, with surfacing and barriers", "N/mm", usual=(25, 1500)
    )
    depth: float = key("structural depth", "mm", least=100, most=30e3, usual=(250, 15 * m))
    continuity: Literal["continuous", "simple"] = key(
        "a simple span is fixed at its start and slides at its end"
    )
    radius: float | None = key(
        "radius in plan, positive turning left; straight if left out",
        "mm",
        least=-math.inf,
        usual=(15 * m, 20_000 * m),
        default=None,
    )
    skew: float = key(
        "angle of the supports from square, anticlockwise", "deg", least=-70, most=70, default=0.0
    )
    box: BoxGirder | None = key("the section, as a box girder", default=None)
    properties: DeckProperties | None = key("the section, of any other shape", default=None)
    concrete_strength: float | None = key(
        "specified f'c; needed with a section",
        "MPa",
        least=10,
        most=150,
        usual=(20, 90),
        default=None,
    )
    prestressed: bool = key("whether the deck is prestressed, and so uncracked", default=False)
    cracked_fraction: float = key(
        "I_eff / I_g of a deck that is not prestressed (SDC 5.6.1.2)",
        least=0.5,
        most=0.75,
        default=0.5,
    )
    joint_gap: float | None = key(
        "gap between simple spans; needed for nonlinear models",
        "mm",
        least=0,
        usual=(5, 600),
        or_zero=True,
        default=None,
    )
    bearings: int | None = key(
        "number of bearings in a row; one under each web of a box if left out",
        least=2,
        most=50,
        usual=(2, 40),
        default=None,
    )
    strength: DeckStrength = key("strengths", default=DeckStrength())

    def _check(self) -> None:
        if not 1 <= len(self.spans) <= MAX_SPANS:
            raise InputError(f"spans: give from 1 to {MAX_SPANS} spans.")
        if self.radius is not None and abs(self.radius) * math.pi < self.length:
            raise InputError("radius: is so small that the deck turns through more than 180°.")
        if self.box and self.properties:
            raise InputError("properties: give either box or properties, not both.")
        if self.box and self.box.top_slab + self.box.bottom_slab >= self.depth:
            raise InputError("depth: must exceed the two slabs of the box.")
        if self.properties and self.properties.centroid >= self.depth:
            raise InputError("properties.centroid: must lie within the deck's depth.")
        if self.box or self.properties:
            self._needs("for the deck's stiffness", "concrete_strength")
        elif self.continuity == "continuous":
            raise InputError("box: a continuous deck needs a section, as box or as properties.")
        if self.strength.prestress_moment and not self.prestressed:
            raise InputError("strength.prestress_moment: is given, but prestressed is not true.")

    @property
    def length(self) -> float:
        return sum(self.spans)

    @cached_property
    def section(self) -> DeckProperties | None:
        """The gross section. Simple spans without one are taken as rigid."""
        return self.box.properties(self.depth) if self.box else self.properties

    @property
    def centroid(self) -> float:
        """Height of the centre of mass above the soffit; mid-depth if there is no section."""
        section = self.section
        return section.centroid if section else self.depth / 2

    @takes(station="mm")
    def heading(self, station: float) -> float:
        """The angle in degrees from X, the chord between the abutments, to the deck."""
        return math.degrees((station - self.length / 2) / self.radius) if self.radius else 0.0

    @takes(station="mm")
    def position(self, station: float) -> tuple[float, float]:
        """X and Y of the centre line, `station` from the first abutment."""
        if not self.radius:
            return station, 0.0
        here, end = math.radians(self.heading(station)), self.length / 2 / self.radius
        along, across = math.sin(here) + math.sin(end), math.cos(end) - math.cos(here)
        return self.radius * along, self.radius * across


@dataclass(frozen=True, kw_only=True)
class Seat(Part):
    """A seat on which the deck slides, and the movements that use it up before an earthquake."""

    width: float = key("seat width, normal to the line of bearings", "mm", usual=(150, 3 * m))
    prestress: float = key("shortening by prestress", "mm", least=0, usual=(1, 300), or_zero=True)
    creep_shrinkage: float = key(
        "shortening by creep and shrinkage", "mm", least=0, usual=(1, 300), or_zero=True
    )
    temperature: float = key("thermal movement", "mm", least=0, usual=(1, 300), or_zero=True)


@dataclass(frozen=True, kw_only=True)
class ExpansionJoint(Part):
    """A hinge within a span, which divides the bridge into frames."""

    span: int = key("number of the span, from 1")
    at: float = key("distance from the start of that span", "mm", least=100)
    gap: float = key("opening of the joint", "mm", least=0, usual=(5, 600), or_zero=True)
    restrainers: float | None = key(
        "stiffness of the restrainers, if any", "N/mm", usual=(1 * kN, 1000 * kN), default=None
    )
    seat: Seat | None = key("the hinge's seat", default=None)
