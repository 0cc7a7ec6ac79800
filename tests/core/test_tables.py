"""Text and tables of numbers, as people save them."""

import io
import math

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from bridgelab.core import InputError, Notice
from bridgelab.core.numerals import DecimalMarks, spelled, split_words
from bridgelab.core.tables.decoding import read_text
from bridgelab.core.tables.numeric import read_rows, read_table


def workbook(rows):
    book, content = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    book.save(content)
    return content.getvalue()


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1256"]
)
@pytest.mark.parametrize("end", ["\n", "\r\n", "\r", "\r\r\n"])
def test_text_in_any_encoding(encoding, end):
    assert read_text(f"شتاب{end}0.125, 0.25{end}".encode(encoding)) == "شتاب\n0.125, 0.25\n"


def test_what_is_not_a_text_file_is_refused(tmp_path):
    (tmp_path / "long").write_bytes(b"1" * 2000)
    for source, cause in (
        (tmp_path, "is a folder"),
        (tmp_path / "absent", "No such file"),
        (tmp_path / "long", "larger than the limit"),
        (b"%PDF-1.7", "is a PDF"),
        (b"one\ntwo\0three four five", "line 2: this is binary"),
    ):
        with pytest.raises(InputError, match=cause):
            read_text(source, limit=1000)


@pytest.mark.parametrize(
    ("cell", "beside", "value"),
    [
        ("1,234", "0.5", 1234),
        ("1,234", "0,5", 1.234),
        ("1.234", "0,5", 1234),
        ("1.234", "7", 1.234),
        ("1.234,5", "7", 1234.5),
        ("1'234.5", "7", 1234.5),
        ("-.5D-01", "7", -0.05),
        ("1,234", "7", math.nan),
        ("1.234", "0.5 0,5", math.nan),
    ],
)
def test_other_cells_settle_the_decimal_mark(cell, beside, value):
    assert DecimalMarks.seen_in(beside.split()).read(cell) == pytest.approx(value, nan_ok=True)


@given(st.integers(-(10**7), 10**7), st.booleans(), st.booleans())
def test_a_spelled_number_reads_one_way(thousandths, point, comma):
    assert DecimalMarks(point, comma).read(spelled(thousandths / 1000)) == thousandths / 1000


def test_numbers_that_run_together_are_parted_but_exponents_are_not():
    assert split_words("1.5E-3-2.5E+0-.5 7") == ["1.5E-3", "-2.5E+0", "-.5", "7"]


@pytest.mark.parametrize(
    "head",
    [
        "Drift (mm),Shear (kN)",
        "Drift [mm],Shear [kN]",
        "drift_mm,shear_kN",
        "Pier 3, 2019\n\nDrift,Shear\nmm,kN",
        "# Drift (mm),Shear (kN)\n-----,-----",
    ],
)
def test_units_are_found_in_headings(head):
    table = read_table(f"{head}\n0,0\n1.5,20\n3,35\n4.5,41\n".encode())
    assert table.units == ("mm", "kN")
    assert table.values.tolist() == [[0, 0], [1.5, 20], [3, 35], [4.5, 41]]
    assert table.lines[0] == head.count("\n") + 2


def test_a_total_is_left_out_with_a_notice():
    with pytest.warns(Notice, match="line 6 was left out: the table ends at line 5"):
        table = read_table(b"x,y\n0,0\n1.5,20\n3,35\n4.5,41\nTotal,96\n")
    assert table.column(1).tolist() == [0, 20, 35, 41]


def test_a_number_that_reads_two_ways_is_refused():
    with pytest.raises(InputError, match="line 3: '1,250' may have decimals or thousands"):
        read_table(b"x;y\n0;0\n1;1,250\n2;900\n").column(1)


def test_a_workbook_s_numbers_and_text_are_not_confused():
    assert read_table(workbook([[0, "0,5"], [1.234, "2,5"], [2, "3,5"]])).values[1, 0] == 1.234
    assert read_table(workbook([["0", "0,5"], ["1", "1.289"], ["2", "3,5"]])).values[1, 1] == 1289


def test_a_damaged_workbook_is_refused():
    with pytest.raises(InputError, match="damaged xlsx"):
        read_table(workbook([[1, 2]])[:-30])


def test_rows_of_text_keep_their_cells_and_lines():
    content = 'نام;شماره\n\n"Doe; J.";007\n'.encode("utf-16")
    assert read_rows(content) == [(1, ["نام", "شماره"]), (3, ["Doe; J.", "007"])]


BODY = "1,10\n2,20\n3,30\n4,40\n"


@pytest.mark.parametrize(
    ("text", "line"),
    [
        (f"start,5\n{BODY}", 1),
        (f"7,7,7\n8,8,8\nx,y\n{BODY}", 1),
        (f"x,y\n{BODY}# 5,50\n6,60\n", 6),
        (f"x,y\n{BODY}failed,failed\n", 6),
        (f"x,y\n{BODY}-,*\nend\n", 6),
        (f"x,y\n{BODY}5,50,last step\n", 6),
    ],
)
def test_a_row_that_is_left_out_is_named(text, line):
    with pytest.warns(Notice, match=rf"lines? {line}\b.* left out"):
        assert read_table(text.encode()).values[:4, 1].tolist() == [10, 20, 30, 40]


@pytest.mark.parametrize(
    ("text", "line"), [(f"x,y\nstart,5\n{BODY}", 2), (f"x,y\n{BODY}Total,100\n5,50\n", 6)]
)
def test_a_word_inside_the_table_is_an_error(text, line):
    with pytest.raises(InputError, match=f"line {line}: .* is not a finite number"):
        read_table(text.encode()).column(0)


def test_an_empty_last_column_does_not_hide_the_first():
    assert read_table(b"x,y\n0.5,\n1.5,\n").values.tolist() == [[0.5], [1.5]]


def test_a_first_row_with_a_remark_is_kept():
    assert read_table(f"x,y\n0,5,at rest\n{BODY}".encode()).column(1).tolist()[:2] == [5, 10]


@pytest.mark.parametrize("space", [" ", "\u00a0", "\u2009", "\u202f"])
@pytest.mark.parametrize(
    "row", ["{};{},5", "{}\t{},5", "{}|{},5", '{},"{},5"', "{},{}.5", "{}, {}.5", "{},{}", "{}\t{}"]
)
def test_spaces_may_mark_thousands(space, row):
    forces = [0, 1050, 1200, 1250, 12300]
    rows = [row.format(10 * i, f"{f:,}".replace(",", space)) for i, f in enumerate(forces)]
    values = read_table("\n".join(rows).encode()).values
    assert values.tolist() == [[10 * i, f + 0.5 * ("5" in row)] for i, f in enumerate(forces)]
