"""An instructor's class list: a student number and a name on each row."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from types import SimpleNamespace

from bridgelab.core.errors import InputError, warn
from bridgelab.core.numerals import plain
from bridgelab.core.tables.decoding import (
    Source,
    error_at,
    read_bytes,
    source_name,
    warn_of_doubtful_text,
)
from bridgelab.core.tables.headings import column_index, column_names, folded
from bridgelab.core.tables.numeric import note_left_out, read_rows
from bridgelab.core.text import quoted
from bridgelab.labs.exercise import student_key

MAX_STUDENTS = 2000

_NUMBER = re.compile(r"[A-Za-z]{0,3}-?\d[\d-]*")
# Each matches a whole heading, from which `_key` has taken the spaces and the punctuation.
_ID = r"(number|num|no|nr|id|code|شماره|کد|شناسه|ش)"
_STUDENT_NUMBER = re.compile(
    rf"(students?|stud?|std|matric\w*|registration|reg|roll|university){_ID}+|sid|{_ID}+ی?دانشجو\w*"
)
_SOME_NUMBER = re.compile(rf"{_ID}+|student|دانشجو")
_NAME_PART = re.compile(
    r"(students?)?((first|given|fore|middle|last|family|sur)(names?)?)"
    r"|نام(کوچک|خانوادگی|فامیلی?)(دانشجو)?|فامیلی?|شهرت"
)
_FULL_NAME = re.compile(
    r"(students?)?full(name)?|((students?|and|first|last|family|sur)*name){2}"
    r"|نام(کامل|و?نامخانوادگی|خانوادگیو?نام)(دانشجو)?"
)
_NAME = re.compile(r"(students?)?names?(ofstudent)?|(نام|اسم)(دانشجو)?")
_FAMILY = re.compile(r"last|family|sur|خانواد|فامیل|شهرت")
_NOT_THE_STUDENT_S = re.compile(
    r"\b(father|mother|parent|guardian|advis|supervis|course|class|group|user|e ?mail|national"
    r"|passport|birth|certificate|phone|mobile|grade|score|year|major|department)"
    r"|پدر|مادر|استاد|\bدرس|گروه|کاربر|ملی\b|شناسنامه|تولد|تلفن|همراه|نمره|رشته|ورود|ایمیل"
)

Rows = list[tuple[int, list[str]]]


@dataclass(frozen=True)
class Student:
    number: str
    name: str


def _as_number(cell: str) -> str:
    """Western digits, without the `.0` or the thousands marks that a spreadsheet may add."""
    text = re.sub(r"[.,]0$", "", plain(cell).strip())
    if (whole := re.fullmatch(r"(\d)[.,](\d+)E\+(\d\d)", text)) and len(whole[2]) == int(whole[3]):
        return whole[1] + whole[2]  # a shorter one has lost digits
    return re.sub(r"\D", "", text) if re.fullmatch(r"\d{1,3}(\W\d{3}){2,}", text) else text


def _is_number(cell: str) -> bool:
    return bool(_NUMBER.fullmatch(_as_number(cell)))


def _key(heading: str) -> str:
    """Empty for a heading such as `Name (father)`. Other remarks in brackets do not count."""
    text = folded(plain(heading)).replace("#", "no").replace("ئ", "ی")
    return (
        "" if _NOT_THE_STUDENT_S.search(text) else re.sub(r"\(.*\)|\W", "", text.replace("ۀ", "ه"))
    )


def _headed(headings: list[str], among: Iterable[int], *patterns: re.Pattern[str]) -> list[int]:
    return [i for i in among if any(each.fullmatch(_key(headings[i])) for each in patterns)]


def _headings_and_body(file: str, rows: Rows, width: int) -> tuple[list[str], Rows]:
    """Rows above the headings are titles. Without headings, so are rows above the first number."""
    numbered = [i for i, (_, cells) in enumerate(rows) if any(map(_is_number, cells))]
    known = _STUDENT_NUMBER, _SOME_NUMBER, _FULL_NAME, _NAME_PART, _NAME
    for i, (_, cells) in enumerate(rows[:20]):
        is_full = sum(map(bool, cells)) >= min(2, width)
        if is_full and i not in numbered and _headed(cells, range(width), *known):
            above = [line for line, each in rows[:i] if all(each) and any(map(_is_number, each))]
            note_left_out(file, above, f"the list starts under line {rows[i][0]}.")
            return cells, rows[i + 1 :]
    first = min(numbered, default=0)
    note_left_out(file, [line for line, _ in rows[:first]], "there is no student number in it.")
    return rows[first - 1][1] if first else [""] * width, rows[first:]


def _number_column(file: str, headings: list[str], body: Rows) -> int:
    columns = list(zip(*(cells for _, cells in body), strict=True))
    numeric = [i for i, cells in enumerate(columns) if any(map(_is_number, cells))]
    # A university's login is often the student number.
    about = [re.sub("user|کاربر", "", folded(heading)) for heading in headings]
    own = [i for i in numeric if not _NOT_THE_STUDENT_S.search(about[i])]
    counting = [str(row + 1) for row in range(len(body))]
    own = [i for i in own if [*map(student_key, columns[i])] != counting] or (
        own * (own == numeric) or _headed(headings, own, _SOME_NUMBER)
    )
    if vague := _headed(headings, own, _SOME_NUMBER):  # a column of marks is no rival to `ID`
        own = [i for i in own if i in vague or len(_as_number(columns[i][0])) > 4]
    found = _headed(headings, range(len(headings)), _STUDENT_NUMBER) or own
    advice = "Choose with --number-column."
    if len(found) != 1:
        cause = "several columns could be" if found else "no column seems to be"
        names = column_names(headings, found or numeric)
        raise InputError(f"{file}: {cause} the student number: {names}. {advice}")
    if rivals := [i for i in vague if i not in found]:
        taken, left = column_names(headings, found), column_names(headings, rivals)
        warn(f"{file}: the student number is {taken}, not {left}. {advice}")
    return found[0]


def _name_columns(headings: list[str], others: list[int]) -> list[int]:
    """The full name, or else its parts, family name last. Of two languages, the first is taken."""
    parts = _headed(headings, others, _NAME_PART)
    if len(parts) < 2:  # `Name` is then the first name, or the whole
        parts = _headed(headings, others, _NAME_PART, _NAME)
    elif not any(re.search("first|given|fore|کوچک", _key(headings[i])) for i in parts):
        parts = sorted(parts + _headed(headings, others, _NAME))
    by_key = {_key(headings[i]): i for i in reversed(parts)}
    order = sorted(
        by_key, key=lambda key: (bool(_FAMILY.search(key)), "middle" in key, by_key[key])
    )
    return _headed(headings, others, _FULL_NAME)[:1] or [by_key[key] for key in order]


def read_class_list(source: Source, number_column: int | str | None = None) -> list[Student]:
    """The students in a CSV, text or xlsx file, with their names as typed.

    `number_column` is the column of student numbers, by heading or by number from 1.
    """
    file, content = source_name(source), read_bytes(source)
    rows = read_rows(SimpleNamespace(name=file, content=content))
    width = max((len(cells) for _, cells in rows), default=0)
    rows = [(line, cells + [""] * (width - len(cells))) for line, cells in rows]
    headings, body = _headings_and_body(file, rows, width)
    is_headed = body and _headed(headings, range(width), _STUDENT_NUMBER)
    if not is_headed and not any(_is_number(cell) for _, cells in body for cell in cells):
        raise InputError(f"{file} has no student numbers. Give a number and a name on each row.")
    if len(body) > MAX_STUDENTS:
        raise InputError(f"{file} has more than the limit of {MAX_STUDENTS} students.")
    if number_column is None:
        column = _number_column(file, headings, body)
    else:
        column = column_index(file, headings, number_column)
    others = [
        i
        for i in range(width)
        if i != column and not _NOT_THE_STUDENT_S.search(folded(headings[i]))
    ]
    names = _name_columns(headings, others)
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
    *others_numbers, last = [student.number for student in students.values()] or [""]
    if 2 * len(last) < min(map(len, others_numbers), default=0):
        warn(f"{file}: the last student number, {last}, is unlike the rest. Is that row a total?")
    warn_of_doubtful_text(content, file, (student.name for student in students.values()))
    return list(students.values())
