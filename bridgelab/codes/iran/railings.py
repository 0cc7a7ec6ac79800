"""Pedestrian railings and traffic parapets."""

from dataclasses import dataclass

from bridgelab.core import Check, Result, kinds, shown, takes
from bridgelab.core.units import cm, m, tonf


@takes(kerb_height=kinds.DEPTH.or_zero)
def edge_protection(kerb_height: float) -> str:
    """What a deck's edge needs: a "railing" behind a kerb of 250 mm or more, else a "parapet".

    Give 0 where there is no footway. An urban bridge also needs a parapet at the kerb.
    """
    return "railing" if kerb_height >= 25 * cm else "parapet"


@dataclass(frozen=True, repr=False, kw_only=True)
class RailingLoads(Result):
    """Loads in N and mm, and the check on the railing's height."""

    line_load: float = shown("On the top rail, outward and downward", "kN/m")
    point_load: float = shown("Downward, anywhere on a rail", "kN")
    post_shear: float = shown("Shear in a post", "kN")
    post_moment: float = shown("Moment at the foot of a post", "kN m")
    height_check: Check


@takes(height=kinds.LENGTH, post_spacing=kinds.LENGTH)
def railing_loads(height: float, post_spacing: float) -> RailingLoads:
    """The loads on a pedestrian railing. `height` is above the footway."""
    line_load = 0.08 * tonf / m
    shear = line_load * post_spacing
    check = Check("Section 2-18", "Height of the railing", 1 * m, height, "mm")
    return RailingLoads(
        line_load=line_load,
        point_load=0.1 * tonf,
        post_shear=shear,
        post_moment=shear * height,
        height_check=check,
    )


@dataclass(frozen=True, repr=False, kw_only=True)
class ParapetLoads(Result):
    """Loads in N and mm, and the check on the parapet's height."""

    point_load: float = shown("Transverse load P", "kN")
    line_load: float = shown("Line load w", "kN/m")
    longitudinal_load: float = shown("Longitudinal load on a post", "kN")
    post_moment: float = shown("Moment of P at the foot of a post", "kN m")
    height_check: Check


@takes(height=kinds.LENGTH, posts=kinds.COUNT)
def parapet_loads(height: float, *, posts: int = 4) -> ParapetLoads:
    """The loads on a traffic parapet, with `posts` joined by its rails.

    One post is taken to carry all of P at its top. The code's figure, which shares P and w among
    the rails, is not in the source.
    """
    increase = 1.25 if height > 85 * cm else 1.0
    point_load, line_load = increase * 4.5 * tonf, increase * tonf / m
    along = point_load / 2 / min(posts, 4)
    check = Check("Section 2-18", "Height of the parapet", 70 * cm, height, "mm")
    return ParapetLoads(
        point_load=point_load,
        line_load=line_load,
        longitudinal_load=along,
        post_moment=point_load * height,
        height_check=check,
    )
