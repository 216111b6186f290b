"""`hashgrade export`."""

from pathlib import Path

import click

from grader.cases.seeds import DEFAULT_SEED, secret_seed
from grader.cli import options
from grader.cli.init import write_new
from grader.export import bundles
from grader.export.student_copy import for_students
from grader.intake import choosing
from grader.judge.exam import Exam
from grader.judge.suite import draw
from grader.sandbox.launcher import Sandbox
from grader.storage import is_script, write_atomically, zipped

AUTOGRADERS = {
    "gradescope": bundles.gradescope,
    "classroom50": bundles.classroom50,
    "prairielearn": bundles.prairielearn,
}
STUDENTS_CAN_READ = ("handout", "classroom50")


@click.command()
@click.argument("target", type=click.Choice(["handout", *AUTOGRADERS]))
@click.option(
    "--out",
    required=True,
    type=click.Path(path_type=Path),
    help="A zip for gradescope, else a folder.",
)
@options.problems
@click.option("--seed", type=int, help="[default: a new secret, where students cannot read it]")
@options.notebook
def export(
    target: str,
    out: Path,
    names: tuple[str, ...],
    assignment_file: Path | None,
    seed: int | None,
    notebook: bool,
) -> None:
    """Write a template repository, or a course platform's autograder."""
    if notebook and target != "handout":
        raise click.UsageError("--notebook goes with handout; every autograder takes notebooks")
    assignment = choosing.required(names, assignment_file)
    with Sandbox() as sandbox:
        if target in STUDENTS_CAN_READ:
            if seed is not None:
                click.echo(
                    "Students can read this export, so it uses the default seed, not --seed.",
                    err=True,
                )
            if any(check.hidden for problem in assignment.problems for check in problem.checks):
                click.echo(
                    "Students can read this export, so the hidden checks are left out.", err=True
                )
            assignment, seed = for_students(assignment, sandbox), DEFAULT_SEED
        if target == "handout":
            edited, files = bundles.handout(assignment, notebook)
            write_new(out, edited)
        else:
            seed = secret_seed() if seed is None else seed
            suites = [draw(problem, seed, sandbox) for problem in assignment.problems]
            files = AUTOGRADERS[target](Exam(suites, seed, assignment.title, assignment.modules))
    if target == "gradescope":
        out, files = (
            (out, {"autograder.zip": zipped(files)})
            if out.is_dir()
            else (out.parent, {out.name: zipped(files)})
        )
    for name, content in files.items():
        write_atomically(out / name, content)
        if is_script(content):
            (out / name).chmod(0o755)
        click.echo(f"wrote {out / name}")
        if name.endswith(".whl"):
            _remove_other_wheels(out / name)


def _remove_other_wheels(wheel: Path) -> None:
    """The export's scripts install every wheel of ours that they find, and pip takes only one."""
    for other in set(wheel.parent.glob("hashgrade-*.whl")) - {wheel}:
        other.unlink()
        click.echo(f"removed {other}")
