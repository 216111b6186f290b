"""Marks and comments by people, from any number of spreadsheets in marks/."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import count
from pathlib import Path

from grader.classroom.decisions import work_of
from grader.classroom.folder import GradingFolder
from grader.classroom.matching import Directory, Student
from grader.classroom.sheets import as_csv, as_text, from_text, number, read_sheet, squeezed
from grader.errors import InputError
from grader.spec.assignment import ManualItem
from grader.spec.yamlfile import nearest
from grader.storage import printable

COLUMNS = ("student", "item", "points", "comment")
# What `hashgrade review` writes. Its last row for a student and an item counts.
FROM_REVIEW = "marks/from-review.csv"
COMMENT_HEADINGS = ("comments", "feedback", "kommentar")
NEEDED = set(COLUMNS[:3])
WORKBOOKS = (".xlsx", ".xls", ".ods", ".numbers")


@dataclass
class Mark:
    points: float | None = None
    comments: list[str] = field(default_factory=list)
    # The file and row that gave the points.
    place: str = ""
    # If it was marked in the browser: what the other sheets say.
    in_sheets: "Mark | None" = None
    # And which work the marker had in front of them.
    work: str = ""

    def is_stale(self, student: Student) -> bool:
        return self.work not in ("", work_of(student))


# For each student, each item that some sheet has a row for. A general comment's item is "".
Marks = dict[str, dict[str, Mark]]


def read_marks(
    folder: GradingFolder, items: list[ManualItem], directory: Directory, belongs_to: dict[str, str]
) -> Marks:
    marks: Marks = defaultdict(dict)
    by_id = {item.id.casefold(): item for item in items}
    latest: dict[tuple[str, str], tuple[dict[str, str], ManualItem | None, str]] = {}
    for path in _files(folder, (".csv", ".tsv")):
        for place, cells in _rows(path):
            name = from_text(cells["student"])
            # Marks follow a submission that has since been matched to a student.
            student = directory.find(name) or directory.find(belongs_to.get(name, name))
            item = by_id.get(cells["item"].casefold())
            is_blank = not (cells["points"] or cells["comment"])
            if student is None and not is_blank:
                advice = nearest(cells["student"], directory.ids)
                raise InputError(f"{place}: there is no student `{cells['student']}`{advice}")
            if item is None and (cells["points"] or (cells["item"] and not is_blank)):
                advice = nearest(cells["item"], [item.id for item in items])
                raise InputError(f"{place}: the assignment has no item `{cells['item']}`{advice}")
            if student:
                mark = marks[student.id].setdefault(item.id if item else "", Mark())
                if path == folder.locate(FROM_REVIEW):
                    latest[student.id, item.id if item else ""] = cells, item, place
                else:
                    _add(mark, cells, item, place)
    for (student_id, item_id), row in latest.items():
        marks[student_id][item_id] = reviewed(marks[student_id][item_id], *row)
    return dict(marks)


def reviewed(in_sheets: Mark, cells: dict[str, str], item: ManualItem | None, place: str) -> Mark:
    """A mark from the browser stands in for the one that its marker saw, and for no other."""
    mark = Mark(in_sheets.points, list(in_sheets.comments), in_sheets.place, in_sheets)
    mark.work = cells.get("work", "")
    if cells["points"] and cells.get("replaces", "").replace(",", ".") == number(mark.points):
        mark.points = None
    _add(mark, cells, item, place)
    return mark


def _files(folder: GradingFolder, endings: tuple[str, ...]) -> list[Path]:
    paths = [folder.locate(name) for name in folder.names_in("marks")]
    # Excel leaves a lock file beside each one that is open.
    return [path for path in paths if path.suffix.lower() in endings and path.name[0] != "~"]


def _rows(path: Path) -> Iterator[tuple[str, dict[str, str]]]:
    sheet = read_sheet(path)
    header: list[str] = []
    for row_number, row in enumerate(sheet.rows, 1):
        place, headings = f"{path}, row {row_number}", list(map(squeezed, row))
        if NEEDED.issubset(headings):
            header = ["comment" if heading in COMMENT_HEADINGS else heading for heading in headings]
        elif header and any(map(str.strip, row)):
            if any(map(str.strip, row[len(header) :])):
                raise InputError(f"{place}: it has more cells than there are headings")
            cells = [x for x in zip(header, map(str.strip, row), strict=False) if x[1]]
            comment = "\n".join(text for heading, text in cells if heading == "comment")
            yield place, dict.fromkeys(COLUMNS, "") | dict(cells) | {"comment": comment}
    if not header and any(map(any, sheet.rows)):
        raise InputError(f"{path}: it needs the headings {', '.join(COLUMNS)}")


def _add(mark: Mark, cells: dict[str, str], item: ManualItem | None, place: str) -> None:
    comment = printable(from_text(cells["comment"]).replace("\r\n", "\n"))
    if comment and comment not in mark.comments:
        mark.comments.append(comment)
    if not (item and cells["points"]):
        return
    text = cells["points"].removeprefix("'")
    if not re.fullmatch(r"(\d{1,9}([.,]\d*)?|[.,]\d+)([eE][-+]?\d\d?)?", text):
        raise InputError(f"{place}: `{text}` is not a number of points, such as 7.5")
    points = float(text.replace(",", "."))
    if points > item.points:
        raise InputError(f"{place}: {text} is more than the {number(item.points)} of `{item.id}`")
    if mark.points not in (None, points):
        raise InputError(
            f"{mark.place} gives {cells['student']} {number(mark.points)} for `{item.id}`, but "
            f"{place} gives {number(points)}"
        )
    mark.points, mark.place = points, place


def unread_workbooks(folder: GradingFolder) -> list[str]:
    return [f"{path} is not read: save it as CSV." for path in _files(folder, WORKBOOKS)]


def write_blank_sheet(
    folder: GradingFolder, students: list[Student], items: list[ManualItem], marks: Marks
) -> str | None:
    """A new sheet for what none lists yet. None is rewritten: a TA may be filling it in."""
    rows = [
        [as_text(student.id), item.id, "", "", as_text(student.name), number(item.points)]
        for item in items
        for student in students
        if item.id not in marks.get(student.id, {})
    ]
    if not rows:
        return None
    name = next(x for n in count(1) if not folder.locate(x := f"marks/sheet-{n}.csv").exists())
    # Excel takes a file for UTF-8 only if it has the mark.
    folder.write(name, as_csv([[*COLUMNS, "name", "out_of"], *rows]).encode("utf-8-sig"))
    return name
