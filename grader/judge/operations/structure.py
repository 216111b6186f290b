"""The `structure` check: whether the class is the data structure that was asked for."""

from contextlib import suppress
from typing import Any

from grader.judge.causes import Charge, Finding
from grader.judge.failure import Counterexample, Failure
from grader.judge.operations.sequences import SequenceRunner
from grader.judge.replaying import SHRINK_SECONDS
from grader.models.experiments import Inconclusive
from grader.sandbox.launcher import Sandbox
from grader.sandbox.session import Session
from grader.spec.problem import Problem


class StructureRunner(SequenceRunner):
    @classmethod
    def draw(cls, problem: Problem, check: Any, seed: int, sandbox: Sandbox) -> list[Any]:
        return []

    def explore(
        self, session: Session, sandbox: Sandbox, seed: int, deadline: float
    ) -> tuple[int, Counterexample | None]:
        return 0, None

    def examine(self, session: Session, charges: list[Charge]) -> Finding:
        # With a view, every dodge fails some other check, so only such work is suspected.
        is_charged = any(charge.names & self.names for charge in charges)
        if self.interface.offers("view") and not is_charged:
            return Finding()
        dodges, table = self.interface.model_type.dodges, self.experiments(session)
        for mistake in self.diagnoser.mistakes:
            with session.extra_time(SHRINK_SECONDS), suppress(Inconclusive):
                if mistake.id in dodges and dodges[mistake.id].fits(table):
                    ran = f"experiments on how {self.interface.class_name} keeps its data"
                    words = (
                        ran,
                        "it is the data structure of the statement",
                        "it only acts like one",
                    )
                    return Finding(Counterexample(Failure(True, False), *words, mistake=mistake))
        return Finding()
