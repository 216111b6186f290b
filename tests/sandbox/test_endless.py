"""A loop that goes round in a circle is stopped at once, and one that is only long never is."""

import sys
import textwrap

import pytest
from course import known

from grader.intake.layout import program_of
from grader.intake.submission import Submission
from grader.intake.versions import find
from grader.judge.suite import cached
from grader.sandbox.inside.watch import EXIT_ENDLESS
from grader.sandbox.session import Session, request
from grader.sandbox.worker import Stop
from grader.spec.loading import load_problem

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="it is left to the limit there")
SOURCE = """
from itertools import count
from random import Random
class Node:
    count = 0
class ChainingTable:
    __slots__ = "slots", "done"
    def reaches(self, i):
        return i > 10**6
    def __init__(self):
        self.slots, self.done = [1] * 11, 0
    def at(self, i):
        return self.slots[i % 11]
    def go(self):
        i = 0
{}
"""


def outcome(sandbox, body):
    problem = load_problem("chaining")
    source = SOURCE.format(textwrap.indent(body, " " * 8))
    submission = Submission({problem.file: source.encode()})
    program = program_of(submission, problem, find(submission, problem).versions[0])
    session = Session(sandbox.launcher(), program)
    try:
        list(session.run(request("transcript", None, [[("", "ChainingTable().go()")]]), 1, 10))
    except Stop as stop:
        return stop.how
    finally:
        session.end_worker()
    return "finished"


@pytest.mark.parametrize(
    "body",
    [
        "while self.slots[i]:\n    i = (i + 1) % 11",
        "while self.slots[(3 + i * i) % 11] is not None:\n    i += 1",
        "while True:\n    j = i * i % 11\n    if self.at(j) is None:\n        self.slots[j] = 0\n        break\n    i += 1",  # noqa: E501
        "while entry := self.slots[j := (3 + i * i) % 11]:\n    i += 1",
        "while True:\n    j = (3 + 11 * i) % 11\n    if not self.slots[j]: break\n    i += 1",
        "for i in count():\n    if not self.at(i % 11): return i",
        "try:\n    while True:\n        i = 0\nexcept BaseException:\n    pass",
    ],
)
def test_a_circle_is_recognised(sandbox, body):
    assert outcome(sandbox, body) == f"exit code {EXIT_ENDLESS}"


@pytest.mark.parametrize(
    "body",
    [
        "while i < 10**6:\n    i += 1",
        "while self.done != 10**6:\n    self.done += 1",
        "while True:\n    i += 1\n    over = i > 10**6\n    if over: break",
        "import math\nwhile math.exp(-i / 10**5) > 1e-4:\n    i += 1",
        "while True:\n    over = self.reaches(i)\n    if over: break\n    i += 1",
        "from array import array\nself.slots = array('b')\nwhile len(self.slots) < 10**6:\n    self.slots.append(0)",  # noqa: E501
        "node = Node()\nwhile node.count < 10**6:\n    node.count += 1",
        "while (i := i + 1) < 10**6:\n    pass",
        "while 999983 % (i + 2):\n    i += 1",
        "while len(self.slots) < 10**6:\n    self.slots.append(None)",
        "wide = [1] * 10**6 + [0]\nwhile wide[i % len(wide)]:\n    i += 1",
        "rng = Random(1)\nwhile (x := rng.random()) > 1e-6:\n    pass",
        "left = iter(range(10**6))\nwhile next(left, None) is not None:\n    pass",
        "rng = Random(1)\nwhile rng.random() > 1e-6:\n    i += 1",
    ],
)
def test_long_work_is_left_to_finish(sandbox, body):
    assert outcome(sandbox, body) == "finished"


def test_a_traced_hang_in_a_large_table_runs_out_of_lines_before_time(sandbox):
    """Otherwise the machine's load would decide how it is shrunk, and so the score."""
    problem = load_problem("cuckoo")
    submission = Submission({problem.file: known("cuckoo", "evictions_never_end").encode()})
    program = program_of(submission, problem, find(submission, problem).versions[0])
    session, runner = (
        Session(sandbox.launcher(), program),
        cached(problem, 0, sandbox).runners["stays_near_home"],
    )
    session.hangs = 1
    _, failure = runner.run(session, runner.cases, traced=True)
    session.end_worker()
    assert failure.actual.by_steps
