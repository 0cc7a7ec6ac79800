"""A formula as a tree that keeps the order in which it was written.

SymPy reorders and simplifies as it builds, which would make a clause hard to recognise, and it
takes seconds to import in a browser. So an equation's body is run once on `Term`s, and the number,
the LaTeX and the SymPy expression are all read from the tree that results.
"""

import operator
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import reduce
from typing import Any

import numpy as np


def _binary(operation: str, reflected: bool = False) -> Callable[["Term", Any], "Term"]:
    def method(self: "Term", other: Any) -> "Term":
        return apply(operation, other, self) if reflected else apply(operation, self, other)

    return method


@dataclass(frozen=True, eq=False)
class Term:
    """An operation on other terms, or a leaf: `number` or `symbol` with its `leaf`, or `pi`."""

    operation: str
    operands: tuple["Term", ...] = ()
    leaf: Any = None

    __array_ufunc__ = None  # makes NumPy scalars defer to the reflected operators

    __add__, __radd__ = _binary("add"), _binary("add", reflected=True)
    __sub__, __rsub__ = _binary("sub"), _binary("sub", reflected=True)
    __mul__, __rmul__ = _binary("mul"), _binary("mul", reflected=True)
    __truediv__, __rtruediv__ = _binary("div"), _binary("div", reflected=True)
    __pow__, __rpow__ = _binary("pow"), _binary("pow", reflected=True)
    __lt__, __le__, __gt__, __ge__ = _binary("lt"), _binary("le"), _binary("gt"), _binary("ge")
    __and__, __or__ = _binary("and"), _binary("or")

    def __neg__(self) -> "Term":
        return apply("neg", self)

    def __abs__(self) -> "Term":
        return apply("abs", self)

    def __bool__(self) -> bool:
        raise TypeError("An equation cannot branch in Python: use where, minimum or maximum.")

    def __eq__(self, other: object) -> bool:
        raise TypeError("An equation cannot test for equality: use <, <=, > or >=.")


def as_term(value: Any) -> Term:
    return value if isinstance(value, Term) else Term("number", leaf=float(value))


def apply(operation: str, *operands: Any) -> Term:
    return Term(operation, tuple(as_term(operand) for operand in operands))


def written_fraction(number: float) -> Fraction | None:
    """The 2/3 behind 0.666..., which Python divided before the tree could see it."""
    fraction = Fraction(number).limit_denominator(100)
    return fraction if len(repr(number)) > 14 and float(fraction) == number else None


_SHARED_NAMES = ("add", "sub", "mul", "pow", "neg", "abs", "lt", "le", "gt", "ge")
_OPERATORS: dict[str, Callable[..., Any]] = {
    name: getattr(operator, name) for name in _SHARED_NAMES
} | {"div": operator.truediv, "and": operator.and_, "or": operator.or_}

_NUMPY: dict[str, Callable[..., Any]] = (
    _OPERATORS
    | {name: getattr(np, name) for name in ("sqrt", "exp", "log", "log10", "sin", "cos", "tan")}
    | {
        "pi": lambda: np.pi,
        "atan": np.arctan,
        "sind": lambda x: np.sin(np.radians(x)),
        "cosd": lambda x: np.cos(np.radians(x)),
        "tand": lambda x: np.tan(np.radians(x)),
        "atand": lambda x: np.degrees(np.arctan(x)),
        "min": lambda *xs: reduce(np.minimum, xs),
        "max": lambda *xs: reduce(np.maximum, xs),
        "where": np.where,
    }
)


def evaluator(term: Term) -> Callable[[Mapping[str, Any]], Any]:
    """`term` as a function of NumPy values, so that a call need not walk the tree."""
    if term.operation == "symbol":
        return operator.itemgetter(term.leaf)
    if term.operation == "number":
        number = np.float64(term.leaf)
        return lambda _: number
    function, operands = _NUMPY[term.operation], [evaluator(each) for each in term.operands]
    if len(operands) == 2:
        left, right = operands
        return lambda values: function(left(values), right(values))
    return lambda values: function(*[operand(values) for operand in operands])


def to_sympy(term: Term, values: Mapping[str, Any]) -> Any:
    """`term` as a SymPy expression, with exact coefficients."""
    import sympy as sp

    degree = sp.pi / 180
    functions: dict[str, Any] = (
        _OPERATORS
        | {name: getattr(sp, name) for name in ("sqrt", "exp", "log", "sin", "cos", "tan", "atan")}
        | {
            "pi": lambda: sp.pi,
            "log10": lambda x: sp.log(x, 10),
            "sind": lambda x: sp.sin(x * degree),
            "cosd": lambda x: sp.cos(x * degree),
            "tand": lambda x: sp.tan(x * degree),
            "atand": lambda x: sp.atan(x) / degree,
            "min": sp.Min,
            "max": sp.Max,
            "where": lambda test, then, otherwise: sp.Piecewise((then, test), (otherwise, True)),
        }
    )
    symbols = {name: sp.sympify(value, strict=True) for name, value in values.items()}

    def fold(term: Term) -> Any:
        if term.operation == "symbol":
            return symbols[term.leaf]
        if term.operation == "number":
            return sp.Rational(written_fraction(term.leaf) or repr(term.leaf))
        return functions[term.operation](*map(fold, term.operands))

    return fold(term)
