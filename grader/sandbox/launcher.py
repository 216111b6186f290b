"""Starts and ends worker processes: confined forks on Linux, plain processes anywhere."""

import errno
import importlib.util
import json
import os
import shutil
import signal
import socket
import subprocess
import sys
import tempfile
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import IO, Any

from grader.errors import GraderFault, InputError
from grader.sandbox.inside.watch import PROGRESS_BYTES
from grader.sandbox.limits import MEMORY_BYTES, MOST_THREADS, Pace

NEEDED_TO_START = ("SYSTEMROOT", "LD_LIBRARY_PATH", "DYLD_LIBRARY_PATH", "PYTHONHOME")
OUT_OF_ROOM = (errno.ENOSPC, errno.EDQUOT, errno.EIO, errno.EROFS)
GAPS = {
    "landlock": "reading files outside the submission",
    "seccomp": "using the network, and starting or signalling processes",
}


@dataclass
class Process:
    pid: int
    requests: IO[bytes]
    replies: IO[bytes]
    output: IO[bytes]
    end: Callable[[], int]


class Launcher:
    """The portable launcher. It runs one worker at a time, in a scratch folder of its own."""

    # Whether the system can be believed when it says that a worker is not asleep.
    sees_sleep = False

    def __init__(self, packages: tuple[str, ...], pace: Pace) -> None:
        self.package_paths = sorted({_installed_in(package) for package in packages})
        self.pace = pace
        self.root = Path(tempfile.mkdtemp(prefix="hashgrade-")).resolve()
        self.scratch, self.progress_path = self.root / "scratch", self.root / "progress"
        self.scratch.mkdir()
        self.progress_path.write_bytes(bytes(PROGRESS_BYTES))

    @property
    def unenforced(self) -> list[str]:
        return [*GAPS.values(), "writing files outside the scratch folder"]

    def _python(self, module: str, *arguments: str, **pipes: Any) -> "subprocess.Popen[bytes]":
        start = (
            "import sys; sys.path[0] = sys.argv[1];"
            f"from inside.{module} import main; main(*sys.argv[2:])"
        )
        environment = {name: os.environ[name] for name in NEEDED_TO_START if name in os.environ}
        environment |= {"PYTHONHASHSEED": "0", "PYTHONUTF8": "1", "OPENBLAS_NUM_THREADS": "1"}
        # glibc would reserve 64 MB of the worker's address space for each thread.
        environment["MALLOC_ARENA_MAX"] = "1"
        environment |= dict.fromkeys(["HOME", "TMPDIR", "TEMP"], str(self.scratch))
        # On Windows a virtual environment's python.exe only starts the real one.
        python = getattr(sys, "_base_executable", sys.executable)
        here = str(Path(__file__).parent)
        return subprocess.Popen(
            [python, "-S", "-c", start, here, str(self.progress_path), *arguments],
            cwd=self.scratch,
            env=environment,
            # Ctrl-C must not reach the student's code, where it would count as their error.
            start_new_session=True,
            creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
            **pipes,
        )

    def start(self) -> Process:
        child = self._python(
            "serving", **dict.fromkeys(["stdin", "stdout", "stderr"], subprocess.PIPE)
        )
        assert child.stdin and child.stdout and child.stderr

        end_family = _family_of(child.pid)

        def end() -> int:
            end_family()
            child.kill()
            return child.wait()

        return Process(child.pid, child.stdin, child.stdout, child.stderr, end)

    def lay_out(self, files: dict[str, bytes]) -> None:
        """Leave these files in the scratch folder, and nothing of the worker before."""
        self._clear_scratch()
        for name, content in files.items():
            try:
                (self.scratch / name).parent.mkdir(parents=True, exist_ok=True)
                (self.scratch / name).write_bytes(content)
            except ValueError:
                continue
            except OSError as error:
                # A name that this system refuses costs only the code that opens that file.
                if error.errno in OUT_OF_ROOM:
                    raise

    def _clear_scratch(self) -> None:
        # Windows can hold on to a dead worker's files for a while, so the next gets a new folder.
        shutil.rmtree(self.scratch, ignore_errors=True)
        self.scratch = Path(tempfile.mkdtemp(dir=self.root))

    def close(self) -> None:
        shutil.rmtree(self.root, ignore_errors=True)


class ConfiningLauncher(Launcher):
    sees_sleep = True

    def __init__(self, packages: tuple[str, ...], pace: Pace) -> None:
        super().__init__(packages, pace)
        self.control, theirs = socket.socketpair(type=socket.SOCK_SEQPACKET)
        with theirs:
            self.server = self._python(
                "forkserver",
                str(MEMORY_BYTES),
                str(MOST_THREADS),
                *self.package_paths,
                stdin=theirs,
                stdout=subprocess.DEVNULL,
            )

    @cached_property
    def _layers(self) -> dict[str, bool]:
        """The server's greeting, read only when needed so that it starts while specs load."""
        return dict(json.loads(self._answer()))

    @property
    def unenforced(self) -> list[str]:
        gaps = [gap for layer, gap in GAPS.items() if not self._layers[layer]]
        return gaps if any(self._layers.values()) else super().unenforced

    def _answer(self) -> bytes:
        with suppress(ConnectionError):
            if answer := self.control.recv(4096):
                return answer
        raise GraderFault("the process that starts the sandboxes has ended")

    def start(self) -> Process:
        _ = self._layers  # the greeting comes before any other answer
        requests, replies, output = os.pipe(), os.pipe(), os.pipe()
        theirs = [requests[0], replies[1], output[1]]
        with suppress(ConnectionError):
            socket.send_fds(self.control, [b"+"], theirs)
        for pipe in theirs:
            os.close(pipe)

        def end() -> int:
            with suppress(ConnectionError):
                self.control.send(b"-")
            return int(self._answer())

        ours = os.fdopen(requests[1], "wb"), os.fdopen(replies[0], "rb"), os.fdopen(output[0], "rb")
        return Process(int(self._answer()), *ours, end)

    def _clear_scratch(self) -> None:
        # The Landlock rules are tied to this very folder.
        for entry in os.scandir(self.scratch):
            if entry.is_dir(follow_symlinks=False):
                shutil.rmtree(entry.path)
            else:
                os.unlink(entry.path)

    def close(self) -> None:
        self.control.close()
        self.server.wait()
        super().close()


class Sandbox:
    """Hands out a launcher for each set of allowed packages, and closes them all."""

    def __init__(self, portable: bool = False) -> None:
        self.is_portable = portable
        self.kind = Launcher if portable or sys.platform != "linux" else ConfiningLauncher
        self.launchers: dict[tuple[str, ...], Launcher] = {}
        self.pace = Pace()

    def launcher(self, packages: tuple[str, ...] = ()) -> Launcher:
        if packages not in self.launchers:
            self.launchers[packages] = self.kind(packages, self.pace)
        return self.launchers[packages]

    def __enter__(self) -> "Sandbox":
        return self

    def __exit__(self, *_: object) -> None:
        while self.launchers:
            self.launchers.popitem()[1].close()


def _family_of(pid: int) -> Callable[[], None]:
    """A function that ends a process together with those that it started."""
    if sys.platform == "win32":
        from grader.sandbox.windows import Job

        return Job(pid).close

    def end_group() -> None:
        with suppress(ProcessLookupError, PermissionError):
            os.killpg(pid, signal.SIGKILL)

    return end_group


def _installed_in(package: str) -> str:
    spec = importlib.util.find_spec(package)
    if spec is None or spec.origin is None:
        raise InputError(f"the problem allows the package '{package}', which is not installed here")
    return str(Path(spec.origin).parents[1 if spec.submodule_search_locations else 0])
