"""The numbers printed by Golafshar and Daneshjoo (2016). Displacements are in mm."""

from typing import NamedTuple

PIERS = (2, 3, 4, 5, 6, 7, 8, 9)
RECORDS = {"el-centro": "El Centro", "corralitos": "Loma Prieta", "manjil": "Manjil"}
"""Our record for each of the paper's earthquakes. It does not name the stations."""

CAPACITIES = (358, 500, 295, 145, 295, 757, 757, 295)  # Table 1
LIMIT_PGA = {"el-centro": 0.80, "corralitos": 0.61, "manjil": 0.39}

Row = tuple[int, ...]


class Targets(NamedTuple):
    """One of Tables 2 to 7, with a value for each record. `None` is no intersection."""

    pier: int
    push: str
    dynamic: Row
    static: tuple[int | None, ...]
    difference: tuple[int | None, ...]


TARGETS = {
    2: Targets(5, "north", (145, 145, 145), (None, None, 133), (None, None, -8)),
    3: Targets(5, "south", (145, 145, 145), (84, 79, 62), (-42, -46, -57)),
    4: Targets(7, "north", (267, 223, 223), (219, 228, 195), (-18, 2, -13)),
    5: Targets(7, "south", (267, 223, 223), (234, 234, 186), (-12, 5, -17)),
    6: Targets(8, "north", (259, 217, 230), (179, 179, 157), (-31, -18, -32)),
    7: Targets(8, "south", (259, 217, 230), (247, 252, 195), (-5, 16, -15)),
}
MISPRINTED_IN_TABLE_7 = 213  # for Manjil's 230


class Profiles(NamedTuple):
    """One of Tables 8 to 10, with a value for each pier. The control point is pier 7."""

    record: str
    peaks: Row
    simultaneous: Row  # at the instant of pier 7's peak
    static: dict[str, Row]
    difference: dict[str, Row]


PROFILE_PIER = 7
PROFILES = {
    8: Profiles(
        "el-centro",
        (129, 197, 182, 145, 210, 267, 259, 156),
        (37, 79, 111, 142, 210, 267, 259, 155),
        {
            "north": (30, 58, 88, 127, 177, 219, 219, 164),
            "south": (26, 48, 77, 126, 190, 234, 239, 115),
        },
        {
            "north": (-19, -27, -21, -11, -16, -18, -15, 6),
            "south": (-30, -39, -31, -11, -10, -12, -8, -26),
        },
    ),
    9: Profiles(
        "corralitos",
        (139, 219, 184, 145, 192, 223, 217, 114),
        (2, 49, 83, 136, 192, 223, 212, 108),
        {
            "north": (30, 59, 90, 131, 183, 228, 231, 178),
            "south": (26, 48, 77, 126, 190, 234, 239, 115),
        },
        {"north": (1400, 20, 8, -4, -5, 2, 9, 65), "south": (1200, -2, -7, -7, -2, 5, 13, 6)},
    ),
    10: Profiles(
        "manjil",
        (84, 136, 128, 145, 175, 223, 230, 102),
        (70, 105, 128, 145, 175, 223, 230, 102),
        {
            "north": (29, 55, 82, 115, 159, 195, 188, 127),
            "south": (23, 38, 59, 95, 148, 187, 193, 96),
        },
        {
            "north": (-59, -48, -36, -21, -9, -13, -18, 25),
            "south": (-67, -64, -54, -34, -15, -16, -16, -6),
        },
    ),
}
