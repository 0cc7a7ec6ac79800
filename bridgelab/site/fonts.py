"""The site's three fonts, cut down to what it can need."""

import io
import string
from collections.abc import Iterable
from typing import Any

from bridgelab.site import vendor

# The fonts' licence keeps their names for the uncut originals.
MATH_FAMILY, ICON_FAMILY = "BridgeLab Math", "BridgeLab Icons"

_PRIME = 0x2032
# More than the book uses, so that a new formula leaves the font, and so every other page, alone.
_MATHEMATICS = {
    *map(
        ord,
        string.printable
        + "\u00a0¨¯°±·×÷ˆˇ˙˜ϑϕϵ–‖′″\u2061‾ℎℓ←→↔⇒⇔∂∆∑∏−∓∗∘√∝∞∣∥∫∼≈≠≡≤≥≪≫⊥⋅⋮⋯…⟨⟩⌈⌉⌊⌋",
    ),
    *range(0x0300, 0x0309),  # accents
    *range(0x0391, 0x03CA),  # Greek
    *range(0x1D400, 0x1D468),  # bold and italic Latin
    *range(0x1D6E2, 0x1D71C),  # italic Greek
    *range(0x1D736, 0x1D756),  # its small letters in bold
}
# Persian with its digits and marks, and the Arabic letters that keyboards type in their place.
_PERSIAN = {
    *map(ord, " \u00a0،؛؟پچژکگۀی\u0670\u200c\u200d\u200e\u200f﷼"),
    *range(0x0621, 0x0656),
    *range(0x0660, 0x066E),
    *range(0x06F0, 0x06FA),
}


def _opened(content: bytes) -> Any:
    from fontTools.ttLib import TTFont

    return TTFont(io.BytesIO(content), recalcTimestamp=False)


def _cut(font: Any, codes: Iterable[int], family: str = "", **options: Any) -> bytes:
    from fontTools import subset

    settings = subset.Options(hinting=False, name_IDs=[0, 1, 2, 4, 6, 13, 14], **options)
    settings.drop_tables += ["meta"]
    cutter = subset.Subsetter(settings)
    cutter.populate(unicodes=codes)
    cutter.subset(font)
    for record in font["name"].names:
        if family and record.nameID in (1, 4, 6):
            record.string = family.replace(" ", "") if record.nameID == 6 else family
    font.flavor, content = "woff2", io.BytesIO()
    font.save(content)
    return content.getvalue()


def mathematics(characters: Iterable[str]) -> bytes:
    """IBM Plex Math with its MATH table, for the usual symbols and for these."""
    font = _opened(
        vendor.files_of(vendor.PLEX_MATH)["fonts/complete/woff/IBMPlexMath-Regular.woff"]
    )
    # MathML raises a prime itself, so it needs the form that is not raised already.
    for table in font["cmap"].tables:
        if _PRIME in table.cmap:
            table.cmap[_PRIME] = "uni2032.ssty1"
    return _cut(font, _MATHEMATICS | set(map(ord, characters)), MATH_FAMILY, layout_features=[])


def persian() -> bytes:
    """Vazirmatn, in every weight."""
    files = vendor.files_of(vendor.VAZIRMATN)
    return _cut(_opened(files["misc/Non-Latin/fonts/variable/Vazirmatn-NL[wght].ttf"]), _PERSIAN)


def icons(font_awesome: bytes, characters: Iterable[str]) -> bytes:
    return _cut(_opened(font_awesome), map(ord, characters), ICON_FAMILY, layout_features=[])
