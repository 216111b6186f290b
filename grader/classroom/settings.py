"""What a grading folder remembers of earlier calls, so that a later one needs only --out."""

import json
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal

from pydantic import BaseModel

from grader.cases.seeds import secret_seed
from grader.classroom import policy
from grader.classroom.folder import FORMAT, GradingFolder, sha
from grader.classroom.roster import Roster, read_roster
from grader.errors import InputError
from grader.judge.results import Result
from grader.spec.assignment import Assignment, ManualItem, load_assignment
from grader.spec.problem import Problem
from grader.storage import read_bytes

SETTINGS, ASSIGNMENT, ROSTER = "record/settings.json", "record/assignment.json", "record/roster.csv"


@dataclass
class Given:
    """The options of one call. What it leaves out is as the folder remembers it."""

    downloads: tuple[Path, ...] = ()
    problems: tuple[str, ...] = ()
    assignment: Path | None = None
    seed: int | None = None
    roster: Path | None = None
    column: str | None = None
    policy: Path | None = None

    @property
    def names_problems(self) -> bool:
        return bool(self.problems or self.assignment)


class Settings(BaseModel):
    format: Literal[1] = 1
    seed: int | None = None
    column: str | None = None
    # A digest of the file last given as --policy.
    policy_given: str = ""
    # The file last given as --assignment, or whether no problem was ever named.
    assignment_file: str = ""
    is_guessed: bool = False
    # Withdrawn students whom a roster has listed. The next one may not.
    withdrawn: list[str] = []
    # Where each problem's solutions were, in case its cases must be drawn again.
    references: dict[str, str | None] = {}


class KeptAssignment(BaseModel):
    """With its specs read in, so that it depends on no other file."""

    format: Literal[1] = 1
    title: str
    problems: list[dict[str, Any]]
    manual: list[ManualItem]
    modules: dict[str, list[str]]

    @staticmethod
    def of(assignment: Assignment) -> "KeptAssignment":
        problems = [problem.to_data() for problem in assignment.problems]
        return KeptAssignment(**vars(assignment) | {"problems": problems})


def kept_assignment(folder: GradingFolder, settings: Settings) -> Assignment | None:
    if not (kept := folder.load(ASSIGNMENT, KeptAssignment)):
        return None
    problems = [
        Problem.model_validate(data | {"reference": settings.references.get(data["id"])})
        for data in kept.problems
    ]
    return Assignment(kept.title, problems, kept.manual, kept.modules)


def keep_assignment(folder: GradingFolder, settings: Settings, assignment: Assignment) -> None:
    folder.replace(ASSIGNMENT, KeptAssignment.of(assignment).model_dump_json(indent=1).encode())
    settings.references = {
        problem.id: problem.reference and str(Path(problem.reference).resolve())
        for problem in assignment.problems
    }


def unapplied_edits(settings: Settings, kept: Assignment) -> list[str]:
    """The file may be next week's by now, so it is never followed unasked."""
    with suppress(InputError):
        if settings.assignment_file:
            now = load_assignment(Path(settings.assignment_file))
            if KeptAssignment.of(now) != KeptAssignment.of(kept):
                return [
                    f"{settings.assignment_file} now differs from the assignment on record, which "
                    "still counts. Give it as --assignment to apply it."
                ]
    return []


def keep_seed(
    folder: GradingFolder, settings: Settings, given: int | None, results: list[Result]
) -> int:
    """The seed asked for, else the one on record wherever that survives, else a new secret."""
    recorded = folder.read_json("run.json").get("seed")
    candidates = [given, recorded, settings.seed]
    if not any(isinstance(seed, int) for seed in candidates):
        candidates += [result.seed for result in results]
        candidates += [folder.read_json(name).get("seed") for name in folder.names_in("cases")]
    settings.seed = seed = next(x for x in [*candidates, secret_seed()] if isinstance(x, int))
    if seed != recorded:
        folder.replace("run.json", json.dumps({"format": FORMAT, "seed": seed}).encode() + b"\n")
    return seed


def keep_roster(folder: GradingFolder, given: Path | None) -> Roster | None:
    if given:
        roster = read_roster(given)
        folder.replace(ROSTER, read_bytes(given))
        return roster
    return read_roster(folder.locate(ROSTER)) if folder.locate(ROSTER).exists() else None


def keep_policy(
    folder: GradingFolder, settings: Settings, given: Path | None
) -> tuple[Path, list[str]]:
    """The policy that counts, and what to say about it. Repeating a call undoes no edit."""
    own, current = folder.locate(policy.FILE_NAME), folder.read(policy.FILE_NAME)
    if given is None or (content := read_bytes(given)) == current:
        if given and current and given.resolve() != own.resolve():
            settings.policy_given = sha(current)
        return own, []
    if current is not None and sha(content) == settings.policy_given:
        return own, [f"{own} has been edited and {given} has not, so the edited policy counts."]
    was_edited = current is not None and sha(current) != settings.policy_given
    folder.replace(policy.FILE_NAME, content)
    settings.policy_given = sha(content)
    warning = f"{given} replaces {own}, WHOSE EDITS NO LONGER COUNT. Copy over any that should."
    return given, [warning] if was_edited else []
