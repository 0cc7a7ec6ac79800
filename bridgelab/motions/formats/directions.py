"""Whether a channel is horizontal or vertical, as far as its name tells."""

import re

_WORDS = {
    # Beside the words: SEED's codes, and the azimuths that COSMOS, CSMIP and USC keep for this.
    "vertical": r"u3?|(?:v|z|ud|du|up|dn|dwn|down|updown|ver|vrt|vert|vertical)\d?"
    r"|(?!set|gro)[a-z]{3}(?:up|dwn)"
    r"|[behls][ghln]z|40[012]|[56]00|قائم|قایم|عمود[یي]|بالا",
    "horizontal": r"(?:[ehlnstwxy]|ns|sn|ew|we|fn|fp|hor|horiz\w*|long|longitudinal|trans?"
    r"|transvers\w*|radial|(?:north|south|east|west)\w*)\d?|[ns]\d\d?[ewo]|[behls][ghln][ne12]"
    r"|u[12]|[0-3]\d\d|0|90|افق[یي]|طول[یي]|عرض[یي]|(?:شمال|جنوب|شرق|غرب)[یي]?",
}


def direction_named(name: str) -> str:
    """`horizontal`, `vertical` or nothing. The last telling word decides: stations come first."""
    name = re.sub(r"(?<![a-z])([a-z])[-/]([a-z])(?![a-z/])", r"\1\2", name.lower())
    name = re.sub(r"(\d+) ?(?:deg\w*|°)", lambda match: match[1].zfill(3), name)
    name = re.sub(r"(?<![a-z])a(?:cc(?:el)?)?(?=[xyz](?![a-z]))|\S*/\S*", " ", name)
    for word in reversed(re.findall(r"[^\W_]+", name)):
        for direction, pattern in _WORDS.items():
            if re.fullmatch(pattern, word):
                return direction
    return ""
