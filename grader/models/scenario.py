"""A sequence of operations on one or two objects, as plain data."""

from string import ascii_lowercase
from typing import Any, NamedTuple

from grader.models.operations import SUMMARIES

Label = int | str


def word(number: int) -> str:
    """a, b, ..., z, aa, ab, ..."""
    rest, letter = divmod(number, 26)
    return (word(rest - 1) if rest else "") + ascii_lowercase[letter]


class Step(NamedTuple):
    which: int
    # An interface's operation, or `new`, or `count` (count the work from here on).
    operation: str
    key: Any = None
    # Or the capacity, for an operation that takes one.
    value: Any = None


class Scenario(NamedTuple):
    capacities: list[int]
    # For each key, what each hash function gives. The second object's functions give one more.
    codes: dict[Label, list[int]]
    steps: list[Step]
    hashes: int = 1
    max_load: float = 0.5
    # Keys are wrapped, so that equal keys are never the same object.
    opaque: bool = False
    # The codes are those of the course's own function, so they cannot be chosen.
    own_hash: bool = False
    # With `opaque`: queries keep using one object for each key, as a cache might rely on.
    reused: bool = False
    # Whether Hypothesis drew it. The others are the same for every seed.
    drawn: bool = False
    # Operations whose answers are not judged, because a mistake in them has been charged.
    unjudged: tuple[str, ...] = ()

    def to_data(self) -> dict[str, Any]:
        return self._asdict() | {
            "unjudged": list(self.unjudged),
            "codes": [[key, row] for key, row in self.codes.items()],
            "steps": [tuple(step) for step in self.steps],
        }

    @staticmethod
    def from_data(data: dict[str, Any]) -> "Scenario":
        steps = [Step(*step) for step in data["steps"]]
        return Scenario(**data)._replace(codes=dict(data["codes"]), steps=steps)

    @property
    def operations(self) -> set[str]:
        return {step.operation for step in self.steps}

    def with_steps(self, steps: list[Step]) -> "Scenario":
        """These steps, less any on an object that they never create, and only their keys."""
        created = {step.which for step in steps if step.operation == "new"}
        steps = [step for step in steps if step.which in created]
        codes = {step.key: self.codes[step.key] for step in steps if step.key is not None}
        return self._replace(steps=steps, codes=codes)

    def watched(self, *operations: str) -> "Scenario":
        """With these queries after every step, other than a summary."""
        steps = []
        for step in self.steps:
            if step.operation not in operations:
                steps.append(step)
            if step.operation not in (*SUMMARIES, "count"):
                steps += [Step(step.which, operation) for operation in operations]
        return self._replace(steps=steps)
