"""Who is in the class, from a platform's gradebook or a plain list."""

import re
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Literal

from grader.classroom.sheets import Sheet, read_sheet, squeezed
from grader.errors import InputError
from grader.storage import printable

Kind = Literal["canvas", "moodle", "blackboard", "brightspace", "list"]
ID_HEADING = re.compile(
    r"(student|user|sis|sisuser|sislogin|orgdefined|github|net|participant)?"
    r"(id|number|no|idnumber|login|username)"
    r"|identifier|kennung|sid|e?mail(address|adresse)?|matrikelnummer|github|folder"
)
NAME_HEADING = re.compile(
    r"(student|full|studentfull|vollständiger)?name|student|(first|given|last|family|sur|vor|nach)name"
)
PARTICIPANT = re.compile(r"(\D+?)\s?(\d+)")
SECTION_HEADINGS = ("section", "sections", "group", "groups", "gruppe", "lab", "tutorial")
TITLE_ROWS = 20
# The column that each platform finds its students by, as squeezed headings.
KEY_HEADINGS = {
    "canvas": ("id",),
    "moodle": ("identifier", "id", "kennung"),
    "blackboard": ("username",),
    "brightspace": ("orgdefinedid", "username"),
    "list": (),
}


@dataclass(eq=False)
class Person:
    row: int
    # The platform's own comes first.
    ids: list[str]
    name: str
    # In Moodle, the whole of "Participant 5512".
    identifier: str = ""
    section: str = ""

    @property
    def label(self) -> str:
        return self.ids[0] if self.ids else self.name


@dataclass
class Roster:
    sheet: Sheet
    kind: Kind
    header_row: int
    people: list[Person]

    @property
    def header(self) -> list[str]:
        return self.sheet.rows[self.header_row] if self.header_row >= 0 else []

    @cached_property
    def _headings(self) -> list[str]:
        return list(map(squeezed, self.header))

    def column(self, *headings: str) -> int | None:
        """Where the first of these squeezed headings stands, if any does."""
        return next((self._headings.index(x) for x in headings if x in self._headings), None)

    def line(self, person: Person) -> list[str]:
        """The person's row, with a cell for every heading."""
        cells = self.sheet.rows[person.row]
        return (cells + [""] * len(self.header))[: len(self.header)]

    def cell(self, person: Person, *headings: str) -> str:
        column = self.column(*headings)
        return "" if column is None else self.line(person)[column].strip()


def read_roster(path: Path) -> Roster:
    sheet = read_sheet(path)
    filled = [i for i, row in enumerate(sheet.rows) if any(map(str.strip, row))]
    if not filled:
        raise InputError(f"{path}: the roster is empty")
    known = [sum(map(_is_known_heading, sheet.rows[i])) for i in filled[:TITLE_ROWS]]
    top = filled[known.index(max(known))]
    roster = Roster(sheet, "list", top, [])
    body = [i for i in filled if i > top and sheet.rows[i] != sheet.rows[top]]
    roster.kind = _kind_of(roster, body, has_known_headings=any(known))
    if roster.kind == "list" and not any(known):
        return _bare_list(sheet, filled)
    roster.people = _people(roster, body)
    if not roster.people:
        raise InputError(f"{path}: there is no student under the headings in line {top + 1}")
    return roster


def _is_known_heading(cell: str) -> bool:
    return bool(ID_HEADING.fullmatch(squeezed(cell)) or NAME_HEADING.fullmatch(squeezed(cell)))


def _kind_of(roster: Roster, body: list[int], has_known_headings: bool) -> Kind:
    def has(*headings: str) -> bool:
        return roster.column(*headings) is not None

    if has("id") and has("section") and has("student", "lastname"):
        return "canvas"
    if (has("identifier") and has("grade")) or (has("id", "kennung") and has("bewertung")):
        return "moodle"
    if has("endoflineindicator") and has("orgdefinedid", "username"):
        return "brightspace"
    if has("username") and any(re.search(r"\|\d+\s*$", cell) for cell in roster.header):
        return "blackboard"
    # In any language, Moodle's worksheet has one word and a number in its first column.
    found = [PARTICIPANT.fullmatch(roster.sheet.rows[i][0].strip()) for i in body]
    words = {match[1] if match else "" for match in found}
    if len(roster.header) < 5 or len(words) != 1 or "" in words:
        return "list"
    # A list's ids can be like that too, but start with a letter or two, not a word.
    is_a_word = len(min(words)) > 7 and has("status", "statut", "estado", "estatus", "stato")
    return "moodle" if is_a_word or not has_known_headings else "list"


def _people(roster: Roster, body: list[int]) -> list[Person]:
    headings = list(map(squeezed, roster.header))
    id_columns = [i for i, heading in enumerate(headings) if ID_HEADING.fullmatch(heading)]
    name_columns = [i for i, heading in enumerate(headings) if NAME_HEADING.fullmatch(heading)]
    key = roster.column(*KEY_HEADINGS[roster.kind])
    if roster.kind == "moodle" and key is None:
        key, name_columns = 0, name_columns or [1]
    if key is not None:
        id_columns = [key, *(i for i in id_columns if i != key)]
    people = []
    for row in body:
        cells = [printable(cell.strip()) for cell in roster.sheet.rows[row]] + [""] * len(headings)
        ids = [cells[i].lstrip("#") for i in id_columns if cells[i].lstrip("#")]
        person = Person(row, ids, " ".join(cells[i] for i in name_columns).strip())
        person.section = printable(roster.cell(person, *SECTION_HEADINGS))
        if roster.kind == "moodle" and (participant := PARTICIPANT.fullmatch(cells[key or 0])):
            person.ids[0], person.identifier = participant[2], participant[0]
        # Canvas's rows for points and posting have no id, and its test student is nobody.
        is_filler = not cells[key or 0] or squeezed(person.name) == "studenttest"
        if (ids or person.name) and not (roster.kind == "canvas" and is_filler):
            people.append(person)
    return people


def _bare_list(sheet: Sheet, filled: list[int]) -> Roster:
    people = []
    for row in filled:
        cells = [printable(cell.strip()) for cell in sheet.rows[row] if cell.strip()]
        if len(cells) > 2:
            raise InputError(
                f"{sheet.path}: no column has a heading such as id, username, email or name"
            )
        people.append(Person(row, cells[:1], " ".join(cells)))
    return Roster(sheet, "list", -1, people)
