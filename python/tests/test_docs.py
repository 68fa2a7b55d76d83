import doctest
from pathlib import Path

import mediant
import pytest

ROOT = Path(__file__).parents[2]


def check(text, name, names):
    # A closing fence would be taken for output.
    test = doctest.DocTestParser().get_doctest(text.replace("```", ""), names, name, name, 0)
    results = doctest.DocTestRunner().run(test)
    assert results.attempted > 0
    assert results.failed == 0


@pytest.mark.parametrize("name", sorted(set(mediant.__all__) - {"Picture"}))
def test_each_call_has_examples_that_work(name):
    check(getattr(mediant, name).__doc__, name, dict(vars(mediant)))


def test_the_package_example_works():
    check(mediant.__doc__, "mediant", dict(vars(mediant)))


@pytest.mark.parametrize(
    "page",
    [
        "README.md",
        "python/DESCRIPTION.md",
        "docs/pictures.md",
        "docs/python.md",
        "docs/recipes.md",
        "tests/calls.md",
    ],
)
def test_the_manual_works(page):
    check((ROOT / page).read_text(encoding="utf-8"), page, {})
