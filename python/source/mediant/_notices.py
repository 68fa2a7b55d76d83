"""The package's own warning and error."""

import reprlib
import sys
import warnings
from types import FrameType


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


def warn(text: str | None, remark: str) -> None:
    """Point at the first caller outside this package."""
    frame: FrameType | None = sys._getframe()
    level = 1
    while frame and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    message = remark if text is None else f"{reprlib.repr(text)}: {remark}"
    warnings.warn(message, GuessWarning, stacklevel=level)
