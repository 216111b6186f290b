"""A contract is an interface's keys. These give its problem, and a table that keeps it."""

import json
from pathlib import Path

from course import write

from grader.intake.submission import Submission
from grader.judge.grading import grade_problem
from grader.judge.suite import draw
from grader.spec.loading import load_problem

TABLE = (Path(__file__).parent / "spec/any_table.py").read_text()
BASES = {
    "chaining": "chaining",
    "linear": "linear_probing",
    "quadratic": "quadratic_probing",
    "double": "double_hashing",
}
# The one that any_table.py uses when it is given none.
HASH = (
    "lambda key: key if isinstance(key, int) else "
    "sum(ord(x) * 31**i for i, x in enumerate(key[:9]))"
)


def own_problem(spec, folder):
    return load_problem(str(write(folder, {"own.yaml": json.dumps(spec)}) / "own.yaml"))


def problem_of(contract, folder):
    base = BASES.get(contract["model"], contract["model"])
    return own_problem({"extends": base, "interface": {"table": contract}}, folder)


def source_of(contract):
    return TABLE.replace("CONTRACT = {}", f"CONTRACT = {contract!r}")


def graded(problem, source, seed, sandbox):
    submission = Submission({problem.file: source.encode()})
    return grade_problem(submission, draw(problem, seed, sandbox), sandbox)
