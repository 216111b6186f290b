"""Writes a scenario as the Python that a student would type."""

from typing import Any

from grader.judge.failure import Failure
from grader.judge.operations.verdict import Limit
from grader.judge.programs import assertion, is_beyond_equality
from grader.models.base import IGNORED, Model, Raises
from grader.models.interface import Interface
from grader.models.objects import Objects, run_until
from grader.models.operations import LOOKUPS
from grader.models.scenario import Scenario, Step
from grader.snippets import evaluate, substitute

SHORTEST_LOOP = 4
LONGEST_LITERAL_VIEW = 16


class Writer:
    def __init__(self, interface: Interface, scenario: Scenario) -> None:
        self.interface, self.scenario = interface, scenario
        self.label = "key.label" if scenario.opaque and interface.keys == "any" else "key"
        first = [row[0] for row in scenario.codes.values()]
        self.is_identity = first == list(scenario.codes)
        self.counts = any(step.operation == "count" for step in scenario.steps)

    def key(self, source: str) -> str:
        return f"{self.interface.key_class}({source})" if self.scenario.opaque else source

    def name(self, which: int) -> str:
        return "other" if which else self.interface.model_type.variable

    def hash_function(self, column: int, which: int) -> str:
        if self.scenario.own_hash:
            return self.interface.hash or "None"
        index = f"[{column}]" if self.scenario.hashes > 1 else ""
        code = self.label if self.is_identity and not column else f"codes[{self.label}]{index}"
        return f"lambda key: {code} + {which}" if which else f"lambda key: {code}"

    def preamble(self) -> list[str]:
        scenario = self.scenario
        lines = []
        if not scenario.own_hash and (scenario.hashes > 1 or not self.is_identity):
            codes = {key: row if len(row) > 1 else row[0] for key, row in scenario.codes.items()}
            lines.append(f"codes = {codes!r}  # what each key hashes to")
        if scenario.reused:
            lines.append(f"kept = {{key: {self.key('key')} for key in {list(scenario.codes)}}}")
        if self.counts:
            lines.append(f"hash_fn = {self.hash_function(0, 0)}")
        return lines

    def call(self, step: Step, key: str = "", value: str = "") -> str:
        scenario, interface = self.scenario, self.interface
        if step.operation == "new":
            functions = [self.hash_function(i, step.which) for i in range(scenario.hashes)]
            arguments = {
                "capacity": repr(scenario.capacities[step.which]),
                "max_load": repr(scenario.max_load),
                "hash_fns": f"[{', '.join(functions)}]",
            }
            for column, name in enumerate(interface.model_type.function_names):
                arguments[name] = self.hash_function(column, step.which)
            if self.counts:
                arguments["hash_fn"] = "hash_fn"
            return substitute(interface.scripts["new"], arguments)
        names = {"key": self.key(key or repr(step.key)), "value": value or repr(step.value)}
        names["capacity"] = names["value"]
        if scenario.reused and step.operation in LOOKUPS:
            names["key"] = f"kept[{key or repr(step.key)}]"
        return substitute(interface.scripts[step.operation], names | {"t": self.name(step.which)})

    def lines(self, steps: list[Step]) -> list[str]:
        """Steps that are only run, with long regular stretches as loops."""
        objects = Objects(self.interface, self.scenario)
        raising = [isinstance(objects.apply(step), Raises) for step in steps]
        lines, index = self.preamble(), 0
        while index < len(steps):
            step = steps[index]
            length, loop = self._loop(steps[index : index + [*raising[index:], True].index(True)])
            if loop:
                lines.append(loop)
            elif raising[index]:
                lines.append(f"with suppress(Exception):  # rightly refused\n    {self.call(step)}")
            elif step.operation == "new":
                lines.append(f"{self.name(step.which)} = {self.call(step)}")
            elif step.operation != "count":
                lines.append(self.call(step))
            index += length
        return lines

    def _loop(self, steps: list[Step]) -> tuple[int, str]:
        first = steps[0] if len(steps) >= SHORTEST_LOOP else None
        if first is None or first.key is None:
            return 1, ""
        own_value = first.value == first.key
        run = []
        for step in steps:
            if step[:2] != first[:2] or step.value != (step.key if own_value else first.value):
                break
            run.append(step.key)
        if len(run) < SHORTEST_LOOP:
            return 1, ""
        call = self.call(first, "key", "key" if own_value else "")
        if all(isinstance(key, int) for key in run) and (stride := run[1] - run[0]):
            length = next((i for i, key in enumerate(run) if key != run[0] + i * stride), len(run))
            if length >= SHORTEST_LOOP:
                ends = f"{run[0]}, {run[length - 1] + stride}" + (
                    "" if stride == 1 else f", {stride}"
                )
                return length, f"for key in range({ends}):\n    {call}"
        if len(set(run)) == 1:
            return len(run), f"for _ in range({len(run)}):\n    {self.call(first)}"
        return len(run), f"for key in {run!r}:\n    {call}"

    def failing(self, failure: Failure) -> str:
        steps = self.scenario.steps
        step, call = steps[failure.step], self.call(steps[failure.step])
        if isinstance(failure.expected, Limit):
            measure, most = failure.expected
            action = (
                f"lambda: {call}"
                if "=" not in call and not call.startswith("del ")
                else f"lambda: exec({call!r})"
            )
            if error := self.interface.raises_when_absent.get(step.operation):
                action = f"lambda: catching({action}, {error!r})"
            last = f"work = measure({action}, hash_fn)\nassert work[{measure!r}] <= {most}, work"
        elif step.operation == "view" and failure.status == "failed":
            model = run_until(self.interface, self.scenario, failure.step).models[step.which]
            last = self._view_assertion(step, model, failure.actual)
        else:
            expected = IGNORED if step.operation == "view" else failure.expected
            last = assertion(call, expected, failure.actual)
        return "\n".join([*self.lines(steps[: failure.step]), last])

    def _pair(self, pair: list[Any]) -> str:
        return f"({self.key(repr(pair[0]))}, {pair[1]!r})"

    def _view_assertion(self, step: Step, model: Model, actual: Any) -> str:
        wanted, shape = model.view(), model.shape
        lines = [f"view = {shape.comparable.format(self.call(step))}"]
        if len(actual) != len(wanted):
            return "\n".join([*lines, f"assert len(view) == {len(wanted)}, len(view)"])
        if not model.exact:
            outline = f"[{shape.outline} for x in view]"
            lines.append(f"assert {outline} == {evaluate(outline, {'view': wanted})}")
            for key, value in model.entries.items():
                among = shape.among(model.allowed_places(key))
                lines.append(f"assert {self._pair([key, value])} in {among}")
            return "\n".join(lines)
        subject, literal = "view", f"[{', '.join(shape.literal(x, self._pair) for x in wanted)}]"
        if len(wanted) > LONGEST_LITERAL_VIEW:
            at = next((i for i, x in enumerate(wanted) if actual[i] != x), 0)
            subject, literal = f"view[{at}]", shape.literal(wanted[at], self._pair)
        strict = is_beyond_equality(actual, wanted)
        test = f"same({subject}, {literal})" if strict else f"{subject} == {literal}"
        return "\n".join([*lines, f"assert {test}, {subject}"])
