"""The class as the grading folder has it, with what this call adds. Checked before any grading."""

from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from grader.classroom import changes, marks, settings, upgrade, worksheet
from grader.classroom.assigned import assignment_of, has_work
from grader.classroom.decisions import Decisions
from grader.classroom.folder import GradingFolder
from grader.classroom.matching import Directory, Student, students_of
from grader.classroom.policy import Policy, Terms, load_policy, terms_by_student
from grader.classroom.record import Attempt, Record
from grader.classroom.roster import Roster
from grader.classroom.settings import Given, Settings
from grader.errors import InputError
from grader.intake.downloads import open_download
from grader.spec.assignment import Assignment
from grader.spec.yamlfile import nearest


@dataclass
class Course:
    record: Record
    assignment: Assignment
    seed: int
    roster: Roster | None
    column: str | None
    policy: Policy
    students: list[Student]
    terms: dict[str, Terms]
    marks: marks.Marks
    decisions: Decisions
    # The grades as the last run left them.
    published: changes.Published
    remarks: list[str]

    @property
    def folder(self) -> GradingFolder:
        return self.record.folder

    def terms_of(self, student: Student) -> Terms:
        return self.terms.get(student.id) or Terms()

    def student(self, name: str) -> Student:
        directory = Directory(self.students)
        if student := directory.find(name):
            return student
        advice = nearest(name, directory.ids)
        raise InputError(f"{self.folder.path}: there is no student `{name}`{advice}")


def read_course(folder: GradingFolder, given: Given) -> Course:
    remembered = folder.load(settings.SETTINGS, Settings)
    kept, record = remembered or Settings(), Record(folder)
    old_results = upgrade.foreign_results(folder)
    earlier = settings.kept_assignment(folder, kept)
    published = folder.load(changes.FILE_NAME, changes.Published)
    if remembered is None:
        published = published or upgrade.old_grades(folder)
        folder.save(changes.FILE_NAME, published)
        upgrade.take_in(record, old_results)
        earlier = earlier or upgrade.old_assignment(folder, old_results)
    roster = settings.keep_roster(folder, given.roster)
    added, remarks = _add_downloads(record, given.downloads)
    if not record.attempts:
        raise InputError(f"{folder.path}: holds no submissions yet; name a download to grade")
    assignment = assignment_of(given, earlier, kept, record, added)
    if not given.names_problems:
        remarks += settings.unapplied_edits(kept, assignment)
    elif earlier and added and not has_work(record, added, assignment):
        remarks.append("NOBODY in this call's downloads has a file for the assignment.")
    settings.keep_assignment(folder, kept, assignment)
    seed = settings.keep_seed(folder, kept, given.seed, old_results)
    policy_file, about_policy = settings.keep_policy(folder, kept, given.policy)
    policy, work = load_policy(policy_file), record.by_student()
    _require_a_class(work, assignment, given)
    students = students_of(work, roster, policy.belongs_to)
    if roster:
        worksheet.add_times(record, students, roster, {attempt.id for attempt in added})
        worksheet.add_extensions(record, students, roster)
    directory = Directory(students)
    terms = terms_by_student(policy, directory, record, kept.withdrawn)
    kept.withdrawn = policy.withdrawn
    given_marks = marks.read_marks(folder, assignment.manual, directory, policy.belongs_to)
    if given.column is not None:
        kept.column = given.column or None
    folder.save(settings.SETTINGS, kept)
    remarks += about_policy + marks.unread_workbooks(folder)
    return Course(
        record=record,
        assignment=assignment,
        seed=seed,
        roster=roster,
        column=kept.column,
        policy=policy,
        students=students,
        terms=terms,
        marks=given_marks,
        decisions=Decisions.read(folder, directory),
        published=published or changes.Published(),
        remarks=remarks,
    )


def _add_downloads(record: Record, paths: Iterable[Path]) -> tuple[list[Attempt], list[str]]:
    added, remarks = [], []
    for path in paths:
        if path.resolve() == record.folder.path.resolve():
            raise InputError(f"{path}: --out must not be the folder of submissions itself")
        with open_download(path, record.folder.path) as download:
            added += [record.add(receipt, read()) for receipt, read in download.attempts]
        if download.ignored:
            remarks.append(f"Not read, as they are no submissions: {some(download.ignored)}.")
        if download.has_garbled_names:
            remarks.append(
                f"{path} does not say which encoding its names are in, so they may look garbled. "
                "A roster can still match them; or unpack it where it was made."
            )
    return added, remarks


def _require_a_class(work: dict[str, list[Attempt]], assignment: Assignment, given: Given) -> None:
    if given.downloads and any(problem.module in work for problem in assignment.problems):
        advice = "use `check`, or name the folder above"
        raise InputError(f"{given.downloads[0]}: this is one student's work; {advice}")


def some(names: list[str], most: int = 12) -> str:
    more = f" and {len(names) - most} more" if len(names) > most else ""
    return ", ".join(names[:most]) + more
