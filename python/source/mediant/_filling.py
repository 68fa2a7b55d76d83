"""From an array of values to arrays of answers."""

from collections.abc import Callable, Iterable
from fractions import Fraction
from typing import Any, TypeAlias

from ._containers import as_columns
from ._native import as_doubles
from ._notices import Guesses

# That has said what to install, if NumPy is missing.
# isort: split
import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._columns import is_gap
from ._texts import with_texts_read

Values: TypeAlias = ArrayLike | Iterable[Any]
Integers: TypeAlias = NDArray[np.int64]
Parts: TypeAlias = tuple[Integers, Integers]
MaskedIntegers: TypeAlias = np.ma.MaskedArray[tuple[Any, ...], np.dtype[np.int64]]
MaskedParts: TypeAlias = tuple[MaskedIntegers, MaskedIntegers]
Fractions: TypeAlias = NDArray[np.object_]
Single: TypeAlias = Callable[[Any], Fraction]
Fill: TypeAlias = Callable[[NDArray[Any], Integers, Integers], int]

_INT64 = range(-(2**63), 2**63)
# Ctrl-C is seen between calls on this many values.
_STRETCH = 1 << 16
_SAMPLE_LEN = 10_000


class _Refusal(Exception):
    """The first value of a column that has no answer."""

    def __init__(self, row: int, error: Exception) -> None:
        self.row, self.error = row, error


def sample(column: NDArray[Any]) -> list[Any]:
    """The values by which a column is judged, which in a long one are spread along it."""
    # A random choice cannot fall in step with the rows of a matrix, as a stride can.
    count = min(len(column), _SAMPLE_LEN)
    return list(column[np.random.default_rng(0).choice(len(column), count, replace=False)])


def fill_none(xs: NDArray[Any], nums: Integers, dens: Integers) -> int:
    """Leave every value to be asked singly."""
    return 0


def answer_each(
    xs: Values, gaps: str, fractions: bool, single_for: Callable[[NDArray[Any]], Single], fill: Fill
) -> Parts | Fractions:
    """`fill` answers floats up to the first that it cannot.

    `single_for` gives the call that answers the rest of a column.
    """
    if gaps not in ("raise", "mask"):
        raise ValueError(f"gaps is {gaps!r}, but must be raise or mask")
    # A bad option is no value's fault.
    fill(np.empty(0), np.empty(0, np.int64), np.empty(0, np.int64))
    columns, shape = as_columns(xs)
    guesses = Guesses()
    # A lone value is no column.
    read = with_texts_read(columns, guesses) if shape else columns
    rows = len(columns[0])
    answers = np.empty((2, rows, len(columns)), np.int64)
    # The kernels need answers that lie side by side, which those of a table's column do not.
    nums, dens = answers[..., 0] if len(columns) == 1 else np.empty((2, rows), np.int64)
    mask = np.empty(answers.shape[1:], np.bool_) if gaps == "mask" else None
    failure = None
    past_int64: dict[int, Fraction] = {}
    for place, column in enumerate(columns):
        column = column[:rows]
        lanes = _lanes(column)
        if mask is not None:
            mask[:rows, place] = _gaps(column, lanes)
            lanes = np.where(mask[:rows, place], lanes.dtype.type(0), lanes)

        single = single_for(read[place])

        def ask(row: int, place: int = place, single: Single = single) -> tuple[int, int]:
            if mask is not None and mask[row, place]:
                return 0, 1
            guesses.position = position = row * len(columns) + place
            answer = _answer(single, read[place][row])
            if answer.numerator in _INT64 and answer.denominator in _INT64:
                return answer.numerator, answer.denominator
            if not fractions:
                raise OverflowError(
                    "the answer has a numerator or denominator past int64; "
                    "give fractions=True for answers of any size"
                )
            past_int64[position] = answer
            return 0, 1

        try:
            with guesses.collecting():
                _answer_column(lanes, nums, dens, ask, fill)
            if len(columns) > 1:
                answers[0, :, place], answers[1, :, place] = nums, dens
        except _Refusal as refusal:
            # A later column can have an earlier failure only in the rows above.
            rows, error = refusal.row, refusal.error
            where = _index(rows * len(columns) + place, shape)
            # A UnicodeError cannot be made from a message alone.
            kind = ValueError if isinstance(error, UnicodeError) else type(error)
            failure = kind(f"at index {where}: {error}")
    if failure is not None:
        raise failure
    guesses.warn(lambda at: _index(at, shape))
    if fractions:
        whole = np.fromiter(map(Fraction, *answers.reshape(2, -1).tolist()), object)
        for position, answer in past_int64.items():
            whole[position] = answer
        whole = whole.reshape(shape)
        return whole if mask is None else np.ma.masked_array(whole, mask.flatten())
    nums, dens = (part.reshape(shape) for part in answers)
    if mask is not None:
        nums, dens = (np.ma.masked_array(part, mask.flatten()) for part in (nums, dens))
    return nums, dens


def _answer_column(
    lanes: NDArray[Any],
    nums: Integers,
    dens: Integers,
    ask: Callable[[int], tuple[int, int]],
    fill: Fill,
) -> None:
    at = 0
    while at < lanes.size:
        end = min(at + _STRETCH, lanes.size)
        if lanes[at] == lanes[at]:
            at += fill(lanes[at:end], nums[at:end], dens[at:end])
        if at < end:
            try:
                nums[at], dens[at] = ask(at)
            except (ValueError, OverflowError, ZeroDivisionError, TypeError) as error:
                raise _Refusal(at, error) from None
            at += 1


def _lanes(flat: NDArray[Any]) -> NDArray[Any]:
    """What the kernels take, with NaN for each value that must be asked singly."""
    if flat.dtype.kind == "f" and flat.dtype.itemsize in (4, 8):
        return np.require(flat, flat.dtype.newbyteorder("="), ["C", "ALIGNED"])
    if flat.dtype.kind in "iu":
        doubles = flat.astype(np.float64)
        return np.where(abs(doubles) < 2**53, doubles, np.nan)
    return as_doubles(flat) if flat.dtype == object else np.full(flat.size, np.nan)


def _gaps(flat: NDArray[Any], lanes: NDArray[Any]) -> NDArray[np.bool_]:
    mask: NDArray[np.bool_] = np.isnan(flat if flat.dtype.kind == "f" else lanes)
    if flat.dtype.kind != "f":
        mask[mask] = [is_gap(item) for item in flat[mask]]
    return mask


def _answer(single: Single, x: object) -> Fraction:
    if x is np.ma.masked:
        raise ValueError('the value is masked; give gaps="mask", or use compressed() or filled()')
    try:
        return single(x)
    except (ValueError, TypeError) as error:
        if is_gap(x):
            raise type(error)(f'{error}; to leave gaps unanswered, give gaps="mask"') from None
        raise


def _index(at: int, shape: tuple[int, ...]) -> object:
    return at if len(shape) <= 1 else tuple(map(int, np.unravel_index(at, shape)))
