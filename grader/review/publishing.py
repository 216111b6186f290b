"""Keeps the grades, the report and the uploads in step with the folder, by running `grade`."""

import subprocess
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from grader.classroom.changes import changes_csv
from grader.errors import InputError
from grader.review.desk import Stamps, stamps_of
from grader.storage import write_atomically

# Marks come in runs, so wait for a pause.
PAUSE_SECONDS = 3


def run_apart(module: str, *arguments: str) -> str:
    """Runs its `main` in a new process: grading forks, which a server's threads rule out."""
    # The working folder may hold students' files, so it is kept off the path.
    start = f"import sys; sys.path[0] = {str(Path(__file__).parents[2])!r}; "
    start += f"from {module} import main; main()"
    done = subprocess.run(
        [sys.executable, "-X", "utf8", "-c", start, *arguments],
        capture_output=True,
        encoding="utf-8",
        errors="replace",
        stdin=subprocess.DEVNULL,
    )
    if done.returncode:
        raise InputError(done.stderr.rpartition("Error: ")[2].strip() or done.stdout[-500:])
    return done.stdout


@contextmanager
def _keeping_changes(path: Path) -> Iterator[None]:
    """A run that nobody asked for, and that moves no grade, leaves the last run's list."""
    earlier = path.read_bytes() if path.exists() else None
    yield
    if earlier and path.read_bytes() == changes_csv([]).encode():
        write_atomically(path, earlier)


class Publisher:
    def __init__(self, path: Path, portable: bool) -> None:
        self.path, self.portable = path.resolve(), portable
        # Held while our own run has the folder.
        self.turn = threading.RLock()
        self._published: Stamps | None = None
        self._timer: threading.Timer | None = None

    def now(self) -> None:
        with self.turn:
            if (stamps := stamps_of(self.path)) != self._published:
                portable = ["--portable"] if self.portable else []
                with _keeping_changes(self.path / "changes.csv"):
                    run_apart("grader.cli", "grade", "--out", str(self.path), *portable)
                self._published = stamps

    def soon(self) -> None:
        def quietly() -> None:
            with suppress(InputError):  # the next page that needs the files says why
                self.now()

        if self._timer:
            self._timer.cancel()
        self._timer = threading.Timer(PAUSE_SECONDS, quietly)
        self._timer.daemon = True
        self._timer.start()

    def finish(self) -> None:
        if self._timer:
            self._timer.cancel()
            self.now()
