"""The options of pictures, and the tree as a lecture uses it."""

import pickle
from fractions import Fraction
from functools import partial
from itertools import islice

import mediant
import pytest

PICTURES = [
    partial(mediant.plot_error, "pi"),
    partial(mediant.plot_worst_case, 0, 1, 9),
    partial(mediant.plot_tree, root="3/5", parents=True, depth=2),
    partial(mediant.plot_tree, between=("1/0", 2), depth=2),
    partial(mediant.plot_tree, calkin_wilf=True, depth=2),
    partial(mediant.plot_farey, 60, low="3.1", high="3.2", arcs=True),
]


@pytest.mark.parametrize("draw", PICTURES)
def test_every_picture_takes_the_options_and_keeps_them_in_a_pickle(draw, tmp_path):
    picture = draw(title="a < b", size="86x60mm", theme="dark", palette=["#010203"])
    svg = picture._repr_svg_()
    assert all(part in svg for part in [">a &lt; b<", '"86mm"', "#17191e"])
    assert pickle.loads(pickle.dumps(picture))._repr_svg_() == svg
    picture.save(tmp_path / "figure.pdf")
    assert (tmp_path / "figure.pdf").read_bytes().startswith(b"%PDF")
    assert "#ffffff" not in draw(transparent=True, no_labels=True, title=None)._repr_svg_()


@pytest.mark.parametrize(
    ("options", "error", "words"),
    [
        ({"size": (3.5, 2.5)}, TypeError, "86x60mm"),
        ({"size": "10x10mm"}, ValueError, "would do"),
        ({"theme": "sepia"}, ValueError, "light, dark or print"),
        ({"palette": [(1, 0, 0)]}, TypeError, "#0072b2"),
        ({"palette": ["red"]}, ValueError, "not a colour"),
        ({"titel": "x"}, TypeError, "titel"),
        ({"between": "12"}, TypeError, "pair"),
        ({"between": ("1/3", "3/4")}, ValueError, "neighbours"),
        ({"root": 2, "calkin_wilf": True}, TypeError, "only one"),
    ],
)
def test_bad_options_are_refused(options, error, words):
    with pytest.raises(error, match=words):
        mediant.plot_tree(**options)


def test_a_legend_reads_as_the_commands_does():
    svg = mediant.plot_error("pi", "sqrt(2)")._repr_svg_()
    assert ">π<" in svg
    assert ">√2<" in svg
    assert ">circle<" in mediant.plot_error("pi", name="circle")._repr_svg_()
    with pytest.raises(ValueError, match="one name for each value"):
        mediant.plot_error("pi", "e", name=["circle"])
    with pytest.warns(mediant.GuessWarning, match="円"):
        mediant.plot_error("pi", name="円周率")


def test_relatives_of_a_node():
    node = mediant.Node("3/5")
    assert (node.ancestor(1), node.ancestor(4)) == (mediant.Node("1/2"), None)
    assert node.common_ancestor(mediant.Node("3/4")) == node.common_ancestor("3/4") == node.parent
    assert list(mediant.tree_level(1, root=node)) == [Fraction(4, 7), Fraction(5, 8)]
    assert mediant.best_approx(node, 3) == Fraction(2, 3)


def test_the_ends_of_the_tree_have_a_mediant():
    assert (mediant.mediant("0/1", "1/0"), mediant.mediant("1/0", 2)) == (1, 3)


def test_calkin_wilf_and_the_question_mark():
    assert list(islice(mediant.calkin_wilf(), 3, 5)) == [Fraction(1, 3), Fraction(3, 2)]
    assert mediant.question_mark("1/3") == Fraction(1, 4)


def test_pi_has_no_period():
    with pytest.raises(ValueError, match=r"no period$"):
        mediant.periodic_terms("pi")
