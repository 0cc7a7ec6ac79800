"""Records in text, CSV and xlsx, as people save them."""

import io

import numpy as np
import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from bridgelab.core import InputError, Notice
from bridgelab.core.errors import collected_notices
from bridgelab.motions import read_channels, read_record

pytestmark = pytest.mark.filterwarnings("error::bridgelab.core.Notice")

WAVE = (0.4 * np.sin(0.3 * np.arange(60) + 0.1)).round(4)
TIME = 0.02 * np.arange(60)
PERSIAN = str.maketrans("0123456789.", "۰۱۲۳۴۵۶۷۸۹٫")


def table(head="Time (s),Acceleration (g)", row="{:.2f},{:.4f}", columns=(TIME, WAVE)):
    return head + "\n" + "".join(row.format(*each) + "\n" for each in zip(*columns, strict=True))


def bare(across=1, style="{:.4f} "):
    rows = (WAVE[at : at + across] for at in range(0, len(WAVE), across))
    return "".join("".join(map(style.format, row)) + "\n" for row in rows)


def workbook(**sheets):
    book, content = openpyxl.Workbook(), io.BytesIO()
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(content)
    return content.getvalue()


CLEAN = table()
SAVED_FORMS = {
    "byte-order mark": CLEAN.encode("utf-8-sig"),
    "UTF-16": CLEAN.encode("utf-16"),
    "UTF-16 without a mark": CLEAN.encode("utf-16-be"),
    "Windows-1256": table("زمان (s),شتاب (g)").encode("cp1256"),
    "old Mac line ends": CLEAN.replace("\n", "\r"),
    "semicolons and decimal commas": CLEAN.replace(",", ";").replace(".", ","),
    "tabs and decimal commas": CLEAN.replace(",", "\t").replace(".", ","),
    "quoted decimal commas": table(row='"{:.2f}","{:.4f}"').replace(".", ","),
    "Excel's separator line": "sep=;\n" + CLEAN.replace(",", ";"),
    "Persian digits": CLEAN.translate(PERSIAN),
    "true minus signs": CLEAN.replace("-", "−"),
    "titles": "Tabas, 16 September 1978\nStation 9101\n\n" + CLEAN,
    "a row of units": table("Time,Acceleration\ns,g"),
    "dashes for units": table("Time (s),Acceleration (g)\n-,-"),
    "unit in a title": table("Units: g\nt,a"),
    "blank lines": CLEAN.replace("\n", "\n\n"),
    "empty rows and a margin": table(",Time (s),Acc (g),", ",{:.2f},{:.4f},") + ",,,\n" * 3,
    "exponents": table(row="{:.2E},{:.3E}"),
    "Fortran exponents": table(row="{:.2E},{:.3E}").replace("E", "D"),
    "run together": table("Time(s) Acc(g)", "{:.2f}{: .4f}"),
    "milliseconds": table("Time (ms),Acc (g)", "{:.0f},{:.4f}", (1000 * TIME, WAVE)),
    "gal": table("t (s),a (gal)", "{:.2f},{:.7f}", (TIME, 980.665 * WAVE)),
    "a late start": table(columns=(TIME + 5, WAVE)),
    "time last": table("Acc (g),Time (s)", "{1:.4f},{0:.2f}"),
    "numbered rows": table("No.,Time (s),Acc (g)", "{},{:.2f},{:.4f}", (range(60), TIME, WAVE)),
    "step in a title": "dt = 0.02 s\nUnits: g\n" + bare(),
    "rate in a title": "# Sampling rate: 50 Hz\n# Acceleration in g\n" + bare(7),
    "a velocity pulse in a title": "A record with a velocity pulse\ndt = 0.02\nUnits: g\n" + bare(),
    "rows for columns": "Units: g\n" + "".join(",".join(map(str, x)) + "\n" for x in (TIME, WAVE)),
    "count and step above pairs": table("Units: g\n60 0.02", "{:.2f} {:.4f}"),
    "a factor of one": "Scale factor = 1.0\n" + CLEAN,
    "xlsx": workbook(
        Data=[["Tabas"], [], ["Time", "Acc"], ["s", "g"], *np.c_[TIME, WAVE].tolist()]
    ),
}


def as_bytes(content):
    return content if isinstance(content, bytes) else content.encode()


@pytest.mark.parametrize("form", SAVED_FORMS)
def test_a_saved_form_gives_the_clean_result(form):
    record = read_record(as_bytes(SAVED_FORMS[form]))
    assert (record.dt, record.acceleration) == (0.02, pytest.approx(WAVE))


@pytest.mark.parametrize(
    "text", [bare(), bare().replace(".", ","), bare(8), bare(7, "{: .3E}"), bare(60, "{:.4f},")]
)
def test_bare_numbers_need_their_step_and_unit(text):
    for options, wanted in (({}, "--dt .* and --units"), ({"dt": 0.02}, "Give --units")):
        with pytest.raises(InputError, match=wanted):
            read_record(text.encode(), layout="rows", **options)
    record = read_record(text.encode(), dt=0.02, units="g/10", layout="rows")
    assert record.acceleration == pytest.approx(WAVE / 10)


@given(
    st.lists(st.integers(-9999, 9999), min_size=8, max_size=80),
    st.sampled_from([0.001, 0.005, 0.02]),
    st.sampled_from([(",", "."), (";", ","), (";", "."), ("\t", ","), ("  ", "."), (" ", ",")]),
    st.sampled_from([".4f", ".3E", "g"]),
    st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "cp1256"]),
)
def test_any_two_columns_are_read_back(numbers, dt, marks, style, encoding):
    values, (separator, decimal) = np.array(numbers) / 10_000, marks
    columns = dt * np.arange(len(values)), values
    text = table(f"Time[s]{separator}Acc[g]", f"{{:.3f}}{separator}{{:{style}}}", columns)
    record = read_record(text.replace(".", decimal).encode(encoding))
    assert (record.dt, record.acceleration) == (dt, pytest.approx(values))


@given(st.text('0123456789 .,;-eE\t\n"(g)NaTime', max_size=120) | st.binary(max_size=60))
def test_anything_gives_a_finite_record_or_a_message(content):
    try:
        with collected_notices():
            records = read_channels(as_bytes(content), dt=0.01, units="g")
    except InputError as error:
        assert str(error).startswith("The file")
    else:
        assert all(np.isfinite(record.acceleration).all() for record in records)


def test_channels_keep_their_own_names_and_units():
    head, columns = "Time (s),L (g),T (m/s2),Velocity (cm/s)", (TIME, WAVE, WAVE, WAVE)
    with pytest.warns(Notice, match="left out: 'Velocity"):
        first, second = read_channels(table(head, "{:.2f},{},{},{}", columns).encode())
    assert (first.name, second.name) == ("L", "T")
    assert first.pga / second.pga == pytest.approx(9.80665)


def test_unlabelled_columns_are_read_with_a_notice_of_the_layout():
    content = table("", "{} {} {}", (WAVE, -WAVE, WAVE[::-1])).encode()
    with pytest.warns(Notice, match="read as 3 channels"):
        assert len(read_channels(content, dt=0.02, units="g")) == 3
    assert read_record(content, dt=0.02, units="g", layout="rows").npts == 180
    with pytest.warns(Notice, match="one record, 5 values to a line"):
        record = read_record(bare(5).encode(), dt=0.02, units="g")
    assert record.acceleration == pytest.approx(WAVE)


def test_a_workbook_s_sheet_can_be_chosen():
    head = [["Time (s)", "Acc (g)"]]
    content = workbook(L=head + np.c_[TIME, WAVE].tolist(), T=head + np.c_[TIME, -WAVE].tolist())
    with pytest.warns(Notice, match="read the sheet 'L', not 'T'"):
        read_record(content)
    assert read_record(content, sheet="T").acceleration == pytest.approx(-WAVE)


def test_uneven_times_are_resampled_with_a_notice():
    kept = np.arange(60) != 30
    with pytest.warns(Notice, match="uneven.*line 32.*resampled linearly at 0.02 s"):
        record = read_record(table(columns=(TIME[kept], WAVE[kept])).encode())
    assert record.acceleration[kept] == pytest.approx(WAVE[kept])
    assert record.acceleration[30] == pytest.approx((WAVE[29] + WAVE[31]) / 2)


def test_rounded_times_are_not_uneven():
    record = read_record(table(row="{:.3f},{}", columns=(np.arange(60) / 128, WAVE)).encode())
    assert record.dt == pytest.approx(1 / 128, rel=2e-3)
    assert record.acceleration == pytest.approx(WAVE)


@pytest.mark.parametrize("rate", [128, 256, 300])
def test_a_long_record_at_a_rate_with_no_short_decimal_keeps_its_samples(rate):
    values = np.tile(WAVE, 26)
    record = read_record(table(row="{:.3f},{}", columns=(np.arange(1560) / rate, values)).encode())
    assert (record.dt, record.acceleration) == (1 / rate, pytest.approx(values))


@pytest.mark.parametrize(
    "line",
    [
        "dt = 5 milliseconds",
        "Time step in ms: 5",
        "dt (us) = 5000",
        "dt = 1/200 s",
        "Sampling rate: 5 ms",
        "Sampling rate = 0.005 sec",
        "Sample rate: 200 samples/s",
        "SampleRate(kHz): 0.2",
        "fs = 200 Hz",
        "FS = 2 g, dt = 0.005",
        "dt = 0.005 s, sampling rate 200 Hz",
        "NPTS= 60, DT= 5.0 MSEC",
        "NPTS= 60, DT= 5 ms",
        "گام زمانی: 5 میلی ثانیه",
    ],
)
def test_a_step_is_read_with_its_unit(line):
    assert read_record(f"Units: g\n{line}\n{bare()}".encode()).dt == pytest.approx(0.005)


def test_of_two_stated_steps_neither_is_guessed():
    content = f"Original dt = 0.005\nResampled dt = 0.02\nUnits: g\n{bare()}".encode()
    with pytest.raises(InputError, match="Give --dt"):
        read_record(content)
    assert read_record(content, dt=0.02).dt == 0.02


@pytest.mark.parametrize("station", ["Accumoli", "Linear Accelerator", "Vaccaville accelerograph"])
@pytest.mark.parametrize("header", ["NPTS= 60, DT= .02 SEC", "dt = 0.02"])
def test_a_station_s_name_does_not_pass_velocity_off_as_acceleration(station, header):
    content = f"{station}\nVELOCITY TIME SERIES IN UNITS OF CM/S\n{header}\n{bare()}".encode()
    with pytest.raises(InputError, match="line 2: this file holds velocity"):
        read_record(content, units="cm/s2")


def test_a_stated_factor_is_never_passed_over():
    with pytest.warns(Notice, match="line 1: the factor in 'Scale factor: 0.1' was not applied"):
        read_record(f"Scale factor: 0.1\n{CLEAN}".encode())
    content = f"Units: cm/s2 x 10\ndt = 0.02\n{bare()}".encode()
    with pytest.warns(Notice, match="factor"), pytest.raises(InputError, match="Give --units"):
        read_record(content)


def test_an_unlabelled_velocity_column_is_pointed_out():
    values = np.tile(WAVE, 5)
    columns = 0.02 * np.arange(300), values, 0.02 * values.cumsum()
    with pytest.warns(Notice, match="channel 2 looks like the integral of channel 1"):
        read_channels(table("", "{:.2f} {:.4f} {:.6f}", columns).encode(), units="g")


def test_a_closing_remark_is_not_an_overflowed_number():
    content = f"Units: g\nNPTS= 60, DT= .02\n{bare(5)}*** End of data ***\n"
    assert read_record(content.encode()).acceleration == pytest.approx(WAVE)


def with_line(number, text):
    lines = CLEAN.splitlines()
    lines[number - 1] = text
    return "\n".join(lines)


BAD_FILES = {
    "line 2: 'NaN' is not a finite": with_line(2, "0.00,NaN"),
    "line 30: 'inf' is not a finite": with_line(30, "0.56,inf"),
    "line 61: '#DIV/0!' is not a finite": with_line(61, "1.18,#DIV/0!"),
    "line 2: 'about 0.00' is not a finite": with_line(2, "about 0.00,0.1"),
    "line 30: column 2 has no value": with_line(30, "0.56,"),
    "line 61: column 2 has no value. The file may be truncated": with_line(61, "1.18"),
    "line 30: time goes from 0.54 to 0.1": with_line(30, "0.10,0.2"),
    "line 1: this file holds velocity": table("Time (s),Velocity"),
    "line 1: this file holds displacement": table("Time (s),X (cm)"),
    "line 1: this file holds a spectrum": table("Period (s),Sa (g)"),
    "line 2: '0.00 s' is not a finite": table("Time,Acc (g)", "{:.2f} s,{}"),
    "line 1: time must be in s or ms": table("Time (days),Acc (g)"),
    "60 values, but line 1 declares 70": "Number of points: 70\n" + CLEAN,
    "does not state the unit": table("PGA = 0.4 g\nTime,Acc"),
    "line 1: 60 looks like the number of points": "60\n" + bare(),
    "holds no table of numbers": "Time (s),Acc (g)\n",
    "is empty": " \n",
    "is a zip archive": b"PK\x03\x04....",
    "limit is 4,000,000 rows": b"0\n" * 9_000_000,
}


@pytest.mark.parametrize("cause", BAD_FILES)
def test_a_bad_file_names_its_cause(cause):
    with pytest.raises(InputError, match=cause):
        read_record(as_bytes(BAD_FILES[cause]))


def test_an_impossible_peak_questions_the_unit():
    with pytest.warns(Notice, match="Check the unit"):
        read_record(table(columns=(TIME, 981 * WAVE)).encode())


def test_a_lone_step_above_a_bare_list_is_pointed_out():
    quiet_start = "0.02\n" + "0.0001\n" * 5 + bare()
    with pytest.warns(Notice, match="line 1: 0.02 was read as a sample"):
        read_record(quiet_start.encode(), dt=0.02, units="g")
