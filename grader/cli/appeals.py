"""`hashgrade student` and `hashgrade mend`, for the week after the grades go out."""

import math
from pathlib import Path

import click

from grader.classroom import history
from grader.classroom.course import read_course
from grader.classroom.folder import open_folder
from grader.classroom.grades import row_of
from grader.classroom.record import Mending
from grader.classroom.settings import Given
from grader.cli import options
from grader.cli.grade import update
from grader.errors import InputError
from grader.intake.files import read_path
from grader.storage import printable


@click.command()
@click.argument("name", metavar="ID")
@options.grading_folder
@click.option("--files", type=options.FOLDER, help="Also write each attempt's files in here.")
def student(name: str, out: Path, files: Path | None) -> None:
    """Show one student's attempts, marks and feedback."""
    options.require_folder(out)
    with open_folder(out, is_dry_run=True) as folder:
        course = read_course(folder, Given())
        who = course.student(name)
        click.echo(history.account_of(course, who), nl=False)
        if files:
            written = history.write_files(course, who, files)
            said = [f"wrote {path}" for path in written] or [f"{files} has every attempt already."]
            click.echo("\n" + "\n".join(said))


@click.command()
@click.argument("name", metavar="ID")
@click.argument("path", type=options.EXISTING)
@options.grading_folder
@click.option("--reason", required=True, help="What was mended. The student sees this.")
@click.option(
    "--deduct", required=True, type=click.FloatRange(0), metavar="POINTS", help="What that costs."
)
@click.option(
    "--attempt",
    metavar="ATTEMPT",
    help="What it is a copy of.  [default: as its folder is named, else the one that counts]",
)
@options.dry_run
@options.portable
def mend(
    name: str,
    path: Path,
    out: Path,
    reason: str,
    deduct: float,
    attempt: str | None,
    dry_run: bool,
    portable: bool,
) -> int:
    """Grade a mended copy of a student's work, beside the original.

    It is as late as the original, and counts if it is worth more after the deduction.
    """
    options.require_folder(out)
    if not (reason.strip() and math.isfinite(deduct)):
        raise InputError("give a --reason, and a number of points to --deduct")
    with open_folder(out, dry_run) as folder:
        course = read_course(folder, Given())
        who, submission = course.student(name), read_path(path)
        own = {x.id: x for x in who.attempts}
        named = next((part for part in reversed(path.resolve().parts) if part in own), None)
        attempt = attempt or named
        if not (original := own.get(attempt or row_of(course, who)[0].attempt)):
            raise InputError(f"{out}: {who.id} has no graded attempt {attempt or 'to mend'}")
        if not submission.sources:
            raise InputError(f"{path}: there is no code in it. {' '.join(submission.unread)}")
        if original.mending:
            original = own[original.mending.of]
        mending = Mending(of=original.id, reason=printable(reason.strip()), deduction=deduct)
        copy = course.record.add(original.receipt, submission, mending)
        course = read_course(folder, Given())
        code = update(course, portable)
        said = f"The copy of {original.id} is on record as {copy.id}"
        if row_of(course, course.student(name))[0].attempt != copy.id:
            said += ", but another attempt counts. `attempts` in the policy can name this one"
        click.echo(f"{said}.")
        return code
