"""The stub's types, against what the calls take and return."""

import subprocess
import sys
from pathlib import Path

TAKEN = """
from decimal import Decimal
from fractions import Fraction
import mediant, numpy as np
for_any: list[Fraction] = [
    mediant.exact(1), mediant.exact(0.5), mediant.exact("1/3"), mediant.exact(Fraction(1, 3)),
    mediant.exact(Decimal(1)), mediant.exact(np.float16(1)), mediant.exact(np.float32(1)),
    mediant.exact(np.longdouble(1)), mediant.exact(np.uint8(1)), mediant.fit(1, np.int32),
    mediant.fit(1, np.dtype(np.int32)), mediant.from_path(mediant.path(3)),
    mediant.reconstruct(np.int64(34), 101), mediant.snap(1, among=np.ones(2)),
    mediant.from_terms([3, 7]), mediant.from_terms(np.array([3, 7])), mediant.mediant(1, "1/2"),
    next(mediant.convergents([3, 7])), next(mediant.convergents(mediant.periodic_terms("phi"))),
    next(mediant.tree_level(2)), next(mediant.mediants("pi")), mediant.Node(2).left.bounds[0],
    mediant.rationalize(0.3333), mediant.rationalize(np.float16(0.1)),
]
assert all(type(x) is Fraction for x in for_any)
assert mediant.best_approx_many([np.nan], 9, gaps="mask")[0].mask.all()
assert mediant.fit_many([np.nan], "i8", gaps="mask")[1].filled(0) == 0
assert mediant.simplest_many([np.nan], gaps="mask")[0].count() == 0
assert mediant.rationalize_many([np.nan], gaps="mask")[0].compressed().size == 0
"""
REFUSED = [
    "mediant.exact(1j)",
    "mediant.exact(np.complex64(1))",
    "mediant.exact(np.ones(2, int))",
    "mediant.exact(Index())",
    "mediant.exact(Ratio())",
    "mediant.fit(1, int)",
    "mediant.convergents((22, 7))",
]
DUCKS = """
class Index:
    def __index__(self) -> int: return 1
class Ratio:
    def as_integer_ratio(self) -> tuple[int, int]: return 1, 2
"""


def test_the_stub_takes_and_refuses_what_the_calls_do(tmp_path: Path):
    checks = "".join(
        f"try: {call}  # type: ignore[arg-type]\nexcept TypeError: pass\nelse: raise SystemExit({call!r})\n"
        for call in REFUSED
    )
    (tmp_path / "user.py").write_text(TAKEN + DUCKS + checks)
    for arguments in [["user.py"], ["-m", "mypy", "--strict", "user.py"]]:
        run = subprocess.run(
            [sys.executable, *arguments], cwd=tmp_path, capture_output=True, text=True, check=False
        )
        assert run.returncode == 0, run.stdout + run.stderr
