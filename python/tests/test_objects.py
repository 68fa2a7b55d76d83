"""How iterators and pictures describe themselves, and how pictures are copied."""

import pickle
from decimal import Decimal

import mediant
import pytest


@pytest.mark.parametrize(
    "call",
    [
        "tree_level(3)",
        "mediants('pi')",
        "path(0.375)",
        "convergents([3, 7, 16], max_den=100)",
        "best_approximations('e', max_num=50, round='up')",
        "fractions_between(0, 1, max_den=5, open=True)",
        "farey(5, low='1/2')",
        "compound(2, num=[range(1, 9)], den=[[1, 2]])",
    ],
)
def test_an_iterator_shows_its_call_and_loses_no_item(call):
    shown, fresh = (eval(call, vars(mediant)) for _ in range(2))
    assert repr(shown) == f"<iterator mediant.{call}>"
    assert next(shown) == next(fresh)


def test_a_long_argument_is_cut_short():
    assert len(repr(mediant.convergents("0." + "3" * 9999, 10**9999))) < 150


@pytest.mark.parametrize(
    "picture",
    [
        mediant.plot_error("pi", Decimal("0.37"), 0.1, max_den=1000, scaled=True),
        mediant.plot_tree(),
        mediant.plot_tree("355/113"),
        mediant.plot_tree("355/113", depth=2),
        mediant.plot_farey(5),
    ],
)
def test_a_picture_pickles(picture, tmp_path):
    twin = pickle.loads(pickle.dumps(picture))
    twin.save(tmp_path / "twin.svg")
    assert (tmp_path / "twin.svg").read_text(encoding="utf-8") == picture._repr_svg_()
    assert repr(twin) == repr(picture)


def test_a_tree_too_deep_to_show_says_why(tmp_path):
    picture = pickle.loads(pickle.dumps(mediant.plot_tree(depth=8)))
    assert picture._repr_svg_() is None
    assert "the limit is 6" in repr(picture)
    assert 'save("tree.dot")' in repr(picture)
    picture.save(tmp_path / "tree.dot")
    assert "9/1" in (tmp_path / "tree.dot").read_text()
