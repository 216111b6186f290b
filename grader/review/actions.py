"""What a person can do. Each action checks that they saw the latest, and writes at once."""

import math
from collections.abc import Mapping
from dataclasses import replace

from grader.classroom import decisions, logs, marks
from grader.classroom.course import Course, read_course
from grader.classroom.folder import open_folder, sha
from grader.classroom.grades import Row, row_of
from grader.classroom.marks import Mark
from grader.classroom.record import Mending
from grader.classroom.settings import Given
from grader.classroom.sheets import as_text, number
from grader.errors import InputError
from grader.intake.versions import find
from grader.review.desk import Desk, Standing
from grader.review.policy_edits import change_policy
from grader.spec.assignment import ManualItem

Form = Mapping[str, str]


class Stale(InputError):
    """Somebody else has changed it since the page was made."""


def seen(*values: object) -> str:
    """What a form carries back, to show which state its page was made from."""
    return sha(ascii(values).encode())[:16]


def mark_seen(row: Row, item: ManualItem) -> str:
    mark = row.marks.get(item.id, Mark())
    return seen(mark.points, mark.comments, row.attempt)


def doubts_seen(course: Course, row: Row) -> str:
    return seen(row.attention, course.terms_of(row.student), decisions.work_of(row.student))


def save_mark(desk: Desk, standing: Standing, key: str, item: ManualItem, form: Form) -> None:
    course, row = standing.course, standing.rows[key]
    old = row.marks.get(item.id, Mark())
    if form.get("seen") != mark_seen(row, item):
        now = "no points" if old.points is None else number(old.points)
        raise Stale(f"Not saved: this changed after you opened it. It now has {now}, as shown.")
    in_sheets = old.in_sheets or old
    entry = {
        "student": row.student.id,
        "item": item.id,
        "points": form.get("points", "").strip(),
        "comment": form.get("comment", "").strip(),
        "replaces": number(in_sheets.points),
    }
    mark = marks.reviewed(
        in_sheets, entry | {"comment": as_text(entry["comment"])}, item, "Not saved"
    )
    if (mark.points, mark.comments) == (old.points, old.comments):
        return
    (desk.path / "marks").mkdir(exist_ok=True)
    logs.append(desk.path / marks.FROM_REVIEW, entry, desk.name)
    course.marks.setdefault(row.student.id, {})[item.id] = mark
    standing.rows[key] = row_of(course, row.student)[0]
    desk.took_in(marks.FROM_REVIEW)


def save_comment(desk: Desk, standing: Standing, form: Form) -> None:
    entry = {name: form.get(name, "").strip() for name in decisions.COMMENT_COLUMNS}
    about = entry["problem"], entry["mistake"]
    if about not in standing.mistakes:
        raise InputError("Nobody makes this mistake any more.")
    now = standing.course.decisions.comments.get(about, "")
    if form.get("seen") != seen(now):
        raise Stale(
            f"Not saved: somebody has written “{now}” since. Yours was “{entry['comment']}”."
        )
    logs.append(desk.path / decisions.COMMENTS, entry, desk.name)


def settle(desk: Desk, standing: Standing, key: str, form: Form) -> None:
    """Settles the ticked doubts, by what the form's action does."""
    row, action = standing.rows[key], form.get("action", "")
    if form.get("seen") != doubts_seen(standing.course, row):
        raise Stale("Not done: this changed after you opened it. Here it is as it now stands.")
    detail = "" if action == "seen" else _change_folder(desk, row, action, form)
    ticked = [x for i, x in enumerate(row.attention) if f"doubt-{i}" in form]
    for doubt in ticked or [""]:
        values = row.student.id, decisions.work_of(row.student), doubt, action, detail
        entry = dict(zip(decisions.DECISION_COLUMNS, values, strict=True))
        logs.append(desk.path / decisions.DECISIONS, entry, desk.name)


def _change_folder(desk: Desk, row: Row, action: str, form: Form) -> str:
    """Nothing is written unless the folder can then still be read. Returns what was done."""
    student, detail = row.student, form.get("value", "").strip()
    with open_folder(desk.path) as folder:
        course = read_course(folder, Given())
        if action == decisions.CHOSE:
            detail = _only_version(course, row, detail) if form.get("is_file") else detail
            change_policy(folder, "attempts", student.id, detail)
        elif action == "matched":
            detail = course.student(detail).id
            if detail == student.id:
                raise InputError("Name the student whose work this is.")
            change_policy(folder, "belongs_to", student.id, detail)
        elif action == "extended":
            detail = detail.replace("T", " ")
            change_policy(folder, "extensions", student.id, detail)
        elif action == "adjusted":
            points, reason = _points(detail), form.get("reason", "").strip()
            entry = {"student": student.id, "points": points, "reason": reason}
            change_policy(folder, "adjustments", None, entry)
            detail = f"{points:+g}: {reason}"
        else:
            raise InputError(f"There is no action `{action}`.")
        try:
            read_course(folder, Given())
        except InputError as error:  # its place is in a file that was never written
            raise InputError(f"Not done: {str(error).partition(': ')[2]}") from None
        folder.commit()
    return detail


def _points(text: str) -> float:
    try:
        points = float(text.replace(",", "."))
    except ValueError:
        points = math.nan
    if not math.isfinite(points):
        raise InputError(f"`{text}` is not a number of points, such as -1.5.")
    return points


def rival_files(course: Course, row: Row) -> list[list[str]]:
    """For each problem that the counted work has in several versions: their files."""
    if not (attempt := course.record.attempts.get(row.attempt)) or not attempt.code:
        return []
    original = course.record.attempts[attempt.mending.of] if attempt.mending else attempt
    submission, assignment = course.record.submission_of(original), course.assignment
    found = (find(submission, x, assignment.modules).versions for x in assignment.problems)
    files = [list(dict.fromkeys((x.stand_in or x.main).path for x in each)) for each in found]
    return [paths for paths in files if len(paths) > 1]


def _only_version(course: Course, row: Row, file: str) -> str:
    """Adds a copy of the attempt without this file's rivals, and gives its id."""
    rivals = {x for paths in rival_files(course, row) if file in paths for x in paths} - {file}
    if not rivals:
        raise InputError(f"{file} is not one of several versions.")
    record = course.record
    counted = record.attempts[row.attempt]
    original = record.attempts[counted.mending.of] if counted.mending else counted
    submission = record.submission_of(counted)
    files = {file: record.submission_of(original).files.get(file, b"")} | {
        path: content for path, content in submission.files.items() if path not in rivals
    }
    deduction = counted.mending.deduction if counted.mending else 0
    mending = Mending(
        of=original.id, reason=f"{file} is the version that counts", deduction=deduction
    )
    return record.add(original.receipt, replace(submission, files=files), mending).id
