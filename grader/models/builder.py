"""Builds a scenario from homes and operations, whatever the interface's keys and hash are."""

from __future__ import annotations

import itertools
import sys
from collections import defaultdict
from collections.abc import Callable, Iterable
from functools import lru_cache
from types import ModuleType
from typing import TYPE_CHECKING, Any

from grader.formulas import next_prime
from grader.models.operations import LOOKUPS, OPERATIONS, SUMMARIES
from grader.models.scenario import Label, Scenario, Step, word
from grader.snippets import evaluate, names_in

if TYPE_CHECKING:
    from grader.models.interface import Interface

# Enough to find a few keys for every home of a small table.
POOL = 20_000
# A view after every step would make larger scenarios quadratic.
MOST_WATCHED_CAPACITY = 20
NEXT_VALUE = object()


def course_hash(interface: Interface, helpers: dict[str, str]) -> CourseHash | None:
    """The course's own hash function, run here: helper files are the instructor's code."""
    if interface.hash is None:
        return None
    from unittest import mock  # slow to import

    modules = {name[:-3]: ModuleType(name[:-3]) for name in helpers if name.endswith(".py")}
    with mock.patch.dict(sys.modules, modules):
        for name in sorted(modules, key=names_in(interface.hash).__contains__):
            exec(compile(helpers[f"{name}.py"], f"{name}.py", "exec"), vars(modules[name]))
        members = {name: x for module in modules.values() for name, x in vars(module).items()}
        function = evaluate(interface.hash, members | modules)
        if function is hash and interface.keys == "str":
            raise ValueError(
                "Python's hash() of a string changes from run to run: leave `hash` out"
            )
        return CourseHash(function, interface.keys)


class CourseHash:
    def __init__(self, function: Callable[[Any], int], keys: str) -> None:
        labels = map(word, range(POOL)) if keys == "str" else range(1, POOL)
        self.codes: dict[Label, int] = {label: function(label) for label in labels}
        self._function, self.by_home = function, lru_cache(maxsize=None)(self._by_home)

    def function(self, key: Label) -> int:
        return self.codes[key] if key in self.codes else self._function(key)

    def _by_home(self, modulus: int) -> dict[int, list[Label]]:
        groups = defaultdict(list)
        for label, code in self.codes.items():
            groups[code % modulus].append(label)
        return groups

    def key(self, home: int, capacity: int, grows: bool, taken: Iterable[Label]) -> Label:
        """An unused key with this home, if there is one, also where the capacity is rounded."""
        rounded = next_prime(capacity) if grows else capacity
        fitting = self.by_home(rounded).get(home, [])
        both = (x for x in fitting if (self.codes[x] - self.codes[fitting[0]]) % capacity == 0)
        return next(x for x in itertools.chain(both, fitting, self.codes) if x not in taken)


class Builder:
    def __init__(
        self,
        interface: Interface,
        operations: Iterable[str],
        course: CourseHash | None,
        capacity: int,
        **settings: Any,
    ) -> None:
        self.interface, self.operations, self.course = interface, set(operations), course
        model = interface.model_type
        self.capacity = model.capacity_from(interface, capacity)
        own_hash = course is not None or not interface.takes_hash
        settings = {"hashes": model.hash_counts[0], "own_hash": own_hash} | settings
        settings["max_load"] = model.max_load_from(settings.get("max_load", 0.5))
        self.scenario = Scenario([self.capacity], {}, [Step(0, "new")], **settings)
        self.sharing: dict[int, int] = defaultdict(int)
        self.values = map(word, itertools.count())

    def key(self, home: int, *others: int, label: Label | None = None, laps: int = 0) -> Label:
        """A new key. `others` are its further hash codes; `laps` is added, in capacities."""
        codes, home = self.scenario.codes, home % self.capacity
        self.sharing[home] += 1
        code = home + self.capacity * (laps or self.sharing[home])
        if self.course:
            if label is None:
                label = self.course.key(home, self.capacity, self.interface.grows, codes)
            code = self.course.function(label)
        elif self.interface.takes_hash and not (self.interface.has_known_size or laps):
            code = home  # only equal codes collide in every capacity
        if label is None:
            label = self._label(home, code)
        rest = [*others, *(home + self.sharing[home] * i for i in range(1, 9))]
        codes[label] = [code, *rest][: self.scenario.hashes]
        return label

    def _label(self, home: int, code: int) -> Label:
        codes = self.scenario.codes
        if self.interface.keys == "str" and not self.interface.takes_hash:
            # An unknown hash: anagrams collide under the sums that courses often use.
            letters = itertools.permutations("abcdefg")
            anagram = "".join(next(itertools.islice(letters, self.sharing[home] % 5040, None)))
            return anagram + word(home)
        if self.interface.keys == "str":
            return word(len(codes))
        return (
            code
            if code > 0 and code not in codes
            else next(label for label in itertools.count(len(codes) + 1) if label not in codes)
        )

    def do(self, operation: str, *keys: Label, value: Any = NEXT_VALUE, which: int = 0) -> None:
        """Add the operation for each key, if this check may use it."""
        takes = OPERATIONS[operation].takes
        if operation not in self.operations:
            return
        stores = "capacity" in takes or (
            "value" in takes and self.interface.model_type.stores_values
        )
        for key in keys if "key" in takes else [None]:
            stored = (next(self.values) if value is NEXT_VALUE else value) if stores else None
            self.scenario.steps.append(Step(which, operation, key, stored))

    def fill(self, keys: Iterable[Label]) -> None:
        """Insert with each key as its own value, which a printed program can write as a loop."""
        for key in keys:
            self.do("insert", key, value=key)

    def ask(self, *keys: Label, which: int = 0) -> None:
        for operation in [*LOOKUPS, *SUMMARIES]:
            if OPERATIONS[operation].returns != "view" or self.capacity <= MOST_WATCHED_CAPACITY:
                self.do(operation, *keys, which=which)

    def add_second_object(self, capacity: int) -> None:
        self.scenario.capacities.append(capacity)
        self.scenario.steps.append(Step(1, "new"))

    def start_counting(self) -> None:
        self.scenario.steps.append(Step(0, "count"))


# Takes a capacity, and any of a scenario's settings.
NewBuilder = Callable[..., Builder]
