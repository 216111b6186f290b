"""Grades every mutant that Cosmic Ray makes of the core references. Run `make mutants`.

It fails if one gets full marks without being listed in reference/allowed_mutants.yaml, or is
listed there without getting full marks.
"""

import ast
import sys
from collections.abc import Iterator

from cosmic_ray.mutating import mutate_code
from cosmic_ray.plugins import get_operator, operator_names

from grader.intake.submission import Submission
from grader.judge.grading import grade_problem
from grader.judge.suite import Suite, cached
from grader.sandbox import pools
from grader.sandbox.launcher import Sandbox
from grader.spec import yamlfile
from grader.spec.loading import DATA, load_problem
from grader.spec.starters import solution_path

CORE = ["chaining", "linear_probing", "universal_ip", "bloom_sizing", "bloom_filter"]
Mutant = tuple[str, str, str]


def without_annotations(source: str) -> str:
    """`int | None` in a signature is no behaviour to mutate."""
    tree = ast.parse(source)
    for node in ast.walk(tree):
        if isinstance(node, ast.FunctionDef):
            node.returns = None
        elif isinstance(node, ast.arg):
            node.annotation = None
    return ast.unparse(tree) + "\n"


def mutants(name: str) -> Iterator[Mutant]:
    """The problem, the changed line, and the source."""
    source = without_annotations(solution_path(load_problem(name)).read_text())
    for kind in map(get_operator, sorted(operator_names())):
        occurrence = 0
        while not kind.arguments() and (mutant := mutate_code(source, kind(), occurrence)):
            occurrence += 1
            pairs = zip(source.split("\n"), mutant.split("\n"), strict=False)
            yield (
                name,
                next((" ".join(new.split()) for old, new in pairs if old != new), ""),
                mutant,
            )


def survives(suites: dict[str, Suite], sandbox: Sandbox, mutant: Mutant) -> tuple[Mutant, bool]:
    name, _, source = mutant
    result = grade_problem(Submission({f"{name}.py": source.encode()}), suites[name], sandbox)
    return mutant, result.score == result.max_score


def main() -> int:
    listed = yamlfile.read(DATA / "reference/allowed_mutants.yaml")
    allowed = {(name, line) for name in CORE for lines in listed[name].values() for line in lines}
    with Sandbox() as sandbox:
        suites = {name: cached(load_problem(name), 0, sandbox) for name in CORE}
    everything = [mutant for name in CORE for mutant in mutants(name)]
    verdicts = pools.run_all(survives, suites, everything, pools.cores(), portable=False)
    survivors = [mutant[:2] for mutant, survived in verdicts if survived]
    for name, line in sorted(allowed.symmetric_difference(survivors)):
        print("listed, but caught:" if (name, line) in allowed else "NOT CAUGHT:", name, line)
    print(
        f"{len(everything)} mutants, {len(everything) - len(survivors)} caught, "
        f"{len(survivors)} with full marks"
    )
    return int(allowed != set(survivors))


if __name__ == "__main__":
    sys.exit(main())
