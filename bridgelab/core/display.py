"""Results that read well in a notebook and in a terminal.

Everything prints to four significant figures, so that stored outputs compare across machines.
"""

from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, fields
from numbers import Integral, Real
from typing import Any

from bridgelab.core.arguments import document_fields
from bridgelab.core.errors import InputError
from bridgelab.core.quantities import is_pint, size_of, toolkit_unit
from bridgelab.core.text import format_number, label_markdown, label_text
from bridgelab.core.validate import in_unit


def _cell_text(cell: object, digits: int) -> str:
    if cell is None:
        return "–"
    if isinstance(cell, bool):
        return "yes" if cell else "no"
    if isinstance(cell, Real) and not isinstance(cell, Integral):
        return format_number(float(cell), digits)
    return str(cell)


class Table:
    """Rows of numbers and labels under column headings. Text in it is never markup."""

    def __init__(
        self,
        columns: Sequence[str],
        rows: Iterable[Sequence[object]],
        title: str = "",
        digits: int = 4,
    ) -> None:
        self.columns, self.title, self.digits = tuple(columns), title, digits
        self.rows = tuple(tuple(row) for row in rows)

    def _grid(self) -> tuple[list[list[str]], list[bool]]:
        """The text of every cell, and which columns hold numbers."""
        cells = [[_cell_text(cell, self.digits) for cell in row] for row in self.rows]
        numeric = [
            all(row[i] is None or isinstance(row[i], Real) for row in self.rows)
            for i in range(len(self.columns))
        ]
        return [list(self.columns), *cells], numeric

    def __str__(self) -> str:
        grid, numeric = self._grid()
        grid = [[label_text(cell) for cell in row] for row in grid]
        widths = [max(map(len, column)) for column in zip(*grid, strict=True)]
        grid.insert(1, ["-" * width for width in widths])
        lines = [
            "  ".join(
                cell.rjust(width) if right else cell.ljust(width)
                for cell, width, right in zip(row, widths, numeric, strict=True)
            ).rstrip()
            for row in grid
        ]
        return "\n".join([label_text(self.title), *lines] if self.title else lines)

    def __repr__(self) -> str:
        return str(self)

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        printer.text(f"<Table of {len(self.rows)} rows>")  # a notebook stores the Markdown

    def _repr_markdown_(self) -> str:
        grid, numeric = self._grid()
        grid = [[label_markdown(cell) for cell in row] for row in grid]
        grid.insert(1, ["--:" if right else ":--" for right in numeric])
        table = "\n".join(f"| {' | '.join(row)} |" for row in grid)
        return f"**{label_markdown(self.title)}**\n\n{table}" if self.title else table


def markdown_of(part: Any) -> str:
    """A displayable object or a SymPy expression as Markdown. A string is Markdown already."""
    if isinstance(part, str):
        return part
    if hasattr(part, "_repr_markdown_"):
        return str(part._repr_markdown_())
    import sympy

    return f"$$\n{sympy.latex(part)}\n$$"


class Sheet:
    """Equations, steps, checks, tables, SymPy expressions and Markdown, one after another."""

    def __init__(self, *parts: Any) -> None:
        self.parts = parts

    def __repr__(self) -> str:
        return f"<Sheet of {len(self.parts)} parts>"

    def __str__(self) -> str:
        return "\n".join(map(str, self.parts))

    def _repr_markdown_(self) -> str:
        return "\n\n".join(map(markdown_of, self.parts))


def shown(label: str, unit: str = "", **options: Any) -> Any:
    """A field of a `Result` that its table lists, converted from N and mm to `unit`.

    Values in g, degrees and °C are stored as such, and are shown unchanged.
    """
    return field(metadata={"label": label, "unit": unit}, **options)


def _described(about: Any) -> tuple[str, str | None]:
    unit = about.get("unit")
    with suppress(InputError):  # a label of the user's own
        unit = toolkit_unit(unit) if unit else None
    return about.get("label", ""), unit


@dataclass(frozen=True, repr=False, eq=False)
class Result:
    """The base of results. Declare a subclass with `@dataclass(frozen=True, repr=False)`."""

    def __init_subclass__(cls) -> None:
        document_fields(cls, _described)

    def __post_init__(self) -> None:
        for name, value in vars(self).items():
            if type(value) is str or is_pint(value):
                unit = _described(self.__dataclass_fields__[name].metadata)[1]
                if unit or is_pint(value):
                    vars(self)[name] = in_unit(f"The {name}", value, unit or "")

    def table(self) -> Table:
        """The fields declared with `shown`."""
        rows = []
        for each in fields(self):
            if "label" in each.metadata:
                value, unit = getattr(self, each.name), each.metadata["unit"]
                if isinstance(value, Real) and unit not in ("", "g", "deg"):
                    value = float(value) / size_of(unit)
                rows.append((each.metadata["label"], value, unit))
        return Table(("Quantity", "Value", "Unit"), rows)

    def __repr__(self) -> str:
        return str(self.table())

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        printer.text(f"<{type(self).__name__}>")

    def _repr_markdown_(self) -> str:
        return self.table()._repr_markdown_()
