"""One submission's time in the sandbox for one problem, over as many workers as it takes."""

from collections.abc import Generator, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

from grader.intake.program import Program
from grader.sandbox.guard import Allowance
from grader.sandbox.inside.output import EXCERPT_BYTES
from grader.sandbox.launcher import Launcher
from grader.sandbox.limits import PROBLEM_SECONDS, STATEMENT_SECONDS
from grader.sandbox.observations import Raised, parse
from grader.sandbox.worker import RUNAWAY, Stop, Worker, pack

# Code that has already hung once gets this share of each later limit.
SHARE_AFTER_HANG = 0.2
MOST_STOPPED_STATEMENTS = 8
# A statement that was just in time once must not be stopped when a later worker runs it again.
RELOAD_FACTOR = 4


@dataclass
class Unloadable(Exception):
    reason: Raised | Stop


class Session:
    def __init__(self, launcher: Launcher, program: Program) -> None:
        self.launcher, self.program = launcher, program
        self.files = list(program.texts)
        self.worker: Worker | None = None
        # What loading showed: the problem's names, the files that ran, and what did not.
        self.defined: set[str] = set()
        self.ran: list[str] = []
        self.refused: list[str] = []
        self.raised: list[Raised] = []
        self.stopped: list[Stop] = []
        # The file, the line, and what the student has to do there.
        self.mends: list[tuple[str, int, str]] = []
        self.output = b""
        # What experiments gave, since several checks may make the same one.
        self.answers: dict[tuple[str, str], Any] = {}
        self.hangs = 0
        self.seconds_left = PROBLEM_SECONDS

    @property
    def skipped(self) -> list[Raised | Stop]:
        """Why each statement that was left out was."""
        return [*self.raised, *self.stopped]

    def start(self) -> Worker:
        """A worker with the submission loaded, leaving out statements that hang or crash."""
        while self.worker is None:
            self.launcher.lay_out(self.program.files)
            self.worker = Worker(self.launcher, self.files)
            try:
                self._load(self.worker)
            except Stop as stop:
                self.end_worker()
                known = {(earlier.file, earlier.line) for earlier in self.stopped}
                if (stop.file, stop.line) in known or len(known) == MOST_STOPPED_STATEMENTS:
                    raise Unloadable(stop) from None
                self.stopped.append(stop)
        return self.worker

    def _load(self, worker: Worker) -> None:
        request = self.program.for_worker() | {
            "package_paths": self.launcher.package_paths,
            "files": self.files,
            "skip": [(stop.file, stop.line) for stop in self.stopped],
        }
        seconds = STATEMENT_SECONDS * RELOAD_FACTOR if self.ran else STATEMENT_SECONDS
        allowance = Allowance(seconds, PROBLEM_SECONDS)
        worker.send(pack(request), allowance)
        match parse(worker.receive(allowance)):
            case {"fatal": Raised() as error}:
                self.end_worker()
                raise Unloadable(error)
            case {
                "defined": list(defined),
                "skipped": list(skipped),
                "refused": list(refused),
                "ran": list(ran),
                "mends": list(mends),
            }:
                self.mends = list(dict.fromkeys(map(_mend, mends)))
                self.defined, self.ran = set(map(str, defined)), list(map(str, ran))
                self.refused = list(dict.fromkeys(str(name)[:80] for name in refused))
                self.raised = list(dict.fromkeys(x for x in skipped if isinstance(x, Raised)))
            case _:
                raise Stop("garbled")

    def run(self, request: bytes, count: int, seconds: float) -> Generator[bytes, None, None]:
        """The reply to each of `count` cases, or `Stop`. Leaving early ends the worker."""
        if self.seconds_left <= 0:
            raise Stop("total")
        worker = self.start()
        allowance = Allowance(seconds * (SHARE_AFTER_HANG if self.hangs else 1), self.seconds_left)
        waiting = count
        try:
            worker.send(request, allowance)
            while waiting:
                reply = worker.receive(allowance)
                waiting -= 1
                if not waiting:
                    worker.cases_done += count
                yield reply
        except Stop as stop:
            if stop.cause in RUNAWAY and not stop.by_steps:
                self.hangs += 1
            raise
        finally:
            if waiting:
                self.end_worker()

    @contextmanager
    def extra_time(self, seconds: float) -> Iterator[None]:
        """Time spent explaining a failure is limited, but never taken from later checks."""
        left, self.seconds_left = self.seconds_left, seconds
        try:
            yield
        finally:
            if self.worker and self.worker.guard.seconds_used > 1:
                self.end_worker()
            self.seconds_left = left

    def end_worker(self) -> None:
        if self.worker:
            worker, self.worker = self.worker, None
            worker.end()
            self.output = self.output or worker.output
            self.seconds_left -= worker.guard.seconds_used

    def excerpt(self) -> str:
        text = self.output[:EXCERPT_BYTES].decode("utf-8", "backslashreplace")
        return text + ("\n[the rest was cut]" if len(self.output) > EXCERPT_BYTES else "")


def _mend(reported: Any) -> tuple[str, int, str]:
    match reported:
        case [str(file), int(line), str(advice)]:
            return file[:200], line, advice[:200]
    raise Stop("garbled")


def request(driver: str, shared: Any, cases: list[Any], most_steps: int = 0) -> bytes:
    """With `most_steps`, lines are traced: slow, but a hang is placed, and stopped by count."""
    return pack((driver, shared, cases, most_steps))
