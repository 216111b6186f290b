"""From a problem's name or path to a validated `Problem`."""

import builtins
from functools import cache
from pathlib import Path
from typing import Any

import click

from grader import formulas
from grader.errors import InputError
from grader.models.interface import Interface
from grader.models.registry import MISTAKE_IDS
from grader.snippets import free_names
from grader.spec import blanks, inheritance, yamlfile
from grader.spec.any_check import Unfit
from grader.spec.checks import Check
from grader.spec.inheritance import LeftOut
from grader.spec.problem import Problem
from grader.spec.yamlfile import Mapping, nearest
from grader.storage import printable, read_text

FORMAT = 1
PACKAGE = Path(__file__).parents[1]
# The wheel carries problems/ and student_template/ inside the package; a checkout, beside it.
DATA = PACKAGE if (PACKAGE / "problems").is_dir() else PACKAGE.parent
PROBLEMS, STARTERS = DATA / "problems", DATA / "student_template"
# What only a course's own spec completes.
BASES = {path.stem: path for path in PROBLEMS.glob("bases/*.yaml")}
NOT_INHERITED = ("id", "file", "starter", "reference")


@cache
def built_in_ids() -> list[str]:
    return sorted(path.stem for path in PROBLEMS.glob("*.yaml"))


def locate(name: str, folder: Path, asked_at: str = "") -> Path:
    if name in built_in_ids():
        return PROBLEMS / f"{name}.yaml"
    if (folder / name).is_file():
        return folder / name
    prefix = f"{asked_at}: " if asked_at else ""
    if name.lower().endswith((".yaml", ".yml")):
        raise InputError(f"{prefix}{folder / name}: no such file")
    raise InputError(f"{prefix}there is no problem `{name}`{nearest(name, built_in_ids())}")


def check_format(data: Mapping) -> None:
    if isinstance(data.get("format"), int) and data["format"] != FORMAT:
        raise InputError(
            f"{data.place_of('format')}: this hashgrade reads format {FORMAT}, not "
            f"{data['format']!r}; a newer hashgrade may read it"
        )


def load_problem(name: str, folder: Path = Path(), asked_at: str = "") -> Problem:
    path = locate(name, folder, asked_at)
    notes: list[LeftOut] = []
    data = _read(path, (), notes)
    data.setdefault("id", path.stem)
    data.setdefault("file", f"{data['id']}.py")
    data.setdefault(
        "reference",
        str(DATA / "reference" if path.parent == PROBLEMS else path.parent / "reference"),
    )
    if path.parent == PROBLEMS and (STARTERS / data["file"]).exists():
        data["starter"] = read_text(STARTERS / data["file"])
    blanks.fill(data)
    problem = yamlfile.validate(Problem, data)
    _cross_check(problem, data)
    _check_rules(problem, data)
    problem._places["interface"] = data.place_of("interface")
    for part in ("check", "mistake"):
        problem._places |= {f"{part} `{x['id']}`": x.place for x in data.get(f"{part}s", [])}
    fitting, left_out = _fitting_checks(problem, data)
    if path.parent != PROBLEMS:
        _say_left_out(path, (*notes, *left_out))
        for interface in problem.interface.values():
            for operation in filter(interface.model_type.lacks, interface.calls):
                _say_unjudged(path, interface.model, operation)
    for mistake in problem.mistakes:
        mistake.explain = problem.in_their_words(mistake.explain)
    if not sum(check.points for check in fitting):
        raise InputError(f"{data.place_of('checks')}: no check that applies is worth any points")
    return keep_checks(problem, fitting)


def _fitting_checks(problem: Problem, data: Mapping) -> tuple[list[Check], list[LeftOut]]:
    fitting, left_out = [], []
    for check, entry in zip(problem.checks, data["checks"], strict=True):
        changes = check.fitted(problem.interface)
        if not isinstance(changes, Unfit):
            words = {key: problem.in_their_words(getattr(check, key)) for key in ("title", "hint")}
            fitting.append(check.model_copy(update=changes | words))
        elif not (changes.is_extra and entry.place.startswith(str(PROBLEMS))):
            left_out.append(LeftOut(check.id, check.points, changes.reason))
    return fitting, left_out


@cache
def _say_unjudged(path: Path, model: str, operation: str) -> None:
    note = f"Note: {path} names `{operation}`, which `{model}` never judges."
    click.echo(printable(note), err=True)


@cache
def _say_left_out(path: Path, checks: tuple[LeftOut, ...]) -> None:
    """Once, however often the spec is read."""
    for reason in dict.fromkeys(check.reason for check in checks):
        alike = [check for check in checks if check.reason == reason]
        ids, points = ", ".join(x.id for x in alike), sum(x.points for x in alike)
        note = f"Note: {path} leaves out {ids} (worth {points:g}), since {reason}."
        click.echo(printable(note), err=True)
    if checks:
        click.echo("If that is meant, list them under `drop`.", err=True)


def keep_checks(problem: Problem, checks: list[Check]) -> Problem:
    """The problem with only these checks. What needed one that is not run needs what that did."""
    kept = {check.id for check in checks}
    run = {check.id for check in checks if not check.free}
    awaited = {check.id: check.needs + check.builds_on for check in problem.checks}

    def in_place_of(names: list[str]) -> list[str]:
        found = [
            x for name in names for x in ([name] if name in run else in_place_of(awaited[name]))
        ]
        return list(dict.fromkeys(found))

    rewired = [
        x.model_copy(update={"needs": in_place_of(x.needs), "builds_on": in_place_of(x.builds_on)})
        for x in checks
    ]
    mistakes = [
        mistake.model_copy(update={"checks": [name for name in mistake.checks if name in kept]})
        for mistake in problem.mistakes
        if not mistake.checks or kept.intersection(mistake.checks)
    ]
    # A model's mistake that was confined to the checks left out must not come back everywhere.
    gone = MISTAKE_IDS & ({x.id for x in problem.mistakes} - {x.id for x in mistakes})
    update = {"checks": rewired, "mistakes": mistakes, "drop": sorted({*problem.drop, *gone})}
    return problem.model_copy(update=update)


def _read(path: Path, extended_by: tuple[Path, ...], left_out: list[LeftOut]) -> Mapping:
    data = yamlfile.read(path)
    check_format(data)
    _read_named_files(data, path.parent)
    for section in ("checks", "mistakes"):
        inheritance.refuse_repeated_ids(data.get(section))
    if "extends" in data:
        place = data.place_of("extends")
        name = str(data.pop("extends"))
        base_path = BASES.get(name) or locate(name, path.parent, place)
        if base_path.resolve() in extended_by:
            raise InputError(f"{place}: these specs extend each other in a circle")
        base = _read(base_path, (*extended_by, path.resolve()), left_out)
        for key in NOT_INHERITED:
            base.pop(key, None)
        if not path.is_relative_to(PROBLEMS):
            inheritance.require_own_words(base, data)
        left_out += inheritance.drop_checks_of_removed_functions(base, data)
        data = inheritance.merge(base, data)
    inheritance.drop(data)
    return data


def _read_named_files(data: Mapping, folder: Path) -> None:
    def content(key: str, name: Any) -> str:
        if not (folder / str(name)).is_file():
            raise InputError(f"{data.place_of(key)}: {folder / str(name)}: no such file")
        return read_text(folder / str(name))

    if isinstance(data.get("helpers"), list):
        data["helpers"] = {Path(str(x)).name: content("helpers", x) for x in data["helpers"]}
    for key in ("adapter", "starter", "statement"):
        name = data.get(key)
        if isinstance(name, str) and len(name.split()) == 1 and name.endswith((".py", ".md")):
            data[key] = content(key, name)
    if isinstance(data.get("reference"), str):
        data["reference"] = str(folder / data["reference"])


def _cross_check(problem: Problem, data: Mapping) -> None:
    def require(name: str, known: Any, place: str, what: str) -> None:
        if name not in known:
            raise InputError(f"{place}: `{name}` is not {what}{nearest(name, known)}")

    ids: list[str] = []
    for check, entry in zip(problem.checks, data["checks"], strict=True):
        for key in ("needs", "builds_on"):
            for name in getattr(check, key):
                require(name, ids, entry.place_of(key), "an earlier check")
        if role := check.role(problem.interface) or entry.get("of"):
            require(role, problem.interface, entry.place_of("of"), "in `interface`")
        for name in check.requires:
            require(name, Interface.model_fields, entry.place_of("requires"), "an interface's key")
        ids.append(check.id)
    for mistake, entry in zip(problem.mistakes, data.get("mistakes", []), strict=True):
        for name in mistake.checks:
            require(name, ids, entry.place_of("checks"), "a check")
    for name in problem.rename:
        require(name, problem.names, data.place_of("rename"), "a name in this problem")
    for name in problem.helpers:
        if Path(name).name != name or name == problem.file:
            raise InputError(f"{data.place_of('helpers')}: `{name}` cannot be a helper's name")
    if not problem.names:
        raise InputError(f"{data.place}: list what students define, in `functions` or `interface`")
    if problem.declared_luck >= problem.chance.false_failure:
        raise InputError(f"{data.place_of('checks')}: `bad_luck` uses up the budget for chance")


def _check_rules(problem: Problem, data: Mapping) -> None:
    """A rule with a name that none of its checks has could never fit."""
    for mistake, entry in list(zip(problem.mistakes, data.get("mistakes", []), strict=True)):
        checks = [
            check
            for check in problem.checks
            if check.id in mistake.checks or (check.role(problem.interface) and not mistake.checks)
        ]
        known = set(formulas.NAMES).union(*(check.facts for check in checks))
        used = {name for rule in mistake.rules for name in free_names(rule)}
        if not checks or not (unknown := sorted(used - known - vars(builtins).keys())):
            continue
        # An inherited rule may be about inputs that this spec has replaced.
        if entry.place.startswith(str(PROBLEMS)) and not data.place.startswith(str(PROBLEMS)):
            problem.mistakes.remove(mistake)
        else:
            advice = nearest(unknown[0], known)
            raise InputError(
                f"{entry.place}: mistake `{mistake.id}`: `{unknown[0]}` is not defined{advice}"
            )
