"""Grades on a Dask cluster. Each task carries its files, so workers need no shared disk."""

import asyncio
import json
import threading
import zlib
from collections.abc import Generator, Iterable
from itertools import islice
from typing import Any

from grader.classroom.run import Graded, Task, grade_task
from grader.errors import GraderFault, InputError
from grader.judge.exam import Exam
from grader.judge.suite import engine_digest
from grader.sandbox.launcher import Sandbox

CONNECT_SECONDS, WORKER_SECONDS = 10, 600
# Enough tasks in flight to keep every thread busy, and few enough to keep memory flat.
TASKS_PER_THREAD = 3

# Each of a worker's threads keeps its sandbox, and the exam that it last used.
_kept = threading.local()


def grade_remotely(engine: str, portable: bool, name: str, packed: bytes, task: Task) -> Graded:
    """Runs on a worker. Keep its first parameter: other versions rely on it to be refused."""
    if engine != engine_digest():
        raise InputError(
            "a Dask worker has a different version of hashgrade; install this one on all of them"
        )
    if getattr(_kept, "name", None) != (name, portable):
        if hasattr(_kept, "sandbox"):
            _kept.sandbox.__exit__()
        _kept.exam = Exam.from_data(json.loads(zlib.decompress(packed)))
        _kept.name, _kept.sandbox = (name, portable), Sandbox(portable)
    return grade_task(_kept.exam, _kept.sandbox, task)


def run_all(
    address: str, exam: Exam, portable: bool, tasks: Iterable[Task]
) -> Generator[Graded, None, None]:
    try:
        import distributed
    except ImportError:
        raise InputError(
            "--scheduler needs Dask: install hashgrade with its extra, `cluster`"
        ) from None
    dask: Any = distributed
    try:
        client = dask.Client(address, timeout=CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError) as error:
        raise InputError(f"{address}: no Dask scheduler answers ({error})") from None
    with client:
        try:
            client.wait_for_workers(1, timeout=WORKER_SECONDS)
        except (TimeoutError, asyncio.TimeoutError):  # two classes, before Python 3.11
            raise InputError(f"{address}: no worker has joined the scheduler") from None
        _require_same_version(client)
        # A task, unlike scattered data, is simply run again if its worker dies.
        packed = client.submit(
            bytes, zlib.compress(json.dumps(exam.to_data()).encode()), key=f"exam-{exam.digest}"
        )
        waiting, running, attempts = (
            iter(tasks),
            dask.as_completed(loop=client.loop),
            dict[str, str](),
        )
        while True:
            room = TASKS_PER_THREAD * max(sum(client.nthreads().values()), 1) - len(attempts)
            for task in islice(waiting, max(room, 0)):
                future = client.submit(
                    grade_remotely, engine_digest(), portable, exam.digest, packed, task, pure=False
                )
                attempts[future.key] = task.attempt
                running.add(future)
            if not attempts:
                return
            for future in running.next_batch():
                yield _answer(future, attempts.pop(future.key), dask)


def _answer(future: Any, attempt: str, dask: Any) -> Graded:
    try:
        graded: Graded = future.result()
    except dask.KilledWorker:
        return Graded(attempt, None, "one Dask worker after another died while grading it")
    except (OSError, dask.CancelledError) as error:
        raise GraderFault(
            f"lost the Dask scheduler ({error}); run the command again to go on"
        ) from None
    return graded


def _require_same_version(client: Any) -> None:
    def version() -> str:  # sent as code, so it runs whatever the worker has installed
        try:
            from grader.judge import suite

            return suite.engine_digest()
        except (ImportError, AttributeError):
            return "none"

    for worker, theirs in client.run(version, on_error="ignore").items():
        if theirs != engine_digest():
            raise InputError(
                f"the Dask worker {worker} has a different version of hashgrade, or none; "
                "install this one on all of them"
            )
