"""From stored results, the policy and the roster to the files and words that end a run."""

from grader.classroom import gradebook, policy
from grader.classroom.course import Course
from grader.classroom.folder import GradingFolder
from grader.classroom.grades import Row, grades_csv, row_of
from grader.classroom.pages import write_report
from grader.classroom.run import Summary
from grader.judge.results import total
from grader.report.feedback import defuse, wrapped
from grader.storage import printable, write_atomically

MOST_NAMED = 12


def publish(course: Course, folder: GradingFolder, summary: Summary) -> str:
    """Write the grades, the gradebook and the report. Returns what to tell the instructor."""
    rows = _rows(course, folder, summary)
    remarks = _remarks(course, folder, rows)
    title, written = course.assignment.title, [folder.path / "grades.csv"]
    write_atomically(written[0], grades_csv(rows, course.problem_ids))
    for platform in ("canvas", "moodle"):
        path = folder.path / f"{platform}-import.csv"
        if course.roster and course.roster.kind == platform:
            filled = gradebook.fill(course.roster, course.matching, rows, course.column, title)
            write_atomically(path, filled.content)
            written.append(path)
            remarks += filled.remarks
        elif path.exists():
            path.unlink()
            remarks.append(f"Removed {path.name}, which is out of date; --roster writes it again.")
    written.append(write_report(folder, title, rows, course.problem_ids, remarks))
    lines = [
        wrapped(printable(line), "", "  ") for line in _account(course, summary, rows, remarks)
    ]
    return defuse("\n".join([*lines, *(f"wrote {path}" for path in written)]))


def _rows(course: Course, folder: GradingFolder, summary: Summary) -> list[Row]:
    rows, matching = [], course.matching
    max_score = total([problem.max_score for problem in course.assignment.problems])
    for student in course.download.students:
        fault = summary.faults.get(student.id)
        result = None if fault else folder.read_result(student.id)
        row = row_of(
            student, result, max_score, f"a fault of the grader's ({fault})" if fault else ""
        )
        if result and student.id in summary.waiting:
            row.attention.append("This result is out of date: grade again without --student.")
        if person := matching.person_of.get(student.id):
            row.name = person.name or row.name
        row.attention += filter(None, [matching.doubts.get(student.id)])
        policy.apply(course.rules, row, student)
        rows.append(row)
    for person in matching.absent:
        row = Row(person.label, person.name, max_score, attention=["No submission."])
        policy.apply(course.rules, row, None)
        rows.append(row)
    return rows


def _some(names: list[str]) -> str:
    more = f" and {len(names) - MOST_NAMED} more" * (len(names) > MOST_NAMED)
    return printable(", ".join(names[:MOST_NAMED])) + more


def _remarks(course: Course, folder: GradingFolder, rows: list[Row]) -> list[str]:
    download, matching, rules = course.download, course.matching, course.rules
    absent = [
        p.label if p.name in ("", p.label) else f"{p.name} ({p.label})" for p in matching.absent
    ]
    graded = [row for row in rows if row.problems]
    lists = {
        "NOBODY has a file for (is it the right problem?)": [
            name
            for name in course.problem_ids
            if graded and all(name in row.missing for row in graded)
        ],
        "Graded into this folder before, but not in this download": folder.results_of_others(
            [s.id for s in download.students]
        ),
        "Not read, as they are no submissions": download.ignored,
        "In the roster, with no submission": absent,
        "Submitted, but matched to no student of the roster": list(matching.doubts),
    }
    remarks = [f"{heading}: {_some(names)}." for heading, names in lists.items() if names]
    untimed = any(not (s.submitted or s.id in rules.submitted) for s in download.students)
    if rules.due and untimed:
        gives = "only a late flag" if download.platform == "canvas" else "no time (so no penalty)"
        remarks.append(f"There is a due date, but the download gives {gives}.")
    return remarks


def _account(course: Course, summary: Summary, rows: list[Row], remarks: list[str]) -> list[str]:
    count = len(course.download.students)
    kept = count - summary.graded - len(summary.faults)
    needy = [row.student for row in rows if row.attention]
    return [
        f"{count} submission{'s' * (count != 1)} ({course.download.platform}) on "
        f"{', '.join(course.problem_ids)}: {summary.graded} graded, {kept} unchanged.",
        *remarks,
        *(
            f"NOT GRADED, by the grader's fault: {who}: {why}"
            for who, why in summary.faults.items()
        ),
        *[f"Needs your attention: {_some(needy)}."] * bool(needy),
    ]
