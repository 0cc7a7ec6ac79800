"""Every equation in the package, and every published number."""

import random
import re
from pathlib import Path

import pytest

from bridgelab.core import OutOfRangeError
from bridgelab.core.errors import collected_notices
from bridgelab.core.quantities import parse_unit
from bridgelab.site.appendices import equations_by_module

EQUATIONS = [each for listed in equations_by_module().values() for each in listed]


@pytest.mark.parametrize("equation", EQUATIONS, ids=lambda equation: equation.name)
def test_the_sympy_form_gives_the_same_number(equation):
    for symbol in (equation.result, *equation.symbols.values()):
        parse_unit(symbol.unit)
    assert len({symbol.latex for symbol in equation.symbols.values()}) == len(equation.symbols)
    draw = random.Random(0)
    for _ in range(200):
        values = {name: 10 ** draw.uniform(-2, 1.5) for name in equation.symbols}
        try:
            with collected_notices():
                number = equation(**values)
        except OutOfRangeError:
            continue
        exact = {equation.symbols[name].sympy(): value for name, value in values.items()}
        assert float(equation.expression.xreplace(exact)) == pytest.approx(number, rel=1e-7)
        return
    pytest.fail("No trial values gave a finite result.")


@pytest.mark.slow
def test_verify_finds_no_unexplained_difference(cli):
    run = cli("verify", "--json")
    rows = run.json["rows"]
    assert [row for row in rows if row["status"] != "agrees" and not row["note"]] == []
    assert run.code == 0
    items = " ".join(f"{row['source']} {row['item']}" for row in rows)
    for wanted in ("Chopra", "Example 2-2", "Example 2-4", "FHWA"):
        assert wanted in items


def test_the_manual_s_examples_run():
    text = (Path(__file__).parents[2] / "docs" / "extending.md").read_text("utf-8")
    names = {}
    for example in re.findall(r"```python\n(.*?)```", text, re.DOTALL):
        exec(example, names)
    assert names["period"](370, 3.3e5) == pytest.approx(0.2104, abs=1e-4)
    assert names["free_vibration"](period=0.5).readouts[0].text == "2 Hz"
    assert names["period_of_a_pier"].check("540 ms").correct
