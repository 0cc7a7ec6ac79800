"""Tables of spectral acceleration, however they are headed."""

import math

import numpy as np
import pytest
from pytest import approx

from bridgelab.core import InputError
from bridgelab.core.errors import collected_notices
from bridgelab.motions.spectrum_table import read_spectrum

T, SA = np.array([0.05, 0.2, 0.5, 1, 4]), np.array([0.35, 0.5, 0.5, 0.3, 0.075])
SI, GAL = SA * 9.80665, SA * 980.665
SV, SD = SI * T / math.tau, SI * (T / math.tau) ** 2


def table(head, *columns, foot="", separator=","):
    rows = [separator.join(f"{value:.8g}" for value in row) for row in zip(*columns, strict=True)]
    return "\n".join([head, *rows, foot]).encode()


def read(content):
    with collected_notices() as notices:
        periods, accelerations = read_spectrum(content)
    return periods, accelerations, " ".join(notices)


@pytest.mark.parametrize(
    ("head", "columns"),
    [
        ("T (s),Sa (g)", (T, SA)),
        ("Sa [m/s²],Period [sec]", (SI, T)),
        ("period_s,sd_mm,psv_mm_s,psa_g", (T, SD, SV, SA)),
        ("period_s,sa_mps2", (T, SI)),
        ("پریود,شتاب (متر بر ثانیه به توان دو)", (T, SI)),
        ("period_ms,sa_cm_s2", (1000 * T, GAL)),
        ("Period,Sa\ns,gal", (T, GAL)),
        ("Units: cm/s2\nPeriod,Sa", (T, GAL)),
        ("Units,m/s^2\nPeriod,Sa", (T, SI)),
        ("Units: ms, m s-2\nT,Sa", (1000 * T, SI)),
        ("# Spectral accelerations in m/s/s\nT,Sa", (T, SI)),
        ("Design spectrum (g)\nPeriod,Value", (T, SA)),
        ("Sa in units of 0.01 g\nT,Sa", (T, 100 * SA)),
        ("PGA = 0.35 g, Vs30 = 360 m/s\nT (s),Sa (m/s2)", (T, SI)),
        ("PGA (g),0.35\nPeriod,Sa (gal)", (T, GAL)),
        ("ASCE 7/10, 2%/50 yr, 2019/10/10\nT,Sa/g", (T, SA)),
        ("Displacement spectra of site 4\nT,Sd (m),Sa (g)", (T, SD, SA)),
        ("T (s),Sa (g/10)", (T, 10 * SA)),
        ("T (s),Sa (%g)", (T, 100 * SA)),
        ("T (s),Sa (% of g)", (T, 100 * SA)),
        ("T (s),Sa (0.01 g)", (T, 100 * SA)),
        ("T (s),Sa (1/10 g)", (T, 10 * SA)),
        ("T (s),Sa (g) with near-fault factor", (T, SA)),
        ("Acceleration (m/s2), 2019\nT,Sa (5% damping)", (T, SI)),
        ("T (s),Sa (mg)", (T, 1000 * SA)),
        ("T (s),S_a(T) [g] (5% damping)", (T, SA)),
        ("T (s),Sa 2% in 50 years (g)", (T, SA)),
        ("Frequency (Hz),Sa (g)", (1 / T[::-1], SA[::-1])),
        ("f [Hz],Sa (g)", (1 / T, SA)),
        ("Frequency (rad/s),Sa (g)", (math.tau / T, SA)),
        ("Units: rad/s, g\nFrequency,Sa", (math.tau / T, SA)),
        ("omega,Sa (g)", (math.tau / T, SA)),
        ("No,Freq (Hz),Period (s),Sv (m/s),Sa (g)", (range(5), 1 / T, T, SV, SA)),
        ("T (s),Sa (g)", (T[::-1], SA[::-1])),
        ("زمان تناوب (ثانیه),شتاب طیفی (متر بر مجذور ثانیه)", (T, SI)),
        ("شتاب طيفي (g),فركانس (هرتز)", (SA, 1 / T)),
        ("واحد: سانتی‌متر بر مجذور ثانیه\nپریود,تغییرمکان طیفی,شبه شتاب", (T, SD, GAL)),
    ],
)
def test_a_table_that_says_what_it_holds(head, columns):
    assert read(table(head, *columns)) == (approx(T), approx(SA), "")


@pytest.mark.parametrize(
    ("head", "columns", "notice"),
    [
        ("", (T, SA), "read in s and g"),
        ("Soil type SD, Vs = 300 m/s\n", (T, SA), "read in s and g"),
        ("Bridge unit 2 (M 7)\nx,y", (T, SA), "read in s and g"),
        ("Period,Sa", (T, SA), "read in g"),
        ("Frequency,Sa (g)", (1 / T, SA), "read in Hz"),
        ("T (s),Sd(T) [m/s2]", (T, SI), "read from 'Sd(T) [m/s2]'"),
        ("T (s),Sa 2% (g),Sa 5% (g),Sa 10% (g)", (T, 2 * SA, SA, SA / 2), "'Sa 5% (g)'"),
        ("T (s),Sa (gal) 2%,5%,10%", (T, 2 * GAL, GAL, GAL / 2), "'5%'"),
        ("Sa (m/s2)\nPeriod,0.02,0.05,0.1", (T, 2 * SI, SI, SI / 2), "'0.05'"),
        ("T,Sa (g),Sa (g)\n,ξ=0.02,ξ=0.05", (T, 2 * SA, SA), "ξ=0.05"),
        ("T (s),Sa (g),PSA (g)", (T, 1.02 * SA, SA), "'PSA (g)'"),
        ("T (s),Sa (g),Sa (gal)", (T, SA, GAL), "'Sa (g)'"),
        ("T (s),Sa (g),Damping", (T, SA, 0 * T + 0.02), "the damping is 0.02"),
        ("T (s),Unadjusted,Sa (g)", (T, SA / 1.2, SA), "'Sa (g)'"),
        ("T (s),2%,5%\n,g,g", (T, 2 * SA, SA), "'5% g'"),
        ("Damping: 2%\nT (s),Sa (g)", (T, SA), "line 1: the damping is 2%"),
    ],
)
def test_what_is_assumed_or_chosen_is_said(head, columns, notice):
    periods, accelerations, said = read(table(head, *columns))
    assert (periods, accelerations) == (approx(T), approx(SA))
    assert notice in said


@pytest.mark.parametrize(
    ("head", "columns", "cause"),
    [
        *(
            (f"T (s),{name}", (T, SD), "only displacement")
            for name in ("SD", "S_d", "Sa (m)", "جابجایی")
        ),
        *((f"T (s),{name}", (T, SV), "only velocity") for name in ("PSV", "Sv (m/s)", "سرعت طیفی")),
        *(
            (f"T (s),{name}", (T, 10 * SA), "line 1: .* multiplier")
            for name in (
                *(
                    "Sa (g) x 10",
                    "Sa×10 (g)",
                    "10*Sa (g)",
                    "Sa (g)/100",
                    "Sa/100 (g)",
                    "Sa (g x 10)",
                ),
                *("Sa (10^-1 g)", "10Sa (g)", "Sax10 (g)", "Sa*10", "شتاب (g) ضرب در ۱۰"),
            )
        ),
        ("Units: g x 10\nT,Sa", (T, 10 * SA), "line 1: .* still due"),
        ("Values multiplied by 100\nT,Sa (g)", (T, 100 * SA), "line 1: .* still due"),
        ("Scale factor: 9.81\nT,Sa", (T, SA), "line 1: .* still due"),
        ("Units: m/s2\nT,Sa (g)", (T, SA), "in g and m/s2"),
        ("Units: cm\nT,Value", (T, SA), "line 1: .* no unit of acceleration"),
        ("Units: furlongs\nT,Sa", (T, SA), "line 1: .* no unit of acceleration"),
        ("Velocity response spectrum\n", (T, SV), "line 1: .* not accelerations"),
        ("Sa against frequency\n", (1 / T[::-1], SA[::-1]), "line 1: .* period or a frequency"),
        ("", (T, SD), "rise like Sd"),
        ("", (1 / T[::-1], SA[::-1]), "against frequency"),
        ("", (SA, T), "line 4: periods must increase"),
        ("", (T, SA, SA), "two columns"),
        ("T,Sa", (T, SI), "too much for g"),
        ("T,Sa (g)", (1000 * T, SA), "too much for s"),
        ("T (1/100 s),Sa (g)", (100 * T, SA), "multiplier|no clear unit"),
        ("Sa (g) x 2\n", (T, 2 * SA), "still due"),
        ("T,ln Sa (g)", (T, SA), "another quantity"),
        ("T,Sa (%)", (T, SA), "no clear unit"),
        ("T,Sa (0.1 g)", (T, SA), "no clear unit"),
        ("T (days),Sa (g)", (T, SA), "no clear unit"),
        ("T,Sd (g)", (T, SD), "another quantity"),
        ("T,Sv (g)", (T, SA), "another quantity"),
        ("Period (Hz),Sa (g)", (T, SA), "another quantity"),
        ("T,Sa/PGA", (T, SA), "no spectral acceleration"),
        ("دوره تناوب,ضریب بازتاب", (T, SA), "no spectral acceleration"),
        ("Return period,Sa (g)", (T, SA), "no period or frequency"),
        ("T,Sa 2% (g),Sa 10% (g)", (T, SA, SA / 2), "5% damping, not 2%, 10%"),
        ("T,Sa X (g),Sa Y (g)", (T, SA, SA / 2), "one column of the acceleration"),
        ("T,Horizontal,Vertical (g)", (T, SA, SA / 1.5), "could each be the acceleration"),
        ("T,Sa/R (g)", (T, SA), "another quantity"),
        ("T,شتاب (دهم g)", (T, SA), "multiplier"),
        ("مقادیر در ۱۰ ضرب شده است\nT,Sa (g)", (T, SA), "Multiply it out"),
        ("Values in tenths of g\nT,Sa", (T, SA), "Multiply it out"),
        ("Sa (g) by probability in 50 years\nT,10%,5%", (T, SA, 2 * SA), "damping or hazard"),
        ("T,Sa (g)", (T, -SA), "line 2: .* negative"),
        ("T,Sa (g)", (T[[0, 2, 1, 3, 4]], SA), "line 4: periods must increase"),
        ("T,Sa (g)\nrigid,0.2", (T, SA), "line 2: 'rigid' is not"),
    ],
)
def test_what_cannot_be_told_is_refused(head, columns, cause):
    with pytest.raises(InputError, match=cause):
        read(table(head, *columns))


@pytest.mark.parametrize(
    "content",
    [
        table("T (s),Sa (g)\nPGA,0.2", T, SA),
        table("pga 0.2", T, SA, separator=" "),
        table("T (s),Sa (g)\nPGA,0.2\n0,0.2", T, SA),
        table("T (s),Sa (g)", T, SA, foot="PGA,0.2\nPGV,31"),
        table("f (Hz),Sa (g)", 1 / T[::-1], SA[::-1], foot="ZPA,0.2"),
    ],
)
def test_the_peak_ground_acceleration_is_at_no_period(content):
    assert read(content)[:2] == (approx([0, *T]), approx([0.2, *SA]))


def test_a_unit_under_the_table_counts():
    assert read(table("T,Sa", T, SI, foot="Accelerations are in m/s2."))[1] == approx(SA)


@pytest.mark.parametrize("options", [[], ["--ductility", 2]])
def test_a_written_spectrum_is_a_target(cli, tmp_path, options):
    path = tmp_path / "own.csv"
    cli("spectrum", "el-centro", "--periods", "0.2,0.5,1", "--scale", 2, "--csv", path, *options)
    scaled = cli("record", "el-centro", "--target", path, "--json").json
    assert scaled["channels"][0]["scale"] == approx(2)
