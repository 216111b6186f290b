"""Whose grade has moved since the last run, and why."""

from typing import Literal, NamedTuple

from pydantic import BaseModel

from grader.classroom.sheets import as_csv, as_text, number

FILE_NAME = "record/grades.json"


class Basis(BaseModel):
    """A grade, and everything that it rests on."""

    score: float | None = None
    max_score: float = 0
    attempts: list[str] = []
    counted: str = ""
    is_mended: bool = False
    deduction: float = 0
    # The counted attempt's result, and what graded it.
    checks: float | None = None
    spec: str = ""
    engine: str = ""
    hashgrade: str = ""
    seed: int | None = None
    # Each item's points, or None while it is unmarked.
    marks: dict[str, float | None] = {}
    late: str = ""
    late_percent: float | None = None
    adjustment: float = 0
    is_withdrawn: bool = False


class Published(BaseModel):
    format: Literal[1] = 1
    # Digests of the two files.
    policy: str = ""
    roster: str = ""
    students: dict[str, Basis] = {}


class Change(NamedTuple):
    student: str
    before: Basis
    after: Basis
    why: str

    def in_words(self) -> str:
        before, after = (
            "no grade" if x.score is None else f"{number(x.score)}/{number(x.max_score)}"
            for x in (self.before, self.after)
        )
        if self.before.score is not None and self.after.score is not None:
            after += f" ({round(self.after.score - self.before.score, 4):+g})"
        return f"{self.student}: {before} -> {after}, {self.why}"


def between(earlier: Published, now: Published) -> list[Change]:
    edited = [name for name in ("policy", "roster") if getattr(earlier, name) != getattr(now, name)]
    changes = []
    for student in now.students | earlier.students:
        before, after = earlier.students.get(student, Basis()), now.students.get(student, Basis())
        is_rescaled = before.score is not None and before.max_score != after.max_score
        if before.score != after.score or is_rescaled:
            why = "; ".join(_causes(before, after, " or ".join(edited)))
            changes.append(Change(student, before, after, why))
    return changes


def _causes(before: Basis, after: Basis, edited: str) -> list[str]:
    """`edited` names the instructor's files that have changed."""
    is_mended_again = not edited and (before.is_mended or after.is_mended)
    edited = edited or "policy"
    if not after.max_score:
        return [f"{edited}: the work is now under another id"]
    causes = []
    is_upgrade = before.hashgrade == "0.1.0" and not before.attempts
    is_other_attempt = before.counted != after.counted and not is_upgrade
    if is_other_attempt and after.counted and after.counted not in before.attempts:
        causes.append("mended copy" if after.is_mended else "new attempt")
    elif is_other_attempt and before.counted and after.counted:
        reasons = _about_grading(before, after)
        if is_mended_again and not reasons and before.marks == after.marks:
            causes.append("mended copy")
        else:
            causes.append(f"{', '.join(reasons or [edited])}: another attempt counts")
    elif before.checks != after.checks or before.max_score != after.max_score:
        causes += _about_grading(before, after) if before.max_score else []
        # That version kept no code, so nothing shows whether this is the same.
        if is_upgrade and causes and causes[0].startswith("new hashgrade"):
            causes[0] += " or new attempt"
    if before.max_score and before.marks.keys() != after.marks.keys() and "spec" not in causes:
        causes.append("spec")
    if _given(before.marks) != _given(after.marks):
        causes.append("marks")
    is_same_rate = before.late_percent in (None, after.late_percent) and before.late == after.late
    if not (is_other_attempt or is_same_rate or (is_upgrade and causes)):
        causes.append(f"{edited}: lateness")
    if before.adjustment != after.adjustment and before.is_mended == after.is_mended:
        if not after.is_mended or before.deduction == after.deduction:
            causes.append("policy: adjustment")
        elif not is_other_attempt:
            causes.append("mended copy")
    if before.is_withdrawn != after.is_withdrawn:
        causes.append("policy: withdrawn" if after.is_withdrawn else "policy: no longer withdrawn")
    if causes:
        return causes
    return ["graded again" if before.checks != after.checks else edited]


def _about_grading(before: Basis, after: Basis) -> list[str]:
    if before.checks is None or after.checks is None:
        return ["graded" if before.checks is None else "not graded"]
    causes = []
    if (before.spec and before.spec != after.spec) or before.max_score != after.max_score:
        causes.append("spec")
    if before.seed not in (None, after.seed):
        causes.append("seed")
    if before.engine != after.engine:
        causes.append(f"new hashgrade ({before.hashgrade} to {after.hashgrade})")
    return causes


def _given(marks: dict[str, float | None]) -> dict[str, float]:
    return {item: points for item, points in marks.items() if points is not None}


def changes_csv(changes: list[Change]) -> str:
    rows = [
        [as_text(x.student), number(x.before.score), number(x.after.score), x.why] for x in changes
    ]
    return as_csv([["student", "before", "after", "why"], *rows])
