"""The section file, whose tables the bridge file shares."""

import dataclasses
from collections.abc import Iterator
from typing import Literal, Self

from pydantic import model_validator

from bridgelab.core import BridgeLabError, InputError, warn
from bridgelab.core.tables.decoding import Source, source_name
from bridgelab.core.text import format_number
from bridgelab.files.quantities import Angle, Count, Distance, Length, Number, SignedForce, Stress
from bridgelab.files.toml import Block, Document, read_toml
from bridgelab.sections import (
    BarGrid,
    Bars,
    CircularSection,
    Hoops,
    Materials,
    RectangularSection,
    Section,
    Ties,
)

_LEGS = {"hoops.legs_along_depth", "hoops.legs_along_width"}
# The keys that each shape needs, and those that it may have.
_KEYS = {
    "circular": ({"diameter", "bars.count"}, {"bars.angle"}),
    "hollow": ({"diameter", "inner_diameter", "bars.count"}, {"bars.angle"}),
    "rectangular": (
        {"depth", "width", "bars.per_width", "bars.per_depth"},
        {"bars.width_diameter", "bars.depth_diameter", *_LEGS},
    ),
    "wall": ({"length", "thickness", "bars.per_face"}, {"bars.per_end", "hoops.cross_ties"}),
}
_SHAPE_KEYS = {key for needed, optional in _KEYS.values() for key in needed | optional}
_USUAL_STEEL = (0.005, 0.04)  # SDC 3.7, from the least in a wall to the most in a column
_STRONGEST_USUAL_CONCRETE = 100


class MaterialsBlock(Block):
    """`[materials]`: the fields of `Materials`."""

    basis: Literal["specified", "measured"] = "specified"
    grade: Literal["A706", "AII", "AIII"] = "A706"
    concrete_strength: Stress
    concrete_modulus: Stress | None = None
    yield_strength: Stress | None = None
    tensile_strength: Stress | None = None
    hoop_yield_strength: Stress | None = None
    hardening_strain: Number | None = None
    ultimate_strain: Number | None = None
    reduced_ultimate_strain: Number | None = None
    hoop_ultimate_strain: Number | None = None

    @model_validator(mode="after")
    def _sensible(self) -> Self:
        self.build()
        return self

    def build(self) -> Materials:
        """The materials that the table describes."""
        names = [field.name for field in dataclasses.fields(Materials)]
        return Materials(**{name: getattr(self, name) for name in names})


class BarsBlock(Block):
    """`[section.bars]`"""

    diameter: Length
    count: Count | None = None
    angle: Angle = 0
    per_width: Count | None = None
    per_depth: Count | None = None
    width_diameter: Length | None = None
    depth_diameter: Length | None = None
    per_face: Count | None = None
    per_end: Count = 2


class HoopsBlock(Block):
    """`[section.hoops]`"""

    kind: Literal["spiral", "hoop", "tie"] | None = None
    diameter: Length
    spacing: Length
    legs_along_depth: Count = 2
    legs_along_width: Count = 2
    cross_ties: Count | None = None


class SectionBlock(Block):
    """A section's shape, sizes and reinforcement."""

    shape: Literal["circular", "hollow", "rectangular", "wall"]
    diameter: Length | None = None
    inner_diameter: Length | None = None
    depth: Length | None = None
    width: Length | None = None
    length: Length | None = None
    thickness: Length | None = None
    cover: Distance
    bars: BarsBlock
    hoops: HoopsBlock

    @model_validator(mode="after")
    def _keys_suit_the_shape(self) -> Self:
        given = {*self.model_fields_set}
        given |= {f"bars.{key}" for key in self.bars.model_fields_set}
        given |= {f"hoops.{key}" for key in self.hoops.model_fields_set}
        needed, optional = _KEYS[self.shape]
        if missing := sorted(needed - given):
            raise InputError(f"A {self.shape} section needs {' and '.join(missing)}.")
        if foreign := sorted(given & _SHAPE_KEYS - needed - optional):
            raise InputError(
                f"A {self.shape} section has no {' or '.join(foreign)}. "
                f"Its own keys are {', '.join(sorted(needed | optional))}."
            )
        kinds = ("spiral", "hoop") if self.diameter else ("tie", "hoop")
        if self.hoops.kind not in kinds and (self.diameter or self.hoops.kind):
            raise InputError(
                f'A {self.shape} section needs hoops.kind = "{kinds[0]}" or "{kinds[1]}".'
            )
        return self

    def build(self, materials: Materials) -> Section:
        """The section, in these materials. A wall is bent the weak way."""
        bars, hoops = self.bars, self.hoops
        if self.diameter and bars.count:
            return CircularSection(
                self.diameter,
                self.cover,
                Bars(bars.count, bars.diameter, bars.angle),
                Hoops(hoops.diameter, hoops.spacing, "hoop" if hoops.kind == "hoop" else "spiral"),
                materials,
                self.inner_diameter or 0,
            )
        grid = BarGrid(
            bars.per_width or bars.per_face or 0,
            bars.per_depth or bars.per_end,
            bars.diameter,
            bars.width_diameter,
            bars.depth_diameter,
        )
        legs = hoops.legs_along_depth + (hoops.cross_ties or 0), hoops.legs_along_width
        return RectangularSection(
            self.depth or self.thickness or 0,
            self.width or self.length or 0,
            self.cover,
            grid,
            Ties(hoops.diameter, hoops.spacing, *legs),
            materials,
            wall=self.shape == "wall",
        )


class _LoadedBlock(SectionBlock):
    axial_load: SignedForce


class _SectionFile(Document):
    section: _LoadedBlock
    materials: MaterialsBlock


def _likely_slips(section: Section) -> Iterator[str]:
    """Values that can be analysed, but that a wrong digit or unit would explain better."""
    strength, (least, most) = section.materials.concrete_strength, _USUAL_STEEL
    if strength > _STRONGEST_USUAL_CONCRETE:
        yield (
            f"materials.concrete_strength: {format_number(strength)} MPa is far above the concrete "
            "that Mander's model was made for. If kgf/cm2 is meant, write that unit."
        )
    if not least <= section.longitudinal_ratio <= most:
        yield (
            f"section.bars: The bars are {format_number(100 * section.longitudinal_ratio)}% of the "
            f"section, outside the {least:.1%} to {most:.0%} of SDC 3.7. Check the sizes and units."
        )
    if isinstance(section, RectangularSection):
        ties, bars = section.hoops, section.bars
        for legs, held in (
            (ties.legs_along_depth, bars.per_width),
            (ties.legs_along_width, bars.per_depth),
        ):
            if legs > held:
                yield (
                    f"section.hoops: {legs:g} legs end at a face that has only {held} bars, and "
                    "all are counted as confinement. Check the counts and their directions."
                )


def read_section(source: Source) -> tuple[Section, float]:
    """The section that a TOML file describes, and its axial load in N."""
    content = read_toml(source, _SectionFile)
    place = "section"
    try:
        section = content.section.build(content.materials.build())
        place = "materials"
        section.concrete, section.steel, section.hoop_steel  # noqa: B018
        place = "section.hoops"
        section.core  # noqa: B018
    except BridgeLabError as error:
        raise InputError(f"{source_name(source)}: {place}: {error}") from None
    for slip in _likely_slips(section):
        warn(f"{source_name(source)}: {slip}")
    return section, content.section.axial_load
