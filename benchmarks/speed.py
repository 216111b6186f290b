"""Times hashgrade and the yardsticks in turn. Run it with `make bench`, on a quiet machine."""

import argparse
import os
import platform
import shutil
import statistics
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Iterator
from itertools import chain
from pathlib import Path
from random import Random
from typing import NamedTuple

from grader.spec.loading import load_problem
from grader.verify.catalogue import known_solutions

HERE = Path(__file__).parent
CORE = ["chaining", "linear_probing", "universal_ip", "bloom_sizing", "bloom_filter"]
GROWING = HERE.resolve().parent / "examples/growing_map/hash_map.yaml"
HANGING = ["endless_probe", "probing_misses_free_slots", "deleted_slots_never_reused"]
HASHGRADE = [sys.executable, "-m", "grader"]
PLAIN = [
    sys.executable,
    "-m",
    "pytest",
    "-q",
    "-p",
    "no:cacheprovider",
    "-p",
    "no:hashgrade",
    "test_plain.py",
]
EXAMPLES = [sys.executable, "test_examples.py"]
# The plain suite has no guard against a hang, so it gets the limit that hashgrade promises.
HANG_SECONDS = 5
THINKING_SECONDS = 1


class Timing(NamedTuple):
    seconds: float
    peak_megabytes: float


def timed(command: list[str], folder: Path, limit: float = 3600, **environment: str) -> Timing:
    start, quiet = time.perf_counter(), subprocess.DEVNULL
    process = subprocess.Popen(
        command, cwd=folder, env=os.environ | environment, stdout=quiet, stderr=quiet
    )
    watchdog = threading.Timer(limit, process.kill)
    watchdog.start()
    # The peak covers the process and every descendant that it waited for.
    _, status, usage = os.wait4(process.pid, 0)
    seconds, process.returncode = time.perf_counter() - start, os.waitstatus_to_exitcode(status)
    watchdog.cancel()
    if process.returncode not in (0, 1) and seconds < limit:
        raise SystemExit(f"failed: {' '.join(command)}")
    return Timing(seconds, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10))


def make_class(folder: Path, size: int, faulty_every: int = 0) -> Path:
    """Distinct submissions. A faulty one has one wrong solution, drawn from the catalogue."""
    solutions = {name: known_solutions(load_problem(name)) for name in CORE}
    rng = Random(0)
    for number in range(size):
        broken = rng.choice(CORE) if faulty_every and number % faulty_every == 0 else None
        (folder / f"s{number:04}").mkdir(parents=True)
        for name, known in solutions.items():
            fitting = [
                k for k in known if (k.kind == "wrong" if name == broken else k.name == "reference")
            ]
            (folder / f"s{number:04}/{name}.py").write_text(
                f"{rng.choice(fitting).source}\nSTUDENT = {number}\n"
            )
    return folder


def make_growing_class(folder: Path, size: int, names: list[str]) -> Path:
    sources = {x.name: x.source for x in known_solutions(load_problem(str(GROWING)))}
    for number in range(size):
        (folder / f"s{number:04}").mkdir(parents=True)
        source = sources[names[number % len(names)]]
        (folder / f"s{number:04}/hash_map.py").write_text(f"{source}\nSTUDENT = {number}\n")
    return folder


def edit(student: Path, problem: str) -> None:
    with (student / f"{problem}.py").open("a") as file:
        file.write(f"EDITED = {time.time_ns()}\n")


class Bench:
    def __init__(self, work: Path, sampled: int) -> None:
        self.work, self.sampled = work, sampled
        self.plain_seconds = 60.0
        for name in ("test_plain.py", "test_examples.py"):
            shutil.copy(HERE / name, work)

    def grade(self, students: Path, jobs: int = 1, problems: list[str] = CORE) -> Timing:
        options = [part for name in problems for part in ("--problem", name)]
        out = tempfile.mkdtemp(dir=self.work)
        return timed(
            [*HASHGRADE, "grade", str(students), "--out", out, "--jobs", str(jobs), *options],
            self.work,
        )

    def yardstick(self, students: list[Path], command: list[str]) -> list[float]:
        limit = HANG_SECONDS + self.plain_seconds
        return [timed(command, self.work, limit, SUBMISSION=str(x)).seconds for x in students]

    def compare(
        self, students: Path, command: list[str], most: int, problems: list[str] = CORE
    ) -> tuple[float, float]:
        """Their seconds and ours. Theirs are timed before and after, against drift."""
        folders = sorted(students.iterdir())
        before = self.yardstick(folders[: most // 2], command)
        ours = self.grade(students, problems=problems).seconds
        after = self.yardstick(folders[most // 2 : most], command)
        return statistics.mean(before + after) * len(folders), ours

    def check(self, student: Path, cache: str) -> float:
        return timed(
            [*HASHGRADE, "check", str(student)], self.work, XDG_CACHE_HOME=str(self.work / cache)
        ).seconds

    def check_after_edits(self, student: Path, cache: str) -> float:
        """The mean over an edit to each file."""
        seconds = []
        for problem in CORE:
            edit(student, problem)
            seconds.append(self.check(student, cache))
        return statistics.mean(seconds)

    def watch(self, student: Path, cache: str) -> float:
        """The same, from the save to the total."""
        environment = os.environ | {"XDG_CACHE_HOME": str(self.work / cache)}
        with subprocess.Popen(
            [*HASHGRADE, "check", str(student), "--watch"],
            env=environment,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
        ) as watcher:
            totals = (line for line in watcher.stdout or [] if line.startswith(b"Total"))
            next(totals)
            seconds = []
            for problem in CORE:
                time.sleep(THINKING_SECONDS)
                start = time.perf_counter()
                edit(student, problem)
                next(totals)
                seconds.append(time.perf_counter() - start)
            watcher.kill()
        return statistics.mean(seconds)


def waiting_rows(bench: Bench) -> Iterator[tuple[str, str, float, float]]:
    student, rounds = make_class(bench.work / "one", 1) / "s0000", []
    for cache in ("first", "second", "third"):
        ways = bench.check, bench.check_after_edits, bench.watch
        rounds.append([*bench.yardstick([student], PLAIN), *(way(student, cache) for way in ways)])
    plain, first, edited, watched = map(statistics.median, zip(*rounds, strict=True))
    yield "A first `check`", "2", plain, first
    yield "`check` after one file is edited", "5", plain, edited
    yield "The same under `--watch`", "10", plain, watched
    right, hanging = (
        bench.grade(make_growing_class(bench.work / name, 40, names), problems=[str(GROWING)])
        for name, names in [("right", ["reference"]), ("hanging", HANGING)]
    )
    work = "40 growing tables that hang, against 40 correct ones"
    yield work, "0.25", right.seconds, hanging.seconds


def rows(bench: Bench, size: int, scale: bool) -> Iterator[tuple[str, str, float, float]]:
    """The work, the target, the seconds it is compared with, and hashgrade's seconds."""
    correct = make_class(bench.work / "correct", size)
    plain, alone = bench.compare(correct, PLAIN, bench.sampled)
    bench.plain_seconds = plain / size
    yield f"{size} correct submissions, one job", "8", plain, alone
    both = bench.grade(correct, jobs=2).seconds
    yield "Two jobs against one", "1.7", alone, both
    mixed = make_class(bench.work / "mixed", size, faulty_every=3)
    yield "A third of them faulty, one job", "6", *bench.compare(mixed, PLAIN, bench.sampled)
    yield (
        f"`linear_probing` alone, {size} students",
        "1",
        *bench.compare(correct, EXAMPLES, size, ["linear_probing"]),
    )
    if scale:
        large = bench.grade(make_class(bench.work / "large", 10 * size), jobs=2)
        work = (
            f"{10 * size} submissions against 11 times {size} (peak {large.peak_megabytes:.0f} MB)"
        )
        yield work, "1", 11 * both, large.seconds


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--students", type=int, default=100, help="0 leaves out the classes")
    parser.add_argument(
        "--sampled", type=int, default=9, help="students to run the slow yardstick on"
    )
    parser.add_argument("--no-scale", action="store_true", help="leave out the tenfold class")
    arguments = parser.parse_args()
    print(f"{platform.platform()}, {os.cpu_count()} cores, Python {platform.python_version()}\n")
    print("| Work | Against (s) | hashgrade (s) | Ratio | Target |\n|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as work:
        bench = Bench(Path(work), arguments.sampled)
        of_classes = rows(bench, arguments.students, not arguments.no_scale)
        for name, target, theirs, ours in chain(
            waiting_rows(bench), of_classes if arguments.students else []
        ):
            print(
                f"| {name} | {theirs:.3g} | {ours:.3g} | {theirs / ours:.2f} | {target} |",
                flush=True,
            )


if __name__ == "__main__":
    main()
