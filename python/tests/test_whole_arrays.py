"""Arrays answered as Fractions, within a tolerance, snapped, or guessed as a column."""

from fractions import Fraction
from functools import partial

import mediant
import numpy as np
import pandas as pd
import pytest

RANDOM = np.random.default_rng(1).random(1000)


@pytest.mark.parametrize(
    ("many", "single", "options"),
    [
        (mediant.rationalize_many, mediant.rationalize, {}),
        (mediant.best_approx_many, mediant.best_approx, {"max_den": 10**30}),
        (mediant.fit_many, mediant.fit, {"integer_type": "i128"}),
        (mediant.simplest_many, mediant.simplest, {"within": 1e-6}),
        (mediant.simplest_many, mediant.simplest, {"relative": "0.1%"}),
        (mediant.simplest_many, mediant.simplest, {"within": "pi/1000"}),
        (mediant.snap_many, mediant.snap, {"step": "1/16", "round": "up"}),
        (mediant.snap_many, mediant.snap, {"among": ["1/3", "1/2"]}),
    ],
)
def test_fractions_are_those_of_the_single_call(many, single, options):
    xs = np.append(RANDOM**4, np.nan).reshape(7, 143)
    answers = many(xs, fractions=True, gaps="mask", **options)
    assert answers.shape == xs.shape
    assert answers.ravel().tolist() == [*(single(x, **options) for x in RANDOM**4), None]
    assert {type(answer.numerator) for answer in answers.compressed()} == {int}


def test_an_overflow_names_the_way_out():
    with pytest.raises(OverflowError, match="fractions=True"):
        mediant.rationalize_many(RANDOM**4)


def test_a_bad_option_is_no_fault_of_a_value():
    with pytest.raises(TypeError, match=r"^give only one"):
        mediant.simplest_many([0.5], within=1, relative=1)
    with pytest.raises(TypeError, match=r"^give one of"):
        mediant.snap_many([0.5])


def test_members_may_come_from_a_generator():
    assert mediant.snap_many([0.9, 2.2], among=iter([1, 2]))[0].tolist() == [1, 2]


def test_a_solved_matrix_is_guessed_together():
    exact = [[Fraction(1, 3), 0, Fraction(-2, 7)], [0, 1, Fraction(5, 9)]]
    solved = np.array(exact, float) + np.array([[0, 2.0**-54, 0], [-(2.0**-53), 0, 2.0**-53]])
    assert mediant.rationalize_many(solved, together=True, fractions=True).tolist() == exact


def test_each_column_of_a_table_is_judged_apart():
    cents = np.random.default_rng(2).integers(100, 9999, 60)
    cents[0] = 1033
    table = pd.DataFrame({"price": cents / 100, "share": np.round(np.arange(60) / 64, 4)})
    answers = mediant.rationalize_many(table, together=True, fractions=True)
    assert answers.tolist() == [[Fraction(int(cents[k]), 100), Fraction(k, 64)] for k in range(60)]


@pytest.mark.parametrize(
    "call",
    [
        mediant.from_terms,
        mediant.from_path,
        mediant.common,
        mediant.common_ratio,
        partial(mediant.best_approx_many, max_den=10),
        lambda items: mediant.best_approx_many([items], 10),
        lambda items: mediant.snap(1, among=items),
        lambda items: mediant.plot_tree(between=items),
    ],
)
@pytest.mark.parametrize("text", [b"12", bytearray(b"12"), memoryview(b"12")])
def test_bytes_are_never_read_as_their_codes(call, text):
    with pytest.raises(TypeError):
        call(text)


def test_a_table_is_never_read_as_its_labels():
    with pytest.raises(TypeError, match="DataFrame"):
        mediant.from_terms(pd.DataFrame([[3, 7, 16]]))
    with pytest.raises(TypeError, match="DataFrame"):
        mediant.from_path(pd.DataFrame({("L", 2): [1]}))


def test_an_array_in_place_of_a_value_names_the_call_for_arrays():
    with pytest.raises(TypeError, match="best_approx_many"):
        mediant.best_approx(RANDOM, 10)
