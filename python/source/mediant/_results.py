"""Answers that have several parts."""

from fractions import Fraction
from typing import NamedTuple


class WorstCase(NamedTuple):
    """The value in a range that is approximated worst, its closest fraction, and the error.

    >>> worst_case(0, 1, 100)
    WorstCase(value=Fraction(1, 200), fraction=Fraction(0, 1), error=Fraction(-1, 200))
    """

    value: Fraction
    fraction: Fraction
    error: Fraction
