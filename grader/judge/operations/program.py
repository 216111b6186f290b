"""Writes a scenario as the Python that a student would type."""

from typing import Any

from grader.judge.failure import Failure
from grader.judge.operations.replay import Limit
from grader.judge.programs import assertion, is_beyond_equality
from grader.models.base import IGNORED, Model, Raises
from grader.models.objects import Objects, run_until
from grader.models.scenario import Scenario, Step
from grader.spec.interface import Interface
from grader.spec.snippets import substitute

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
        return "other" if which else "f" if self.interface.is_filter else "t"

    def hash_function(self, column: int, which: int) -> str:
        if self.scenario.own_hash:
            return self.interface.hash or "None"
        index = f"[{column}]" * (self.scenario.hashes > 1)
        code = self.label if self.is_identity and not column else f"codes[{self.label}]{index}"
        return f"lambda key: {code}" + " + 1" * which

    def preamble(self) -> list[str]:
        scenario = self.scenario
        lines = []
        if not scenario.own_hash and (scenario.hashes > 1 or not self.is_identity):
            codes = {key: row if len(row) > 1 else row[0] for key, row in scenario.codes.items()}
            lines.append(f"codes = {codes!r}  # what each key hashes to")
        if scenario.reused:
            lines.append(f"kept = {{key: {self.key('key')} for key in {list(scenario.codes)}}}")
        return lines + [f"hash_fn = {self.hash_function(0, 0)}"] * self.counts

    def call(self, step: Step, key: str = "", value: str = "") -> str:
        scenario, interface = self.scenario, self.interface
        if step.operation == "new":
            functions = [self.hash_function(i, step.which) for i in range(scenario.hashes)]
            arguments = {
                "capacity": repr(scenario.capacities[step.which]),
                "max_load": repr(scenario.max_load),
                "hash_fns": f"[{', '.join(functions)}]",
                "hash_fn": "hash_fn" if self.counts else self.hash_function(0, step.which),
                "step_fn": self.hash_function(1, step.which),
            }
            return substitute(interface.new, arguments)
        names = {"key": self.key(key or repr(step.key)), "value": value or repr(step.value)}
        if scenario.reused and step.operation in ("find", "contains"):
            names["key"] = f"kept[{key or repr(step.key)}]"
        return substitute(getattr(interface, step.operation), names | {"t": self.name(step.which)})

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
            elif step.operation != "count":
                lines.append(
                    f"{self.name(step.which)} = " * (step.operation == "new") + self.call(step)
                )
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
                ends = f"{run[0]}, {run[length - 1] + stride}" + f", {stride}" * (stride != 1)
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
            last = f"work = measure({action}, hash_fn)\nassert work[{measure!r}] <= {most}, work"
        elif step.operation == "view" and failure.status == "failed":
            model = run_until(self.interface, self.scenario, failure.step).models[step.which]
            last = self._view_assertion(step, model, failure.actual)
        else:
            expected = IGNORED if step.operation == "view" else failure.expected
            last = assertion(call, expected, failure.actual)
        return "\n".join([*self.lines(steps[: failure.step]), last])

    def _literal(self, content: Any, is_chain: bool = False) -> str:
        if is_chain:
            return f"[{', '.join(map(self._literal, content))}]"
        return (
            f"({self.key(repr(content[0]))}, {content[1]!r})"
            if isinstance(content, list)
            else repr(content)
        )

    def _view_assertion(self, step: Step, model: Model, actual: Any) -> str:
        wanted, chains = model.layout(), model.shape == "chains"
        view = {
            "chains": f"[[tuple(pair) for pair in bucket] for bucket in {self.call(step)}]",
            "slots": f"[tuple(x) if isinstance(x, list) else x for x in {self.call(step)}]",
        }.get(model.shape, f"list({self.call(step)})")
        lines = [f"view = {view}"]
        if len(actual) != len(wanted):
            return "\n".join([*lines, f"assert len(view) == {len(wanted)}, len(view)"])
        if not model.exact:
            sizes = [len(x) for x in wanted] if chains else [x is not None for x in wanted]
            lines.append(
                f"assert [{'len(x)' if chains else 'x is not None'} for x in view] == {sizes}"
            )
            for key, value in model.entries.items():
                places = model.allowed_places(key)
                among = f"view[{places[0]}]" if chains else f"[view[i] for i in {places}]"
                lines.append(f"assert {self._literal([key, value])} in {among}")
            return "\n".join(lines)
        subject, literal = "view", f"[{', '.join(self._literal(x, chains) for x in wanted)}]"
        if len(wanted) > LONGEST_LITERAL_VIEW:
            at = next((i for i, x in enumerate(wanted) if actual[i] != x), 0)
            subject, literal = f"view[{at}]", self._literal(wanted[at], chains)
        strict = is_beyond_equality(actual, wanted)
        test = f"same({subject}, {literal})" if strict else f"{subject} == {literal}"
        return "\n".join([*lines, f"assert {test}, {subject}"])
