"""Grades whoever has no current result, and stores each result as it comes."""

from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from grader.classroom.folder import GradingFolder
from grader.errors import InputError
from grader.intake.downloads import Student
from grader.intake.submission import Submission
from grader.judge.grading import Exam, grade
from grader.judge.results import Result
from grader.sandbox.launcher import Sandbox


class Task(NamedTuple):
    student: str
    submission: Submission
    fingerprint: str


class Graded(NamedTuple):
    student: str
    result: Result | None
    fault: str = ""


# Grades tasks in any order: on this machine, or on a cluster.
Backend = Callable[[Iterable[Task]], Iterator[Graded]]


class Summary(NamedTuple):
    graded: int
    unchanged: int
    faults: dict[str, str]


def grade_task(exam: Exam, sandbox: Sandbox, task: Task) -> Graded:
    try:
        result = grade(task.student, task.submission, exam, sandbox)
    except InputError:
        raise
    except Exception as error:  # our own fault: the others go on, and this student gets no zero
        sandbox.__exit__()
        return Graded(task.student, None, f"{type(error).__name__}: {error}")
    result.fingerprint = task.fingerprint
    return Graded(task.student, result)


def grade_class(
    students: list[Student],
    exam: Exam,
    folder: GradingFolder,
    backend: Backend,
    advance: Callable[[], None],
    force: bool,
) -> Summary:
    def tasks() -> Iterator[Task]:
        for student in students:
            submission = student.read()
            fingerprint = exam.fingerprint(submission)
            stored = None if force else folder.read_result(student.id)
            if stored and stored.fingerprint == fingerprint:
                advance()
            else:
                yield Task(student.id, submission, fingerprint)

    graded, faults = 0, {}
    for student, result, fault in backend(tasks()):
        if result:
            folder.write_result(student, result)
            graded += 1
        else:
            faults[student] = fault
        advance()
    return Summary(graded, len(students) - graded - len(faults), faults)
