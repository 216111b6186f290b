"""A student's grade, from their attempts, their marks and the policy. And grades.csv."""

from dataclasses import dataclass, field

from grader.classroom import counting, kept_results, worksheet
from grader.classroom.counting import Scored
from grader.classroom.course import Course
from grader.classroom.marks import Mark
from grader.classroom.matching import Student
from grader.classroom.policy import Terms
from grader.classroom.sheets import as_csv, as_text, number
from grader.judge.results import Result, total
from grader.spec.assignment import Assignment


@dataclass
class Row:
    student: Student
    max_score: float
    # None where there is no grade, which is not the same as a zero.
    raw_score: float | None = None
    score: float | None = None
    problems: dict[str, float] = field(default_factory=dict)
    marks: dict[str, Mark] = field(default_factory=dict)
    # The problems for which no file was found, and the items that nobody has marked.
    missing: list[str] = field(default_factory=list)
    unmarked: list[str] = field(default_factory=list)
    # The attempt that counts.
    attempt: str = ""
    late: str = ""
    late_percent: float = 0
    penalty: float = 0
    adjustment: float = 0
    is_withdrawn: bool = False
    # How the score came about, in words that the student may see.
    reasons: list[str] = field(default_factory=list)
    attention: list[str] = field(default_factory=list)

    @property
    def is_to_mark(self) -> bool:
        """Work that came some other way is marked too, once it has an adjustment."""
        has_work = self.student.attempts or self.unmarked or self.score is not None
        return bool(has_work) and not self.is_withdrawn

    @property
    def marked_points(self) -> float:
        return total([mark.points or 0 for mark in self.marks.values()])


def scored_attempts(course: Course, student: Student) -> list[Scored]:
    graded = [(x, result) for x in student.attempts if (result := course.record.result_of(x))]
    status = worksheet.status_of(student, course.roster)
    return counting.score_all(graded, course.policy, course.terms_of(student), status)


def row_of(course: Course, student: Student, fault: str = "") -> tuple[Row, Result | None]:
    """The grade, and the result that it rests on. `fault` is why some attempt was not graded."""
    terms, scored = course.terms_of(student), scored_attempts(course, student)
    row = Row(student, course.assignment.max_score, marks=course.marks.get(student.id, {}))
    result = None
    if fault or (student.attempts and not scored):
        row.attention.append(f"Not graded: {fault or 'there is no result yet'}.")
    elif scored:
        counted, doubts = _counted(scored, course, terms, row.marked_points)
        if len(scored) < len(student.attempts):
            doubts.append("An attempt is not graded yet: grade again, without --student.")
        result = counted.result
        _add_attempt(row, counted, scored, course.assignment)
        row.attention += doubts + counting.about_times(scored, course.policy, terms)
        status = worksheet.status_of(student, course.roster)
        row.attention += worksheet.doubts(student, status, course.policy)
        _add_up(row, terms, course.assignment, counted.result)
    else:
        row.attention.append("No submission.")
        _add_up(row, terms, course.assignment, None)
    row.attention += filter(None, [student.doubt])
    row.attention += [
        f"The work has changed since {item} was marked."
        for item, mark in row.marks.items()
        if mark.is_stale(student)
    ]
    doubts = row.attention
    row.attention = course.decisions.open_doubts(student, doubts, terms)
    if row.score is None and not row.unmarked:  # seen or not, an empty score needs its reason
        row.reasons += [doubt for doubt in doubts[:1] if doubt not in row.attention]
    is_released = course.policy.hidden_checks == "released"
    if result and (said := course.decisions.comments_on(result, is_released)):
        row.marks = row.marks | {"": Mark(comments=[*row.marks.get("", Mark()).comments, *said])}
    if terms.is_withdrawn:
        row.score, row.is_withdrawn = None, True
        row.reasons, row.attention, row.unmarked = ["Withdrawn."], [], []
    return row, result


def _counted(
    scored: list[Scored], course: Course, terms: Terms, marks: float
) -> tuple[Scored, list[str]]:
    if named := [x for x in scored if x.attempt.id == terms.attempt]:
        return named[0], counting.about_mended_copies(scored, named[0])
    contenders, about_kept = kept_results.contenders(scored, course.policy, course.assignment)
    counted, doubts = counting.choose(contenders, course.policy, marks)
    return counted, about_kept + doubts


def _add_attempt(row: Row, counted: Scored, scored: list[Scored], assignment: Assignment) -> None:
    result, lateness = counted.result, counted.lateness
    row.attempt, row.late, row.late_percent = counted.attempt.id, lateness.label, lateness.percent
    row.max_score = total([result.max_score, *(item.points for item in assignment.manual)])
    row.problems = {problem.id: problem.score for problem in result.problems if not problem.unread}
    row.missing = [problem.id for problem in result.problems if not problem.file]
    own = [x.attempt for x in scored if x.attempt.code and not x.attempt.mending]
    if len(own) > 1 and counted.original in own:
        row.reasons.append(f"Of {len(own)} attempts, {counted.original.id} counts.")
    if mending := counted.attempt.mending:
        row.adjustment -= mending.deduction
        cost = f"less {number(mending.deduction)}" if mending.deduction else "at no cost"
        row.reasons.append(f"A mended copy counts, {cost}: {mending.reason.rstrip('.')}.")
    causes = [
        text for problem in result.problems for text in [problem.obstacle, *problem.attention]
    ]
    causes += [x for x in result.unread + result.notes if not any(x in cause for cause in causes)]
    causes += [*counted.original.receipt.attention, lateness.doubt]
    if not (counted.attempt.code or kept_results.is_current(result, assignment)):
        causes.append("Graded on an earlier assignment, and the code is not kept: add it again.")
    row.attention += dict.fromkeys(filter(None, causes))


def _add_up(row: Row, terms: Terms, assignment: Assignment, result: Result | None) -> None:
    has_marks = any(mark.points is not None for mark in row.marks.values())
    # Work that came some other way, or that a person has read, is credited by an adjustment.
    if not (result or has_marks or terms.adjustments):
        return
    # A penalty alone does not say that anybody has read it.
    if result and result.unread and all(x.points < 0 for x in terms.adjustments):
        row.attention.insert(0, "No grade, since some work could not be read.")
        return
    raw = total([result.score if result else 0, row.marked_points])
    if result or has_marks:
        row.raw_score = raw
    if row.late_percent and raw:
        row.penalty = round(raw * row.late_percent / 100, 4)
        how = "as the platform says" if row.late == "flagged" else row.late
        row.reasons.append(f"{number(row.late_percent)}% off for being late ({how}).")
    for adjustment in terms.adjustments:
        row.adjustment += adjustment.points
        row.reasons.append(f"Adjusted by {adjustment.points:+g}: {adjustment.reason.rstrip('.')}.")
        if abs(adjustment.points) > row.max_score:
            row.attention.append(f"An adjustment of {adjustment.points:+g} is beyond the maximum.")
    row.unmarked = [x.id for x in assignment.manual if row.marks.get(x.id, Mark()).points is None]
    if row.unmarked:
        row.reasons.append(f"Not marked yet: {', '.join(row.unmarked)}.")
    else:
        row.score = max(0, round(raw - row.penalty + row.adjustment, 4))


def grades_csv(rows: list[Row], assignment: Assignment) -> str:
    problems = [problem.id for problem in assignment.problems]
    items = [item.id for item in assignment.manual]
    fixed = ["score", "max_score", "raw_score", "late", "late_penalty", "adjustment"]
    # An item called `score` must not hide the real one from a program that reads the file.
    taken = ["student", "name", *fixed, "notes"]
    headings = [f"{item}_marks" if item in taken else item for item in items]
    lines = [["student", "name", *fixed, *problems, *headings, "notes"]]
    for row in rows:
        lines.append(
            [
                *(as_text(row.student.id), as_text(row.student.name)),
                *map(number, [row.score, row.max_score, row.raw_score]),
                *(row.late, number(row.penalty), number(row.adjustment)),
                *(number(row.problems.get(name)) for name in problems),
                *(number(row.marks.get(item, Mark()).points) for item in items),
                as_text(" ".join(row.reasons + row.attention)),
            ]
        )
    return as_csv(lines)
