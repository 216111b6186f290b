"""The static HTML report: one page for the class, and one that can be sent to each student."""

import re
from collections import Counter, defaultdict
from dataclasses import dataclass, field
from statistics import mean, median
from typing import Any, NamedTuple
from urllib.parse import quote

from grader.classroom.course import Course
from grader.classroom.grades import Row
from grader.judge.results import CheckResult, Result
from grader.report import web
from grader.storage import printable

BINS = 10
MOST_MISTAKES = 8
# What differs between notices of one kind: numbers, files, and whatever is quoted.
PARTICULARS = re.compile(r"\S*[\d_/]\S*|\S+\.\w+|`[^`]*`|\([^)]*\)")


class Notice(NamedTuple):
    row: Row
    text: str


@dataclass
class Lesson:
    """A mistake worth reteaching, with the shortest example of it."""

    problem: str
    example: CheckResult
    students: list[Row] = field(default_factory=list)


@dataclass
class Overview:
    """What the class page needs. Results are read one at a time, so any class fits in memory."""

    # For each problem's title, each check's title: how many passed.
    passes: dict[str, Counter[str]] = field(default_factory=dict)
    lessons: dict[tuple[str, str], Lesson] = field(default_factory=dict)
    # By student.
    mistakes: dict[str, list[str]] = field(default_factory=dict)
    unenforced: set[str] = field(default_factory=set)

    def add(self, row: Row, result: Result) -> None:
        self.unenforced.update(result.unenforced)
        for problem in result.problems:
            passes = self.passes.setdefault(problem.title, Counter())
            passes.update({check.title: int(check.status == "passed") for check in problem.checks})
            for check in [] if problem.obstacle else problem.complaints:
                name = web.mistake_name(check) or check.title
                self.mistakes.setdefault(row.student.id, []).append(name)
                lesson = self.lessons.setdefault((problem.id, name), Lesson(problem.title, check))
                if not lesson.students or lesson.students[-1] is not row:
                    lesson.students.append(row)
                if 0 < len(check.counterexample or "") < len(lesson.example.counterexample or ""):
                    lesson.example = check


def notices_by_kind(rows: list[Row]) -> list[list[Notice]]:
    """The rarest first, since a long list of like ones must not bury them."""
    kinds: dict[str, list[Notice]] = defaultdict(list)
    for row in rows:
        for text in dict.fromkeys(row.attention):
            kinds[" ".join(PARTICULARS.sub("", text).split()[:8])].append(Notice(row, text))
    return sorted(kinds.values(), key=len)


def _distribution(rows: list[Row]) -> dict[str, Any]:
    scores = [row.score for row in rows if row.score is not None]
    counts = Counter(
        min(int(BINS * row.score / row.max_score), BINS - 1)
        for row in rows
        if row.score is not None
    )
    return {
        "bins": [(100 * i // BINS, counts[i]) for i in range(BINS)],
        "tallest": max(counts.values(), default=1),
        "graded": sum(bool(row.attempt) and not row.is_withdrawn for row in rows),
        "mean": mean(scores) if scores else None,
        "median": median(scores) if scores else None,
    }


class Report:
    def __init__(self, course: Course) -> None:
        self.assignment, self.overview = course.assignment, Overview()
        self.title = printable(course.assignment.title) or "Grades"
        self.stems = course.folder.stems([student.id for student in course.students])
        self.environment = web.environment()
        self.environment.filters["page"] = self._page_of

    def _page_of(self, row: Row) -> str:
        return f"students/{quote(self.stems[row.student.id], safe='')}.html"

    def add(self, row: Row, result: Result) -> str:
        """Count the student in the class's figures, and return their page."""
        if not row.is_withdrawn:
            self.overview.add(row, result)
        return self.student_page(row, result)

    def student_page(self, row: Row, result: Result | None) -> str:
        # The template gets neither the seed nor anything about other students.
        return self.environment.get_template("student.html").render(
            title=self.title,
            row=row,
            items=self.assignment.manual,
            problems=result.problems if result else [],
            notes=result.notes if result else [],
        )

    def class_page(self, rows: list[Row], remarks: list[str]) -> str:
        lessons = sorted(self.overview.lessons.items(), key=lambda x: (-len(x[1].students), x[0]))
        return self.environment.get_template("class.html").render(
            title=self.title,
            rows=rows,
            max_score=self.assignment.max_score,
            problem_ids=[problem.id for problem in self.assignment.problems],
            item_ids=[item.id for item in self.assignment.manual],
            remarks=remarks,
            notices=notices_by_kind(rows),
            sections=sorted({row.student.section for row in rows} - {""}),
            overview=self.overview,
            lessons=[lesson for _, lesson in lessons[:MOST_MISTAKES]],
            **_distribution(rows),
        )
