"""A code's requirement as demand against capacity, with its working."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Literal

from bridgelab.core.display import Sheet, Table
from bridgelab.core.equation import Step
from bridgelab.core.errors import OutOfRangeError
from bridgelab.core.text import format_number, format_quantity, label_markdown
from bridgelab.core.units import convert
from bridgelab.core.validate import in_unit

_ROUNDING = 1e-9  # a member sized exactly to its limit passes


@dataclass(frozen=True, repr=False)
class Check:
    """It passes when `demand` <= `capacity`, both in `unit`.

    For a minimum, the demand is what the clause requires and the capacity what is provided. In a
    bridge's assessment, `id` names the requirement whatever the wording of its `title`.
    """

    clause: str
    title: str
    demand: float | None
    capacity: float | None
    unit: str = ""
    working: tuple[Step, ...] = ()
    member: str = ""
    note: str = ""
    recalled: bool = False
    id: str = ""

    def __post_init__(self) -> None:
        for side, value in (("demand", self.demand), ("capacity", self.capacity)):
            if value is not None and not isinstance(value, (float, int)):
                object.__setattr__(self, side, value := in_unit(f"The {side}", value, self.unit))
            if value is not None and not math.isfinite(value):
                raise OutOfRangeError(f"{self.clause} {self.title}: the result is not finite.")

    @classmethod
    def not_checked(cls, clause: str, title: str, reason: str, member: str = "") -> "Check":
        """A requirement that the data do not allow to be judged."""
        return cls(clause, title, None, None, member=member, note=reason)

    @property
    def ratio(self) -> float | None:
        """Demand over capacity; `None` where there is no positive capacity to divide by."""
        if self.demand is None or self.capacity is None or self.capacity <= 0:
            return None
        return self.demand / self.capacity

    @property
    def status(self) -> Literal["pass", "fail", "not checked"]:
        if self.demand is None or self.capacity is None:
            return "not checked"
        return "pass" if self.demand <= self.capacity + _ROUNDING * abs(self.capacity) else "fail"

    def to(self, unit: str) -> "Check":
        """The same check with demand and capacity in `unit`."""
        if self.demand is None or self.capacity is None:
            return self
        scale = convert(1.0, self.unit, unit)
        return replace(self, demand=self.demand * scale, capacity=self.capacity * scale, unit=unit)

    def _verdict(self) -> str:
        if self.demand is None or self.capacity is None:
            return self.status
        ratio = "" if self.ratio is None else f", ratio {format_number(self.ratio, 3)}"
        return (
            f"demand {format_quantity(self.demand, self.unit)}, "
            f"capacity {format_quantity(self.capacity, self.unit)}{ratio}: {self.status}"
        )

    def __repr__(self) -> str:
        return f"{self.clause} {self.title}: {self._verdict()}"

    def _repr_markdown_(self) -> str:
        place = ", ".join(filter(None, (self.clause, self.member, "recalled" * self.recalled)))
        verdict = label_markdown(f"({place}): {self._verdict()}. {self.note}")
        summary = f"> **{label_markdown(self.title)}** {verdict}"
        return Sheet(*self.working, summary)._repr_markdown_()


def check_table(checks: Iterable[Check], title: str = "") -> Table:
    """One row for each check; members are named where there are any."""
    listed = list(checks)
    named = any(check.member for check in listed)
    columns = ["Clause", *["Member"] * named, "Check", "Status", "Ratio", "Demand", "Capacity"]
    rows = [
        [
            check.clause + " (recalled)" * check.recalled,
            *[check.member] * named,
            check.title,
            check.status,
            None if check.ratio is None else round(float(check.ratio), 2),
            check.demand,
            check.capacity,
            check.unit,
        ]
        for check in listed
    ]
    return Table([*columns, "Unit"], rows, title)
