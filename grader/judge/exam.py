"""Everything that a submission is graded on."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

from grader.intake.submission import Submission
from grader.judge.suite import Suite, digest, engine_digest


@dataclass
class Exam:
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
        return digest([suite.to_data() for suite in self.suites], engine_digest())

    def fingerprint(self, submission: Submission) -> str:
        return digest(self.digest, submission.digest())
