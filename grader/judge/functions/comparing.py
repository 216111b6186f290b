"""The `compare` check: replays what the author's solution did on the student's."""

import json
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import TYPE_CHECKING, Any

from grader.cases.seeds import derive
from grader.intake.files import read_path
from grader.intake.layout import program_of
from grader.intake.submission import Submission
from grader.intake.versions import find
from grader.judge import diagnosis
from grader.judge.causes import Charge
from grader.judge.failure import Counterexample, Failure, contrast, meets, say_actual, varies
from grader.judge.following import FollowThrough
from grader.judge.functions import transcripts
from grader.judge.functions.transcripts import Transcript
from grader.judge.programs import assertion
from grader.sandbox.launcher import Sandbox
from grader.sandbox.observations import Raised, parse
from grader.sandbox.session import Session, Unloadable, request
from grader.sandbox.worker import Stop
from grader.snippets import bound_names, split, substitute
from grader.spec.checks import Compare
from grader.spec.problem import Problem
from grader.spec.scripts import tolerated
from grader.spec.starters import solution_path

if TYPE_CHECKING:
    from grader.cases.machine import Run

LONGEST_RAN = 200


class CompareRunner(FollowThrough[Transcript]):
    check: Compare
    driver = "transcript"

    @classmethod
    def draw(cls, problem: Problem, check: Compare, seed: int, sandbox: Sandbox) -> list[Any]:
        if check.answers is not None:
            return list(json.loads(check.answers))
        from grader.cases import call_sequences, inputs

        seed = derive(seed, problem.id, check.id)
        with _solution(problem, check, sandbox) as session:
            if check.queries:
                found = [
                    _recorded(session, x, check) for x in call_sequences.drawn_runs(check, seed)
                ]
                for run in call_sequences.hard_runs(check, seed):
                    with suppress(ValueError):  # the solution is not meant for this
                        found.append(_recorded(session, run, check))
            else:
                calls = [substitute(check.run, row["inputs"]) for row in inputs.draw(check, seed)]
                found = [
                    transcripts.recorded(session, [(x, 0, True)], check.seconds) for x in calls
                ]
        judged = [x for x in dict.fromkeys(found) if any(y.expect or y.raises for y in x)]
        judged.sort(key=lambda lines: sum(not line.only_asks for line in lines))
        return [list(map(list, lines)) for lines in judged]

    def prepare(self, cases: list[Any]) -> None:
        self.cases = list(map(transcripts.from_stored, cases))
        self.calls = _calls_of(self.check)
        self.uses("\n".join(self.calls), {*self.check.given, *bound_names(self.check.run)})

    def payload(self, case: Transcript) -> Any:
        return transcripts.for_worker([(line.source, bool(line.expect)) for line in case])

    def judge(self, case: Transcript, reply: bytes) -> Failure | None:
        seen = parse(reply)
        if not isinstance(seen, list) or len(seen) != len(case):
            raise Stop("garbled")
        for index, (line, actual) in enumerate(zip(case, seen, strict=True)):
            if not meets(actual, line.expected):
                return Failure(line.expected, actual, index)
        return None

    def stopped(self, case: Transcript, stop: Stop) -> Failure:
        index = min(stop.step, len(case) - 1)
        return Failure(case[index].expected, stop, index)

    def is_drawn(self, case: Transcript) -> bool:
        return True

    def cut(self, case: Transcript, failure: Failure) -> Transcript:
        return case[: failure.step + 1]

    def length(self, case: Transcript) -> int:
        return len(case)

    def smaller(self, case: Transcript) -> Iterator[Transcript]:
        """Only the solution knows the answers to other updates, so only queries can go."""
        *earlier, last = case
        if any(line.only_asks for line in earlier):
            yield (*(line for line in earlier if not line.only_asks), last)
        for index, line in enumerate(earlier):
            if line.only_asks:
                yield (*earlier[:index], *earlier[index + 1 :], last)

    def _pattern(self, case: Transcript) -> frozenset[str]:
        """Which of the spec's calls it takes. One call of a function tells nothing of the cause."""
        used = [line for line in case[1:-1] if not line.only_asks] + list(case[1:][-1:])
        return frozenset(self.calls[line.call] for line in used if line.call)

    def repeats(self, session: Session, case: Transcript, failure: Failure, charge: Charge) -> bool:
        if not self.check.queries:
            return super().repeats(session, case, failure, charge)
        old = charge.example.pattern
        return bool(
            charge.names & self.names and old and old <= self._pattern(self.cut(case, failure))
        )

    def is_attempt(self, session: Session) -> bool:
        return varies(
            [x for answers in self._survey(session) for x in answers if not isinstance(x, Raised)]
        )

    def _survey(self, session: Session) -> Iterator[list[Any]]:
        """For each case, the answers that are compared."""
        packed = request(self.driver, None, list(map(self.payload, self.cases)))
        with suppress(Stop):
            replies = list(session.run(packed, len(self.cases), self.check.seconds))
            for case, seen in zip(self.cases, map(parse, replies), strict=True):
                if isinstance(seen, list):
                    yield [
                        x for line, x in zip(case, seen, strict=False) if line.expect or line.raises
                    ]

    def report(self, session: Session, cases: list[Transcript], failure: Failure) -> Counterexample:
        *before, last = [line for case in cases for line in case]
        statements, call = split(last.source) if last.expect else ("", last.source)
        lines = [tolerated(x.source) if x.raises else x.source for x in before]
        body = [*lines, statements, assertion(call, failure.expected, failure.actual)]
        calls = [line.source for line in cases[-1]]
        ran = "; ".join(calls)
        if len(ran) > LONGEST_RAN or "\n" in ran:
            ran = f"{call} at the end of the program below"
        example = Counterexample(failure, ran, *contrast(failure.expected, failure.actual))
        example.body, example.pattern = "\n".join(filter(None, body)), self._pattern(cases[-1])
        example.case, example.blamed = cases[-1], call
        if self.diagnoser.mistakes:
            tools = {"attempt": diagnosis.prober(session), "several": len(cases) > 1}
            example.mistake = self.diagnoser.name([failure.facts() | tools])
        return example

    def explore(
        self, session: Session, sandbox: Sandbox, seed: int, deadline: float
    ) -> tuple[int, Counterexample | None]:
        from grader.cases import call_sequences

        def cases_of(run: "Run") -> list[Transcript]:
            session.end_worker()  # the sandbox holds one program at a time
            with _solution(self.problem, self.check, sandbox) as solution:
                return [_recorded(solution, run, self.check)]

        if not (self.check.queries and self.check.asks_solution):
            return 0, None
        return self.search(session, call_sequences.subject_of(self.check), cases_of, seed, deadline)


def _calls_of(check: Compare) -> list[str]:
    return [check.run, *check.updates, *check.queries]


def _recorded(session: Session, run: "Run", check: Compare) -> Transcript:
    from grader.cases.call_sequences import planned

    number_of = _calls_of(check).index
    plan = [(x.source, number_of(x.pattern), x.is_compared) for x in planned(run, check)]
    return transcripts.recorded(session, plan, check.seconds)


@contextmanager
def _solution(problem: Problem, check: Compare, sandbox: Sandbox) -> Iterator[Session]:
    path = solution_path(problem)
    solution = read_path(path) if path.is_file() else Submission()
    if not (versions := find(solution, problem).versions):
        raise problem.fault_in(check, f"it compares with your solution, which should be {path}")
    program = program_of(solution, problem, versions[0])
    session = Session(sandbox.launcher(tuple(problem.packages)), program)
    try:
        yield session
    except Unloadable as error:
        cause = say_actual(error.reason)
        raise problem.fault_in(check, f"{path} gave no answer: {cause}") from None
    except ValueError as error:
        raise problem.fault_in(check, f"{path}: {error}") from None
    finally:
        session.end_worker()
