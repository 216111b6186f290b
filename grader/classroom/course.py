"""Everything that a class run is given, read and checked before anyone is graded."""

from dataclasses import dataclass
from pathlib import Path

from grader.classroom import gradebook, policy
from grader.classroom.roster import Matching, Roster, match, read_roster
from grader.errors import InputError
from grader.intake.downloads import Download
from grader.spec.assignment import Assignment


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
    known = {student.id for student in students} | {person.label for person in matching.absent}
    return Course(
        download, assignment, roster, column, matching, policy.load_policy(policy_file, known)
    )
