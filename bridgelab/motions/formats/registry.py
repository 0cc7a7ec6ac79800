"""The agencies' formats. To add one, write a module with a `read` and list it here."""

from collections.abc import Callable

from bridgelab.motions.formats import (
    afad,
    asa,
    cosmos,
    csmip,
    csmnc,
    cwb,
    esm,
    geonet,
    itaca,
    knet,
    peer,
    smc,
    volume1,
)
from bridgelab.motions.formats.channel import Channel, Text

# Each returns None for a file that is not its own. Order matters where one header quotes another:
# SMC and COSMOS files keep their source's, and a Volume 2 header holds that of Volume 1.
READERS: tuple[Callable[[Text], list[Channel] | None], ...] = (
    smc.read,
    cosmos.read,
    csmip.read,
    volume1.read,
    geonet.read,
    esm.read,
    itaca.read,
    afad.read,
    asa.read,
    cwb.read,
    csmnc.read,
    knet.read,
    peer.read,
)


def recognised(text: Text) -> list[Channel] | None:
    """The channels of a file in any of these formats."""
    return next(filter(None, (read(text) for read in READERS)), None)
