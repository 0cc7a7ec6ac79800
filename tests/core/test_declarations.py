"""Every public argument that is a quantity is declared, and so is converted and documented."""

import inspect
import re
from dataclasses import fields, is_dataclass

import pytest

from bridgelab.core import Equation
from bridgelab.site.reference import parameters, public_members, public_modules

# These take numbers in whatever unit their caller names.
WITHOUT_UNITS = ("bridgelab.core", "bridgelab.charts", "bridgelab.labs", "bridgelab.verification")
CALLABLES = {
    f"{module.__name__}.{name}": member
    for module in public_modules()
    for name, member in public_members(module)
    if not module.__name__.startswith(WITHOUT_UNITS)
    and parameters(member)
    and not isinstance(member, Equation)
}


def quantities(member):
    for name, parameter in inspect.signature(member).parameters.items():
        text = str(parameter.annotation)
        if (
            name[0] != "_"
            and re.search(r"float|ndarray|Array|Floats", text)
            and "Callable" not in text
        ):
            yield name


@pytest.mark.parametrize("name", CALLABLES)
def test_each_quantity_is_declared(name):
    member = CALLABLES[name]
    declared = getattr(member, "_declared", {})
    as_fields = (
        {each.name for each in fields(member) if each.metadata} if is_dataclass(member) else ()
    )
    assert set(quantities(member)) - set(declared) - set(as_fields) == set()
    function = member.__init__ if inspect.isclass(member) else member
    assert set(declared) <= set(inspect.signature(function).parameters)
