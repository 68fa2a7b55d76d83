"""Every numeric and text type of pandas, polars and pyarrow, against the values put into it."""

from decimal import Decimal
from fractions import Fraction

import mediant
import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest

LONG = 2**60 + 1
INTEGERS = [f"{sign}int{bits}" for sign in ["", "u"] for bits in [8, 16, 32, 64]]
FLOATS = ["float16", "float32", "float64"]
TEXTS = ["0.17", "22/7", "3"]
DECIMALS = [Decimal("0.17"), Decimal("-2.54"), Decimal("3.00")]


def numbers(name):
    """Values whose answers change if they are rounded or widened."""
    if name in FLOATS:
        return list(np.array([0.1, 0.3, 0.75], name))
    return [min(LONG, int(np.iinfo(name).max)), 7, 0]


def arrow(name):
    def build(items):
        filled = np.array([0 if item is None else item for item in items], name)
        return pa.array(filled, mask=np.array([item is None for item in items]))

    return build


def arrow_of(arrow_type):
    return lambda items: pa.array(items, arrow_type)


def dictionary(plain):
    # The null is in the indices, as Parquet has it.
    indices = pa.array(range(len(plain)), mask=np.asarray(plain.is_null()))
    return pa.DictionaryArray.from_arrays(indices, plain)


ARROW = {name: (arrow(name), numbers(name)) for name in INTEGERS + FLOATS}
ARROW |= {
    str(each): (arrow_of(each), TEXTS)
    for each in [pa.string(), pa.large_string(), pa.string_view()]
}
ARROW |= {
    str(each(5, 2)): (arrow_of(each(5, 2)), DECIMALS)
    for each in [pa.decimal32, pa.decimal64, pa.decimal128, pa.decimal256]
}
ENCODINGS = {
    "plain": lambda plain: plain,
    "chunked": lambda plain: pa.chunked_array([plain[:1], plain[1:]]),
    "sliced": lambda plain: pa.concat_arrays([plain, plain])[len(plain) :],
    "dictionary": dictionary,
    "chunked dictionary": lambda plain: pa.chunked_array([dictionary(plain)]),
    "null in the dictionary": lambda plain: pa.DictionaryArray.from_arrays(
        range(len(plain)), plain
    ),
    "runs": lambda plain: pa.RunEndEncodedArray.from_arrays(range(1, len(plain) + 1), plain),
    "extension": lambda plain: pa.opaque(plain.type, "a", "b").wrap_array(plain),
    "in pandas": lambda plain: pd.Series(pd.arrays.ArrowExtensionArray(plain)),
    "dictionary in pandas": lambda plain: pd.Series(
        pd.arrays.ArrowExtensionArray(dictionary(plain))
    ),
    "in polars": pl.Series,
}


def sparse(name):
    def build(items):
        filled = np.array([np.nan if item is None else item for item in items], object)
        return pd.arrays.SparseArray(filled, dtype=pd.SparseDtype(name, np.nan))

    return build


def categorical(dtype):
    def build(items):
        present = [item for item in items if item is not None]
        codes = [-1 if item is None else present.index(item) for item in items]
        return pd.Categorical.from_codes(codes, pd.Index(present, dtype))

    return build


def pandas_of(dtype):
    return lambda items: pd.array(items, dtype)


WIDE = INTEGERS + FLOATS[1:]
PANDAS = {name: (pandas_of(name), numbers(name)) for name in FLOATS[1:]}
PANDAS |= {
    f"nullable {name}": (pandas_of(name.title().replace("Uint", "UInt")), numbers(name))
    for name in WIDE
}
PANDAS |= {f"sparse {name}": (sparse(name), numbers(name)) for name in INTEGERS + FLOATS}
PANDAS |= {f"categorical {name}": (categorical(name), numbers(name)) for name in WIDE}
PANDAS |= {f"object {name}": (pandas_of(object), numbers(name)) for name in ["int64", "float32"]}
PANDAS |= {name: (pandas_of(name), TEXTS) for name in ["str", "string[python]", "string[pyarrow]"]}
PANDAS |= {
    "categorical text": (categorical("str"), TEXTS),
    "categorical nullable": (categorical("Int64"), numbers("int64")),
    "sparse text": (sparse(object), TEXTS),
    "decimals": (pandas_of(object), DECIMALS),
}
POLARS = [
    (pl.Int128, numbers("int64")),
    (pl.UInt128, numbers("int64")),
    (pl.Decimal(5, 2), DECIMALS),
    (pl.String, TEXTS),
    (pl.Categorical, TEXTS),
    (pl.Enum(TEXTS), TEXTS),
    (pl.Object, numbers("float32")),
]
with_and_without_gaps = pytest.mark.parametrize("gap", [[], [None]], ids=["full", "gap"])


def answers(xs):
    nums, dens = mediant.simplest_many(xs, gaps="mask")
    pairs = zip(nums.ravel().tolist(), dens.ravel().tolist(), strict=True)
    return [None if den is None else Fraction(num, den) for num, den in pairs]


def check(column, items):
    assert answers(column) == [None if x is None else mediant.simplest(x) for x in items]
    gaps = [index for index, x in enumerate(items) if x is None]
    if gaps:
        with pytest.raises((TypeError, ValueError), match=f'at index {gaps[0]}:.*gaps="mask"'):
            mediant.simplest_many(column)
    else:
        assert mediant.common(column) == mediant.common(items)


@with_and_without_gaps
@pytest.mark.parametrize(
    ("name", "encoding"),
    # polars has no decimals of 256 bits.
    [(a, b) for a in ARROW for b in ENCODINGS if (a, b) != ("decimal256(5, 2)", "in polars")],
)
def test_pyarrow(name, encoding, gap):
    build, values = ARROW[name]
    items = values[:1] + gap + values[1:]
    check(ENCODINGS[encoding](build(items)), items)


@with_and_without_gaps
@pytest.mark.parametrize("wrap", [lambda array: array, pd.Series], ids=["array", "series"])
@pytest.mark.parametrize("name", PANDAS)
def test_pandas(name, wrap, gap):
    build, values = PANDAS[name]
    items = values[:1] + gap + values[1:]
    check(wrap(build(items)), items)


@pytest.mark.parametrize("name", INTEGERS + FLOATS)
def test_pandas_with_no_gap(name):
    items = numbers(name)
    check(pd.Series(np.array(items, name)), items)
    check(pd.Series(pd.arrays.SparseArray(np.array(items, name), fill_value=items[1])), items)
    if name != "float16":
        check(pd.Index(np.array(items, name)), items)


@with_and_without_gaps
@pytest.mark.parametrize(("dtype", "values"), POLARS, ids=str)
def test_polars(dtype, values, gap):
    items = values[:1] + gap + values[1:]
    check(pl.Series(items, dtype=dtype), items)


@pytest.mark.parametrize("name", INTEGERS + FLOATS)
def test_a_polars_array_with_a_null_item_and_a_null_row(name):
    a, b, c = numbers(name)
    flat = pl.Series(arrow(name)([a, b, a, None, c, c]))
    rows = flat.reshape((3, 2)).extend_constant(None, 1)
    expected = [a, b, a, None, c, c, None, None]
    assert mediant.simplest_many(rows, gaps="mask")[0].shape == (4, 2)
    assert answers(rows) == [None if x is None else mediant.simplest(x) for x in expected]


def test_a_categorical_that_came_through_arrow_keeps_its_gap():
    table = pa.table(pd.DataFrame({"x": pd.Categorical(["0.5", None, "0.25"])}))
    assert answers(table) == answers(table["x"]) == [Fraction(1, 2), None, Fraction(1, 4)]


@pytest.mark.parametrize(
    "column",
    [
        pa.array([1], pa.timestamp("ns")),
        pa.array([1], pa.duration("s")),
        pa.array([[0.5]]),
        pa.UnionArray.from_sparse(pa.array([0], pa.int8()), [pa.array([0.1], pa.float32())]),
        pl.Series([1]).cast(pl.Date),
        pl.Series([[0.5]]),
        pd.Series([1], dtype="timedelta64[ns]"),
        pd.Series([1j]),
        pd.Series(pd.interval_range(0, 1)),
    ],
)
def test_what_is_no_number_is_refused(column):
    with pytest.raises(TypeError):
        mediant.simplest_many(column)


def test_an_unknown_column_is_checked_against_its_list():
    class Column:
        def __init__(self, array, items):
            self.array, self.items = array, items

        def __array__(self, dtype=None, copy=None):
            return self.array

        def tolist(self):
            return self.items

    singles = np.float32([0.1, np.nan])
    assert answers(Column(singles, singles.tolist())) == [Fraction(1, 10), None]
    assert answers(Column(np.array([LONG, np.nan]), [LONG, None])) == [LONG, None]
    assert answers(Column(np.array([7, 7]), [7, None])) == [7, None]


@pytest.mark.parametrize("label", ["column_names", "get_columns", "to_pylist", "array", "type"])
def test_a_label_is_not_taken_for_a_method(label):
    assert answers(pd.DataFrame({label: [0.5], "x": [3]})) == [Fraction(1, 2), 3]
    assert answers(pd.Series({label: LONG, "x": None}, dtype="Int64")) == [LONG, None]


@pytest.mark.parametrize("table", [pd.DataFrame, pl.DataFrame, pa.table])
def test_a_mixed_table_is_answered_in_batches(table, monkeypatch):
    monkeypatch.delattr(mediant._native, "best_approx")
    columns = {"a": np.float32([0.1, 0.2]), "b": np.int8([3, 4]), "c": np.array([0.25, np.nan])}
    nums, dens = mediant.best_approx_many(table(columns), 10, gaps="mask")
    assert (nums.tolist(), dens.tolist()) == ([[1, 3, 1], [1, 4, None]], [[10, 1, 4], [5, 1, None]])


def test_a_table_names_its_first_bad_value_by_rows():
    table = pd.DataFrame({"a": [1, 1, np.inf], "b": ["1", "?", "?"], "c": [1, np.inf, 1]})
    with pytest.raises(ValueError, match=r"at index \(1, 1\):"):
        mediant.simplest_many(table)
