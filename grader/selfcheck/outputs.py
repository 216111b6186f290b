"""Where a self-check's result goes: the terminal, files, and a CI runner."""

import json
import os
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

import click

from grader.judge.results import Result
from grader.report import terminal
from grader.storage import write_atomically

STANDARD_OUTPUT = Path("-")


class Saved(NamedTuple):
    """Under --watch: the problem that is being edited, and what the last save did."""

    edited: str
    news: str


@dataclass
class Outputs:
    """Each format is imported only when it is asked for, since a student waits for this."""

    path: Path
    json_file: Path | None
    junit_file: Path | None
    html_file: Path | None
    fits_screen: bool

    @property
    def folder(self) -> Path:
        return self.path if self.path.is_dir() else self.path.parent

    @property
    def files(self) -> list[Path]:
        files = self.json_file, self.junit_file, self.html_file
        return [file for file in files if file and file != STANDARD_OUTPUT]

    def report(self, result: Result, saved: Saved | None = None) -> None:
        if result.unenforced:
            click.echo(terminal.unconfined_warning(result.unenforced), err=True)
        self._write_files(result)
        if self.json_file == STANDARD_OUTPUT:
            click.echo(_as_json(result))
        elif self.fits_screen:
            from rich.console import Console

            from grader.report.screen import Screen

            screen = Screen(Console())
            if saved:
                screen.show_whole(result, *saved)
            else:
                screen.show(result)
        else:
            click.echo(terminal.render(result))
            if saved:
                click.echo(f"{saved.news} Watching. Ctrl-C stops.".strip(), err=True)
        self._tell_github(result)

    def _write_files(self, result: Result) -> None:
        if self.json_file in self.files and self.json_file:
            write_atomically(self.json_file, _as_json(result) + "\n")
        if self.junit_file:
            from grader.report import junit

            write_atomically(self.junit_file, junit.render(result, self.folder))
        if self.html_file:
            from grader.report import web

            write_atomically(self.html_file, web.result_page(result))

    def _tell_github(self, result: Result) -> None:
        is_there, summary = (os.environ.get(f"GITHUB_{x}") for x in ("ACTIONS", "STEP_SUMMARY"))
        if not (is_there or summary):
            return
        from grader.report import github

        for line in github.annotations(result, self.folder) if is_there == "true" else []:
            click.echo(line, err=self.json_file == STANDARD_OUTPUT)
        if summary:
            with open(summary, "a", encoding="utf-8") as file:
                file.write(github.summary(result))


def _as_json(result: Result) -> str:
    # The escape is the same JSON, but can never begin a CI runner's command.
    return json.dumps(result.model_dump(mode="json"), indent=1).replace("##", "#\\u0023")
