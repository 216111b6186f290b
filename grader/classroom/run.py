"""Grades whoever has no current result, and stores each result as it comes."""

from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import closing
from typing import NamedTuple

from grader.classroom.folder import GradingFolder
from grader.errors import InputError
from grader.intake.downloads import Student
from grader.intake.submission import Submission
from grader.judge.exam import Exam
from grader.judge.grading import grade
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
Backend = Callable[[Iterable[Task]], Generator[Graded, None, None]]


class Summary(NamedTuple):
    graded: int
    faults: dict[str, str]
    # Out of date, but not among those asked for.
    waiting: set[str]
    unenforced: set[str]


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
    only: tuple[str, ...],
) -> Summary:
    """With `only`, those students are graded whether or not they changed, and nobody else is."""
    waiting: set[str] = set()

    def tasks() -> Iterator[Task]:
        for student in students:
            submission = student.read()
            fingerprint = exam.fingerprint(submission)
            stored = folder.read_result(student.id)
            is_current = stored is not None and stored.fingerprint == fingerprint
            if student.id in only or not (only or is_current):
                yield Task(student.id, submission, fingerprint)
            else:
                waiting.update([] if is_current else [student.id])
                advance()

    graded, faults, unenforced = 0, {}, set[str]()
    with closing(backend(tasks())) as answers:
        for student, result, fault in answers:
            if result:
                folder.write_result(student, result)
                graded += 1
                unenforced.update(result.unenforced)
            else:
                faults[student] = fault
            advance()
    return Summary(graded, faults, waiting, unenforced)
