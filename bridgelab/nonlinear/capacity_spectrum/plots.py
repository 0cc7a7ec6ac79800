"""The panels that the commands and the book share."""

from bridgelab.charts import Line, Mark, Panel, Points, Rule
from bridgelab.nonlinear.capacity_spectrum.conversion import CapacitySpectrum
from bridgelab.nonlinear.ida import IdaCurve

SD_AXIS, SA_AXIS = "Displacement S_{d} (mm)", "Acceleration S_{a} (g)"


def capacity_marks(spectrum: CapacitySpectrum) -> list[Mark]:
    """The capacity spectrum, its bilinear form and its end."""
    return [
        Line(spectrum.sd, spectrum.sa, "Capacity", colour="blue", width=2.4),
        Line(*spectrum.bilinear.corners, "Bilinear", colour="ink", dash="dash", width=1.2),
        Points(spectrum.sd[-1:], spectrum.sa[-1:], colour="blue", shape="x"),
    ]


def usage_panel(curve: IdaCurve) -> Panel:
    """Every pier's IDA curve, as a share of its own capacity."""
    marks: list[Mark] = [
        Line(100 * usage, curve.pga, pier)
        for pier, usage in zip(curve.piers, curve.usage.T, strict=True)
    ]
    marks.append(Rule("x", 100, colour="ink"))
    return Panel(marks, "Peak displacement / capacity (%)", "PGA (g)", curve.record)
