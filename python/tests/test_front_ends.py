"""The table of cases that the library and the command run too."""

import json
import warnings
from pathlib import Path

import mediant
import pytest

TABLE = Path(__file__).parents[2] / "tests" / "front_ends.jsonl"


def common(*values, **options):
    nums, den = mediant.common(values, **options)
    return [f"{num}/{den}" for num in nums]


CALLS = {
    "approx": mediant.best_approx,
    "certain": mediant.certain_terms,
    "cf": mediant.continued_fraction,
    "common": common,
    "convergents": lambda x, **bounds: list(mediant.convergents(x, **bounds)),
}


@pytest.mark.parametrize("line", TABLE.read_text(encoding="utf-8").splitlines())
def test_each_case(line):
    case = json.loads(line)
    call = CALLS.get(case["question"]) or getattr(mediant, case["question"])
    options = {name.replace("-", "_"): value for name, value in case.get("options", {}).items()}
    with warnings.catch_warnings(record=True) as notes:
        warnings.simplefilter("always")
        if case["answer"] is None:
            with pytest.raises(ValueError):
                call(*case["values"], **options)
            return
        answer = call(*case["values"], **options)
    assert " ".join(map(str, answer if isinstance(answer, list) else [answer])) == case["answer"]
    assert bool(notes) == case.get("noted", False)
