"""What a panel can hold. A mark with a `name` appears in the legend and in hover readouts."""

from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass
from typing import Literal

from numpy.typing import ArrayLike

# The first eight are given out in turn, and stay distinct for colour-blind readers.
COLOURS = {
    "blue": "#0b6bb0",
    "red": "#c8410b",
    "green": "#00835e",
    "purple": "#9c4a9e",
    "gold": "#a87400",
    "sky": "#2f9bcf",
    "brown": "#7d5434",
    "grey": "#6b7278",
    "ink": "#22262a",
    "concrete": "#8d959c",
    "soil": "#b08a52",
}

Dash = Literal["solid", "dash", "dot", "dashdot"]


@dataclass(frozen=True, eq=False)
class Line:
    """A polyline. NaN lifts the pen; lines that share a name share a legend entry and colour."""

    x: ArrayLike
    y: ArrayLike
    name: str = ""
    _: KW_ONLY
    colour: str = ""
    dash: Dash = "solid"
    width: float = 2.0


@dataclass(frozen=True, eq=False)
class Points:
    """Markers."""

    x: ArrayLike
    y: ArrayLike
    name: str = ""
    _: KW_ONLY
    colour: str = ""
    shape: Literal["circle", "square", "diamond", "x"] = "circle"
    size: float = 8.0


@dataclass(frozen=True, eq=False)
class Area:
    """A filled polygon."""

    x: ArrayLike
    y: ArrayLike
    name: str = ""
    _: KW_ONLY
    colour: str = ""
    opacity: float = 0.25
    outline: bool = True


@dataclass(frozen=True, eq=False)
class Bars:
    """Horizontal bars, one for each label from the top down. Several `Bars` form groups."""

    labels: Sequence[str]
    values: ArrayLike
    name: str = ""
    _: KW_ONLY
    colour: str = ""


@dataclass(frozen=True)
class Rule:
    """A reference line across the panel, where the given axis has the value `at`."""

    axis: Literal["x", "y"]
    at: float
    name: str = ""
    _: KW_ONLY
    colour: str = "grey"
    dash: Dash = "dash"


@dataclass(frozen=True)
class Text:
    """A label on the given `side` of a point. A newline starts a new line."""

    x: float
    y: float
    text: str
    side: Literal["centre", "left", "right", "above", "below"] = "centre"
    _: KW_ONLY
    colour: str = "ink"


@dataclass(frozen=True)
class Arrow:
    """An arrow from `start` to `end`."""

    start: tuple[float, float]
    end: tuple[float, float]
    _: KW_ONLY
    colour: str = "ink"
    width: float = 1.5
    both_ends: bool = False


Series = Line | Points | Area | Bars
Mark = Series | Rule | Text | Arrow
