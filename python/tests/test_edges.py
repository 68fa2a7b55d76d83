import enum
import importlib.metadata
import math
import os
import signal
import struct
import subprocess
import sys
import threading
from decimal import Decimal
from fractions import Fraction

import mediant
import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest

LONG = 2**60 + 1


def listed(parts):
    return [part.tolist() for part in parts]


@pytest.mark.parametrize("table", [pd.DataFrame, pl.DataFrame, pa.table, pa.record_batch])
def test_each_column_keeps_its_type(table):
    columns = {"a": np.array([LONG]), "b": np.float32([0.1]), "c": np.array([0.25])}
    assert listed(mediant.simplest_many(table(columns))) == [[[LONG, 1, 1]], [[1, 10, 4]]]


@pytest.mark.parametrize(
    "column",
    [
        pl.Series,
        pa.array,
        lambda xs: pa.chunked_array([xs]),
        lambda xs: pd.Series(xs, dtype="Int64"),
    ],
)
def test_a_gap_rounds_no_integer(column):
    xs = column([LONG, None])
    assert listed(mediant.simplest_many(xs, gaps="mask")) == [[LONG, None], [1, None]]
    with pytest.raises((TypeError, ValueError), match="at index 1"):
        mediant.simplest_many(xs)


def test_a_struct_or_an_unknown_table_is_refused():
    class Table:
        columns = ("a",)

    for xs in [pl.Series([{"a": LONG, "b": 0.5}]), Table()]:
        with pytest.raises(TypeError):
            mediant.simplest_many(xs)


@pytest.mark.parametrize(
    "xs",
    [
        np.float32([0.1, np.nan]),
        np.float16([0.1, np.nan]),
        pl.Series([0.1, None], dtype=pl.Float32),
        pd.Series([0.1, None], dtype="Float32"),
        np.ma.masked_array([0.1, 5], [False, True]),
        [0.1, None],
        ["0.100", pd.NA],
        [Fraction(1, 10), Decimal("NaN")],
    ],
)
def test_gaps_can_be_masked(xs):
    assert listed(mediant.simplest_many(xs, gaps="mask")) == [[1, None], [10, None]]


def test_only_gaps_are_masked():
    with pytest.raises(ValueError, match="at index 1"):
        mediant.fit_many([math.nan, math.inf], "i32", gaps="mask")
    with pytest.raises(ValueError, match="raise or mask"):
        mediant.simplest_many([0.5], gaps="drop")


def test_a_subclass_is_read_by_its_value():
    class Money(Decimal):
        def __str__(self):
            return f"{self:.2f}"

    class Label(str):
        def __str__(self):
            return "9"

    class Rate(str, enum.Enum):
        PAL = "0.125"

    for x in [Money("0.125"), Label("0.125"), Rate.PAL]:
        assert mediant.exact(x) == Fraction(1, 8)
        assert listed(mediant.best_approx_many([x], 99)) == [[1], [8]]
        assert listed(mediant.best_approx_many(x, 99)) == [1, 8]


def test_a_dict_is_not_read_by_its_keys():
    shares = {1: 0.25, 2: 0.75}
    for call in [mediant.common, mediant.simplest_many, lambda xs: mediant.snap(1, among=xs)]:
        with pytest.raises(TypeError, match="values"):
            call(shares)
    assert mediant.common(shares.values()) == ([1, 3], 4)


def test_integers_among_floats_are_exact_at_any_size():
    xs = [0.5, 3, 2**53, 2**53 + 1, -LONG, True]
    assert listed(mediant.best_approx_many(xs, 10)) == [[1, *xs[1:]], [2, 1, 1, 1, 1, 1]]
    assert mediant.simplest_many(np.array(xs[1:]))[0].tolist() == xs[1:]


def test_numpy_strings_and_types():
    texts = np.array(["0.17", "22/7"], dtype=np.dtypes.StringDType())
    assert listed(mediant.simplest_many(texts)) == [[1, 22], [6, 7]]
    for integer_type in [np.uint8, np.dtype("uint8"), "uint8"]:
        assert mediant.fit("pi", integer_type) == Fraction(245, 78)
        assert listed(mediant.fit_many([math.pi], integer_type)) == [[245], [78]]
    with pytest.raises(ValueError, match="no integer type"):
        mediant.fit(1, np.float32)
    with pytest.raises(TypeError, match="no integer type"):
        mediant.fit(1, int)


def test_every_infinity_is_an_open_end():
    for infinity in ["inf", Decimal("Infinity"), np.float32("inf"), np.float16("inf")]:
        assert mediant.between(1.5, infinity) == 2


def test_the_largest_half_float_is_itself():
    assert mediant.simplest(np.finfo(np.float16).max) == 65504


@pytest.mark.parametrize("call", [mediant.exact, mediant.simplest_many])
def test_a_warning_points_at_the_caller(call):
    with pytest.warns(mediant.GuessWarning) as notes:
        call("1-1/2")
    assert [note.filename for note in notes] == [__file__]


def test_shares_that_do_not_add_up_are_noted_and_mended():
    shares = ["73%", "19%", "1%", "7%"]
    with pytest.warns(mediant.GuessWarning, match="adds_up"):
        mediant.common(shares)
    assert mediant.common(shares, adds_up=True) == ([51, 13, 1, 5], 70)


def test_roundings_and_last_places():
    assert mediant.snap("-0.0625", step="1/8", round="half-away") == Fraction(-1, 8)
    assert mediant.snap(0.6, among=["1/2", "2/3"], round="down") == Fraction(1, 2)
    with pytest.raises(ValueError, match="at or above"):
        mediant.snap(0.7, among=["1/2", "2/3"], round="up")
    with pytest.warns(mediant.GuessWarning, match="ulps"):
        mediant.simplest(0.1 + 0.2)
    assert mediant.simplest(0.1 + 0.2, ulps=1) == Fraction(3, 10)


def test_a_chain_takes_open_limits_and_a_tolerance():
    chain = [("den", range(1, 9)), ("limit", (20, None)), ("limit", (None, 40))]
    assert [dens for _, dens in mediant.compound(33, source=100, chain=chain)] == [[3], [4], [5]]
    assert list(mediant.compound(33, source=100, chain=chain, within=1)) == [([], [3])]
    with pytest.raises(ValueError, match="the closest is 1/3"):
        next(mediant.compound(33, source=100, chain=chain, relative="1%"))


def test_a_chain_names_the_limit_that_it_misses():
    with pytest.raises(ValueError, match="limit 1"):
        mediant.compound(1, source=10, chain=[("num", range(1, 9)), ("limit", (1, 2))])
    with pytest.raises(ValueError, match="a stage is"):
        mediant.compound(1, chain=[("limit", range(1, 3))])


def test_a_ratio_may_be_one_text():
    assert mediant.common_ratio("6:16:16") == [3, 8, 8]


def test_a_tree_is_saved_as_dot_at_any_allowed_depth(tmp_path):
    for depth in [2, 8]:
        mediant.plot_tree(depth=depth).save(tmp_path / "tree.dot")
        assert f"{depth + 1}/1" in (tmp_path / "tree.dot").read_text()


@pytest.mark.parametrize("caught", [OSError, ValueError])
@pytest.mark.parametrize("name", ["missing/tree.svg", "tree.gif"])
def test_a_failed_save(tmp_path, caught, name):
    with pytest.raises(caught):
        mediant.plot_tree().save(tmp_path / name)


@pytest.mark.skipif(sys.platform != "linux", reason="the list is written in Linux's format")
def test_saving_keeps_an_access_control_list(tmp_path):
    path, name, nobody = tmp_path / "tree.svg", "system.posix_acl_access", 2**32 - 1
    entries = [(1, 6, nobody), (2, 6, 1234), (4, 4, nobody), (16, 6, nobody), (32, 4, nobody)]
    acl = struct.pack("<I", 2) + b"".join(struct.pack("<HHI", *entry) for entry in entries)
    path.write_text("old")
    os.setxattr(path, name, acl)
    mediant.plot_tree().save(path)
    assert os.getxattr(path, name) == acl
    assert "<svg" in path.read_text()


def test_the_wheel_describes_itself():
    metadata = importlib.metadata.metadata("mediant")
    assert mediant.__version__ == metadata["Version"]
    assert "nearest simple fraction" in metadata.get_payload()
    files = {file.name for file in importlib.metadata.files("mediant")}
    assert {"LICENSE-APACHE", "LICENSE-FONT", "LICENSE-MIT"} <= files


LONG_CALLS = [
    "mediant.best_approx('log2(3)', bound)",
    "mediant.continued_fraction('sin(1)', 10**7)",
    "mediant.farey_term(10**12, 10**23)",
    "mediant.common([f'sqrt({p})' for p in (2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31)], within='1e-30')",
    "next(mediant.compound('pi', num=[range(1, 3000)] * 2, den=[range(1, 3000)] * 2))",
]


@pytest.mark.skipif(os.name != "posix", reason="it sends a signal")
@pytest.mark.parametrize("call", LONG_CALLS)
def test_a_long_call_lets_a_thread_run_and_stops_on_ctrl_c(call):
    # The signal comes from a thread, which needs the GIL.
    code = f"""
import mediant, os, threading
bound = 1 << 30_000_000
threading.Timer(0.02, os.kill, (os.getpid(), {int(signal.SIGINT)})).start()
try: {call}
except KeyboardInterrupt: print("stopped", mediant.best_approx("pi", 10))
"""
    run = subprocess.run(
        [sys.executable, "-c", code], capture_output=True, text=True, timeout=20, check=False
    )
    assert (run.stdout, run.stderr) == ("stopped 22/7\n", "")


def test_threads_share_an_iterator():
    convergents, found = mediant.convergents("pi", 10**300), []
    threads = [threading.Thread(target=lambda: found.extend(convergents)) for _ in range(3)]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    assert sorted(found) == sorted(mediant.convergents("pi", 10**300))


def test_the_new_questions_agree_with_the_old():
    x = Fraction(-1234, 567)
    assert list(mediant.best_approximations(x, 50))[-1] == mediant.best_approx(x, 50)
    assert list(mediant.convergents(x, 50))[-1] == mediant.last_convergent(x, 50)
    assert mediant.deviation(x, -2) == -2 - x
    assert [mediant.from_path(mediant.path(y)) for y in (-x, 1)] == [-x, 1]
    terms = list(mediant.farey(9))
    assert mediant.farey_count(9) == len(terms)
    assert [mediant.farey_rank(9, term) for term in terms] == list(range(len(terms)))
    assert sorted(mediant.fractions_between(0, 1, 9)) == terms
    assert mediant.reconstruct(20, 101, max_num=25, max_den=2) == 20
    with pytest.raises(ValueError, match="quadratic"):
        mediant.periodic_terms("pi")


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: mediant.fit(300, np.uint8), "range of uint8,"),
        (lambda: mediant.fit_many([300.0], "int8"), "range of int8,"),
        (lambda: mediant.fit(300, "u8"), "range of u8,"),
        (lambda: mediant.compound(1, num="12..60"), "expected a list"),
        (lambda: mediant.compound(1, chain="num"), "expected a list"),
        (lambda: len(mediant.farey(3)), "Iterator"),
    ],
)
def test_a_message_names_no_rust_type(call, message):
    with pytest.raises((OverflowError, TypeError), match=message):
        call()
