"""One running worker, watched from outside: nothing the student's code does can stop that."""

import marshal
import signal
import struct
import threading
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

import psutil

from grader.errors import GraderFault
from grader.sandbox.guard import POLL_SECONDS, Allowance, Cause, Guard
from grader.sandbox.inside.output import EXCERPT_BYTES
from grader.sandbox.inside.watch import EXIT_ENDLESS, EXIT_MEMORY, EXIT_STEPS, PROGRESS_BYTES
from grader.sandbox.launcher import Launcher

TO_START = Allowance(call=30, total=60)
REPLY_BYTES = 8 << 20
RUNAWAY = ("time", "asleep", "memory", "threads", "disk")


@dataclass
class Stop(Exception):
    """The worker gave no answer, and is gone."""

    cause: Cause
    step: int = 0
    file: str = ""
    line: int = 0
    how: str = ""
    by_steps: bool = False
    # Which case of the request was running. Replies to a few before it may be lost.
    case: int = 0


class Worker:
    def __init__(self, launcher: Launcher, files: list[str]) -> None:
        self.files = files
        self.progress_path = launcher.progress_path
        with self.progress_path.open("r+b") as progress:
            progress.write(bytes(PROGRESS_BYTES))
        self.process = launcher.start()
        self.guard = Guard(launcher)
        self.output = b""
        self.cases_done = 0
        # Set while the grader waits for the worker. No time is counted against it otherwise.
        self._allowance: Allowance | None = None
        self._cause: Cause | None = None
        self._exit_code: int | None = None
        self._ended = threading.Event()
        self._watched_pid = self.process.pid
        self._draining = threading.Thread(target=self._drain, daemon=True)
        self._watching = threading.Thread(target=self._watch, daemon=True)
        self._draining.start()
        self._watching.start()
        try:
            # What we started may be only a launcher, so the worker says which process it is.
            self._watched_pid = int(self.receive(TO_START))
        except (Stop, ValueError):
            self.end()
            said = self.output.decode(errors="replace")
            raise GraderFault(f"the sandbox did not start: {said}") from None

    def send(self, request: bytes, allowance: Allowance) -> None:
        self._allowance = allowance
        with suppress(OSError):  # a dead worker shows at the next receive
            self.process.requests.write(len(request).to_bytes(8, "little") + request)
            self.process.requests.flush()
        self._allowance = None

    def receive(self, allowance: Allowance) -> bytes:
        self._allowance = allowance
        line = self.process.replies.readline(REPLY_BYTES)
        self._allowance = None
        if line.endswith(b"\n"):
            return line
        raise self._stop("garbled" if len(line) == REPLY_BYTES else "died")

    def end(self) -> int:
        if self._exit_code is None:
            self._ended.set()
            self._watching.join()
            self._exit_code = self.process.end()
            # Unconfined code may have left a child that holds the pipe open.
            self._draining.join(timeout=5)
            for pipe in (self.process.requests, self.process.replies):
                with suppress(OSError):
                    pipe.close()
        return self._exit_code

    def _stop(self, cause: Cause) -> Stop:
        code = self.end()
        case, step, file, line = self._progress()
        place = (self.files[file], line) if 0 <= file < len(self.files) else ("", 0)
        own_exits: dict[int, Cause] = {
            EXIT_MEMORY: "memory",
            EXIT_STEPS: "time",
            EXIT_ENDLESS: "time",
        }
        cause = self._cause or own_exits.get(code, cause)
        how = signal.strsignal(-code) if code < 0 else f"exit code {code}"
        return Stop(
            cause,
            max(step, 0),
            *place,
            how or "a signal",
            code == EXIT_STEPS,
            case - self.cases_done - 1,
        )

    def _progress(self) -> tuple[int, ...]:
        return struct.unpack_from("4q", self.progress_path.read_bytes() + bytes(PROGRESS_BYTES))

    def _drain(self) -> None:
        with self.process.output as pipe:
            while data := pipe.read1(1 << 16):  # type: ignore[attr-defined]
                self.output += data[: EXCERPT_BYTES + 1 - len(self.output)]

    def _watch(self) -> None:
        process: psutil.Process | None = None
        # Windows and macOS deny access to a process that is ending.
        with suppress(psutil.NoSuchProcess, psutil.AccessDenied):
            while not self._ended.wait(POLL_SECONDS):
                if process is None or process.pid != self._watched_pid:
                    process = psutil.Process(self._watched_pid)
                if allowance := self._allowance:
                    self._cause = self.guard.poll(process, self._progress()[:2], allowance)
                if self._cause:
                    process.kill()
                    return


def pack(request: Any) -> bytes:
    """Requests go by marshal, for speed. Replies never do: only the grader is trusted."""
    return marshal.dumps(request)
