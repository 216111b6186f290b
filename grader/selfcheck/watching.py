"""`check --watch`: when to check again, and what a save changed."""

from collections.abc import Iterator
from pathlib import Path

import watchfiles

from grader.intake.files import is_clutter
from grader.judge.results import MENDED, ProblemResult, Result

# An editor may save in several steps, so a change counts once the files stand still this long.
QUIET_MS = 15
MOST_NAMED = 2


def saves(path: Path, outputs: list[Path]) -> Iterator[set[Path]]:
    """The files that changed: none at first, once watching has begun, and then at each save."""
    folder = path.resolve() if path.is_dir() else path.resolve().parent
    ignored = {output.resolve() for output in outputs}

    def matters(_: watchfiles.Change, name: str) -> bool:
        file = Path(name)
        inside = file.relative_to(folder).as_posix() if file.is_relative_to(folder) else file.name
        return file not in ignored and file != folder and not is_clutter(inside)

    changes = watchfiles.watch(
        folder,
        watch_filter=matters,
        step=QUIET_MS,
        rust_timeout=100,
        yield_on_timeout=True,
        recursive=path.is_dir(),
        ignore_permission_denied=True,
    )
    for number, changed in enumerate(changes):
        if changed or not number:
            yield {Path(name) for _, name in changed}


def edited_problem(result: Result, before: Result | None, changed: set[Path]) -> str:
    """The one whose file was saved. Where several share a file, the one whose marks moved."""
    names = {path.name for path in changed}
    saved = [x for x in result.problems if Path(x.file).name in names]
    moved = [x for x in result.problems if before and x not in before.problems]
    if len(saved) != 1:
        saved = [x for x in moved if x in saved] or moved
    return saved[0].id if saved else ""


def news(before: Result, after: Result) -> str:
    """What the last save mended or broke."""
    earlier = {problem.id: problem for problem in before.problems}
    mended, broken = list[str](), list[str]()
    for now in after.problems:
        if (old := earlier.get(now.id)) is None:
            continue
        if now.obstacle and now.is_started and not old.obstacle:
            broken.append(f"{now.file or now.id} no longer runs")
        elif old.obstacle and old.is_started and not now.obstacle:
            mended.append(f"{now.file} runs again")
        elif not (now.obstacle or old.obstacle):
            mended += [x.title for x in old.complaints if x.id in _passed(now)]
            broken += [x.title for x in now.complaints if x.id in _passed(old)]
    parts = [
        f"{word}: {'; '.join(titles[:MOST_NAMED])}{' and more' if titles[MOST_NAMED:] else ''}."
        for word, titles in (("Mended", mended), ("Broke", broken))
        if titles
    ]
    return " ".join(parts) or "The last save mended nothing, and broke nothing."


def _passed(problem: ProblemResult) -> set[str]:
    failed = {check.id for check in problem.checks if check.status != "passed"}
    return {MENDED, *(check.id for check in problem.checks)} - failed
