"""`bridgelab sheets`"""

import argparse
from pathlib import Path

from bridgelab.chapters import all_exercises
from bridgelab.cli import Output
from bridgelab.cli.options import add_force, output_path
from bridgelab.core.errors import InputError
from bridgelab.core.text import western_digits
from bridgelab.files.class_list import read_class_list
from bridgelab.files.problem_sheets import key_csv, sheets_html
from bridgelab.labs import Exercise


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", type=Path, help="CSV or xlsx with student numbers and names")
    parser.add_argument(
        "--exercises", metavar="LIST", help="chapters or exercises, as in 2,4.1,4.3 (default: all)"
    )
    parser.add_argument(
        "--number-column", metavar="C", help="of the student numbers, by heading or number from 1"
    )
    parser.add_argument("--sheets", default="sheets.html", metavar="OUT.html")
    parser.add_argument("--key", default="key.csv", metavar="OUT.csv")
    add_force(parser)


def _chosen(listed: str | None) -> list[Exercise]:
    exercises = all_exercises()
    if listed is None:
        return exercises
    chosen = []
    for word in western_digits(listed).replace(" ", "").split(","):
        found = [each for each in exercises if word in (each.number, each.number.split(".")[0])]
        if not found:
            raise InputError(f"--exercises: {word!r} is not a chapter or a numerical exercise.")
        chosen += found
    return list(dict.fromkeys(chosen))


def run(arguments: argparse.Namespace) -> Output:
    students = read_class_list(arguments.file, arguments.number_column)
    exercises = _chosen(arguments.exercises)
    sheets, key = (output_path(path, arguments.force) for path in (arguments.sheets, arguments.key))
    answers = key_csv(students, exercises)
    sheets.write_text(sheets_html(students, exercises), "utf-8")
    key.write_text(answers, "utf-8-sig", newline="")  # Excel needs the mark to read Persian
    return Output(
        {
            "students": [vars(student) for student in students],
            "exercises": [exercise.number for exercise in exercises],
        },
        f"Wrote {sheets} and {key}: {len(students)} students, {len(exercises)} exercises each.",
    )
