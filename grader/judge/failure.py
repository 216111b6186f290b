"""What went wrong in one case, and how to say it."""

import re
import reprlib
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from grader.formulas import same
from grader.judge.results import Bar, Measurement, Picture, Status, StepShown
from grader.models.base import IGNORED, Condition, Raises
from grader.sandbox.limits import MEMORY_BYTES, MOST_THREADS
from grader.sandbox.observations import Opaque, Raised
from grader.sandbox.worker import RUNAWAY, Stop
from grader.snippets import evaluate
from grader.spec.problem import Mistake

ABRIDGED = reprlib.Repr()
ABRIDGED.maxlist = ABRIDGED.maxtuple = 12
ABRIDGED.maxstring = ABRIDGED.maxlong = ABRIDGED.maxother = 60


@dataclass
class Failure:
    expected: Any
    # A value, a `Raised` or a `Stop`.
    actual: Any
    step: int = 0

    @property
    def status(self) -> Status:
        if isinstance(self.actual, Stop):
            return "timeout" if self.actual.cause in ("time", "asleep", "total") else "error"
        return "error" if isinstance(self.actual, Raised) else "failed"

    @property
    def is_runaway(self) -> bool:
        return isinstance(self.actual, Stop) and self.actual.cause in RUNAWAY

    @property
    def symptom(self) -> str:
        if isinstance(self.actual, Stop):
            return "hang" if self.is_runaway else "died"
        if isinstance(self.actual, Raised):
            return "raised"
        return "accepted" if isinstance(self.expected, Raises) else "wrong"

    def is_like(self, other: "Failure") -> bool:
        """Whether both are wrong answers, or both the same error or kind of stop."""
        if {self.symptom, other.symptom} <= {"wrong", "accepted"}:
            return True
        return self.symptom == other.symptom and self.facts()["error"] == other.facts()["error"]

    def facts(self) -> dict[str, Any]:
        raised = self.actual if isinstance(self.actual, Raised) else None
        return {
            "symptom": self.symptom,
            "expected": self.expected,
            "result": self.actual,
            "must_raise": isinstance(self.expected, Raises),
            "error": raised.name if raised else "",
            "error_text": raised.text if raised else "",
        }


class Trace(NamedTuple):
    """The lines of one file that ran in one step, and the one that returned or raised, or 0."""

    file: str
    lines: list[int]
    last: int


@dataclass
class Counterexample:
    """A failure, made ready for a student."""

    failure: Failure
    ran: str
    expected: str
    actual: str
    # The counterexample, without its imports.
    body: str = ""
    mistake: Mistake | None = None
    picture: Picture | None = None
    measurements: list[Measurement] = field(default_factory=list)
    histogram: list[Bar] = field(default_factory=list)
    # A file and a line, for a failure that neither raised nor was stopped there.
    place: tuple[str, int] = ("", 0)
    # The scenario or claim. And the one that ends where things first went wrong, with its failure.
    case: Any = None
    cause: tuple[Any, Failure] | None = None
    # The step that went wrong, as a call and as lines. And each step, if there are few.
    blamed: str = ""
    trace: Trace | None = None
    steps: list[StepShown] = field(default_factory=list)
    # The operations and traits that it takes. A case that has them all may show the same fault.
    pattern: frozenset[str] = frozenset()
    # Each operation that fails in the plainest use, and whether that is for a key that is there.
    unusable: list[tuple[str, bool | None]] = field(default_factory=list)
    # Whether it fails only after other objects have been used.
    needs_history: bool = False


def meets(actual: Any, expected: Any) -> bool:
    if actual is expected:
        return True
    if isinstance(expected, Raises):
        return isinstance(actual, Raised) and expected.name in actual.names
    if isinstance(actual, Raised):
        return False
    if isinstance(expected, Condition):
        try:
            return bool(evaluate(expected.holds, {"result": actual}))
        except Exception:  # an answer of the wrong type or shape
            return False
    return expected is IGNORED or same(actual, expected)


def show(value: Any) -> str:
    return ABRIDGED.repr(value)


def say_expected(expected: Any) -> str:
    if isinstance(expected, Raises):
        return f"it raises {expected.name}"
    if isinstance(expected, Condition):
        return expected.says
    return "it returns normally" if expected is IGNORED else f"it returns {show(expected)}"


def say_actual(actual: Any) -> str:
    if isinstance(actual, Stop):
        return {
            "time": "it did not finish, and was stopped",
            "asleep": "it waited without finishing, and was stopped",
            "total": "it was stopped, because the problem had used up its whole time",
            "memory": (
                f"it kept taking more memory, and was stopped (the limit is {MEMORY_BYTES >> 20} "
                "MB)"
            ),
            "threads": f"it kept starting threads, and was stopped (the limit is {MOST_THREADS})",
            "disk": "it kept writing files, and was stopped",
            "died": f"it ended the whole Python process ({actual.how})",
            "garbled": "it gave an answer too large or too garbled to read",
        }[actual.cause]
    if not isinstance(actual, Raised):
        return f"it returned {show(actual)}"
    if "PermissionError" in actual.names:
        return (
            f"it raised {actual!r}. The sandbox allows no network, no other processes, and no "
            "files but the submission's own"
        )
    if "NotImplementedError" in actual.names:
        return "it raised NotImplementedError: this part is not written yet"
    return f"it raised {actual!r}"


def contrast(expected: Any, actual: Any) -> tuple[str, str]:
    """What was expected and what happened. Of long lists, only where they first differ."""
    if not (isinstance(expected, list) and isinstance(actual, list)) or "..." not in show(expected):
        return say_expected(expected), say_actual(actual)
    if len(expected) != len(actual):
        return f"it returns {len(expected)} entries", f"it returned {len(actual)}"
    at = next((i for i, x in enumerate(expected) if not same(actual[i], x)), 0)
    return f"entry {at} of the result is {show(expected[at])}", f"it was {show(actual[at])}"


def varies(answers: Any) -> bool:
    """Whether there are two different values anywhere in it."""
    return len(set(re.findall(r"[\w.]+", repr(answers)))) > 1


def about_type(expected: Any, actual: Any) -> str:
    if isinstance(actual, Opaque):
        return f"The answer has to be plain data, and this is of the type {actual.type_name}."
    if type(expected) is int and type(actual) is float and actual == expected:
        return "The number is right, but it has to be an int, and this is a float."
    if isinstance(actual, str) and not isinstance(expected, str) and actual == str(expected):
        return "The value is right, but it is given as text."
    return ""


def say_place(actual: Any) -> str:
    if isinstance(actual, Raised | Stop) and actual.file and actual.line:
        return f"{actual.file}, line {actual.line}"
    return ""
