"""`hashgrade grade`."""

import sys
from functools import partial
from pathlib import Path

import click

from grader.classroom import cluster, gradebook, policy, pools
from grader.classroom.folder import GradingFolder
from grader.classroom.grades import Row, grades_csv
from grader.classroom.outcome import class_rows
from grader.classroom.pages import write_report
from grader.classroom.roster import Matching, match, read_roster
from grader.classroom.run import Backend, Summary, grade_class, grade_task
from grader.cli import OWN_FAULT, options
from grader.errors import InputError
from grader.intake.downloads import Download, open_download
from grader.judge.grading import Exam
from grader.judge.results import total
from grader.judge.suite import stored
from grader.report.feedback import defuse, wrapped
from grader.report.terminal import unconfined_warning
from grader.sandbox.launcher import Sandbox
from grader.selfcheck import choosing
from grader.spec.assignment import Assignment
from grader.spec.yamlfile import nearest
from grader.storage import printable, read_bytes, write_atomically

MOST_NAMED = 12


@click.command()
@click.argument("submissions", type=options.EXISTING)
@click.option(
    "--out", required=True, type=options.FOLDER, metavar="DIR", help="Where the results go."
)
@options.problems
@click.option("--seed", type=int, help="[default: the one recorded in DIR, else a new secret]")
@options.jobs
@click.option(
    "--roster", "roster_file", type=options.FILE, help="A gradebook export, or a list of students."
)
@click.option("--column", metavar="NAME", help="The gradebook's column for these grades.")
@click.option(
    "--policy",
    "policy_file",
    type=options.FILE,
    help="Due date, extensions and adjustments; kept as DIR/policy.yaml.",
)
@click.option("--student", "only", multiple=True, metavar="ID", help="Regrade just this student.")
@click.option("--scheduler", metavar="ADDRESS", help="Grade on this Dask cluster.")
@options.portable
def grade(
    submissions: Path,
    out: Path,
    names: tuple[str, ...],
    assignment_file: Path | None,
    seed: int | None,
    jobs: int | None,
    roster_file: Path | None,
    column: str | None,
    policy_file: Path | None,
    only: tuple[str, ...],
    scheduler: str | None,
    portable: bool,
) -> int:
    """Grade a class: a folder with an entry for each student, or a platform's download."""
    folder = GradingFolder(out)
    with open_download(submissions, out) as download:
        # Everything that can be wrong with the call is found before anyone is graded.
        students = download.students
        assignment = choosing.chosen(names, assignment_file) or choosing.attempted(
            (s.read() for s in students), submissions
        )
        _check_download(submissions, download, assignment, only)
        roster = read_roster(roster_file) if roster_file else None
        matching = match(roster, students, download.platform) if roster else Matching({}, [], {})
        if roster:
            gradebook.grade_column(roster, column, assignment.title)
        known = {student.id for student in students} | {person.label for person in matching.absent}
        rules = policy.load_policy(policy_file or out / policy.FILE_NAME, known)
        with folder.locked():
            if policy_file:
                folder.keep(policy.FILE_NAME, read_bytes(policy_file))
            exam = _exam(assignment, folder, folder.seed(seed), portable, warn=not scheduler)
            backend: Backend = partial(
                pools.run_all,
                grade_task,
                exam,
                jobs=min(jobs or pools.cores(), len(only or students)),
                portable=portable,
            )
            if scheduler:
                backend = partial(cluster.run_all, scheduler, exam, portable=portable)
            with click.progressbar(
                length=len(students), label="Grading", show_pos=True, file=sys.stderr
            ) as bar:
                summary = grade_class(students, exam, folder, backend, partial(bar.update, 1), only)
            ids = [problem.id for problem in assignment.problems]
            rows = class_rows(
                students,
                folder,
                total([p.max_score for p in assignment.problems]),
                summary,
                rules,
                matching,
            )
            write_atomically(out / "grades.csv", grades_csv(rows, ids))
            remarks, written = (
                _remarks(download, matching, rules),
                ["grades.csv", "report/index.html"],
            )
            if roster and roster.kind != "list":
                filled = gradebook.fill(roster, matching, rows, column, assignment.title)
                written.append(f"{roster.kind}-import.csv")
                write_atomically(out / written[-1], filled.content)
                remarks += filled.remarks
            for old in out.glob("*-import.csv"):
                if (
                    old.name in ("canvas-import.csv", "moodle-import.csv")
                    and old.name not in written
                ):
                    old.unlink()
                    remarks.append(
                        f"Removed {old.name}, which is out of date; --roster writes it again."
                    )
            write_report(folder, assignment.title, rows, ids, remarks)
    if scheduler and summary.unenforced:
        click.echo(unconfined_warning(sorted(summary.unenforced)), err=True)
    _tell(download, ids, summary, rows, remarks, [out / name for name in written])
    return OWN_FAULT if summary.faults else 0


def _check_download(
    path: Path, download: Download, assignment: Assignment, only: tuple[str, ...]
) -> None:
    ids = {student.id for student in download.students}
    for name in set(only) - ids:
        raise InputError(f"{path}: there is no student `{name}`{nearest(name, ids)[:200]}")
    if download.platform == "folders" and any(
        problem.module in ids for problem in assignment.problems
    ):
        raise InputError(
            f"{path}: this looks like one student's work; use `hashgrade check`, or name the "
            "folder above"
        )


def _exam(
    assignment: Assignment, folder: GradingFolder, seed: int, portable: bool, warn: bool
) -> Exam:
    with Sandbox(portable) as sandbox:
        if warn and (gaps := sandbox.launcher().unenforced):
            click.echo(unconfined_warning(gaps), err=True)
        suites = [stored(p, seed, sandbox, folder.cases_path(p.id)) for p in assignment.problems]
    return Exam(suites, seed, assignment.title)


def _some(names: list[str]) -> str:
    more = f" and {len(names) - MOST_NAMED} more" * (len(names) > MOST_NAMED)
    return printable(", ".join(names[:MOST_NAMED])) + more


def _remarks(download: Download, matching: Matching, rules: policy.Policy) -> list[str]:
    untimed = [s.id for s in download.students if not (s.submitted or s.id in rules.submitted)]
    lists = {
        "Not read, as they are no submissions": download.ignored,
        "In the roster, with no submission": [
            f"{p.name} ({p.label})" if p.name not in ("", p.label) else p.label
            for p in matching.absent
        ],
        "Submitted, but matched to no student of the roster": list(matching.doubts),
    }
    remarks = [f"{heading}: {_some(names)}." for heading, names in lists.items() if names]
    if rules.due and untimed:
        gives = (
            "only a late flag" if download.platform == "canvas" else "no time, and so no penalty,"
        )
        remarks.append(
            f"There is a due date, but the download gives {gives} for {len(untimed)} of the "
            "students."
        )
    return remarks


def _tell(
    download: Download,
    problems: list[str],
    summary: Summary,
    rows: list[Row],
    remarks: list[str],
    written: list[Path],
) -> None:
    count = len(download.students)
    kept = count - summary.graded - len(summary.faults)
    lines = [
        f"{count} submission{'s' * (count != 1)} ({download.platform}) on "
        f"{', '.join(problems)}: {summary.graded} graded, {kept} unchanged.",
        *remarks,
        *(
            f"NOT GRADED, through a fault of the grader's: {name}: {printable(fault)}"
            for name, fault in summary.faults.items()
        ),
    ]
    if needy := [row.student for row in rows if row.attention]:
        lines.append(f"Needs your attention: {_some(needy)}.")
    click.echo(defuse("\n".join(wrapped(line, "", "  ") for line in lines)))
    for path in written:
        click.echo(f"wrote {path}")
