"""What a check found, and the causes that earlier checks have already charged for."""

from dataclasses import dataclass, field

from grader.judge.failure import Counterexample, Failure, say_place
from grader.judge.results import Measurement


@dataclass(eq=False)
class Charge:
    check: str
    # The student's functions or class.
    names: set[str]
    example: Counterexample
    # How the failures look that have been traced to it. Others like them need no shrinking.
    looks: set[object] = field(default_factory=set)
    is_attempt: bool = True

    def is_at(self, failure: Failure) -> bool:
        """Whether it raised in the same line, or was stopped in the same loop."""
        old, place = self.example.failure, say_place(failure.actual)
        return bool(place) and (place, failure.symptom) == (say_place(old.actual), old.symptom)

    def explains(self, example: Counterexample, names: set[str]) -> bool:
        """Only on evidence: one named mistake, one line that raises, or one smallest case."""
        old = self.example
        if self.is_at(example.failure):
            return True
        if not names & self.names:
            return False
        if example.mistake and old.mistake:
            return example.mistake.id == old.mistake.id
        return example.body == old.body or bool(old.pattern and old.pattern <= example.pattern)


@dataclass
class Finding:
    """The default is a clean pass."""

    example: Counterexample | None = None
    # If the example's cause has been charged, no case showed anything else.
    charged_in: Charge | None = None
    # The share of the cases that showed right work, and the number that were set aside.
    right: float = 1
    set_aside: int = 0
    # Whether the answers depend on the input at all, as a stub's do not.
    is_attempt: bool = True
    look: object = None
    measurements: list[Measurement] = field(default_factory=list)

    @property
    def is_new(self) -> bool:
        return self.example is not None and self.charged_in is None
