"""From a column of pandas, polars or pyarrow to an array of the same values.

A library's own conversion to NumPy may round an integer, widen a float or fill a gap. So it is used
only for plain floats, and for plain integers with no gap. Any other column gives its own list.
"""

import math
import sys
from collections.abc import Sequence
from decimal import Decimal
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._foreign import is_instance, is_nan


def from_column(column: Any) -> NDArray[Any]:
    if is_instance(column, "pyarrow", "Array", "ChunkedArray"):
        return _from_arrow(column)
    if is_instance(column, "polars", "Series"):
        return _from_polars(column)
    if is_instance(column, "pandas", "Series", "Index", "api.extensions.ExtensionArray"):
        return _from_pandas(column)
    return _from_unknown(column)


def objects(items: Sequence[Any]) -> NDArray[Any]:
    return np.fromiter(items, object, len(items))


def _from_arrow(column: Any) -> NDArray[Any]:
    arrow = sys.modules["pyarrow"]
    types, stored = arrow.types, column.type
    if types.is_floating(stored) or (types.is_integer(stored) and not column.null_count):
        return np.asarray(column)
    while True:
        if types.is_dictionary(stored) or isinstance(
            stored, getattr(arrow, "RunEndEncodedType", ())
        ):
            stored = stored.value_type
        elif isinstance(stored, arrow.BaseExtensionType):
            stored = stored.storage_type
        else:
            break
    if types.is_union(stored):
        raise TypeError("a union does not tell the width of its floats; cast it to one type")
    items = column.to_pylist()
    # The list has widened each float, so narrowing it again is exact.
    if types.is_floating(stored) and all(isinstance(item, float | None) for item in items):
        return np.array(items, f"float{stored.bit_width}")
    return objects(items)


def _from_polars(column: Any) -> NDArray[Any]:
    polars, dtype = sys.modules["polars"], column.dtype
    if dtype == polars.Array and dtype.size:
        # Integers that are stacked with objects become Python's, so none is rounded.
        parts = [_from_polars(column.arr.get(index)) for index in range(dtype.size)]
        return np.stack(parts, axis=1)
    is_word = dtype.is_integer() and "128" not in str(dtype)
    if dtype.is_float() or (is_word and not column.null_count()):
        return np.asarray(column)
    return objects(column.to_list())


def _from_pandas(column: Any) -> NDArray[Any]:
    pandas, dtype = sys.modules["pandas"], column.dtype
    if isinstance(dtype, np.dtype) and dtype.kind in "fiuO":
        return np.asarray(column)
    if isinstance(dtype, np.dtype):
        return objects(column.tolist())
    values = getattr(column, "array", column)
    if hasattr(dtype, "pyarrow_dtype"):
        return _from_arrow(values.__arrow_array__())
    if isinstance(dtype, pandas.CategoricalDtype):
        return _decoded(_from_pandas(values.categories), values.codes)
    if isinstance(dtype, pandas.SparseDtype) and dtype.kind == "f":
        fill = np.nan if is_gap(dtype.fill_value) else dtype.fill_value
        dense = np.full(len(values), fill, dtype.subtype)
        dense[values.sp_index.indices] = values.sp_values
        return dense
    if isinstance(values, pandas.arrays.FloatingArray):
        return np.asarray(values.to_numpy(dtype.numpy_dtype, na_value=np.nan))
    if isinstance(values, pandas.arrays.IntegerArray) and not values.isna().any():
        return np.asarray(values.to_numpy(dtype.numpy_dtype))
    return objects(column.tolist())


def _decoded(categories: NDArray[Any], codes: NDArray[Any]) -> NDArray[Any]:
    """The code of a gap is -1, which picks the gap that is added last."""
    if (codes < 0).any():
        is_float = categories.dtype.kind == "f"
        gap = np.array([np.nan], categories.dtype) if is_float else objects([None])
        categories = np.append(categories, gap)
    return categories.take(codes)


def _from_unknown(column: Any) -> NDArray[Any]:
    """NumPy's array keeps the width of floats, so it is preferred if the list has the same values."""
    converted = np.asarray(column)
    methods = (getattr(type(column), name, None) for name in ["to_pylist", "to_list", "tolist"])
    to_list = next(filter(None, methods), None)
    if to_list is None or converted.dtype == object:
        return converted
    listed = np.array(to_list(column), object)
    if listed.shape == converted.shape and all(
        map(_is_same, converted.astype(object).flat, listed.flat)
    ):
        return converted
    return listed


def _is_same(converted: Any, listed: Any) -> bool:
    if isinstance(converted, float) and math.isnan(converted):
        return is_gap(listed)
    return not is_gap(listed) and bool(converted == listed)


def is_gap(x: object) -> bool:
    if isinstance(x, float | np.floating):
        return bool(np.isnan(x))
    if isinstance(x, str | int):
        return False
    if isinstance(x, Decimal):
        return x.is_nan()
    if x is None or x is np.ma.masked or x is getattr(sys.modules.get("pandas"), "NA", None):
        return True
    return is_nan(x)
