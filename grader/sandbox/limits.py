"""The limits on a student's code. Times are for a reference machine, and stretch on slower ones."""

import time

# One top-level statement: enough to sieve primes or build a word list.
STATEMENT_SECONDS = 1.5
# One problem, apart from shrinking. Correct solutions take a hundredth of it.
PROBLEM_SECONDS = 90.0
# With the grader's own needs, this fits the 768 MB that Gradescope gives.
MEMORY_BYTES = 512 << 20
MOST_THREADS = 200
# Well above the largest submission.
SCRATCH_BYTES = 200 << 20

# What `_sample` takes on the reference machine, which docs/sandbox.md names.
REFERENCE_SECONDS = 0.00035
SAMPLES = 15


class Pace:
    """How many times as long as the reference machine this one takes to run Python."""

    def __init__(self) -> None:
        self.usual = self.slowdown = measure_slowdown()

    def measure_again(self) -> None:
        """A core slows down when it is hot, or shares its circuits with a busy one."""
        self.slowdown = max(self.slowdown, measure_slowdown())

    def reset(self) -> None:
        self.slowdown = self.usual


def measure_slowdown() -> float:
    """To the nearest half. Never below 1, so a fast machine takes no time from anyone."""
    # A sample is too short to be interrupted often, so the median ignores other processes.
    median = sorted(_sample() for _ in range(SAMPLES))[SAMPLES // 2]
    return max(1.0, round(2 * median / REFERENCE_SECONDS) / 2)


def _sample() -> float:
    start = time.perf_counter()
    table = {}
    for number in range(3000):
        table[number * 7919 % 257] = [number, str(number)]
    return time.perf_counter() - start
