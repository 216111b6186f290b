"""`check --explore`. Each fault here shows in most batches, and the search ends with it."""

import json

import pytest
from course import RIGHT, edited, hashgrade, reference, write

CACHE = """\
class Cache:
    def __init__(self):
        self.values, self.puts = {}, 0

    def put(self, key, value):
        self.puts += 1
        self.values[key] = value

    def get(self, key):
        return self.values.get(key)
"""
COMPARE = """\
title: A cache
statement: Write one.
functions: [Cache]
checks:
  - {id: agrees, title: It agrees, kind: compare, run: c = Cache(), cases: 0, length: 30,
     given: {key: {int: [0, 1000000]}, value: {int: [0, 9]}},
     updates: ["c.put(key, value)"], queries: [c.get(key)]}
"""


@pytest.mark.slow
def test_a_fault_beyond_the_stored_cases_is_found_and_costs_nothing(tmp_path):
    late_fault = "self.updates = getattr(self, 'updates', 0) + (self._size < 9 and index != free)"
    source = edited(
        "linear_probing",
        "        self._slots[index] = (key, value)",
        f"        {late_fault}\n        assert self.updates != 25 or len(self._slots) > 20\n"
        "        self._slots[index] = (key, value)",
    )
    write(tmp_path, {"linear_probing.py": source})
    done = hashgrade("check", tmp_path, "--explore", 60, "--json", "-", codes=(0,))
    assert json.loads(done.stdout)["score"] == 10
    assert "found this. It changes no score" in done.stderr
    assert "AssertionError" in done.stderr


def test_correct_work_has_no_fault_and_functions_have_nothing_to_explore(tmp_path):
    write(tmp_path, {"a/cuckoo.py": reference("cuckoo"), "b/bloom_sizing.py": RIGHT})
    assert "found no fault" in hashgrade("check", tmp_path / "a", "--explore", 1, codes=(0,)).stdout
    assert "Nothing to explore" in hashgrade("check", tmp_path / "b", "--explore", 60).stdout


def test_keys_recur_in_a_comparison_however_wide_their_domain(tmp_path):
    stale = CACHE.replace("self.values[key] = value", "self.values.setdefault(key, value)")
    spec = COMPARE.replace("cases: 0", "cases: 20")
    write(tmp_path, {"cache.yaml": spec, "reference/cache.py": CACHE, "work/cache.py": stale})
    hashgrade("check", tmp_path / "work", "--problem", tmp_path / "cache.yaml", codes=(1,))


@pytest.mark.slow
def test_a_comparison_is_explored_against_the_authors_solution(tmp_path):
    rare = CACHE.replace(
        "self.values[key] = value",
        "self.values[key] = -1 if key in list(self.values)[2:] else value",
    )
    write(tmp_path, {"cache.yaml": COMPARE, "reference/cache.py": CACHE, "work/cache.py": rare})
    call = "check", tmp_path / "work", "--problem", tmp_path / "cache.yaml", "--explore", 60
    assert "found this" in hashgrade(*call, codes=(0,)).stdout
