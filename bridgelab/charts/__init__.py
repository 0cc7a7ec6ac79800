"""A chart as plain data. Matplotlib draws it for print, and our script for labs."""

from bridgelab.charts.chart import Chart
from bridgelab.charts.graphics import Area, Arrow, Bars, Line, Mark, Points, Rule, Text
from bridgelab.charts.panel import Axis, Panel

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
