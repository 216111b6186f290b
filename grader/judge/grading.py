"""The one grading path: a submission and some suites in, a result out."""

import math
import platform
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace

from grader import __version__
from grader.intake.layout import Version, program_of
from grader.intake.program import Program
from grader.intake.submission import Submission
from grader.intake.versions import Found, Modules, find
from grader.judge import doubts, marking
from grader.judge.exam import Exam
from grader.judge.failure import say_actual, say_place
from grader.judge.results import MENDED, CheckResult, Limits, ProblemResult, Result, total
from grader.judge.scoring import CheckRun, given_free, outcome_of
from grader.judge.suite import Suite
from grader.sandbox import limits
from grader.sandbox.launcher import Sandbox
from grader.sandbox.observations import Raised
from grader.sandbox.session import Session, Unloadable
from grader.spec.problem import Problem
from grader.storage import printable

MOST_CODE_KEPT = 40_000
MOST_VERSIONS = 12


def grade(student: str, submission: Submission, exam: Exam, sandbox: Sandbox) -> Result:
    sandbox.pace.reset()
    problems = [grade_problem(submission, suite, sandbox, exam.modules) for suite in exam.suites]
    specs = [suite.problem for suite in exam.suites]
    return result_of(student, submission, exam.seed, specs, problems, sandbox)


def result_of(
    student: str,
    submission: Submission,
    seed: int,
    specs: list[Problem],
    problems: list[ProblemResult],
    sandbox: Sandbox,
) -> Result:
    has_started_any = any(problem.is_started for problem in problems)
    for spec, problem in zip(specs, problems, strict=True):
        if not (problem.is_started or problem.unread or problem.score == problem.max_score):
            # Beside work on another problem, a document is most likely the write-up.
            causes = problem.attention if has_started_any else problem.unread
            causes += map(printable, doubts.unread_documents(submission, spec.student_names))
    return Result(
        student=student,
        seed=seed,
        score=total([problem.score for problem in problems]),
        max_score=total([problem.max_score for problem in problems]),
        problems=problems,
        notes=[*submission.unread, *submission.notes][:20],
        unenforced=sandbox.launcher().unenforced,
        limits=_limits(sandbox.pace.slowdown),
        hashgrade=__version__,
        python=platform.python_version(),
    )


def _limits(slowdown: float) -> Limits:
    return Limits(
        slowdown=slowdown,
        call_seconds=slowdown,
        statement_seconds=slowdown * limits.STATEMENT_SECONDS,
        problem_seconds=slowdown * limits.PROBLEM_SECONDS,
        memory_mb=limits.MEMORY_BYTES >> 20,
    )


def grade_problem(
    submission: Submission, suite: Suite, sandbox: Sandbox, modules: Modules | None = None
) -> ProblemResult:
    found = find(submission, suite.problem, modules)
    if found.versions:
        result = _best_version(submission, found, suite, sandbox)
    else:
        result = _blocked(suite.problem, found.reason, has_handed_in=bool(submission.files))
        result.file, result.is_started = next(iter(found.not_started), ""), False
    if result.score <= suite.problem.free_points < result.max_score:
        result.unread += submission.unread[: doubts.MOST_NAMED]
    return ProblemResult.model_validate(dict(result))  # makes the text added above printable


@contextmanager
def loaded_again(
    submission: Submission,
    version: Version,
    problem: Problem,
    result: ProblemResult,
    sandbox: Sandbox,
) -> Iterator[Session]:
    """The work as it was graded for this result."""
    program = replace(program_of(submission, problem, version), mend=result.checks[-1].id == MENDED)
    session = Session(sandbox.launcher(tuple(problem.packages)), program)
    try:
        session.start()
        yield session
    finally:
        session.end_worker()


def _best_version(
    submission: Submission, found: Found, suite: Suite, sandbox: Sandbox
) -> ProblemResult:
    graded: dict[str, ProblemResult] = {}
    ran: set[str] = set()
    left_over = []
    for version in found.versions:
        label = version.label
        if graded and not _is_another(version, found.versions[0], ran, submission, suite.problem):
            continue
        # One file may be tried in several ways, and the best of them stands for it.
        if label in graded and graded[label].score == graded[label].max_score:
            continue
        if len(graded) == MOST_VERSIONS:
            left_over.append(label)
            continue
        program = program_of(submission, suite.problem, version)
        session = Session(sandbox.launcher(tuple(suite.problem.packages)), program)
        result = _grade_version(version, found, suite, session)
        has_errors = any(check.status == "error" for check in result.checks)
        if suite.problem.mend and has_errors and not result.unread:
            mended = Session(session.launcher, replace(program, mend=True))
            mended.stopped = list(session.stopped)
            result = _mended(version, found, suite, mended, result)
        if label not in graded or result.score > graded[label].score:
            graded[label] = result
        ran.update(session.ran)
    label, best = max(graded.items(), key=lambda pair: pair[1].score)
    scores = ", ".join(f"{name} scores {result.score:g}" for name, result in graded.items())
    if len({result.score for result in graded.values()}) > 1:
        best.attention.append(f"There are several versions: {scores}. Counted {label}.")
    elif len(graded) > 1:
        best.notes.append(f"There are several versions, and they score the same: {scores}.")
    if left_over and best.score < best.max_score:
        best.attention.append(f"Too many versions to grade: {len(left_over)} were passed over.")
    if best.score < best.max_score:
        best.unread = [cause for result in graded.values() for cause in result.unread]
        best.attention += doubts.about_copies(submission, ran, {*graded, *found.not_started})
    if found.not_started:
        passed_over = ", ".join(f"{path} (not started)" for path in found.not_started[:5])
        best.notes.append(f"Graded {best.file}, and not {passed_over}.")
    return best


def _mended(
    version: Version, found: Found, suite: Suite, session: Session, as_it_is: ProblemResult
) -> ProblemResult:
    """The result with slips mended and a deduction made, if there are any and that is better."""
    with suppress(Unloadable):
        session.start()
    if not session.mends:
        session.end_worker()
        return as_it_is
    result, problem = _grade_version(version, found, suite, session), suite.problem
    if result.score <= as_it_is.score:
        return as_it_is
    share = min(marking.MENDING_COST * len(session.mends), marking.MOST_MENDING_COST)
    cost = round(min(share * problem.max_score, result.score - as_it_is.score), 6)
    marking.lowered_to(result.checks, result.score - cost, problem)
    result.score = total([check.score for check in result.checks])
    steps = [
        f"{file}, line {line}: {x}" if line else f"{file}: {x}" for file, line, x in session.mends
    ]
    message = (
        f"{'; '.join(steps)}. It was graded as far as it could be all the same, less {cost:g}."
    )
    file, line, _ = session.mends[0]
    title = "The code runs as it was handed in"
    result.checks.append(
        CheckResult(
            id=MENDED,
            title=title,
            status="error",
            max_score=0,
            message=message,
            file=file,
            line=line,
        )
    )
    result.attention.append(message)
    return result


def _is_another(
    version: Version, first: Version, ran: set[str], submission: Submission, problem: Problem
) -> bool:
    """Whether it is a version of its own, given which files have run so far."""
    if copy := version.stand_in:
        return any(
            source.has_run(ran) and source is not copy
            for source in submission.sources
            if (source.folder, source.plain_stem) == (copy.folder, copy.plain_stem)
        )
    # A file that was imported is a part of that work, unless it answers something differently.
    names = problem.student_names
    overlaps = set(version.main.implemented(names)) & set(first.main.implemented(names))
    return bool(overlaps) or not version.main.has_run(ran)


def _grade_version(version: Version, found: Found, suite: Suite, session: Session) -> ProblemResult:
    problem, run = suite.problem, CheckRun(suite, version, session, found.in_prose)
    try:
        session.start()
        checks = run.run()
        if run.caps:
            marking.lowered_to(checks, math.prod(run.caps) * problem.max_score, problem)
        result = ProblemResult(
            id=problem.id,
            title=problem.title,
            score=total([check.score for check in checks]),
            max_score=problem.max_score,
            checks=checks,
        )
        if suite.probe_figures and not session.hangs:
            result.probes = suite.probe_figures.measure(session)
    except Unloadable as error:
        reason = error.reason
        cause = repr(reason) if isinstance(reason, Raised) else say_actual(reason)
        message = f"{say_place(reason) or version.main.path}: {cause}"
        result = _blocked(problem, message, reason.file, reason.line)
        run.outcomes.append(reason)
    finally:
        session.end_worker()
    result.file, result.is_notebook = version.main.path, version.main.is_notebook
    result.notes, result.output = doubts.skip_notes(session), session.excerpt()
    if parts := [part.path for part, _ in version.parts if part.has_run(set(session.ran))]:
        result.notes.append(f"The work is spread over {', '.join([result.file, *parts])}.")
    if result.score < result.max_score:
        result.code = _code_to_show(session.program, result)
        result.attention = list(dict.fromkeys(x for check in result.checks for x in check.doubts))
        result.attention += _about_marking(result, run)
        result.unread = list(dict.fromkeys(doubts.newer_python([*session.skipped, *run.outcomes])))
    return result


def _about_marking(result: ProblemResult, run: CheckRun) -> list[str]:
    if run.caps:
        most = round(math.prod(run.caps) * result.max_score, 2)
        return [f"The method is not the one asked for, so {result.id} earns at most {most:g}."]
    if not result.obstacle and run.points_held_up() >= marking.MUCH_HELD_UP * result.max_score:
        return [f"A fault, perhaps a small one, keeps much of {result.id} from being judged."]
    return []


def _code_to_show(program: Program, result: ProblemResult) -> dict[str, str]:
    """The graded file, and any other that a failure points into."""
    texts = program.texts
    wanted = [name for name, _ in program.sources[program.main]]
    wanted += [check.file for check in result.checks]
    wanted += [step.file for check in result.checks for step in check.steps]
    return {name: texts[name][:MOST_CODE_KEPT] for name in wanted if texts.get(name)}


def _blocked(
    problem: Problem, reason: str, file: str = "", line: int = 0, has_handed_in: bool = True
) -> ProblemResult:
    checks, first = [], None
    for check in problem.checks:
        if check.free and has_handed_in:
            checks.append(given_free(check))
        elif first:
            checks.append(outcome_of(check, "error", message=reason, same_as=first))
        else:
            checks.append(outcome_of(check, "error", message=reason, file=file, line=line))
            first = check.id
    return ProblemResult(
        id=problem.id,
        title=problem.title,
        score=total([check.score for check in checks]),
        max_score=problem.max_score,
        checks=checks,
        obstacle=reason,
    )
