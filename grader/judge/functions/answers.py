"""Asks the author's solution for the expected results, and writes them down as examples."""

from typing import Any

from grader.intake.files import read_path
from grader.intake.finding import find
from grader.intake.layout import program_of
from grader.intake.submission import Submission
from grader.judge.failure import say_actual
from grader.judge.programs import is_beyond_equality
from grader.sandbox.launcher import Sandbox
from grader.sandbox.observations import Raised, outcome
from grader.sandbox.session import Session, Unloadable, request
from grader.sandbox.worker import Stop
from grader.spec.checks import Compare
from grader.spec.problem import Problem
from grader.spec.scripts import tolerated
from grader.spec.snippets import as_function, split
from grader.spec.starters import solution_path

# A solution that raises these has a bug, or the spec has a typing mistake.
NEVER_INTENDED = {"NameError", "AttributeError", "NotImplementedError", "ImportError"}


def answered(problem: Problem, check: Compare, sequences: list[Any], sandbox: Sandbox) -> list[str]:
    path = solution_path(problem)
    solution = read_path(path) if path.is_file() else Submission()
    if not (versions := find(solution, problem).versions):
        raise problem.fault_in(check, f"it compares with your solution, which should be {path}")
    program = program_of(solution, problem, versions[0])
    session = Session(sandbox.launcher(tuple(problem.packages)), program)
    try:
        scripts = [_script(session, sequence, check.seconds) for sequence in sequences]
    except (Stop, Unloadable) as error:
        cause = say_actual(error.reason if isinstance(error, Unloadable) else error)
        raise problem.fault_in(check, f"{path} gave no answer: {cause}") from None
    except ValueError as error:
        raise problem.fault_in(check, f"{path}: {error}") from None
    finally:
        session.end_worker()
    return list(dict.fromkeys(filter(None, scripts)))


def _script(session: Session, sequence: list[tuple[str, bool]], seconds: float) -> str:
    ran: list[str] = []
    lines: list[str] = []
    worth_keeping = 0
    for source, compared in sequence:
        run = as_function("\n".join([*ran, source]), [])
        [reply] = session.run(request("script", None, [(run, {}, None)]), 1, seconds)
        result = outcome(reply)
        if isinstance(result, Raised):
            if NEVER_INTENDED.intersection(result.names):
                raise ValueError(f"`{source}` raised {result!r}")
            lines.append(f"{source} raises {result.name}")
            worth_keeping = len(lines)
            if not ran:
                break
            source = tolerated(source)
        elif compared:
            if is_beyond_equality(result, object()):
                raise ValueError(f"`{source}` gives {result!r}; compare plain data taken from it")
            statements, call = split(source)
            lines.append(f"{statements}\n({call}) == {result!r}".strip())
            worth_keeping = len(lines)
        else:
            lines.append(source)
        ran.append(source)
    return "\n".join(lines[:worth_keeping])
