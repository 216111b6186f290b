"""Takes in what version 0.1.0 left in a grading folder: results and grades, but no code."""

import csv
import html
import io
import re

from pydantic import ValidationError

from grader.classroom.changes import Basis, Published
from grader.classroom.folder import GradingFolder, sha
from grader.classroom.record import Attempt, Record
from grader.intake.downloads import Receipt
from grader.judge.results import Result
from grader.spec.assignment import Assignment
from grader.spec.problem import Problem
from grader.storage import decode


def foreign_results(folder: GradingFolder) -> list[Result]:
    """Those in results/ that this version did not write. One of a newer format stops the run."""
    results = []
    for name in folder.names_in("results"):
        if name.endswith(".json") and not folder.is_ours(name, folder.read(name) or b""):
            try:
                results.append(Result.model_validate(folder.read_json(name)))
            except ValidationError:
                continue  # it is kept, should it have to be replaced
    return results


def take_in(record: Record, results: list[Result]) -> None:
    rows = _old_rows(record.folder)
    for result in results:
        row = rows.get(result.student, {})
        late = row.get("late") or ""
        receipt = Receipt(
            student=result.student,
            platform="earlier",
            name=row.get("name") or "",
            is_late=late == "flagged",
        )
        if not row:
            receipt.attention.append("Their row in grades.csv was gone, and any lateness with it.")
        days = re.match(r"\d{1,6}(?= day)", late)
        attempt = Attempt(
            id=f"a{sha(result.student.encode())[:11]}",
            receipt=receipt,
            code=None,
            days_late=int(days[0]) if days else 0,
        )
        if attempt.id not in record.attempts:
            record.save_result(attempt, result)
            record.save(attempt)


def old_assignment(folder: GradingFolder, results: list[Result]) -> Assignment | None:
    """Each file of cases holds its spec, weights and all, and grades.csv says which were used."""
    specs = {}
    for name in folder.names_in("cases"):
        if data := folder.read_json(name).get("problem"):
            specs[data["id"]] = Problem.model_validate(data)
    headings = next(iter(_old_rows(folder).values()), {})
    graded = [problem.id for result in results[:1] for problem in result.problems]
    ids = [name for name in headings if name in specs] or graded
    if not ids or set(ids) - specs.keys():
        return None
    page = re.search(r"<h1>(.*)</h1>", decode(folder.read("report/index.html") or b""))
    title = html.unescape(page[1]) if page and page[1] != "Grades" else ""
    return Assignment(title, [specs[name] for name in ids])


def old_grades(folder: GradingFolder) -> Published:
    def number(text: str | None) -> float | None:
        return float(text) if text and re.fullmatch(r"-?\d+(\.\d+)?", text) else None

    bases = {
        student: Basis(
            score=number(row.get("score")),
            max_score=number(row.get("max_score")) or 0,
            checks=number(row.get("raw_score")),
            late=row.get("late") or "",
            adjustment=number(row.get("adjustment")) or 0,
            hashgrade="0.1.0",
        )
        for student, row in _old_rows(folder).items()
    }
    return Published(students=bases)


def _old_rows(folder: GradingFolder) -> dict[str, dict[str, str]]:
    reader = csv.DictReader(io.StringIO(decode(folder.read("grades.csv") or b"")))
    try:
        return {re.sub(r"^'(?=[-=+@])", "", row.get("student") or ""): row for row in reader}
    except csv.Error:
        return {}
