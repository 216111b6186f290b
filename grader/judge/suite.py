"""A problem with its cases: drawn once for a seed, stored, and replayed for everyone."""

import hashlib
import json
import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path
from typing import Any

import platformdirs

from grader.errors import InputError
from grader.judge.kinds import RUNNERS
from grader.judge.operations.probes import ProbeFigures
from grader.judge.runner import Runner
from grader.sandbox.launcher import Sandbox
from grader.spec.checks import Check
from grader.spec.loading import PACKAGE
from grader.spec.problem import Problem
from grader.spec.starters import solution_path
from grader.storage import write_atomically

FORMAT = 1
# Older files in the user's cache are removed beyond this many.
MOST_CACHED = 200


@dataclass
class Suite:
    problem: Problem
    seed: int
    cases: dict[str, list[Any]]

    @cached_property
    def runners(self) -> dict[str, Runner]:
        runners = {}
        for check in self.problem.checks:
            with _blaming(self.problem, check):
                kind = RUNNERS[check.kind]
                runners[check.id] = kind(self.problem, check, self.cases[check.id], self.seed)
        return runners

    @cached_property
    def probe_figures(self) -> ProbeFigures | None:
        for interface in self.problem.interface.values() if self.problem.probe_figures else []:
            has_formulas = interface.model_type.expected_probes(0.5)
            if has_formulas and interface.offers("view") and interface.takes_hash:
                return ProbeFigures(interface)
        return None

    def to_data(self) -> dict[str, Any]:
        problem = self.problem.to_data()
        return {"format": FORMAT, "problem": problem, "seed": self.seed, "cases": self.cases}

    def __reduce__(self) -> tuple[Any, ...]:
        return Suite.from_data, (self.to_data(),)

    @staticmethod
    def from_data(data: dict[str, Any]) -> "Suite":
        return Suite(Problem.model_validate(data["problem"]), data["seed"], data["cases"])


@contextmanager
def _blaming(problem: Problem, check: Check) -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except Exception as error:  # the spec's own Python may raise anything
        raise problem.fault_in(check, error) from None


def false_failure_bound(problem: Problem) -> float:
    is_statistical = any(check.is_statistical for check in problem.checks)
    return problem.chance.false_failure if is_statistical else problem.declared_luck


def digest(*parts: Any) -> str:
    return hashlib.sha256(json.dumps(parts).encode()).hexdigest()[:32]


@cache
def engine_digest() -> str:
    """Changes with any change to the grader's code, which a version number may not."""
    files = sorted(path for path in PACKAGE.rglob("*.py") if "student_template" not in path.parts)
    return digest([path.read_text("utf-8") for path in files])


def draw(problem: Problem, seed: int, sandbox: Sandbox) -> Suite:
    from grader.cases.examples import isolated  # Hypothesis is slow to import

    cases = {}
    with isolated():
        for check in problem.checks:
            with _blaming(problem, check):
                cases[check.id] = RUNNERS[check.kind].draw(problem, check, seed, sandbox)
    suite = Suite(problem, seed, cases)
    assert suite.runners  # building them shows any mistake in the spec's formulas
    return suite


def _inputs_digest(problem: Problem, seed: int) -> str:
    compares = any(check.asks_solution for check in problem.checks)
    path = solution_path(problem)
    solution = path.read_bytes().hex() if compares and path.is_file() else ""
    return digest(Suite(problem, seed, {}).to_data(), solution)


def to_stored(suite: Suite) -> str:
    inputs = _inputs_digest(suite.problem, suite.seed)
    data = suite.to_data() | {"inputs": inputs, "digest": digest(suite.cases)}
    return json.dumps(data, separators=(",", ":"))


def from_stored(content: bytes, problem: Problem, seed: int) -> Suite | None:
    """The stored cases, if they are whole, and are for this spec, solution and seed."""
    with suppress(ValueError, KeyError, TypeError):
        data = json.loads(content)
        stated = data["format"], data["inputs"], data["digest"]
        if stated == (FORMAT, _inputs_digest(problem, seed), digest(data["cases"])):
            return Suite(problem, seed, data["cases"])
    return None


def cache_path(problem: Problem, seed: int, *further: Any) -> Path:
    name = digest(engine_digest(), _inputs_digest(problem, seed), *further)
    return platformdirs.user_cache_path("hashgrade", appauthor=False) / f"{name}.json"


def keep(path: Path, content: str) -> None:
    with suppress(OSError):  # a cache that cannot be written only costs time
        write_atomically(path, content)
        for old in sorted(path.parent.glob("*.json"), key=os.path.getmtime)[:-MOST_CACHED]:
            old.unlink()


def cached(problem: Problem, seed: int, sandbox: Sandbox) -> Suite:
    path = cache_path(problem, seed)
    with suppress(OSError):
        if suite := from_stored(path.read_bytes(), problem, seed):
            path.touch()
            return suite
    suite = draw(problem, seed, sandbox)
    keep(path, to_stored(suite))
    return suite
