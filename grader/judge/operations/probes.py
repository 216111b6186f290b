"""Mean probes in the student's own table, beside the formulas. Shown, never graded."""

from functools import lru_cache
from random import Random

from grader.judge.operations import verdict
from grader.judge.results import Bar
from grader.models.interface import Interface
from grader.models.objects import run_until
from grader.models.scenario import Label, Scenario, Step
from grader.sandbox.observations import parse
from grader.sandbox.session import Session, request
from grader.sandbox.worker import Stop

CAPACITY = 503
LOADS = (0.25, 0.5, 0.75)
MISSES = 500


class ProbeFigures:
    def __init__(self, interface: Interface) -> None:
        self.interface = interface
        rng, hashes = Random(1), interface.model_type.hash_counts[0]
        keys: list[Label] = [
            f"k{i}" if interface.keys == "str" else i for i in range(CAPACITY + MISSES)
        ]
        codes = {key: [rng.getrandbits(20) for _ in range(hashes)] for key in keys}
        steps = [Step(0, "new")]
        for earlier, load in zip((0, *LOADS), LOADS, strict=False):
            batch = keys[int(earlier * CAPACITY) : int(load * CAPACITY)]
            steps += [*(Step(0, "insert", key, 1) for key in batch), Step(0, "view")]
        self.absent = keys[CAPACITY:]
        self.scenario = Scenario([CAPACITY], codes, steps, hashes, max_load=0.9)
        payload = self.scenario.with_steps(steps).to_data()
        self.request = request("operations", verdict.for_worker(interface), [payload])
        self._bars = lru_cache(maxsize=1)(self._from_reply)

    def measure(self, session: Session) -> list[Bar]:
        try:
            [reply] = session.run(self.request, 1, 1)
            return self._bars(reply)
        except Stop:
            return []

    def _from_reply(self, reply: bytes) -> list[Bar]:
        # Once the student's views are known to be right, the model's probes are theirs.
        if verdict.judge(self.interface, self.scenario, parse(reply)):
            return []
        bars = []
        ends = [i for i, step in enumerate(self.scenario.steps) if step.operation == "view"]
        for load, end in zip(LOADS, ends, strict=True):
            table = run_until(self.interface, self.scenario, end).models[0]
            hits, misses = (list(map(table.probes, x)) for x in (table.entries, self.absent))
            formulas = table.expected_probes(load) or ()
            for name, probes, formula in zip(
                ("hit", "miss"), (hits, misses), formulas, strict=True
            ):
                mean = round(sum(probes) / len(probes), 2)
                bars.append(
                    Bar(label=f"{name} at {load}", measured=mean, expected=round(formula, 2))
                )
        return bars
