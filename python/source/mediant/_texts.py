"""Columns of text, which are read as the command reads the columns of a file."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _native
from ._notices import Guesses


def has_text(items: NDArray[Any]) -> bool:
    if items.dtype == object:
        return any(issubclass(kind, str) for kind in set(map(type, items.flat)))
    return items.dtype.kind in "UT"


def with_texts_read(columns: list[NDArray[Any]], guesses: Guesses) -> list[NDArray[Any]]:
    """Return the columns with each text replaced by what it means among the others."""
    candidates = [
        column.astype(object, copy=False) if column.dtype.kind in "OUT" else np.empty(0, object)
        for column in columns
    ]
    if not any(map(len, candidates)):
        return columns
    read, found = _native.read_texts(candidates)
    for guess in found:
        guesses.add(guess["row"] * len(columns) + guess["column"], guess["text"], guess["remark"])
    return [old if new is None else new for old, new in zip(columns, read, strict=True)]
