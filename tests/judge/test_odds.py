"""Both bounds, through the real checks in the sandbox, at a budget loose enough to count."""

import pytest

from grader.intake.submission import Submission
from grader.judge.grading import grade_problem
from grader.judge.suite import Suite
from grader.spec.problem import Problem

RUN = "[[h(key) for key in keys] for h in make_hashes(m, k, rng)]"
RATE = {
    "kind": "error_rate",
    "gives": "bits",
    "items": "round(-m / k * log(1 - p ** (1 / k)))",
    "rate": "(1 - (1 - 1 / m) ** (k * items)) ** k",
    "key": "str(i)",
    # So small that one filter's rate varies a lot, as a fixed hash on fixed keys would show.
    "settings": [{"m": 64, "k": 2, "p": 0.15}],
}
REACH = {"kind": "reach", "key": "str(i)", "settings": [{"m": 16, "k": 2}]}
TWINS = RATE | {"settings": [{"m": 1000, "k": 2, "twins": 2e-5}]}
SOURCE = """\
from hashlib import blake2b

def digest(*parts):
    return int.from_bytes(blake2b(repr(parts).encode(), digest_size=8).digest(), "big")

def make_hashes(m, k, rng):
    salt = rng.random()
    return [lambda key, i=i: ({}) % m for i in range(k)]
"""
ALPHA, BETA, RUNS = 0.05, 0.05, 100


def failure_rate(sandbox, check, code):
    """`code` may use the run's number, which stands for the choice of a fixed hash."""
    problem = Problem.model_validate(
        {
            **dict.fromkeys(["id", "title", "statement"], "odds"),
            "file": "odds.py",
            "functions": ["make_hashes"],
            "mend": False,
            "chance": {"false_failure": ALPHA, "miss": BETA},
            "checks": [{"id": "c", "title": "c", "run": RUN} | check],
        }
    )
    failed = 0
    for run in range(RUNS):
        source = SOURCE.format(code.replace("RUN", str(run)))
        suite = Suite(problem, run, {"c": []})
        result = grade_problem(Submission({"odds.py": source.encode()}), suite, sandbox)
        assert result.checks[0].status in ("passed", "failed")
        failed += result.score == 0
    return failed / RUNS


@pytest.mark.parametrize(
    ("check", "code"),
    [
        pytest.param(RATE, "digest(RUN, i, key)", id="fixed hash"),
        pytest.param(RATE, "digest(salt, i, key) if salt > 0.02 else 0", id="rare bad state"),
        pytest.param(REACH, "digest(salt, i, key) if salt > 0.1 else 0", id="reach, bad states"),
        pytest.param(TWINS, "digest(RUN, i, key)", id="twins, fixed hash"),
        pytest.param(TWINS, "digest(salt, k, i, key)", id="twins, other functions for each k"),
        pytest.param(TWINS, "digest(salt, i, key) // (k - 1)", id="twins, never one function"),
    ],
)
def test_correct_work_fails_within_the_budget(sandbox, check, code):
    assert failure_rate(sandbox, check, code) <= ALPHA


@pytest.mark.parametrize(
    ("check", "code"),
    [
        # Neighbouring keys get one verdict, which made queries in a row depend on each other.
        pytest.param(
            RATE,
            "digest(salt, i, int(key) // 4) % 8",
            id="dependent queries",
            marks=pytest.mark.slow,
        ),
        pytest.param(RATE, "digest(RUN, i, key) % 36", id="fixed weak hash"),
        pytest.param(REACH, "digest(salt, i, key) % 15", id="reach"),
        pytest.param(TWINS, "digest(i, digest(salt, key) % 11000)", id="one short code"),
        pytest.param(TWINS, "digest(k, i, digest(salt, k, key) % 11000)", id="one for each k"),
    ],
)
def test_a_declared_error_is_caught_at_the_declared_rate(sandbox, check, code):
    assert failure_rate(sandbox, check, code) >= 1 - BETA
