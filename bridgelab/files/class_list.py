"""An instructor's class list: a student number and a name on each row."""

import re
import unicodedata
from dataclasses import dataclass
from types import SimpleNamespace

from bridgelab.core.errors import InputError
from bridgelab.core.tables.decoding import (
    Source,
    error_at,
    read_bytes,
    source_name,
    warn_of_doubtful_text,
)
from bridgelab.core.tables.numeric import read_rows
from bridgelab.core.text import quoted, western_digits
from bridgelab.labs.exercise import student_key

MAX_STUDENTS = 2000

_NUMBER = re.compile(r"[A-Za-z]{0,3}-?\d[\d-]*")
_NUMBER_HEADING = re.compile(r"student[ _]?(n[ou]|id)|^(id|number|student)$|دانشجو[یيئ]", re.I)
_NAME_HEADING = re.compile(r"name|نام", re.I)

Rows = list[tuple[int, list[str]]]


@dataclass(frozen=True)
class Student:
    number: str
    name: str


def _as_number(cell: str) -> str:
    """Western digits, without the `.0` that a spreadsheet's export may add."""
    return re.sub(r"[.,]0$", "", unicodedata.normalize("NFKC", western_digits(cell)).strip())


def _is_number(cell: str) -> bool:
    return bool(_NUMBER.fullmatch(_as_number(cell)))


def _headings_and_body(rows: Rows, width: int) -> tuple[list[str], Rows]:
    """Rows above the headings are titles. Without headings, so are rows above the first number."""
    numbered = [i for i, (_, cells) in enumerate(rows) if any(map(_is_number, cells))]
    for i, (_, cells) in enumerate(rows[:20]):
        is_full = sum(map(bool, cells)) >= min(2, width)
        if is_full and i not in numbered and any(map(_NUMBER_HEADING.search, cells)):
            return cells, rows[i + 1 :]
    first = min(numbered, default=0)
    return rows[first - 1][1] if first else [""] * width, rows[first:]


def _number_column(file: str, headings: list[str], body: Rows) -> int:
    columns = list(zip(*(cells for _, cells in body), strict=True))
    numeric = [i for i, cells in enumerate(columns) if any(map(_is_number, cells))]
    headed = [i for i in numeric if _NUMBER_HEADING.search(headings[i])]
    counting = [str(row + 1) for row in range(len(body))]
    unheaded = [i for i in numeric if [*map(student_key, columns[i])] != counting] or numeric
    if len(headed or unheaded) > 1:
        raise InputError(
            f"{file}: several columns hold numbers. Give one of them the heading 'student number'."
        )
    return (headed or unheaded)[0]


def read_class_list(source: Source) -> list[Student]:
    """The students in a CSV, text or xlsx file, with their names as typed."""
    file, content = source_name(source), read_bytes(source)
    rows = read_rows(SimpleNamespace(name=file, content=content))
    width = max((len(cells) for _, cells in rows), default=0)
    rows = [(line, cells + [""] * (width - len(cells))) for line, cells in rows]
    headings, body = _headings_and_body(rows, width)
    if not any(_is_number(cell) for _, cells in body for cell in cells):
        raise InputError(f"{file} has no student numbers. Give a number and a name on each row.")
    if len(body) > MAX_STUDENTS:
        raise InputError(f"{file} has more than the limit of {MAX_STUDENTS} students.")
    column = _number_column(file, headings, body)
    others = [i for i in range(width) if i != column]
    names = [i for i in others if _NAME_HEADING.search(headings[i])]
    students: dict[str, Student] = {}
    for line, cells in body:
        number = _as_number(cells[column])
        if not _is_number(number):
            raise error_at(file, line, f"{quoted(number)} is not a student number.")
        if student_key(number) in students:
            raise error_at(file, line, f"the student number {number} appears twice.")
        parts = [cells[i] for i in names or others if names or not _is_number(cells[i])]
        if "\ufffd" in "".join(parts):
            raise error_at(file, line, "the name has a damaged character. Type it again.")
        students[student_key(number)] = Student(number, " ".join(" ".join(parts).split()))
    warn_of_doubtful_text(content, file, (student.name for student in students.values()))
    return list(students.values())
