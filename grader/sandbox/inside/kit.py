"""What a check's `run` script can use. Counterexamples quote these, so each stands alone."""

import gc
import sys
import tracemalloc
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import suppress
from itertools import count, islice
from random import Random
from typing import Any

__all__ = [
    "Counter",
    "IntKey",
    "Key",
    "Random",
    "StrKey",
    "characters_read",
    "count",
    "generators",
    "islice",
    "keys_met",
    "measure",
    "retained_bytes",
    "suppress",
]


class Key:
    """A key that offers only == and !=. Key(0) is falsy."""

    def __init__(self, label: Any) -> None:
        self.label = label

    def __eq__(self, other: object) -> Any:
        return isinstance(other, Key) and self.label == other.label

    def __ne__(self, other: object) -> Any:
        return not isinstance(other, Key) or self.label != other.label

    def __bool__(self) -> bool:
        return bool(self.label)

    def __repr__(self) -> str:
        return "<key>"


class IntKey(int):
    """An integer that is a new object each time, and whose comparisons count."""

    def __eq__(self, other: object) -> bool:
        return int.__eq__(self, other)

    __hash__ = int.__hash__


class StrKey(str):
    """A string that is a new object each time, and whose comparisons count."""

    def __eq__(self, other: object) -> bool:
        return str.__eq__(self, other)

    __hash__ = str.__hash__


def measure(action: Callable[[], Any], hash_fn: Any = None) -> dict[str, Any]:
    """Call `action`, counting key comparisons, hash calls and steps."""
    work = Counter[str]()

    def count_line(frame: Any, event: str, _: Any) -> Any:
        if event == "line":
            work["steps"] += 1
        return count_line

    def count_call(frame: Any, *_: Any) -> Any:
        code, caller = frame.f_code, frame
        while caller and caller.f_code.co_name != "__len__":
            caller = caller.f_back
        if caller:  # len() may scan
            return None
        if code is getattr(hash_fn, "__code__", None):
            work["hash_calls"] += 1
        elif code.co_filename != measure.__code__.co_filename:
            return count_line
        elif code.co_name in ("__eq__", "__ne__"):
            work["steps"] += 1
            if type(frame.f_locals["self"]) is type(frame.f_locals["other"]):
                work[code.co_name] += 1
        return None

    earlier = sys.gettrace()
    sys.settrace(count_call)
    try:
        result = action()
    finally:
        sys.settrace(earlier)
    return {
        "result": result,
        "comparisons": max(work["__eq__"], work["__ne__"]),
        "hash_calls": work["hash_calls"],
        "steps": work["steps"],
    }


def catching(action: Callable[[], Any], name: str | None) -> Any:
    """What `action` returns, or else the exception of this name that it raises."""
    try:
        return action()
    except Exception as error:
        if name not in [kind.__name__ for kind in type(error).__mro__]:
            raise
        return error


def keys_met(search: Callable[[Any], Any], key: Any) -> list[Any]:
    """The keys that a search compares this one with, in order."""
    met, kind = [], type(key)

    def equals(_: Any, other: Any) -> Any:
        if type(other) is kind and other != key and other not in met:
            met.append(other)
        return key == other

    def differs(_: Any, other: Any) -> bool:
        return not equals(_, other)

    spy = type("Spy", (kind,), {"__eq__": equals, "__ne__": differs, "__hash__": kind.__hash__})
    with suppress(Exception):  # the key need not be there
        search(spy(key))
    return met


def characters_read(search: Callable[[str], Any], text: str) -> int:
    """How much of the text Python's own string operations go through, which no line shows."""
    read = []

    class Text(str):
        def __getitem__(self, where: Any) -> str:
            return Text(str.__getitem__(self, where))

    def counted(name: str) -> Callable[..., Any]:
        def method(self: str, *others: Any) -> Any:
            read.append(len(others[0]) if name == "startswith" else len(self))
            return getattr(str, name)(self, *others)

        return method

    for name in ("__eq__", "__ne__", "__hash__", "__iter__", "encode", "startswith"):
        setattr(Text, name, counted(name))
    with suppress(Exception):  # a search may take nothing but a plain str
        search(Text(text))
    return sum(read)


def generators(start: int, stop: int) -> Iterator[Random]:
    """A generator in a fresh state for each number. Skipping ahead is quicker than seeding."""
    for number in range(start, stop):
        if number == start or number % 16 == 0:
            rng = Random(number)
        else:
            rng.getrandbits(4096)
        yield rng


def retained_bytes(build: Callable[[], Any]) -> int:
    """The memory that stays in use for as long as what `build` returns is kept."""
    tracemalloc.start()
    kept = build()
    gc.collect()
    size = tracemalloc.get_traced_memory()[0]
    tracemalloc.stop()
    del kept
    return size
