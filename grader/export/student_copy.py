"""The files that a student starts from. They hold no solution, hidden check or secret seed."""

import json

from grader.cases.seeds import DEFAULT_SEED
from grader.export import starter_notebook
from grader.judge.suite import cached
from grader.sandbox.launcher import Sandbox
from grader.spec import yamlfile
from grader.spec.assignment import FILE_NAME, MARK, Assignment, without_hidden
from grader.spec.checks import Check
from grader.spec.loading import built_in_ids, load_problem
from grader.spec.problem import Problem
from grader.spec.starters import starter_of
from grader.spec.statement import statement_of

HEADING = f"{MARK} what `hashgrade check` and `pytest` run in this folder\n"


def for_students(assignment: Assignment, sandbox: Sandbox) -> Assignment:
    """Without hidden checks, and with the solution's answers in place of the solution."""
    problems = []
    for problem in map(without_hidden, assignment.problems):
        checks = [_answered(problem, check, sandbox) for check in problem.checks]
        update = {"checks": checks, "starter": starter_of(problem), "reference": None}
        problems.append(problem.model_copy(update=update))
    return Assignment(assignment.title, problems)


def _answered(problem: Problem, check: Check, sandbox: Sandbox) -> Check:
    if not check.asks_solution:
        return check
    answers = cached(problem, DEFAULT_SEED, sandbox).cases[check.id]
    return check.model_copy(update={"answers": json.dumps(answers, separators=(",", ":"))})


def check_files(assignment: Assignment) -> dict[str, str]:
    """The assignment file, with a spec of its own for whatever is not built in as it stands."""
    files, entries = {}, []
    for problem in assignment.problems:
        data = problem.to_data()
        if problem.id in built_in_ids() and data == load_problem(problem.id).to_data():
            entries.append(problem.id)
        else:
            entries.append(f"checks/{problem.id}.yaml")
            files[entries[-1]] = yamlfile.dump({"format": 1} | data)
    return files | {
        FILE_NAME: HEADING
        + yamlfile.dump({"format": 1, "title": assignment.title, "problems": entries})
    }


def starting_files(assignment: Assignment, as_notebook: bool = False) -> dict[str, str]:
    """What the student reads and edits."""
    files: dict[str, str] = {}
    for problem in assignment.problems:
        files |= problem.helpers | {f"{problem.id}.md": statement_of(problem)}
        files |= {} if as_notebook else {problem.file: starter_of(problem)}
    return files | (
        {starter_notebook.FILE_NAME: starter_notebook.starter(assignment)} if as_notebook else {}
    )
