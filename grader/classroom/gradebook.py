"""The file of grades to upload to each platform. It holds nothing that could undo other marks."""

import html
import re
from dataclasses import dataclass, field

from grader.classroom.course import Course, some
from grader.classroom.grades import Row
from grader.classroom.roster import Person, Roster
from grader.classroom.sheets import Sheet, as_csv, number, squeezed
from grader.errors import InputError
from grader.spec.yamlfile import nearest

# For each platform, the heading of a column of grades, and the parts that it can be named by.
GRADE_HEADINGS = {
    "canvas": re.compile(r"(.*) \((\d+)\)", re.DOTALL),
    "blackboard": re.compile(r"(.*?)\s*(?:\[[^\[]*\])?\s*\|(\d+)"),
    "brightspace": re.compile(r"(.*) Points Grade\s*(?:<.*>)?"),
    "moodle": re.compile(r"(.*)", re.DOTALL),
}
FILE_NAMES = {kind: f"{kind}-import.csv" for kind in GRADE_HEADINGS}
STATED_MAXIMUM = re.compile(r"(?:Total Pts:(?: up to)?|MaxPoints:) ?([\d.,]+)")
# The order in which Canvas's import wants them.
CANVAS_IDENTITY = (
    *("student", "lastname", "firstname", "id", "sisuserid", "sisloginid"),
    *("integrationid", "rootaccount", "section"),
)
# Marks for an excused student, and for one to whom the work is not assigned.
LEFT_ALONE = ("EX", "N/A", "EXEMPT")
OUR_COMMENT = re.compile(r"<pre[^>]*>Feedback from hashgrade.*?</pre>", re.DOTALL)


@dataclass
class Gradebook:
    roster: Roster
    # Where the grades go, or None for a new column.
    column: int | None
    title: str
    remarks: list[str] = field(default_factory=list)
    replaced: list[str] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.decimal_mark = self.roster.sheet.decimal_mark

    @property
    def file_name(self) -> str:
        return FILE_NAMES[self.roster.kind]

    def fill(self, rows: list[Row], comments: dict[str, str]) -> bytes:
        listed = set(self.roster.people)
        graded = [(row.student.person, row) for row in rows if row.score is not None]
        graded = [(person, row) for person, row in graded if person in listed]
        write = getattr(self, f"_{self.roster.kind}")
        content: bytes = write([(p, row) for p, row in graded if p and self._is_open(p)], comments)
        if self.replaced:
            self.remarks.append(
                f"The import replaces {len(self.replaced)} earlier marks, among them "
                f"{some(self.replaced, 8)}."
            )
        self.remarks = list(dict.fromkeys(self.remarks))
        return content

    def _present(self, person: Person) -> str:
        return "" if self.column is None else self.roster.line(person)[self.column].strip()

    def _is_open(self, person: Person) -> bool:
        can_change = self.roster.cell(person, "gradecanbechanged", "bewertungkanngeändertwerden")
        mark = "as locked" if can_change in ("No", "Nein") else self._present(person)
        if mark.upper() in (*LEFT_ALONE, "AS LOCKED"):
            self.remarks.append(f"{person.label} is marked {mark} in the gradebook, and stays so.")
            return False
        return True

    def _cell(self, person: Person, row: Row, stated_maximum: str | None) -> str:
        """The score, out of the gradebook's maximum where that is stated."""
        assert row.score is not None
        most = self._number(stated_maximum or "") or row.max_score
        if stated_maximum is not None and not self._number(stated_maximum):
            self.remarks.append(
                f"The gradebook's maximum is `{stated_maximum}`, no number of points, so scores "
                "were not scaled."
            )
        if most != row.max_score:
            self.remarks.append(
                f"Scores out of {number(row.max_score)} were scaled to the gradebook's "
                f"{number(most)}."
            )
        score = row.score * most / row.max_score
        if self.roster.kind == "moodle" and score > most:
            score = most
            self.remarks.append(
                f"{person.label} is over the maximum, which Moodle would skip: wrote the maximum."
            )
        if (present := self._present(person)) and self._number(present) != round(score, 2):
            self.replaced.append(f"{person.label} (was {present})")
        return f"{score:.2f}".replace(".", self.decimal_mark)

    def _number(self, text: str) -> float | None:
        """The last point or comma is the decimal mark, unless it can only group thousands."""
        match = re.fullmatch(r"([\d.,\s]*?\d)(?:([.,])(\d+))?", text.strip())
        if not match:
            return None
        whole, mark, decimals = re.sub(r"\D", "", match[1]), match[2], match[3] or "0"
        if len(decimals) == 3 and mark != self.decimal_mark:
            return float(whole + decimals)
        return float(f"{whole}.{decimals}")

    def _identity(self, *headings: str) -> list[int]:
        return [i for heading in headings if (i := self.roster.column(heading)) is not None]

    def _canvas(self, graded: list[tuple[Person, Row]], _: dict[str, str]) -> bytes:
        """Canvas takes every cell of an import for the mark that should stand, even a blank."""
        roster, stated = self.roster, None
        unwanted = {"lastname", "firstname"} if roster.column("student") is not None else set()
        if roster.column("sisloginid") is None or roster.column("sisuserid") is None:
            unwanted |= {"sisuserid", "integrationid", "rootaccount"}
        identity = self._identity(*(x for x in CANVAS_IDENTITY if x not in unwanted))
        lines = [[roster.header[i].strip() for i in identity]]
        if self.column is None:
            lines[0].append(self.title)
            most = number(graded[0][1].max_score if graded else None).replace(
                ".", self.decimal_mark
            )
            lines.append(["    Points Possible", *[""] * (len(identity) - 1), most])
            self.remarks.append(
                f"Canvas will offer to create `{self.title}`; --column names one that exists."
            )
        else:  # a row of possible points would set them back to what they were
            lines[0].append(roster.header[self.column].strip())
            above = roster.sheet.rows[: roster.people[0].row]
            possible = next((x for x in above if "pointspossible" in map(squeezed, x)), [])
            stated = "".join(possible[self.column : self.column + 1])
        for person, row in graded:
            lines.append(
                [*(roster.line(person)[i] for i in identity), self._cell(person, row, stated)]
            )
        return roster.sheet.to_bytes(lines, ";" if self.decimal_mark == "," else ",")

    def _moodle(self, graded: list[tuple[Person, Row]], comments: dict[str, str]) -> bytes:
        """The worksheet is about this assignment alone, so its other cells go back as they came."""
        assert self.column is not None
        roster = self.roster
        lines = {person: roster.line(person) for person in roster.people}
        comment = roster.column("feedbackcomments", "feedbackalskommentar")
        for person, row in graded:
            stated = _moodle_maximum(roster, person, self.column)
            # Moodle groups no thousands, so 100.000 is a hundred.
            self.decimal_mark = next((c for c in reversed(stated) if c in ".,"), self.decimal_mark)
            lines[person][self.column] = self._cell(person, row, stated)
            if comment is not None:
                lines[person][comment] = _with_ours(
                    lines[person][comment], comments[row.student.id]
                )
        return roster.sheet.to_bytes([roster.header, *lines.values()])

    def _blackboard(self, graded: list[tuple[Person, Row]], comments: dict[str, str]) -> bytes:
        assert self.column is not None
        roster, column = self.roster, self.column
        identity = self._identity("lastname", "firstname", "username")
        # A column that was downloaded with its feedback has four more after it.
        has_feedback = roster.column("feedbacktolearner") == column + 3 < len(roster.header) - 1
        kept = [*identity, *range(column, column + (5 if has_feedback else 1))]
        stated = STATED_MAXIMUM.search(roster.header[column])
        lines = [roster.header]
        for person, row in graded:
            lines.append(line := roster.line(person))
            line[column] = self._cell(person, row, stated[1] if stated else "")
            if has_feedback:
                line[column + 3] = _with_ours(line[column + 3], comments[row.student.id])
                line[column + 4] = "HTML"
        return as_csv(([line[i] for i in kept] for line in lines), quote_all=True).encode()

    def _brightspace(self, graded: list[tuple[Person, Row]], _: dict[str, str]) -> bytes:
        roster, name, stated = self.roster, self.title, None
        if self.column is None:
            self.remarks.append(
                f"Brightspace will offer to create `{name}`; --column names one that exists."
            )
        else:
            name = roster.header[self.column].strip().rpartition(" Points Grade")[0]
            maximum = STATED_MAXIMUM.search(roster.header[self.column])
            stated = maximum[1] if maximum else ""
        identity = self._identity("orgdefinedid", "username")
        lines = [
            [*(roster.header[i] for i in identity), f"{name} Points Grade", "End-of-Line Indicator"]
        ]
        for person, row in graded:
            ids = [roster.line(person)[i] for i in identity]
            lines.append([*ids, self._cell(person, row, stated), "#"])
        self.remarks.append("Brightspace shows imported grades to students at once.")
        return roster.sheet.to_bytes(lines)


def _with_ours(cell: str, comment: str) -> str:
    """A person's comment stays. Ours, from an earlier upload, gives way to the new one."""
    return f"{OUR_COMMENT.sub('', cell)}<pre>Feedback from hashgrade\n{html.escape(comment)}</pre>"


def _moodle_maximum(roster: Roster, person: Person, column: int) -> str:
    # In any other language, it follows the grade.
    found = roster.column("maximumgrade", "bestwertung", "scale", "skala")
    return [*roster.line(person), ""][column + 1 if found is None else found].strip()


def gradebook_of(course: Course) -> Gradebook | None:
    """Raises InputError where the grades could not be uploaded rightly, so call it early."""
    roster, wanted = course.roster, course.column
    if wanted and (roster is None or roster.kind == "list"):
        roster = _blackboard_without_gradebook(course, wanted)
    if roster is None or roster.kind == "list":
        return None
    column = _grade_column(roster, wanted, course.assignment.title)
    if roster.kind == "blackboard" and column is None:
        course.remarks.append(
            "Blackboard's import needs an existing column: name it with --column."
        )
        return None
    if roster.kind == "moodle" and column is not None:
        is_scale = "\n" in _moodle_maximum(roster, roster.people[0], column)
        if is_scale or roster.column("scale", "skala") is not None:
            raise InputError(
                f"{roster.sheet.path}: this assignment is graded on a scale, and Moodle takes only "
                "the scale's words. Set its grade type to Point, and download the worksheet again"
            )
    return Gradebook(roster, column, course.assignment.title or "hashgrade")


def _blackboard_without_gradebook(course: Course, heading: str) -> Roster:
    """Its download gives the usernames, so the column's whole heading is all that is lacking."""
    if not GRADE_HEADINGS["blackboard"].fullmatch(heading):
        raise InputError("--column needs a --roster that is a platform's gradebook")
    students = [s for s in course.students if s.attempts and not s.doubt]
    sheet = Sheet(course.folder.path, [["Username", heading]], ",", has_mark=False)
    people = []
    for student in students:
        if any(attempt.receipt.platform == "blackboard" for attempt in student.attempts):
            ids = student.person.ids if student.person else []
            student.person = Person(len(sheet.rows), [student.id, *ids], student.name)
            people.append(student.person)
            sheet.rows.append([student.id, ""])
    return Roster(sheet, "blackboard", 0, people)


def _grade_column(roster: Roster, wanted: str | None, title: str) -> int | None:
    header = [cell.strip() for cell in roster.header]
    spellings = {
        i: set(map(squeezed, [cell, *match.groups()]))
        for i, cell in enumerate(header)
        if (match := GRADE_HEADINGS[roster.kind].fullmatch(cell))
    }
    names = [wanted] if wanted else ["Grade", "Bewertung"] if roster.kind == "moodle" else [title]
    fitting = [
        i for i in spellings if any(name and squeezed(name) in spellings[i] for name in names)
    ]
    # "HW 1.1" and "HW 11" are the same once squeezed.
    exact = [i for i in fitting if re.match(rf"{re.escape(names[0])}( |$)", header[i])]
    if len(exact or fitting) == 1:
        return (exact or fitting)[0]
    if fitting or wanted or roster.kind == "moodle":
        advice = nearest(names[0], [header[i] for i in fitting or spellings])
        raise InputError(
            f"{roster.sheet.path}: say with --column where the grades go: `{names[0]}` fits "
            f"{len(fitting)} columns{advice}"
        )
    return None
