"""Mean probes in the student's own table, beside the formulas. Shown, never graded."""

from functools import lru_cache
from math import log
from random import Random

from grader.judge.operations import replay
from grader.judge.results import Bar
from grader.models.objects import run_until
from grader.models.probing import Probing
from grader.models.scenario import Label, Scenario, Step
from grader.sandbox.observations import parse
from grader.sandbox.session import Session, request
from grader.sandbox.worker import Stop
from grader.spec.interface import Interface

CAPACITY = 503
LOADS = (0.25, 0.5, 0.75)
MISSES = 500


class ProbeFigures:
    def __init__(self, interface: Interface) -> None:
        self.interface = interface
        rng, hashes = Random(1), 2 if interface.model == "double" else 1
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
        self.request = request("operations", replay.for_worker(interface), [payload])
        self._bars = lru_cache(maxsize=1)(self._from_reply)

    def measure(self, session: Session) -> list[Bar]:
        try:
            [reply] = session.run(self.request, 1, 1)
            return self._bars(reply)
        except Stop:
            return []

    def _from_reply(self, reply: bytes) -> list[Bar]:
        # Once the student's views are known to be right, the model's probes are theirs.
        if replay.judge(self.interface, self.scenario, parse(reply)):
            return []
        bars = []
        ends = [i for i, step in enumerate(self.scenario.steps) if step.operation == "view"]
        for load, end in zip(LOADS, ends, strict=True):
            table = run_until(self.interface, self.scenario, end).models[0]
            assert isinstance(table, Probing)
            hits = [len(table.walk(key, slot)) for key, slot in table.slot_of.items()]
            misses = [len(table.walk(key)) for key in self.absent]
            for name, probes, formula in zip(
                ("hit", "miss"), (hits, misses), self._formulas(load), strict=True
            ):
                mean = round(sum(probes) / len(probes), 2)
                bars.append(
                    Bar(label=f"{name} at {load}", measured=mean, expected=round(formula, 2))
                )
        return bars

    def _formulas(self, load: float) -> tuple[float, float]:
        miss = 1 / (1 - load)
        if self.interface.model in ("quadratic", "double"):
            return log(miss) / load, miss
        return (1 + miss) / 2, (1 + miss**2) / 2
