"""The `compare` check: asks the author's solution, and writes its answers down as examples."""

from typing import Any

from grader.cases.seeds import derive
from grader.intake.files import read_path
from grader.intake.layout import program_of
from grader.intake.submission import Submission
from grader.intake.versions import find
from grader.judge.failure import Counterexample, say_actual
from grader.judge.functions.calls import CallRunner
from grader.judge.functions.claims import Claim, from_examples
from grader.judge.programs import is_beyond_equality
from grader.sandbox.launcher import Sandbox
from grader.sandbox.observations import Raised, outcome
from grader.sandbox.session import Session, Unloadable, request
from grader.sandbox.worker import Stop
from grader.snippets import as_function, split, substitute
from grader.spec.checks import Compare
from grader.spec.problem import Problem
from grader.spec.scripts import tolerated
from grader.spec.starters import solution_path

# A solution that raises these has a bug, or the spec has a typing mistake.
NEVER_INTENDED = {"NameError", "AttributeError", "NotImplementedError", "ImportError"}


class CompareRunner(CallRunner):
    check: Compare

    @classmethod
    def draw(cls, problem: Problem, check: Compare, seed: int, sandbox: Sandbox) -> list[Any]:
        from grader.cases import inputs, machine

        seed = derive(seed, problem.id, check.id)
        if check.queries:
            runs = machine.sample_runs(inputs.subject_of(check), check.cases, seed)
            sequences = [inputs.lines_of(run, check) for run in runs]
        else:
            rows = inputs.draw(check, seed)
            sequences = [[(substitute(check.run, row["inputs"]), True)] for row in rows]
        return _answered(problem, check, sequences, sandbox)

    def claims(self, cases: list[Any]) -> list[Claim]:
        return from_examples(cases)

    def is_drawn(self, case: Claim) -> bool:
        return True

    def explore(
        self, session: Session, sandbox: Sandbox, seed: int, deadline: float
    ) -> tuple[int, Counterexample | None]:
        from grader.cases import inputs, machine

        def claims_of(run: machine.Run) -> list[Claim]:
            lines = inputs.lines_of(run, self.check)
            session.end_worker()  # the sandbox holds one program at a time
            return from_examples(_answered(self.problem, self.check, [lines], sandbox))

        if not self.check.queries:
            return 0, None
        return self.search(session, inputs.subject_of(self.check), claims_of, seed, deadline)


def _answered(
    problem: Problem, check: Compare, sequences: list[Any], sandbox: Sandbox
) -> list[str]:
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
