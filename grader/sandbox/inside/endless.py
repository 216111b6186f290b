"""Recognises a loop that goes round in a circle, long before the limit on time would.

Whatever it is not sure of is left to that limit, and so is everything on Windows.
"""

import ast
import random
import signal
import sys
from array import array
from collections import deque
from collections.abc import Iterator
from contextlib import suppress
from itertools import pairwise
from types import FrameType, MemberDescriptorType
from typing import Any

from .watch import CASE, EXIT_ENDLESS, STEP, Watch

TICK_SECONDS = 0.004
# Of one call. Only a few, since watching makes slow work slower.
LOOK_AT_TICKS = (1, 3, 8, 20)
# A loop is watched for this many rounds, and for so many laps of the largest list in its reach.
LEAST_ROUNDS, LAPS, MOST_ROUNDS = 200, 3, 20_000
DEPTH = 4
CONTAINERS = (list, tuple, dict, set, bytearray, array, deque)
State = dict[str, Any]
Loop = ast.While | ast.For


class LoopWatch:
    def __init__(self, watch: Watch, texts: dict[str, str]) -> None:
        self.watch, self.texts = watch, texts
        self.loops: dict[str, list[Loop]] = {}
        self.call, self.ticks, self.is_on = (0, 0), 0, False
        # In a table's operation, a loop may also call things and count its rounds.
        self.in_table = False
        self.watched: list[FrameType] = []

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

    def _on_tick(self, _: int, frame: FrameType | None) -> None:
        call = self.watch.progress[CASE], self.watch.progress[STEP]
        self.call, self.ticks = call, self.ticks + 1 if call == self.call else 0
        if self.ticks in LOOK_AT_TICKS and sys.gettrace() is None:
            with suppress(Exception):  # nothing of ours may be raised in the student's code
                self._watch_stack(frame, is_outermost=LOOK_AT_TICKS.index(self.ticks) % 2 == 0)

    def _watch_stack(self, frame: FrameType | None, is_outermost: bool) -> None:
        self.watched.clear()
        while frame:
            if loops := self._loops_around(frame):
                self.watched.append(frame)
                frame.f_trace = self._observer(loops[0 if is_outermost else -1])
            frame = frame.f_back
        if self.watched:
            sys.settrace(lambda *_: None)

    def _loops_around(self, frame: FrameType) -> list[Loop]:
        file, first = frame.f_code.co_filename, frame.f_code.co_firstlineno
        if file not in self.loops:
            nodes = ast.walk(ast.parse(self.texts.get(file, "")))
            self.loops[file] = [x for x in nodes if isinstance(x, Loop) and _is_unbounded(x)]
        return [x for x in self.loops[file] if first <= x.lineno and _is_in(frame, x)]

    def _observer(self, loop: Loop) -> Any:
        states: list[State] = []
        largest: list[int] = []
        lines: set[int] = set()

        def on_line(frame: FrameType, event: str, _: object) -> Any:
            if event != "line" or not _is_in(frame, loop):
                return self._let_go(frame)
            lines.add(frame.f_lineno)
            if frame.f_lineno != loop.body[0].lineno:
                return on_line
            if not states:
                largest.append(_largest_in_reach(frame))
            states.append(_state(frame))
            rounds = LEAST_ROUNDS + LAPS * largest[0]
            if len(states) < rounds <= MOST_ROUNDS:
                return on_line
            is_still = rounds <= MOST_ROUNDS and _largest_in_reach(frame) <= largest[0]
            if is_still and _goes_round(loop, states, lines, self.in_table):
                self.watch.mark(frame.f_code.co_filename, loop.lineno)
                self.watch.leave(EXIT_ENDLESS)
            return self._let_go(frame)

        return on_line

    def _let_go(self, frame: FrameType) -> None:
        frame.f_trace = None
        self.watched = [other for other in self.watched if other is not frame]
        if not self.watched:
            sys.settrace(None)


def _is_in(frame: FrameType, loop: Loop) -> bool:
    return loop.lineno <= (frame.f_lineno or loop.lineno) <= (loop.end_lineno or 0)


def _largest_in_reach(frame: FrameType) -> int:
    return max(_sizes(list(frame.f_locals.values()), DEPTH, set()), default=0)


def _is_unbounded(loop: Loop) -> bool:
    match loop:
        case ast.For(iter=ast.Call(ast.Name("count") | ast.Attribute(_, "count"))) | ast.While():
            return True
    return False


def _attributes(value: Any) -> State:
    """Without running any of the student's code."""
    found = {}
    for kind in type(value).__mro__:
        for name, slot in vars(kind).items() if "__slots__" in vars(kind) else ():
            if type(slot) is MemberDescriptorType:
                with suppress(AttributeError):
                    found[name] = slot.__get__(value)
    with suppress(AttributeError):
        found.update(object.__getattribute__(value, "__dict__"))
    return found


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


def _goes_round(loop: Loop, states: list[State], lines: set[int], in_table: bool) -> bool:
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
    if any(map(_draws_next, nodes)):
        return False
    if any(_has_effect(x) for x in nodes if getattr(x, "lineno", 0) in lines):
        return False
    # Whatever a counter does to one of these has been seen.
    moving = {name for name, values in series.items() if len(set(values)) > 1}
    used = {name for node in _parts_of(loop) for name in _deciding(node, moving)}
    return not counters & used and all(_counts(series[name]) for name in counters)


def _has_effect(node: ast.AST) -> bool:
    """Whether it may change something that is out of our sight."""
    match node:
        case ast.Expr(ast.Call(ast.Name("print"))) | ast.Attribute(ast.Name("self")):
            return False
        case ast.Expr(ast.Call()):
            return True
        case ast.Attribute(ctx=context) | ast.Subscript(ctx=context):
            return not isinstance(context, ast.Load)
    return False


def _parts_of(loop: Loop) -> list[ast.AST]:
    return [loop.test, *loop.body] if isinstance(loop, ast.While) else list(loop.body)


def _draws_next(node: ast.AST) -> bool:
    """An iterator or a generator of random numbers moves on unseen."""
    called = getattr(node, "func", None)
    name = getattr(called, "id", None) or getattr(called, "attr", "")
    return name in ("next", "__next__", "send", "time", "monotonic") or hasattr(random, name)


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


def _deciding(node: ast.AST, moving: set[str], is_look: bool = False) -> Iterator[str]:
    """The variables that may yet end the loop. A look at slot `i % n` cannot: all were seen."""
    match node:
        case ast.Name(name):
            yield name
        case ast.Attribute(value, name):
            yield from (f".{name}", *_deciding(value, moving))
        case ast.BinOp(_, ast.Mod() | ast.BitAnd(), modulus) if is_look:
            yield from _deciding(modulus, moving)
        case ast.Subscript(value, index) | ast.Call(
            ast.Attribute(ast.Name("self") | ast.Attribute() as value), [index]
        ):
            yield from (*_deciding(value, moving), *_deciding(index, moving, is_look=True))
        case (
            ast.Assign([target], value)
            | ast.AugAssign(target, _, value)
            | ast.NamedExpr(target, value)
        ):
            if _name_of(target) not in moving:
                yield from _deciding(value, moving, is_look=True)
            if isinstance(node, ast.NamedExpr):
                yield _name_of(target)
        case ast.Return() | ast.Raise() | ast.Expr(ast.Call(ast.Name("print"))):
            pass
        case _:
            for child in ast.iter_child_nodes(node):
                yield from _deciding(child, moving)


def _name_of(target: ast.AST) -> str:
    """As a state has it."""
    return ast.unparse(target).replace("self.", ".", 1)
