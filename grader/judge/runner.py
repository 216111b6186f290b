"""What every kind of check can do. kinds.py says which runner each kind has."""

import builtins
import math
from abc import ABC, abstractmethod
from collections.abc import Iterable
from typing import Any

from grader.judge.causes import Charge, Finding
from grader.judge.diagnosis import Diagnoser
from grader.judge.failure import Counterexample
from grader.sandbox.inside import kit
from grader.sandbox.launcher import Sandbox
from grader.sandbox.session import Session
from grader.snippets import free_names, names_in
from grader.spec.problem import Problem
from grader.spec.yamlfile import nearest

ALWAYS_THERE = {*vars(builtins), *vars(math), *kit.__all__}


class Runner(ABC):
    """One check with its cases. It is built once, and used for every submission."""

    # Whether a stub could pass some of its cases, so that it is not run on one.
    skips_stubs = False

    def __init__(self, problem: Problem, check: Any, cases: list[Any], seed: int) -> None:
        self.problem, self.check, self.seed = problem, check, seed
        self.diagnoser = Diagnoser(problem, check)
        # The student's names that it cannot run without.
        self.names: set[str] = set()
        self.prepare(cases)

    @classmethod
    def draw(cls, problem: Problem, check: Any, seed: int, sandbox: Sandbox) -> list[Any]:
        """The cases to store. Import Hypothesis here: it is slow, and replays never need it."""
        return []

    @abstractmethod
    def prepare(self, cases: list[Any]) -> None: ...

    @abstractmethod
    def examine(self, session: Session, charges: list[Charge]) -> Finding: ...

    @abstractmethod
    def fails_drawn_cases(self, session: Session) -> bool:
        """Whether chance alone finds a fault, with none of the cases that someone thought of."""

    def illustrate(self, session: Session, example: Counterexample) -> None:  # noqa: B027
        """Adds the student's own lines to an example that is going to be shown."""

    def explore(
        self, session: Session, sandbox: Sandbox, seed: int, deadline: float
    ) -> tuple[int, Counterexample | None]:
        """Tries a batch of new sequences. How many that was, and the smallest that failed."""
        return 0, None

    def uses(self, script: str, inputs: Iterable[str]) -> None:
        """A typing mistake in a script must stop the author, and never cost a student."""
        helpers = [name.removesuffix(".py") for name in self.problem.helpers]
        own = {*self.problem.names, *self.problem.supplied, *inputs, *helpers}
        for name in sorted(free_names(script) - own - ALWAYS_THERE):
            raise ValueError(f"`{name}` is not defined{nearest(name, own)}")
        used = free_names(script)
        if (used - self.problem.names.keys()) & self.problem.adapter_names:
            used |= names_in(self.problem.adapter or "")
        self.names |= used & self.problem.names.keys()
