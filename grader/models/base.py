"""What every model declares, and what the rest of the grader may ask of one."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any, ClassVar, NamedTuple

from grader.formulas import same
from grader.models import hard_cases
from grader.models.dodges import Dodge
from grader.models.evidence import Mistakes
from grader.models.operations import OPERATIONS
from grader.models.scenario import Label, Step
from grader.models.views import View

if TYPE_CHECKING:
    from grader.models.builder import Builder, NewBuilder
    from grader.models.interface import Interface


class Raises(NamedTuple):
    name: str


IGNORED = ...


class Model:
    """Each operation is a method, which gives what must be returned, or `Raises`, or `IGNORED`."""

    shape: ClassVar[View]
    mistakes: ClassVar[Mistakes]
    dodges: ClassVar[dict[str, Dodge]]
    # Mistakes that show in the view, and can never be why an answer is wrong.
    only_in_view: ClassVar[tuple[str, ...]] = ()
    # What `new` calls the hash functions, and how many there can be. The first count is usual.
    function_names: ClassVar[tuple[str, ...]] = ("hash_fn", "step_fn")
    hash_counts: ClassVar[tuple[int, ...]] = (1,)
    # How many of a key's hash codes are positions, and so move when the keys are moved.
    position_codes: ClassVar[int] = 1
    # Whether keys have values. If so, the plainest key is an integer that is its own hash code.
    stores_values: ClassVar[bool] = True
    # What a printed program calls the object.
    variable: ClassVar[str] = "t"
    resizes: ClassVar[bool] = False
    # Whether just one layout is right.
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
    def for_interface(cls, interface: Interface) -> type[Model]:
        """The class that judges this interface."""
        return cls

    @classmethod
    def check_interface(cls, interface: Interface) -> None:
        """Raises ValueError, with advice, for one that cannot be judged."""

    @classmethod
    def takes_capacity(cls, interface: Interface, capacity: int) -> bool:
        return capacity >= 1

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
        arguments = [getattr(step, name) for name in OPERATIONS[step.operation].takes]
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
