"""The calls on arrays. They alone need NumPy, so it is imported when one is made."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import partial
from typing import TYPE_CHECKING, Literal, overload

from . import _native

if TYPE_CHECKING:
    from ._filling import Fractions, MaskedParts, Parts, Values
    from ._native import _IntegerType, _Round, _Value


@overload
def best_approx_many(
    xs: Values,
    max_den: _Value | None = None,
    *,
    max_num: _Value | None = None,
    round: _Round = "nearest",
    gaps: Literal["raise", "mask"] = "raise",
    fractions: Literal[True],
) -> Fractions: ...
@overload
def best_approx_many(
    xs: Values,
    max_den: _Value | None = None,
    *,
    max_num: _Value | None = None,
    round: _Round = "nearest",
    gaps: Literal["mask"],
    fractions: Literal[False] = False,
) -> MaskedParts: ...
@overload
def best_approx_many(
    xs: Values,
    max_den: _Value | None = None,
    *,
    max_num: _Value | None = None,
    round: _Round = "nearest",
    gaps: Literal["raise", "mask"] = "raise",
    fractions: Literal[False] = False,
) -> Parts: ...
def best_approx_many(
    xs: Values,
    max_den: _Value | None = None,
    *,
    max_num: _Value | None = None,
    round: _Round = "nearest",
    gaps: Literal["raise", "mask"] = "raise",
    fractions: bool = False,
) -> Parts | Fractions:
    """Apply `best_approx` to each value.

    With `fractions=True`, the result is one array of Fractions, of any size. Otherwise it is two
    int64 arrays, of the numerators and the denominators, which is far faster. Arithmetic on those
    can overflow in silence, even inside a Fraction.

    The result has the shape of `xs`. If a value has no answer, the error gives its index. With
    `gaps="mask"`, NaN and missing values are not errors, and the result is masked there.

    A column of strings is read as a whole, so "1.234" is 1234 if the column also has "1.234,5".

    >>> best_approx_many([0.75, -2.54], 100, fractions=True)
    array([Fraction(3, 4), Fraction(-127, 50)], dtype=object)
    >>> best_approx_many([0.75, -2.54], 100)
    (array([   3, -127]), array([ 4, 50]))
    """
    from ._filling import answer_each

    return answer_each(
        xs,
        gaps,
        fractions,
        lambda _: lambda x: _native.best_approx(x, max_den, max_num=max_num, round=round),
        lambda xs, nums, dens: _native.fill_best(xs, nums, dens, max_den, max_num, round),
    )


@overload
def fit_many(
    xs: Values,
    integer_type: _IntegerType,
    *,
    round: _Round = "nearest",
    gaps: Literal["raise", "mask"] = "raise",
    fractions: Literal[True],
) -> Fractions: ...
@overload
def fit_many(
    xs: Values,
    integer_type: _IntegerType,
    *,
    round: _Round = "nearest",
    gaps: Literal["mask"],
    fractions: Literal[False] = False,
) -> MaskedParts: ...
@overload
def fit_many(
    xs: Values,
    integer_type: _IntegerType,
    *,
    round: _Round = "nearest",
    gaps: Literal["raise", "mask"] = "raise",
    fractions: Literal[False] = False,
) -> Parts: ...
def fit_many(
    xs: Values,
    integer_type: _IntegerType,
    *,
    round: _Round = "nearest",
    gaps: Literal["raise", "mask"] = "raise",
    fractions: bool = False,
) -> Parts | Fractions:
    """Apply `fit` to each value. See `best_approx_many` for the result and the other options.

    >>> fit_many([3.14159265], "u8")
    (array([245]), array([78]))
    """
    from ._filling import answer_each

    return answer_each(
        xs,
        gaps,
        fractions,
        lambda _: partial(_native.fit, integer_type=integer_type, round=round),
        lambda xs, nums, dens: _native.fill_fit(xs, nums, dens, integer_type, round),
    )


@overload
def simplest_many(
    xs: Values,
    *,
    within: _Value | None = None,
    relative: _Value | None = None,
    gaps: Literal["raise", "mask"] = "raise",
    fractions: Literal[True],
) -> Fractions: ...
@overload
def simplest_many(
    xs: Values,
    *,
    within: _Value | None = None,
    relative: _Value | None = None,
    gaps: Literal["mask"],
    fractions: Literal[False] = False,
) -> MaskedParts: ...
@overload
def simplest_many(
    xs: Values,
    *,
    within: _Value | None = None,
    relative: _Value | None = None,
    gaps: Literal["raise", "mask"] = "raise",
    fractions: Literal[False] = False,
) -> Parts: ...
def simplest_many(
    xs: Values,
    *,
    within: _Value | None = None,
    relative: _Value | None = None,
    gaps: Literal["raise", "mask"] = "raise",
    fractions: bool = False,
) -> Parts | Fractions:
    """Apply `simplest` to each value. See `best_approx_many` for the result and the other options.

    With a tolerance, this does the job of MATLAB's `rat`.

    >>> simplest_many([1 / 3, 0.1]), simplest_many([3.14159], within=0.01)
    ((array([1, 1]), array([ 3, 10])), (array([22]), array([7])))
    """
    from ._filling import answer_each

    return answer_each(
        xs,
        gaps,
        fractions,
        lambda _: partial(_native.simplest, within=within, relative=relative),
        lambda xs, nums, dens: _native.fill_simplest(xs, nums, dens, within, relative),
    )


@overload
def snap_many(
    xs: Values,
    *,
    step: _Value | None = None,
    among: Iterable[_Value] | Literal["frame-rates"] | None = None,
    round: _Round | Literal["half-away"] = "nearest",
    gaps: Literal["raise", "mask"] = "raise",
    fractions: Literal[True],
) -> Fractions: ...
@overload
def snap_many(
    xs: Values,
    *,
    step: _Value | None = None,
    among: Iterable[_Value] | Literal["frame-rates"] | None = None,
    round: _Round | Literal["half-away"] = "nearest",
    gaps: Literal["mask"],
    fractions: Literal[False] = False,
) -> MaskedParts: ...
@overload
def snap_many(
    xs: Values,
    *,
    step: _Value | None = None,
    among: Iterable[_Value] | Literal["frame-rates"] | None = None,
    round: _Round | Literal["half-away"] = "nearest",
    gaps: Literal["raise", "mask"] = "raise",
    fractions: Literal[False] = False,
) -> Parts: ...
def snap_many(
    xs: Values,
    *,
    step: _Value | None = None,
    among: Iterable[_Value] | Literal["frame-rates"] | None = None,
    round: _Round | Literal["half-away"] = "nearest",
    gaps: Literal["raise", "mask"] = "raise",
    fractions: bool = False,
) -> Parts | Fractions:
    """Apply `snap` to each value. See `best_approx_many` for the result and the other options.

    >>> snap_many([5.19, 0.3], step="1/8")
    (array([21,  1]), array([4, 4]))
    """
    from ._filling import answer_each, fill_none

    if (step is None) == (among is None):
        raise TypeError("give one of step and among")
    members = list(among) if isinstance(among, Iterator) else among
    single = partial(_native.snap, step=step, among=members, round=round)
    return answer_each(xs, gaps, fractions, lambda _: single, fill_none)


@overload
def rationalize_many(
    xs: Values,
    *,
    together: bool = False,
    gaps: Literal["raise", "mask"] = "raise",
    fractions: Literal[True],
) -> Fractions: ...
@overload
def rationalize_many(
    xs: Values, *, together: bool = False, gaps: Literal["mask"], fractions: Literal[False] = False
) -> MaskedParts: ...
@overload
def rationalize_many(
    xs: Values,
    *,
    together: bool = False,
    gaps: Literal["raise", "mask"] = "raise",
    fractions: Literal[False] = False,
) -> Parts: ...
def rationalize_many(
    xs: Values,
    *,
    together: bool = False,
    gaps: Literal["raise", "mask"] = "raise",
    fractions: bool = False,
) -> Parts | Fractions:
    """Apply `rationalize` to each value. See `best_approx_many` for the result and the options.

    Each answer is a guess: about one arbitrary decimal in seven gets a simple fraction. With
    `together=True`, each column of a table, or a whole array of numbers, is guessed as one. Prices
    then stay as they are, a shared step is found, and round-off becomes 0.

    A value that matches no simple fraction is kept as a decimal. That of a computed double may not
    fit int64, so give `fractions=True` for those.

    >>> rationalize_many([0.3333, 0.9])
    (array([1, 9]), array([ 3, 10]))
    >>> rationalize_many([1 / 3, 0.1 + 0.2 - 0.3], together=True, fractions=True)
    array([Fraction(1, 3), Fraction(0, 1)], dtype=object)
    """
    from ._filling import answer_each, fill_none, sample

    if together:
        return answer_each(
            xs, gaps, fractions, lambda column: _native.Column(sample(column)), fill_none
        )
    return answer_each(xs, gaps, fractions, lambda _: _native.rationalize, _native.fill_rationalize)
