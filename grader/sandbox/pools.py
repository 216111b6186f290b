"""Runs one function over many tasks, here or on all cores, a few tasks at a time."""

import multiprocessing
import multiprocessing.util
import os
import signal
import sys
import threading
from collections.abc import Callable, Generator, Iterable
from concurrent import futures
from typing import Any, TypeVar

from grader.errors import GraderFault
from grader.sandbox.launcher import Sandbox

Shared = TypeVar("Shared")
Task = TypeVar("Task")
Answer = TypeVar("Answer")

# In a pool's process: what every task shares, and that process's sandbox.
_context: list[Any] = []


def cores() -> int:
    return len(os.sched_getaffinity(0)) if sys.platform == "linux" else os.cpu_count() or 1


def run_all(
    work: Callable[[Shared, Sandbox, Task], Answer],
    shared: Shared,
    tasks: Iterable[Task],
    jobs: int,
    portable: bool,
) -> Generator[Answer, None, None]:
    """Each task's answer, as it is finished."""
    if jobs == 1:
        with Sandbox(portable) as sandbox:
            yield from (work(shared, sandbox, task) for task in tasks)
        return
    # Forking skips a second start-up. It is safe here, because no thread is running yet.
    method = "fork" if sys.platform == "linux" and not portable else "spawn"
    pool = futures.ProcessPoolExecutor(
        jobs, multiprocessing.get_context(method), _start, (shared, portable)
    )
    try:
        running: set[futures.Future[Answer]] = set()
        for task in tasks:
            running.add(pool.submit(_run, work, task))
            if len(running) >= 2 * jobs:
                done, running = futures.wait(running, return_when=futures.FIRST_COMPLETED)
                yield from (future.result() for future in done)
        yield from (future.result() for future in futures.as_completed(running))
    except BaseException as error:
        for child in multiprocessing.active_children():
            child.kill()
        if isinstance(error, futures.BrokenExecutor):
            raise GraderFault(
                "a grading process was killed; run the command again to go on"
            ) from None
        raise
    finally:
        pool.shutdown(cancel_futures=True)


def _start(shared: Any, portable: bool) -> None:
    def leave_with_parent() -> None:
        parent = multiprocessing.parent_process()
        assert parent
        parent.join()
        os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=leave_with_parent, daemon=True).start()
    sandbox = Sandbox(portable)
    multiprocessing.util.Finalize(None, sandbox.__exit__, exitpriority=0)
    _context[:] = shared, sandbox


def _run(work: Callable[..., Answer], task: Any) -> Answer:
    return work(*_context, task)
