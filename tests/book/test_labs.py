"""Every lab and exercise in the book, found by itself."""

import itertools
import json
import math
import random

import numpy as np
import pytest

from bridgelab.chapters import all_exercises, all_labs
from bridgelab.charts import Bars
from bridgelab.charts.interactive import panel_data
from bridgelab.core.errors import collected_notices
from bridgelab.labs import Slider

MOST_CORNERS = 128


def corners(lab):
    """Every corner or, past MOST_CORNERS, a seeded sample with each extreme on its own too."""
    extremes = {name: control.extremes for name, control in lab.controls.items()}
    every = [dict(zip(extremes, at, strict=True)) for at in itertools.product(*extremes.values())]
    if len(every) > MOST_CORNERS:
        every = [every[0], every[-1], *random.Random(0).sample(every, MOST_CORNERS)]
    return every + [{name: value} for name, values in extremes.items() for value in values]


@pytest.mark.parametrize("lab", all_labs(), ids=lambda lab: lab.name)
@pytest.mark.slow
def test_a_lab_answers_at_the_corners_of_its_ranges(lab, monkeypatch):
    monkeypatch.setenv("BRIDGELAB_NUMBA", "0")  # as in the browser
    for settings in corners(lab):
        view = lab.respond(settings)
        if view.chart is None:
            assert view.note.endswith((".", "?")), settings
            continue
        assert view.readouts
        for readout in view.readouts:
            assert isinstance(readout.value, str) or math.isfinite(readout.value), settings
        for panel in view.chart.panels:
            json.dumps(panel_data(panel, False), allow_nan=False)
            for mark in panel.marks:
                assert np.size(getattr(mark, "x", 0)) == np.size(getattr(mark, "y", 0)), settings


@pytest.mark.parametrize("lab", all_labs(), ids=lambda lab: lab.name)
def test_a_lab_starts_on_its_steps_with_labelled_axes(lab):
    for name, control in lab.controls.items():
        if isinstance(control, Slider):
            for value in (lab.defaults[name], control.high):
                steps = (value - control.low) / control.step
                assert steps == pytest.approx(round(steps)), name
    for panel in lab.respond({}).chart.panels:
        x, y = panel.axes
        has_bars = any(isinstance(mark, Bars) for mark in panel.marks)
        assert panel.is_sketch or (x.label and (y.label or has_bars))


@pytest.mark.parametrize("exercise", all_exercises(), ids=lambda exercise: exercise.number)
def test_an_exercise_is_sound_for_every_student(exercise):
    answers = set()
    for student in ["", *map(str, range(40012300, 40012320))]:
        with collected_notices() as notices:
            solution = exercise.solve(student)
        assert not notices, student
        assert exercise.check(f"{solution.answer:.4g} {exercise.unit}", student).correct, student
        wrong = 1.5 * solution.answer
        assert not exercise.check(f"{wrong:.4g} {exercise.unit}", student).correct, student
        answers.add(f"{solution.answer:.3g}")
    assert len(answers) > 2
    assert exercise.values("۴۰۰۱۲۳۰۰ ") == exercise.values("40012300")


def test_names_and_numbers_are_unique():
    names = [each.name for each in all_labs()]
    names += [key for each in all_exercises() for key in (f"exercise {each.name}", each.number)]
    assert sorted(names) == sorted(set(names))
