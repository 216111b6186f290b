"""The one grading path: a submission and some suites in, a result out."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from grader.intake.finding import Found, find
from grader.intake.submission import Submission
from grader.judge.failure import Finding, say_actual, say_place
from grader.judge.programs import whole_program
from grader.judge.results import CheckResult, ProblemResult, Result, Status, total
from grader.judge.suite import Suite, digest, engine_digest
from grader.judge.trial import Trial
from grader.sandbox.launcher import Sandbox
from grader.sandbox.observations import Raised
from grader.sandbox.session import Session, Unloadable
from grader.sandbox.worker import Stop
from grader.spec.checks import Check, Examples, Operations, Sampled
from grader.spec.problem import Problem
from grader.spec.snippets import names_in

MOST_CODE_KEPT = 40_000


@dataclass
class Exam:
    """Everything that a submission is graded on."""

    suites: list[Suite]
    seed: int
    title: str = ""

    def to_data(self) -> dict[str, Any]:
        suites = [suite.to_data() for suite in self.suites]
        return {"format": 1, "title": self.title, "seed": self.seed, "suites": suites}

    @staticmethod
    def from_data(data: dict[str, Any]) -> "Exam":
        return Exam(
            [Suite.from_data(suite) for suite in data["suites"]], data["seed"], data["title"]
        )

    @cached_property
    def digest(self) -> str:
        return digest(self.to_data(), engine_digest())

    def fingerprint(self, submission: Submission) -> str:
        return digest(self.digest, submission.digest())


def grade(student: str, submission: Submission, exam: Exam, sandbox: Sandbox) -> Result:
    problems = [grade_problem(submission, suite, sandbox) for suite in exam.suites]
    return Result(
        student=student,
        seed=exam.seed,
        score=total([problem.score for problem in problems]),
        max_score=total([problem.max_score for problem in problems]),
        problems=problems,
        notes=submission.notes[:20],
        unenforced=sandbox.launcher().unenforced,
    )


def grade_problem(submission: Submission, suite: Suite, sandbox: Sandbox) -> ProblemResult:
    problem = suite.problem
    found = find(submission, problem)
    result = ProblemResult(
        id=problem.id,
        title=problem.title,
        score=0,
        max_score=problem.max_score,
        file=found.file,
        is_notebook=bool(found.program and found.program.cells),
        checks=[],
        notes=found.notes,
        attention=found.attention,
    )
    if found.program is None or found.blank:
        return _blocked(result, problem, found.reason or f"{found.file} is not started.")
    session = Session(sandbox.launcher(tuple(problem.packages)), found.program)
    try:
        session.start()
        checks = _Checks(suite, found, session).run()
        shows_figures = suite.probe_figures and not session.hangs
        result.probes = (
            suite.probe_figures.measure(session) if suite.probe_figures and shows_figures else []
        )
    except Unloadable as error:
        reason = error.reason
        cause = repr(reason) if isinstance(reason, Raised) else say_actual(reason)
        result = _blocked(
            result, problem, f"{say_place(reason) or found.file}: {cause}", reason.file, reason.line
        )
    else:
        result.checks, result.score = checks, total([check.score for check in checks])
    finally:
        session.end_worker()
    sources = dict(chunk for chunks in found.program.modules.values() for chunk in chunks)
    wanted = [name for name, _ in found.program.modules[problem.module]] + [
        c.file for c in result.checks
    ]
    code = {
        name: sources[name][:MOST_CODE_KEPT] for name in wanted if sources.get(name, "").strip()
    }
    extra = {
        "notes": [*result.notes, *_load_notes(session)],
        "output": session.excerpt(),
        "code": code if result.score < result.max_score else {},
    }
    return ProblemResult.model_validate(dict(result) | extra)


def _outcome(check: Check, status: Status, **details: Any) -> CheckResult:
    return CheckResult(
        id=check.id,
        title=check.title,
        status=status,
        score=check.points if status == "passed" else 0,
        max_score=check.points,
        hidden=check.hidden,
        **details,
    )


def _blocked(
    result: ProblemResult, problem: Problem, reason: str, file: str = "", line: int = 0
) -> ProblemResult:
    first, *rest = problem.checks
    checks = [_outcome(first, "error", message=reason, file=file, line=line)]
    checks += [_outcome(check, "error", message=reason, same_as=first.id) for check in rest]
    return result.model_copy(update={"checks": checks, "obstacle": checks[0].message})


def _load_notes(session: Session) -> list[str]:
    errors: list[Raised | Stop] = [*session.skipped, *session.stopped]
    return [
        f"{say_place(error) or error.file} was skipped while loading: {say_actual(error)}."
        for error in errors
    ]


@dataclass
class _Checks:
    suite: Suite
    found: Found
    session: Session
    results: dict[str, CheckResult] = field(default_factory=dict)
    # For each complaint so far, the check that holds it.
    complaints: dict[object, str] = field(default_factory=dict)

    def run(self) -> list[CheckResult]:
        for check in self.suite.problem.checks:
            self.results[check.id] = self._one(check)
        return list(self.results.values())

    def _one(self, check: Check) -> CheckResult:
        for need in map(self.results.__getitem__, check.needs):
            if need.status == "skipped":
                return _outcome(check, "skipped", message=need.message)
            if need.status != "passed":
                name = "a hidden check" if need.hidden else f'"{need.title}"'
                return _outcome(check, "skipped", message=f"Not run until {name} passes.")
        if missing := self._names_used(check) - self.session.defined:
            name = self.suite.problem.names[min(missing)]
            message = " ".join(
                [f"{self.found.file} does not define {name}.", *_load_notes(self.session)[:3]]
            )
            return _outcome(
                check, "error", message=message, same_as=self._repeats(check, [message])
            )
        verdict = self.suite.examiners[check.id].examine(self.session)
        if not isinstance(verdict, Finding):
            return _outcome(check, "passed", measurements=verdict or [])
        return self._failed(check, verdict)

    def _names_used(self, check: Check) -> set[str]:
        problem = self.suite.problem
        if isinstance(check, Operations):
            return {problem.interface_of(check).class_name}
        examiner = self.suite.examiners[check.id]
        scripts = (
            {case.run for case in examiner.cases}
            if isinstance(examiner, Trial)
            else {examiner.check.run}
        )
        return {name for script in scripts for name in names_in(script) if name in problem.names}

    def _failed(self, check: Check, finding: Finding) -> CheckResult:
        problem, failure = self.suite.problem, finding.failure
        place = say_place(failure.actual)
        actual = finding.actual + (f" ({place})" if place else "")
        program = whole_program(finding.body, failure, problem, self.found, self.session)
        used = names_in(finding.body) & problem.names.keys()
        signs = [finding.mistake, program, place and (place, failure.symptom)]
        # Once a function has been shown to be wrong, an example or a count adds nothing new.
        subjects = [("subject", name) for name in sorted(used)]
        adds_nothing = isinstance(check, Examples | Sampled) and not finding.mistake
        same_as = self._repeats(check, signs + subjects * adds_nothing)
        self._repeats(check, list(subjects))
        return _outcome(
            check,
            failure.status,
            message=f"Ran {finding.ran}. Expected: {finding.expected}. Instead {actual}.",
            mistake=finding.mistake,
            counterexample=program,
            same_as=same_as,
            ran=finding.ran,
            expected=finding.expected,
            actual=actual,
            explanation=next(
                (m.explain.strip() for m in problem.mistakes if m.id == finding.mistake), ""
            ),
            hint=check.hint.strip(),
            file=failure.actual.file if place else "",
            line=failure.actual.line if place else 0,
            picture=finding.picture,
            measurements=finding.measurements,
            histogram=finding.histogram,
        )

    def _repeats(self, check: Check, signs: list[Any]) -> str | None:
        """The earlier check that already showed one of these signs, if any."""
        earlier = next((self.complaints[sign] for sign in signs if sign in self.complaints), None)
        # A visible complaint must never lean on a hidden one.
        for sign in filter(None, [] if check.hidden else signs):
            self.complaints.setdefault(sign, earlier or check.id)
        return earlier
