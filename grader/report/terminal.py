"""A whole result for the terminal. Colour only repeats what the words say."""

import textwrap

import click

from grader.judge.results import CheckResult, ProblemResult, Result
from grader.report.feedback import WIDTH, bars, defuse, explain, score, wrapped

WORDS = {
    "passed": "ok",
    "failed": "FAILED",
    "timeout": "TIMEOUT",
    "error": "ERROR",
    "skipped": "skipped",
}
COLOURS = {"passed": "green", "skipped": "yellow"}
OUTPUT_LINES = 8


def render(result: Result) -> str:
    total = click.style(f"Total: {score(result.score, result.max_score)}", bold=True)
    return "\n\n".join([*blocks(result), total])


def marks(result: Result) -> str:
    """The scores alone, for where the mistakes are shown in another way."""
    total = f"Total: {score(result.score, result.max_score)}"
    return "\n\n".join([*(_problem(problem)[0] for problem in result.problems), total])


def blocks(result: Result) -> list[str]:
    said = " ".join(problem.obstacle for problem in result.problems) + " ".join(result.unread)
    notes = [defuse(wrapped(note, "Note: ")) for note in result.notes if note not in said]
    return [block for problem in result.problems for block in _problem(problem)] + notes


def explored(sequences: int, faults: list[ProblemResult]) -> str:
    if not sequences:
        return "Nothing to explore: that needs a check on a class's operations that has passed."
    if not faults:
        return f"Explored {sequences:,} new sequences, and found no fault."
    heading = f"Explored {sequences:,} new sequences, and found this. It changes no score."
    return "\n\n".join([heading, *(_complaint(x.checks[0], x) for x in faults)])


def unconfined_warning(unenforced: list[str]) -> str:
    return wrapped(
        "the submission's code runs with limits on time and memory, but is not confined here. "
        f"Nothing keeps it from {'; '.join(unenforced)}.",
        "Warning: ",
    )


def _spread(left: str, right: str, indent: int = 0) -> str:
    *above, last = textwrap.wrap(left, WIDTH - 10, subsequent_indent=" " * indent)
    return defuse("\n".join([*above, last + right.rjust(WIDTH - len(last))]))


def _row(check: CheckResult) -> str:
    word = WORDS[check.status]
    row = _spread(f"  {word:<8}{check.title}", score(check.score, check.max_score), 10)
    return row.replace(word, click.style(word, fg=COLOURS.get(check.status, "red")), 1)


def _problem(problem: ProblemResult) -> list[str]:
    title = f"{problem.title} ({problem.file or problem.id})"
    lines = [click.style(_spread(title, score(problem.score, problem.max_score)), bold=True)]
    if problem.obstacle:
        lines.append(defuse(wrapped(problem.obstacle, "  ")))
    else:
        lines += map(_row, problem.checks)
    lines += [defuse(wrapped(note, "  Note: ")) for note in problem.remarks]
    blocks = ["\n".join(lines)]
    blocks += [_complaint(check, problem) for check in problem.complaints if not problem.obstacle]
    if problem.probes:
        blocks.append(
            "\n".join(
                [
                    "  Mean probes in your table at each load, and the formula (not graded):",
                    *bars(problem.probes),
                ]
            )
        )
    if problem.output:
        printed = problem.output.expandtabs().splitlines()
        excerpt = [f"  | {line}"[:WIDTH] for line in printed[:OUTPUT_LINES]]
        cut = ["  | [the rest was cut]"] if len(printed) > OUTPUT_LINES else []
        blocks.append(defuse("\n".join(["  Your code printed:", *excerpt, *cut])))
    return blocks


def _complaint(check: CheckResult, problem: ProblemResult) -> str:
    heading = click.style(wrapped(check.title, f"{WORDS[check.status]}: "), fg="red", bold=True)
    lines = [heading, explain(check, problem)]
    if others := [other for other in problem.checks if other.same_as == check.id]:
        lines.append(
            f"  What looks like the same cause fails {len(others)} more of the checks above."
        )
    return "\n".join(lines)
