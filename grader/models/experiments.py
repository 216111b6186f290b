"""Experiments on the student's own class, which work whoever chooses the hash function."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from functools import cached_property
from itertools import islice, permutations
from typing import TYPE_CHECKING, Any

from grader.formulas import next_prime
from grader.models.operations import SUMMARIES
from grader.models.scenario import Label, Scenario, Step, word

if TYPE_CHECKING:
    from grader.models.builder import CourseHash
    from grader.models.interface import Interface

CAPACITY, LAST_SLOT = 11, -1
# So many keys are tried for a collision, where the hash function is the student's own.
CANDIDATES = 400
MOST_COLLIDING = 6
MEASURES = ("hash_calls", "comparisons", "steps")
Steps = list[Step]
VIEW, SIZE = [Step(0, "view")], [Step(0, "size")]


def do(operation: str, *keys: Label) -> Steps:
    return [Step(0, operation, key) for key in keys]


def insert(*keys: Label) -> Steps:
    return do("insert", *keys)


def remove(*keys: Label) -> Steps:
    return do("remove", *keys)


def find(*keys: Label) -> Steps:
    return do("find", *keys)


def whole(operation: str, capacity: int | None = None) -> Steps:
    """An operation that takes no key."""
    return [Step(0, operation, None, capacity)]


class Inconclusive(Exception):
    """The experiment cannot be made on this class, so the mistake is not named."""


class Experiments:
    def __init__(
        self,
        interface: Interface,
        course: CourseHash | None,
        goes_wrong: Callable[[Scenario], bool],
        observe: Callable[[Scenario], list[Any] | None],
        attempt: Callable[[str], Any],
        capacity: int | None = None,
    ) -> None:
        self.interface, self.course = interface, course
        usual = next_prime(max(CAPACITY, interface.min_capacity))
        self.capacity = interface.capacity or capacity or usual
        self.goes_wrong, self.observe, self.attempt = goes_wrong, observe, attempt
        self.codes: dict[Label, list[int]] = {}

    def with_capacity(self, capacity: int) -> Experiments:
        is_too_small = capacity < self.interface.min_capacity
        if is_too_small or self.interface.capacity not in (None, capacity):
            raise Inconclusive
        tools = self.goes_wrong, self.observe, self.attempt
        return Experiments(self.interface, self.course, *tools, capacity)

    def key_with_codes(self, *codes: int, label: int | None = None) -> Label:
        """Only for a class that takes our hash functions."""
        if not self.interface.takes_hash:
            raise Inconclusive
        number = label if label is not None else hash(codes) % 10**6 if codes[1:] else codes[0]
        key = f"k{number}" if self.interface.keys == "str" else number
        self.codes[key] = list(codes)
        return key

    def colliding_keys(self, count: int, home: int | None = None) -> list[Label]:
        """Keys that share a home: this one, or else one that is far from the table's ends."""
        interface, capacity = self.interface, self.capacity
        codes = [(1 if home is None else home % capacity) + capacity * i for i in range(count + 1)]
        codes = [code for code in codes if code][:count]  # 0 would be a falsy key
        keys: list[Label] = []
        for code in codes:
            others = interface.model_type.other_codes(code)
            if interface.takes_hash:  # only equal codes collide in every capacity
                first = code if interface.has_known_size else code % capacity
                keys.append(self.key_with_codes(first, *others, label=code))
            else:
                keys.append(key := self._own_key(code, keys, home))
                self.codes[key] = [self.course.function(key) if self.course else code, *others]
        return keys

    def scattered_keys(self, count: int) -> list[Label]:
        """Keys with large codes, whose homes change with the capacity."""
        others, numbers = self.interface.model_type.other_codes, range(1003, 1003 + 38 * count, 38)
        if self.interface.takes_hash:
            return [self.key_with_codes(x, *others(x), label=x) for x in numbers]
        keys: list[Label] = [word(x * x) if self.interface.keys == "str" else x for x in numbers]
        for key, x in zip(keys, numbers, strict=True):
            self.codes[key] = [self.course.function(key) if self.course else x, *others(x)]
        return keys

    def key(self, home: int | None = None) -> Label:
        return self.colliding_keys(1, home)[0]

    def _own_key(self, code: int, taken: list[Label], home: int | None) -> Label:
        if self.course:
            key = self.course.key(code % self.capacity, self.capacity, self.interface.grows, taken)
            if (
                taken
                and (self.course.function(key) - self.course.function(taken[0])) % self.capacity
            ):
                raise Inconclusive
            return key
        if home is None and not taken:
            return self._candidates[0]
        if self._takes_remainder:
            return code
        if home is not None or len(taken) >= len(self._found_to_collide):
            raise Inconclusive
        return self._found_to_collide[len(taken)]

    @cached_property
    def _candidates(self) -> list[Label]:
        if self.interface.keys != "str":
            return list(range(1, CANDIDATES))
        # Anagrams collide under the sums that students often use. All are of one length.
        anagrams = map("".join, islice(permutations("abcdef"), 12))
        return [*anagrams, *(word(i * 7919 + 26**3 + 26**2 + 26) + "xy" for i in range(50)),
                *(f"k{i * 37:05}" for i in range(CANDIDATES))]  # fmt: skip

    @cached_property
    def _found_to_collide(self) -> list[Label]:
        """With only the first key in the table, a search for one that collides does more work."""
        first, *others = self._candidates
        self.codes |= {
            key: [0] * self.interface.model_type.hash_counts[0] for key in self._candidates
        }
        scenario = self.scenario([insert(first), [Step(0, "count")], find(*others)])
        seen = self.observe(scenario._replace(opaque=True)) or []
        works = [x if isinstance(x, dict) else {} for x in seen[3:]]
        for measure in ("comparisons", "steps"):  # a table may compare hash codes before keys
            amounts = [work.get(measure, 0) for work in works]
            usual = max(set(amounts), key=amounts.count, default=0)
            if found := [key for key, x in zip(others, amounts, strict=False) if x > usual]:
                return [first, *found]
        return [first]

    @property
    def _takes_remainder(self) -> bool:
        return self._found_to_collide[:3] == [1, 1 + self.capacity, 1 + 2 * self.capacity]

    def scenario(self, parts: list[Steps] | tuple[Steps, ...]) -> Scenario:
        interface, steps = self.interface, [Step(0, "new")]
        for number, step in enumerate(step for part in parts for step in part):
            if step.operation == "find" and not interface.offers("find"):
                step = step._replace(operation="contains")
            if step.operation == "count" or interface.offers(step.operation):
                steps.append(step._replace(value=step.value or word(number)))
        codes = {step.key: self.codes[step.key] for step in steps if step.key is not None}
        hashes = max(map(len, codes.values()), default=interface.model_type.hash_counts[0])
        own_hash = not interface.takes_hash
        model = interface.model_type
        capacity = (
            self.capacity if model.stores_values else model.capacity_from(interface, self.capacity)
        )
        max_load = model.max_load_from(0.75)
        return Scenario([capacity], codes, steps, hashes, max_load, own_hash=own_hash)

    def fails(self, *parts: Steps) -> bool:
        """Whether a new object goes wrong on these steps. Any that it lacks are left out."""
        return self.goes_wrong(self.scenario(parts))

    def works(self, *parts: Steps) -> bool:
        return not self.fails(*parts)

    def answer(self, *parts: Steps, opaque: bool = False) -> Any:
        """What the last step gives."""
        scenario = self.scenario(parts)._replace(opaque=opaque)
        is_offered = parts[-1][-1].operation in (scenario.steps[-1].operation, "find")
        if not (is_offered and (seen := self.observe(scenario))):
            raise Inconclusive
        return seen[-1]

    def work(self, before: Steps, counted: Steps, opaque: bool = False) -> list[dict[str, int]]:
        """The hash calls, comparisons and lines of each counted step."""
        scenario = self.scenario([before, [Step(0, "count")], counted])._replace(opaque=opaque)
        works = (self.observe(scenario) or [None])[-len(counted) :]
        for work in works:
            if not isinstance(work, dict) or {type(work.get(x)) for x in MEASURES} != {int}:
                raise Inconclusive
        return works

    def view_after(self, *parts: Steps) -> list[Any]:
        view = self.answer(*parts, VIEW)
        if not isinstance(view, list) or len(view) < self.capacity:
            raise Inconclusive
        return view

    def places(self, key: Label, *parts: Steps) -> list[int]:
        return self.interface.model_type.shape.places(self.view_after(*parts), key)

    def is_found(self, key: Label, *parts: Steps) -> bool:
        answer = self.answer(*parts, find(key))
        return isinstance(answer, str) or answer is True

    def loses_keys(self, count: int, capacity: int) -> bool:
        """Whether a plain search misses one of so many keys, which would explain much else."""
        with suppress(Inconclusive):
            other = self.with_capacity(capacity)
            keys = other.colliding_keys(min(count, MOST_COLLIDING))
            return not all(other.is_found(key, insert(*keys)) for key in keys)
        return False

    def finds_all_after(self, scenario: Scenario) -> bool:
        """Whether every key of this scenario is then found, or missed, as it should be."""
        asked = do(self.interface.lookup, *scenario.codes)
        steps = [step for step in scenario.steps if step.operation not in SUMMARIES]
        return not self.goes_wrong(scenario.with_steps(steps + asked))

    def is_stored_twice(self, key: Label, *parts: Steps) -> bool:
        """By the view, or else by whether the key outlives its removal."""
        if self.interface.offers("view"):
            return len(self.places(key, *parts)) > 1
        if not self.interface.offers("remove") or self.is_found(key, insert(key), remove(key)):
            raise Inconclusive
        return self.is_found(key, *parts, remove(key))
