"""Linux only: a clean process that forks a confined worker in a millisecond or two.

It is started afresh and handles nothing but descriptors, so a worker inherits no secret.
"""

import importlib
import json
import os
import resource
import shutil
import signal
import socket
import struct
import sys
import threading
from contextlib import suppress
from typing import NoReturn

from . import landlock, seccomp, serving
from .linux import call, prctl

LIMITS = {
    resource.RLIMIT_FSIZE: 8 << 20,
    resource.RLIMIT_NOFILE: 64,
    resource.RLIMIT_CORE: 0,
    resource.RLIMIT_CPU: 300,  # behind the grader's own, much lower, limits
}
# Most solutions import some of these, and here it is paid for once.
PRELOADED = ["dataclasses", "hashlib", "struct", "functools"]
PR_SET_PDEATHSIG, PR_SET_NO_NEW_PRIVS, CAPABILITY_VERSION_3 = 1, 38, 0x20080522
NOBODY = 65534
# Enough for the usual 1,000 frames. The limit on address space counts every stack in full.
THREAD_STACK_BYTES = 2 << 20


def _refuse_shell(command: object) -> NoReturn:
    # Under seccomp os.system would return -1, where every other refusal raises.
    raise PermissionError(1, "Operation not permitted")


def _others_can_read(path: str) -> bool:
    parent = os.path.dirname(path)
    return bool(os.stat(path).st_mode & 0o001) and (parent == path or _others_can_read(parent))


def _confine(ruleset: int | None, rules: bytes, memory: int) -> None:
    for kind, limit in {**LIMITS, resource.RLIMIT_AS: memory}.items():
        with suppress(ValueError):  # the limit is already lower
            resource.setrlimit(kind, (limit, limit))
    if ruleset is None and os.geteuid() == 0 and _others_can_read(os.path.dirname(os.__file__)):
        os.setgroups([])
        os.setgid(NOBODY)
        os.setuid(NOBODY)
    prctl(PR_SET_PDEATHSIG, signal.SIGKILL)
    prctl(PR_SET_NO_NEW_PRIVS, 1)
    if ruleset is not None:
        landlock.restrict(ruleset)
    if rules:
        no_capabilities = struct.pack("Ii", CAPABILITY_VERSION_3, 0), bytes(24)
        call("syscall", seccomp.numbers(seccomp.GUARDED)["capset"], *no_capabilities)
        seccomp.install(rules)
        os.system = _refuse_shell


def main(progress_path: str, memory: str, threads: str, *package_paths: str) -> None:
    serving.prepare()
    threading.stack_size(THREAD_STACK_BYTES)
    address_space = int(memory) + int(threads) * THREAD_STACK_BYTES
    for name in PRELOADED:
        importlib.import_module(name)
    try:
        ruleset: int | None = landlock.build(os.getcwd(), list(package_paths))
    except OSError:
        ruleset = None
    rules = seccomp.build(ruleset is not None) if seccomp.is_available() else b""
    control = socket.socket(fileno=0)
    with suppress(ConnectionError):
        control.send(json.dumps({"landlock": ruleset is not None, "seccomp": bool(rules)}).encode())
        while pipes := socket.recv_fds(control, 1, 3)[1]:
            pid = os.fork()
            if pid == 0:
                control.detach()
                _become_worker(pipes, progress_path, ruleset, rules, address_space)
            for pipe in pipes:
                os.close(pipe)
            try:
                control.send(b"%d" % pid)
                control.recv(1)  # the grader is done with this worker, or is gone
            finally:
                os.kill(pid, signal.SIGKILL)
                status = os.waitstatus_to_exitcode(os.waitpid(pid, 0)[1])
            control.send(b"%d" % status)
    shutil.rmtree(os.path.dirname(progress_path), ignore_errors=True)
    os._exit(0)


def _become_worker(
    pipes: list[int], progress_path: str, ruleset: int | None, rules: bytes, memory: int
) -> NoReturn:
    try:
        for number, pipe in enumerate(pipes):
            os.dup2(pipe, number)
            os.close(pipe)
        serving.serve(progress_path, lambda: _confine(ruleset, rules, memory))
    except BaseException:
        sys.excepthook(*sys.exc_info())
    finally:
        os._exit(1)
