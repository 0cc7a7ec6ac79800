import pickle
import subprocess
import sys
from typing import Annotated

import numpy as np
import pytest
import sympy
from hypothesis import given
from hypothesis import strategies as st

from bridgelab.codes import iran
from bridgelab.core import (
    Check,
    InputError,
    OutOfRangeError,
    RangeWarning,
    Symbol,
    Table,
    Value,
    equation,
)
from bridgelab.core.latex import formula_latex, number_piece, printed_width
from bridgelab.core.ops import clip, pi, sind, sqrt, where
from bridgelab.core.terms import Term

Length = Annotated[Value, Symbol("h", "height", "mm")]
Rigidity = Annotated[Value, Symbol("EI", "rigidity", "N mm2")]
Real = Annotated[Value, Symbol("x", "number", domain="real")]


@equation(Symbol("K", "stiffness", "N/mm"), "mechanics", valid={"height": (1, 1e4)})
def stiffness(rigidity: Rigidity, height: Length) -> Value:
    """Stiffness of a cantilever."""
    return 3 * rigidity / height**3


@equation(Symbol("y", "root"), "a clause", recalled=True)
def root(x: Real) -> Value:
    """Square root."""
    return sqrt(x)


def test_one_body_gives_number_array_latex_and_sympy():
    rigidity, height = sympy.symbols("EI h", positive=True)
    assert stiffness(8000, 10) == 24
    assert stiffness(8000, [10, 20]).tolist() == [24, 3]
    assert stiffness.latex == r"K = \frac{3 \, EI}{h^{3}}"
    assert stiffness.expression == stiffness(rigidity, height) == 3 * rigidity / height**3


def test_a_step_shows_symbols_numbers_and_result():
    step = stiffness.step(2e12, 1000).to("kN/mm")
    assert step.value == 6000
    assert step.sides[2:] == [
        r"\frac{3 \times 2 \times 10^{12}}{1000^{3}}",
        r"6000\ \mathrm{N/mm}",
        r"6\ \mathrm{kN/mm}",
    ]


def test_a_step_is_converted_to_the_unit_of_the_argument_that_takes_it():
    @equation(Symbol("L", "length", "m"), "mechanics")
    def metres(x: Real) -> Value:
        return 2 * x

    assert stiffness(8e9, metres.step(1)) == 3
    with pytest.raises(InputError, match="cannot be converted"):
        stiffness(metres.step(1), 1)


@pytest.mark.parametrize(
    ("height", "cause"),
    [(0, "positive"), ([1, -2], "not -2"), (np.nan, "finite"), (None, "number"), ("a", "number")],
)
def test_bad_input_is_named(height, cause):
    with pytest.raises(InputError, match=f"height.*{cause}"):
        stiffness(1, height)


def test_no_silent_nan_and_a_warning_outside_the_range():
    with pytest.raises(OutOfRangeError, match="Square root"):
        root(-1)
    with pytest.warns(RangeWarning, match="20000 mm, outside") as caught:
        stiffness(1, 2e4)
    assert caught[0].filename == __file__
    assert "recalled" in root.citation


def test_python_branches_are_refused():
    @equation(Symbol("y", "result"), "mechanics")
    def branching(x: Real) -> Value:
        return max(x, 1)

    with pytest.raises(TypeError, match="cannot branch"):
        branching(2)


def test_evaluating_and_substituting_do_not_import_sympy():
    program = (
        "import sys; import bridgelab.codes.iran;"
        f"exec(open({__file__!r}, encoding='utf-8').read().replace('import sympy\\n', '', 1));"
        "stiffness.step(1, 2).latex; assert 'sympy' not in sys.modules"
    )
    subprocess.run([sys.executable, "-c", program], check=True)


a, b = Term("symbol", leaf="a"), Term("symbol", leaf="b")


@pytest.mark.parametrize(
    ("term", "expected"),
    [
        (a - (b - 1), r"2 - \left(-3 - 1\right)"),
        (a + b, r"2 + \left(-3\right)"),
        (a * b, r"2 \times \left(-3\right)"),
        (b**2, r"\left(-3\right)^{2}"),
        (-(a**2), r"-2^{2}"),
        ((a + 1) * pi, r"\left(2 + 1\right) \times \pi"),
        ((a / 5) ** (2 / 3), r"\left(\frac{2}{5}\right)^{2/3}"),
        ((a**2) ** 3, r"\left(2^{2}\right)^{3}"),
        (sind(a) ** 2, r"\sin^{2}\left(2\right)"),
        (clip(a, 0, 1), r"\min\left(\max\left(2,\; 0\right),\; 1\right)"),
        (
            where(a < 1, 0, a),
            r"\begin{cases} 0 & \text{if } 2 < 1 \\ 2 & \text{otherwise} \end{cases}",
        ),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_brackets_stand_where_they_are_needed(term, expected):
    leaves = {"a": number_piece(2), "b": number_piece(-3)}
    assert formula_latex(term, leaves, r"\times") == expected


@given(st.floats(0, 1e6), st.floats(1e-3, 1e6))
def test_a_check_keeps_its_ratio_in_another_unit(demand, capacity):
    check = Check("1", "Shear", demand, capacity, "N")
    assert check.to("kip").ratio == pytest.approx(demand / capacity)
    assert (check.status == "pass") == (check.ratio <= 1 + 1e-9)


def test_a_check_without_data_or_capacity_never_passes():
    assert Check.not_checked("1", "Seat", "No width is given.").status == "not checked"
    assert Check("1", "Shear", 1, 0).status == "fail"
    with pytest.raises(OutOfRangeError):
        Check("1", "Shear", np.nan, 1)


def test_text_in_a_table_is_not_markup():
    markdown = Table(["T_{0}"], [["<b>|*x*"]])._repr_markdown_()
    assert markdown == "| T<sub>0</sub> |\n| :-- |\n" + r"| \<b\>\|\*x\* |"


def test_a_step_too_wide_for_a_phone_is_set_on_several_lines():
    assert printed_width(r"K = \frac{3 \, E}{h^{3}}") == len("K = 3Eh3")
    assert "aligned" in stiffness.step(1.234e15, 5678).to("kN/mm")._repr_markdown_()


def test_a_step_survives_pickling():
    step = iran.circle_inertia.step(1500)
    assert pickle.loads(pickle.dumps(step)) == step
