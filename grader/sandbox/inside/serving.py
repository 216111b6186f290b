"""The worker's life: take over the pipes, load the submission, answer requests."""

import faulthandler
import gc
import json
import marshal
import os
import random
import sys
import threading
import time
import warnings
from collections.abc import Callable
from typing import Any

from .drivers import Driver
from .endless import LoopWatch
from .loader import load
from .output import Output
from .watch import CASE, LINE, STEP, Watch

# Longer than the grader ever lets a worker live.
ORPHAN_SECONDS = 1800
# Room for the worker's own frames, so that the student has Python's usual 1,000.
RECURSION_LIMIT = 1020
# With Python's default of 700, collecting takes longer than building a large table.
GC_THRESHOLD = 100_000
# Waking the grader costs as much as a small case does.
REPLIES_AT_ONCE = 16


def serve(progress_path: str, confine: Callable[[], None]) -> None:
    requests, replies = open(os.dup(0), "rb"), open(os.dup(1), "wb")  # noqa: SIM115
    with open(os.devnull, "rb") as nothing:
        os.dup2(nothing.fileno(), 0)
    os.dup2(2, 1)
    watch = Watch(progress_path)
    # Bound now, because the student's code may patch these modules.
    encode = json.JSONEncoder(separators=(",", ":"), check_circular=False).encode
    loads, progress = marshal.loads, watch.progress

    def receive() -> Any:
        size = int.from_bytes(requests.read(8), "little")
        return loads(requests.read(size)) if size else watch.leave(0)

    def line(reply: Any) -> str:
        try:
            return encode(reply) + "\n"
        except ValueError:  # an integer with more digits than Python will print
            return "null\n"

    def send(*lines: str) -> None:
        replies.write("".join(lines).encode())
        replies.flush()

    def answer(run: Callable[[Any, Any], Any], shared: Any, case: Any) -> str:
        progress[CASE] += 1
        progress[STEP] = progress[LINE] = 0
        return line(run(shared, case))

    confine()
    send(line(os.getpid()))
    request = receive()
    sys.path += request["package_paths"]
    sys.breakpointhook = lambda *args, **options: None
    sys.setrecursionlimit(RECURSION_LIMIT)
    warnings.simplefilter("ignore")
    random.seed(0)
    names, report = load(request, watch, Output())
    send(line(report))
    texts = {file: text for chunks in request["sources"].values() for file, text in chunks}
    driver = Driver(names, watch, LoopWatch(watch, texts))
    while True:
        method, shared, cases, most_steps = receive()
        run = getattr(driver, method)
        driver.loops.stop()
        if most_steps:
            watch.trace(most_steps)
        for start in range(0, len(cases), REPLIES_AT_ONCE):
            send(*[answer(run, shared, case) for case in cases[start : start + REPLIES_AT_ONCE]])
        if most_steps:
            sys.settrace(None)


def prepare() -> None:
    """Leave the student's code no way to import, or to disturb, the worker's own."""
    del sys.path[0]
    sys.dont_write_bytecode = True
    for name in [name for name in sys.modules if name.partition(".")[0] == __package__]:
        KEEP_ALIVE.append(sys.modules.pop(name))
    gc.freeze()
    gc.set_threshold(GC_THRESHOLD)


KEEP_ALIVE: list[object] = []


def main(progress_path: str) -> None:
    """The portable way in: an ordinary process that only makes sure it does not linger."""
    parent = os.getppid()

    def leave_with_parent() -> None:
        while os.getppid() == parent:
            time.sleep(0.5)
        os._exit(0)

    prepare()
    if sys.platform != "win32":  # there the parent's id never changes, and a job object does this
        threading.Thread(target=leave_with_parent, daemon=True).start()
    faulthandler.dump_traceback_later(ORPHAN_SECONDS, exit=True)
    serve(progress_path, confine=lambda: None)
