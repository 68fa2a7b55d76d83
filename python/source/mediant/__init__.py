"""The nearest simple fraction, exactly and fast.

A value may be a float, int, Fraction, Decimal or NumPy scalar, or a string of digits or a formula.
None is rounded on its way in.

>>> best_approx("log2(3/2)", 50)
Fraction(24, 41)
"""

from ._arrays import best_approx_many, fit_many, simplest_many
from ._native import (
    Picture,
    best_approx,
    between,
    common,
    common_ratio,
    compound,
    continued_fraction,
    convergents,
    exact,
    farey,
    fit,
    identify,
    path,
    plot_error,
    plot_farey,
    plot_tree,
    simplest,
    snap,
)

__all__ = [
    "Picture",
    "best_approx",
    "best_approx_many",
    "between",
    "common",
    "common_ratio",
    "compound",
    "continued_fraction",
    "convergents",
    "exact",
    "farey",
    "fit",
    "fit_many",
    "identify",
    "path",
    "plot_error",
    "plot_farey",
    "plot_tree",
    "simplest",
    "simplest_many",
    "snap",
]
