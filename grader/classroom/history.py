"""One student's whole record, for office hours and appeals."""

import csv
import io
from collections.abc import Iterator
from pathlib import Path

from grader.classroom import handback
from grader.classroom.counting import Scored
from grader.classroom.course import Course
from grader.classroom.grades import Row, row_of, scored_attempts
from grader.classroom.matching import Student
from grader.classroom.sheets import as_text
from grader.errors import InputError
from grader.report.feedback import defuse, score, wrapped
from grader.storage import decode, printable, safe_name, write_atomically


def account_of(course: Course, student: Student) -> str:
    row, result = row_of(course, student)
    lines = [f"{student.name} ({student.id})" if student.name else student.id]
    lines += [wrapped(text, "Needs your attention: ", "  ") for text in row.attention]
    lines += ["", "Attempts (* counts):"] if student.attempts else []
    lines += [_attempt_line(scored, row) for scored in scored_attempts(course, student)]
    if changes := list(_changes(course, student)):
        lines += ["", "Changes of grade:", *changes]
    return defuse(printable("\n".join([*lines, "", handback.in_full(row, result, course)])))


def _attempt_line(scored: Scored, row: Row) -> str:
    attempt, result = scored.attempt, scored.result
    facts = [f"{time:%Y-%m-%d %H:%M %Z}".strip() if (time := scored.original.time) else "no time"]
    if scored.lateness.label:
        facts.append(f"late ({scored.lateness.label})")
    if mending := attempt.mending:
        facts.append(f"mends {mending.of}, less {mending.deduction:g}: {mending.reason}")
    if not attempt.code:
        facts.append("its code was not kept")
    facts.append(f"hashgrade {result.hashgrade}")
    points = "unread" if result.unread else score(result.score, result.max_score)
    start = f"{'*' if attempt.id == row.attempt else ' '} {attempt.id}  {points:>9}  "
    return wrapped(", ".join(facts), start)


def _changes(course: Course, student: Student) -> Iterator[str]:
    for name in course.folder.names_in("record/changes"):
        for change in csv.DictReader(io.StringIO(decode(course.folder.read(name) or b""))):
            if change.get("student") == as_text(student.id):
                before, after = (change[key] or "no grade" for key in ("before", "after"))
                yield f"  {Path(name).name[:10]}  {before} -> {after}, {change['why']}"


def write_files(course: Course, student: Student, target: Path) -> list[Path]:
    """Each attempt into a folder of its own. One that is there already may hold a TA's work."""
    attempts = [attempt for attempt in student.attempts if attempt.code]
    if not attempts:
        raise InputError(f"{course.folder.path}: no code of {student.id}'s is on record")
    new = [attempt for attempt in attempts if not (target / attempt.id).exists()]
    for attempt in new:
        files = course.record.submission_of(attempt).files
        folders = {parent.as_posix() for name in files for parent in Path(name).parents}
        (target / attempt.id).mkdir(parents=True)
        for name, content in files.items():
            # An archive can hold a file and a folder of one name, or two that differ in case.
            path = target.joinpath(attempt.id, *map(safe_name, name.split("/")))
            while name in folders or path.exists():
                name, path = "", path.with_name(f"{path.stem} (copy){path.suffix}")
            write_atomically(path, content)
    return [target / attempt.id for attempt in new]
