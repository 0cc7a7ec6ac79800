"""Which bridges the criteria cover (1.1), and which may claim extra damping (2.1.5)."""

from bridgelab.core import Check, kinds, takes
from bridgelab.core.units import ft, m

__all__ = ["check_damping", "check_ordinary_standard"]

SHORT_BRIDGE = 90 * m  # a permission, so the lesser of "300 ft (90 m)"
LOW_SKEW = 20.0


@takes(longest_span=kinds.LENGTH)
def check_ordinary_standard(
    longest_span: float,
    *,
    normal_weight: bool = True,
    isolated: bool = False,
    standard_foundations: bool = True,
    unstable_soil: bool | None = None,
    member: str = "",
) -> list[Check]:
    """The test for an Ordinary Standard bridge (1.1): its span, components and ground.

    `isolated` means isolation bearings or dampers. `standard_foundations` are spread footings,
    pile caps with piles, or shafts. `unstable_soil` can liquefy, spread or scour; `None` leaves
    it not checked. The span's limit is "300 ft (90 m)", and a span that meets either passes.
    For the last two checks the demand counts the nonstandard features.
    """
    features = {
        "concrete that is not of normal weight": not normal_weight,
        "isolation bearings or dampers": isolated,
        "foundations other than footings, piles or shafts": not standard_foundations,
    }
    found = [name for name, present in features.items() if present]
    note = f"Project-specific criteria are needed for {'; '.join(found)}." if found else ""
    either = "The limit is 90 m or 300 ft (91.44 m), and either is accepted."
    ground = "Liquefaction, spreading or scour"
    return [
        Check("1.1", "Longest span", longest_span, 300 * ft, "mm", member=member, note=either).to(
            "m"
        ),
        Check("1.1", "Nonstandard components", len(found), 0, member=member, note=note),
        Check.not_checked("1.1", ground, "The ground's stability is not given.", member)
        if unstable_soil is None
        else Check("1.1", ground, int(unstable_soil), 0, member=member),
    ]


@takes(damping=kinds.DAMPING, length=kinds.DISTANCE, spans=kinds.COUNT, skew=kinds.SKEW)
def check_damping(
    damping: float,
    *,
    length: float,
    spans: float,
    skew: float = 0.0,
    continuous: bool = True,
    abutments_mobilise_soil: bool = False,
    member: str = "",
) -> Check:
    """The damping ratio assumed against the most that 2.1.5 supports: 10%, or else 5%.

    The clause lists five indicators of a bridge that sways as one oscillator against its
    embankments. This asks for all five.
    """
    indicators = {
        "it is 90 m long or more": length < SHORT_BRIDGE,
        "it has more than three spans": spans <= 3,
        "its skew is 20° or more": abs(skew) < LOW_SKEW,
        "its deck has hinges or expansion joints": continuous,
        "its abutments do not keep the soil mobilised": abutments_mobilise_soil,
    }
    against = [reason for reason, met in indicators.items() if not met]
    note = f"The bridge is limited to 5% because {', and '.join(against)}." if against else ""
    assumed = 100.0 * damping
    return Check("2.1.5", "Damping", assumed, 5 if against else 10, "%", member=member, note=note)
