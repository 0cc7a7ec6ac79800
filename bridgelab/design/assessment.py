"""What a code says of a bridge: its checks, the analyses behind them, and what was assumed."""

import math
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Literal

from bridgelab import frames
from bridgelab.charts import Bars, Chart, Panel, Rule
from bridgelab.core import Check, Step, Table, Value, check_table, takes
from bridgelab.core.errors import look_up
from bridgelab.core.quantities import size_of
from bridgelab.core.text import format_quantity
from bridgelab.design.description.bridge import Bridge
from bridgelab.design.model.assembly import BridgeModel
from bridgelab.design.model.pushover import BentCapacity

Code = Literal["sdc", "iran"]
_SI = ("kN", "kN m", "kN/mm", "kN/m", "MPa", "mm", "m", "mm²", "m⁴")
_SYSTEMS = {
    "SI": _SI,
    "US": ("kip", "kip ft", "kip/in", "kip/ft", "ksi", "in", "ft", "in²", "ft⁴"),
    "tonf": ("tonf", "tonf m", "tonf/cm", "tonf/m", "kgf/cm²", "mm", "m", "cm²", "m⁴"),
}


def unit_in(system: str, unit: str) -> str:
    """What stands for an SI unit of the results in "SI", "US" or "tonf" units."""
    return dict(zip(_SI, look_up("system of units", system, _SYSTEMS), strict=True)).get(unit, unit)


def in_words(value: float, unit: str, system: str) -> str:
    """A value in N and mm as text, in what stands for an SI `unit` in a system of units."""
    unit = unit_in(system, unit)
    return format_quantity(round(value / size_of(unit), 2), unit)


def in_units(check: Check, system: str) -> Check:
    """A check in a system of units. Its working stays in N and mm, with each result in both."""
    if system == "SI":
        return check
    working = tuple(
        step.to(unit_in(system, unit)) if (unit := step.also_in or step.equation.result.unit) in _SI
        else step
        for step in check.working
    )  # fmt: skip
    return replace(check.to(unit_in(system, check.unit)), working=working)


def quantity_table(
    title: str, columns: Mapping[str, str], rows: Iterable[Iterable[object]], system: str
) -> Table:
    """A table of values in N and mm, whose `columns` map each heading to its SI unit."""
    units = [unit_in(system, unit) for unit in columns.values()]
    sizes = [size_of(unit) for unit in units]
    headings = [f"{h} ({unit})" if unit else h for h, unit in zip(columns, units, strict=True)]
    scaled = [
        [x / size if isinstance(x, float) else x for x, size in zip(row, sizes, strict=True)]
        for row in rows
    ]
    return Table(headings, scaled, title, digits=3)


def severity(check: Check) -> float:
    """A rank by which the worst check comes last: the ratio, where there is one."""
    if check.ratio is not None:
        return check.ratio
    return {"fail": float("inf"), "not checked": 1.0, "pass": 0.0}[check.status]


def ratio_text(check: Check) -> str:
    """The ratio to two decimals. A failure is never rounded down to 1.00."""
    if check.ratio is None:
        return "–"
    return f"{max(check.ratio, 1.01) if check.status == 'fail' else check.ratio:.2f}"


def open_items(checks: Iterable[Check]) -> dict[tuple[str, str, str], list[str]]:
    """The members that share each clause, title and reason for not being checked."""
    items: dict[tuple[str, str, str], list[str]] = {}
    for check in checks:
        items.setdefault((check.clause, check.title, check.note), []).append(check.member)
    return items


def worst(checks: Iterable[Check]) -> list[Check]:
    """Of the cases of each requirement on each member, the most severe."""
    found: dict[tuple[str, str], Check] = {}
    for check in checks:
        name = check.member, check.id
        if name not in found or severity(check) > severity(found[name]) + 1e-9:
            found[name] = check
    return list(found.values())


def named(name: str, check: Check, *working: Step, note: str = "") -> Check:
    """The check with its `id`, and with `working` and a `note` before its own."""
    words = f"{note} {check.note}".strip()
    return replace(check, id=name, working=(*working, *check.working), note=words)


def all_named(names: Iterable[str], checks: Iterable[Check]) -> list[Check]:
    """The checks of a clause that has several, each with its `id`."""
    return [named(name, check) for name, check in zip(names, checks, strict=True)]


def left_open(name: str, clause: str, title: str, member: str, reason: str) -> Check:
    """A requirement that is not checked."""
    return named(name, Check.not_checked(clause, title, reason, member))


def lacking(name: str, clause: str, title: str, member: str, *keys: str) -> Check:
    """A requirement that is not checked, for want of these keys of the bridge file."""
    listed = " and ".join(filter(None, (", ".join(keys[:-1]), keys[-1])))
    return left_open(name, clause, title, member, f"Give {listed}.")


@takes(demand="mm")
@dataclass(frozen=True)
class Push:
    """A bent's pushover in one direction, and the displacement that is demanded of it."""

    bent: int
    label: str
    capacity: BentCapacity
    demand: float

    def chart(self) -> Chart:
        """The chart of its `capacity`, with the demand."""
        panel = self.capacity.chart().panels[0]
        marks = [*panel.marks, Rule("x", self.demand, "Demand")]
        return Chart(replace(panel, marks=marks), caption=f"Pushover: {self.label}.")


@dataclass(frozen=True, eq=False, repr=False)
class Assessment:
    """A bridge's `checks` under one code, in the bridge's units.

    `method` says how it was analysed, `tables` summarise the analysis, and `assumptions` list what
    was taken for granted and, last, what was not examined; `unexamined` names this bridge's own
    parts among that. `modes` belong to `model`, which has a `model_name` if the code has several.
    `spectrum` gives the elastic acceleration in g at a period. Only the SDC has `pushes`.
    """

    bridge: Bridge
    code: Code
    checks: tuple[Check, ...]
    method: str
    tables: tuple[Table, ...]
    assumptions: tuple[str, ...]
    model: BridgeModel
    modes: frames.Modes
    spectrum: Callable[[Value], Value]
    pushes: tuple[Push, ...] = ()
    code_title: str = ""
    model_name: str = ""
    unexamined: tuple[str, ...] = ()

    @property
    def failed(self) -> list[Check]:
        """The checks that fail, the worst first."""
        return [check for check in self._ranked if check.status == "fail"]

    @property
    def not_checked(self) -> list[Check]:
        """The requirements that the data did not allow to be judged."""
        return [check for check in self.checks if check.status == "not checked"]

    @property
    def verdict(self) -> Literal["fail", "incomplete", "pass"]:
        """It is "pass" only if nothing fails and nothing is left unchecked."""
        return "fail" if self.failed else "incomplete" if self.not_checked else "pass"

    @property
    def summary(self) -> str:
        """The verdict as a sentence."""
        failed, unchecked = len(self.failed), len(self.not_checked)
        made = len(self.checks) - unchecked
        words = {
            "fail": f"Fails {failed} of {made} checks",
            "incomplete": f"Incomplete: passes the {made} checks that could be made",
            "pass": f"Passes all {made} checks",
        }
        return words[self.verdict] + (f"; {unchecked} not checked." if unchecked else ".")

    @property
    def _ranked(self) -> list[Check]:
        made = [check for check in self.checks if check.status != "not checked"]
        return sorted(made, key=lambda check: -round(severity(check), 6))

    def governing(self, count: int = 10) -> list[Check]:
        """The `count` requirements with the highest ratios, each at its worst member."""
        first: dict[str, Check] = {}
        for check in self._ranked:
            first.setdefault(check.id or check.title, check)
        return list(first.values())[:count]

    def find(self, title: str, member: str = "") -> Check:
        """The worst check of this `id` or title, among the members that start with `member`."""
        pool = sorted((c for c in self.checks if c.member.startswith(member)), key=severity)
        return look_up("check", title, {c.title: c for c in pool} | {c.id: c for c in pool})

    def table(self) -> Table:
        """The governing checks, under the verdict."""
        return check_table(self.governing(), f"{self.code_title or self.code}. {self.summary}")

    def chart(self) -> Chart:
        """The ratios of the governing checks, under the verdict."""
        checks = [c for c in self.governing(12) if c.ratio is not None and math.isfinite(c.ratio)]
        bars = Bars([check.title for check in checks], [severity(check) for check in checks])
        panel = Panel([bars, Rule("x", 1, colour="red")], "Demand / capacity", "", self.summary)
        undrawn = {check.title for check in self.failed} - {check.title for check in checks}
        rest = f" Failing, and not drawn: {'; '.join(sorted(undrawn))}." * bool(undrawn)
        return Chart(panel, caption=f"{self.code_title or self.code}: governing checks.{rest}")

    def __repr__(self) -> str:
        return f"<Assessment of {self.bridge.name!r}: {self.summary}>"

    def _repr_markdown_(self) -> str:
        return self.table()._repr_markdown_()
