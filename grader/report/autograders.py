"""A result in each course platform's format. None of them shows the seed."""

from collections.abc import Iterator, Mapping
from datetime import datetime, timezone
from typing import Any

from grader.judge.results import CheckResult, ProblemResult, Result
from grader.report.feedback import explain, score

# With a few hundred checks, this keeps a result under PrairieLearn's 1 MiB.
OUTPUT_BYTES = 4000
LONG_OUTPUT_BYTES = 30_000


def _checks(result: Result) -> Iterator[tuple[str, CheckResult, ProblemResult]]:
    for problem in result.problems:
        for check in problem.checks:
            yield f"{problem.title}: {check.title}", check, problem


def _feedback(check: CheckResult, problem: ProblemResult, most: int = OUTPUT_BYTES) -> str:
    if check.same_as and not problem.obstacle:
        first = next(other for other in problem.checks if other.id == check.same_as)
        return f'{check.message}\nThe cause looks the same as for "{first.title}".'[: most // 4]
    text = explain(check, problem) if check.message else ""
    if len(text.encode()) > most:
        text = explain(check.model_copy(update={"counterexample": None}), problem)
    return text.encode()[:most].decode(errors="ignore")


def _overview(result: Result) -> str:
    lines = list(result.notes)
    for problem in result.problems:
        lines += [f"Graded {problem.file} for {problem.id}."] if problem.file else []
        lines += filter(None, dict.fromkeys([problem.obstacle, *problem.notes, *problem.remarks]))
    return "\n".join(lines)[:LONG_OUTPUT_BYTES]


def gradescope(result: Result) -> dict[str, Any]:
    tests = [
        {
            "name": name,
            "name_format": "text",
            "number": str(number),
            "score": check.score,
            "max_score": check.max_score,
            "status": "passed" if check.status == "passed" else "failed",
            "output": _feedback(check, problem, LONG_OUTPUT_BYTES),
            "output_format": "text",
            "visibility": "after_published" if check.hidden else "visible",
        }
        for number, (name, check, problem) in enumerate(_checks(result), 1)
    ]
    # By default the top-level output is read as HTML.
    overview = {"output": _overview(result), "output_format": "text"}
    return {"score": result.score, **overview, "stdout_visibility": "hidden", "tests": tests}


def prairielearn(result: Result) -> dict[str, Any]:
    obstacles = [problem.obstacle for problem in result.problems]
    if all(obstacles) or result.unread:  # costs the student no attempt
        causes = dict.fromkeys(filter(None, obstacles + result.unread))
        return {"gradable": False, "format_errors": list(causes)}
    tests = [
        {
            "name": f"{problem.title}: a hidden check" if check.hidden else name,
            "points": check.score,
            "max_points": check.max_score,
            "output": "" if check.hidden else _feedback(check, problem),
        }
        for name, check, problem in _checks(result)
    ]
    fraction = min(result.score / result.max_score, 1)
    message = f"{score(result.score, result.max_score)} points"
    return {
        "gradable": True,
        "score": fraction,
        "message": message,
        "output": _overview(result),
        "tests": tests,
    }


def classroom50(result: Result, environment: Mapping[str, str]) -> dict[str, Any]:
    # Scores must be whole numbers there, so fractional points are counted in hundredths.
    scale = (
        1 if all(float(check.max_score).is_integer() for _, check, _ in _checks(result)) else 100
    )
    tests: list[dict[str, Any]] = [
        {
            "test-name": name,
            "passed": check.status == "passed",
            "score": round(scale * check.score),
            "max-score": round(scale * check.max_score),
        }
        for name, check, _ in _checks(result)
    ]
    commit = environment.get("COMMIT_URL", "")
    return {
        "schema": "classroom50/result/v1",
        "classroom": environment.get("CLASSROOM", ""),
        "assignment": environment.get("ASSIGNMENT", ""),
        "submission": environment.get("SUBMISSION_TAG") or "submit/local",
        "commit": commit,
        "release": environment.get("RELEASE_URL") or commit,
        "review": environment.get("REVIEW_URL") or commit,
        "datetime": datetime.now(timezone.utc).strftime("%Y-%m-%dT%H:%M:%SZ"),
        "score": sum(test["score"] for test in tests),
        "max-score": sum(test["max-score"] for test in tests),
        "tests": tests,
    }
