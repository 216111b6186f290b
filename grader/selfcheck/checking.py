"""Checks one submission on cached cases, once or whenever it is saved."""

import os
import time
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from grader.intake.files import is_clutter
from grader.intake.submission import Submission
from grader.judge.exam import Exam
from grader.judge.grading import grade
from grader.judge.results import Result
from grader.judge.suite import cached
from grader.sandbox.launcher import Sandbox
from grader.spec.assignment import Assignment

POLL_SECONDS = 0.25


def exam_of(assignment: Assignment, seed: int, sandbox: Sandbox) -> Exam:
    suites = [cached(problem, seed, sandbox) for problem in assignment.problems]
    return Exam(suites, seed, assignment.title, assignment.modules)


def check(
    name: str, submission: Submission, assignment: Assignment, seed: int, sandbox: Sandbox
) -> Result:
    return grade(name, submission, exam_of(assignment, seed, sandbox), sandbox)


def saves(path: Path, outputs: list[Path]) -> Iterator[None]:
    """Yields at once, and then after each change. Polling works in every editor and container."""
    seen, latest = None, _stamps(path, outputs)
    while True:
        if latest != seen:
            seen = latest
            yield
        # An editor may save in several steps, so wait until the files stand still.
        earlier = None
        while earlier != latest:
            time.sleep(POLL_SECONDS)
            earlier, latest = latest, _stamps(path, outputs)


def _stamps(path: Path, outputs: list[Path]) -> dict[Path, tuple[int, int]]:
    stamps, ignored = {}, {output.resolve() for output in outputs}
    for folder, subfolders, names in os.walk(
        path.resolve() if path.is_dir() else path.resolve().parent
    ):
        subfolders[:] = [name for name in subfolders if path.is_dir() and not is_clutter(name)]
        for file in {Path(folder, name) for name in names if not is_clutter(name)} - ignored:
            with suppress(OSError):
                stamps[file] = file.stat().st_mtime_ns, file.stat().st_size
    return stamps
