"""Annotations and a job summary for GitHub Actions."""

import re
from collections.abc import Iterator
from pathlib import Path

from grader.judge.results import Result
from grader.report.feedback import MOST_LINES, defuse, explain, lines_run, score
from grader.report.places import place_of
from grader.report.terminal import WORDS

# GitHub's limits: annotations in a step, and characters in one. A summary may have 1 MiB.
MOST_ANNOTATIONS, MESSAGE_LENGTH, SUMMARY_BYTES = 10, 4000, 900_000


def _escaped(text: str, is_property: bool = False) -> str:
    text = defuse(text).replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A")
    return text.replace(":", "%3A").replace(",", "%2C") if is_property else text


def annotations(result: Result, folder: Path) -> Iterator[str]:
    complaints = [(problem, check) for problem in result.problems for check in problem.complaints]
    for problem, check in complaints[:MOST_ANNOTATIONS]:
        file, line = place_of(check, problem, folder)
        properties = {
            "file": file,
            "line": line,
            "title": problem.title if problem.obstacle else check.title,
        }
        listed = ",".join(f"{name}={_escaped(str(x), True)}" for name, x in properties.items() if x)
        lines = lines_run(check, problem, MOST_LINES)
        message = "\n".join(
            filter(None, [check.message, *check.doubts, check.explanation, check.hint, *lines])
        )
        yield f"::error {listed}::{_escaped(message[:MESSAGE_LENGTH])}"


def _literal(text: str) -> str:
    return re.sub(r"[!-+/:-@\[-`{-~]", r"\\\g<0>", " ".join(text.split()))


def _fenced(text: str) -> str:
    fence = "`" * max([3, *(len(run) + 1 for run in re.findall("`+", text))])
    return f"{fence}text\n{text}\n{fence}"


def summary(result: Result, most_bytes: int = SUMMARY_BYTES) -> str:
    blocks = [f"## hashgrade: {score(result.score, result.max_score)}"]
    for problem in result.problems:
        blocks.append(f"### {_literal(problem.title)}: {score(problem.score, problem.max_score)}")
        rows = [
            f"| {WORDS[c.status]} | {_literal(c.title)} | {score(c.score, c.max_score)} |"
            for c in problem.checks
        ]
        if not problem.obstacle:
            blocks.append("\n".join(["| | Check | Points |", "|---|---|---:|", *rows]))
        for check in problem.complaints:
            blocks += [] if problem.obstacle else [f"**{_literal(check.title)}**"]
            blocks += [_fenced(explain(check, problem))]
        blocks += [_fenced(note) for note in problem.remarks]
    while sum(len(block.encode()) + 2 for block in blocks) > most_bytes:
        blocks.remove(max(blocks, key=len))
    return "\n\n".join(blocks) + "\n"
