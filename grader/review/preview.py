"""Who would move if a check were dropped or made free. It runs in a process of its own."""

import json
import sys
from dataclasses import replace
from pathlib import Path

from grader.classroom.course import Course, read_course
from grader.classroom.folder import open_folder
from grader.classroom.grades import row_of
from grader.classroom.settings import Given
from grader.classroom.stored_cases import suite_of
from grader.errors import InputError
from grader.intake.submission import Submission
from grader.judge.exam import Exam
from grader.judge.grading import grade_problem
from grader.judge.results import ProblemResult, total
from grader.judge.suite import Suite
from grader.sandbox import pools
from grader.sandbox.launcher import Sandbox
from grader.spec.assignment import Entry, as_assigned


def moves(course: Course, entry: Entry, portable: bool) -> list[dict[str, object]]:
    """Those whose share of the maximum would change. Unmarked items count as 0."""
    assignment, record = course.assignment, course.record
    [old] = [problem for problem in assignment.problems if problem.id == entry.problem]
    new = as_assigned(old, entry)
    with Sandbox(portable) as sandbox:
        cases = suite_of(course.folder, old, course.seed, sandbox, is_given=False).cases
    exam = Exam([Suite(new, course.seed, cases)], course.seed, modules=assignment.modules)
    course.assignment = replace(assignment, manual=[])
    before = [row_of(course, student)[0].score for student in course.students]
    tasks = []
    for attempt in record.attempts.values():
        graded = {x.id: x for x in result.problems} if (result := record.result_of(attempt)) else {}
        if old.id in graded and graded[old.id].score == old.max_score:
            scores = dict.fromkeys(["score", "max_score"], new.max_score)
            _put(course, attempt.id, graded[old.id].model_copy(update=scores))
        elif old.id in graded and attempt.code:  # a mistake may now be charged in another check
            tasks.append((attempt.id, record.submission_of(attempt)))
    for name, problem in pools.run_all(_grade, exam, tasks, pools.cores(), portable):
        _put(course, name, problem)
    after = [row_of(course, student)[0].score for student in course.students]
    most = assignment.max_score
    new_most = total([most, new.max_score, -old.max_score])
    return [
        {
            "student": student.name or student.id,
            "before": (first, most),
            "after": (second, new_most),
            "percent": percent,
        }
        for student, first, second in zip(course.students, before, after, strict=True)
        if first is not None and second is not None
        if (percent := round(100 * (second / new_most - first / most), 6))
    ]


def _grade(exam: Exam, sandbox: Sandbox, task: tuple[str, Submission]) -> tuple[str, ProblemResult]:
    return task[0], grade_problem(task[1], exam.suites[0], sandbox, exam.modules)


def _put(course: Course, attempt_id: str, problem: ProblemResult) -> None:
    attempt = course.record.attempts[attempt_id]
    result = course.record.result_of(attempt)
    assert result
    result.problems = [problem if x.id == problem.id else x for x in result.problems]
    result.score = total([x.score for x in result.problems])
    result.max_score = total([x.max_score for x in result.problems])
    course.record.save_result(attempt, result)


def main() -> None:
    path, entry, portable = sys.argv[1], Entry.model_validate_json(sys.argv[2]), sys.argv[3:]
    try:
        with open_folder(Path(path), is_dry_run=True) as folder:
            print(json.dumps(moves(read_course(folder, Given()), entry, bool(portable))))
    except InputError as error:
        sys.exit(f"Error: {error}")
