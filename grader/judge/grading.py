"""The one grading path: a submission and some suites in, a result out."""

from grader.intake.finding import find
from grader.intake.program import Program
from grader.intake.submission import Submission
from grader.judge.check_run import CheckRun, load_notes, outcome_of
from grader.judge.exam import Exam
from grader.judge.failure import say_actual, say_place
from grader.judge.results import ProblemResult, Result, total
from grader.judge.suite import Suite
from grader.sandbox.launcher import Sandbox
from grader.sandbox.observations import Raised
from grader.sandbox.session import Session, Unloadable
from grader.spec.problem import Problem

MOST_CODE_KEPT = 40_000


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
        checks = CheckRun(suite, found, session).run()
        if suite.probe_figures and not session.hangs:
            result.probes = suite.probe_figures.measure(session)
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
    code = _code_to_show(found.program, result) if result.score < result.max_score else {}
    notes = [*result.notes, *load_notes(session)]
    extra = {"notes": notes, "output": session.excerpt(), "code": code}
    return ProblemResult.model_validate(dict(result) | extra)


def _code_to_show(program: Program, result: ProblemResult) -> dict[str, str]:
    """The graded file, and any other that a failure points into."""
    sources = dict(chunk for chunks in program.modules.values() for chunk in chunks)
    own = [name for name, _ in program.modules[program.entries[0]]]
    wanted = own + [check.file for check in result.checks]
    return {name: sources[name][:MOST_CODE_KEPT] for name in wanted if sources.get(name)}


def _blocked(
    result: ProblemResult, problem: Problem, reason: str, file: str = "", line: int = 0
) -> ProblemResult:
    first, *rest = problem.checks
    checks = [outcome_of(first, "error", message=reason, file=file, line=line)]
    checks += [outcome_of(check, "error", message=reason, same_as=first.id) for check in rest]
    return result.model_copy(update={"checks": checks, "obstacle": checks[0].message})
