"""Agencies' formats, written here in forms that the public samples do not have."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from bridgelab.core import InputError, Notice
from bridgelab.motions import read_channels, read_record

GAL = 980.665
WAVE = (0.4 * np.sin(0.7 * np.arange(43))).round(4)


def block(values, style, across):
    rows = (values[at : at + across] for at in range(0, len(values), across))
    return "".join("".join(format(value, style) for value in row) + "\n" for row in rows)


def at2(values, dt=0.01, count=None, kind="ACCELERATION TIME SERIES IN UNITS OF G"):
    sizes = f"NPTS= {count or len(values)}, DT= {dt} SEC"
    return f"PEER NGA RECORD\nTabas, 1978\n{kind}\n{sizes}\n{block(values, '15.7E', 5)}"


def old_at2(values, dt):
    head = f"PEER RECORD\nTABAS\nACCELERATION IN UNITS OF CM/SEC/SEC\n{len(values)} {dt} NPTS, DT\n"
    return head + block(values * GAL, ".6E", 1)


def bhrc(values, dt):
    head = (
        "* VOL1DS FILE:  1084/01\nInst Type = SMA-1\nCOMP L1\nTabas    Station  33.6 N\n"
        f"NO. OF POINTS = {len(values)}   DURATION = {len(values) * dt:.3f}\n"
        "UNITS ARE SECONDS AND G/10\n"
    )
    numbers = block([0] * 98, "5d", 14) + block([0.0] * 42, "13.6E", 6)
    return f"{head}{numbers}{block(10 * values, '13.6E', 10)}/&\n"


def csmip(values, dt):
    def part(quantity, unit, numbers):
        line = f"{len(values)} points of {quantity} data equally spaced at {dt} sec, in {unit}."
        return f"{line} (8f10.5)\n{block(numbers, '10.5f', 8)}"

    data = part("accel", "cm/sec2", values * GAL) + part("veloc", "cm/sec", values)
    return f"Corrected accelerogram\nChan  1: 90 Deg\n{data}/&  End of data for channel 1\n"


def cosmos(values, dt, quantity="acceleration", unit="cm/sec2"):
    reals = [-999.0] * 61 + [1000 * dt] + [-999.0] * 38
    return (
        f"Corrected {quantity} (Format v01.20 with 13 text lines)\n"
        f" 100 Real-header values follow on  20 lines, Format= (5F15.6)\n{block(reals, '15.6f', 5)}"
        '   1 Comment line(s) follow, each starting with a "|":\n| none\n'
        f"{len(values)} {quantity} pts, approx {len(values) * dt:.0f} secs, units={unit}(04),"
        f"Format=(8F10.5)\n{block(values * GAL, '10.5f', 8)}End-of-data for chan 1\n"
    )


def esm(values, dt, kind="ACCELERATION"):
    head = f"STATION_CODE: TBS\nSAMPLING_INTERVAL_S: {dt}\nNDATA: {len(values)}\nUNITS: m/s^2\n"
    return f"{head}DATA_TYPE: {kind}\nUSER5:\n{block(values * GAL / 100, '.7f', 1)}"


def smc(values, dt, kind="2 CORRECTED ACCELEROGRAM"):
    integers = [-32768] * 15 + [1, len(values)] + [-32768] * 31
    reals = [1.7e38, 1 / dt] + [1.7e38] * 48
    numbers = block(integers, "10d", 8) + block(reals, "15.7E", 5)
    return kind + "\n*" * 10 + f"\n{numbers}|a comment\n{block(values * GAL, '10.5f', 8)}"


WRITERS = [at2, old_at2, bhrc, csmip, cosmos, esm, smc]


@pytest.mark.parametrize("write", WRITERS)
@given(
    st.lists(st.integers(-9999, 9999), min_size=4, max_size=60),
    st.sampled_from([0.002, 0.005, 0.01, 0.02]),
)
def test_what_is_written_is_read(write, numbers, dt):
    values = np.array(numbers) / 10_000
    record = read_record(write(values, dt).encode())
    assert record.dt == pytest.approx(dt, rel=1e-6)
    assert record.acceleration == pytest.approx(values, abs=1e-6)


@pytest.mark.parametrize("write", WRITERS)
@given(st.data())
@pytest.mark.filterwarnings("ignore::bridgelab.core.Notice")
def test_a_lost_line_gives_an_error_or_the_same_record(write, data):
    lines = write(WAVE, 0.01).splitlines(keepends=True)
    del lines[data.draw(st.integers(0, len(lines) - 1))]
    try:
        record = read_record("".join(lines).encode())
    except InputError:
        return
    assert (record.dt, record.acceleration) == (0.01, pytest.approx(WAVE, abs=1e-6))


@pytest.mark.parametrize("write", [bhrc, csmip, cosmos])
def test_channels_follow_one_another(write):
    content = (write(WAVE, 0.01) + write(-WAVE[:30] / 2, 0.02)).encode()
    assert [(each.npts, each.dt) for each in read_channels(content)] == [(43, 0.01), (30, 0.02)]
    assert read_record(content, channel=2).acceleration == pytest.approx(-WAVE[:30] / 2, abs=1e-6)
    with pytest.warns(Notice, match="using channel 1"):
        read_record(content)
    with pytest.raises(InputError, match="no channel 3"):
        read_record(content, channel=3)


def test_knet_counts_are_scaled_about_their_mean():
    head = (
        "Station Code      IWT001\nSampling Freq(Hz) 4Hz\nDuration Time(s)  1\nDir.  N-S\n"
        "Scale Factor      2000(gal)/8000\nMemo.\n"
    )
    record = read_record(f"{head}  504  496  512  488\n".encode())
    assert (record.name, record.dt) == ("IWT001 N-S", 0.25)
    assert record.acceleration * GAL == pytest.approx([1, -1, 3, -3])


@pytest.mark.parametrize(
    "respell",
    [
        lambda data: data.replace("E", "D"),
        lambda data: data.replace(" -", "-"),
        lambda data: data.replace(".", ","),
        lambda data: data.translate(str.maketrans("0123456789.", "۰۱۲۳۴۵۶۷۸۹٫")),
    ],
)
def test_at2_numbers_in_other_spellings(respell):
    head, mark, data = at2(WAVE).partition("SEC\n")
    assert read_record((head + mark + respell(data)).encode()).acceleration == pytest.approx(WAVE)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (at2(WAVE, count=50), "line 13: the data end after 43 values, but line 4 declares 50"),
        (at2(WAVE, count=40), "line 13: the data go on to 43 values, but line 4 declares 40"),
        (at2(WAVE)[:-5], "line 13: the file is truncated"),
        (at2(WAVE, dt=0), "time step of 0 s is impossible"),
        (at2(WAVE, count=5_000_000), "limit of 4,000,000 samples"),
        (at2(WAVE) + at2(WAVE), "line 17: a second record"),
        (at2(WAVE, kind="ACCELERATION"), "does not state the unit. Give --units"),
        (at2(WAVE, kind="TIME SERIES IN UNITS OF CM/S"), "line 3: this file holds velocity"),
        (esm(WAVE, 0.01, "DISPLACEMENT"), "line 5: this file holds displacement"),
        (esm(WAVE, 0.01, "ACCELERATION RESPONSE SPECTRUM"), "line 5: .* response spectrum"),
        (smc(WAVE, 0.01, "3 VELOCITY"), "line 1: this file holds velocity"),
        (cosmos(WAVE, 0.01, "velocity", "cm/sec"), "line 25: this file holds velocity"),
        (cosmos(WAVE, 0.01, unit="counts"), "line 25: this file holds raw counts"),
    ],
    ids=lambda value: value if len(value) < 80 else "",
)
def test_a_bad_file_names_its_cause(text, cause):
    with pytest.raises(InputError, match=cause):
        read_record(text.encode())


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"dt": 0.02}, "Omit --dt"),
        ({"units": "m/s2"}, "Omit --units"),
        ({"units": "cm/s"}, "not a unit of acceleration"),
        ({"dt": -1}, "must be positive"),
    ],
)
def test_options_may_not_contradict_the_header(options, cause):
    content = at2(WAVE).encode()
    assert read_record(content, dt=0.01, units="g").npts == 43
    with pytest.raises(InputError, match=cause):
        read_record(content, **options)
