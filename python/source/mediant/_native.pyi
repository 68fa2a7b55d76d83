from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal
from fractions import Fraction
from os import PathLike
from typing import Any, Literal, Protocol, SupportsIndex, TypeAlias, final

__all__ = [
    "Picture",
    "best_approx",
    "between",
    "common",
    "common_ratio",
    "compound",
    "continued_fraction",
    "convergents",
    "exact",
    "farey",
    "fill_best",
    "fill_fit",
    "fill_simplest",
    "fit",
    "identify",
    "path",
    "plot_error",
    "plot_farey",
    "plot_tree",
    "simplest",
    "snap",
]

class _HasRatio(Protocol):
    def as_integer_ratio(self) -> tuple[int, int]: ...

_Value: TypeAlias = float | Fraction | Decimal | str | SupportsIndex | _HasRatio
_Round: TypeAlias = Literal["nearest", "down", "up"]
_IntegerType: TypeAlias = Literal[
    "i8", "i16", "i32", "i64", "i128", "u8", "u16", "u32", "u64", "u128"
]

@final
class Picture:
    def save(self, path: str | PathLike[str]) -> None: ...
    def _repr_svg_(self) -> str: ...

def exact(x: _Value) -> Fraction: ...
def best_approx(
    x: _Value,
    max_den: _Value | None = None,
    *,
    max_num: _Value | None = None,
    round: _Round = "nearest",
) -> Fraction: ...
def fit(x: _Value, integer_type: _IntegerType, *, round: _Round = "nearest") -> Fraction: ...
def simplest(
    x: _Value,
    *,
    within: _Value | None = None,
    relative: _Value | None = None,
    truncated: bool = False,
    halves: bool = False,
) -> Fraction: ...
def between(low: _Value, high: _Value, *, open: bool = False) -> Fraction: ...
def snap(
    x: _Value,
    *,
    step: _Value | None = None,
    among: Iterable[_Value] | Literal["frame-rates"] | None = None,
) -> Fraction: ...
def identify(x: _Value) -> str: ...
def common(
    values: Iterable[_Value],
    *,
    within: _Value | None = None,
    relative: _Value | None = None,
    max_den: _Value | None = None,
) -> tuple[list[int], int]: ...
def common_ratio(
    values: Iterable[_Value],
    *,
    within: _Value | None = None,
    relative: _Value | None = None,
    max_den: _Value | None = None,
) -> list[int]: ...
def compound(
    x: _Value,
    *,
    num: Sequence[Iterable[_Value]] | None = None,
    den: Sequence[Iterable[_Value]] | None = None,
    stock: Iterable[_Value] | None = None,
    stages: _Value | None = None,
) -> Iterator[tuple[list[int], list[int]]]: ...
def continued_fraction(x: _Value, terms: _Value | None = None) -> list[int]: ...
def convergents(x: _Value) -> Iterator[Fraction]: ...
def path(x: _Value) -> Iterator[tuple[Literal["L", "R"], int]]: ...
def farey(
    order: _Value, *, low: _Value | None = None, high: _Value | None = None
) -> Iterator[Fraction]: ...
def plot_error(*values: _Value, max_den: _Value | None = None, scaled: bool = False) -> Picture: ...
def plot_tree(to: _Value | None = None, *, depth: _Value | None = None) -> Picture: ...
def plot_farey(order: _Value) -> Picture: ...
def fill_best(
    xs: Any, nums: Any, dens: Any, max_den: _Value | None, max_num: _Value | None, round: _Round
) -> int: ...
def fill_fit(xs: Any, nums: Any, dens: Any, integer_type: _IntegerType, round: _Round) -> int: ...
def fill_simplest(xs: Any, nums: Any, dens: Any) -> int: ...
