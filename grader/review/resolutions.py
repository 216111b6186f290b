"""The answers to a doubt that change the policy: choose, match, extend and adjust."""

import math
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

from grader.classroom import decisions, policy
from grader.classroom.course import Course, read_course
from grader.classroom.folder import open_folder
from grader.classroom.grades import Row
from grader.classroom.matching import Directory, Student
from grader.classroom.policy import Terms
from grader.classroom.record import Attempt, Mending
from grader.classroom.settings import Given
from grader.errors import InputError
from grader.intake.versions import find
from grader.review.policy_edits import change_policy

Form = Mapping[str, str]
MOST_POINTS = 1e6


def resolve(path: Path, row: Row, action: str, form: Form) -> str:
    """Nothing is written unless the folder can then still be read. Returns what was done."""
    ways = {
        decisions.CHOSE: _choose,
        decisions.MATCHED: _match,
        decisions.EXTENDED: _extend,
        decisions.ADJUSTED: _adjust,
    }
    if action not in ways:
        raise InputError(f"There is no action `{action}`.")
    with open_folder(path) as folder:
        done = ways[action](read_course(folder, Given()), row, form.get("value", "").strip(), form)
        try:
            read_course(folder, Given())
        except InputError as error:
            draft = str(folder.locate(policy.FILE_NAME))
            raise InputError(f"Not done: {str(error).replace(draft, policy.FILE_NAME)}") from None
        folder.commit()
    return done


def _choose(course: Course, row: Row, value: str, form: Form) -> str:
    """The value is an attempt, or with a problem, one of its files."""
    problem = form.get("problem")
    attempt = _copy_with_version(course, row, problem, value).id if problem else value
    key = _as_written(course, row.student, course.policy.attempts)
    change_policy(course.folder, "attempts", key, attempt)
    return attempt


def _match(course: Course, row: Row, owner: str, form: Form) -> str:
    own = submissions_of(course, row.student)
    submission = form.get("submission", "")
    if submission not in own:
        raise InputError("Choose the submission to match.")
    if len(own) == 1 and course.terms_of(row.student) != Terms():
        raise InputError(
            f"Not done: {policy.FILE_NAME} has other entries for {row.student.id}, which would "
            "stay behind. Move them, or take them out."
        )
    if owner == submission and submission in course.policy.belongs_to:
        change_policy(course.folder, "belongs_to", submission, None)
        return f"{submission} to itself"
    owner = course.student(owner).id
    if owner == row.student.id:
        raise InputError("Name the student whose work this is.")
    change_policy(course.folder, "belongs_to", submission, owner)
    return f"{submission} to {owner}"


def _extend(course: Course, row: Row, value: str, form: Form) -> str:
    due, rules = value.replace("T", " "), course.policy
    try:
        is_later = bool(rules.due) and rules.in_utc(due) > rules.in_utc(rules.due or "")
    except ValueError as error:
        raise InputError(f"Not done: {error}") from None
    if not is_later:
        raise InputError(f"Not done: {due} is no later than the class's due date.")
    key = _as_written(course, row.student, rules.extensions)
    change_policy(course.folder, "extensions", key, due)
    return due


def _adjust(course: Course, row: Row, value: str, form: Form) -> str:
    try:
        points = float(value.replace(",", "."))
    except ValueError:
        points = math.nan
    if not abs(points) <= MOST_POINTS:
        raise InputError(f"`{value}` is not a number of points, such as -1.5.")
    reason = form.get("reason", "").strip()
    entry = {"student": row.student.id, "points": points, "reason": reason}
    change_policy(course.folder, "adjustments", None, entry)
    return f"{points:+g}: {reason}"


def _as_written(course: Course, student: Student, section: Mapping[str, str]) -> str:
    """A section of the policy may already have the student, under another of their ids."""
    directory = Directory(course.students)
    names = [name for name in section if (x := directory.find(name)) and x.id == student.id]
    return names[-1] if names else student.id


def submissions_of(course: Course, student: Student) -> list[str]:
    """The names under which the student's work was handed in."""
    own = {attempt.id for attempt in student.attempts}
    return [name for name, attempts in course.record.by_student().items() if attempts[0].id in own]


def rival_files(course: Course, row: Row) -> dict[str, list[str]]:
    """For each problem that the counted work has in several versions: their files."""
    if not (attempt := course.record.attempts.get(row.attempt)) or not attempt.code:
        return {}
    submission = replace(course.record.submission_of(attempt), versions={})
    rivals = {}
    for problem in course.assignment.problems:
        versions = find(submission, problem, course.assignment.modules).versions
        if len(paths := list(dict.fromkeys(version.label for version in versions))) > 1:
            rivals[problem.id] = paths
    return rivals


def _copy_with_version(course: Course, row: Row, problem: str, file: str) -> Attempt:
    """It keeps every file, since a rival may hold other problems, or the essay."""
    if file not in rival_files(course, row).get(problem, []):
        raise InputError(f"{file} is not one of several versions.")
    counted = course.record.attempts[row.attempt]
    versions = counted.versions | {problem: file}
    submission = replace(course.record.submission_of(counted), versions=versions)
    earlier = counted.mending or Mending(of=counted.id, reason="", deduction=0)
    reason = "; ".join(filter(None, [earlier.reason, f"{file} counts for {problem}"]))
    mending = earlier.model_copy(update={"reason": reason})
    return course.record.add(counted.receipt, submission, mending)
