"""The three tables of load combinations, as data."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

from bridgelab.core import Table, kinds, takes
from bridgelab.core.text import format_number

Factors = dict[str, tuple[float, ...]]


@dataclass(frozen=True)
class Load:
    """A kind of load. A transient one may be absent; a reversible one also acts either way."""

    meaning: str
    kind: Literal["permanent", "transient", "reversible"]


@takes(factors=kinds.FACTOR.signed, allowable=kinds.FACTOR)
@dataclass(frozen=True)
class LoadGroup:
    """One row of a table: each load's factor, or its least and greatest factors.

    `allowable` is the allowable stress as a multiple of the basic one.
    """

    name: str
    limit_state: str
    factors: Mapping[str, tuple[float, ...]]
    allowable: float = 1.0

    @property
    def formula(self) -> str:
        """The row as a sum, with the loads that share a factor in brackets."""
        sharing: dict[tuple[float, ...], list[str]] = {}
        for load, factors in self.factors.items():
            sharing.setdefault(factors, []).append(load)
        parts = []
        for factors, loads in sharing.items():
            total, factor = " + ".join(loads), "/".join(map(format_number, factors))
            bracketed = f"({total})" if len(loads) > 1 else total
            parts.append(total if factor == "1" else f"{factor} {bracketed}")
        return " + ".join(parts)


@dataclass(frozen=True, repr=False)
class CombinationTable:
    """The loads that a table knows, and its rows. Display it to read the rows."""

    title: str
    loads: Mapping[str, Load]
    groups: tuple[LoadGroup, ...]

    def table(self) -> Table:
        """One row for each group."""
        if all(group.allowable == 1 for group in self.groups):
            return Table(("Group", "Loads"), [(g.name, g.formula) for g in self.groups], self.title)
        rows = [(g.name, g.formula, 100 * g.allowable) for g in self.groups]
        return Table(("Group", "Loads", "Allowable stress (%)"), rows, self.title)

    def legend(self) -> Table:
        """The name, meaning and kind of each load."""
        rows = [(name, load.meaning, load.kind) for name, load in self.loads.items()]
        return Table(("Name", "Load", "Kind"), rows)

    def __repr__(self) -> str:
        return str(self.table())

    def _repr_markdown_(self) -> str:
        return self.table()._repr_markdown_()


_IRANIAN_LOADS = {
    "D": Load("dead load", "permanent"),
    "B": Load("buoyancy", "permanent"),
    "R": Load("rib shortening", "permanent"),
    "S": Load("shrinkage", "permanent"),
    "ST": Load("settlement", "permanent"),
    "PF": Load("prestress", "permanent"),
    "SF": Load("stream flow", "permanent"),
    "E": Load("earth pressure", "permanent"),
    "L": Load("live load", "transient"),
    "I": Load("impact", "transient"),
    "LF": Load("braking", "reversible"),
    "CF": Load("centrifugal force", "transient"),
    "W": Load("wind on the structure", "reversible"),
    "WL": Load("wind on the live load", "reversible"),
    "T": Load("temperature", "reversible"),
    "EQ": Load("earthquake", "reversible"),
    "SP": Load("special loads", "transient"),
}

_AASHTO_LOADS = {
    "DC": Load("dead load of components", "permanent"),
    "DD": Load("downdrag", "permanent"),
    "DW": Load("wearing surface and utilities", "permanent"),
    "EH": Load("horizontal earth pressure", "permanent"),
    "EV": Load("vertical earth pressure", "permanent"),
    "ES": Load("earth surcharge", "permanent"),
    "LL": Load("live load", "transient"),
    "IM": Load("impact", "transient"),
    "CE": Load("centrifugal force", "transient"),
    "BR": Load("braking", "reversible"),
    "PL": Load("pedestrians", "transient"),
    "LS": Load("live load surcharge", "transient"),
    "WA": Load("water and stream pressure", "transient"),
    "WS": Load("wind on the structure", "reversible"),
    "WL": Load("wind on the live load", "reversible"),
    "FR": Load("friction", "reversible"),
    "TU": Load("uniform temperature", "reversible"),
    "CR": Load("creep", "transient"),
    "SH": Load("shrinkage", "transient"),
    "TG": Load("temperature gradient", "transient"),
    "SE": Load("settlement", "transient"),
    "EQ": Load("earthquake", "reversible"),
    "IC": Load("ice", "reversible"),
    "CT": Load("vehicle collision", "reversible"),
    "CV": Load("vessel collision", "reversible"),
}

# The source omits these. They are AASHTO's, for active pressure and for walls and abutments.
_PERMANENT_FACTORS: Factors = {
    "DC": (0.9, 1.25),
    "DD": (0.45, 1.8),
    "DW": (0.65, 1.5),
    "EH": (0.9, 1.5),
    "EV": (1.0, 1.35),
    "ES": (0.75, 1.5),
}
_GAMMA = kinds.FACTOR.within(0, 2)
_GROUP_1 = "D B R S ST PF SF E"
_TRAFFIC = "LL IM CE BR PL LS"


def _at(factor: float, loads: str) -> Factors:
    return dict.fromkeys(loads.split(), (factor,)) if factor else {}


def _scaled(scale: float, group: Factors) -> Factors:
    return {load: (round(scale * factor, 10),) for load, (factor,) in group.items()}


@takes(overstress=kinds.FACTOR.within(1, 2), special=kinds.FACTOR.within(1, 2))
def allowable_stress_table(*, overstress: float = 1.33, special: float = 1.0) -> CombinationTable:
    """Table 2-6. Allowable stresses are multiples of the basic one.

    `overstress` is for groups 4 and 5, where the source prints 123%, read here as 133%.
    `special` is for group 6, which the code leaves to the designer.
    """
    one = _at(1, _GROUP_1)
    two = one | _at(1, "L I LF CF")
    rows = [
        ("1", one, 1.0),
        ("2", two, 1.0),
        ("3a", one | _at(1, "W"), 1.33),
        ("3b", two | _at(1, "W WL"), 1.33),
        ("4a", one | _at(1, "T"), overstress),
        ("4b", two | _at(1, "T"), overstress),
        ("5", one | _at(1, "EQ"), overstress),
        ("6", one | _at(1, "SP"), special),
    ]
    groups = tuple(LoadGroup(name, "service", factors, limit) for name, factors, limit in rows)
    return CombinationTable("Allowable stress design (Table 2-6)", dict(_IRANIAN_LOADS), groups)


@takes(live_factor=kinds.FACTOR.within(1, 3))
def limit_state_table(*, live_factor: float = 1.5) -> CombinationTable:
    """Table 2-7. The source's footnote recommends a `live_factor` of 1.6 on L and I."""
    one = _at(1.25, _GROUP_1)
    two = one | _at(live_factor, "L I") | _at(1.25, "LF CF")
    rows = {
        "1": one,
        "2": two,
        "3a": _scaled(0.8, one) | _at(1.5, "W"),
        "3b": _scaled(0.8, two) | _at(1.5, "W WL"),
        "4a": one | _at(1.25, "T"),
        "4b": _scaled(0.8, two) | _at(1.25, "T"),
        "5": _scaled(0.8, one) | _at(1.5, "EQ"),
        "6": one | _at(1.5, "SP"),
    }
    groups = tuple(LoadGroup(name, "strength", factors) for name, factors in rows.items())
    return CombinationTable("Limit state design (Table 2-7)", dict(_IRANIAN_LOADS), groups)


@takes(gamma_eq=_GAMMA, gamma_tg=_GAMMA, gamma_se=_GAMMA)
def aashto_table(
    *,
    deformations: bool = False,
    gamma_eq: float = 0.5,
    gamma_tg: tuple[float, float] = (0.0, 0.5),
    gamma_se: float = 1.0,
) -> CombinationTable:
    """Table 2-8, AASHTO LRFD of 2000. Set `deformations` for the larger factor on TU, CR and SH.

    The source gives no values for the factors on permanent loads, on live load in an earthquake
    (`gamma_eq`), on the gradient (`gamma_tg`, at strength and in service) or on settlement
    (`gamma_se`). The defaults are customary: confirm them against your edition.
    """
    always = _at(1, "WA FR")
    extreme = _PERMANENT_FACTORS | always
    strength = extreme | _at(1.2 if deformations else 0.5, "TU CR SH")
    service = _at(1, "DC DD DW EH EV ES") | always | _at(1.2 if deformations else 1, "TU CR SH")
    full_strength = strength | _at(gamma_tg[0], "TG") | _at(gamma_se, "SE")
    full_service = service | _at(gamma_tg[1], "TG") | _at(gamma_se, "SE")
    rows = {
        "strength": {
            "Strength I": full_strength | _at(1.75, _TRAFFIC),
            "Strength II": full_strength | _at(1.35, _TRAFFIC),
            "Strength III": full_strength | _at(1.4, "WS"),
            "Strength IV": strength | {"DC": (0.9, 1.5)},
            "Strength V": full_strength | _at(1.35, _TRAFFIC) | _at(0.4, "WS WL"),
        },
        "extreme event": {"Extreme I": extreme | _at(gamma_eq, _TRAFFIC) | _at(1, "EQ")}
        | {
            f"Extreme II ({event})": extreme | _at(0.5, _TRAFFIC) | _at(1, event)
            for event in ("IC", "CT", "CV")
        },
        "service": {
            "Service I": full_service | _at(1, _TRAFFIC) | _at(0.3, "WS WL"),
            "Service II": service | _at(1.3, _TRAFFIC),
            "Service III": full_service | _at(0.8, _TRAFFIC),
        },
        "fatigue": {"Fatigue": _at(0.75, "LL IM CE")},
    }
    groups = tuple(
        LoadGroup(name, state, factors)
        for state, named in rows.items()
        for name, factors in named.items()
    )
    return CombinationTable("AASHTO LRFD (Table 2-8)", dict(_AASHTO_LOADS), groups)
