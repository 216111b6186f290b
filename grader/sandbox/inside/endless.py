"""Recognises a loop that goes round in a circle, long before the limit on time would.

Whatever it is not sure of is left to that limit, and so is everything on Windows.
"""

import ast
import signal
import sys
from collections.abc import Iterator
from contextlib import suppress
from itertools import pairwise
from types import FrameType
from typing import Any

from .watch import CASE, EXIT_ENDLESS, STEP, Watch

TICK_SECONDS = 0.004
# A loop is watched for this many rounds, and for so many laps of the largest list in its reach.
LEAST_ROUNDS, LAPS, MOST_ROUNDS = 200, 3, 20_000
DEPTH = 4
CONTAINERS = (list, tuple, dict, set, bytearray)
State = dict[str, Any]


class LoopWatch:
    def __init__(self, watch: Watch, texts: dict[str, str]) -> None:
        self.watch, self.texts = watch, texts
        self.trees: dict[str, ast.AST] = {}
        self.call, self.is_watched, self.is_on = (0, 0), False, False
        # In a table's operation, a loop may also call things and count its rounds.
        self.in_table = False
        self.tracer: Any = None

    def start(self, in_table: bool) -> None:
        self.in_table = in_table
        if not self.is_on and sys.platform != "win32":
            signal.signal(signal.SIGVTALRM, self._on_tick)
            signal.setitimer(signal.ITIMER_VIRTUAL, TICK_SECONDS, TICK_SECONDS)
            self.is_on = True

    def stop(self) -> None:
        """Before lines are counted, which must not include ours."""
        if self.is_on and sys.platform != "win32":
            signal.setitimer(signal.ITIMER_VIRTUAL, 0)
            self.is_on = False
        if self.tracer and sys.gettrace() is self.tracer:
            sys.settrace(None)

    def _on_tick(self, _: int, frame: FrameType | None) -> None:
        call = self.watch.progress[CASE], self.watch.progress[STEP]
        if call != self.call:
            self.call, self.is_watched = call, False
        elif not self.is_watched and sys.gettrace() is None:
            with suppress(Exception):  # nothing of ours may be raised in the student's code
                self._watch_stack(frame)
            return
        if self.tracer and sys.gettrace() is self.tracer and not self.is_watched:
            sys.settrace(None)

    def _watch_stack(self, frame: FrameType | None) -> None:
        self.is_watched, loops = True, []
        while frame:
            if loop := self._innermost_loop(frame):
                loops.append(loop)
                frame.f_trace = self._observer(loop)
            frame = frame.f_back
        if loops:
            self.tracer = lambda *_: None
            sys.settrace(self.tracer)

    def _innermost_loop(self, frame: FrameType) -> ast.While | ast.For | None:
        file, line = frame.f_code.co_filename, frame.f_lineno
        if file not in self.texts:
            return None
        if file not in self.trees:
            self.trees[file] = ast.parse(self.texts[file])
        around = [
            node
            for node in ast.walk(self.trees[file])
            if isinstance(node, ast.While | ast.For) and _is_unbounded(node)
            if frame.f_code.co_firstlineno <= node.lineno <= line <= (node.end_lineno or 0)
        ]
        return max(around, key=lambda node: node.lineno, default=None)

    def _observer(self, loop: ast.While | ast.For) -> Any:
        states: list[State] = []
        sizes: list[int] = []

        def on_line(frame: FrameType, event: str, _: object) -> Any:
            if event != "line" or not loop.lineno <= frame.f_lineno <= (loop.end_lineno or 0):
                return self._give_up()
            if frame.f_lineno == loop.body[0].lineno:
                if not states:
                    sizes.extend(_sizes(list(frame.f_locals.values()), DEPTH, set()))
                states.append(_state(frame))
                rounds = LEAST_ROUNDS + LAPS * max(sizes, default=0)
                if len(states) >= rounds or rounds > MOST_ROUNDS:
                    now = _sizes(list(frame.f_locals.values()), DEPTH, set())
                    is_still = len(states) >= rounds and max(now, default=0) <= max(
                        sizes, default=0
                    )
                    if is_still and _goes_round(loop, states, self.in_table):
                        self.watch.mark(frame.f_code.co_filename, loop.lineno)
                        self.watch.leave(EXIT_ENDLESS)
                    return self._give_up()
            return on_line

        return on_line

    def _give_up(self) -> None:
        sys.settrace(None)


def _is_unbounded(loop: ast.While | ast.For) -> bool:
    match loop:
        case ast.For(iter=ast.Call(ast.Name("count") | ast.Attribute(_, "count"))) | ast.While():
            return True
    return False


def _attributes(value: Any) -> State:
    """Without running any of the student's code."""
    with suppress(AttributeError):
        return dict(object.__getattribute__(value, "__dict__"))
    return {}


def _state(frame: FrameType) -> State:
    def seen(value: Any) -> Any:
        if type(value) in (int, float, str, bool):
            return value
        return id(value), len(value) if type(value) in CONTAINERS else 0

    names = dict(frame.f_locals)
    fields = {f".{name}": x for name, x in _attributes(names.get("self")).items()}
    return {name: seen(value) for name, value in (names | fields).items()}


def _sizes(values: list[Any], depth: int, visited: set[int]) -> Iterator[int]:
    for value in values:
        if id(value) not in visited and depth:
            visited.add(id(value))
            if type(value) in CONTAINERS:
                yield len(value)
                inner = [] if type(value) is dict else list(value)[:2]
            else:
                inner = list(_attributes(value).values())
            yield from _sizes(inner, depth - 1, visited)


def _goes_round(loop: ast.While | ast.For, states: list[State], in_table: bool) -> bool:
    """Every variable repeats itself, or else is a counter that no exit depends on."""
    nodes = list(ast.walk(loop))
    if any(isinstance(x, ast.Yield | ast.YieldFrom | ast.Global | ast.Await) for x in nodes):
        return False
    series = {name: [state.get(name) for state in states[2:]] for name in states[-1]}
    counters = {name for name, values in series.items() if not _repeats(values)}
    if not in_table:
        has_hidden_state = any(
            isinstance(x, ast.Call | ast.Attribute | ast.Subscript) for x in nodes
        )
        return not (counters or has_hidden_state)
    tests = [x.test for x in nodes if isinstance(x, ast.While | ast.If | ast.IfExp | ast.Assert)]
    tests += [x for x in nodes if isinstance(x, ast.Compare)]
    tested = {name for test in tests for name in _named_directly(test)}
    return not counters & tested and all(_counts(series[name]) for name in counters)


def _repeats(values: list[Any]) -> bool:
    periods = (n for n in range(1, len(values) // 2) if values[n] == values[0])
    return any(values[n:] == values[:-n] for n in periods)


def _counts(values: list[Any]) -> bool:
    """Whether it is a polynomial in the round, as i and i * i are."""
    if not all(type(value) is int for value in values):
        return False
    for _ in range(4):
        values = [later - earlier for earlier, later in pairwise(values)]
    return not any(values)


def _named_directly(node: ast.AST) -> Iterator[str]:
    """Not as an index or an argument: that is a look at a slot, and every slot has been seen."""
    match node:
        case ast.Name(name):
            yield name
        case ast.Attribute(value, name):
            yield from (f".{name}", *_named_directly(value))
        case ast.Subscript(value) | ast.Call(ast.Attribute(value)):
            yield from _named_directly(value)
        case _:
            for child in ast.iter_child_nodes(node):
                yield from _named_directly(child)
