"""The runner of each kind of check."""

from grader.judge.bans import BansRunner
from grader.judge.chance.error_rates import ErrorRateRunner
from grader.judge.chance.frequencies import FrequencyRunner, UniformRunner
from grader.judge.chance.pairs import WorstPairRunner
from grader.judge.chance.reach import ReachRunner
from grader.judge.functions.calls import ExamplesRunner, GrowthRunner, PropertyRunner, RefusalRunner
from grader.judge.functions.comparing import CompareRunner
from grader.judge.operations.sequences import SequenceRunner
from grader.judge.operations.structure import StructureRunner
from grader.judge.runner import Runner

RUNNERS: dict[str, type[Runner]] = {
    "model": SequenceRunner,
    "layout": SequenceRunner,
    "cost": SequenceRunner,
    "structure": StructureRunner,
    "examples": ExamplesRunner,
    "property": PropertyRunner,
    "refusal": RefusalRunner,
    "growth": GrowthRunner,
    "compare": CompareRunner,
    "bans": BansRunner,
    "uniform": UniformRunner,
    "frequency": FrequencyRunner,
    "error_rate": ErrorRateRunner,
    "reach": ReachRunner,
    "worst_pair": WorstPairRunner,
}
