"""From anything like an array to an array, with no value rounded, widened or unmasked."""

import array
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

from ._columns import from_column, objects
from ._notices import Guesses
from ._texts import has_text, with_texts_read

_SCALARS = (Number, Decimal, str, bytes, bytearray, NoneType, np.generic)


def as_columns(xs: Any) -> tuple[list[NDArray[Any]], tuple[int, ...]]:
    """The columns, each in its own type, and the shape of the whole.

    An array of numbers is one column. In an array of text, the last index picks the column.
    """
    columns = [as_array(column) for column in _table_columns(xs)]
    if columns and all(column.ndim == 1 for column in columns):
        return columns, (len(columns[0]), len(columns))
    whole = as_array(xs)
    if whole.ndim > 1 and whole.size and has_text(whole):
        return list(whole.reshape(-1, whole.shape[-1]).T), whole.shape
    return [whole.ravel()], whole.shape


def as_values(xs: Any) -> NDArray[Any]:
    """The values of a column, for a call that takes several."""
    whole = as_array(xs)
    if whole.ndim == 1:
        guesses = Guesses()
        [whole] = with_texts_read([whole], guesses)
        guesses.warn(int)
    return whole


def as_array(xs: Any) -> NDArray[Any]:
    if isinstance(xs, Mapping):
        raise TypeError("expected values, not a mapping; give its values()")
    if isinstance(xs, memoryview) and xs.itemsize == 1 and isinstance(xs.obj, bytes | bytearray):
        raise TypeError("expected values, not bytes; decode them, or call np.frombuffer")
    if np.ma.isMaskedArray(xs) and xs.mask.any():
        return np.fromiter(xs.flat if xs.ndim else [np.ma.masked], object).reshape(xs.shape)
    if isinstance(xs, np.ndarray | np.number | memoryview | array.array):
        return np.asarray(xs)
    if columns := _table_columns(xs):
        return _stacked(columns).T
    if hasattr(xs, "__array__") and not isinstance(xs, _SCALARS):
        return from_column(xs)
    if isinstance(xs, _SCALARS) or not isinstance(xs, Iterable):
        return objects([xs]).reshape(())
    return _stacked(xs if isinstance(xs, list) else list(xs))


def _table_columns(table: Any) -> list[Any]:
    """The columns of a table, which may each have a type of their own. Anything else has none."""
    # The class is asked, since a pandas frame has an attribute for each of its columns.
    kind = type(table)
    if not hasattr(kind, "columns"):
        return []
    if hasattr(kind, "get_columns"):  # polars
        return list(table.get_columns())
    if hasattr(kind, "column_names"):  # pyarrow
        return list(table.columns)
    if hasattr(kind, "items"):  # pandas
        return [column for _, column in table.items()]
    raise TypeError(f"a {kind.__name__} is no table that we know; give one of its columns")


def _stacked(items: Sequence[Any]) -> NDArray[Any]:
    """NumPy would give mixed items one type, which rounds a long int and widens a float32."""
    types = set(map(type, items))
    if len(types) <= 1 and all(issubclass(each, float | np.floating) for each in types):
        return np.array(items)
    if all(issubclass(each, _SCALARS) for each in types):
        return objects(items)
    arrays = [as_array(item) for item in items]
    if len({each.dtype for each in arrays}) > 1:
        arrays = [np.fromiter(each.flat, object).reshape(each.shape) for each in arrays]
    return np.stack(arrays)
