"""Grades every known solution on a seed, and collects what was not as it should be."""

from collections import Counter, defaultdict
from dataclasses import dataclass, field
from typing import NamedTuple

from grader.intake.submission import Submission
from grader.judge.grading import grade_problem
from grader.judge.results import ProblemResult
from grader.judge.suite import draw, false_failure_bound
from grader.report.feedback import points, wrapped
from grader.sandbox.launcher import Sandbox
from grader.spec.problem import Problem
from grader.verify.catalogue import Known, known_solutions


class Verdict(NamedTuple):
    solution: str
    score: float
    failed: list[str]
    miss: str


@dataclass
class Audit:
    problem: Problem
    solutions: list[Known]
    scores: dict[str, list[float]] = field(default_factory=lambda: defaultdict(list))
    misses: dict[str, dict[int, str]] = field(default_factory=lambda: defaultdict(dict))
    failed: Counter[str] = field(default_factory=Counter)

    @staticmethod
    def of(problem: Problem) -> "Audit":
        return Audit(problem, known_solutions(problem))

    def record(self, seed: int, verdicts: list[Verdict]) -> None:
        for verdict in verdicts:
            self.scores[verdict.solution].append(verdict.score)
            self.failed.update(verdict.failed)
            if verdict.miss:
                self.misses[verdict.solution][seed] = verdict.miss

    @property
    def never_failed(self) -> list[str]:
        return [c.id for c in self.problem.checks if not (c.free or self.failed[c.id])]

    @property
    def miss_count(self) -> int:
        return sum(map(len, self.misses.values())) + len(self.never_failed)

    def table(self) -> str:
        problem = self.problem
        bound = false_failure_bound(problem)
        lines = [
            f"{problem.id}: {points(problem.max_score)} points; a correct solution fails with "
            "probability " + (f"at most {bound:g}" if bound else "0"),
            f"  {'solution':<48}{'kind':<9}{'score':<12}as it should",
        ]
        for known in self.solutions:
            scores, misses = self.scores[_label(known)], self.misses.get(_label(known), {})
            span = "-".join(dict.fromkeys(map(points, (min(scores), max(scores)))))
            lines.append(
                f"  {known.name:<47} "
                f"{known.kind:<9}{span:<12}{len(scores) - len(misses)}/{len(scores)}"
            )
            lines += [
                wrapped(f"seed {seed}: {misses[seed]}", "    MISS ") for seed in sorted(misses)[:2]
            ]
        lines += [f"  MISS no wrong solution fails the check {name}" for name in self.never_failed]
        return "\n".join(lines)


def _label(known: Known) -> str:
    return f"{known.kind}/{known.name}"


def run_seed(
    audits: list[Audit], sandbox: Sandbox, task: tuple[int, int]
) -> tuple[int, int, list[Verdict]]:
    index, seed = task
    problem = audits[index].problem
    suite = draw(problem, seed, sandbox)
    verdicts = []
    for known in audits[index].solutions:
        result = grade_problem(Submission({problem.file: known.source.encode()}), suite, sandbox)
        ran = known.kind == "wrong" and not result.obstacle
        failed = [c.id for c in result.checks if ran and c.is_failure]
        verdicts.append(Verdict(_label(known), result.score, failed, _miss(known, result, problem)))
    return index, seed, verdicts


def _miss(known: Known, result: ProblemResult, problem: Problem) -> str:
    failures = [check for check in result.checks if check.is_failure]
    if known.kind == "correct":
        return f"failed {failures[0].id}: {failures[0].message}" if failures else ""
    if known.kind == "starter":
        return "it earns points" if result.score > problem.free_points else ""
    if result.obstacle:
        return f"it does not run at all: {result.obstacle}"
    if result.score == result.max_score:
        return "it gets full marks"
    named = {check.mistake for check in failures if check.mistake}
    if known.mistake and named != {known.mistake}:
        odd = next((c for c in failures if c.mistake not in (None, known.mistake)), failures[0])
        return f"diagnosed as {', '.join(sorted(named)) or 'nothing'}. {odd.id}: {odd.message}"
    return ""
