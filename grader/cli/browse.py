"""`hashgrade list` and `hashgrade show`."""

import sys
from pathlib import Path

import click

from grader.intake import choosing
from grader.report.feedback import points, wrapped
from grader.spec.loading import built_in_ids, load_problem
from grader.spec.statement import statement_of


@click.command("list")
def list_problems() -> None:
    """List the built-in problems."""
    for problem in map(load_problem, built_in_ids()):
        click.echo(f"{problem.id:<19}{points(problem.max_score):>3} points  {problem.title}")


@click.command()
@click.argument("name", metavar="ID")
@click.option("--checks", is_flag=True, help="List its checks and mistakes instead.")
def show(name: str, checks: bool) -> None:
    """Print a problem's statement."""
    [problem] = choosing.in_course([name], Path()).problems
    if not checks and sys.stdout.isatty():
        from rich.console import Console
        from rich.markdown import Markdown

        Console().print(Markdown(statement_of(problem), code_theme="ansi_light"))
        return
    if not checks:
        click.echo(statement_of(problem), nl=False)
        return
    for check in problem.checks:
        click.echo(f"{check.id:<28}{check.kind:<11}{points(check.points):>5}  {check.title}")
    click.echo("\nMistakes: " + (", ".join(problem.mistake_ids) or "none"))
    mistakes = {x.id: x.explain for check in problem.checks for x in problem.mistakes_in(check)}
    for mistake, explanation in mistakes.items():
        click.echo(wrapped(f"{mistake}: {explanation}", "  ", "      "))
