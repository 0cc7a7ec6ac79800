"""Named load effects, combined by every row of a table."""

import difflib
from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal
from functools import cache
from numbers import Real
from typing import Any

import numpy as np

from bridgelab.codes.iran.combination_tables import (
    CombinationTable,
    LoadGroup,
    aashto_table,
    allowable_stress_table,
    limit_state_table,
)
from bridgelab.core import InputError, Mixed, Table, Value, kinds, takes
from bridgelab.core.errors import look_up, unknown_name
from bridgelab.core.kinds import Kind
from bridgelab.core.numerals import is_number
from bridgelab.core.quantities import is_pint
from bridgelab.core.text import format_number
from bridgelab.core.validate import in_unit, single

_TABLES: dict[str, Callable[[], CombinationTable]] = {
    "allowable-stress": cache(allowable_stress_table),
    "limit-state": cache(limit_state_table),
    "aashto": cache(aashto_table),
}
_EFFECT_UNITS = ("N", "N mm", "N/mm", "MPa", "mm", "1/mm", "rad")
# Names for one load in different codes. Spelling alone would take DL for the live load L.
_SYNONYMS = (
    ("D", "DC", "DL"),
    ("L", "LL"),
    ("I", "IM"),
    ("E", "EH"),
    ("W", "WS", "SW"),
    ("T", "TU"),
    ("LF", "BR"),
    ("CF", "CE"),
    ("S", "SH"),
    ("ST", "SE"),
    ("SF", "WA", "SA"),
)


@takes(minimum="", maximum="", allowable="")
@dataclass(frozen=True)
class Combination:
    """The least and greatest factored effect of one group, and its allowable stress multiple."""

    group: str
    limit_state: str
    minimum: float
    maximum: float
    allowable: float = 1.0

    @property
    def severity(self) -> float:
        """The larger magnitude, divided by the allowable stress multiple."""
        return max(-self.minimum, self.maximum) / self.allowable


@dataclass(frozen=True, repr=False)
class Combinations:
    """Every group's result. Index it by a group's name. Of equal groups, the first governs.

    Fatigue has no permanent loads, so it stays out of the envelope unless it is alone.
    """

    title: str
    rows: tuple[Combination, ...]

    def __getitem__(self, group: str) -> Combination:
        return look_up("group", group, {row.group: row for row in self.rows})

    @property
    def _enveloped(self) -> tuple[Combination, ...]:
        return tuple(row for row in self.rows if row.limit_state != "fatigue") or self.rows

    @property
    def lowest(self) -> Combination:
        """The group at the bottom of the envelope."""
        return min(self._enveloped, key=lambda row: row.minimum / row.allowable)

    @property
    def highest(self) -> Combination:
        """The group at the top of the envelope."""
        return max(self._enveloped, key=lambda row: row.maximum / row.allowable)

    @property
    def envelope(self) -> tuple[float, float]:
        """The least and greatest effect, each divided by its allowable stress multiple."""
        low, high = self.lowest, self.highest
        return low.minimum / low.allowable, high.maximum / high.allowable

    @property
    def governing(self) -> Combination:
        """The group with the largest magnitude, after dividing by its allowable stress multiple."""
        return max(self._enveloped, key=lambda row: row.severity)

    def only(self, limit_state: str) -> "Combinations":
        """The groups of one limit state: "strength", "extreme event", "service" or "fatigue"."""
        rows = tuple(row for row in self.rows if row.limit_state == limit_state)
        if not rows:
            raise unknown_name("limit state", limit_state, (row.limit_state for row in self.rows))
        return Combinations(f"{self.title}, {limit_state}", rows)

    def table(self) -> Table:
        """One row for each group, under a title that names the governing one."""
        scaled = any(row.allowable != 1 for row in self.rows)
        columns = ["Group", "Least", "Greatest", *["Magnitude ÷ allowable"] * scaled]
        rows = [(r.group, r.minimum, r.maximum, *[r.severity] * scaled) for r in self.rows]
        low, high = map(format_number, self.envelope)
        title = f"{self.title}: envelope {low} to {high}; group {self.governing.group} governs"
        return Table(columns, rows, title)

    def __repr__(self) -> str:
        return str(self.table())

    def _repr_markdown_(self) -> str:
        return self.table()._repr_markdown_()


def _unknown_load(name: object, table: CombinationTable) -> InputError:
    spellings = {
        each: known for row in _SYNONYMS for known in row if known in table.loads for each in row
    }
    for known, load in reversed(list(table.loads.items())):  # so that the first listed wins a word
        words = [word for word in load.meaning.split() if len(word) > 3]
        spellings |= dict.fromkeys(map(str.upper, [load.meaning, *words[:1]]), known)
    spellings |= {known: known for known in table.loads}
    typed, hint = str(name).strip().upper(), ""
    swapped = [typed[::-1]] if typed not in spellings and typed[::-1] in table.loads else []
    if close := swapped or difflib.get_close_matches(typed, spellings, n=1, cutoff=0.5):
        meant = spellings[close[0]]
        hint = f" Did you mean {meant!r} ({table.loads[meant].meaning})?"
    return InputError(f"Unknown load {name!r}.{hint} Choose from: {', '.join(table.loads)}.")


def _extremes(effect: Any) -> list[Any]:
    """The one value, or the pair, given for a load."""
    is_list = isinstance(effect, tuple | list) or (is_pint(effect) and np.ndim(effect.magnitude))
    return list(effect) if is_list and len(effect) == 2 else [effect]


def _effect_kind(effects: Iterable[Any]) -> Kind:
    """The toolkit's unit for the first effect that has one, which the others must then suit."""
    values = (value for effect in effects for value in _extremes(effect))
    first = next((value for value in values if not isinstance(value, Real | Decimal)), None)
    if first is None:
        return kinds.NUMBER.signed
    for unit in _EFFECT_UNITS:
        with suppress(InputError):
            in_unit("", first, unit)
            return Kind("load effect", unit).signed
    return Kind("load effect", "N").signed  # reading it as a force will say what is wrong


def _cases(name: str, effect: Any, measure: Kind, table: CombinationTable) -> list[float]:
    """The values that one load's effect can take."""
    if name not in table.loads:
        raise _unknown_load(name, table)
    kind, cases = table.loads[name].kind, []
    for value in _extremes(effect):
        cases.append(float(single(f"The effect of {name}", value, measure)))
        if measure.unit and cases[-1] and is_number(str(value)):
            raise InputError(
                f"The effect of {name} has no unit. Give every effect a unit, or all as numbers."
            )
    if kind == "reversible" and len(cases) == 1:
        cases.append(-cases[0])
    return cases if kind == "permanent" else [*cases, 0.0]


def _combination(group: LoadGroup, cases: Mapping[str, list[float]]) -> Combination:
    options = [
        [factor * value for factor in factors for value in cases[load]]
        for load, factors in group.factors.items()
        if load in cases
    ]
    low, high = sum(map(min, options), 0.0), sum(map(max, options), 0.0)
    return Combination(group.name, group.limit_state, low, high, group.allowable)


@takes(effects=Mixed("any one unit, or with units of one dimension"))
def combine(
    effects: Mapping[str, Value | tuple[Value, Value]], table: str | CombinationTable
) -> Combinations:
    """Combine unfactored effects of one kind (a moment, say), by load name.

    Plain numbers keep their unit, whatever it is. Effects with units give results in N and mm.
    `table` is "allowable-stress", "limit-state", "aashto", or a table made with other options.
    Reversible loads act both ways, and transient ones are left out where they relieve. A pair
    gives a load's two extremes, where they are not equal and opposite.
    """
    if not isinstance(table, CombinationTable):
        table = look_up("table", table, _TABLES)()
    if not effects:
        raise InputError("Give at least one load effect, such as {'D': 1200}.")
    measure = _effect_kind(effects.values())
    cases = {name: _cases(name, effect, measure, table) for name, effect in effects.items()}
    return Combinations(table.title, tuple(_combination(group, cases) for group in table.groups))
