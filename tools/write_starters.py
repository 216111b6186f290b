"""Writes student_template/ from reference/. Run it with `make starters`."""

from grader.spec.loading import STARTERS, built_in_ids, load_problem
from grader.spec.starters import generate, solution_path

for problem in map(load_problem, built_in_ids()):
    (STARTERS / problem.file).write_text(generate(problem, solution_path(problem)), "utf-8")
