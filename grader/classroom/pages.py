"""The static HTML report: one page for the class, and one that can be sent to each student."""

from collections import Counter
from dataclasses import dataclass, field
from pathlib import Path
from statistics import mean, median
from typing import Any, NamedTuple
from urllib.parse import quote

import jinja2

from grader.classroom.folder import GradingFolder, file_stem
from grader.classroom.grades import Row
from grader.judge.results import CheckResult, Result
from grader.report.feedback import points
from grader.report.terminal import WORDS
from grader.storage import printable, write_atomically

BINS = 10
MOST_MISTAKES = 8
CONTEXT_LINES = 8


class Line(NamedTuple):
    number: int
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
    unenforced: set[str] = field(default_factory=set)

    def add(self, row: Row, result: Result) -> None:
        self.unenforced.update(result.unenforced)
        for problem in result.problems:
            passes = self.passes.setdefault(problem.title, Counter())
            passes.update({check.title: int(check.status == "passed") for check in problem.checks})
            for check in problem.checks:
                if not check.mistake:
                    continue
                lesson = self.lessons.setdefault(
                    (problem.id, check.mistake), Lesson(problem.title, check)
                )
                if not lesson.students or lesson.students[-1] is not row:
                    lesson.students.append(row)
                if 0 < len(check.counterexample or "") < len(lesson.example.counterexample or ""):
                    lesson.example = check


def _numbered(source: str, around: int = 0) -> list[Line]:
    lines = [Line(number, text) for number, text in enumerate(source.rstrip().split("\n"), 1)]
    return [line for line in lines if not around or abs(line.number - around) <= CONTEXT_LINES]


def _environment() -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.PackageLoader("grader.classroom"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    environment.filters |= {
        "points": lambda value: "" if value is None else points(value),
        "numbered": _numbered,
        "page": lambda row: f"students/{quote(file_stem(row.student), safe='')}.html",
        "word": lambda status: WORDS[status].lower(),
    }
    return environment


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
        "graded": sum(row.raw_score is not None for row in rows),
        "mean": mean(scores) if scores else None,
        "median": median(scores) if scores else None,
    }


def write_report(
    folder: GradingFolder, title: str, rows: list[Row], problem_ids: list[str], remarks: list[str]
) -> Path:
    environment, overview = _environment(), Overview()
    report, title = folder.path / "report", printable(title) or "Grades"
    pages = set()
    for row in rows:
        if row.raw_score is not None and (result := folder.read_result(row.student)):
            overview.add(row, result)
            # The template gets neither the seed nor anything about other students.
            page = environment.get_template("student.html").render(
                title=title, row=row, problems=result.problems, notes=result.notes
            )
            pages.add(path := report / "students" / f"{file_stem(row.student)}.html")
            write_atomically(path, page)
    for gone in set(report.glob("students/*.html")) - pages:
        gone.unlink()
    lessons = sorted(overview.lessons.items(), key=lambda item: (-len(item[1].students), item[0]))
    page = environment.get_template("class.html").render(
        title=title,
        rows=rows,
        problem_ids=problem_ids,
        remarks=remarks,
        overview=overview,
        lessons=[lesson for _, lesson in lessons[:MOST_MISTAKES]],
        **_distribution(rows),
    )
    write_atomically(report / "index.html", page)
    return report / "index.html"
