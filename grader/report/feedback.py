"""One check's feedback as plain text. Every front end shows this same text."""

import re
import textwrap

from grader.judge.results import Bar, CheckResult, Picture, ProblemResult

WIDTH = 80
LABEL = 10
BAR_WIDTH = 36


def points(value: float) -> str:
    return f"{round(value, 2):g}"


def score(earned: float, most: float) -> str:
    return f"{points(earned)}/{points(most)}"


def defuse(text: str) -> str:
    """Break up what a CI runner would read as a command, wherever a student's text put it."""
    return re.sub(r"(?m)^(\s*):(?=:)", r"\1: ", re.sub(r"##(?=(vso)?\[)", "## ", text))


def wrapped(
    text: str, first: str = "", rest: str | None = None, break_long_words: bool = True
) -> str:
    rest = " " * len(first) if rest is None else rest
    return textwrap.fill(
        text,
        WIDTH,
        initial_indent=first,
        subsequent_indent=rest,
        break_on_hyphens=False,
        break_long_words=break_long_words,
    )


def _labelled(label: str, text: str) -> list[str]:
    return [wrapped(text, f"  {label:<{LABEL}}")] if text else []


def explain(check: CheckResult, problem: ProblemResult) -> str:
    """What was run, what was expected, what happened, why, and a program to paste."""
    doubts = [line for doubt in check.doubts for line in _labelled("Note", doubt)]
    if not check.ran:
        return defuse("\n".join([wrapped(check.message, "  "), *doubts]))
    source = problem.code.get(check.file, "").split("\n")[check.line - 1 : check.line]
    facts = [
        *_labelled("Ran", check.ran),
        *_labelled("Expected", check.expected),
        *_labelled("Instead", check.actual),
        *_labelled(f"Line {check.line}", "".join(source).strip()),
        *doubts,
    ]
    advice = [*_labelled("Why", check.explanation), *_labelled("Hint", check.hint)]
    blocks = [facts, picture(check.picture) if check.picture else [], bars(check.histogram), advice]
    if check.counterexample:
        where = "a new cell" if problem.is_notebook else "a new file beside your own"
        # Not indented, so that it can be pasted as it is.
        rule = "-" * WIDTH
        blocks.append(
            [
                f"  To see it yourself, run this in {where}:",
                rule,
                check.counterexample.rstrip(),
                rule,
            ]
        )
    return defuse("\n\n".join("\n".join(block) for block in blocks if block))


def picture(table: Picture) -> list[str]:
    most = (WIDTH - 4 - len(table.columns[0])) // max(len(table.columns) - 1, 1) - 3
    rows = [
        [cell if len(cell) <= most else cell[: most - 3] + "..." for cell in row]
        for row in [table.columns, *table.rows]
    ]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    lines = [
        " | ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True))
        for row in rows
    ]
    lines.insert(1, "-+-".join("-" * width for width in widths))
    return ["  " + line.rstrip() for line in lines]


def bars(histogram: list[Bar]) -> list[str]:
    if not histogram:
        return []
    top = max(max(bar.measured, bar.expected) for bar in histogram) or 1
    width = max(len(bar.label) for bar in histogram)
    lines = [
        f"  {'':<{width}}  {'# measured, | expected':<{BAR_WIDTH + 1}} {'measured':>9} "
        f"{'expected':>9}"
    ]
    for bar in histogram:
        cells = list(("#" * round(BAR_WIDTH * bar.measured / top)).ljust(BAR_WIDTH + 1))
        cells[round(BAR_WIDTH * bar.expected / top)] = "|"
        lines.append(
            f"  {bar.label:>{width}}  {''.join(cells)} {bar.measured:>9g} {bar.expected:>9g}"
        )
    return lines
