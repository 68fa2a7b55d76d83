"""From anything like an array to an array, with no value rounded, widened or unmasked."""

import array
import re
from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal
from numbers import Number
from types import NoneType
from typing import Any

try:
    import numpy as np
    from numpy.typing import NDArray
except ImportError:
    raise ImportError("the calls on arrays need NumPy: pip install numpy") from None

_SCALARS = (Number, Decimal, str, bytes, NoneType, np.generic)
_FLOAT_TYPE = re.compile(r"((half)?float\d*|double)(\[pyarrow\])?", re.IGNORECASE)


def as_array(xs: Any) -> NDArray[Any]:
    if isinstance(xs, Mapping):
        raise TypeError("expected values, not a mapping; give its values()")
    if np.ma.isMaskedArray(xs) and xs.mask.any():
        return np.fromiter(xs.flat if xs.ndim else [np.ma.masked], object).reshape(xs.shape)
    if isinstance(xs, np.ndarray | np.number | memoryview | array.array):
        return np.asarray(xs)
    if columns := _columns(xs):
        return _stacked(columns).T
    if hasattr(xs, "__array__"):
        return _column(xs)
    if isinstance(xs, _SCALARS) or not isinstance(xs, Iterable):
        return np.fromiter([xs], object).reshape(())
    return _stacked(xs if isinstance(xs, list) else list(xs))


def _columns(table: Any) -> list[Any]:
    """The columns of a table, which may each have a type of their own."""
    if not hasattr(type(table), "columns"):
        return []
    if hasattr(table, "get_columns"):  # polars
        return list(table.get_columns())
    if hasattr(table, "column_names"):  # pyarrow
        return list(table.columns)
    if hasattr(table, "items"):  # pandas
        return [column for _, column in table.items()]
    raise TypeError(f"a {type(table).__name__} is no table that we know; give one of its columns")


def _column(xs: Any) -> NDArray[Any]:
    """NumPy gets floats from integers that have a gap, and from the fields of a struct."""
    converted = np.asarray(xs)
    declared = str(xs.dtype if hasattr(xs, "dtype") else getattr(xs, "type", ""))
    if converted.dtype.kind != "f" or _FLOAT_TYPE.fullmatch(declared):
        return converted
    for method in ["to_pylist", "to_list", "tolist"]:
        if hasattr(xs, method):
            items = getattr(xs, method)()
            if any(isinstance(item, int | np.integer | dict) for item in items):
                return np.fromiter(items, object, len(items))
            break
    return converted


def _stacked(items: Sequence[Any]) -> NDArray[Any]:
    """NumPy would give mixed items one type, which rounds a long int and widens a float32."""
    types = set(map(type, items))
    if len(types) <= 1 and all(issubclass(each, float | np.floating) for each in types):
        return np.array(items)
    if all(issubclass(each, _SCALARS) for each in types):
        return np.fromiter(items, object, len(items))
    arrays = [as_array(item) for item in items]
    if len({each.dtype for each in arrays}) > 1:
        arrays = [np.fromiter(each.flat, object).reshape(each.shape) for each in arrays]
    return np.stack(arrays)
