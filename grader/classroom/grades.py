"""The class's grades as rows, and as grades.csv."""

import csv
import io
from dataclasses import dataclass, field

from grader.intake.downloads import Student
from grader.judge.results import Result

# A spreadsheet runs a cell that starts with one of these.
FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")


@dataclass
class Row:
    student: str
    name: str
    max_score: float
    # Both are None where there is no grade, which is not the same as a zero.
    raw_score: float | None = None
    score: float | None = None
    problems: dict[str, float] = field(default_factory=dict)
    # The problems for which no file was found.
    missing: list[str] = field(default_factory=list)
    late: str = ""
    penalty: float = 0
    adjustment: float = 0
    # How the policy changed the score, in words that the student may see.
    reasons: list[str] = field(default_factory=list)
    attention: list[str] = field(default_factory=list)


def row_of(student: Student, result: Result | None, max_score: float, cause: str) -> Row:
    row = Row(student.id, student.name, max_score, attention=list(student.attention))
    if result is None:
        row.attention.append(f"Not graded: {cause or 'there is no result yet'}.")
        return row
    row.raw_score = row.score = result.score
    row.max_score = result.max_score
    row.problems = {problem.id: problem.score for problem in result.problems}
    row.missing = [problem.id for problem in result.problems if not problem.file]
    causes = [
        text for problem in result.problems for text in [problem.obstacle, *problem.attention]
    ]
    causes += [note for note in result.notes if not any(note in cause for cause in causes)]
    row.attention += dict.fromkeys(filter(None, causes))
    return row


def as_text(cell: str) -> str:
    return "'" + cell if cell.lstrip(" ").startswith(FORMULA_STARTS) else cell


def number(value: float | None) -> str:
    return "" if value is None else f"{value:.4f}".rstrip("0").rstrip(".")


def grades_csv(rows: list[Row], problem_ids: list[str]) -> str:
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(
        [
            "student",
            "name",
            "score",
            "max_score",
            "raw_score",
            "late",
            "late_penalty",
            "adjustment",
            *problem_ids,
            "notes",
        ]
    )
    for row in rows:
        writer.writerow(
            [
                *(as_text(row.student), as_text(row.name)),
                *map(number, [row.score, row.max_score, row.raw_score]),
                *(row.late, number(row.penalty), number(row.adjustment)),
                *(number(row.problems.get(name)) for name in problem_ids),
                as_text(" ".join(row.reasons + row.attention)),
            ]
        )
    return text.getvalue()
