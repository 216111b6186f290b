"""Whose work is whose: by id, else by team or name. Never a guess between two."""

import re
from collections import Counter, defaultdict
from dataclasses import dataclass, field

from grader.classroom.record import Attempt
from grader.classroom.roster import Person, Roster
from grader.classroom.sheets import id_key, squeezed
from grader.intake.downloads import Receipt

TEAM_HEADINGS = ("group", "gruppe", "groupname")
MOST_NAMED = 5
ADVICE = "`belongs_to` in the policy can say whose a submission is."


@dataclass
class Student:
    """One row of the grades."""

    id: str
    name: str = ""
    attempts: list[Attempt] = field(default_factory=list)
    person: Person | None = None
    # Why their work is nobody's in the roster for certain.
    doubt: str = ""

    @property
    def section(self) -> str:
        return self.person.section if self.person else ""


def students_of(
    work: dict[str, list[Attempt]], roster: Roster | None, belongs_to: dict[str, str]
) -> list[Student]:
    """Everyone who handed in, and then everyone else in the roster."""
    own = {student: attempts for student, attempts in work.items() if student not in belongs_to}
    students = [Student(name, _receipt(x).name, list(x)) for name, x in own.items()]
    if roster:
        students = _matched(students, roster)
    else:
        _doubt_renamed(students)
    directory = Directory(students)
    for name, owner in belongs_to.items():
        if name in work and (student := directory.find(owner)):
            student.attempts += work[name]
    return students


def _doubt_renamed(students: list[Student]) -> None:
    """Once a Blackboard assignment is renamed, part of its name passes for a username's."""
    names = {x.id: x for x in students if _receipt(x.attempts).platform == "blackboard"}
    for name, student in names.items():
        endings = [name[underscore.end() :] for underscore in re.finditer("_", name)]
        if other := next((ending for ending in endings if ending in names), None):
            student.doubt = f"May be {other}, under another name of the assignment. {ADVICE}"


class Directory:
    """Students as people name them in a policy or a sheet of marks."""

    def __init__(self, students: list[Student]) -> None:
        self._by_id = {student.id: student for student in students}
        self._by_key: dict[str, dict[str, Student]] = defaultdict(dict)
        for student in students:
            for name in [student.id, *(student.person.ids if student.person else [])]:
                self._by_key[id_key(name)][student.id] = student

    def find(self, name: str) -> Student | None:
        fitting = list(self._by_key.get(id_key(name), {}).values())
        own = [student for student in fitting if id_key(student.id) == id_key(name)] or fitting
        return self._by_id.get(name) or (own[0] if len(own) == 1 else None)

    @property
    def ids(self) -> list[str]:
        return list(self._by_id)


def _receipt(attempts: list[Attempt]) -> Receipt:
    """The one that says most about the student."""
    receipts = [attempt.receipt for attempt in attempts]
    return max(receipts, key=lambda x: (x.platform not in ("folders", "earlier"), x.name))


def _matched(submitters: list[Student], roster: Roster) -> list[Student]:
    index = _Index(roster, [student.id for student in submitters])
    claims: dict[Person, list[Student]] = defaultdict(list)
    teams: dict[str, list[Person]] = {}
    doubted = set[Person]()
    for student in submitters:
        if team := index.team_of(student):
            teams[student.id] = team
        people = team or index.people_who_may_be(student)
        if team or len(people) == 1:
            for person in people:
                claims[person].append(student)
        elif people:
            named = ", ".join(person.label for person in people[:MOST_NAMED])
            student.doubt = f"Could be any of {named} in the roster."
            doubted.update(people)
        else:
            student.doubt = "Not in the roster."
    members = []
    for person, claimants in claims.items():
        if any(student.id in teams for student in claimants):
            attempts = [attempt for student in claimants for attempt in student.attempts]
            members.append(Student(person.label, person.name, attempts, person))
        elif len(claimants) == 1:
            claimants[0].person, claimants[0].name = person, person.name or claimants[0].name
        else:
            for student in claimants:
                student.doubt = (
                    f"{len(claimants)} submissions fit {person.label} in the roster. {ADVICE}"
                )
    absent = [
        Student(person.label, person.name, person=person)
        for person in roster.people
        if person not in claims and person not in doubted
    ]
    alone = [student for student in submitters if student.person or student.doubt]
    return _with_distinct_ids([*alone, *members, *absent])


def _with_distinct_ids(students: list[Student]) -> list[Student]:
    """A roster can list one name twice, and a team's number can be somebody's too."""
    seen = Counter[str]()
    for student in students:
        seen[student.id] += 1
        if seen[student.id] > 1:
            student.id = f"{student.id} ({seen[student.id]})"
    return students


class _Index:
    def __init__(self, roster: Roster, submitted_ids: list[str]) -> None:
        self.kind = roster.kind
        self.by_own_id: dict[str, list[Person]] = defaultdict(list)
        self.by_id: dict[str, list[Person]] = defaultdict(list)
        self.by_name: dict[object, list[Person]] = defaultdict(list)
        self.by_team: dict[str, list[Person]] = defaultdict(list)
        # GitHub Classroom calls a clone ASSIGNMENT-USERNAME, or ASSIGNMENT-TEAM.
        self.is_github = roster.column("githubusername") is not None
        for person in roster.people:
            self.by_own_id[id_key(person.label)].append(person)
            for key in {id_key(x) for text in person.ids for x in (text, text.partition("@")[0])}:
                self.by_id[key].append(person)
            for name in _name_keys(person.name):
                self.by_name[name].append(person)
            if self.kind == "moodle" or self.is_github:
                self.by_team[squeezed(roster.cell(person, *TEAM_HEADINGS))].append(person)
        self.by_team.pop("", None)
        self.clone_prefix = self._clone_prefix(submitted_ids) if self.is_github else ""

    def _clone_prefix(self, submitted_ids: list[str]) -> str:
        """Both halves may hold hyphens, so take the start that leaves the most known names."""
        votes = Counter(
            name[: hyphen.end()]
            for name in submitted_ids
            for hyphen in re.finditer("-", name)
            if id_key(rest := name[hyphen.end() :]) in self.by_id or squeezed(rest) in self.by_team
        )
        return max(votes, key=lambda prefix: (votes[prefix], -len(prefix)), default="")

    def team_of(self, student: Student) -> list[Person]:
        name = student.id.removeprefix(self.clone_prefix) if self.is_github else student.name
        return self.by_team.get(squeezed(name), [])

    def people_who_may_be(self, student: Student) -> list[Person]:
        receipt = _receipt(student.attempts)
        # A platform's own id is in one column, and the others must not be mistaken for it.
        is_own = receipt.platform == self.kind and self.kind != "brightspace"
        if is_own or (receipt.platform == "earlier" and id_key(student.id) in self.by_own_id):
            fitting = _look_up(self.by_own_id, self._ids_of(student, receipt))
            if receipt.platform == "moodle":  # a team's number can be a participant's too
                fitting = [person for person in fitting if _may_be_called(person, receipt)]
            return fitting
        if fitting := _look_up(self.by_id, self._ids_of(student, receipt)):
            return fitting
        names = [student.name or student.id, *receipt.aliases]
        namesakes = [p for x in names for key in _name_keys(x) for p in self.by_name.get(key, [])]
        return [p for p in dict.fromkeys(namesakes) if not _contradicts(p, student.id, receipt)]

    def _ids_of(self, student: Student, receipt: Receipt) -> list[str]:
        # The numbers in these downloads mean nothing in such a roster.
        if receipt.platform == "moodle" and self.kind != "moodle":
            return []
        if receipt.platform == "brightspace" and self.kind != "list":
            return receipt.aliases
        if receipt.platform == "blackboard":  # the username may begin before the last underscore
            words = receipt.student.split("_")
            return ["_".join(words[i:]) for i in range(len(words) - student.id.count("_"))]
        return [student.id.removeprefix(self.clone_prefix), *receipt.aliases]


def _look_up(index: dict[str, list[Person]], ids: list[str]) -> list[Person]:
    return list(dict.fromkeys(person for text in ids for person in index.get(id_key(text), [])))


def _words(name: str) -> list[str]:
    return sorted(filter(None, map(squeezed, re.split(r"[\s,_]+", name))))


def _name_keys(name: str) -> set[object]:
    return {squeezed(name), tuple(words)} if (words := _words(name)) else set()


def _may_be_called(person: Person, receipt: Receipt) -> bool:
    # Blind marking leaves the one word Participant, in some language, and no name to compare.
    return not person.name or any(
        set(_words(person.name)) & set(_words(name))
        or squeezed(name)
        in (squeezed(person.name), squeezed(person.identifier).rstrip("0123456789"))
        for name in [receipt.name, *receipt.aliases]
    )


def _contradicts(person: Person, student: str, receipt: Receipt) -> bool:
    """Two different email addresses make a namesake, not a match."""
    return all(
        any("@" in text for text in ids) for ids in (person.ids, [student, *receipt.aliases])
    )
