"""Finds every version of a problem's answer in a submission, by name or by what is defined."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import PurePosixPath

from grader.intake.layout import Version
from grader.intake.sources import Source, mentions_definition
from grader.intake.submission import Submission
from grader.spec.loading import built_in_ids
from grader.spec.problem import Problem

# For each module of an assignment, the names that students define in it.
Modules = Mapping[str, list[str]]


@dataclass
class Found:
    # The likeliest comes first.
    versions: list[Version] = field(default_factory=list)
    not_started: list[str] = field(default_factory=list)
    # Why there is no version, if there is none.
    reason: str = ""
    # Points at an answer that is written where it does not run.
    in_prose: str = ""


def find(submission: Submission, problem: Problem, modules: Modules | None = None) -> Found:
    names = problem.student_names
    candidates = _ranked(_candidates(submission, problem, modules or {}), problem)
    started = [source for source in candidates if not source.is_blank(names)]
    versions = list(_versions(submission, problem, started))
    chosen = [x for x in versions if x.label == submission.versions.get(problem.id)]
    found = Found(
        versions=chosen or versions,
        not_started=[source.path for source in candidates if source not in started],
        in_prose=_in_prose(submission, names, candidates),
    )
    if not started:
        found.reason = found.in_prose or _why_missing(submission, problem, found)
    return found


def _candidates(submission: Submission, problem: Problem, modules: Modules) -> Iterator[Source]:
    names = problem.student_names
    others: Modules = {name: [] for name in built_in_ids()} | dict(modules)
    for source in submission.sources:
        if PurePosixPath(source.path).name in problem.helpers:
            continue
        if not submission.may_grade(source):
            continue
        defined = set(filter(source.defines, names))
        owner = next((module for module in others if source.is_named(module)), None)
        if source.is_named(problem.module):
            yield source
        elif owner and not submission.chosen:
            # Another problem's file may have a helper, or its own class, under one of our names.
            if 2 * len(defined - set(others[owner])) > len(names):
                yield source
        elif defined:
            yield source


def _ranked(sources: Iterator[Source], problem: Problem) -> list[Source]:
    def rank(source: Source) -> tuple[bool, bool, int, int, int, str]:
        has_exact_name = PurePosixPath(source.path).name == problem.file
        return (
            has_exact_name,
            source.is_named(problem.module),
            0 if has_exact_name else len(source.implemented(problem.student_names)),
            -source.path.count("/"),
            # Of equals, the copy with the highest number is likeliest to be the latest.
            len(source.path),
            source.path,
        )

    return sorted(sources, key=rank, reverse=True)


def _versions(submission: Submission, problem: Problem, started: list[Source]) -> Iterator[Version]:
    names = problem.student_names
    written_out = [source for source in started if source.writes_out(names)]
    # A file of the problem's name may just import the work. A notebook may just write it to a file.
    mains = [
        source
        for source in started
        if source in written_out or (source.is_named(problem.module) and not source.written)
    ]
    mains = mains if written_out else started
    seen = set()
    for source in mains:
        if (content := (source.folder, source.text, source.is_notebook)) not in seen:
            seen.add(content)
            yield Version(source, _parts(source, started, names))
    for copy in _differing_copies(submission):
        for source in mains if copy not in started else []:
            yield Version(source, _parts(source, started, names), stand_in=copy)


def _parts(main: Source, started: list[Source], names: list[str]) -> list[tuple[Source, list[str]]]:
    """The other files that have what the main one lacks. A fuller version of it is not a part."""
    own = set(main.implemented(names))
    lacking = [name for name in names if name not in own]
    parts = []
    for source in sorted(started, key=lambda source: source.folder != main.folder):
        theirs = source.implemented(names)
        supplied = [name for name in lacking if name in theirs]
        if supplied and source is not main and not (own and own <= set(theirs)):
            parts.append((source, supplied))
            lacking = [name for name in lacking if name not in supplied]
    return parts


def _differing_copies(submission: Submission) -> Iterator[Source]:
    """Such as `node (1).py` beside `node.py`, where an import can mean only one of them."""
    copies: dict[tuple[str, str], list[Source]] = {}
    for source in submission.sources:
        if not source.is_notebook:
            copies.setdefault((source.folder, source.plain_stem), []).append(source)
    for group in copies.values():
        if len({source.text for source in group}) > 1:
            yield from (source for source in group if source.stem != source.plain_stem)


def is_attempted(submission: Submission, module: str, names: list[str]) -> bool:
    """Whether the submission is evidently about a problem, when nobody has named any."""
    return any(
        submission.may_grade(source)
        and (source.is_named(module) or any(map(source.defines, filter(_is_distinctive, names))))
        for source in submission.sources
    )


def _is_distinctive(name: str) -> bool:
    """`unique` or `compress` may be anybody's helper; `optimal_bits` or `BloomFilter` is not."""
    return "_" in name or name[0].isupper()


def _in_prose(submission: Submission, names: list[str], candidates: list[Source]) -> str:
    methods = [x for source in candidates for x in re.findall(r"def +(\w+)", source.text)]
    for source in submission.sources:
        for cell, text in source.prose:
            for name in dict.fromkeys([*names, *methods]):
                if mentions_definition(text, name):
                    return f"{name} is written in {cell}, which is not a code cell that is run."
    return ""


def _why_missing(submission: Submission, problem: Problem, found: Found) -> str:
    if found.not_started:
        return f"{found.not_started[0]} is not started."
    if submission.unread and not submission.files:
        return " ".join(submission.unread[:3])
    names = " or ".join(problem.student_names)
    missing = f"{problem.file} is missing, and no other file defines {names}."
    remarks = [*submission.unread, *submission.notes]
    if not submission.sources and not remarks:
        held = ", ".join(list(submission.files)[:5])
        missing += f" The submission holds only {held}." if held else " The submission is empty."
    return " ".join([missing, *remarks[:3]])
