"""A problem with its cases: drawn once for a seed, stored, and replayed for everyone."""

import hashlib
import json
import os
from contextlib import suppress
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path
from typing import Any

import platformdirs

from grader.judge.chance.frequencies import Frequencies
from grader.judge.chance.hash_quality import ErrorRates, Reaches
from grader.judge.chance.sampling import Sampler
from grader.judge.functions.answers import answered
from grader.judge.functions.trial import FunctionTrial
from grader.judge.operations.probes import ProbeFigures
from grader.judge.operations.trial import OperationsTrial
from grader.judge.trial import Trial
from grader.sandbox.launcher import Sandbox
from grader.spec.checks import Check, Compare, Operations, Property, Sampled, Scripted
from grader.spec.loading import PACKAGE
from grader.spec.problem import Problem
from grader.spec.starters import solution_path
from grader.storage import write_atomically

FORMAT = 1
SAMPLERS: dict[str, type[Sampler]] = {
    "uniform": Frequencies,
    "frequency": Frequencies,
    "error_rate": ErrorRates,
    "reach": Reaches,
}
# Older files in the user's cache are removed beyond this many.
MOST_CACHED = 200


@dataclass
class Suite:
    problem: Problem
    seed: int
    cases: dict[str, list[Any]]

    @cached_property
    def examiners(self) -> dict[str, Trial[Any] | Sampler]:
        return {check.id: self._examiner(check) for check in self.problem.checks}

    def _examiner(self, check: Check) -> Trial[Any] | Sampler:
        if isinstance(check, Operations):
            return OperationsTrial(self.problem, check, self.cases[check.id])
        if isinstance(check, Scripted):
            return FunctionTrial(self.problem, check, self.cases[check.id])
        return SAMPLERS[check.kind](self.problem, check, self.seed, share_of_budget(self.problem))

    @cached_property
    def probe_figures(self) -> ProbeFigures | None:
        for interface in self.problem.interface.values() if self.problem.probe_figures else []:
            is_probing = interface.model not in ("chaining", "resizing") and not interface.is_filter
            if is_probing and interface.offers("view") and interface.takes_hash:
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


def _declared_luck(problem: Problem) -> float:
    return sum(check.bad_luck for check in problem.checks if isinstance(check, Property))


def share_of_budget(problem: Problem) -> float:
    """How often each statistical check may fail a correct solution."""
    sampled = sum(isinstance(check, Sampled) for check in problem.checks)
    return (problem.chance.false_failure - _declared_luck(problem)) / max(sampled, 1)


def false_failure_bound(problem: Problem) -> float:
    sampled = any(isinstance(check, Sampled) for check in problem.checks)
    return problem.chance.false_failure if sampled else _declared_luck(problem)


def digest(*parts: Any) -> str:
    return hashlib.sha256(json.dumps(parts).encode()).hexdigest()[:32]


@cache
def engine_digest() -> str:
    """Changes with any change to the grader's code, which a version number may not."""
    files = sorted(path for path in PACKAGE.rglob("*.py") if "student_template" not in path.parts)
    return digest([path.read_text("utf-8") for path in files])


def draw(problem: Problem, seed: int, sandbox: Sandbox) -> Suite:
    from grader.cases import drawing  # Hypothesis is slow to import, and replays never need it

    cases = drawing.draw(problem, seed)
    for check in problem.checks:
        if isinstance(check, Compare):
            cases[check.id] = answered(problem, check, cases[check.id], sandbox)
    suite = Suite(problem, seed, cases)
    assert suite.examiners  # building them shows any mistake in the spec's formulas
    return suite


def _inputs_digest(problem: Problem, seed: int) -> str:
    compares = any(isinstance(check, Compare) for check in problem.checks)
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


def _cache_folder() -> Path:
    return platformdirs.user_cache_path("hashgrade", appauthor=False)


def cached(problem: Problem, seed: int, sandbox: Sandbox) -> Suite:
    path = _cache_folder() / f"{digest(engine_digest(), _inputs_digest(problem, seed))}.json"
    with suppress(OSError):
        if suite := from_stored(path.read_bytes(), problem, seed):
            return suite
    suite = draw(problem, seed, sandbox)
    with suppress(OSError):  # a cache that cannot be written only costs time
        write_atomically(path, to_stored(suite))
        for old in sorted(path.parent.glob("*.json"), key=os.path.getmtime)[:-MOST_CACHED]:
            old.unlink()
    return suite
