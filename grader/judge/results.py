"""A result, as stored and as every report reads it. docs/formats.md describes the fields."""

from typing import Annotated, Literal

from pydantic import BaseModel, BeforeValidator

from grader.storage import printable

# The id of a further result, worth no points, which says what the grader mended.
MENDED = "(mended)"
Status = Literal["passed", "failed", "timeout", "error", "skipped"]
Text = Annotated[str, BeforeValidator(lambda x: printable(x) if isinstance(x, str) else x)]


class Picture(BaseModel):
    """A table of text. The first column numbers the slots, buckets or bits."""

    columns: list[str]
    rows: list[list[Text]]


class Measurement(BaseModel):
    name: Text
    samples: int
    measured: float
    expected: float
    low: float
    high: float


class Bar(BaseModel):
    label: str
    measured: float
    expected: float


class StepShown(BaseModel):
    """One operation of a counterexample, and the object after it."""

    call: Text
    outcome: Text = ""
    went_wrong: bool = False
    file: Text = ""
    lines_run: list[int] = []
    last_line: int = 0
    # Its columns are the place, what the student's object shows, and what it should.
    picture: Picture | None = None


class CheckResult(BaseModel):
    id: str
    title: Text
    status: Status
    score: float = 0
    max_score: float
    message: Text = ""
    mistake: str | None = None
    counterexample: Text | None = None
    hidden: bool = False
    # An earlier check that failed for the same reason, and holds the complaint.
    same_as: str | None = None
    # How many cases were not held against it, because they only showed such a mistake.
    set_aside: int = 0
    ran: Text = ""
    expected: Text = ""
    actual: Text = ""
    explanation: Text = ""
    hint: Text = ""
    file: Text = ""
    line: int = 0
    # The step that went wrong, the lines of `file` that ran in it, and the one that it was left by.
    blamed: Text = ""
    lines_run: list[int] = []
    last_line: int = 0
    steps: list[StepShown] = []
    picture: Picture | None = None
    measurements: list[Measurement] = []
    histogram: list[Bar] = []
    # Choices of the grader's that may be the cause of the failure.
    doubts: list[Text] = []

    @property
    def is_failure(self) -> bool:
        return self.status not in ("passed", "skipped")


class ProblemResult(BaseModel):
    id: str
    title: Text
    score: float
    max_score: float
    file: Text = ""
    is_notebook: bool = False
    # Whether there is any work on it, beyond the starter.
    is_started: bool = True
    # Why no check could run: not started, missing, or not loadable.
    obstacle: Text = ""
    checks: list[CheckResult]
    notes: list[Text] = []
    attention: list[Text] = []
    # Work that the grader could not read. With any, the score is no grade.
    unread: list[Text] = []
    output: Text = ""
    probes: list[Bar] = []
    # The student's code, by file or cell, where a failure points into it.
    code: dict[Text, Text] = {}

    @property
    def complaints(self) -> list[CheckResult]:
        """One failed check for each cause."""
        return [check for check in self.checks if check.is_failure and not check.same_as]

    @property
    def remarks(self) -> list[str]:
        """What the student should know, apart from what stands beside a failure."""
        shown = {
            doubt
            for check in self.checks
            if not check.same_as or check.hidden
            for doubt in check.doubts
        }
        shown |= {check.message for check in self.checks if check.id == MENDED}
        remarks = [text for text in self.notes + self.attention if text not in shown]
        if self.unread:
            causes = [cause for cause in self.unread if cause not in self.obstacle]
            remarks.append(" ".join(["This is no grade: some work could not be read.", *causes]))
        return list(dict.fromkeys(remarks))


class Limits(BaseModel):
    """As they were on the machine that graded. Times are CPU seconds."""

    slowdown: float
    # For a check that states no `seconds` of its own.
    call_seconds: float
    statement_seconds: float
    problem_seconds: float
    memory_mb: int


class Result(BaseModel):
    format: Literal[1] = 1
    student: Text
    seed: int
    score: float
    max_score: float
    problems: list[ProblemResult]
    notes: list[Text] = []
    unenforced: list[str] = []
    # Covers the submission, specs, cases and grader: while it holds, the result is current.
    fingerprint: str = ""
    # What it was graded by. Results of version 0.1.0 do not say.
    limits: Limits | None = None
    hashgrade: str = "0.1.0"
    python: str = ""

    @property
    def unread(self) -> list[str]:
        return list(dict.fromkeys(cause for problem in self.problems for cause in problem.unread))


def total(scores: list[float]) -> float:
    return round(sum(scores), 6)
