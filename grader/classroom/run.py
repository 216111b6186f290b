"""Grades every attempt that has no current result, and stores each result as it comes."""

from collections.abc import Callable, Generator, Iterable
from contextlib import closing
from dataclasses import dataclass, field
from typing import NamedTuple

from grader.classroom.course import Course
from grader.classroom.folder import GradingFolder
from grader.classroom.matching import Student
from grader.classroom.record import Attempt
from grader.errors import InputError
from grader.intake.submission import Submission
from grader.judge.exam import Exam
from grader.judge.grading import grade
from grader.judge.results import Result
from grader.sandbox.launcher import Sandbox


class Task(NamedTuple):
    attempt: str
    student: str
    submission: Submission
    fingerprint: str


class Graded(NamedTuple):
    attempt: str
    result: Result | None
    fault: str = ""


# Grades tasks in any order: on this machine, or on a cluster.
Backend = Callable[[Iterable[Task]], Generator[Graded, None, None]]


@dataclass
class Run:
    """Attempts are named by their ids."""

    # For each one to grade, the students whose it is: several, for a team.
    to_grade: dict[str, list[Student]] = field(default_factory=dict)
    # Out of date, but not among those asked for.
    waiting: set[str] = field(default_factory=set)
    faults: dict[str, str] = field(default_factory=dict)
    unenforced: set[str] = field(default_factory=set)


def grade_task(exam: Exam, sandbox: Sandbox, task: Task) -> Graded:
    try:
        result = grade(task.student, task.submission, exam, sandbox)
    except InputError:
        raise
    except Exception as error:  # our own fault: the others go on, and this student gets no zero
        sandbox.__exit__()
        return Graded(task.attempt, None, f"{type(error).__name__}: {error}")
    result.fingerprint = task.fingerprint
    return Graded(task.attempt, result)


def plan(course: Course, exam: Exam, only: set[str]) -> Run:
    """With `only`, those students are graded whether or not they changed, and nobody else is."""
    run = Run()
    for student in course.students:
        for attempt in student.attempts:
            if attempt.code is None:
                continue
            stored = course.record.result_of(attempt)
            is_current = stored and stored.fingerprint == exam.fingerprint(attempt.code)
            if student.id in only or not (only or is_current):
                run.to_grade.setdefault(attempt.id, []).append(student)
            elif not is_current:
                run.waiting.add(attempt.id)
    run.waiting -= run.to_grade.keys()
    return run


def carry_out(
    run: Run, course: Course, exam: Exam, backend: Backend, advance: Callable[[], None]
) -> None:
    record = course.record
    stems = course.folder.stems([student.id for student in course.students])

    def task(attempt: Attempt) -> Task:
        student, fingerprint = run.to_grade[attempt.id][0].id, exam.fingerprint(attempt.code or "")
        return Task(attempt.id, student, record.submission_of(attempt), fingerprint)

    with closing(backend(task(record.attempts[name]) for name in run.to_grade)) as answers:
        for name, result, fault in answers:
            if result:
                record.save_result(record.attempts[name], result)
                run.unenforced.update(result.unenforced)
                for student in run.to_grade[name]:
                    if len(student.attempts) == 1:  # so it counts, and need not wait for the end
                        publish_result(course.folder, stems[student.id], student, result)
            else:
                run.faults[name] = fault
            advance()


def publish_result(folder: GradingFolder, stem: str, student: Student, result: Result) -> str:
    name = f"results/{stem}.json"
    folder.publish(
        name, result.model_copy(update={"student": student.id}).model_dump_json(indent=1) + "\n"
    )
    return name
