"""The files of a new problem."""

import json
import textwrap

from grader.spec import schema, yamlfile
from grader.spec.loading import load_problem
from grader.spec.starters import starter_of

HEAD = "# yaml-language-server: $schema=problem.schema.json\nformat: 1\n"
SPEC = """\
title: Folding a number
statement: |
  In `{name}.py`, write `fold(number, buckets)`: the sum of the non-negative number's decimal
  digits, modulo `buckets`. Raise `ValueError` if `buckets < 1`.
functions: [fold]
checks:
  - id: agrees
    title: fold gives the right bucket
    kind: compare  # with reference/{name}.py
    given:
      number: {{int: [0, 1000000]}}
      buckets: {{int: [1, 100]}}
    run: fold(number, buckets)
    points: 8
    hint: Add up all the digits first.
  - id: refuses
    title: fold refuses a table with no buckets
    kind: refusal
    given:
      buckets: {{int: [-3, 0]}}
    run: fold(12, buckets)
    points: 2
    needs: [agrees]
"""
SOLUTION = '''\
def fold(number: int, buckets: int) -> int:
    """Return the sum of the number's digits, modulo buckets."""
    if buckets < 1:
        raise ValueError("need at least one bucket")
    return sum(map(int, str(number))) % buckets
'''
WRONG = """\
# Each wrong solution is a list of [old, new] edits of reference/{name}.py.
format: 1
wrong:"""
EDITS = """
  first_digit_left_out: [["str(number)", "str(number)[1:]"]]
  accepts_negative_sizes: [["buckets < 1", "buckets == 0"]]
"""


def files(name: str, base: str | None) -> dict[str, str]:
    spec, solution, edits = (
        (SPEC.format(name=name), SOLUTION, EDITS) if base is None else _extending(name, base)
    )
    return {
        f"{name}.yaml": HEAD + spec,
        f"reference/{name}.py": solution,
        f"reference/wrong/{name}.yaml": WRONG.format(name=name) + edits,
        "problem.schema.json": json.dumps(schema.of("problem"), indent=1) + "\n",
    }


def _extending(name: str, base: str) -> tuple[str, str, str]:
    problem = load_problem(base)
    sections = [
        problem.statement.replace(problem.file, f"{name}.py"),
        *reversed(problem.rules.values()),
    ]
    lines = {role: {"new": x.new} | x.calls for role, x in problem.interface.items()}
    spec = yamlfile.dump({"extends": base, "title": problem.title})
    spec += "statement: |\n" + textwrap.indent("\n".join(sections), "  ")
    spec += yamlfile.dump({"interface": lines}) if lines else ""
    return spec, starter_of(problem).replace(f"{problem.id}.md", f"{name}.md"), " {}\n"
