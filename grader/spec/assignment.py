"""An assignment: some problems, their weights, and which checks are hidden."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal

from pydantic import Field, model_validator

from grader.errors import InputError
from grader.spec import yamlfile
from grader.spec.checks import Name
from grader.spec.interface import Strict
from grader.spec.loading import check_format, keep_checks, load_problem
from grader.spec.problem import Problem

FILE_NAME = "assignment.yaml"


class Entry(Strict):
    problem: str = Field(description="A built-in problem, or the path of a spec.")
    weight: float = Field(1, gt=0, description="Multiplies each of its checks' points.")
    hidden: list[Name] = Field([], description="Checks that students neither see nor get.")

    @model_validator(mode="before")
    @classmethod
    def _name_alone(cls, value: Any) -> Any:
        return {"problem": value} if isinstance(value, str) else value


class AssignmentFile(Strict):
    format: Literal[1] = 1
    title: str = ""
    problems: list[Entry] = Field(min_length=1)


@dataclass
class Assignment:
    title: str
    problems: list[Problem]

    def __post_init__(self) -> None:
        ids = [problem.id for problem in self.problems]
        if repeated := {name for name in ids if ids.count(name) > 1}:
            raise InputError(f"the problem `{min(repeated)}` is named twice")


def load_assignment(path: Path) -> Assignment:
    data = yamlfile.read(path)
    check_format(data)
    parsed = yamlfile.validate(AssignmentFile, data)
    problems: list[Problem] = []
    for entry, raw in zip(parsed.problems, data["problems"], strict=True):
        place = getattr(raw, "place", data.place_of("problems"))
        problem = load_problem(entry.problem, path.parent, place)
        ids = [check.id for check in problem.checks]
        for name in set(entry.hidden) - set(ids):
            raise InputError(
                f"{raw.place_of('hidden')}: {problem.id} has no check "
                f"`{name}`{yamlfile.nearest(name, ids)}"
            )
        if any(problem.id == earlier.id for earlier in problems):
            raise InputError(f"{place}: the problem `{problem.id}` is named twice")
        checks = [
            check.model_copy(
                update={
                    "points": round(check.points * entry.weight, 6),
                    "hidden": check.hidden or check.id in entry.hidden,
                }
            )
            for check in problem.checks
        ]
        problems.append(problem.model_copy(update={"checks": checks}))
    return Assignment(parsed.title, problems)


def without_hidden(problem: Problem) -> Problem:
    visible = [check for check in problem.checks if not check.hidden]
    if not visible:
        raise InputError(
            f"every check of {problem.id} is hidden, which leaves students nothing to run"
        )
    return keep_checks(problem, visible)
