"""A result for a terminal: what to mend first fits the last screen, below all else."""

import re
from dataclasses import dataclass

from rich.console import Console, RenderableType
from rich.table import Table
from rich.text import Text

from grader.judge.results import CheckResult, ProblemResult, Result
from grader.report.feedback import LABEL, bars, lines_run, picture, score
from grader.report.terminal import WORDS

Rows = list[Text]
USUAL_HEIGHT, WIDEST = 24, 100
FEWEST_LINES, MOST_PROGRAM_LINES = 3, 8


@dataclass
class Screen:
    console: Console

    @property
    def width(self) -> int:
        return min(self.console.width, WIDEST)

    def show(self, result: Result) -> None:
        """One row is left for the prompt."""
        problem, check = _first_to_mend(result, "")
        rows = self._overview(result)
        if problem and check and check.counterexample:
            rows += [Text(), Text("To see the first mistake yourself, run this:", "dim"), Text()]
            rows += map(Text, check.counterexample.rstrip().split("\n"))
        height = min(self.console.height, USUAL_HEIGHT) - 1
        total = self._total(result, "--all prints everything.")
        if problem and check:
            rows += [Text(), *self._mistake(problem, check, height - len(total))]
        self._print([*rows, *total])

    def show_whole(self, result: Result, edited: str, news: str) -> None:
        """For --watch: nothing may scroll away."""
        problem, check = _first_to_mend(result, edited)
        bottom = self._wrapped(news, "bold cyan") if news else []
        bottom += self._total(result, "Watching. Ctrl-C stops.")
        room = self.console.height - 1 - len(bottom)
        middle = self._mistake(problem, check, room) if problem and check else []
        shown = [x for x in result.problems if x.id == edited] or result.problems
        top = self._overview(result.model_copy(update={"problems": shown}))
        top = top[: max(0, room - len(middle) - 1)]
        self.console.clear()
        self._print([*top, *([Text()] if top else []), *middle, *bottom])

    def _print(self, rows: Rows) -> None:
        self.console.print(Text("\n").join(rows), soft_wrap=True)

    def _rows(self, shown: RenderableType) -> Rows:
        lines = self.console.render_lines(shown, self.console.options.update_width(self.width))
        rows = [Text.assemble(*((x.text, x.style or "") for x in line)) for line in lines]
        for row in rows:
            row.rstrip()
        return rows

    def _wrapped(self, text: str, style: str = "") -> Rows:
        return self._rows(Text(text, style))

    def _spread(self, left: Text, right: str) -> Rows:
        grid = Table.grid(expand=True, padding=(0, 2))
        grid.add_column(overflow="fold")
        grid.add_column(justify="right", no_wrap=True)
        grid.add_row(left, Text(right, left.style))
        return self._rows(grid)

    def _labelled(self, label: str, text: str, most: int = 99) -> Rows:
        grid = Table.grid()
        grid.add_column(width=LABEL + 2, style="dim")
        grid.add_column(overflow="fold")
        grid.add_row(f"  {label}", Text(text))
        rows = self._rows(grid) if text else []
        if rows[most:]:
            rows[most - 1].truncate(self.width - 4)
            rows[most - 1].append(" ...")
        return rows[:most]

    def _overview(self, result: Result) -> Rows:
        rows: Rows = []
        for problem in (x for x in result.problems if x.is_started or x.unread):
            rows += self._heading(problem)
            if not problem.obstacle and problem.score < problem.max_score:
                rows += self._checks(problem)
            for note in [problem.obstacle, *problem.remarks]:
                rows += self._labelled("Note", note)
            for number, line in enumerate(problem.output.expandtabs().splitlines()[:3]):
                rows += self._labelled("" if number else "Printed", line, 1)
        waiting = [x for x in result.problems if not (x.is_started or x.unread)]
        if len(waiting) == 1:
            rows += self._wrapped(f"{waiting[0].title}: {waiting[0].obstacle}", "yellow")
        elif waiting:
            rows += self._wrapped(f"Not started: {', '.join(x.id for x in waiting)}", "yellow")
        return rows + [row for note in result.notes for row in self._labelled("Note", note)]

    def _heading(self, problem: ProblemResult) -> Rows:
        style = "bold green" if problem.score == problem.max_score else "bold"
        title = Text(f"{problem.title} ({problem.file or problem.id})", style)
        return self._spread(title, score(problem.score, problem.max_score))

    def _checks(self, problem: ProblemResult) -> Rows:
        rows = []
        for check in problem.complaints:
            left = Text.assemble("  ", (f"{WORDS[check.status]:<8}", "red"), check.title)
            rows += self._spread(left, score(check.score, check.max_score))
        counts = {
            "passed": sum(x.status == "passed" for x in problem.checks),
            "failed for the same cause": sum(
                x.is_failure and bool(x.same_as) for x in problem.checks
            ),
            "not run yet": sum(x.status == "skipped" for x in problem.checks),
        }
        folded = ", ".join(f"{count} {what}" for what, count in counts.items() if count)
        return rows + (self._wrapped(f"  Other checks: {folded}", "dim") if folded else [])

    def _total(self, result: Result, advice: str) -> Rows:
        count = sum(len(x.complaints) for x in result.problems if x.is_started)
        if count > 1:
            advice = f"{count} mistakes in all. {advice}"
        total = f"Total: {score(result.score, result.max_score)}"
        return self._rows(Text.assemble((total, "bold"), "   ", (advice, "dim")))

    def _mistake(self, problem: ProblemResult, check: CheckResult, height: int) -> Rows:
        """The steps and the reason come first. Lines, a hint and a picture get the rest."""
        heading = self._heading(problem)
        title = "It has to run" if problem.obstacle else check.title
        heading += self._wrapped(f"Mend this first: {title}", "bold red")
        most = max(1, height // 6)
        facts = self._labelled("Expected", check.expected, most)
        facts += self._labelled("Instead", check.actual, most) if check.ran else []
        facts += self._labelled("", "" if check.ran else check.message, 3 * most)
        facts += [row for doubt in check.doubts[:1] for row in self._labelled("Note", doubt, most)]
        why = self._labelled("Why", check.explanation, most + 1)
        hint = self._labelled("Hint", check.hint, most)
        room = height - len(heading + facts + (why or hint))
        steps = self._steps(check, max(1, room - (FEWEST_LINES + 1 if check.lines_run else 0)))
        room -= len(steps)
        code = self._code(check, problem, room)
        room -= len(code)
        drawn = [
            *(picture(check.picture, self.width) if check.picture else []),
            *bars(check.histogram),
        ]
        shown = [Text(x) for x in drawn] if len(drawn) <= room and self.width >= 80 else []
        advice = why + hint if why and len(hint) <= room - len(shown) else why or hint
        return [*heading, *steps, *facts, *shown, *code, *advice][:height]

    def _steps(self, check: CheckResult, room: int) -> Rows:
        calls = [step.call for step in check.steps]
        if not calls and check.counterexample and (check.blamed or "program below" in check.ran):
            body = check.counterexample.rstrip().rpartition("\n\n")[2].split("\n")
            calls = body[-min(room, MOST_PROGRAM_LINES) :]
        calls = calls or [check.ran]
        codes = re.findall(r"(?m)^codes = .*", check.counterexample or "") if check.steps else []
        for text in ("\n".join(codes + calls), "\n".join([*codes, "; ".join(calls)])):
            if len(rows := self._labelled("Ran", text)) <= room:
                return rows
        return self._labelled("Ran", "...\n" + "; ".join(calls[-2:]), room)

    def _code(self, check: CheckResult, problem: ProblemResult, room: int) -> Rows:
        source = problem.code.get(check.file, "").split("\n")[check.line - 1 : check.line]
        if not check.lines_run:
            return self._labelled(f"Line {check.line}", "".join(source).strip(), 1)[:room]
        heading, *lines = lines_run(check, problem, room - 1, self.width) or [""]
        rows = [Text(line, "bold" if line.lstrip().startswith(">") else "cyan") for line in lines]
        for row in rows:
            row.truncate(self.width)
        return [Text(heading, "dim"), *rows] if rows else []


def _first_to_mend(result: Result, edited: str) -> tuple[ProblemResult | None, CheckResult | None]:
    """In the problem that is being edited, if one is. What is merely not written yet comes last."""
    problems = [x for x in result.problems if x.id == edited] or result.problems
    found = [(x, check) for x in problems if x.is_started for check in x.complaints]
    found.sort(key=lambda pair: ("NotImplementedError" in pair[1].actual, bool(pair[1].ran)))
    return found[0] if found else (None, None)
