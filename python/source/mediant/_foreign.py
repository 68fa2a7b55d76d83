"""The numbers of mpmath, gmpy2 and SymPy, taken apart with nothing rounded or imported."""

import math
import sys
from decimal import Decimal
from operator import attrgetter
from typing import Any, NamedTuple

_MPMATH_CONSTANTS = {
    "pi": "pi",
    "e": "e",
    "phi": "phi",
    "degree": "pi/180",
    "ln2": "ln(2)",
    "ln10": "ln(10)",
}
_SYMPY_CONSTANTS = {"pi": "pi", "E": "e", "GoldenRatio": "phi"}
_SYMPY_FUNCTIONS = {"Abs": "abs", "log": "ln"} | {
    name: name
    for name in ["exp", "sin", "cos", "tan", "cot", "sec", "csc"]
    + ["asin", "acos", "atan", "sinh", "cosh", "tanh"]
}


class BinaryFloat(NamedTuple):
    """The value mantissa * 2**exponent, which was rounded to `precision` bits."""

    mantissa: int
    exponent: int
    precision: int


def is_instance(x: object, module: str, *classes: str) -> bool:
    """A module that has not been imported has no instances, so none is imported here."""
    loaded = sys.modules.get(module)
    return loaded is not None and any(isinstance(x, attrgetter(name)(loaded)) for name in classes)


def taken_apart(x: Any) -> BinaryFloat | float | str | None:
    """Return a finite float's parts, NaN or an infinity, a formula, or None for any other type."""
    if (special := _not_finite(x)) is not None:
        return special
    if is_instance(x, "gmpy2", "mpfr"):
        mantissa, exponent = x.as_mantissa_exp()
        return BinaryFloat(int(mantissa), int(exponent), x.precision)
    if is_instance(x, "sympy", "Float"):
        return _binary_float(x, x._prec)
    if is_instance(x, "sympy", "Expr"):
        return _formula(x)
    # Each context of mpmath has classes of its own, and these are their bases.
    if is_instance(x, "mpmath.ctx_mp_python", "_constant"):
        return _mpmath_constant(x)
    if is_instance(x, "mpmath.ctx_mp_python", "_mpf"):
        return _binary_float(x, x.context.prec)
    return None


def is_nan(x: object) -> bool:
    return math.isnan(_not_finite(x) or 0)


def _not_finite(x: Any) -> float | None:
    if is_instance(x, "gmpy2", "mpfr"):
        return None if x.is_finite() else float(x)
    if is_instance(x, "mpmath.ctx_mp_python", "_mpf"):
        return float(x) if x.context.isnan(x) or x.context.isinf(x) else None
    if is_instance(x, "sympy", "Number"):
        return None if x.is_finite else float(x)
    return None


def _binary_float(x: Any, precision: int) -> BinaryFloat:
    is_negative, mantissa, exponent, _ = x._mpf_
    return BinaryFloat(int(-mantissa if is_negative else mantissa), int(exponent), precision)


def _mpmath_constant(x: Any) -> str:
    """A constant has no precision of its own, so its digits would be a rounding of ours."""
    for name, formula in _MPMATH_CONSTANTS.items():
        if x is getattr(x.context, name):
            return formula
    raise ValueError(f"{x!r} cannot be taken exactly; round it first, as in mpf(x)")


def _formula(x: Any) -> str:
    """SymPy's own printing rounds floats, and its powers are not all ours."""
    sympy = sys.modules["sympy"]
    if x.is_Rational:
        return f"{_integer(x.p)}/{_integer(x.q)}"
    if x.is_Float:
        mantissa, exponent, _ = _binary_float(x, x._prec)
        return f"{_integer(mantissa)} * 2^({exponent})"
    for name, formula in _SYMPY_CONSTANTS.items():
        if x is getattr(sympy, name):
            return formula
    if x.is_Add or x.is_Mul:
        return (" + " if x.is_Add else " * ").join(f"({_formula(part)})" for part in x.args)
    # SymPy's odd root of a negative number is complex, where ours is real.
    if x.is_Pow and (x.exp.is_Integer or x.base.is_nonnegative):
        return f"({_formula(x.base)})^({_formula(x.exp)})"
    for name, function in _SYMPY_FUNCTIONS.items():
        if x.func is getattr(sympy, name) and len(x.args) == 1:
            return f"{function}({_formula(x.args[0])})"
    if x.free_symbols:
        raise TypeError(f"expected a constant, but {x} has a symbol; substitute a value for it")
    if x.is_real is False:
        raise ValueError(f"{x} is not a real number")
    raise ValueError(f"{x} cannot be taken exactly; if it is real, round it first with evalf()")


def _integer(n: int) -> str:
    """`str` refuses a long integer."""
    return f"{Decimal(int(n)):f}"
