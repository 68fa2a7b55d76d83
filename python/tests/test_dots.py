"""Digits that end in dots are read as repeating only where they leave an answer open."""

import warnings
from fractions import Fraction
from itertools import islice

import mediant as m
import numpy as np
import pytest

REPEATING = {
    "0.333...": Fraction(1, 3),
    "0.999...": Fraction(1),
    "0.2727…": Fraction(3, 11),
    "0.16666...": Fraction(1, 6),
    "0.142857142857...": Fraction(1, 7),
}
CHAIN = {"num": [range(1, 30)], "den": [range(1, 30)]}

# The digits of "0.333..." decide none of these.
OPEN = {
    "exact": m.exact,
    "best_approx": lambda x: m.best_approx(x, 10**15),
    "last_convergent": lambda x: m.last_convergent(x, 10**15),
    "fit": lambda x: m.fit(x, "i64"),
    "deviation": lambda x: m.deviation(x, "1/2"),
    "deviation's answer": lambda x: m.deviation("1/2", x),
    "simplest within": lambda x: m.simplest(x, within="1e-20"),
    "simplest ulps": lambda x: m.simplest(x, ulps=1),
    "tolerance": lambda x: m.simplest("pi", within=x),
    "between": lambda x: m.between(x, x),
    "snap": lambda x: m.snap(x, step="1e-20"),
    "step": lambda x: m.snap("pi", step=x),
    "among": lambda x: m.snap(1, among=[x, 5]),
    "format_fraction": m.format_fraction,
    "common": lambda x: m.common([x, "1/2"], within="1e-20"),
    "common_ratio": lambda x: m.common_ratio([x, "1/2"], within="1e-20"),
    "compound": lambda x: list(m.compound(x, **CHAIN)),
    "source": lambda x: next(m.compound(2, source=x, **CHAIN)),
    "continued_fraction": m.continued_fraction,
    "some terms": lambda x: m.continued_fraction(x, 9),
    "convergents": lambda x: list(m.convergents(x)),
    "best_approximations": lambda x: list(m.best_approximations(x)),
    "fractions_between": lambda x: list(m.fractions_between(x, 2, 20)),
    "mediant": lambda x: m.mediant(2, x),
    "mediants": lambda x: list(m.mediants(x)),
    "path": lambda x: list(m.path(x)),
    "Node": m.Node,
    "farey": lambda x: list(m.farey(20, low=x)),
    "farey_count": lambda x: m.farey_count(20, high=x),
    "farey_rank": lambda x: m.farey_rank(20, x),
    "farey_neighbors": lambda x: m.farey_neighbors(20, x),
    "plot_error": lambda x: m.plot_error(x)._repr_svg_().count("<circle"),
    "plot_tree": lambda x: m.plot_tree(x)._repr_svg_(),
    "best_approx_many": lambda x: np.array(m.best_approx_many(np.array([x]), 10**15)).tolist(),
    "fit_many": lambda x: np.array(m.fit_many([0.5, x], "i64")).tolist(),
}


@pytest.mark.parametrize("name", OPEN)
def test_an_open_question_warns_the_caller(name):
    with pytest.warns(m.GuessWarning, match="repeating") as notes:
        OPEN[name]("0.333...")
    assert {note.filename for note in notes} == {__file__}


@pytest.mark.filterwarnings("ignore::mediant.GuessWarning")
@pytest.mark.parametrize("text", REPEATING)
@pytest.mark.parametrize("name", sorted(OPEN.keys() - {"plot_tree"}))
def test_the_answer_is_that_of_the_fraction(name, text):
    assert OPEN[name](text) == OPEN[name](REPEATING[text])


@pytest.mark.filterwarnings("ignore::mediant.GuessWarning")
def test_a_tree_with_no_certain_path_is_that_of_the_fraction():
    assert OPEN["plot_tree"]("0.333...") == OPEN["plot_tree"]("1/3")


@pytest.mark.parametrize("name", ["exact", "best_approx", "between", "convergents", "path", "Node"])
def test_digits_that_repeat_by_chance_are_refused(name):
    with pytest.raises(ValueError, match="leave out the dots"):
        OPEN[name]("2.718281828...")


@pytest.mark.filterwarnings("error")
def test_what_the_digits_decide_has_no_warning():
    third = Fraction(1, 3)
    assert m.best_approx("0.333...", 10) == m.simplest("0.333...") == third
    assert m.certain_terms("0.333...") == m.continued_fraction("0.333...", 1) == [0]
    assert m.between("0.333...", "0.666...") == Fraction(1, 2)
    assert m.common(["0.333...", "0.666..."]) == ([1, 2], 3)
    assert list(islice(m.convergents("0.2727..."), 2)) == [0, third]


def test_an_iterator_warns_once_at_the_first_item_that_needs_the_guess():
    with warnings.catch_warnings(record=True) as notes:
        warnings.simplefilter("always")
        counts = [(str(x), len(notes)) for x in m.convergents("0.2727...")]
    assert counts == [("0", 0), ("1/3", 0), ("1/4", 0), ("3/11", 1)]


def test_only_the_end_that_repeats_is_named():
    with pytest.warns(m.GuessWarning) as notes:
        assert m.between("0.333...", "0.34") == Fraction(1, 3)
    assert [str(note.message).split(":")[0] for note in notes] == ["'0.333...'"]


def test_a_bound_may_repeat():
    with pytest.warns(m.GuessWarning, match="repeating"):
        assert m.best_approx("pi", "6.999...") == Fraction(22, 7)
