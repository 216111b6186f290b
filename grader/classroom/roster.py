"""Who is in the class, from a platform's gradebook or a plain list, and whose work is whose."""

import re
import unicodedata
from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from grader.classroom.sheets import Sheet, read_sheet
from grader.errors import InputError
from grader.intake.downloads import Student
from grader.storage import printable

ID_HEADING = re.compile(
    r"(student|user|sis|sisuser|sislogin|orgdefined|github|net|participant)?(id|number|no|idnumber|login|username)"
    r"|identifier|sid|e?mail(address)?|github|folder"
)
NAME_HEADING = re.compile(
    r"(student|full|studentfull)?name|student|(first|given|last|family|sur)name"
)
PARTICIPANT = re.compile(r"\D+?\s?(\d+)")
TITLE_ROWS = 20


@dataclass
class Person:
    row: int
    ids: list[str]
    name: str
    # In Moodle, the whole of "Participant 5512".
    identifier: str = ""

    @property
    def label(self) -> str:
        return self.ids[0] if self.ids else self.name


@dataclass
class Roster:
    sheet: Sheet
    kind: Literal["canvas", "moodle", "list"]
    header_row: int
    people: list[Person]


def squeezed(text: str) -> str:
    """Letters and digits alone, whatever their case, as Canvas puts a name in a file's name."""
    return re.sub(r"[\W_]", "", unicodedata.normalize("NFKC", text).casefold())


def read_roster(path: Path) -> Roster:
    sheet = read_sheet(path)
    rows = [[printable(cell.strip()) for cell in row] for row in sheet.rows]
    headings = [list(map(squeezed, row)) for row in rows[:TITLE_ROWS]]
    scores = [
        sum(bool(ID_HEADING.fullmatch(h) or NAME_HEADING.fullmatch(h)) for h in row)
        for row in headings
    ]
    filled = [i for i, row in enumerate(rows) if any(row)]
    if not filled:
        raise InputError(f"{path}: the roster is empty")
    if not any(scores):
        return _without_headings(sheet, rows, filled)
    top = scores.index(max(scores))
    header = headings[top]
    id_columns = [i for i, heading in enumerate(header) if ID_HEADING.fullmatch(heading)]
    name_columns = [i for i, heading in enumerate(header) if NAME_HEADING.fullmatch(heading)]
    is_canvas = {"id", "section"} <= set(header) and bool({"student", "lastname"} & set(header))
    is_moodle = "identifier" in header and "grade" in header
    people = []
    for number in filled[filled.index(top) + 1 :]:
        cells = rows[number] + [""] * len(header)
        ids = [cells[i].lstrip("#") for i in id_columns if cells[i]]
        name = " ".join(cells[i] for i in name_columns).strip()
        if is_moodle and (participant := PARTICIPANT.fullmatch(cells[header.index("identifier")])):
            ids = [participant[1], *(x for x in ids if x != participant[0])]
        # Canvas's rows for points and posting have no id, and its test student is nobody.
        is_filler = is_canvas and (not cells[header.index("id")] or squeezed(name) == "studenttest")
        if (ids or name) and not is_filler and rows[number] != rows[top]:
            people.append(
                Person(number, ids, name, cells[header.index("identifier")] if is_moodle else "")
            )
    if not people:
        raise InputError(f"{path}: there is no student under the headings in line {top + 1}")
    return Roster(sheet, "canvas" if is_canvas else "moodle" if is_moodle else "list", top, people)


def _without_headings(sheet: Sheet, rows: list[list[str]], filled: list[int]) -> Roster:
    """A bare list, or a Moodle worksheet in another language."""
    body = [rows[i] for i in filled[1:]]
    found = [PARTICIPANT.fullmatch(row[0]) for row in body]
    words = {re.sub(r"\d+$", "", row[0]) for row in body}
    if body and all(found) and len(words) == 1 and len(rows[filled[0]]) >= 5:
        people = [
            Person(i, [m[1]], "".join(rows[i][1:2]), m[0])
            for i, m in zip(filled[1:], found, strict=True)
            if m
        ]
        return Roster(sheet, "moodle", filled[0], people)
    if any(len(list(filter(None, rows[i]))) > 2 for i in filled):
        raise InputError(
            f"{sheet.path}: no column has a heading such as id, username, email or name"
        )
    people = []
    for i in filled:
        cells = list(filter(None, rows[i]))
        people.append(Person(i, cells[:1], " ".join(cells)))
    return Roster(sheet, "list", -1, people)


@dataclass
class Matching:
    person_of: dict[str, Person]
    absent: list[Person]
    # Submissions that are nobody's for certain, and why.
    doubts: dict[str, str]


def match(roster: Roster, students: list[Student], platform: str) -> Matching:
    """By id; failing that by name, if just one student has it. Never a guess between two."""
    by_id: dict[str, list[Person]] = defaultdict(list)
    by_name: dict[object, list[Person]] = defaultdict(list)
    # A platform's own id is in one column, and the others must not be mistaken for it.
    same_platform = platform == roster.kind
    for person in roster.people:
        for key in {
            key for text in person.ids[: 1 if same_platform else None] for key in _id_keys(text)
        }:
            by_id[key].append(person)
        for name in _name_keys(person.name):
            by_name[name].append(person)
    claims: dict[int, list[Student]] = defaultdict(list)
    doubts, doubted = {}, set[int]()
    for student in students:
        ids = [student.id, *student.aliases]
        if platform == "moodle" and not same_platform:  # its numbers mean nothing elsewhere
            ids = []
        fitting = [person for text in ids for person in by_id[_id_key(text)]]
        if platform == "moodle":  # a group's number can happen to be a participant's too
            fitting = [person for person in fitting if _may_be_called(person, student.name)]
        if not fitting and not same_platform:
            name = student.name or student.id
            fitting = [
                p for key in _name_keys(name) for p in by_name[key] if not _contradicts(p, student)
            ]
        rows = {person.row: person for person in fitting}
        if len(rows) == 1:
            claims[min(rows)].append(student)
        elif rows:
            doubts[student.id] = (
                f"Could be any of {', '.join(p.label for p in rows.values())} in the roster."
            )
            doubted |= rows.keys()
        else:
            doubts[student.id] = "Not in the roster."
    people = {person.row: person for person in roster.people}
    for row, claimants in claims.items():
        for student in claimants if len(claimants) > 1 else []:
            doubts[student.id] = (
                f"{len(claimants)} submissions fit {people[row].label} in the roster."
            )
    person_of = {
        claimants[0].id: people[row] for row, claimants in claims.items() if len(claimants) == 1
    }
    absent = [person for row, person in people.items() if row not in claims and row not in doubted]
    return Matching(person_of, absent, doubts)


def _may_be_called(person: Person, name: str) -> bool:
    ours, theirs = (
        {squeezed(word) for word in re.split(r"[\s,_]+", x)} - {""} for x in (person.name, name)
    )
    # Blind marking leaves the one word Participant, in some language, and no name to compare.
    return not ours or bool(ours & theirs) or squeezed(name) in squeezed(person.identifier)


def _contradicts(person: Person, student: Student) -> bool:
    """Two different email addresses make a namesake, not a match."""
    return all(
        any("@" in text for text in ids) for ids in (person.ids, [student.id, *student.aliases])
    )


def _id_key(text: str) -> str:
    """Spreadsheets drop leading zeros, and may add `.0`."""
    text = unicodedata.normalize("NFKC", text).casefold().strip()
    number = re.fullmatch(r"'?0*(\d+)(\.0+)?", text)
    return number[1] if number else text


def _id_keys(text: str) -> set[str]:
    return {_id_key(text), _id_key(text.partition("@")[0])}


def _name_keys(name: str) -> set[object]:
    words = sorted(filter(None, map(squeezed, re.split(r"[\s,_]+", name))))
    return {squeezed(name), tuple(words)} if words else set()
