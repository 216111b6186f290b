"""An instructor's own interfaces, each tried with a right and a wrong solution."""

import shutil

import pytest
from course import ROOT, check, failures, hashgrade, passes, write

from grader.spec.loading import load_problem
from grader.verify.catalogue import known_solutions

HASH_MAP = ROOT / "examples/growing_map/hash_map.yaml"
DICT_LIKE = """
class Map:
    def __init__(self): self.items = {}
    def __setitem__(self, key, value): self.items[key] = value
    def __getitem__(self, key): return self.items[key]
    def __delitem__(self, key): del self.items[key]
    def __contains__(self, key): return key in self.items
    def __len__(self): return len(self.items)
"""
MODULO = """
class Table:
    def __init__(self, size): self.keys, self.values = [None] * size, [None] * size
    def at(self, key):
        for i in range(len(self.keys)):
            at = (key * 3 + i) % len(self.keys)
            if self.keys[at] in (None, key): return at
    def put(self, key, value):
        if self.at(key) is None: raise MemoryError("full")
        at = self.at(key)
        self.keys[at], self.values[at] = key, value
    def get(self, key): return None if self.at(key) is None else self.values[self.at(key)]
    def dump(self): return [None if k is None else (k, v) for k, v in zip(self.keys, self.values)]
"""
CASES = {
    "operators": (
        """
extends: chaining
interface:
  table:
    new: Map()
    insert: "t[key] = value"
    find: "t[key]"
    remove: "del t[key]"
    contains: key in t
    view: null
    find_raises: KeyError
    remove_raises: KeyError
    remove_returns: false
    keys: str
    grows: true
""",
        DICT_LIKE,
        ("del self.items[key]", "self.items.pop(key, None)"),
    ),
    "own hash, fixed, no removal": (
        """
extends: linear_probing
interface:
  table:
    new: Table(capacity)
    insert: "t.put(key, value)"
    find: t.get(key)
    remove: null
    size: null
    view: t.dump()
    keys: int
    hash: "lambda key: key * 3"
    full_raises: MemoryError
    invalid_raises: null
""",
        MODULO,
        ("3 + i)", "3 - i)"),
    ),
    "unknown hash": (
        """
extends: linear_probing
interface:
  table:
    new: Table(capacity)
    insert: "t.put(key, value)"
    find: t.get(key)
    remove: null
    size: null
    view: null
    keys: int
    full_raises: MemoryError
    invalid_raises: null
""",
        MODULO,
        ("range(len(self.keys))", "range(1)"),
    ),
    "renamed": (
        "extends: bloom_sizing\nrename: {optimal_bits: bits_needed}\ndrop: [hashes_refusals]",
        (ROOT / "reference/bloom_sizing.py").read_text().replace("optimal_bits", "bits_needed"),
        ("ceil(-", "int(-"),
    ),
    "adapter": (
        """
extends: chaining
adapter: |
  from own import make, store, fetch
  class Wrapped:
      def __init__(self): self.state = make()
      def insert(self, key, value): store(self.state, (key, value))
      def find(self, key): return fetch(self.state, key)[0]
interface:
  table:
    new: Wrapped()
    remove: null
    size: null
    view: null
    keys: int
    grows: true
""",
        "def make(): return {}\ndef store(d, pair): d.update([pair])\ndef fetch(d, key): "
        "return d.get(key), 1",
        ("d.update([pair])", "d.setdefault(*pair)"),
    ),
    "package": (
        "extends: bloom_sizing\npackages: [yaml]",
        "import yaml\n"
        + (ROOT / "reference/bloom_sizing.py")
        .read_text()
        .replace("max(1,", "max(yaml.safe_load('1'),"),
        ("ceil(-", "int(-"),
    ),
    "compared class": (
        """
title: Counting
statement: Count things.
functions: [Tally]
checks:
  - {id: agrees, title: It counts, kind: compare, given: {x: {text: ab, size: [1, 1]}},
     run: t = Tally(), updates: [t.add(x)], queries: [t.take(x), t.summary()]}
""",
        """
class Tally:
    def __init__(self): self.counts = {}
    def add(self, x): self.counts[x] = self.counts.get(x, 0) + 1; return self
    def take(self, x): return self.counts.pop(x)
    def summary(self): return {"a": self.counts, 1: set(self.counts), 2: b"x", 3: 1e999}
""",
        ("get(x, 0) + 1", "get(x, 0) * 2 + 1"),
    ),
}


@pytest.mark.parametrize("name", CASES)
def test_a_students_copy_tells_right_from_wrong(tmp_path, name):
    spec, right, edit = CASES[name]
    course = write(tmp_path / "course", {"own.yaml": spec, "reference/own.py": right})
    student = tmp_path / "student"
    hashgrade("init", student, "--problem", course / "own.yaml")
    shutil.rmtree(course)
    assert "self.counts" not in "".join(path.read_text() for path in student.rglob("*.*"))
    assert check(student)["score"] == 0
    result = check(write(student, {"own.py": right}))
    assert result["score"] == result["max_score"], failures(result["problems"][0])
    [failure, *_] = failures(check(write(student, {"own.py": right.replace(*edit)}))["problems"][0])
    assert not passes(failure["counterexample"], student)
    if name != "package":
        assert passes(failure["counterexample"], write(student, {"own.py": right}))


def test_hangs_are_reported_apart_from_wrong_answers(tmp_path):
    sources = {known.name: known.source for known in known_solutions(load_problem(str(HASH_MAP)))}
    both = sources["insert_takes_deleted_slot_too_early"].replace(
        "2 * (self._used + 1) >", "2 * self._used >="
    )
    # The course's helper is used, whatever has become of the student's copy.
    write(tmp_path, {"hash_map.py": both, "course_helpers.py": "broken("})
    found = {
        (c["status"], c["mistake"])
        for c in failures(check(tmp_path, "--problem", HASH_MAP)["problems"][0])
    }
    assert found == {
        ("failed", "insert_takes_deleted_slot_too_early"),
        ("timeout", "endless_probe"),
    }
