"""The package's own warning and error."""

import reprlib
import sys
import warnings
from collections.abc import Sequence
from types import FrameType

_MOST_FLOATS = 4


class GuessWarning(UserWarning):
    """Input has a second ordinary reading, or a looser one would give a far simpler answer.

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
    frame: FrameType | None = sys._getframe()
    level = 1
    while frame and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    message = remark if text is None else f"{reprlib.repr(text)}: {remark}"
    warnings.warn(message, GuessWarning, stacklevel=level)
