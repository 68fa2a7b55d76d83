"""The numbers of mpmath, gmpy2 and SymPy."""

import math
import subprocess
import sys
from fractions import Fraction

import gmpy2
import mediant
import mpmath
import numpy as np
import pytest
import sympy
from hypothesis import given
from hypothesis import strategies as st


def with_mpmath(x, bits):
    context = mpmath.mp.clone()
    context.prec = bits
    return context.mpf(x.numerator) / x.denominator


def with_gmpy2(x, bits):
    return gmpy2.mpfr(gmpy2.mpq(x), bits)


def with_sympy(x, bits):
    return sympy.Float(sympy.Rational(x), precision=bits)


each_library = pytest.mark.parametrize("rounded", [with_mpmath, with_gmpy2, with_sympy])


@each_library
@given(st.integers(-999, 999), st.integers(1, 999), st.sampled_from([24, 40, 53, 64, 200]))
def test_a_float_is_exact_and_keeps_its_precision(rounded, num, den, bits):
    x = Fraction(num, den)
    float_ = rounded(x, bits)
    assert mediant.exact(float_) == Fraction(*map(int, with_gmpy2(x, bits).as_integer_ratio()))
    assert mediant.simplest(float_) == x


@each_library
def test_the_usual_widths_answer_as_the_usual_floats(rounded):
    thirds = [Fraction(1, 3), Fraction(2, 3)]
    for bits in [24, 53]:
        assert mediant.common([rounded(x, bits) for x in thirds]) == ([1, 2], 3)
    assert mediant.rationalize(rounded(Fraction("0.3333"), 200)) == Fraction(1, 3)
    assert mediant.exact(rounded(Fraction(1, 2**5000), 53)) == Fraction(1, 2**5000)


def test_a_float_keeps_the_bits_that_its_context_has_dropped():
    with mpmath.workdps(60):
        pi = +mpmath.pi
    assert mediant.best_approx(pi, 10**25) == mediant.best_approx("pi", 10**25)


@pytest.mark.parametrize("digits", [15, 20, 50, 300])
def test_a_precise_float_is_identified(digits):
    for formula in ["pi/4", "sqrt(2)", "1/7"]:
        assert mediant.identify(sympy.sympify(formula).evalf(digits)) == formula


@pytest.mark.parametrize("make", [mpmath.mpf, gmpy2.mpfr, sympy.Float])
def test_nan_is_a_gap_and_infinity_an_open_end(make):
    assert mediant.between(1.5, make("inf")) == 2
    assert mediant.between(make("-inf"), -1.5) == -2
    nums, _ = mediant.simplest_many([make("0.75"), make("nan"), make(0)], gaps="mask")
    assert nums.tolist() == [3, None, 0]
    with pytest.raises(ValueError, match="not a finite number"):
        mediant.exact(make("nan"))


@pytest.mark.parametrize("exponent", [10**10, -(10**10), 10**30])
def test_a_huge_exponent_is_refused(exponent):
    with pytest.raises(ValueError, match="limit"):
        mediant.exact(mpmath.ldexp(1, exponent))


@pytest.mark.parametrize("name", ["pi", "e", "phi", "degree", "ln2", "ln10"])
def test_a_constant_of_mpmath_is_not_rounded(name):
    constant = getattr(mpmath, name)
    terms = mediant.continued_fraction(constant, 60)
    with mpmath.workdps(200):
        assert terms == mediant.continued_fraction(+constant, 60)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize(
    "formula",
    [
        "pi", "E", "GoldenRatio", "-sqrt(2)/3", "(1 - sqrt(5))**-3", "2**(1/12)", "2**pi",
        "log(3, 2)", "exp(-1/2)", "Abs(sin(4) + cos(4))", "tan(1) - cot(2)", "sec(1)*csc(1)",
        "asin(1/3)", "acos(-1/3)", "atan(-2)", "sinh(1) + cosh(2)/tanh(3)", "sqrt(pi - 3)",
    ],
)  # fmt: skip
def test_a_constant_expression_is_not_rounded(formula):
    x = sympy.sympify(formula)
    assert mediant.continued_fraction(x, 40) == mediant.continued_fraction(x.evalf(300), 40)


def test_the_parts_of_an_expression_stay_exact():
    assert mediant.periodic_terms(sympy.sqrt(3)) == ([1], [1, 2])
    assert mediant.exact(sympy.Add(0.1, 1, evaluate=False)) == Fraction(0.1) + 1
    assert mediant.continued_fraction(sympy.sqrt(2) + 10**5000, 2) == [10**5000 + 1, 2]


@pytest.mark.parametrize(
    ("x", "error", "advice"),
    [
        (sympy.cbrt(-2), ValueError, "real"),
        (sympy.I, ValueError, "not a real number"),
        (sympy.zoo, ValueError, "not a real number"),
        (sympy.log(-2), ValueError, "not a real number"),
        (sympy.EulerGamma, ValueError, "evalf"),
        (sympy.Function("sin")(1), ValueError, "evalf"),
        (sympy.Symbol("e") + 1, TypeError, "symbol"),
        (mpmath.euler, ValueError, "mpf"),
        (mpmath.mpc(1, 1), TypeError, "mpc"),
        (gmpy2.mpc(1, 1), TypeError, "mpc"),
    ],
    ids=str,
)
def test_what_is_no_real_constant_that_we_know_is_refused(x, error, advice):
    with pytest.raises(error, match=advice):
        mediant.best_approx(x, 10)


def test_lists_and_matrices_hold_them():
    xs = [sympy.pi, mpmath.mpf(math.pi), gmpy2.mpfr(math.pi), gmpy2.mpz(22)]
    for values in [xs, np.array(xs, object), sympy.Matrix([sympy.pi, 22])]:
        assert set(mediant.best_approx_many(values, 10)[0].flat) == {22}


def test_none_of_them_is_imported():
    code = """
import mediant, sys
try: mediant.exact(object())
except TypeError: print({"gmpy2", "mpmath", "numpy", "sympy"} & sys.modules.keys())
"""
    assert subprocess.check_output([sys.executable, "-c", code], text=True) == "set()\n"
