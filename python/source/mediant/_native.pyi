from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal
from fractions import Fraction
from numbers import Rational
from os import PathLike
from typing import (
    Any,
    Literal,
    Protocol,
    SupportsIndex,
    TypeAlias,
    TypedDict,
    final,
    type_check_only,
)

from typing_extensions import Unpack

from ._results import WorstCase

__all__ = [
    "Column",
    "Node",
    "Picture",
    "__version__",
    "as_doubles",
    "best_approx",
    "best_approximations",
    "between",
    "calkin_wilf",
    "certain_terms",
    "common",
    "common_ratio",
    "compound",
    "continued_fraction",
    "convergents",
    "deviation",
    "exact",
    "farey",
    "farey_count",
    "farey_neighbors",
    "farey_rank",
    "farey_term",
    "fill_best",
    "fill_fit",
    "fill_rationalize",
    "fill_simplest",
    "fit",
    "format_fraction",
    "fractions_between",
    "from_path",
    "from_terms",
    "identify",
    "last_convergent",
    "max_den_for",
    "mediant",
    "mediants",
    "path",
    "periodic_terms",
    "plot_error",
    "plot_farey",
    "plot_tree",
    "plot_worst_case",
    "question_mark",
    "rationalize",
    "read_texts",
    "reconstruct",
    "simplest",
    "snap",
    "tree_level",
    "worst_case",
]

# A NumPy float or integer, named without importing NumPy.
class _NumPyNumber(Protocol):
    @property
    def dtype(self) -> object: ...
    def __round__(self) -> int: ...

# A float of mpmath or gmpy2.
class _BinaryFloat(Protocol):
    @property
    def _mpf_(self) -> object: ...

class _SymPyNumber(Protocol):
    @property
    def is_number(self) -> object: ...

class _NumPyType(Protocol):
    @property
    def itemsize(self) -> object: ...

__version__: str

_Value: TypeAlias = (
    float | Fraction | Rational | Decimal | str | Node | _NumPyNumber | _BinaryFloat | _SymPyNumber
)

@type_check_only
class _FigureOptions(TypedDict, total=False):
    title: str | None
    size: str | None
    theme: Literal["light", "dark", "print"] | None
    palette: Sequence[str] | None
    transparent: bool
    no_labels: bool

_Round: TypeAlias = Literal["nearest", "down", "up"]
_IntegerType: TypeAlias = (
    Literal[
        "i8",
        "i16",
        "i32",
        "i64",
        "i128",
        "u8",
        "u16",
        "u32",
        "u64",
        "u128",
        "int8",
        "int16",
        "int32",
        "int64",
        "uint8",
        "uint16",
        "uint32",
        "uint64",
    ]
    | _NumPyType
    | type[_NumPyNumber]
)

@final
class Node:
    def __new__(cls, x: _Value) -> Node: ...
    @property
    def value(self) -> Fraction: ...
    @property
    def left(self) -> Node: ...
    @property
    def right(self) -> Node: ...
    @property
    def parent(self) -> Node | None: ...
    @property
    def depth(self) -> int: ...
    def ancestor(self, depth: _Value) -> Node | None: ...
    def common_ancestor(self, other: _Value) -> Node: ...
    @property
    def bounds(self) -> tuple[Fraction, Fraction | None]: ...
    def __eq__(self, other: object, /) -> bool: ...
    def __hash__(self) -> int: ...

@final
class Picture:
    def save(self, path: str | PathLike[str]) -> None: ...
    def _repr_svg_(self) -> str | None: ...

def exact(x: _Value) -> Fraction: ...
def rationalize(x: _Value) -> Fraction: ...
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
    ulps: _Value | None = None,
) -> Fraction: ...
def between(low: _Value, high: _Value, *, open: bool = False) -> Fraction: ...
def snap(
    x: _Value,
    *,
    step: _Value | None = None,
    among: Iterable[_Value] | Literal["frame-rates"] | None = None,
    round: Literal["nearest", "down", "up", "half-away"] = "nearest",
) -> Fraction: ...
def format_fraction(x: _Value) -> str: ...
def identify(x: _Value) -> str: ...
def common(
    values: Iterable[_Value],
    *,
    within: _Value | None = None,
    relative: _Value | None = None,
    max_den: _Value | None = None,
    adds_up: bool = False,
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
    chain: Sequence[tuple[str, Iterable[_Value | None]]] | None = None,
    source: _Value | None = None,
    within: _Value | None = None,
    relative: _Value | None = None,
) -> Iterator[tuple[list[int], list[int]]]: ...
def continued_fraction(x: _Value, terms: _Value | None = None) -> list[int]: ...
def certain_terms(x: _Value, *, truncated: bool = False) -> list[int]: ...
def periodic_terms(x: _Value) -> tuple[list[int], list[int]]: ...
def from_terms(terms: Iterable[SupportsIndex]) -> Fraction: ...
def convergents(
    x: _Value | list[int] | tuple[list[int], list[int]],
    max_den: _Value | None = None,
    *,
    max_num: _Value | None = None,
) -> Iterator[Fraction]: ...
def last_convergent(
    x: _Value, max_den: _Value | None = None, *, max_num: _Value | None = None
) -> Fraction: ...
def best_approximations(
    x: _Value,
    max_den: _Value | None = None,
    *,
    max_num: _Value | None = None,
    round: _Round = "nearest",
) -> Iterator[Fraction]: ...
def fractions_between(
    low: _Value, high: _Value, max_den: _Value | None = None, *, open: bool = False
) -> Iterator[Fraction]: ...
def deviation(x: _Value, answer: _Value, *, relative: bool = False) -> Fraction: ...
def worst_case(
    low: _Value,
    high: _Value,
    max_den: _Value | None = None,
    *,
    max_num: _Value | None = None,
    relative: bool = False,
) -> WorstCase: ...
def max_den_for(
    low: _Value,
    high: _Value,
    *,
    within: _Value | None = None,
    relative: _Value | None = None,
    max_num: _Value | None = None,
) -> int: ...
def reconstruct(
    residue: SupportsIndex,
    modulus: _Value,
    *,
    max_num: _Value | None = None,
    max_den: _Value | None = None,
) -> Fraction: ...
def mediant(a: _Value, b: _Value) -> Fraction: ...
def tree_level(depth: _Value, *, root: _Value | None = None) -> Iterator[Fraction]: ...
def calkin_wilf() -> Iterator[Fraction]: ...
def question_mark(x: _Value) -> Fraction: ...
def mediants(x: _Value) -> Iterator[Fraction]: ...
def from_path(runs: str | Iterable[tuple[str, SupportsIndex]]) -> Fraction: ...
def path(x: _Value) -> Iterator[tuple[Literal["L", "R"], int]]: ...
def farey(
    order: _Value, *, low: _Value | None = None, high: _Value | None = None
) -> Iterator[Fraction]: ...
def farey_count(order: _Value, *, low: _Value | None = None, high: _Value | None = None) -> int: ...
def farey_rank(order: _Value, x: _Value) -> int: ...
def farey_term(order: _Value, rank: _Value) -> Fraction: ...
def farey_neighbors(order: _Value, x: _Value) -> tuple[Fraction | None, Fraction | None]: ...
def plot_error(
    *values: _Value,
    max_den: _Value | None = None,
    scaled: bool = False,
    every_denominator: bool = False,
    relative: bool = False,
    name: str | Sequence[str] | None = None,
    **options: Unpack[_FigureOptions],
) -> Picture: ...
def plot_worst_case(
    low: _Value,
    high: _Value,
    max_den: _Value | None = None,
    *,
    max_num: _Value | None = None,
    relative: bool = False,
    **options: Unpack[_FigureOptions],
) -> Picture: ...
def plot_tree(
    to: _Value | None = None,
    *,
    depth: _Value | None = None,
    root: _Value | None = None,
    between: Sequence[_Value] | None = None,
    parents: bool = False,
    calkin_wilf: bool = False,
    **options: Unpack[_FigureOptions],
) -> Picture: ...
def plot_farey(
    order: _Value,
    *,
    low: _Value | None = None,
    high: _Value | None = None,
    arcs: bool = False,
    **options: Unpack[_FigureOptions],
) -> Picture: ...
def as_doubles(items: Any) -> Any: ...
def read_texts(columns: list[Any]) -> tuple[list[Any], list[dict[str, Any]]]: ...
def fill_best(
    xs: Any, nums: Any, dens: Any, max_den: _Value | None, max_num: _Value | None, round: _Round
) -> int: ...
def fill_fit(xs: Any, nums: Any, dens: Any, integer_type: _IntegerType, round: _Round) -> int: ...
def fill_rationalize(xs: Any, nums: Any, dens: Any) -> int: ...
def fill_simplest(
    xs: Any, nums: Any, dens: Any, within: _Value | None, relative: _Value | None
) -> int: ...

@final
class Column:
    def __new__(cls, sample: Sequence[Any]) -> Column: ...
    def __call__(self, x: _Value, /) -> Fraction: ...
