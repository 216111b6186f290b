"""One submission's time in the sandbox for one problem, over as many workers as it takes."""

from collections.abc import Generator, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

from grader.intake.program import Program
from grader.sandbox.launcher import Launcher
from grader.sandbox.observations import Raised, parse
from grader.sandbox.worker import EXCERPT_BYTES, RUNAWAY, Stop, Worker, pack

# CPU seconds for one top-level statement: enough to sieve primes or build a word list.
LOAD_SECONDS = 1.5
# CPU seconds for everything but shrinking. Correct solutions take a hundredth of it.
TOTAL_SECONDS = 90.0
# Code that has already hung once gets this share of each later limit.
SHARE_AFTER_HANG = 0.2
MOST_STOPPED_STATEMENTS = 8


@dataclass
class Unloadable(Exception):
    reason: Raised | Stop


class Session:
    def __init__(self, launcher: Launcher, program: Program) -> None:
        self.launcher, self.program = launcher, program
        self.files = [file for chunks in program.modules.values() for file, _ in chunks]
        self.worker: Worker | None = None
        self.defined: set[str] = set()
        self.skipped: list[Raised] = []
        self.stopped: list[Stop] = []
        self.output = b""
        self.hangs = 0
        self.seconds_left = TOTAL_SECONDS

    def start(self) -> Worker:
        """A worker with the submission loaded, leaving out statements that hang or crash."""
        while self.worker is None:
            self.launcher.lay_out(self.program.data)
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
        program = self.program
        request = {
            "modules": program.modules,
            "entries": program.entries,
            "helpers": program.helpers,
            "names": program.names,
            "cells": program.cells,
            "packages": program.packages,
            "package_paths": self.launcher.package_paths,
            "files": self.files,
            "skip": [(stop.file, stop.line) for stop in self.stopped],
        }
        limits = LOAD_SECONDS * (SHARE_AFTER_HANG if self.stopped else 1), TOTAL_SECONDS
        worker.send(pack(request), *limits)
        match parse(worker.receive(*limits)):
            case {"fatal": Raised() as error}:
                self.end_worker()
                raise Unloadable(error)
            case {"defined": list(defined), "skipped": list(skipped)}:
                self.defined = set(map(str, defined))
                self.skipped = [error for error in skipped if isinstance(error, Raised)]
            case _:
                raise Stop("garbled")

    def run(self, request: bytes, count: int, seconds: float) -> Generator[bytes, None, None]:
        """The reply to each of `count` cases, or `Stop`. Leaving early ends the worker."""
        if self.seconds_left <= 0:
            raise Stop("total")
        worker = self.start()
        limits = seconds * (SHARE_AFTER_HANG if self.hangs else 1), self.seconds_left
        waiting = count
        try:
            worker.send(request, *limits)
            while waiting:
                reply = worker.receive(*limits)
                waiting -= 1
                worker.cases_done += count * (not waiting)
                yield reply
        except Stop as stop:
            self.hangs += stop.cause in RUNAWAY and not stop.by_steps
            raise
        finally:
            if waiting:
                self.end_worker()

    @contextmanager
    def on_the_house(self, seconds: float) -> Iterator[None]:
        """Time spent explaining a failure is limited, but never taken from later checks."""
        left, self.seconds_left = self.seconds_left, seconds
        try:
            yield
        finally:
            if self.worker and self.worker.seconds_used > 1:
                self.end_worker()
            self.seconds_left = left

    def end_worker(self) -> None:
        if self.worker:
            worker, self.worker = self.worker, None
            worker.end()
            self.output = self.output or worker.output
            self.seconds_left -= worker.seconds_used

    def excerpt(self) -> str:
        text = self.output[:EXCERPT_BYTES].decode("utf-8", "backslashreplace")
        return text + ("\n[the rest was cut]" if len(self.output) > EXCERPT_BYTES else "")


def request(driver: str, shared: Any, cases: list[Any], most_steps: int = 0) -> bytes:
    """With `most_steps`, lines are traced: slow, but a hang is placed, and stopped by count."""
    return pack((driver, shared, cases, most_steps))
