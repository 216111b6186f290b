"""One check's feedback as plain text. Every front end shows this same text."""

import re
import textwrap
from bisect import bisect
from itertools import groupby

from grader.judge.results import Bar, CheckResult, Picture, ProblemResult

WIDTH = 80
LABEL = 10
BAR_WIDTH = 36
MOST_LINES = 16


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
        *_labelled(f"Line {check.line}", "" if check.lines_run else "".join(source).strip()),
        *doubts,
    ]
    advice = [*_labelled("Why", check.explanation), *_labelled("Hint", check.hint)]
    shown = picture(check.picture) if check.picture else []
    blocks = [facts, shown, bars(check.histogram), lines_run(check, problem, MOST_LINES), advice]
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


def lines_run(
    check: CheckResult, problem: ProblemResult, most: int, width: int = WIDTH
) -> list[str]:
    """A heading, and at most so many of the lines: those that each function ended with."""
    source = dict(enumerate(problem.code.get(check.file, "").expandtabs(4).split("\n"), 1))
    numbers = [number for number in check.lines_run if source.get(number, "").strip()]
    if not numbers or most < 1:
        return []
    end = check.line or check.last_line
    shown = _ends_of_functions(numbers, source, most, end)
    texts = textwrap.dedent("\n".join(source[number] for number in shown)).split("\n")
    part = "The lines" if shown == numbers else f"{len(shown)} of the {len(numbers)} lines"
    heading = f"  {part} of {check.file} that ran{f' in {check.blamed}' if check.blamed else ''}:"
    rows = [
        f"  {'>' if number == end else ' '}{number:>4}  {text}"
        for number, text in zip(shown, texts, strict=True)
    ]
    return [row if len(row) <= width else row[: width - 3] + "..." for row in [heading, *rows]]


def _ends_of_functions(
    numbers: list[int], source: dict[int, str], most: int, end: int
) -> list[int]:
    """The marked line is always among them."""
    heads = [number for number, text in source.items() if text.lstrip().startswith("def ")]
    others = [number for number in numbers if number != end]
    functions = [list(x) for _, x in groupby(others, key=lambda number: bisect(heads, number))]
    for _ in numbers[most:]:
        del max(functions, key=len)[0]
    kept = {end, *(number for function in functions for number in function)}
    return [number for number in numbers if number in kept]


def picture(table: Picture, width: int = WIDTH) -> list[str]:
    from rich import box  # only a failure needs it, and it is slow to import
    from rich.console import Console
    from rich.table import Table
    from rich.text import Text

    grid = Table(box=box.ASCII, show_edge=False, pad_edge=False)
    most = (width - 4 - len(table.columns[0])) // max(len(table.columns) - 1, 1) - 3
    for heading in table.columns:
        grid.add_column(heading, no_wrap=True)
    for row in table.rows:
        grid.add_row(*(Text(x if len(x) <= most else x[: most - 3] + "...") for x in row))
    console = Console(width=width - 2, legacy_windows=False)
    lines = console.render_lines(grid, pad=False)
    return ["  " + "".join(part.text for part in line).rstrip() for line in lines]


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
