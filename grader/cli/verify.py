"""`hashgrade verify`."""

from pathlib import Path

import click

from grader.cli import options
from grader.intake import choosing
from grader.sandbox import pools
from grader.verify.audit import Audit, run_seed


@click.command()
@options.problems
@click.option(
    "--seeds", type=click.IntRange(1), default=3, show_default=True, help="How many seeds to try."
)
@click.option(
    "--seed", "first_seed", type=int, default=0, show_default=True, help="The first of them."
)
@click.option(
    "--reference",
    type=options.EXISTING,
    help="The folder of solutions.  [default: reference/ beside the spec]",
)
@options.jobs
@options.portable
def verify(
    names: tuple[str, ...],
    assignment_file: Path | None,
    seeds: int,
    first_seed: int,
    reference: Path | None,
    jobs: int | None,
    portable: bool,
) -> int:
    """Grade the grader, on solutions known to be right or wrong."""
    problems = choosing.required(names, assignment_file).problems
    for problem in problems:
        # An installed copy has no solutions, but may be run from a checkout.
        own = problem.reference if Path(problem.reference or "").is_dir() else "reference"
        problem.reference = str(reference or own)
    audits = list(map(Audit.of, problems))
    tasks = [(index, first_seed + i) for i in range(seeds) for index in range(len(audits))]
    answers = pools.run_all(
        run_seed, audits, tasks, min(jobs or pools.cores(), len(tasks)), portable
    )
    with options.progress("Verifying", len(tasks)) as advance:
        for index, seed, verdicts in answers:
            audits[index].record(seed, verdicts)
            advance()
    for audit in audits:
        click.echo(audit.table() + "\n")
    misses = sum(audit.miss_count for audit in audits)
    gradings = seeds * sum(len(audit.solutions) for audit in audits)
    on_seeds = "1 seed" if seeds == 1 else f"{seeds} seeds"
    click.echo(
        f"{gradings} gradings on {on_seeds}: {misses} {'miss' if misses == 1 else 'misses'}."
    )
    return 1 if misses else 0
