"""Everything that a class run is given, read and checked before anyone is graded."""

import re
from dataclasses import dataclass
from pathlib import Path

from grader.classroom import gradebook, policy
from grader.classroom.roster import Matching, Roster, match, read_roster, squeezed
from grader.errors import InputError
from grader.intake.downloads import Download, Student
from grader.intake.platforms import parse_time
from grader.spec.assignment import Assignment

MOODLE_TIMES = ["%A, %d %B %Y, %I:%M %p", "%A, %B %d, %Y, %I:%M %p", "%A, %d %B %Y, %H:%M"]


@dataclass
class Course:
    download: Download
    assignment: Assignment
    roster: Roster | None
    column: str | None
    matching: Matching
    rules: policy.Policy

    @property
    def problem_ids(self) -> list[str]:
        return [problem.id for problem in self.assignment.problems]


def read_course(
    download: Download,
    assignment: Assignment,
    roster_file: Path | None,
    column: str | None,
    policy_file: Path,
) -> Course:
    students = download.students
    roster = read_roster(roster_file) if roster_file else None
    if column and (roster is None or roster.kind == "list"):
        raise InputError("--column needs a --roster that is a Canvas or Moodle gradebook")
    matching = Matching({}, [], {})
    if roster:
        gradebook.grade_column(roster, column, assignment.title)
        matching = match(roster, students, download.platform)
        if roster.kind == "moodle":
            _add_lateness(roster, matching, students)
    known = {student.id for student in students} | {person.label for person in matching.absent}
    return Course(
        download, assignment, roster, column, matching, policy.load_policy(policy_file, known)
    )


def _add_lateness(roster: Roster, matching: Matching, students: list[Student]) -> None:
    """Moodle's download has no times, but its worksheet does. They are read in English."""
    header = list(map(squeezed, roster.sheet.rows[roster.header_row]))
    for student in students:
        if person := matching.person_of.get(student.id):
            cells = dict(zip(header, roster.sheet.rows[person.row], strict=False))
            written = cells.get("lastmodifiedsubmission", "").strip()
            student.submitted = student.submitted or parse_time(written, MOODLE_TIMES)
            student.late_flag |= bool(re.search(r"\blate\b", cells.get("status", "")))
