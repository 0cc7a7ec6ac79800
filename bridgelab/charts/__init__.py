"""A chart as plain data. Matplotlib draws it for print, and Plotly for labs."""

from bridgelab.charts.chart import Axis, Chart, Panel
from bridgelab.charts.graphics import Area, Arrow, Bars, Line, Mark, Points, Rule, Text

__all__ = [
    "Area",
    "Arrow",
    "Axis",
    "Bars",
    "Chart",
    "Line",
    "Mark",
    "Panel",
    "Points",
    "Rule",
    "Text",
]
