"""The known solutions of a problem: correct ones, wrong ones, and the starter."""

from pathlib import Path
from typing import Annotated, Literal, NamedTuple

from pydantic import Field

from grader.errors import InputError
from grader.spec import yamlfile
from grader.spec.loading import check_format
from grader.spec.problem import Problem
from grader.spec.starters import solution_path, starter_of
from grader.storage import read_text
from grader.strict import Strict

Edit = Annotated[list[str], Field(min_length=2, max_length=2)]


class Edits(Strict):
    """Wrong solutions, each a list of [old, new] replacements in the model solution."""

    format: Literal[1] = 1
    wrong: dict[str, list[Edit]]
    # For any wrong solution, the least and the most that it may score.
    scores: dict[str, Annotated[list[float], Field(min_length=2, max_length=2)]] = {}


class Known(NamedTuple):
    name: str
    kind: Literal["correct", "wrong", "starter"]
    source: str
    # What a wrong one must be diagnosed as, where its name is one of the spec's mistakes.
    mistake: str | None = None
    scores: list[float] | None = None


def known_solutions(problem: Problem) -> list[Known]:
    path = solution_path(problem)
    if not path.is_file():
        raise InputError(
            f"{path}: no such file. Verifying needs the solutions, which an installed hashgrade "
            "does not carry: name their folder with --reference"
        )
    model, folder = read_text(path), path.parent
    correct = {"reference": model} | _files(folder / "correct" / problem.id)
    edited, scores = _edited(folder / "wrong" / f"{problem.id}.yaml", model)
    wrong = edited | _files(folder / "wrong" / problem.id)
    for name in scores.keys() - wrong.keys():
        raise InputError(
            f"{folder / 'wrong' / problem.id}.yaml: `scores` names no solution `{name}`"
        )
    mistakes = {name: name for name in problem.mistake_ids}
    return [
        *(Known(name, "correct", source) for name, source in correct.items()),
        Known("starter", "starter", starter_of(problem)),
        # Several solutions with one mistake are named mistake__this and mistake__that.
        *(
            Known(name, "wrong", source, mistakes.get(name.partition("__")[0]), scores.get(name))
            for name, source in wrong.items()
        ),
    ]


def _files(folder: Path) -> dict[str, str]:
    return {path.stem: read_text(path) for path in sorted(folder.glob("*.py"))}


def _edited(path: Path, model: str) -> tuple[dict[str, str], dict[str, list[float]]]:
    if not path.is_file():
        return {}, {}
    data = yamlfile.read(path)
    check_format(data)
    sources, parsed = {}, yamlfile.validate(Edits, data)
    for name, edits in parsed.wrong.items():
        source = model
        for old, new in edits:
            if source.count(old) != 1:
                place = data["wrong"].place_of(name)
                raise InputError(
                    f"{place}: {old!r} must occur once in the solution, not "
                    f"{source.count(old)} times"
                )
            source = source.replace(old, new)
        sources[name] = source
    return sources, parsed.scores
