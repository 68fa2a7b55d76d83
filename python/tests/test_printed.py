"""Floats that give another answer than the decimals that they print as."""

import warnings
from fractions import Fraction

import mediant as m
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

CALLS = {
    "step": lambda a, b: m.snap(1, step=a, round="down"),
    "value and step": lambda a, b: m.snap(b, step=a, round="up"),
    "value": lambda a, b: m.snap(a, step="1/20", round="down"),
    "among": lambda a, b: m.snap("0.4", among=[a, b]),
    "farey": lambda a, b: list(m.farey(10, low=a, high=b)),
    "farey from": lambda a, b: list(m.farey(10, low=a)),
    "farey_count": lambda a, b: m.farey_count(10, high=b),
    "farey_rank": lambda a, b: m.farey_rank(10, a),
    "farey_neighbors": lambda a, b: m.farey_neighbors(10, a),
    "between": m.between,
    "open": lambda a, b: m.between(a, b, open=True),
    "fractions_between": lambda a, b: list(m.fractions_between(a, b, 10)),
    "limit": lambda a, b: list(
        m.compound(1, chain=[("num", range(1, 101)), ("den", [100]), ("limit", (a, b))])
    ),
}


def with_warnings(call, *arguments):
    with warnings.catch_warnings(record=True) as notes:
        warnings.simplefilter("always")
        answer = call(*arguments)
    assert all((note.category, note.filename) == (m.GuessWarning, __file__) for note in notes)
    return answer, len(notes)


@pytest.mark.parametrize("name", CALLS)
@given(st.integers(1, 10), st.integers(1, 9), st.sampled_from([float, np.float32, np.float16]))
def test_the_float_is_exact_and_warns_just_where_its_decimal_differs(name, start, width, kind):
    floats = [kind(start / 20), kind((start + width) / 20)]
    exact, exact_count = with_warnings(CALLS[name], *map(m.exact, floats))
    printed, printed_count = with_warnings(CALLS[name], *map(str, floats))
    assert exact_count == printed_count == 0
    assert with_warnings(CALLS[name], *floats) == (exact, int(exact != printed))


def test_the_warning_names_the_floats_and_a_way_out():
    with pytest.warns(m.GuessWarning, match='^0.1: .*"0.1"'):
        assert m.snap(1, step=0.1, round="down") == 9 * Fraction(0.1)
    with pytest.warns(m.GuessWarning, match="^0.1, 0.3: "):
        m.farey(10, low=0.1, high=0.3)


@pytest.mark.filterwarnings("error")
def test_a_float_that_is_short_in_binary_is_meant():
    assert m.snap(1, step=2.0**-30) == 1
    assert m.snap(5.19, step=0.125) == Fraction(21, 4)
    assert m.between(0.3, float("inf")) == 1
    with pytest.warns(m.GuessWarning, match="lies outside"):
        assert (m.farey_rank(3, 1.1), m.farey_rank(3, -0.1)) == (5, 0)
