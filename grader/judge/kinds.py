"""The runner of each kind of check."""

from grader.judge.chance.error_rates import ErrorRateRunner
from grader.judge.chance.frequencies import FrequencyRunner, UniformRunner
from grader.judge.chance.reach import ReachRunner
from grader.judge.functions.calls import ExamplesRunner, GrowthRunner, PropertyRunner, RefusalRunner
from grader.judge.functions.comparing import CompareRunner
from grader.judge.operations.sequences import SequenceRunner
from grader.judge.operations.structure import StructureRunner
from grader.judge.runner import Runner
from grader.spec import checks

RUNNERS: dict[type[checks.Base], type[Runner]] = {
    checks.Operations: SequenceRunner,
    checks.Structure: StructureRunner,
    checks.Examples: ExamplesRunner,
    checks.Property: PropertyRunner,
    checks.Refusal: RefusalRunner,
    checks.Growth: GrowthRunner,
    checks.Compare: CompareRunner,
    checks.Uniform: UniformRunner,
    checks.Frequency: FrequencyRunner,
    checks.ErrorRate: ErrorRateRunner,
    checks.Reach: ReachRunner,
}
