"""Times the review pages and `similar` on a class of 100 and one of 1,000."""

import json
import re
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from random import Random
from urllib.parse import urlencode, urljoin
from urllib.request import ProxyHandler, build_opener

HASHGRADE = [sys.executable, "-m", "grader"]
SPEC = {
    "title": "Sums",
    "statement": "Write f.",
    "functions": ["f"],
    "checks": [{"id": "a", "title": "A", "kind": "examples", "examples": ["f(0) == 0"]}],
}
ASSIGNMENT = {"problems": ["sums.yaml"], "manual": [{"id": "essay", "points": 5}]}
ROUNDS, LINES = 40, 50
OPENER = build_opener(ProxyHandler({}))


def solution(rng: Random) -> str:
    """As long as a table, and with as much in common with others."""
    lines = [
        f"    x = (x {rng.choice('+-*')} {rng.randrange(12)}) % {rng.randrange(2, 6)}"
        for _ in range(LINES)
    ]
    return "\n".join(["import nowhere" * (rng.random() < 0.5), "def f(x):", *lines, "    return x"])


def graded_class(folder: Path, size: int) -> Path:
    rng = Random(0)
    for number in range(size):
        (folder / f"class/s{number}").mkdir(parents=True)
        (folder / f"class/s{number}/sums.py").write_text(solution(rng))
    (folder / "sums.yaml").write_text(json.dumps(SPEC))
    (folder / "hw.yaml").write_text(json.dumps(ASSIGNMENT))
    call = [*HASHGRADE, "grade", "class", "--assignment", "hw.yaml", "--out", "out"]
    subprocess.run(call, cwd=folder, check=True, capture_output=True)
    return folder / "out"


def fetch(link: str, form: dict[str, str] | None = None) -> tuple[float, str]:
    start = time.perf_counter()
    with OPENER.open(link, urlencode(form).encode() if form else None) as response:
        text = response.read().decode()
    return time.perf_counter() - start, text


def timings(out: Path) -> dict[str, float]:
    start = time.perf_counter()
    subprocess.run([*HASHGRADE, "similar", str(out)], check=True, capture_output=True)
    similar = time.perf_counter() - start
    seconds: dict[str, list[float]] = {"The doubts": [], "A page to mark": [], "A saved mark": []}
    command = [*HASHGRADE, "review", str(out), "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        assert server.stdout
        link = server.stdout.readline().strip()
        for _ in range(ROUNDS):
            seconds["The doubts"].append(fetch(link)[0])
            taken, page = fetch(f"{link}mark/essay")
            seconds["A page to mark"].append(taken)
            [(action, seen)] = re.findall(r'action="(.*?)".*?name="seen" value="(\w+)"', page, re.S)
            form = {"seen": seen, "points": "3", "comment": "Good"}
            seconds["A saved mark"].append(fetch(urljoin(link, action), form)[0])
        server.kill()
    return {name: statistics.median(x) for name, x in seconds.items()} | {"`similar`": similar}


def main() -> None:
    with tempfile.TemporaryDirectory() as work:
        small, large = (timings(graded_class(Path(work, str(n)), n)) for n in (100, 1000))
    print("\n| Work | 100 students (ms) | 1,000 (ms) | Times | At most |\n|---|---|---|---|---|")
    for name, first in small.items():
        most = 15 if "similar" in name else 2
        second = large[name]
        print(
            f"| {name} | {1000 * first:.0f} | {1000 * second:.0f} | {second / first:.2f} | {most} |"
        )


if __name__ == "__main__":
    main()
