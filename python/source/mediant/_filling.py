"""From anything like an array to two arrays of answers, with no value rounded or unmasked."""

import array
from collections.abc import Callable, Iterable, Sequence
from fractions import Fraction
from typing import Any, TypeAlias

try:
    import numpy as np
    from numpy.typing import ArrayLike, NDArray
except ImportError:
    raise ImportError("the calls on arrays need NumPy: pip install numpy") from None

Values: TypeAlias = ArrayLike | Iterable[Any]
Integers: TypeAlias = NDArray[np.int64]
Parts: TypeAlias = tuple[Integers, Integers]

_HAS_OWN_TYPE = (str, bytes, memoryview, array.array)
_INT64 = range(-(2**63), 2**63)


def answer_each(
    xs: Values,
    single: Callable[[Any], Fraction],
    fill: Callable[[NDArray[Any], Integers, Integers], int],
) -> Parts:
    """`fill` answers floats up to the first that it cannot, and `single` answers the rest."""
    whole = _as_array(xs)
    flat = np.require(whole.ravel(), whole.dtype.newbyteorder("="), ["C", "ALIGNED"])
    nums, dens = np.empty((2, flat.size), np.int64)
    # A bad option is no value's fault.
    fill(np.empty(0), np.empty(0, np.int64), np.empty(0, np.int64))
    has_kernel = flat.dtype in (np.float32, np.float64)
    at = 0
    while at < flat.size:
        if has_kernel:
            at += fill(flat[at:], nums[at:], dens[at:])
        if at < flat.size:
            try:
                if flat[at] is np.ma.masked:
                    raise ValueError("the value is masked; use compressed() or filled()")
                nums[at], dens[at] = _parts(single(flat[at]))
            except (ValueError, OverflowError, ZeroDivisionError, TypeError) as error:
                raise type(error)(f"at index {_index(at, whole.shape)}: {error}") from None
            at += 1
    return nums.reshape(whole.shape), dens.reshape(whole.shape)


def _parts(answer: Fraction) -> tuple[int, int]:
    if answer.numerator not in _INT64 or answer.denominator not in _INT64:
        raise OverflowError("the answer has a numerator or denominator past int64")
    return answer.numerator, answer.denominator


def _index(at: int, shape: tuple[int, ...]) -> object:
    return at if len(shape) <= 1 else tuple(map(int, np.unravel_index(at, shape)))


def _as_array(xs: Any) -> NDArray[Any]:
    if np.ma.isMaskedArray(xs) and xs.mask.any():
        return np.fromiter(xs.flat if xs.ndim else [np.ma.masked], object).reshape(xs.shape)
    # The columns of a table may each have a type of their own.
    if hasattr(xs, "columns") and hasattr(xs, "items") and len(xs.columns) > 0:
        return _stacked([column for _, column in xs.items()]).T
    if hasattr(xs, "__array__") or isinstance(xs, _HAS_OWN_TYPE) or not isinstance(xs, Iterable):
        return np.asarray(xs)
    return _stacked(list(xs))


def _stacked(items: Sequence[Any]) -> NDArray[Any]:
    """NumPy would give mixed items one type, which rounds a long int and widens a float32."""
    types = set(map(type, items))
    if len(types) <= 1 and all(issubclass(each, float | np.floating) for each in types):
        return np.array(items)
    arrays = [_as_array(item) for item in items]
    if len({each.dtype for each in arrays}) > 1:
        arrays = [np.fromiter(each.flat, object).reshape(each.shape) for each in arrays]
    return np.stack(arrays)
