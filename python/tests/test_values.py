import itertools
import math
import pickle
import subprocess
import sys
from decimal import Decimal
from fractions import Fraction

import mediant
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

finite = st.floats(allow_nan=False, allow_infinity=False)
decimals = st.decimals(-(10**30), 10**30, places=25)


def run_python(code):
    return subprocess.run(
        [sys.executable, "-c", code], capture_output=True, text=True, check=True
    ).stdout


@given(
    finite | st.floats(-9, 9) | st.integers() | st.fractions() | decimals, st.integers(1, 10**25)
)
def test_best_approx_is_as_close_as_limit_denominator_and_as_simple(x, bound):
    ours, theirs = mediant.best_approx(x, bound), Fraction(x).limit_denominator(bound)
    assert type(ours) is Fraction
    assert abs(ours - Fraction(x)) == abs(theirs - Fraction(x))
    assert (ours.denominator, abs(ours)) <= (theirs.denominator, abs(theirs))


@given(finite)
def test_simplest_converts_back(x):
    assert float(mediant.simplest(x)) == x


def test_simplest_of_half_floats_matches_a_search():
    for x in np.arange(0x2000, 0x4800, 37, dtype=np.uint16).view(np.float16):
        tried = (Fraction(round(Fraction(float(x)) * den), den) for den in itertools.count(1))
        assert mediant.simplest(x) == next(f for f in tried if np.float16(float(f)) == x)


def test_a_tolerance_may_be_irrational():
    assert mediant.simplest("2^(3/12)", relative="2^(5/1200)-1") == Fraction(19, 16)
    assert mediant.simplest(-100.3, relative="pi/10000") == Fraction(-702, 7)
    assert mediant.simplest(-100.3, within="pi/10000") == Fraction(-1003, 10)


def test_no_value_is_rounded_on_its_way_in():
    for x in [10**40 + 1, Fraction(10**40 + 1, 3), Decimal("0." + "1" * 40), np.uint64(2**64 - 1)]:
        assert mediant.exact(x) == Fraction(int(x) if isinstance(x, np.integer) else x)
    third = np.longdouble(1) / 3
    assert mediant.exact(third) == Fraction(*third.as_integer_ratio())
    assert mediant.simplest(third) == Fraction(1, 3)
    assert mediant.simplest(np.float32(0.1)) == Fraction(1, 10)
    assert mediant.simplest(Decimal("0.17")) == Fraction(1, 6)
    assert mediant.best_approx("pi", 1e6) == mediant.best_approx("pi", 10**6)


def test_answers_are_whole_fractions():
    answer = mediant.best_approx(-3.14, 7)
    assert pickle.loads(pickle.dumps(answer)) + 0 == Fraction(-22, 7)
    assert hash(answer) == hash(Fraction(-22, 7))


def test_a_fraction_with_other_slots_is_constructed():
    code = """
import fractions
class Changed(fractions.Fraction):
    __slots__ = ("seen",)
    def __init__(self, *parts): self.seen = parts
fractions.Fraction, original = Changed, fractions.Fraction
Changed.__new__ = lambda cls, *parts: object.__new__(cls)
import mediant
print(mediant.best_approx(0.75, 10).seen)
"""
    assert run_python(code) == "(3, 4)\n"


def test_only_arrays_need_numpy():
    code = """
import sys, fractions
sys.modules["numpy"] = None
import mediant
print(mediant.best_approx(fractions.Fraction(3, 4), 10))
try: mediant.best_approx_many([0.5], 10)
except ImportError as error: print(error)
"""
    assert run_python(code) == "3/4\nthe calls on arrays need NumPy: pip install numpy\n"


def test_a_doubtful_reading_warns():
    with pytest.warns(UserWarning, match="1-1/2"):
        assert mediant.exact("1-1/2") == Fraction(3, 2)


def test_sequences_are_lazy():
    assert next(itertools.islice(mediant.convergents("pi"), 3, None)) == Fraction(355, 113)
    assert next(itertools.islice(mediant.farey(10**18), 1, None)) == Fraction(1, 10**18)
    assert next(mediant.path("pi")) == ("R", 3)
    assert next(mediant.compound("pi", num=[range(1, 10**30)], den=[range(200, 221)])) == (
        [688],
        [219],
    )
    assert list(mediant.compound(1, stock=[20, 30], stages=1)) == [([20], [30]), ([30], [20])]
    assert mediant.between(1.5, math.inf) == 2


def test_pictures_show_and_save(tmp_path):
    pictures = [
        mediant.plot_error("pi", scaled=True),
        mediant.plot_tree("355/113"),
        mediant.plot_farey(5),
    ]
    for picture in pictures:
        picture.save(tmp_path / "picture.svg")
        assert picture._repr_svg_() == (tmp_path / "picture.svg").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("call", "error", "words"),
    [
        (lambda: mediant.best_approx(math.nan, 9), ValueError, "not a finite"),
        (lambda: mediant.best_approx(np.float16("inf"), 9), ValueError, "not a finite"),
        (lambda: mediant.best_approx(Decimal("NaN"), 9), ValueError, "not a finite"),
        (lambda: mediant.best_approx(0.5, 0), ValueError, "at least 1"),
        (lambda: mediant.best_approx(0.5, 2.5), ValueError, "whole"),
        (lambda: mediant.best_approx(0.5), TypeError, "max_den"),
        (lambda: mediant.best_approx(0.5, 9, round="even"), ValueError, "nearest"),
        (lambda: mediant.best_approx(1j, 9), TypeError, "complex"),
        (lambda: mediant.best_approx("1,234", 9), ValueError, "ambiguous"),
        (lambda: mediant.exact("1/0"), ZeroDivisionError, "zero"),
        (lambda: mediant.fit(300, "u8"), OverflowError, "u8"),
        (lambda: mediant.fit(3, "int"), ValueError, "i8"),
        (lambda: mediant.simplest(0.5, within=1, relative=1), TypeError, "only one"),
        (lambda: mediant.simplest(0, relative="-pi/100"), ValueError, "at least 0"),
        (lambda: mediant.simplest(0.5, truncated=True), TypeError, "digits"),
        (lambda: mediant.snap(0.5, among="123"), ValueError, "list"),
        (lambda: mediant.common("123"), TypeError, "list"),
        (lambda: mediant.compound(1, num=[range(1, 10**30, 2)]), ValueError, "limit"),
        (lambda: mediant.compound(1, num=[range(5, 5)]), ValueError, "empty"),
        (lambda: mediant.continued_fraction("pi"), ValueError, "never end; say how many"),
        (lambda: mediant.continued_fraction("pi", 10**12), ValueError, "limit"),
        (lambda: mediant.farey(-1), ValueError, "order"),
        (lambda: mediant.plot_tree(depth=50), ValueError, "limit"),
    ],
)
def test_errors_say_what_is_wrong(call, error, words):
    with pytest.raises(error, match=words):
        call()
