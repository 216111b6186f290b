"""From the record to the files and words that end a run."""

from grader.classroom import changes, gradebook, handback, marks, pages, policy, settings
from grader.classroom.changes import Basis, Change, Published
from grader.classroom.course import Course, some
from grader.classroom.folder import GradingFolder, sha
from grader.classroom.gradebook import Gradebook
from grader.classroom.grades import Row, grades_csv, row_of
from grader.classroom.matching import Student
from grader.classroom.run import Run, publish_result
from grader.judge.results import Result
from grader.report.feedback import defuse, wrapped
from grader.storage import printable

MOST_CHANGES_SHOWN = 30
PER_STUDENT = ("results/", "report/students/", "feedback/")


def publish(course: Course, run: Run, book: Gradebook | None) -> str:
    """Write the grades, the uploads and the report. Returns what to tell the instructor."""
    folder = course.folder
    report, feedback = pages.Report(course), handback.Handback(course)
    rows, now = _publish_students(course, run, report, feedback)
    files: dict[str, str | bytes] = {"grades.csv": grades_csv(rows, course.assignment)}
    if book:
        files[book.file_name] = book.fill(rows, feedback.comments)
    files |= feedback.files()
    moved = changes.between(course.published, now)
    files["changes.csv"] = changes.changes_csv(moved)
    remarks = [*course.remarks, *_remarks(course, rows), *(book.remarks if book else [])]
    remarks += feedback.remarks()
    files["report/index.html"] = report.class_page(rows, list(map(printable, remarks)))
    for name, content in files.items():
        folder.publish(name, content)
    for name in [*gradebook.FILE_NAMES.values(), *handback.FILE_NAMES]:
        if name not in files and folder.locate(name).exists():
            folder.withdraw(name)
            remarks.append(f"Took away {name}, which is out of date.")
    to_mark = [row.student for row in rows if row.is_to_mark]
    sheet = marks.write_blank_sheet(folder, to_mark, course.assignment.manual, course.marks)
    if moved:
        text = changes.changes_csv(moved).encode()
        folder.write(f"record/changes/{folder.started}-{sha(text)[:4]}.csv", text)
    # Last, so that a run that is killed leaves its changes for the next one to report.
    folder.save(changes.FILE_NAME, now)
    lines = [_count(course, run), *remarks, *_about_changes(moved), *_about_files(folder)]
    lines += _about_students(course, run, rows)
    said = [wrapped(printable(line), "", "    ", break_long_words=False) for line in lines]
    if folder.is_dry_run:
        said.append("This was a dry run: nothing was changed.")
    else:
        written = [folder.in_use.get(name, name) for name in filter(None, [*files, sheet])]
        said += [f"wrote {folder.path / name}" for name in written]
    return defuse("\n".join(said))


def _publish_students(
    course: Course, run: Run, report: pages.Report, feedback: handback.Handback
) -> tuple[list[Row], Published]:
    """One student at a time, so that the results of any class fit in memory."""
    folder, rows, current = course.folder, [], set()
    now = Published(
        policy=sha(folder.read(policy.FILE_NAME) or b""),
        roster=sha(folder.read(settings.ROSTER) or b""),
    )
    for student in course.students:
        row, result = _row(course, run, student)
        rows.append(row)
        now.students[student.id] = _basis(row, result, course)
        stem, own = report.stems[student.id], {}
        if result:
            current.add(publish_result(folder, stem, student, result))
            own[f"report/students/{stem}.html"] = page = report.add(row, result)
        if row.score is not None:
            shown = result and handback.for_student(result, course)
            if not result or shown != result:
                page = report.student_page(row, shown)
            if feedback.add(row, shown, page, f"feedback/{stem}.html"):
                own[f"feedback/{stem}.html"] = page
        for name, content in own.items():
            folder.publish(name, content)
        current.update(own)
    # On some disks, a name that differs only in case is the same file.
    folded = set(map(str.casefold, current))
    for name in list(folder.published):
        if name.startswith(PER_STUDENT) and name.casefold() not in folded:
            folder.withdraw(name)
    return rows, now


def _row(course: Course, run: Run, student: Student) -> tuple[Row, Result | None]:
    faults = [run.faults[x.id] for x in student.attempts if x.id in run.faults]
    row, result = row_of(
        course, student, f"a fault of the grader's ({faults[0]})" if faults else ""
    )
    if result and row.attempt in run.waiting:
        row.attention.append("This result is out of date: grade again without --student.")
    return row, result


def _basis(row: Row, result: Result | None, course: Course) -> Basis:
    basis = Basis(
        score=row.score,
        max_score=row.max_score,
        attempts=[attempt.id for attempt in row.student.attempts],
        counted=row.attempt,
        marks={x.id: row.marks.get(x.id, marks.Mark()).points for x in course.assignment.manual},
        late=row.late,
        late_percent=row.late_percent,
        adjustment=row.adjustment,
        is_withdrawn=row.is_withdrawn,
    )
    if result:
        if mending := course.record.attempts[row.attempt].mending:
            basis.is_mended, basis.deduction = True, mending.deduction
        basis.checks, basis.seed, basis.hashgrade = result.score, result.seed, result.hashgrade
        if result.fingerprint.count("-") == 2:
            basis.spec, basis.engine, _ = result.fingerprint.split("-")
    return basis


def _remarks(course: Course, rows: list[Row]) -> list[str]:
    rows = [row for row in rows if not row.is_withdrawn]
    graded = [row for row in rows if row.attempt]
    absent = [row.student for row in rows if not row.student.attempts]
    lists = {
        "NOBODY has a file for (is it the right problem?)": [
            problem.id
            for problem in course.assignment.problems
            if graded and all(problem.id in row.missing for row in graded)
        ],
        "In the roster, with no submission": list(map(_named, absent)),
        "Submitted, but matched to no student of the roster": [
            row.student.id for row in rows if row.student.doubt
        ],
        "No grade until their items are marked": [_named(x.student) for x in rows if x.unmarked],
        "No grade, since their work could not be read or graded": [
            _named(row.student)
            for row in rows
            if row.student.attempts and row.score is None and not row.unmarked
        ],
    }
    kept = {row.student.id for row in graded if not course.record.attempts[row.attempt].code}
    heading = "Kept from version 0.1.0, and not graded again until you add the download"
    lists[heading] = sorted(kept)
    untimed = [
        row.student.id
        for row in graded
        if not (row.student.id in kept or row.late or course.terms_of(row.student).submitted)
        and not any(x.time or x.receipt.platform == "canvas" for x in row.student.attempts)
    ]
    if course.policy.due:
        lists["There is a due date, but the download gives no time (so no penalty) for"] = untimed
    return [f"{heading}: {some(names)}." for heading, names in lists.items() if names]


def _named(student: Student) -> str:
    return student.id if student.name in ("", student.id) else f"{student.name} ({student.id})"


def _count(course: Course, run: Run) -> str:
    attempts = course.record.attempts.values()
    platforms = sorted({attempt.receipt.platform for attempt in attempts} - {"earlier"})
    count = sum(bool(student.attempts) for student in course.students)
    tried = {student.id for students in run.to_grade.values() for student in students}
    failed = {student.id for attempt in run.faults for student in run.to_grade[attempt]}
    return (
        f"{count} {'submission' if count == 1 else 'submissions'} "
        f"({', '.join(platforms) or 'kept results'}) on "
        f"{', '.join(problem.id for problem in course.assignment.problems)}: "
        f"{len(tried - failed)} graded, {count - len(tried)} unchanged."
    )


def _about_changes(moved: list[Change]) -> list[str]:
    first = [x.student for x in moved if x.before.score is None and x.why == "new attempt"]
    others = [x for x in moved if x.before.score is not None or x.why != "new attempt"]
    lines = [f"First grades, for a new attempt: {some(first)}."] if first else []
    if others:
        lines.append("1 grade moved:" if len(others) == 1 else f"{len(others)} grades moved:")
        lines += [f"  {change.in_words()}" for change in others[:MOST_CHANGES_SHOWN]]
    if others[MOST_CHANGES_SHOWN:]:
        lines.append(f"  and {len(others) - MOST_CHANGES_SHOWN} more, which changes.csv lists.")
    return lines or ["No grade moved."]


def _about_files(folder: GradingFolder) -> list[str]:
    lines = []
    for place in sorted({place.removesuffix(name) for name, place in folder.kept.items()}):
        names = [name for name in folder.kept if folder.kept[name] == place + name]
        names.sort(key=lambda name: name.count("/"))
        where = "would be kept" if folder.is_dry_run else f"kept in {folder.path / place}"
        lines.append(f"The earlier {some(names, 6)}: {where}")
    if "grades.csv" in folder.kept and not folder.kept.keys() & {"report/index.html"}:
        lines.append("An edit to grades.csv changes no grade: use the policy, or marks/.")
    lines += [
        f"{folder.path / name} IS OUT OF DATE: it is open in another program, or read-only. Use "
        f"{folder.path / other}, or close it and run this again."
        for name, other in folder.in_use.items()
    ]
    return lines


def _about_students(course: Course, run: Run, rows: list[Row]) -> list[str]:
    lines = [
        f"NOT GRADED, by the grader's fault: {run.to_grade[attempt][0].id}: {why}"
        for attempt, why in run.faults.items()
    ]
    if needy := [row.student.id for row in rows if row.attention]:
        lines.append(f"Needs your attention: {some(needy)}.")
    return lines
