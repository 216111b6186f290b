"""Everything that a submission is graded on."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from grader.judge.suite import Suite, digest, engine_digest


@dataclass
class Exam:
    suites: list[Suite]
    seed: int
    title: str = ""
    # As in `Assignment`.
    modules: dict[str, list[str]] = field(default_factory=dict)

    def to_data(self) -> dict[str, Any]:
        suites = [suite.to_data() for suite in self.suites]
        about = {"format": 1, "title": self.title, "seed": self.seed, "modules": self.modules}
        return about | {"suites": suites}

    @staticmethod
    def from_data(data: dict[str, Any]) -> "Exam":
        suites = [Suite.from_data(suite) for suite in data["suites"]]
        return Exam(suites, data["seed"], data["title"], data.get("modules", {}))

    @cached_property
    def digest(self) -> str:
        return digest([suite.to_data() for suite in self.suites], engine_digest())

    @cached_property
    def spec_digest(self) -> str:
        return digest([suite.to_data() | {"seed": 0, "cases": {}} for suite in self.suites])

    def fingerprint(self, submission_digest: str) -> str:
        """The spec and the grader stand apart in it, so that a change can be put down to one."""
        whole = digest(self.digest, submission_digest)
        return f"{self.spec_digest[:12]}-{engine_digest()[:12]}-{whole}"
