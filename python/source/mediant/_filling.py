"""From an array of values to two arrays of answers."""

import sys
from collections.abc import Callable, Iterable
from decimal import Decimal
from fractions import Fraction
from typing import Any, TypeAlias

from ._containers import as_array
from ._native import as_doubles

# That has said what to install, if NumPy is missing.
# isort: split
import numpy as np
from numpy.typing import ArrayLike, NDArray

Values: TypeAlias = ArrayLike | Iterable[Any]
Integers: TypeAlias = NDArray[np.int64]
Parts: TypeAlias = tuple[Integers, Integers]
Single: TypeAlias = Callable[[Any], Fraction]
Fill: TypeAlias = Callable[[NDArray[Any], Integers, Integers], int]

_INT64 = range(-(2**63), 2**63)
# Ctrl-C is seen between calls on this many values.
_STRETCH = 1 << 16


def answer_each(xs: Values, gaps: str, single: Single, fill: Fill) -> Parts:
    """`fill` answers floats up to the first that it cannot, and `single` answers the rest."""
    if gaps not in ("raise", "mask"):
        raise ValueError(f"gaps is {gaps!r}, but must be raise or mask")
    # A bad option is no value's fault.
    fill(np.empty(0), np.empty(0, np.int64), np.empty(0, np.int64))
    whole = as_array(xs)
    flat = whole.ravel()
    lanes = _lanes(flat)
    mask = _gaps(flat, lanes) if gaps == "mask" else None
    if mask is not None:
        lanes = np.where(mask, lanes.dtype.type(0), lanes)
    nums, dens = np.empty((2, flat.size), np.int64)
    at = 0
    while at < flat.size:
        end = min(at + _STRETCH, flat.size)
        if lanes[at] == lanes[at]:
            at += fill(lanes[at:end], nums[at:end], dens[at:end])
        if at < end:
            try:
                nums[at], dens[at] = _parts(single, flat[at])
            except (ValueError, OverflowError, ZeroDivisionError, TypeError) as error:
                raise type(error)(f"at index {_index(at, whole.shape)}: {error}") from None
            at += 1
    if mask is not None:
        nums, dens = (np.ma.masked_array(part, mask.copy()) for part in (nums, dens))
    return nums.reshape(whole.shape), dens.reshape(whole.shape)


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
        mask[mask] = [_is_gap(item) for item in flat[mask]]
    return mask


def _is_gap(x: object) -> bool:
    if isinstance(x, float | np.floating):
        return bool(np.isnan(x))
    if isinstance(x, Decimal):
        return x.is_nan()
    return x is None or x is np.ma.masked or x is getattr(sys.modules.get("pandas"), "NA", None)


def _parts(single: Single, x: object) -> tuple[int, int]:
    if x is np.ma.masked:
        raise ValueError('the value is masked; give gaps="mask", or use compressed() or filled()')
    answer = single(x)
    if answer.numerator not in _INT64 or answer.denominator not in _INT64:
        raise OverflowError("the answer has a numerator or denominator past int64")
    return answer.numerator, answer.denominator


def _index(at: int, shape: tuple[int, ...]) -> object:
    return at if len(shape) <= 1 else tuple(map(int, np.unravel_index(at, shape)))
