"""What every model declares, and what the rest of the grader may ask of one."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from itertools import count
from typing import TYPE_CHECKING, Any, ClassVar, NamedTuple

from grader.formulas import same
from grader.models import hard_cases
from grader.models.dodges import Dodge
from grader.models.evidence import Mistakes
from grader.models.operations import OPERATIONS
from grader.models.rates import RateMistake
from grader.models.scenario import Label, Scenario, Step
from grader.models.views import View

if TYPE_CHECKING:
    from grader.models.builder import Builder, NewBuilder
    from grader.models.interface import Interface


class Raises(NamedTuple):
    name: str


class Condition(NamedTuple):
    """For where several answers are right: Python on `result`, and the same in words."""

    holds: str
    says: str


IGNORED = ...


class Model:
    """Each operation is a method, which gives its answer, a `Condition`, `Raises` or `IGNORED`."""

    shape: ClassVar[View]
    mistakes: ClassVar[Mistakes]
    dodges: ClassVar[dict[str, Dodge]]
    # Why a measured rate of false positives may be off.
    rate_mistakes: ClassVar[dict[str, RateMistake]] = {}
    # Mistakes that show in the view, and can never be why an answer is wrong.
    only_in_view: ClassVar[tuple[str, ...]] = ()
    # What `new` calls the hash functions, and how many there can be. The first count is usual.
    function_names: ClassVar[tuple[str, ...]] = ("hash_fn", "step_fn")
    hash_counts: ClassVar[tuple[int, ...]] = (1,)
    # Other names that `new` can use, and what each stands for in a scenario.
    aliases: ClassVar[dict[str, str]] = {}
    # How many of a key's hash codes are positions, and so move when the keys are moved.
    position_codes: ClassVar[int] = 1
    # Whether keys have values. If so, the plainest key is an integer that is its own hash code.
    stores_values: ClassVar[bool] = True
    # What a printed program calls the object.
    variable: ClassVar[str] = "t"
    resizes: ClassVar[bool] = False
    # Whether the model says where keys are, and whether just one layout is right.
    has_layout: ClassVar[bool] = True
    exact = True

    def __init__(
        self, interface: Interface, capacity: int, codes: dict[Label, list[int]], max_load: float
    ) -> None:
        self.interface, self.capacity = interface, capacity
        self.codes, self.max_load = codes, max_load
        self.entries: dict[Label, Any] = {}
        self.rebuilds = 0
        self.start_empty()

    @classmethod
    def judging(cls, interface: Interface, scenario: Scenario) -> type[Model]:
        """The class that judges this scenario."""
        return cls

    @classmethod
    def terms(cls, interface: Interface) -> dict[str, str]:
        """What a spec's `$name` can stand for, beyond the operations."""
        return {}

    @classmethod
    def check_interface(cls, interface: Interface) -> None:
        """Raises ValueError, with advice, for one that cannot be judged."""

    @classmethod
    def lacks(cls, operation: str) -> bool:
        """Whether it has no answer to this. A spec may name it, but it is never judged."""
        return not (OPERATIONS[operation].is_extra or hasattr(cls, operation))

    @classmethod
    def leaves_growth_open(cls, interface: Interface) -> bool:
        """Whether the model's rule for growing rests on something that `new` is not given."""
        return False

    @classmethod
    def needs_capacity(cls, operations: list[str], aims: Collection[str]) -> bool:
        """Whether a check of these can say little unless the capacity is known."""
        return False

    @classmethod
    def takes_capacity(cls, interface: Interface, capacity: int) -> bool:
        return capacity >= 1

    @classmethod
    def capacity_from(cls, interface: Interface, least: int) -> int:
        """The first capacity that may be tried."""
        upwards = count(max(least, interface.min_capacity))
        return interface.capacity or next(x for x in upwards if cls.takes_capacity(interface, x))

    @classmethod
    def max_load_from(cls, wanted: float) -> float:
        return wanted

    @classmethod
    def hard_cases(cls, aim: str, new: NewBuilder) -> Iterator[Builder]:
        return hard_cases.AIMS[aim](new)

    @classmethod
    def other_codes(cls, number: int) -> list[int]:
        """For an experiment's key of this number: the plainest codes after the first."""
        return []

    @classmethod
    def numbered_codes(cls, number: int, largest: int) -> list[int]:
        """The codes of a key that a spec's rule calls by number, as in `fails("find 12")`."""
        return [number, *cls.other_codes(number)]

    def apply(self, step: Step) -> Any:
        takes = OPERATIONS[step.operation].takes
        arguments = [step.key if name == "key" else step.value for name in takes]
        return getattr(self, step.operation)(*arguments)

    def start_empty(self) -> None:
        pass

    def view(self) -> list[Any]:
        return []

    def accepts(self, view: Any) -> bool:
        layout = self.view()
        return repr(view) == repr(layout) or same(view, layout)

    def home(self, key: Label) -> int:
        return self.codes[key][0] % self.capacity

    def holds(self, key: Label) -> bool:
        return key in self.entries

    def allowed_places(self, key: Label) -> list[int]:
        """Where a key may be, when the layout is not `exact`."""
        return [self.home(key)]

    def known_slots(self) -> int | None:
        """How many there are, if the contract says."""
        return self.capacity

    def may_rebuild(self, operation: str) -> int:
        """How often in a short scenario this operation may cost what it likes."""
        return 0

    def reach(self, step: Step) -> int:
        """How many places one walk may look at, for this step."""
        return len(self.codes[step.key])

    @classmethod
    def hidden_work(cls, keys: int) -> int:
        """Roughly what filling it takes, beyond one unit a step. It budgets shrinking."""
        return 0

    def cluster_homes(self, key: Label) -> Iterator[int]:
        """Homes for keys that are all to be in this key's way."""
        while True:
            yield self.home(key)

    def stays_roomy(self, key: Label) -> bool:
        """Whether, with this key inserted, every search can still end at an empty slot."""
        return True

    @classmethod
    def has_open_steps(cls) -> bool:
        return cls.leaves_open is not Model.leaves_open

    def leaves_open(self, step: Step) -> bool:
        """Whether the contract can be read two ways here, so that the step must not be tried."""
        return False

    def traits(self, step: Step) -> set[str]:
        """What is special about this step here."""
        return set()

    def facts(self, key: Label) -> dict[str, Any]:
        """What a spec's own rule may ask about this key here."""
        return {"present": self.holds(key)}

    @classmethod
    def expected_probes(cls, load: float) -> tuple[float, float] | None:
        """The textbook's mean for a hit and for a miss, where it has one."""
        return None

    def probes(self, key: Label) -> int:
        raise NotImplementedError


def named(**conditions: object) -> set[str]:
    return {name for name, holds in conditions.items() if holds}
