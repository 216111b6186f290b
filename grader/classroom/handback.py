"""Feedback for the whole class in one upload, or else a list for a mail merge."""

import re
from dataclasses import dataclass, field

import click

from grader.classroom.course import Course, some
from grader.classroom.grades import Row
from grader.classroom.record import Attempt
from grader.classroom.sheets import as_csv, as_text, number
from grader.judge.results import CheckResult, ProblemResult, Result
from grader.report import terminal
from grader.report.feedback import score, wrapped
from grader.storage import safe_name, zipped

CANVAS, MOODLE, MAIL = "canvas-feedback.zip", "moodle-feedback.zip", "mail-merge.csv"
FILE_NAMES = (CANVAS, MOODLE, MAIL)


def for_student(result: Result, course: Course) -> Result:
    """Until they are released, hidden checks show only their points."""
    if course.policy.hidden_checks == "released":
        return result
    # A result may be older than the assignment, so both have a say in what is hidden.
    now = {p.id: {c.id for c in p.checks if c.hidden} for p in course.assignment.problems}
    problems = [_without_hidden(p, now.get(p.id, set())) for p in result.problems]
    return result.model_copy(update={"problems": problems})


def _without_hidden(problem: ProblemResult, hidden_ids: set[str]) -> ProblemResult:
    hidden = [check for check in problem.checks if check.hidden or check.id in hidden_ids]
    if not hidden:
        return problem
    checks = [
        CheckResult(
            id="hidden",
            title="A hidden check",
            status=check.status,
            score=check.score,
            max_score=check.max_score,
            message="Its feedback is withheld for now.",
        )
        if check in hidden
        else check
        for check in problem.checks
    ]
    doubts = {doubt for check in hidden for doubt in check.doubts}
    attention = [text for text in problem.attention if text not in doubts]
    # What the code printed may be a hidden check's inputs.
    return problem.model_copy(update={"checks": checks, "attention": attention, "output": ""})


def _heading(row: Row, course: Course) -> list[str]:
    grade = "no grade yet" if row.score is None else score(row.score, row.max_score)
    lines = [f"{course.assignment.title or 'Your grade'}: {grade}", *row.reasons]
    for item in course.assignment.manual:
        if (mark := row.marks.get(item.id)) and mark.points is not None:
            lines.append(f"{item.title or item.id}: {score(mark.points, item.points)}")
            lines += [f"  {comment}" for comment in mark.comments]
    return lines + (row.marks[""].comments if "" in row.marks else [])


def in_brief(row: Row, result: Result | None, course: Course) -> str:
    """For a gradebook's comment, or the body of an email."""
    lines = _heading(row, course)
    for problem in result.problems if result else []:
        lines.append(f"{problem.title}: {score(problem.score, problem.max_score)}")
        if problem.obstacle:
            lines.append(f"  {problem.obstacle}")
            continue
        for check in problem.complaints:
            said = [f"{check.title}.", check.message, check.explanation, *check.doubts]
            lines.append(wrapped(" ".join(filter(None, said)), "  - "))
    return "\n".join(lines)


def in_full(row: Row, result: Result | None, course: Course) -> str:
    blocks = ["\n".join(_heading(row, course)), *(terminal.blocks(result) if result else [])]
    return click.unstyle("\n\n".join(blocks)) + "\n"


@dataclass
class Handback:
    """Collects the feedback of the students who have a grade."""

    course: Course
    canvas: dict[str, str] = field(default_factory=dict)
    moodle: dict[str, str] = field(default_factory=dict)
    mail: list[list[str]] = field(default_factory=list)
    comments: dict[str, str] = field(default_factory=dict)
    has_withheld: bool = False

    def add(self, row: Row, result: Result | None, page: str, page_name: str) -> bool:
        """Whether the page must be a file of that name, to be attached to an email."""
        student = row.student
        self.comments[student.id] = in_brief(row, result, self.course)
        checks = (
            [check for problem in result.problems for check in problem.checks] if result else []
        )
        self.has_withheld |= any(check.id == "hidden" and not check.ran for check in checks)
        if name := _canvas_name(student.attempts):
            self.canvas[name] = in_full(row, result, self.course)
            return False
        if participant := self._participant(row):
            name = safe_name(re.sub(r"[_/]", " ", student.name).lstrip(".~ ") or "Participant")
            self.moodle[f"{name}_{participant}_assignsubmission_file/feedback.html"] = page
            return False
        known_as = [*(student.person.ids if student.person else []), student.id]
        known_as += [alias for attempt in student.attempts for alias in attempt.receipt.aliases]
        email = next((text for text in known_as if "@" in text), "")
        self.mail.append(
            [
                *map(as_text, [student.id, student.name, email]),
                *map(number, [row.score, row.max_score]),
                *map(as_text, [self.comments[student.id], page_name]),
            ]
        )
        return True

    def _participant(self, row: Row) -> str:
        student, roster = row.student, self.course.roster
        if roster and roster.kind == "moodle":
            return student.person.label if student.person else ""
        is_moodle = any(attempt.receipt.platform == "moodle" for attempt in student.attempts)
        return student.id if is_moodle and student.id.isdigit() else ""

    def files(self) -> dict[str, bytes]:
        files = {x: zipped(y) for x, y in [(CANVAS, self.canvas), (MOODLE, self.moodle)] if y}
        if self.mail:
            headings = ["student", "name", "email", "score", "max_score", "feedback", "attachment"]
            files[MAIL] = as_csv([headings, *self.mail]).encode("utf-8-sig")
        return files

    def remarks(self) -> list[str]:
        remarks, roster = [], self.course.roster
        if self.has_withheld:
            remarks.append(
                "The feedback to send withholds the hidden checks. `hidden_checks: released` in "
                "the policy adds them."
            )
        if self.mail and (self.canvas or self.moodle):
            students = some([line[0] for line in self.mail])
            remarks.append(f"The platform's zip cannot reach {students}: see {MAIL}.")
        if self.moodle and not (roster and roster.kind == "moodle"):
            remarks.append(
                f"If these are teams, give the worksheet as --roster before using {MOODLE}."
            )
        return remarks


def _canvas_name(attempts: list[Attempt]) -> str:
    """Canvas knows the student by these numbers. The attachment must be of their latest upload."""
    receipts = [attempt.receipt for attempt in attempts if attempt.receipt.attachment]
    if not receipts:
        return ""
    latest = max(receipts, key=lambda receipt: receipt.attachment or 0)
    start = "feedback" if latest.name or latest.student.isdigit() else "anon"
    return f"{start}_{latest.student}_{latest.attachment}_feedback.txt"
