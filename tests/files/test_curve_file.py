import math

import numpy as np
import openpyxl
import pytest
from pytest import approx

from bridgelab.core import InputError, Notice
from bridgelab.files.curve import read_curve

POINTS = [(0, 0), (10, 100), (30, 160), (100, 180)]  # mm and kN
FACTORS = {"yield_mm": 100 / 3, "ultimate_mm": 100, "yield_kN": 180, "ductility": 3, "r_s": 1.8}
PERSIAN = str.maketrans("0123456789.", "۰۱۲۳۴۵۶۷۸۹٫")


def lines(form, length=1.0, force=1.0):
    rows = (form.format(i=i, x=x / length, f=f / force) for i, (x, f) in enumerate(POINTS))
    return "\n".join(rows) + "\n"


SAP = "TABLE:  Pushover Curve\nLoadCase\tStep\tDisplacement\tBaseForce\tAtoB\nText\tUnitless\tm\tKN\tUnitless\n"  # noqa: E501
FORMS = {
    "plain": "Displacement (mm),Base shear (kN)\n" + lines("{x},{f}"),
    "swapped": "V [tonf],D [cm]\n" + lines("{f},{x}", 10, 9.80665),
    "snake": "step,disp_in,shear_kip\n" + lines("{i},{x},{f}", 25.4, 4.4482216152605),
    "negative": "u (m),V (N)\n" + lines("{x},{f}", -1000, -1e-3),
    "commas": "Pier 3\n\nDisp;Force\nm;kN\n" + lines("{x};{f}", 1000).replace(".", ","),
    "persian": "تغییرمکان (میلی‌متر),برش پایه (کیلونیوتن)\n" + lines("{x},{f}").translate(PERSIAN),
    "sap2000": SAP + lines("PUSH\t{i}\t{x}\t{f}\t8", 1000),
    "sorted": SAP + "\n".join(lines("PUSH\t{i}\t{x}\t{f}\t8", 1000).split("\n")[::-1]),
    "title": "SAP2000 Kgf, cm, C Units\n\nStep  Displacement  BaseForce\n"
    + lines("{i}  {x}  {f}", 10, 9.80665e-3),
    "printed": "SAP2000 v14  KN, m, C Units\n\n  Step  Displacement  Base Force   C-D   D-E\n\n"
    + lines("{i:6}{x:14.4f}{f:12.3f}     0     0", 1000),
    "parts": "Table:  Pushover Capacity Curve, Part 1 of 2\n\n"
    + " LoadCase  Step  Displacement  BaseForce  AtoB\n"
    + "                            m         KN\n\n"
    + lines("     PUSH{i:6}{x:14.4f}{f:11.3f}     8", 1000)
    + "\nTable:  Pushover Capacity Curve, Part 2 of 2\n\n LoadCase  Step  DtoE  Total\n\n"
    + lines("     PUSH{i:6}     0      8"),
    "s2k": 'File pier.s2k was saved\n\nTABLE:  "PROGRAM CONTROL"\n'
    + '   ProgramName=SAP2000   CurrUnits="Tonf, cm, C"\n\nTABLE:  "PUSHOVER CAPACITY CURVE"\n'
    + lines('   LoadCase="PUSH X"   Step={i}   Displacement={x}   BaseForce={f}', 10, 9.80665)
    + "\nEND TABLE DATA\n",
    "joints": "Ux 1001 (mm),Fx 101 (kN)\n" + lines("{x},{f}"),
    "storeys": "Roof displ (mm),Storey shear (kN),Base shear (kN)\n" + lines("{x},{i},{f}"),
}


def assert_factors(run):
    assert run.code == 0, run.err
    assert {key: run.json[key] for key in FACTORS} == approx(FACTORS)
    assert run.json["r_mu"] == approx(math.sqrt(5))


@pytest.fixture
def curve(cli, tmp_path):
    def run(text, *options, encoding="utf-8"):
        (tmp_path / "curve.csv").write_text(text, encoding)
        return cli("curve", tmp_path / "curve.csv", "--period", 0.3, "--json", *options)

    return run


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
@pytest.mark.parametrize("form", FORMS)
def test_every_form_gives_the_same_factors(curve, form, encoding):
    assert_factors(curve(FORMS[form], encoding=encoding))


def test_a_workbook(cli, tmp_path):
    book = openpyxl.Workbook()
    heads = [["TABLE: Base Shear"], ["Step", "Monitored Displ", "Base Force"], [None, "mm", "kN"]]
    for row in (*heads, *([i, *point] for i, point in enumerate(POINTS))):
        book.active.append(row)
    book.save(tmp_path / "push.xlsx")
    assert_factors(cli("curve", tmp_path / "push.xlsx", "--period", 0.3, "--json"))


def test_options_supply_what_the_file_lacks(curve):
    assert_factors(curve(lines("{x} {f}", 10), "--units", "kN,cm"))
    assert_factors(curve("D (mm),V (ton)\n" + lines("{x},{f}", 1, 9.80665), "--units", "tonf"))
    assert_factors(curve(lines("{f} 7 {x} {f}", 1, 2), "--units", "mm,kN", "--columns", "3,1+4"))
    assert_factors(curve(FORMS["storeys"], "--columns", "roof,base"))
    two = FORMS["sap2000"] + lines("OTHER\t{i}\t{x}\t{f}\t8")
    assert_factors(curve(two, "--case", "PUSH"))
    assert_factors(curve(two, "--case", "push"))
    assert "'PUSH', 'OTHER'" in curve(two).err


def test_a_capacity_spectrum_needs_a_weight_to_give_forces(curve):
    text = "Sd (mm),Sa (g)\n" + lines("{x},{f}", 1, 500)
    assert_factors(curve(text, "--weight", "500 kN"))
    found = curve(text, "--first-hinge", "0.18 g").json
    assert (found["yield_kN"], found["yield_g"], found["r_s"]) == (None, approx(0.36), approx(2))


@pytest.mark.parametrize(
    "freedoms",
    [
        lambda v: [-v],
        lambda v: [-v * v / 400, v * v / 400 - v],
        lambda v: [-v * v / 400, 500 - v, 3 * v, v * v / 400 - v, 500 + v, 4 * v],
    ],
)
def test_a_pair_of_recorders(cli, tmp_path, freedoms):
    gravity = [(0.5, 0.0, 0.0), (1.0, 0.0, 0.0)]
    steps = gravity + [(f / 10, x, f) for x, f in POINTS[1:]]
    np.savetxt(tmp_path / "d.out", [(time, x) for time, x, _ in steps])
    np.savetxt(tmp_path / "r.out", [(time, *freedoms(f)) for time, _, f in steps])
    words = ["curve", tmp_path / "d.out", "--reactions", tmp_path / "r.out", "--period", 0.3]
    assert_factors(cli(*words, "--units", "mm,kN", "--json"))


def test_recorders_that_cannot_be_matched():
    moved = b"1 1\n2 2\n3 4\n"
    with pytest.raises(InputError, match="one complete run"):
        read_curve(moved, reactions=b"1 -5\n2 -10\n", units=("mm", "kN"))
    with pytest.raises(InputError, match="not clear which columns"):  # two nodes, or x and y
        read_curve(moved, reactions=b"1 -5 -5\n2 -10 -10\n3 -15 -15\n", units=("mm", "kN"))


@pytest.mark.parametrize(
    ("text", "options", "cause"),
    [
        (lines("{x} {f}"), [], "no unit of length"),
        ("D (mm),V (ton)\n" + lines("{x},{f}"), [], "no clear unit of force"),
        ("Drift (%),V (kN)\n" + lines("{x},{f}"), ["--units", "mm,kN"], "a ratio"),
        ("D (mm),V x1000 (kN)\n" + lines("{x},{f}"), [], "a multiple"),
        ("D (mm),V (10^3 kN)\n" + lines("{x},{f}"), ["--units", "mm,kN"], "a multiple"),
        ("All units in kN\nD,V\n" + lines("{x},{f}"), [], "no unit of length"),
        ("Curvature (1/m),M (kN m)\n" + lines("{x},{f}"), ["--units", "mm,kN"], "not a force"),
        ("Time (s),D (mm)\n" + lines("{x},{f}"), [], "no column of force"),
        ("D1 (mm),D2 (mm),V (kN)\n" + lines("{x},{i},{f}"), [], "not clear which"),
        (FORMS["plain"], ["--units", "m,kN"], "is in mm, but --units says m"),
        (FORMS["plain"], ["--units", "mm,kg"], "kgf"),
        (FORMS["plain"], ["--columns", "1,3"], "no column 3"),
        (FORMS["plain"], ["--weight", "5 kN"], "needs no weight"),
        (FORMS["plain"], ["--ultimate", "50"], "--ultimate: The unit is missing"),
        (FORMS["plain"], ["--period", "0"], "period must be positive"),
        (FORMS["plain"].replace("160.0", "16O"), [], "line 4"),
        (FORMS["snake"] + lines("{i},{x},{f}"), [], "comes twice"),
    ],
)
def test_bad_input_names_the_cause(curve, text, options, cause):
    run = curve(text, *options)
    assert (run.code, run.out) == (2, "")
    assert cause in run.err


def test_a_plot_never_replaces_a_file(curve, tmp_path):
    assert curve(FORMS["plain"], "--plot", tmp_path / "curve.svg").code == 0
    assert "<svg" in (tmp_path / "curve.svg").read_text("utf-8")
    assert "exists" in curve(FORMS["plain"], "--plot", tmp_path / "curve.svg").err


def test_a_real_etabs_table(cli, shared_data):
    path = shared_data / "pushover" / "etabs_base_shear_vs_displacement.xlsx"
    found = cli("curve", path, "--period", 0.6, "--json").json
    assert (found["ultimate_mm"], found["yield_kN"]) == approx((131.932, 144.1133 * 9.80665))
    assert found["r_s"] == approx(144.1133 / 76.0912)  # its first hinge is counted at step 1


def test_a_real_capacity_spectrum(cli, shared_data):
    path = shared_data / "pushover" / "capacity_spectrum.txt"
    found = cli("curve", path, "--period", 0.405, "--json").json
    assert (found["ultimate_mm"], found["yield_g"]) == approx((73.269, 0.406507))


def test_real_recorders(cli, shared_data):
    folder = shared_data / "pushover" / "opensees_portal"
    words = ["--reactions", folder / "ReactionsSupport.txt", "--units", "m,N", "--period", 0.4]
    found = cli("curve", folder / "DispFree.txt", *words, "--json").json
    assert (found["ultimate_mm"], found["yield_kN"]) == approx((300, 9717.87 + 10996.8))


@pytest.mark.parametrize("tail", ["82,0\n70,-20\n", "0,0\n0,0\n"])
def test_whole_numbers_that_turn_back_are_not_decimal_commas(curve, tail):
    assert_factors(curve("D (mm),V (kN)\n0,0\n10,100\n30,160\n100,180\n" + tail))


def test_unclear_units_take_only_their_possible_meanings(curve):
    text = "D (mm),V (kg)\n" + lines("{x},{f}", 1, 9.80665e-3)
    assert "--units kgf" in curve(text).err
    assert_factors(curve(text, "--units", "Kgf, mm, C"))
    assert "cannot mean kN" in curve(text, "--units", "mm,kN").err


def test_ambiguous_recorders_are_offered_their_readings():
    with pytest.raises(InputError, match=r"--columns 2,2 or --columns 2,2\+3\."):
        read_curve(b"1 1\n2 2\n3 4\n", reactions=b"1 -5 -5\n2 -9.99 -9.99\n3 -15 -15\n")


def test_a_moment_is_not_taken_for_the_shear_of_a_push_along_y():
    reactions = "".join(f"{t} 0 {-5 * t} 900 {40 * t} 0 0\n" for t in (1, 2, 3)).encode()
    with pytest.raises(InputError, match="not clear which columns"):
        read_curve(b"1 1\n2 2\n3 4\n", reactions=reactions, units=("mm", "kN"))


SOUND = ["0,0", "10,400", "20,800", "30,920", "40,980", "60,1000", "80,1000", "120,1000"]


def pushover(rows):
    return "\n".join(["D (mm),V (kN)", *rows]).encode()


@pytest.mark.parametrize("place", [0, 1, 4, 8])
@pytest.mark.parametrize(
    "wild",
    [
        *(["4e26,1000"], ["-7e4,0"], ["5000,990"], ["50,3e30"], ["50,-8e4"], ["2e5,4e7"]),
        *(["nan,nan"], ["50,-inf"], ["-1.#IND,1000"], ["1e999,5"], ["50,*****"]),
        ["4e3,900", "5e4,2e6", "1e9,1e15", "NaN,NaN"],
    ],
    ids=" ".join,
)
def test_diverged_rows_are_left_out_wherever_they_are(wild, place):
    with pytest.warns(Notice, match=rf"lines? {place + 2}\b.* had diverged"):
        found = read_curve(pushover(SOUND[:place] + wild + SOUND[place:]))
    sound = read_curve(pushover(SOUND))
    assert (found.displacement, found.force) == (approx(sound.displacement), approx(sound.force))


@pytest.mark.parametrize(
    "rows",
    [
        [f"{k}e-9,{k}e-9" for k in range(1, 12)] + SOUND[1:],  # gravity
        [f"{k / 2},{k}e-9" for k in range(1, 12)] + SOUND[1:],
        SOUND[:3] + [f"{x},10" for x in range(21, 40)],  # a brittle failure
        ["0,0", "0.25,10", *SOUND[1:3]] + [f"{x},10" for x in range(21, 40)],
        ["0,0", "2,500", "5,900", "200,1000"],
        ["0,0", "2.1,610", "3.4,880", "4.1,930", "112,1010", "120,1015"],  # a row for each event
        [f"{5 * k},{4 * k}" for k in range(6)] + ["30,700", "40,950", "120,1000"],  # a gap closes
    ],
)
def test_a_wide_range_is_not_divergence(rows):
    assert read_curve(pushover(rows)).force.size == len(rows)


FINE = [f"{x},{min(40 * x, 1000)}" for x in range(121)]


@pytest.mark.parametrize(
    "rows",
    [FINE + [f"{120 * 3**k},1000" for k in range(1, 12)], [*FINE[:70], "70,4500", *FINE[71:]]],
)
def test_a_runaway_and_a_spike_are_divergence(rows):
    with pytest.warns(Notice, match="had diverged"):
        found = read_curve(pushover(rows))
    assert (found.displacement.max(), found.force.max()) == (120, 1e6)


def test_a_leap_too_small_to_be_sure_of_is_mentioned(curve):
    run = curve(pushover([*SOUND, "900,1000"]).decode())
    assert "displacement leaps at point 9" in run.err
    short = ["0,0", "20,800", "30,920", "100,1000", "2900,1000"]
    assert "displacement leaps at point 5" in curve(pushover(short).decode()).err
    assert "leaps at point 122" in curve(pushover([*FINE, "560,1000"]).decode()).err


def test_recorders_that_diverge():
    moved, held = b"1 1\n2 2\n3 4\nnan nan\n", b"1 -5 9\n2 -10 9\n3 -15 9\nnan 1e40 nan\n"
    with pytest.warns(Notice, match="line 4 was left out"):
        assert read_curve(moved, reactions=held, units=("mm", "N")).force.tolist() == [5, 10, 15]


@pytest.mark.parametrize(
    "heading",
    ["Drift", "Roof drift ratio", "Drift (mm/mm)", "Δ/H", "Rotation", "دریفت", "تغييرمكان نسبي"],
)
def test_a_drift_is_a_ratio_whatever_the_options_say(curve, heading):
    text = f"{heading},V (kN)\n" + lines("{x},{f}", 6000)
    assert "by the height" in curve(text, "--units", "m,kN").err
    assert "by the height" in curve(text, "--columns", "1,2").err


def test_a_drift_with_a_length_is_a_displacement(curve):
    assert_factors(curve("Drift (cm),V (kN)\n" + lines("{x},{f}", 10)))
    assert_factors(curve("Drift,Disp,V\n" + lines("{i},{x},{f}"), "--units", "mm,kN"))
