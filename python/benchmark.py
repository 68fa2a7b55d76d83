"""Time calls and arrays beside gmpy2 and fractions, in one run. Needs the `test` extra."""

import timeit
from collections.abc import Callable
from fractions import Fraction

import gmpy2
import mediant
import numpy as np
import pandas as pd

BOUND = 10**6
ARRAY = np.random.default_rng(1).random(50_000)
FLOATS = ARRAY.tolist()
FRACTIONS = list(map(Fraction, FLOATS))
MIXED = [1, *FLOATS[1:]]
# A smaller double may have 19 decimal places, and then its denominator is past int64.
ORDINARY = np.maximum(ARRAY, 0.01)
FIFTHS = np.split(ARRAY, 5)
FRAME = pd.DataFrame(
    dict(enumerate([*FIFTHS[:3], np.float32(FIFTHS[3]), np.int64(FIFTHS[4] * 1e6)]))
)
DEPTH = 16


def level_in_python() -> list[Fraction]:
    bounds = [(0, 1, 1, 0)]
    for _ in range(DEPTH):
        bounds = [
            half for a, b, c, d in bounds for half in ((a, b, a + c, b + d), (a + c, b + d, c, d))
        ]
    return [Fraction(a + c, b + d) for a, b, c, d in bounds]


JOBS: dict[str, Callable[[], object]] = {
    "`best_approx` of a float": lambda: [mediant.best_approx(x, BOUND) for x in FLOATS],
    "`best_approx` of a `Fraction`": lambda: [mediant.best_approx(x, BOUND) for x in FRACTIONS],
    "`best_approx_many` of an array": lambda: mediant.best_approx_many(ARRAY, BOUND),
    "`best_approx_many` of floats and one `int`": lambda: mediant.best_approx_many(MIXED, BOUND),
    "`best_approx_many` of a mixed frame": lambda: mediant.best_approx_many(FRAME, BOUND),
    "`rationalize_many` of an array": lambda: mediant.rationalize_many(ORDINARY),
    f"`tree_level({DEPTH})`": lambda: list(mediant.tree_level(DEPTH)),
}
RIVALS: dict[str, Callable[[], object]] = {
    "gmpy2": lambda: [gmpy2.mpq(x).limit_denominator(BOUND) for x in FLOATS],
    "`limit_denominator`": lambda: [x.limit_denominator(BOUND) for x in FRACTIONS],
    "`fractions`": lambda: [Fraction(x).limit_denominator(BOUND) for x in FLOATS],
    "the same call on floats alone": lambda: mediant.best_approx_many(FLOATS, BOUND),
    "its columns one by one": lambda: [mediant.best_approx_many(FRAME[c], BOUND) for c in FRAME],
    "`fractions` in a loop": lambda: [Fraction(x).limit_denominator() for x in ORDINARY.tolist()],
    "the same `Fraction`s built in Python": level_in_python,
}
COUNTS = [len(FLOATS)] * 6 + [2**DEPTH]

# An array takes under a millisecond, so a single run would mostly time the refilling of the caches.
rounds = [
    [min(timeit.repeat(job, number=1, repeat=3)) for job in (JOBS | RIVALS).values()]
    for _ in range(5)
]
ours, theirs = np.min(rounds, axis=0).reshape(2, -1) / COUNTS * 1e9
print("| Job | Time | Beside | Time | Its time over ours |\n" + "|---" * 5 + "|")
for job, time, rival, its_time in zip(JOBS, ours, RIVALS, theirs, strict=True):
    print(f"| {job} | {time:.0f} ns | {rival} | {its_time:.0f} ns | {its_time / time:.1f}× |")
