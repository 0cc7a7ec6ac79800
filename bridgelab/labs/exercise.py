"""A numerical exercise: its question, each student's own values, and the worked solution."""

import hashlib
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from bridgelab.core import Sheet
from bridgelab.core.frontend import building_site
from bridgelab.core.text import format_quantity, label_markdown, western_digits
from bridgelab.labs.declared import Declared
from bridgelab.labs.marking import Verdict, mark


@dataclass(frozen=True)
class Given:
    """A datum that differs from student to student, from `low` to `high` in steps."""

    label: str
    low: float
    high: float
    step: float
    unit: str = ""


@dataclass(frozen=True)
class Solution:
    """The answer in the exercise's unit, and the parts of a `Sheet` that lead to it.

    `slips` maps a hint to the wrong answer that earns it.
    """

    answer: float
    working: Sequence[Any]
    slips: Mapping[str, float] = field(default_factory=dict)


def student_key(student: str) -> str:
    """A student number as it is compared: any digits, and no spaces or leading zeros."""
    key = "".join(western_digits(student).split()).casefold()
    return key.lstrip("0") or key[:1]


class Exercise(Declared):
    """Display it to get the question, a box that checks an answer, and the folded solution."""

    def __init__(
        self, function: Callable[..., Solution], number: str, unit: str, tolerance: float
    ) -> None:
        super().__init__(function)
        self.number, self.unit, self.tolerance = number, unit, tolerance
        self.question = self._text
        self.givens: dict[str, Given] = self.inputs

    def values(self, student: str = "") -> dict[str, float]:
        """The book's values, or a student's own: the same on every machine."""
        if not (key := student_key(student)):
            return dict(self.defaults)
        values = {}
        for name, given in self.givens.items():
            digest = hashlib.sha256(f"{key}/{self.name}/{name}".encode()).digest()
            steps = int.from_bytes(digest[:8]) % (round((given.high - given.low) / given.step) + 1)
            values[name] = round(given.low + steps * given.step, 10)
        return values

    def data(self, student: str = "") -> str:
        """The values as a label."""
        return "; ".join(
            f"{self.givens[name].label} = {format_quantity(value, self.givens[name].unit, 6)}"
            for name, value in self.values(student).items()
        )

    def solve(self, student: str = "") -> Solution:
        return self._function(**self.values(student))

    def check(self, answer: str, student: str = "") -> Verdict:
        """Judge a typed answer such as `12.5 kN`."""
        solution = self.solve(student)
        return mark(str(answer), solution.answer, self.unit, self.tolerance, solution.slips)

    def __repr__(self) -> str:
        return f"<Exercise {self.number}>"

    def _ipython_display_(self) -> None:
        from IPython.display import display

        from bridgelab.labs.markup import exercise_html
        from bridgelab.labs.widgets import exercise_bundle

        solution = self.solve()
        folded = Sheet(
            "<details>\n<summary>Solution</summary>",
            f"With the book's values ({label_markdown(self.data())}):",
            *solution.working,
            f"**Answer: {label_markdown(format_quantity(solution.answer, self.unit, 3))}**",
            "</details>",
        )
        boxes = exercise_html(self, self.unit, self.data())
        form, metadata = (
            ({"text/html": boxes}, {})
            if building_site()
            else exercise_bundle(boxes, self.data, self.check)
        )
        title = label_markdown(self.title) + "." * (not self.title.endswith("?"))
        question = f"**Exercise {self.number}. {title}** {self.question}"
        display({"text/markdown": question}, raw=True)
        display(form | {"text/plain": repr(self)}, metadata=metadata, raw=True)
        display({"text/markdown": folded._repr_markdown_()}, raw=True)


def exercise(
    number: str, unit: str = "", tolerance: float = 0.02
) -> Callable[[Callable[..., Solution]], Exercise]:
    """Make an `Exercise` of a function whose parameters are `Annotated[float, Given] = default`.

    The docstring holds the title and then the question, in Markdown. `tolerance` is relative.
    """
    return lambda function: Exercise(function, number, unit, tolerance)
