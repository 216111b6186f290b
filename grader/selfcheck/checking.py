"""Checks one submission on cached cases. Only problems whose code has changed are graded."""

import hashlib
import platform
import re
import sys
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path, PurePosixPath

from grader.intake.submission import Submission
from grader.judge.exam import Exam
from grader.judge.grading import grade_problem, result_of
from grader.judge.results import ProblemResult, Result
from grader.judge.suite import Suite, cache_path, cached, keep
from grader.sandbox.launcher import Sandbox
from grader.spec.assignment import Assignment
from grader.spec.problem import Problem

SAMPLING_EFFORT = 6


def exam_of(assignment: Assignment, seed: int, sandbox: Sandbox) -> Exam:
    suites = [cached(problem, seed, sandbox) for problem in assignment.problems]
    return Exam(suites, seed, assignment.title, assignment.modules)


def check(
    name: str, submission: Submission, assignment: Assignment, seed: int, sandbox: Sandbox
) -> Result:
    return Checker(assignment, seed).check(name, submission, sandbox)


@dataclass
class Checker:
    assignment: Assignment
    seed: int
    # Other processes may be started only where no thread runs, which rules out a notebook.
    uses_all_cores: bool = False
    # By the problem's number. They stay ready, from one save to the next.
    suites: dict[int, Suite] = field(default_factory=dict)

    def check(self, name: str, submission: Submission, sandbox: Sandbox) -> Result:
        specs = self.assignment.problems
        paths = [self._result_path(submission, problem, sandbox) for problem in specs]
        results = {number: x for number, path in enumerate(paths) if (x := _kept(path))}
        waiting = [number for number in range(len(specs)) if number not in results]
        for number, result in self._graded(submission, waiting, sandbox):
            results[number] = result
            # A limit on time, or a missing file, may be gone by the next run.
            if not (result.obstacle or result.attention or result.unread):
                keep(paths[number], result.model_dump_json())
        graded = [results[number] for number in range(len(specs))]
        return result_of(name, submission, self.seed, specs, graded, sandbox)

    def suite(self, number: int, sandbox: Sandbox) -> Suite:
        if number not in self.suites:
            self.suites[number] = cached(self.assignment.problems[number], self.seed, sandbox)
        return self.suites[number]

    def _graded(
        self, submission: Submission, waiting: list[int], sandbox: Sandbox
    ) -> list[tuple[int, ProblemResult]]:
        problems, is_portable = self.assignment.problems, sandbox.is_portable
        to_draw = [x for x in waiting if not cache_path(problems[x], self.seed).exists()]
        # Where a process starts afresh, that takes longer than grading on ready cases.
        shared = waiting if sys.platform == "linux" and not is_portable else to_draw
        if not self.uses_all_cores or len(shared) < 2:
            return [_grade((self, submission), sandbox, number) for number in waiting]
        from grader.sandbox import pools

        longest_first = sorted(waiting, key=lambda number: -_effort(problems[number]))
        jobs = min(pools.cores(), len(waiting))
        return list(pools.run_all(_grade, (self, submission), longest_first, jobs, is_portable))

    def _result_path(self, submission: Submission, problem: Problem, sandbox: Sandbox) -> Path:
        apart = _unrelated_files(submission, problem, list(self.assignment.modules))
        files = [
            (path, "" if path in apart else hashlib.sha256(content).hexdigest())
            for path, content in sorted(submission.files.items())
        ]
        setting = sandbox.is_portable, platform.python_version(), self.assignment.modules
        about = submission.chosen, submission.notes, submission.left_out
        return cache_path(problem, self.seed, files, setting, about)


def _effort(problem: Problem) -> int:
    """A guess, so that no core is left with a long problem at the end."""
    return sum(SAMPLING_EFFORT if check.is_statistical else 1 for check in problem.checks)


def _grade(
    shared: tuple[Checker, Submission], sandbox: Sandbox, number: int
) -> tuple[int, ProblemResult]:
    checker, submission = shared
    sandbox.pace.reset()
    suite = checker.suite(number, sandbox)
    return number, grade_problem(submission, suite, sandbox, checker.assignment.modules)


def _kept(path: Path) -> ProblemResult | None:
    with suppress(OSError, ValueError):
        return ProblemResult.model_validate_json(path.read_bytes())
    return None


def _unrelated_files(submission: Submission, problem: Problem, modules: list[str]) -> set[str]:
    """Other problems' files, as long as they and the rest of the code never name each other."""
    others = {f"{module}.py" for module in modules} - {problem.file}
    names = re.compile("|".join(problem.student_names) or "$^")
    apart = {
        source.path
        for source in submission.sources
        if PurePosixPath(source.path).name in others and not names.search(source.text)
    }
    # The course's code may import a student's other file too: an adapter, a helper or a check.
    imports = re.findall(r"(?:from [\w.]+ )?import [\w, .]+", problem.model_dump_json())
    while True:
        text = "\n".join([*imports, *(x.text for x in submission.sources if x.path not in apart)])
        named = {x for x in apart if re.search(_used(PurePosixPath(x).stem), text)}
        if not named:
            return apart
        apart -= named


def _used(module: str) -> str:
    """Imported, or named in quotes or as a file."""
    return rf"(?m)^.*\bimport\b.*\b{module}\b|\bfrom\s+\S*\b{module}\b|\b{module}(\.py|['\"]|,?$)"
