"""Runs the three sorts of case: operations on objects, short scripts, and transcripts."""

import math
from collections.abc import Callable
from functools import cache, partial
from typing import Any

from . import kit
from .endless import LoopWatch
from .plain import SCALARS, plain
from .recording import recorded
from .watch import STEP, Watch

Function = Callable[..., Any]


class Driver:
    def __init__(self, names: dict[str, Any], watch: Watch, loops: LoopWatch) -> None:
        self.watch, self.loops = watch, loops
        maths = {name: x for name, x in vars(math).items() if name != "pow" and name[0] != "_"}
        self.names = {**maths, **{name: getattr(kit, name) for name in kit.__all__}, **names}
        self.functions: dict[str, Function] = {}

    def function(self, source: str) -> Function:
        """The function named `run` that the source defines."""
        if source not in self.functions:
            defined: dict[str, Function] = {}
            exec(compile(source, "<check>", "exec", dont_inherit=True), self.names, defined)
            self.functions[source] = defined["run"]
        return self.functions[source]

    def script(self, _: None, case: tuple[str, dict[str, Any], tuple[int, int] | None]) -> Any:
        source, inputs, seeds = case
        run, progress = self.function(source), self.watch.progress
        if "measure" in source:
            self.loops.stop()
        else:
            self.loops.start(in_table=False)
        try:
            if seeds is None:
                return {"value": plain(run(**inputs))}
            values = []
            for rng in kit.generators(*seeds):
                values.append(plain(run(rng, **inputs)))
                progress[STEP] += 1
            return {"value": values}
        except BaseException as error:
            return {**self.watch.describe(error), "step": progress[STEP]}

    def recording(self, inner: tuple[str, Any, int, int], case: Any) -> Any:
        method, shared, first, endless = inner
        return recorded(partial(getattr(self, method), shared, case), self.watch, first, endless)

    def transcript(self, _: None, lines: list[tuple[str, str]]) -> list[Any]:
        """One observation a line, which is some statements and a closing expression."""
        names, seen, progress = dict(self.names), [], self.watch.progress
        self.loops.start(in_table=True)
        for progress[STEP], (statements, expression) in enumerate(lines):
            if "measure" in statements + expression:
                self.loops.stop()
            try:
                exec(_compiled(statements, "exec"), names)
                seen.append(plain(eval(_compiled(expression, "eval"), names)))
            except BaseException as error:
                seen.append(self.watch.describe(error))
        return seen

    def operations(self, interface: dict[str, Any], case: dict[str, Any]) -> Any:
        """One observation a step: what it returned, or what it raised."""
        if "compiled" not in interface:
            interface["compiled"] = {
                name: self.function(x) for name, x in interface["calls"].items()
            }
        calls = interface["compiled"]
        wrap = self.names[interface["key_class"]] if case["opaque"] else None
        progress = self.watch.progress
        objects: dict[int, Any] = {}
        hashes: dict[int, list[Function]] = {}
        kept: dict[Any, Any] = {}
        seen: list[Any] = []
        counting = False
        self.loops.start(in_table=True)
        for progress[STEP], (which, operation, key, value) in enumerate(case["steps"]):
            if wrap and key is not None:
                is_query = case["reused"] and operation in interface["lookups"]
                key = kept.setdefault(key, wrap(key)) if is_query else wrap(key)
            else:  # one object for each plain key, as a program's constants are
                key = kept.setdefault(key, key)
            try:
                if operation == "new":
                    hashes[which] = self._hash_functions(interface, case, which)
                    objects[which] = calls["new"](
                        case["capacities"][which],
                        case["max_load"],
                        hashes[which][:],
                        *hashes[which][: interface["named_functions"]],
                    )
                    result = None
                elif operation == "count":
                    self.loops.stop()
                    counting, result = True, None
                elif counting:
                    action = partial(calls[operation], objects[which], key, value)
                    action = partial(kit.catching, action, interface["raises"].get(operation))
                    seen.append(self._work_of(action, hashes[which]))
                    continue
                else:
                    result = calls[operation](objects[which], key, value)
                seen.append(result if type(result) in SCALARS else plain(result))
            except BaseException as error:
                seen.append(self.watch.describe(error))
                if isinstance(error, RecursionError):
                    break
        return seen

    def _work_of(self, action: Function, hashes: list[Function]) -> dict[str, Any]:
        work = kit.measure(action, *hashes[:1])
        as_data = self.watch.describe if isinstance(work["result"], Exception) else plain
        return work | {"result": as_data(work["result"])}

    def _hash_functions(
        self, interface: dict[str, Any], case: dict[str, Any], which: int
    ) -> list[Function]:
        if case["own_hash"]:
            return [self.function(interface["own_hash"])()]
        columns = [{k: row[i] + which for k, row in case["codes"]} for i in range(case["hashes"])]
        opaque = case["opaque"] and interface["key_class"] == "Key"
        return [_lookup(column, opaque) for column in columns]


@cache
def _compiled(source: str, mode: str) -> Any:
    return compile(source, "<check>", mode, dont_inherit=True)


def _lookup(codes: dict[Any, int], opaque: bool) -> Function:
    def by_label(key: kit.Key) -> int:
        return codes[key.label]

    def by_value(key: Any) -> int:
        return codes[key]

    return by_label if opaque else by_value
