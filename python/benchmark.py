"""Time a call and an array beside gmpy2 and fractions, in one run. Needs NumPy and gmpy2."""

import timeit
from collections.abc import Callable
from fractions import Fraction

import gmpy2
import mediant
import numpy as np

BOUND = 10**6
ARRAY = np.random.default_rng(1).random(50_000)
FLOATS = ARRAY.tolist()

JOBS: dict[str, Callable[[], object]] = {
    "`best_approx`": lambda: [mediant.best_approx(x, BOUND) for x in FLOATS],
    "gmpy2": lambda: [gmpy2.mpq(x).limit_denominator(BOUND) for x in FLOATS],
    "`best_approx_many`": lambda: mediant.best_approx_many(ARRAY, BOUND),
    "`fractions`": lambda: [Fraction(x).limit_denominator(BOUND) for x in FLOATS],
}

rounds = [[timeit.timeit(job, number=1) for job in JOBS.values()] for _ in range(9)]
call, of_gmpy2, array, of_fractions = times = np.min(rounds, axis=0) / len(FLOATS) * 1e9
print("|", " | ".join(JOBS), "| gmpy2 over a call | `fractions` over an array |")
print("|---" * 6 + "|")
cells = " | ".join(f"{time:.0f} ns" for time in times)
print(f"| {cells} | {of_gmpy2 / call:.1f}× | {of_fractions / array:.0f}× |")
