"""One running worker, watched from outside: nothing the student's code does can stop that."""

import marshal
import os
import signal
import struct
import threading
from contextlib import suppress
from dataclasses import dataclass
from typing import Any, Literal

import psutil

from grader.errors import GraderFault
from grader.sandbox.inside.watch import EXIT_MEMORY, EXIT_STEPS, PROGRESS_BYTES
from grader.sandbox.launcher import MEMORY_BYTES, Launcher

POLL_SECONDS = 0.02
# Waiting is counted in polls, not read off a clock, so a suspended laptop times nobody out.
ASLEEP_FACTOR, WALL_FACTOR = 2, 20
START_SECONDS = 10.0
# A call that was stopped after growing this much was filling memory, not merely looping.
GROWTH_BYTES = 12 << 20
REPLY_BYTES = 8 << 20
EXCERPT_BYTES = 2000
MOST_THREADS = 200
# Well above the largest submission, with each file counted as at least a few blocks.
SCRATCH_BYTES, SMALLEST_FILE = 200 << 20, 32 << 10

Cause = Literal["time", "asleep", "total", "memory", "disk", "died", "garbled"]
RUNAWAY = ("time", "asleep", "memory", "disk")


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
        self.progress_path, self.scratch = launcher.progress_path, launcher.scratch
        with self.progress_path.open("r+b") as progress:
            progress.write(bytes(PROGRESS_BYTES))
        self.process = launcher.start()
        self.output = b""
        self.seconds_used, self.cases_done = 0.0, 0
        self._limits: tuple[float, float] | None = None
        self._cause: Cause | None = None
        self._exit_code: int | None = None
        self._ended = threading.Event()
        self._threads = [
            threading.Thread(target=f, daemon=True) for f in (self._drain, self._guard)
        ]
        for thread in self._threads:
            thread.start()
        try:
            self.receive(START_SECONDS, START_SECONDS)
        except Stop:
            raise GraderFault(f"the sandbox did not start: {self.output.decode()}") from None

    def send(self, request: bytes, seconds: float, total: float) -> None:
        self._limits = seconds, total
        with suppress(OSError):  # a dead worker shows at the next receive
            self.process.requests.write(len(request).to_bytes(8, "little") + request)
            self.process.requests.flush()
        self._limits = None

    def receive(self, seconds: float, total: float) -> bytes:
        """The next reply, if no call takes `seconds` and the worker's life stays in `total`."""
        self._limits = seconds, total
        line = self.process.replies.readline(REPLY_BYTES)
        self._limits = None
        if line.endswith(b"\n"):
            return line
        raise self._stop("garbled" if len(line) == REPLY_BYTES else "died")

    def end(self) -> int:
        if self._exit_code is None:
            self._ended.set()
            self._threads[1].join()
            self._exit_code = self.process.end()
            # Unconfined code may have left a child that holds the pipe open.
            self._threads[0].join(timeout=1)
            for pipe in (self.process.requests, self.process.replies):
                with suppress(OSError):
                    pipe.close()
        return self._exit_code

    def _stop(self, cause: Cause) -> Stop:
        code = self.end()
        case, step, file, line = self._progress()
        place = (self.files[file], line) if 0 <= file < len(self.files) else ("", 0)
        own_exits: dict[int, Cause] = {EXIT_MEMORY: "memory", EXIT_STEPS: "time"}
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

    def _has_filled_scratch(self) -> bool:
        room = SCRATCH_BYTES
        for folder, _, names in os.walk(self.scratch):
            for name in names:
                with suppress(OSError):
                    room -= max(os.lstat(os.path.join(folder, name)).st_size, SMALLEST_FILE)
        return room < 0

    def _drain(self) -> None:
        with self.process.output as pipe:
            while data := pipe.read1(1 << 16):  # type: ignore[attr-defined]
                self.output += data[: EXCERPT_BYTES + 1 - len(self.output)]

    def _guard(self) -> None:
        process: psutil.Process | None = None
        call: tuple[int, ...] = ()
        polls = asleep = all_asleep = memory_before = 0
        cpu_before = 0.0
        with suppress(psutil.NoSuchProcess):
            while not self._ended.wait(POLL_SECONDS):
                process = process or psutil.Process(self.process.pid)
                with process.oneshot():
                    cpu, memory = sum(process.cpu_times()[:2]), process.memory_info().rss
                    threads = process.num_threads()
                    sleeping = process.status() == psutil.STATUS_SLEEPING
                now, limits = self._progress()[:2], self._limits
                if now != call:
                    call, cpu_before, memory_before, polls, asleep = now, cpu, memory, 0, 0
                if limits is None:
                    continue
                seconds, total = limits
                polls, asleep, all_asleep = polls + 1, asleep + sleeping, all_asleep + sleeping
                self.seconds_used = cpu + all_asleep * POLL_SECONDS
                if memory > MEMORY_BYTES or threads > MOST_THREADS:
                    self._cause = "memory"
                elif self._has_filled_scratch():
                    self._cause = "disk"
                elif cpu - cpu_before > seconds or polls * POLL_SECONDS > seconds * WALL_FACTOR:
                    self._cause = "memory" if memory - memory_before > GROWTH_BYTES else "time"
                elif asleep * POLL_SECONDS > seconds * ASLEEP_FACTOR:
                    self._cause = "asleep"
                elif self.seconds_used > total:
                    self._cause = "total"
                if self._cause:
                    process.kill()
                    return


def pack(request: Any) -> bytes:
    """Requests go by marshal, for speed. Replies never do: only the grader is trusted."""
    return marshal.dumps(request)
