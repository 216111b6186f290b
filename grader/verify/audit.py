"""Grades every known solution on a seed, and collects what was not as it should be."""

from collections import Counter, defaultdict
from dataclasses import dataclass, field
from typing import NamedTuple

from grader.intake.submission import Submission
from grader.intake.versions import find
from grader.judge.grading import grade_problem, loaded_again
from grader.judge.results import ProblemResult
from grader.judge.suite import Suite, draw, false_failure_bound
from grader.report.feedback import points, wrapped
from grader.sandbox.launcher import Sandbox
from grader.spec.problem import Problem
from grader.verify.catalogue import Known, known_solutions


class Verdict(NamedTuple):
    solution: str
    score: float
    failed: list[str]
    miss: str
    # Whether the drawn cases catch it, with no directed one.
    is_caught_by_chance: bool
    # For each mistake whose rule raised an exception on it, that exception.
    raised: dict[str, str]
    named: set[str]


@dataclass
class Audit:
    problem: Problem
    solutions: list[Known]
    scores: dict[str, list[float]] = field(default_factory=lambda: defaultdict(list))
    misses: dict[str, dict[int, str]] = field(default_factory=lambda: defaultdict(dict))
    failed: Counter[str] = field(default_factory=Counter)
    caught_by_chance: Counter[str] = field(default_factory=Counter)
    raised: dict[str, str] = field(default_factory=dict)
    named: set[str] = field(default_factory=set)

    @staticmethod
    def of(problem: Problem) -> "Audit":
        return Audit(problem, known_solutions(problem))

    def record(self, seed: int, verdicts: list[Verdict]) -> None:
        for verdict in verdicts:
            self.scores[verdict.solution].append(verdict.score)
            self.failed.update(verdict.failed)
            self.named |= verdict.named
            self.raised |= {x: f"{y}, on {verdict.solution}" for x, y in verdict.raised.items()}
            if verdict.is_caught_by_chance:
                self.caught_by_chance[verdict.solution] += 1
            if verdict.miss:
                self.misses[verdict.solution][seed] = verdict.miss

    @property
    def never_failed(self) -> list[str]:
        return [c.id for c in self.problem.checks if c.points and not (c.free or self.failed[c.id])]

    @property
    def broken_rules(self) -> list[str]:
        """One that raises on some answers, but names others, is only worth a note."""
        return [name for name in self.raised if name not in self.named]

    @property
    def miss_count(self) -> int:
        return sum(map(len, self.misses.values())) + len(self.never_failed + self.broken_rules)

    def table(self) -> str:
        problem = self.problem
        bound = false_failure_bound(problem)
        lines = [
            f"{problem.id}: {points(problem.max_score)} points; a correct solution fails with "
            "probability " + (f"at most {bound:g}" if bound else "0"),
            f"  {'solution':<48}{'kind':<9}{'score':<12}{'as it should':<14}by drawn cases",
        ]
        for known in self.solutions:
            scores, misses = self.scores[_label(known)], self.misses.get(_label(known), {})
            span = "-".join(dict.fromkeys(map(points, (min(scores), max(scores)))))
            right = f"{len(scores) - len(misses)}/{len(scores)}"
            drawn = f"{self.caught_by_chance[_label(known)]}/{len(scores)}"
            row = f"  {known.name:<47} {known.kind:<9}{span:<12}"
            lines.append(f"{row}{right:<14}{drawn}" if known.kind == "wrong" else row + right)
            lines += [
                wrapped(f"seed {seed}: {misses[seed]}", "    MISS ") for seed in sorted(misses)[:2]
            ]
        lines += [f"  MISS no wrong solution fails the check {name}" for name in self.never_failed]
        for name, error in sorted(self.raised.items()):
            start = "  MISS " if name in self.broken_rules else "  Note: "
            lines.append(wrapped(f"the rule of the mistake {name} raised {error}", start))
        wrong = [_label(known) for known in self.solutions if known.kind == "wrong"]
        caught = [x for x in wrong if self.caught_by_chance[x] == len(self.scores[x])]
        lines.append(f"  The drawn cases alone catch {len(caught)} of {len(wrong)} on every seed.")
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
        submission = Submission({problem.file: known.source.encode()})
        result = grade_problem(submission, suite, sandbox)
        ran = known.kind == "wrong" and not result.obstacle
        raised: dict[str, str] = {}
        for runner in suite.runners.values():
            raised |= runner.diagnoser.raised
            runner.diagnoser.raised.clear()
        verdict = Verdict(
            solution=_label(known),
            score=result.score,
            failed=[
                check.id for check in result.checks if ran and (check.is_failure or check.set_aside)
            ],
            miss=_miss(known, result, problem),
            is_caught_by_chance=ran and _fails_drawn_cases(submission, suite, result, sandbox),
            raised=raised,
            named={check.mistake for check in result.checks if check.mistake},
        )
        verdicts.append(verdict)
    return index, seed, verdicts


def _fails_drawn_cases(
    submission: Submission, suite: Suite, result: ProblemResult, sandbox: Sandbox
) -> bool:
    suspects = {x.id for x in result.checks if x.status != "passed" or x.set_aside}
    failed = {x.id for x in result.checks if x.is_failure}
    runners = [runner for name, runner in suite.runners.items() if name in suspects]
    if any(runner.check.is_statistical for runner in runners if runner.check.id in failed):
        return True  # all their samples are drawn
    version = find(submission, suite.problem).versions[0]
    with loaded_again(submission, version, suite.problem, result, sandbox) as session:
        is_caught = (x.names - session.defined or x.fails_drawn_cases(session) for x in runners)
        return bool(session.mends) or any(is_caught)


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
    if known.scores and not known.scores[0] <= result.score <= known.scores[1]:
        return f"it scores {points(result.score)}, not {' to '.join(map(points, known.scores))}"
    named = {check.mistake for check in failures if check.mistake}
    essential = {check.id for check in problem.checks if check.essential is not None}
    named = {x.mistake for x in failures if x.mistake and x.id in essential} or named
    if known.mistake and named != {known.mistake}:
        odd = next((c for c in failures if c.mistake not in (None, known.mistake)), failures[0])
        return f"diagnosed as {', '.join(sorted(named)) or 'nothing'}. {odd.id}: {odd.message}"
    return ""
