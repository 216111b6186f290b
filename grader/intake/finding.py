"""Chooses the file to grade for a problem, by its name or by what it defines."""

import re
from dataclasses import dataclass, field
from pathlib import PurePosixPath

from grader.intake.program import Chunk, Program
from grader.intake.sources import NOTEBOOK, SCRIPT, Source, mentions_definition
from grader.intake.submission import Submission
from grader.spec.problem import Problem

ADAPTER = "course_adapter"


@dataclass
class Found:
    file: str = ""
    # Without a program, `reason` says why there is nothing to run.
    program: Program | None = None
    reason: str = ""
    blank: bool = False
    notes: list[str] = field(default_factory=list)
    attention: list[str] = field(default_factory=list)


def find(submission: Submission, problem: Problem) -> Found:
    names = problem.student_names

    def rank(source: Source) -> tuple[bool, bool, bool, int, int]:
        return (
            not source.is_blank(names),
            PurePosixPath(source.path).name == problem.file,
            _is_named(source, problem.module),
            0
            if PurePosixPath(source.path).name == problem.file
            else sum(map(source.defines, names)),
            -source.path.count("/"),
        )

    candidates = [
        source
        for source in submission.sources
        if PurePosixPath(source.path).name not in problem.helpers
        and submission.chosen in ("", source.path)
        and (_is_named(source, problem.module) or any(map(source.defines, names)))
    ]
    if not candidates:
        return Found(reason=_why_missing(submission, problem, names))
    # Of equals, the copy with the highest number is likeliest to be the latest.
    *others, chosen = sorted(candidates, key=lambda s: (rank(s), len(s.path), s.path))
    found = Found(chosen.path, _program(submission, problem, chosen), blank=not rank(chosen)[0])
    if found.blank and (hint := _in_prose(submission, names)):
        found.blank, found.program, found.reason = False, None, hint
    if others:
        passed_over = ", ".join(
            other.path + (" (not started)" if other.is_blank(names) else "")
            for other in others[-5:]
        )
        found.notes.append(f"Graded {chosen.path}, and not {passed_over}.")
    text = [source for _, source in chosen.chunks]
    for other in others:
        if not found.blank and rank(other) == rank(chosen) and [s for _, s in other.chunks] != text:
            tie = f"{chosen.path} and {other.path} differ and fit equally well; graded the first."
            found.attention.append(tie)
    return found


def is_attempted(submission: Submission, module: str, names: list[str]) -> bool:
    """Whether the submission is evidently about a problem, when nobody has named any."""
    return any(
        submission.chosen in ("", source.path)
        and (_is_named(source, module) or any(map(source.defines, filter(_is_distinctive, names))))
        for source in submission.sources
    )


def _is_distinctive(name: str) -> bool:
    """`unique` or `compress` may be anybody's helper; `optimal_bits` or `BloomFilter` is not."""
    return "_" in name or name[0].isupper()


def _is_named(source: Source, module: str) -> bool:
    return _simplified(source.plain_stem) == _simplified(module)


def _simplified(stem: str) -> str:
    return re.sub(r"[-_ ]", "", stem.lower())


def _in_prose(submission: Submission, names: list[str]) -> str:
    for source in submission.sources:
        for cell, text in source.prose:
            for name in names:
                if mentions_definition(text, name):
                    return f"{name} is missing: it is in {cell}, which is not a code cell."
    return ""


def _why_missing(submission: Submission, problem: Problem, names: list[str]) -> str:
    if submission.refusal:
        return submission.refusal
    missing = f"{problem.file} is missing, and no other file defines {' or '.join(names)}."
    if not submission.sources and not submission.notes:
        held = ", ".join(list(submission.files)[:5])
        missing += f" The submission holds only {held}." if held else " The submission is empty."
    return _in_prose(submission, names) or " ".join([missing, *submission.notes[:3]])


def _program(submission: Submission, problem: Problem, chosen: Source) -> Program:
    folder = PurePosixPath(chosen.path).parent
    modules: dict[str, list[Chunk]] = {}
    data: dict[str, bytes] = {}
    scripts = [source for source in submission.sources if not source.is_notebook]
    # Later entries win: nearer folders over those above, and exact names over tidied ones.
    for root in [*reversed(folder.parents), folder]:
        for tidied in (True, False):
            for source in sorted(scripts, key=lambda source: (len(source.path), source.path)):
                if PurePosixPath(source.path).is_relative_to(root):
                    packages = PurePosixPath(source.path).relative_to(root).parent.parts
                    stem = source.plain_stem if tidied else source.stem
                    for depth in range(len(packages)):
                        modules.setdefault(".".join(packages[: depth + 1]), [])
                    name = ".".join(packages if stem == "__init__" else (*packages, stem))
                    modules[name] = source.chunks
    for path, content in submission.files.items():
        if PurePosixPath(path).is_relative_to(folder) and not NOTEBOOK.search(path):
            data[str(PurePosixPath(path).relative_to(folder))] = content
    modules |= chosen.written | {problem.module: chosen.chunks}
    helpers = [name.removesuffix(".py") for name in problem.helpers if SCRIPT.search(name)]
    modules |= {name: [(f"{name}.py", problem.helpers[f"{name}.py"])] for name in helpers}
    data |= {name: text.encode() for name, text in problem.helpers.items()}
    entries = [problem.module]
    if problem.adapter:
        modules[ADAPTER] = [(f"{ADAPTER}.py", problem.adapter)]
        entries.append(ADAPTER)
    cells = [name for name, _ in chosen.chunks] if chosen.is_notebook else []
    return Program(modules, entries, problem.names, helpers, cells, problem.packages, data)
