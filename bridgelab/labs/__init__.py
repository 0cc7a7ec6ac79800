"""Labs and self-checking exercises: one definition for JupyterLab, the static site and print."""

from bridgelab.labs.controls import Choice, FileInput, Slider, Switch, Upload
from bridgelab.labs.exercise import Exercise, Given, Solution, exercise
from bridgelab.labs.lab import Lab, lab
from bridgelab.labs.view import Readout, View

__all__ = [
    "Choice",
    "Exercise",
    "FileInput",
    "Given",
    "Lab",
    "Readout",
    "Slider",
    "Solution",
    "Switch",
    "Upload",
    "View",
    "exercise",
    "lab",
]
