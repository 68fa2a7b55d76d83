"""Lists of terms as arguments."""

from fractions import Fraction
from itertools import islice, product

import mediant
import numpy as np
import pytest


def value(terms):
    return terms[0] + (1 / value(terms[1:]) if terms[1:] else Fraction(0))


def test_every_short_list_has_a_convergent_for_each_term():
    for floor, length in product(range(-2, 3), range(5)):
        for later in product([1, 2, 3], repeat=length):
            terms = [floor, *later]
            expected = [value(terms[: end + 1]) for end in range(len(terms))]
            assert mediant.from_terms(terms) == expected[-1]
            assert list(mediant.convergents(terms)) == expected
            for bound in [1, 3, 10]:
                within = [x for x in expected if x.denominator <= bound]
                assert list(mediant.convergents(terms, bound)) == within


@pytest.mark.parametrize("x", ["sqrt(3)", "phi", "-sqrt(7)", "(-5+sqrt(17))/4"])
def test_terms_give_the_convergents_of_their_value(x):
    expected = list(islice(mediant.convergents(x), 60))
    assert list(islice(mediant.convergents(mediant.periodic_terms(x)), 60)) == expected
    assert list(mediant.convergents(mediant.continued_fraction(x, terms=60))) == expected
    assert list(mediant.convergents(mediant.periodic_terms(x), 999)) == list(
        mediant.convergents(x, 999)
    )


def test_a_refusal_names_the_value_of_the_terms():
    with pytest.raises(OverflowError, match="355/113"):
        mediant.convergents([3, 7, 15, 1], max_num=2)


def test_terms_come_in_any_ordered_iterable():
    for terms in [(3, 7, 16), np.array([3, 7, 16]), iter([3, 7, 15, 1])]:
        assert mediant.from_terms(terms) == Fraction(355, 113)
    assert mediant.from_terms([0, 10**40]) == Fraction(1, 10**40)


@pytest.mark.parametrize(
    ("x", "words"),
    [
        ((22, 7), "Fraction"),
        ((3, 7, 16), "as a list"),
        (mediant.common(["1/2", "1/3"]), "tuple"),
        (mediant.simplest_many([0.5, 0.25]), "tuple"),
        (np.array([3, 7]), "ndarray"),
        ([3.0, 7.0], "at index 0: a term must be an int, not float"),
        ([1, Fraction(1, 2)], "at index 1"),
        (["3", "7"], "not str"),
        ([1, [2]], "period"),
        ([[1], [2]], "period"),
    ],
)
def test_convergents_refuses_what_may_not_be_terms(x, words):
    with pytest.raises(TypeError, match=words):
        mediant.convergents(x)


@pytest.mark.parametrize("terms", ["37", b"37", {3, 7}, {3: 7}, [3.5], ([1], [2]), 3])
def test_from_terms_refuses_what_is_not_terms(terms):
    with pytest.raises(TypeError):
        mediant.from_terms(terms)


@pytest.mark.parametrize("call", [mediant.from_terms, mediant.convergents])
@pytest.mark.parametrize("terms", [[], [1, 0], [1, -2, 1]])
def test_bad_terms(call, terms):
    with pytest.raises(ValueError, match="term"):
        call(terms)
