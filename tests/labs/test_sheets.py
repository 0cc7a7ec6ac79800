import csv

import pytest

from bridgelab.chapters import all_exercises
from bridgelab.core import InputError, Notice
from bridgelab.files.class_list import Student, read_class_list

CLASS = [Student("40012345", "Student A"), Student("40012346", "دانشجو ب")]


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("student number,name\n40012345,Student A\n40012346,دانشجو ب\n", "utf-8-sig"),
        ("Student A\t40012345\nدانشجو ب\t۴۰۰۱۲۳۴۶\n", "utf-16"),
        ("id,name\n40012345.0,Student A\n４００１２３４６,دانشجو ب\n", "utf-8"),
        ("1,40012345,Student,A\n2,40012346,دانشجو,ب\n", "cp1256"),
        (
            "Bridges;1405\n\nردیف;نام;نام خانوادگی;شماره دانشجویی;نمره\n"
            "1;Student;A;40012345;17\n2;دانشجو;ب;40012346;18\n",
            "utf-8",
        ),
    ],
)
def test_class_lists_as_people_save_them(text, encoding):
    assert read_class_list(text.encode(encoding)) == CLASS


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("id,name\n12,A\n012,B\n", "line 3: .* twice"),
        ("id,name\n,A\n13,B\n", "line 2: .* not a student number"),
        ("id,name\n12,A\n4.0E+07,B\n", "line 3: .* not a student number"),
        ("student no,name\n4.0E+07,B\n", "line 2: .* not a student number"),
        ("4001,17,A\n4002,18,B\n", "several columns"),
        ("id,name\n12,A\ufffd\n", "line 2: .* damaged"),
        ("name\nA\n", "no student numbers"),
        ("".join(f"{i},A\n" for i in range(2001)), "limit"),
    ],
    ids=range(8),
)
def test_a_doubtful_list_is_refused(text, cause):
    with pytest.raises(InputError, match=cause):
        read_class_list(text.encode())


def test_sheets_and_key(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "class.csv").write_text("id,name\n4001,=1+1\n4002,<b>ب</b>\n", "utf-8")
    assert cli("sheets", "class.csv").code == 0
    page = (tmp_path / "sheets.html").read_text("utf-8")
    assert "&lt;b&gt;ب&lt;/b&gt;" in page
    assert "<math" in page
    assert "$" not in page
    rows = list(csv.DictReader((tmp_path / "key.csv").read_text("utf-8-sig").splitlines()))
    assert {row["name"] for row in rows} == {"'=1+1", "<b>ب</b>"}
    for row, exercise in zip(rows, all_exercises() * 2, strict=True):
        assert exercise.check(f"{row['answer']} {row['unit']}", row["student"]).correct

    again = cli("sheets", "class.csv", "--exercises", "4.1")
    assert (again.code, "--force" in again.err) == (2, True)
    chosen = cli("sheets", "class.csv", "--exercises", "4.1", "--force", "--json")
    assert chosen.json["exercises"] == ["4.1"]
    assert cli("sheets", "class.csv", "--key", "class.csv", "--force").code == 2


@pytest.mark.parametrize(
    "text",
    [
        "Username,Student ID,First name,Surname,Father's name\nsa,40012345,Student,A,B",
        "National ID,Student No.,Name,Course name\n1111111101,40012345,Student A,Bridges",
        "ID number,Full name,First name,Last name,Total\n40012345,Student A,Student,A,17",
        "كد ملي,شماره‌ی دانشجويي,نام و نام خانوادگي,نام استاد\n1111111101,40012345,Student A,ب",
        "کد دانشجو,Name (English),Name (Persian),Name (father)\n40012345,Student A,الف,B",
        "Student number;Name\n40 012 345;Student A",
        "نام خانوادگی,نام,شماره دانشجویی\nA,Student,4.0012345E+07",
        "No,Student,Student #,Student phone number\n1,Student A,40012345,09120000000",
    ],
)
def test_only_whole_headings_count(text):
    assert read_class_list(text.encode()) == CLASS[:1]


@pytest.mark.parametrize(
    "headings", ["ID,Code,Name", "Student ID,Student number,Name", "ID,Ref,Name", "کد,شماره,نام"]
)
def test_two_possible_numbers_need_a_choice(cli, tmp_path, monkeypatch, headings):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "class.csv").write_text(f"{headings}\n1111111101,40012345,Student A\n", "utf-8")
    words = ["sheets", "class.csv", "--exercises", "4.1", "--json", "--force"]
    assert "--number-column" in cli(*words).err
    for column in (2, headings.split(",")[1]):
        assert cli(*words, "--number-column", column).json["students"] == [vars(CLASS[0])]


def test_a_login_may_be_the_student_number_and_a_total_is_pointed_out():
    with pytest.raises(InputError, match="'ID', 'SIS User ID'"):
        read_class_list(b"Student,ID,SIS User ID\nA,551,40100001\nB,552,40100002\n")
    with pytest.warns(Notice, match="total"):
        read_class_list(b"student number,name\n40100001,A\n40100002,B\n2,students\n")


def test_a_first_student_without_a_number_is_mentioned():
    with pytest.warns(Notice, match="line 1 was left out"):
        read_class_list(b",Student B\n40012345,Student A\n")
