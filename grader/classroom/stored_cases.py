"""A grading folder's cases: drawn once, and replayed at every later run."""

from typing import Any

from grader.classroom.folder import GradingFolder
from grader.judge.suite import Suite, digest, draw, from_stored, to_stored
from grader.sandbox.launcher import Sandbox
from grader.spec.problem import Problem
from grader.spec.starters import solution_path

# What a check is worth and what it is called has no bearing on its cases.
NOT_DRAWN_FROM = (
    "title",
    "points",
    "needs",
    "builds_on",
    "essential",
    "hint",
    "hidden",
    "free",
    "seconds",
)


def suite_of(
    folder: GradingFolder, problem: Problem, seed: int, sandbox: Sandbox, is_given: bool
) -> Suite:
    """`is_given` says that this call read the spec afresh, and with it the author's solution."""
    name = f"cases/{problem.id}.json"
    stored = folder.read_json(name)
    if suite := from_stored(folder.read(name) or b"", problem, seed):
        return suite
    is_usable = stored.get("seed") == seed and stored.get("digest") == digest(stored.get("cases"))
    has_solution = is_given and solution_path(problem).is_file()
    if is_usable and stored["problem"] == problem.to_data() and not has_solution:
        return Suite(problem, seed, stored["cases"])
    suite = draw(problem, seed, sandbox)
    if is_usable:
        # Another version of Hypothesis may draw otherwise, and dropping one check must not
        # change what the others ask.
        unchanged = _unchanged_checks(stored["problem"], problem.to_data())
        carried = {check: cases for check, cases in stored["cases"].items() if check in unchanged}
        suite = Suite(problem, seed, suite.cases | carried)
    folder.replace(name, to_stored(suite).encode())
    return suite


def _unchanged_checks(before: dict[str, Any], after: dict[str, Any]) -> set[str]:
    def drawn_from(check: dict[str, Any]) -> dict[str, Any]:
        return {key: value for key, value in check.items() if key not in NOT_DRAWN_FROM}

    if any(before.get(key) != after.get(key) for key in ("interface", "helpers", "rename")):
        return set()
    earlier = list(map(drawn_from, before["checks"]))
    # A comparison's cases hold the answers of a solution, which may have changed.
    return {x["id"] for x in after["checks"] if drawn_from(x) in earlier and x["kind"] != "compare"}
