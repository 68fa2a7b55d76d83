"""Columns of text, which are read as the columns of a file are."""

import io
import warnings
from fractions import Fraction

import mediant
import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest


def read(xs, **options):
    with warnings.catch_warnings(record=True) as notes:
        warnings.simplefilter("always")
        nums, dens = mediant.best_approx_many(xs, 1000, **options)
    assert all((note.category, note.filename) == (mediant.GuessWarning, __file__) for note in notes)
    pairs = zip(nums.ravel().tolist(), dens.ravel().tolist(), strict=True)
    values = " ".join("-" if den is None else str(Fraction(num, den)) for num, den in pairs)
    return values, [str(note.message) for note in notes]


each_column = pytest.mark.parametrize(
    "column", [list, iter, np.array, pd.Series, pd.Categorical, pl.Series, pa.array]
)


@each_column
@pytest.mark.parametrize(
    ("cells", "values"),
    [
        (["1.234", "1.234,5"], "1234 2469/2"),
        (["1,234", "5.5"], "1234 11/2"),
        (["1,234", "5,5"], "617/500 11/2"),
        (["1.234", "2.345"], "617/500 469/200"),
        (["$1,234.50", "12.5%", "2 1/2"], "2469/2 1/8 5/2"),
        (["pi", "sqrt(2)"], "355/113 1393/985"),
    ],
)
def test_what_a_file_reads_with_no_note_has_no_warning(column, cells, values):
    assert read(column(cells)) == (values, [])


@each_column
@pytest.mark.parametrize(
    ("first", "cell", "value", "remark"),
    [
        ("1", "(3.25)", "-13/4", "negative"),
        ("1", "(300)", "-300", "negative"),
        ("1", "3.25-", "-13/4", "negative"),
        ("1", "(1 1/2)", "-3/2", "negative"),
        ("1", "(1/2)", "1/2", "grouping"),
        ("1", "12/25/2024", "0", "date"),
        ("1", "2024-01-05", "2018", "date"),
        ("1", "3-5", "-2", "formula"),
        ("1", "log2(8)", "3", "formula"),
        ("1", "- 3/7", "-3/7", "list's item"),
        ("1,0", "1.234", "617/500", "alone"),
        ("1", "5 ft 3 in", "63", "inches"),
    ],
)
def test_a_doubtful_cell_gets_one_warning_with_its_index(column, first, cell, value, remark):
    values, [message] = read(column([first, cell, cell]))
    assert values == f"1 {value} {value}"
    assert message.startswith(f"at index 1: {cell!r}: ")
    assert remark in message
    assert "index 2" not in message


def test_one_warning_holds_the_first_cell_of_each_kind():
    _, [message] = read(["(1.5)", "1", "3-5", "(2.5)", "4-6"])
    assert [line.split(":")[0] for line in message.splitlines()] == ["at index 0", "at index 2"]


def test_the_remarks_on_answers_join_that_warning():
    with pytest.warns(mediant.GuessWarning) as notes:
        mediant.simplest_many(["1", "12/25/2024", "12/26/2024"])
    [note] = notes
    assert {line.split(":")[0] for line in str(note.message).splitlines()} == {"at index 1"}
    with pytest.warns(mediant.GuessWarning, match="^'1-1/2'"):
        mediant.exact("1-1/2")


def test_each_column_of_a_table_has_its_own_style():
    text = "a;b\n1.234;1.234\n1.234,5;0.5\n;(2.5)\n"
    table = pd.read_csv(io.StringIO(text), sep=";", dtype=str)
    for xs in [table, table.to_numpy(), table.to_numpy().tolist(), pa.table(table)]:
        values, [message] = read(xs, gaps="mask")
        assert values == "1234 617/500 2469/2 1/2 - -5/2"
        assert message.startswith("at index (2, 1): ")


def test_the_other_columns_settle_an_ambiguous_one_with_a_warning():
    table = pd.DataFrame({"a": ["7", "1,234"], "b": ["0.5", "1"]})
    values, [message] = read(table)
    assert values == "7 1/2 1234 1"
    assert message.startswith("at index (1, 0): '1,234': nothing in the column")
    with pytest.raises(ValueError, match="at index 1: .*1,234"):
        read(table["a"])


def test_a_lone_text_is_no_column():
    assert read("(3.25)") == ("13/4", [])


@pytest.mark.parametrize("bad", ["n/a", "1/0", "\ud800"], ids=["word", "zero", "surrogate"])
def test_a_bad_cell_is_refused_in_its_turn(bad):
    with pytest.raises(ValueError, match="at index 1: "):
        read(["1", np.inf, bad])
    with pytest.raises((ValueError, ZeroDivisionError), match="at index 1: "):
        read(["1", bad])


def test_a_column_of_several_values_is_read_as_one():
    assert mediant.common(pd.Series(["1.234", "1.234,5"]), within=0) == ([2468, 2469], 2)
    with pytest.warns(mediant.GuessWarning, match="at index 0"):
        assert mediant.snap(-3, among=pd.Series(["(3.25)", "1"])) == Fraction(-13, 4)
