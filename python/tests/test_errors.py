"""The worst case over a range, relative errors, and the warnings near them."""

import pickle
from fractions import Fraction
from itertools import pairwise

import mediant
import pytest
from hypothesis import given
from hypothesis import strategies as st
from mediant import GuessWarning

ends = st.fractions(Fraction(1, 9), 3, max_denominator=30)


@given(ends, ends, st.integers(1, 12), st.booleans())
def test_the_worst_case_is_that_of_a_listing(a, b, max_den, relative):
    low, high = sorted([a, b])
    fractions = sorted({Fraction(p, q) for q in range(1, max_den + 1) for p in range(4 * q)})
    middles = [(x + y) / 2 for x, y in pairwise(fractions) if low <= (x + y) / 2 <= high]

    def error(x):
        return min(abs(x - fraction) for fraction in fractions) / (x if relative else 1)

    value, fraction, found = mediant.worst_case(low, high, max_den, relative=relative)
    assert abs(found) == error(value) == max(map(error, [low, high, *middles]))
    assert found == mediant.deviation(value, fraction, relative=relative)


def test_a_worst_case_is_a_named_tuple():
    worst = mediant.worst_case(0, 255, max_num=255)
    assert (worst.value, worst.fraction, worst.error) == (Fraction(257, 2), 128, Fraction(-1, 2))
    assert pickle.loads(pickle.dumps(worst)) == worst


def test_the_least_max_den():
    assert mediant.max_den_for(0, 1, within="1%") == 50
    assert mediant.max_den_for("0.3", "0.4", relative="1ppm") == 500_002
    with pytest.raises(ValueError, match="raise the bounds"):
        mediant.max_den_for(0, 9, within="1%", max_num=9)
    for keywords in [{}, {"within": 1, "relative": 1}, {"relative": True}]:
        with pytest.raises(TypeError, match="one tolerance"):
            mediant.max_den_for(1, 2, **keywords)


def test_floats_warn_only_if_their_decimals_have_another_answer():
    assert mediant.worst_case(0.3, 0.4, 4095) == mediant.worst_case("0.3", "0.4", 4095)
    with pytest.warns(GuessWarning, match="exact binary value"):
        assert mediant.max_den_for(0, 1, within=1e-6) == 500_001


def test_zero_has_no_relative_error():
    for call in [
        lambda: mediant.deviation(0, 1, relative=True),
        lambda: mediant.worst_case(-1, 1, 9, relative=True),
        lambda: mediant.plot_worst_case(-1, 1, 9, relative=True),
        lambda: mediant.plot_error(0, relative=True),
    ]:
        with pytest.raises(ValueError, match="no relative error"):
            call()


def test_pictures_keep_their_options_in_a_pickle():
    for picture, label in [
        (mediant.plot_worst_case("0.3", "0.4", 4095, relative=True), "relative error"),
        (mediant.plot_error("pi", max_den=50, every_denominator=True), "nearest at each q"),
        (mediant.plot_error("pi", relative=True), "relative error"),
    ]:
        assert label in picture._repr_svg_()
        assert pickle.loads(pickle.dumps(picture))._repr_svg_() == picture._repr_svg_()


def test_a_bound_given_as_a_value_warns():
    with pytest.warns(GuessWarning, match="max_den=1000"):
        mediant.plot_error("pi", 1000)
    mediant.plot_error("pi", 1000, max_den=9)
    mediant.plot_error(1000)


def test_values_outside_a_farey_sequence_warn():
    with pytest.warns(GuessWarning, match="ends at 1.*fractions_between"):
        assert mediant.farey_count(4095, low=32, high=33) == 0
    with pytest.warns(GuessWarning, match="fractions_between"):
        assert list(mediant.farey(1, low="-1/2")) == [0, 1]
    with pytest.warns(GuessWarning, match="fractions_between"):
        assert mediant.farey_rank(1, 2) == 2
    with pytest.warns(GuessWarning, match="best_approx"):
        assert mediant.farey_neighbors(5, "32.5") == (1, None)
