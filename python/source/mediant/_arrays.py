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
    """Return `best_approx` of each value, as int64 numerators and denominators of the same shape.

    An error names the index of the first value that has no answer, or none within int64.
    With `gaps="mask"`, NaN and missing values are no errors, and both arrays are masked there.
    Text is read by columns, as in a file: "1.234" beside "1.234,5" is 1234.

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
    """Return `fit` of each value, as `best_approx_many` does.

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
    """Return `simplest` of each value, as `best_approx_many` does.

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
    """Return `rationalize` of each value, as `best_approx_many` does.

    Each answer is a guess: about one arbitrary decimal in seven gets a simple fraction. If you know
    more, call `simplest_many` to undo a rounding, or `best_approx_many` for a bound.

    A value that fits no simple fraction stays a decimal, which may be past int64 if it has over 18
    places. A computed double below 0.01 can have. `best_approx_many` can answer those.

    >>> rationalize_many([0.3333, 0.9])
    (array([1, 9]), array([ 3, 10]))
    """
    from ._filling import answer_each

    return answer_each(xs, gaps, _native.rationalize, _native.fill_rationalize)
