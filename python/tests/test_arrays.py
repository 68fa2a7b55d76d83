from array import array as buffer
from decimal import Decimal
from fractions import Fraction

import mediant
import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from hypothesis.extra.numpy import array_shapes, arrays

QUESTIONS = [
    (lambda xs: mediant.best_approx_many(xs, 1000), lambda x: mediant.best_approx(x, 1000)),
    (
        lambda xs: mediant.best_approx_many(xs, max_num=5000, round="up"),
        lambda x: mediant.best_approx(x, max_num=5000, round="up"),
    ),
    (lambda xs: mediant.fit_many(xs, "i16"), lambda x: mediant.fit(x, "i16")),
    (mediant.simplest_many, mediant.simplest),
    (mediant.rationalize_many, mediant.rationalize),
]


def fractions(parts):
    return [
        Fraction(int(num), int(den)) for num, den in zip(parts[0].flat, parts[1].flat, strict=True)
    ]


@given(
    arrays(
        float,
        array_shapes(min_dims=0, min_side=0),
        elements=st.floats(0.01, 99) | st.floats(-99, -0.01),
    ),
    st.sampled_from(["f2", "f4", "f8", ">f4", ">f8", "i4"]),
    st.sampled_from(QUESTIONS),
)
def test_any_shape_stride_and_type_gives_the_single_answers(array, dtype, question):
    many, single = question
    array = array.astype(dtype)
    for view in [array, array.T, np.flip(array), np.broadcast_to(array, (2, *array.shape))]:
        parts = many(view)
        assert [(part.shape, part.dtype) for part in parts] == [(view.shape, np.int64)] * 2
        assert fractions(parts) == [single(x) for x in view.flat]


def test_mixed_lists_and_tables_keep_each_type():
    mixed = [2**60 + 1, 0.1, np.float32(0.1), Fraction(1, 3), Decimal("0.17"), "0.17"]
    assert fractions(mediant.simplest_many(mixed)) == [mediant.simplest(x) for x in mixed]
    table = pd.DataFrame({"a": [2**60 + 1], "b": np.float32([0.1])})
    assert fractions(mediant.simplest_many(table)) == [2**60 + 1, Fraction(1, 10)]
    assert fractions(mediant.simplest_many(table["b"])) == [Fraction(1, 10)]


def test_no_container_widens_a_float32():
    singles = np.float32([0.1, 0.3])
    for xs in [singles, pd.Series(singles), buffer("f", singles), memoryview(singles)]:
        assert fractions(mediant.simplest_many(xs)) == [Fraction(1, 10), Fraction(3, 10)]
        assert mediant.common(xs) == ([1, 3], 10)


def test_a_list_of_values_is_no_table_and_hides_no_mask():
    for values in [pd.DataFrame([[0.5, 0.25]]), np.ma.masked_array([0.5, 0.25], [False, True])]:
        with pytest.raises(TypeError, match="expected a float"):
            mediant.common(values)


def test_a_long_array_is_answered_to_its_end():
    xs = np.random.default_rng(1).random(5000)
    assert fractions(mediant.best_approx_many(xs, 1e6)) == [
        Fraction(x).limit_denominator() for x in xs
    ]


@pytest.mark.parametrize(
    ("xs", "error", "index"),
    [
        (np.append(np.ones(3000), np.nan), ValueError, "3000"),
        ([[0.5, 0.5], [np.inf, 0.5]], ValueError, r"\(1, 0\)"),
        ([0.5, 1e19], OverflowError, "1"),
        ([0.5, None], TypeError, "1"),
        (np.ma.masked_array([0.5, 0.5], [False, True]), ValueError, "1"),
        ([[0.5], np.ma.masked_array([0.5], [True])], ValueError, r"\(1, 0\)"),
        ([0.5, np.ma.masked], ValueError, "1"),
        (pd.Series([0.5, None], dtype="Float64"), (ValueError, TypeError), "1"),
    ],
)
def test_an_error_names_the_index(xs, error, index):
    with pytest.raises(error, match=f"at index {index}:"):
        mediant.best_approx_many(xs, 10)


def test_a_denominator_past_int64_is_not_clamped():
    with pytest.raises(OverflowError, match="at index 0"):
        mediant.best_approx_many([1e-25], 10**30)


def test_a_bad_bound_needs_no_value():
    with pytest.raises(ValueError, match="^max_den is 0"):
        mediant.best_approx_many([], 0)
