"""The package's own warning and error."""

import reprlib
import sys
import warnings
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from types import FrameType

_MOST_FLOATS = 4


class GuessWarning(UserWarning):
    """The input could mean something else, or a small tolerance would give a far simpler answer.

    >>> import warnings
    >>> with warnings.catch_warnings(record=True) as notes:
    ...     warnings.simplefilter("always", GuessWarning)
    ...     exact("1-1/2"), len(notes)
    (Fraction(3, 2), 1)
    """


class SaveError(OSError, ValueError):
    """A picture could not be saved.

    >>> try: plot_tree().save("tree.gif")
    ... except OSError as error: type(error).__name__
    'SaveError'
    """


class Guesses:
    """The first guess of each kind about the values of one call, for a single warning."""

    def __init__(self) -> None:
        # The flat position of the value that is being answered.
        self.position = 0
        self._first: dict[str, tuple[int, str]] = {}

    def add(self, position: int, text: str | None, remark: str) -> None:
        # Any particulars of a remark follow a semicolon.
        kind = remark.partition(";")[0]
        if kind not in self._first or position < self._first[kind][0]:
            self._first[kind] = position, _message(text, remark)

    @contextmanager
    def collecting(self) -> Iterator[None]:
        """Take every warning of this package in place of the user."""
        token = _collector.set(self)
        try:
            yield
        finally:
            _collector.reset(token)

    def warn(self, index_of: Callable[[int], object]) -> None:
        lines = [f"at index {index_of(at)}: {line}" for at, line in sorted(self._first.values())]
        if lines:
            warn(None, "\n".join(lines))


_collector: ContextVar[Guesses | None] = ContextVar("collector", default=None)


def _message(text: str | None, remark: str) -> str:
    return remark if text is None else f"{reprlib.repr(text)}: {remark}"


def warn_of_floats(floats: Sequence[object]) -> None:
    texts = [str(x) for x in floats]
    shown = ", ".join(texts[:_MOST_FLOATS]) + (", ..." if len(texts) > _MOST_FLOATS else "")
    warn(
        None,
        f"{shown}: a float is taken at its exact binary value, and the decimal that it prints as"
        f' gives another answer; give each as text, such as "{texts[-1]}", or as a Fraction',
    )


def warn(text: str | None, remark: str) -> None:
    """Point at the first caller outside this package."""
    if guesses := _collector.get():
        return guesses.add(guesses.position, text, remark)
    frame: FrameType | None = sys._getframe()
    level = 1
    while frame and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    warnings.warn(_message(text, remark), GuessWarning, stacklevel=level)
