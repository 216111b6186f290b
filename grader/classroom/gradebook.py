"""Fills in the platform's own gradebook file, leaving every other cell as it was."""

import re
from typing import NamedTuple

from grader.classroom.grades import Row, number
from grader.classroom.roster import Matching, Roster, squeezed
from grader.errors import InputError
from grader.spec.yamlfile import nearest
from grader.storage import printable

CANVAS_ASSIGNMENT = re.compile(r"(.*) \((\d+)\)", re.DOTALL)
# Canvas's marks for an excused student, and for one to whom the work is not assigned.
LEFT_ALONE = ("EX", "N/A")


class Gradebook(NamedTuple):
    content: bytes
    remarks: list[str]


def grade_column(roster: Roster, wanted: str | None, title: str) -> int | None:
    """Where the grades go. None for a new column, or for a plain list."""
    if roster.kind == "list":
        return None
    header = [cell.strip() for cell in roster.sheet.rows[roster.header_row]]
    names = {i: [cell] for i, cell in enumerate(header)}
    if roster.kind == "canvas":
        names = {
            i: [cell, *m.groups()]
            for i, cell in enumerate(header)
            if (m := CANVAS_ASSIGNMENT.fullmatch(cell))
        }
    name = wanted or (title if roster.kind == "canvas" else "Grade")
    fitting = [i for i, spellings in names.items() if squeezed(name) in map(squeezed, spellings)]
    if len(fitting) == 1:
        return fitting[0]
    if fitting or wanted or roster.kind == "moodle":
        advice = nearest(name, [header[i] for i in fitting or names])
        raise InputError(
            f"{roster.sheet.path}: say with --column where the grades go: `{name}` fits "
            f"{len(fitting)} columns{advice}"
        )
    return None


def fill(
    roster: Roster, matching: Matching, rows: list[Row], wanted: str | None, title: str
) -> Gradebook:
    sheet, remarks, replaced = roster.sheet, [], []
    width = len(sheet.rows[roster.header_row])
    # A title above the headings, or an empty line, would stop the import.
    lines = {
        i: x + [""] * (width - len(x))
        for i, x in enumerate(sheet.rows)
        if i >= roster.header_row and any(x)
    }
    possible = next(
        (x for x in lines.values() if "pointspossible" in map(squeezed, x)), [""] * width
    )
    column = grade_column(roster, wanted, title)
    if column is None:
        column, title = width, title or "hashgrade"
        for line in [*lines.values(), *[possible] * (not any(possible))]:
            line.insert(column, "")
        lines[roster.header_row][column] = title
        possible[column] = number(rows[0].max_score).replace(".", sheet.decimal_mark)
        remarks.append(
            f"Canvas will offer to create `{title}`; --column names an assignment that exists."
        )
    people = {person.label: person for person in matching.absent} | matching.person_of
    for row in rows:
        if row.student in matching.doubts or row.score is None:
            continue
        person = people[row.student]
        line = lines[person.row]
        if line[column].strip().upper() in LEFT_ALONE:
            remarks.append(
                f"{person.label} is marked {line[column]} in the gradebook, and stays so."
            )
            continue
        # In Moodle the maximum follows the grade, in whatever language.
        stated = possible[column] if roster.kind == "canvas" else [*line, ""][column + 1]
        most = _as_number(stated) or row.max_score
        if not _as_number(stated):
            remarks.append(
                f"The gradebook's maximum is `{printable(stated)}`, no number of points, so "
                "scores were not scaled."
            )
        if most != row.max_score:
            remarks.append(
                f"Scores out of {number(row.max_score)} were scaled to the gradebook's "
                f"{number(most)}."
            )
        score = row.score * most / row.max_score
        if roster.kind == "moodle" and score > most:
            score = most
            remarks.append(
                f"{person.label} is over the maximum, which Moodle would skip: wrote the maximum."
            )
        if line[column].strip() and _as_number(line[column]) != round(score, 2):
            replaced.append(f"{person.label} (was {printable(line[column])})")
        line[column] = f"{score:.2f}".replace(".", sheet.decimal_mark)
    if replaced:
        remarks.append(
            f"The import replaces {len(replaced)} earlier marks, among them "
            f"{', '.join(replaced[:8])}."
        )
    delimiter = ";" if (roster.kind, sheet.delimiter) == ("canvas", ";") else ","
    return Gradebook(sheet.to_bytes(list(lines.values()), delimiter), list(dict.fromkeys(remarks)))


def _as_number(text: str) -> float | None:
    """The last point or comma is the decimal mark, unless three digits follow it alone."""
    match = re.fullmatch(r"([\d.,\s]*?\d)(?:[.,](\d{1,2}|\d{4,}))?", text.strip())
    return float(re.sub(r"\D", "", match[1]) + "." + (match[2] or "0")) if match else None
