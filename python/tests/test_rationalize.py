import random
from array import array as buffer
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest
import twin
from mediant import rationalize, rationalize_many

pytestmark = pytest.mark.filterwarnings("error")

MEANT = {"0.333": "1/3", "0.001": "1/1000", "0.9": "9/10", "-0.667": "-2/3", "12": "12", "0": "0"}


def fractions(parts):
    return [Fraction(int(num), int(den)) for num, den in zip(*parts, strict=True)]


def doubles():
    """Quotients, noisy sums, short decimals, widened singles, and values with no pattern."""
    draw = random.Random(1)
    for _ in range(1500):
        a, b = (draw.randint(-(10**4), 10**4) / draw.randint(1, 10**size) for size in (2, 7))
        yield from [a, b, a + 0.1, a * 1.1, round(a, draw.randint(1, 16)), float(np.float32(a))]
        yield draw.random() * 10.0 ** draw.randint(-30, 18)


@pytest.mark.parametrize("kind", [str, Decimal, float, np.float16, np.float32, np.longdouble])
def test_each_type_counts_as_its_digits(kind):
    xs, meant = list(map(kind, MEANT)), list(map(Fraction, MEANT.values()))
    assert list(map(rationalize, xs)) == meant
    assert fractions(rationalize_many(xs)) == fractions(rationalize_many(np.array(xs))) == meant


@pytest.mark.parametrize("kind", [np.float16, np.float32, float, np.longdouble])
def test_a_small_quotient_is_recovered_in_each_width(kind):
    pairs = [(p, q) for q in range(1, 13) for p in range(1, q)]
    assert [rationalize(kind(p) / kind(q)) for p, q in pairs] == [Fraction(*x) for x in pairs]


def test_a_widened_float_is_answered_as_it_was():
    assert rationalize(float(np.float32(0.1))) == Fraction(1, 10)
    assert rationalize(np.longdouble(0.1 + 0.2)) == Fraction(3, 10)


def test_exact_values_are_themselves():
    for x in [Fraction(3333, 10000), Fraction(1, 10**40), 10**40 + 1, np.int8(-3), 1e300]:
        assert rationalize(x) == x
    assert rationalize("3333/10000") == Fraction(3333, 10000)


def test_text_keeps_its_trailing_zeros_and_may_end_in_dots():
    assert rationalize("0.330") == rationalize(Decimal("0.330")) == Fraction(33, 100)
    assert rationalize("33.3%") == rationalize("0.333...") == Fraction(1, 3)


@pytest.mark.parametrize("x", ["pi", np.inf, np.nan, np.float16("inf"), Decimal("NaN")])
def test_what_is_no_fraction_is_refused(x):
    with pytest.raises(ValueError):
        rationalize(x)


def test_every_short_decimal_agrees_with_the_twin():
    xs = [Decimal(units).scaleb(-places) for units in range(2000) for places in range(1, 5)]
    assert [x for x in xs if rationalize(x) != twin.rationalize(x)] == []


@pytest.mark.parametrize(
    "convert",
    [float, np.float32, lambda x: Decimal(repr(x)), lambda x: Decimal(f"{x:.20g}")],
    ids=["double", "single", "printed", "long"],
)
def test_computed_values_agree_with_the_twin(convert):
    assert [x for x in map(convert, doubles()) if rationalize(x) != twin.rationalize(x)] == []


@pytest.mark.parametrize(
    "container",
    [list, iter, memoryview, pd.Series, pl.Series, pa.array, lambda xs: buffer("f", xs)],
)
def test_each_container_is_taken(container):
    xs = container(np.float32([0.3333, 0.001]))
    assert fractions(rationalize_many(xs)) == [Fraction(1, 3), Fraction(1, 1000)]


def test_a_long_array_is_answered_to_its_end():
    xs = np.random.default_rng(1).uniform(0.01, 99, 70_000)
    assert fractions(rationalize_many(xs)) == list(map(rationalize, xs))


def test_gaps_are_masked_on_request():
    nums, dens = rationalize_many([0.3333, np.nan, None, "0.9", Fraction(2, 7)], gaps="mask")
    assert (nums.tolist(), dens.tolist()) == ([1, None, None, 9, 2], [3, None, None, 10, 7])


@pytest.mark.parametrize(
    ("x", "error"),
    [(np.nan, ValueError), (1e19, OverflowError), (1e-19, OverflowError), ("pi", ValueError)],
)
def test_an_error_names_the_index(x, error):
    with pytest.raises(error, match="at index 1:"):
        rationalize_many([0.5, x, 0.5])
