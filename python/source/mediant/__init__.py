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
    best_approximations,
    between,
    certain_terms,
    common,
    common_ratio,
    compound,
    continued_fraction,
    convergents,
    deviation,
    exact,
    farey,
    farey_count,
    farey_neighbors,
    farey_rank,
    farey_term,
    fit,
    format_fraction,
    fractions_between,
    from_path,
    identify,
    last_convergent,
    path,
    periodic_terms,
    plot_error,
    plot_farey,
    plot_tree,
    reconstruct,
    simplest,
    snap,
)
from ._native import __version__ as __version__
from ._notices import GuessWarning, SaveError

__all__ = [
    "GuessWarning",
    "Picture",
    "SaveError",
    "best_approx",
    "best_approx_many",
    "best_approximations",
    "between",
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
    "fit",
    "fit_many",
    "format_fraction",
    "fractions_between",
    "from_path",
    "identify",
    "last_convergent",
    "path",
    "periodic_terms",
    "plot_error",
    "plot_farey",
    "plot_tree",
    "reconstruct",
    "simplest",
    "simplest_many",
    "snap",
]
