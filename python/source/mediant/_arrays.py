"""The calls on arrays. They alone need NumPy, so it is imported when one is made."""

from __future__ import annotations

from typing import TYPE_CHECKING, Literal, overload

from . import _native

if TYPE_CHECKING:
    from ._filling import MaskedParts, Parts, Values
    from ._native import _IntegerType, _Round, _Value


@overload
def best_approx_many(
    xs: Values,
    max_den: _Value | None = None,
    *,
    max_num: _Value | None = None,
    round: _Round = "nearest",
    gaps: Literal["mask"],
) -> MaskedParts: ...
@overload
def best_approx_many(
    xs: Values,
    max_den: _Value | None = None,
    *,
    max_num: _Value | None = None,
    round: _Round = "nearest",
    gaps: Literal["raise", "mask"] = "raise",
) -> Parts: ...
def best_approx_many(
    xs: Values,
    max_den: _Value | None = None,
    *,
    max_num: _Value | None = None,
    round: _Round = "nearest",
    gaps: Literal["raise", "mask"] = "raise",
) -> Parts:
    """Apply `best_approx` to each value, and return the numerators and the denominators.

    Both are int64 arrays with the shape of `xs`. If a value has no answer, or its answer does not
    fit int64, the error gives its index. With `gaps="mask"`, NaN and missing values are not errors,
    and both arrays are masked at those positions.

    A column of strings is read as a whole, so "1.234" is 1234 if the column also has "1.234,5".

    >>> best_approx_many([0.75, -2.54], 100)
    (array([   3, -127]), array([ 4, 50]))
    """
    from ._filling import answer_each

    return answer_each(
        xs,
        gaps,
        lambda x: _native.best_approx(x, max_den, max_num=max_num, round=round),
        lambda xs, nums, dens: _native.fill_best(xs, nums, dens, max_den, max_num, round),
    )


@overload
def fit_many(
    xs: Values,
    integer_type: _IntegerType,
    *,
    round: _Round = "nearest",
    gaps: Literal["mask"],
) -> MaskedParts: ...
@overload
def fit_many(
    xs: Values,
    integer_type: _IntegerType,
    *,
    round: _Round = "nearest",
    gaps: Literal["raise", "mask"] = "raise",
) -> Parts: ...
def fit_many(
    xs: Values,
    integer_type: _IntegerType,
    *,
    round: _Round = "nearest",
    gaps: Literal["raise", "mask"] = "raise",
) -> Parts:
    """Apply `fit` to each value. See `best_approx_many` for the result and for `gaps`.

    >>> fit_many([3.14159265], "u8")
    (array([245]), array([78]))
    """
    from ._filling import answer_each

    return answer_each(
        xs,
        gaps,
        lambda x: _native.fit(x, integer_type, round=round),
        lambda xs, nums, dens: _native.fill_fit(xs, nums, dens, integer_type, round),
    )


@overload
def simplest_many(xs: Values, *, gaps: Literal["mask"]) -> MaskedParts: ...
@overload
def simplest_many(xs: Values, *, gaps: Literal["raise", "mask"] = "raise") -> Parts: ...
def simplest_many(xs: Values, *, gaps: Literal["raise", "mask"] = "raise") -> Parts:
    """Apply `simplest` to each value. See `best_approx_many` for the result and for `gaps`.

    >>> simplest_many([1 / 3, 0.1])
    (array([1, 1]), array([ 3, 10]))
    """
    from ._filling import answer_each

    return answer_each(xs, gaps, _native.simplest, _native.fill_simplest)


@overload
def rationalize_many(xs: Values, *, gaps: Literal["mask"]) -> MaskedParts: ...
@overload
def rationalize_many(xs: Values, *, gaps: Literal["raise", "mask"] = "raise") -> Parts: ...
def rationalize_many(xs: Values, *, gaps: Literal["raise", "mask"] = "raise") -> Parts:
    """Apply `rationalize` to each value. See `best_approx_many` for the result and for `gaps`.

    Each answer is a guess: about one arbitrary decimal in seven gets a simple fraction. If you know
    more, call `simplest_many` to undo a rounding, or `best_approx_many` to cap the denominator.

    A value that matches no simple fraction is kept as a decimal. If it has over 18 decimal places,
    as a computed double below 0.01 can, it may not fit int64. Use `best_approx_many` for those.

    >>> rationalize_many([0.3333, 0.9])
    (array([1, 9]), array([ 3, 10]))
    """
    from ._filling import answer_each

    return answer_each(xs, gaps, _native.rationalize, _native.fill_rationalize)
