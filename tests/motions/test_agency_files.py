"""An invented file in each agency's layout, and the ways in which real ones differ from it."""

import re
from pathlib import Path

import numpy as np
import pytest

from bridgelab.core import InputError, Notice
from bridgelab.motions import read_channels, read_record

CASES = Path(__file__).parent / "cases"
# Each file's points, step, and each channel's direction and peak in g.
FILES = {
    "csmip-pairs.v1": (201, 0.01, {"90 DEG": 0.3, "UP": 0.1, "360 DEG": 0.2}),
    "renadic.v1": (516, 0.2, {"L": 0.3, "V": 0.1, "T": 0.2}),
    "cosmos-ends.v2": (201, 0.01, {"90 deg": 0.3, "360 deg": 0.2}),
    "asa.txt": (201, 0.01, {"V": 0.1, "N00E": 0.3, "N90E": 0.2}),
    "itaca.cor.acc": (201, 0.01, {"NS": 0.3}),
    "geonet.V1A": (201, 0.01, {"N00E": 0.3, "N90E": 0.2, "Up": 0.1}),
    "geonet.V2A": (201, 0.01, {"N00E": 0.3, "N90E": 0.2, "Up": 0.1}),
    "cwb.dat": (200, 0.01, {"U": 0.1, "N": 0.3, "E": 0.2}),
    "csmnc.dat": (201, 0.01, {"NS": 0.3}),
    "turkey.txt": (201, 0.01, {"N-S": 0.3, "E-W": 0.2, "U-D": 0.1}),
    "usc.v1": (201, 0.01, {"N90E": 0.3}),
}

pytestmark = pytest.mark.filterwarnings("error::bridgelab.core.Notice")


def text_of(file, *changes):
    """A case's text, with the first of each `old` replaced by its `new`."""
    text = (CASES / file).read_text("cp1254")
    for old, new in zip(changes[::2], changes[1::2], strict=True):
        assert old in text
        text = text.replace(old, new, 1)
    return text


def channels_in(text):
    return read_channels(text.encode())


def peaks(records):
    return pytest.approx([record.pga for record in records], rel=1e-3)


@pytest.mark.parametrize("file", FILES)
def test_each_layout_is_read(cli, file):
    points, step, expected = FILES[file]
    channels = cli("record", CASES / file, "--json").json["channels"]
    for channel, (direction, peak) in zip(channels, expected.items(), strict=True):
        assert channel["name"].endswith(f" {direction}")
        assert (channel["npts"], channel["dt_s"]) == (points, step)
        assert channel["pga_g"] == pytest.approx(peak, rel=1e-4)


@pytest.mark.parametrize("file", FILES)
def test_saving_in_notepad_changes_nothing(file):
    resaved = text_of(file).replace("\n", " \r\n\r\n").encode("utf-16")
    assert peaks(read_channels(resaved)) == list(FILES[file][2].values())


@pytest.mark.parametrize("file", FILES)
def test_a_cut_file_or_a_nan_is_refused(file):
    lines = text_of(file).splitlines()
    with pytest.raises(InputError, match="truncated"):
        channels_in("\n".join(lines[: -110 if file == "cwb.dat" else -4]))
    at = 40 if file.startswith("geonet") else len(lines) - 3
    lines[at] = lines[at].replace(lines[at].split()[0], " NaN ", 1)
    with pytest.raises(InputError, match=f"line {at + 1}: 'NaN' is not a finite"):
        channels_in("\n".join(lines))


def test_spectrum_takes_the_first_horizontal_channel_and_says_so(cli):
    result = cli("spectrum", CASES / "cwb.dat", "--periods", "0.5", "--json").json
    assert result["psa_g"] == pytest.approx([1.229], abs=5e-4)
    assert "channel 2 (XXX N), the first horizontal" in result["notices"][0]


@pytest.mark.parametrize(
    ("headings", "chosen", "reason"),
    [
        *(
            (f"{vertical},E-W,N-S", 2, "first horizontal")
            for vertical in ("V", "UP", "U-D", "Z", "DWN", "500", "Vertical", "HNZ", "V2", "قائم")
        ),
        ("acc_z,acc_x,acc_y", 2, "first horizontal"),
        ("V. Aterno UD,V. Aterno 090,V. Aterno 360", 2, "first horizontal"),
        ("مؤلفه عمودی,مؤلفه طولی,مؤلفه عرضی", 2, "first horizontal"),
        ("Roof,Deck L,Deck T", 2, "first horizontal"),
        ("Up,Roof,Deck", 2, "does not say"),
        ("Ch1,Ch2,Ch3", 1, "does not say"),
        ("Roof Up,Deck Up,Pier Up", 1, "vertical"),
    ],
)
def test_the_default_channel(headings, chosen, reason):
    rows = "".join(f"{step / 100},{step % 2},{step % 2 * 2},{step % 2 * 3}\n" for step in range(9))
    with pytest.warns(Notice, match=f"using channel {chosen} .*{reason}"):
        record = read_record(f"time (s),{headings}\n{rows}".encode(), units="g")
    assert record.pga == chosen


def test_a_file_s_name_is_not_a_channel_s_direction(tmp_path):
    path = tmp_path / "tabas-L.txt"
    path.write_text("".join(f"{step / 100} {step % 2} {step % 3}\n" for step in range(9)))
    with pytest.warns(Notice, match="does not say"):
        read_record(path, units="g")


@pytest.mark.parametrize("kind", ["--highpass=0.2", "--lowpass=20"])
def test_a_filter_removes_the_offset_first(cli, kind):
    result = cli("record", CASES / "offset.csv", kind, "--json").json
    assert result["channels"][0]["pga_g"] == pytest.approx(0.020, abs=2e-4)
    assert result["channels"][0]["pgv_cm_s"] == pytest.approx(1.54, abs=0.02)
    assert "offset of 0.1 g" in result["notices"][0]


@pytest.mark.parametrize(("width", "margin"), [(7, ""), (7, " "), (8, ""), (11, "")])
def test_uneven_pairs_that_run_together(width, margin):
    times = (99 + 0.01 * np.arange(201) + 0.002 * (np.arange(201) % 3 == 1)).round(3)
    cells = [f"{n:{width}.{width - 4}f}" for time in times for n in (time, time - 100)]
    rows = [margin + "".join(cells[at : at + 10]) for at in range(0, len(cells), 10)]
    with pytest.warns(Notice, match="resampled"):
        [record] = channels_in("\n".join([*text_of("usc.v1").splitlines()[:27], *rows]))
    assert record.acceleration == pytest.approx((record.time - 1) / 10, abs=1e-9)


def test_usc_channels_may_follow_one_another_with_no_end_mark():
    assert peaks(channels_in(text_of("usc.v1") * 2)) == [0.3, 0.3]


def test_usc_volume_2_quotes_volume_1_and_has_no_end_mark():
    head = "".join(text_of("usc.v1").splitlines(keepends=True)[:27])
    blocks = "".join(
        f"  3 POINTS OF {kind} DATA EQUALLY SPACED AT   .020 SEC.  IN UNITS {unit}\n"
        "      .000  -490.333     1.000\n"
        for kind, unit in (("ACC", "CM/SEC/SEC"), ("VEL", "CM/SEC"), ("DIS", "CM"))
    )
    [record] = channels_in(f"CORRECTED ACCELEROGRAM\n{head}{blocks}")
    assert (record.npts, record.dt, record.pga) == (3, 0.02, pytest.approx(0.5, rel=1e-5))


def test_asa_rows_past_the_count_are_noticed():
    with pytest.warns(Notice, match="declares 201 points; the 2 after them are ignored"):
        records = channels_in(text_of("asa.txt") + "    0.1000    0.2000    0.3000\n" * 2)
    assert [record.npts for record in records] == [201] * 3


def test_asa_channels_may_differ_in_length_and_state_their_polarity():
    text = text_of("asa.txt", "/201/201/201", "/201/200/201", "/V/N00E/N90E", "/V;+/N00E;/N90E;")
    records = channels_in(text.removesuffix("    0.0000    0.0000\n") + " " * 10 + "    0.0000\n")
    assert [(each.name, each.npts) for each in records] == [
        ("XXXX V", 201),
        ("XXXX N00E", 200),
        ("XXXX N90E", 201),
    ]


def test_asa_channels_go_on_past_the_sixth():
    head, rule, data = text_of("asa.txt").rpartition("-+\n")
    head = re.sub(r".*C7-C12.*\n", "", head)
    head = re.sub(r"(.*)C1-C6(.*: )(/.*)", r"\1C1-C6\2\3\3\n\1C7-C12\2\3", head)
    rows = "".join(f"{row * 3}\n" for row in data.splitlines())
    assert peaks(channels_in(head + rule + rows)) == [0.1, 0.3, 0.2] * 3


def test_a_decimated_asa_record_has_the_step_that_its_duration_shows():
    text = text_of("asa.txt", "/2.01/2.01/2.01", "/4.02/4.02/4.02", "   : 1\n", "   : 2\n")
    assert {record.dt for record in channels_in(text)} == {0.02}


@pytest.mark.parametrize(
    ("file", "old", "new", "notice"),
    [
        ("cwb.dat", "(corr)", "(non)", "line 17: the offset has not been removed"),
        ("cwb.dat", "(sec): 2", "(sec): 2.5", "the data last 2 s, but line 15 declares 2.5 s"),
        ("geonet.V1A", "\n     0.0\n", "\n     0.0999999.9999999.9\n", "the 2 after them"),
        ("turkey.txt", "294.199500", "98.066500", "reaches 0.3 g, but its header says 0.1 g"),
    ],
)
def test_a_doubtful_file_is_read_with_a_notice(file, old, new, notice):
    with pytest.warns(Notice, match=notice):
        assert peaks(channels_in(text_of(file, old, new))) == list(FILES[file][2].values())


def test_afad_s_unit_is_the_one_that_it_states():
    assert channels_in(text_of("turkey.txt", "(gal)", "(mG)"))[0].pga == pytest.approx(0.2941995)


@pytest.mark.parametrize(
    ("file", "old", "new", "cause"),
    [
        ("itaca.cor.acc", "Accelaration", "Velocity", "line 10: this file holds velocity"),
        ("itaca.cor.acc", "Accelaration", "Displacement", "line 10: this file holds displacement"),
        ("itaca.cor.acc", "Event", "Per(s)PSA @ damp 05%\n", "line 1: this file holds a spectrum"),
        ("usc.v1", "FILE", "RESPONSE AND FOURIER AMPLITUDE SPECTRA\n", "line 1: .* holds spectra"),
        ("usc.v1", "   .010   .001", "   .030   .001", "line 28: time goes from 0.03 to 0.02"),
        ("csmnc.dat", "CM/SEC/SEC", "CM/SEC", "holds velocity"),
        ("cwb.dat", "gal.", "cm/s.", "holds velocity"),
        ("cwb.dat", "gal.", "counts.", "holds raw counts"),
        ("turkey.txt", "(gal)", "", "does not state the unit"),
        ("turkey.txt", "0.048008", "", "line 20: 2 values, where the header has 3 columns"),
        ("asa.txt", "Gal (cm/s/s)", "", "does not state the unit"),
        ("asa.txt", "/201/201/201", "/101/201/201", "line 148: a column goes on past"),
        ("cosmos-ends.v2", "    0.0720", " -999.0000", "line 46: -999 marks a missing sample"),
        ("cosmos-ends.v2", "acceleration pts", "", "does not give its points"),
        ("geonet.V1A", "Uncorrected", "", "line 1: the first channel has no title"),
        ("geonet.V1A", "     0.7     2.8", "999999.9     2.8", "line 27: 999999.9 marks a missing"),
    ],
)
def test_a_bad_file_names_its_cause(file, old, new, cause):
    with pytest.raises(InputError, match=cause):
        channels_in(text_of(file, old, new))


def test_a_half_empty_column_is_not_left_out_in_silence():
    rows = "".join(f"{step / 100},{step % 2},{step if step < 3 else ''}\n" for step in range(9))
    with pytest.warns(Notice, match="mostly empty, so left out: 'T'"):
        assert len(read_channels(f"time (s),L,T\n{rows}".encode(), units="g")) == 1


@pytest.mark.parametrize("names", ["AccZ AccX", "ELCUP ELC180", "U3 U1", "ANMO.LNZ ANMO.LN1"])
def test_a_vertical_column_is_passed_over(names):
    up, level = names.split()
    text = f"Time (s),{up} (g),{level} (g)\n0,0,0\n0.01,0.1,0.3\n0.02,-0.1,-0.2\n0.03,0,0\n"
    with pytest.warns(Notice, match="channel 2"):
        assert read_record(text.encode()).name == level
