"""The tree as data, against mediants taken one at a time."""

import copy
import pickle
from fractions import Fraction
from itertools import islice, product

import mediant
import pytest


def nodes(depth, low=(0, 1), high=(1, 0), above=()):
    """Each node down to `depth`, in increasing order, with its bounds and its ancestors."""
    if len(above) > depth:
        return
    middle = (low[0] + high[0], low[1] + high[1])
    value = Fraction(*middle)
    yield from nodes(depth, low, middle, (*above, value))
    yield value, (Fraction(*low), Fraction(*high) if high[1] else None), above
    yield from nodes(depth, middle, high, (*above, value))


@pytest.mark.parametrize("depth", range(9))
def test_a_level(depth):
    level = [value for value, _, above in nodes(depth) if len(above) == depth]
    assert list(mediant.tree_level(depth)) == level


def test_a_level_of_any_depth_starts_at_once():
    n = 10**12
    assert list(islice(mediant.tree_level(n), 2)) == [Fraction(1, n + 1), Fraction(2, 2 * n - 1)]


def test_every_small_node_and_its_walk():
    for value, bounds, above in nodes(7):
        node = mediant.Node(value)
        assert (node.value, node.bounds, node.depth) == (value, bounds, len(above))
        assert node.parent == (mediant.Node(above[-1]) if above else None)
        assert node.left.parent == node == node.right.parent
        assert node.left.value < value < node.right.value
        assert list(mediant.mediants(value)) == [*above, value]


def test_the_walk_to_an_irrational_goes_on():
    assert list(islice(mediant.mediants("pi"), 26))[-2:] == [Fraction(333, 106), Fraction(355, 113)]


def test_every_small_mediant():
    values = {Fraction(p, q) for p in range(-5, 6) for q in range(1, 6)}
    for a, b in product(values, repeat=2):
        expected = Fraction(a.numerator + b.numerator, a.denominator + b.denominator)
        assert mediant.mediant(a, b) == expected


@pytest.mark.parametrize("x", ["1", "3/5", "1e-30", "1e400"])
def test_a_node_is_a_value(x):
    node = mediant.Node(x)
    twins = [pickle.loads(pickle.dumps(node)), copy.deepcopy(node), eval(repr(node), vars(mediant))]
    assert {node, *twins} == {node.left.parent}
    assert node not in (node.left, node.value)
    with pytest.raises(AttributeError):
        node.value = 2


@pytest.mark.parametrize(
    ("call", "x", "words"),
    [
        (mediant.Node, 0, "only positive"),
        (mediant.Node, "pi", "irrational"),
        (mediant.mediants, -1, "only positive"),
        (mediant.tree_level, -1, "at least 0"),
        (mediant.tree_level, 1.5, "whole number"),
        (mediant.tree_level, 10**30, "limit"),
    ],
)
def test_what_is_not_in_the_tree(call, x, words):
    with pytest.raises(ValueError, match=words):
        call(x)


def test_one_over_zero_is_an_end():
    assert mediant.between(2, "1/0", open=True) == 3
