"""What a person can do. Each action checks that they saw the latest, and writes at once."""

from grader.classroom import decisions, logs, marks
from grader.classroom.course import Course
from grader.classroom.folder import sha
from grader.classroom.grades import Row, row_of
from grader.classroom.marks import Mark
from grader.classroom.sheets import as_text, number
from grader.errors import InputError
from grader.review.desk import Desk, Standing
from grader.review.resolutions import Form, resolve
from grader.spec.assignment import ManualItem


class Stale(InputError):
    """Somebody else has changed it since the page was made."""


def seen(*values: object) -> str:
    """What a form carries back, to show which state its page was made from."""
    return sha(ascii(values).encode())[:16]


def mark_seen(row: Row, item: ManualItem) -> str:
    mark = row.marks.get(item.id, Mark())
    return seen(mark.points, mark.comments, decisions.work_of(row.student))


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
        "work": decisions.work_of(row.student),
    }
    if not entry["points"] and old.points is not None and in_sheets.points is not None:
        raise InputError(f"Not saved: the points are from {in_sheets.place}. Clear them there.")
    mark = marks.reviewed(
        in_sheets, entry | {"comment": as_text(entry["comment"])}, item, "Not saved"
    )
    is_same = (mark.points, mark.comments) == (old.points, old.comments)
    if is_same and not old.is_stale(row.student):
        return
    (desk.path / "marks").mkdir(exist_ok=True)
    logs.append(desk.path / marks.FROM_REVIEW, entry, desk.name)
    course.marks.setdefault(row.student.id, {})[item.id] = mark
    standing.rows[key] = row_of(course, row.student)[0]
    if row.attention and not standing.rows[key].attention:
        standing.doubted.remove(key)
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
    ticked = [x for i, x in enumerate(row.attention) if f"doubt-{i}" in form]
    detail = ""
    if action != decisions.SEEN:
        detail = resolve(desk.path, row, action, form)
        # Points or a date for work that is nobody's still leave it out of the gradebook.
        ticked = [doubt for doubt in ticked if doubt != row.student.doubt]
    for doubt in ticked or [""]:
        values = row.student.id, decisions.work_of(row.student), doubt, action, detail
        entry = dict(zip(decisions.DECISION_COLUMNS, values, strict=True))
        logs.append(desk.path / decisions.DECISIONS, entry, desk.name)
