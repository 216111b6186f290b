"""Decides when a worker has gone over a limit, from what the system says about its process."""

import ctypes
import os
import sys
from contextlib import suppress
from typing import Literal, NamedTuple

import psutil

from grader.sandbox.launcher import Launcher
from grader.sandbox.limits import MEMORY_BYTES, MOST_THREADS, SCRATCH_BYTES

# Waiting is counted in polls, not read off a clock, so a suspended laptop times nobody out.
POLL_SECONDS = 0.02
ASLEEP_FACTOR, WALL_FACTOR = 2, 20
# Only Linux says truly whether a process sleeps. On any system, one that is awake gets more
# CPU time than this in so many polls, unless over twenty others compete for its core.
NAP_POLLS, NAP_CPU_SECONDS = 25, 0.02
# A call that was stopped after growing this much was filling memory, not merely looping.
GROWTH_BYTES = 12 << 20
# The main thread, and those that the worker or the system start for themselves.
OWN_THREADS = 8
SMALLEST_FILE = 32 << 10
IS_WINE = sys.platform == "win32" and hasattr(ctypes.CDLL("ntdll"), "wine_get_version")

Cause = Literal["time", "asleep", "total", "memory", "threads", "disk", "died", "garbled"]


class Allowance(NamedTuple):
    """CPU seconds on the reference machine."""

    call: float
    total: float


class Usage(NamedTuple):
    cpu: float = 0
    memory: int = 0
    threads: int = 0
    is_ready_to_run: bool = False


class Guard:
    def __init__(self, launcher: Launcher) -> None:
        self.launcher, self.pace = launcher, launcher.pace
        self.seconds_used = 0.0
        self._all_asleep = 0.0
        self._nap_polls, self._cpu_before_nap = 0, 0.0
        # The call that is running, and what it has used.
        self._call: tuple[int, ...] = ()
        self._at_start, self._polls, self._asleep = Usage(), 0, 0.0

    def poll(self, process: psutil.Process, call: tuple[int, ...], most: Allowance) -> Cause | None:
        """Why the worker must be stopped, if it must. `call` changes whenever a new one begins."""
        usage = self._usage(process)
        if call != self._call:
            self._at_start, self._call, self._polls, self._asleep = usage, call, 0, 0.0
        self._polls += 1
        self._count_sleep(usage)
        self.seconds_used = usage.cpu / self.pace.slowdown + self._all_asleep
        if usage.memory > MEMORY_BYTES:
            return "memory"
        if usage.threads > MOST_THREADS + OWN_THREADS:
            return "threads"
        if self._has_filled_scratch():
            return "disk"
        # A sleep is as long on a slow machine as on a fast one, so this limit does not stretch.
        if self._asleep > most.call * ASLEEP_FACTOR:
            return "asleep"
        if self._is_overdue(usage, most):
            self.pace.measure_again()
            if self._is_overdue(usage, most):
                has_grown = usage.memory - self._at_start.memory > GROWTH_BYTES
                return "memory" if has_grown else "time"
        return "total" if self.seconds_used > most.total else None

    def _usage(self, process: psutil.Process) -> Usage:
        with process.oneshot():
            return Usage(
                _cpu_seconds(process),
                process.memory_info().rss,
                process.num_threads(),
                self.launcher.sees_sleep and process.status() != psutil.STATUS_SLEEPING,
            )

    def _count_sleep(self, usage: Usage) -> None:
        if usage.is_ready_to_run or usage.cpu - self._cpu_before_nap > NAP_CPU_SECONDS:
            self._nap_polls, self._cpu_before_nap = 0, usage.cpu
            return
        self._nap_polls += 1
        if self._nap_polls == NAP_POLLS:
            self._all_asleep += NAP_POLLS * POLL_SECONDS
            self._asleep += min(NAP_POLLS, self._polls) * POLL_SECONDS
            self._nap_polls, self._cpu_before_nap = 0, usage.cpu

    def _is_overdue(self, usage: Usage, most: Allowance) -> bool:
        seconds = most.call * self.pace.slowdown
        waited = self._polls * POLL_SECONDS
        return usage.cpu - self._at_start.cpu > seconds or waited > seconds * WALL_FACTOR

    def _has_filled_scratch(self) -> bool:
        room = SCRATCH_BYTES
        for folder, _, names in os.walk(self.launcher.scratch):
            for name in names:
                with suppress(OSError):
                    room -= max(os.lstat(os.path.join(folder, name)).st_size, SMALLEST_FILE)
        return room < 0


def _cpu_seconds(process: psutil.Process) -> float:
    if IS_WINE:  # asked for another process's times, it gives the caller's
        return sum(thread.user_time + thread.system_time for thread in process.threads())
    return sum(process.cpu_times()[:2])
