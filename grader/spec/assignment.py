"""An assignment: some problems, what becomes of their checks, and items that people mark."""

import os
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, Literal

from pydantic import Field, model_validator

from grader.errors import InputError
from grader.spec import yamlfile
from grader.spec.any_check import Name
from grader.spec.loading import check_format, keep_checks, load_problem
from grader.spec.problem import Problem
from grader.storage import read_text
from grader.strict import Strict

FILE_NAME = "assignment.yaml"
# How the files that we hand out begin, which tells them from other projects' of that name.
MARK = "# hashgrade:"


class Entry(Strict):
    problem: str = Field(description="A built-in problem, or the path of a spec.")
    weight: float = Field(1, gt=0, description="Multiplies each of its checks' points.")
    hidden: list[Name] = Field([], description="Checks that students neither see nor get.")
    drop: list[Name] = Field([], description="Checks that are not run, and not in the maximum.")
    free: list[Name] = Field([], description="Checks whose points go to everyone who handed in.")

    @model_validator(mode="before")
    @classmethod
    def _name_alone(cls, value: Any) -> Any:
        return {"problem": value} if isinstance(value, str) else value


class ManualItem(Strict):
    id: Name
    title: str = ""
    points: float = Field(gt=0)


class AssignmentFile(Strict):
    format: Literal[1] = 1
    title: str = ""
    problems: list[Entry] = Field(min_length=1)
    manual: list[ManualItem] = Field([], description="Marked by people, and part of the maximum.")
    mend: bool = Field(
        True, description="Grade past near names and syntax errors, for a deduction."
    )


@dataclass
class Assignment:
    title: str
    problems: list[Problem]
    manual: list[ManualItem] = field(default_factory=list)
    # The names that students define in each file, even of problems that are not being graded.
    modules: dict[str, list[str]] = field(default_factory=dict)

    def __post_init__(self) -> None:
        ids = [problem.id for problem in self.problems]
        if repeated := {name for name in ids if ids.count(name) > 1}:
            raise InputError(f"the problem `{min(repeated)}` is named twice")
        self.modules = self.modules | {p.module: p.student_names for p in self.problems}

    @property
    def max_score(self) -> float:
        points = [p.max_score for p in self.problems] + [item.points for item in self.manual]
        return round(sum(points), 6)

    def with_problems(self, problems: list[Problem]) -> "Assignment":
        return replace(self, problems=problems)


def is_handed_out(path: Path) -> bool:
    return os.path.isfile(path) and MARK in read_text(path)[:400]


def load_assignment(path: Path) -> Assignment:
    data = yamlfile.read(path)
    check_format(data)
    parsed = yamlfile.validate(AssignmentFile, data)
    problems: list[Problem] = []
    for entry, raw in zip(parsed.problems, data["problems"], strict=True):
        place = getattr(raw, "place", data.place_of("problems"))
        problem = load_problem(entry.problem, path.parent, place)
        if any(problem.id == earlier.id for earlier in problems):
            raise InputError(f"{place}: the problem `{problem.id}` is named twice")
        _require_known_checks(problem, entry, raw)
        problem.mend = problem.mend and parsed.mend
        problems.append(as_assigned(problem, entry))
        if not problems[-1].max_score:
            raise InputError(f"{place}: no points are left in {problem.id}; leave the problem out")
    taken = [problem.id for problem in problems]
    for item, raw in zip(parsed.manual, data.get("manual", []), strict=True):
        if item.id.casefold() in map(str.casefold, taken):
            raise InputError(f"{raw.place}: the id `{item.id}` is used twice")
        taken.append(item.id)
    return Assignment(parsed.title, problems, parsed.manual)


def _require_known_checks(problem: Problem, entry: Entry, raw: Any) -> None:
    ids = [check.id for check in problem.checks]
    for key in ("hidden", "drop", "free"):
        for name in set(getattr(entry, key)) - set(ids):
            raise InputError(
                f"{raw.place_of(key)}: {problem.id} has no check "
                f"`{name}`{yamlfile.nearest(name, ids)}"
            )
    for name in set(entry.drop) & set(entry.free):
        raise InputError(f"{raw.place_of('free')}: `{name}` cannot be both dropped and free")


def as_assigned(problem: Problem, entry: Entry) -> Problem:
    checks = [
        check.model_copy(
            update={
                "points": round(check.points * entry.weight, 6),
                "hidden": check.hidden or check.id in entry.hidden,
                "free": check.free or check.id in entry.free,
            }
        )
        for check in problem.checks
        if check.id not in entry.drop
    ]
    return keep_checks(problem, checks)


def without_hidden(problem: Problem) -> Problem:
    visible = [check for check in problem.checks if not check.hidden]
    if not visible:
        raise InputError(
            f"every check of {problem.id} is hidden, which leaves students nothing to run"
        )
    return keep_checks(problem, visible)
